# The three-year policy, its linked certificates, and when cover runs.
facts:
  certificato:
    annualita: {type: integer, label: Annualità, description: "L'anno della polizza, a partire dal primo.", min: 1}
    certificato_agevolato: {type: text, label: Certificato agevolato collegato}
    certificato_sottosoglia: {type: text, label: Certificato sottosoglia collegato}
    avversita_collegate:
      type: set
      of: avversita
      label: Avversità dei certificati collegati
      description: Quelle scritte sia sul certificato agevolato sia su quello sottosoglia.
    data_pagamento_tardivo: {type: date, label: Data del pagamento tardivo, description: Solo se il premio è stato pagato oltre il termine.}

values:
  certificato:
    ultima_annualita: {type: integer, label: Annualità della polizza, detail: true}
  copertura:
    periodo_noto: {type: boolean, label: Periodo di garanzia determinabile, detail: true}
    inizio_effettivo: {type: time, label: Inizio della copertura}
    fine_effettiva: {type: time, is_end: true, label: Fine della copertura}
  sinistro:
    termine_recesso: {type: date, label: Termine per il recesso dopo l'appello}

groups:
  avversita_a_termine_breve:  # any other peril ends with all the covers of its plot
    of: avversita
    label: Avversità la cui garanzia può finire prima delle altre
    members: [gelo_brina, vento_forte, eccesso_pioggia]

tables:
  carenze:  # in days
    supplied: false
    rows:
      grandine, vento_forte: 3
      siccita: 30
      gelo_brina: 14
      alluvione, altre_avversita: 6

readings:
  soglia_e_integrativa:
    title: Soglia e polizza integrativa
    text: Il glossario chiede di superare la soglia, ma questa polizza accompagna anche il certificato sottosoglia.
    options:
      si_paga_comunque: si paga sopra e sotto la soglia, sul solo prezzo aggiunto; la risposta dice comunque se è superata.
      solo_oltre_la_soglia: si paga solo se la soglia è superata, come nel contratto agevolato.
    chosen: si_paga_comunque
  danni_prima_del_pagamento:
    title: Danni prima di un pagamento tardivo
    text: Il contratto non dice se dopo il pagamento la carenza ricominci, né come si conti il danno avvenuto nel frattempo.
    options:
      anterischio: la carenza non ricomincia, e il danno avvenuto prima della riattivazione è anterischio.
    chosen: anterischio

amends:
  calcolo_della_soglia:
    text: >
      La soglia si misura su tutto il prodotto dell'assicurato nel comune, compreso quello assicurato con altri. Un danno
      pari alla soglia non la supera. Le partite con difesa attiva, che sono appezzamenti a sé, si intendono
      misurate a parte.
  danno_coperto:
    text: >
      Sono coperti, in quantità e dove previsto in qualità, i danni che le avversità scritte sul certificato causano
      durante la garanzia. Le avversità assicurabili sono {{ avversita_assicurabili }}.
  danno_anterischio:
    text: >
      Il danno di un'avversità assicurata che precede l'inizio della garanzia è anterischio: non viene pagato
      e non conta per superare né la soglia né la franchigia.
  durata_della_carenza:
    text: Nella prima annualità ogni avversità ha la carenza indicata nella tabella {{ carenze }}.
  soglia_non_superata:
    readings: soglia_e_integrativa.solo_oltre_la_soglia
    dip: limits
  avversita_non_assicurata:
    overrides: annualita_non_liquidabile
  periodo_della_coltura:
    kind: limitation
    text: >
      Ogni garanzia inizia alla fine della sua carenza, e non prima del giorno in cui la coltura raggiunge la fase
      richiesta. Cessa quando il prodotto è maturo, o anche prima: per il prodotto già raccolto, e al termine che le
      condizioni speciali le assegnano.
  garanzia_mai_in_vigore:
    when:
      - prodotto_assicurato
      - >
        any(garanzia in avversita_assicurabili and (if periodo_noto then inizio_effettivo else inizio) >= fine
            for coperture)
  partita_mai_in_garanzia:
    when:
      - prodotto_assicurato and count(coperture) > 0
      - all(garanzia in avversita_assicurabili and inizio >= fine for coperture)
  ordine_delle_fasi:
    text: >
      All'impianto seguono l'apertura delle gemme, la fioritura, l'allegagione, e infine maturazione e raccolta. Possono
      fiorire prima di germogliare {{ fioritura_precoce }}.

clauses:
  - id: durata_della_polizza
    article: Premessa CG
    title: Durata
    kind: limitation
    text: >
      Chi aderisce si vincola alle stesse condizioni per {{ numero_annualita }} annualità, e firma un certificato per
      ciascuna; firmando dichiara di aver ricevuto queste condizioni e di conoscerle. Garanzie e indennizzi riguardano
      sempre una sola campagna, e non obbligano a produrre in futuro un certo tipo o una certa quantità di prodotto.
    parameters: {numero_annualita: 3}
    for: certificato
    set: {ultima_annualita: numero_annualita}
    dip: period

  - id: annualita_oltre_la_durata
    article: Premessa CG
    title: Fine della polizza
    text: Dopo l'ultima annualità non si emettono altri certificati.
    for: certificato
    when: [given(annualita), annualita > ultima_annualita]
    finding: {in: assunzione, severity: blocking, fact: annualita, message: L'annualità va oltre la durata della polizza.}

  - id: annualita_non_liquidabile
    article: Premessa CG
    title: Danni dopo la fine della polizza
    kind: exclusion
    text: >
      Nulla è dovuto per i danni di un'annualità successiva all'ultima.
    for: danno
    when: [given(annualita), annualita > ultima_annualita]
    set: {esito: non_assicurato}
    overrides: avversita_non_collegata
    # No question looks for it: it is here for the appendices that amend it.
    finding: {in: [], severity: refusal, message: L'annualità va oltre la durata della polizza.}

  - id: prevalenza_della_collettiva
    article: Premessa CG
    title: Polizza collettiva e PGRA
    text: >
      Dove la polizza collettiva dispone diversamente, prevale su queste condizioni. Esse seguono il PGRA:
      una modifica sostanziale delle norme può sciogliere il rapporto.
    left_to: parti

  - id: territorio
    article: Premessa CG
    title: Dove vale l'assicurazione
    kind: definition
    text: L'assicurazione vale in Italia, sulle partite scritte nel certificato.
    dip: where

  - id: certificati_collegati
    title: Certificati collegati
    kind: limitation
    text: >
      Questa copertura è riservata a chi ha con la Società sia un contratto agevolato sia un contratto integrativo
      sottosoglia. Il certificato li richiama entrambi.
    for: certificato
    when: not (given(certificato_agevolato) and given(certificato_sottosoglia))
    finding:
      in: assunzione
      severity: blocking
      message: Vanno indicati sia il certificato agevolato sia quello sottosoglia che questo integra.
    dip: limits

  - id: garanzie_dei_certificati_collegati
    title: Avversità dei certificati collegati
    kind: limitation
    text: Si integrano soltanto le garanzie presenti in entrambi quei contratti.
    for: certificato
    when: [given(avversita_collegate), any(voce not in avversita_collegate for voce in avversita)]
    finding:
      in: assunzione
      severity: blocking
      fact: avversita
      message: Un'avversità del certificato manca nei certificati collegati.

  - id: avversita_non_collegata
    title: Avversità fuori dai certificati collegati
    kind: exclusion
    text: >
      Nulla è dovuto per un'avversità che manca in uno di quei contratti, anche se è scritta su questo certificato.
    for: danno
    when: [given(avversita_collegate), avversita not in avversita_collegate]
    set: {esito: non_assicurato}
    overrides: esclusioni
    dip: not_insured

  - id: integrazione_di_prezzo
    title: Integrazione di prezzo
    kind: definition
    text: >
      La polizza aggiunge valore, a parità di quantità, a tutte le partite dei certificati collegati o alle sole che il
      certificato indica espressamente. Forma con essi un rischio comune e ne segue le norme. Non ha contributo pubblico: il
      premio è tutto a carico dell'assicurato.
    dip: insured

  - id: intera_superficie
    title: Superficie da assicurare
    kind: duty
    text: >
      La copertura comprende tutta la superficie in produzione di quella specie nel comune, come risulta dal piano di
      coltivazione, per il prodotto che se ne può realmente ottenere.
      Per le colture permanenti si guarda, anziché alla specie, all'occupazione del suolo.
      L'indennizzo presuppone che il premio sia pagato.
    left_to: Società

  - id: soglia
    title: Misura della soglia
    text: La soglia del contratto agevolato è il {{ quota }} del valore assicurato nel comune.
    parameters: {quota: 20%}
    for: certificato
    set: {quota_soglia: quota}
    readings: soglia_e_integrativa

  - id: pagamento_sotto_la_soglia
    title: Danno sotto la soglia
    kind: definition
    text: Questa polizza integra anche il contratto sottosoglia, e perciò paga pure quando la soglia non è superata.
    readings: soglia_e_integrativa.si_paga_comunque

  - id: firma_del_certificato
    title: Firma del certificato
    text: >
      Il contratto si conclude con la firma del primo certificato, con cui l'assicurato ne accetta tutte le norme; quelli
      degli anni seguenti, alle stesse condizioni, confermano e aggiornano i dati. La firma è autografa oppure, per chi vi
      acconsente espressamente, digitale. La Società o l'intermediario trasmette al più presto ogni certificato al
      contraente.
    left_to: parti

  - id: notifica_del_rischio
    title: Notifica
    text: >
      L'intermediario notifica il rischio alla Società con il gestionale di questa, o con gli altri mezzi previsti, e nello
      stesso momento al contraente. Il certificato ne riporta la data, dalla quale il contratto è valido.
    left_to: parti

  - id: annualita_successive
    title: Annualità successive
    kind: limitation
    text: >
      Nelle annualità successive la copertura si rinnova da sé e non c'è carenza: la garanzia vale dal {{ giorno }}, salvo
      la fase della coltura.
    parameters: {giorno: 1 January}
    for: copertura
    when: annualita > 1
    set:
      fine_carenza: giorno of campagna at 00:00
    overrides: fine_della_carenza
    dip: period

  - id: periodo_effettivo
    title: Periodo di ogni copertura
    text: La copertura dura quanto la garanzia, se per quell'avversità non è fissato un periodo più breve.
    for: copertura
    set: {periodo_noto: true, inizio_effettivo: inizio, fine_effettiva: fine}

  - id: garanzia_notificata_tardi
    request_check: true
    title: Garanzia notificata troppo tardi
    text: >
      In particolare, nella prima annualità non si emette una garanzia la cui carenza arriva al suo termine ultimo. La
      verifica vale per ogni garanzia tranne il vento forte; per questo si fa sulle olive oppure dove è noto l'inizio
      della raccolta.
    for: partita
    when:
      - prodotto_assicurato and annualita == 1
      - >
        any(fine_carenza >= termine for coperture where garanzia in avversita_a_termine_breve
            and (garanzia != vento_forte or prodotto in olive or given(data_inizio_raccolta)))
    finding:
      in: assunzione
      severity: blocking
      if_known: true
      message: Una garanzia è stata notificata troppo tardi per avere effetto.
    overrides: garanzia_mai_in_vigore

  - id: recesso_dopo_l_appello
    title: Recesso dopo una perizia d'appello
    kind: limitation
    text: >
      Dopo un sinistro per cui è stata attivata la perizia d'appello, l'assicurato e la Società possono recedere entro il
      {{ giorno }} dell'anno seguente al sinistro. Chi recede lo scrive all'altra parte, con raccomandata con avviso di
      ricevimento o con PEC, e lo stesso giorno al contraente.
    parameters: {giorno: 31 January}
    for: sinistro
    set:
      termine_recesso: giorno of (year(day(data)) + 1)
    dip: cancellation

  - id: altri_casi_di_recesso
    title: Altri casi di recesso
    kind: limitation
    text: >
      Ciascuna parte può recedere se una modifica sostanziale delle norme o del rischio, o il dolo dell'assicurato,
      impedisce di proseguire il rapporto come pattuito. La Società può recedere anche dopo ogni sinistro denunciato, una
      volta pagato l'eventuale indennizzo. Il diritto si esercita entro il {{ giorno }} dell'anno seguente al fatto. Il
      recesso non tocca gli effetti già prodotti.
    parameters: {giorno: 31 January}
    left_to: parti
    dip: cancellation

  - id: pagamento_del_premio
    title: Pagamento del premio
    kind: limitation
    text: >
      Il contraente paga ogni anno alla Società il premio, con le imposte se dovute, per bonifico ed entro le date della
      polizza collettiva; la quietanza ne è la prova. Se non paga nei termini, la garanzia non ha effetto fin dal suo inizio
      e resta sospesa, mentre il premio rimane dovuto (art. 1901 del codice civile).
    left_to: contraente
    dip: payment

  - id: premio_in_ritardo
    title: Premio pagato in ritardo
    kind: limitation
    text: >
      Se il premio è pagato in ritardo, la garanzia riprende solo dalla fine del giorno del pagamento.
    for: copertura
    when: given(data_pagamento_tardivo)
    set:
      inizio: max(fine_carenza, data_fase at 00:00, data_pagamento_tardivo at 24:00)
    overrides: periodo_della_coltura
    readings: danni_prima_del_pagamento

  - id: linea_secufarm
    title: Quando valgono le condizioni speciali
    kind: definition
    text: Queste condizioni speciali completano quelle generali per i certificati della linea SECUFARM.
