refused: "Rifiutata{key}: {fault}"
of_which_held: " (sospese: {held})"
counts: "Calcolate: {answered}{among}. Rifiutate: {refused}."
held_amount: "{label} sospeso, fuori da quel totale: {amount}"
worth_both: ", per {before} prima e {after} dopo"
none: (nulla)
unreadable: "Non si può leggere {file}: {reason}."
same_files: Il riepilogo e i risultati vanno in file diversi.
trace_needs_jsonl: --trace richiede un risultato in JSON Lines.
left_out: "{outcome}, e fuori dai totali: {count}{worth}."
worth: ", per {amount} con l'altra"
decides: "{clause} ({id}): decide {count} delle variazioni"
no_changes: Non è cambiata alcuna clausola, tabella o ipotesi.
changes: Modifiche al contratto
largest: Variazioni maggiori
the_rest: … il resto è in --json e -o
rows_need_a_file: Il rapporto va sullo standard output; per le righe serve -o FILE.
decimal_mark: Per indicare il separatore dei decimali del file, usa --decimal comma o --decimal point.
more_faults: … e altre {count:,}; il file dei risultati le elenca tutte.
interrupted: "Interrotto: non è stato scritto alcun file."
run_failed: "Il calcolo non è stato completato: {reason}."
workers_or_scheduler: Indica --workers oppure --scheduler.
cannot_write: "Non si può scrivere «{file}»: {reason}."
output_is_input: «{file}» è il portafoglio stesso. Dai al risultato un altro nome.
result_format: "I risultati non si possono scrivere come .{extension}: il nome deve finire in .xlsx, .csv o .jsonl."
document_format: "Dal nome «{file}» non si capisce il formato: deve finire in .html, .pdf, .docx o .md, oppure indica --format."
dip_for_a_certificate: "Il DIP descrive tutto il prodotto: non accetta --certificate."
needs_statement: --question e --full vanno con --statement.
statement_alone: "--statement è un documento a sé: non accetta --certificate, né altra --edition che letter."
wrote: Scritto {file}.
template_exists: «{file}» esiste, e potrebbe essere già compilato. Indica un altro nome, oppure --force.
template_format: "Dal nome «{file}» non si capisce il formato: deve finire in .xlsx o .csv."
nothing_to_update: indica --role, --name, --activate o --deactivate.
warning: "Avviso: {warning}"
error: "errore: {message}"
