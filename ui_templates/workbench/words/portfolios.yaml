it:
  title: Portafogli
  lead: Calcola in una volta sola tutti i certificati di un foglio Excel, di un CSV o di un file JSON Lines.
  choose: Scegli il contratto
  upload: Carica un portafoglio
  runs: Portafogli caricati
  file: File
  too_large: I file superano {size} MiB.
  no_file: Scegli un file.
  busy: Il server sta già calcolando altri portafogli. Riprova tra poco.
  question: Che cosa calcolare
  format: Formato dei risultati
  more: Altre opzioni
  second_file: Secondo file
  second_file_help: Se certificati e perizie sono in due file, sono letti come un solo portafoglio.
  decimal: Separatore dei decimali
  decimal_help: Serve solo per cifre come 1.234, che si possono leggere in due modi.
  no_guess: Rifiuta le cifre ambigue
  comma: Virgola (1.234 è milleduecentotrentaquattro)
  point: Punto (1.234 è poco più di uno)
  run: Calcola
  uploading: Invio del file in corso…
  templates: Modelli vuoti
  templates_help: Hanno le colonne di questo contratto e, in Excel, le istruzioni e i menu a tendina.
  privacy: Dati personali
  seen_by_you: Solo tu vedi i risultati.
  seen_by_reviewers: I risultati sono visibili a te e ai revisori.
  retention:
    - Il file è cancellato appena finisce il calcolo, i risultati e i dati dei certificati dopo {count} giorno.
    - Il file è cancellato appena finisce il calcolo, i risultati e i dati dei certificati dopo {count} giorni.
  kind: Tipo
  kind.batch: Calcolo
  kind.impact: Impatto
  kind.preview: Anteprima dell'importazione
  kind.import: Importazione
  state: Stato
  state.running: In corso
  state.done: Concluso
  state.failed: Non riuscito
  uploaded: Caricato
  kept_until: Conservato fino al
  about_run: "{files}, caricato da {who} ({when}). Conservato fino a: {until}."
  stage.reading: Lettura del file
  stage.answering: Calcolo
  stage.writing: Scrittura dei risultati
  may_leave: Puoi lasciare questa pagina. Ritrovi il calcolo in Portafogli.
  failed: Il portafoglio non è stato calcolato
  again: Carica di nuovo
  download: Scarica i risultati
  stop: Interrompi
  delete: Elimina
  delete_confirm: Eliminare questo portafoglio e i suoi risultati?
  answered: Richieste calcolate
  refused: Richieste rifiutate
  held: "{amount} sospeso"
  held_help: ["Una richiesta con un rilievo bloccante, fuori dai totali", "{count} richieste con un rilievo bloccante, fuori dai totali"]
  held_amounts: "Importo prima: {before} {currency}; ora: {after} {currency}."
  left_out.held_new:
    - "{count} certificato è sospeso solo da questa versione e resta fuori dai totali."
    - "{count} certificati sono sospesi solo da questa versione e restano fuori dai totali."
  left_out.held_old:
    - "{count} certificato è sospeso solo dalla versione precedente e resta fuori dai totali."
    - "{count} certificati sono sospesi solo dalla versione precedente e restano fuori dai totali."
  left_out.held_both:
    - "{count} certificato è sospeso da entrambe le versioni e resta fuori dai totali."
    - "{count} certificati sono sospesi da entrambe le versioni e restano fuori dai totali."
  without_refused: Senza le richieste rifiutate
  refused_help: Una riga sbagliata fa rifiutare tutto il suo certificato.
  refused_rows: Righe rifiutate
  first_faults: Qui sono le prime {count}; il file dei risultati le ha tutte.
  request: Certificato
  requests: Certificati
  sheet: Foglio
  row: Riga
  column: Colonna
  cause: Causa
  assumptions: Ipotesi usate
  readings: Letture del contratto usate
  impact_question: Quanto sarebbe costata questa versione?
  impact_lead: Carica i sinistri di una campagna passata. Ogni certificato è calcolato con questa versione e con {id}, versione {n}.
  measure: Misura l'impatto
  measure_again: Misura di nuovo
  no_baseline: Niente da confrontare
  no_baseline_help: L'impatto confronta gli importi di una versione con quelli della versione che sostituisce. Avvia una bozza e modificala.
  stale: La versione, o quella che sostituisce, è cambiata dopo questa misura. Le cifre non valgono più.
  before: Prima
  after: Dopo
  difference: Differenza
  changed: Certificati che cambiano
  of_compared: su {total} confrontati
  who: Chi guadagna e chi perde
  outcome.gain: In aumento
  outcome.lose: In diminuzione
  outcome.same: Invariati
  left_out.only_old:
    - "{count} certificato, che prima valeva {amount}, è rifiutato da questa versione e resta fuori dai totali."
    - "{count} certificati, che prima valevano {amount}, sono rifiutati da questa versione e restano fuori dai totali."
  left_out.only_new:
    - "{count} certificato, che ora vale {amount}, era rifiutato prima e resta fuori dai totali."
    - "{count} certificati, che ora valgono {amount}, erano rifiutati prima e restano fuori dai totali."
  left_out.neither:
    - "{count} certificato è rifiutato da entrambe le versioni e resta fuori dai totali."
    - "{count} certificati sono rifiutati da entrambe le versioni e restano fuori dai totali."
  difference_by: Differenza per {fact} ({currency})
  all_figures: Tutte le cifre
  others: (altri)
  not_given: (non indicato)
  causes: Le modifiche e il loro effetto
  causes_help: Ogni modifica conta i certificati il cui importo dipende davvero da essa. Un certificato che cambia per più modifiche compare sotto ciascuna, con tutta la sua differenza.
  clause: Clausola
  change: Modifica
  their_difference: Loro differenza
  largest: Le variazioni maggiori
  behind: Clausole decisive
  no_cause: Una modifica fuori dalle clausole
  panel: Impatto sul portafoglio
  not_measured: Non c'è una misura di quanto questa versione sarebbe costata sui sinistri passati.
  being_measured: La misura è in corso.
  decides:
    - cambia {count} certificato
    - cambia {count} certificati
  whole_report: Apri il rapporto
  columns: "Che cosa c'è in ogni colonna"
  columns_lead: "{files}. Controlla le proposte e correggi quelle sbagliate: nulla è calcolato prima della tua conferma."
  kept_mapping: "Queste sono le scelte che hai confermato l'ultima volta. Controlla che valgano anche per questo file."
  first_rows: "Prime righe"
  meaning: "Significato"
  meaning_of: "Significato di {heading}"
  ignore: "Ignora la colonna"
  compared_values: "Cifre da confrontare con il calcolo"
  compare_with: "Confronta con: {value} ({thing})"
  other_unit: "Altra unità di misura"
  times: "Moltiplica per"
  times_help: "100 se 0,6 vuol dire 60%; 10 da tonnellate a quintali; 1 per leggerle come sono."
  code_means: "Il codice {code} indica"
  basis.known: "Riconosciuta"
  basis.kept: "Scelta da te"
  basis.guessed: "Ipotesi"
  basis.unknown: "Non riconosciuta"
  basis.codes: "Codici da tradurre"
  constants: "Dati uguali per tutto il file"
  constants_help: "Valgono dove il file non dà quel dato. Se resta vuoto un dato che serve, il certificato è rifiutato."
  another_constant: "Aggiungi un altro dato"
  fact: "Dato"
  value: "Valore"
  confirm: "Conferma e calcola"
  refresh: "Aggiorna le proposte"
  will_keep: "Le tue scelte restano per il prossimo file con queste colonne."
  more_to_check: "Con le tue correzioni ci sono codici o unità da controllare. Guardali, poi conferma di nuovo."
  review_columns: "Mostra le colonne prima di calcolare"
  review_columns_help: "Succede comunque se qualcuna non è riconosciuta."
  state.waiting: "Colonne da confermare"
  download_mapping: "Scarica la mappatura"
  letter: "Lettera"
  certificates: "Certificati"
  search: "Numero, assicurato, comune o prodotto"
  all: "Tutti"
  find: "Cerca"
  none_found: "Nessun certificato corrisponde."
  first_page: "Dall'inizio"
  next_page: "Successivi"
  only.answered: "Calcolato"
  only.held: "Sospeso"
  only.refused: "Rifiutato"
  only.differing: "Con differenze"
  differences: "Differenze dal file"
  difference_count: ["{count} differenza", "{count} differenze"]
  of_figures: ["Su {count} cifra confrontata", "Su {count} cifre confrontate"]
  given: "Nel file"
  computed: "Calcolato"
  gap: "Differenza"
  why: "Spiegazione"
  how: "Come si arriva a «{label}»"
  held_notice: "Gli importi sospesi sono calcolati, ma non vanno pagati finché una persona non ha risolto i rilievi bloccanti."
  show_held: "Mostra i certificati sospesi"
  file_help: "Excel, OpenDocument, CSV o JSON Lines, fino a {size} MiB. Va bene come lo salva il tuo ufficio: se una colonna non è riconosciuta, ti viene chiesto che cos'è."
