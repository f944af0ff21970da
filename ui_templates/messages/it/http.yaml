at: "{place}: {cause}"
body_too_large: Il corpo supera i {most} byte.
no_parameter: Questo indirizzo non ha il parametro {name}.{hint}
needs_a_key: Questa chiamata richiede una chiave. {advice}
how_to_get_a_key: "Invia una chiave nell'intestazione `Authorization: Bearer KEY`. Per averne una, esegui `clausola keys create my-first-key` nella cartella da cui è stato avviato il server, con il suo CLAUSOLA_DATABASE_URL se ne ha uno."
no_file: Questo file non esiste.
server_failed: Errore del server. I dettagli sono nel suo log, sotto il codice di questa richiesta.
no_route: A questo indirizzo non c'è nulla. /docs elenca gli indirizzi.
invalid_json: Il JSON non è valido al carattere {position} ({cause}).
the_body: Il corpo
send_json: "Invia JSON, con `Content-Type: application/json`."
extends_with_title: Indica extends e title insieme.
one_origin: Indica al massimo uno tra from_version, files ed extends.
with_advice: "{cause} {advice}"
wrong_method: Questo indirizzo non accetta questo metodo
