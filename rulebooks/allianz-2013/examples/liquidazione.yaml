# The expected values are model-made, worked out from the contract as each `why` shows.
requests:
  # 500 quintals at 20 euro: every plot in these examples is worth 10,000 euro.
  polizza:
    certificato:
      assicurato: Azienda agricola di prova
      codice_fiscale: "12345670017"
      comune: Verona
      regione: veneto
      campagna: 2013
      prodotto: soia
      data_notifica: 2013-03-01
      avversita: [grandine]
      tassi: {grandine: 4}
      opzione_franchigia: base
      partite: [{id: "1", quantita: 500, prezzo: 20, dati_catastali: "Foglio 1, particella 1"}]

examples:
  - name: Grandine al 75%, come nella nota informativa
    question: liquidazione
    why: Dal danno del 75% si tolgono 10 punti di franchigia; il 65% di 5.000 euro è 3.250.
    based_on: polizza
    request:
      certificato: {partite: [{id: "1", quantita: 250, prezzo: 20}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-01T16:00, danni: [{partita: "1", quantita_persa: 75}]}]
    expect: {indennizzo: 3250}
    show: true

  - name: Franchigia triplicata
    question: liquidazione
    why: La franchigia è 3 × 10 = 30; 75 meno 30 fa 45, cioè 4.500 euro su 10.000.
    based_on: polizza
    request:
      certificato: {opzione_franchigia: tripla}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 75}]}]
    expect: {indennizzo: 4500}
    show: true

  - name: Franchigia raddoppiata sulla frutta
    question: liquidazione
    why: La franchigia è 2 × 15 = 30 e assorbe tutto il danno.
    based_on: polizza
    request:
      certificato: {prodotto: noci, opzione_franchigia: doppia}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {indennizzo: 0, partite: [{franchigia: 30}]}

  - name: Grandinate successive
    question: liquidazione
    why: 25 e 15 punti dello stesso valore iniziale fanno 40; meno 10, 3.000 euro.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 25}]}
        - {id: S2, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 15}]}
    expect: {indennizzo: 3000}

  - name: Prodotto ottenibile minore dell'assicurato
    question: liquidazione
    why: 400 quintali valgono 8.000 euro; il 40% è 3.200.
    based_on: polizza
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 400}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 3200}

  - name: Vento e grandine
    question: liquidazione
    why: >
      Il vento toglie il 20%: restano 8.000 euro, e 40 punti diventano 50. Il 40% di 8.000 è 3.200.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 3200}

  - name: Vento e grandine, senza ridurre la base
    question: liquidazione
    why: Il vento resta solo non pagato; 40 meno 10 fa 3.000 euro.
    readings: {perdite_non_assicurate: solo_non_pagate}
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 3000}

  - name: Danno da malattia
    question: liquidazione
    why: Il perito lo attribuisce a un'altra causa, quindi è escluso.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 50, causa: fitopatia}]}
    expect: {indennizzo: 0}

  - name: Anterischio
    question: liquidazione
    why: >
      La garanzia parte alle 12 del 4 marzo. I primi 20 punti non si pagano e rendono il 20% di 400 euro di premio; 30
      meno 10 fa 2.000 euro.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-03-04T11:59, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2013-03-04T12:00, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 2000, partite: [{storno_anterischio: 80}]}

  - name: Premio pagato dopo la grandinata
    question: liquidazione
    why: Pagato il 10 giugno, il premio dà garanzia dalla fine di quel giorno; resta 30 meno 10.
    based_on: polizza
    request:
      certificato: {data_pagamento_premio: 2013-06-10}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-10T18:00, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2013-06-11T00:00, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 2000}

  - name: Grandine sul prodotto maturo
    question: liquidazione
    why: La garanzia è finita con il 10 settembre.
    based_on: polizza
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_maturazione: 2013-09-10}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-09-11, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 0}

  - name: Grandine dopo la raccolta
    question: liquidazione
    why: La seconda grandinata non conta; 40 meno 10 fa 3.000 euro.
    based_on: polizza
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_fine_raccolta: 2013-09-30}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: grandine, data: 2013-10-01, danni: [{partita: "1", quantita_persa: 80}]}
    expect: {indennizzo: 3000}

  - name: Più assicuratori
    question: liquidazione
    why: Il danno è 5.000 euro, gli indennizzi 4.000 più 6.000; la Società paga 4/10 di 5.000.
    based_on: polizza
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, indennizzo_altri_assicuratori: 6000}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 2000}

  - name: Qualità su una coltura che non la prevede
    question: liquidazione
    why: Per la soia classi, defogliazione e foglie non contano; 30 meno 10.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 30,
           classi: {f: 100}, defogliazione: 80, foglie: [{numero_foglie: 5, superficie_asportata: 50}]}]}
    expect: {indennizzo: 2000}

  - name: Qualità persa per il vento
    question: liquidazione
    why: Il vento non è assicurato, e così la qualità che toglie.
    based_on: polizza
    request:
      certificato: {prodotto: mele}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2013-07-01, danni: [{partita: "1", quantita_persa: 0,
           classi: {f: 100}}]}
    expect: {indennizzo: 0}

  - name: Perdite oltre l'intero prodotto
    question: liquidazione
    why: 60 più 50 supera 100.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 60}]}
        - {id: S2, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {errors: [{code: invalid_fact, path: /certificato/partite/0}]}

  - name: Classe che la tabella non ha
    question: liquidazione
    why: La tabella delle fragole finisce alla classe d.
    based_on: polizza
    request:
      certificato: {prodotto: fragole}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 0, classi: {a: 50,
           e: 50}}]}
    expect: {errors: [{code: invalid_fact}]}

  - name: Mele senza la scelta della tabella
    question: liquidazione
    why: Le colonne A e B danno importi diversi.
    based_on: polizza
    request:
      certificato: {prodotto: mele}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 0, classi: {a: 50,
           d: 50}}]}
    expect: {errors: [{code: missing_fact, path: /certificato/tabella_qualita}]}

  - name: Franchigia di un'altra polizza
    question: liquidazione
    why: L'opzione H non esiste in questo contratto.
    based_on: polizza
    request:
      certificato: {opzione_franchigia: H}
      sinistri: [{id: S1, avversita: grandine, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 40}]}]
    expect: {errors: [{code: invalid_fact, path: /certificato/opzione_franchigia}]}

  - name: Nessun danno coperto, senza opzione di franchigia
    question: liquidazione
    why: Il gelo non è assicurato, quindi nulla è dovuto e la franchigia non serve.
    based_on: polizza
    request:
      certificato: {opzione_franchigia: null}
      sinistri: [{id: S1, avversita: gelo_brina, data: 2013-04-10, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {indennizzo: 0}
