# Olives for oil (Art. 5 CS) and for the table (Art. 6 CS).
groups:
  avversita_qualita_olive_da_tavola:
    of: avversita
    label: Avversità con danno di qualità sulle olive da tavola
    members: [grandine, vento_forte, colpo_di_sole]

tables:
  qualita_olive_da_olio:
    title: 11-SF (qualità delle olive da olio)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 35, d: 60, e: 100}
    notes:
      a: Oliva sana, o con qualche ammaccatura minima o buccia lievemente alterata.
      b: Qualche ammaccatura lieve o lesione lieve della buccia, buccia mediamente alterata.
      c: Più lesioni lievi della buccia, qualche ammaccatura media o lesione media della polpa, buccia notevolmente alterata.
      d: Più lesioni medie della polpa, o qualcuna lieve non riparata.
      e: Più lesioni medie della polpa non riparate, oliva distrutta.
  qualita_olive_da_tavola:
    title: 12-SF (qualità delle olive da tavola)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 15, c: 40, d: 70, e: 100}
    notes:
      a: Oliva sana, o con qualche ammaccatura minima o buccia lievemente alterata.
      b: Qualche ammaccatura lieve o lesione lieve della buccia, buccia mediamente alterata.
      c: Più lesioni lievi della buccia, qualche ammaccatura media o lesione media della polpa, buccia mediamente alterata.
      d: Più lesioni medie della polpa o qualcuna lieve non riparata, buccia notevolmente alterata.
      e: Più lesioni medie della polpa non riparate, oliva distrutta.

