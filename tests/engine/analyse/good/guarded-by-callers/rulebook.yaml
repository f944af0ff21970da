# Values with no general rule, each needed only where it has a clause.
format: 1
id: guarded-by-callers
title: Polizza di prova
version: "1"
extends: base-prova

things:
  copertura: {label: Copertura, in: certificato, list: coperture, each: garanzie}
facts:
  certificato:
    garanzie: {type: set, of: avversita, label: Garanzie}
  copertura:
    garanzia: {type: choice, of: avversita, label: Garanzia}
values:
  certificato:
    aumento: {type: percent, label: Aumento per la frutta}
  copertura:
    carenza: {type: duration, unit: days, label: Carenza}

clauses:
  - id: franchigia
    article: Art. 2
    title: Franchigia
    text: La franchigia è del {{ quota }}, con un aumento per la frutta.
    parameters: {quota: 5%}
    for: partita
    set: {franchigia: "if prodotto in frutta then quota + aumento else quota"}
  - id: aumento
    article: Art. 2
    title: Aumento
    text: L'aumento è del {{ quota }}.
    parameters: {quota: 5%}
    for: certificato
    when: prodotto in frutta
    set: {aumento: quota}
  - id: carenza
    article: Art. 2
    title: Carenza
    text: La carenza è di {{ durata }}.
    parameters: {durata: 3 days}
    for: copertura
    when: garanzia != gelo
    set: {carenza: durata}
  - id: gelo_escluso
    article: Art. 2
    title: Gelo escluso
    text: Il gelo non si assicura.
    for: copertura
    when: garanzia == gelo
    finding: {in: assunzione, severity: blocking, message: Il gelo non si assicura.}

questions:
  assunzione:
    label: Assunzione
    about: certificato
    takes: [certificato]
    result:
      rilievi: {findings: true}
      coperture: {list: coperture, when: passes(assunzione), result: {carenza: carenza}}
