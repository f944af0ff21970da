it:
  original: Testo originale
  none: A questa versione non è allegato il testo della compagnia. Allegalo per leggere ogni clausola accanto al suo passo, e per sapere che cosa manca.
  attach: Allega l'originale
  replace: Sostituisci l'originale
  detach: Togli l'originale
  beside: Leggila accanto al suo passo
  file: File
  file_help: Un PDF con il testo, un documento Word (.docx) o un file di testo, fino a {most} MiB. Una scansione va prima passata all'OCR.
  attached: Allegato alla versione {n} da {who}, {day}
  to_explain: "{count} da spiegare"
  ticked: "Spunte: {count} su {total}"
  covered: Le clausole coprono {covered} passi su {total}
  edition: Edizione per la revisione
  open_entries: Passi e cifre dell'originale da vedere
  explained_entries: Passi e cifre dell'originale già spiegati
  show: Che cosa mostrare
  show.all: Tutto
  show.unticked: Da spuntare
  show.unexplained: Da spiegare
  source: Fonte
  wording: Testo
  table: Tabella
  term: Glossario
  law: Legge
  reading: Lettura aperta
  request_check: "È un controllo sui dati, non un patto del contratto: non si stampa nelle condizioni né nel DIP."
  no_source: Nessuna fonte indicata.
  no_clause: Nessuna clausola
  state.inexact: Qualche lettera diversa
  state.lost: Non si trova
  state.unpinned: Non fissato
  suggestions: Passi probabili
  cite: Usa questo passo
  uncite: Togli
  add: Aggiungi
  label: Un passo, come Art. 12 §1-2
  unexplained: Da spiegare
  explained: Spiegato
  note: Nota
  why: Motivo
  why_help: Perché è giusto così
  explain: Spiega
  tick: Spunta
  untick: Togli la spunta
  not_ticked: Da spuntare
  ticked_by: Spuntata da {who}, {day}
  cleared: Cambiata dopo la spunta di {who}
  nothing_left: Non resta nulla
  nothing_left_help: Nessuna clausola, tabella o voce del glossario è in questo stato.
  passages_help: Il testo come è stato letto, con l'etichetta di ogni passo.
en:
  original: The original
  none: The insurer's text is not attached to this version. Attach it to read each clause beside its passage, and to learn what is missing.
  attach: Attach the original
  replace: Replace the original
  detach: Remove the original
  beside: Read it beside its passage
  file: File
  file_help: A PDF with text, a Word document (.docx) or plain text, up to {most} MiB. A scan needs OCR first.
  attached: Attached to version {n} by {who}, {day}
  to_explain: "{count} unexplained"
  ticked: "Ticked: {count} of {total}"
  covered: Clauses cover {covered} of {total} passages
  edition: Reviewer's edition
  open_entries: Passages and figures of the original to look at
  explained_entries: Passages and figures of the original that are explained
  show: What to show
  show.all: Everything
  show.unticked: Not ticked
  show.unexplained: Unexplained
  source: Source
  wording: Wording
  table: Table
  term: Glossary
  law: Law
  reading: Open reading
  request_check: "A check of the request, and no term of the contract: it prints in neither the conditions nor the DIP."
  no_source: No source is given.
  no_clause: No clause
  state.inexact: Some letters differ
  state.lost: Not found
  state.unpinned: Not pinned
  suggestions: Likely passages
  cite: Use this passage
  uncite: Remove
  add: Add
  label: A passage, such as Art. 12 §1-2
  unexplained: Unexplained
  explained: Explained
  note: Note
  why: Reason
  why_help: Why this is right
  explain: Explain
  tick: Tick
  untick: Remove the tick
  not_ticked: Not ticked
  ticked_by: Ticked by {who}, {day}
  cleared: Changed since {who} ticked it
  nothing_left: Nothing is left
  nothing_left_help: No clause, table or glossary term is in this state.
  passages_help: The text as it was read, with each passage's label.
