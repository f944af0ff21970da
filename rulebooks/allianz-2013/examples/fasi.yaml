# The expected values are model-made, worked out from the contract as each `why` shows.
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
          - {id: "1", data_semina: 2013-03-10, data_emergenza: 2013-03-09}
          - {id: "2", data_emergenza: 2013-03-20, data_fioritura: 2013-03-19}
          - {id: "3", data_fioritura: 2013-05-10, data_maturazione: 2013-05-09}
          - {id: "4", data_inizio_raccolta: 2013-07-10, data_fine_raccolta: 2013-07-09}
      sinistri: []
    expect:
      errors:
        - {code: invalid_fact, path: /certificato/partite/0/data_semina}
        - {code: invalid_fact, path: /certificato/partite/1}
        - {code: invalid_fact, path: /certificato/partite/2}
        - {code: invalid_fact, path: /certificato/partite/3/data_fine_raccolta}

  - name: Grandine prima della semina
    question: liquidazione
    why: La soia non attende alcuna fase, ma il 10 aprile non era stata ancora seminata.
    based_on: polizza
    request:
      certificato:
        prodotto: soia
        partite: [{id: "1", quantita: 500, prezzo: 20, data_semina: 2013-05-01}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-04-10, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0}

  - name: Pomodori colpiti prima della semina
    question: liquidazione
    why: L'emergenza non è indicata, ma non può precedere la semina del 20 aprile.
    based_on: polizza
    request:
      certificato:
        prodotto: pomodori_pelati
        partite: [{id: "1", quantita: 500, prezzo: 20, data_semina: 2013-04-20}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-04-10, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0}

  - name: Mele colpite prima della fioritura
    question: liquidazione
    why: L'allegagione non è indicata, ma non può precedere la fioritura del 20 aprile.
    based_on: polizza
    request:
      certificato:
        prodotto: mele
        partite: [{id: "1", quantita: 500, prezzo: 20, data_fioritura: 2013-04-20}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-04-05, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0}

  - name: Fragole colpite prima del trapianto
    question: liquidazione
    why: Gli steli fiorali non possono spuntare prima del trapianto del 15 aprile.
    based_on: polizza
    request:
      certificato:
        prodotto: fragole
        partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-04-15}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-04-05, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0}

  - name: Attecchimento prima del trapianto
    question: liquidazione
    why: Una piantina attecchisce solo dopo essere stata messa a dimora.
    based_on: polizza
    request:
      certificato:
        prodotto: tabacco
        partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-05-10, data_attecchimento: 2013-05-01}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-05, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {errors: [{code: invalid_fact, path: /certificato/partite/0/data_attecchimento}]}

  - name: Peperoni seminati nel Lazio
    question: liquidazione
    why: Senza trapianto non ci sono scaglioni, nemmeno a 172 giorni dalla semina. 40 meno 15, su 10.000 euro.
    based_on: polizza
    request:
      certificato:
        prodotto: peperoni
        regione: lazio
        partite: [{id: "1", quantita: 500, prezzo: 20, data_semina: 2013-04-01}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-09-20, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2500}

  - name: Melanzane raccolte oltre il minimo
    question: liquidazione
    why: Al giorno 110 è fuori rischio almeno il 35%, ma il perito trova raccolto il 60%. 40 meno 15, su 4.000 euro.
    based_on: polizza
    request:
      certificato:
        prodotto: melanzane
        partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-05-01, quota_gia_raccolta: 60}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-19, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 1000}

  - name: Peperoni raccolti meno del minimo
    question: liquidazione
    why: Al giorno 120 è fuori rischio almeno il 35%, anche se si è raccolto il 10%. 40 meno 15, su 6.500 euro.
    based_on: polizza
    request:
      certificato:
        prodotto: peperoni
        regione: toscana
        partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-06-05, quota_gia_raccolta: 10}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-10-03, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 1625}

  - name: Fragole già raccolte in parte
    question: liquidazione
    why: Il 30% già raccolto è fuori garanzia. 40 meno 10, su 7.000 euro.
    based_on: polizza
    request:
      certificato:
        prodotto: fragole
        partite: [{id: "1", quantita: 500, prezzo: 20, quota_gia_raccolta: 30}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-05, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2100}

  - name: Grandine sui pioppi dopo la caduta delle foglie
    question: liquidazione
    why: Le foglie sono cadute il 5 novembre; il 10 la garanzia è finita, benché non sia ancora il 30.
    based_on: polizza
    request:
      certificato:
        prodotto: vivai_pioppi
        partite: [{id: "1", quantita: 500, prezzo: 20, data_caduta_foglie: 2013-11-05}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-11-10, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0}

  - name: Pioppi trapiantati l'anno prima
    question: liquidazione
    why: Messi a dimora nel marzo 2012, sono al secondo anno, in cui la classe c vale 40 e non 30. 40 meno 15.
    based_on: polizza
    request:
      certificato:
        prodotto: vivai_pioppi
        partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2012-03-15}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 0, classi: {c: 100}}]}
    expect: {indennizzo: 2500}

  - name: Fagioli maturi senza destinazione
    question: liquidazione
    why: Dopo la maturazione è garantito solo il fagiolo secco, quindi la destinazione decide la risposta.
    based_on: polizza
    request:
      certificato:
        prodotto: fagioli
        partite: [{id: "1", quantita: 500, prezzo: 20, data_maturazione: 2013-08-01}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-05, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {errors: [{code: missing_fact, path: /certificato/partite/0/destinazione}]}

  - name: Meloni assicurati troppo tardi
    question: assunzione
    why: La garanzia inizierebbe il 17 agosto, ma per i meloni forzati del Nord finisce il 15.
    based_on: polizza
    request:
      certificato:
        prodotto: meloni
        data_notifica: 2013-08-14
        partite: [{id: "1", quantita: 500, prezzo: 20, coltivazione: forzata, data_trapianto: 2013-04-01}]
    expect: {ammissibile: false, rilievi: [{clause: notifica_oltre_il_termine}, {clause: partita_mai_in_garanzia}]}

  - name: Cipolle con il solo inizio della raccolta
    question: liquidazione
    why: Il solo giorno di raccolta noto è il primo agosto; il 4 è coperto e il 5 no. 40 meno 10, su 10.000 euro.
    based_on: polizza
    request:
      certificato:
        prodotto: cipolle
        partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2013-08-01}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-04, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: grandine, data: 2013-08-05, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {indennizzo: 3000}
