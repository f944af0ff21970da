# It takes two events on one plot for both exceptions to apply.
format: 1
id: conflict-over-two-events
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
  - id: con_vento
    article: Art. 2
    title: Con vento
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 20%}
    for: partita
    when: any(avversita == vento for danni)
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
  - id: con_gelo
    article: Art. 2
    title: Con gelo
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 30%}
    for: partita
    when: any(avversita == gelo for danni)
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
