# Notice, adjustment, appeal and reduction, where this contract departs from the shared parts.
facts:
  riduzione:
    data_cessazione: null

values:
  sinistro:
    termine_copia_bollettino: {type: date, label: Termine per la copia del bollettino al consorzio}

amends:
  denuncia:
    text: >
      L'assicurato avvisa del sinistro l'agenzia o l'intermediario cui è assegnato il certificato entro {{ preavviso }}.
      Dice se vuole la perizia oppure, non aspettandosi un indennizzo, segnala l'evento solo per memoria.
    parameters: {preavviso: 3 non-holiday days}
  modifiche:
    text: >
      Chi vuole modificare l'assicurazione lo propone per iscritto alla Società, che è libera di accettare.
      Di ogni modifica occorre la prova scritta.
  ispezioni:
    text: >
      La Società può visitare in ogni momento i beni assicurati, senza rinunciare con ciò a riserve o eccezioni.
      L'assicurato le dà le informazioni necessarie e le mappe catastali delle partite.
  chi_rileva_il_danno:
    text: >
      Il danno è stabilito dalla Società o da un suo perito, insieme all'assicurato o a un suo incaricato, sui valori del
      certificato e nei limiti della polizza collettiva. Il perito è un laureato in scienze agrarie, un perito agrario
      o un geometra, abilitato alla professione.
  mandato_del_perito:
    text: |
      Il perito:
      - accerta la data dell'evento e, dove la definizione dell'avversità li richiede, i dati meteo e i danni simili nei dintorni;
      - controlla descrizioni e dichiarazioni dei documenti di polizza, in particolare il valore e il luogo dei beni;
      - separa e misura i danni dovuti a cause non assicurate;
      - stima il danno.
  bollettino:
    kind: forfeiture
    text: |
      Il perito scrive l'esito, con riserve ed eccezioni, nel bollettino, lo firma e lo presenta alla firma dell'assicurato. Di ogni deduzione, anche per eccesso di assicurazione, indica il motivo e il valore che resta; la franchigia che vi scrive non vincola il calcolo.
      L'assicurato che firma accetta la perizia. Se non accetta o è assente, il bollettino gli è spedito al domicilio scritto sul certificato, per raccomandata con avviso di ricevimento o per posta certificata, solo perché decorra il termine per l'appello. Senza appello la perizia diventa definitiva.
  richiesta_di_appello:
    text: >
      L'assicurato che non accetta la perizia può chiedere l'appello alla direzione della Società, Ramo Grandine, per
      telegramma o posta certificata, e all'intermediario, entro {{ preavviso }} da quando riceve il bollettino. Indica
      nome e domicilio del proprio perito: se non lo nomina, o se questi non ha i requisiti
      dell'{{ article(chi_rileva_il_danno) }}, la richiesta decade.
  nomina_del_secondo_perito:
    text: >
      La Società nomina il suo perito, nelle stesse forme, entro {{ preavviso }} da quando riceve la richiesta. Se non lo
      fa, possono rivedere la perizia il perito dell'assicurato e altri {{ periti }} periti, che l'assicurato sceglie
      dall'elenco della polizza collettiva.
    parameters: {periti: 2}
  terzo_perito:
    text: >
      Se non si accordano, i periti nominano il terzo perito, che in caso di dissenso è preso dall'elenco della polizza
      collettiva, e decidono a maggioranza. Ogni parte può esigere che egli risieda fuori dalla provincia delle
      partite e non vi liquidi danni per altre compagnie.
  stato_dei_luoghi:
    text: >
      L'assicurato che chiede l'appello lascia il bene com'era alla perizia contestata; altrimenti la richiesta decade e,
      per la Società, quella perizia è definitiva. Se prima dell'appello avviene un altro danno, l'appello non si tiene
      e si ricomincia dalla denuncia ({{ article(denuncia) }}).
  esito_dell_appello:
    text: >
      L'appello segue queste stesse condizioni. Il verbale vincola le parti anche senza la firma del perito in disaccordo,
      ed esse rinunciano a impugnarlo se non per dolo, violenza, violazione del contratto o errore di conteggio, per il
      quale vale l'{{ article(rettifiche) }}. Ogni parte paga il proprio perito; le spese del terzo perito si dividono in parti uguali.
  pagamento_dell_indennizzo:
    text: La Società paga l'indennizzo all'assicurato o al contraente, nei tempi e nei modi concordati con quest'ultimo.
  rinvio_alla_legge:
    text: Al contratto si applica la legge italiana, che regola anche ciò di cui queste condizioni tacciono.
  incontro_dei_periti:
    parameters: {attesa: 5 working days}
  esagerazione_dolosa:
    text: L'assicurato che cerca consapevolmente di ingannare la Società sulla misura del danno può perdere l'indennizzo.
  diritto_alla_riduzione:
    set: {ultimo_giorno: ultimo_giorno_di_garanzia}
  riduzione_tardiva:
    text: La domanda va fatta per iscritto alla Società, almeno {{ anticipo }} prima della fine della garanzia.
  premio_restituito:
    text: >
      Il premio della parte distrutta è restituito per i giorni che vanno dalla domanda all'ultimo giorno di garanzia. Il
      periodo di tutte le garanzie si conta da quella che inizia per prima.
    set:
      primo_giorno: min(day(inizio) for partita.coperture)

