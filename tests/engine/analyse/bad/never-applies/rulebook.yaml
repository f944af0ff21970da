# Contradictory, out of a fact's range, always overridden, and never needed.
format: 1
id: never-applies
title: Polizza di prova
version: "1"
extends: base-prova

values:
  partita:
    limite: {type: percent, label: Limite}

clauses:
  - id: franchigia_ordinaria
    article: Art. 2
    title: Franchigia ordinaria
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
  - id: contraddittoria
    article: Art. 2
    title: Contraddittoria
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 15%}
    for: partita
    when: [prodotto in frutta, prodotto == uva]
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
  - id: valore_negativo
    article: Art. 2
    title: Valore negativo
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 15%}
    for: partita
    when: valore < 0
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
  - id: franchigia_pere
    article: Art. 2
    title: Franchigia pere
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 25%}
    for: partita
    when: prodotto == pere
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
  - id: franchigia_frutta
    article: Art. 2
    title: Franchigia frutta
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 20%}
    for: partita
    when: prodotto in frutta
    set: {franchigia: quota}
    overrides: franchigia_pere
  - id: limite
    article: Art. 2
    title: Limite
    text: Si paga fino all'intero valore.
    for: partita
    set: {limite: 100%}
  - id: campioni
    article: Art. 2
    title: Campioni
    text: Per uva e mais si lasciano i campioni.
    for: partita
    when: prodotto == uva and prodotto == mais
    left_to: perito
