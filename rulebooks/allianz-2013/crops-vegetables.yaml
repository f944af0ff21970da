# Special conditions for leaf vegetables, leeks, vegetable seed and onions: art. 69 to 77, 96 to 100 and 103.
readings:
  essiccazione_delle_cipolle:
    title: Cipolle lasciate a seccare
    text: La proroga si conta dal giorno della raccolta, che però può durare più giorni.
    options:
      dalla_fine: si conta dall'ultimo giorno di raccolta della partita; se è indicato solo il primo, che è quello da telegrafare, si conta da questo.
    chosen: dalla_fine

clauses:
  - id: inizio_cavoli
    article: Art. 69 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui cavoli, assicurati per un solo ciclo, la garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto in cavoli
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: dati_cavoli
    article: Art. 70 CS
    title: Dati da indicare
    kind: duty
    text: >
      Per ogni partita la polizza indica quando è stata seminata o trapiantata e quando si prevede l'inizio della
      raccolta.
    for: partita
    when: [prodotto in cavoli, not (given(data_semina) or given(data_trapianto)) or not given(data_inizio_raccolta)]
    finding:
      in: assunzione
      severity: warning
      message: Vanno indicate la data di semina o di trapianto e quella prevista di raccolta.

  - id: raccolta_graduale_cavoli
    article: Art. 71 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto in cavoli
    left_to: perito

  - id: fine_cavoli
    article: Art. 71 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 31 December}
    for: copertura
    when: prodotto in cavoli
    set:
      termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia

  - id: denuncia_cavoli
    article: Art. 72 CS
    title: Denuncia urgente
    kind: duty
    text: >
      In deroga all'{{ article(denuncia) }}, il danno si comunica per telegramma alla Direzione, Ramo Grandine, entro
      {{ preavviso }} dall'evento.
    parameters: {preavviso: 24 hours}
    for: sinistro
    when: prodotto in cavoli
    set:
      termine_denuncia: data + preavviso
    overrides: denuncia_dell_anterischio
    readings: termini_in_ore

  - id: dati_insalate
    article: Art. 73 CS
    title: Dati da indicare
    kind: duty
    text: >
      Per ogni partita la polizza indica quando è stata seminata o trapiantata e quando si prevede l'inizio della
      raccolta.
    for: partita
    when:
      - prodotto in insalate
      - not (given(data_semina) or given(data_trapianto)) or not given(data_inizio_raccolta)
    finding:
      in: assunzione
      severity: warning
      message: Vanno indicate la data di semina o di trapianto e quella prevista di raccolta.

  - id: inizio_insalate
    article: Art. 74 CS
    title: Inizio della garanzia
    kind: limitation
    text: Su insalata e radicchio, assicurati per un solo ciclo, la garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto in insalate
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: raccolta_graduale_insalate
    article: Art. 74 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto in insalate
    left_to: perito

  - id: denuncia_insalate
    article: Art. 75 CS
    title: Denuncia urgente
    kind: duty
    text: >
      In deroga all'{{ article(denuncia) }}, il danno si comunica per telegramma alla Direzione, Ramo Grandine, entro
      {{ preavviso }} dall'evento.
    parameters: {preavviso: 24 hours}
    for: sinistro
    when: prodotto in insalate
    set:
      termine_denuncia: data + preavviso
    overrides: denuncia_dell_anterischio
    readings: termini_in_ore

  - id: inizio_porri
    article: Art. 76 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui porri la garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto == porri
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: raccolta_graduale_porri
    article: Art. 76 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto == porri
    left_to: perito

  - id: dati_porri
    article: Art. 76 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata seminata o trapiantata.
    for: partita
    when: [prodotto == porri, not (given(data_semina) or given(data_trapianto))]
    finding: {in: assunzione, severity: warning, message: Manca la data di semina o di trapianto.}

  - id: denuncia_porri
    article: Art. 77 CS
    title: Denuncia urgente
    kind: duty
    text: >
      In deroga all'{{ article(denuncia) }}, il danno si comunica per telegramma alla Direzione, Ramo Grandine, entro
      {{ preavviso }} dall'evento.
    parameters: {preavviso: 24 hours}
    for: sinistro
    when: prodotto == porri
    set:
      termine_denuncia: data + preavviso
    overrides: denuncia_dell_anterischio
    readings: termini_in_ore

  - id: inizio_ortensi_da_seme
    article: Art. 96 CS
    title: Inizio della garanzia
    kind: limitation
    text: >
      Sulle colture da seme di bietola rossa, carota, cavolfiore, verza, cappuccio, cipolla, porro e ravanello la
      garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto == ortensi_da_seme
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: dati_ortensi_da_seme
    article: Art. 96 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata seminata o trapiantata.
    for: partita
    when: [prodotto == ortensi_da_seme, not (given(data_semina) or given(data_trapianto))]
    finding: {in: assunzione, severity: warning, message: Manca la data di semina o di trapianto.}

  - id: denuncia_ortensi_da_seme
    article: Art. 97 CS
    title: Denuncia urgente
    kind: duty
    text: >
      In deroga all'{{ article(denuncia) }}, il danno si comunica per telefono alla Società, Ramo Grandine, entro
      {{ preavviso }} dall'evento.
    parameters: {preavviso: 24 hours}
    for: sinistro
    when: prodotto == ortensi_da_seme
    set:
      termine_denuncia: data + preavviso
    overrides: denuncia_dell_anterischio
    readings: termini_in_ore

  - id: trebbiatura_ortensi_da_seme
    article: Art. 98 CS
    title: Garanzia fino alla trebbiatura
    text: >
      Le piante da seme si estirpano, si lasciano seccare e si trebbiano. La garanzia prosegue oltre la maturazione,
      fino alla trebbiatura in campo, che conclude la raccolta.
    for: copertura
    when: prodotto == ortensi_da_seme
    set:
      fine: min(termine, data_fine_raccolta at 24:00)
    overrides: periodo_della_coltura
    readings: fine_con_la_trebbiatura

  - id: inizio_bietole
    article: Art. 99 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sulla bietola da coste e da foglie la garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto in bietole
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: raccolta_graduale_bietole
    article: Art. 99 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto in bietole
    left_to: perito

  - id: dati_bietole
    article: Art. 99 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata seminata o trapiantata.
    for: partita
    when: [prodotto in bietole, not (given(data_semina) or given(data_trapianto))]
    finding: {in: assunzione, severity: warning, message: Manca la data di semina o di trapianto.}

  - id: denuncia_bietole
    article: Art. 100 CS
    title: Denuncia urgente
    kind: duty
    text: >
      In deroga all'{{ article(denuncia) }}, il danno si comunica per telefono alla Società, Ramo Grandine, entro
      {{ preavviso }} dall'evento.
    parameters: {preavviso: 24 hours}
    for: sinistro
    when: prodotto in bietole
    set:
      termine_denuncia: data + preavviso
    overrides: denuncia_dell_anterischio
    readings: termini_in_ore

  - id: essiccazione_cipolle
    article: Art. 103 CS
    title: Cipolle lasciate a seccare
    text: >
      Le cipolle lasciate a seccare in campo restano garantite per {{ proroga }} dopo il giorno in cui la raccolta finisce
      o, se è noto solo quello, dopo il suo inizio.
    parameters: {proroga: 3 days}
    for: copertura
    when: prodotto == cipolle
    set:
      partita.ultimo_giorno_in_campo: >
        (if given(data_inizio_raccolta) and not given(data_fine_raccolta) then data_inizio_raccolta else data_fine_raccolta)
        + proroga
      fine: min(termine, ultimo_giorno_in_campo at 24:00)
    overrides: [periodo_della_coltura, termine_della_garanzia]
    readings: essiccazione_delle_cipolle

  - id: avviso_raccolta_cipolle
    article: Art. 103 CS
    title: Avviso della raccolta
    kind: duty
    text: Il giorno in cui inizia a raccogliere, l'assicurato lo telegrafa alla Direzione, Ramo Grandine.
    for: certificato
    when: prodotto == cipolle
    left_to: assicurato
