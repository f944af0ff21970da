# Special conditions for watermelons and melons (art. 41 to 44), and cucumbers, pumpkins and courgettes (art. 78 to 80).
choices:
  coltivazione:
    label: Tipo di coltivazione
    options: {forzata: Forzata o semiforzata, cielo_aperto: A cielo aperto, tardiva: Tardiva}

groups:
  coltivazioni: {of: coltivazione, label: Tipi di coltivazione, members: [forzata, cielo_aperto, tardiva]}

facts:
  partita:
    coltivazione: {type: choice, of: coltivazione, label: Tipo di coltivazione}

readings:
  fine_dei_cetrioli:
    title: Cetrioli, zucche e zucchine fuori dal Nord
    text: L'art. 80 delle condizioni speciali dà una data solo per l'Italia settentrionale.
    options:
      termine_generale: altrove vale il termine delle condizioni generali.
    chosen: termine_generale

tables:
  classi_cocomeri_e_meloni:
    title: Classi di danno di cocomeri e meloni
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 30, d: 55, e: 80, f: 100}
    notes:
      a: Fiori e frutti illesi
      b: Epicarpo inciso
      c: Mesocarpo inciso lievemente; leggere deformazioni
      d: Mesocarpo con incisioni medie; medie deformazioni
      e: Mesocarpo inciso a fondo; gravi deformazioni
      f: Deformazioni gravissime; fiori e frutti distrutti
  classi_sugar_baby:
    title: Classi di danno dei cocomeri Sugar Baby e simili
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 20, c: 50, d: 80, e: 100}
    notes:
      a: Fiori e frutti illesi
      b: Epicarpo inciso
      c: Mesocarpo inciso lievemente; leggere deformazioni
      d: Mesocarpo con incisioni medie; medie deformazioni
      e: Mesocarpo inciso a fondo; gravi deformazioni; fiori e frutti distrutti
  termini_cocomeri_e_meloni:
    title: Ultimo giorno di garanzia per cocomeri e meloni
    by:
      - {label: Coltivazione, type: choice, of: coltivazione, outside: refuse}
      - {label: Zona, type: choice, of: regione, outside: refuse}
    gives: {label: Ultimo giorno, type: day_of_year}
    columns: [nord, "centro, sud_e_isole"]
    rows:
      forzata: [15 August, 10 August]
      cielo_aperto: [31 August, 20 August]
      tardiva: [15 September, 15 September]
  classi_cetrioli_e_zucche:
    title: Classi di danno di cetrioli, zucche e zucchine
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 10, d: 25, e: 45, f: 75, g: 100}
    notes:
      a: Frutti illesi
      b: Epicarpo segnato dai colpi, con qualche incisione
      c: Epicarpo con molte incisioni
      d: Mesocarpo inciso lievemente; leggere deformazioni
      e: Mesocarpo con incisioni medie; medie deformazioni
      f: Mesocarpo inciso a fondo; gravi deformazioni
      g: Deformazioni gravissime; frutti distrutti

