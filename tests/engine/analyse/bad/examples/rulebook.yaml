# One example is wrong, and none is about grapes.
format: 1
id: examples
title: Polizza di prova
version: "1"
extends: base-prova

clauses:
  - id: franchigia_ordinaria
    article: Art. 2
    title: Franchigia ordinaria
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
  - id: franchigia_uva
    article: Art. 2
    title: Franchigia uva
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 20%}
    for: partita
    when: prodotto == uva
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
