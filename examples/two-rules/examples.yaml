requests:
  meleto:
    certificato:
      campagna: 2025
      prodotto: mele
      data_notifica: 2025-03-03
      avversita: [grandine, gelo_brina]
      partite: [{id: "1", quantita: 400, prezzo: 50}]

examples:
  - name: Il gelo fa più danno della grandine
    question: liquidazione
    why: Danno 35 + 25, meno 10; metà di 20.000 euro fa 10.000, ridotti del 20%.
    based_on: meleto
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-08, danni: [{partita: "1", quantita_persa: 35}]}
        - {id: S2, avversita: grandine, data: 2025-06-24, danni: [{partita: "1", quantita_persa: 25}]}
    expect: {indennizzo: 8000}
    show: true

  - name: Gelo e grandine alla pari
    question: liquidazione
    why: Il gelo è esattamente metà del danno, quindi non c'è scoperto; 60 meno 10 fa 50.
    based_on: meleto
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-08, danni: [{partita: "1", quantita_persa: 30}]}
        - {id: S2, avversita: grandine, data: 2025-06-24, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 10000}
