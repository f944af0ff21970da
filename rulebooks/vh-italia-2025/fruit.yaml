# Stone fruit, apples, pears and persimmons (Art. 2 CS).
groups:
  drupacee_e_pomacee: {of: prodotto, label: Drupacee e pomacee, members: [drupacee, pomacee]}
  frutta_senza_ciliegie: {of: prodotto, label: Frutta diversa dalle ciliegie, members: [frutta], except: [ciliegie]}
  opzioni_delle_ciliegie: {of: opzione_franchigia, label: Opzioni delle ciliegie, members: [fissa_20]}
  avversita_qualita_frutta:
    of: avversita
    label: Avversità con danno di qualità su drupacee e pomacee
    members: [grandine, vento_forte, gelo_brina, colpo_di_sole]

tables:
  qualita_pesche:
    title: 3-SF (qualità di pesche e albicocche)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 30, c: 70, d: 100}
    notes:
      a: Prima categoria. Frutto sano, o con qualche ammaccatura minima o buccia lievemente alterata.
      b: Seconda categoria. Più ammaccature lievi o lesioni lievi della buccia, qualche lesione lieve della polpa, buccia mediamente alterata.
      c: Scarto commerciale. Più lesioni medie della polpa, qualche ammaccatura notevole, buccia notevolmente alterata, deformazione media.
      d: Scarto. Più o numerose ammaccature notevoli o lesioni notevoli della polpa, lesioni non riparate, frutto distrutto o gravemente deformato.
  qualita_nettarine:
    title: "4-SF (qualità di nettarine, susine e ciliegie)"
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 40, c: 80, d: 100}
    notes:
      a: Prima categoria. Frutto sano, o con qualche ammaccatura minima o buccia lievemente alterata.
      b: Seconda categoria. Più ammaccature lievi o lesioni lievi della buccia, qualche lesione lieve della polpa, buccia mediamente alterata.
      c: Scarto commerciale. Più lesioni medie della polpa, qualche ammaccatura notevole, buccia notevolmente alterata, deformazione media.
      d: Scarto. Più o numerose ammaccature notevoli o lesioni notevoli della polpa, lesioni non riparate, frutto distrutto o gravemente deformato.
  qualita_mele:
    title: 5-SF (qualità delle mele)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 30, d: 70, e: 100}
    notes:
      a: Prima categoria. Frutto sano, o con tracce di alterazione della buccia.
      b: Prima categoria. Qualche ammaccatura minima, ondulato in tracce, buccia lievemente alterata.
      c: Seconda categoria. Più lesioni lievi della buccia, qualcuna della polpa, ondulato lieve, buccia mediamente alterata.
      d: Scarto commerciale. Più lesioni medie della polpa, ondulato o deformazione di grado medio, buccia notevolmente alterata.
      e: Scarto. Più o numerose lesioni notevoli della polpa, lesioni non riparate, ondulato o deformazione gravi, frutto distrutto.
  qualita_pere:
    title: 6-SF (qualità delle pere)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 40, c: 80, d: 100}
    notes:
      a: Prima categoria. Frutto sano, o con qualche ammaccatura minima o buccia lievemente alterata.
      b: Seconda categoria. Più ammaccature lievi o lesioni lievi della buccia, qualche lesione lieve della polpa, buccia mediamente alterata.
      c: Scarto commerciale. Più lesioni medie della polpa, qualche ammaccatura notevole, buccia notevolmente alterata, deformazione media.
      d: Scarto. Più o numerose ammaccature notevoli o lesioni notevoli della polpa, lesioni non riparate, frutto distrutto o gravemente deformato.
  qualita_cachi:
    title: 7-SF (qualità dei cachi)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 40, c: 100}
    notes:
      a: Prima categoria. Frutto sano, o con ondulato fino a medio o buccia lievemente alterata.
      b: Seconda categoria. Qualche lesione lieve o media, ondulato notevole, buccia mediamente alterata.
      c: Scarto. Più o numerose lesioni lievi o medie, qualcuna notevole, lesioni non riparate, buccia notevolmente alterata.

