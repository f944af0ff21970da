# A small invented contract, for the tests of documents, comparisons and relevance.
format: 1
id: frutteto
title: Polizza di prova sul frutteto
version: "2025"
issuer: Compagnia di prova
summary: Indennizza la frutta persa per le avversità.
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}

glossary:
  Scoperto: La parte dell'indennizzo che resta all'assicurato.
  Franchigia: I punti di danno che non si pagano.

choices:
  prodotto: {label: Prodotto, options: {mele: Mele, pere: Pere, uva: Uva}}
  avversita: {label: Avversità, options: {grandine: Grandine, gelo: Gelo, vento: Vento}}
groups:
  pomacee: {of: prodotto, label: Pomacee, members: [mele, pere]}

things:
  certificato: {label: Certificato}
  sinistro: {label: Sinistro, list: sinistri, identified_by: id}
  copertura:
    label: Copertura
    list: coperture
    each: certificato.assicurate
    gathers:
      sinistro: {garanzia: avversita}

facts:
  certificato:
    assicurato: {type: text, label: Assicurato, informative: true}
    prodotto: {type: choice, of: prodotto, label: Prodotto}
    assicurate: {type: set, of: avversita, label: Avversità assicurate}
    valore: {type: money, label: Valore assicurato}
    biologico: {type: boolean, label: Biologico, default: false, assumption: Si assume che non sia biologico.}
  sinistro:
    id: {type: text, label: Sinistro}
    avversita: {type: choice, of: avversita, label: Avversità}
    danno: {type: percent, label: Danno}
  copertura:
    garanzia: {type: choice, of: avversita, label: Garanzia}

values:
  certificato:
    totale: {type: money, label: Indennizzo totale}
  sinistro:
    franchigia: {type: percent, label: Franchigia}
    scoperto: {type: percent, label: Scoperto}
    indennizzo: {type: money, label: Indennizzo}

tables:
  scalare:
    title: Franchigia scalare
    by: [{label: Danno, type: percent, whole: true, below: 30, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows:
      31: 28
      32: 26
      33-100: 20

readings:
  arrotondamento:
    title: Arrotondamento
    text: Il contratto non dice come si arrotonda.
    options: {al_centesimo: al centesimo., all_euro: all'euro.}
    chosen: al_centesimo

articles:
  Art. 1: {section: Condizioni generali, title: Franchigie}
  Art. 2: Scoperti
  Art. 3: Indennizzo e obblighi
  Art. 4: {section: Condizioni per l'uva, title: Uva}

clauses:
  - id: franchigia_scalare
    article: Art. 1
    title: Franchigia ordinaria
    kind: limitation
    text: La franchigia è quella della tabella {{ scalare }}, salvo l'{{ article(franchigia_uva) }}.
    for: sinistro
    set: {franchigia: scalare(danno)}
    dip: limits

  - id: nessuno_scoperto
    article: Art. 2
    title: Nessuno scoperto
    text: Di regola non c'è scoperto.
    for: sinistro
    set: {scoperto: 0}

  - id: scoperto_gelo
    article: Art. 2
    title: Scoperto per il gelo
    kind: limitation
    text: Per il gelo su {{ pomacee }} il {{ quota }} resta a carico dell'assicurato.
    parameters: {quota: 20%}
    for: sinistro
    when: [avversita == gelo, prodotto in pomacee]
    set: {scoperto: quota}
    overrides: nessuno_scoperto
    dip: limits

  - id: scoperto_biologico
    article: Art. 2
    title: Scoperto per il biologico
    kind: limitation
    text: Sul biologico lo scoperto è sempre del {{ quota }}.
    parameters: {quota: 35%}
    for: sinistro
    when: biologico
    set: {scoperto: quota}
    overrides: scoperto_gelo

  - id: indennizzo
    article: Art. 3
    title: Calcolo
    text: Si paga il danno oltre la franchigia, meno lo scoperto.
    for: sinistro
    set:
      indennizzo: round(valore * max(danno - franchigia, 0) * (100% - scoperto))
      certificato.totale: sum(indennizzo for sinistri)
    readings: arrotondamento
    dip: insured

  - id: indennizzo_intero
    article: Art. 3
    title: Totale all'euro
    text: Il totale si arrotonda all'euro.
    for: certificato
    set:
      totale: round(sum(indennizzo for sinistri), 0)
    overrides: indennizzo
    readings: arrotondamento.all_euro

  - id: non_assicurata
    article: Art. 3
    title: Avversità non assicurate
    kind: exclusion
    text: Nulla è dovuto per un'avversità non assicurata.
    for: sinistro
    when: avversita not in assicurate
    set: {indennizzo: 0}
    overrides: indennizzo
    dip: not_insured

  - id: valore_massimo
    article: Art. 3
    title: Valore massimo
    text: Non si assicura più di {{ massimo }}.
    parameters: {massimo: 900000 EUR}
    for: certificato
    when: valore > massimo
    finding: {in: liquidazione, severity: refusal, fact: valore, message: Il valore è troppo alto.}

  - id: denuncia
    article: Art. 3
    title: Denuncia
    kind: duty
    text: |
      L'assicurato deve:
      - denunciare il sinistro entro {{ termine }};
      - lasciare i campioni.
      Altrimenti perde l'indennizzo.
    parameters: {termine: 3 days}
    left_to: perito
    dip: duties

  - id: franchigia_uva
    article: Art. 4
    title: Franchigia dell'uva
    kind: limitation
    text: Sull'uva la franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: sinistro
    when: prodotto == uva
    set: {franchigia: quota}
    overrides: franchigia_scalare

  - id: vendemmia
    article: Art. 4
    title: Avviso di vendemmia
    kind: forfeiture
    text: Chi vendemmia senza avvisare perde l'indennizzo.
    for: certificato
    when: prodotto == uva
    left_to: perito

questions:
  liquidazione:
    label: Liquidazione
    about: certificato
    takes: [certificato, sinistri]
    result:
      indennizzo: totale
      sinistri:
        list: sinistri
        label: Sinistri
        result: {id: id, scoperto: scoperto, indennizzo: indennizzo}
