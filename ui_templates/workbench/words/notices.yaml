it:
  issued: Il certificato è emesso.
  certificate_saved: I dati sono salvati.
  settled: La liquidazione è registrata.
  payment_recorded: Il movimento è registrato.
  payment_repeated: Questo movimento era già registrato, e non è stato ripetuto.
  original_attached: L'originale è allegato.
  original_detached: L'originale è stato tolto.
  portfolio_deleted: Il portafoglio e i suoi risultati sono stati eliminati.
  signed_out: La sessione è chiusa.
  administrator_created: L'amministratore è stato creato. Ora puoi accedere.
  password_changed: La password è cambiata, e le tue altre sessioni sono state chiuse.
  user_created: L'utente è stato creato.
  user_saved: L'utente è stato salvato.
  key_revoked: La chiave è stata revocata.
  draft_started: La bozza è pronta.
  saved: La modifica è salvata nella bozza.
  clause_removed: La clausola è stata tolta dalla bozza.
  examples_updated: Gli esempi sono aggiornati.
  example_kept: Il caso è ora un esempio della bozza.
  example_removed: L'esempio è stato tolto dalla bozza.
  comment: Il commento è stato aggiunto.
  resolve: Il commento è segnato come risolto.
  submit: La versione è in revisione. Deve approvarla un revisore che non vi abbia lavorato.
  withdraw: La versione è tornata una bozza.
  return: La versione è stata rimandata ai suoi autori.
  approve: La versione è approvata e può essere pubblicata.
  publish: La versione è pubblicata.
  retire: La versione è ritirata.
  discard: La bozza è stata scartata.
en:
  issued: The certificate is issued.
  certificate_saved: The facts are saved.
  settled: The settlement is logged.
  payment_recorded: It is recorded.
  payment_repeated: This was already recorded, and has not been recorded again.
  original_attached: The original is attached.
  original_detached: The original has been removed.
  portfolio_deleted: The portfolio and its results are deleted.
  signed_out: You are signed out.
  administrator_created: The administrator has been created. You can sign in now.
  password_changed: Your password is changed, and your other sessions have ended.
  user_created: The user has been created.
  user_saved: The user has been saved.
  key_revoked: The key has been revoked.
  draft_started: The draft is ready.
  saved: The change is saved in the draft.
  clause_removed: The clause has been taken out of the draft.
  examples_updated: The examples are up to date.
  example_kept: The case is now an example of the draft.
  example_removed: The example has been taken out of the draft.
  comment: The comment has been added.
  resolve: The comment is marked as resolved.
  submit: The version is in review. A reviewer who did not work on it must approve it.
  withdraw: The version is a draft again.
  return: The version has been returned to its authors.
  approve: The version is approved and can be published.
  publish: The version is published.
  retire: The version is retired.
  discard: The draft has been discarded.
