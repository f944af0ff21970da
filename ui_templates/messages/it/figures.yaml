unreadable: "«{written}» non si può leggere: {reason}."
clock_range: un'ora del giorno va da 00:00 a 24:00
form: una misura si scrive come {examples:or}
no_such_day: quel mese non ha questo giorno
wrong_type: «{written}» è {found}, ma qui serve {wanted}.
no_such_date: il calendario non ha questo giorno
