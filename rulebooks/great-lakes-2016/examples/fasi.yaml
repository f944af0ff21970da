examples:
  - name: Date delle fasi in un ordine impossibile
    question: scadenze
    why: >
      Nella prima partita l'emergenza precede la semina, nella seconda la fioritura precede l'emergenza, nella terza
      la maturazione precede la fioritura, nella quarta la raccolta finisce prima di iniziare.
    request:
      certificato:
        prodotto: orzo
        partite:
          - {id: "1", data_semina: 2017-03-10, data_emergenza: 2017-03-09}
          - {id: "2", data_emergenza: 2017-03-20, data_fioritura: 2017-03-19}
          - {id: "3", data_fioritura: 2017-05-10, data_maturazione: 2017-05-09}
          - {id: "4", data_inizio_raccolta: 2017-07-10, data_fine_raccolta: 2017-07-09}
      sinistri: []
    expect:
      errors:
        - {code: invalid_fact, path: /certificato/partite/0/data_semina}
        - {code: invalid_fact, path: /certificato/partite/1}
        - {code: invalid_fact, path: /certificato/partite/2}
        - {code: invalid_fact, path: /certificato/partite/3/data_fine_raccolta}

  - name: Grandine prima della semina
    question: liquidazione
    why: L'emergenza non è indicata, ma non può precedere la semina del 20 marzo; la grandine del 15 è anterischio.
    based_on: frumento
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_semina: 2017-03-20}]}
      sinistri: [{id: S1, avversita: grandine, data: 2017-03-15, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 0}

  - name: Prodotto che la polizza non assicura
    question: liquidazione
    why: La polizza assicura cereali e colza; per le mele nulla è dovuto.
    based_on: frumento
    request:
      certificato: {prodotto: mele}
      sinistri: [{id: S1, avversita: grandine, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 0, liquidabile: false, rilievi: [{clause: prodotto_non_offerto}]}
