facts:
  sinistro:
    data_perizia_di_parte: null  # art. 24 sets no term for sending that report

values:
  sinistro:
    termine_invio_perizia: null
    termine_copia_bollettino: {type: date, label: Termine per dare al contraente il bollettino non firmato}

amends:
  denuncia:
    text: >
      L'assicurato denuncia il sinistro all'agenzia entro {{ preavviso }}, per tutto il prodotto del comune. Indica le
      partite colpite, il danno presunto e quanto ha già raccolto, e dice se vuole la perizia o segnala solo per memoria.
  mandato_del_perito:
    text: |
      Il perito:
      - accerta la data dell'evento e, dove servono, i dati meteo e i danni simili nei dintorni;
      - controlla le dichiarazioni del certificato, la produzione in garanzia e la sua maturazione;
      - verifica i campioni lasciati;
      - separa e misura i danni dovuti a cause non assicurate;
      - stima il danno.
  bollettino:
    text: >
      Il perito scrive l'esito, con riserve e deduzioni, nel bollettino. L'assicurato che lo firma accetta la perizia.
      Se non firma o è assente, il bollettino va al contraente entro {{ consegna }} dalla perizia. Passati {{ attesa }}
      è spedito per raccomandata all'assicurato, e dal ricevimento corre il termine per l'appello.
    parameters: {consegna: 1 non-holiday day, attesa: 3 days}
    left_to: null
    for: sinistro
    set:
      termine_copia_bollettino: data_perizia + consegna
    readings: computo_dei_termini
  richiesta_di_appello:
    text: >
      L'assicurato che non accetta la perizia chiede l'appello per telegramma alla direzione della Società, entro
      {{ preavviso }} da quando riceve il bollettino, e indica nome e domicilio del proprio perito. Passato il termine
      la perizia è definitiva.
  nomina_del_secondo_perito:
    text: >
      La Società nomina il suo perito entro {{ preavviso }} da quando riceve la richiesta. Se non lo fa, l'assicurato può
      affiancare al proprio altri {{ periti }} periti, scelti dall'elenco della polizza collettiva.
    parameters: {periti: 2}
  diritto_alla_riduzione:
    text: >
      Se eventi non assicurati distruggono parte di una partita, l'assicurato ha diritto di ridurne in proporzione
      la quantità e la somma assicurata. Lo chiede per raccomandata, con i documenti che provano la distruzione.
  riduzione_tardiva:
    text: La domanda va inviata almeno {{ anticipo }} prima dell'epoca di raccolta.
    finding: {message: "La domanda non precede di almeno {{ anticipo }} l'epoca di raccolta."}

clauses:
  - id: foro
    title: Foro competente
    text: La parte che agisce in giudizio può scegliere soltanto tra il giudice del luogo di residenza e quello della sede della Società.
    left_to: giudice

  - id: risposta_alla_riduzione
    title: Risposta della Società
    text: >
      Se rifiuta la domanda, anche in parte, la Società ne scrive i motivi all'assicurato e al contraente entro
      {{ attesa }}. Una partita ridotta non si può più aumentare.
    parameters: {attesa: 15 days}
    for: riduzione
    set:
      termine_risposta: data_domanda + attesa

  - id: obblighi_dopo_il_sinistro
    article: Art. 19
    title: Altri obblighi
    kind: duty
    text: >
      L'assicurato continua a curare la coltura, non raccoglie prima della perizia definitiva, salvo
      l'{{ article(campioni) }}, e mostra al perito mappe, piano colturale e prove della produzione. Chi manca a questi
      obblighi o alla denuncia può perdere, in tutto o in parte, l'indennizzo e la riduzione del premio.
    left_to: perito
    dip: duties

  - id: trasformazione
    article: Art. 19
    title: Dalla memoria alla perizia
    kind: forfeiture
    text: Chi ha denunciato per memoria può chiedere la perizia entro {{ durata }} dall'evento.
    parameters: {durata: 30 days}
    for: sinistro
    set:
      termine_trasformazione: day(data) + durata

  - id: trasformazione_grandine_e_vento
    article: Art. 19
    title: Memoria per grandine e vento
    kind: forfeiture
    text: Per {{ grandine_e_vento }} la perizia si può chiedere fino a {{ anticipo }} prima che si raccolga la varietà più precoce.
    parameters: {anticipo: 20 days}
    for: sinistro
    when: avversita in grandine_e_vento
    set:
      termine_trasformazione: min(data_inizio_raccolta for partite) - anticipo
    overrides: trasformazione

  - id: trasformazione_gelo
    article: Art. 19
    title: Memoria per gelo e brina
    kind: forfeiture
    text: Per gelo e brina la perizia si può chiedere entro il {{ giorno }}.
    parameters: {giorno: 30 June}
    for: sinistro
    when: avversita == gelo_brina
    set:
      termine_trasformazione: giorno of campagna
    overrides: trasformazione

  - id: perizie_preventive
    title: Perizie preventive
    text: >
      La Società può far controllare prima lo stato della coltura, i danni al prodotto in raccolta e quelli non
      assicurati. Il danno di tutta la produzione del comune si fissa però solo con la perizia definitiva.
    left_to: perito

  - id: campioni
    article: Art. 24
    title: Campioni
    kind: forfeiture
    text: >
      Se il prodotto è maturo e la perizia tarda, l'assicurato può raccogliere avvisando per telegramma Società e
      contraente. Deve lasciare intatta una striscia continua che passi per il centro di ogni partita e ne sia almeno il
      {{ quota }}; altrimenti perde l'indennizzo.
    parameters: {quota: 3%}
    left_to: perito
    dip: duties

  - id: perizia_dell_assicurato
    article: Art. 24
    title: Perizia a cura dell'assicurato
    text: >
      Se la Società non fa stimare il danno entro {{ attesa }} dall'avviso, l'assicurato può incaricare un perito
      abilitato, a spese della Società, e le invia subito la perizia per raccomandata.
    parameters: {attesa: 5 days}
    for: sinistro
    set:
      termine_rilevazione: data_avviso_raccolta + attesa
    readings: computo_dei_termini

  - id: risoluzione_anticipata
    article: Art. 28
    title: Sostituzione della coltura
    text: >
      Se dopo il danno c'è ancora tempo per sostituire la coltura, l'assicurato può chiedere per telegramma di sciogliere
      il contratto. Entro {{ attesa }} dal ricevimento la Società può offrire una percentuale di danno, ferma la soglia
      ({{ article(soglia) }}). Se l'offerta è accettata il contratto finisce per quelle partite; altrimenti la domanda decade.
    parameters: {attesa: 5 non-holiday days}
    for: sinistro
    set:
      termine_offerta: data_richiesta_risoluzione + attesa
    readings: computo_dei_termini
    dip: cancellation

  - id: altre_assicurazioni_taciute
    article: Art. 29
    title: Altre assicurazioni taciute
    kind: forfeiture
    text: Le altre assicurazioni si dichiarano sul certificato. Chi le tace con dolo non riceve alcun indennizzo.
    left_to: giudice

questions:
  scadenze:
    result:
      sinistri:
        result:
          termine_invio_perizia: null
          termine_copia_bollettino: {value: termine_copia_bollettino, when: given(data_perizia)}
  riduzione:
    result:
      termine_risposta: termine_risposta
