with_traces: " con i passaggi"
and_more: "{first} (Altri {count} in errors.)"
no_question: "{rulebook} non ha il calcolo {name}.{hint} I suoi calcoli sono {questions}."
shared_part: "{rulebook} è una parte comune: altri contratti la estendono, e da sola non calcola nulla."
not_an_object: Una richiesta è un oggetto JSON.
list_too_slow: L'elenco ha richiesto più di {seconds} secondi. Invialo in più parti.
list_too_large: Un elenco{traces} ha al massimo {requests} richieste e {objects} oggetti JSON. Invialo in più parti.
request_too_large: Una richiesta ha al massimo {most} oggetti JSON. `clausola batch` ne accetta di più grandi.
not_a_list: "Il corpo è {{\"requests\": [...]}}, senza altro."
idempotency_key_reused: Questa Idempotency-Key è già stata usata per un'altra richiesta.
bad_idempotency_key: Una Idempotency-Key ha da 1 a {most} caratteri ASCII stampabili.
year_out_of_range: Quest'anno è fuori dai limiti.
no_decision: Non c'è una decisione {id}.
