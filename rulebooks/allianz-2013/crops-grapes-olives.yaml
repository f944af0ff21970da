# Special conditions for grapes and olives, art. 5 to 12.
things:
  grappolo: {label: Gruppo di grappoli, in: danno, list: grappoli, optional: true}

facts:
  certificato:
    estensione_qualita:
      type: boolean
      label: Estensione alla qualità dell'uva da tavola
      default: false
      assumption: Non risulta l'estensione al danno di qualità, quindi si assume che non sia stata acquistata.
  grappolo:
    quota_residuo: {type: percent, label: Quota del residuo}
    acini_danneggiati: {type: percent, label: Acini danneggiati o perduti, usual: [20%, 100%]}
    deprezzamento: {type: percent, label: Deprezzamento stimato dal perito}
    difettosi:
      type: boolean
      label: Grappoli già deprezzati da altre cause
      default: false
      assumption: Non risultano malattie né difetti dei grappoli.

values:
  grappolo:
    deprezzamento_massimo: {type: percent, label: Deprezzamento massimo, usual: [20%, 100%]}
    deprezzamento_riconosciuto: {type: percent, label: Deprezzamento riconosciuto}

readings:
  qualita_dell_uva_da_tavola:
    title: Qualità dell'uva da tavola
    text: Il contratto dà solo i massimi del deprezzamento.
    options:
      stima_entro_il_massimo: il perito divide il residuo in gruppi di grappoli e stima ciascuno; una stima oltre il massimo è ridotta a questo.
    chosen: stima_entro_il_massimo
  fine_dell_uva:
    title: Fine della garanzia sull'uva
    text: L'art. 9 delle condizioni speciali non nomina il prodotto, ma sta sotto il titolo dell'uva da tavola.
    options:
      solo_da_tavola: la data fissa vale solo per l'uva da tavola.
    chosen: solo_da_tavola

tables:
  curva_uva_da_vino:
    title: Danno di qualità dell'uva da vino
    by: [{label: Perdita di quantità, type: percent, between: interpolate, outside: refuse}]
    gives: {label: Coefficiente sul residuo, type: percent}
    rows: {0: 0, 10: 4.5, 20: 10.5, 30: 15, 40: 22.5, 50: 30, 60: 45, 70: 60, 80-100: 75}
  decorrenza_qualita_uva:
    title: Decorrenza della qualità per l'uva da vino
    by: [{label: Zona, type: choice, of: regione, outside: refuse}]
    gives: {label: Dal, type: day_of_year}
    rows: {sud_e_isole: 1 July, centro: 5 July, nord: 15 July}
  classi_olive_da_olio:
    title: Classi di danno delle olive da olio
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 10, d: 35, e: 60, f: 100}
    notes:
      a: Olive illese
      b: Ondulato o segni dei colpi
      c: Ammaccature e incisioni in superficie
      d: Ammaccature che deformano e incisioni del mesocarpo
      e: Lesioni fino all'endocarpo
      f: Lesioni fino all'endocarpo rimaste aperte; olive perdute
  classi_olive_da_tavola:
    title: Classi di danno delle olive da tavola
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 30, d: 60, e: 100}
    notes:
      a: Olive illese
      b: Ondulato o segni dei colpi
      c: Ammaccature e incisioni in superficie
      d: Ammaccature che deformano e incisioni del mesocarpo
      e: Lesioni fino all'endocarpo; olive perdute

