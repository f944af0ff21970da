with_traces: " with traces"
and_more: "{first} ({count} more in errors.)"
no_question: "{rulebook} has no question {name}.{hint} Its questions are {questions}."
shared_part: "{rulebook} is a shared part: it is extended by other rulebooks and answers nothing."
not_an_object: A request is a JSON object.
list_too_slow: The list took more than {seconds} seconds. Send it in parts.
list_too_large: A list{traces} holds at most {requests} requests and {objects} JSON objects. Send it in parts.
request_too_large: A request holds at most {most} JSON objects. `clausola batch` takes larger ones.
not_a_list: "The body is {{\"requests\": [...]}}, with nothing else."
idempotency_key_reused: This Idempotency-Key was used for another request.
bad_idempotency_key: An Idempotency-Key has 1 to {most} printable ASCII characters.
year_out_of_range: This year is out of range.
no_decision: There is no decision {id}.
