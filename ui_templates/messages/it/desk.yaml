write_an_amount: Scrivi un importo diverso da zero, con il punto e al più due decimali, come 1250.00. Un recupero è negativo.
amount_too_large: Si registrano importi fino a {most}.
no_amount: "La liquidazione di {rulebook} non ha un importo."
payment_exists: Il pagamento {id} è già registrato, per {amount} in data {day}. Per correggerlo, registra un recupero e un altro pagamento.
more_than_paid: Finora è stato pagato {paid}, e non si può recuperare di più.
reason_for_unknown: I dati del certificato non bastano a liquidarlo, quindi il dovuto non è noto. Indica il motivo del pagamento.
reason_for_held: La liquidazione è sospesa da un rilievo bloccante. Indica il motivo del pagamento.
reason_for_more: L'importo supera il saldo di {balance}. Indica il motivo del pagamento.
id_taken: Il pagamento {id} è già registrato, con un altro importo o un'altra data. Per correggerlo, registra un recupero e un altro pagamento.
above_paid: L'importo supera quanto è stato pagato, quindi non si può recuperare.
above_balance: L'importo supera il saldo. Indica il motivo del pagamento.
year_out_of_range: Scrivi una data tra gli anni {first} e {last}.
filled_by_the_store: L'archivio lo ricava dagli altri certificati della stessa produzione. Omettilo, e registra anche quelli.
number_ends_as_a_route: Il numero entra in un URL, quindi non può finire con {ending}.
cursor_past_the_end: Il flusso finisce a {end}, prima di questo cursore. L'archivio può essere stato ripristinato da una copia; rileggi il flusso dall'inizio.
calendar_differs: La decisione ha usato il calendario delle festività {logged}, e questo server ha {now}.
calendar_not_recorded: La decisione è stata registrata senza il suo calendario delle festività, che può differire da quello di questo server, {now}.
release_differs: La decisione è di Clausola {logged}, e questa è la {now}.
installation_differs: Contratto e richiesta sono quelli registrati, quindi questa installazione di Clausola {release}, o i suoi dati sui fusi orari, possono differire da quelli che hanno risposto.
response_lost: La chiamata con questa Idempotency-Key è stata eseguita, ma la sua risposta non è stata conservata. Rileggi il dato per vederlo.
secret_shown_once: La chiamata con questa Idempotency-Key ha creato la chiave {key}. Il segreto si vede una volta sola; se non l'hai ricevuto, revoca la chiave e creane un'altra.
import_differs: "Qui è registrato {stored}. Per sostituirlo, importa consentendo le modifiche."
import_withdrawn: Il sinistro {id} è stato ritirato. Per ripristinarlo, importa consentendo le modifiche.
import_twice: Il certificato {number} è già in una riga precedente.
import_stopped: "{cause} Ciò che era già stato registrato resta: importa di nuovo il file per finire."
not_a_preview: Si può importare solo un'anteprima completata.
no_stored_season: Nessun certificato di {rulebook} è registrato per quelle date.