clauses:
  - id: esito_della_riduzione
    title: Risposta della Società
    kind: limitation
    text: >
      Se la domanda è infondata, la Società lo comunica per raccomandata o posta certificata.
      Una partita ridotta non si può più aumentare.
    left_to: Società

  - id: riduzione_senza_premio
    title: Premio non pagato
    text: Se il premio non è stato pagato, la riduzione si toglie da quanto è ancora dovuto.
    for: riduzione
    when: given(premio_pagato) and not premio_pagato
    finding:
      in: riduzione
      severity: warning
      message: Il premio non è stato pagato, quindi l'importo si toglie dal dovuto e non si restituisce.

  - id: obblighi_dopo_il_sinistro
    article: Art. 8 NG
    title: Altri obblighi
    kind: duty
    text: |
      L'assicurato inoltre:
      - fa il possibile per evitare o ridurre il danno;
      - conserva, senza compenso, tracce e residui fino alla firma del verbale di perizia o, se c'è contestazione, fino alla liquidazione;
      - elenca in dettaglio i beni distrutti, danneggiati o sottratti, con qualità, quantità e valore;
      - mostra registri, conti, fatture e ogni altro documento che la Società o i periti chiedono per le loro verifiche;
      - dà ai periti la planimetria catastale dei terreni su cui stanno i beni.
    left_to: perito
    dip: duties

  - id: obblighi_violati
    article: Art. 8 NG
    title: Obblighi non rispettati
    kind: forfeiture
    text: >
      Chi manca anche a uno solo degli obblighi di questo articolo può perdere l'indennizzo, in tutto o in parte
      (art. 1915 del codice civile).
    left_to: giudice
    dip: duties

  - id: perizie_preventive
    title: Perizie preventive
    text: >
      La Società può far eseguire perizie in anticipo, per controllare lo stato dei beni o per escludere i danni già
      causati da eventi non assicurati. L'assicurato può firmare il verbale sullo stato dei beni, e così lo accetta.
    left_to: perito

  - id: copia_del_bollettino
    article: Art. 10 NG
    title: Copia al consorzio
    text: >
      Una copia del bollettino è consegnata o spedita al consorzio entro {{ preavviso }} dalla perizia. Passati
      {{ attesa }} da quando questo la riceve, il bollettino è inviato all'assicurato, per posta certificata o al suo
      domicilio.
    parameters: {preavviso: 3 non-holiday days, attesa: 3 days}
    for: sinistro
    set:
      termine_copia_bollettino: if proroga_festiva then non_holiday(data_perizia + preavviso) else data_perizia + preavviso
    readings: computo_dei_termini

  - id: forma_dell_appello
    article: Art. 13 NG
    title: Forma dell'appello
    text: >
      I periti non sono tenuti a formalità. Redigono insieme il verbale e vi allegano il nuovo bollettino, in un esemplare
      per ogni parte. L'autore della perizia contestata può assistere anche se la Società non lo ha nominato.
    left_to: periti

  - id: foro
    title: Foro competente
    kind: limitation
    text: È competente soltanto il giudice del luogo in cui ha sede il contraente.
    left_to: giudice

  - id: diritti_del_contraente
    article: Art. 18 NG
    title: Ruolo del contraente
    text: |
      Il contraente:
      - può portare in conciliazione le controversie sul contratto, perché si chiudano secondo equità o diritto, e proporne metodi e criteri;
      - può esercitare azioni e diritti del socio che lo dichiara espressamente (art. 1891 del codice civile);
      - controlla che il contratto sia adempiuto con diligenza;
      - può intervenire, in particolare nell'appello e nel pagamento, se manca l'accordo sull'indennizzabilità o sulla misura del danno.
      Entro il {{ giorno }} le parti si incontrano sulle pratiche rimaste aperte.
    parameters: {giorno: 2 February}
    left_to: contraente
