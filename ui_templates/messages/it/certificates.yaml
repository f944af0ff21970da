not_for_a_url: "Questo va in un indirizzo: ha al massimo {most} caratteri, e una barra solo tra due parti, nessuna delle quali è . .. claims history answers"
needs_name: Non si può archiviare senza questo dato, su una riga di testo.
comes_from_the_store: Questo viene dall'archivio. Per cambiarlo, modificalo lì.
other_question: Il calcolo {question} non riguarda un certificato.
not_stored: Si archiviano solo un certificato e i suoi sinistri.
no_question: "{rulebook} non ha calcoli sui certificati."
needs_date: Per archiviare un certificato serve questa data.
claims_not_a_list: I sinistri sono un elenco di oggetti.
not_an_object: Indica il certificato, come oggetto.
exists: È già archiviato un altro certificato {number}.
not_found: Non c'è un certificato {number}.
keeps_its_number: Un certificato archiviato mantiene il suo numero.
edit_conflict: "Il certificato è alla revisione {stored}, non alla {given}. Non è cambiato nulla: rileggilo e riapplica la tua modifica."
not_alone: "Il corpo è solo {{\"{key}\": {{...}}}}. I sinistri hanno i loro indirizzi."
version_retired: La versione {number} è ritirata e non accetta nuovi certificati.
no_claim: Il certificato non ha un sinistro {id}.
claim_keeps_its_id: Un sinistro archiviato mantiene il suo codice.
claim_exists: Il certificato ha già un altro sinistro {id}.
no_claims: Questo contratto non tiene i sinistri separati dal certificato. Modifica il certificato.
