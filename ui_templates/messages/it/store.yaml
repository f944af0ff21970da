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
