examples:
  - name: Due anni
    question: liquidazione
    request:
      certificato: {anni: 2, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
