money: un importo in {unit}
quantity: una quantità in {unit}
number: un numero senza unità
percent: una percentuale
boolean: un sì o un no
text: un testo
choice: una voce di «{choice}»
set: un insieme di voci di «{choice}»
map: "{item} per ogni voce di «{choice}»"
date: una data
time: una data con l'ora
deadline: un termine
clock: un'ora del giorno
day_of_year: un giorno dell'anno
invalid: qualcosa di non valido
kind_text: testo
kind_choice: scelta
kind_number: numero
kind_date: data
