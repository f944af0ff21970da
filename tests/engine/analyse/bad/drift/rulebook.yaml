# Figures outside their parameters, and a parameter outside the wording.
format: 1
id: drift
title: Polizza di prova
version: "1"
extends: base-prova

clauses:
  - id: franchigia_ordinaria
    article: Art. 2
    title: Franchigia 10
    text: La franchigia è del 10%.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
  - id: danni_gravi
    article: Art. 2
    title: Danni gravi
    text: Per i danni gravi è del {{ quota }}.
    parameters: {quota: 5%}
    for: partita
    when: danno > 60%
    set: {franchigia: quota}
    overrides: franchigia_ordinaria
  - id: denuncia
    article: Art. 2
    title: Denuncia
    text: Il danno si denuncia entro tre giorni (art. 1913 del codice civile), salvo l'art. 99.
    left_to: assicurato
  - id: valore_minimo
    article: Art. 2
    title: Valore minimo
    text: Una partita vale almeno {{ minimo }}.
    parameters: {minimo: 100 EUR}
    for: partita
    when: valore < minimo
    finding: {in: liquidazione, severity: refusal, message: La partita vale meno di cento euro.}
