# A real conflict, which takes more events than the checker tries: it says so, and claims nothing.
format: 1
id: undecided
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
  - id: molti_eventi
    article: Art. 2
    title: Molti eventi
    text: Da {{ eventi }} eventi in su è del {{ quota }}.
    parameters: {quota: 20%, eventi: 4}
    for: partita
    when: count(danni) >= eventi
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
  - id: franchigia_uva
    article: Art. 2
    title: Franchigia uva
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 30%}
    for: partita
    when: prodotto == uva
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
