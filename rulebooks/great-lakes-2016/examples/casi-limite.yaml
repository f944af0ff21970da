# What is held, what is not owed at all, and a surplus. The expected values are model-made, as each `why` shows.
requests:
  vento:
    certificato:
      campagna: 2017
      prodotto: frumento_tenero
      data_notifica: 2017-03-01
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      partite: [{id: "1", quantita: 500, prezzo: 20}]
    sinistri: [&vento {id: S1, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 50}]}]

examples:
  - name: Un certificato che non è M6 si calcola, ma non si paga senza verifica
    question: liquidazione
    why: Il vento è sul certificato, e 50 meno 20 fa 3.000 euro; l'art. 1 però offre solo le sei avversità insieme.
    based_on: vento
    request: {certificato: {avversita: [grandine, vento_forte]}}
    expect: {indennizzo: 3000, liquidabile: false, rilievi: [{clause: pacchetto_m6}]}

  - name: Un prodotto già colpito alla notifica ferma il pagamento
    question: liquidazione
    why: La grandine di febbraio è anterischio, e per l'art. 16 il certificato non andava emesso. Il vento vale 50 meno 20.
    based_on: vento
    request:
      sinistri: [*vento, {id: S2, avversita: grandine, data: 2017-02-20, danni: [{partita: "1", quantita_persa: 10}]}]
    expect: {indennizzo: 3000, liquidabile: false, rilievi: [{clause: gia_colpito}]}

  - name: Un evento che il perito nega non ha colpito il prodotto
    question: liquidazione
    why: A febbraio non è gelato, quindi nulla vietava l'emissione.
    based_on: vento
    request:
      sinistri:
        - *vento
        - {id: S2, avversita: gelo_brina, data: 2017-02-20, evento_confermato: false, danni: [{partita: "1", quantita_persa: 0}]}
    expect: {indennizzo: 3000, liquidabile: true}

  - name: Un vento debole prima della notifica non impedisce l'emissione
    question: assunzione
    why: A 40 km/h non è vento forte. Resta da segnalare che la partita può dare meno dei quintali assicurati.
    based_on: completo
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 450}]}
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-02-20, meteo: {velocita_vento: 40}}]
    expect: {ammissibile: true, rilievi: [{clause: eccesso_di_assicurazione, severity: warning}]}

  - name: Un evento e una perizia a raccolta iniziata
    question: liquidazione
    why: La raccolta non è finita e la maturazione non è indicata, quindi si paga 50 meno 20; maturazione e campioni vanno però verificati.
    based_on: vento
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2017-06-20}]}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-06-22, data_perizia: 2017-06-26, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 3000, rilievi: [{clause: evento_a_raccolta_iniziata}, {clause: campioni_da_verificare}]}

  - name: Una rete stesa su una partita che non risulta protetta
    question: liquidazione
    why: Le partite protette hanno una soglia a parte, quindi non si può assumere che questa non lo sia.
    based_on: vento
    request: {certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_stesura_rete: 2017-04-01}]}}
    expect: {errors: [{code: invalid_fact, path: /certificato/partite/0/difesa_attiva}]}

  - name: Senza il premio non c'è indennizzo
    question: liquidazione
    why: L'art. 7 lega l'indennizzo al pagamento del premio.
    based_on: vento
    request: {certificato: {premio_pagato: false}}
    expect: {indennizzo: 0}

  - name: Il vento in golena è pagato
    question: liquidazione
    why: L'art. 11 esclude in golena la sola alluvione; 50 meno 20 fa 3.000 euro.
    based_on: vento
    request:
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 50, causa: golena}]}]
    expect: {indennizzo: 3000, liquidabile: true, rilievi: [{clause: golena_senza_alluvione, severity: warning}]}

  - name: I campioni devono arrivare al 3%
    question: liquidazione
    why: La prima partita ne lascia il 2,9% e perde l'indennizzo; la seconda il 3%, e riceve 50 meno 20.
    based_on: vento
    request:
      certificato:
        partite: [{id: "1", quantita: 500, prezzo: 20, quota_campioni: 2.9}, {id: "2", quantita: 500, prezzo: 20, quota_campioni: 3}]
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2017-06-05
          danni: [{partita: "1", quantita_persa: 50}, {partita: "2", quantita_persa: 50}]
    expect: {indennizzo: 3000, partite: [{id: "1", indennizzo: 0}]}

  - name: Un raccolto più abbondante non riduce il danno
    question: liquidazione
    why: Il 50% si applica ai 500 quintali assicurati; meno 20 fa 3.000 euro.
    based_on: vento
    request: &seicento_quintali
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
    expect: {indennizzo: 3000}

  - name: Nell'altra lettura l'eccedenza assorbe la perdita
    question: liquidazione
    why: Dei 600 quintali ne restano 300, quindi ai 500 assicurati ne mancano 200, il 40%; meno 20 fa 2.000 euro.
    readings: {eccedenza_di_produzione: compensa}
    based_on: vento
    request: *seicento_quintali
    expect: {indennizzo: 2000}

  - name: Eccedenza e perdita non assicurata, nell'altra lettura
    question: liquidazione
    why: >
      La neve toglie 60 quintali, e ne restano 440 risarcibili. Il vento ne toglie 300, e in campo ne restano 240; ne mancano
      200. Meno la franchigia di 88 (il 20% di 440) sono 112 quintali, cioè 2.240 euro.
    readings: {eccedenza_di_produzione: compensa}
    based_on: vento
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
      sinistri: [*vento, {id: S2, avversita: eccesso_neve, data: 2017-03-20, danni: [{partita: "1", quantita_persa: 10}]}]
    expect: {indennizzo: 2240}
