# The words that the quality tables use. The adjuster applies them; nothing here computes.
tables:
  misura_dei_traumi:
    title: Misura massima di lesioni e ammaccature
    informative: true
    by:
      - {label: Grado, type: text, outside: refuse}
      - {label: Misura, type: text, outside: refuse}
    gives: {label: Fino a, type: number}
    columns: [Superficie in mm², Lunghezza in mm, Profondità in mm]
    rows:
      Lieve: [12, 4, 3]
      Media: [40, 7, 7]
      Notevole: [100, 12, 12]
  estensione_dei_traumi:
    title: Parte del frutto interessata
    informative: true
    by:
      - {label: Trauma, type: text, outside: refuse}
      - {label: Grado, type: text, outside: refuse}
    gives: {label: Parte della superficie, type: text}
    columns: [Traccia, Lieve, Medio, Notevole o grave]
    rows:
      Deformazione: [~, da 1/20 a 1/10, da 1/10 a 1/3, oltre 1/3]
      Alterazione della buccia: [sotto 1/20, da 1/20 a 1/10, da 1/10 a 1/3, oltre 1/3]
      Ondulato: [un solo trauma lieve, fino a 1/10, da 1/10 a 1/4, oltre 1/4]
  frequenza_dei_traumi:
    title: Numero dei traumi
    informative: true
    by:
      - {label: Trauma, type: text, outside: refuse}
      - {label: Termine usato, type: text, outside: refuse}
    gives: {label: Numero, type: text}
    columns: [Qualche, Più, Numerose]
    rows:
      Lesioni lievi: [da 2 a 4, da 5 a 9, oltre 9]
      Lesioni medie o notevoli: [fino a 3, da 4 a 7, oltre 7]
      Lesioni delle pomacee: [fino a 3, da 4 a 7, oltre 7]
      Lesioni di cocomeri e meloni: [fino a 4, oltre 4, ~]
      Lesioni delle viti madri: [fino a 3, da 4 a 6, oltre 6]
      Ammaccature minime o lievi: [da 2 a 4, da 5 a 9, oltre 9]
      Ammaccature medie o notevoli: [fino a 3, da 4 a 7, oltre 7]
      Lesioni di astoni e vivai di vite: [fino a 4, ~, oltre 4]
      Lacerazioni di astoni e vivai di vite: [fino a 3, ~, oltre 3]
      Lesioni di un tralcio: [~, fino a 4, oltre 4]

clauses:
  - id: tipi_di_trauma
    article: Traumi
    title: Tipi di trauma
    kind: definition
    text: |
      È trauma ogni segno che un'avversità lascia sul frutto. Nelle tabelle di qualità:
      - la lesione rompe la buccia, e su drupacee e pomacee comprende il cracking; è riparata se la polpa è di nuovo isolata dall'esterno;
      - l'ammaccatura schiaccia i tessuti senza rompere la buccia;
      - la deformazione cambia in modo evidente la forma; l'ondulato la cambia solo in superficie, senza rotture né macchie;
      - l'alterazione della buccia è ruggine, imbrunimento, abrasione, cinghiatura o scottatura;
      - è sano il frutto che conserva il valore commerciale, è distrutto quello che lo ha perso o che marcisce per il trauma.

  - id: misura_dei_traumi
    article: Traumi
    title: Misura dei traumi
    kind: definition
    text: >
      Lesioni e ammaccature si graduano con la tabella {{ misura_dei_traumi }}; è minima l'ammaccatura senza macchia
      che non supera {{ minima }}. Le misure delle lesioni si riducono di {{ frutti_piccoli }} per ciliegie, pomodorini e
      olive a frutto piccolo, e di {{ frutti_medi }} per albicocche e susine. Su cachi e fichi la lesione è lieve se entra
      nella polpa fino a {{ lieve }} dello spessore, media fino a {{ media }}, notevole oltre.
      Per gli altri traumi vale la tabella {{ estensione_dei_traumi }}.
    parameters: {minima: 1 mm, frutti_piccoli: 1/2, frutti_medi: 1/4, lieve: 1/4, media: 1/2}
    left_to: perito

  - id: frequenza_dei_traumi
    article: Traumi
    title: Numero dei traumi
    kind: definition
    text: >
      Le parole «qualche», «più» e «numerose» hanno il senso della tabella {{ frequenza_dei_traumi }}. Sui tralci si conta
      su circa {{ tratto }}, e la lesione è rimarginata quando non lascia vedere i tessuti interni.
    parameters: {tratto: 1 m}
    left_to: perito

  - id: traumi_degli_acini
    article: Traumi
    title: Traumi degli acini
    kind: definition
    text: >
      Le stesse parole valgono per gli acini dell'uva da vino. È avvizzito l'acino che ha perso peso;
      è secco quello che una lesione non riparata ha disidratato del tutto.
    for: certificato
    when: prodotto == uva_da_vino
    left_to: perito

  - id: traumi_di_altri_prodotti
    article: Traumi
    title: Traumi di altri prodotti
    kind: definition
    text: >
      Il testo della Società classifica anche i traumi di astoni e vivai, frutta a guscio, leguminose, ortaggi da foglia,
      mais e cereali da biomassa. Queste condizioni speciali non assicurano tali prodotti, e nessuna loro tabella li usa.
    left_to: perito
