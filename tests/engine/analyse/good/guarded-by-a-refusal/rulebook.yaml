# Maize has no deductible and no row, but it is refused first. Damage is never negative.
format: 1
id: guarded-by-a-refusal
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
  - id: mais_escluso
    article: Art. 2
    title: Mais escluso
    text: Il mais non si assicura.
    for: certificato
    when: prodotto == mais
    finding: {in: liquidazione, severity: refusal, fact: prodotto, message: Il mais non si assicura.}
  - id: con_danno
    article: Art. 2
    title: Con danno
    text: Vale la tabella {{ franchigie }}.
    for: partita
    when: danno > 0
    set: {franchigia: franchigie(prodotto)}
  - id: senza_danno
    article: Art. 2
    title: Senza danno
    text: Senza danno non c'è franchigia.
    for: partita
    when: [danno == 0, prodotto != mais]
    set: {franchigia: 0}
