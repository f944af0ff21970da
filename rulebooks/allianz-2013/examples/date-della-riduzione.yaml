# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Domanda a raccolta iniziata
    question: riduzione
    why: >
      La raccolta è iniziata 22 giorni prima della domanda.
    based_on: polizza
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2013-08-10}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2013-09-01, data_cessazione: 2013-10-10}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_tardiva}]}

  - name: Domanda a garanzia finita
    question: riduzione
    why: >
      La garanzia è già finita, qualunque cessazione l'assicurato dichiari.
    based_on: polizza
    request:
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2014-01-05, data_cessazione: 2014-02-28}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_a_garanzia_finita}]}

  - name: La data della perizia precede la domanda
    question: riduzione
    why: >
      La partita è stata periziata il 1° giugno, prima della domanda del 12.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-05-20, data_perizia: 2013-06-01, danni: [{partita: "1", quantita_persa: 10}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2013-06-12, data_cessazione: 2013-09-20, perizia_eseguita: false}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_dopo_la_perizia}]}

  - name: Domanda anteriore alla notifica
    question: riduzione
    why: >
      A gennaio la partita non era ancora assicurata.
    based_on: polizza
    request:
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2013-01-10, data_cessazione: 2013-09-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_prima_della_notifica}]}
