examples:
  - name: Mille euro di danno
    question: liquidazione
    request:
      certificato: {numero: "1", data_notifica: 2020-03-01}
      sinistri: [{id: S1, importo: 1000}]
    expect: {indennizzo: 800}
  - name: Un punto in più
    question: rinnovo
    request: {rinnovo: {tasso_precedente: 4}}
    expect: {tasso: 5}
