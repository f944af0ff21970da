# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Gelo durante la carenza
    question: liquidazione
    why: La carenza finisce il 15 marzo. Il gelo è anterischio e non concorre; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-03-10T05:00, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000}

  - name: Nessuna carenza nella seconda annualità
    question: liquidazione
    why: Il gelo è coperto; 65 meno 40 fa 25 punti. La data di notifica non serve.
    based_on: mele
    request:
      certificato: {annualita: 2, data_notifica: null}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-03-10T05:00, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 2500}

  - name: Gelo tra fioritura e allegagione
    question: liquidazione
    why: Il gelo è coperto dalla fioritura, la grandine solo dall'allegagione; 55 meno 40 fa 15 punti.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_fioritura: 2025-04-05, data_allegagione: 2025-04-25}]}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-10T05:00, danni: [{partita: "1", quantita_persa: 55}]}
        - {id: S2, avversita: grandine, data: 2025-04-15T16:00, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {indennizzo: 1500}

  - name: Gelo il 21 giugno
    question: liquidazione
    why: È l'ultimo giorno della stagione; 50 meno 40 fa 10 punti.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-06-21T23:00, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 1000}

  - name: Gelo il 22 giugno
    question: liquidazione
    why: È fuori stagione e toglie metà del valore. La grandine vale 25 su 50, cioè 50; meno 10 fa il 40% di 5.000 euro.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-06-22T04:00, danni: [{partita: "1", quantita_persa: 50}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 25}]}
    expect: {indennizzo: 2000}

  - name: Vento nel giorno in cui inizia la raccolta
    question: liquidazione
    why: La garanzia per il vento è già finita.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2025-09-10}]}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-09-10, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 0}

  - name: Grandine dopo la raccolta
    question: liquidazione
    why: L'evento successivo alla raccolta è ignorato; resta il primo, con 45 meno 15.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_fine_raccolta: 2025-09-30}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
        - {id: S2, avversita: grandine, data: 2025-10-05, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 3000}

  - name: Grandine nel giorno del pagamento tardivo
    question: liquidazione
    why: La garanzia riprende alle 24, quindi 20 punti sono anterischio; poi 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {data_pagamento_tardivo: 2025-06-10}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-10T18:00, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000}

  - name: Vento troppo debole
    question: liquidazione
    why: 49 km/h sono meno di 50.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-07-01T16:00, meteo: {velocita_vento: 49},
           danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0}

  - name: Gelo misurato
    question: liquidazione
    why: La minima è sotto zero; 50 meno 40 fa 10 punti.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-10T05:00, meteo: {temperatura_minima: -2},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 1000}

  - name: Siccità misurata
    question: liquidazione
    why: L'indice è sotto -1,5; 70 meno 40 fa 30 punti.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: siccita, data: 2025-07-20, meteo: {indice_spei: -1.6},
           danni: [{partita: "1", quantita_persa: 70}]}
    expect: {indennizzo: 3000}

  - name: Siccità al valore soglia
    question: liquidazione
    why: L'indice deve superare la soglia, e -1,5 non basta.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: siccita, data: 2025-07-20, meteo: {indice_spei: -1.5},
           danni: [{partita: "1", quantita_persa: 70}]}
    expect: {indennizzo: 0}

  - name: Siccità senza il documento del consorzio
    question: liquidazione
    why: Senza l'attestazione la siccità non si paga.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: siccita, data: 2025-07-20, attestazione_consorzio: false,
           danni: [{partita: "1", quantita_persa: 70}]}
    expect: {indennizzo: 0}

  - name: Colpo di sole a 40 gradi
    question: liquidazione
    why: La temperatura basta; 50 meno 30 fa 20 punti.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-20, meteo: {temperatura_massima: 40},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Ondata di calore troppo breve
    question: liquidazione
    why: Sei giorni sono meno di sette.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: ondata_di_calore, data: 2025-07-20, meteo: {giorni_di_calore: 6},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Sbalzo termico di 10 gradi
    question: liquidazione
    why: La variazione basta; 50 meno 30 fa 20 punti.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: sbalzo_termico, data: 2025-05-02, meteo: {escursione_termica: 10},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Pioggia intensa sulle mele, entro la tolleranza
    question: liquidazione
    why: 72 mm sono 80 meno il 10%; 50 meno 30 fa 20 punti.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01T16:00, meteo: {pioggia_72_ore: 72},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Nubifragio sulle mele
    question: liquidazione
    why: Per questo prodotto conta solo la pioggia di tre giorni, e 60 mm sono meno di 72.
    based_on: mele
    request:
      certificato: {prodotto: mele}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01T16:00, meteo: {pioggia_72_ore: 60, pioggia_nubifragio: 60},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Nubifragio sull'actinidia
    question: liquidazione
    why: Per questo prodotto conta solo la pioggia di tre giorni, e 60 mm sono meno di 72.
    based_on: mele
    request:
      certificato: {prodotto: actinidia}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01T16:00, meteo: {pioggia_72_ore: 60, pioggia_nubifragio: 60},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Nubifragio sull'uva da tavola
    question: liquidazione
    why: Per questo prodotto conta solo la pioggia di tre giorni, e 60 mm sono meno di 72.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_tavola}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01T16:00, meteo: {pioggia_72_ore: 60, pioggia_nubifragio: 60},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Nubifragio sulle olive
    question: liquidazione
    why: 36 mm sono 40 meno il 10%; 50 meno 30 fa 20 punti.
    based_on: mele
    request:
      certificato: {prodotto: olive_da_olio}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01T16:00, meteo: {pioggia_nubifragio: 36},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Piogge prolungate sulle olive
    question: liquidazione
    why: Servono 40 più 80 mm, cioè 108 con la tolleranza; 100 non bastano.
    based_on: mele
    request:
      certificato: {prodotto: olive_da_olio}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01T16:00, meteo: {pioggia_10_giorni: 100, media_10_giorni: 40, pioggia_72_ore: 50, pioggia_nubifragio: 10},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Piogge prolungate, contando la pioggia caduta
    question: liquidazione
    why: 100 mm superano sia 72 sia 54; 50 meno 30 fa 20 punti.
    based_on: mele
    readings: {piogge_prolungate: pioggia_caduta}
    request:
      certificato: {prodotto: olive_da_olio}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-07-01T16:00, meteo: {pioggia_10_giorni: 100, media_10_giorni: 40, pioggia_72_ore: 50, pioggia_nubifragio: 10},
           danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}
