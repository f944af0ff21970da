it:
  question: Domanda
  lead: Il modulo chiede solo ciò che serve a questo caso, e la risposta si aggiorna mentre scrivi.
  from_example: Parti da un esempio…
  empty: Modulo vuoto
  switched: Questo esempio usa letture o tabelle proprie. Qui è calcolato con quelle del contratto, e può dare un'altra risposta.
  needed: Serve per rispondere.
  hour: Ora
  optional: [Un dato facoltativo, "{count} dati facoltativi"]
  filled: ["{count} compilato", "{count} compilati"]
  too_many: Un caso di prova ha al massimo {count} elementi.
  answer: Calcola
  incomplete: Manca qualche dato
  incomplete_help: Un dato che manca non vale mai zero. Compila questi, e il modulo ne chiederà altri solo se servono.
  refused: Il contratto non può rispondere
  no_answer: Ancora nessuna risposta
  mend: Correggi i campi segnalati.
  lacks: "Mancano: {facts}."
  example_name: Nome dell'esempio (facoltativo)
  keep: Conserva come esempio
  into_new_draft: Andrà in una nuova bozza di questo contratto.
  cascade: Dal danno al pagamento
  steps: Il calcolo, passo per passo
  every_step: Tutti i passaggi, con le eccezioni che non si applicano
  because: Perché
  not_applied: Non si applica
  assumptions: Ipotesi
  readings: Letture adottate dove il contratto è aperto
  finding.blocking: Bloccante
  finding.warning: Avvertenza
  compare: Confronta i contratti
  compare_lead: Lo stesso sinistro, liquidato da ciascun contratto nella versione in vigore oggi.
  scenario: Scenario
  also_needs: Solo per {contract}
  suggested: I dati che servono a un solo contratto sono proposti dai suoi esempi. Controllali prima di confrontare.
  held: Sospeso
  held_help: L'importo è calcolato, ma non va pagato finché i rilievi bloccanti non sono risolti.
  curve: Pagamento al crescere del danno
  curve_table: Le cifre del grafico
  payment: Pagamento ({currency})
  terms: Condizioni applicate
  pays: Paga
  cannot_answer: Non risponde
  gap: "Per alcuni danni non risponde:"
  nothing_paid: "Non paga per:"
  no_contracts: Nessun contratto da confrontare
  no_contracts_help: Il confronto usa i contratti pubblicati che liquidano una perdita di quantità.
  more: Altri dati
  close: Chiudi
  not_among: Non è tra «{list}».
  empty_cell: Una cella vuota vuol dire che lì quell'evento non ha fatto danni.
en:
  question: Question
  lead: The form asks only for what this case needs, and the answer follows as you type.
  from_example: Start from an example…
  empty: Empty form
  switched: This example has readings or tables of its own. Here it is worked out with the contract's, and may give another answer.
  needed: The answer needs this.
  hour: Time
  optional: [One optional fact, "{count} optional facts"]
  filled: ["{count} filled in", "{count} filled in"]
  too_many: A tried case has at most {count} items.
  answer: Work it out
  incomplete: Some facts are missing
  incomplete_help: A missing fact never counts as zero. Fill these in, and the form will ask for others only if it needs them.
  refused: The contract cannot answer
  no_answer: No answer yet
  mend: Correct the marked fields.
  lacks: "Missing: {facts}."
  example_name: Name of the example (optional)
  keep: Keep as an example
  into_new_draft: It will go into a new draft of this contract.
  cascade: From damage to payment
  steps: The calculation, step by step
  every_step: Every step, with the exceptions that do not apply
  because: Because
  not_applied: Does not apply
  assumptions: Assumptions
  readings: Readings taken where the contract is open
  finding.blocking: Blocking
  finding.warning: Warning
  compare: Compare the contracts
  compare_lead: The same claim, settled by each contract in the version that is in force today.
  scenario: Scenario
  also_needs: Only for {contract}
  suggested: Facts that only one contract needs are suggested from its examples. Look them over before you compare.
  held: Held
  held_help: The amount is computed, but is not to be paid until the blocking findings are resolved.
  curve: Payment as the damage grows
  curve_table: The chart's figures
  payment: Payment ({currency})
  terms: Terms applied
  pays: Pays
  cannot_answer: No answer
  gap: "For some damages it has no answer:"
  nothing_paid: "It pays nothing because of:"
  no_contracts: No contracts to compare
  no_contracts_help: The comparison takes the published contracts that settle a loss of quantity, or that have a scenario of their own.
  more: More facts
  close: Close
  not_among: It is not among “{list}”.
  empty_cell: An empty cell means that the event did no damage there.
