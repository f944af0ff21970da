# Special conditions for tobacco, art. 29 to 36.
things:
  foglia: {label: Gruppo di foglie, in: danno, list: foglie, optional: true}

facts:
  sinistro:
    data_avviso_recisione: {type: date, label: Data del telegramma per la recisione del tabacco}
  foglia:
    numero_foglie: {type: integer, label: Numero di foglie, min: 1, description: Le foglie del campione in questo stato; vanno contate anche quelle illese.}
    superficie_asportata: {type: percent, label: Superficie asportata, usual: [20%, 100%]}
    mancato_sviluppo:
      type: percent
      label: Mancato sviluppo
      default: 0
      assumption: Non risulta un mancato sviluppo delle foglie.
    sotto_cimatura:
      type: boolean
      label: Foglie subito sotto una cimatura tradizionale
      default: false
      assumption: Le foglie non risultano subito sotto una cimatura tradizionale.

values:
  sinistro:
    termine_sopralluogo: {type: date, label: Termine per il sopralluogo sul tabacco}
  foglia:
    danno_da_asportazione: {type: percent, label: Danno per le parti asportate, detail: true}
    danno_foglia: {type: percent, label: Danno di ogni foglia}

readings:
  stima_del_tabacco:
    title: Stima del tabacco
    text: Il contratto elenca le voci del danno, ma non dice come si sommino.
    options:
      media_delle_foglie: per ogni foglia si sommano parti asportate e mancato sviluppo, e la media si applica al residuo; per dire perduta una foglia Kentucky si guarda la superficie prima dell'aumento.
    chosen: media_delle_foglie

clauses:
  - id: prodotto_tabacco
    article: Art. 29 CS
    title: Prodotto garantito
    kind: limitation
    text: Del tabacco si assicura soltanto la foglia verde che le norme comunitarie permettono di trasformare in secco.
    for: certificato
    when: prodotto in tabacchi
    left_to: perito

  - id: inizio_tabacco
    article: Art. 30 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sul tabacco la garanzia inizia con l'attecchimento.
    for: copertura
    when: prodotto in tabacchi
    set: {data_fase: data_attecchimento}
    overrides: nessuna_fase

  - id: dati_tabacco
    article: Art. 31 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata trapiantata.
    for: partita
    when: [prodotto in tabacchi, not given(data_trapianto)]
    finding: {in: assunzione, severity: warning, fact: data_trapianto, message: Manca la data di trapianto.}

  - id: qualita_tabacco
    article: Art. 32 CS
    title: Danno alle foglie
    text: Per convenzione tutte le foglie valgono lo stesso, e il danno è la loro media.
    for: danno
    when: [prodotto in tabacchi, count(foglie) > 0]
    set:
      coefficiente_campione: sum(numero_foglie * danno_foglia for foglie) / sum(numero_foglie for foglie)
    overrides: campione_non_previsto
    readings: stima_del_tabacco

  - id: foglie_escluse
    article: Art. 32 CS
    title: Foglie che non contano
    kind: limitation
    text: Non si contano le foglie cotiledonari né le prime {{ basali }} alla base.
    parameters: {basali: 6}
    for: certificato
    when: prodotto in tabacchi
    left_to: perito

  - id: danno_della_foglia
    article: Art. 32 CS
    title: Danno di una foglia
    text: Il danno di una foglia è la somma delle parti asportate, o da ritenere tali, e del mancato sviluppo.
    for: foglia
    when: prodotto in tabacchi
    set:
      danno_da_asportazione: superficie_asportata
      danno_foglia: min(danno_da_asportazione + mancato_sviluppo, 100%)

  - id: foglia_perduta
    article: Art. 32 CS
    title: Foglie perdute
    text: Una foglia a cui manca oltre il {{ quota }} della superficie conta come perduta.
    parameters: {quota: 65%}
    for: foglia
    when: [prodotto in tabacchi, superficie_asportata > quota]
    set:
      danno_foglia: 100%
    overrides: danno_della_foglia

  - id: tabacco_kentucky
    article: Art. 33 CS
    title: Foglie alte del Kentucky
    text: >
      Nella varietà Kentucky cimata in modo tradizionale, per le {{ foglie_alte }} foglie subito sotto la cimatura il
      danno delle parti asportate si moltiplica per {{ fattore }}, senza superare il {{ massimo }}.
    parameters: {foglie_alte: 4, fattore: 2, massimo: 100%}
    for: foglia
    when:
      - prodotto in tabacchi
      - prodotto == tabacco_kentucky or (given(varieta) and varieta == "Kentucky")
      - sotto_cimatura
    set:
      danno_da_asportazione: min(superficie_asportata * fattore, massimo)
    overrides: danno_della_foglia

  - id: denuncia_tabacco
    article: Art. 34 CS
    title: Che cosa precisare
    kind: duty
    text: |
      Nella denuncia l'assicurato dice:
      - se può convenire distruggere il prodotto, in tutto o in parte;
      - per le varietà da cimare, se la cimatura era finita prima della grandine o, se no, quando prevede all'incirca di finirla.
    for: certificato
    when: prodotto in tabacchi
    left_to: assicurato

  - id: raccolta_tabacco
    article: Art. 35 CS
    title: Raccolta scalare
    text: >
      L'{{ article(campioni) }} si applica quando la raccolta è imminente e il danno, denunciato regolarmente, non ha
      avuto nemmeno una perizia preventiva.
    for: certificato
    when: prodotto in tabacchi
    left_to: perito

  - id: recisione_tabacco
    article: Art. 36 CS
    title: Avviso per la recisione
    kind: duty
    text: >
      Se il danno è tale da far ritenere utile o necessario il taglio per far ricacciare le piante, l'assicurato deve
      telegrafare alla Direzione della Società, Ramo Grandine, per un sopralluogo urgente. Se la Società non provvede
      entro {{ attesa }} dopo il giorno dell'avviso, egli può cimare, in deroga all'{{ article(campioni) }}, lasciando
      intatte {{ file }} file che passino per il centro della partita.
    parameters: {attesa: 3 days, file: 3}
    for: sinistro
    when: prodotto in tabacchi
    set:
      termine_sopralluogo: if proroga_festiva then non_holiday(data_avviso_recisione + attesa) else data_avviso_recisione + attesa

  - id: recupero_tabacco
    article: Art. 36 CS
    title: Prodotto recuperabile
    kind: limitation
    text: >
      Si paga solo il danno della grandine alla foglia verde, anche se l'assicurato rinuncia a raccogliere il resto.
      La stima tiene conto di ciò che darebbero una cimatura più alta o il ricaccio dopo il taglio, pure se egli non
      li esegue o li esegue tardi o male.
    for: certificato
    when: prodotto in tabacchi
    left_to: perito
