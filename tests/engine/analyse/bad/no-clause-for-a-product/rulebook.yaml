# Nothing gives maize a deductible.
format: 1
id: no-clause-for-a-product
title: Polizza di prova
version: "1"
extends: base-prova

clauses:
  - id: franchigia_frutta
    article: Art. 2
    title: Franchigia frutta
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    when: prodotto in frutta
    set: {franchigia: quota}
  - id: franchigia_uva
    article: Art. 2
    title: Franchigia uva
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 20%}
    for: partita
    when: prodotto == uva
    set: {franchigia: quota}
