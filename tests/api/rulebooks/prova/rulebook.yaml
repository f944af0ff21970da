# A small contract for the tests of the registry: the loss, less a share.
format: 1
id: prova
title: Polizza di prova
version: "1"
extends: prova-base

articles:
  Art. 1: {title: Indennizzo, clauses: [quota_a_carico, indennizzo]}
  Art. 2: Rinnovo

things:
  rinnovo: {label: Rinnovo}
facts:
  rinnovo:
    tasso_precedente: {type: percent, label: Tasso precedente}
values:
  rinnovo:
    tasso: {type: percent, label: Tasso}

clauses:
  - id: quota_a_carico
    title: Quota a carico
    text: Resta a carico dell'assicurato il {{ quota }} del danno.
    parameters: {quota: 20%}  # the figure that the tests change
    for: certificato
    set: {scoperto: quota}
  - id: rinnovo
    article: Art. 2
    title: Tasso di rinnovo
    text: Il tasso cresce di {{ aumento }}.
    parameters: {aumento: 1%}
    for: rinnovo
    set: {tasso: tasso_precedente + aumento}

questions:
  liquidazione:
    label: Liquidazione
    about: certificato
    takes: [certificato, sinistri]
    result: {indennizzo: indennizzo}
  rinnovo:
    label: Rinnovo
    about: rinnovo
    takes: [rinnovo]
    result: {tasso: tasso}
