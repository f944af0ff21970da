# A fault, and the request that shows it
example: "{said}: per esempio in «{question.label}»{readings}."
example_where: "{said}: per esempio in «{question.label}», se {facts:and}{readings}."
under_reading: ", con la lettura «{reading.label}» ({option})"
fact_is: "«{fact.label}» è {value.label}"
given: indicato
not_given: assente
no_clause: "in alcuni casi nessuna clausola decide «{value.label}»"
missing_row: "alla tabella «{table.label}» manca la riga di una voce che la usa"
conflicting_clauses: "sia «{clause.label}» ({article}) sia «{other.label}» ({other_article}) possono decidere «{value.label}», e nessuna prevale sull'altra{hint}"
loose_end: " («{clause.label}» prevale su «{other.label}», che non prevale su nulla e forse dovrebbe)"

# A clause that cannot apply
never_applies: "la clausola «{clause.label}» ({article}) non si applica mai: {reason}."
no_facts: le sue condizioni non possono valere
overridden: "dove valgono le sue condizioni prevale sempre {others:or}"
others: un'altra clausola
never_needed: "dove valgono le sue condizioni nessuna risposta usa {values:or}, salvo in richieste rifiutate"

# What stays open, and why
not_decided: "l'analisi non ha potuto stabilire se {doubt}: {reason}."
whether_set: "c'è sempre una clausola che decide «{value.label}»"
whether_set_once: "c'è sempre una sola clausola che decide «{value.label}»"
whether_conflict: "«{first.label}» e «{second.label}» possono decidere insieme «{value.label}»"
whether_row: "la tabella «{table.label}» ha una riga per ogni voce che la usa"
whether_applies: "la clausola «{clause.label}» può applicarsi"
out_of_work: il contratto richiede più lavoro di quanto una verifica può farne, quindi le dimostrazioni si fermano qui
too_deep: le sue formule sono troppo annidate, o le sue date troppo lontane
too_many_clauses: troppe clausole lo decidono
too_many_pairs: troppe delle sue clausole potrebbero applicarsi insieme
not_ruled_out: "non si è potuto escluderlo, ma {obstacle}"
needs_long_lists: nessuna richiesta con al massimo tre voci per elenco lo mostra
too_hard: i suoi calcoli sono troppo difficili
answered: la richiesta costruita per mostrarlo ottiene una risposta
refused_first: "la richiesta costruita per mostrarlo è rifiutata prima per un altro motivo ({said})"

# A formula that can have no value
can_meet: "{where} può {does} ({mend})"
the_clause: "la clausola «{clause.label}» ({article})"
a_formula: "una formula"
division_by_zero: "dividere per zero"
empty_list: "calcolare {function}() su un elenco vuoto"
beyond_table: "leggere la tabella «{table.label}» oltre le sue righe"
mend_division_by_zero: "prevedi quel caso con una clausola, oppure rifiutalo"
mend_empty_list: "indica con «otherwise» che cosa vale in quel caso"
mend_beyond_table: "estendi la tabella, limita il dato, oppure dichiara voluto il rifiuto"
refused_with: "una richiesta valida può essere rifiutata ({said})"
formulas_not_decided: "non si è potuto escludere una divisione per zero, un elenco vuoto o una cifra oltre le righe di una tabella in {places:and}; nessuna richiesta generata vi incorre."
cited: "«{clause.label}» ({article})"
formula_at: "la formula in {place}"
