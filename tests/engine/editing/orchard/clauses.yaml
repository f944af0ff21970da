tables:
  scalare:
    title: Franchigia scalare
    by: [{label: Danno, type: percent, outside: nearest, between: interpolate}]
    gives: {label: Franchigia, type: percent}
    rows:
      # The first row is the usual one.
      30: 30
      35: 25.5%   # as printed
      40-100: 20
  qualita:
    title: Qualità
    article: Art. 2
    informative: true
    by:
      - {label: Prodotto, type: choice, of: prodotto, outside: refuse}
      - {label: Classe, type: integer, whole: true, outside: refuse}
    gives: {label: Coefficiente, type: percent}
    columns: [1, 2]
    rows:
      mele, pere: [0,   25]
      uva: {2: 10}
    notes:
      mele, pere: Frutta da tavola

readings:
  base:
    title: Base
    text: Il contratto tace.
    options: {intera: tutto il valore., ridotta: una parte.}
    chosen: intera

clauses:
  - id: franchigia_scalare
    title: Franchigia
    text: La franchigia è nella tabella {{ scalare }}.
    for: certificato
    set:
      franchigia: scalare(danno)

  - id: franchigia_uva
    title: Franchigia dell'uva
    text: >
      Per l'uva la franchigia
      è del {{ quota }}.
    parameters: {quota: 10%}  # agreed with the consortium
    for: certificato
    when: prodotto == uva
    set: {franchigia: quota}
    overrides: franchigia_scalare

  - id: indennizzo
    article: Art. 2
    title: Indennizzo
    text: Si paga su {{ valore }} il danno oltre la franchigia, anche per {{ pomacee }}.
    parameters: {valore: 1000 EUR}
    for: certificato
    set:
      indennizzo: round(valore * max(danno - franchigia, 0))
    readings: base
