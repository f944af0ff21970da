it:
  welcome: Accedi a Clausola
  tagline: Una sola clausola dà l'importo, la sua spiegazione e il testo del contratto.
  sign_in: Accedi
  sign_in_external: Accedi con l'account aziendale
  sign_out: Esci
  username: Nome utente
  display_name: Nome
  password: Password
  password_help: Almeno 12 caratteri.
  held: La sessione è scaduta, ma ciò che hai scritto non è andato perso. Accedi per inviarlo di nuovo.
  resume: Riprendi da dove eri
  resume_help: Il modulo che stavi inviando quando la sessione è scaduta è pronto.
  send_again: Invia di nuovo
  no_administrator: Non c'è ancora un amministratore.
  setup: Crea il primo amministratore
  token: Codice di avvio
  token_help: Il server lo stampa quando parte; inizia con cl1_ e vale una volta.
  create: Crea
  account: Il tuo profilo
  signed_in_as: Hai effettuato l'accesso come {name}.
  change_password: Cambia password
  current_password: Password attuale
  new_password: Nuova password
en:
  welcome: Sign in to Clausola
  tagline: One clause gives the amount, its explanation and the wording of the contract.
  sign_in: Sign in
  sign_in_external: Sign in with your company account
  sign_out: Sign out
  username: User name
  display_name: Name
  password: Password
  password_help: At least 12 characters.
  held: Your session has ended, but what you wrote is not lost. Sign in to send it again.
  resume: Carry on where you were
  resume_help: The form that you were sending when your session ended is ready.
  send_again: Send it again
  no_administrator: There is no administrator yet.
  setup: Create the first administrator
  token: Set-up token
  token_help: The server prints it when it starts; it begins with cl1_ and works once.
  create: Create
  account: Your account
  signed_in_as: You are signed in as {name}.
  change_password: Change password
  current_password: Current password
  new_password: New password
