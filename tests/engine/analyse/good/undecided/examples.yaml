examples:
  - name: Grandine
    question: liquidazione
    request:
      certificato: {prodotto: mele, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
  - name: Uva
    question: liquidazione
    request:
      certificato: {prodotto: uva, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 100}
  - name: Molti eventi
    question: liquidazione
    request:
      certificato: {prodotto: mele, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 10}]}
        - {avversita: grandine, danni: [{partita: A, perdita: 10}]}
        - {avversita: grandine, danni: [{partita: A, perdita: 10}]}
        - {avversita: grandine, danni: [{partita: A, perdita: 10}]}
    expect: {indennizzo: 200}
