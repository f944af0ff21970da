# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Più prodotto di quello assicurato
    question: liquidazione
    why: >
      Di 600 quintali ottenibili la grandine ne distrugge la metà e ne lascia 300. Ai 500 assicurati ne mancano 200,
      cioè il 40%. La tabella H dà 20 di franchigia; il 20% di 10.000 euro è 2.000.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-01T16:00, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 2000, partite: [{danno: 40, franchigia: 20}]}
    show: true

  - name: L'eccedenza assorbe la quantità, non la qualità
    question: liquidazione
    why: >
      Restano 650 quintali su 500 assicurati, quindi non c'è danno di quantità e il gelo non concorre. La classe d
      vale il 70% dell'intero residuo, senza franchigia.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 1000}]}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-10T05:00, danni: [{partita: "1", quantita_persa: 15}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 20, classi: {d: 100}}]}
    expect: {indennizzo: 7000, partite: [{danno: 70, franchigia: 0}]}

  - name: Eccedenza e perdita non assicurata
    question: liquidazione
    why: >
      Il gelo non assicurato toglie 60 quintali, tutti dall'eccedenza di 100. Dei 240 persi per grandine ne contano
      200, il 40% di 500; meno 20 di franchigia, 2.000 euro.
    based_on: mele
    request:
      certificato: {avversita: [grandine], partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-10T05:00, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2000, partite: [{valore_risarcibile: 10000, danno: 40}]}

  - name: Eccedenza e perdita non assicurata, nell'altra lettura
    question: liquidazione
    why: >
      La produzione indennizzabile è 500 meno 60, cioè 440 quintali per 8.800 euro. Ne restano 300 e ne mancano 140,
      il 31,8%. Da 2.800 euro la franchigia del 29% ne toglie 2.552.
    based_on: mele
    request:
      certificato: {avversita: [grandine], partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-10T05:00, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 40}]}
    readings: {ordine_dell_eccedenza: prima_il_danno_coperto}
    expect: {indennizzo: 248, partite: [{valore_risarcibile: 8800, franchigia: 29}]}

  - name: Perdita non assicurata oltre l'eccedenza
    question: liquidazione
    why: >
      Il gelo lascia 420 quintali, che valgono 8.400 euro. La grandine ne toglie 210, la metà; meno 10 di franchigia,
      il 40% di 8.400.
    based_on: mele
    request:
      certificato: {avversita: [grandine], partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-10T05:00, danni: [{partita: "1", quantita_persa: 30}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 35}]}
    expect: {indennizzo: 3360}

  - name: Eccedenza e anterischio
    question: liquidazione
    why: >
      I 60 quintali persi in carenza lasciano 40 di eccedenza. Dei 240 persi in garanzia ne contano 200; 40 meno 20.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-03-02T10:00, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2000}

  - name: Eccedenza e anterischio, nell'altra lettura
    question: liquidazione
    why: >
      Mancano 200 quintali, 40 punti, da cui si tolgono i 12 dell'anterischio. Il danno di 28 resta sotto la
      franchigia.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-03-02T10:00, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 40}]}
    readings: {ordine_dell_eccedenza: prima_il_danno_coperto}
    expect: {indennizzo: 0, partite: [{danno: 28}]}

  - name: Impianto giovane che dà più della produzione convenzionale
    question: liquidazione
    why: >
      In garanzia c'è il 50% di 800 quintali, 8.000 euro. Di 500 ottenibili ne restano 200, e a 400 ne manca la metà;
      50 meno 10.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, eta_impianto: 3, piena_produzione: 800, quantita_indennizzabile: 500}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 3200}

  - name: Perdite oltre il totale, con eccedenza
    question: liquidazione
    why: >
      Nemmeno con l'eccedenza si può perdere più dell'intero prodotto.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 1000}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 41}]}
    expect: {errors: [{code: invalid_fact}]}
