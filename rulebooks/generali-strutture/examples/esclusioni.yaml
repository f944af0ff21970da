# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Frana
    question: liquidazione
    why: Le frane sono escluse per ogni struttura.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", causa: frana, voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Allagamento dopo la neve
    question: liquidazione
    why: Il certificato non comprende le piogge alluvionali, quindi l'allagamento è escluso.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_neve
          data: 2024-07-01
          danni: [{partita: "1", causa: allagamento, voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Allagamento da eccesso di pioggia
    question: liquidazione
    why: L'allagamento viene da un'avversità assicurata, quindi si pagano 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2024-07-01
          danni: [{partita: "1", causa: allagamento, voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Shock termico in una serra
    question: liquidazione
    why: È escluso dall'art. 2 delle norme speciali.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", causa: shock_termico, voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Aspersione contro il gelo in un ombraio
    question: liquidazione
    why: È esclusa dall'art. 5 delle norme speciali.
    based_on: ombraio
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", causa: aspersione_antigelo, voci: [{componente: struttura, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Gelo su una rete
    question: liquidazione
    why: È escluso dall'art. 8 delle norme speciali.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", causa: gelo, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Usura di una rete
    question: liquidazione
    why: L'usura è tra le esclusioni delle reti.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", causa: usura, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Vento su una serra non chiusa
    question: liquidazione
    why: Per vento forte e neve la serra deve essere del tutto chiusa.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2024-07-01
          danni: [{partita: "1", lavori: non_ultimata, voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Grandine su una serra non chiusa
    question: liquidazione
    why: L'esclusione non riguarda la grandine, quindi si pagano 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", lavori: non_ultimata, voci: [{componente: vetro, costo: 20000}]}]
    expect: {indennizzo: 18000}

  - name: Ombraio non consegnato
    question: liquidazione
    why: Prima della consegna o dell'uso nessuna avversità è coperta.
    based_on: ombraio
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          danni: [{partita: "1", lavori: non_consegnata, voci: [{componente: struttura, costo: 20000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Neve su una rete non ultimata
    question: liquidazione
    why: Per vento forte e neve l'impianto deve essere ultimato.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: eccesso_neve
          data: 2024-07-01
          danni: [{partita: "1", lavori: non_ultimata, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Attrezzature escluse
    question: liquidazione
    why: >
      Il trattore non è assicurato e la cisterna all'aperto non lo è per il vento: restano i vetri, 20.000 meno 2.000.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2024-07-01
          danni:
            - partita: "1"
              voci:
                - {componente: vetro, costo: 20000}
                - {componente: attrezzatura, costo: 30000, esclusione: non_necessaria}
                - {componente: attrezzatura, costo: 4000, all_esterno: true}
    expect: {indennizzo: 18000}

  - name: Piogge alluvionali su una rete
    question: liquidazione
    why: Prevale la garanzia scritta sul certificato, quindi 9.000 meno 1.000.
    based_on: rete_recente
    request:
      certificato: {avversita: [piogge_alluvionali]}
      sinistri:
        - id: S1
          avversita: piogge_alluvionali
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 8000}

  - name: Piogge alluvionali escluse sulle reti
    question: liquidazione
    why: Prevale l'esclusione delle alluvioni.
    readings: {alluvioni_sulle_reti: prevale_l_esclusione}
    based_on: rete_recente
    request:
      certificato: {avversita: [piogge_alluvionali]}
      sinistri:
        - id: S1
          avversita: piogge_alluvionali
          data: 2024-07-01
          danni: [{partita: "1", voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}

  - name: Altra inondazione su una rete
    question: liquidazione
    why: L'inondazione non viene da piogge alluvionali e resta esclusa.
    based_on: rete_recente
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2024-07-01
          danni: [{partita: "1", causa: allagamento, voci: [{componente: pali, costo: 9000}]}]
    expect: {indennizzo: 0, sinistri: [{danni: [{esito: non_assicurato}]}]}
