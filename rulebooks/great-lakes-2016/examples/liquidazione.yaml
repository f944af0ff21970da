# The expected values are model-made, worked out from the contract as each `why` shows.
requests:
  frumento:
    certificato:
      numero: 2017-0042
      campagna: 2017
      regione: veneto
      prodotto: frumento_tenero
      data_notifica: 2017-03-01
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      partite: [{id: "1", quantita: 500, prezzo: 20}]

examples:
  - name: Grandine al 40%, con danno di qualità
    question: liquidazione
    why: La qualità è il 15% del residuo di 60, cioè 9. Il danno è 49 e la franchigia 20; il 29% di 10.000 euro è 2.900.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 40}]}]
    expect: {indennizzo: 2900, partite: [{danno: 49, franchigia: 20}]}
    show: true

  - name: Gelo al 50%, con scoperto
    question: liquidazione
    why: 50 meno 20 di franchigia fa 3.000 euro. Il gelo è catastrofale, quindi lo scoperto ne toglie il 20%.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: gelo_brina, data: 2017-04-19T05:00, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 2400}
    show: true

  - name: Siccità totale, con limite di indennizzo
    question: liquidazione
    why: 100 meno 20 fa 8.000 euro, 6.400 dopo lo scoperto; il limite del 60% li ferma a 6.000.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: siccita, data: 2017-06-01, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 6000}
    show: true
