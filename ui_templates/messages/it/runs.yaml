see_log: i dettagli sono nel suo log
stopped: Il calcolo è stato interrotto. Carica di nuovo il portafoglio.
failed: "Il server non ha potuto completare il calcolo: {cause}."
too_long: Il calcolo è durato più di {minutes} minuti. `clausola batch` non ha questo limite.
cannot_start: "Non si può salvare o avviare il portafoglio: {reason}."
owner_only: Solo chi ha caricato un portafoglio può eliminarlo.
still_running: Il portafoglio è ancora in calcolo.
not_found: Non hai questo portafoglio. I risultati sono eliminati dopo {days} giorni.
busy: Il server calcola {most} portafogli alla volta. Riprova.
too_many: Hai {most} portafogli sul server. Prima eliminane uno.
empty_file: Il file {name} è vuoto.
no_baseline: Questa versione non ne sostituisce un'altra, quindi non c'è nulla con cui confrontarla.
version_needed: "Indica la versione da usare: {rulebook} ha le versioni {numbers}."
no_request: In questo calcolo non c'è questo certificato.
not_confirmed: Le colonne non sono state confermate in tempo, e il file è stato cancellato. Caricalo di nuovo.
not_waiting: Questo calcolo è già partito.
multipart: Un modulo ha le parti «file», fino a {most}, e «mapping».