clauses:
  - id: inizio_cocomeri_e_meloni
    article: Art. 41 CS
    title: Inizio della garanzia
    kind: limitation
    text: Su cocomeri e meloni la garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto in cocomeri_e_meloni
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: dati_cocomeri_e_meloni
    article: Art. 42 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata seminata o trapiantata.
    for: partita
    when: [prodotto in cocomeri_e_meloni, not (given(data_semina) or given(data_trapianto))]
    finding: {in: assunzione, severity: warning, message: Manca la data di semina o di trapianto.}

  - id: prodotto_cocomeri_e_meloni
    article: Art. 43 CS
    title: Prodotto garantito
    kind: limitation
    text: Di cocomeri e meloni è garantito il solo prodotto mercantile, adatto al consumo fresco.
    for: certificato
    when: prodotto in cocomeri_e_meloni
    left_to: perito

  - id: qualita_cocomeri_e_meloni
    article: Art. 43 CS
    title: Classi di danno di cocomeri e meloni
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_cocomeri_e_meloni }}. Essa non vale per i Sugar Baby
      e simili. Contano solo i fiori che darebbero frutti da vendere.
    for: danno
    when:
      - prodotto in [cocomeri, meloni]
      - given(classi)
    set:
      coefficiente_classi: sum(classi[riga] * classi_cocomeri_e_meloni(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_sugar_baby
    article: Art. 43 CS
    title: Classi di danno dei cocomeri Sugar Baby e simili
    text: >
      Per i cocomeri Sugar Baby e simili, indicati come prodotto o come varietà della partita, il danno si stima per
      convenzione con la tabella {{ classi_sugar_baby }}. Contano solo i fiori che darebbero frutti da vendere.
    for: danno
    when:
      - prodotto in [cocomeri, cocomeri_sugar_baby]
      - prodotto == cocomeri_sugar_baby or (given(varieta) and varieta == "Sugar Baby")
      - given(classi)
    set:
      coefficiente_classi: sum(classi[riga] * classi_sugar_baby(riga) for riga in classi where classi[riga] > 0)
    overrides: qualita_cocomeri_e_meloni

  - id: scaglioni_cocomeri_e_meloni
    article: Art. 43 CS
    title: Scaglioni di raccolta
    text: Ogni scaglione da raccogliere si stima come una partita distinta.
    for: certificato
    when: prodotto in cocomeri_e_meloni
    left_to: perito

  - id: raccolta_graduale_cocomeri_e_meloni
    article: Art. 44 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto in cocomeri_e_meloni
    left_to: perito

  - id: fine_cocomeri_e_meloni
    article: Art. 44 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il giorno della tabella {{ termini_cocomeri_e_meloni }}.
    for: copertura
    when: prodotto in cocomeri_e_meloni
    set:
      termine: termini_cocomeri_e_meloni(coltivazione, regione) of campagna at 24:00
      primo_termine: min(termini_cocomeri_e_meloni(tipo, regione) for tipo in coltivazioni) of campagna at 24:00
    overrides: termine_della_garanzia

  - id: coltivazione_mancante
    request_check: true
    title: Tipo di coltivazione
    text: Per sapere quando finisce la garanzia su cocomeri e meloni serve il tipo di coltivazione di ogni partita.
    for: partita
    when: [prodotto in cocomeri_e_meloni, not given(coltivazione)]
    finding: {in: assunzione, severity: warning, fact: coltivazione, message: Manca il tipo di coltivazione.}

  - id: inizio_cetrioli_e_zucche
    article: Art. 78 CS
    title: Inizio della garanzia
    kind: limitation
    text: Su {{ cetrioli_e_zucche }} la garanzia inizia con l'allegagione.
    for: copertura
    when: prodotto in cetrioli_e_zucche
    set: {data_fase: data_allegagione}
    overrides: nessuna_fase

  - id: prodotto_cetrioli_e_zucche
    article: Art. 79 CS
    title: Prodotto garantito
    kind: limitation
    text: Di {{ cetrioli_e_zucche }} è garantito il solo prodotto mercantile, adatto al consumo fresco.
    for: certificato
    when: prodotto in cetrioli_e_zucche
    left_to: perito

  - id: qualita_cetrioli_e_zucche
    article: Art. 79 CS
    title: Classi di danno di cetrioli, zucche e zucchine
    text: Il danno si stima per convenzione con la tabella {{ classi_cetrioli_e_zucche }}.
    for: danno
    when: [prodotto in cetrioli_e_zucche, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_cetrioli_e_zucche(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: scaglioni_cetrioli_e_zucche
    article: Art. 79 CS
    title: Scaglioni di raccolta
    text: Ogni scaglione da raccogliere si stima come una partita distinta.
    for: certificato
    when: prodotto in cetrioli_e_zucche
    left_to: perito

  - id: raccolta_graduale_cetrioli_e_zucche
    article: Art. 80 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto in cetrioli_e_zucche
    left_to: perito

  - id: fine_cetrioli_e_zucche
    article: Art. 80 CS
    title: Fine della garanzia
    kind: limitation
    text: >
      Nell'Italia settentrionale la garanzia non va oltre il {{ giorno }}; altrove vale
      l'{{ article(termine_della_garanzia) }}.
    parameters: {giorno: 15 September}
    for: copertura
    when: prodotto in cetrioli_e_zucche
    set:
      termine: if regione in nord then giorno of campagna at 24:00 else termine_annuale
      primo_termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia
    readings: fine_dei_cetrioli
