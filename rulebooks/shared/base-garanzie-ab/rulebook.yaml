# The choice, on fruit, between quality cover A and quality cover B.
format: 1
id: base-garanzie-ab
title: Garanzie A e B sulla frutta
version: "1"
abstract: true
extends: base-colture

choices:
  tabella_qualita:
    label: Garanzia A o B
    options: {A: Garanzia A, B: Garanzia B}

groups:
  frutta_a_o_b: {of: prodotto, label: Frutta con garanzia A o B, members: [actinidia, drupacee, pomacee]}

facts:
  certificato:
    tabella_qualita:
      type: choice
      of: tabella_qualita
      label: Garanzia A o B
      description: La tabella di qualità scelta, per la frutta che ne ha due.

clauses:
  - id: tabella_mancante
    title: Scelta tra garanzia A e B
    kind: duty
    text: Per {{ frutta_a_o_b }} il certificato indica se vale la garanzia A o la B.
    for: certificato
    when: [prodotto in frutta_a_o_b, not given(tabella_qualita)]
    finding: {in: assunzione, severity: warning, fact: tabella_qualita, message: Manca la scelta tra garanzia A e B.}
