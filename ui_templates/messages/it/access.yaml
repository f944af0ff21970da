needs_role: Serve una persona con il ruolo {roles:or}.
needs_scope: Serve una chiave con il permesso {scope}.
bad_key: Questa chiave è sconosciuta, revocata o scaduta.
no_key: Non c'è una chiave con questo codice. Il codice sono i dodici caratteri dopo clk_.
key_days: Una chiave dura da 1 a {most} giorni.
no_scopes: Indica uno o più dei permessi {scopes}.
weak_password: Una password ha da {least} a {most} caratteri.
people_only: Questo vale per le persone che hanno fatto l'accesso. Una chiave non ha sessione né password.
too_many_attempts: Troppi tentativi falliti. Riprova tra {seconds} secondi.
wrong_password: La password attuale non è corretta.
session_ended: La sessione è terminata. Accedi di nuovo.
no_active_user: Non c'è un utente attivo {name}.
operator_only: Solo l'operatore può aprire una sessione per un altro.
wrong_credentials: Il nome utente o la password non sono corretti.
bad_setup_token: Il codice è sbagliato, già usato o scaduto. Finché manca un amministratore, ogni avvio ne stampa uno.
no_user: Non c'è un utente {name}.
user_exists: Esiste già un utente {name}.
no_roles: Indica uno o più dei ruoli {roles}.
bad_username: Un nome utente inizia con una lettera o una cifra e ne ha fino a 100, o dei segni . _ @ + -
last_administrator: Questo è l'ultimo amministratore. Prima nominane un altro.
other_contract: Il tuo accesso è limitato ad alcuni contratti, e {rulebook} non è tra questi.
no_contracts: Indica uno o più contratti. Per non concederne nessuno, revoca la chiave o disattiva l'utente.
not_confinable: Un amministratore, o una chiave con metrics:read, riguarda tutto l'archivio e non si può limitare ad alcuni contratti.
ambiguous_number: I contratti {contracts:and} hanno ciascuno un certificato {number}. Indica quale con rulebook_id.
external_user: Questo utente accede con l'account aziendale, e qui non ha una password.
no_passwords: Le password sono disattivate. Accedi con l'account aziendale.
oidc_not_started: Questo accesso non è iniziato in questo browser, o è durato troppo. Ricomincia.
oidc_refused: Il gestore delle identità non ha confermato chi sei ({reason}).
oidc_not_let_in: Il tuo account qui è disattivato, o nessuno dei tuoi gruppi ha un ruolo e un contratto. Rivolgiti a un amministratore.
oidc_unreachable: Il gestore delle identità non è raggiungibile, o la sua risposta non è leggibile. Riprova.
oidc_other_issuer: Il gestore delle identità si presenta come {issuer}. CLAUSOLA_OIDC_ISSUER deve essere esattamente questo, e i suoi indirizzi devono usare https.
oidc_incomplete: Per l'accesso con OpenID Connect occorre indicare {settings:and}.
oidc_needs_https: CLAUSOLA_OIDC_ISSUER deve iniziare con https://, a meno che sia su questa macchina.
setting_is_json: '{setting} deve essere JSON, come {{"gruppo": ["uno", "altro"]}}.'