en:
  title: Portfolios
  lead: Answer at once every certificate in an Excel workbook, a CSV file or JSON Lines.
  choose: Choose the contract
  upload: Upload a portfolio
  runs: Uploaded portfolios
  file: File
  too_large: The files are larger than {size} MiB.
  no_file: Choose a file.
  busy: The server is already running other portfolios. Try again shortly.
  question: What to answer
  format: Format of the results
  more: More options
  second_file: Second file
  second_file_help: If certificates and reports are in two files, they are read as one portfolio.
  decimal: Decimal mark
  decimal_help: Needed only for figures such as 1.234, which can be read in two ways.
  no_guess: Refuse ambiguous figures
  comma: Comma (1.234 is over a thousand)
  point: Point (1.234 is just over one)
  run: Answer
  uploading: Sending the file…
  templates: Empty templates
  templates_help: They have this contract's columns and, in Excel, instructions and drop-downs.
  privacy: Personal data
  seen_by_you: Only you see the results.
  seen_by_reviewers: You and the reviewers see the results.
  retention:
    - The file is deleted as soon as the run ends, the results and the certificates' facts after {count} day.
    - The file is deleted as soon as the run ends, the results and the certificates' facts after {count} days.
  kind: Kind
  kind.batch: Answers
  kind.impact: Impact
  kind.preview: Preview of an import
  kind.import: Import
  state: State
  state.running: Running
  state.done: Done
  state.failed: Failed
  uploaded: Uploaded
  kept_until: Kept until
  about_run: "{files}, uploaded by {who} ({when}). Kept until {until}."
  stage.reading: Reading the file
  stage.answering: Answering
  stage.writing: Writing the results
  may_leave: You may leave this page. The run is listed under Portfolios.
  failed: The portfolio was not answered
  again: Upload again
  download: Download the results
  stop: Stop
  delete: Delete
  delete_confirm: Delete this portfolio and its results?
  answered: Requests answered
  refused: Requests refused
  held: "{amount}, held"
  held_help: ["One request with a blocking finding, left out of the totals", "{count} requests with a blocking finding, left out of the totals"]
  held_amounts: "Amount before: {before} {currency}; now: {after} {currency}."
  left_out.held_new:
    - "{count} certificate is held only by this version and left out of the totals."
    - "{count} certificates are held only by this version and left out of the totals."
  left_out.held_old:
    - "{count} certificate is held only by the earlier version and left out of the totals."
    - "{count} certificates are held only by the earlier version and left out of the totals."
  left_out.held_both:
    - "{count} certificate is held by both versions and left out of the totals."
    - "{count} certificates are held by both versions and left out of the totals."
  without_refused: Without the refused requests
  refused_help: A bad row refuses its whole certificate.
  refused_rows: Refused rows
  first_faults: These are the first {count}; the results file has them all.
  request: Certificate
  requests: Certificates
  sheet: Sheet
  row: Row
  column: Column
  cause: Cause
  assumptions: Assumptions used
  readings: Readings of the contract used
  impact_question: What would this version have cost?
  impact_lead: Upload the claims of a past season. Each certificate is answered under this version and under {id}, version {n}.
  measure: Measure the impact
  measure_again: Measure again
  no_baseline: Nothing to compare
  no_baseline_help: An impact compares a version's amounts with those of the version that it replaces. Start a draft and change it.
  stale: The version, or the one that it replaces, has changed since this was measured. The figures no longer hold.
  before: Before
  after: After
  difference: Difference
  changed: Certificates that change
  of_compared: of {total} compared
  who: Who gains and who loses
  outcome.gain: Higher
  outcome.lose: Lower
  outcome.same: Unchanged
  left_out.only_old:
    - "{count} certificate, worth {amount} before, is refused by this version and left out of the totals."
    - "{count} certificates, worth {amount} before, are refused by this version and left out of the totals."
  left_out.only_new:
    - "{count} certificate, now worth {amount}, was refused before and is left out of the totals."
    - "{count} certificates, now worth {amount}, were refused before and are left out of the totals."
  left_out.neither:
    - "{count} certificate is refused by both versions and left out of the totals."
    - "{count} certificates are refused by both versions and left out of the totals."
  difference_by: Difference by {fact} ({currency})
  all_figures: All figures
  others: (others)
  not_given: (not given)
  causes: The changes and their effect
  causes_help: Each change counts the certificates whose amount really depends on it. A certificate that moves through several changes is under each, with its whole difference.
  clause: Clause
  change: Change
  their_difference: Their difference
  largest: The largest changes
  behind: Deciding clauses
  no_cause: A change outside the clauses
  panel: Impact on a portfolio
  not_measured: There is no measure of what this version would have cost on past claims.
  being_measured: It is being measured.
  decides:
    - changes {count} certificate
    - changes {count} certificates
  whole_report: Open the report
  columns: "What each column holds"
  columns_lead: "{files}. Check the proposals and correct any that are wrong: nothing is computed until you confirm."
  kept_mapping: "These are the choices that you confirmed last time. Check that they hold for this file too."
  first_rows: "First rows"
  meaning: "Meaning"
  meaning_of: "Meaning of {heading}"
  ignore: "Ignore the column"
  compared_values: "Figures to compare with the calculation"
  compare_with: "Compare with: {value} ({thing})"
  other_unit: "Another unit"
  times: "Multiply by"
  times_help: "100 if 0.6 means 60%; 10 from tonnes to quintals; 1 to read them as they stand."
  code_means: "The code {code} means"
  basis.known: "Recognised"
  basis.kept: "Your choice"
  basis.guessed: "A guess"
  basis.unknown: "Not recognised"
  basis.codes: "Codes to translate"
  constants: "Facts that are the same for the whole file"
  constants_help: "They hold wherever the file does not give that fact. If one that is needed is left empty, the certificate is refused."
  another_constant: "Add another fact"
  fact: "Fact"
  value: "Value"
  confirm: "Confirm and run"
  refresh: "Refresh the proposals"
  will_keep: "Your choices are kept for your next file with these columns."
  more_to_check: "Your corrections have brought up codes or units to check. Look at them, then confirm again."
  review_columns: "Show the columns before running"
  review_columns_help: "This happens anyway if one is not recognised."
  state.waiting: "Columns to confirm"
  download_mapping: "Download the mapping"
  letter: "Letter"
  certificates: "Certificates"
  search: "Number, insured, comune or product"
  all: "All"
  find: "Search"
  none_found: "No certificate matches."
  first_page: "From the start"
  next_page: "Next"
  only.answered: "Answered"
  only.held: "Held"
  only.refused: "Refused"
  only.differing: "With differences"
  differences: "Differences from the file"
  difference_count: ["{count} difference", "{count} differences"]
  of_figures: ["Of {count} figure compared", "Of {count} figures compared"]
  given: "In the file"
  computed: "Computed"
  gap: "Difference"
  why: "Explanation"
  how: "How '{label}' is reached"
  held_notice: "Held amounts are computed, but are not to be paid until a person has resolved their blocking findings."
  show_held: "Show the held certificates"
  file_help: "Excel, OpenDocument, CSV or JSON Lines, up to {size} MiB, as your office saves it. If a column is not recognised, you are asked what it is."