clauses:
  - id: inizio_uva
    article: Art. 5 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sull'uva la garanzia inizia quando si schiudono le gemme.
    for: copertura
    when: prodotto in uva
    set: {data_fase: data_germogliamento}
    overrides: nessuna_fase

  - id: qualita_uva_da_vino
    article: Art. 6 CS
    title: Qualità dell'uva da vino
    text: >
      Sull'uva da vinificare, accertata la quantità persa, si applica al residuo il coefficiente della tabella
      {{ curva_uva_da_vino }}, interpolando tra i valori.
    for: partita
    when: prodotto == uva_da_vino
    set:
      coefficiente_curva: curva_uva_da_vino(perdita_per_qualita)
    overrides: qualita_non_rilevata

  - id: periodo_qualita_uva_da_vino
    article: Art. 6 CS
    title: Da quando conta la qualità
    kind: limitation
    text: Per ogni varietà la qualità è garantita dal giorno della tabella {{ decorrenza_qualita_uva }}.
    for: danno
    when: prodotto == uva_da_vino
    set:
      conta_per_qualita: data >= decorrenza_qualita_uva(regione) of campagna
    overrides: perdita_per_qualita

  - id: qualita_uva_da_tavola
    article: Art. 7 CS
    title: Estensione alla qualità
    text: >
      Pagando il relativo premio, l'uva da tavola che si può distinguere per varietà si assicura anche per la qualità.
      Accertata la quantità persa, il perito stima il deprezzamento dei grappoli rimasti, ciascun gruppo per la sua quota
      del residuo.
    for: danno
    when: [prodotto == uva_da_tavola, count(grappoli) > 0, estensione_qualita]
    set:
      coefficiente_campione: sum(quota_residuo * deprezzamento_riconosciuto for grappoli)
    overrides: campione_non_previsto
    readings: qualita_dell_uva_da_tavola

  - id: deprezzamento_dei_grappoli
    article: Art. 7 CS
    title: Deprezzamento massimo
    kind: limitation
    text: >
      Un grappolo con almeno il {{ acini }} di acini danneggiati o perduti si deprezza al più del {{ massimo }}. Negli
      altri il deprezzamento non supera la quota di quegli acini.
    parameters: {acini: 50%, massimo: 50%}
    for: grappolo
    when: prodotto == uva_da_tavola
    set:
      deprezzamento_massimo: if acini_danneggiati >= acini then massimo else acini_danneggiati
      deprezzamento_riconosciuto: min(deprezzamento, deprezzamento_massimo)

  - id: grappoli_oltre_il_totale
    request_check: true
    title: Gruppi di grappoli
    text: I gruppi di grappoli stimati sull'uva da tavola non possono superare l'intero residuo.
    for: danno
    when: [prodotto == uva_da_tavola, sum(quota_residuo for grappoli) > 100%]
    finding: {in: liquidazione, severity: refusal, fact: grappoli, message: I gruppi superano l'intero residuo.}

  - id: dati_uva_da_tavola
    request_check: true
    title: Varietà dell'uva da tavola
    text: Per sapere quando finisce la garanzia sull'uva da tavola serve la varietà di ogni partita.
    for: partita
    when: [prodotto == uva_da_tavola, not given(varieta)]
    finding: {in: assunzione, severity: warning, fact: varieta, message: Manca la varietà.}

  - id: grappoli_difettosi
    article: Art. 8 CS
    title: Qualità persa per altre cause
    kind: exclusion
    text: Dei grappoli deprezzati da malattie, difetti o cause diverse dalla grandine si paga solo la quantità tolta dalla grandine.
    for: grappolo
    when: [prodotto == uva_da_tavola, difettosi]
    set: {deprezzamento_riconosciuto: 0}
    overrides: deprezzamento_dei_grappoli

  - id: fine_uva_da_tavola
    article: Art. 9 CS
    title: Fine della garanzia
    kind: limitation
    text: Sull'uva da tavola la garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 20 October}
    for: copertura
    when: prodotto == uva_da_tavola
    set:
      termine: giorno of campagna at 24:00
      primo_termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia
    readings: fine_dell_uva

  - id: fine_uva_hoanez
    article: Art. 9 CS
    title: Varietà Hoanez
    text: Per la varietà Hoanez la garanzia arriva fino al {{ giorno }}.
    parameters: {giorno: 30 November}
    for: copertura
    when:
      - prodotto == uva_da_tavola
      - varieta == "Hoanez"
    set:
      termine: giorno of campagna at 24:00
    overrides: fine_uva_da_tavola
    exempt:
      varieta: Senza la varietà non si può sapere quando finisce la garanzia, quindi la si chiede.

  - id: inizio_olive
    article: Art. 10 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sulle olive la garanzia inizia con l'allegagione.
    for: copertura
    when: prodotto in olive
    set: {data_fase: data_allegagione}
    overrides: nessuna_fase

  - id: fine_olive
    article: Art. 10 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 31 December}
    for: copertura
    when: prodotto in olive
    set:
      termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia

  - id: qualita_olive_da_olio
    article: Art. 11 CS
    title: Classi di danno delle olive da olio
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_olive_da_olio }}. È garantito il prodotto per il
      frantoio.
    for: danno
    when: [prodotto == olive_da_olio, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_olive_da_olio(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_olive_da_tavola
    article: Art. 12 CS
    title: Classi di danno delle olive da tavola
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_olive_da_tavola }}. È garantito il prodotto da mensa.
    for: danno
    when: [prodotto == olive_da_tavola, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_olive_da_tavola(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste
