# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: L'esempio della nota informativa
    question: liquidazione
    why: Danno del 75% meno 10 di franchigia; il 65% di 5.000 euro è 3.250.
    request:
      certificato:
        {campagna: 2013, prodotto: soia, data_notifica: 2013-03-01, avversita: [grandine], opzione_franchigia: base,
         partite: [{id: "1", quantita: 250, prezzo: 20}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-01T16:00, danni: [{partita: "1", quantita_persa: 75}]}]
    expect: {indennizzo: 3250}
    show: true
