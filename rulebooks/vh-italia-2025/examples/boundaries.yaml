# Requests that fall on a boundary of the general conditions, or just past it.
requests:
  al_confine:
    certificato: {campagna: 2025, annualita: 1, prodotto: mele, data_notifica: 2025-03-01, opzione_franchigia: fissa_20,
                  avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita, colpo_di_sole,
                  ondata_di_calore, sbalzo_termico], tassi: {grandine: 5, gelo_brina: 3}}

examples:
  - name: La pioggia al limite della tolleranza
    question: liquidazione
    why: >
      Con il 10% di tolleranza bastano 72 mm in tre giorni (1; non 2) o 36 in tre ore (3; non 4). In dieci giorni, su
      una media di 100 servono 0,9 × 180 = 162 mm (5; non 6); su una di 200 ne servono più di 0,9 × 300 = 270 (8; non
      7).
    based_on: al_confine
    request:
      certificato:
        prodotto: olive_da_olio
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
          - {id: "5", quantita: 500, prezzo: 20}
          - {id: "6", quantita: 500, prezzo: 20}
          - {id: "7", quantita: 500, prezzo: 20}
          - {id: "8", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 72, pioggia_nubifragio: 5,
           pioggia_10_giorni: 72, media_10_giorni: 100}, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 71.9, pioggia_nubifragio: 5,
           pioggia_10_giorni: 71.9, media_10_giorni: 100}, danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 36, pioggia_nubifragio: 36,
           pioggia_10_giorni: 36, media_10_giorni: 100}, danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 35.9, pioggia_nubifragio: 35.9,
           pioggia_10_giorni: 35.9, media_10_giorni: 100}, danni: [{partita: "4", quantita_persa: 50}]}
        - {id: S5, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 60, pioggia_nubifragio: 5,
           pioggia_10_giorni: 162, media_10_giorni: 100}, danni: [{partita: "5", quantita_persa: 50}]}
        - {id: S6, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 60, pioggia_nubifragio: 5,
           pioggia_10_giorni: 161.9, media_10_giorni: 100}, danni: [{partita: "6", quantita_persa: 50}]}
        - {id: S7, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 70, pioggia_nubifragio: 5,
           pioggia_10_giorni: 270, media_10_giorni: 200}, danni: [{partita: "7", quantita_persa: 50}]}
        - {id: S8, avversita: eccesso_pioggia, data: 2025-07-01, meteo: {pioggia_72_ore: 70, pioggia_nubifragio: 5,
           pioggia_10_giorni: 270.1, media_10_giorni: 200}, danni: [{partita: "8", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}
        - {id: "3", danno: 50}
        - {id: "4", danno: 0}
        - {id: "5", danno: 50}
        - {id: "6", danno: 0}
        - {id: "7", danno: 0}
        - {id: "8", danno: 50}

  - name: Vento, sole e sbalzo termico al limite
    question: liquidazione
    why: >
      Il vento è forte da 50 km/h compresi (1). Il colpo di sole vuole 40 gradi (non 2). Lo sbalzo vuole 10 gradi di
      differenza (3; non 4), e deve restare sopra lo zero: mezzo grado basta (3), zero no (5, 6).
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
          - {id: "5", quantita: 500, prezzo: 20}
          - {id: "6", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-07-01, meteo: {velocita_vento: 50}, danni: [{partita: "1",
           quantita_persa: 50}]}
        - {id: S2, avversita: colpo_di_sole, data: 2025-07-01, meteo: {temperatura_massima: 39.9},
           danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: sbalzo_termico, data: 2025-07-01, meteo: {escursione_termica: 10,
           temperatura_minima: 0.5}, danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: sbalzo_termico, data: 2025-07-01, meteo: {escursione_termica: 9.9, temperatura_minima: 5},
           danni: [{partita: "4", quantita_persa: 50}]}
        - {id: S5, avversita: sbalzo_termico, data: 2025-07-01, meteo: {temperatura_minima: 0}, danni: [{partita: "5",
           quantita_persa: 50}]}
        - {id: S6, avversita: sbalzo_termico, data: 2025-07-01, meteo: {escursione_termica: 12, temperatura_minima: 0},
           danni: [{partita: "6", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}
        - {id: "3", danno: 50}
        - {id: "4", danno: 0}
        - {id: "5", danno: 0}
        - {id: "6", danno: 0}

  - name: L'ondata di calore al limite
    question: liquidazione
    why: >
      Servono almeno 7 giorni sopra i 40 gradi: 40,5 bastano, 40 no.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: ondata_di_calore, data: 2025-07-01, meteo: {giorni_di_calore: 7,
           temperatura_massima: 40.5}, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: ondata_di_calore, data: 2025-07-01, meteo: {giorni_di_calore: 7, temperatura_massima: 40},
           danni: [{partita: "2", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}

  - name: I confini della stagione del gelo, nell'ultima annualità
    question: liquidazione
    why: >
      La terza annualità è ancora in polizza, e non ha carenza. Il gelo è coperto dall'inizio del 1° gennaio (1) alla
      fine del 21 giugno (2; non 3).
    based_on: al_confine
    request:
      certificato:
        annualita: 3
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-01-01T00:00, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: gelo_brina, data: 2025-06-21T23:30, danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: gelo_brina, data: 2025-06-22T00:00, danni: [{partita: "3", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 50}
        - {id: "3", danno: 0}

  - name: Eventi all'istante in cui inizia la garanzia
    question: liquidazione
    why: >
      La grandine è coperta dalle 12 del terzo giorno comprese (1). La siccità lo sarebbe dalle 12 del trentesimo, ma
      senza attestazione non è assicurata, e toglie metà del valore (2).
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-03-04T12:00, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: siccita, data: 2025-03-31T12:00, attestazione_consorzio: false, danni: [{partita: "2",
           quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0, valore_risarcibile: 5000}

  - name: Un danno pari alla soglia
    question: liquidazione
    why: >
      Il 20% non supera la soglia del 20%.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {partite: [{id: "1", soglia_superata: false}]}

  - name: Perizia nel giorno in cui inizia la raccolta
    question: liquidazione
    why: >
      La raccolta non ha preceduto la perizia, e non servono avviso né campioni (art. 19). 50 − 20 = 30% di 10.000 euro.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2025-09-01}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, data_perizia: 2025-09-01, danni: [{partita: "1",
           quantita_persa: 50}]}
    expect: {indennizzo: 3000, rilievi: []}

  - name: Un anterischio dichiarato, senza danno coperto
    question: liquidazione
    why: >
      Non c'è danno da cui toglierlo, e quindi nulla da verificare (art. 11.1).
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, anterischio_dichiarato: true}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 0}]}
    expect: {indennizzo: 0, rilievi: []}

  - name: L'eccedenza assorbe anche la perdita dell'ultimo giorno di raccolta
    question: liquidazione
    why: >
      Su 600 quintali ottenibili se ne perdono 300. I 100 non assicurati ne assorbono una parte, e 200 sono il 40% di
      500.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 600, data_fine_raccolta: 2025-07-01}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {partite: [{id: "1", danno: 40}]}

  - name: Una pianta ogni trenta, al limite
    question: scadenze
    why: >
      In 10 filari di 30 piante se ne lascia una ciascuno; con 31 piante, due (art. 20).
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, numero_filari: 10, numero_piante: 300}
          - {id: "2", quantita: 500, prezzo: 20, numero_filari: 10, numero_piante: 310}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: grandine, data: 2025-07-01, danni: [{partita: "2", quantita_persa: 50}]}
    expect:
      sinistri:
        - {id: S1, campioni: [{partita: "1", piante: 10}]}
        - {id: S2, campioni: [{partita: "2", piante: 20}]}

  - name: Più fasi nello stesso giorno
    question: assunzione
    why: >
      L'ordine delle fasi è rispettato anche quando due o più cadono lo stesso giorno, e la richiesta non è respinta.
      Tre partite da 10.000 euro.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1, data_semina: 2025-04-03, data_trapianto: 2025-04-03, data_emergenza: 2025-04-03,
             data_germogliamento: 2025-04-03}
          - {id: "2", quantita: 500, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1, data_emergenza: 2025-05-10, data_spigatura: 2025-05-10,
             data_fioritura: 2025-05-10, data_allegagione: 2025-05-10, data_cariossidi: 2025-05-10}
          - {id: "3", quantita: 500, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1, data_allegagione: 2025-07-03, data_maturazione: 2025-07-03,
             data_inizio_raccolta: 2025-07-03, data_fine_raccolta: 2025-07-03}
    expect: {somma_assicurata: 30000}

  - name: Un certificato al limite di ogni controllo
    question: assunzione
    why: >
      La grandine del giorno della notifica non è anteriore (art. 11.1), ed è assicurata tutta la produzione (art. 7). I
      300 quintali del secondo anno sono proprio la produzione convenzionale del pesco, il 30% di 1.000 (art. 2).
    based_on: proposta
    request:
      certificato:
        quota_assicurata: 100
        prodotto: pesche
        partite:
          - {id: "1", quantita: 300, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1, eta_impianto: 2, piena_produzione: 1000}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-03-01, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {ammissibile: true, rilievi: []}

  - name: Un anterischio dichiarato nel giorno della notifica
    question: assunzione
    why: >
      L'evento non precede la notifica, e non occorre un'autorizzazione (art. 11.1).
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1, anterischio_dichiarato: true}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-03-01, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {ammissibile: true, rilievi: []}

  - name: La terza annualità, con il 30% in più
    question: assunzione
    why: >
      La polizza dura tre annualità. 13.000 euro superano i 10.000 dell'anno prima del 30% esatto, che non va valutato
      (art. 5).
    based_on: proposta
    request:
      certificato:
        annualita: 3
        somma_anno_precedente: 10000
        partite:
          - {id: "1", quantita: 650, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1}
    expect: {ammissibile: true, rilievi: []}

  - name: Poco più del 30% in più
    question: assunzione
    why: >
      13.020 euro superano i 10.000 dell'anno prima del 30,2% (art. 5).
    based_on: proposta
    request:
      certificato:
        annualita: 2
        somma_anno_precedente: 10000
        partite:
          - {id: "1", quantita: 651, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1}
    expect: {rilievi: [{clause: variazione_rilevante}]}

  - name: Rete stesa nell'ultimo giorno utile
    question: assunzione
    why: >
      Per le pomacee il termine è il 25 maggio (art. 2).
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1, difesa_attiva: rete_antigrandine, regime_rete: aperta,
             data_stesura_rete: 2025-05-25}
    expect: {ammissibile: true, rilievi: []}

  - name: La franchigia minima dell'uva da vino
    question: assunzione
    why: >
      Il 30% non è inferiore al 30% (art. 4.4).
    based_on: proposta
    request:
      certificato:
        prodotto: uva_da_vino
        franchigia_altre: 30
        partite:
          - {id: "1", quantita: 500, prezzo: 20, varieta: Merlot, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1}
    expect: {ammissibile: true}

  - name: Una garanzia che inizierebbe quando finisce
    question: assunzione
    why: >
      La fase si raggiunge il 16 novembre, e la garanzia finisce con il 15 (art. 2.1): non ha durata.
    based_on: proposta
    request:
      certificato:
        avversita: [grandine]
        partite:
          - {id: "1", quantita: 500, prezzo: 20, varieta: Gala, superficie: 1, numero_piante: 3000,
             dati_catastali: Foglio 1, data_allegagione: 2025-11-16}
    expect:
      ammissibile: false
      rilievi: [{clause: garanzia_mai_in_vigore}, {clause: partita_mai_in_garanzia}]

  - name: Una riduzione al limite di ogni controllo
    question: riduzione
    why: >
      La domanda del 17 agosto precede la raccolta di 15 giorni esatti, e la perizia di quel giorno non è ancora stata
      fatta (art. 12). Il 50% distrutto e il 50% perso per la grandine fanno l'intero prodotto. La grandine di quel
      giorno va comunque segnalata.
    based_on: al_confine
    request:
      certificato:
        avversita: [grandine]
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2025-09-01}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-08-17, data_perizia: 2025-08-17, danni: [{partita: "1",
           quantita_persa: 50}]}
      riduzione: {partita: "1", data_domanda: 2025-08-17, quota_distrutta: 50, perizia_eseguita: false}
    expect:
      ammissibile: true
      somma_ridotta: 5000
      rilievi: [{clause: riduzione_dopo_un_sinistro}]

  - name: Il rimborso si ferma all'ultimo giorno di garanzia
    question: riduzione
    why: >
      La garanzia va dal 4 marzo al 15 novembre, 256 giorni, anche se si prevede di raccogliere dopo. Dal 10 luglio ne
      restano 128, la metà: 500 euro × 40% / 2 = 100.
    based_on: al_confine
    request:
      certificato:
        avversita: [grandine]
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      riduzione: {partita: "1", data_domanda: 2025-07-10, quota_distrutta: 40, data_cessazione: 2025-11-30}
    expect: {premio_restituito: 100}

  - name: Rinnovo con un solo rapporto al 96, nella fascia superiore
    question: rinnovo
    why: Il 96 passa alla fascia 97-109, come il 97, e il 95 resta nella 91-96; la tabella dà 11.
    readings: {fasce_del_rinnovo: fascia_superiore}
    request:
      rinnovo: {sp_certificato: 95, sp_storico: 96, tasso_precedente: 10}
    expect: {variazione: 11, tasso: 11.1}
