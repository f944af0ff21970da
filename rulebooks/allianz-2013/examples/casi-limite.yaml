# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Prodotto ottenibile oltre quello assicurato
    question: liquidazione
    why: >
      Con 800 quintali ottenibili i punti persi si applicano alla somma assicurata, e l'eccedenza non li assorbe (art.
      12). 40 meno 10, su 10.000 euro.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
        partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 800}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 3000, liquidabile: true}

  - name: Danno a un prodotto già colpito alla firma
    question: liquidazione
    why: I 20 punti di maggio non si pagano; 30 meno 10 dà 2.000 euro, sospesi perché la polizza non andava emessa.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
        data_notifica: 2013-06-01
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-05-20, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 2000, liquidabile: false, rilievi: [{clause: gia_colpito}]}

  - name: Pomodori da pelati destinati al consumo fresco
    question: liquidazione
    why: Prodotto e destinazione si contraddicono; 40 meno 15 dà 2.500 euro, sospesi.
    based_on: polizza
    request:
      certificato:
        prodotto: pomodori_pelati
        partite: [{id: "1", quantita: 500, prezzo: 20, destinazione: consumo_fresco}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2500, liquidabile: false, rilievi: [{clause: destinazione_pomodori}]}

  - name: Pioppi di tre anni
    question: liquidazione
    why: Le condizioni speciali regolano solo i vivai di uno e due anni; 40 meno 15 dà 2.500 euro, sospesi.
    based_on: polizza
    request:
      certificato:
        prodotto: vivai_pioppi
        partite: [{id: "1", quantita: 500, prezzo: 20, eta_piante: 3}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2500, liquidabile: false, rilievi: [{clause: eta_dei_pioppi}]}

  - name: Piante in vaso indennizzate anche da altri
    question: liquidazione
    why: L'indennizzo altrui mostra un'altra polizza, che l'art. 102 vieta; 40 meno 15 dà 2.500 euro, sospesi.
    based_on: polizza
    request:
      certificato:
        prodotto: vivai_ornamentali
        partite: [{id: "1", quantita: 500, prezzo: 20, indennizzo_altri_assicuratori: 500}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2500, liquidabile: false, rilievi: [{clause: vivaio_non_assicurabile}]}

  - name: Anterischio con il terzo giorno di domenica
    question: scadenze
    why: Da giovedì 6 giugno il terzo giorno è domenica 9, e il termine passa a lunedì.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
        data_notifica: 2013-06-05
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-06T18:00, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{id: S1, termine_denuncia: 2013-06-10}]}

  - name: Lo stesso termine, senza proroga
    question: scadenze
    why: Con l'altra lettura il termine resta domenica 9 giugno.
    based_on: polizza
    readings: {termini_festivi: non_prorogati}
    request:
      certificato:
        prodotto: soia
        data_notifica: 2013-06-05
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-06T18:00, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{id: S1, termine_denuncia: 2013-06-09}]}

  - name: Grandine prima del pagamento del premio
    question: scadenze
    why: >
      La garanzia attende il premio, quindi vale l'art. 6 e si contano tutti i giorni, da venerdì 14 a lunedì 17
      giugno.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
        data_notifica: 2013-06-01
        data_pagamento_premio: 2013-06-20
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-14, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{id: S1, termine_denuncia: 2013-06-17}]}

  - name: Pagamento con una cambiale di cui manca la scadenza
    question: scadenze
    why: L'indennizzo non si paga prima che la cambiale scada, quindi la sua data serve.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
        mezzo_di_pagamento: cambiale
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, data_bollettino: 2013-07-10, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {errors: [{code: missing_fact, path: /certificato/scadenza_cambiale}]}

  - name: Cambiale senza scadenza
    question: assunzione
    why: La polizza si emette, ma gli interessi non si possono calcolare.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
        mezzo_di_pagamento: cambiale
    expect: {ammissibile: true, interessi: null, rilievi: [{clause: scadenza_mancante}]}

  - name: Riduzione dell'uva da tavola senza varietà
    question: riduzione
    why: >
      Il 20 settembre precede la fine della garanzia di ogni varietà. Restano 100 giorni su 200, e torna la metà del
      40% di 400 euro.
    based_on: polizza
    request:
      certificato:
        prodotto: uva_da_tavola
      riduzione: {partita: "1", quota_distrutta: 40, data_domanda: 2013-06-12, data_cessazione: 2013-09-20}
    expect: {ammissibile: true, premio_restituito: 80}

  - name: Riduzione oltre ciò che la grandine ha lasciato
    question: riduzione
    why: La grandine ha tolto 70 punti, quindi altri eventi non possono averne distrutti 40.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-05-20, danni: [{partita: "1", quantita_persa: 70}]}
      riduzione: {partita: "1", quota_distrutta: 40, data_domanda: 2013-06-12, data_cessazione: 2013-09-20}
    expect: {errors: [{code: invalid_fact, path: /riduzione/quota_distrutta}]}
