# The expected values are model-made, worked out from the contract as each `why` shows.
requests:
  proposta:
    certificato:
      assicurato: Azienda agricola di prova
      codice_fiscale: "12345670017"
      comune: Verona
      campagna: 2025
      annualita: 1
      prodotto: mele
      data_notifica: 2025-03-01
      opzione_franchigia: H
      certificato_agevolato: AG-0117
      certificato_sottosoglia: SS-0117
      avversita: [grandine, eccesso_pioggia, gelo_brina]
      tassi: {grandine: 5, eccesso_pioggia: 1, gelo_brina: 3}
      partite:
        - {id: "1", quantita: 500, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000, dati_catastali: Foglio 1 mappale 2}

examples:
  - name: Certificato completo
    question: assunzione
    why: I tassi sommano al 9%, che su 10.000 euro fa 900; l'imposta del 2,5% è 22,50.
    based_on: proposta
    request:
      certificato: {aliquota_imposta: 2.5}
    expect: {ammissibile: true, rilievi: [], somma_assicurata: 10000, premio: 900, imposta: 22.5}

  - name: Coperture della prima annualità
    question: assunzione
    why: Le carenze sono di 3, 6 e 14 giorni. Il gelo finisce con il 21 giugno, le altre con il 15 novembre.
    based_on: proposta
    expect:
      {ammissibile: true, coperture: [{avversita: grandine, inizio: "2025-03-04T12:00:00+01:00",
       fine: "2025-11-16T00:00:00+01:00"}, {avversita: eccesso_pioggia, inizio: "2025-03-07T12:00:00+01:00",
       fine: "2025-11-16T00:00:00+01:00"}, {avversita: gelo_brina, inizio: "2025-03-15T12:00:00+01:00",
       fine: "2025-06-22T00:00:00+02:00"}]}

  - name: Coperture della seconda annualità
    question: assunzione
    why: Si è coperti dal primo gennaio, e un evento prima della notifica non è un rilievo.
    based_on: proposta
    request:
      certificato: {annualita: 2}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-02-20}
    expect:
      {ammissibile: true, coperture: [{avversita: grandine, inizio: "2025-01-01T00:00:00+01:00",
       fine: "2025-11-16T00:00:00+01:00"}]}

  - name: Finestra della pioggia sullo Chardonnay
    question: assunzione
    why: È precoce, quindi va dalle 12 del 5 agosto alla fine del 25 agosto.
    based_on: proposta
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Chardonnay}]}
    expect:
      {ammissibile: true, coperture: [{avversita: eccesso_pioggia, inizio: "2025-08-05T12:00:00+02:00",
       fine: "2025-08-26T00:00:00+02:00"}]}

  - name: Uva da vino senza vitigno
    question: assunzione
    why: Si può emettere, ma il periodo della pioggia non è determinabile.
    based_on: proposta
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20}]}
    expect:
      {ammissibile: true, rilievi: [{clause: epoca_mancante}], coperture: [{avversita: eccesso_pioggia, inizio: null}]}

  - name: Dati mancanti
    question: assunzione
    why: Ciò che manca al certificato stampato dà solo avvertenze.
    based_on: proposta
    request:
      certificato: {assicurato: null, codice_fiscale: null, opzione_franchigia: null, partite: [{id: "1", quantita: 500, prezzo: 20}]}
    expect:
      {ammissibile: true, rilievi: [{clause: generalita_mancanti}, {clause: codice_fiscale_mancante},
       {clause: dati_catastali_mancanti}, {clause: dati_della_partita_mancanti}, {clause: opzione_mancante}]}

  - name: Partita IVA errata
    question: assunzione
    why: L'ultima cifra di controllo dovrebbe essere 7.
    based_on: proposta
    request:
      certificato: {codice_fiscale: "12345670011"}
    expect: {ammissibile: false, rilievi: [{clause: codice_fiscale_errato}]}

  - name: Senza il certificato sottosoglia
    question: assunzione
    why: L'art. 2 CG chiede entrambi i certificati.
    based_on: proposta
    request:
      certificato: {certificato_sottosoglia: null}
    expect: {ammissibile: false, rilievi: [{clause: certificati_collegati}]}

  - name: Avversità assente nei certificati collegati
    question: assunzione
    why: Pioggia e gelo non sono garantiti sotto soglia.
    based_on: proposta
    request:
      certificato: {avversita_collegate: [grandine]}
    expect: {ammissibile: false, rilievi: [{clause: garanzie_dei_certificati_collegati}]}

  - name: Prodotto non offerto
    question: assunzione
    why: Le condizioni speciali non hanno un articolo per le mandorle.
    based_on: proposta
    request:
      certificato: {prodotto: mandorle}
    expect: {ammissibile: false, rilievi: [{clause: prodotto_non_offerto}]}

  - name: Avversità non offerta
    question: assunzione
    why: Il fulmine non è tra le avversità dell'art. 1 CG.
    based_on: proposta
    request:
      certificato: {avversita: [grandine, fulmine]}
    expect: {ammissibile: false, rilievi: [{clause: avversita_non_offerta}]}

  - name: Quarta annualità
    question: assunzione
    why: La polizza dura tre anni.
    based_on: proposta
    request:
      certificato: {annualita: 4}
    expect: {ammissibile: false, rilievi: [{clause: annualita_oltre_la_durata}]}

  - name: Actinidia con l'opzione N
    question: assunzione
    why: L'opzione N è solo per l'uva da vino.
    based_on: proposta
    request:
      certificato: {prodotto: actinidia, opzione_franchigia: N}
    expect: {ammissibile: false, rilievi: [{clause: opzioni_actinidia}]}

  - name: Mele con l'opzione D
    question: assunzione
    why: L'opzione D è nell'allegato, ma nessun prodotto la offre.
    based_on: proposta
    request:
      certificato: {prodotto: mele, opzione_franchigia: D}
    expect: {ammissibile: false, rilievi: [{clause: opzioni_frutta}]}

  - name: Ciliegie con l'opzione H
    question: assunzione
    why: Le ciliegie hanno solo la franchigia fissa.
    based_on: proposta
    request:
      certificato: {prodotto: ciliegie, opzione_franchigia: H}
    expect: {ammissibile: false, rilievi: [{clause: opzioni_ciliegie}]}

  - name: Uva da tavola con l'opzione N
    question: assunzione
    why: L'opzione N è solo per l'uva da vino.
    based_on: proposta
    request:
      certificato: {prodotto: uva_da_tavola, opzione_franchigia: N}
    expect: {ammissibile: false, rilievi: [{clause: opzioni_uva_da_tavola}]}

  - name: Uva da vino con l'opzione I
    question: assunzione
    why: L'uva da vino ha solo le opzioni H e N.
    based_on: proposta
    request:
      certificato: {prodotto: uva_da_vino, opzione_franchigia: I}
    expect: {ammissibile: false, rilievi: [{clause: opzioni_uva_da_vino}]}

  - name: Olive da olio con l'opzione E
    question: assunzione
    why: L'opzione E è nell'allegato, ma nessun prodotto la offre.
    based_on: proposta
    request:
      certificato: {prodotto: olive_da_olio, opzione_franchigia: E}
    expect: {ammissibile: false, rilievi: [{clause: opzioni_olive_da_olio}]}

  - name: Olive da tavola con l'opzione doppia
    question: assunzione
    why: La franchigia doppia è di un'altra polizza.
    based_on: proposta
    request:
      certificato: {prodotto: olive_da_tavola, opzione_franchigia: doppia}
    expect: {ammissibile: false, rilievi: [{clause: opzioni_olive_da_tavola}]}

  - name: Prodotto già colpito
    question: assunzione
    why: La grandine precede la notifica e non è dichiarata.
    based_on: proposta
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-02-20, danni: [{partita: "1", quantita_persa: 5}]}
    expect: {ammissibile: false, rilievi: [{clause: gia_colpito}]}

  - name: Anterischio dichiarato
    question: assunzione
    why: La Società può autorizzarlo, o annullare entro dieci giorni dal primo marzo.
    based_on: proposta
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, anterischio_dichiarato: true}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-02-20, danni: [{partita: "1", quantita_persa: 5}]}
    expect: {ammissibile: true, rilievi: [{clause: anterischio_da_autorizzare}], termine_annullamento_anterischio: 2025-03-11}

  - name: Variazione oltre il 30%
    question: assunzione
    why: Da 7.000 a 10.000 euro l'aumento è di quasi il 43%.
    based_on: proposta
    request:
      certificato: {annualita: 2, somma_anno_precedente: 7000}
    expect: {ammissibile: true, rilievi: [{clause: variazione_rilevante}]}

  - name: Produzione non assicurata per intero
    question: assunzione
    why: L'art. 7 CG chiede tutta la produzione del comune.
    based_on: proposta
    request:
      certificato: {quota_assicurata: 80}
    expect: {ammissibile: false, rilievi: [{clause: intera_produzione}]}

  - name: Impianto giovane assicurato per troppo
    question: assunzione
    why: Al terzo anno il 50% di 600 quintali è 300, meno di 500.
    based_on: proposta
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, eta_impianto: 3, piena_produzione: 600}]}
    expect: {ammissibile: false, rilievi: [{clause: quantita_oltre_la_convenzionale}]}

  - name: Impianto giovane senza piena produzione
    question: assunzione
    why: La quantità non si può verificare.
    based_on: proposta
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, eta_impianto: 3}]}
    expect: {ammissibile: true, rilievi: [{clause: piena_produzione_mancante}]}

  - name: Regime sottorete sulle olive
    question: assunzione
    why: L'art. 2 CG non dà un termine per le olive.
    based_on: proposta
    request:
      certificato: {prodotto: olive_da_olio, partite: [{id: "1", quantita: 500, prezzo: 20, difesa_attiva: rete_antigrandine, regime_rete: aperta}]}
    expect: {ammissibile: false, rilievi: [{clause: regime_non_previsto}]}

  - name: Gelo notificato il 7 giugno
    question: assunzione
    why: >
      La carenza finisce alle 12 del 21 giugno, dodici ore prima della stagione.
    based_on: proposta
    request:
      certificato: {data_notifica: 2025-06-07}
    expect: {ammissibile: true}

  - name: Gelo notificato l'8 giugno
    question: assunzione
    why: >
      La carenza finirebbe il 22 giugno, a stagione chiusa.
    based_on: proposta
    request:
      certificato: {data_notifica: 2025-06-08}
    expect: {ammissibile: false, rilievi: [{clause: garanzia_notificata_tardi}]}

  - name: Pioggia sullo Chardonnay, notificata a finestra chiusa
    question: assunzione
    why: >
      La carenza finirebbe il 26 agosto, e la finestra si chiude con il 25.
    based_on: proposta
    request:
      certificato: {prodotto: uva_da_vino, avversita: [eccesso_pioggia], data_notifica: 2025-08-20, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Chardonnay}]}
    expect: {ammissibile: false, rilievi: [{clause: garanzia_notificata_tardi}, {clause: partita_mai_in_garanzia}]}

  - name: Quantità ottenibile diversa
    question: assunzione
    why: >
      L'art. 7 CG chiede di assicurare tutti i 600 quintali ottenibili.
    based_on: proposta
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600}]}
    expect: {ammissibile: true, rilievi: [{clause: quantita_non_congrua}]}

  - name: Rete stesa in ritardo
    question: assunzione
    why: >
      Per le pomacee il termine è il 25 maggio.
    based_on: proposta
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, difesa_attiva: rete_antigrandine, regime_rete: aperta, data_stesura_rete: 2025-06-05}]}
    expect: {ammissibile: true, rilievi: [{clause: rete_stesa_in_ritardo}]}

  - name: Vendemmia finita prima della finestra
    question: assunzione
    why: >
      Per il Nebbiolo la pioggia sarebbe coperta dal 10 settembre, a raccolta finita.
    based_on: proposta
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Nebbiolo, data_fine_raccolta: 2025-09-05}]}
    expect: {ammissibile: false, rilievi: [{clause: garanzia_mai_in_vigore}]}
