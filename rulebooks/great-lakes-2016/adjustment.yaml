# The adjustment in the field, samples, and the appeal.
facts:
  partita:
    quota_campioni:
      type: percent
      label: Parte della partita lasciata come campione
      description: Solo se il prodotto è stato raccolto prima della perizia.
      usual: [1%, 10%]
  sinistro:
    data_perizia_di_parte: null  # art. 24 sets no term for sending that report

values:
  sinistro:
    termine_invio_perizia: null
    termine_copia_bollettino: {type: date, label: Termine per dare al contraente il bollettino non firmato}

amends:
  mandato_del_perito:
    text: |
      Il perito:
      - accerta la data dell'evento, i danni simili nei dintorni e, dove la definizione li chiede, i dati meteo;
      - controlla descrizioni e dichiarazioni del contratto, soprattutto le quantità, con le mappe e le prove che l'assicurato deve dargli;
      - accerta quanta produzione era in garanzia al momento del sinistro, e quanto era matura;
      - verifica che i campioni lasciati siano regolari;
      - misura i danni dovuti a cause non assicurate, per escluderli dall'indennizzo;
      - stima il danno.
  bollettino:
    kind: limitation
    text: |
      Il perito scrive nel bollettino l'esito di ogni perizia, con le sue riserve ed eccezioni, lo firma e lo presenta alla firma dell'assicurato. Il bollettino avverte che l'indennizzo può subire limitazioni, e per ogni deduzione indica il motivo e il valore che resta.
      L'assicurato che firma accetta la perizia. Se non accetta o è assente, il bollettino è consegnato o comunicato al contraente entro {{ consegna }} dalla perizia. Dopo altri {{ attesa }} è spedito al domicilio che l'assicurato ha sul certificato, per raccomandata con avviso di ricevimento, solo perché inizi il termine per l'appello.
    parameters: {consegna: 1 non-holiday day, attesa: 3 days}
    left_to: null
    for: sinistro
    set:
      termine_copia_bollettino: data_perizia + consegna
    readings: computo_dei_termini
  richiesta_di_appello:
    text: >
      L'assicurato che non accetta la perizia chiede l'appello per telegramma alla direzione della Società (ramo grandine),
      entro {{ preavviso }} da quando riceve il bollettino; sabati e festivi non si contano. Indica nome e domicilio del proprio
      perito, che deve avere i requisiti dell'{{ article("Art. 21") }}. Senza appello, la perizia diventa definitiva
      per la Società nel calcolo dell'indennizzo.
  nomina_del_secondo_perito:
    text: >
      La Società nomina il suo perito nello stesso modo, entro {{ preavviso }} da quando riceve la richiesta; sabati e festivi
      non si contano. Se non lo fa, l'assicurato può affiancare al proprio altri {{ periti }} periti, scelti dall'elenco della polizza collettiva.
    parameters: {periti: 2}
  stato_dei_luoghi:
    text: |
      Fino all'appello l'assicurato lascia il prodotto della partita com'era alla perizia contestata. Se è maturo può raccoglierlo, ma lascia i campioni ({{ article(campioni) }}) su ogni partita in appello. Altrimenti l'appello non si tiene e vale l'{{ article(bollettino) }}.
      Il primo perito, se la Società non lo ha nominato di nuovo, può assistere all'appello. Se prima dell'appello avviene un altro danno, l'appello non si tiene e la procedura riparte dalla denuncia.
  esito_dell_appello:
    kind: limitation
    text: |
      L'appello segue queste stesse condizioni, e i periti non sono tenuti a formalità. Scrivono insieme il verbale e vi allegano un nuovo bollettino, con una copia per ciascuna parte.
      La loro decisione vale anche senza la firma del perito in disaccordo e vincola le parti, che rinunciano a impugnarla se non per dolo, violenza, violazione del contratto o errore materiale di conteggio ({{ article(rettifiche) }}).
      Ogni parte paga il proprio perito e metà delle spese del terzo.

