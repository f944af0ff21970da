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
          - {id: "1", data_semina: 2021-03-10, data_emergenza: 2021-03-09}
          - {id: "2", data_emergenza: 2021-03-20, data_fioritura: 2021-03-19}
          - {id: "3", data_fioritura: 2021-05-10, data_maturazione: 2021-05-09}
          - {id: "4", data_inizio_raccolta: 2021-07-10, data_fine_raccolta: 2021-07-09}
      sinistri: []
    expect:
      errors:
        - {code: invalid_fact, path: /certificato/partite/0/data_semina}
        - {code: invalid_fact, path: /certificato/partite/1}
        - {code: invalid_fact, path: /certificato/partite/2}
        - {code: invalid_fact, path: /certificato/partite/3/data_fine_raccolta}
