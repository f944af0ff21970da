# Each crop's deductibles, limits, last days and rain, on plots of 10,000 euro.
requests:
  coltura:
    certificato: {campagna: 2025, annualita: 1, prodotto: mele, data_notifica: 2025-03-01, opzione_franchigia: fissa_20,
                  avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita, colpo_di_sole,
                  ondata_di_calore, sbalzo_termico]}

examples:
  - name: Franchigie e limiti dell'actinidia
    question: liquidazione
    why: >
      Artt. 1.4 e 1.5. Grandine: 100 − 20 = 80, entro il limite dell'80%. Vento: 80, ridotto al 70%. Colpo di sole: 90 −
      30 = 60, ridotto al 50%. Alluvione: 60 − 40 = 20.
    based_on: coltura
    request:
      certificato:
        prodotto: actinidia
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 100}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-01, danni: [{partita: "2", quantita_persa: 100}]}
        - {id: S3, avversita: colpo_di_sole, data: 2025-07-01, danni: [{partita: "3", quantita_persa: 90}]}
        - {id: S4, avversita: alluvione, data: 2025-07-01, danni: [{partita: "4", quantita_persa: 60}]}
    expect:
      partite:
        - {id: "1", franchigia: 20, limite: 80, indennizzo: 8000}
        - {id: "2", limite: 70, indennizzo: 7000}
        - {id: "3", franchigia: 30, limite: 50, indennizzo: 5000}
        - {id: "4", franchigia: 40, indennizzo: 2000}

  - name: Franchigie e limiti dell'uva da tavola
    question: liquidazione
    why: >
      Artt. 3.4 e 3.5. Grandine: 100 − 20 = 80, entro il limite dell'80%. Vento: 80, ridotto al 70%. Colpo di sole: 90 −
      30 = 60, ridotto al 50%. Alluvione: 60 − 40 = 20.
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_tavola
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 100}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-01, danni: [{partita: "2", quantita_persa: 100}]}
        - {id: S3, avversita: colpo_di_sole, data: 2025-07-01, danni: [{partita: "3", quantita_persa: 90}]}
        - {id: S4, avversita: alluvione, data: 2025-07-01, danni: [{partita: "4", quantita_persa: 60}]}
    expect:
      partite:
        - {id: "1", franchigia: 20, limite: 80, indennizzo: 8000}
        - {id: "2", limite: 70, indennizzo: 7000}
        - {id: "3", franchigia: 30, limite: 50, indennizzo: 5000}
        - {id: "4", franchigia: 40, indennizzo: 2000}

  - name: Franchigie e limiti delle olive da olio
    question: liquidazione
    why: >
      Artt. 5.4 e 5.5. Grandine: 100 − 20 = 80, entro il limite dell'80%. Vento: 80, ridotto al 70%. Colpo di sole: 90 −
      30 = 60, ridotto al 50%. Alluvione: 60 − 40 = 20.
    based_on: coltura
    request:
      certificato:
        prodotto: olive_da_olio
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 100}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-01, danni: [{partita: "2", quantita_persa: 100}]}
        - {id: S3, avversita: colpo_di_sole, data: 2025-07-01, danni: [{partita: "3", quantita_persa: 90}]}
        - {id: S4, avversita: alluvione, data: 2025-07-01, danni: [{partita: "4", quantita_persa: 60}]}
    expect:
      partite:
        - {id: "1", franchigia: 20, limite: 80, indennizzo: 8000}
        - {id: "2", limite: 70, indennizzo: 7000}
        - {id: "3", franchigia: 30, limite: 50, indennizzo: 5000}
        - {id: "4", franchigia: 40, indennizzo: 2000}

  - name: Franchigie e limiti delle olive da tavola
    question: liquidazione
    why: >
      Artt. 6.4 e 6.5. Grandine: 100 − 20 = 80, entro il limite dell'80%. Vento: 80, ridotto al 70%. Colpo di sole: 90 −
      30 = 60, ridotto al 50%. Alluvione: 60 − 40 = 20.
    based_on: coltura
    request:
      certificato:
        prodotto: olive_da_tavola
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 100}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-01, danni: [{partita: "2", quantita_persa: 100}]}
        - {id: S3, avversita: colpo_di_sole, data: 2025-07-01, danni: [{partita: "3", quantita_persa: 90}]}
        - {id: S4, avversita: alluvione, data: 2025-07-01, danni: [{partita: "4", quantita_persa: 60}]}
    expect:
      partite:
        - {id: "1", franchigia: 20, limite: 80, indennizzo: 8000}
        - {id: "2", limite: 70, indennizzo: 7000}
        - {id: "3", franchigia: 30, limite: 50, indennizzo: 5000}
        - {id: "4", franchigia: 40, indennizzo: 2000}

  - name: Il limite dell'uva da vino per le altre avversità
    question: liquidazione
    why: >
      90 − 30 = 60, ridotto al 50% (artt. 4.4 e 4.5).
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_vino
        opzione_franchigia: H
        franchigia_altre: 30
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 90}]}
    expect: {partite: [{id: "1", limite: 50, indennizzo: 5000}]}

  - name: L'ultimo giorno dell'actinidia
    question: liquidazione
    why: >
      La garanzia comprende il 31 ottobre, e non il 1° novembre (art. 1.1).
    based_on: coltura
    request:
      certificato:
        prodotto: actinidia
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-10-31T23:30, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: grandine, data: 2025-11-01T00:00, danni: [{partita: "2", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: L'ultimo giorno dell'uva da tavola
    question: liquidazione
    why: >
      La garanzia comprende il 31 ottobre, e non il 1° novembre (art. 3.1).
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_tavola
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-10-31T23:30, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: grandine, data: 2025-11-01T00:00, danni: [{partita: "2", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: L'ultimo giorno dell'uva da vino
    question: liquidazione
    why: >
      La garanzia comprende il 31 ottobre, e non il 1° novembre (art. 4.1).
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_vino
        opzione_franchigia: H
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-10-31T23:30, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: grandine, data: 2025-11-01T00:00, danni: [{partita: "2", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: Gli ultimi giorni delle olive da olio
    question: liquidazione
    why: >
      La garanzia comprende il 15 novembre, e per il vento il 20 ottobre; non i giorni seguenti (art. 5.1).
    based_on: coltura
    request:
      certificato:
        prodotto: olive_da_olio
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-11-15T23:30, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: grandine, data: 2025-11-16T00:00, danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: vento_forte, data: 2025-10-20T23:30, danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: vento_forte, data: 2025-10-21T00:00, danni: [{partita: "4", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}
        - {id: "3", danno: 50}
        - {id: "4", danno: 0}

  - name: Gli ultimi giorni delle olive da tavola
    question: liquidazione
    why: >
      La garanzia comprende il 15 novembre, e per il vento il 20 ottobre; non i giorni seguenti (art. 6.1).
    based_on: coltura
    request:
      certificato:
        prodotto: olive_da_tavola
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-11-15T23:30, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: grandine, data: 2025-11-16T00:00, danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: vento_forte, data: 2025-10-20T23:30, danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: vento_forte, data: 2025-10-21T00:00, danni: [{partita: "4", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}
        - {id: "3", danno: 50}
        - {id: "4", danno: 0}

  - name: L'ultimo giorno del vento sulla frutta
    question: liquidazione
    why: >
      La garanzia comprende il 15 novembre, e non il 16 (art. 2.1).
    based_on: coltura
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-11-15T23:30, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: vento_forte, data: 2025-11-16T00:00, danni: [{partita: "2", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: La pioggia al limite sull'actinidia
    question: liquidazione
    why: >
      Gli 80 mm in tre giorni dell'art. 1.3, con il 10% di tolleranza, sono 72: 71,9 non bastano.
    based_on: coltura
    request:
      certificato:
        prodotto: actinidia
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 72}, danni: [{partita: "1",
           quantita_persa: 50}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 71.9}, danni: [{partita: "2",
           quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: La pioggia al limite sulla frutta
    question: liquidazione
    why: >
      Gli 80 mm in tre giorni dell'art. 2.3, con il 10% di tolleranza, sono 72: 71,9 non bastano.
    based_on: coltura
    request:
      certificato:
        prodotto: mele
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 72}, danni: [{partita: "1",
           quantita_persa: 50}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 71.9}, danni: [{partita: "2",
           quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: La pioggia al limite sull'uva da tavola
    question: liquidazione
    why: >
      Gli 80 mm in tre giorni dell'art. 3.3, con il 10% di tolleranza, sono 72: 71,9 non bastano.
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_tavola
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 72}, danni: [{partita: "1",
           quantita_persa: 50}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 71.9}, danni: [{partita: "2",
           quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: Qualità dell'uva da tavola nel giorno dell'allegagione
    question: liquidazione
    why: >
      La qualità vale da quel giorno compreso (art. 3.1). Il residuo di 50 è tutto nella classe c, al 30%: 15 punti, e
      65 in tutto.
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_tavola
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_allegagione: 2025-07-01}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", classi: {c: 100}, quantita_persa: 50}]}
    expect: {partite: [{id: "1", danno: 65}]}

  - name: Qualità dell'uva da vino nel giorno dell'allegagione
    question: liquidazione
    why: >
      La qualità vale da quel giorno compreso (art. 4.1). Il 30% di grappoli è nella fascia C, che a inizio luglio dà il
      45% del residuo di 50: 22,5 punti.
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_vino
        opzione_franchigia: H
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_allegagione: 2025-07-01}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", grappoli_danneggiati: 30,
           quantita_persa: 50}]}
    expect: {partite: [{id: "1", danno: 72.5}]}

  - name: I confini della finestra per la pioggia
    question: liquidazione
    why: >
      Per un vitigno precoce la data è il 25 agosto: la finestra va dalle 12 del 5 agosto comprese (1; non 2) alla fine
      del 25 (3; non 4). Fuori dalla finestra la pioggia non è assicurata, e toglie metà del valore; è così anche
      all'istante in cui finisce la carenza (5).
    based_on: coltura
    request:
      certificato:
        prodotto: uva_da_vino
        opzione_franchigia: H
        franchigia_altre: 30
        partite:
          - {id: "1", quantita: 500, prezzo: 20, epoca_raccolta: precoce}
          - {id: "2", quantita: 500, prezzo: 20, epoca_raccolta: precoce}
          - {id: "3", quantita: 500, prezzo: 20, epoca_raccolta: precoce}
          - {id: "4", quantita: 500, prezzo: 20, epoca_raccolta: precoce}
          - {id: "5", quantita: 500, prezzo: 20, epoca_raccolta: precoce}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-08-05T12:00, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2025-08-05T11:30, danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: eccesso_pioggia, data: 2025-08-25T23:30, danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: eccesso_pioggia, data: 2025-08-26T00:00, danni: [{partita: "4", quantita_persa: 50}]}
        - {id: S5, avversita: eccesso_pioggia, data: 2025-03-07T12:00, danni: [{partita: "5", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", valore_risarcibile: 5000}
        - {id: "3", danno: 50}
        - {id: "4", valore_risarcibile: 5000}
        - {id: "5", valore_risarcibile: 5000}

  - name: La finestra si apre alle 12, anche se prima è anterischio
    question: liquidazione
    why: >
      Alle 12 del 5 agosto la finestra di un vitigno precoce è aperta (art. 4.3), e il danno è coperto.
    based_on: coltura
    readings: {pioggia_fuori_finestra: anterischio}
    request:
      certificato:
        prodotto: uva_da_vino
        opzione_franchigia: H
        franchigia_altre: 30
        partite:
          - {id: "1", quantita: 500, prezzo: 20, epoca_raccolta: precoce}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-08-05T12:00, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {partite: [{id: "1", danno: 50}]}
