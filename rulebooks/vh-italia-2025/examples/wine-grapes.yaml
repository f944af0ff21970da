# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Uva da vino, opzione N
    question: liquidazione
    why: La riga 68 dà 2; restano 66 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, opzione_franchigia: N}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 68}]}
    expect: {indennizzo: 6600}

  - name: Uva da vino, grandine e vento
    question: liquidazione
    why: Il danno è 95 e il limite resta l'80% anche con il vento.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 90}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-10, danni: [{partita: "1", quantita_persa: 5}]}
    expect: {indennizzo: 8000}

  - name: Uva da vino, con grappoli e tralci
    question: liquidazione
    why: >
      La fascia C, nella seconda metà di luglio, dà il 50% di 80. I tralci aggiungono il 3% di 40. Il danno è 61,2 e la
      franchigia 5.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-18T16:00,
           danni: [{partita: "1", quantita_persa: 20, grappoli_danneggiati: 30, classe_tralci: d}]}
    expect: {indennizzo: 5620}

  - name: Tralci colpiti due volte
    question: liquidazione
    why: Vale solo la classe più alta, il 5% di 60, cioè 3; 43 meno 17 fa 26 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 20, classe_tralci: c}]}
        - {id: S2, avversita: grandine, data: 2025-07-20T12:00,
           danni: [{partita: "1", quantita_persa: 20, classe_tralci: f}]}
    expect: {indennizzo: 2600}

  - name: Tralci colpiti dopo il termine
    question: liquidazione
    why: Dopo le 12 del 20 luglio non c'è maggiorazione; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-20T12:01,
           danni: [{partita: "1", quantita_persa: 45, classe_tralci: f}]}
    expect: {indennizzo: 3000}

  - name: Grappoli al 9,5%
    question: liquidazione
    why: I punti interi raggiunti sono 9, in fascia A; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 45, grappoli_danneggiati: 9.5}]}
    expect: {indennizzo: 3000}

  - name: Grappoli al 76%, in maggio
    question: liquidazione
    why: Vale la prima colonna della fascia E, cioè 75, e la franchigia è nulla.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-28,
           danni: [{partita: "1", quantita_persa: 0, grappoli_danneggiati: 76}]}
    expect: {indennizzo: 7500}

  - name: Grappoli al 76%, letti in fascia D
    question: liquidazione
    why: La prima colonna della fascia D dà 65; meno 3 fa 62 punti.
    based_on: mele
    readings: {fasce_dei_grappoli: fascia_d}
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-05-28,
           danni: [{partita: "1", quantita_persa: 0, grappoli_danneggiati: 76}]}
    expect: {indennizzo: 6200}

  - name: Grappoli ricavati dagli acini
    question: liquidazione
    why: >
      Metà degli acini in classe d fa il 35%, in fascia C. A inizio luglio dà il 45% di 80, cioè 36; 56 meno 7 fa 49
      punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 20, acini: {a: 50, d: 50}}]}
    expect: {indennizzo: 4900}

  - name: Grappoli colpiti dal vento
    question: liquidazione
    why: Grappoli e acini marci non contano per il vento; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 45, grappoli_danneggiati: 60, acini_compromessi: 20}]}
    expect: {indennizzo: 3000}

  - name: Acini avvizziti dal sole
    question: liquidazione
    why: Il 50% del residuo di 80 è 40; 60 meno 30 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: colpo_di_sole, data: 2025-07-25,
           danni: [{partita: "1", quantita_persa: 20, acini_compromessi: 50}]}
    expect: {indennizzo: 3000}

  - name: Gelo sull'uva da vino
    question: liquidazione
    why: Vale la franchigia del DIP aggiuntivo; 60 meno 40 fa 20 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-20T05:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 2000}

  - name: Gelo sull'uva da vino, con la franchigia minima
    question: liquidazione
    why: Con l'altra lettura 60 meno 30 fa 30 punti.
    based_on: mele
    readings: {catastrofali_sul_vino: il_minimo}
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-20T05:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 3000}

  - name: Pioggia sul Merlot, nella finestra
    question: liquidazione
    why: La finestra si apre alle 12 del 26 agosto. I marciumi tolgono il 25% di 60, cioè 15; 55 meno 30 fa 25 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Merlot}]}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-08-26T12:00,
           danni: [{partita: "1", quantita_persa: 40, acini_compromessi: 25}]}
    expect: {indennizzo: 2500}

  - name: Pioggia sul Merlot, prima della finestra
    question: liquidazione
    why: Non è assicurata e toglie metà del valore. La grandine vale 25 su 50, cioè 50; meno 10 fa il 40% di 5.000 euro.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Merlot}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 25}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2025-08-26T11:59, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Pioggia prima della finestra, come anterischio
    question: liquidazione
    why: Con l'altra lettura la grandine resta 25, sotto la franchigia di 30.
    based_on: mele
    readings: {pioggia_fuori_finestra: anterischio}
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Merlot}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 25}]}
        - {id: S2, avversita: eccesso_pioggia, data: 2025-08-26T11:59, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Pioggia sul Merlot, dopo la finestra
    question: liquidazione
    why: La finestra si è chiusa alla fine del 15 settembre.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Merlot}]}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-09-16, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Pioggia su un vitigno non elencato
    question: liquidazione
    why: Per un vitigno tardivo la finestra va dal 10 al 30 settembre; 50 meno 30 fa 20 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Sagrantino, epoca_raccolta: tardiva}]}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-09-30, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Vitigno non elencato, senza epoca
    question: liquidazione
    why: La tabella non ha il vitigno, quindi serve l'epoca del registro nazionale.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Sagrantino}]}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-09-30, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {errors: [{code: missing_fact, path: /certificato/partite/0/epoca_raccolta}]}

  - name: Tralci illesi nel giorno del termine, senza ora
    question: liquidazione
    why: La classe a non dà maggiorazione, quindi l'ora non conta; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-20, danni: [{partita: "1", quantita_persa: 45, classe_tralci: a}]}
    expect: {indennizzo: 3000}

  - name: Pioggia prima di ogni finestra, senza vitigno
    question: liquidazione
    why: >
      Nessuna finestra si apre prima delle 12 del 5 agosto, quindi il vitigno non serve.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-08-05T11:59, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0, rilievi: []}

  - name: Pioggia dopo ogni finestra, senza vitigno
    question: liquidazione
    why: >
      L'ultima finestra si chiude con il 30 settembre.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-10-01, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 0}

  - name: Pioggia in una finestra possibile, senza vitigno
    question: liquidazione
    why: >
      Il 30 settembre sono coperti solo i vitigni tardivi.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-09-30, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {errors: [{code: missing_fact, path: /certificato/partite/0/varieta}]}

  - name: Pioggia a vendemmia iniziata
    question: liquidazione
    why: >
      L'uva ancora in pianta resta coperta fino al 15 settembre; 50 meno 30.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Merlot, data_inizio_raccolta: 2025-09-05}]}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-09-10, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Pioggia a vendemmia iniziata, nell'altra lettura
    question: liquidazione
    why: >
      La garanzia è finita il 5 settembre.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Merlot, data_inizio_raccolta: 2025-09-05}]}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-09-10, danni: [{partita: "1", quantita_persa: 50}]}
    readings: {pioggia_durante_la_vendemmia: non_coperta}
    expect: {indennizzo: 0}
