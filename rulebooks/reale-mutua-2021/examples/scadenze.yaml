# The expected values are model-made, worked out from the contract as each `why` shows. Rates and Euribor are fictitious.
requests:
  campagna:
    certificato: {campagna: 2021}
  premio_tardivo:
    certificato: {campagna: 2021, premio_in_ritardo: 73000, euribor: -0.5, data_pagamento_premio: 2021-12-31}

examples:
  - name: Termini di legge e date della polizza
    question: scadenze
    why: >
      Senza le condizioni generali valgono i 3 giorni di legge, che da domenica 4 luglio passano a lunedì.
      Il premio scade il 25 novembre, gli errori si segnalano
      10 giorni prima, gli indennizzi si pagano dal 14 al 24 dicembre.
    based_on: campagna
    request: {sinistri: [{id: S1, avversita: grandine, data: 2021-07-01}]}
    expect:
      sinistri: [{id: S1, termine_denuncia: 2021-07-05, termine_prescrizione: 2023-07-01}]
      termine_errori: 2021-11-15
      termine_premio: 2021-11-25
      termine_insolvenze: 2021-12-03
      inizio_pagamento: 2021-12-14
      termine_pagamento: 2021-12-24
      interessi_di_mora: null

  - name: Termine di denuncia indicato nella richiesta
    question: scadenze
    why: 5 giorni dal 3 luglio, quando l'assicurato ha saputo dell'evento.
    based_on: campagna
    request:
      certificato: {giorni_denuncia: 5}
      sinistri: [{id: S1, avversita: grandine, data: 2021-07-01, data_conoscenza: 2021-07-03}]
    expect: {sinistri: [{termine_denuncia: 2021-07-08}]}

  - name: Il percorso di un certificato
    question: scadenze
    why: >
      Dalla firma del 1° giugno, 10 giorni per annullare e 30 per la copia; 15 dalla spedizione del 3 e 15 dalla consegna
      del 10. Il secondo raccolto si annulla entro il 21 luglio.
    based_on: campagna
    request:
      certificato:
        prodotto: soia
        secondo_raccolto: true
        anterischio_autorizzato: true
        data_sottoscrizione: 2021-06-01
        data_spedizione_elenco: 2021-06-03
        data_consegna_contraente: 2021-06-10
    expect:
      termine_annullamento_anterischio: 2021-06-11
      termine_copia: 2021-07-01
      termine_consegna: 2021-06-18
      termine_convalida: 2021-06-25
      termine_annullamento: 2021-07-21

  - name: Premio pagato il 31 dicembre
    question: scadenze
    why: Il tasso è 3 − 0,5 = 2,5%; per 36 giorni su 365, su 73.000 euro, fa 180. Fino all'incasso gli indennizzi restano sospesi.
    based_on: premio_tardivo
    expect: {interessi_di_mora: 180, inizio_pagamento: 2021-12-31, termine_pagamento: 2021-12-31}

  - name: Interessi con l'anno commerciale
    question: scadenze
    why: Con l'altra lettura 36 giorni sono un decimo dei 1.825 euro di un anno.
    based_on: premio_tardivo
    readings: {anno_degli_interessi: commerciale}
    expect: {interessi_di_mora: 182.5}

  - name: Interessi sul premio del certificato
    question: scadenze
    why: Il premio è il 7,3% di 20.000 euro, 1.460. Al 4% per 10 giorni fa 1,60. Gli indennizzi non slittano.
    based_on: campagna
    request:
      certificato:
        prodotto: mele
        avversita: [grandine, vento_forte]
        tassi: {grandine: 6, vento_forte: 1.3}
        partite: [{id: "1", quantita: 400, prezzo: 50}]
        euribor: 1
        data_pagamento_premio: 2021-12-05
    expect: {interessi_di_mora: 1.6, inizio_pagamento: 2021-12-14}

  - name: Termini che scadono in un giorno festivo
    question: scadenze
    why: >
      Dal 2 aprile 30 giorni portano a domenica 2 maggio. Dal 21 marzo 15 giorni portano al lunedì dell'Angelo, e dal
      16 aprile al 1° maggio, seguito da una domenica. I 5 giorni dal 28 maggio finiscono il 2 giugno.
    based_on: campagna
    request:
      certificato:
        {data_sottoscrizione: 2021-04-02, data_spedizione_elenco: 2021-03-21, data_consegna_contraente: 2021-04-16, giorni_denuncia: 5}
      sinistri: [{id: S1, avversita: grandine, data: 2021-05-28}]
    expect: {termine_copia: 2021-05-03, termine_consegna: 2021-04-06, termine_convalida: 2021-05-03, sinistri: [{termine_denuncia: 2021-06-03}]}

  - name: Termini festivi senza proroga
    question: scadenze
    why: Con l'altra lettura i 3 giorni dal 1° luglio finiscono domenica 4.
    based_on: campagna
    readings: {termini_festivi: non_prorogati}
    request: {sinistri: [{id: S1, avversita: grandine, data: 2021-07-01}]}
    expect: {sinistri: [{termine_denuncia: 2021-07-04}]}
