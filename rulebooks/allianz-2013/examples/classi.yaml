# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Actinidia, tabella B
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (35) e il 20% in classe d (65): coefficiente 23,5%. Il danno è 20 più il 23,5%
      di 80, cioè 38,8; meno 15 di franchigia fa 2.380 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: actinidia, tabella_qualita: B}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2380}

  - name: Pesche, tabella A
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (25) e il 20% in classe d (40): coefficiente 15,5%. Il danno è 20 più il 15,5%
      di 80, cioè 32,4; meno 15 di franchigia fa 1.740 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: pesche, tabella_qualita: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1740}

  - name: Susine, tabella B
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (35) e il 20% in classe d (55): coefficiente 21,5%. Il danno è 20 più il 21,5%
      di 80, cioè 37,2; meno 15 di franchigia fa 2.220 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: susine, tabella_qualita: B}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2220}

  - name: Cachi
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (20) e il 20% in classe d (40): coefficiente 14%. Il danno è 20 più il 14% di
      80, cioè 31,2; meno 15 di franchigia fa 1.620 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: cachi}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1620}

  - name: Mele con danno di qualità, tabella A
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (25) e il 20% in classe d (40): coefficiente 15,5%. Il danno è 20 più il 15,5%
      di 80, cioè 32,4; meno 15 di franchigia fa 1.740 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: mele, tabella_qualita: A}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1740}
    show: true

  - name: Pere, tabella B
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (35) e il 20% in classe d (65): coefficiente 23,5%. Il danno è 20 più il 23,5%
      di 80, cioè 38,8; meno 15 di franchigia fa 2.380 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: pere, tabella_qualita: B}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2380}

  - name: Olive da olio
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (10) e il 20% in classe d (35): coefficiente 10%. Il danno è 20 più il 10% di
      80, cioè 28; meno 10 di franchigia fa 1.800 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: olive_da_olio}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1800}

  - name: Olive da tavola
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (30) e il 20% in classe d (60): coefficiente 21%. Il danno è 20 più il 21% di
      80, cioè 36,8; meno 10 di franchigia fa 2.680 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: olive_da_tavola}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2680}

  - name: Pomodori da pelati
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (20) e il 20% in classe d (40): coefficiente 14%. Il danno è 20 più il 14% di
      80, cioè 31,2; meno 15 di franchigia fa 1.620 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: pomodori_pelati}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1620}

  - name: Pomodori da concentrato
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (15) e il 20% in classe d (30): coefficiente 10,5%. Il danno è 20 più il 10,5%
      di 80, cioè 28,4; meno 15 di franchigia fa 1.340 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: pomodori_concentrato}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1340}

  - name: Pomodori da consumo fresco
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (20) e il 20% in classe d (40): coefficiente 14%. Il danno è 20 più il 14% di
      80, cioè 31,2; meno 15 di franchigia fa 1.620 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: pomodori_consumo_fresco}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1620}

  - name: Peperoni in Veneto
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (15) e il 20% in classe d (35): coefficiente 11,5%. Il danno è 20 più l'11,5%
      di 80, cioè 29,2; meno 15 di franchigia fa 1.420 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: peperoni}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1420}

  - name: Viti portinnesto
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (30) e il 20% in classe d (55): coefficiente 20%. Il danno è 20 più il 20% di
      80, cioè 36; meno 10 di franchigia fa 2.600 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: viti_portinnesti}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2600}

  - name: Meloni
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (30) e il 20% in classe d (55): coefficiente 20%. Il danno è 20 più il 20% di
      80, cioè 36; meno 15 di franchigia fa 2.100 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: meloni}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2100}

  - name: Cocomeri Sugar Baby
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (50) e il 20% in classe d (80): coefficiente 31%. Il danno è 20 più il 31% di
      80, cioè 44,8; meno 15 di franchigia fa 2.980 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: cocomeri_sugar_baby}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2980}

  - name: Cocomeri della varietà Sugar Baby
    question: liquidazione
    why: Vale la tabella dei Sugar Baby; il 50% del prodotto in classe c (50) fa 25, meno 15 di franchigia.
    based_on: polizza
    request:
      certificato: {prodotto: cocomeri, partite: [{id: "1", quantita: 500, prezzo: 20, varieta: Sugar baby}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 0, classi: {a: 50, c: 50}}]}
    expect: {indennizzo: 1000}

  - name: Astoni
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (15) e il 20% in classe d (30): coefficiente 10,5%. Il danno è 20 più il 10,5%
      di 80, cioè 28,4; meno 15 di franchigia fa 1.340 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_frutto_olivo}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1340}

  - name: Pioppi al primo anno
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (30) e il 20% in classe d (65): coefficiente 22%. Il danno è 20 più il 22% di
      80, cioè 37,6; meno 15 di franchigia fa 2.260 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_pioppi, partite: [{id: "1", quantita: 500, prezzo: 20, anno_vivaio: primo}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2260}

  - name: Pioppi al secondo anno
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (40) e il 20% in classe d (70): coefficiente 26%. Il danno è 20 più il 26% di
      80, cioè 40,8; meno 15 di franchigia fa 2.580 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_pioppi, partite: [{id: "1", quantita: 500, prezzo: 20, anno_vivaio: secondo}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2580}

  - name: Barbatelle
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (25) e il 20% in classe d (40): coefficiente 15,5%. Il danno è 20 più il 15,5%
      di 80, cioè 32,4; meno 15 di franchigia fa 1.740 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_vite}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1740}

  - name: Cetrioli
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (10) e il 20% in classe d (25): coefficiente 8%. Il danno è 20 più l'8% di 80,
      cioè 26,4; meno 10 di franchigia fa 1.640 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: cetrioli}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1640}

  - name: Zucchine
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (10) e il 20% in classe d (25): coefficiente 8%. Il danno è 20 più l'8% di 80,
      cioè 26,4; meno 15 di franchigia fa 1.140 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: zucchine}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1140}

  - name: Fragole
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (60) e il 20% in classe d (100): coefficiente 38%. Il danno è 20 più il 38% di
      80, cioè 50,4; meno 10 di franchigia fa 4.040 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: fragole}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 4040}

  - name: Fichi d'India
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (25) e il 20% in classe d (40): coefficiente 15,5%. Il danno è 20 più il 15,5%
      di 80, cioè 32,4; meno 10 di franchigia fa 2.240 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: fichi_d_india}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 2240}

  - name: Piante in vaso
    question: liquidazione
    why: >
      Il 30% del residuo è in classe c (15) e il 20% in classe d (30): coefficiente 10,5%. Il danno è 20 più il 10,5%
      di 80, cioè 28,4; meno 15 di franchigia fa 1.340 euro su 10.000.
    based_on: polizza
    request:
      certificato: {prodotto: vivai_ornamentali}
      sinistri:
        - {id: S1, avversita: grandine, data: 2013-07-05, danni: [{partita: "1", quantita_persa: 20,
           classi: {a: 50, c: 30, d: 20}}]}
    expect: {indennizzo: 1340}
