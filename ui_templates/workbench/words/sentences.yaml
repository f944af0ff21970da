it:
  when: Quando si applica
  then: Che cosa succede
  wording: Come lo dice il contratto
  for_each: si valuta per ogni {thing}
  always: Sempre.
  if: Se
  and: e
  condition_n: Condizione {n}
  add_condition: Aggiungi una condizione
  drop_condition: Togli la condizione
  drop_value: Non decidere questo valore
  role.subject: Dato
  role.test: Confronto
  role.part: Valore
  role.effect: Effetto
  role.figure: Cifra
  role.text: Parola o nome
  role.decimals: Decimali
  role.instead: Altro al posto della cifra
  role.calculation: Calcolo
  role.table: Tabella
  role.list: Elenco
  role.option: Voce
  role.another: Aggiungi una voce
  role.join: Congiunzione
  unreadable: "La formula qui sotto non si può leggere: correggila, o cancellala per ricominciare."
  formula: Mostra la formula
  formula.when: Formula delle condizioni, una per riga
  text_help: Scrivi le cifre come le leggi. Se ne cambi una qui, cambia anche nel calcolo.
  text_help.proposed: Lo proponiamo noi dalle frasi qui sopra; puoi riscriverlo. Se cambi una cifra qui, cambia anche nel calcolo.
  text_is_stale: "Hai cambiato la regola, ma non il suo testo. Potrebbe dire così:"
  take_proposal: Usa questa proposta
  propose: Riscrivi dalla regola
  insert: Cita…
  insert.groups: Le voci di un gruppo
  insert.articles: Articoli
  decides_help: Il valore da fissare, da scontare, da maggiorare o a cui dare un minimo o un massimo.
  checks: Controlli
  check_on: Un controllo su ogni {thing}
  severity: Esito del controllo
  severity.blocking: La richiesta non è ammessa
  severity.warning: Solo un'avvertenza
  severity.refusal: I dati sono respinti come errati
  question: In quale richiesta
  adjusts: Parte dal valore che danno le altre clausole, che restano in vigore.
  after: Si applica dopo {clauses}.
  replaces: Dove si applica, prende il posto delle altre clausole che decidono questo valore.
  then_adjusted: Sul risultato agisce ancora {clauses}.
  rivals: Se vale anche un'altra eccezione
  prevails: La nuova clausola prevale su
  prevails_help: Togli la spunta alle clausole che devono avere l'ultima parola.
  preview_awaits: Completa la clausola, e qui vedrai come si legge e quali esempi cambia.
en:
  when: When it applies
  then: What happens
  wording: How the contract says it
  for_each: considered for each {thing}
  always: Always.
  if: If
  and: and
  condition_n: Condition {n}
  add_condition: Add a condition
  drop_condition: Remove the condition
  drop_value: Do not decide this value
  role.subject: Fact
  role.test: Test
  role.part: Value
  role.effect: Effect
  role.figure: Figure
  role.text: Word or name
  role.decimals: Decimals
  role.instead: Something else in place of the figure
  role.calculation: Calculation
  role.table: Table
  role.list: List
  role.option: Option
  role.another: Add an option
  role.join: Conjunction
  unreadable: "The formula below cannot be read: mend it, or delete it to start again."
  formula: Show the formula
  formula.when: Formula of the conditions, one to a line
  text_help: Write figures as you read them. Change one here and the calculation changes too.
  text_help.proposed: Proposed from the sentences above; you may rewrite it. Change a figure here and the calculation changes too.
  text_is_stale: "You have changed the rule but not its text. It could say:"
  take_proposal: Use this proposal
  propose: Rewrite from the rule
  insert: Cite…
  insert.groups: The options of a group
  insert.articles: Articles
  decides_help: The value to fix, discount or raise, or to give a minimum or a maximum.
  checks: Checks
  check_on: A check on each {thing}
  severity: Outcome of the check
  severity.blocking: The request is not accepted
  severity.warning: Only a warning
  severity.refusal: The facts are refused as wrong
  question: In which request
  adjusts: It starts from the value that the other clauses give, and they stay in force.
  after: It is applied after {clauses}.
  replaces: Where it applies, it takes the place of the other clauses that decide this value.
  then_adjusted: The result is still subject to {clauses}.
  rivals: If another exception applies too
  prevails: The new clause prevails over
  prevails_help: Clear the clauses that must have the last word.
  preview_awaits: Complete the clause, and here you will see how it reads and which examples it changes.
