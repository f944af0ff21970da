examples:
  - name: Grandine
    question: liquidazione
    request:
      certificato: {prodotto: mele, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
  - name: Nessun danno
    question: liquidazione
    request:
      certificato: {prodotto: uva, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 0}]}
    expect: {indennizzo: 0}
  - name: Mais
    question: liquidazione
    request:
      certificato: {prodotto: mais, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {errors: [{code: invalid_fact, path: /certificato/prodotto}]}