clauses:
  - id: periodo_olive_da_olio
    article: Art. 5.1 CS
    title: Periodo di garanzia delle olive da olio
    kind: limitation
    text: >
      La garanzia inizia con l'allegagione (BBCH {{ fase }}). Cessa gradualmente, man mano che il prodotto è raccolto, e al
      più tardi il {{ giorno }} compreso.
    parameters: {fase: 69, giorno: 15 November}
    for: copertura
    when: prodotto == olive_da_olio
    set:
      data_fase: data_allegagione
      termine: giorno of campagna at 24:00

  - id: vento_olive_da_olio
    article: Art. 5.1 CS
    title: Fine della garanzia vento forte sulle olive da olio
    kind: limitation
    text: Per il vento forte la garanzia finisce quando nella partita inizia la raccolta, al più tardi il {{ giorno }} compreso.
    parameters: {giorno: 20 October}
    for: copertura
    when: [prodotto == olive_da_olio, garanzia == vento_forte]
    set:
      termine: min(data_inizio_raccolta at 00:00, giorno of campagna at 24:00)
    overrides: periodo_olive_da_olio
    readings: inizio_della_raccolta

  - id: prodotto_olive_da_olio
    article: Art. 5.2 CS
    title: Olive da olio assicurate
    text: Sono assicurate solo le olive sane e commerciabili, adatte al frantoio.
    for: certificato
    when: prodotto == olive_da_olio
    left_to: perito

  - id: danni_olive_da_olio
    article: Art. 5.3 CS
    title: Danni alle olive da olio
    text: Si pagano la quantità e la qualità perse per effetto diretto degli eventi garantiti.
    for: certificato
    when: prodotto == olive_da_olio
    left_to: perito

  - id: opzioni_olive_da_olio
    article: Art. 5.4 CS
    title: Opzioni di franchigia
    text: "Per le olive da olio si può scegliere soltanto: {{ opzioni_ordinarie }}."
    for: certificato
    when: [prodotto == olive_da_olio, given(opzione_franchigia), opzione_franchigia not in opzioni_ordinarie]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: "Per le olive da olio si può scegliere soltanto: {{ opzioni_ordinarie }}."

  - id: franchigia_olive_da_olio
    article: Art. 5.4 CS
    title: Franchigia delle olive da olio
    kind: limitation
    text: >
      Sulle olive da olio, per i soli danni da {{ grandine_e_vento }} vale l'opzione scelta. La franchigia è del
      {{ altre }} se concorre un'altra avversità, e del {{ catastrofi }} se ne concorre una tra {{ catastrofali }}.
    parameters: {altre: 30%, catastrofi: 40%}
    for: partita
    when: prodotto == olive_da_olio
    set:
      franchigia: if con_catastrofali then catastrofi else if con_altre then altre else franchigia_di_opzione

  - id: limite_olive_da_olio
    article: Art. 5.5 CS
    title: Limite delle olive da olio
    kind: limitation
    text: >
      Sulle olive da olio il limite, al netto della franchigia, è il {{ sola_grandine }} della somma assicurata per la sola
      grandine, il {{ vento }} se concorre il vento forte e il {{ altre }} se concorre qualunque altra avversità.
    parameters: {sola_grandine: 80%, vento: 70%, altre: 50%}
    for: partita
    when: prodotto == olive_da_olio
    set:
      limite: if con_altre then altre else if con_vento then vento else sola_grandine

  - id: qualita_olive_da_olio
    article: Art. 5.6 CS
    title: Qualità delle olive da olio
    text: >
      Per {{ grandine_e_vento }} il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_olive_da_olio }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), prodotto == olive_da_olio, avversita in grandine_e_vento]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_olive_da_olio(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: periodo_olive_da_tavola
    article: Art. 6.1 CS
    title: Periodo di garanzia delle olive da tavola
    kind: limitation
    text: >
      La garanzia inizia con l'allegagione (BBCH {{ fase }}). Cessa gradualmente, man mano che il prodotto è raccolto, e al
      più tardi il {{ giorno }} compreso.
    parameters: {fase: 69, giorno: 15 November}
    for: copertura
    when: prodotto == olive_da_tavola
    set:
      data_fase: data_allegagione
      termine: giorno of campagna at 24:00

  - id: vento_olive_da_tavola
    article: Art. 6.1 CS
    title: Fine della garanzia vento forte sulle olive da tavola
    kind: limitation
    text: Per il vento forte la garanzia finisce quando nella partita inizia la raccolta, al più tardi il {{ giorno }} compreso.
    parameters: {giorno: 20 October}
    for: copertura
    when: [prodotto == olive_da_tavola, garanzia == vento_forte]
    set:
      termine: min(data_inizio_raccolta at 00:00, giorno of campagna at 24:00)
    overrides: periodo_olive_da_tavola
    readings: inizio_della_raccolta

  - id: prodotto_olive_da_tavola
    article: Art. 6.2 CS
    title: Olive da tavola assicurate
    text: Sono assicurate solo le olive sane e commerciabili, destinate alla mensa.
    for: certificato
    when: prodotto == olive_da_tavola
    left_to: perito

  - id: danni_olive_da_tavola
    article: Art. 6.3 CS
    title: Danni alle olive da tavola
    text: Si pagano la quantità e la qualità perse a causa degli eventi garantiti.
    for: certificato
    when: prodotto == olive_da_tavola
    left_to: perito

  - id: opzioni_olive_da_tavola
    article: Art. 6.4 CS
    title: Opzioni di franchigia
    text: "Per le olive da tavola si può scegliere soltanto: {{ opzioni_ordinarie }}."
    for: certificato
    when: [prodotto == olive_da_tavola, given(opzione_franchigia), opzione_franchigia not in opzioni_ordinarie]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: "Per le olive da tavola si può scegliere soltanto: {{ opzioni_ordinarie }}."

  - id: franchigia_olive_da_tavola
    article: Art. 6.4 CS
    title: Franchigia delle olive da tavola
    kind: limitation
    text: >
      Sulle olive da tavola, per i soli danni da {{ grandine_e_vento }} vale l'opzione scelta. La franchigia è del
      {{ altre }} se concorre un'altra avversità, e del {{ catastrofi }} se ne concorre una tra {{ catastrofali }}.
    parameters: {altre: 30%, catastrofi: 40%}
    for: partita
    when: prodotto == olive_da_tavola
    set:
      franchigia: if con_catastrofali then catastrofi else if con_altre then altre else franchigia_di_opzione

  - id: limite_olive_da_tavola
    article: Art. 6.5 CS
    title: Limite delle olive da tavola
    kind: limitation
    text: >
      Sulle olive da tavola il limite, al netto della franchigia, è il {{ sola_grandine }} della somma assicurata per la
      sola grandine, il {{ vento }} se concorre il vento forte e il {{ altre }} se concorre qualunque altra avversità.
    parameters: {sola_grandine: 80%, vento: 70%, altre: 50%}
    for: partita
    when: prodotto == olive_da_tavola
    set:
      limite: if con_altre then altre else if con_vento then vento else sola_grandine

  - id: qualita_olive_da_tavola
    article: Art. 6.6 CS
    title: Qualità delle olive da tavola
    text: >
      Per {{ avversita_qualita_olive_da_tavola }} il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_olive_da_tavola }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), prodotto == olive_da_tavola, avversita in avversita_qualita_olive_da_tavola]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_olive_da_tavola(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste
