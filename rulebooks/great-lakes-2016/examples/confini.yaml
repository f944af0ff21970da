# Richieste che cadono su un confine del contratto, o appena oltre.
requests:
  al_confine:
    certificato: {campagna: 2017, prodotto: frumento_tenero, data_notifica: 2017-03-01, avversita: [grandine,
                  vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita], tassi: {grandine: 2.5,
                  vento_forte: 0.8, eccesso_pioggia: 0.7, gelo_brina: 0.5, alluvione: 0.2, siccita: 0.3}}

examples:
  - name: La pioggia al limite della tolleranza
    question: liquidazione
    why: >
      Con il 10% di tolleranza bastano 72 mm in tre giorni (partita 1) o 27 in un'ora (3); un decimo in meno no (2, 4).
      In dieci giorni servono almeno 72 mm (5) e più di 0,9 × 1,5 = 1,35 volte la media: su 100 non bastano 135 mm (6),
      e bastano 135,1 (7).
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
          - {id: "7", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2017-06-05, meteo: {pioggia_72_ore: 72, pioggia_nubifragio: 5,
           pioggia_10_giorni: 72, media_10_giorni: 100}, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2017-06-05, meteo: {pioggia_72_ore: 71.9, pioggia_nubifragio: 5,
           pioggia_10_giorni: 71.9, media_10_giorni: 10}, danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: eccesso_pioggia, data: 2017-06-05, meteo: {pioggia_72_ore: 27, pioggia_nubifragio: 27,
           pioggia_10_giorni: 27, media_10_giorni: 100}, danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: eccesso_pioggia, data: 2017-06-05, meteo: {pioggia_72_ore: 26.9, pioggia_nubifragio: 26.9,
           pioggia_10_giorni: 26.9, media_10_giorni: 100}, danni: [{partita: "4", quantita_persa: 50}]}
        - {id: S5, avversita: eccesso_pioggia, data: 2017-06-05, meteo: {pioggia_72_ore: 30, pioggia_nubifragio: 5,
           pioggia_10_giorni: 72, media_10_giorni: 10}, danni: [{partita: "5", quantita_persa: 50}]}
        - {id: S6, avversita: eccesso_pioggia, data: 2017-06-05, meteo: {pioggia_72_ore: 30, pioggia_nubifragio: 5,
           pioggia_10_giorni: 135, media_10_giorni: 100}, danni: [{partita: "6", quantita_persa: 50}]}
        - {id: S7, avversita: eccesso_pioggia, data: 2017-06-05, meteo: {pioggia_72_ore: 30, pioggia_nubifragio: 5,
           pioggia_10_giorni: 135.1, media_10_giorni: 100}, danni: [{partita: "7", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}
        - {id: "3", danno: 50}
        - {id: "4", danno: 0}
        - {id: "5", danno: 50}
        - {id: "6", danno: 0}
        - {id: "7", danno: 50}

  - name: Vento e siccità al limite
    question: liquidazione
    why: >
      Il vento è forte da 50 km/h compresi (1, 2). Su una media di 90 mm manca un terzo se ne cadono 60 (3), e meno di
      un terzo con 60,1 (4). Dove di norma non piove non manca nulla (5).
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
          - {id: "5", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-06-05, meteo: {velocita_vento: 50}, danni: [{partita: "1",
           quantita_persa: 50}]}
        - {id: S2, avversita: vento_forte, data: 2017-06-05, meteo: {velocita_vento: 49.9}, danni: [{partita: "2",
           quantita_persa: 50}]}
        - {id: S3, avversita: siccita, data: 2017-06-05, meteo: {pioggia_30_giorni: 60, media_30_giorni: 90},
           danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: siccita, data: 2017-06-05, meteo: {pioggia_30_giorni: 60.1, media_30_giorni: 90},
           danni: [{partita: "4", quantita_persa: 50}]}
        - {id: S5, avversita: siccita, data: 2017-06-05, meteo: {pioggia_30_giorni: 0, media_30_giorni: 0},
           danni: [{partita: "5", quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}
        - {id: "3", danno: 50}
        - {id: "4", danno: 0}
        - {id: "5", danno: 0}

  - name: Calore e sbalzo termico al limite
    question: liquidazione
    why: >
      Il colpo di sole vuole almeno 40 gradi (1, 2). Lo sbalzo vuole almeno 10 gradi di differenza (3, 4), e deve
      restare sopra lo zero: mezzo grado basta (3), zero no (5).
    based_on: al_confine
    request:
      certificato:
        avversita: [colpo_di_sole, sbalzo_termico]
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
          - {id: "5", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2017-06-05, meteo: {temperatura_massima: 40}, danni: [{partita: "1",
           quantita_persa: 50}]}
        - {id: S2, avversita: colpo_di_sole, data: 2017-06-05, meteo: {temperatura_massima: 39.9},
           danni: [{partita: "2", quantita_persa: 50}]}
        - {id: S3, avversita: sbalzo_termico, data: 2017-06-05, meteo: {escursione_termica: 10,
           temperatura_minima: 0.5}, danni: [{partita: "3", quantita_persa: 50}]}
        - {id: S4, avversita: sbalzo_termico, data: 2017-06-05, meteo: {escursione_termica: 9.9, temperatura_minima: 5},
           danni: [{partita: "4", quantita_persa: 50}]}
        - {id: S5, avversita: sbalzo_termico, data: 2017-06-05, meteo: {temperatura_minima: 0}, danni: [{partita: "5",
           quantita_persa: 50}]}
    expect:
      partite:
        - {id: "1", danno: 50}
        - {id: "2", danno: 0}
        - {id: "3", danno: 50}
        - {id: "4", danno: 0}
        - {id: "5", danno: 0}

  - name: Più fasi nello stesso giorno
    question: assunzione
    why: >
      L'ordine delle fasi è rispettato anche quando due o più cadono lo stesso giorno, e la richiesta non è respinta.
      Tre partite da 10.000 euro.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_semina: 2017-04-03, data_trapianto: 2017-04-03,
             data_emergenza: 2017-04-03, data_germogliamento: 2017-04-03}
          - {id: "2", quantita: 500, prezzo: 20, data_emergenza: 2017-05-10, data_spigatura: 2017-05-10,
             data_fioritura: 2017-05-10, data_allegagione: 2017-05-10, data_cariossidi: 2017-05-10}
          - {id: "3", quantita: 500, prezzo: 20, data_allegagione: 2017-07-03, data_maturazione: 2017-07-03,
             data_inizio_raccolta: 2017-07-03, data_fine_raccolta: 2017-07-03}
    expect: {somma_assicurata: 30000}

  - name: Vento all'istante in cui inizia la garanzia
    question: liquidazione
    why: >
      La garanzia decorre dalle 12 del 2 marzo comprese (art. 2). 50 punti meno 20 di franchigia sono il 30% di 10.000
      euro.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-03-02T12:00, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 3000}

  - name: Un danno appena sopra la soglia
    question: liquidazione
    why: >
      30,5 supera il 30% (art. 12). Sotto la prima riga della tabella la franchigia è 30, e resta lo 0,5% di 10.000
      euro.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 30.5}]}
    expect: {indennizzo: 50}

  - name: Gelo e vento alla pari
    question: liquidazione
    why: >
      Con 25 punti ciascuno il gelo non prevale (art. 15): nessuno scoperto, e limite dell'80%. 50 − 20 = 30% di 10.000
      euro.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2017-04-10, danni: [{partita: "1", quantita_persa: 25}]}
        - {id: S2, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 25}]}
    expect: {partite: [{id: "1", scoperto: 0, limite: 80, indennizzo: 3000}]}

  - name: Anterischio nel giorno della notifica
    question: liquidazione
    why: >
      Il vento del 1° marzo cade tra notifica e decorrenza (art. 16). Il premio di 500 euro scende del 20%, cioè di 100.
      Quei 20 punti contano per la soglia, che con i 25 coperti è superata; i 25 restano sotto la franchigia di 30.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-03-01, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 25}]}
    expect: {partite: [{id: "1", storno_anterischio: 100, soglia_superata: true, indennizzo: 0}]}

  - name: Grandine nel giorno della spigatura
    question: liquidazione
    why: >
      La qualità vale dalla spigatura compresa (art. 33): 15% del residuo di 60 sono 9 punti. 49 − 20 = 29% di 10.000
      euro.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_spigatura: 2017-05-10}
      sinistri:
        - {id: S1, avversita: grandine, data: 2017-05-10, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {partite: [{id: "1", danno: 49, indennizzo: 2900}]}

  - name: Evento, perizia e inizio della raccolta nello stesso giorno
    question: liquidazione
    why: >
      La raccolta non ha preceduto né l'evento né la perizia, e non c'è nulla da verificare (art. 24). 50 − 20 = 30% di
      10.000 euro.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2017-06-20}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-06-20, data_perizia: 2017-06-20, danni: [{partita: "1",
           quantita_persa: 50}]}
    expect: {indennizzo: 3000, rilievi: []}

  - name: Cinque giorni per la perizia
    question: scadenze
    why: >
      L'avviso è di giovedì 22 giugno, e i cinque giorni dell'art. 24 finiscono martedì 27.
    based_on: al_confine
    request:
      certificato:
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2017-06-05, data_avviso_raccolta: 2017-06-22, danni: [{partita: "1",
           quantita_persa: 50}]}
    expect: {sinistri: [{id: S1, termine_rilevazione: "2017-06-27"}]}

  - name: Un certificato al limite di ogni controllo
    question: assunzione
    why: >
      La grandine del giorno della notifica non è anteriore (art. 16); la quantità è proprio quella ottenibile (art.
      10); il secondo raccolto è seminato nell'anno della campagna (art. 18).
    based_on: completo
    request:
      certificato:
        secondo_raccolto: true
        partite:
          - {id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 500, data_semina: 2017-02-10, superficie: 8,
             dati_catastali: Foglio 12}
      sinistri:
        - {id: S1, avversita: grandine, data: 2017-03-01, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {ammissibile: true, rilievi: []}

  - name: I limiti della risemina
    question: liquidazione
    why: >
      L'art. 34 vuole un evento entro le 12 del 31 gennaio (1; non 2), più del 30% di piantine morte (3; non 4) e meno
      di 220 piante rimaste (non 5). La risemina può farsi il giorno stesso (6), anche dopo una moria totale. I 1.000
      euro spesi stanno sotto il 25% di 10.000.
    based_on: al_confine
    request:
      certificato:
        data_notifica: 2016-11-10
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
          - {id: "3", quantita: 500, prezzo: 20}
          - {id: "4", quantita: 500, prezzo: 20}
          - {id: "5", quantita: 500, prezzo: 20}
          - {id: "6", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2017-01-31T12:00, danni: [{partita: "1", quantita_persa: 60,
           piante_residue: 100, spese_risemina: 1000}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2017-01-31T12:30, danni: [{partita: "2", quantita_persa: 60,
           piante_residue: 100, spese_risemina: 1000}]}
        - {id: S3, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "3", quantita_persa: 30.5,
           piante_residue: 100, spese_risemina: 1000}]}
        - {id: S4, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "4", quantita_persa: 30,
           piante_residue: 100, spese_risemina: 1000}]}
        - {id: S5, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "5", piante_residue: 220,
           quantita_persa: 60, spese_risemina: 1000}]}
        - {id: S6, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "6", quantita_persa: 100,
           piante_residue: 0, data_risemina: 2017-01-15, spese_risemina: 1000}]}
    expect:
      partite:
        - {id: "1", rimborso_risemina: 1000}
        - {id: "2", rimborso_risemina: null}
        - {id: "3", rimborso_risemina: 1000}
        - {id: "4", rimborso_risemina: null}
        - {id: "5", rimborso_risemina: null}
        - {id: "6", rimborso_risemina: 1000}

  - name: La densità della colza
    question: liquidazione
    why: >
      L'art. 36 rimborsa se restano meno di 50 piante al metro quadrato: 49 sì, 50 no.
    based_on: al_confine
    request:
      certificato:
        data_notifica: 2016-11-10
        prodotto: colza
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "1", piante_residue: 49,
           quantita_persa: 60, spese_risemina: 1000}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "2", piante_residue: 50,
           quantita_persa: 60, spese_risemina: 1000}]}
    expect:
      partite:
        - {id: "1", rimborso_risemina: 1000}
        - {id: "2", rimborso_risemina: null}

  - name: Una moria pari alla soglia del comune
    question: liquidazione
    why: >
      Il 60% di una partita su due uguali è il 30% della produzione, che non supera la soglia (artt. 34 e 12).
    based_on: al_confine
    request:
      certificato:
        data_notifica: 2016-11-10
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "1", quantita_persa: 60,
           piante_residue: 100, spese_risemina: 1000}]}
    expect: {partite: [{id: "1", rimborso_risemina: null}]}

  - name: La moria del giorno della notifica conta per il comune
    question: liquidazione
    why: >
      Con i 10 punti di anterischio della seconda partita la moria è (60 + 10) / 2 = 35%, sopra la soglia (artt. 16 e
      34).
    based_on: al_confine
    request:
      certificato:
        data_notifica: 2016-11-10
        partite:
          - {id: "1", quantita: 500, prezzo: 20}
          - {id: "2", quantita: 500, prezzo: 20}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2017-01-15, danni: [{partita: "1", quantita_persa: 60,
           piante_residue: 100, spese_risemina: 1000}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2016-11-10, danni: [{partita: "2", quantita_persa: 10}]}
    expect: {partite: [{id: "1", rimborso_risemina: 1000}]}
