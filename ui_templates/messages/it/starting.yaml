folder_in_use: «{folder}» non è una cartella vuota. Scegli un altro nome.
cannot_write: "Non si può scrivere in «{folder}»: {reason}."
wrote: "Ho scritto {files:and}. Le cifre sono provvisorie: cambiale, poi esegui `clausola check {folder}`."
wrote_appendix: Ho scritto {files:and}. Aggiungi le modifiche sotto «amends», poi esegui `clausola check {folder}`.
