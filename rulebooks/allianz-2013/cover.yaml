# General conditions: what is insured, and from when until when.
facts:
  certificato:
    data_pagamento_premio:
      type: date
      label: Data di pagamento del premio
      description: O di rilascio della cambiale. Serve solo se è successiva alla firma.
    anterischio_autorizzato:
      type: boolean
      label: Patto che assicura un prodotto già colpito
      default: false
      assumption: Non risulta un patto che assicuri il prodotto già colpito.
  partita:
    data_attecchimento:
      type: date
      label: Data di attecchimento
      default: data_trapianto
      assumption: Manca la data di attecchimento, quindi si assume che le piantine abbiano attecchito al trapianto.
    quota_gia_raccolta:
      type: percent
      label: Quota già raccolta
      description: La parte del prodotto ottenibile già raccolta alla prima grandinata coperta, se il perito la accerta.

values:
  certificato:
    attesa_iniziale: {type: duration, unit: days, label: Giorni dalla firma alla decorrenza, detail: true}
    decorrenza: {type: time, label: Decorrenza della polizza, detail: true}
    termine_annuale: {type: time, is_end: true, label: Termine annuale della garanzia, detail: true}
  partita:
    seminata: {type: boolean, label: Coltura seminata in campo, detail: true}
    data_avvio: {type: date, label: Data di emergenza o di attecchimento, detail: true}
    ultimo_giorno_in_campo: {type: date, label: Ultimo giorno del prodotto in campo, detail: true}
  copertura:
    primo_termine: {type: time, is_end: true, label: Primo termine possibile della garanzia, detail: true}

groups:
  prodotti_per_zona:
    of: prodotto
    label: Prodotti la cui garanzia cambia con la regione
    members: [uva_da_vino, pomodori, peperoni, cocomeri_e_meloni, cetrioli_e_zucche]

readings:
  colture_senza_condizioni:
    title: Colture senza condizioni speciali
    text: Il contratto non elenca i prodotti assicurabili, ma dà una franchigia anche a quelli che non nomina.
    options:
      solo_quantita: si possono assicurare, per il solo danno di quantità e con la franchigia ordinaria.
    chosen: solo_quantita
  premio_in_ritardo:
    title: Premio pagato dopo la firma
    text: La garanzia richiede il premio pagato, ma il contratto non dice da che ora valga un pagamento tardivo.
    options:
      fine_del_giorno: vale dalla fine del giorno del pagamento, come nell'art. 1901 del codice civile.
    chosen: fine_del_giorno
  semina_o_trapianto:
    title: Emergenza o attecchimento
    text: L'inizio dipende da come la coltura è impiantata, e il contratto non dice quando una piantina abbia attecchito.
    options:
      dalle_date: la coltura è trapiantata se ha una data di trapianto o di attecchimento; senza quest'ultima, attecchisce al trapianto.
    chosen: dalle_date

amends:
  generalita_mancanti: {request_check: true}
  nessuna_fase:
    text: La garanzia presuppone la coltura in campo; ne attende una fase solo dove lo chiedono le condizioni speciali o un'appendice.
  periodo_della_coltura:
    kind: limitation
    text: >
      La garanzia non inizia prima della decorrenza, né prima che si avveri quanto chiedono le condizioni speciali e le
      eventuali appendici. Salvo le condizioni speciali, finisce con il giorno in cui il prodotto è maturo o, se viene prima,
      con quello in cui è stato raccolto.
  ordine_delle_fasi:
    set:
      prima_vegetazione: >
        max(data_impianto,
            if given(data_emergenza) then data_emergenza else long_ago,
            if given(data_attecchimento) then data_attecchimento else long_ago)
  fase_prima_della_semina:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  fasi_fuori_ordine:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  raccolta_prima_delle_fasi:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  raccolta_finita_prima_di_iniziare:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  danno_coperto:
    text: >
      La Società indennizza la quantità di prodotto che i colpi della {{ avversita_assicurabili }} fanno perdere
      durante la garanzia e, dove le condizioni speciali lo prevedono, il danno di qualità.
  avversita_non_offerta:
    title: Avversità assicurabile
    text: La polizza si stipula soltanto contro la {{ avversita_assicurabili }}.
    finding: {message: "Questa polizza assicura soltanto la {{ avversita_assicurabili }}."}
  avversita_non_assicurata:
    title: Altre avversità
    text: Nulla è dovuto per le avversità atmosferiche diverse dalla {{ avversita_assicurabili }}.
  esclusioni:
    title: Altre cause
    text: >
      Non si pagano i danni di ogni altra causa, anteriore, contemporanea o successiva alla grandine, né
      l'aggravamento che essa porta ai danni coperti.
    when: given(causa)
    overrides: danno_ad_astoni_esclusi
  dichiarazioni:
    text: >
      Garanzia e premio si fondano su quanto l'assicurato dichiara, e firmando egli ne risponde. Inesattezze e reticenze
      possono fargli perdere l'indennizzo, in tutto o in parte, e far cessare la polizza (artt. 1892, 1893 e 1894 del codice civile).
  fine_della_carenza:
    title: Ora della decorrenza
    text: I giorni si contano da quello dopo la firma; la polizza decorre dalle ore {{ ora }} dell'ultimo.
    set:
      certificato.decorrenza: (data_notifica + attesa_iniziale) at ora
      fine_carenza: (data_notifica + carenza) at ora
  danno_dopo_la_garanzia:
    # The second test spares a particular, such as the variety, when the event comes before every possible end.
    when:
      - data >= fine
      - data >= primo_termine or data > data_maturazione or (given(data_caduta_foglie) and data > data_caduta_foglie)
  danno_dopo_la_raccolta:
    kind: limitation
    when: data > ultimo_giorno_in_campo
  gia_colpito:
    title: Prodotti già colpiti
    text: Non si può assicurare un prodotto che la grandine ha colpito prima del giorno della firma.
    when: [avversita in avversita_assicurabili, data < data_notifica]
    finding: {message: La grandine ha colpito il prodotto prima della firma.}
  storno_per_anterischio:
    text: >
      Se grandina tra la firma e l'inizio della garanzia l'assicurazione prosegue. La Società può far periziare il
      danno, per escluderlo dall'indennizzo di un sinistro successivo, e riduce in proporzione il premio.

