needs_role: This needs a person with the role {roles:or}.
needs_scope: This needs a key with the scope {scope}.
bad_key: This key is unknown, revoked or expired.
no_key: There is no key with this id. The id is the twelve characters after clk_.
key_days: A key lasts from 1 to {most} days.
no_scopes: Give one or more of the scopes {scopes}.
weak_password: A password has from {least} to {most} characters.
people_only: This is for people who have signed in. A key has no session or password.
too_many_attempts: Too many failed attempts. Try again in {seconds} seconds.
wrong_password: The current password is wrong.
session_ended: The session has ended. Sign in again.
no_active_user: There is no active user {name}.
operator_only: Only the operator can open a session for somebody else.
wrong_credentials: The user name or the password is wrong.
bad_setup_token: This set-up token is wrong, used or expired. While there is no administrator, each start prints one.
no_user: There is no user {name}.
user_exists: There is already a user {name}.
no_roles: Give one or more of the roles {roles}.
bad_username: A user name starts with a letter or digit and has up to 100 of them, or of . _ @ + -
last_administrator: This is the last administrator. Appoint another first.
other_contract: You are confined to some contracts, and {rulebook} is not among them.
no_contracts: Name one or more contracts. To confine to none of them, revoke the key or deactivate the user.
not_confinable: An administrator, or a key with metrics:read, deals with the whole store and cannot be confined.
ambiguous_number: The contracts {contracts:and} each have a certificate {number}. Say which with rulebook_id.
external_user: This user signs in through the identity provider, and has no password here.
no_passwords: Passwords are turned off. Sign in with your company account.
oidc_not_started: This sign-in was not started in this browser, or took too long. Start again.
oidc_refused: The identity provider did not confirm who you are ({reason}).
oidc_not_let_in: Your account is deactivated here, or none of your groups has a role and a contract. Ask an administrator.
oidc_unreachable: The identity provider cannot be reached, or its answer cannot be read. Try again.
oidc_other_issuer: The identity provider calls itself {issuer}. CLAUSOLA_OIDC_ISSUER must be exactly that, and its addresses must use https.
oidc_incomplete: Signing in through OpenID Connect needs {settings:and}.
oidc_needs_https: CLAUSOLA_OIDC_ISSUER must start with https://, unless it is on this machine.
setting_is_json: '{setting} must be JSON, such as {{"group": ["one", "another"]}}.'
