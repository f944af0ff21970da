# An option in two rows, a day in none, a band inside another, and a gap that the axis owns up to.
format: 1
id: table-rows
title: Polizza di prova
version: "1"
extends: base-prova

tables:
  per_prodotto:
    title: Per prodotto
    informative: true
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {frutta: 10, pere: 15}
  per_epoca:
    title: Per epoca
    informative: true
    by: [{label: Epoca, type: day_of_year, outside: 0}]
    gives: {label: Franchigia, type: percent}
    rows: {1 June - 15 June: 5, 17 June - 30 June: 10}
  per_danno:
    title: Per danno
    informative: true
    by: [{label: Danno, type: percent, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {0-100: 10, 20-30: 15, 40-50: 20}
  dichiarata:
    title: Dichiarata
    informative: true
    by: [{label: Danno, type: percent, between: refuse, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {0-10: 10, 20-30: 15}

clauses:
  - id: franchigia_ordinaria
    article: Art. 2
    title: Franchigia ordinaria
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
