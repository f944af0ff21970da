# The table forgets a product.
format: 1
id: missing-row
title: Polizza di prova
version: "1"
extends: base-prova

tables:
  franchigie:
    title: Franchigie
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {frutta: 10, uva: 20}

clauses:
  - id: franchigia
    article: Art. 2
    title: Franchigia
    text: Vale la tabella {{ franchigie }}.
    for: partita
    set: {franchigia: franchigie(prodotto)}
