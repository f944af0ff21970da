at: "{place}: {cause}"
body_too_large: The body is larger than {most} bytes.
no_parameter: This route has no parameter {name}.{hint}
needs_a_key: This call needs a key. {advice}
how_to_get_a_key: "Send a key in the header `Authorization: Bearer KEY`. To get one, run `clausola keys create my-first-key` in the folder where the server was started, with its CLAUSOLA_DATABASE_URL if it has one."
no_file: There is no such file.
server_failed: The server failed. Its log has the place, under this request's id.
no_route: There is nothing at this address. /docs lists the routes.
invalid_json: "{cause} at character {position}."
the_body: The body
send_json: "Send JSON, with `Content-Type: application/json`."
extends_with_title: Give extends and title together.
one_origin: Give at most one of from_version, files and extends.
with_advice: "{cause} {advice}"
wrong_method: Method Not Allowed
