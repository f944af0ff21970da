# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Mele dichiarate di secondo raccolto
    question: assunzione
    why: Un frutteto non segue un'altra coltura, e il suo termine resta il 31 maggio.
    based_on: proposta
    request:
      certificato:
        avversita: [grandine, vento_forte, eccesso_pioggia]
        secondo_raccolto: true
        data_notifica: 2021-07-10
    expect: {ammissibile: false, termine_notifica: 2021-05-31, rilievi: [{clause: secondo_raccolto_impossibile}, {clause: notifica_tardiva}]}

  - name: Girasole dichiarato di secondo raccolto
    question: assunzione
    why: Non è tra i prodotti elencati, e tiene il termine del 30 giugno.
    based_on: proposta
    request:
      certificato:
        avversita: [grandine, vento_forte, eccesso_pioggia]
        prodotto: girasole
        secondo_raccolto: true
        data_notifica: 2021-07-10
    expect: {ammissibile: false, termine_notifica: 2021-06-30, rilievi: [{clause: secondo_raccolto_non_previsto}]}

  - name: Mele dichiarate a ciclo estivo
    question: assunzione
    why: Sono una coltura permanente, qualunque cosa dica il certificato.
    based_on: proposta
    request:
      certificato:
        avversita: [grandine, vento_forte, eccesso_pioggia]
        ciclo: estivo
        data_notifica: 2021-07-10
    expect: {ammissibile: false, termine_notifica: 2021-05-31, rilievi: [{clause: ciclo_delle_arboree}]}

  - name: Cipolle trapiantate
    question: assunzione
    why: Le colture trapiantate si notificano fino al 15 luglio, anche con le catastrofali.
    based_on: proposta
    request:
      certificato:
        prodotto: cipolle
        data_notifica: 2021-07-15
        partite: [{id: "1", quantita: 400, prezzo: 50, data_trapianto: 2021-06-20}]
    expect: {ammissibile: true, termine_notifica: 2021-07-15}

  - name: Frutta sotto rete notificata il 20 maggio
    question: assunzione
    why: La garanzia grandine inizierebbe il 23 maggio, ma finisce il 10.
    based_on: proposta
    request:
      certificato:
        avversita: [grandine, vento_forte, eccesso_pioggia]
        data_notifica: 2021-05-20
        partite: [{id: "1", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine}]
    expect: {ammissibile: false, rilievi: [{clause: notifica_oltre_il_termine}]}

  - name: Vento su frutta sotto rete notificata il 20 maggio
    question: liquidazione
    why: La garanzia grandine non poteva iniziare prima della sua fine, quindi il certificato non andava emesso e il vento resta sospeso.
    based_on: proposta
    request:
      certificato:
        avversita: [grandine, vento_forte, eccesso_pioggia]
        data_notifica: 2021-05-20
        partite: [{id: "1", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine, data_inizio_raccolta: 2021-09-10}]
      sinistri: [{id: S1, avversita: vento_forte, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}]
    expect: {liquidabile: false, rilievi: [{clause: notifica_oltre_il_termine}]}

  - name: Ciliegie già raccolte
    question: assunzione
    why: La raccolta è finita prima di ogni carenza.
    based_on: proposta
    request:
      certificato:
        avversita: [grandine, vento_forte, eccesso_pioggia]
        prodotto: ciliegie
        data_notifica: 2021-05-30
        partite: [{id: "1", quantita: 400, prezzo: 50, data_fine_raccolta: 2021-05-31}]
    expect: {ammissibile: false, rilievi: [{clause: partita_mai_in_garanzia}]}

  - name: Notifica anteriore alla firma
    question: assunzione
    why: Il 27 marzo non c'era un certificato da notificare.
    based_on: proposta
    request:
      certificato:
        data_sottoscrizione: 2021-03-30
    expect: {ammissibile: false, rilievi: [{clause: firma_dopo_la_notifica}]}

  - name: Un freddo che il perito non riconosce come gelo
    question: assunzione
    why: Nessuna avversità ha colpito prima della notifica.
    based_on: proposta
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2021-03-10, evento_confermato: false, danni: [{partita: "1", quantita_persa: 5}]}
    expect: {ammissibile: true}

  - name: Quantità eccessiva e data di trapianto non vera
    question: assunzione
    why: Il premio resta il 9% di 20.000 euro, ma entrambi i dati vanno corretti.
    based_on: proposta
    request:
      certificato:
        prodotto: pomodori_pelati
        partite: [{id: "1", quantita: 400, prezzo: 50, quantita_indennizzabile: 300, data_semina_irregolare: true}]
    expect: {ammissibile: true, premio: 1800, rilievi: [{clause: quantita_oltre_l_ottenibile}, {clause: semina_da_correggere}]}
