# The perils, and when their cover runs.
groups:
  avversita_assicurabili:
    members: [grandine, vento_forte, tromba_d_aria, uragano, eccesso_pioggia, eccesso_neve, fulmine, piogge_alluvionali]
  avversita_di_pioggia: {members: [eccesso_pioggia, piogge_alluvionali]}
  avversita_misurate: {members: [avversita_di_pioggia]}
  avversita_di_calore: null
  nord: null
  centro: null
  sud_e_isole: null

facts:
  certificato:
    scadenza_precedente:
      type: date
      label: Ultimo giorno della copertura precedente
      description: Solo se il certificato la rinnova.
    data_sottoscrizione:
      type: date
      label: Data di sottoscrizione del rinnovo
      default: data_notifica
      assumption: Manca la data di sottoscrizione del rinnovo, quindi si assume quella della notifica.
    avversita_precedenti:
      type: set
      of: avversita
      label: Avversità della copertura precedente
      default: avversita
      assumption: Si assume che la copertura precedente avesse le stesse avversità di questa.
    convalida_negata: {type: boolean, label: Convalida negata dal contraente, description: Solo se il contraente l'ha negata.}
    data_trasmissione: {type: date, label: Data di trasmissione del certificato al contraente}
    premio_pagato: {type: boolean, label: Premio pagato, description: Basta indicarlo quando non lo è stato.}
    anterischio_autorizzato: {type: boolean, label: Patto che ammette beni già colpiti, description: Solo se c'è.}
  meteo:
    media_10_giorni: null
    pioggia_30_giorni: null
    media_30_giorni: null
    velocita_vento: null
    temperatura_minima: null
    temperatura_massima: null
    escursione_termica: null

values:
  certificato:
    ultimo_giorno_di_garanzia: {type: date, label: Ultimo giorno di garanzia, detail: true}
    termine_trasmissione: {type: date, label: Termine per trasmettere il certificato al contraente}
  danno:
    storno_anterischio: {type: money, label: Premio restituito per anterischio}

readings:
  termine_del_rinnovo:
    title: Termine del rinnovo senza interruzione
    text: L'art. 2 fissa un giorno dell'anno e l'art. 20 un termine dalla scadenza, e non coincidono.
    options:
      il_piu_favorevole: basta rispettarne uno; la continuità vale per le avversità che erano già assicurate, e quella dell'art. 2 non risale all'anno prima.
    chosen: il_piu_favorevole
  trasmissione_tardiva:
    title: Certificato trasmesso in ritardo
    text: L'art. 2 non chiarisce se renda inefficace l'assicurazione la sola mancanza della convalida o anche il ritardo.
    options:
      da_valutare: senza convalida nulla è dovuto; il solo ritardo sospende il pagamento finché la Società non lo valuta.
    chosen: da_valutare
  misura_dello_storno:
    title: Premio restituito per anterischio
    text: Il premio si riduce «proporzionalmente» al danno, senza una formula.
    options:
      sul_valore_a_nuovo: si riduce nel rapporto tra il costo delle parti danneggiate e il valore a nuovo della partita.
    chosen: sul_valore_a_nuovo

removes:
  [definizione_vento_forte, definizione_gelo, definizione_siccita, definizione_calore, definizione_sbalzo_termico,
   garanzia_mai_in_vigore, notifica_oltre_il_termine, partita_mai_in_garanzia]  # every plot has the same cover: see garanzia_senza_durata

amends:
  evento_riconosciuto:
    text: Un evento è assicurato quando risponde alla definizione che segue.
    set:
      evento_riconosciuto: not given(evento_confermato) or evento_confermato
  dati_meteo:
    text: >
      Per {{ avversita_misurate }} l'evento si verifica sui dati, anche interpolati, degli enti pubblici preposti e di
      Radarmeteo, rilevati con gli standard dell'Organizzazione meteorologica mondiale, per un'area agricola non più
      estesa di {{ area }} che comprende la partita. Se stazioni o dati mancano, il danno si può liquidare ugualmente.
  definizione_eccesso_pioggia:
    text: |
      Si ha eccesso di pioggia in uno di questi casi, con una tolleranza del {{ tolleranza }} sulle misure:
      - in {{ periodo_lungo }} cadono almeno {{ minimo_lungo }};
      - in {{ periodo_intenso }} cadono almeno {{ minimo_intenso }};
      - in {{ periodo_breve }} cadono almeno {{ minimo_breve }} (nubifragio).
    parameters: {eccesso: null, periodo_breve: 3 hours}
    set:
      evento_riconosciuto: >
        pioggia_10_giorni >= tollerato(minimo_lungo)
        or pioggia_72_ore >= tollerato(minimo_intenso)
        or pioggia_nubifragio >= tollerato(minimo_breve)
  dati_catastali_mancanti:
    text: Il certificato riporta i dati che servono a individuare i beni, per esempio quelli catastali.
  danno_coperto:
    text: >
      Sono coperti i danni materiali e diretti che le avversità scritte sul certificato causano a serre, ombrai e reti
      antigrandine durante la garanzia. Le avversità assicurabili sono {{ avversita_assicurabili }}.
  gia_colpito:
    text: Non si possono assicurare strutture e impianti che un'avversità da assicurare ha colpito prima del giorno della notifica.
  danno_anterischio:
    text: >
      Il danno di un'avversità assicurata che precede l'inizio della garanzia è anterischio. Non viene pagato,
      nemmeno in occasione di un sinistro successivo; conta solo per un'eventuale soglia.

clauses:
  - id: definizione_grandine_neve_fulmine
    title: Grandine, eccesso di neve e fulmine
    kind: definition
    text: >
      La grandine è ghiaccio che cade in chicchi. L'eccesso di neve è una nevicata che danneggia meccanicamente i beni.
      Il fulmine è una scarica elettrica dell'atmosfera, violenta e brevissima.
    left_to: perito

  - id: definizione_venti
    title: Vento forte, tromba d'aria e uragano
    kind: definition
    text: >
      Sono venti che danneggiano i beni con la propria forza o con ciò che abbattono o scagliano. La loro violenza
      deve risultare su più beni, anche non assicurati.
    left_to: perito

  - id: definizione_piogge_alluvionali
    title: Piogge alluvionali
    kind: definition
    text: >
      Sono le alluvioni che seguono piogge pari a quelle dell'eccesso di pioggia, con la stessa tolleranza.
      La pioggia si può misurare anche a monte, fino a {{ raggio }} di distanza.
    parameters: {raggio: 10 km}
    left_to: perito

  - id: obbligo_di_assicurare_tutto
    title: Obbligo di assicurare tutti i beni
    kind: duty
    text: L'assicurato deve assicurare, per ogni prodotto e comune, tutti i beni dello stesso tipo della sua azienda.
    left_to: Società
    dip: duties

  - id: pagamento_del_premio
    title: Pagamento del premio
    kind: duty
    text: Il contraente paga il premio, con le imposte dovute, alla data fissata nella polizza collettiva.
    left_to: contraente
    dip: payment

  - id: danni_elettrici
    title: Danni elettrici da fulmine
    text: >
      La garanzia per il fulmine comprende i guasti che esso provoca a impianti, macchine, quadri e schede
      con sbalzi di tensione, scariche o cortocircuiti.
    left_to: perito

  - id: notifica
    title: Notifica
    text: >
      L'agente o l'intermediario notifica il certificato alla Società, e lo stesso giorno al contraente, per raccomandata,
      posta elettronica anche certificata, telegramma o fax. Fa fede la data di notifica scritta sul certificato.
    left_to: intermediario

  - id: durata_della_carenza
    title: Durata della carenza
    kind: limitation
    text: La carenza è di {{ durata }} per tutte le avversità.
    parameters: {durata: 2 days}
    for: copertura
    set: {carenza: durata}
    dip: period

  - id: rinnovo_entro_gennaio
    title: Rinnovo della copertura dell'anno prima
    text: >
      Se il rinnovo della copertura dell'anno prima è sottoscritto entro il {{ giorno }}, la garanzia prosegue senza
      interruzione; il nuovo certificato copre al più presto dal {{ inizio_anno }}.
    parameters: {giorno: 31 January, inizio_anno: 1 January}
    for: copertura
    when:
      - given(scadenza_precedente)
      - year(scadenza_precedente) == campagna - 1
      - data_sottoscrizione <= giorno of campagna
      - garanzia in avversita_precedenti
    set:
      inizio: max(scadenza_precedente at 24:00, inizio_anno of campagna at 00:00)
    overrides: periodo_di_garanzia
    readings: termine_del_rinnovo
    dip: period

  - id: trasmissione_al_contraente
    title: Trasmissione al contraente
    kind: duty
    text: Entro {{ attesa }} dalla notifica il certificato va al contraente, che attesta che l'assicurato è suo socio e lo convalida.
    parameters: {attesa: 10 days}
    for: certificato
    set:
      termine_trasmissione: if proroga_festiva then non_holiday(data_notifica + attesa) else data_notifica + attesa

  - id: certificato_inefficace
    title: Mancata convalida o mancato pagamento
    kind: forfeiture
    text: >
      Senza l'attestazione e la convalida del contraente l'assicurazione non ha effetto, fin dall'inizio. Le avversità
      sono inoltre garantite solo se ne è stato pagato il premio.
    for: danno
    when: (given(convalida_negata) and convalida_negata) or (given(premio_pagato) and not premio_pagato)
    set: {esito: non_assicurato}
    overrides: avversita_non_assicurata

  - id: convalida_mancata
    title: Certificato non convalidato
    text: Un certificato non convalidato non si emette e non si riduce.
    for: certificato
    when: given(convalida_negata) and convalida_negata
    finding: {in: assunzione, severity: blocking, fact: convalida_negata, message: Il contraente non ha convalidato il certificato.}

  - id: trasmissione_tardiva
    title: Trasmissione tardiva
    kind: limitation
    text: Se il certificato è trasmesso oltre il termine, prima di darvi corso la Società verifica che abbia avuto effetto.
    for: certificato
    when: [given(data_trasmissione), data_trasmissione > termine_trasmissione]
    finding:
      in: assunzione
      severity: blocking
      fact: data_trasmissione
      message: Il certificato è stato trasmesso al contraente oltre il termine, e può essere inefficace.
    readings: trasmissione_tardiva

  - id: termine_della_garanzia
    title: Fine della garanzia
    kind: limitation
    text: La garanzia finisce con il {{ giorno }}.
    parameters: {giorno: 31 December}
    for: certificato
    set:
      ultimo_giorno_di_garanzia: giorno of campagna
      copertura.termine: ultimo_giorno_di_garanzia at 24:00
    dip: period

  - id: garanzia_senza_durata
    title: Notifica tardiva
    text: Non si emette un certificato la cui garanzia inizierebbe quando è già finita.
    for: certificato
    when: any(inizio >= fine for coperture)
    finding: {in: assunzione, severity: blocking, fact: data_notifica, message: La garanzia inizierebbe dopo la sua fine.}

  - id: patto_sui_beni_colpiti
    title: Beni colpiti che si possono assicurare
    text: Il divieto non vale se le parti pattuiscono altrimenti, né per un evento che cade in una garanzia rinnovata senza interruzione.
    for: sinistro
    when: >
      (given(anterischio_autorizzato) and anterischio_autorizzato)
      or (given(scadenza_precedente) and any(garanzia == this.avversita and inizio <= data for certificato.coperture))
    overrides: gia_colpito

  - id: evento_precedente_non_assicurato
    title: Eventi che non impediscono l'assicurazione
    text: >
      Non conta un evento precedente che non risponde alla definizione dell'avversità, secondo il perito o secondo la
      pioggia misurata nel periodo prolungato, in quello intenso o nel nubifragio.
    for: sinistro
    when:
      - data < data_notifica
      - given(evento_confermato) or given(pioggia_10_giorni) or given(pioggia_72_ore) or given(pioggia_nubifragio)
      - (given(evento_confermato) and not evento_confermato) or not evento_riconosciuto
    overrides: patto_sui_beni_colpiti

  - id: storno_per_anterischio
    title: Premio e anterischio
    kind: duty
    text: >
      L'assicurato denuncia, secondo l'{{ article(denuncia) }}, anche il danno avvenuto dalla notifica in poi, a garanzia
      non ancora iniziata. L'assicurazione prosegue; accertato quel danno, la Società riduce il premio nella proporzione
      tra il suo costo e il valore a nuovo, senza contare le spese di sgombero.
    for: danno
    set:
      storno_anterischio: >
        round(sum(premio for partita.coperture) * min(sum(costo for voci where componente != sgombero) / valore_a_nuovo, 100%))
    readings: misura_dello_storno

  - id: scadenza_del_contratto
    article: Art. 20 NG
    title: Scadenza
    text: Il contratto finisce alla scadenza senza bisogno di disdetta, e si rinnova solo se le parti sono d'accordo.
    left_to: parti
    dip: cancellation

  - id: rinnovo_dalla_scadenza
    article: Art. 20 NG
    title: Rinnovo senza interruzione
    text: Se le stesse garanzie sono rinnovate entro {{ attesa }} dalla scadenza, la copertura prosegue senza interruzione.
    parameters: {attesa: 30 days}
    for: copertura
    when:
      - given(scadenza_precedente)
      - data_sottoscrizione <= (if proroga_festiva then non_holiday(scadenza_precedente + attesa) else scadenza_precedente + attesa)
      - garanzia in avversita_precedenti
    set:
      inizio: scadenza_precedente at 24:00
    overrides: rinnovo_entro_gennaio
    readings: termine_del_rinnovo
