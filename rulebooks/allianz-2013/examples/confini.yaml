# Richieste che cadono su un confine del contratto, o appena oltre.
examples:
  - name: Il termine di denuncia al confine dell'anterischio
    question: scadenze
    why: >
      Firmata martedì 5 marzo, la polizza decorre dalle 12 di venerdì 8. Un evento di quell'istante non è anterischio, e
      i tre giorni escludono sabato e domenica: mercoledì 13.
    based_on: polizza
    request:
      certificato:
        data_notifica: 2013-03-05
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-03-08T12:00, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {sinistri: [{id: S1, termine_denuncia: "2013-03-13"}]}

  - name: Grandine nel giorno in cui si paga il premio
    question: scadenze
    why: >
      La garanzia parte alla fine di quel venerdì, quindi è anterischio (art. 6), e i tre giorni finiscono lunedì 18.
    based_on: polizza
    request:
      certificato:
        data_pagamento_premio: 2013-03-15
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-03-15, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {sinistri: [{id: S1, termine_denuncia: "2013-03-18"}]}

  - name: Cinque giorni per la perizia e tre per l'incontro
    question: scadenze
    why: >
      Da giovedì 11 luglio i cinque giorni dell'art. 11 finiscono martedì 16. Da lunedì 22 i tre dell'art. 14 finiscono
      giovedì 25.
    based_on: polizza
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-10, data_avviso_raccolta: 2013-07-11,
           data_nomina_perito: 2013-07-22, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {sinistri: [{id: S1, termine_rilevazione: "2013-07-16", termine_incontro_periti: "2013-07-25"}]}

  - name: Anterischio nel giorno della firma
    question: liquidazione
    why: >
      Cade tra firma e decorrenza (art. 6), e il premio di 400 euro scende del 40%.
    based_on: polizza
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-03-01, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {partite: [{id: "1", storno_anterischio: 160, indennizzo: 0}]}

  - name: Il primo e l'ultimo giorno della qualità del mais da seme
    question: liquidazione
    why: >
      Il 10 giugno e il 9 agosto distano 30 giorni dalla fioritura (art. 46). 40 punti danno il 15% del residuo di 60,
      cioè 9.
    based_on: polizza
    request:
      certificato:
        prodotto: mais_da_seme
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_fioritura: 2013-07-10}
          - {id: "2", quantita: 500, prezzo: 20, data_fioritura: 2013-07-10}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-10, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: grandine, data: 2013-08-09, danni: [{partita: "2", quantita_persa: 40}]}
    expect:
      partite:
        - {id: "1", danno: 49}
        - {id: "2", danno: 49}

  - name: L'ultimo giorno della qualità del mais dolce
    question: liquidazione
    why: >
      Il 9 agosto è il trentesimo giorno dalle cariossidi (art. 52): 40 punti danno il 20% del residuo di 60, cioè 12.
      Il giorno dopo conta la sola quantità.
    based_on: polizza
    request:
      certificato:
        prodotto: mais_dolce
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_cariossidi: 2013-07-10}
          - {id: "2", quantita: 500, prezzo: 20, data_cariossidi: 2013-07-10}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-09, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: grandine, data: 2013-08-10, danni: [{partita: "2", quantita_persa: 40}]}
    expect:
      partite:
        - {id: "1", danno: 52}
        - {id: "2", danno: 40}

  - name: Grappoli appena sopra e sotto la metà degli acini
    question: liquidazione
    why: >
      Con il 50,5% degli acini il deprezzamento si ferma al 50%; con il 49,5%, a quella quota (art. 7). Ogni gruppo è
      tutto il residuo della sua partita.
    based_on: polizza
    request:
      certificato:
        prodotto: uva_da_tavola
        estensione_qualita: true
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 0,
           grappoli: [{quota_residuo: 100, acini_danneggiati: 50.5, deprezzamento: 60}]}]}
        - {id: S2, avversita: grandine, data: 2013-07-10, danni: [{partita: "2", quantita_persa: 0,
           grappoli: [{quota_residuo: 100, acini_danneggiati: 49.5, deprezzamento: 60}]}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 49.5}

  - name: Una foglia a cui manca proprio il 65%
    question: liquidazione
    why: >
      È perduta solo oltre il 65% (art. 32), e quindi vale 65.
    based_on: polizza
    request:
      certificato:
        prodotto: tabacco
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 0,
           foglie: [{numero_foglie: 10, superficie_asportata: 65}]}]}
    expect: {partite: [{id: "1", danno: 65}]}

  - name: Più fasi nello stesso giorno
    question: assunzione
    why: >
      L'ordine delle fasi è rispettato anche quando due o più cadono lo stesso giorno, e la richiesta non è respinta.
      Tre partite da 10.000 euro.
    based_on: polizza
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, dati_catastali: Foglio 1, data_semina: 2013-04-03,
             data_trapianto: 2013-04-03, data_emergenza: 2013-04-03, data_germogliamento: 2013-04-03}
          - {id: "2", quantita: 500, prezzo: 20, dati_catastali: Foglio 1, data_emergenza: 2013-05-10,
             data_spigatura: 2013-05-10, data_fioritura: 2013-05-10, data_allegagione: 2013-05-10,
             data_cariossidi: 2013-05-10}
          - {id: "3", quantita: 500, prezzo: 20, dati_catastali: Foglio 1, data_allegagione: 2013-07-03,
             data_maturazione: 2013-07-03, data_inizio_raccolta: 2013-07-03, data_fine_raccolta: 2013-07-03}
    expect: {somma_assicurata: 30000}

  - name: Una polizza al limite di ogni controllo
    question: assunzione
    why: >
      La grandine del giorno della firma non è anteriore (art. 6). Il premio di 731,71 euro e la sua imposta del 2,5%,
      18,29, fanno proprio i 750 che si possono pagare in contanti. Attecchimento e trapianto possono cadere lo stesso
      giorno.
    based_on: polizza
    request:
      certificato:
        tassi: {grandine: 10}
        mezzo_di_pagamento: contanti
        partite:
          - {id: "1", quantita: 731.71, prezzo: 10, dati_catastali: Foglio 1, data_trapianto: 2013-04-10,
             data_attecchimento: 2013-04-10}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-03-01, danni: [{partita: "1"}]}
    expect: {ammissibile: true, premio: 731.71, imposta: 18.29}

  - name: Trenta centesimi di troppo in contanti
    question: assunzione
    why: >
      Il premio di 732 euro e la sua imposta, 18,30, fanno 750,30.
    based_on: polizza
    request:
      certificato:
        tassi: {grandine: 7.32}
        mezzo_di_pagamento: contanti
    expect: {ammissibile: false, rilievi: [{clause: mezzi_di_pagamento}]}

  - name: Una cambiale che scade il giorno della firma
    question: assunzione
    why: >
      La scadenza non precede la firma.
    based_on: polizza
    request:
      certificato:
        scadenza_cambiale: 2013-03-01
    expect: {ammissibile: true}

  - name: Peperoni trapiantati tardi
    question: assunzione
    why: >
      Dal 10 giugno i 160 giorni dell'art. 26 finiscono il 17 novembre, quando tutto è fuori rischio.
    based_on: polizza
    request:
      certificato:
        prodotto: peperoni
        comune: Ravenna
        regione: emilia_romagna
        partite:
          - {id: "1", quantita: 500, prezzo: 20, dati_catastali: Foglio 1, data_trapianto: 2013-06-10}
    expect: {coperture: [{fine: "2013-11-17T00:00:00+01:00"}]}

  - name: Pioppi di due anni, al secondo anno
    question: assunzione
    why: >
      È l'età più alta che le condizioni speciali regolano, e si accorda con l'anno del vivaio.
    based_on: polizza
    request:
      certificato:
        prodotto: vivai_pioppi
        partite:
          - {id: "1", quantita: 500, prezzo: 20, dati_catastali: Foglio 1, eta_piante: 2, anno_vivaio: secondo}
    expect: {ammissibile: true}

  - name: Nessun importo presso altri assicuratori
    question: assunzione
    why: >
      Importi nulli non sono un'altra assicurazione delle piante in vaso (art. 102).
    based_on: polizza
    request:
      certificato:
        prodotto: vivai_ornamentali
        danno_altri_assicuratori: 0
        partite:
          - {id: "1", quantita: 500, prezzo: 20, dati_catastali: Foglio 1, indennizzo_altri_assicuratori: 0}
    expect: {ammissibile: true}

  - name: La regione viene dal comune
    question: assunzione
    why: >
      Di Verona ce n'è una sola, in Veneto, e non serve indicare la regione.
    based_on: polizza
    request:
      certificato:
        prodotto: peperoni
        regione: null
        partite:
          - {id: "1", quantita: 500, prezzo: 20, dati_catastali: Foglio 1, data_trapianto: 2013-05-10}
    expect: {ammissibile: true, rilievi: []}

  - name: Distruzione e grandine fanno l'intero prodotto
    question: riduzione
    why: >
      Il 60% distrutto e il 40% grandinato non superano il totale, e la perizia del giorno della domanda non è ancora
      stata fatta (art. 7). Resta il 40% di 10.000 euro.
    based_on: polizza
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, dati_catastali: Foglio 1}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-01, data_perizia: 2013-06-10, danni: [{partita: "1",
           quantita_persa: 40}]}
      riduzione: {partita: "1", data_domanda: 2013-06-10, quota_distrutta: 60, data_cessazione: 2013-10-01,
        perizia_eseguita: false}
    expect: {ammissibile: true, somma_ridotta: 4000}

  - name: Il rimborso si ferma al 31 dicembre
    question: riduzione
    why: >
      La garanzia va dal 4 marzo al 31 dicembre, 302 giorni, anche se si prevede di raccogliere dopo. Dal 2 agosto ne
      restano 151, la metà: 400 euro × 50% / 2 = 100.
    based_on: polizza
    request:
      riduzione: {partita: "1", data_domanda: 2013-08-02, quota_distrutta: 50, data_cessazione: 2014-01-15}
    expect: {premio_restituito: 100}
