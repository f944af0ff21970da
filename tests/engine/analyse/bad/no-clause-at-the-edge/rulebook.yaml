# Below and above the threshold, but not at it.
format: 1
id: no-clause-at-the-edge
title: Polizza di prova
version: "1"
extends: base-prova

clauses:
  - id: danni_lievi
    article: Art. 2
    title: Danni lievi
    text: La franchigia è del {{ quota }} sotto il {{ soglia }} di danno.
    parameters: {quota: 20%, soglia: 30%}
    for: partita
    when: danno < soglia
    set: {franchigia: quota}
  - id: danni_gravi
    article: Art. 2
    title: Danni gravi
    text: La franchigia è del {{ quota }} oltre il {{ soglia }} di danno.
    parameters: {quota: 10%, soglia: 30%}
    for: partita
    when: danno > soglia
    set: {franchigia: quota}
