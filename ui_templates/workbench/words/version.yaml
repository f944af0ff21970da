it:
  tabs: Parti del contratto
  tab.wording: Clausole
  tab.tables: Tabelle
  tab.lists: Elenchi
  tab.readings: Letture
  tab.sources: Fonti
  tab.values: Valori
  tab.examples: Esempi
  tab.try: Prova
  tab.yaml: YAML
  tab.impact: Impatto
  tab.review: Revisione
  edit_in_draft: Modifica in una bozza
  to_review: Rivedi e invia
  search: Cerca nelle clausole
  contents: Indice degli articoli
  found: ["{count} clausola con «{query}»", "{count} clausole con «{query}»"]
  all_clauses: Tutte le clausole
  click_to_edit: Scegli il titolo di una clausola per cambiarne i parametri, il testo o le condizioni.
  kind.rule: Regola
  kind.definition: Definizione
  kind.limitation: Limitazione
  kind.exclusion: Esclusione
  kind.forfeiture: Decadenza
  kind.duty: Obbligo
  inactive: Solo con un'altra lettura
  behaviour: Che cosa fa il motore
  decides: Decide
  reads: Dipende da
  written_in: Dove è scritta
  at_line: "{file}, riga {line}"
  table: Tabella
  read_by: Si legge per
  gives: Dà
  rows: Righe
  used_in: Usata in
  to_supply: Da compilare
  only_printed: Nessuna clausola la legge; è solo stampata.
  no_tables: Nessuna tabella
  lists_lead: Le voci tra cui si sceglie, come prodotti e avversità, e i gruppi con cui le clausole le nominano.
  group: Gruppo
  members: Ne fanno parte
  all_options: Tutte le voci
  no_lists: Nessun elenco
  no_lists_help: Nessun dato di questo contratto si sceglie da un elenco.
  readings_lead: Dove il contratto si può leggere in più modi, qui è detto quale lettura il motore adotta.
  no_readings: Nessuna lettura aperta
  chosen: Lettura adottata
  alternative: Alternativa
  values_lead: Scegli un dato o un valore per vedere da che cosa dipende e che cosa ne dipende.
  facts: Dati della richiesta
  values: Valori decisi dalle clausole
  fact: dato
  value: valore
  depends_on: Dipende da
  feeds: Ne dipendono
  feeds_nothing: Nulla; è solo informativo.
  from_request: Viene dalla richiesta.
  from_clauses: Solo dai parametri scritti nelle clausole.
  has_default: Se manca, il motore usa un valore previsto e lo dichiara tra le ipotesi.
  no_default: Se manca e serve per rispondere, la richiesta è rifiutata.
  decided_by: [Lo decide una clausola., "Lo decide, caso per caso, una di queste {count} clausole."]
  a_check: controllo
  examples_lead: Casi con la risposta attesa. Sono ricalcolati a ogni modifica.
  example: Esempio
  answer: Risposta
  refusal: Rifiuto
  passes: Confermato
  fails: Cambiato
  no_examples: Ancora nessun esempio
  no_examples_help: Prova un caso e conservalo come esempio. Per entrare in revisione ne serve almeno uno.
  checks: Controlli
  severity.error: Errore
  severity.warning: Avviso
  severity.note: Nota
  did_you_mean: Forse intendevi «{name}»?
  open_form: Correggi nel modulo
  open_request: Prova la richiesta che lo mostra
  open_other_request: Prova quella di confronto
  waivers: [Un'eccezione alle garanzie di calcolo, "{count} eccezioni alle garanzie di calcolo"]
  may_save: Puoi salvare comunque e correggere più tardi.
  failing: [Un esempio non dà più la risposta attesa., "{count} esempi non danno più la risposta attesa."]
  passing: [L'esempio dà la risposta attesa., "Tutti i {count} esempi danno la risposta attesa."]
  update_examples: Aggiorna gli esempi
  compiles: Nomi, unità e formule sono corretti.
  proofs_on_save: Lacune e conflitti tra le clausole si cercano al salvataggio.
  checking: Ricerca di lacune e conflitti in corso…
  no_errors: L'analisi delle clausole non trova errori.
  errors: [L'analisi trova un errore., "L'analisi trova {count} errori."]
  warnings: [Un avviso, "{count} avvisi"]
  broken: Questa versione contiene errori
  broken_help: Il lavoro è salvato. Questa pagina tornerà disponibile quando gli errori saranno corretti.
  tab.overview: Panoramica
  tab.articles: Articoli
  tab.guarantees: Garanzie di calcolo
  group.overview: Panoramica
  group.write: Scrivi
  group.read: Leggi
  group.verify: Verifica
  group.review: Revisione
  pages_of_group: Pagine di questa sezione
  no_tables_help: Questo contratto non ne usa. Se ne serve una, si crea in una bozza.
  marked_fields: Prima correggi i campi segnati in rosso.
en:
  tabs: Parts of the contract
  tab.wording: Clauses
  tab.tables: Tables
  tab.lists: Lists
  tab.readings: Readings
  tab.sources: Sources
  tab.values: Values
  tab.examples: Examples
  tab.try: Try
  tab.yaml: YAML
  tab.impact: Impact
  tab.review: Review
  edit_in_draft: Edit in a draft
  to_review: Review and submit
  search: Search the clauses
  contents: Articles
  found: ["{count} clause with “{query}”", "{count} clauses with “{query}”"]
  all_clauses: All clauses
  click_to_edit: Choose a clause's title to change its parameters, wording or conditions.
  kind.rule: Rule
  kind.definition: Definition
  kind.limitation: Limitation
  kind.exclusion: Exclusion
  kind.forfeiture: Forfeiture
  kind.duty: Duty
  inactive: Only under another reading
  behaviour: What the engine does
  decides: Decides
  reads: Depends on
  written_in: Where it is written
  at_line: "{file}, line {line}"
  table: Table
  read_by: Read by
  gives: Gives
  rows: Rows
  used_in: Used in
  to_supply: To be filled in
  only_printed: No clause reads it; it is only printed.
  no_tables: No tables
  lists_lead: The entries to choose from, such as crops and perils, and the groups by which clauses name them.
  group: Group
  members: Members
  all_options: All entries
  no_lists: No lists
  no_lists_help: No fact of this contract is chosen from a list.
  readings_lead: Where the contract can be read in more than one way, this says which reading the engine takes.
  no_readings: No open readings
  chosen: Chosen reading
  alternative: Alternative
  values_lead: Choose a fact or a value to see what it depends on and what depends on it.
  facts: Facts of the request
  values: Values that clauses decide
  fact: fact
  value: value
  depends_on: Depends on
  feeds: What depends on it
  feeds_nothing: Nothing; it is only informative.
  from_request: It comes from the request.
  from_clauses: Only the figures written in the clauses.
  has_default: If it is left out, the engine uses a stated default and lists it among the assumptions.
  no_default: If it is left out and the answer needs it, the request is refused.
  decided_by: [One clause decides it., "In each case, one of these {count} clauses decides it."]
  a_check: check
  examples_lead: Cases with their expected answers. They are worked out again at each change.
  example: Example
  answer: Answer
  refusal: Refusal
  passes: Holds
  fails: Changed
  no_examples: No examples yet
  no_examples_help: Try a case and keep it as an example. A draft needs at least one to enter review.
  checks: Checks
  severity.error: Error
  severity.warning: Warning
  severity.note: Note
  did_you_mean: Did you mean “{name}”?
  open_form: Mend it in the form
  open_request: Try the request that shows it
  open_other_request: Try the one to compare it with
  waivers: [One waiver of a guarantee, "{count} waivers of guarantees"]
  may_save: You can save all the same, and mend it later.
  failing: [One example no longer gives its expected answer., "{count} examples no longer give their expected answers."]
  passing: [The example gives its expected answer., "All {count} examples give their expected answers."]
  update_examples: Update the examples
  compiles: Names, units and formulas are right.
  proofs_on_save: Gaps and conflicts between clauses are looked for when you save.
  checking: Looking for gaps and conflicts…
  no_errors: The analysis of the clauses finds no error.
  errors: [The analysis finds one error., "The analysis finds {count} errors."]
  warnings: [One warning, "{count} warnings"]
  broken: This version has errors
  broken_help: The work is saved. This page comes back once the errors are mended.
  tab.overview: Overview
  tab.articles: Articles
  tab.guarantees: Guarantees
  group.overview: Overview
  group.write: Write
  group.read: Read
  group.verify: Verify
  group.review: Review
  pages_of_group: Pages of this section
  no_tables_help: This contract uses none. If it needs one, make it in a draft.
  marked_fields: First correct the fields that are marked in red.
