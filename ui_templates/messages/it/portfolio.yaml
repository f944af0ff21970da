placed: "{place}: {cause}"
column: colonna {letter} ({heading})
row: la riga {row}
row_of: la riga {row} di {sheet}
otherwise: altro
at_sheet: "{file}, foglio {sheet}"
no_breakdown: «{name}» non indica un solo dato per cui suddividere l'impatto.{hint}
write_one_of: " Scrivi {names:or}."
no_common_amount: Le due risposte a «{question}» non hanno un importo in comune.
part_too_large: la sua parte {part} supera i {most} MiB. Salvalo come CSV.
unpacks_too_far: un file Excel si espande al massimo a {ratio} volte la sua dimensione, e a {most:,} MiB. Salvalo come CSV.
contradiction: "{text} contraddice {place}, dove c'è {other}."
no_identifier: "Questa riga ha dati di «{thing}» ma non dice di quale: serve «{heading}»."
repeated_row: Questa riga ripete la riga {row}.
not_text: Questa riga contiene byte che non sono testo.
damaged_text: inizia come testo {encoding}, ma è danneggiato dopo la riga {line}.
row_too_long: una riga ha al massimo {most:,} caratteri.
at_line: "{place}, riga {line}"
unknown_format: non è un file CSV, Excel o JSON Lines.
open_quote: In questa riga si aprono delle virgolette che non si chiudono.
repeated_column: le colonne {first} e {second} contengono lo stesso dato.
wrong_unit: la colonna {column} deve contenere {kind}, sotto «{heading}».
ambiguous_column: la colonna {column} è ambigua. Chiamala {headings:or}.
no_key_column: manca la colonna «{heading}», che lega le righe tra loro.
at_row: "{place}, riga {row}"
locked_workbook: il file ha una password o è danneggiato. Salvalo come .xlsx, senza password.
xls_too_large: un file .xls ha al massimo {most} MiB.
one_document: è un unico documento JSON. In JSON Lines ogni riga è una richiesta intera, senza elenco.
leading_zeros: Numeri che differiscono solo per gli zeri iniziali, come {first} e {second}, sono richieste diverse.
lost_zeros: "{first} e {second} potrebbero essere lo stesso numero, senza gli zeri iniziali. Scrivilo ovunque allo stesso modo."
no_header: nelle prime {rows} righe non c'è un'intestazione con «{key}» e i dati di «{question.label}». Le colonne sono quelle del modello.
unknown_sheet: il foglio non ha intestazioni note, ed è ignorato.
hidden_sheet: il foglio è nascosto, ed è ignorato.
mixed_formats: Un portafoglio è fatto di file JSON Lines oppure di fogli di calcolo, non di entrambi.
no_room: "Le righe non stanno nella cartella temporanea: {reason}. TMPDIR ne indica un'altra."
request_too_large: Le righe di una richiesta occupano al massimo {most} MiB.
stray_row: La riga {row} non dice di chi è, e potrebbe andare con questa.
total_row: la riga {row} è un totale, ed è ignorata.
too_many_cells: Questa riga ha {cells} celle e l'intestazione {headings}. Un valore che contiene {separator} va tra virgolette.
no_key: In questa riga manca «{heading}».
rows_above: l'intestazione è alla riga {row}, e ciò che sta sopra è ignorato, compresa la riga {above}.
too_many_columns: una tabella ha al massimo {most:,} colonne.
no_heading: "colonne ignorate perché senza intestazione: {columns}."
unknown_column: la colonna {column} non è un dato di questo calcolo, ed è ignorata.{hint}
too_many_merges: un foglio ha al massimo {most:,} gruppi di celle unite.
damaged_workbook: il file è danneggiato o incompleto. Aprilo e salvalo di nuovo.
too_many_sheets: un file Excel ha al massimo {most} fogli.
not_xlsx: non è un file .xlsx. Salvalo come .xlsx o come CSV.
no_workers: Il cluster a {address} è senza worker da {seconds} s.
cluster_failed: Il cluster a {address} non ha potuto finire il lavoro. {cause}
no_scheduler: "Nessuno scheduler Dask risponde a {address}: {reason}"
needs_dask: "--scheduler richiede Dask, un componente facoltativo: pip install 'clausola[dask]'"
worker_killed: Un processo è stato terminato, forse per mancanza di memoria. Prova con meno processi.
month_first: Alcune date hanno il mese prima del giorno e sono state rifiutate. Quelle leggibili nei due modi sono state lette con il giorno per primo.
empty: Il portafoglio non contiene richieste.
trace_needs_jsonl: Solo JSON Lines può contenere i passaggi.
