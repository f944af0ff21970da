# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Actinidia, con classi e defogliazione
    question: liquidazione
    why: >
      Le classi danno il 15%. Il 45% di foglie, nella prima decade di luglio, sta tra 17 e 22 e dà 19,5. Insieme
      lasciano l'85% dell'80,5%, quindi tolgono il 31,575% di 80, cioè 25,26. Il danno è 45,26 e la franchigia 15.
    based_on: mele
    request:
      certificato: {prodotto: actinidia}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 20, classi: {a: 50, b: 50}, defogliazione: 45}]}
    expect: {indennizzo: 3026}

  - name: Actinidia, defogliazione in maggio
    question: liquidazione
    why: Fuori dalle decadi della tabella il coefficiente è nullo; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: actinidia}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-31, danni: [{partita: "1", quantita_persa: 45, defogliazione: 80}]}
    expect: {indennizzo: 3000}

  - name: Actinidia, defogliazione da vento
    question: liquidazione
    why: La tabella è solo per la grandine; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: actinidia}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 45, defogliazione: 80}]}
    expect: {indennizzo: 3000}

  - name: Actinidia, grandine il primo novembre
    question: liquidazione
    why: La garanzia è finita il 31 ottobre.
    based_on: mele
    request:
      certificato: {prodotto: actinidia}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-11-01, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0}

  - name: Pesche, con qualità
    question: liquidazione
    why: Metà in classe c dà il 35% di 80, cioè 28; 48 meno 12 fa 36 punti.
    based_on: mele
    request:
      certificato: {prodotto: pesche}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 20, classi: {a: 50, c: 50}}]}
    expect: {indennizzo: 3600}

  - name: Ciliegie, con franchigia fissa
    question: liquidazione
    why: Metà in classe b dà il 20% di 90, cioè 18; 28 meno 20 fa 8 punti.
    based_on: mele
    request:
      certificato: {prodotto: ciliegie, opzione_franchigia: fissa_20}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-20,
           danni: [{partita: "1", quantita_persa: 10, classi: {a: 50, b: 50}}]}
    expect: {indennizzo: 800}

  - name: Pere, con colpo di sole
    question: liquidazione
    why: Metà in classe c dà il 40% di 90, cioè 36; 46 meno 30 fa 16 punti.
    based_on: mele
    request:
      certificato: {prodotto: pere}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 10, classi: {a: 50, c: 50}}]}
    expect: {indennizzo: 1600}

  - name: Pere, con una classe che la tabella non ha
    question: liquidazione
    why: La tabella 6-SF ha quattro righe.
    based_on: mele
    request:
      certificato: {prodotto: pere}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 10, classi: {a: 50, e: 50}}]}
    expect: {errors: [{code: invalid_fact}]}

  - name: Cachi, coperti dall'apertura delle gemme
    question: liquidazione
    why: L'allegagione non conta. Metà in classe b dà il 20% di 75, cioè 15; 40 meno 20 fa 20 punti.
    based_on: mele
    request:
      certificato: {prodotto: cachi, partite: [{id: "1", quantita: 500, prezzo: 20, data_germogliamento: 2025-03-25, data_allegagione: 2025-06-01}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-04-20,
           danni: [{partita: "1", quantita_persa: 25, classi: {a: 50, b: 50}}]}
    expect: {indennizzo: 2000}

  - name: Cachi, qualità da colpo di sole
    question: liquidazione
    why: La tabella 7-SF non elenca il colpo di sole; 50 meno 30 fa 20 punti.
    based_on: mele
    request:
      certificato: {prodotto: cachi}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 50, classi: {c: 100}}]}
    expect: {indennizzo: 2000}

  - name: Uva da tavola, con qualità
    question: liquidazione
    why: La classe c dà il 30% di 80, cioè 24; 44 meno 16 fa 28 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_tavola}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 20, classi: {c: 100}}]}
    expect: {indennizzo: 2800}

  - name: Uva da tavola, prima dell'allegagione
    question: liquidazione
    why: La qualità non è ancora garantita; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_tavola, partite: [{id: "1", quantita: 500, prezzo: 20, data_allegagione: 2025-06-01}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-10, danni: [{partita: "1", quantita_persa: 45, classi: {c: 100}}]}
    expect: {indennizzo: 3000}

  - name: Olive da olio, con vento e qualità
    question: liquidazione
    why: La classe c dà il 35% di 80, cioè 28; 48 meno 12 fa 36 punti.
    based_on: mele
    request:
      certificato: {prodotto: olive_da_olio}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-10-20, danni: [{partita: "1", quantita_persa: 20, classi: {c: 100}}]}
    expect: {indennizzo: 3600}

  - name: Olive da tavola, con colpo di sole
    question: liquidazione
    why: La classe d dà il 70% di 50, cioè 35; 85 meno 30 fa 55 punti, fermati dal limite del 50%.
    based_on: mele
    request:
      certificato: {prodotto: olive_da_tavola}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 50, classi: {d: 100}}]}
    expect: {indennizzo: 5000}

  - name: Olive da tavola, vento il 21 ottobre
    question: liquidazione
    why: Per il vento la garanzia è finita il 20 ottobre.
    based_on: mele
    request:
      certificato: {prodotto: olive_da_tavola}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-10-21, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 0}
