too_many_digits: ha più di {before} cifre intere o di {after} decimali
not_finite: non è un numero finito
comma_in_number: "non è un numero: usa il punto per i decimali, e nessun separatore delle migliaia"
not_a_number: non è un numero
negative: è negativo
too_small: è inferiore a {least}
too_large: supera {most}
not_whole: non è un numero intero
options: " Le voci sono: {options}."
unknown_option: non è una voce di «{choice.label}».{suggestion}{listed}
not_a_list: non è un elenco
listed_twice: compare due volte
not_an_object: non è un oggetto
wrong_total: ha per somma {total}, non {wanted}
not_boolean: non è né sì né no
not_text: non è un testo
too_long: supera i {most} caratteri
empty: è vuoto
control_character: contiene un carattere di controllo
not_a_date: non è una data come 2025-07-31
no_such_day: non è un giorno del calendario
year_out_of_range: non è tra gli anni {first} e {last}
not_a_time: non è una data con l'ora, come 2025-07-31T16:30
no_such_time: non è un'ora del giorno
skipped_hour: non esiste nel fuso {zone}, per il passaggio all'ora legale
