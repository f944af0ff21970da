# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Mele con la franchigia del 10%
    question: liquidazione
    why: Il certificato dà 40 meno 10, cioè 6.000 euro; ma la minima è il 15%, e il pagamento resta sospeso.
    based_on: mele
    request:
      certificato:
        franchigia_grandine: 10
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 6000, liquidabile: false, rilievi: [{clause: franchigia_grandine_non_ammessa}]}

  - name: Gelo su un certificato notificato il 28 marzo
    question: liquidazione
    why: 60 meno 30 fa 6.000 euro, sospesi perché le catastrofali andavano notificate entro il 27.
    based_on: mele
    request:
      certificato:
        data_notifica: 2021-03-28
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2021-04-20, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 6000, liquidabile: false, rilievi: [{clause: notifica_catastrofali}]}

  - name: Più prodotto di quello assicurato
    question: liquidazione
    why: La polizza deduce solo l'eccesso di assicurazione, e un'eccedenza di prodotto non assorbe il danno. Il 25% di 20.000 euro è 5.000.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, quantita_indennizzabile: 800}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 5000, liquidabile: true, rilievi: []}

  - name: Vento cinque giorni prima della fine della raccolta
    question: liquidazione
    why: La raccolta non inizia dopo la sua fine, quindi il vento è nei 15 giorni. Di 5.000 euro lo scoperto ne lascia 4.000.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, data_fine_raccolta: 2021-09-16}]
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2021-09-11, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 4000, liquidabile: true}

  - name: Vento su mele quasi mature, senza la data della raccolta
    question: liquidazione
    why: A 5 giorni dalla maturazione la raccolta non si può dire lontana. Di 5.000 euro lo scoperto ne lascia 4.000.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, data_maturazione: 2021-09-16}]
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2021-09-11, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 4000}

  - name: Grandine a raccolta iniziata
    question: liquidazione
    why: Sono 5.000 euro sull'intera partita, se il perito non toglie il prodotto già raccolto.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, data_inizio_raccolta: 2021-06-25}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 5000, liquidabile: true, rilievi: [{clause: prodotto_gia_raccolto}]}

  - name: Grandine prima del trapianto
    question: liquidazione
    why: Il 1° luglio la coltura non era in campo.
    based_on: mele
    request:
      certificato:
        prodotto: cavolfiori
        partite: [{id: "1", quantita: 400, prezzo: 50, data_trapianto: 2021-07-10}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0}

  - name: Gelo prima della fioritura
    question: liquidazione
    why: La fase che apre la garanzia sta nelle condizioni speciali. 60 meno 30 fa 6.000 euro, con un avviso.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, data_fioritura: 2021-04-15}]
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2021-04-08, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 6000, rilievi: [{clause: fase_da_verificare}]}

  - name: Data di semina irregolare su un frutteto
    question: liquidazione
    why: Vale ciò che il perito accerta, e di 5.000 euro ne resta la metà; l'obbligo della data va però verificato.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, data_semina_irregolare: true}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2500, rilievi: [{clause: semina_delle_arboree}]}

  - name: Rete stesa ma non dichiarata
    question: liquidazione
    why: Senza rete sarebbero 5.000 euro; sotto rete, a luglio, nulla. Il pagamento attende che lo si chiarisca.
    based_on: mele
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, data_stesura_rete: 2021-05-01}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 5000, liquidabile: false, rilievi: [{clause: rete_non_dichiarata}]}

  - name: Convalida negata il sedicesimo giorno
    question: liquidazione
    why: Dal 10 marzo il contraente aveva tempo fino al 25. Il certificato è valido, e spettano 5.000 euro.
    based_on: mele
    request:
      certificato:
        convalida_negata: true
        data_consegna_contraente: 2021-03-10
        data_diniego_convalida: 2021-03-26
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 5000, liquidabile: true}

  - name: Convalida negata il quindicesimo giorno
    question: liquidazione
    why: Il diniego è in tempo, e il certificato non ha mai avuto effetto.
    based_on: mele
    request:
      certificato:
        data_consegna_contraente: 2021-03-10
        data_diniego_convalida: 2021-03-25
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0, liquidabile: false}
