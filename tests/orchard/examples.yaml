# The expected values are model-made, worked out as each `why` shows.
examples:
  - name: Gelo sulle mele
    question: liquidazione
    why: Metà del raccolto meno venti punti fa tremila euro, e lo scoperto ne toglie un quinto.
    request:
      certificato: {prodotto: mele, assicurate: [grandine, gelo], valore: 10000}
      sinistri: [{id: S1, avversita: gelo, danno: 50}]
    expect: {indennizzo: 2400}
    show: true

  - name: Grandine sull'uva
    question: liquidazione
    why: Metà del raccolto meno dieci punti.
    request:
      certificato: {prodotto: uva, assicurate: [grandine], valore: 10000}
      sinistri: [{id: S1, avversita: grandine, danno: 50}]
    expect: {indennizzo: 4000}
