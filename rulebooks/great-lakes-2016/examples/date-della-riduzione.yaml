# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: La raccolta è più vicina della cessazione dichiarata
    question: riduzione
    why: >
      Il 10 giugno precede di soli 10 giorni l'inizio della raccolta.
    based_on: completo
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2017-06-20}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2017-06-10, data_cessazione: 2017-11-20}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_tardiva}]}

  - name: Il periodo finisce con la raccolta
    question: riduzione
    why: >
      La garanzia finisce il 30 giugno, a 120 giorni dal 2 marzo; ne restano 60. Metà di 500 euro, per metà periodo, è 125.
    based_on: completo
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_fine_raccolta: 2017-06-30}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2017-05-01, data_cessazione: 2017-11-20}
    expect: {ammissibile: true, premio_restituito: 125}

  - name: Domanda a garanzia finita
    question: riduzione
    why: >
      La garanzia è già finita, qualunque cessazione l'assicurato dichiari.
    based_on: completo
    request:
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2017-11-21, data_cessazione: 2017-12-31}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_a_garanzia_finita}]}

  - name: La data della perizia precede la domanda
    question: riduzione
    why: >
      La partita è stata periziata il 1° giugno, prima della domanda del 12.
    based_on: completo
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2017-05-20, data_perizia: 2017-06-01, danni: [{partita: "1", quantita_persa: 10}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2017-06-12, data_cessazione: 2017-07-10}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_dopo_la_perizia}]}

  - name: Domanda anteriore alla notifica
    question: riduzione
    why: >
      A gennaio la partita non era ancora assicurata.
    based_on: completo
    request:
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2017-01-10, data_cessazione: 2017-06-30}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_prima_della_notifica}]}

  - name: Un frumento seminato in autunno non si annulla come secondo raccolto
    question: riduzione
    why: >
      La semina è dell'anno prima della campagna, quindi l'annullamento dell'art. 18 non spetta.
    based_on: completo
    request:
      certificato: {secondo_raccolto: true, partite: [{id: "1", quantita: 500, prezzo: 20, data_semina: 2016-10-20}]}
      riduzione: {partita: "1", quota_distrutta: 50, data_domanda: 2017-07-01, mancata_semina: true}
    expect: {ammissibile: false, rilievi: [{clause: annullamento_di_semina_autunnale}, {clause: secondo_raccolto_impossibile, severity: warning}]}

  - name: Non si annulla una partita già nata
    question: riduzione
    why: >
      La coltura è emersa il 20 giugno.
    based_on: completo
    request:
      certificato: {secondo_raccolto: true, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2017-06-20}]}
      riduzione: {partita: "1", quota_distrutta: 100, data_domanda: 2017-07-01, mancata_semina: true}
    expect: {ammissibile: false, rilievi: [{clause: annullamento_di_coltura_nata}]}
