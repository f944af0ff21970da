# Notice, adjustment, appeal and reduction, where this contract departs from the shared parts.
facts:
  sinistro:
    data_conoscenza: {description: Solo se lo ha saputo più tardi.}
  riduzione:
    data_cessazione: null

values:
  sinistro:
    termine_copia_bollettino: {type: date, label: Termine per la copia del bollettino al consorzio}

amends:
  denuncia:
    text: >
      L'assicurato avvisa del sinistro l'agenzia o l'intermediario entro {{ preavviso }}, e dice se vuole la perizia
      o segnala l'evento solo per memoria.
    parameters: {preavviso: 3 non-holiday days}
  decorrenza_della_denuncia:
    text: Il termine si conta dall'evento oppure, se l'assicurato ne ha saputo più tardi, da quel giorno.
  chi_rileva_il_danno:
    text: >
      Il danno è stabilito dalla Società o da un suo perito, insieme all'assicurato o a un suo incaricato, sui valori del
      certificato e nei limiti della polizza collettiva. Il perito è un laureato in scienze agrarie, un perito agrario
      o un geometra, abilitato alla professione.
  mandato_del_perito:
    text: |
      Il perito:
      - accerta la data dell'evento e, dove servono, i dati meteo e i danni simili nei dintorni;
      - controlla le dichiarazioni del certificato, in particolare il valore e il luogo dei beni;
      - separa e misura i danni dovuti a cause non assicurate;
      - stima il danno, e motiva ogni deduzione, anche per eccesso di assicurazione.
  bollettino:
    text: >
      Il perito scrive l'esito, con riserve e deduzioni, nel bollettino; la franchigia che vi indica non vincola il calcolo.
      L'assicurato che lo firma accetta la perizia. Se non firma o è assente, lo riceve per raccomandata o posta
      certificata, e da allora corre il termine per l'appello.
  richiesta_di_appello:
    text: >
      Chi non accetta la perizia chiede l'appello alla direzione della Società, per telegramma o posta certificata, e
      all'intermediario, entro {{ preavviso }} da quando riceve il bollettino. Deve indicare nome e domicilio di un perito
      con i requisiti dell'{{ article(chi_rileva_il_danno) }}. Altrimenti l'appello decade e la perizia è definitiva.
  nomina_del_secondo_perito:
    text: >
      La Società nomina il suo perito entro {{ preavviso }} da quando riceve la richiesta. Se non lo fa, l'assicurato può
      affiancare al proprio altri {{ periti }} periti, scelti dall'elenco della polizza collettiva.
    parameters: {periti: 2}
  terzo_perito:
    text: >
      Se non si accordano, i periti nominano il terzo perito, che in caso di dissenso è preso dall'elenco della polizza
      collettiva, e decidono a maggioranza. Ogni parte può esigere che egli risieda fuori dalla provincia delle
      partite e non vi liquidi danni per altre compagnie.
  incontro_dei_periti:
    parameters: {attesa: 5 working days}
  esagerazione_dolosa:
    text: L'assicurato che cerca consapevolmente di ingannare la Società sulla misura del danno può perdere l'indennizzo.
  diritto_alla_riduzione:
    set: {ultimo_giorno: ultimo_giorno_di_garanzia}
  riduzione_tardiva:
    text: La domanda va inviata per iscritto almeno {{ anticipo }} prima della fine della garanzia.
  premio_restituito:
    text: >
      Il premio della parte distrutta è restituito per i giorni che vanno dalla domanda alla fine della garanzia.
      Il periodo di tutte le garanzie si conta da quella che inizia per prima.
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

  - id: obblighi_dopo_il_sinistro
    article: Art. 8 NG
    title: Altri obblighi
    kind: duty
    text: |
      L'assicurato inoltre:
      - fa il possibile per evitare o ridurre il danno;
      - conserva, senza compenso, tracce e residui fino al verbale di perizia o, se c'è contestazione, fino alla liquidazione;
      - elenca i beni danneggiati con qualità, quantità e valore, e mostra registri, fatture e planimetrie catastali.
      Chi manca a questi obblighi o all'avviso può perdere l'indennizzo, in tutto o in parte (art. 1915 del codice civile).
    left_to: perito
    dip: duties

  - id: perizie_preventive
    title: Perizie preventive
    text: >
      La Società può far controllare in anticipo lo stato dei beni ed escludere i danni di eventi non assicurati.
      L'assicurato che firma il verbale lo accetta.
    left_to: perito

  - id: copia_del_bollettino
    article: Art. 10 NG
    title: Copia al consorzio
    text: >
      Una copia del bollettino va al consorzio entro {{ preavviso }} dalla perizia.
      Passati {{ attesa }} da quando questo la riceve, il bollettino è inviato all'assicurato.
    parameters: {preavviso: 3 non-holiday days, attesa: 3 days}
    for: sinistro
    set:
      termine_copia_bollettino: data_perizia + preavviso
    readings: computo_dei_termini

  - id: forma_dell_appello
    article: Art. 13 NG
    title: Forma dell'appello
    text: >
      I periti non sono tenuti a formalità e danno a ogni parte un esemplare del nuovo bollettino.
      L'autore della perizia contestata può assistere anche se la Società non lo ha nominato.
    left_to: periti

  - id: foro
    title: Foro competente
    text: È competente soltanto il giudice del luogo in cui ha sede il contraente.
    left_to: giudice

  - id: diritti_del_contraente
    article: Art. 18 NG
    title: Ruolo del contraente
    text: >
      Il contraente può proporre di conciliare le controversie, secondo equità o diritto, controlla che il contratto sia
      rispettato e può intervenire se manca l'accordo sul danno. Esercita i diritti del socio che lo dichiara espressamente
      (art. 1891 del codice civile). Entro il {{ giorno }} le parti si incontrano sulle pratiche rimaste aperte.
    parameters: {giorno: 2 February}
    left_to: contraente
