it:
  lead: Le condizioni di assicurazione, con il loro testo, i calcoli e gli esempi.
  search_all: Cerca nelle clausole di tutti i contratti
  under_way: Lavori in corso
  published: Contratti pubblicati
  edition_named: Edizione {name}
  clauses: ["{count} clausola", "{count} clausole"]
  try: Prova un caso
  start: Nuova bozza
  versions: Versioni
  versions_lead: Ogni certificato è regolato dalla versione in vigore alla sua data di notifica.
  none: Nessun contratto pubblicato
  none_help: I contratti compaiono qui dopo la revisione e la pubblicazione.
  shared: Parti comuni
  shared_help: Clausole che più contratti ereditano. Non rispondono da sole ad alcuna richiesta.
  note: Motivo della modifica
  note_help: Lo legge il revisore. Puoi cambiarlo prima dell'invio.
  authors: Autori
  approved_by: Approvata da
  updated: Ultima modifica
  effective: In vigore dal
  in_force: in vigore oggi
  always: sempre
  bundled: Fornita con Clausola
  start_lead: Una bozza non cambia alcuna risposta finché non è approvata e pubblicata.
  open_drafts: "Puoi anche continuare una bozza già aperta:"
  kind: Che cosa vuoi preparare?
  kind.version: Una modifica a questo contratto
  kind.version.help: Una copia della versione {n}, che la sostituirà dalla data che sceglierai.
  kind.edition: L'edizione del prossimo anno
  kind.edition.help: Un nuovo contratto che eredita tutto da questo e contiene solo ciò che cambia.
  kind.appendix: L'appendice di un consorzio
  kind.appendix.help: Deroghe a queste condizioni, valide solo per i certificati emessi con l'appendice.
  title: Titolo
  edition: Edizione
  edition_help: Come sarà stampata, per esempio 2027.
  id: Codice
  id_help: Lo usa l'API. Se è vuoto, deriva dal titolo.
  copy_examples: Copia gli esempi del contratto
  copy_examples_help: Per entrare in revisione serve almeno un esempio.
  create: Crea la bozza
en:
  lead: The conditions of insurance, with their wording, calculations and examples.
  search_all: Search the clauses of every contract
  under_way: Work in progress
  published: Published contracts
  edition_named: Edition {name}
  clauses: ["{count} clause", "{count} clauses"]
  try: Try a case
  start: New draft
  versions: Versions
  versions_lead: Each certificate is governed by the version in force on its notification date.
  none: No published contract
  none_help: Contracts appear here once they are reviewed and published.
  shared: Shared parts
  shared_help: Clauses that several contracts inherit. They answer no request by themselves.
  note: Reason for the change
  note_help: The reviewer reads it. You can change it before you submit.
  authors: Authors
  approved_by: Approved by
  updated: Last change
  effective: In force from
  in_force: in force today
  always: always
  bundled: Supplied with Clausola
  start_lead: A draft changes no answer until it is approved and published.
  open_drafts: "You can also go on with a draft that is already open:"
  kind: What do you want to prepare?
  kind.version: A change to this contract
  kind.version.help: A copy of version {n}, which will replace it from the date that you choose.
  kind.edition: Next year's edition
  kind.edition.help: A new contract that inherits everything from this one and holds only what changes.
  kind.appendix: A consortium's appendix
  kind.appendix.help: Exceptions to these conditions, only for the certificates issued under the appendix.
  title: Title
  edition: Edition
  edition_help: As it will be printed, such as 2027.
  id: Id
  id_help: The API uses it. If empty, it is made from the title.
  copy_examples: Copy the contract's examples
  copy_examples_help: A draft needs at least one example to enter review.
  create: Create the draft
