it:
  users_lead: Le persone che accedono, e ciò che possono fare. Un utente si disattiva e non si cancella, perché il registro lo nomina.
  new_user: Nuovo utente
  create_user: Crea l'utente
  roles: Ruoli
  role.product-manager: Product manager
  role.product-manager.help: Scrive le bozze, le invia in revisione e le pubblica.
  role.compliance-reviewer: Revisore di conformità
  role.compliance-reviewer.help: Commenta, approva o rimanda le versioni scritte da altri.
  role.underwriter: Assuntore
  role.underwriter.help: Consulta certificati e decisioni.
  role.administrator: Amministratore
  role.administrator.help: Gestisce utenti e chiavi, legge il registro.
  created: Creato il
  active: Attivo
  inactive: Disattivato
  active_help: Un utente disattivato non può accedere, e le sue sessioni finiscono subito.
  password_help: Lascia vuoto per non cambiarla. Almeno 12 caratteri.
  keys_lead: Con una chiave un sistema chiama l'API, e può fare solo ciò che la chiave gli concede.
  api_docs: Documentazione dell'API
  new_key: Nuova chiave
  create_key: Crea la chiave
  key_name: Nome
  key_name_help: Il sistema che la userà.
  scopes: Permessi
  contracts: Solo questi contratti
  contracts_help: Se non ne scegli nessuno, vale per tutti.
  only: "Solo: {contracts}"
  detail.contracts: Contratti
  detail.holders: Assicurati
  detail.certificates: Certificati
  detail.revisions: Revisioni
  detail.decisions: Decisioni
  detail.portfolio_runs: Portafogli
  detail.inactive_since: Senza attività dal
  action.holder: Dati personali
  action.holder.export: Dati personali esportati
  action.holder.erase: Dati personali cancellati
  action.certificate.erase: Dati personali tolti dal certificato
  external_user: Accede con l'account aziendale, che a ogni accesso ne aggiorna i ruoli.
  scope.evaluate: Calcolare
  scope.rulebooks:read: Leggere i contratti
  scope.rulebooks:write: Scrivere bozze
  scope.rulebooks:comment: Commentare
  scope.rulebooks:publish: Pubblicare
  scope.certificates:read: Leggere i certificati
  scope.certificates:write: Registrare certificati
  scope.decisions:read: Leggere le decisioni
  scope.audit:read: Leggere il registro
  scope.metrics:read: Leggere le metriche
  days: Durata in giorni
  days_help: Se è vuota, la chiave vale fino alla revoca.
  secret: Ecco la chiave. Copiala ora, perché non sarà più mostrata.
  valid: Valida
  expired: Scaduta
  revoked: Revocata
  until: fino al {day}
  revoke: Revoca
  revoke_confirm: Revocare la chiave «{name}»? Smette subito di funzionare.
  no_keys: Ancora nessuna chiave
  no_keys_help: Creane una per ogni sistema che deve chiamare l'API, così potrai revocarle una alla volta.
  audit_lead: Chi ha fatto che cosa, e quando. Nessuna riga può essere cambiata o cancellata.
  who: Chi
  action: Azione
  subject: Oggetto
  subject_help: Codice di un contratto
  details: Dettagli
  action.version: Versioni
  action.comment: Commenti
  action.original: Originali
  action.tick: Spunte
  action.certificate: Certificati
  action.user: Utenti
  action.key: Chiavi
  action.session: Accessi
  action.version.create: Bozza creata
  action.version.save: Bozza salvata
  action.version.discard: Bozza scartata
  action.version.submit: Inviata in revisione
  action.version.withdraw: Ripresa dalla revisione
  action.version.return: Rimandata agli autori
  action.version.approve: Versione approvata
  action.version.publish: Versione pubblicata
  action.version.retire: Versione ritirata
  action.comment.create: Commento scritto
  action.comment.resolve: Commento risolto
  action.original.attach: Originale allegato
  action.original.detach: Originale tolto
  action.tick.add: Spunta messa
  action.tick.remove: Spunta tolta
  action.certificate.issue: Certificato registrato
  action.certificate.amend: Certificato modificato
  action.certificate.add_claim: Sinistro aggiunto
  action.certificate.amend_claim: Sinistro modificato
  action.certificate.withdraw_claim: Sinistro ritirato
  action.certificate.payment: Pagamento o recupero registrato
  action.user.create: Utente creato
  action.user.update: Utente modificato
  action.key.create: Chiave creata
  action.key.revoke: Chiave revocata
  action.session.open: Accesso
  action.session.close: Uscita
  action.session.refuse: Accesso rifiutato
  action.portfolio: Portafogli
  action.portfolio.upload: Portafoglio caricato
  action.portfolio.download: Risultati scaricati
  action.portfolio.delete: Portafoglio eliminato
  detail.kind: Tipo
  detail.rulebook_id: Contratto
  detail.version: Versione
  detail.digest: Impronta
  detail.effective_from: In vigore dal
  detail.comment: Commento
  detail.clause: Clausola
  detail.revision: Salvataggio
  detail.files: File
  detail.roles: Ruoli
  detail.scopes: Permessi
  detail.name: Nome
  detail.display_name: Nome
  detail.active: Attivo
  detail.new_password: Nuova password
  detail.reason: Motivo
  detail.based_on: A partire da
