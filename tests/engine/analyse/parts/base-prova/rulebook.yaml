# What the test rulebooks share. Each sets `franchigia`.
format: 1
id: base-prova
title: Polizza di prova
version: "1"

abstract: true
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}

choices:
  prodotto: {label: Prodotto, options: {mele: Mele, pere: Pere, uva: Uva, mais: Mais}}
  avversita: {label: Avversità, options: {grandine: Grandine, vento: Vento, gelo: Gelo}}
groups:
  frutta: {of: prodotto, label: Frutta, members: [mele, pere]}

things:
  certificato: {label: Certificato}
  partita: {label: Partita, in: certificato, list: partite, identified_by: id, at_least: 1}
  sinistro: {label: Sinistro, list: sinistri}
  danno: {label: Danno, in: sinistro, list: danni, distinct_by: partita}

facts:
  certificato:
    prodotto: {type: choice, of: prodotto, label: Prodotto, informative: true}
  partita:
    id: {type: text, label: Partita}
    valore: {type: money, label: Valore}
  sinistro:
    avversita: {type: choice, of: avversita, label: Avversità, informative: true}
  danno:
    partita: {type: link, to: partita, label: Partita}
    perdita: {type: percent, label: Perdita}

values:
  certificato:
    indennizzo: {type: money, label: Indennizzo}
  partita:
    danno: {type: percent, label: Danno}
    franchigia: {type: percent, label: Franchigia}

articles:
  Art. 1: Indennizzo
  Art. 2: Condizioni particolari

clauses:
  - id: indennizzo
    article: Art. 1
    title: Indennizzo
    text: Si paga il danno che supera la franchigia.
    for: certificato
    set:
      partita.danno: sum(perdita for danni)
      indennizzo: round(sum(valore * max(danno - franchigia, 0) for partite))

questions:
  liquidazione:
    label: Liquidazione
    about: certificato
    takes: [certificato, sinistri]
    result: {indennizzo: indennizzo}
