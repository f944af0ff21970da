# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Garanzia dei piselli
    question: assunzione
    why: >
      Garanzia dal 10 aprile a tutto il 15 luglio. Prosegue oltre la maturazione, fino alla trebbiatura. Mancano la
      semina e la destinazione.
    based_on: polizza
    request:
      certificato:
        {prodotto: piselli, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-04-10,
         data_maturazione: 2013-07-01, data_fine_raccolta: 2013-07-15}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-07-16T00:00:00+02:00"}],
       rilievi: [{clause: dati_piselli}]}

  - name: Garanzia dei fagiolini
    question: assunzione
    why: Garanzia dal 10 maggio a tutto il 31 dicembre. Mancano la semina e la destinazione.
    based_on: polizza
    request:
      certificato: {prodotto: fagiolini, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-05-10}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-05-10T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_fagiolini}]}

  - name: Fagiolini da seme secco
    question: assunzione
    why: Sono previsti solo conserve e consumo fresco.
    based_on: polizza
    request:
      certificato: {prodotto: fagiolini, partite: [{id: "1", quantita: 500, prezzo: 20, destinazione: seme_secco}]}
    expect: {ammissibile: false, rilievi: [{clause: destinazione_fagiolini}]}

  - name: Garanzia dei fagioli secchi
    question: assunzione
    why: >
      Garanzia dal 20 aprile a tutto il 15 luglio. Prosegue oltre la maturazione, fino alla trebbiatura. Manca la
      semina.
    based_on: polizza
    request:
      certificato:
        {prodotto: fagioli, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-04-20,
         data_maturazione: 2013-07-01, data_fine_raccolta: 2013-07-15, destinazione: seme_secco}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-20T00:00:00+02:00", fine: "2013-07-16T00:00:00+02:00"}],
       rilievi: [{clause: dati_fagioli}]}

  - name: Garanzia dei fagioli freschi
    question: assunzione
    why: Garanzia dal 20 aprile a tutto il 1° luglio. Finisce con la maturazione.
    based_on: polizza
    request:
      certificato:
        {prodotto: fagioli, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-04-20,
         data_maturazione: 2013-07-01, data_fine_raccolta: 2013-07-15, destinazione: consumo_fresco}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-20T00:00:00+02:00", fine: "2013-07-02T00:00:00+02:00"}]}

  - name: Garanzia dei pomodori al Nord
    question: assunzione
    why: Garanzia dal 20 aprile a tutto il 10 ottobre. Mancano la semina e la modalità di raccolta.
    based_on: polizza
    request:
      certificato:
        {prodotto: pomodori_pelati, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-04-20}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-20T00:00:00+02:00", fine: "2013-10-11T00:00:00+02:00"}],
       rilievi: [{clause: dati_pomodori}, {clause: dati_pomodori_da_industria}]}

  - name: Garanzia dei pomodori al Sud
    question: assunzione
    why: Garanzia dal 20 aprile a tutto il 30 settembre. Conta l'attecchimento, non il trapianto.
    based_on: polizza
    request:
      certificato:
        {prodotto: pomodori_consumo_fresco, regione: puglia, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_attecchimento: 2013-04-20, data_trapianto: 2013-04-12}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-20T00:00:00+02:00", fine: "2013-10-01T00:00:00+02:00"}]}

  - name: Pomodori senza regione
    question: assunzione
    why: Si può emettere, ma la fine della garanzia resta da stabilire.
    based_on: polizza
    request:
      certificato: {prodotto: pomodori_pelati, regione: null, comune: null}
    expect: {ammissibile: true, coperture: [{fine: null}], rilievi: [{clause: regione_mancante}]}

  - name: Garanzia dei peperoni in Veneto
    question: assunzione
    why: Garanzia dal 20 aprile a tutto il 31 dicembre. Manca la data di semina o trapianto.
    based_on: polizza
    request:
      certificato: {prodotto: peperoni, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-04-20}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-20T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_peperoni}]}

  - name: Garanzia dei peperoni in Umbria
    question: assunzione
    why: Garanzia dal 5 giugno a tutto il 1° novembre. Il trapianto è normale, e il 2 novembre è il giorno 150.
    based_on: polizza
    request:
      certificato:
        {prodotto: peperoni, regione: umbria, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_trapianto: 2013-06-05}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-06-05T00:00:00+02:00", fine: "2013-11-02T00:00:00+01:00"}]}

  - name: Garanzia delle melanzane
    question: assunzione
    why: Garanzia dal 1° maggio a tutto il 27 settembre. Il 28 settembre è il giorno 150.
    based_on: polizza
    request:
      certificato: {prodotto: melanzane, partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-05-01}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-05-01T00:00:00+02:00", fine: "2013-09-28T00:00:00+02:00"}]}

  - name: Melanzane senza trapianto
    question: assunzione
    why: Si può emettere, ma la fine della garanzia resta da stabilire.
    based_on: polizza
    request:
      certificato: {prodotto: melanzane}
    expect: {ammissibile: true, coperture: [{fine: null}], rilievi: [{clause: dati_melanzane}]}

  - name: Garanzia del tabacco
    question: assunzione
    why: Garanzia dal 20 maggio a tutto il 31 dicembre. Manca la data di trapianto.
    based_on: polizza
    request:
      certificato: {prodotto: tabacco, partite: [{id: "1", quantita: 500, prezzo: 20, data_attecchimento: 2013-05-20}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-05-20T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_tabacco}]}

  - name: Garanzia dei meloni forzati nel Lazio
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 10 agosto. Manca la data di semina o trapianto.
    based_on: polizza
    request:
      certificato:
        {prodotto: meloni, regione: lazio, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_emergenza: 2013-04-10, coltivazione: forzata}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-08-11T00:00:00+02:00"}],
       rilievi: [{clause: dati_cocomeri_e_meloni}]}

  - name: Cocomeri senza tipo di coltivazione
    question: assunzione
    why: Si può emettere, ma la fine della garanzia resta da stabilire.
    based_on: polizza
    request:
      certificato: {prodotto: cocomeri}
    expect: {ammissibile: true, coperture: [{fine: null}], rilievi: [{clause: coltivazione_mancante}]}

  - name: Garanzia delle zucche al Nord
    question: assunzione
    why: Garanzia dal 10 giugno a tutto il 15 settembre. Parte dall'allegagione.
    based_on: polizza
    request:
      certificato: {prodotto: zucche, partite: [{id: "1", quantita: 500, prezzo: 20, data_allegagione: 2013-06-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-06-10T00:00:00+02:00", fine: "2013-09-16T00:00:00+02:00"}]}

  - name: Garanzia delle zucche al Sud
    question: assunzione
    why: Garanzia dal 10 giugno a tutto il 31 dicembre. Vale il termine generale.
    based_on: polizza
    request:
      certificato:
        {prodotto: zucche, regione: sicilia, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_allegagione: 2013-06-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-06-10T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}]}

  - name: Mais da seme senza dati
    question: assunzione
    why: Mancano varietà, rapporto e semina.
    based_on: polizza
    request:
      certificato: {prodotto: mais_da_seme}
    expect: {ammissibile: true, rilievi: [{clause: dati_mais_da_seme}]}

  - name: Garanzia della bietola da seme
    question: assunzione
    why: >
      Garanzia dal 20 marzo a tutto il 15 luglio. Prosegue oltre la maturazione, fino alla trebbiatura. Manca il tipo
      di seme.
    based_on: polizza
    request:
      certificato:
        {prodotto: bietola_da_seme, partite: [{id: "1", quantita: 500, prezzo: 20, data_attecchimento: 2013-03-20,
         data_maturazione: 2013-07-01, data_fine_raccolta: 2013-07-15}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-03-20T00:00:00+01:00", fine: "2013-07-16T00:00:00+02:00"}],
       rilievi: [{clause: dati_bietola_da_seme}]}

  - name: Garanzia della barbabietola
    question: assunzione
    why: Garanzia dal 20 marzo a tutto il 31 dicembre. Parte dall'emergenza.
    based_on: polizza
    request:
      certificato:
        {prodotto: barbabietola_da_zucchero, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_emergenza: 2013-03-20}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-03-20T00:00:00+01:00", fine: "2014-01-01T00:00:00+01:00"}]}

  - name: Garanzia dei cavolfiori
    question: assunzione
    why: Garanzia dal 20 agosto a tutto il 31 dicembre. Manca la data prevista di raccolta.
    based_on: polizza
    request:
      certificato: {prodotto: cavolfiori, partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-08-20}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-08-20T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_cavoli}]}

  - name: Garanzia del radicchio
    question: assunzione
    why: Garanzia dal 20 agosto a tutto il 31 dicembre. Mancano semina e raccolta.
    based_on: polizza
    request:
      certificato: {prodotto: radicchio, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-08-20}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-08-20T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_insalate}]}

  - name: Garanzia dei porri
    question: assunzione
    why: Garanzia dal 20 maggio a tutto il 31 dicembre. Manca la data di semina o trapianto.
    based_on: polizza
    request:
      certificato: {prodotto: porri, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-05-20}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-05-20T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_porri}]}

  - name: Garanzia delle ortensi da seme
    question: assunzione
    why: >
      Garanzia dal 20 marzo a tutto il 15 luglio. Prosegue oltre la maturazione, fino alla trebbiatura. Manca la data
      di semina o trapianto.
    based_on: polizza
    request:
      certificato:
        {prodotto: ortensi_da_seme, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-03-20,
         data_maturazione: 2013-07-01, data_fine_raccolta: 2013-07-15}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-03-20T00:00:00+01:00", fine: "2013-07-16T00:00:00+02:00"}],
       rilievi: [{clause: dati_ortensi_da_seme}]}

  - name: Garanzia della bietola da coste
    question: assunzione
    why: Garanzia dal 20 aprile a tutto il 31 dicembre. Manca la data di semina o trapianto.
    based_on: polizza
    request:
      certificato:
        {prodotto: bietola_da_coste, partite: [{id: "1", quantita: 500, prezzo: 20, data_emergenza: 2013-04-20}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-20T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_bietole}]}
