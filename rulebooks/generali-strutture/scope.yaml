# What is promised for each kind of structure, and where.
clauses:
  - id: oggetto_serre
    article: Art. 1 NS
    title: Garanzia sulle serre
    text: >
      Pagato il premio, la Società indennizza i danni materiali e diretti che le avversità scritte sul certificato causano
      alle serre. Rimborsa anche le spese documentate di sgombero: demolizione, rimozione, recinzione provvisoria,
      pompaggio, disinfestazione e cautele ordinate dall'autorità.
    left_to: perito
    dip: insured

  - id: oggetto_ombrai
    article: Art. 4 NS
    title: Garanzia sugli ombrai
    text: Per gli ombrai la Società indennizza gli stessi danni e le stesse spese dell'{{ article(oggetto_serre) }}.
    for: partita
    when: tipo == ombraio
    left_to: perito

  - id: oggetto_reti
    article: Art. 7 NS
    title: Garanzia sulle reti
    text: >
      Per le reti antigrandine la Società indennizza gli stessi danni e le stesse spese dell'{{ article(oggetto_serre) }}.
      Tra le spese rientrano anche i guasti fatti senza avventatezza, dall'assicurato o da altri, per fermare il danno.
    for: partita
    when: tipo == rete_antigrandine
    left_to: perito

  - id: luogo_della_garanzia
    article: Art. 1 NG
    title: Dove vale la garanzia
    kind: definition
    text: La garanzia vale per i beni descritti sul certificato, nel luogo che esso indica.
    dip: where
