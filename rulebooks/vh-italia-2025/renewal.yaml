# Next year's rate (Art. 8 CG).
tables:
  bonus_malus:
    title: Sconto e maggiorazione del tasso
    by:
      - {label: S/P del certificato, type: percent, whole: true, outside: refuse}
      - {label: S/P storico, type: percent, whole: true, outside: refuse}
    gives: {label: Variazione del tasso, type: percent}
    columns: [0-10, 11-20, 21-30, 31-40, 41-50, 51-60, 61-69, 70, 71-75, 76-80, 81-85, 86-90, 91-96, 97-109, ">=110"]
    rows:
      0-10: [-15, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1, 0]
      11-20: [-13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1, 0, 1]
      21-30: [-12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2]
      31-40: [-11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3]
      41-50: [-10, -9, -8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4]
      51-60: [-9, -8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5]
      61-69: [-8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6]
      70: [-7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7]
      71-75: [-6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8]
      76-80: [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
      81-85: [-4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      86-90: [-3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      91-96: [-2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      97-109: [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
      ">=110": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15]

readings:
  fasce_del_rinnovo:
    title: Fasce della tabella di rinnovo
    text: Le fasce stampate hanno solo punti interi, e il 96 compare sia in «91-96» sia in «96-109».
    options:
      fascia_inferiore: si leggono i punti interi raggiunti, e il 96 sta nella fascia 91-96.
      fascia_superiore: si leggono i punti interi raggiunti, e il 96 sta nella fascia successiva.
    chosen: fascia_inferiore
  calcolo_del_rinnovo:
    title: Calcolo del tasso di rinnovo
    text: Il nuovo tasso è detto «prodotto» del vecchio per la variazione, che alla lettera darebbe solo lo sconto.
    options:
      in_proporzione: il vecchio tasso aumenta o diminuisce di quella percentuale di sé stesso, e si arrotonda al centesimo di punto.
    chosen: in_proporzione

clauses:
  - id: bonus_malus
    article: Art. 8 CG
    title: Sconto o maggiorazione al rinnovo
    text: >
      Dopo la prima annualità il tasso varia come nella tabella {{ bonus_malus }}. Si incrociano il rapporto S/P del
      certificato nell'anno trascorso e quello medio storico dell'azienda per la stessa specie, entrambi a fine anno.
    for: rinnovo
    set:
      variazione: bonus_malus(sp_certificato, sp_storico)
    readings: fasce_del_rinnovo.fascia_inferiore
    dip: payment

  - id: bonus_malus_fascia_superiore
    article: Art. 8 CG
    title: Sconto o maggiorazione al rinnovo
    text: >
      Dopo la prima annualità il tasso varia come nella tabella {{ bonus_malus }}, secondo il rapporto S/P del
      certificato e quello storico dell'azienda. Un rapporto che raggiunge il {{ confine }} vale almeno il {{ seguente }}.
    parameters: {confine: 96%, seguente: 97%}
    for: rinnovo
    defines:
      in_fascia:
        takes: [rapporto]
        formula: if rapporto >= confine then max(rapporto, seguente) else rapporto
        phrase: "la fascia di {{ rapporto }}"
    set:
      variazione: bonus_malus(in_fascia(sp_certificato), in_fascia(sp_storico))
    readings: fasce_del_rinnovo.fascia_superiore
    dip: payment

  - id: tasso_di_rinnovo
    article: Art. 8 CG
    title: Tasso di rinnovo
    text: >
      Il nuovo tasso è quello dell'anno prima, aumentato in proporzione a quella variazione e arrotondato al centesimo
      di punto. Per uno sconto la variazione è negativa.
    for: rinnovo
    set:
      tasso: round(tasso_precedente * (100% + variazione))
    readings: calcolo_del_rinnovo
