# The expected values are model-made, worked out from the contract as each `why` shows.
requests:
  mele:
    certificato:
      campagna: 2021
      regione: veneto
      prodotto: mele
      data_notifica: 2021-03-01
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      soglia: 20
      franchigia_grandine: 15
      franchigia_vento: 15
      franchigia_altre: 30
      partite: [{id: "1", quantita: 400, prezzo: 50}]

examples:
  - name: Grandine con danno di qualità
    question: liquidazione
    why: La partita vale 20.000 euro. 30 punti di quantità e 10 di qualità fanno 40; tolta la franchigia di 15 resta il 25%, cioè 5.000 euro.
    based_on: mele
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 30, qualita_persa: 10}]}]
    expect: {indennizzo: 5000, partite: [{danno: 40, franchigia: 15, scoperto: 0, limite: 100}]}
    show: true

  - name: Vento forte a ridosso della raccolta, con limite e scoperto
    question: liquidazione
    why: 80 meno 15 fa il 65% di 20.000 euro. Il limite del 50% ferma l'importo a 10.000; lo scoperto del 20% ne lascia 8.000.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, data_inizio_raccolta: 2021-09-10}]}
      sinistri: [{id: S1, avversita: vento_forte, data: 2021-08-26, danni: [{partita: "1", quantita_persa: 80}]}]
    expect: {indennizzo: 8000, partite: [{scoperto: 20, limite: 50}]}
    show: true

  - name: Grandine e gelo, con la grandine prevalente
    question: liquidazione
    why: 20 di gelo e 50 di grandine fanno 70. Si toglie una sola franchigia, la più alta (30); il 40% di 20.000 euro è 8.000, sotto il limite del 70%.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2021-04-08, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 8000, partite: [{franchigia: 30, limite: 70}]}
    show: true

  - name: Meloni distrutti dalla grandine, senza data di trapianto sul certificato
    question: liquidazione
    why: 100 meno 20 fa 16.000 euro. Sulle cucurbitacee il limite è il 70%, cioè 14.000; lo scoperto del 50% ne lascia 7.000.
    based_on: mele
    request:
      certificato:
        prodotto: meloni
        franchigia_grandine: 20
        franchigia_vento: 20
        partite: [{id: "1", quantita: 400, prezzo: 50, data_semina_irregolare: true}]
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 7000, partite: [{scoperto: 50, limite: 70}]}
    show: true

  - name: Vento forte un giorno prima della finestra
    question: liquidazione
    why: Il 25 agosto precede di 16 giorni la raccolta, quindi non c'è scoperto. 45 meno 15 fa il 30% di 20.000 euro.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, data_inizio_raccolta: 2021-09-10}]}
      sinistri: [{id: S1, avversita: vento_forte, data: 2021-08-25, danni: [{partita: "1", quantita_persa: 45}]}]
    expect: {indennizzo: 6000, partite: [{scoperto: 0}]}

  - name: Entrambi gli scoperti, con il vento per un quarto del danno
    question: liquidazione
    why: >
      Sulle pere 45 di grandine e 15 di vento fanno 60; vale la franchigia del vento, 20, e restano 8.000 euro.
      Il vento è un quarto del danno, quindi il suo scoperto è il 5%: 7.600. La metà è 3.800.
    based_on: mele
    request:
      certificato:
        prodotto: pere
        franchigia_vento: 20
        partite: [{id: "1", quantita: 400, prezzo: 50, data_inizio_raccolta: 2021-08-20, data_semina_irregolare: true}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 45}]}
        - {id: S2, avversita: vento_forte, data: 2021-08-22, danni: [{partita: "1", quantita_persa: 15}]}
    expect: {indennizzo: 3800, partite: [{franchigia: 20, scoperto: 52.5}]}

  - name: Grandine prevalente con franchigia del 30%
    question: liquidazione
    why: 100 meno 30 fa 70, ma con questa franchigia il limite è il 60% di 20.000 euro.
    based_on: mele
    request:
      certificato: {franchigia_grandine: 30}
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 80}]}
        - {id: S2, avversita: vento_forte, data: 2021-07-09, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {indennizzo: 12000, partite: [{limite: 60}]}

  - name: Grandine e vento alla pari
    question: liquidazione
    why: Con 45 e 45 la grandine non prevale. 90 meno 15 fa 75, fermato al 60% di 20.000 euro.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 45}]}
        - {id: S2, avversita: vento_forte, data: 2021-07-09, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 12000, partite: [{limite: 60}]}

  - name: Limite sulla somma diminuita della franchigia
    question: liquidazione
    why: Con l'altra lettura il limite del gelo è il 50% del 70% di 20.000 euro, cioè 7.000.
    based_on: mele
    readings: {base_del_limite: somma_meno_franchigia}
    request:
      sinistri: [{id: S1, avversita: gelo_brina, data: 2021-04-08, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 7000}

  - name: Limite senza grandine sul valore risarcibile
    question: liquidazione
    why: Con l'altra lettura il limite è il 50% dei 15.000 euro ottenibili, cioè 7.500, contro i 10.500 al netto della franchigia.
    based_on: mele
    readings: {base_senza_grandine: valore_risarcibile}
    request:
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, quantita_indennizzabile: 300}]}
      sinistri: [{id: S1, avversita: gelo_brina, data: 2021-04-08, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 7500}

  - name: Soglia raggiunta ma non superata
    question: liquidazione
    why: Il 40% di una di due partite uguali è il 20% del totale, che non supera la soglia del 20%.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50}, {id: "2", quantita: 400, prezzo: 50}]}
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}]
    expect: {indennizzo: 0, partite: [{id: "1", soglia_superata: false}]}

  - name: Anterischio dichiarato e tolto dal danno
    question: liquidazione
    why: La grandine è coperta dalle 12 del 4 marzo. I 10 punti di un minuto prima non si pagano; 40 meno 15 fa il 25% di 20.000 euro.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-03-04T11:59, danni: [{partita: "1", quantita_persa: 10, qualita_persa: 5}]}
        - {id: S2, avversita: grandine, data: 2021-03-04T12:00, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 5000}

  - name: Evento prima della fase richiesta dalle condizioni speciali
    question: liquidazione
    why: Il perito data la fase al 20 aprile, quindi il gelo dell'8 è anterischio.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, data_fase_richiesta: 2021-04-20}]}
      sinistri: [{id: S1, avversita: gelo_brina, data: 2021-04-08, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 0}

  - name: Anterischio non dichiarato
    question: liquidazione
    why: Non si paga nulla, neppure la grandine caduta in garanzia.
    based_on: mele
    request:
      certificato: {anterischio_non_dichiarato: true}
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 0}

  - name: Certificato non convalidato
    question: liquidazione
    why: Il certificato non ha mai avuto effetto.
    based_on: mele
    request:
      certificato: {convalida_negata: true}
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 0}

  - name: Deduzioni del perito
    question: liquidazione
    why: >
      Sono ottenibili 300 quintali, cioè 15.000 euro. Il colpo di sole non è assicurato (10), la pioggia non è confermata (5)
      e 5 punti sono di pratiche errate: restano 12.000 euro. I 40 punti di grandine diventano 50; il 35% fa 4.200.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, quantita_indennizzabile: 300}]}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2021-07-20, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2021-05-20, evento_confermato: false, danni: [{partita: "1", quantita_persa: 5}]}
        - {id: S3, avversita: siccita, data: 2021-08-01, danni: [{partita: "1", quantita_persa: 5, causa: pratiche_errate}]}
        - {id: S4, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 32, qualita_persa: 8}]}
    expect: {indennizzo: 4200, partite: [{valore_risarcibile: 12000, danno: 50}]}

  - name: Perdite non assicurate soltanto non pagate
    question: liquidazione
    why: Con l'altra lettura il valore resta 20.000 euro e la grandine 40; il 25% fa 5.000.
    based_on: mele
    readings: {perdite_non_assicurate: solo_non_pagate}
    request:
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2021-07-20, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 5000}

  - name: Dopo la scadenza e dopo la raccolta
    question: liquidazione
    why: Alle 12 del 20 novembre la polizza è scaduta; la seconda partita, poi, era già raccolta e il suo valore non cambia.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50}, {id: "2", quantita: 400, prezzo: 50, data_fine_raccolta: 2021-10-15}]
      sinistri:
        - id: S1
          avversita: grandine
          data: 2021-11-20T12:00
          danni: [{partita: "1", quantita_persa: 50}, {partita: "2", quantita_persa: 50}]
    expect: {indennizzo: 0, partite: [{id: "1", valore_risarcibile: 10000}, {id: "2", valore_risarcibile: 20000}]}

  - name: Grandine del 10 maggio su due partite sotto rete
    question: liquidazione
    why: Sulla prima la rete è stesa dal 9 e la garanzia è finita. Sulla seconda dura tutto il 10; 60 meno 15 fa il 45% di 20.000 euro.
    based_on: mele
    request:
      certificato:
        partite:
          - {id: "1", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine, data_stesura_rete: 2021-05-09}
          - {id: "2", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine, data_stesura_rete: 2021-05-25}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2021-05-10T23:00
          danni: [{partita: "1", quantita_persa: 60}, {partita: "2", quantita_persa: 60}]
    expect: {indennizzo: 9000, partite: [{id: "1", indennizzo: 0}]}

  - name: Qualità dell'uva al Nord, il 30 giugno
    question: liquidazione
    why: Al Nord la qualità conta dal 1° luglio. Restano 30 punti; meno 10 fa il 20% di 20.000 euro.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, franchigia_grandine: 10}
      sinistri: [{id: S1, avversita: grandine, data: 2021-06-30, danni: [{partita: "1", quantita_persa: 30, qualita_persa: 12}]}]
    expect: {indennizzo: 4000}

  - name: Qualità dell'uva al Centro, il 20 giugno
    question: liquidazione
    why: Al Centro la qualità conta dal 20 giugno. 42 meno 10 fa il 32% di 20.000 euro.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, regione: toscana, franchigia_grandine: 10}
      sinistri: [{id: S1, avversita: grandine, data: 2021-06-20, danni: [{partita: "1", quantita_persa: 30, qualita_persa: 12}]}]
    expect: {indennizzo: 6400}

  - name: Più assicuratori, in proporzione
    question: liquidazione
    why: Il danno è 10.000 euro. Ai 7.000 della Società se ne sommano 7.000 di altri; la sua quota è la metà del danno.
    based_on: mele
    request: &concorso
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, indennizzo_altri_assicuratori: 7000}]}
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 5000}

  - name: Più assicuratori, per differenza
    question: liquidazione
    why: Con l'altra lettura, di 10.000 euro di danno ne restano 3.000 dopo i 7.000 degli altri.
    based_on: mele
    readings: {concorso_di_assicuratori: per_differenza}
    request: *concorso
    expect: {indennizzo: 3000}

  - name: La franchigia del gelo non si presume
    question: liquidazione
    why: La polizza collettiva non la fissa; se il certificato non la dà, la liquidazione si ferma.
    based_on: mele
    request:
      certificato: {franchigia_altre: null}
      sinistri: [{id: S1, avversita: gelo_brina, data: 2021-04-08, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {errors: [{code: missing_fact, path: /certificato/franchigia_altre}]}

  - name: Perdite oltre l'intero prodotto
    question: liquidazione
    why: 60 e 50 punti fanno più di 100.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 60}]}
        - {id: S2, avversita: grandine, data: 2021-07-09, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {errors: [{code: invalid_fact, path: /certificato/partite/0}]}

  - name: Quantità e qualità oltre l'intero prodotto
    question: liquidazione
    why: 90 punti di quantità e 20 di qualità fanno più di 100.
    based_on: mele
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 90, qualita_persa: 20}]}]
    expect: {errors: [{code: invalid_fact, path: /certificato/partite/0}]}

  - name: Danno presso altri oltre il valore assicurato con loro
    question: liquidazione
    why: 2.000 euro di danno non stanno in 1.000 di valore.
    based_on: mele
    request:
      certificato: {valore_altri_assicuratori: 1000, danno_altri_assicuratori: 2000}
      sinistri: []
    expect: {errors: [{code: invalid_fact, path: /certificato/danno_altri_assicuratori}]}
