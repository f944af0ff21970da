invalid_number: Un numero è troppo grande.
invalid_text: Un testo contiene un NUL o un carattere Unicode spezzato.
cannot_create: "Non si può creare l'archivio {file}: {reason}."
bad_url: CLAUSOLA_DATABASE_URL deve indicare un file, come sqlite:///clausola.db, o un database PostgreSQL, come postgresql://user:password@host/name.
unreachable: L'archivio non è raggiungibile o è troppo occupato. Riprova.
cannot_open: "Non si può aprire l'archivio {store}: {reason}"
too_new: L'archivio {store} è stato usato da una versione più recente di Clausola (schema {schema}). Installa quella versione, o ripristina la copia fatta prima dell'aggiornamento.
bad_cursor: Questo non è il next_cursor di una pagina.
page_size: Una pagina ha da 1 a {most} voci.
cannot_listen: "Non si può aprire {host}, porta {port}: {reason}. Vedi --host e --port."
locked: L'archivio è bloccato o troppo occupato. Riprova.
read_only: L'archivio è in sola lettura, quindi non si può registrare nulla. Riprova più tardi.
full: Il disco è pieno o non è scrivibile, quindi non si può registrare nulla. Riprova più tardi.
no_store: Non c'è un archivio in {store}.
not_empty: "{store} ha già delle tabelle, e nulla è stato cambiato. Indica un database vuoto, o un file che non esiste."
not_a_backup: "{file} non è una copia precedente, o è in uso come archivio, quindi non viene sostituito."
cannot_back_up: "Non si può scrivere la copia {file}: {reason}."
keep_needs_a_folder: "--keep richiede una cartella, e {folder} non lo è."
cannot_copy: "Non si può copiare l'archivio, e nulla è stato cambiato: {reason}"
copied: "L'archivio {store} contiene {rows:,} righe."
moved: Indicalo in CLAUSOLA_DATABASE_URL e avvia il server. {old} non è cambiato; eliminalo dopo aver verificato.
