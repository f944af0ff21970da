examples:
  - name: Grandine
    question: liquidazione
    request:
      certificato: {prodotto: mele, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
  - name: Danno grave
    question: liquidazione
    request:
      certificato: {partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 80}]}
    expect: {indennizzo: 750}
  - name: Partita minima
    question: liquidazione
    request:
      certificato: {partite: [{id: A, valore: 50}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {errors: [{code: invalid_fact}]}
