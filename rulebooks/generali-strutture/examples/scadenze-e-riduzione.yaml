# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Denuncia a cavallo di una festa
    question: scadenze
    why: >
      Da mercoledì 24 aprile si saltano il 25 e la domenica: contano il 26, sabato 27 e il 29. Il certificato va al
      contraente entro 10 giorni dal 10 febbraio.
    based_on: serra
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2024-04-24}]
    expect:
      termine_trasmissione: "2024-02-20"
      sinistri: [{termine_denuncia: "2024-04-29", termine_prescrizione: "2026-04-24"}]

  - name: Evento conosciuto più tardi
    question: scadenze
    why: Da lunedì 8 luglio i 3 giorni finiscono l'11.
    based_on: serra
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2024-07-01, data_conoscenza: 2024-07-08}]
    expect: {sinistri: [{termine_denuncia: "2024-07-11"}]}

  - name: Termini della perizia e dell'appello
    question: scadenze
    why: >
      Per la copia il sabato conta: da giovedì 11 luglio si arriva a lunedì 15. Per l'appello no: da giovedì 18 a
      martedì 23, da lunedì 22 a giovedì 25, e 5 giorni da mercoledì 24 portano al 31. L'anno per la rettifica
      corre dalla data della perizia.
    based_on: serra
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, data_perizia: 2024-07-11, data_bollettino: 2024-07-18,
           data_richiesta_appello: 2024-07-22, data_nomina_perito: 2024-07-24}
    expect:
      sinistri:
        - termine_copia_bollettino: "2024-07-15"
          termine_appello: "2024-07-23"
          termine_nomina_perito: "2024-07-25"
          termine_incontro_periti: "2024-07-31"
          termine_rettifica: "2025-07-11"

  - name: Ricostruzione e saldo
    question: scadenze
    why: Si ricostruisce entro 12 mesi dal 2 settembre; il saldo segue di 30 giorni la fine dei lavori del 10 marzo.
    based_on: serra
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2024-07-01
          data_liquidazione: 2024-09-02
          danni: [{partita: "1", data_ricostruzione: 2025-03-10}]
    expect: {sinistri: [{termine_ricostruzione: "2025-09-02", saldi: [{termine_saldo: "2025-04-09"}]}]}

  - name: Metà serra distrutta da un incendio
    question: riduzione
    why: >
      Dal 12 febbraio al 31 dicembre corrono 323 giorni, e dal 1° luglio ne restano 183. Metà del premio di 600, per
      183/323, è 169,97.
    based_on: proposta
    request:
      riduzione: {partita: "1", data_domanda: 2024-07-01, quota_distrutta: 50}
    expect: {ammissibile: true, somma_ridotta: 50000, premio_restituito: 169.97}

  - name: Un quinto, l'ultimo giorno utile
    question: riduzione
    why: Il 16 dicembre mancano 15 giorni. Un quinto di 600, per 15/323, è 5,57.
    based_on: proposta
    request:
      riduzione: {partita: "1", data_domanda: 2024-12-16, quota_distrutta: 20}
    expect: {ammissibile: true, premio_restituito: 5.57}

  - name: Domanda piccola, tardiva e dopo la perizia
    question: riduzione
    why: Il 19% è meno di un quinto, il 17 dicembre mancano 14 giorni e la perizia è fatta.
    based_on: proposta
    request:
      riduzione: {partita: "1", data_domanda: 2024-12-17, quota_distrutta: 19, perizia_eseguita: true}
    expect:
      ammissibile: false
      rilievi: [{clause: riduzione_troppo_piccola}, {clause: riduzione_tardiva}, {clause: riduzione_dopo_la_perizia}]
