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
ambiguous_column: la colonna {column} è ambigua. Chiamala {headings:or}.
at_row: "{place}, riga {row}"
locked_workbook: il file ha una password o è danneggiato. Salvalo come .xlsx, senza password.
xls_too_large: un file .xls ha al massimo {most} MiB.
one_document: è un unico documento JSON. In JSON Lines ogni riga è una richiesta intera, senza elenco.
unknown_sheet: il foglio non ha intestazioni note, ed è ignorato.
hidden_sheet: il foglio è nascosto, ed è ignorato.
mixed_formats: Un portafoglio è fatto di file JSON Lines oppure di fogli di calcolo, non di entrambi.
no_room: "Le righe non stanno nella cartella temporanea: {reason}. TMPDIR ne indica un'altra."
request_too_large: Le righe di una richiesta occupano al massimo {most} MiB.
too_many_cells: Questa riga ha {cells} celle e l'intestazione {headings}. Un valore che contiene {separator} va tra virgolette.
rows_above: l'intestazione è alla riga {row}, e ciò che sta sopra è ignorato, compresa la riga {above}.
too_many_columns: una tabella ha al massimo {most:,} colonne.
no_heading: "colonne ignorate perché senza intestazione: {columns}."
unknown_column: la colonna {column} non è un dato di questo calcolo, ed è ignorata.{hint}
too_many_merges: un foglio ha al massimo {most:,} gruppi di celle unite.
damaged_workbook: il file è danneggiato o incompleto. Aprilo e salvalo di nuovo.
too_many_sheets: un file Excel ha al massimo {most} fogli.
no_workers: Il cluster a {address} è senza worker da {seconds} s.
cluster_failed: Il cluster a {address} non ha potuto finire il lavoro. {cause}
no_scheduler: "Nessuno scheduler Dask risponde a {address}: {reason}"
needs_dask: "--scheduler richiede Dask, un componente facoltativo: pip install 'clausola[dask]'"
worker_killed: Un processo è stato terminato, forse per mancanza di memoria. Prova con meno processi.
month_first: Alcune date hanno il mese prima del giorno e sono state rifiutate. Quelle leggibili nei due modi sono state lette con il giorno per primo.
empty: Il portafoglio non contiene richieste.
trace_needs_jsonl: Solo JSON Lines può contenere i passaggi.
two_spellings: "{first} e {second} potrebbero essere lo stesso numero, scritto in due modi. Scrivilo ovunque allo stesso modo oppure, se sono due, dai a ciascuno un numero suo."
leading_zeros: "Numeri che differiscono solo per gli zeri iniziali o la punteggiatura, come {first} e {second}, sono di persone o cose diverse, e sono richieste diverse."
total_rows:
  one: "la riga {rows} è un totale, ed è ignorata."
  other: "{count:,} righe sono totali, e sono ignorate: {rows}."
hidden_rows:
  one: "una riga è nascosta o esclusa da un filtro, ed è conteggiata. Per lasciarla fuori, eliminala."
  other: "{count:,} righe sono nascoste o escluse da un filtro, e sono conteggiate. Per lasciarle fuori, eliminale."
no_key_column: "manca la colonna «{heading}», che lega le righe tra loro. Chiamane una così, o indica qual è in una mappatura."
two_keys: "la colonna {first} potrebbe solo contare le righe, e la colonna {second} legarle tra loro. Chiama quella giusta «{heading}», o indica qual è in una mappatura."
row_counter: "la colonna {column} cresce a ogni riga, quindi potrebbe solo contarle. Chiama «{heading}» la colonna che lega le righe tra loro, o indica qual è in una mappatura."
no_key: "In questa riga manca «{heading}». Scrivilo, o elimina la riga."
not_a_key: "{text} non vale come «{heading}». Scrivi quello giusto."
stray_row: "La riga {row} non dice di chi è, e potrebbe andare con questa. Scrivi il numero in quella riga."
ditto_of_nothing: "Questa riga ha un segno di ripetizione, ma sopra non c'è una riga da ripetere. Scrivi il valore."
unread_column: "{text} è in una colonna che non viene letta, ma sembra «{heading}» e potrebbe cambiare l'importo. Chiama così la colonna, o indica in una mappatura che cos'è o che va ignorata."
which_event: "{text} non dice a quale degli eventi della riga si riferisce. Dai una riga a ogni evento, o a questo dato una colonna per ogni tipo di evento."
same_day: "Questo evento non ha l'ora, e un'altra riga ne ha uno dello stesso tipo e giorno con l'ora. Scrivi la stessa ora su entrambe, o numera gli eventi."
no_explanation: "La spiegazione è troppo lunga per stare qui."
no_header: "nelle prime {rows} righe non c'è un'intestazione con «{key}» e i dati di «{question.label}». Le colonne sono quelle del modello; con una mappatura il file può tenere le sue."
not_xlsx: "non è un foglio di calcolo (.xlsx, .xlsb o .ods). Salvalo come .xlsx o come CSV."
wrong_unit: "la colonna {column} deve contenere {kind}, sotto «{heading}». Converti le cifre, o indica il fattore in una mappatura."
difference: "{key}, {subject}: nel file c'è {given}, e il regolamento dà {computed}."
compared: "Cifre del file confrontate: {compared:,}. Differenze, spiegate nei risultati: {count:,}."
may_be_one: "{first} e {second} potrebbero essere una sola produzione, il che cambierebbe l'importo, e «{heading}» non lo chiarisce. Scrivilo per intero in entrambi, e allo stesso modo se la produzione è una.{mend}"
or_tell_apart: " Se sono di persone diverse, indica per ciascuno «{heading}»."
too_many_doubts: "Questa richiesta potrebbe formare una sola produzione con altre, e nel file ci sono più di {most:,} dubbi simili. Scrivi per intero in ogni richiesta di chi è e dove si trova."
stands_alone:
  one: "In una richiesta manca «{heading}», quindi è calcolata da sola, come se nessun'altra fosse della stessa produzione."
  other: "In {count:,} richieste manca «{heading}», quindi ognuna è calcolata da sola, come se nessun'altra fosse della stessa produzione."
unread_sheet: "sembra un'intestazione, ma troppe colonne hanno nomi sconosciuti, e le sue righe potrebbero cambiare gli importi. Chiama le colonne come nel modello, a partire da «{key}», o indica in una mappatura che cosa sono o che il foglio va ignorato."
