# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Premio e imposta
    question: assunzione
    why: Il 4% di 10.000 euro è 400, e l'imposta il 2,5% di 400. La garanzia parte alle 12 del terzo giorno.
    based_on: polizza
    expect:
      {ammissibile: true, rilievi: [], somma_assicurata: 10000, premio: 400, imposta: 10,
       coperture: [{inizio: "2013-03-04T12:00:00+01:00", fine: "2014-01-01T00:00:00+01:00"}]}

  - name: Cambiale a 30 giorni
    question: assunzione
    why: Due quindicine esatte; lo 0,7% di 410 euro è 2,87.
    based_on: polizza
    request:
      certificato: {scadenza_cambiale: 2013-03-31}
    expect: {interessi: 2.87}

  - name: Cambiale a 31 giorni
    question: assunzione
    why: La terza quindicina è iniziata; l'1,05% di 410 euro è 4,305.
    based_on: polizza
    request:
      certificato: {scadenza_cambiale: 2013-04-01}
    expect: {interessi: 4.31}

  - name: Cambiale con interessi sul solo premio
    question: assunzione
    why: L'1,05% di 400 euro è 4,20.
    readings: {base_degli_interessi: solo_premio}
    based_on: polizza
    request:
      certificato: {scadenza_cambiale: 2013-04-01}
    expect: {interessi: 4.20}

  - name: Cambiale già scaduta
    question: assunzione
    why: Scade prima della firma.
    based_on: polizza
    request:
      certificato: {scadenza_cambiale: 2013-02-01}
    expect: {errors: [{code: invalid_fact, path: /certificato/scadenza_cambiale}]}

  - name: Troppi contanti
    question: assunzione
    why: 740 euro di premio e 18,50 d'imposta superano 750.
    based_on: polizza
    request:
      certificato: {mezzo_di_pagamento: contanti, tassi: {grandine: 7.4}}
    expect: {ammissibile: false, rilievi: [{clause: mezzi_di_pagamento}]}

  - name: Vento forte
    question: assunzione
    why: La polizza assicura solo la grandine.
    based_on: polizza
    request:
      certificato: {avversita: [grandine, vento_forte]}
    expect: {ammissibile: false, rilievi: [{clause: avversita_non_offerta}]}

  - name: Opzione di un'altra polizza
    question: assunzione
    why: Si può scegliere solo la franchigia base, doppia o tripla.
    based_on: polizza
    request:
      certificato: {opzione_franchigia: H}
    expect: {ammissibile: false, rilievi: [{clause: opzione_non_offerta}]}

  - name: Tabella B per le olive
    question: assunzione
    why: Le olive hanno una sola tabella.
    based_on: polizza
    request:
      certificato: {prodotto: olive_da_olio, tabella_qualita: B}
    expect: {ammissibile: false, rilievi: [{clause: tabella_non_offerta}]}

  - name: Prodotto già grandinato
    question: assunzione
    why: La grandine precede la firma.
    based_on: polizza
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2013-02-20, danni: [{partita: "1", quantita_persa: 10}]}]
    expect: {ammissibile: false, rilievi: [{clause: gia_colpito}]}

  - name: Prodotto già grandinato, con patto contrario
    question: assunzione
    why: Le parti hanno deciso di assicurarlo.
    based_on: polizza
    request:
      certificato: {anterischio_autorizzato: true}
      sinistri: [{id: S1, avversita: grandine, data: 2013-02-20, danni: [{partita: "1", quantita_persa: 10}]}]
    expect: {ammissibile: true, rilievi: []}

  - name: Partita IVA errata
    question: assunzione
    why: L'ultima cifra non torna. È un'avvertenza, perché il contratto non chiede quel codice.
    based_on: polizza
    request:
      certificato: {codice_fiscale: "12345670018"}
    expect: {ammissibile: true, rilievi: [{clause: codice_fiscale_errato}]}

  - name: Dati mancanti
    question: assunzione
    why: Vanno completati, ma non impediscono di rispondere.
    based_on: polizza
    request:
      certificato:
        {comune: null, codice_fiscale: null, opzione_franchigia: null, partite: [{id: "1", quantita: 500,
         prezzo: 20}]}
    expect:
      {ammissibile: true, rilievi: [{clause: generalita_mancanti}, {clause: codice_fiscale_mancante},
       {clause: dati_catastali_mancanti}, {clause: opzione_mancante}]}
