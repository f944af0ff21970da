# Richieste che cadono su un confine del contratto, o appena oltre.
examples:
  - name: La pioggia al limite della tolleranza
    question: liquidazione
    why: >
      Con il 10% di tolleranza bastano 72 mm in tre giorni (S1) o 27 in tre ore (S2): 10.000 euro meno il 10%. Con un
      decimo in meno, anche su dieci giorni, l'evento non è assicurato (S3, S4).
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
          - {id: "2", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
          - {id: "3", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
          - {id: "4", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2024-05-01, meteo: {pioggia_72_ore: 72}, danni: [{partita: "1",
           voci: [{componente: struttura, costo: 10000}]}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2024-06-01, meteo: {pioggia_nubifragio: 27}, danni: [{partita: "2",
           voci: [{componente: struttura, costo: 10000}]}]}
        - {id: S3, avversita: eccesso_pioggia, data: 2024-07-01, meteo: {pioggia_72_ore: 71.9, pioggia_10_giorni: 71.9,
           pioggia_nubifragio: 5}, danni: [{partita: "3", voci: [{componente: struttura, costo: 10000}]}]}
        - {id: S4, avversita: eccesso_pioggia, data: 2024-08-01, meteo: {pioggia_72_ore: 26.9, pioggia_10_giorni: 26.9,
           pioggia_nubifragio: 26.9}, danni: [{partita: "4", voci: [{componente: struttura, costo: 10000}]}]}
    expect:
      sinistri:
        - {id: S1, indennizzo: 9000}
        - {id: S2, indennizzo: 9000}
        - {id: S3, indennizzo: 0}
        - {id: S4, indennizzo: 0}

  - name: Una serra nuova distrutta, liquidata e rifatta in giornata
    question: liquidazione
    why: >
      Il valore reale è pari a quello a nuovo, e il danno a entrambi. Nessuna data precede il sinistro. 100.000 euro
      meno il massimo di 5.000. Una somma nulla presso altri assicuratori non chiede alcuna ripartizione.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 100000,
             somma_altri_assicuratori: 0}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, data_liquidazione: 2024-07-01, danni: [{partita: "1",
           data_ricostruzione: 2024-07-01, voci: [{componente: struttura, costo: 100000}]}]}
    expect: {indennizzo: 95000, liquidabile: true}

  - name: Minimo e massimo dello scoperto degli ombrai di classe A
    question: liquidazione
    why: >
      Il 10% di 2.000 euro sale al minimo di 500; il 10% di 60.000 scende al massimo di 5.000 (art. 6 delle norme
      speciali).
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
          - {id: "2", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: struttura,
           costo: 2000}]}]}
        - {id: S2, avversita: grandine, data: 2024-08-01, danni: [{partita: "2", voci: [{componente: struttura,
           costo: 60000}]}]}
    expect:
      sinistri:
        - {id: S1, indennizzo: 1500}
        - {id: S2, indennizzo: 55000}

  - name: Un ombraio sottoassicurato, e uno molto deprezzato
    question: liquidazione
    why: >
      S1: 50.000 euro più il 20% sono 60.000 su 100.000, e 10.000 diventano 6.000, meno il 10%. S2: 50.000 scendono al
      doppio del valore reale, 40.000, meno il 10%.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 50000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
          - {id: "2", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 20000, classe: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: struttura,
           costo: 10000}]}]}
        - {id: S2, avversita: grandine, data: 2024-08-01, danni: [{partita: "2", voci: [{componente: struttura,
           costo: 50000}]}]}
    expect:
      sinistri:
        - {id: S1, indennizzo: 5400}
        - {id: S2, indennizzo: 36000}

  - name: Il doppio del valore reale di una rete
    question: liquidazione
    why: >
      Al sesto anno i pali perdono il 3%: 48.500 euro, che scendono al doppio del valore reale, 40.000. Lo scoperto si
      ferma a 2.000.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 20000,
             anno: 6}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: pali,
           costo: 50000}]}]}
    expect: {sinistri: [{id: S1, indennizzo: 38000}]}

  - name: Ogni aggravamento, appena sotto la sua misura
    question: liquidazione
    why: >
      Testate a 79,5 cm, il 39,5% dei pali ancorati e ancoraggi a 59,5 cm aggravano il rischio (art. 10 delle norme
      speciali). Il 20% di 5.000 euro sale al minimo di 1.500.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             anno: 2, profondita_testate: 79.5}
          - {id: "2", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             anno: 2, quota_pali_ancorati: 39.5}
          - {id: "3", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             anno: 2, distanza_ancoraggi: 59.5}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-06-01, danni: [{partita: "1", voci: [{componente: pali,
           costo: 5000}]}]}
        - {id: S2, avversita: grandine, data: 2024-07-01, danni: [{partita: "2", voci: [{componente: pali,
           costo: 5000}]}]}
        - {id: S3, avversita: grandine, data: 2024-08-01, danni: [{partita: "3", voci: [{componente: pali,
           costo: 5000}]}]}
    expect:
      sinistri:
        - {id: S1, indennizzo: 3500}
        - {id: S2, indennizzo: 3500}
        - {id: S3, indennizzo: 3500}

  - name: Una rete al quinto anno non ha degrado
    question: liquidazione
    why: >
      Il degrado parte dal sesto anno, e quello stimato dal perito non si applica: 20.000 euro meno il 10%.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             anno: 5}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: pali, costo: 20000,
           degrado_stimato: 30}]}]}
    expect: {sinistri: [{id: S1, indennizzo: 18000}]}

  - name: L'anno di una voce concorde con quello dell'impianto
    question: liquidazione
    why: >
      All'ottavo anno i pali perdono il 9%: 18.200 euro meno il 10%. Non c'è nulla da segnalare.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000,
             anno: 8}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: pali, costo: 20000,
           anno: 8}]}]}
    expect: {indennizzo: 16380, rilievi: []}

  - name: L'età di un telo, al giorno
    question: liquidazione
    why: >
      Un telo garantito cinque anni perde il 20% al secondo anno: 8.000 euro meno il 10%, invece di 9.000. Con la
      fattura del 10 gennaio 2023 i sei mesi finiscono il 10 luglio, prima della posa: il 9 luglio 2024 è ancora il
      primo anno (S1), e il 10 è il secondo (S2). Acquisto, posa e sinistro possono cadere lo stesso giorno (S3).
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
          - {id: "2", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
          - {id: "3", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-09, danni: [{partita: "1", voci: [{componente: telo, costo: 10000,
           anni_garanzia: 5, data_acquisto: 2023-01-10, data_posa: 2023-10-02}]}]}
        - {id: S2, avversita: grandine, data: 2024-07-10, danni: [{partita: "2", voci: [{componente: telo, costo: 10000,
           anni_garanzia: 5, data_acquisto: 2023-01-10, data_posa: 2023-10-02, anno: 2}]}]}
        - {id: S3, avversita: grandine, data: 2024-08-01, danni: [{partita: "3", voci: [{componente: telo, costo: 10000,
           anni_garanzia: 5, data_acquisto: 2024-08-01, data_posa: 2024-08-01}]}]}
    expect:
      sinistri:
        - {id: S1, indennizzo: 9000}
        - {id: S2, indennizzo: 7200}
        - {id: S3, indennizzo: 9000}

  - name: L'anno dichiarato concorda con la posa
    question: liquidazione
    why: >
      Un anno esatto dopo la posa il telo è al secondo anno, e perde il 20%: 8.000 euro meno il 10%.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: telo, costo: 10000,
           anni_garanzia: 5, data_posa: 2023-07-01, anno: 2}]}]}
    expect: {sinistri: [{id: S1, indennizzo: 7200}]}

  - name: L'anno dichiarato è indietro di un giorno
    question: liquidazione
    why: >
      Un anno esatto dopo la posa il telo non è più al primo anno.
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: telo, costo: 10000,
           anni_garanzia: 5, data_posa: 2023-07-01, anno: 1}]}]}
    expect: {errors: [{code: invalid_fact}]}

  - name: Una riparazione che costa quanto il rimpiazzo
    question: liquidazione
    why: >
      Il sinistro è totale, e si paga il rimpiazzo meno il recupero: 10.000 − 2.000, meno il 10%. Così anche se il
      valore reale è lo stesso (S2).
    based_on: serra
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
          - {id: "2", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-07-01, danni: [{partita: "1", voci: [{componente: attrezzatura,
           costo: 10000, valore_rimpiazzo: 10000, recupero: 2000}]}]}
        - {id: S2, avversita: grandine, data: 2024-08-01, danni: [{partita: "2", voci: [{componente: attrezzatura,
           costo: 10000, valore_rimpiazzo: 10000, valore_reale_attrezzatura: 10000, recupero: 2000}]}]}
    expect:
      sinistri:
        - {id: S1, indennizzo: 7200}
        - {id: S2, indennizzo: 7200}

  - name: Un certificato al limite di ogni controllo
    question: assunzione
    why: >
      La grandine del giorno della notifica non è anteriore (art. 6). Le ancore scendono proprio di 50 cm. La seconda
      serra vale il 39,5% del nuovo, ed è assicurata proprio per il suo valore reale.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: ancore_a_elica, dati_catastali: foglio 1,
             profondita_ancoraggio: 50}
          - {id: "2", tipo: serra_s1, somma_assicurata: 39500, ancoraggio: plinti, dati_catastali: foglio 1,
             valore_a_nuovo: 100000, valore_reale: 39500}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-02-10, danni: [{partita: "1"}]}
    expect: {ammissibile: true, rilievi: []}

  - name: Una serra appena sotto il 40% del nuovo
    question: assunzione
    why: >
      Vale il 39,5% del nuovo, e va assicurata allo stato d'uso.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: plinti, dati_catastali: foglio 1,
             valore_a_nuovo: 100000, valore_reale: 39500}
    expect: {rilievi: [{clause: serra_vetusta_sovrassicurata}]}

  - name: Ancoraggi appena sotto le misure
    question: assunzione
    why: >
      Le piastre vogliono 50 cm di profondità, 25 di lato e 2,5 di spessore, e le ancore 50 di profondità. A ogni serra
      manca poco di una misura.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: piastre, dati_catastali: foglio 1,
             profondita_ancoraggio: 49.5, lato_piastre: 25, spessore_piastre: 2.5}
          - {id: "2", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: piastre, dati_catastali: foglio 1,
             profondita_ancoraggio: 50, lato_piastre: 24.5, spessore_piastre: 2.5}
          - {id: "3", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: piastre, dati_catastali: foglio 1,
             profondita_ancoraggio: 50, lato_piastre: 25, spessore_piastre: 2.45}
          - {id: "4", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: ancore_a_elica, dati_catastali: foglio 1,
             profondita_ancoraggio: 49.5}
    expect:
      ammissibile: false
      rilievi: [{clause: misure_delle_piastre, path: /certificato/partite/0/ancoraggio}, {clause: misure_delle_piastre,
        path: /certificato/partite/1/ancoraggio}, {clause: misure_delle_piastre,
        path: /certificato/partite/2/ancoraggio}, {clause: misure_delle_ancore,
        path: /certificato/partite/3/profondita_ancoraggio}]

  - name: Trasmissione al decimo giorno
    question: assunzione
    why: >
      Dal 10 febbraio i dieci giorni dell'art. 2 finiscono il 20.
    based_on: proposta
    request:
      certificato:
        data_trasmissione: 2024-02-20
    expect: {ammissibile: true, rilievi: []}

  - name: Rinnovo al trentesimo giorno
    question: assunzione
    why: >
      Dal 15 aprile i 30 giorni dell'art. 20 finiscono il 15 maggio: la garanzia prosegue dalla scadenza. Un evento di
      quell'istante è già coperto, e non impedisce il rinnovo.
    based_on: proposta
    request:
      certificato:
        scadenza_precedente: 2024-04-15
        data_sottoscrizione: 2024-05-15
        data_notifica: 2024-05-15
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: plinti, dati_catastali: foglio 1}
      sinistri:
        - {id: S1, avversita: grandine, data: 2024-04-16T00:00, danni: [{partita: "1"}]}
    expect: {ammissibile: true, coperture: [{inizio: "2024-04-16T00:00:00+02:00"}]}

  - name: Rinnovo al trentunesimo giorno
    question: assunzione
    why: >
      Il 16 maggio è tardi, e vale la carenza: le 12 del secondo giorno dopo la notifica.
    based_on: proposta
    request:
      certificato:
        scadenza_precedente: 2024-04-15
        data_sottoscrizione: 2024-05-16
        data_notifica: 2024-05-16
    expect: {coperture: [{inizio: "2024-05-18T12:00:00+02:00"}]}

  - name: Rinnovo di gennaio dopo una scadenza d'autunno
    question: assunzione
    why: >
      Il rinnovo è sottoscritto entro il 31 gennaio (art. 2), e il certificato copre dal primo giorno della sua
      campagna.
    based_on: proposta
    request:
      certificato:
        scadenza_precedente: 2023-11-20
        data_sottoscrizione: 2024-01-20
        data_notifica: 2024-01-20
    expect: {coperture: [{inizio: "2024-01-01T00:00:00+01:00"}]}
