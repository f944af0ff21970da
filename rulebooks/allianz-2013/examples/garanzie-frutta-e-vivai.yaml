# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Garanzia dell'actinidia
    question: assunzione
    why: Garanzia dal 25 marzo a tutto il 31 dicembre. Parte dalle gemme; manca la scelta della tabella.
    based_on: polizza
    request:
      certificato:
        {prodotto: actinidia, partite: [{id: "1", quantita: 500, prezzo: 20, data_germogliamento: 2013-03-25}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-03-25T00:00:00+01:00", fine: "2014-01-01T00:00:00+01:00"}],
       rilievi: [{clause: tabella_mancante}]}

  - name: Garanzia delle mandorle
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 31 dicembre. Parte dall'allegagione.
    based_on: polizza
    request:
      certificato: {prodotto: mandorle, partite: [{id: "1", quantita: 500, prezzo: 20, data_allegagione: 2013-04-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}]}

  - name: Garanzia dell'uva da tavola
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 20 ottobre. La varietà non è Hoanez.
    based_on: polizza
    request:
      certificato:
        {prodotto: uva_da_tavola, partite: [{id: "1", quantita: 500, prezzo: 20, data_germogliamento: 2013-04-10,
         varieta: Italia}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-10-21T00:00:00+02:00"}]}

  - name: Garanzia dell'uva Hoanez
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 30 novembre. È la varietà più tardiva.
    based_on: polizza
    request:
      certificato:
        {prodotto: uva_da_tavola, partite: [{id: "1", quantita: 500, prezzo: 20, data_germogliamento: 2013-04-10,
         varieta: Hoanez}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-12-01T00:00:00+01:00"}]}

  - name: Uva da tavola senza varietà
    question: assunzione
    why: Si può emettere, ma la fine della garanzia resta da stabilire.
    based_on: polizza
    request:
      certificato: {prodotto: uva_da_tavola}
    expect: {ammissibile: true, coperture: [{fine: null}], rilievi: [{clause: dati_uva_da_tavola}]}

  - name: Garanzia delle olive
    question: assunzione
    why: Garanzia dal 10 giugno a tutto il 31 dicembre. Parte dall'allegagione.
    based_on: polizza
    request:
      certificato:
        {prodotto: olive_da_olio, partite: [{id: "1", quantita: 500, prezzo: 20, data_allegagione: 2013-06-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-06-10T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}]}

  - name: Garanzia delle fragole
    question: assunzione
    why: Garanzia dal 5 aprile a tutto il 15 ottobre. Mancano i dati delle piantine.
    based_on: polizza
    request:
      certificato: {prodotto: fragole, partite: [{id: "1", quantita: 500, prezzo: 20, data_steli_fiorali: 2013-04-05}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-05T00:00:00+02:00", fine: "2013-10-16T00:00:00+02:00"}],
       rilievi: [{clause: dati_fragole}]}

  - name: Garanzia dei fichi d'India
    question: assunzione
    why: Garanzia dal 10 giugno a tutto il 31 dicembre. Parte dall'allegagione.
    based_on: polizza
    request:
      certificato:
        {prodotto: fichi_d_india, partite: [{id: "1", quantita: 500, prezzo: 20, data_allegagione: 2013-06-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-06-10T00:00:00+02:00", fine: "2014-01-01T00:00:00+01:00"}]}

  - name: Garanzia delle viti portinnesto
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 30 novembre. Mancano i dati dei ceppi.
    based_on: polizza
    request:
      certificato:
        {prodotto: viti_portinnesti, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_germogliamento: 2013-04-10}]}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-12-01T00:00:00+01:00"}],
       rilievi: [{clause: dati_portinnesti}]}

  - name: Viti portinnesto che perdono le foglie
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 10 novembre. Finisce quando cadono le foglie.
    based_on: polizza
    request:
      certificato:
        {prodotto: viti_portinnesti, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_germogliamento: 2013-04-10, data_caduta_foglie: 2013-11-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-11-11T00:00:00+01:00"}]}

  - name: Garanzia delle barbatelle
    question: assunzione
    why: Garanzia dal 10 maggio a tutto il 30 novembre. Parte dall'attecchimento.
    based_on: polizza
    request:
      certificato:
        {prodotto: vivai_vite, partite: [{id: "1", quantita: 500, prezzo: 20, data_attecchimento: 2013-05-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-05-10T00:00:00+02:00", fine: "2013-12-01T00:00:00+01:00"}]}

  - name: Barbatelle che perdono le foglie
    question: assunzione
    why: Garanzia dal 10 maggio a tutto il 10 novembre. Finisce quando cadono le foglie.
    based_on: polizza
    request:
      certificato:
        {prodotto: vivai_vite, partite: [{id: "1", quantita: 500, prezzo: 20, data_attecchimento: 2013-05-10,
         data_caduta_foglie: 2013-11-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-05-10T00:00:00+02:00", fine: "2013-11-11T00:00:00+01:00"}]}

  - name: Garanzia degli astoni
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 30 novembre. Hanno un anno, su portainnesto di due.
    based_on: polizza
    request:
      certificato:
        {prodotto: vivai_frutto_olivo, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_germogliamento: 2013-04-10, eta_piante: 1, eta_portainnesto: 2}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-12-01T00:00:00+01:00"}]}

  - name: Garanzia dei pioppi al primo anno
    question: assunzione
    why: Garanzia dal 10 aprile a tutto il 10 novembre. Finisce quando cadono le foglie.
    based_on: polizza
    request:
      certificato:
        {prodotto: vivai_pioppi, partite: [{id: "1", quantita: 500, prezzo: 20, data_attecchimento: 2013-04-10,
         data_caduta_foglie: 2013-11-10}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-04-10T00:00:00+02:00", fine: "2013-11-11T00:00:00+01:00"}]}

  - name: Garanzia dei pioppi al secondo anno
    question: assunzione
    why: Garanzia dal 1° marzo a tutto il 30 novembre. La carenza è già finita.
    based_on: polizza
    request:
      certificato:
        {prodotto: vivai_pioppi, data_notifica: 2013-02-01, partite: [{id: "1", quantita: 500, prezzo: 20,
         anno_vivaio: secondo}]}
    expect: {ammissibile: true, coperture: [{inizio: "2013-03-01T00:00:00+01:00", fine: "2013-12-01T00:00:00+01:00"}]}

  - name: Garanzia delle piante in vaso
    question: assunzione
    why: Garanzia dal 1° maggio a tutto il 31 ottobre. Mancano la mappa e la dichiarazione.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_ornamentali}
    expect:
      {ammissibile: true, coperture: [{inizio: "2013-05-01T00:00:00+02:00", fine: "2013-11-01T00:00:00+01:00"}],
       rilievi: [{clause: mappa_del_vivaio}, {clause: dichiarazione_del_vivaio}]}

  - name: Astoni di due anni
    question: assunzione
    why: Si assicurano solo quelli di un anno.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_frutto_olivo, partite: [{id: "1", quantita: 500, prezzo: 20, eta_piante: 2}]}
    expect: {ammissibile: false, rilievi: [{clause: astoni_esclusi}]}

  - name: Vivaio assicurato in parte
    question: assunzione
    why: Va assicurato per intero.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_ornamentali, intero_vivaio: false}
    expect: {ammissibile: false, rilievi: [{clause: vivaio_non_assicurabile}]}
