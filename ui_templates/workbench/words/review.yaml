it:
  queue_lead: Le versioni che attendono un revisore, dalla più vecchia.
  waiting: In attesa
  to_publish: Approvate, da pubblicare
  queue_empty: Nulla da rivedere
  queue_empty_help: Quando un product manager invia una bozza, compare qui con le differenze dalla versione pubblicata.
  against: Differenze da
  first: Prima versione, con il testo completo
  extent: Che cosa mostrare
  only_changes: Solo le modifiche
  whole: Testo completo
  identical: Nessuna differenza
  identical_help: Testo, calcoli e risposte sono gli stessi della versione di confronto.
  status.added: Aggiunta
  status.removed: Tolta
  status.changed: Modificata
  and_more: [… e un'altra voce., "… e altre {count} voci."]
  examples_changed: "Esempi con una risposta diversa: {count} su {of}"
  no_example_changed: Nessun esempio risente di queste modifiche. Se toccano un calcolo, conviene aggiungerne uno.
  comments: Commenti
  comment: Commento
  comment_on_clause: Commenta questa clausola
  comment_on_version: Commenta l'intera versione
  add_comment: Aggiungi il commento
  resolve: Segna come risolto
  resolved: Risolto
  documents: Documenti
  document.changes: Differenze
  document.conditions: Condizioni
  document.reviewer: Edizione per il revisore
  document.dip: Bozza del DIP
  document.dip-aggiuntivo: Bozza del DIP aggiuntivo
  document.approval: Clausole da approvare (art. 1341)
  submitted: Inviata il
  digest: Impronta
  submit: Invia in revisione
  submit_help: Lo legge il revisore. Dopo l'invio il testo non cambia più.
  discard: Scarta la bozza
  discard_confirm: Scartare questa bozza?
  own_work: Hai lavorato a questa versione, quindi deve approvarla un altro revisore.
  awaits: Attende l'approvazione di un revisore di conformità.
  remarks: Osservazioni
  remarks_help: Sono necessarie per rimandare la versione.
  approve: Approva
  return: Rimanda agli autori
  withdraw: Riporta in bozza
  effective_help: Vale per i certificati notificati da questo giorno. Quelli già registrati tengono la loro versione.
  supersede: Pubblica comunque, al posto dell'altra versione
  publish: Pubblica
  retire: Ritira questa versione
  reason: Motivo
  retire_help: Non accetterà nuovi certificati né risponderà per le sue date. I certificati già registrati continuano a usarla.
  retire_confirm: Ritirare questa versione? Non si può annullare.
  section.about: Dati generali
  section.tables: Tabelle
  section.groups: Gruppi
  section.readings: Letture
  section.facts: Dati della richiesta
  section.values: Valori
  section.choices: Elenchi
  section.things: Struttura della richiesta
  section.questions: Domande
  section.articles: Articoli
  section.glossary: Glossario
  section.guarantees: Garanzie di calcolo ed eccezioni
  differences: Che cosa fanno le modifiche
  searching: Ricerca di un caso per ogni clausola cambiata…
  beside_clauses: L'effetto di ogni clausola cambiata è indicato sotto il suo testo.
  no_calculation_changed: Nessuna modifica tocca il calcolo di una clausola.
  try_it: Prova questo caso
  truth.yes: sì
  truth.no: "no"
  unresolved: ["{count} commento", "{count} commenti"]
  read_comments: Leggi i commenti
  returned: Bozza rimandata
  returned_by: Rimandata da {who} il {day}.
  since_last_round: Che cosa è cambiato dall'ultima revisione
  last_round.return: Rispetto al testo che {who} ha rimandato il {day}.
  last_round.approve: Rispetto al testo che {who} ha approvato il {day}.
  nothing_since: Nulla; testo, calcoli ed esempi sono gli stessi.
  comment_on_table: Commenta questa tabella
  answer: La tua risposta
  answer_and_resolve: Rispondi e chiudi
  write_an_answer: Scrivi una risposta.
  still_open: [Un commento è senza risposta, "{count} commenti sono senza risposta"]
  submit_anyway: [L'ho letto e invio senza rispondere, Li ho letti e invio senza rispondere]
  approve_anyway: [L'ho letto e approvo senza attendere risposta, Li ho letti e approvo senza attendere risposta]
  passed_over.submit: "{who} ha inviato la versione il {day} senza rispondere."
  passed_over.approve: "{who} ha approvato il {day} senza attendere risposta."
en:
  queue_lead: The versions that wait for a reviewer, longest waiting first.
  waiting: Waiting
  to_publish: Approved, to be published
  queue_empty: Nothing to review
  queue_empty_help: When a product manager submits a draft, it appears here with its differences from the published version.
  against: Differences from
  first: First version, with its whole wording
  extent: What to show
  only_changes: Changes only
  whole: Whole wording
  identical: No differences
  identical_help: Wording, calculations and answers are the same as in the other version.
  status.added: Added
  status.removed: Removed
  status.changed: Changed
  and_more: [… and one more., "… and {count} more."]
  examples_changed: "Examples whose answer changes: {count} of {of}"
  no_example_changed: No example feels these changes. If they touch a calculation, it is worth adding one.
  comments: Comments
  comment: Comment
  comment_on_clause: Comment on this clause
  comment_on_version: Comment on the whole version
  add_comment: Add the comment
  resolve: Mark as resolved
  resolved: Resolved
  documents: Documents
  document.changes: Redline
  document.conditions: Conditions
  document.reviewer: Reviewer's edition
  document.dip: Draft DIP
  document.dip-aggiuntivo: Draft DIP aggiuntivo
  document.approval: Clauses to approve (art. 1341)
  submitted: Submitted
  digest: Digest
  submit: Submit for review
  submit_help: The reviewer reads it. Once submitted, the text no longer changes.
  discard: Discard the draft
  discard_confirm: Discard this draft?
  own_work: You worked on this version, so another reviewer must approve it.
  awaits: It waits for a compliance reviewer's approval.
  remarks: Remarks
  remarks_help: They are needed to return the version.
  approve: Approve
  return: Return to its authors
  withdraw: Take it back as a draft
  effective_help: It governs certificates notified from this day. Those already stored keep their version.
  supersede: Publish all the same, in place of the other version
  publish: Publish
  retire: Retire this version
  reason: Reason
  retire_help: It will take no new certificate and stop answering for its dates. Stored certificates go on using it.
  retire_confirm: Retire this version? This cannot be undone.
  section.about: Particulars
  section.tables: Tables
  section.groups: Groups
  section.readings: Readings
  section.facts: Facts of the request
  section.values: Values
  section.choices: Lists
  section.things: Shape of the request
  section.questions: Questions
  section.articles: Articles
  section.glossary: Glossary
  section.guarantees: Guarantees and waivers
  differences: What the changes do
  searching: Looking for a case for each changed clause…
  beside_clauses: The effect of each changed clause is shown under its text.
  no_calculation_changed: No change touches the calculation of a clause.
  try_it: Try this case
  truth.yes: "yes"
  truth.no: "no"
  unresolved: ["{count} comment", "{count} comments"]
  read_comments: Read the comments
  returned: Returned draft
  returned_by: Returned by {who} on {day}.
  since_last_round: What has changed since the last review
  last_round.return: Against the text that {who} returned on {day}.
  last_round.approve: Against the text that {who} approved on {day}.
  nothing_since: Nothing; wording, calculations and examples are the same.
  comment_on_table: Comment on this table
  answer: Your answer
  answer_and_resolve: Answer and close
  write_an_answer: Write an answer.
  still_open: [One comment has no answer, "{count} comments have no answer"]
  submit_anyway: [I have read it and submit without answering, I have read them and submit without answering]
  approve_anyway: [I have read it and approve without an answer, I have read them and approve without an answer]
  passed_over.submit: "{who} submitted the version on {day} without answering."
  passed_over.approve: "{who} approved on {day} without an answer."