clauses:
  - id: perizie_preventive
    title: Perizie preventive
    text: |
      La Società può disporre una o più perizie preventive:
      - per vedere lo stato della coltura; se ne fa un verbale, il perito lo firma e lo presenta alla firma dell'assicurato;
      - per stimare i danni a un prodotto che si raccoglie in più volte; se l'assicurato lo chiede ed è indispensabile per la stima finale, si può fissare il danno di una partita;
      - per escludere i danni già causati da eventi non assicurati.
      Il danno complessivo si fissa solo con la perizia definitiva, partita per partita e su tutta la produzione del comune, con le quantità e i prezzi del certificato.
    left_to: perito

  - id: raccolta_prima_della_perizia
    article: Art. 24
    title: Raccolta prima della perizia
    kind: duty
    text: >
      Se il prodotto colpito è maturo e il danno denunciato non è stato ancora stimato, l'assicurato può iniziare o proseguire
      la raccolta, ma deve avvisare per telegramma la direzione della Società (ramo grandine) e il contraente. Se si raccoglie
      in più volte, questo articolo vale quando la raccolta è imminente e non c'è stata neppure una perizia preventiva.
    left_to: parti
    dip: duties

  - id: campioni
    article: Art. 24
    title: Campioni
    kind: forfeiture
    text: >
      Chi raccoglie prima della perizia lascia come campione, così com'era al momento dell'evento, una striscia continua che
      attraversa il centro di ogni partita. Se il campione è meno del {{ quota }} della partita, ne perde l'indennizzo.
    parameters: {quota: 3%}
    for: partita
    when: [given(quota_campioni), quota_campioni < quota]
    set: {importo_dovuto: 0}
    overrides: scoperto_e_limite
    dip: duties

  - id: evento_a_raccolta_iniziata
    request_check: true
    article: Art. 24
    title: Evento a raccolta iniziata
    text: >
      Per un evento coperto successivo all'inizio della raccolta il perito accerta se il prodotto era già maturo e quanto
      ne restava in campo.
    for: danno
    when: [given(data_inizio_raccolta), data > data_inizio_raccolta, not given(data_maturazione), esito == coperto]
    finding:
      in: liquidazione
      severity: warning
      message: La raccolta era già iniziata. Se il prodotto era maturo la garanzia era cessata, e va indicata la data di maturazione.

  - id: campioni_da_verificare
    request_check: true
    article: Art. 24
    title: Campioni da verificare
    text: Se la raccolta è iniziata prima della perizia di un danno coperto, il perito verifica i campioni.
    for: danno
    when:
      - given(data_perizia) and not given(quota_campioni)
      - (given(data_inizio_raccolta) or given(data_fine_raccolta)) and min(data_inizio_raccolta, data_fine_raccolta) < data_perizia
      - esito == coperto
    finding:
      in: liquidazione
      severity: warning
      message: La raccolta ha preceduto la perizia, e non è indicato quanto è stato lasciato come campione.

  - id: perizia_dell_assicurato
    article: Art. 24
    title: Perizia a cura dell'assicurato
    kind: duty
    text: >
      Se la Società non fa stimare il danno entro {{ attesa }} dall'avviso, l'assicurato ha diritto di incaricare un perito
      con i requisiti dell'{{ article("Art. 21") }}, che segue l'{{ article(bollettino) }} e le condizioni speciali.
      L'assicurato deve inviare senza ritardo copia della perizia alla Società, per raccomandata. Le spese sono della Società.
    parameters: {attesa: 5 days}
    for: sinistro
    set:
      termine_rilevazione: if proroga_festiva then non_holiday(data_avviso_raccolta + attesa) else data_avviso_raccolta + attesa
    readings: computo_dei_termini

questions:
  scadenze:
    result:
      sinistri:
        result:
          termine_invio_perizia: null
          termine_copia_bollettino: {value: termine_copia_bollettino, when: given(data_perizia)}