clauses:
  - id: definizione_grandine
    title: Grandine
    kind: definition
    text: La grandine è ghiaccio che si forma nell'atmosfera e cade in chicchi, di qualunque forma e grandezza.

  - id: superficie_dichiarata
    title: Dove vale la garanzia
    text: È assicurato il prodotto ottenibile sulle superfici dichiarate in polizza.
    left_to: perito
    dip: where

  - id: ciclo_produttivo
    article: Art. 2 CG
    title: Ciclo assicurato
    text: La polizza copre un solo ciclo produttivo, e con esso si esaurisce.
    left_to: perito
    dip: cancellation

  - id: firma_della_polizza
    title: Firma
    text: Firmano la polizza chi ne ha il potere per la Società e l'assicurato, anche tramite un incaricato.
    left_to: parti

  - id: durata_della_carenza
    title: Carenza
    kind: limitation
    text: La garanzia inizia {{ attesa }} dopo la firma.
    parameters: {attesa: 3 days}
    for: certificato
    set:
      attesa_iniziale: attesa
      copertura.carenza: attesa_iniziale
    dip: period

  - id: premio_non_pagato
    title: Premio non ancora pagato
    kind: limitation
    text: >
      La garanzia non inizia finché l'intero premio non è pagato in denaro, o differito con una cambiale che comprenda
      gli interessi.
    for: copertura
    when: [given(data_pagamento_premio), data_pagamento_premio > data_notifica]
    set:
      inizio: max(fine_carenza, data_fase at 00:00, data_pagamento_premio at 24:00)
    overrides: periodo_della_coltura
    readings: premio_in_ritardo
    dip: payment

  - id: emergenza_o_attecchimento
    title: Colture seminate o trapiantate
    kind: definition
    text: Dove si parla di emergenza o attecchimento, vale la prima per le colture seminate e il secondo per quelle trapiantate.
    for: partita
    set:
      seminata: (given(data_semina) or given(data_emergenza)) and not (given(data_trapianto) or given(data_attecchimento))
      data_avvio: if given(data_trapianto) or given(data_attecchimento) then data_attecchimento else data_emergenza
    readings: semina_o_trapianto

  - id: attecchimento_prima_dell_impianto
    request_check: true
    title: Attecchimento prima del trapianto
    text: L'attecchimento non può precedere la semina o il trapianto.
    for: partita
    when: [given(data_attecchimento), data_attecchimento < data_impianto]
    finding:
      in: [assunzione, liquidazione, scadenze, riduzione]
      severity: refusal
      fact: data_attecchimento
      message: L'attecchimento è datato prima della semina o del trapianto.

  - id: termine_della_garanzia
    title: Termine ultimo
    kind: limitation
    text: Salvo le condizioni speciali, la garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 31 December}
    for: copertura
    set:
      certificato.termine_annuale: giorno of campagna at 24:00
      partita.ultimo_giorno_in_campo: data_fine_raccolta
      termine: termine_annuale
      primo_termine: termine
    dip: period

  - id: prodotto_gia_raccolto
    title: Prodotto già raccolto
    kind: limitation
    text: >
      La parte di prodotto già raccolta quando grandina non è più in garanzia e si toglie dal valore della partita,
      calcolato sulla minore tra la quantità assicurata e quella ottenibile.
    for: partita
    when: given(quota_gia_raccolta)
    set:
      valore_ottenibile: min(quantita, quantita_indennizzabile) * prezzo * (100% - quota_gia_raccolta)
    overrides: valore_ottenibile
    readings: quota_fuori_rischio

  - id: patto_contrario
    title: Patto contrario
    text: Le parti possono accordarsi per assicurare un prodotto già colpito prima del giorno della firma.
    for: sinistro
    when: [data < data_notifica, anterischio_autorizzato]
    overrides: gia_colpito

  - id: regione_mancante
    request_check: true
    title: Regione
    text: Per {{ prodotti_per_zona }} la garanzia dipende dalla regione, che va quindi indicata se non risulta dal comune.
    for: certificato
    when: [prodotto in prodotti_per_zona, not given(regione), not given(comune) or comuni_corrispondenti != 1]
    finding: {in: assunzione, severity: warning, fact: regione, message: Manca la regione.}
