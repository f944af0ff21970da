# A reference to an article that is not there.
format: 1
id: does-not-compile
title: Polizza di prova
version: "1"
extends: base-prova

clauses:
  - id: franchigia
    article: Art. 2
    title: Franchigia
    text: La franchigia è del {{ quota }}, salvo l'{{ article("Art. 9") }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
