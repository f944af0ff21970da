version_of: la versione {number} di {rulebook}
state_draft: bozza
state_in_review: in revisione
state_approved: approvata
state_published: pubblicata
state_retired: ritirata
state_discarded: scartata
nothing_to_compare: Questa è una prima versione e non estende alcun contratto. Indica una versione con cui confrontarla.
bad_id: Il codice di un contratto ha fino a 64 lettere minuscole, cifre e trattini, e non inizia con un trattino.
nothing_to_extend: Non c'è una versione pubblicata di un contratto {rulebook}.
rulebook_exists: Esiste già un contratto {rulebook}.
cannot_write: "Non si può scrivere {file}: {reason}."
folder_in_use: "{folder} contiene altri file YAML. Usa --force per sostituirli."
published_meanwhile: La versione {rival} è stata pubblicata dopo l'apertura della versione {number}, quindi le sue modifiche qui potrebbero mancare. Confrontale; per pubblicare comunque, conferma che questa la sostituisce.
replaces_edits: La versione {number} è arrivata con un aggiornamento di Clausola e potrebbe non avere le modifiche della versione {last}. Confrontale; per pubblicarla comunque, conferma che la sostituisce.
extends_unpublished: "Pubblica prima ciò che questa versione estende: {versions}."
unpublished: Il contratto {rulebook} non ha versioni pubblicate.
no_rulebook: Non c'è un contratto {rulebook}.{hint}
no_comment: Questa versione non ha un commento {id}.
too_many_comments: Una versione ha al massimo {most} commenti.
changed_meanwhile: La versione è cambiata da quando l'hai letta. Rileggila.
own_work: Hai lavorato a questa versione, quindi deve approvarla un'altra persona.
other_id: rulebook.yaml ha il codice {given}, ma questa è una bozza di {rulebook}.
check_failed: La bozza non può entrare in revisione finché i controlli segnalano errori.
no_published_version: "{rulebook} non ha una versione pubblicata {name}. Le sue versioni sono {numbers}."
date_chooses: Questa data sceglie tra le versioni di {rulebook}. Indicala, oppure indica una versione.
retired: La versione {number} di {rulebook}, che copre il {day}, è ritirata. Indica una versione, o pubblicane un'altra per quella data.
none_in_force: Nessuna versione di {rulebook} è in vigore il {day}.
no_published_rulebook: Non c'è un contratto pubblicato {rulebook}.{hint}
invalid_rulebook: "Il contratto non è valido. {place}: {cause}"
edit_conflict: "{who} ha salvato la revisione {stored} dopo che hai letto la {given}. Non è cambiato nulla: rileggi la bozza e riapplica la tua modifica."
wrong_state: La versione {number} di {rulebook} è nello stato {state}; qui serve lo stato {wanted:or}.
no_version: Non c'è una versione {number} del contratto {rulebook}.
open_comments: {one: "un commento è ancora aperto: rispondi, o conferma di procedere senza risposta", other: "{count} commenti sono ancora aperti: rispondi, o conferma di procedere senza risposta"}
