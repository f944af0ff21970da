# General conditions: notice of loss, adjustment, appeal and payment.
facts:
  sinistro:
    prima_della_decorrenza:
      type: boolean
      label: Evento tra la firma e la decorrenza
      description: Conta solo per il termine della denuncia, e solo se manca la data di firma.
      default: false
      assumption: Manca la data di firma, quindi si assume che la grandine sia caduta dopo la decorrenza.

values:
  sinistro:
    attesa_del_pagamento: {type: duration, unit: days, label: Attesa dopo il bollettino, detail: true}
    termine_pagamento: {type: date, label: Giorno in cui l'indennizzo va pagato}

readings:
  denuncia_dell_anterischio:
    title: Denuncia prima della decorrenza
    text: L'art. 6 delle condizioni generali, a differenza dell'art. 8, non esclude dal conto il sabato e i festivi.
    options:
      giorni_di_calendario: per la grandine tra la firma e la fine della carenza, o il pagamento del premio se viene dopo, si contano tutti i giorni; i termini in ore restano fermi.
    chosen: giorni_di_calendario
  termini_in_ore:
    title: Termini in ore
    text: Le condizioni speciali non dicono se le ore si fermino nei festivi o quando l'assicurato ignora l'evento.
    options:
      ore_continue: corrono senza interruzione dall'ora della grandinata.
    chosen: ore_continue

amends:
  denuncia:
    text: >
      L'assicurato presenta la denuncia all'agenzia, firmata e sul modulo apposito, entro {{ preavviso }}, cioè senza
      contare sabati e festivi. Dice se vuole la perizia o se, non aspettandosi un indennizzo, segnala l'evento solo per
      memoria. Per alcuni ortaggi e per le piante in vaso le condizioni speciali danno un termine più breve, in ore.
    parameters: {preavviso: 3 working days}
  chi_rileva_il_danno:
    text: >
      Dopo la denuncia la Società, ferme le sue riserve ed eccezioni, dispone la perizia e può far ispezionare più volte
      il prodotto colpito. Sceglie uno o più periti tra laureati in agraria, geometri, periti agrari o titoli
      equivalenti, abilitati alla professione. Se sono d'accordo, le parti possono rilevare il danno da sole.
  mandato_del_perito:
    text: Oltre al danno, il perito accerta la data dell'evento, la regolarità dei campioni e quanto il prodotto è maturo.
  bollettino:
    kind: limitation
    text: >
      Il perito scrive l'esito, con riserve ed eccezioni, nel bollettino, che va presentato all'assicurato per la firma.
      Chi firma accetta la perizia. A chi non accetta o è assente il bollettino è spedito al domicilio scritto in
      polizza, con raccomandata e avviso di ricevimento; l'invio serve soltanto a far correre il termine per l'appello.
  richiesta_di_appello:
    text: >
      La parte che non accetta la perizia chiede l'appello con un telegramma all'altra, entro {{ preavviso }} (sabati e
      festivi non contano) da quando il bollettino le è consegnato o recapitato, e indica nome e domicilio del proprio
      perito. L'assicurato telegrafa direttamente alla Direzione della Società, Ramo Grandine. Se chi appella o il suo
      perito non rispetta un termine o una forma di questo articolo, l'appello decade e la perizia non si può più
      contestare.
  nomina_del_secondo_perito:
    text: >
      L'altra parte nomina allo stesso modo il suo perito entro {{ preavviso }} (sabati e festivi non contano) da quando
      riceve la richiesta. Altrimenti chi appella può farlo nominare dal presidente del tribunale del luogo in cui
      stanno tutte le partite danneggiate, o la maggior parte. I periti scelti dalle parti o dal tribunale devono avere
      i titoli dell'{{ article(chi_rileva_il_danno) }}.
  incontro_dei_periti:
    text: Entro {{ attesa }} dalla nomina del secondo, i periti si incontrano per rivedere la perizia.
  terzo_perito:
    text: >
      Se non si accordano, i periti scelgono il terzo perito; se non si accordano nemmeno su di lui, lo nomina il
      presidente dello stesso tribunale, su richiesta di una parte. Si decide a maggioranza. Ogni parte può esigere che
      il terzo risieda fuori dal territorio di quel tribunale.
  stato_dei_luoghi:
    text: >
      Chiesto l'appello, l'assicurato lascia le partite contestate com'erano alla perizia; se il prodotto è maturo può
      raccoglierlo, lasciando su ognuna i campioni dell'{{ article(campioni) }} o delle condizioni speciali. Altrimenti
      l'appello decade. Il primo perito può assistere, se la Società non lo ha nominato come proprio. Se nel frattempo
      avviene un altro danno l'appello non si tiene e si ricomincia dalla perizia
      dell'{{ article(chi_rileva_il_danno) }}.
  esito_dell_appello:
    text: >
      L'appello riguarda tutte le partite contestate e segue queste condizioni. La relazione, che i periti scrivono
      insieme e senza formalità, vincola le parti anche se quello in disaccordo non firma. Le parti rinunciano a
      impugnarla, tranne che per dolo o palese violazione del contratto; se ne possono correggere gli errori materiali
      di conteggio. Comunque finisca, ogni parte paga il proprio perito, e le spese del terzo perito si dividono in
      parti uguali.
  pagamento_dell_indennizzo:
    text: La Società paga l'indennizzo trascorsi {{ attesa }} dalla data del bollettino.
    parameters: {attesa: 30 days}
    left_to: null
    for: sinistro
    set:
      termine_pagamento: if proroga_festiva then non_holiday(data_perizia + attesa) else data_perizia + attesa
      attesa_del_pagamento: attesa
  ispezioni:
    kind: rule
    text: La Società può far ispezionare più volte i prodotti assicurati, senza rinunciare con ciò a riserve o eccezioni.
  esagerazione_dolosa:
    text: >
      La garanzia non opera di fronte a un atto compiuto consapevolmente per ingannare la Società sulla stima del danno,
      se ha lo scopo o l'effetto di trarre dall'assicurazione un guadagno indebito.
  rettifiche:
    text: >
      Un errore di conteggio si corregge se è notificato entro {{ durata }} dalla stipula della polizza, dalla data
      del bollettino o da quando i periti d'appello hanno scritto la relazione.
  prescrizione:
    kind: limitation
    text: >
      Ogni diritto che nasce dal contratto si prescrive in {{ durata }} dal fatto su cui si fonda (art. 2952 del codice
      civile); per l'indennizzo, dal sinistro.
  comunicazioni:
    text: >
      Avvisi e comunicazioni alla Società vanno al Settore Grandine di Allianz S.p.A., in corso Italia {{ civico }} a
      Milano, nelle forme che queste condizioni indicano.
    parameters: {civico: 23}

clauses:
  - id: denuncia_dell_anterischio
    title: Denuncia dell'anterischio
    kind: duty
    text: >
      La grandine caduta tra la firma e la decorrenza va denunciata alla Società entro {{ preavviso }} dall'evento
      oppure, se l'assicurato prova di non averne potuto sapere prima, dal giorno in cui lo ha saputo.
    parameters: {preavviso: 3 days}
    for: sinistro
    when:
      - avversita in avversita_assicurabili
      - if given(data_notifica) then data >= data_notifica else prima_della_decorrenza
      - not given(data_notifica) or data < decorrenza or (given(data_pagamento_premio) and data <= data_pagamento_premio)
    set:
      termine_denuncia: if proroga_festiva then non_holiday(giorno_utile + preavviso) else giorno_utile + preavviso
    overrides: denuncia
    readings: denuncia_dell_anterischio

  - id: trasformazione
    title: Dalla memoria alla perizia
    kind: forfeiture
    text: Chi ha denunciato per memoria può chiedere la perizia fino a {{ anticipo }} prima che il prodotto maturi.
    parameters: {anticipo: 20 days}
    for: sinistro
    set:
      termine_trasformazione: min(required(data_maturazione) for danni otherwise never) - anticipo

  - id: obblighi_dopo_il_sinistro
    article: Art. 9 CG
    title: Cura della coltura
    kind: duty
    text: >
      Dopo il danno l'assicurato continua a curare la coltura come la buona agricoltura richiede, e non raccoglie prima
      della perizia definitiva, salvo l'{{ article(campioni) }}.
    left_to: perito
    dip: duties

  - id: campioni
    article: Art. 11 CG
    title: Campioni
    kind: duty
    text: >
      Se il prodotto è maturo e il danno, denunciato regolarmente, non ha ancora la perizia definitiva, l'assicurato può
      iniziare o proseguire la raccolta, ma deve avvisare per telegramma la Direzione della Società, Ramo Grandine. Su
      ogni partita denunciata lascia come campione una striscia che vada da confine a confine passando per il centro,
      salvo condizioni speciali o appendici. I campioni restano com'erano al momento del sinistro e sono almeno il
      {{ quota }} della partita.
    parameters: {quota: 3%}
    left_to: perito
    dip: duties

  - id: perizia_dell_assicurato
    article: Art. 11 CG
    title: Perizia a cura dell'assicurato
    kind: duty
    text: >
      Se la Società non fa rilevare il danno entro {{ attesa }} dal telegramma di avviso della raccolta, l'assicurato ha
      diritto di farlo stimare da un perito con i titoli dell'{{ article(chi_rileva_il_danno) }}, secondo
      l'{{ article("Art. 12 CG") }}. Entro {{ invio }} dalla perizia ne invia copia per raccomandata alla Direzione della
      Società, Ramo Grandine. La Società gli rimborsa le spese di perizia.
    parameters: {attesa: 5 days, invio: 3 days}
    for: sinistro
    set:
      termine_rilevazione: if proroga_festiva then non_holiday(data_avviso_raccolta + attesa) else data_avviso_raccolta + attesa
      termine_invio_perizia: if proroga_festiva then non_holiday(data_perizia_di_parte + invio) else data_perizia_di_parte + invio

  - id: sostituzione_della_coltura
    article: Art. 13 CG
    title: Offerta della Società
    kind: limitation
    text: >
      Se la grandine colpisce in modo e in tempo tali che la coltura si possa sostituire con un'altra, l'assicurato può
      chiederlo per telegramma alla Direzione della Società, Ramo Grandine. Entro {{ attesa }} dal ricevimento la
      Società, anche tramite incaricati, offre con il bollettino una somma come indennizzo. Chi non la accetta rinuncia
      alla richiesta; chi la accetta può assicurare la nuova coltura solo con un'altra polizza.
    parameters: {attesa: 5 days}
    for: sinistro
    set:
      termine_offerta: if proroga_festiva then non_holiday(data_richiesta_risoluzione + attesa) else data_richiesta_risoluzione + attesa
    dip: cancellation

  - id: pagamento_dopo_la_cambiale
    title: Premio pagato con cambiale
    kind: limitation
    text: >
      Se il premio è stato differito, l'indennizzo non è pagato prima che scada la cambiale, né prima che passi l'attesa
      dopo il bollettino.
    for: sinistro
    when: given(scadenza_cambiale) or (given(mezzo_di_pagamento) and mezzo_di_pagamento == cambiale)
    set:
      termine_pagamento: >
        max(if proroga_festiva then non_holiday(data_perizia + attesa_del_pagamento) else data_perizia + attesa_del_pagamento,
            scadenza_cambiale)
    overrides: pagamento_dell_indennizzo

  - id: foro
    article: Art. 22 CG
    title: Foro competente
    kind: limitation
    text: Il convenuto sceglie tra il giudice della propria residenza o sede e quello del luogo dell'agenzia che ha la polizza.
    left_to: giudice

  - id: fascicolo_informativo
    article: Nota 1
    title: Fascicolo informativo
    text: >
      Prima di firmare la polizza, o la proposta dove è prevista, il contraente ha diritto di ricevere nota informativa,
      glossario e condizioni, e deve prendere visione di queste ultime. La polizza può adattarle alle coperture concordate con
      l'intermediario. Gli aggiornamenti non dovuti a nuove norme si trovano sul sito della Società.
    left_to: parti

  - id: scelta_della_legge
    article: Nota 7
    title: Scelta della legge
    text: >
      Si applica la legge italiana, che è quella proposta dalla Società. Prima di concludere il contratto le parti
      possono sceglierne un'altra, ferme le norme imperative italiane.
    left_to: parti

  - id: reclami
    article: Nota 10
    title: Reclami
    text: >
      Il contraente o l'assicurato che non è soddisfatto della risposta a un reclamo, o non la riceve entro
      {{ attesa }}, può scrivere all'IVASS allegando reclamo e risposta, e può sempre rivolgersi al giudice. Se è
      domiciliato in uno Stato dello Spazio economico europeo diverso da quello dell'impresa, può chiedere la procedura
      FIN-NET all'organismo dello Stato in cui l'impresa ha sede; chi è domiciliato in Italia può rivolgersi all'IVASS,
      che inoltra il reclamo e gliene dà notizia.
    parameters: {attesa: 45 days}
    left_to: assicurato
