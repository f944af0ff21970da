# Under the other reading no clause is left to set the deductible.
format: 1
id: reading-that-does-not-compile
title: Polizza di prova
version: "1"
extends: base-prova

readings:
  ambito:
    title: Ambito della franchigia
    text: Il contratto non dice se si applichi.
    options: {sempre: sempre., mai: mai.}
    chosen: sempre

clauses:
  - id: franchigia
    article: Art. 2
    title: Franchigia
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
    readings: ambito.sempre
