# Table grapes (Art. 3 CS).
tables:
  qualita_uva_da_tavola:
    title: 8-SF (qualità dell'uva da tavola)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 30, d: 70, e: 100}
    notes:
      a: Prima categoria. Grappolo sano.
      b: Prima categoria. Acini danneggiati fino al 10%.
      c: Seconda categoria. Acini danneggiati o persi oltre il 10%, fino al 25%.
      d: Scarto commerciale. Acini danneggiati o persi oltre il 25%.
      e: Scarto. Acini danneggiati oltre il 50%.

clauses:
  - id: periodo_uva_da_tavola
    article: Art. 3.1 CS
    title: Periodo di garanzia dell'uva da tavola
    kind: limitation
    text: >
      La garanzia inizia con l'apertura delle gemme (BBCH {{ fase }}). Cessa gradualmente, man mano che il prodotto è
      raccolto, e al più tardi il {{ giorno }} compreso.
    parameters: {fase: 7, giorno: 31 October}
    for: copertura
    when: prodotto == uva_da_tavola
    set:
      data_fase: data_germogliamento
      termine: giorno of campagna at 24:00

  - id: inizio_qualita_uva_da_tavola
    article: Art. 3.1 CS
    title: Inizio della garanzia di qualità
    kind: limitation
    text: Il danno di qualità da grandine è garantito dall'allegagione (BBCH {{ fase }}).
    parameters: {fase: 71}
    for: danno
    when: prodotto == uva_da_tavola
    set:
      qualita_in_garanzia: data >= data_allegagione
    exempt:
      grandine: Fissa il giorno; la grandine è la condizione della clausola che stima la qualità.

  - id: prodotto_uva_da_tavola
    article: Art. 3.2 CS
    title: Uva da tavola assicurata
    text: Sono assicurati solo i grappoli sani e adatti al consumo fresco, non i ceppi né i tralci.
    for: certificato
    when: prodotto == uva_da_tavola
    left_to: perito

  - id: danni_uva_da_tavola
    article: Art. 3.3 CS
    title: Danni all'uva da tavola
    text: Si pagano la quantità e la qualità perse per effetto diretto degli eventi garantiti.
    for: certificato
    when: prodotto == uva_da_tavola
    left_to: perito

  - id: pioggia_uva_da_tavola
    article: Art. 3.3 CS
    title: Eccesso di pioggia sull'uva da tavola
    kind: limitation
    text: L'eccesso di pioggia è coperto solo se cadono almeno {{ minimo }} in {{ periodo }} consecutivi.
    parameters: {minimo: 80 mm, periodo: 3 days}
    for: sinistro
    when: [prodotto == uva_da_tavola, avversita == eccesso_pioggia, pioggia_misurata]
    set:
      evento_riconosciuto: pioggia_72_ore >= minimo * pioggia_sufficiente
    overrides: definizione_eccesso_pioggia

  - id: opzioni_uva_da_tavola
    article: Art. 3.4 CS
    title: Opzioni di franchigia
    text: "Per l'uva da tavola si può scegliere soltanto: {{ opzioni_ordinarie }}."
    for: certificato
    when: [prodotto == uva_da_tavola, given(opzione_franchigia), opzione_franchigia not in opzioni_ordinarie]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: "Per l'uva da tavola si può scegliere soltanto: {{ opzioni_ordinarie }}."

  - id: franchigia_uva_da_tavola
    article: Art. 3.4 CS
    title: Franchigia dell'uva da tavola
    kind: limitation
    text: >
      Sull'uva da tavola, per i soli danni da {{ grandine_e_vento }} vale l'opzione scelta. La franchigia è del
      {{ altre }} se concorre un'altra avversità, e del {{ catastrofi }} se ne concorre una tra {{ catastrofali }}.
    parameters: {altre: 30%, catastrofi: 40%}
    for: partita
    when: prodotto == uva_da_tavola
    set:
      franchigia: if con_catastrofali then catastrofi else if con_altre then altre else franchigia_di_opzione

  - id: limite_uva_da_tavola
    article: Art. 3.5 CS
    title: Limite dell'uva da tavola
    kind: limitation
    text: >
      Sull'uva da tavola il limite, al netto della franchigia, è il {{ sola_grandine }} della somma assicurata per la sola
      grandine, il {{ vento }} se concorre il vento forte e il {{ altre }} se concorre qualunque altra avversità.
    parameters: {sola_grandine: 80%, vento: 70%, altre: 50%}
    for: partita
    when: prodotto == uva_da_tavola
    set:
      limite: if con_altre then altre else if con_vento then vento else sola_grandine

  - id: qualita_uva_da_tavola
    article: Art. 3.6 CS
    title: Qualità dell'uva da tavola
    text: >
      Per la grandine caduta a qualità già in garanzia il perito divide il prodotto residuo nelle classi della tabella
      {{ qualita_uva_da_tavola }}. Per le altre avversità conta la sola quantità.
    for: danno
    when: [given(classi), prodotto == uva_da_tavola, avversita == grandine, qualita_in_garanzia]
    set:
      coefficiente_classi: sum(classi[riga] * qualita_uva_da_tavola(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste
