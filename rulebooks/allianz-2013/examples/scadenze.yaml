# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Denuncia a Ferragosto
    question: scadenze
    why: >
      Da martedì 13 agosto contano il 14, il 16 e il 19. La memoria si trasforma fino a 20 giorni prima del 25
      settembre.
    based_on: polizza
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_maturazione: 2013-09-25}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-08-13, danni: [{partita: "1", quantita_persa: 30}]}]
    expect:
      {sinistri: [{termine_denuncia: 2013-08-19, termine_trasformazione: 2013-09-05,
       termine_prescrizione: 2015-08-13}]}

  - name: Grandine saputa più tardi
    question: scadenze
    why: Da lunedì 15 luglio contano il 16, il 17 e il 18.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05T16:00, data_conoscenza: 2013-07-15, danni: [{partita: "1",
           quantita_persa: 30}]}
    expect: {sinistri: [{termine_denuncia: 2013-07-18}]}

  - name: Denuncia dell'anterischio
    question: scadenze
    why: Da venerdì 1° marzo i tre giorni comprendono sabato e domenica.
    based_on: polizza
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2013-03-01T18:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: 2013-03-04}]}

  - name: Denuncia per i cavoli
    question: scadenze
    why: 24 ore dalle 16 di venerdì 5 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: cavolo_verza}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: "2013-07-06T16:00:00+02:00"}]}

  - name: Denuncia per l'insalata
    question: scadenze
    why: 24 ore dalle 16 di venerdì 5 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: insalata}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: "2013-07-06T16:00:00+02:00"}]}

  - name: Denuncia per i porri
    question: scadenze
    why: 24 ore dalle 16 di venerdì 5 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: porri}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: "2013-07-06T16:00:00+02:00"}]}

  - name: Denuncia per le melanzane
    question: scadenze
    why: 24 ore dalle 16 di venerdì 5 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: melanzane}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: "2013-07-06T16:00:00+02:00"}]}

  - name: Denuncia per le ortensi da seme
    question: scadenze
    why: 24 ore dalle 16 di venerdì 5 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: ortensi_da_seme}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: "2013-07-06T16:00:00+02:00"}]}

  - name: Denuncia per la bietola da foglie
    question: scadenze
    why: 24 ore dalle 16 di venerdì 5 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: bietola_da_foglie}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: "2013-07-06T16:00:00+02:00"}]}

  - name: Denuncia per le piante in vaso
    question: scadenze
    why: 12 ore dalle 16 del 5 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_ornamentali}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {sinistri: [{termine_denuncia: "2013-07-06T04:00:00+02:00"}]}

  - name: Appello, pagamento e rettifica
    question: scadenze
    why: >
      Il bollettino del 2 settembre arriva giovedì 5: appello entro martedì 10. Richiesta ricevuta il 10: nomina entro
      il 13, incontro entro il 16. Pagamento 30 giorni e rettifica un anno dopo il 2 settembre.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05T16:00, data_perizia: 2013-09-02,
           data_bollettino: 2013-09-05, data_richiesta_appello: 2013-09-10, data_nomina_perito: 2013-09-13,
           danni: [{partita: "1", quantita_persa: 30}]}
    expect:
      {sinistri: [{termine_appello: 2013-09-10, termine_nomina_perito: 2013-09-13,
       termine_incontro_periti: 2013-09-16, termine_pagamento: 2013-10-02, termine_rettifica: 2014-09-02}]}

  - name: Pagamento dopo la cambiale
    question: scadenze
    why: I 30 giorni finiscono il 2 ottobre, ma la cambiale scade il 31.
    based_on: polizza
    request:
      certificato: {scadenza_cambiale: 2013-10-31}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05T16:00, data_bollettino: 2013-09-02, danni: [{partita: "1",
           quantita_persa: 30}]}
    expect: {sinistri: [{termine_pagamento: 2013-10-31}]}

  - name: Raccolta prima della perizia
    question: scadenze
    why: 5 giorni dal telegramma del 10 luglio, e 3 dalla perizia del 16.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05T16:00, data_avviso_raccolta: 2013-07-10,
           data_perizia_di_parte: 2013-07-16, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {sinistri: [{termine_rilevazione: 2013-07-15, termine_invio_perizia: 2013-07-19}]}

  - name: Sostituzione della coltura
    question: scadenze
    why: 5 giorni dalla richiesta ricevuta l'8 luglio.
    based_on: polizza
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05T16:00, data_richiesta_risoluzione: 2013-07-08,
           danni: [{partita: "1", quantita_persa: 30}]}
    expect: {sinistri: [{termine_offerta: 2013-07-13}]}

  - name: Recisione del tabacco
    question: scadenze
    why: 3 giorni dopo l'avviso del 6 luglio.
    based_on: polizza
    request:
      certificato: {prodotto: tabacco}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05T16:00, data_avviso_recisione: 2013-07-06,
           danni: [{partita: "1", quantita_persa: 30}]}
    expect: {sinistri: [{termine_sopralluogo: 2013-07-09}]}

  - name: Denuncia dell'anterischio, senza la data di firma
    question: scadenze
    why: Da venerdì 1° marzo i tre giorni comprendono sabato e domenica.
    request:
      certificato: {prodotto: soia}
      sinistri: [{id: S1, avversita: grandine, data: 2013-03-01, prima_della_decorrenza: true}]
    expect: {sinistri: [{termine_denuncia: 2013-03-04}]}
