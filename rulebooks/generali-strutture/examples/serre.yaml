# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Vetri rotti dalla grandine, con scoperto
    question: liquidazione
    why: I vetri si pagano a nuovo, 20.000 euro; lo scoperto del 10% ne toglie 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000, sinistri: [{importo_scoperto: 2000, anticipo: 18000, saldo: 0}]}
    show: true

  - name: Un solo minimo per tutte le serre
    question: liquidazione
    why: Il danno delle serre è 2.000 + 2.000; il 10% sarebbe 400, quindi vale il minimo di 500, una volta sola.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
          - {id: "2", tipo: serra_s2, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: vetro, costo: 2000}]}
            - {partita: "2", voci: [{componente: vetro, costo: 2000}]}
    expect: {indennizzo: 3500}

  - name: Ogni sinistro ha il suo scoperto
    question: liquidazione
    why: Il primo danno, 400, resta sotto il minimo. Sul secondo, 80.000, lo scoperto si ferma al massimo di 5.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 400}]}]
        - id: S2
          avversita: grandine
          data: 2024-08-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 80000}]}]
    expect: {indennizzo: 75000, sinistri: [{id: S1, indennizzo: 0}, {id: S2, indennizzo: 75000}]}

  - name: Serra sottoassicurata, con spese di sgombero
    question: liquidazione
    why: >
      Lo sgombero si ferma al 20% di 20.000, cioè 4.000. La somma aumentata del 20% è 120.000 su un valore di 150.000:
      di 24.000 restano 19.200, e 17.280 dopo lo scoperto.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 150000, valore_reale: 80000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}, {componente: sgombero, costo: 5000}]}]
    expect: {indennizzo: 17280, sinistri: [{danni: [{sgombero_ammesso: 4000, proporzione: 80}]}]}
    show: true

  - name: Sottoassicurazione pari alla tolleranza
    question: liquidazione
    why: 120.000 non supera la somma aumentata del 20%, quindi si pagano 20.000 meno 2.000.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 120000, valore_reale: 80000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Sgombero limitato sul danno dopo lo scoperto
    question: liquidazione
    why: 20.000 meno 2.000 fa 18.000, e il suo 20% è 3.600. Su 23.600 lo scoperto è 2.360.
    readings: {base_dello_sgombero: dopo_lo_scoperto}
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}, {componente: sgombero, costo: 5000}]}]
    expect: {indennizzo: 21240}

  - name: Serra distrutta, con limite di indennizzo
    question: liquidazione
    why: >
      Il danno è 95.000, ma il limite è il doppio del valore reale di 40.000. Da 80.000 si toglie lo scoperto massimo di
      5.000. L'anticipo si ferma al valore reale: 40.000 meno 4.000.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 40000}
      sinistri:
        - id: S1
          avversita: tromba_d_aria
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 60000}, {componente: struttura, costo: 35000}]}]
    expect: {indennizzo: 75000, sinistri: [{anticipo: 36000, saldo: 39000, danni: [{limite: 80000}]}]}
    show: true

  - name: Film degradato e sgombero senza limite
    question: liquidazione
    why: >
      Il film doppio con 4 anni di garanzia perde il 40% al quarto anno: 6.000. Sulle S3 lo sgombero di 4.000 è intero;
      10.000 meno il 10%.
    based_on: tunnel
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: film, costo: 10000, strati: 2, anni_garanzia: 4, anno: 4}, {componente: sgombero, costo: 4000}]}
    expect: {indennizzo: 9000}

  - name: Film più vecchio della tabella
    question: liquidazione
    why: >
      Dopo il quinto anno resta il 95%: di 40.000 rimangono 2.000, meno il minimo di 500.
    based_on: tunnel
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s3_2, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: film, costo: 40000, strati: 1, anni_garanzia: 3, anno: 8}]}]
    expect: {indennizzo: 1500}

  - name: Film posato in ritardo
    question: liquidazione
    why: >
      Comprato il 10 ottobre 2021, invecchia dal 10 aprile 2022 e non dalla posa di settembre. Il 1° luglio 2024 è al
      terzo anno: 20% di degrado, 8.000 meno 800.
    based_on: tunnel
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: film, costo: 10000, strati: 2, anni_garanzia: 4, data_acquisto: 2021-10-10, data_posa: 2022-09-01}]}
    expect: {indennizzo: 7200}

  - name: Film posato in tempo
    question: liquidazione
    why: >
      Posato il 1° settembre 2022, il 1° luglio 2024 è al secondo anno: 10% di degrado, 9.000 meno 900.
    based_on: tunnel
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: film, costo: 10000, strati: 2, anni_garanzia: 4, data_acquisto: 2022-06-10, data_posa: 2022-09-01}]}
    expect: {indennizzo: 8100}

  - name: Posa dopo il sinistro
    question: liquidazione
    why: Un film posato in agosto non può essere stato colpito in luglio.
    based_on: tunnel
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: film, costo: 10000, strati: 2, anni_garanzia: 4, data_acquisto: 2024-06-10, data_posa: 2024-08-01}]}
    expect: {errors: [{code: invalid_fact, path: /sinistri/0/danni/0/voci/0/data_posa}]}

  - name: Film che la tabella non prevede
    question: liquidazione
    why: Non c'è una riga per il film doppio con 2 anni di garanzia, quindi serve la stima del perito.
    based_on: tunnel
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: film, costo: 10000, strati: 2, anni_garanzia: 2, anno: 1}]}]
    expect: {errors: [{code: missing_fact, path: /sinistri/0/danni/0/voci/0/degrado_stimato}]}

  - name: Lastre di policarbonato
    question: liquidazione
    why: Con il 25% di degrado stimato dal perito restano 7.500, meno 750.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s2, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: lastre, costo: 10000, degrado_stimato: 25}]}]
    expect: {indennizzo: 6750}

  - name: Attrezzatura distrutta
    question: liquidazione
    why: >
      Riparare costa più del rimpiazzo, quindi il sinistro è totale: 8.000 meno 500 di recupero, meno 750.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: attrezzatura, costo: 9000, valore_rimpiazzo: 8000, recupero: 500}]}
    expect: {indennizzo: 6750}

  - name: Attrezzatura riparabile
    question: liquidazione
    why: Il sinistro è parziale; la riparazione di 5.000 si ferma al valore reale di 3.000, meno il minimo di 500.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: attrezzatura, costo: 5000, valore_rimpiazzo: 8000, valore_reale_attrezzatura: 3000}]}
    expect: {indennizzo: 2500}

  - name: Serra molto deprezzata
    question: liquidazione
    why: >
      Vale il 30% del nuovo, quindi è assicurata per 30.000 e non è sottoassicurata. Il danno di 50.000 si ferma lì,
      meno 3.000.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 30000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 50000}]}]
    expect: {indennizzo: 27000}

  - name: Serra molto deprezzata, con il danno allo stato d'uso
    question: liquidazione
    why: Di 50.000 si paga il 30%, cioè 15.000, meno 1.500.
    readings: {serra_vetusta: anche_il_danno}
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 30000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 50000}]}]
    expect: {indennizzo: 13500}

  - name: Valore reale oltre il valore a nuovo
    question: liquidazione
    why: I valori sono incoerenti e la richiesta è respinta.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 110000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {errors: [{code: invalid_fact, path: /certificato/partite/0/valore_reale}]}

  - name: Più assicuratori
    question: liquidazione
    why: Gli indennizzi sono 18.000 e 12.000 su un danno di 20.000; alla Società ne toccano 18/30.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          indennizzo_altri_assicuratori: 12000
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 12000, sinistri: [{anticipo: 12000}]}
