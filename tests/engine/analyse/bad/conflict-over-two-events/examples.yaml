examples:
  - name: Grandine
    question: liquidazione
    request:
      certificato: {prodotto: mele, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
  - name: Vento
    question: liquidazione
    request:
      certificato: {partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: vento, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 200}
  - name: Gelo
    question: liquidazione
    request:
      certificato: {partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: gelo, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 100}
