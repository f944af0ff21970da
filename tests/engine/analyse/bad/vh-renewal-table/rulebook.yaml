# VH Italia's 2025 table of renewal rates, as printed: 96 is in two rows, and in two columns.
format: 1
id: vh-renewal-table
title: Polizza di prova
version: "1"
extends: base-prova

tables:
  rinnovo:
    title: Sconto o maggiorazione al rinnovo
    informative: true
    by:
      - {label: S/P del certificato, type: percent, whole: true, outside: refuse}
      - {label: S/P storico, type: percent, whole: true, outside: refuse}
    gives: {label: Variazione del tasso, type: percent}
    columns: [0-10, 11-20, 21-30, 31-40, 41-50, 51-60, 61-69, 70, 71-75, 76-80, 81-85, 86-90, 91-96, 96-109, ">=110"]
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
      96-109: [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
      ">=110": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15]

clauses:
  - id: franchigia_ordinaria
    article: Art. 2
    title: Franchigia ordinaria
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
