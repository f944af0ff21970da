# Two exceptions that meet on badly damaged pears.
format: 1
id: conflict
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
  - id: franchigia_pere
    article: Art. 2
    title: Franchigia pere
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 20%}
    for: partita
    when: prodotto == pere
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
  - id: danni_gravi
    article: Art. 2
    title: Danni gravi
    text: Oltre il {{ soglia }} di danno è del {{ quota }}.
    parameters: {quota: 5%, soglia: 60%}
    for: partita
    when: danno > soglia
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
