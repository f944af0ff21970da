examples:
  - name: Date delle fasi in un ordine impossibile
    question: scadenze
    why: >
      Nella prima partita l'emergenza precede la semina, nella seconda la fioritura precede l'emergenza, nella terza
      la maturazione precede la fioritura, nella quarta la raccolta finisce prima di iniziare.
    request:
      certificato:
        prodotto: mele
        partite:
          - {id: "1", data_semina: 2025-03-10, data_emergenza: 2025-03-09}
          - {id: "2", data_emergenza: 2025-03-20, data_fioritura: 2025-03-19}
          - {id: "3", data_fioritura: 2025-05-10, data_maturazione: 2025-05-09}
          - {id: "4", data_inizio_raccolta: 2025-07-10, data_fine_raccolta: 2025-07-09}
      sinistri: []
    expect:
      errors:
        - {code: invalid_fact, path: /certificato/partite/0/data_semina}
        - {code: invalid_fact, path: /certificato/partite/1}
        - {code: invalid_fact, path: /certificato/partite/2}
        - {code: invalid_fact, path: /certificato/partite/3/data_fine_raccolta}

  - name: Grandine prima della fioritura
    question: liquidazione
    why: L'allegagione non è indicata, ma non può precedere la fioritura del 25 aprile; la grandine del 20 è anterischio.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_fioritura: 2025-04-25}]}
      sinistri: [{id: S1, avversita: grandine, data: 2025-04-20T16:00, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 0}
