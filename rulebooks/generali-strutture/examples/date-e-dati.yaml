# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Termini che scadono in un giorno festivo
    question: scadenze
    why: >
      I 10 giorni dall'8 febbraio finiscono domenica 18. I 12 mesi finiscono a Ferragosto del 2025. I 30 giorni dal 25
      novembre finiscono a Natale, e anche il 26 è festa.
    based_on: serra
    request:
      certificato: {data_notifica: 2024-02-08}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-08-15
          danni: [{partita: "1", data_ricostruzione: 2024-11-25}]
    expect:
      termine_trasmissione: "2024-02-19"
      sinistri: [{termine_ricostruzione: "2025-08-16", saldi: [{termine_saldo: "2024-12-27"}]}]

  - name: Termini festivi senza proroga
    question: scadenze
    why: Con l'altra lettura i termini restano a domenica 18 febbraio e a Ferragosto.
    readings: {termini_festivi: non_prorogati}
    based_on: serra
    request:
      certificato: {data_notifica: 2024-02-08}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-08-15
          danni: [{partita: "1"}]
    expect: {termine_trasmissione: "2024-02-18", sinistri: [{termine_ricostruzione: "2025-08-15"}]}

  - name: Ricostruzione finita il giorno dopo Ferragosto
    question: liquidazione
    why: >
      Il termine è prorogato al 16 agosto, quindi la struttura si paga a nuovo: 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-08-15
          danni: [{partita: "1", data_ricostruzione: 2025-08-16, voci: [{componente: struttura, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Rinnovo di gennaio e danno dell'autunno prima
    question: liquidazione
    why: La copertura scaduta a giugno riprende con l'anno nuovo, non per i mesi passati.
    based_on: serra
    request:
      certificato: {data_notifica: 2024-01-20, scadenza_precedente: 2023-06-30}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2023-10-05
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0}

  - name: Rinnovo senza la scadenza precedente
    question: assunzione
    why: Senza quella data non si sa se la garanzia prosegua.
    based_on: proposta
    request:
      certificato: {avversita_precedenti: [grandine]}
    expect: {errors: [{code: invalid_fact, path: /certificato/scadenza_precedente}]}

  - name: Ricostruzione dichiarata in tempo, ma datata dopo il termine
    question: liquidazione
    why: Il termine era il 2 settembre 2025, e i dati si contraddicono.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-09-02
          danni: [{partita: "1", ricostruito: true, data_ricostruzione: 2025-12-01, voci: [{componente: struttura, costo: 20000}]}]
    expect: {errors: [{code: invalid_fact, path: /sinistri/0/danni/0/data_ricostruzione}]}

  - name: Liquidazione datata prima del sinistro
    question: scadenze
    why: Un atto di giugno non può liquidare un danno di luglio.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-06-02
          danni: [{partita: "1"}]
    expect: {errors: [{code: invalid_fact, path: /sinistri/0/data_liquidazione}]}

  - name: Film dichiarato nuovo, ma posato tre anni prima
    question: liquidazione
    why: Posato a marzo del 2021, a luglio del 2024 è al quarto anno.
    based_on: tunnel
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: film, costo: 9000, strati: 2, anni_garanzia: 4, anno: 1, data_posa: 2021-03-01}]}]
    expect: {errors: [{code: invalid_fact, path: /sinistri/0/danni/0/voci/0/anno}]}

  - name: Attrezzatura di cui è noto solo il valore reale
    question: liquidazione
    why: >
      Una riparazione di 8.000 su un bene che ne vale 6.000 può essere parziale o totale: serve il valore di rimpiazzo.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: attrezzatura, costo: 8000, valore_reale_attrezzatura: 6000}]}]
    expect: {errors: [{code: missing_fact, path: /sinistri/0/danni/0/voci/0/valore_rimpiazzo}]}

  - name: Pioggia sufficiente, ma evento negato dal perito
    question: liquidazione
    why: Le misure da sole non bastano, se il perito non riconosce l'evento.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2024-07-01
          evento_confermato: false
          meteo: {pioggia_10_giorni: 100}
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0}

  - name: Tromba d'aria su una serra non chiusa, con l'altra lettura
    question: liquidazione
    why: La tromba d'aria segue il vento forte, quindi nulla è dovuto.
    readings: {esclusioni_per_vento: tutti_i_venti}
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: tromba_d_aria
          data: 2024-07-01
          danni: [{partita: "1", lavori: non_ultimata, voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0}

  - name: Tetto dell'anticipo sulle sole strutture
    question: liquidazione
    why: >
      Di 80.000 indennizzabili le strutture sono 35/95, meno dei 40.000 di valore reale: si paga subito tutto, meno 5.000.
    readings: {ambito_dell_anticipo: solo_le_strutture}
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 40000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 60000}, {componente: struttura, costo: 35000}]}]
    expect: {indennizzo: 75000, sinistri: [{anticipo: 75000, saldo: 0}]}
