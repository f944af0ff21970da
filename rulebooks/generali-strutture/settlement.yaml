# From each plot's items to what can be indemnified: clearing costs, the proportional rule and the limits.
groups:
  serre_rigide: {of: tipo, label: Serre a copertura rigida, members: [serra_s1, serra_s2]}

facts:
  sinistro:
    indennizzo_altri_assicuratori:
      type: money
      label: Indennizzo dovuto da altri assicuratori
      description: Per gli stessi danni, senza quello di assicuratori insolventi.

values:
  certificato:
    indennizzo: {type: money, label: Indennizzo totale}
  partita:
    tolleranza: {type: percent, label: Tolleranza sulla sottoassicurazione, detail: true, usual: [5%, 50%]}
    proporzione: {type: percent, label: Quota pagata per la regola proporzionale}
    limite: {type: money, label: Limite di indennizzo}
  sinistro:
    danno_accertato: {type: money, label: Danno accertato, detail: true}
    danno_indennizzabile: {type: money, label: Danno indennizzabile, detail: true}
    importo_scoperto: {type: money, label: Scoperto in euro, detail: true}
    importo_dovuto: {type: money, label: Importo dopo lo scoperto}
    quota_della_societa: {type: percent, label: Quota a carico della Società, detail: true}
    indennizzo: {type: money, label: Indennizzo}
  gruppo:
    danno_diretto: {type: money, label: Danno diretto del gruppo, detail: true}
    scoperto_sul_diretto: {type: money, label: Scoperto sul solo danno diretto, detail: true}
  danno:
    danno_diretto: {type: money, label: Danno diretto}
    spese_di_sgombero: {type: money, label: Spese di sgombero, detail: true}
    base_dello_sgombero: {type: money, label: Base del limite per lo sgombero, detail: true}
    sgombero_ammesso: {type: money, label: Sgombero ammesso, detail: true, usual: [5%, 50%]}
    danno_accertato: {type: money, label: Danno con lo sgombero, detail: true}
    danno_ridotto: {type: money, label: Danno dopo la regola proporzionale}
    danno_indennizzabile: {type: money, label: Danno indennizzabile}

readings:
  base_dello_sgombero:
    title: Limite delle spese di sgombero
    text: >
      Il limite è una quota del danno diretto, detto «pagabile» per ombrai e reti. Per le serre riguarda i
      «danni indiretti», qui intesi come sgombero, e non nomina i tipi S3.
    options:
      prima_dello_scoperto: si calcola sul danno diretto prima dello scoperto; le serre S3 non hanno questo limite.
      dopo_lo_scoperto: si calcola sul danno diretto meno lo scoperto che esso avrebbe da solo; le serre S3 non hanno questo limite.
    chosen: prima_dello_scoperto
  ordine_del_calcolo:
    title: Ordine del calcolo
    text: Il contratto non mette in ordine sgombero, regola proporzionale, limiti e scoperto.
    options:
      scoperto_per_ultimo: la regola proporzionale riduce danno e sgombero, poi vale il limite; lo scoperto viene per ultimo, come la franchigia.
    chosen: scoperto_per_ultimo
  arrotondamento:
    title: Arrotondamento
    text: Il contratto non dice dove si arrotonda.
    options:
      per_sinistro: una volta sola, al centesimo più vicino, sull'indennizzo di ogni sinistro; il mezzo centesimo va per eccesso.
    chosen: per_sinistro

