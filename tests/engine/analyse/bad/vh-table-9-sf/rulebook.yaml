# VH Italia's 2025 table 9-SF, as printed: up to 9, from 10 to 25, and so on to "over 76".
format: 1
id: vh-table-9-sf
title: Polizza di prova
version: "1"
extends: base-prova

tables:
  qualita_uva:
    title: Danno di qualità sull'uva da vino
    informative: true
    by:
      - {label: Grappoli danneggiati, type: percent, outside: refuse}
      - {label: Epoca, type: day_of_year, outside: refuse}
    gives: {label: Danno di qualità, type: percent}
    columns:
      [1 June - 15 June, 16 June - 30 June, 1 July - 15 July, 16 July - 31 July, 1 August - 15 August, ">=16 August"]
    rows:
      "<=9": [0, 0, 0, 0, 0, 0]
      10-25: [15, 20, 25, 30, 35, 40]
      26-50: [35, 40, 45, 50, 55, 60]
      51-75: [65, 70, 75, 80, 80, 80]
      ">76": [75, 80, 85, 90, 90, 90]

clauses:
  - id: franchigia_ordinaria
    article: Art. 2
    title: Franchigia ordinaria
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
