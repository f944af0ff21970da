# The calculation that benchmarks/peers.py gives to each engine: threshold, sliding deductible, scoperto and limit.
format: 1
id: quattro-partite
title: Soglia, franchigia scalare, scoperto e limite
version: "1"
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}

things:
  certificato: {label: Certificato}
  partita: {label: Partita, in: certificato, list: partite, identified_by: id}

facts:
  partita:
    id: {type: text, label: Partita}
    quantita: {type: quantity, unit: q, label: Quantità}
    prezzo: {type: money, per: q, label: Prezzo}
    frequenza: {type: percent, label: Danno da avversità di frequenza}
    catastrofale: {type: percent, label: Danno da avversità catastrofali}

values:
  certificato:
    soglia_superata: {type: boolean, label: Soglia superata}
    totale: {type: money, label: Indennizzo totale}
  partita:
    somma: {type: money, label: Somma assicurata}
    danno: {type: percent, label: Danno}
    quota_pagata: {type: percent, label: Quota dopo lo scoperto}
    limite: {type: percent, label: Limite}
    indennizzo: {type: money, label: Indennizzo}

tables:
  franchigia:
    title: Franchigia scalare
    by: [{label: Danno, type: percent, whole: true, below: 30, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {31: 29, 32: 28, 33: 27, 34: 26, 35: 25, 36: 24, 37: 23, 38: 22, 39: 21, 40-100: 20}

articles:
  Art. 1: {title: Liquidazione, clauses: [danno, soglia, ordinario, catastrofali, indennizzo, sotto_soglia]}

clauses:
  - id: danno
    title: Danno
    text: Il danno di tutte le avversità si applica alla somma assicurata.
    for: partita
    set: {somma: quantita * prezzo, danno: frequenza + catastrofale}
  - id: soglia
    title: Soglia
    text: Il danno del certificato deve superare il {{ quota }}.
    parameters: {quota: 30%}
    for: certificato
    set:
      soglia_superata: sum(somma * danno for partite) > quota * sum(somma for partite)
  - id: ordinario
    title: Limite ordinario
    text: Non c'è scoperto e il limite è il {{ massimo }}.
    parameters: {massimo: 80%}
    for: partita
    set: {quota_pagata: 100%, limite: massimo}
  - id: catastrofali
    title: Avversità catastrofali
    text: Se prevalgono le avversità catastrofali lo scoperto è del {{ scoperto }} e il limite del {{ massimo }}.
    parameters: {scoperto: 20%, massimo: 60%}
    for: partita
    when: catastrofale > frequenza
    set: {quota_pagata: 100% - scoperto, limite: massimo}
    overrides: ordinario
  - id: indennizzo
    title: Indennizzo
    text: Si paga il danno oltre la {{ franchigia }}, dopo lo scoperto ed entro il limite.
    for: partita
    set:
      indennizzo: round(somma * min(max(danno - franchigia(danno), 0) * quota_pagata, limite))
      certificato.totale: sum(indennizzo for partite)
  - id: sotto_soglia
    title: Sotto la soglia
    text: Sotto la soglia non si paga nulla.
    for: partita
    when: not soglia_superata
    set: {indennizzo: 0}
    overrides: indennizzo

questions:
  liquidazione:
    label: Liquidazione
    about: certificato
    takes: certificato
    result:
      indennizzo: totale
      partite: {list: partite, result: {id: id, indennizzo: indennizzo}}
