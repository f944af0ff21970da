# Special conditions, art. 104: the samples to leave when the harvest cannot wait for the adjuster.
clauses:
  - id: campioni_uva_e_pomodori
    article: Art. 104 CS
    title: Uva e pomodori
    kind: duty
    text: >
      Per uva e pomodori il campione dell'{{ article(campioni) }} è di {{ file }} file che passino per il centro della
      partita.
    parameters: {file: 2}
    for: certificato
    when: prodotto in uva or prodotto in pomodori
    left_to: perito

  - id: campioni_tabacco
    article: Art. 104 CS
    title: Tabacco
    kind: duty
    text: >
      Per il tabacco il campione dell'{{ article(campioni) }} è di {{ file }} file che passino per il centro della
      partita.
    parameters: {file: 3}
    for: certificato
    when: prodotto in tabacchi
    left_to: perito

  - id: campioni_frutta_e_olive
    article: Art. 104 CS
    title: Frutta e olive
    kind: duty
    text: Per frutta e olive il campione dell'{{ article(campioni) }} è, in ogni filare, di una pianta su {{ piante }}.
    parameters: {piante: 30}
    for: certificato
    when: prodotto in frutta or prodotto in olive
    left_to: perito
