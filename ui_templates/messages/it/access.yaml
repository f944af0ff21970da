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
