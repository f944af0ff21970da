# Actinidia (Art. 1 CS).
groups:
  avversita_qualita_actinidia:
    of: avversita
    label: Avversità con danno di qualità sull'actinidia
    members: [grandine, vento_forte, gelo_brina, colpo_di_sole]

tables:
  qualita_actinidia:
    title: 1-SF (qualità dell'actinidia)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 30, c: 60, d: 100}
    notes:
      a: Prima categoria. Frutto sano, o con qualche ammaccatura minima o buccia lievemente alterata.
      b: Seconda categoria. Qualche lesione o ammaccatura lieve, una lesione media, buccia mediamente alterata.
      c: Scarto commerciale. Qualche lesione o ammaccatura media, buccia notevolmente alterata, deformazione lieve o media.
      d: Scarto. Lesioni o ammaccature medie numerose, lesioni notevoli o non riparate, frutto distrutto o gravemente deformato.
  defogliazione_actinidia:
    title: 2-SF (defogliazione dell'actinidia)
    by:
      - {label: Epoca del sinistro, type: day_of_year, outside: 0}
      - {label: Foglie perse, type: percent, between: interpolate, below: 0, outside: refuse}
    gives: {label: Coefficiente sul residuo, type: percent}
    columns: [30, 40, 50, 60, 70, 80, 90, 100]
    rows:
      1 June - 10 June: [9, 12, 15, 18, 22, 26, 28, 30]
      11 June - 20 June: [10, 14, 17, 20, 24, 29, 32, 35]
      21 June - 30 June: [12, 16, 20, 24, 28, 32, 36, 40]
      1 July - 10 July: [13, 17, 22, 26, 31, 36, 41, 45]
      11 July - 20 July: [13, 17, 23, 28, 33, 39, 45, 49]
      21 July - 31 July: [11, 16, 22, 27, 33, 37, 45, 48]
      1 August - 10 August: [10, 14, 22, 27, 33, 38, 43, 48]
      11 August - 20 August: [8, 11, 17, 25, 29, 35, 42, 47]
      21 August - 31 August: [7, 11, 17, 26, 31, 36, 40, 43]
      1 September - 10 September: [6, 9, 15, 28, 32, 36, 39, 41]
      11 September - 20 September: [5, 7, 12, 21, 26, 31, 34, 35]
      21 September - 30 September: [2, 4, 9, 13, 18, 24, 25, 26]
      1 October - 10 October: [2, 2, 5, 6, 10, 14, 15, 16]
      11 October - 20 October: [1, 2, 3, 4, 4, 5, 5, 6]

clauses:
  - id: periodo_actinidia
    article: Art. 1.1 CS
    title: Periodo di garanzia dell'actinidia
    kind: limitation
    text: >
      La garanzia inizia con l'apertura delle gemme (BBCH {{ fase }}). Cessa gradualmente, man mano che il prodotto è
      raccolto, e al più tardi il {{ giorno }} compreso.
    parameters: {fase: 7, giorno: 31 October}
    for: copertura
    when: prodotto == actinidia
    set:
      data_fase: data_germogliamento
      termine: giorno of campagna at 24:00

  - id: prodotto_actinidia
    article: Art. 1.2 CS
    title: Actinidia assicurata
    text: Sono assicurati solo i frutti sani e commerciabili, adatti al consumo fresco.
    for: certificato
    when: prodotto == actinidia
    left_to: perito

  - id: danni_actinidia
    article: Art. 1.3 CS
    title: Danni all'actinidia
    text: Si pagano la quantità, la qualità dove è prevista e il danno indiretto delle foglie perse per la grandine.
    for: certificato
    when: prodotto == actinidia
    left_to: perito

  - id: pioggia_actinidia
    article: Art. 1.3 CS
    title: Eccesso di pioggia sull'actinidia
    kind: limitation
    text: L'eccesso di pioggia è coperto solo se cadono almeno {{ minimo }} in {{ periodo }} consecutivi.
    parameters: {minimo: 80 mm, periodo: 3 days}
    for: sinistro
    when: [prodotto == actinidia, avversita == eccesso_pioggia, pioggia_misurata]
    set:
      evento_riconosciuto: pioggia_72_ore >= minimo * pioggia_sufficiente
    overrides: definizione_eccesso_pioggia

  - id: opzioni_actinidia
    article: Art. 1.4 CS
    title: Opzioni di franchigia
    text: "Per l'actinidia si può scegliere soltanto: {{ opzioni_ordinarie }}."
    for: certificato
    when: [prodotto == actinidia, given(opzione_franchigia), opzione_franchigia not in opzioni_ordinarie]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: "Per l'actinidia si può scegliere soltanto: {{ opzioni_ordinarie }}."

  - id: franchigia_actinidia
    article: Art. 1.4 CS
    title: Franchigia dell'actinidia
    kind: limitation
    text: >
      Sull'actinidia, per i soli danni da {{ grandine_e_vento }} vale l'opzione scelta. La franchigia è del {{ altre }}
      se concorre un'altra avversità, e del {{ catastrofi }} se ne concorre una tra {{ catastrofali }}.
    parameters: {altre: 30%, catastrofi: 40%}
    for: partita
    when: prodotto == actinidia
    set:
      franchigia: if con_catastrofali then catastrofi else if con_altre then altre else franchigia_di_opzione

  - id: limite_actinidia
    article: Art. 1.5 CS
    title: Limite dell'actinidia
    kind: limitation
    text: >
      Sull'actinidia il limite, al netto della franchigia, è il {{ sola_grandine }} della somma assicurata per la sola
      grandine, il {{ vento }} se concorre il vento forte e il {{ altre }} se concorre qualunque altra avversità.
    parameters: {sola_grandine: 80%, vento: 70%, altre: 50%}
    for: partita
    when: prodotto == actinidia
    set:
      limite: if con_altre then altre else if con_vento then vento else sola_grandine

  - id: qualita_actinidia
    article: Art. 1.6 CS
    title: Qualità dell'actinidia
    text: >
      Per {{ avversita_qualita_actinidia }} il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_actinidia }}; dove non è detto altro, le lesioni sono quelle della polpa. Per le altre avversità conta la
      sola quantità.
    for: danno
    when: [given(classi), prodotto == actinidia, avversita in avversita_qualita_actinidia]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_actinidia(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: defogliazione_actinidia
    article: Art. 1.6 CS
    title: Defogliazione dell'actinidia
    text: >
      Per le foglie perse a causa della grandine si applica al residuo il coefficiente della tabella
      {{ defogliazione_actinidia }}, interpolando tra le colonne.
    for: danno
    when: [given(defogliazione), prodotto == actinidia, avversita == grandine]
    set:
      coefficiente_defogliazione: defogliazione_actinidia(data, defogliazione)
    overrides: defogliazione_non_prevista
    readings: lettura_della_defogliazione

  - id: classi_commerciali_actinidia
    article: Art. 1.7 CS
    title: Norme di qualità
    text: >
      Le classi commerciali sono quelle delle norme europee di qualità per frutta e ortaggi (regolamento CEE n. 920/89, con le sue
      modifiche).
    for: certificato
    when: prodotto == actinidia
    left_to: perito
