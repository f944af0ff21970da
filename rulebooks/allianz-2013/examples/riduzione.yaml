# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Riduzione a metà del periodo
    question: riduzione
    why: Dal 4 marzo al 20 settembre sono 200 giorni, e ne restano 100. Torna la metà del 40% di 400 euro.
    based_on: polizza
    request:
      riduzione: {partita: "1", quota_distrutta: 40, data_domanda: 2013-06-12, data_cessazione: 2013-09-20}
    expect: {ammissibile: true, rilievi: [], quantita_ridotta: 300, somma_ridotta: 6000, premio_restituito: 80}

  - name: Riduzione di un quinto, nell'ultimo giorno utile
    question: riduzione
    why: Restano 15 giorni su 200; il 7,5% del 20% di 400 euro è 6.
    based_on: polizza
    request:
      riduzione: {partita: "1", quota_distrutta: 20, data_domanda: 2013-09-05, data_cessazione: 2013-09-20}
    expect: {ammissibile: true, premio_restituito: 6}

  - name: Riduzione dopo una grandinata
    question: riduzione
    why: Senza perizia la Società può concederla.
    based_on: polizza
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2013-06-01, danni: [{partita: "1", quantita_persa: 10}]}]
      riduzione: {partita: "1", quota_distrutta: 40, data_domanda: 2013-06-12, data_cessazione: 2013-09-20}
    expect: {ammissibile: true, rilievi: [{clause: riduzione_dopo_la_grandine}]}

  - name: Distruzione sotto il quinto
    question: riduzione
    why: 19 è meno di 20.
    based_on: polizza
    request:
      riduzione: {partita: "1", quota_distrutta: 19, data_domanda: 2013-06-12, data_cessazione: 2013-09-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_troppo_piccola}]}

  - name: Domanda tardiva
    question: riduzione
    why: Mancano 14 giorni alla raccolta.
    based_on: polizza
    request:
      riduzione: {partita: "1", quota_distrutta: 40, data_domanda: 2013-09-06, data_cessazione: 2013-09-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_tardiva}]}

  - name: Riduzione dopo la perizia
    question: riduzione
    why: La perizia è già stata fatta.
    based_on: polizza
    request:
      riduzione:
        {partita: "1", quota_distrutta: 40, data_domanda: 2013-06-12, data_cessazione: 2013-09-20,
         perizia_eseguita: true}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_dopo_la_perizia}]}
