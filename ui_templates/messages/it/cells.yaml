sentence: "{text} {rest}"
bad_entry: contiene {entry}, che {rest}
repeated_option: ripete una voce.
not_entries: non è un elenco come «a=60; b=40».
not_yes_or_no: non è né sì né no.
lost_digits: ha perso delle cifre, perché il foglio di calcolo l'ha preso per un numero. Formatta la colonna come testo.
options: " Le voci sono: {options}."
unknown_member: contiene {word}, che non è nell'elenco «{choice}».{hint}
no_option: non nomina alcuna voce dell'elenco «{choice}».
unknown_option: non è nell'elenco «{choice}».{hint}
ambiguous_option: "è ambiguo: scrivi {options:or}."
too_long: è troppo lungo.
spreadsheet_error: è un errore del foglio di calcolo, non un valore.
uncomputed: è una formula senza valore. Apri il file e salvalo di nuovo.
no_such_day: è un giorno che non esiste.
month_first: ha il mese prima del giorno. Scrivi prima il giorno, come in 31/07/2025.
zoned: è un'ora con il fuso, ma qui serve un giorno.
bad_hour: "non ha un'ora valida: si va dalle 00:00 alle 23:59."
not_a_time: non è una data con l'ora, come 31/07/2025 16:30.
not_a_date: non è una data come 31/07/2025.
ambiguous_number: "è ambiguo: «{mark}» può separare le migliaia o i decimali. Scrivi {large} oppure {small}, o indica quale separatore dei decimali usa il file."
not_a_number: non è un numero.
wrong_unit: non è {kind}.
fraction: "può essere {small}% oppure {large}%, perché nessuna cifra della colonna supera 1. Scrivilo con il segno %, o indica il fattore della colonna in una mappatura."
