# Crop policies with several perils: their families and their waiting periods.
# Each contract gives `carenze` its rows, with `supplied: false`.
format: 1
id: base-pluririschio
title: Famiglie di avversità e carenze
version: "1"
abstract: true
extends: base-colture

groups:
  grandine_e_vento: {of: avversita, label: Grandine e vento forte, members: [grandine, vento_forte]}
  catastrofali: {of: avversita, label: Avversità catastrofali, members: [gelo_brina, alluvione, siccita]}

tables:
  carenze:
    title: Carenza di ogni avversità
    supplied: true
    by: [{label: Avversità, type: choice, of: avversita, outside: refuse}]
    gives: {label: Carenza, type: duration, unit: days}
    rows: {}

clauses:
  - id: durata_della_carenza
    title: Durata della carenza
    kind: limitation
    text: Ogni avversità ha la carenza indicata nella tabella {{ carenze }}.
    for: copertura
    set:
      carenza: if garanzia in avversita_assicurabili then carenze(garanzia) else undecided
    dip: period
