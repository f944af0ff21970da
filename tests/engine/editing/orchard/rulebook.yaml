# A small contract with every shape that the forms edit.
format: 1
id: orchard
title: Frutteto di prova
version: "1"
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}

things:
  certificato: {label: Certificato}

choices:
  prodotto:
    label: Prodotto
    options:
      mele: Mele
      pere: {label: Pere, aliases: [pera]}
      uva: Uva

groups:
  pomacee: {of: prodotto, label: Pomacee, members: [mele, pere]}

facts:
  certificato:
    prodotto: {type: choice, of: prodotto, label: Prodotto}
    danno: {type: percent, label: Danno}

values:
  certificato:
    franchigia: {type: percent, label: Franchigia}
    indennizzo: {type: money, label: Indennizzo}

questions:
  liquidazione:
    label: Liquidazione
    about: certificato
    takes: [certificato]
    result: {indennizzo: indennizzo, franchigia: franchigia}

articles:
  Art. 1: {title: Franchigia, clauses: [franchigia_scalare, franchigia_uva]}
  Art. 2: Indennizzo
