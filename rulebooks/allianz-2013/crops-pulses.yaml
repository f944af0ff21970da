# Special conditions for peas, green beans and beans: art. 13 to 18 and 81 to 84.
choices:
  destinazione:
    label: Destinazione del prodotto
    options: {industria: Industria conserviera, consumo_fresco: Consumo fresco, seme_secco: Seme secco}

facts:
  partita:
    destinazione: {type: choice, of: destinazione, label: Destinazione del prodotto}

readings:
  fine_con_la_trebbiatura:
    title: Garanzia fino alla trebbiatura
    text: La proroga non dice se la trebbiatura sia compresa, né se cada anche il termine annuale.
    options:
      fine_della_raccolta: il giorno della trebbiatura è quello di fine raccolta ed è compreso; il termine annuale resta.
    chosen: fine_della_raccolta

clauses:
  - id: inizio_piselli
    article: Art. 13 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui piselli la garanzia inizia con l'emergenza.
    for: copertura
    when: prodotto == piselli
    set: {data_fase: data_emergenza}
    overrides: nessuna_fase

  - id: prodotto_piselli
    article: Art. 13 CS
    title: Prodotto garantito
    kind: limitation
    text: Dei piselli è garantito il solo prodotto mercantile.
    for: certificato
    when: prodotto == piselli
    left_to: perito

  - id: dati_piselli
    article: Art. 14 CS
    title: Dati da indicare
    kind: duty
    text: >
      Per ogni partita la polizza indica quando è stata seminata e se è destinata a conserve, consumo fresco o seme
      secco.
    for: partita
    when: [prodotto == piselli, not (given(data_semina) and given(destinazione))]
    finding: {in: assunzione, severity: warning, message: Vanno indicate la data di semina e la destinazione.}

  - id: seme_secco_piselli
    article: Art. 15 CS
    title: Recupero come seme secco
    kind: limitation
    text: >
      Se la grandine rende il prodotto inadatto alle conserve o al consumo fresco dichiarati, la stima considera
      quanto può valere come seme secco.
    for: certificato
    when: prodotto == piselli
    left_to: perito

  - id: trebbiatura_piselli
    article: Art. 16 CS
    title: Garanzia fino alla trebbiatura
    text: >
      I piselli si estirpano, si lasciano seccare e si trebbiano. La garanzia prosegue oltre la maturazione, fino alla
      trebbiatura in campo, che conclude la raccolta.
    for: copertura
    when: prodotto == piselli
    set:
      fine: min(termine, data_fine_raccolta at 24:00)
    overrides: periodo_della_coltura
    readings: fine_con_la_trebbiatura

  - id: inizio_fagiolini
    article: Art. 17 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui fagiolini la garanzia inizia con l'emergenza.
    for: copertura
    when: prodotto == fagiolini
    set: {data_fase: data_emergenza}
    overrides: nessuna_fase

  - id: prodotto_fagiolini
    article: Art. 17 CS
    title: Prodotto garantito
    kind: limitation
    text: Dei fagiolini è garantito il solo prodotto mercantile.
    for: certificato
    when: prodotto == fagiolini
    left_to: perito

  - id: dati_fagiolini
    article: Art. 18 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata seminata e a che cosa è destinata.
    for: partita
    when: [prodotto == fagiolini, not (given(data_semina) and given(destinazione))]
    finding: {in: assunzione, severity: warning, message: Vanno indicate la data di semina e la destinazione.}

  - id: destinazione_fagiolini
    article: Art. 18 CS
    title: Destinazioni ammesse
    text: I fagiolini possono essere destinati a conserve o a consumo fresco.
    for: partita
    when: [prodotto == fagiolini, given(destinazione), destinazione == seme_secco]
    finding:
      in: assunzione
      severity: blocking
      fact: destinazione
      message: Per i fagiolini il seme secco non è previsto.

  - id: inizio_fagioli
    article: Art. 81 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui fagioli la garanzia inizia con l'emergenza.
    for: copertura
    when: prodotto == fagioli
    set: {data_fase: data_emergenza}
    overrides: nessuna_fase

  - id: prodotto_fagioli
    article: Art. 81 CS
    title: Prodotto garantito
    kind: limitation
    text: Dei fagioli è garantito il solo prodotto mercantile.
    for: certificato
    when: prodotto == fagioli
    left_to: perito

  - id: dati_fagioli
    article: Art. 82 CS
    title: Dati da indicare
    kind: duty
    text: >
      Per ogni partita la polizza indica quando è stata seminata e se è destinata a conserve, consumo fresco o seme
      secco.
    for: partita
    when: [prodotto == fagioli, not (given(data_semina) and given(destinazione))]
    finding: {in: assunzione, severity: warning, message: Vanno indicate la data di semina e la destinazione.}

  - id: seme_secco_fagioli
    article: Art. 83 CS
    title: Recupero come seme secco
    kind: limitation
    text: >
      Se la grandine rende il prodotto inadatto alle conserve o al consumo fresco dichiarati, la stima considera
      quanto può valere come seme secco.
    for: certificato
    when: prodotto == fagioli
    left_to: perito

  - id: trebbiatura_fagioli
    article: Art. 84 CS
    title: Garanzia fino alla trebbiatura
    text: >
      I soli fagioli da seme secco si estirpano, si lasciano seccare e si trebbiano. La garanzia prosegue oltre la
      maturazione, fino alla trebbiatura in campo, che conclude la raccolta.
    for: copertura
    when: [prodotto == fagioli, given(destinazione) or given(data_maturazione), destinazione == seme_secco]
    set:
      fine: min(termine, data_fine_raccolta at 24:00)
    overrides: periodo_della_coltura
    readings: fine_con_la_trebbiatura
