# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Anticipo fino al valore reale
    question: liquidazione
    why: >
      L'indennizzo è 70.000 meno 5.000. Subito si pagano 50.000, il valore reale, meno 5.000; gli altri 20.000 attendono
      la ricostruzione.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 50000}
      sinistri:
        - id: S1
          avversita: eccesso_neve
          data: 2024-12-10
          danni: [{partita: "1", voci: [{componente: struttura, costo: 70000}]}]
    expect: {indennizzo: 65000, sinistri: [{anticipo: 45000, saldo: 20000}]}

  - name: Anticipo allo stato d'uso
    question: liquidazione
    why: La serra vale la metà del nuovo, quindi si anticipano 35.000 meno 3.500; il saldo porta a 65.000.
    readings: {misura_dell_anticipo: stato_d_uso}
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 50000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: struttura, costo: 70000}]}]
    expect: {indennizzo: 65000, sinistri: [{anticipo: 31500, saldo: 33500}]}

  - name: Struttura ricostruita l'ultimo giorno
    question: liquidazione
    why: >
      I 12 mesi finiscono il 2 settembre 2025: si pagano 20.000 meno 1.000 di residui, meno 1.900.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-09-02
          danni:
            - {partita: "1", data_ricostruzione: 2025-09-02, voci: [{componente: struttura, costo: 20000, recupero: 1000}]}
    expect: {indennizzo: 17100}

  - name: Struttura ricostruita in ritardo
    question: liquidazione
    why: >
      Un giorno dopo il termine si paga lo stato d'uso: 80% di 20.000, meno 1.000 di residui, meno 1.500.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-09-02
          danni:
            - {partita: "1", data_ricostruzione: 2025-09-03, voci: [{componente: struttura, costo: 20000, recupero: 1000}]}
    expect: {indennizzo: 13500, sinistri: [{saldo: 0}]}

  - name: Anticipo su un ombraio
    question: liquidazione
    why: L'indennizzo è 30.000 meno il 20%. La struttura vale 20.000, quindi subito si pagano 20.000 meno 4.000.
    based_on: ombraio
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: B, valore_reale_strutture: 20000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: struttura, costo: 30000}]}]
    expect: {indennizzo: 24000, sinistri: [{anticipo: 16000, saldo: 8000}]}

  - name: Supplemento di una rete recente
    question: liquidazione
    why: >
      Allo stato d'uso il danno è l'80% di 15.000: subito 12.000 meno 1.200. Con il supplemento sono 15.000 meno 1.500.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 15000}]}]
    expect: {indennizzo: 13500, sinistri: [{anticipo: 10800, saldo: 2700}]}

  - name: Rete recente non ricostruita
    question: liquidazione
    why: Senza ricostruzione il supplemento non spetta, e restano 12.000 meno 1.200.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", ricostruito: false, voci: [{componente: pali, costo: 15000}]}]
    expect: {indennizzo: 10800, sinistri: [{saldo: 0}]}

  - name: Ritardo per forza maggiore
    question: liquidazione
    why: Il ritardo è giustificato e il supplemento resta, quindi 15.000 meno 1.500.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-09-02
          danni:
            - {partita: "1", data_ricostruzione: 2025-12-01, forza_maggiore: true, voci: [{componente: pali, costo: 15000}]}
    expect: {indennizzo: 13500}
