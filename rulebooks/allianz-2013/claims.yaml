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
      giorni_di_calendario: per la grandine tra la firma e la fine della carenza si contano tutti i giorni; i termini in ore restano fermi.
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
      L'assicurato presenta la denuncia all'agenzia, firmata e sul modulo apposito, entro {{ preavviso }}; il sabato
      non conta. Dice se vuole la perizia o se, non aspettandosi un indennizzo, segnala l'evento solo per memoria.
      Per alcuni ortaggi e per le piante in vaso le condizioni speciali danno un termine più breve, in ore.
    parameters: {preavviso: 3 working days}
  chi_rileva_il_danno:
    text: >
      Dopo la denuncia la Società, ferme le sue riserve, dispone la perizia e può ispezionare più volte il prodotto.
      Sceglie i periti tra laureati in agraria, geometri, periti agrari o titoli equivalenti, abilitati alla professione.
      Se sono d'accordo, le parti possono rilevare il danno da sole.
  mandato_del_perito:
    text: Oltre al danno, il perito accerta la data dell'evento, la regolarità dei campioni e quanto il prodotto è maturo.
  bollettino:
    text: >
      Il perito scrive l'esito, con riserve ed eccezioni, nel bollettino. L'assicurato che lo firma accetta la perizia;
      se non firma o è assente lo riceve a domicilio per raccomandata, e da allora corre il termine per l'appello.
  richiesta_di_appello:
    text: >
      La parte che non accetta la perizia chiede l'appello per telegramma entro {{ preavviso }} da quando riceve il
      bollettino, con nome e domicilio del proprio perito; l'assicurato scrive alla Direzione, Ramo Grandine.
      Se chi appella o il suo perito mancano ai termini o alle forme, la perizia diventa definitiva.
  nomina_del_secondo_perito:
    text: >
      L'altra parte nomina allo stesso modo il suo perito entro {{ preavviso }} da quando riceve la richiesta. Altrimenti
      chi appella può farlo nominare dal presidente del tribunale del luogo in cui sta la maggior parte delle partite.
      Ogni perito deve avere i titoli dell'{{ article(chi_rileva_il_danno) }}.
  terzo_perito:
    text: >
      Se non si accordano, i periti scelgono il terzo perito, o lo nomina il presidente del tribunale, e decidono a
      maggioranza. Ogni parte può esigere che egli risieda fuori dal territorio di quel tribunale.
  stato_dei_luoghi:
    text: >
      Fino all'appello l'assicurato lascia la partita com'era alla perizia; se il prodotto è maturo può raccoglierlo,
      lasciando i campioni. Altrimenti l'appello decade. Il primo perito può assistere, se la Società non lo ha
      nominato. Se nel frattempo avviene un altro danno l'appello non si tiene e la perizia si rifà.
  esito_dell_appello:
    text: >
      L'appello riguarda tutte le partite contestate e segue queste condizioni. La relazione, senza formalità, vincola
      le parti anche se il perito in disaccordo non firma; si impugna solo per dolo o palese violazione del contratto,
      e se ne correggono gli errori di conteggio. Ogni parte paga il proprio perito; le spese del terzo perito
      si dividono in parti uguali.
  pagamento_dell_indennizzo:
    text: La Società paga l'indennizzo trascorsi {{ attesa }} dalla data del bollettino.
    parameters: {attesa: 30 days}
    left_to: null
    for: sinistro
    set: {termine_pagamento: data_perizia + attesa, attesa_del_pagamento: attesa}
  ispezioni:
    kind: rule
    text: La Società può far ispezionare più volte i prodotti assicurati, senza rinunciare con ciò a riserve o eccezioni.
  esagerazione_dolosa:
    text: La garanzia non opera se qualcuno, per un guadagno indebito, cerca consapevolmente di ingannare la Società sul danno.
  rettifiche:
    text: >
      Un errore di conteggio si corregge se è notificato entro {{ durata }} dal documento che lo contiene: polizza,
      bollettino o relazione d'appello.
  comunicazioni:
    text: >
      Avvisi e comunicazioni vanno al Settore Grandine di Allianz S.p.A., in corso Italia {{ civico }} a Milano,
      nelle forme che queste condizioni indicano.
    parameters: {civico: 23}

clauses:
  - id: denuncia_dell_anterischio
    title: Denuncia dell'anterischio
    kind: duty
    text: La grandine caduta tra la firma e la decorrenza va denunciata entro {{ preavviso }}.
    parameters: {preavviso: 3 days}
    for: sinistro
    when:
      - avversita in avversita_assicurabili
      - if given(data_notifica) then data >= data_notifica and data < decorrenza else prima_della_decorrenza
    set:
      termine_denuncia: giorno_utile + preavviso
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
      Se il prodotto è maturo e la perizia del danno denunciato tarda, l'assicurato può raccogliere avvisando per
      telegramma la Direzione, Ramo Grandine. Su ogni partita lascia intatta una striscia che la attraversi passando per il
      centro e ne sia almeno il {{ quota }}, salvo condizioni speciali o appendici.
    parameters: {quota: 3%}
    left_to: perito
    dip: duties

  - id: perizia_dell_assicurato
    article: Art. 11 CG
    title: Perizia a cura dell'assicurato
    text: >
      Se la Società non fa rilevare il danno entro {{ attesa }} dal telegramma, l'assicurato può incaricare un perito
      abilitato, a spese della Società. Ne invia la perizia alla Direzione, per raccomandata, entro {{ invio }}.
    parameters: {attesa: 5 days, invio: 3 days}
    for: sinistro
    set:
      termine_rilevazione: data_avviso_raccolta + attesa
      termine_invio_perizia: data_perizia_di_parte + invio

  - id: sostituzione_della_coltura
    article: Art. 13 CG
    title: Offerta della Società
    text: >
      Se dopo la grandine la coltura si può ancora sostituire, l'assicurato può chiederlo per telegramma alla Direzione.
      Entro {{ attesa }} dal ricevimento la Società offre una somma con il bollettino. Chi la rifiuta rinuncia alla
      richiesta; chi la accetta può assicurare la nuova coltura solo con un'altra polizza.
    parameters: {attesa: 5 days}
    for: sinistro
    set:
      termine_offerta: data_richiesta_risoluzione + attesa
    dip: cancellation

  - id: pagamento_dopo_la_cambiale
    title: Premio pagato con cambiale
    kind: limitation
    text: Se il premio è stato differito, l'indennizzo non è pagato prima che scada la cambiale.
    for: sinistro
    when: given(scadenza_cambiale)
    set:
      termine_pagamento: max(data_perizia + attesa_del_pagamento, scadenza_cambiale)
    overrides: pagamento_dell_indennizzo

  - id: foro
    article: Art. 22 CG
    title: Foro competente
    text: Il convenuto sceglie tra il giudice della propria residenza o sede e quello del luogo dell'agenzia che ha la polizza.
    left_to: giudice

  - id: scelta_della_legge
    article: Nota 7
    title: Scelta della legge
    text: >
      Si applica la legge italiana. Prima di concludere il contratto le parti possono sceglierne un'altra, ferme le
      norme imperative italiane.
    left_to: parti

  - id: reclami
    article: Nota 10
    title: Reclami
    text: >
      Chi non è soddisfatto della risposta a un reclamo, o non la riceve entro {{ attesa }}, può scrivere all'IVASS
      allegando reclamo e risposta, e può sempre rivolgersi al giudice. Per le liti tra Stati dello Spazio economico
      europeo c'è la procedura FIN-NET.
    parameters: {attesa: 45 days}
    left_to: assicurato
