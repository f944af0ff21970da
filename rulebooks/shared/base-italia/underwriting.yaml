# Whether a certificate may be issued, and its premium. Each contract gives `partita` a `somma_assicurata`.
values:
  partita:
    somma_assicurata: {type: money, label: Somma assicurata}

clauses:
  - id: dichiarazioni
    title: Dichiarazioni dell'assicurato
    kind: duty
    text: >
      Garanzia e premio si fondano su quanto l'assicurato dichiara. Firmando il certificato egli ne risponde:
      inesattezze e reticenze possono fargli perdere l'indennizzo, in tutto o in parte (artt. 1892 e 1893 del codice civile).
    left_to: Società
    dip: duties

  - id: ammissibilita
    title: Emissione del certificato
    text: Il certificato si emette solo se rispetta queste condizioni. La sua somma assicurata è il totale delle partite.
    for: certificato
    set:
      ammissibile: passes(assunzione)
      somma_assicurata: sum(somma_assicurata for partite)

  - id: avversita_non_offerta
    title: Avversità che si possono assicurare
    text: Il certificato indica almeno un'avversità, e soltanto tra quelle che la polizza offre.
    for: certificato
    when: count(avversita) == 0 or any(voce not in avversita_assicurabili for voce in avversita)
    finding:
      in: assunzione
      severity: blocking
      fact: avversita
      message: "Il certificato deve indicare una o più avversità tra queste sole: {{ avversita_assicurabili }}."

  - id: gia_colpito
    title: Beni già colpiti
    kind: exclusion
    text: Non si può assicurare ciò che un'avversità da assicurare ha già colpito prima del giorno della notifica.
    for: sinistro
    when: [avversita in certificato.avversita, data < data_notifica]
    finding:
      in: assunzione
      severity: blocking
      fact: data
      message: Un'avversità da assicurare ha già colpito prima della notifica.

  - id: generalita_mancanti
    title: Generalità dell'assicurato
    text: Il certificato riporta il nome dell'assicurato e il comune in cui si trovano le partite.
    for: certificato
    when: not (given(assicurato) and given(comune))
    finding: {in: assunzione, severity: warning, message: Il certificato deve riportare l'assicurato e il comune.}

  - id: codice_fiscale_mancante
    request_check: true
    title: Codice fiscale
    text: Il codice fiscale o la partita IVA aiuta a identificare l'assicurato; se manca, il certificato si emette ugualmente.
    for: certificato
    when: not given(codice_fiscale)
    finding: {in: assunzione, severity: warning, fact: codice_fiscale, message: Manca il codice fiscale o la partita IVA.}

  - id: codice_fiscale_errato
    request_check: true
    title: Codice fiscale errato
    text: Un errore formale nel codice fiscale o nella partita IVA viene segnalato, perché sia corretto.
    for: certificato
    when: [given(codice_fiscale), not well_formed(codice_fiscale)]
    finding:
      in: assunzione
      severity: warning
      fact: codice_fiscale
      message: Il codice indicato non è valido, né come codice fiscale né come partita IVA.

  - id: dati_catastali_mancanti
    title: Dati catastali
    text: Ogni partita è individuata sul certificato dai suoi dati catastali.
    for: partita
    when: not given(dati_catastali)
    finding: {in: assunzione, severity: warning, fact: dati_catastali, message: Mancano i dati catastali della partita.}

  - id: tasso_del_certificato
    title: Tassi
    text: A ogni avversità si applica il tasso scritto sul certificato.
    for: copertura
    set:
      tasso: tassi[garanzia]

  - id: calcolo_del_premio
    title: Premio
    text: Il premio è la somma assicurata di ogni partita moltiplicata per il tasso di ogni avversità; il totale si arrotonda al centesimo.
    for: certificato
    set:
      copertura.premio: somma_assicurata * tasso
      premio: round(sum(premio for coperture))
    dip: payment

  - id: calcolo_dell_imposta
    title: Imposta
    text: L'imposta, quando è dovuta, si aggiunge al premio con l'aliquota indicata sul certificato.
    for: certificato
    set:
      imposta: round(premio * aliquota_imposta)
