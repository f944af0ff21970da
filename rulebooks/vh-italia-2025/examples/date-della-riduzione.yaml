# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Il prodotto è maturo prima della cessazione dichiarata
    question: riduzione
    why: >
      Il 1° settembre precede di soli 9 giorni la maturazione.
    based_on: proposta
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_maturazione: 2025-09-10}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2025-09-01, data_cessazione: 2025-10-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_tardiva}]}

  - name: Domanda a garanzia finita
    question: riduzione
    why: >
      La garanzia è già finita, qualunque cessazione l'assicurato dichiari.
    based_on: proposta
    request:
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2025-12-01, data_cessazione: 2025-12-31}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_a_garanzia_finita}]}

  - name: La data della perizia precede la domanda
    question: riduzione
    why: >
      La partita è stata periziata il 1° giugno, prima della domanda del 12.
    based_on: proposta
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-20, data_bollettino: 2025-06-01, danni: [{partita: "1", quantita_persa: 10}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2025-06-12, data_cessazione: 2025-09-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_dopo_la_perizia}]}

  - name: Domanda anteriore alla notifica
    question: riduzione
    why: >
      A gennaio la partita non era ancora assicurata.
    based_on: proposta
    request:
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2025-01-10, data_cessazione: 2025-09-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_prima_della_notifica}]}
