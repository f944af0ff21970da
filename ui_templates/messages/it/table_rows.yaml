named_as_function: "«{name}» è una funzione: scegli un altro nome per la tabella."
no_rows: "una tabella deve avere almeno una riga, oppure «supplied: true»."
bad_type: una tabella non può usare il tipo «{type}».
key_not_for_type: «{key}» non si usa con {found}.
row_shape: questa riga richiede un elenco di chiavi oppure, con «columns», un elenco di caselle.
row_length: questa riga ha {cells} caselle per {columns} colonne. I decimali hanno il punto; ~ è una casella vuota.
reversed_band: la fascia «{band}» finisce prima di cominciare.
