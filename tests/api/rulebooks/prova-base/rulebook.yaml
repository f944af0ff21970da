format: 1
id: prova-base
title: Parte comune di prova
version: "1"
abstract: true
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}

things:
  certificato: {label: Certificato}
  sinistro: {label: Sinistro, list: sinistri, identified_by: id}
facts:
  certificato:
    numero: {type: text, label: Numero, informative: true}
    assicurato: {type: text, label: Assicurato, informative: true}
    data_notifica: {type: date, label: Data di notifica, informative: true}
  sinistro:
    id: {type: text, label: Sinistro}
    importo: {type: money, label: Importo del danno}
values:
  certificato:
    scoperto: {type: percent, label: Scoperto}
    indennizzo: {type: money, label: Indennizzo}

clauses:
  - id: indennizzo
    title: Indennizzo
    text: Si paga il danno meno lo scoperto, fino a {{ massimale }}.
    parameters: {massimale: 5000 EUR}
    for: certificato
    set: {indennizzo: "round(min(massimale, sum(importo for sinistri) * (100% - scoperto)))"}
