# Excess rain on wine grapes (Art. 4.3 CS): covered only in a window that depends on the variety.
choices:
  epoca_raccolta:
    label: Epoca di raccolta
    options:
      precoce: Precoce
      medio_precoce: Medio-precoce
      media: Media
      medio_tardiva: Medio-tardiva
      tardiva: Tardiva

groups:
  epoche_di_raccolta:
    of: epoca_raccolta
    label: Epoche di raccolta
    members: [precoce, medio_precoce, media, medio_tardiva, tardiva]

facts:
  partita:
    epoca_raccolta:
      type: choice
      of: epoca_raccolta
      label: Epoca di raccolta secondo il registro nazionale
      description: Solo per un vitigno che la tabella dei vitigni non elenca.

values:
  partita:
    epoca: {type: choice, of: epoca_raccolta, label: Epoca di raccolta del vitigno}
    epoca_nota: {type: boolean, label: Epoca di raccolta nota, detail: true}
  copertura:
    raccolta_convenzionale: {type: date, label: Data convenzionale di raccolta, detail: true}
    prima_apertura: {type: time, label: Inizio della finestra dei vitigni più precoci, detail: true}
    ultima_chiusura: {type: time, is_end: true, label: Fine della finestra dei vitigni più tardivi, detail: true}
    chiusura_nota: {type: time, is_end: true, label: Ultimo istante possibile della finestra, detail: true}
    inizio_finestra: {type: time, label: Inizio della finestra per la pioggia}
    fine_finestra: {type: time, is_end: true, label: Fine della finestra per la pioggia}

tables:
  date_di_raccolta:
    title: Date convenzionali di raccolta
    by: [{label: Epoca di raccolta, type: choice, of: epoca_raccolta, outside: refuse}]
    gives: {label: Data, type: day_of_year}
    rows:
      precoce: 25 August
      medio_precoce: 5 September
      media: 15 September
      medio_tardiva: 25 September
      tardiva: 30 September
  vitigni:
    title: Epoca di raccolta dei vitigni
    by: [{label: Vitigno, type: text, outside: refuse}]
    gives: {label: Epoca di raccolta, type: choice, of: epoca_raccolta}
    rows: # the printed name first, then its usual spelling
      Aglianico: tardiva
      Albana: media
      Aleatico: medio_tardiva
      Ancelotta|Ancellotta: media
      Barbera: medio_tardiva
      Bombino Bianco: medio_tardiva
      Bombino Nero: medio_tardiva
      Cabernet Franc: medio_tardiva
      Cabernet Sauvignon: medio_tardiva
      Cannonau: medio_tardiva
      Carmènere: media
      Chardonnay: precoce
      Cigliegiolo|Ciliegiolo: medio_precoce
      Cortese: media
      Corvina: medio_tardiva
      Corvinone: medio_tardiva
      Croatina: medio_tardiva
      Dolcetto: medio_precoce
      Fortana: tardiva
      Garganega: media
      Incrocio Manzoni: media
      Kerner: media
      Lagrein: tardiva
      Lambrusco di Sorbara: medio_tardiva
      Lambrusco grasparossa: medio_tardiva
      Lambrusco Maestri: medio_tardiva
      Lambrusco Salamino: media
      Longanesi: medio_tardiva
      Malbec: medio_precoce
      Malvasia di Candia aromatica: medio_tardiva
      Malvasia Istriana: media
      Malvasia Nera: medio_tardiva
      Marzemino: media
      Merlot: media
      Molinara: medio_tardiva
      Montepulciano: medio_tardiva
      Moscato bianco: medio_precoce
      Moscato giallo: media
      Moscato rosa: medio_tardiva
      Muller Thurgau: medio_precoce
      Nebbiolo: tardiva
      Negro amaro|Negroamaro: media
      Picolit: medio_tardiva
      Pignoletto: media
      Pinot bianco: medio_precoce
      Pinot grigio: precoce
      Pinot nero: precoce
      Primitivo: precoce
      Prosecco: medio_tardiva
      Raboso piave: tardiva
      Refosco: media
      Ribolla gialla: medio_tardiva
      Riesling italico: medio_precoce
      Riesling Renano: medio_precoce
      Rondinella: medio_tardiva
      Sangiovese: media
      Sauvignon b.|Sauvignon: medio_precoce
      Schiava grossa: media
      Schioppettino: medio_tardiva
      Solaris: precoce
      Sylvaner: media
      Syrah: precoce
      Teroldego: medio_tardiva
      Tocai friulano b.|Tocai friulano: medio_precoce
      Traminer aromatico: media
      Trebbiano romagnolo b.|Trebbiano romagnolo: medio_tardiva
      Trebbiano toscano b.|Trebbiano toscano: medio_tardiva
      Uva di Troia: tardiva
      Veltliner: media
      Verdeca: media
      Verduzzo friulano: medio_tardiva

