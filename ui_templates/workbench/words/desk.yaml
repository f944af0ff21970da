it:
  new_certificate: Nuovo certificato
  choose_contract: Scegli il contratto su cui fare il preventivo.
  quote: Preventivo
  quote_lead: Il preventivo segue ciò che scrivi. Nulla è registrato finché non emetti il certificato.
  under_version: Versione {n} del contratto. La sceglie la data del certificato.
  issue: Emetti il certificato
  despite: Emetti comunque
  confirm_blocked: Il preventivo ha un rilievo bloccante. Risolvilo, oppure spunta «Emetti comunque».
  confirm_unquoted: Mancano dati per il preventivo. Completali, oppure spunta «Emetti comunque».
  record_claim: Registra un sinistro
  edit_claims: Sinistri e perizie
  edit_claim: Perizia e correzioni
  correct: Correggi i dati
  edit_lead: Puoi salvare un sinistro prima della perizia. Ogni salvataggio resta nella storia del certificato.
  own_facts: Dati del certificato
  save: Salva
  cancel: Annulla
  no_claims: Nessun sinistro
  claim: Sinistro {id}
  edited_meanwhile: Qualcuno ha modificato questo certificato nel frattempo, e le tue modifiche non sono state salvate. Riaprilo per partire dai dati attuali.
  changed_meanwhile: I dati sono cambiati un attimo fa. Controlla l'importo e riprova.
  due: Dovuto
  paid: Pagato
  balance: Saldo
  to_pay: Da pagare
  to_recover: Da recuperare
  held: Sospeso
  unknown: Dati incompleti
  outstanding: Solo con saldo aperto
  held_help: Un rilievo bloccante sospende la liquidazione. Per pagarla occorre indicare un motivo.
  due_unknown: "Il dovuto non è ancora noto:"
  settle: Liquida
  settle_again: Liquida di nuovo
  settle_help: Questo importo non è ancora stato liquidato. Liquidarlo registra la decisione e prepara la lettera.
  settle_again_help: I dati sono cambiati dopo l'ultima liquidazione.
  settled: Liquidato il {when} da {who}
  against_earlier: "Rispetto alla liquidazione di {amount} del {when}:"
  letter: Lettera
  difference: Differenza
  due_before: Dovuto prima
  due_after: Dovuto dopo
  balance_after: Saldo dopo
  fact: Dato cambiato
  before: Prima
  after: Dopo
  more_changes: [E un altro dato., "E altri {count} dati."]
  payments: Pagamenti
  payment: Pagamento
  recovery: Recupero
  record_payment: Registra un pagamento o un recupero
  record: Registra
  kind: Tipo
  amount: Importo
  date: Data
  reference: Riferimento
  recorded_by: Registrato da
  reason: Motivo
  reason_help: Serve per pagare una liquidazione sospesa o più del dovuto. Resta per sempre, quindi non scrivere nomi.
  write_an_amount: Scrivi un importo maggiore di zero, con al più due decimali.
  choose_a_date: Scegli una data.
  over_the_balance: L'importo supera il saldo di {balance}. Indica il motivo del pagamento.
  over_what_was_paid: Finora sono stati pagati {paid}, e non si può recuperare di più.
  deadlines: Scadenze
  deadline: Scadenza
  deadlines_lead: I termini di tutti i certificati registrati, dal più vicino.
  from: Dal
  to: Al
  later: Successive
  today: oggi
  past: passata
  in_days: [domani, "tra {count} giorni"]
  no_deadlines: Nessuna scadenza in questo periodo
  no_deadlines_help: I termini nascono dai dati dei certificati e dei sinistri. Scegli una data precedente per vedere quelli passati.
  import: Importa
  choose_a_contract: Scegli un contratto.
  import_title: Importa un portafoglio
  import_lead: Ogni certificato è registrato con la versione in vigore alla sua data. Prima vedi un'anteprima.
  amend: Consenti le modifiche
  amend_help: Il file sostituisce i dati registrati che dicono altro. Altrimenti può solo aggiungerne.
  preview: Mostra l'anteprima
  preview_help: È un'anteprima, e nulla è stato registrato. I certificati rifiutati saranno tralasciati.
  preview_amends: Le modifiche ai dati registrati sono consentite.
  confirm_import: [Importa un certificato, "Importa {count} certificati"]
  nothing_to_import: Non c'è nulla da importare.
  outcome.new: Nuovi certificati
  outcome.changed: Certificati aggiornati
  outcome.unchanged: Già registrati
  outcome.refused: Rifiutati
  new_claims: Nuovi sinistri
  more_claims: [un nuovo sinistro, "{count} nuovi sinistri"]
  new_under: ["Un nuovo certificato con la versione {n}.", "{count} nuovi certificati con la versione {n}."]
  to_certificates: Vai ai certificati
  stored_season: Impatto sui certificati registrati
  stored_season_help: Quelli di questo contratto, con i loro sinistri. Senza date, tutti.
  stored_season_needs: Per usare i certificati registrati serve un ruolo che possa leggerli, come quello del revisore.
  notified_from: Notificati dal
  measure_stored: Misura sui certificati registrati
  calendar: Calendario
  now: Ricalcolato
  logged: Registrato
