# Numbers that are names or references, and a parameter that only the wording needs.
format: 1
id: wording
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
  - id: rinvii
    article: Art. 2
    title: Rinvii
    text: >
      Per una polizza M6 o S3.1 valgono l'art. 1, l'{{ article(franchigia_ordinaria) }}, l'art. 1910 del codice civile e il
      D.Lgs. 29 marzo 2004, n. 102. Un terzo perito stima i danni dei venti forti con la tabella 9-SF, entro {{ attesa }}.
    parameters: {attesa: 5 days}
    left_to: perito