readings:
  pioggia_fuori_finestra:
    title: Pioggia fuori dalla finestra
    text: La pioggia che precede la finestra può dirsi anterischio oppure non assicurata.
    options:
      non_assicurata: passate la carenza e l'apertura delle gemme, fuori dalla finestra non è assicurata.
      anterischio: prima della finestra è anterischio, e quindi non riduce il valore della partita.
    chosen: non_assicurata
  pioggia_durante_la_vendemmia:
    title: Pioggia durante la vendemmia
    text: I marciumi sono coperti «prima della raccolta», ma la garanzia finisce solo man mano che si raccoglie.
    options:
      coperta: dentro la finestra resta coperta l'uva non ancora raccolta.
      non_coperta: la garanzia per la pioggia finisce quando inizia la vendemmia.
    chosen: coperta

clauses:
  - id: danni_uva_da_vino
    article: Art. 4.3 CS
    title: Danni all'uva da vino
    kind: limitation
    text: >
      Si pagano la quantità e la qualità perse per effetto diretto degli eventi garantiti. Dell'eccesso di pioggia
      si pagano soltanto i marciumi che insorgono prima della raccolta.
    for: certificato
    when: prodotto == uva_da_vino
    left_to: perito

  - id: finestra_della_pioggia
    article: Art. 4.3 CS
    title: Finestra per l'eccesso di pioggia
    kind: limitation
    text: >
      La garanzia per l'eccesso di pioggia si apre {{ anticipo }} prima della data della tabella {{ date_di_raccolta }},
      alle ore {{ ora }}, e si chiude alla fine di quella data.
    parameters: {anticipo: 20 days, ora: "12:00"}
    for: copertura
    when: [prodotto == uva_da_vino, garanzia == eccesso_pioggia]
    set:
      raccolta_convenzionale: date_di_raccolta(epoca) of campagna
      inizio_finestra: (raccolta_convenzionale - anticipo) at ora
      fine_finestra: raccolta_convenzionale at 24:00
      prima_apertura: (min(date_di_raccolta(voce) of campagna for voce in epoche_di_raccolta) - anticipo) at ora
      ultima_chiusura: max(date_di_raccolta(voce) of campagna for voce in epoche_di_raccolta) at 24:00
      # Without the variety the latest window stands in; a loss inside it still asks for the variety.
      chiusura_nota: if epoca_nota then fine_finestra else ultima_chiusura
      termine: chiusura_nota
      periodo_noto: epoca_nota
      inizio_effettivo: max(inizio, inizio_finestra)
    overrides: [periodo_effettivo, periodo_uva_da_vino]
    readings: pioggia_durante_la_vendemmia

  - id: pioggia_fino_alla_vendemmia
    article: Art. 4.3 CS
    title: Pioggia a vendemmia iniziata
    kind: limitation
    text: La finestra si chiude prima, se nella partita inizia la vendemmia.
    for: copertura
    when: [prodotto == uva_da_vino, garanzia == eccesso_pioggia]
    set:
      termine: min(chiusura_nota, data_inizio_raccolta at 00:00)
    overrides: finestra_della_pioggia
    readings: pioggia_durante_la_vendemmia.non_coperta

  - id: pioggia_fuori_finestra
    article: Art. 4.3 CS
    title: Pioggia fuori dalla finestra
    kind: exclusion
    text: Fuori da quella finestra l'eccesso di pioggia sull'uva da vino non è assicurato.
    for: danno
    when:
      - prodotto == uva_da_vino
      - avversita == eccesso_pioggia
      - data >= inizio and data < fine
      - data < prima_apertura or data < inizio_finestra or data >= fine_finestra
    set: {esito: non_assicurato}
    overrides: danno_anterischio
    readings: pioggia_fuori_finestra

  - id: pioggia_prima_della_finestra
    article: Art. 4.3 CS
    title: Pioggia prima della finestra
    kind: limitation
    text: La pioggia che precede la finestra conta però come anterischio.
    for: danno
    when: [prodotto == uva_da_vino, avversita == eccesso_pioggia, data < fine, data < prima_apertura or data < inizio_finestra]
    set: {esito: anterischio}
    overrides: pioggia_fuori_finestra
    readings: pioggia_fuori_finestra.anterischio

  - id: vitigno_elencato
    article: Art. 4.3 CS
    title: Epoca di raccolta del vitigno
    text: L'epoca di raccolta di un vitigno è quella della tabella {{ vitigni }}.
    for: partita
    when: [given(varieta) or not given(epoca_raccolta), listed(vitigni(varieta))]
    set:
      epoca: vitigni(varieta)
    overrides: vitigno_non_elencato

  - id: vitigno_non_elencato
    article: Art. 4.3 CS
    title: Vitigni non elencati
    text: Per ogni altro vitigno vale quella del registro nazionale delle varietà di vite.
    for: partita
    set:
      epoca: epoca_raccolta
      epoca_nota: given(epoca_raccolta) or (given(varieta) and listed(vitigni(varieta)))

  - id: epoca_mancante
    request_check: true
    article: Art. 4.3 CS
    title: Epoca di raccolta non nota
    text: Senza il vitigno o la sua epoca di raccolta non si può stabilire la finestra.
    for: partita
    when: [prodotto == uva_da_vino, eccesso_pioggia in certificato.avversita, not epoca_nota]
    finding:
      in: assunzione
      severity: warning
      fact: varieta
      heeded: false
      message: Per il periodo dell'eccesso di pioggia serve un vitigno elencato, oppure la sua epoca di raccolta.
