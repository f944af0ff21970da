# Special conditions for fruit, art. 1 to 4. The contract prints cover A and cover B one after the other: here they are columns.
readings:
  defogliazione_delle_drupacee:
    title: Defogliazione delle drupacee
    text: Sotto la tabella A delle drupacee c'è una nota sulla defogliazione, ma nessuna tabella che la valuti.
    options:
      non_pagata: la defogliazione si paga solo per actinidia e barbabietola da zucchero.
    chosen: non_pagata

tables:
  classi_actinidia:
    title: Classi di danno dell'actinidia
    by:
      - {label: Classe, type: choice, of: classe, outside: refuse}
      - {label: Tabella, type: choice, of: tabella_qualita, outside: refuse}
    gives: {label: Danno, type: percent}
    columns: [A, B]
    rows:
      a: [0, 0]
      b: [5, 5]
      c: [30, 35]
      d: [60, 65]
      e: [80, 85]
      f: [100, 100]
    notes:
      a: Fiori e frutti illesi
      b: Una sola lesione lieve, o lesioni del solo epicarpo
      c: Una sola lesione media, o qualche lesione lieve
      d: >
        Lesioni lievi (più o numerose; qualcuna se non riparate), qualche media o una sola notevole; lieve deformazione
      e: Lesioni lievi non riparate (più o numerose) o più lesioni medie; media deformazione
      f: >
        Lesioni medie numerose o non riparate, o qualcuna notevole; grave deformazione; fiori e frutti caduti o
        distrutti
  defogliazione_actinidia:
    title: Defogliazione dell'actinidia
    by:
      - {label: Epoca del sinistro, type: day_of_year, outside: 0}
      - {label: Defogliazione, type: percent, between: interpolate, outside: 0}
    gives: {label: Coefficiente sul residuo, type: percent}
    columns: [30, 40, 50, 60, 70, 80, 90, 100]
    rows:
      1 June - 10 June: [9, 12, 15, 18, 22, 26, 28, 30]
      11 June - 20 June: [10, 14, 17, 20, 24, 29, 32, 35]
      21 June - 30 June: [12, 16, 20, 24, 28, 32, 36, 40]
      1 July - 10 July: [10, 14, 18, 22, 25, 27, 32, 35]
      11 July - 20 July: [8, 11, 15, 17, 20, 23, 25, 30]
      21 July - 31 July: [6, 8, 10, 12, 14, 16, 20, 25]
      1 August - 10 August: [5, 7, 9, 11, 12, 13, 15, 18]
      11 August - 20 August: [4, 5, 7, 8, 9, 11, 13, 15]
      21 August - 31 August: [3, 4, 5, 6, 7, 8, 9, 10]
      1 September - 10 September: [1, 2, 3, 4, 5, 6, 7, 8]
      11 September - 20 September: [1, 1, 1, 1, 2, 3, 4, 5]
      21 September - 30 September: [1, 1, 1, 1, 1, 1, 1, 2]
  classi_drupacee:
    title: Classi di danno delle drupacee
    by:
      - {label: Classe, type: choice, of: classe, outside: refuse}
      - {label: Tabella, type: choice, of: tabella_qualita, outside: refuse}
    gives: {label: Danno, type: percent}
    columns: [A, B]
    rows:
      a: [0, 0]
      b: [5, 5]
      c: [25, 35]
      d: [40, 55]
      e: [70, 75]
      f: [100, 100]
    notes:
      a: Frutti illesi
      b: Qualche lesione minima, o lesioni del solo epicarpo
      c: Qualche lesione lieve, o più lesioni minime
      d: Lesioni minime numerose, più lievi o qualcuna media; lieve deformazione
      e: Lesioni lievi numerose o qualcuna non riparata, più medie o qualcuna notevole; media deformazione
      f: >
        Lesioni medie numerose; notevoli o lievi non riparate (più o numerose); medie o notevoli non riparate; grave
        deformazione; frutti caduti o distrutti
  classi_cachi_e_fichi:
    title: Classi di danno di cachi e fichi
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 20, d: 40, e: 75, f: 100}
    notes:
      a: Frutti illesi
      b: Tracce di ondulato o segni dei colpi
      c: Qualche incisione dell'epicarpo o ammaccatura lieve
      d: Più incisioni dell'epicarpo o ammaccature lievi
      e: Incisioni del mesocarpo, o ammaccature medie che lo anneriscono
      f: Incisioni profonde del mesocarpo, o ammaccature gravi con ampio annerimento; frutti distrutti
  classi_mele:
    title: Classi di danno delle mele
    by:
      - {label: Classe, type: choice, of: classe, outside: refuse}
      - {label: Tabella, type: choice, of: tabella_qualita, outside: refuse}
    gives: {label: Danno, type: percent}
    columns: [A, B]
    rows:
      a: [0, 0]
      b: [5, 5]
      c: [25, 35]
      d: [40, 55]
      e: [70, 75]
      f: [100, 100]
    notes:
      a: Frutti illesi
      b: Lesioni minime (qualcuna o più) o del solo epicarpo; ondulato in tracce
      c: Lesioni minime numerose o qualcuna lieve; lieve ondulato
      d: Lesioni lievi (più o numerose; qualcuna se non riparate) o qualcuna media; medio ondulato; lieve deformazione
      e: >
        Lesioni lievi non riparate (più o numerose), più medie o qualcuna notevole; notevole ondulato; media
        deformazione
      f: >
        Lesioni medie numerose; notevoli (più o numerose); medie o notevoli non riparate; grave deformazione; frutti
        caduti o distrutti
  classi_pere:
    title: Classi di danno delle pere
    by:
      - {label: Classe, type: choice, of: classe, outside: refuse}
      - {label: Tabella, type: choice, of: tabella_qualita, outside: refuse}
    gives: {label: Danno, type: percent}
    columns: [A, B]
    rows:
      a: [0, 0]
      b: [5, 5]
      c: [25, 35]
      d: [50, 65]
      e: [80, 80]
      f: [100, 100]
    notes:
      a: Frutti illesi
      b: Lesioni minime (qualcuna o più) o del solo epicarpo
      c: Lesioni minime numerose o qualcuna lieve
      d: Lesioni lievi (più o numerose; qualcuna se non riparate) o qualcuna media; lieve deformazione
      e: Lesioni lievi non riparate (più o numerose), più medie o qualcuna notevole; media deformazione
      f: >
        Lesioni medie numerose; notevoli (più o numerose); medie o notevoli non riparate; grave deformazione; frutti
        caduti o distrutti

