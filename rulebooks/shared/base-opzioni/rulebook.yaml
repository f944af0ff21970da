# A deductible chosen among options. Every contract's options are listed, so that one which a contract
# does not offer gives a finding and not an error.
format: 1
id: base-opzioni
title: Opzioni di franchigia
version: "1"
abstract: true
extends: base-colture

choices:
  opzione_franchigia:
    label: Opzione di franchigia
    options:
      base: Franchigia base
      doppia: {label: Franchigia doppia, aliases: [raddoppiata]}
      tripla: {label: Franchigia tripla, aliases: [triplicata]}
      H: Opzione H
      I: Opzione I
      N: Opzione N
      D: Opzione D
      E: Opzione E
      fissa_20: {label: Franchigia fissa, aliases: [fissa]}

facts:
  certificato:
    opzione_franchigia: {type: choice, of: opzione_franchigia, label: Opzione di franchigia}

clauses:
  - id: opzione_mancante
    title: Scelta dell'opzione
    text: Il certificato indica l'opzione di franchigia scelta.
    for: certificato
    when: not given(opzione_franchigia)
    finding: {in: assunzione, severity: warning, fact: opzione_franchigia, message: Manca l'opzione di franchigia.}
