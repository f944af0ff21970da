# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Grandine quando inizia la garanzia
    question: liquidazione
    why: >
      Notificata il 10 febbraio, la garanzia vale dalle 12 del 12: si pagano 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-02-12T12:00
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Anterischio, con premio restituito
    question: liquidazione
    why: >
      Alle 11:59 la garanzia non è iniziata. Il danno è un quinto del valore, quindi torna un quinto del premio di 600.
    based_on: serra
    request:
      certificato: {avversita: [grandine, vento_forte], tassi: {grandine: 0.4, vento_forte: 0.2}}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-02-12T11:59
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: anterischio, storno_anterischio: 120}]}]}

  - name: Neve l'ultima sera dell'anno
    question: liquidazione
    why: Il 31 dicembre è ancora coperto, quindi 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_neve
          data: 2024-12-31T23:30
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Neve a capodanno
    question: liquidazione
    why: La garanzia è finita con il 31 dicembre.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_neve
          data: 2025-01-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Gelo
    question: liquidazione
    why: La polizza non offre il gelo.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: gelo_brina
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Rinnovo il 31 gennaio
    question: liquidazione
    why: >
      Il rinnovo è nel termine dell'art. 2, quindi la neve del 10 gennaio è coperta: 20.000 meno 2.000.
    based_on: serra
    request:
      certificato: {data_notifica: 2024-01-31, scadenza_precedente: 2023-12-31}
      sinistri:
        - id: S1
          avversita: eccesso_neve
          data: 2024-01-10
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Rinnovo il 1° febbraio
    question: liquidazione
    why: Sono passati sia il 31 gennaio sia i 30 giorni, quindi la neve del 10 gennaio precede la garanzia.
    based_on: serra
    request:
      certificato: {data_notifica: 2024-02-01, scadenza_precedente: 2023-12-31}
      sinistri:
        - id: S1
          avversita: eccesso_neve
          data: 2024-01-10
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: anterischio}]}]}

  - name: Rinnovo entro 30 giorni dalla scadenza
    question: liquidazione
    why: >
      Scaduta il 31 maggio e rinnovata il 30 giugno, la copertura comprende il 15 giugno: 20.000 meno 2.000.
    based_on: serra
    request:
      certificato: {data_notifica: 2024-06-30, scadenza_precedente: 2024-05-31}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-06-15
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Certificato non convalidato
    question: liquidazione
    why: Senza convalida l'assicurazione non ha mai avuto effetto.
    based_on: serra
    request:
      certificato: {convalida_negata: true}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Pioggia entro la tolleranza
    question: liquidazione
    why: 72 mm sono gli 80 richiesti meno il 10%, quindi si pagano 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2024-07-01
          meteo: {pioggia_10_giorni: 72}
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Pioggia insufficiente
    question: liquidazione
    why: Le misure restano sotto 72, 72 e 27 mm.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2024-07-01
          meteo: {pioggia_10_giorni: 71, pioggia_72_ore: 60, pioggia_nubifragio: 26}
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Pioggia senza dati meteo
    question: liquidazione
    why: La mancanza di dati non impedisce di liquidare 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Vento che non ha colpito altri beni
    question: liquidazione
    why: Il perito non conferma l'evento.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2024-07-01
          evento_confermato: false
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}
