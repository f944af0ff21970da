# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Ombraio di classe B
    question: liquidazione
    why: >
      Il telo con 4 anni di garanzia perde il 50% al terzo anno: 4.000. Lo sgombero si ferma a 800; il 20% di 4.800 è
      sotto il minimo di 1.000.
    based_on: ombraio
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: telo, costo: 8000, anni_garanzia: 4, anno: 3}, {componente: sgombero, costo: 2000}]}
    expect: {indennizzo: 3800}

  - name: Uno scoperto per ogni classe di ombrai
    question: liquidazione
    why: >
      Classe A: 3.000 + 3.000 meno 600. Classe B: 50.000 meno il massimo di 7.000. In tutto 5.400 + 43.000.
    based_on: ombraio
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
          - {id: "2", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
          - {id: "3", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: B}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: struttura, costo: 3000}]}
            - {partita: "2", voci: [{componente: struttura, costo: 3000}]}
            - {partita: "3", voci: [{componente: struttura, costo: 50000}]}
    expect: {indennizzo: 48400}

  - name: Rete all'ottavo anno, con degrado e scoperto
    question: liquidazione
    why: >
      Gli anni di degrado sono 3: la rete chiara perde il 45% e i pali il 9%. 5.500 + 9.100 fa 14.600, meno 1.460.
    based_on: rete_vecchia
    request:
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: rete_chiara, costo: 10000}, {componente: pali, costo: 10000}]}]
    expect: {indennizzo: 13140}
    show: true

  - name: Degrado massimo e sgombero di una rete
    question: liquidazione
    why: >
      Al quindicesimo anno la rete scura perderebbe tutto, ma ne resta il 20%: 4.000. Le placchette perdono il 50%:
      1.000. Lo sgombero si ferma a 500; 5.500 meno il minimo di 1.000.
    based_on: rete_vecchia
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 15}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: rete_scura, costo: 20000}, {componente: placchette_elastici, costo: 2000}, {componente: sgombero, costo: 900}]}
    expect: {indennizzo: 4500}

  - name: Degrado stimato oltre il minimo
    question: liquidazione
    why: Il 30% del perito supera il 9% della tabella, quindi restano 7.000, meno 1.000.
    based_on: rete_vecchia
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: altro, costo: 10000, degrado_stimato: 30}]}]
    expect: {indennizzo: 6000}

  - name: Rete vecchia sottoassicurata
    question: liquidazione
    why: >
      La somma aumentata del 10% è 44.000 su un valore reale di 80.000, cioè il 55%. Di 9.100 restano 5.005, meno 1.000.
    based_on: rete_vecchia
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 40000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 8}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 10000}]}]
    expect: {indennizzo: 4005}

  - name: Mezzo supplemento
    question: liquidazione
    why: >
      La somma copre metà della differenza tra 80.000 e 100.000: a 8.000 si aggiunge metà di 2.000, e si tolgono 1.000.
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 90000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 5}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 10000}]}]
    expect: {indennizzo: 8000}

  - name: Supplemento con un altro assicuratore
    question: liquidazione
    why: Con gli altri 10.000 la somma raggiunge il valore a nuovo, quindi 10.000 meno 1.000.
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 90000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 5, somma_altri_assicuratori: 10000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 10000}]}]
    expect: {indennizzo: 9000}

  - name: Uno scoperto per ogni partita di reti
    question: liquidazione
    why: Sulla prima 3.000 meno il minimo di 1.000; sulla seconda 30.000 meno il massimo di 2.000.
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1.1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 2}
          - {id: "11", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 2}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1.1", voci: [{componente: pali, costo: 3000}]}
            - {partita: "11", voci: [{componente: pali, costo: 30000}]}
    expect: {indennizzo: 30000}

  - name: Rete lacerata, con poco altro danno
    question: liquidazione
    why: >
      I 1.000 euro dei pali non superano il minimo: la lacerazione è esclusa e lo scoperto assorbe il resto.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: rete_scura, costo: 9000, lacerazione: true}, {componente: pali, costo: 1000}]}
    expect: {indennizzo: 0, sinistri: [{danni: [{danno_diretto: 1000}]}]}

  - name: Rete lacerata, con danno ai pali
    question: liquidazione
    why: I 2.000 euro dei pali superano il minimo, quindi si pagano 11.000 meno 1.100.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: rete_scura, costo: 9000, lacerazione: true}, {componente: pali, costo: 2000}]}
    expect: {indennizzo: 9900}

  - name: Voce estranea alla struttura
    question: liquidazione
    why: Un impianto antigrandine non ha vetri.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {errors: [{code: invalid_fact, path: /sinistri/0/danni/0/voci/0/componente}]}

  - name: Danno da rischio aggravato
    question: liquidazione
    why: Lo scoperto è il 20% di 9.000, cioè 1.800.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", aggravamento: true, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 7200}

  - name: Pali troppo distanti
    question: liquidazione
    why: 14 metri superano i 13 e il perito non li esclude come causa, quindi 9.000 meno 1.800.
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 2, distanza_pali: 14}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 7200}

  - name: Pali distanti che non hanno causato il danno
    question: liquidazione
    why: Il perito li esclude come causa, quindi vale il minimo ordinario di 1.000.
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 2, distanza_pali: 14}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", aggravamento: false, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 8000}

  - name: Aggravamento solo se accertato
    question: liquidazione
    why: Il perito non indica una causa, quindi 9.000 meno 1.000.
    readings: {causa_dell_aggravamento: accertata}
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 2, distanza_pali: 14}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 8000}

  - name: Misure esattamente al limite
    question: liquidazione
    why: Nessuna misura passa il suo limite, quindi 9.000 meno 1.000.
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 2,
             distanza_pali: 13, profondita_testate: 80, quota_pali_ancorati: 40, distanza_ancoraggi: 60}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 8000}

  - name: Aggravamento e altro scoperto
    question: liquidazione
    why: Lo scoperto sale al 30% di 9.000, cioè 2.700.
    based_on: rete_recente
    request:
      certificato: {altro_scoperto: true}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", aggravamento: true, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 6300}

  - name: Scoperto elevato, fermo al massimo
    question: liquidazione
    why: Il 30% di 20.000 sarebbe 6.000, ma resta il massimo di 3.000.
    based_on: rete_recente
    request:
      certificato: {altro_scoperto: true}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", aggravamento: true, voci: [{componente: pali, costo: 20000}]}]
    expect: {indennizzo: 17000}

  - name: Scoperto elevato senza massimo
    question: liquidazione
    why: Da 20.000 si tolgono tutti i 6.000.
    readings: {massimo_dello_scoperto_elevato: cade}
    based_on: rete_recente
    request:
      certificato: {altro_scoperto: true}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", aggravamento: true, voci: [{componente: pali, costo: 20000}]}]
    expect: {indennizzo: 14000}

  - name: Concorso con lo scoperto ordinario
    question: liquidazione
    why: Basta lo scoperto ordinario per salire al 30%, quindi 9.000 meno 2.700.
    readings: {concorso_di_scoperti: anche_l_ordinario}
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", aggravamento: true, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 6300}

  - name: Altro scoperto senza aggravamento
    question: liquidazione
    why: Si tolgono i 1.000 ordinari; l'altro scoperto manca dal calcolo, quindi il pagamento è sospeso.
    based_on: rete_recente
    request:
      certificato: {altro_scoperto: true}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 8000, liquidabile: false, rilievi: [{clause: altro_scoperto_non_calcolato}]}
