# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Serra di legno accanto a una di metallo
    question: liquidazione
    why: La serra di legno non è assicurata e non pesa sullo scoperto. Restano 3.000 meno il minimo di 500.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             caratteristiche: [telaio_di_legno]}
          - {id: "2", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni:
            - {partita: "1", voci: [{componente: vetro, costo: 20000}]}
            - {partita: "2", voci: [{componente: vetro, costo: 3000}]}
    expect: {indennizzo: 2500, sinistri: [{danni: [{partita: "1", esito: non_assicurato}]}], rilievi: [{clause: serre_escluse}]}

  - name: Ombraio usato per esporre piante
    question: liquidazione
    why: Non serve soltanto a proteggere la produzione, quindi non è assicurato.
    based_on: ombraio
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             classe: A, caratteristiche: [esposizione]}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: struttura, costo: 20000}]}]
    expect: {indennizzo: 0}

  - name: Rete su pali di legno
    question: liquidazione
    why: Il legno esclude serre e ombrai, non le reti. Si pagano 10.000 meno 1.000.
    based_on: rete_recente
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             anno: 2, caratteristiche: [telaio_di_legno]}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 10000}]}]
    expect: {indennizzo: 9000, liquidabile: true}

  - name: Danno a una serra con ancore troppo corte
    question: liquidazione
    why: L'ancoraggio è un requisito e non un'esclusione, quindi 20.000 meno 2.000 restano sospesi.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             ancoraggio: ancore_a_elica, profondita_ancoraggio: 45}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000, liquidabile: false, rilievi: [{clause: misure_delle_ancore}]}

  - name: Altro ancoraggio in una serra conforme alle norme
    question: liquidazione
    why: La conformità alle norme vale in luogo dei requisiti, e si pagano 20.000 meno 2.000.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             ancoraggio: altro, conforme_alle_norme: true}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000, liquidabile: true, rilievi: []}

  - name: Danno a una serra non a norma
    question: liquidazione
    why: Anche il rispetto delle norme è un requisito, quindi 20.000 meno 2.000 restano sospesi.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             caratteristiche: [non_a_norma]}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000, liquidabile: false, rilievi: [{clause: serra_non_a_norma}]}

  - name: Danno a una serra colpita prima della notifica
    question: liquidazione
    why: Il certificato non andava emesso. Il primo danno non si paga; 20.000 meno 2.000 restano sospesi.
    based_on: serra
    request:
      sinistri:
        - id: S0
          avversita: grandine
          data: 2024-02-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 1000}]}]
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000, liquidabile: false, rilievi: [{clause: gia_colpito}]}

  - name: Vento non confermato prima della notifica
    question: assunzione
    why: Non era un evento assicurato, quindi non impedisce l'emissione.
    based_on: proposta
    request:
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2024-02-01
          evento_confermato: false
    expect: {ammissibile: true, rilievi: []}

  - name: Certificato trasmesso l'undicesimo giorno
    question: liquidazione
    why: Il termine era martedì 20 febbraio, quindi 20.000 meno 2.000 restano sospesi.
    based_on: serra
    request:
      certificato: {data_trasmissione: 2024-02-21}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000, liquidabile: false, rilievi: [{clause: trasmissione_tardiva}]}

  - name: Riduzione di un certificato non convalidato
    question: riduzione
    why: L'assicurazione non ha mai avuto effetto, e non c'è nulla da ridurre.
    based_on: proposta
    request:
      certificato: {convalida_negata: true}
      riduzione: {partita: "1", data_domanda: 2024-07-01, quota_distrutta: 50}
    expect: {ammissibile: false, rilievi: [{clause: convalida_mancata}]}

  - name: Riduzione con il premio non pagato
    question: riduzione
    why: >
      Metà di 600, per 183/323, è 169,97: si toglie dal dovuto.
    based_on: proposta
    request:
      certificato: {premio_pagato: false}
      riduzione: {partita: "1", data_domanda: 2024-07-01, quota_distrutta: 50}
    expect: {ammissibile: true, premio_restituito: 169.97, rilievi: [{clause: riduzione_senza_premio}]}

  - name: Riduzione dopo una perizia datata
    question: riduzione
    why: La perizia del 10 giugno precede la domanda.
    based_on: proposta
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-06-01
          data_perizia: 2024-06-10
          danni: [{partita: "1"}]
      riduzione: {partita: "1", data_domanda: 2024-07-01, quota_distrutta: 50}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_dopo_la_perizia}]}

  - name: Riduzione chiesta prima della notifica
    question: riduzione
    why: Il 1° febbraio la serra non era assicurata.
    based_on: proposta
    request:
      riduzione: {partita: "1", data_domanda: 2024-02-01, quota_distrutta: 50}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_prima_della_notifica}]}

  - name: Danno maggiore del valore della serra
    question: liquidazione
    why: Il limite è 100.000, meno 5.000; ma 120.000 di vetri in una serra che ne vale 100.000 vanno verificati.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 120000}]}]
    expect: {indennizzo: 95000, liquidabile: false, rilievi: [{clause: danno_oltre_il_valore}]}

  - name: Degrado stimato su un vetro
    question: liquidazione
    why: I vetri non hanno degrado, quindi si pagano 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000, degrado_stimato: 30}]}]
    expect: {indennizzo: 18000, liquidabile: true, rilievi: [{clause: stima_non_applicata}]}

  - name: Altro assicuratore di cui manca l'indennizzo
    question: liquidazione
    why: Senza quel dato 20.000 meno 2.000 non si possono ripartire.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             somma_altri_assicuratori: 50000}
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000, liquidabile: false, rilievi: [{clause: altri_assicuratori_non_conteggiati}]}
