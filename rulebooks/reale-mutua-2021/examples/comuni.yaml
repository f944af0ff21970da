# The expected values are model-made, from ISTAT's list.
examples:
  - name: Comune soppresso
    question: assunzione
    why: Vigo di Fassa si è fuso in San Giovanni di Fassa. Il certificato si emette, con un avviso.
    based_on: proposta
    request: {certificato: {comune: Vigo di Fassa}}
    expect: {ammissibile: true, rilievi: [{clause: comune_fuori_elenco}]}

  - name: Due comuni con lo stesso nome
    question: assunzione
    why: C'è un Livo in provincia di Como e uno in provincia di Trento.
    based_on: proposta
    request: {certificato: {comune: Livo}}
    expect: {ammissibile: true, rilievi: [{clause: comune_con_omonimi}]}

  - name: Comune di un'altra regione
    question: assunzione
    why: 040012 è Forlì, che è in Emilia-Romagna.
    based_on: proposta
    request: {certificato: {comune: "040012", regione: veneto}}
    expect: {ammissibile: true, rilievi: [{clause: comune_di_altra_regione}]}

  - name: Un tariffario fittizio con un tasso per ogni franchigia
    question: assunzione
    why: Verona non ha una riga propria e prende quella della provincia. Il 6% al posto del 4,53% porta i tassi al 10,47% di 20.000 euro.
    based_on: proposta
    tables:
      tariffa_per_franchigia: {altri comuni (VR): {mele: {grandine: {15: 6, 20: 5}}}}
    expect: {premio: 2094, rilievi: [{clause: tasso_da_correggere}]}