en:
  contracts: Only these contracts
  contracts_help: Choose none, and it holds for all.
  only: "Only: {contracts}"
  detail.contracts: Contracts
  detail.holders: Holders
  detail.certificates: Certificates
  detail.revisions: Revisions
  detail.decisions: Decisions
  detail.portfolio_runs: Portfolio runs
  detail.inactive_since: Inactive since
  action.holder: Personal data
  action.holder.export: Personal data exported
  action.holder.erase: Personal data erased
  action.certificate.erase: Personal data taken from the certificate
  external_user: Signs in with the company account, which brings the roles up to date each time.
  users_lead: The people who sign in, and what they may do. A user is deactivated and never deleted, because the log names them.
  new_user: New user
  create_user: Create the user
  roles: Roles
  role.product-manager: Product manager
  role.product-manager.help: Writes drafts, sends them to review and publishes them.
  role.compliance-reviewer: Compliance reviewer
  role.compliance-reviewer.help: Comments on, approves or returns the versions that others wrote.
  role.underwriter: Underwriter
  role.underwriter.help: Looks up certificates and decisions.
  role.administrator: Administrator
  role.administrator.help: Manages users and keys, reads the audit log.
  created: Created
  active: Active
  inactive: Deactivated
  active_help: A deactivated user cannot sign in, and their sessions end at once.
  password_help: Leave it empty to keep the present one. At least 12 characters.
  keys_lead: A system calls the API with a key, and may do only what the key allows.
  api_docs: API documentation
  new_key: New key
  create_key: Create the key
  key_name: Name
  key_name_help: The system that will use it.
  scopes: Scopes
  scope.evaluate: Evaluate
  scope.rulebooks:read: Read contracts
  scope.rulebooks:write: Write drafts
  scope.rulebooks:comment: Comment
  scope.rulebooks:publish: Publish
  scope.certificates:read: Read certificates
  scope.certificates:write: Store certificates
  scope.decisions:read: Read decisions
  scope.audit:read: Read the audit log
  scope.metrics:read: Read metrics
  days: Days that it lasts
  days_help: If this is empty, the key lasts until it is revoked.
  secret: Here is the key. Copy it now, because it will not be shown again.
  valid: Valid
  expired: Expired
  revoked: Revoked
  until: until {day}
  revoke: Revoke
  revoke_confirm: Revoke the key “{name}”? It stops working at once.
  no_keys: No keys yet
  no_keys_help: Create one for each system that calls the API, so that you can revoke them one at a time.
  audit_lead: Who did what, and when. No line can be changed or deleted.
  who: Who
  action: Action
  subject: Subject
  subject_help: A contract's id
  details: Details
  action.version: Versions
  action.comment: Comments
  action.original: Originals
  action.tick: Ticks
  action.certificate: Certificates
  action.user: Users
  action.key: Keys
  action.session: Sign-ins
  action.version.create: Draft started
  action.version.save: Draft saved
  action.version.discard: Draft discarded
  action.version.submit: Sent to review
  action.version.withdraw: Withdrawn from review
  action.version.return: Returned to its authors
  action.version.approve: Version approved
  action.version.publish: Version published
  action.version.retire: Version retired
  action.comment.create: Comment written
  action.comment.resolve: Comment resolved
  action.original.attach: Original attached
  action.original.detach: Original removed
  action.tick.add: Tick given
  action.tick.remove: Tick removed
  action.certificate.issue: Certificate stored
  action.certificate.amend: Certificate amended
  action.certificate.add_claim: Claim added
  action.certificate.amend_claim: Claim amended
  action.certificate.withdraw_claim: Claim withdrawn
  action.certificate.payment: Payment or recovery recorded
  action.user.create: User created
  action.user.update: User changed
  action.key.create: Key created
  action.key.revoke: Key revoked
  action.session.open: Signed in
  action.session.close: Signed out
  action.session.refuse: Sign-in refused
  action.portfolio: Portfolios
  action.portfolio.upload: Portfolio uploaded
  action.portfolio.download: Results downloaded
  action.portfolio.delete: Portfolio deleted
  detail.kind: Kind
  detail.rulebook_id: Contract
  detail.version: Version
  detail.digest: Digest
  detail.effective_from: In force from
  detail.comment: Comment
  detail.clause: Clause
  detail.revision: Save
  detail.files: Files
  detail.roles: Roles
  detail.scopes: Permissions
  detail.name: Name
  detail.display_name: Name
  detail.active: Active
  detail.new_password: New password
  detail.reason: Reason
  detail.based_on: Based on
