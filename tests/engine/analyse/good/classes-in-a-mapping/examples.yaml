examples:
  - name: Due classi
    question: liquidazione
    request:
      certificato: {classi: {a: 50, b: 50}, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