en:
  new_certificate: New certificate
  choose_contract: Choose the contract to quote.
  quote: Quote
  quote_lead: The quote follows what you type. Nothing is stored until you issue the certificate.
  under_version: Version {n} of the contract. The certificate's date chooses it.
  issue: Issue the certificate
  despite: Issue it anyway
  confirm_blocked: The quote has a blocking finding. Resolve it, or tick “Issue it anyway”.
  confirm_unquoted: The quote lacks some facts. Give them, or tick “Issue it anyway”.
  record_claim: Record a claim
  edit_claims: Claims and adjuster's reports
  edit_claim: Report and corrections
  correct: Correct the facts
  edit_lead: A claim can be saved before its adjuster's report. Each save stays in the certificate's history.
  own_facts: The certificate's facts
  save: Save
  cancel: Cancel
  no_claims: No claims
  claim: Claim {id}
  edited_meanwhile: Somebody has changed this certificate meanwhile, and your edits were not saved. Open it again to start from the present facts.
  changed_meanwhile: The facts changed a moment ago. Look at the amount and try again.
  due: Due
  paid: Paid
  balance: Balance
  to_pay: To pay
  to_recover: To recover
  held: Held
  unknown: Facts incomplete
  outstanding: Only with an open balance
  held_help: A blocking finding holds the settlement. Paying it takes a stated reason.
  due_unknown: "What is due is not known yet:"
  settle: Settle
  settle_again: Settle again
  settle_help: This amount has not been settled yet. Settling it logs the decision and makes the letter.
  settle_again_help: The facts have changed since the last settlement.
  settled: Settled on {when} by {who}
  against_earlier: "Against the settlement of {amount} on {when}:"
  letter: Letter
  difference: Difference
  due_before: Due before
  due_after: Due after
  balance_after: Balance after
  fact: Changed fact
  before: Before
  after: After
  more_changes: [And one more fact., "And {count} more facts."]
  payments: Payments
  payment: Payment
  recovery: Recovery
  record_payment: Record a payment or a recovery
  record: Record
  kind: Kind
  amount: Amount
  date: Date
  reference: Reference
  recorded_by: Recorded by
  reason: Reason
  reason_help: Needed to pay a held settlement, or more than is due. It is kept for good, so name nobody.
  write_an_amount: Write an amount above zero, with at most two decimals.
  choose_a_date: Choose a date.
  over_the_balance: This is more than the balance of {balance}. State the reason for paying it.
  over_what_was_paid: Only {paid} has been paid, and no more can be recovered.
  deadlines: Deadlines
  deadline: Deadline
  deadlines_lead: The deadlines of all stored certificates, soonest first.
  from: From
  to: To
  later: Later
  today: today
  past: past
  in_days: [tomorrow, "in {count} days"]
  no_deadlines: No deadlines in this period
  no_deadlines_help: Deadlines come from the facts of certificates and claims. Choose an earlier date to see past ones.
  import: Import
  choose_a_contract: Choose a contract.
  import_title: Import a portfolio
  import_lead: Each certificate is stored under the version in force on its date. You see a preview first.
  amend: Allow amendments
  amend_help: The file replaces stored facts that say otherwise. Without this it can only add to them.
  preview: Show the preview
  preview_help: This is a preview, and nothing has been stored. Refused certificates will be left out.
  preview_amends: Amendments to stored facts are allowed.
  confirm_import: [Import one certificate, "Import {count} certificates"]
  nothing_to_import: There is nothing to import.
  outcome.new: New certificates
  outcome.changed: Updated certificates
  outcome.unchanged: Already stored
  outcome.refused: Refused
  new_claims: New claims
  more_claims: [one new claim, "{count} new claims"]
  new_under: ["One new certificate under version {n}.", "{count} new certificates under version {n}."]
  to_certificates: Go to the certificates
  stored_season: Impact on the stored certificates
  stored_season_help: Those of this contract, with their claims. Without dates, all of them.
  stored_season_needs: Using the stored certificates takes a role that may read them, such as the reviewer's.
  notified_from: Notified from
  measure_stored: Measure on the stored certificates
  calendar: Calendar
  now: Worked out now
  logged: Logged
