examples:
  - name: Riduzione di un quarto a metà stagione
    question: riduzione
    why: >
      Dal 2 marzo al 30 giugno sono 120 giorni, e dal 1° maggio ne restano 60. Del premio di 500 euro torna la metà
      di un quarto.
    based_on: completo
    request:
      riduzione: {partita: "1", quota_distrutta: 25, data_domanda: 2017-05-01, data_cessazione: 2017-06-30}
    expect: {ammissibile: true, somma_ridotta: 7500, premio_restituito: 62.5, termine_risposta: 2017-05-16}

  - name: Troppo poco, troppo tardi e a perizia fatta
    question: riduzione
    why: Il 19% è meno di un quinto, e il 16 giugno precede la raccolta di soli 14 giorni.
    based_on: completo
    request:
      riduzione:
        {partita: "1", quota_distrutta: 19, data_domanda: 2017-06-16, data_cessazione: 2017-06-30, perizia_eseguita: true}
    expect:
      ammissibile: false
      rilievi: [{clause: riduzione_troppo_piccola}, {clause: riduzione_tardiva}, {clause: riduzione_dopo_la_perizia}]

  - name: Un secondo raccolto non seminato si annulla entro il 20 luglio
    question: riduzione
    why: Torna per intero il premio del 10% non seminato, cioè 50 euro.
    based_on: completo
    request:
      certificato: {secondo_raccolto: true}
      riduzione: {partita: "1", quota_distrutta: 10, data_domanda: 2017-07-20, mancata_semina: true}
    expect: {ammissibile: true, premio_restituito: 50}

  - name: Il 21 luglio è tardi
    question: riduzione
    why: Il termine dell'art. 18 è passato.
    based_on: completo
    request:
      certificato: {secondo_raccolto: true}
      riduzione: {partita: "1", quota_distrutta: 100, data_domanda: 2017-07-21, mancata_semina: true}
    expect: {ammissibile: false, rilievi: [{clause: annullamento_non_ammesso}]}
