it:
  skip: Vai al contenuto
  navigation: Navigazione principale
  trail: Percorso
  pages: Pagine
  contracts: Contratti
  contract: Contratto
  compare: Confronto
  reviews: Revisioni
  certificates: Certificati
  decisions: Decisioni
  users: Utenti
  keys: Chiavi API
  audit: Registro
  language.it: Italiano
  language.en: English
  save: Salva
  cancel: Annulla
  edit: Modifica
  search: Cerca
  all: Tutti
  "yes": Sì
  "no": "No"
  status: Stato
  when: Quando
  version: Versione
  version_n: versione {n}
  newest: Più recenti
  older: Meno recenti
  key_named: chiave {name}
  actor.system: Clausola
  actor.command-line: riga di comando
  state.draft: Bozza
  state.in_review: In revisione
  state.approved: Approvata
  state.published: Pubblicata
  state.retired: Ritirata
  state.discarded: Scartata
  see_fields: Non è stato salvato nulla. Correggi i campi segnalati.
  nothing_found: Nessun risultato
  nothing_found_help: Prova con meno parole o togli un filtro.
  session_ended: La sessione è scaduta. Le tue modifiche sono al sicuro; salva o ricarica la pagina per accedere di nuovo.
  unreachable: Il server non ha aggiornato la pagina. Le tue modifiche restano in questo browser.
  to_start: Vai alla pagina iniziale
  error.403: Operazione non consentita
  error.403.help: Se ti serve per il tuo lavoro, chiedi a un amministratore.
  error.404: Pagina non trovata
  error.404.help: L'indirizzo è sbagliato, oppure ciò che cerchi non esiste in questa versione.
  error.413: I dati inviati sono troppi
  error.413.help: Non è stato salvato nulla. Torna indietro e invia meno dati per volta.
  error.500: Qualcosa non ha funzionato
  error.500.help: Riprova tra poco. Se succede ancora, comunica questo codice a chi gestisce il server.
  error.other: La richiesta non è stata accolta
  error.other.help: Torna indietro, ricarica la pagina e riprova.
en:
  skip: Skip to content
  navigation: Main navigation
  trail: Breadcrumb
  pages: Pages
  contracts: Contracts
  contract: Contract
  compare: Compare
  reviews: Reviews
  certificates: Certificates
  decisions: Decisions
  users: Users
  keys: API keys
  audit: Audit log
  language.it: Italiano
  language.en: English
  save: Save
  cancel: Cancel
  edit: Edit
  search: Search
  all: All
  "yes": "Yes"
  "no": "No"
  status: Status
  when: When
  version: Version
  version_n: version {n}
  newest: Newest
  older: Older
  key_named: key {name}
  actor.system: Clausola
  actor.command-line: command line
  state.draft: Draft
  state.in_review: In review
  state.approved: Approved
  state.published: Published
  state.retired: Retired
  state.discarded: Discarded
  see_fields: Nothing was saved. Correct the marked fields.
  nothing_found: Nothing found
  nothing_found_help: Try fewer words, or take away a filter.
  session_ended: Your session has ended. Your edits are safe; save or reload the page to sign in again.
  unreachable: The server did not update the page. Your edits are kept in this browser.
  to_start: Go to the first page
  error.403: This is not allowed
  error.403.help: If your work needs it, ask an administrator.
  error.404: Page not found
  error.404.help: The address is wrong, or what you are looking for is not in this version.
  error.413: That is too much data
  error.413.help: Nothing was saved. Go back and send less at a time.
  error.500: Something went wrong
  error.500.help: Try again shortly. If it happens again, give this code to whoever runs the server.
  error.other: The request was refused
  error.other.help: Go back, reload the page and try again.
