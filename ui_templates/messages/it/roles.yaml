unknown: "«{role}» deve indicare {needed}, e «{name}» non lo è."
needs_certificate: un elemento singolo al primo livello della richiesta
needs_number: un dato del certificato che sia un testo o un numero intero
needs_holder: un dato del certificato che sia un testo o un numero intero
needs_date: un dato del certificato che sia una data
needs_claims: un elenco al primo livello della richiesta, con «identified_by»
needs_question: un calcolo
needs_quote: un calcolo
needs_deadlines: un calcolo
needs_amount: un importo nel risultato di un calcolo
needs_payable: un sì o no nel risultato di un calcolo
needs_payment: un valore che sia un importo
needs_damage: un valore che sia una percentuale
needs_damaged_value: un valore che sia un importo
needs_personal: un dato di testo diverso dal numero del certificato, scritto come elemento.dato
needs_breakdowns: un dato, scritto come elemento.dato
not_varied: "«varied» deve puntare a una percentuale, un importo o una quantità presenti in «request»."
not_in_the_request: "«likeness» deve puntare a un dato presente in «request»."
