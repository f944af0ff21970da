held_label: "{label} (sospeso)"
held: "L'importo è sospeso: non va pagato finché i rilievi bloccanti non sono risolti."
too_many_examples: si possono mostrare al massimo {most} esempi.
too_large: Un documento ha al massimo {cells:,} caselle di tabella e {letters:,} caratteri.
no_such: "'{name}' non è un valore di {what}: scegli tra {known}."
dip_for_a_certificate: "Il DIP descrive tutto il prodotto: non si può fare per un solo certificato."
request_too_large: Un prospetto si scrive per una richiesta di al massimo {most:,} elementi.
