# Sound, but nothing shows that it gives the contract's answers.
format: 1
id: no-examples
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
