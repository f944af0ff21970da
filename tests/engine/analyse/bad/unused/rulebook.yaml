# One of each thing that can be declared in vain.
format: 1
id: unused
title: Polizza di prova
version: "1"
extends: base-prova

facts:
  partita:
    superficie: {type: quantity, unit: ha, label: Superficie}
values:
  partita:
    scoperto: {type: percent, label: Scoperto}
readings:
  arrotondamento: {title: Arrotondamento, text: Il contratto tace., options: {al_centesimo: al centesimo.}, chosen: al_centesimo}
tables:
  vecchie_franchigie:
    title: Vecchie franchigie
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {frutta: 10}

clauses:
  - id: franchigia
    article: Art. 2
    title: Franchigia
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%, minimo: 50 EUR}
    for: partita
    set: {franchigia: quota}
