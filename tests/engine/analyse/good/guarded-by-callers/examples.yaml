examples:
  - name: Grandine
    question: liquidazione
    request:
      certificato: {prodotto: mele, partite: [{id: A, valore: 1000}]}
      sinistri:
        - {avversita: grandine, danni: [{partita: A, perdita: 40}]}
    expect: {indennizzo: 300}
  - name: Vento
    question: assunzione
    request:
      certificato: {garanzie: [vento], partite: [{id: A, valore: 1000}]}
    expect: {coperture: [{carenza: 3}]}
  - name: Gelo
    question: assunzione
    request:
      certificato: {garanzie: [gelo], partite: [{id: A, valore: 1000}]}
    expect: {rilievi: [{severity: blocking}]}
