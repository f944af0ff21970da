# Next year's rate, from the ratio of claims to premiums (S/P). A contract sets `variazione` and `tasso`.
format: 1
id: base-rinnovo
title: Tasso di rinnovo
version: "1"
abstract: true
extends: base-italia

things:
  rinnovo: {label: Rinnovo}

facts:
  rinnovo:
    sp_certificato: {type: percent, label: S/P del certificato nell'anno trascorso, max: unbounded}
    sp_storico: {type: percent, label: S/P storico dell'azienda per la specie, max: unbounded}
    tasso_precedente: {type: percent, label: Tasso dell'anno precedente}

values:
  rinnovo:
    variazione: {type: percent, label: Sconto o maggiorazione}
    tasso: {type: percent, label: Tasso di rinnovo}

questions:
  rinnovo:
    label: Rinnovo
    description: Il tasso dell'annualità successiva.
    about: rinnovo
    takes: [rinnovo]
    result: {tasso: tasso, variazione: variazione}