clauses:
  - id: regola_proporzionale
    title: Regola proporzionale
    kind: limitation
    text: >
      Se il valore di una partita supera la somma assicurata aumentata della tolleranza che le norme speciali concedono,
      il danno si riduce nel rapporto tra la somma così aumentata e quel valore.
    for: partita
    set:
      proporzione: >
        if valore_di_confronto > somma_in_garanzia * (100% + tolleranza)
        then somma_in_garanzia * (100% + tolleranza) / valore_di_confronto else 100%
    dip: limits

  - id: danno_della_partita
    title: Danno della partita
    text: >
      Il danno si stima partita per partita. Al danno diretto, che è la somma delle voci, si aggiungono le spese di
      sgombero, entro il limite che le norme speciali possono porre.
    for: danno
    set:
      danno_diretto: sum(importo for voci where componente != sgombero)
      spese_di_sgombero: sum(importo for voci where componente == sgombero)
      sgombero_ammesso: spese_di_sgombero
      danno_accertato: danno_diretto + sgombero_ammesso

  - id: sgombero_sul_danno_diretto
    title: Base del limite per lo sgombero
    text: Il limite delle spese di sgombero si calcola sul danno diretto della partita, prima dello scoperto.
    for: danno
    set: {base_dello_sgombero: danno_diretto}
    readings: base_dello_sgombero.prima_dello_scoperto

  - id: sgombero_sul_danno_pagabile
    title: Base del limite per lo sgombero
    text: >
      Il limite delle spese di sgombero si calcola sul danno diretto della partita, meno la sua parte dello scoperto, che
      sta tra il suo minimo e il suo massimo.
    for: danno
    set:
      gruppo.danno_diretto: sum(danno_diretto for danni)
      gruppo.scoperto_sul_diretto: min(max(scoperto * danno_diretto, scoperto_minimo), scoperto_massimo)
      base_dello_sgombero: >
        if gruppo.danno_diretto > scoperto_sul_diretto
        then danno_diretto * (100% - scoperto_sul_diretto / gruppo.danno_diretto) else 0
    readings: base_dello_sgombero.dopo_lo_scoperto

  - id: danno_ridotto
    title: Applicazione della regola proporzionale
    text: La regola proporzionale riduce tanto il danno diretto quanto le spese di sgombero.
    for: danno
    set:
      danno_ridotto: danno_accertato * proporzione

  - id: danno_indennizzabile
    title: Danno indennizzabile
    text: È indennizzabile il danno che resta dopo la regola proporzionale, fino al limite di indennizzo della partita.
    for: danno
    set:
      danno_indennizzabile: min(danno_ridotto, limite)
    readings: ordine_del_calcolo

  - id: danno_non_coperto
    title: Danni non coperti
    text: Un danno che non è coperto resta fuori dal calcolo.
    for: danno
    when: esito != coperto
    set: {danno_indennizzabile: 0}
    overrides: danno_indennizzabile

  - id: indennizzo
    title: Indennizzo
    text: >
      L'indennizzo di un sinistro è il danno indennizzabile meno lo scoperto, per la quota a carico della Società,
      arrotondato al centesimo. Quello del certificato è la somma dei sinistri.
    for: sinistro
    set:
      danno_indennizzabile: sum(danno_indennizzabile for danni)
      importo_scoperto: sum(importo_scoperto for gruppi)
      importo_dovuto: danno_indennizzabile - importo_scoperto
      indennizzo: round(importo_dovuto * quota_della_societa)
      certificato.indennizzo: sum(indennizzo for sinistri)
    readings: arrotondamento

  - id: altri_assicuratori
    article: Art. 17 NG
    title: Altre assicurazioni
    kind: duty
    text: >
      Chi ha assicurato gli stessi beni anche con altri deve dirlo a ogni assicuratore, avvisare tutti del sinistro e
      chiedere a ciascuno quanto gli spetta in base al suo contratto. Il danno da ripartire è il danno diretto coperto più
      le spese di sgombero.
    for: sinistro
    set:
      danno_accertato: sum(danno_diretto + spese_di_sgombero for danni where esito == coperto)
      quota_della_societa: 100%
    dip: duties

  - id: ripartizione_tra_assicuratori
    article: Art. 17 NG
    title: Ripartizione tra assicuratori
    kind: limitation
    text: >
      Se l'importo dovuto dalla Società e l'indennizzo degli altri assicuratori solvibili superano insieme il danno
      accertato, la Società paga solo la propria quota del danno, senza vincolo di solidarietà (art. 1910 del codice
      civile).
    for: sinistro
    when:
      - given(indennizzo_altri_assicuratori)
      - importo_dovuto + indennizzo_altri_assicuratori > danno_accertato
    set:
      quota_della_societa: danno_accertato / (importo_dovuto + indennizzo_altri_assicuratori)
    overrides: altri_assicuratori

  - id: limiti_delle_serre
    title: Tolleranza e limite per le serre
    kind: limitation
    text: >
      Le serre sono assicurate a valore intero, con una tolleranza del {{ margine }} sulla sottoassicurazione. Per ogni
      sinistro non si paga più della somma assicurata della partita, né più di {{ multiplo }} volte il valore reale della serra.
    parameters: {margine: 20%, multiplo: 2}
    for: partita
    when: tipo in serre
    set:
      tolleranza: margine
      limite: min(somma_in_garanzia, multiplo * valore_reale)
    dip: limits

  - id: sgombero_delle_serre
    title: Limite dello sgombero per le serre
    kind: limitation
    text: Per {{ serre_rigide }} i danni indiretti, cioè le spese di sgombero, si pagano fino al {{ quota }} del danno diretto.
    parameters: {quota: 20%}
    for: danno
    when: [tipo in serre_rigide, spese_di_sgombero > 0]
    set:
      sgombero_ammesso: min(spese_di_sgombero, quota * base_dello_sgombero)
    overrides: danno_della_partita

  - id: limiti_degli_ombrai
    title: Tolleranza e limite per gli ombrai
    kind: limitation
    text: >
      Gli ombrai sono assicurati a valore intero, con una tolleranza del {{ margine }} sulla sottoassicurazione. Per ogni
      sinistro non si paga più della somma assicurata della partita, né più di {{ multiplo }} volte il valore reale dell'ombraio.
    parameters: {margine: 20%, multiplo: 2}
    for: partita
    when: tipo == ombraio
    set:
      tolleranza: margine
      limite: min(somma_in_garanzia, multiplo * valore_reale)

  - id: sgombero_degli_ombrai
    title: Limite dello sgombero per gli ombrai
    kind: limitation
    text: Danni indiretti, demolizione e sgombero si pagano fino al {{ quota }} del danno diretto.
    parameters: {quota: 20%}
    for: danno
    when: [tipo == ombraio, spese_di_sgombero > 0]
    set:
      sgombero_ammesso: min(spese_di_sgombero, quota * base_dello_sgombero)
    overrides: danno_della_partita

  - id: limiti_delle_reti
    article: Art. 9 NS
    title: Tolleranza e limite per le reti
    kind: limitation
    text: >
      Le reti sono assicurate a valore intero, con una tolleranza del {{ margine }} sulla sottoassicurazione. Per ogni
      sinistro non si paga più della somma assicurata della partita, né più di {{ multiplo }} volte il valore reale dell'impianto.
    parameters: {margine: 10%, multiplo: 2}
    for: partita
    when: tipo == rete_antigrandine
    set:
      tolleranza: margine
      limite: min(somma_in_garanzia, multiplo * valore_reale)

  - id: sgombero_delle_reti
    article: Art. 10 NS
    title: Limite dello sgombero per le reti
    kind: limitation
    text: Danni indiretti, demolizione e sgombero si pagano fino al {{ quota }} del danno diretto.
    parameters: {quota: 10%}
    for: danno
    when: [tipo == rete_antigrandine, spese_di_sgombero > 0]
    set:
      sgombero_ammesso: min(spese_di_sgombero, quota * base_dello_sgombero)
    overrides: danno_della_partita
