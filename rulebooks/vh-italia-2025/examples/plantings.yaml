# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Meleto al terzo anno
    question: liquidazione
    why: Il 50% di 600 quintali è 300, che valgono 6.000 euro; 45 meno 15 ne è il 30%.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, eta_impianto: 3, piena_produzione: 600}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 1800}

  - name: Meleto al terzo anno, secondo l'elenco
    question: liquidazione
    why: Le pomacee non hanno produzione convenzionale; il 30% di 10.000 euro è 3.000.
    based_on: mele
    readings: {pomacee_giovani: vale_l_elenco}
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, eta_impianto: 3, piena_produzione: 600}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000}

  - name: Vigneto al primo anno
    question: liquidazione
    why: La produzione convenzionale è nulla.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, eta_impianto: 1}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0}

  - name: Pescheto al sesto anno
    question: liquidazione
    why: Dal quarto anno è in piena produzione; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: pesche, partite: [{id: "1", quantita: 500, prezzo: 20, eta_impianto: 6}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000}

  - name: Rete non stesa, entro il termine
    question: liquidazione
    why: Sulle mele si è coperti fino alle 12 del 25 maggio; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, regime_rete: aperta, data_stesura_rete: 2025-06-01}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-25T11:59, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000}

  - name: Rete non stesa, oltre il termine
    question: liquidazione
    why: Alle 12 del 25 maggio la copertura a rete non stesa è finita.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, regime_rete: aperta, data_stesura_rete: 2025-06-01}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-25T12:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0}

  - name: Grandine a rete stesa
    question: liquidazione
    why: Il prodotto protetto resta assicurato; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, regime_rete: aperta, data_stesura_rete: 2025-06-01}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000}

  - name: Grandine a rete stesa, con garanzia sospesa
    question: liquidazione
    why: Con l'altra lettura dopo il 25 maggio la grandine non è coperta.
    based_on: mele
    readings: {sospensione_sotto_rete: sempre}
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, regime_rete: aperta, data_stesura_rete: 2025-06-01}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0}

  - name: Rete riaperta dieci giorni prima della raccolta
    question: liquidazione
    why: Nel regime chiuso la copertura riprende il 31 agosto; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, regime_rete: chiusa_anticipata, data_inizio_raccolta: 2025-09-10}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-08-31, danni: [{partita: "1", quantita_persa: 45, rete_stesa: false}]}
    expect: {indennizzo: 3000}

  - name: Rete riaperta troppo presto
    question: liquidazione
    why: Il 30 agosto mancano ancora undici giorni alla raccolta.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, regime_rete: chiusa_anticipata, data_inizio_raccolta: 2025-09-10}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-08-30, danni: [{partita: "1", quantita_persa: 45, rete_stesa: false}]}
    expect: {indennizzo: 0}

  - name: Rete senza regime sottorete
    question: liquidazione
    why: Senza un regime la grandine resta coperta anche a rete non stesa; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, difesa_attiva: rete_antigrandine}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45, rete_stesa: false}]}
    expect: {indennizzo: 3000}
