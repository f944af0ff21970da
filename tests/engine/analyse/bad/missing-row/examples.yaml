examples:
  - name: Grandine
    question: liquidazione
    request:
      certificato: {prodotto: mele, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
