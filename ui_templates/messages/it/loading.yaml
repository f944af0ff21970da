duplicate_request: la richiesta «{name}» è già in {place}.
duplicate_example: un esempio con questo nome è già in {place}.
extends_itself: "un contratto non può estendere sé stesso: {chain}."
extensions_too_deep: le estensioni hanno più di {most} livelli.
declared_twice: «{key}» compare due volte; la prima è in {place}.
amends_shape: «amends» associa al codice di ogni clausola le sue modifiche.
amendment_shape: una modifica elenca le chiavi da cambiare, senza «id».
duplicate_clause: la clausola «{clause}» è già in {place}. Una clausola ereditata si cambia sotto «amends».
placed_twice: la clausola «{clause}» è già sotto {article}.
bad_file_name: questo non è il nome semplice di un file .yaml, CSV o Excel dentro la cartella.
bad_attachment: "un file CSV si dà come testo, e un file Excel come «data:;base64,» seguito dai suoi byte in base 64."
empty_attachment: "{file} è vuoto."
no_attachment: "nella cartella di questo regolamento non c'è un file CSV o Excel «{file}»."
no_main_file: qui non c'è {file}.
unreadable_file: "non si può leggere: {reason}."
id_needed: il contratto deve avere un «id», scritto come testo.
no_such_rulebook: non c'è un contratto incluso con questo codice, né una cartella o un file con questo nome.
not_text: questo non è testo in UTF-8, UTF-16 o Windows-1252.
too_large: un contratto ha al massimo {files} file e {mebibytes} MiB.
