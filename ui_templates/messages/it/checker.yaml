ignored_facts:
  one: "la domanda «{question.label}» accetta un dato che non può mai cambiarne la risposta: {facts.label}."
  other: "la domanda «{question.label}» accetta {count} dati che non possono mai cambiarne la risposta: {facts.label}."
example_unknown_name: "l'esempio «{example}» si aspetta che manchi {path}, ma nessuna risposta ha quel nome: così non verifica nulla."
quoted: "«{part}»"
quoted_label: "«{part.label}»"
lines: "{first}\n{second}"
under_reading: "con la lettura {readings:and}, {said}"

# Examples
no_examples: "il contratto non ha esempi: prova un caso, e conservalo come esempio."
too_many_examples: "un contratto può avere al massimo {examples:,} esempi, con {variants} diverse combinazioni di letture e di righe fornite."
example_fails: "l'esempio «{example}» non dà il risultato atteso: {difference}"
should_be: "{path} dovrebbe essere {expected}, ma è {found}"
absent: assente
refused: "la richiesta è rifiutata: {problems}"
problem: "{path}: {said}"
clause_not_covered: "nessun esempio usa la clausola «{clause.label}» ({article}): prova un caso in cui si applica, e conservalo come esempio."
clause_not_covered_under: "nessun esempio usa la clausola «{clause.label}» ({article}): aggiungine uno in cui si applica, con «readings: {{{readings}}}»."

# What is not used
unused_reading: "nessuna clausola si fonda sulla lettura «{part.label}»: indicala tra le letture di una clausola, o eliminala."
unused_fact: "nessuna clausola usa il dato «{part.label}»: usalo, eliminalo, o segnalo con «informative: true»."
unused_option: "«{part.label}» è l'unica voce di «{of.label}» che nessun gruppo e nessuna formula nomina. Manca da un gruppo?"
unused_value: "nessuna clausola decide o usa il valore «{part.label}»."
unused_table: "nessuna formula legge la tabella «{part.label}»: usala, eliminala, o segnala con «informative: true»."
unused_table_cited: "nessuna formula legge la tabella «{part.label}», che pure il testo cita: usala, eliminala, o segnala con «informative: true»."

# Tables
in_table: "nella tabella «{table.label}», {value.label} ({axis})"
table_overlap: "{where} è sia nella riga «{first}» sia in «{second}»."
table_gap: "{where} cade tra le righe «{first}» e «{second}»: fai combaciare le fasce, o indica «whole» o «between»."
table_gap_of_units: "{where} cade tra le righe «{first}» e «{second}»: fai combaciare le fasce, o indica «between»."
table_gap_refused: "{where} cade tra le righe «{first}» e «{second}», e come previsto è rifiutato."
cell_out_of_line: "nella tabella «{table.label}», {figure.label} in «{keys}» è fuori linea rispetto a {neighbours.label:and}: correggilo o, se il contratto lo stampa così, dichiara un'eccezione."

# A check that was cut short
incomplete: "la verifica è stata interrotta prima della fine. Restano da completare: {stages:and}."
stage_examples: "gli esempi"
stage_guarantees: "le garanzie di calcolo"
stage_values: "le dimostrazioni che una sola clausola decide ogni valore"
stage_tables: "le righe che mancano alle tabelle"
stage_formulas: "le formule che possono non avere un valore"
stage_clauses: "le clausole che nessun esempio usa"
file_in_the_way: "il contratto ha già un suo file {file}, che questo comando sostituirebbe. Cambiagli nome."
name_taken: "«{name}» è anche un nome di «{owner}», per un'altra cosa, che qui si chiama «{other}». Cambia il tuo nome oppure, se volevi modificare quella, accorda la tua dichiarazione con la sua."
