# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Riduzione a metà stagione
    question: riduzione
    why: >
      Senza il gelo il premio è 600 euro. Dal 4 marzo al 20 settembre corrono 200 giorni, e dal 12 giugno ne restano
      100. Il 10% di 600, per metà periodo, è 30.
    based_on: proposta
    request:
      riduzione: {partita: "1", data_domanda: 2025-06-12, quota_distrutta: 10, data_cessazione: 2025-09-20}
    expect: {ammissibile: true, somma_ridotta: 9000, premio_restituito: 30}

  - name: Riduzione nella seconda annualità
    question: riduzione
    why: >
      Dal primo gennaio all'8 settembre corrono 250 giorni, e dal 31 maggio ne restano 100. Metà di 600 euro, per il
      40%, è 120.
    based_on: proposta
    request:
      certificato: {annualita: 2}
      riduzione: {partita: "1", data_domanda: 2025-05-31, quota_distrutta: 50, data_cessazione: 2025-09-08}
    expect: {ammissibile: true, premio_restituito: 120}

  - name: Riduzione non ammessa
    question: riduzione
    why: È distrutto meno del 10%, mancano solo 14 giorni e la perizia è già definitiva.
    based_on: proposta
    request:
      riduzione: {partita: "1", data_domanda: 2025-09-06, quota_distrutta: 9, data_cessazione: 2025-09-20, perizia_eseguita: true}
    expect:
      {ammissibile: false, rilievi: [{clause: riduzione_troppo_piccola}, {clause: riduzione_tardiva},
       {clause: riduzione_dopo_la_perizia}]}

  - name: Riduzione dopo una grandinata
    question: riduzione
    why: >
      La grandine coperta non è ancora periziata, quindi la Società può accordare la riduzione ma non vi è tenuta.
    based_on: proposta
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-01T16:00, danni: [{partita: "1", quantita_persa: 20}]}
      riduzione: {partita: "1", data_domanda: 2025-06-12, quota_distrutta: 10, data_cessazione: 2025-09-20}
    expect: {ammissibile: true, premio_restituito: 30, rilievi: [{clause: riduzione_dopo_un_sinistro}]}

  - name: Riduzione di prodotto già perso per grandine
    question: riduzione
    why: >
      Se la grandine coperta ha tolto il 70%, altri eventi non possono averne distrutto la metà.
    based_on: proposta
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-01T16:00, danni: [{partita: "1", quantita_persa: 70}]}
      riduzione: {partita: "1", data_domanda: 2025-06-12, quota_distrutta: 50, data_cessazione: 2025-09-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_del_prodotto_gia_perso}]}

  - name: Riduzione di un prodotto non assicurato
    question: riduzione
    why: >
      Le condizioni speciali non hanno un articolo per i fichi.
    based_on: proposta
    request:
      certificato: {prodotto: fichi}
      riduzione: {partita: "1", data_domanda: 2025-06-12, quota_distrutta: 50, data_cessazione: 2025-09-20}
    expect: {ammissibile: false, rilievi: [{clause: prodotto_non_offerto}]}

  - name: Riduzione con la sola data di raccolta
    question: riduzione
    why: >
      La raccolta del 20 settembre tiene il posto della cessazione; restano 100 giorni su 200, e il 10% di 600 per
      metà è 30.
    based_on: proposta
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2025-09-20}]}
      riduzione: {partita: "1", data_domanda: 2025-06-12, quota_distrutta: 10}
    expect: {ammissibile: true, premio_restituito: 30}

  - name: Riduzione senza alcuna data
    question: riduzione
    why: >
      Il termine si conta dalla raccolta, che non si può supporre.
    based_on: proposta
    request:
      riduzione: {partita: "1", data_domanda: 2025-06-12, quota_distrutta: 10}
    expect: {errors: [{code: missing_fact, path: /riduzione/data_cessazione}]}
