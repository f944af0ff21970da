date_out_of_range: una data cade fuori dal calendario
fractional_duration: una data è spostata di una durata che non è un numero intero
year_out_of_range: l'anno {year} cade fuori dal calendario
no_leap_day: l'anno {year} non ha il 29 febbraio
negative_working_hours: le ore lavorative si possono aggiungere ma non togliere
term_too_long: un termine in giorni o ore lavorative supera {most}
unknown_country: non si conoscono i giorni festivi di «{country}»
unknown_holidays: non si conoscono i giorni festivi del {year}
row: «{row}»
no_row: una tabella non ha la riga di un valore
overlapping_rows: la tabella «{table.label}» ha lo stesso valore nelle righe {rows:and}
date_not_given: manca una delle date tra cui si conta il tempo
division_by_zero: c'è una divisione per zero
empty_list: "{function}() si applica a un elenco vuoto, e manca «otherwise»"
