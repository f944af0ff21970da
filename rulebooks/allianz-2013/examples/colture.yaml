# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Actinidia con classi e defogliazione
    question: liquidazione
    why: >
      Le classi danno 15%; il 45% di foglie nella terza decade di giugno dà 18%, tra 16 e 20. Insieme 100 − 85 × 82% =
      30,3% di 80, cioè 24,24; 44,24 meno 15.
    based_on: polizza
    request:
      certificato: {prodotto: actinidia, tabella_qualita: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-06-25, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 50}, defogliazione: 45}]}
    expect: {indennizzo: 2924}

  - name: Barbabietola defogliata in agosto
    question: liquidazione
    why: Nella seconda decade il 45% sta tra niente e 5, quindi 2,5% di 80; 22 meno 10.
    based_on: polizza
    request:
      certificato: {prodotto: barbabietola_da_zucchero}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-15, danni: [{partita: "1", quantita_persa: 20,
           defogliazione: 45}]}
    expect: {indennizzo: 1200}

  - name: Uva da vino prima e dopo il 15 luglio
    question: liquidazione
    why: >
      Per la qualità contano solo i 25 punti del 15 luglio: 12,75% del residuo di 60 è 7,65; 47,65 meno 10.
    based_on: polizza
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-14, danni: [{partita: "1", quantita_persa: 15}]}
        - {id: S2, avversita: grandine, data: 2013-07-15, danni: [{partita: "1", quantita_persa: 25}]}
    expect: {indennizzo: 3765}

  - name: Uva da tavola con l'estensione alla qualità
    question: liquidazione
    why: >
      Il primo gruppo si ferma al 50%, il secondo vale 20%, il terzo è difettoso: 20 + 5 = 25% di 80. Danno 40, meno
      10.
    based_on: polizza
    request:
      certificato: {prodotto: uva_da_tavola, estensione_qualita: true}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-01, danni: [{partita: "1", quantita_persa: 20,
           grappoli: [{quota_residuo: 40, acini_danneggiati: 60, deprezzamento: 70}, {quota_residuo: 25,
           acini_danneggiati: 30, deprezzamento: 20}, {quota_residuo: 10, acini_danneggiati: 40, deprezzamento: 40,
           difettosi: true}]}]}
    expect: {indennizzo: 3000}

  - name: Uva da tavola senza estensione
    question: liquidazione
    why: Si paga la sola quantità, 20 meno 10. In agosto la varietà non serve.
    based_on: polizza
    request:
      certificato: {prodotto: uva_da_tavola}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-01, danni: [{partita: "1", quantita_persa: 20,
           grappoli: [{quota_residuo: 40, acini_danneggiati: 60, deprezzamento: 50}]}]}
    expect: {indennizzo: 1000}

  - name: Gruppi di grappoli oltre il residuo
    question: liquidazione
    why: 70 più 40 supera 100.
    based_on: polizza
    request:
      certificato: {prodotto: uva_da_tavola, estensione_qualita: true}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-01, danni: [{partita: "1", quantita_persa: 0,
           grappoli: [{quota_residuo: 70, acini_danneggiati: 60, deprezzamento: 50}, {quota_residuo: 40,
           acini_danneggiati: 10, deprezzamento: 10}]}]}
    expect: {errors: [{code: invalid_fact, path: /sinistri/0/danni/0/grappoli}]}

  - name: Uva da tavola in novembre, senza varietà
    question: liquidazione
    why: Dopo il 20 ottobre è coperta solo la Hoanez.
    based_on: polizza
    request:
      certificato: {prodotto: uva_da_tavola}
      sinistri: [{id: S1, avversita: grandine, data: 2013-11-05, danni: [{partita: "1", quantita_persa: 40}]}]
    expect: {errors: [{code: missing_fact, path: /certificato/partite/0/varieta}]}

  - name: Mais da seme
    question: liquidazione
    why: >
      Il 9 agosto è il trentesimo giorno dalla fioritura, il 10 è fuori. 30 punti danno il 10% del residuo di 60; 46
      meno 10.
    based_on: polizza
    request:
      certificato:
        {prodotto: mais_da_seme, partite: [{id: "1", quantita: 500, prezzo: 20, data_fioritura: 2013-07-10}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-09, danni: [{partita: "1", quantita_persa: 30}]}
        - {id: S2, avversita: grandine, data: 2013-08-10, danni: [{partita: "1", quantita_persa: 10}]}
    expect: {indennizzo: 3600}

  - name: Mais da insilaggio
    question: liquidazione
    why: 65 punti danno il 15%, tra 12 e 18, del residuo di 35; 70,25 meno 10.
    based_on: polizza
    request:
      certificato: {prodotto: mais_da_insilaggio}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-20, danni: [{partita: "1", quantita_persa: 65}]}]
    expect: {indennizzo: 6025}

  - name: Mais dolce
    question: liquidazione
    why: >
      Conta solo la grandine dalle cariossidi in poi: 40 punti danno il 20% del residuo di 50; 60 meno 10.
    based_on: polizza
    request:
      certificato: {prodotto: mais_dolce, partite: [{id: "1", quantita: 500, prezzo: 20, data_cariossidi: 2013-07-10}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-09, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2013-07-10, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 5000}

  - name: Peperoni normali in Toscana
    question: liquidazione
    why: Dal 1° maggio al 29 agosto sono 120 giorni, quindi il 35% è fuori rischio; 55 meno 15 è il 40% di 6.500 euro.
    based_on: polizza
    request:
      certificato:
        {prodotto: peperoni, regione: toscana, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_trapianto: 2013-05-01}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-08-29, danni: [{partita: "1", quantita_persa: 55}]}]
    expect: {indennizzo: 2600}

  - name: Peperoni tardivi nel Lazio
    question: liquidazione
    why: Dal 6 giugno al 24 ottobre sono 140 giorni, quindi il 50% è fuori rischio; il 40% di 5.000 euro.
    based_on: polizza
    request:
      certificato:
        {prodotto: peperoni, regione: lazio, partite: [{id: "1", quantita: 500, prezzo: 20,
         data_trapianto: 2013-06-06}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-10-24, danni: [{partita: "1", quantita_persa: 55}]}]
    expect: {indennizzo: 2000}

  - name: Melanzane a 120 giorni
    question: liquidazione
    why: Metà del valore è fuori rischio; 45 meno 15 è il 30% di 5.000 euro.
    based_on: polizza
    request:
      certificato: {prodotto: melanzane, partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-05-01}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-08-29, danni: [{partita: "1", quantita_persa: 45}]}]
    expect: {indennizzo: 1500}

  - name: Melanzane a 150 giorni
    question: liquidazione
    why: Il 28 settembre tutto è fuori rischio.
    based_on: polizza
    request:
      certificato: {prodotto: melanzane, partite: [{id: "1", quantita: 500, prezzo: 20, data_trapianto: 2013-05-01}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-09-28, danni: [{partita: "1", quantita_persa: 45}]}]
    expect: {indennizzo: 0}

  - name: Tabacco
    question: liquidazione
    why: >
      Su 20 foglie 10 sono illese, 5 al 30 + 10 e 5 perdute perché oltre il 65%: media 35, meno 15.
    based_on: polizza
    request:
      certificato: {prodotto: tabacco}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-20, danni: [{partita: "1", quantita_persa: 0,
           foglie: [{numero_foglie: 10, superficie_asportata: 0}, {numero_foglie: 5, superficie_asportata: 30,
           mancato_sviluppo: 10}, {numero_foglie: 5, superficie_asportata: 66}]}]}
    expect: {indennizzo: 2000}

  - name: Tabacco Kentucky
    question: liquidazione
    why: >
      Le foglie alte passano da 30 a 60 e da 60 a 100; le altre 6 restano a 30. (120 + 200 + 180) / 10 = 50, meno 15.
    based_on: polizza
    request:
      certificato: {prodotto: tabacco_kentucky}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-20, danni: [{partita: "1", quantita_persa: 0,
           foglie: [{numero_foglie: 2, superficie_asportata: 30, sotto_cimatura: true}, {numero_foglie: 2,
           superficie_asportata: 60, sotto_cimatura: true}, {numero_foglie: 6, superficie_asportata: 30}]}]}
    expect: {indennizzo: 3500}

  - name: Vivaio di pioppi da tagliare, con danno massimo
    question: liquidazione
    why: Il danno del 100% si ferma all'80%; meno 15 di franchigia fa 6.500 euro su 10.000.
    based_on: polizza
    request:
      certificato:
        {prodotto: vivai_pioppi, partite: [{id: "1", quantita: 500, prezzo: 20, anno_vivaio: primo,
         ceduazione_totale: true}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-20, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 6500}
    show: true

  - name: Vivaio di pioppi da tagliare, con limite dopo la franchigia
    question: liquidazione
    why: 100 meno 15 fa 8.500 euro, fermati a 8.000.
    readings: {massimo_dei_pioppi: dopo_la_franchigia}
    based_on: polizza
    request:
      certificato:
        {prodotto: vivai_pioppi, partite: [{id: "1", quantita: 500, prezzo: 20, anno_vivaio: primo,
         ceduazione_totale: true}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-20, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 8000}

  - name: Astoni su portainnesto vecchio
    question: liquidazione
    why: Un portainnesto di 3 anni è escluso.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_frutto_olivo, partite: [{id: "1", quantita: 500, prezzo: 20, eta_portainnesto: 3}]}
      sinistri: [{id: S1, avversita: grandine, data: 2013-07-20, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 0}

  - name: Cipolle lasciate a seccare
    question: liquidazione
    why: Raccolte il 10 agosto, sono coperte fino al 13; 40 meno 10. La grandine del 14 non conta.
    based_on: polizza
    request:
      certificato:
        {prodotto: cipolle, partite: [{id: "1", quantita: 500, prezzo: 20, data_maturazione: 2013-08-05,
         data_fine_raccolta: 2013-08-10}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-08-13, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: grandine, data: 2013-08-14, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 3000}