readings:
  inizio_della_raccolta:
    title: Fine della garanzia per il vento
    text: La garanzia finisce «con l'inizio della raccolta», senza un'ora.
    options:
      giorno_escluso: il giorno in cui inizia la raccolta è già fuori garanzia.
    chosen: giorno_escluso

clauses:
  - id: periodo_frutta
    article: Art. 2.1 CS
    title: Periodo di garanzia della frutta
    kind: limitation
    text: >
      La garanzia inizia con l'allegagione (BBCH {{ fase }}). Cessa gradualmente, man mano che il prodotto è raccolto, e al
      più tardi il {{ giorno }} compreso.
    parameters: {fase: 69, giorno: 15 November}
    for: copertura
    when: prodotto in frutta
    set:
      data_fase: data_allegagione
      termine: giorno of campagna at 24:00

  - id: inizio_gelo_frutta
    article: Art. 2.1 CS
    title: Inizio della garanzia gelo su drupacee e pomacee
    text: Su {{ drupacee_e_pomacee }} la garanzia per gelo e brina inizia già con la fioritura (BBCH {{ fase }}).
    parameters: {fase: 60}
    for: copertura
    when: [prodotto in drupacee_e_pomacee, garanzia == gelo_brina]
    set: {data_fase: data_fioritura}
    overrides: periodo_frutta

  - id: inizio_cachi
    article: Art. 2.1 CS
    title: Inizio della garanzia sui cachi
    text: Sui cachi ogni garanzia inizia con l'apertura delle gemme (BBCH {{ fase }}).
    parameters: {fase: 1}
    for: copertura
    when: prodotto == cachi
    set: {data_fase: data_germogliamento}
    overrides: periodo_frutta

  - id: vento_frutta
    article: Art. 2.1 CS
    title: Fine della garanzia vento forte sulla frutta
    kind: limitation
    text: Per il vento forte la garanzia finisce quando nella partita inizia la raccolta, al più tardi il {{ giorno }} compreso.
    parameters: {giorno: 15 November}
    for: copertura
    when: [prodotto in frutta, garanzia == vento_forte]
    set:
      termine: min(data_inizio_raccolta at 00:00, giorno of campagna at 24:00)
    overrides: periodo_frutta
    readings: inizio_della_raccolta

  - id: prodotto_frutta
    article: Art. 2.2 CS
    title: Frutta assicurata
    text: Di {{ frutta }} sono assicurati solo i frutti sani e commerciabili.
    for: certificato
    when: prodotto in frutta
    left_to: perito

  - id: danni_frutta
    article: Art. 2.3 CS
    title: Danni alla frutta
    text: Si pagano la quantità e la qualità perse per effetto diretto degli eventi garantiti.
    for: certificato
    when: prodotto in frutta
    left_to: perito

  - id: pioggia_frutta
    article: Art. 2.3 CS
    title: Eccesso di pioggia sulla frutta
    kind: limitation
    text: L'eccesso di pioggia è coperto solo se cadono almeno {{ minimo }} in {{ periodo }} consecutivi.
    parameters: {minimo: 80 mm, periodo: 3 days}
    for: sinistro
    when: [prodotto in frutta, avversita == eccesso_pioggia, pioggia_misurata]
    set:
      evento_riconosciuto: pioggia_72_ore >= minimo * pioggia_sufficiente
    overrides: definizione_eccesso_pioggia

  - id: opzioni_frutta
    article: Art. 2.4 CS
    title: Opzioni di franchigia
    text: "Per {{ frutta_senza_ciliegie }} si può scegliere soltanto: {{ opzioni_ordinarie }}."
    for: certificato
    when: [prodotto in frutta_senza_ciliegie, given(opzione_franchigia), opzione_franchigia not in opzioni_ordinarie]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: "Per {{ frutta_senza_ciliegie }} si può scegliere soltanto: {{ opzioni_ordinarie }}."

  - id: opzioni_ciliegie
    article: Art. 2.4 CS
    title: Opzione per le ciliegie
    text: "Per le ciliegie si può scegliere soltanto: {{ opzioni_delle_ciliegie }}."
    for: certificato
    when: [prodotto == ciliegie, given(opzione_franchigia), opzione_franchigia not in opzioni_delle_ciliegie]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: "Per le ciliegie si può scegliere soltanto: {{ opzioni_delle_ciliegie }}."

  - id: franchigia_frutta
    article: Art. 2.4 CS
    title: Franchigia della frutta
    kind: limitation
    text: >
      Su drupacee, pomacee e cachi, per i soli danni da {{ grandine_e_vento }} vale l'opzione scelta. La franchigia è
      del {{ altre }} se concorre un'altra avversità, e del {{ catastrofi }} se ne concorre una tra {{ catastrofali }}.
    parameters: {altre: 30%, catastrofi: 40%}
    for: partita
    when: prodotto in frutta
    set:
      franchigia: if con_catastrofali then catastrofi else if con_altre then altre else franchigia_di_opzione
    dip: limits

  - id: limite_frutta
    article: Art. 2.5 CS
    title: Limite della frutta
    kind: limitation
    text: >
      Su drupacee, pomacee e cachi il limite, al netto della franchigia, è il {{ sola_grandine }} della somma assicurata per
      la sola grandine, il {{ vento }} se concorre il vento forte e il {{ altre }} se concorre qualunque altra avversità.
    parameters: {sola_grandine: 80%, vento: 70%, altre: 50%}
    for: partita
    when: prodotto in frutta
    set:
      limite: if con_altre then altre else if con_vento then vento else sola_grandine
    dip: limits

  - id: calcolo_frutta
    article: Art. 2.6 CS
    title: Quantità e qualità della frutta
    text: La quantità persa si stima come dice l'{{ article(perdita_accertata) }}; la qualità si valuta sul residuo, con le tabelle che seguono.
    for: certificato
    when: prodotto in frutta
    left_to: perito

  - id: qualita_pesche
    article: Art. 2.6.1 CS
    title: Qualità di pesche e albicocche
    text: >
      Per {{ avversita_qualita_frutta }} il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_pesche }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), "prodotto in [pesche, albicocche]", avversita in avversita_qualita_frutta]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_pesche(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_nettarine
    article: Art. 2.6.2 CS
    title: Qualità di nettarine, susine e ciliegie
    text: >
      Per {{ avversita_qualita_frutta }} il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_nettarine }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), "prodotto in [nettarine, susine, ciliegie]", avversita in avversita_qualita_frutta]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_nettarine(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_mele
    article: Art. 2.6.3 CS
    title: Qualità delle mele
    text: >
      Per {{ avversita_qualita_frutta }} il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_mele }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), prodotto == mele, avversita in avversita_qualita_frutta]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_mele(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_pere
    article: Art. 2.6.4 CS
    title: Qualità delle pere
    text: >
      Su ogni tipo di pera, anche precoce o da industria, per {{ avversita_qualita_frutta }} il perito divide il prodotto
      residuo nelle classi della tabella {{ qualita_pere }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), prodotto == pere, avversita in avversita_qualita_frutta]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_pere(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: qualita_cachi
    article: Art. 2.6.5 CS
    title: Qualità dei cachi
    text: >
      Per {{ grandine_e_vento }} il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_cachi }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), prodotto == cachi, avversita in grandine_e_vento]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_cachi(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: classi_commerciali_frutta
    article: Art. 2.7 CS
    title: Norme di qualità
    text: >
      Le classi commerciali sono quelle delle norme europee di qualità per frutta e ortaggi (regolamento CEE n. 920/89, con le sue
      modifiche).
    for: certificato
    when: prodotto in frutta
    left_to: perito
