# The table says which classes a request may use; another one is the request's mistake.
format: 1
id: classes-in-a-mapping
title: Polizza di prova
version: "1"
extends: base-prova

choices:
  classe: {label: Classe, options: {a: A, b: B, c: C}}
facts:
  certificato:
    classi: {type: percent, by: classe, total: 100, label: Frutti per classe}
tables:
  per_classe:
    title: Per classe
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {a: 0, b: 20}

clauses:
  - id: franchigia
    article: Art. 2
    title: Franchigia
    text: Vale la tabella {{ per_classe }}.
    for: partita
    set:
      franchigia: sum(classi[voce] * per_classe(voce) for voce in classi)
