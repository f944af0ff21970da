other_demonstration: Questo link appartiene a un altro avvio della dimostrazione.
no_clause: Non c'è una clausola {name}.
no_group: Non c'è un gruppo {name}.
no_choice: Non c'è un elenco {name}.
no_table: Non c'è una tabella {name}.
no_file: Questo file non esiste.
no_format: Questo formato non esiste.
shared_part: Una parte comune da sola non calcola nulla.
no_field: Non c'è un dato o un valore {name}.
no_document: Questo documento non esiste.
no_action: Questa azione non esiste.
no_question: Questo contratto da solo non calcola nulla.
no_such_request: "Questo indirizzo non contiene una richiesta che si possa provare."
