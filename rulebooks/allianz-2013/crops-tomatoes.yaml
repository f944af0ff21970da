# Special conditions for tomatoes, art. 19 to 25.
choices:
  modalita_raccolta:
    label: Modalità di raccolta
    options: {unica: In unica soluzione, scalare: Scalare}

facts:
  partita:
    modalita_raccolta: {type: choice, of: modalita_raccolta, label: Modalità di raccolta}

tables:
  classi_pomodori_pelati:
    title: Classi di danno dei pomodori da pelati
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 20, d: 40, e: 65, f: 80, g: 100}
    notes:
      a: Fiori e frutti illesi
      b: Buccia scolorita dai colpi
      c: Epicarpo con lesioni cicatrizzate, o qualche ammaccatura
      d: Epicarpo con lesioni aperte, più ammaccature o mesocarpo leso lievemente; leggere deformazioni
      e: Mesocarpo con lesioni medie; medie deformazioni
      f: Mesocarpo con lesioni profonde; gravi deformazioni
      g: Fiori e frutti distrutti
  classi_pomodori_concentrato:
    title: Classi di danno dei pomodori da concentrato
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 15, d: 30, e: 55, f: 70, g: 100}
    notes:
      a: Fiori e frutti illesi
      b: Buccia scolorita dai colpi
      c: Epicarpo con lesioni cicatrizzate, o qualche ammaccatura
      d: Epicarpo con lesioni aperte, più ammaccature o mesocarpo leso lievemente; leggere deformazioni
      e: Mesocarpo con lesioni medie; medie deformazioni
      f: Mesocarpo con lesioni profonde; gravi deformazioni
      g: Fiori e frutti distrutti
  classi_pomodori_freschi:
    title: Classi di danno dei pomodori da consumo fresco
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 20, d: 40, e: 65, f: 80, g: 100}
    notes:
      a: Fiori e frutti illesi
      b: Buccia scolorita dai colpi
      c: Epicarpo con lesioni cicatrizzate, o qualche ammaccatura
      d: Epicarpo con lesioni aperte, o più ammaccature
      e: Mesocarpo con lesioni lievi; leggere deformazioni
      f: Mesocarpo con lesioni medie; medie deformazioni
      g: Mesocarpo con lesioni profonde; gravi deformazioni; fiori e frutti distrutti

clauses:
  - id: inizio_pomodori
    article: Art. 19 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui pomodori la garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto in pomodori
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: raccolta_graduale_pomodori
    article: Art. 20 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto in pomodori
    left_to: perito

  - id: fine_pomodori
    article: Art. 20 CS
    title: Fine della garanzia
    kind: limitation
    text: >
      Sui pomodori la garanzia non va oltre il {{ al_nord }} nell'Italia settentrionale e il {{ altrove }} nel resto
      del Paese.
    parameters: {al_nord: 10 October, altrove: 30 September}
    for: copertura
    when: prodotto in pomodori
    set:
      termine: (if regione in nord then al_nord else altrove) of campagna at 24:00
      primo_termine: min(al_nord, altrove) of campagna at 24:00
    overrides: termine_della_garanzia

  - id: dati_pomodori
    article: Art. 21 CS
    title: Dati da indicare
    kind: duty
    text: >
      Per ogni partita la polizza indica a che cosa è destinato il prodotto e quando è stato seminato o trapiantato.
    for: partita
    when: [prodotto in pomodori, not (given(data_semina) or given(data_trapianto))]
    finding: {in: assunzione, severity: warning, message: Manca la data di semina o di trapianto.}

  - id: dati_pomodori_da_industria
    article: Art. 21 CS
    title: Modalità di raccolta
    kind: duty
    text: Per i pomodori da industria la polizza indica anche se si raccoglie in una volta o a più riprese.
    for: partita
    when: [prodotto in pomodori_da_industria, not given(modalita_raccolta)]
    finding: {in: assunzione, severity: warning, fact: modalita_raccolta, message: Manca la modalità di raccolta.}

  - id: destinazione_pomodori
    request_check: true
    title: Destinazione dei pomodori
    text: >
      Il nome del prodotto dice già la destinazione dei pomodori. Se ne è indicata una sulla partita, deve essere
      industria per i pomodori da industria e deve essere consumo fresco per gli altri.
    for: partita
    when:
      - prodotto in pomodori
      - given(destinazione)
      - if prodotto in pomodori_da_industria then destinazione != industria else destinazione != consumo_fresco
    finding:
      in: assunzione
      severity: blocking
      fact: destinazione
      message: La destinazione della partita non è quella del prodotto assicurato.

  - id: prodotto_pomodori_da_industria
    article: Art. 22 CS
    title: Prodotto garantito
    kind: limitation
    text: >
      Dei pomodori da industria è garantito il solo prodotto mercantile, destinato a pelati, concentrati o altre
      conserve.
    for: certificato
    when: prodotto in pomodori_da_industria
    left_to: perito

  - id: qualita_pomodori_pelati
    article: Art. 23 CS
    title: Classi di danno dei pomodori da pelati
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_pomodori_pelati }}. Contano solo i fiori che
      darebbero frutti da vendere.
    for: danno
    when: [prodotto == pomodori_pelati, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_pomodori_pelati(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_pomodori_concentrato
    article: Art. 23 CS
    title: Classi di danno dei pomodori da concentrato
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_pomodori_concentrato }}. Essa vale anche per le altre
      conserve. Contano solo i fiori che darebbero frutti da vendere.
    for: danno
    when: [prodotto == pomodori_concentrato, given(classi)]
    set:
      coefficiente_classi: >
        sum(classi[riga] * classi_pomodori_concentrato(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: scaglioni_pomodori_da_industria
    article: Art. 23 CS
    title: Scaglioni di raccolta
    text: Se si raccoglie a più riprese, ogni scaglione si stima come una partita distinta.
    for: certificato
    when: prodotto in pomodori_da_industria
    left_to: perito

  - id: prodotto_pomodori_freschi
    article: Art. 24 CS
    title: Prodotto garantito
    kind: limitation
    text: Di questi pomodori è garantito il solo prodotto mercantile, adatto al consumo fresco.
    for: certificato
    when: prodotto == pomodori_consumo_fresco
    left_to: perito

  - id: qualita_pomodori_freschi
    article: Art. 25 CS
    title: Classi di danno dei pomodori da consumo fresco
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_pomodori_freschi }}. Contano solo i fiori che
      darebbero frutti da vendere.
    for: danno
    when: [prodotto == pomodori_consumo_fresco, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_pomodori_freschi(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: scaglioni_pomodori_freschi
    article: Art. 25 CS
    title: Scaglioni di raccolta
    text: Se si raccoglie a più riprese, ogni scaglione si stima come una partita distinta.
    for: certificato
    when: prodotto == pomodori_consumo_fresco
    left_to: perito
