# Special conditions for rootstock mother vines (art. 37 to 40) and vine nurseries (art. 59 to 62).
choices:
  forma_allevamento:
    label: Forma di allevamento
    options: {strisciante: Strisciante, impalcato: Impalcato}

facts:
  partita:
    forma_allevamento: {type: choice, of: forma_allevamento, label: Forma di allevamento}

tables:
  classi_portinnesti:
    title: Classi di danno delle talee di portinnesto
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 30, d: 55, e: 75, f: 100}
    notes:
      a: Talee illese o solo segnate dai colpi
      b: Corteccia o cambio lesi
      c: Cilindro centrale o midollo con qualche lesione rimarginata
      d: Cilindro centrale o midollo con più lesioni rimarginate
      e: Cilindro centrale o midollo con qualche lesione aperta
      f: Cilindro centrale o midollo con più lesioni aperte; talee mancate perché il tralcio è spezzato
  classi_vivai_vite:
    title: Classi di danno delle barbatelle
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 25, d: 40, e: 70, f: 100, g: 100}
    notes:
      a: Barbatelle illese
      b: Corteccia lesa nel tratto iniziale
      c: Cambio leso nel tratto iniziale
      d: Lesioni o cime spezzate che impediscono la crescita normale
      e: Cilindro centrale lacerato nel tratto iniziale
      f: >
        Innestate perdute, per saldatura compromessa, germoglio principale asportato senza ricacci maturi o midollo
        lacerato alla base
      g: Franche perdute, per germoglio principale asportato senza ricacci maturi o midollo lacerato alla base

clauses:
  - id: prodotto_portinnesti
    article: Art. 37 CS
    title: Prodotto garantito
    kind: limitation
    text: Sono garantite le talee che si possono trarre dai tralci di piante madri sane e senza difetti.
    for: certificato
    when: prodotto == viti_portinnesti
    left_to: perito

  - id: inizio_portinnesti
    article: Art. 37 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sulle piante madri la garanzia inizia quando si schiudono le gemme.
    for: copertura
    when: prodotto == viti_portinnesti
    set: {data_fase: data_germogliamento}
    overrides: nessuna_fase

  - id: fine_portinnesti
    article: Art. 37 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 30 November}
    for: copertura
    when: prodotto == viti_portinnesti
    set:
      termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia

  - id: caduta_foglie_portinnesti
    article: Art. 37 CS
    title: Caduta delle foglie
    kind: limitation
    text: Se le foglie cadono prima, la garanzia finisce con quel giorno.
    for: copertura
    when: [prodotto == viti_portinnesti, given(data_caduta_foglie)]
    set:
      fine: min(termine, min(data_caduta_foglie, data_maturazione, data_fine_raccolta) at 24:00)
    overrides: periodo_della_coltura

  - id: dati_portinnesti
    article: Art. 38 CS
    title: Dati da indicare
    kind: duty
    text: La polizza indica varietà, età e numero delle piante, e se sono allevate striscianti o impalcate.
    for: partita
    when:
      - prodotto == viti_portinnesti
      - not (given(varieta) and given(eta_piante) and given(forma_allevamento) and given(numero_piante))
    finding:
      in: assunzione
      severity: warning
      message: Vanno indicati varietà, età, forma di allevamento e numero dei ceppi.

  - id: requisiti_delle_talee
    article: Art. 39 CS
    title: Misure delle talee
    kind: limitation
    text: |
      Sono garantite le talee lunghe circa {{ lunghezza }} il cui diametro maggiore misura:
      - in punta, da {{ minimo }} a {{ massimo }}; è tollerato il {{ tolleranza }} di talee più sottili, purché di almeno {{ minimo_tollerato }};
      - alla base, al più {{ massimo_alla_base }}.
    parameters: {lunghezza: 40 cm, minimo: 7 mm, massimo: 12 mm, tolleranza: 25%, minimo_tollerato: 6.5 mm,
                 massimo_alla_base: 14 mm}
    for: certificato
    when: prodotto == viti_portinnesti
    left_to: perito

  - id: qualita_portinnesti
    article: Art. 40 CS
    title: Classi di danno delle talee di portinnesto
    text: Il danno si stima per convenzione con la tabella {{ classi_portinnesti }}.
    for: danno
    when: [prodotto == viti_portinnesti, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_portinnesti(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: prodotto_vivai_vite
    article: Art. 59 CS
    title: Prodotto garantito
    kind: limitation
    text: Sono garantite le barbatelle, innestate o franche, sane, senza difetti e conformi alle norme.
    for: certificato
    when: prodotto == vivai_vite
    left_to: perito

  - id: requisiti_delle_barbatelle
    article: Art. 60 CS
    title: Germoglio e callo
    kind: limitation
    text: >
      Ogni barbatella deve avere un germoglio vitale; quella innestata anche un buon callo sulle ferite dell'innesto.
    for: certificato
    when: prodotto == vivai_vite
    left_to: perito

  - id: inizio_vivai_vite
    article: Art. 61 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sulle barbatelle la garanzia inizia con l'attecchimento.
    for: copertura
    when: prodotto == vivai_vite
    set: {data_fase: data_attecchimento}
    overrides: nessuna_fase

  - id: fine_vivai_vite
    article: Art. 61 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 30 November}
    for: copertura
    when: prodotto == vivai_vite
    set:
      termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia

  - id: caduta_foglie_vivai_vite
    article: Art. 61 CS
    title: Caduta delle foglie
    kind: limitation
    text: Se le foglie cadono prima per via naturale, la garanzia finisce con quel giorno.
    for: copertura
    when: [prodotto == vivai_vite, given(data_caduta_foglie)]
    set:
      fine: min(termine, min(data_caduta_foglie, data_maturazione, data_fine_raccolta) at 24:00)
    overrides: periodo_della_coltura

  - id: qualita_vivai_vite
    article: Art. 62 CS
    title: Classi di danno delle barbatelle
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_vivai_vite }}. Il tratto iniziale del tralcio è di
      {{ tratto }} e la base di {{ base }}; la crescita normale è {{ crescita }} di tralcio maturo.
    parameters: {tratto: 20 cm, base: 5 cm, crescita: 20 cm}
    for: danno
    when: [prodotto == vivai_vite, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_vivai_vite(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste
