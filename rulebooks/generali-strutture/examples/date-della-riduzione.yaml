# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: La data della perizia precede la domanda
    question: riduzione
    why: >
      La partita è stata periziata il 1° giugno, prima della domanda del 12.
    based_on: proposta
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-05-20, data_perizia: 2024-06-01, danni: [{partita: "1"}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2024-06-12}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_dopo_la_perizia}]}

  - name: Domanda anteriore alla notifica
    question: riduzione
    why: >
      A gennaio la partita non era ancora assicurata.
    based_on: proposta
    request:
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2024-01-10}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_prima_della_notifica}]}
