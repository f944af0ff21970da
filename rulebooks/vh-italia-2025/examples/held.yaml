# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Nulla osta al pagamento
    question: liquidazione
    why: >
      Che la richiesta non citi i certificati collegati non è un rilievo. 60 meno 5.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 5500, liquidabile: true, rilievi: []}

  - name: Gelo fuori dai certificati collegati
    question: liquidazione
    why: >
      Il gelo non è assicurato, neppure come anterischio, e riduce il valore a 8.000 euro. La grandine è 40 su 80,
      cioè 50, meno 10 di franchigia. Il certificato non andava emesso così, quindi l'importo è sospeso.
    based_on: mele
    request:
      certificato: {avversita_collegate: [grandine]}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-03-05T05:00, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 3200, liquidabile: false, rilievi: [{clause: garanzie_dei_certificati_collegati}]}

  - name: Ciliegie liquidate con l'opzione H
    question: liquidazione
    why: >
      Il certificato dà 60 meno 5, ma le ciliegie non hanno quell'opzione.
    based_on: mele
    request:
      certificato: {prodotto: ciliegie}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 5500, liquidabile: false, rilievi: [{clause: opzioni_ciliegie}]}

  - name: Uva da vino con franchigia sotto il minimo
    question: liquidazione
    why: >
      Il certificato dà 60 meno 20, ma l'art. 4.4 CS chiede almeno 30.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, franchigia_altre: 20}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-20T15:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 4000, liquidabile: false, rilievi: [{clause: franchigia_sotto_il_minimo}]}

  - name: Uva da vino con franchigia sopra il minimo
    question: liquidazione
    why: >
      Il 45 del certificato supera anche il 40 delle catastrofali; 60 meno 45.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, franchigia_altre: 45}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-20T05:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 1500, liquidabile: true}

  - name: Mele con una franchigia propria
    question: liquidazione
    why: >
      Per le mele l'art. 2.4 CS fissa 30; 60 meno 30.
    based_on: mele
    request:
      certificato: {franchigia_altre: 35}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-20T15:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 3000, liquidabile: true, rilievi: [{clause: franchigia_altre_non_prevista}]}

  - name: Anterischio dichiarato e non misurato
    question: liquidazione
    why: >
      Si paga 60 meno 5, ma l'anterischio del certificato non compare tra i sinistri.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, anterischio_dichiarato: true}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 5500, liquidabile: true, rilievi: [{clause: anterischio_non_detratto}]}

  - name: Raccolta prima della perizia, senza campioni
    question: liquidazione
    why: >
      Si calcola 60 meno 5, ma non risultano l'avviso e i campioni dell'art. 19 CG.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2025-09-01}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-08-28T16:00, danni: [{partita: "1", quantita_persa: 60}], data_perizia: 2025-09-05}
    expect: {indennizzo: 5500, rilievi: [{clause: raccolta_senza_avviso_o_campioni}]}

  - name: Liquidazione dopo una richiesta d'appello
    question: liquidazione
    why: >
      Si calcola 60 meno 5, ma l'appello può cambiare il danno.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 60}], data_richiesta_appello: 2025-09-05}
    expect: {indennizzo: 5500, rilievi: [{clause: perizia_da_rivedere}]}

  - name: Grandine su un certificato con il gelo notificato tardi
    question: liquidazione
    why: >
      La grandine dà 60 meno 5, ma la carenza del gelo finiva dopo il 21 giugno e il certificato non andava emesso
      così.
    based_on: mele
    request:
      certificato: {data_notifica: 2025-06-08}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 5500, liquidabile: false, rilievi: [{clause: garanzia_notificata_tardi}]}