amends:
  tabella_mancante:
    request_check: true
    kind: rule
    text: Per {{ frutta_a_o_b }} le garanzie A e B sono alternative, e per stimare il danno serve sapere quale è stata scelta.

clauses:
  - id: inizio_actinidia
    article: Art. 1 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sull'actinidia la garanzia inizia quando si schiudono le gemme.
    for: copertura
    when: prodotto == actinidia
    set: {data_fase: data_germogliamento}
    overrides: nessuna_fase

  - id: prodotto_actinidia
    article: Art. 2 CS
    title: Prodotto garantito
    kind: limitation
    text: Dell'actinidia è garantito il solo prodotto mercantile, adatto al consumo fresco.
    for: certificato
    when: prodotto == actinidia
    left_to: perito

  - id: qualita_actinidia
    article: Art. 2 CS
    title: Classi di danno dell'actinidia
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_actinidia }}, nella colonna scelta in polizza.
      Contano solo i fiori che darebbero frutti da vendere. Se non è detto altro, le lesioni sono del mesocarpo. Una
      lesione sola che rompe l'epicarpo o affretta la maturazione vale come «qualche lesione».
    for: danno
    when: [prodotto == actinidia, given(classi)]
    set:
      coefficiente_classi: >
        sum(classi[riga] * classi_actinidia(riga, tabella_qualita) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_defogliazione_actinidia
    article: Art. 2 CS
    title: Defogliazione dell'actinidia
    text: >
      Per le foglie perdute si applica al residuo il coefficiente della tabella {{ defogliazione_actinidia }}, uguale
      per le garanzie A e B.
    for: danno
    when: [prodotto == actinidia, given(defogliazione)]
    set:
      coefficiente_defogliazione: defogliazione_actinidia(data, defogliazione)
    overrides: defogliazione_non_prevista
    readings: lettura_della_defogliazione

  - id: inizio_frutta
    article: Art. 3 CS
    title: Inizio della garanzia
    kind: limitation
    text: Per {{ frutta_da_allegagione }} la garanzia inizia con l'allegagione.
    for: copertura
    when: prodotto in frutta_da_allegagione
    set: {data_fase: data_allegagione}
    overrides: nessuna_fase

  - id: prodotto_frutta
    article: Art. 4 CS
    title: Prodotto garantito
    kind: limitation
    text: Di {{ frutta_a_classi }} è garantito il solo prodotto mercantile, adatto al consumo fresco.
    for: certificato
    when: prodotto in frutta_a_classi
    left_to: perito

  - id: qualita_drupacee
    article: Art. 4 CS
    title: Classi di danno delle drupacee
    text: >
      Per {{ drupacee }} il danno si stima per convenzione con la tabella {{ classi_drupacee }}, nella colonna scelta
      in polizza. Se non è detto altro, le lesioni sono del mesocarpo.
    for: danno
    when: [prodotto in drupacee, given(classi)]
    set:
      coefficiente_classi: >
        sum(classi[riga] * classi_drupacee(riga, tabella_qualita) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste
    readings: defogliazione_delle_drupacee

  - id: qualita_cachi_e_fichi
    article: Art. 4 CS
    title: Classi di danno di cachi e fichi
    text: Il danno si stima per convenzione con la tabella {{ classi_cachi_e_fichi }}.
    for: danno
    when: [prodotto in cachi_e_fichi, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_cachi_e_fichi(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_mele
    article: Art. 4 CS
    title: Classi di danno delle mele
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_mele }}, nella colonna scelta in polizza. Se non è
      detto altro, le lesioni sono del mesocarpo.
    for: danno
    when: [prodotto == mele, given(classi)]
    set:
      coefficiente_classi: >
        sum(classi[riga] * classi_mele(riga, tabella_qualita) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_pere
    article: Art. 4 CS
    title: Classi di danno delle pere
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_pere }}, nella colonna scelta in polizza. Se non è
      detto altro, le lesioni sono del mesocarpo.
    for: danno
    when: [prodotto == pere, given(classi)]
    set:
      coefficiente_classi: >
        sum(classi[riga] * classi_pere(riga, tabella_qualita) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: tabella_non_offerta
    title: Garanzia B
    text: La garanzia B è offerta solo per la frutta ({{ article(qualita_actinidia) }} e {{ article(qualita_mele) }}).
    for: certificato
    when: [prodotto not in frutta, given(tabella_qualita), tabella_qualita == B]
    finding:
      in: assunzione
      severity: blocking
      fact: tabella_qualita
      message: Per questo prodotto la tabella B non è offerta.
