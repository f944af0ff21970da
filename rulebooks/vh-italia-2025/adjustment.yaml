# Adjustment, appeal, early termination and disputes, with their deadlines.
facts:
  sinistro:
    perizia_in_due_fasi: {type: boolean, label: Perizia da completare dopo la raccolta}
    data_avviso_fine_raccolta: {type: date, label: Data di ricevimento dell'avviso di fine raccolta}
    data_nomina_terzo: {type: date, label: Data di nomina del terzo perito}
    data_offerta: {type: date, label: Data di ricevimento dell'offerta}

values:
  sinistro:
    termine_notifica_bollettino: {type: date, label: Termine per notificare il bollettino non firmato}
    termine_avviso_fine_raccolta: {type: date, label: Termine per comunicare la fine della raccolta}
    termine_sopralluogo: {type: date, label: Termine per fissare il sopralluogo dopo la raccolta}
    termine_perizia_appello: {type: date, label: Termine per la perizia con il terzo perito}
    termine_accettazione: {type: date, label: Termine per accettare l'offerta}

readings:
  giorno_del_ricevimento:
    title: Primo giorno del termine d'appello
    text: L'art. 21 CG conta anche il giorno del ricevimento; l'art. 17 CG, che dà lo stesso termine, non lo dice.
    options:
      compreso: vale l'art. 21 CG, e il giorno del ricevimento è il primo, se è lavorativo.
    chosen: compreso

amends:
  mandato_del_perito:
    text: |
      Il perito:
      - accerta la data dell'evento e, dove servono, i dati meteo e i danni simili nei dintorni;
      - controlla le dichiarazioni del certificato, i confini e i dati catastali;
      - accerta la produzione in garanzia, la sua congruità e la sua maturazione;
      - verifica i campioni lasciati;
      - separa e misura i danni dovuti a cause non assicurate;
      - stima il danno, e identifica chi firma in forma digitale.
  bollettino:
    text: >
      Il perito scrive l'esito, con riserve e osservazioni, nel bollettino. L'assicurato che lo firma accetta la perizia.
      Se non firma o è assente, il bollettino è notificato a lui e al contraente, per raccomandata o PEC, entro
      {{ attesa }}; dal ricevimento corre il termine per l'appello.
    parameters: {attesa: 3 non-holiday days}
    left_to: null
    for: sinistro
    set:
      termine_notifica_bollettino: data_perizia + attesa
    readings: computo_dei_termini
  richiesta_di_appello:
    text: >
      Chi non accetta la perizia chiede l'appello per PEC alla direzione della Società entro {{ preavviso }}, compreso
      quello in cui riceve il bollettino, e indica il proprio perito. Passato il termine la perizia è definitiva.
    set:
      termine_appello: data_bollettino - 1 day + preavviso
    readings: giorno_del_ricevimento
  nomina_del_secondo_perito:
    text: >
      La Società conferma o cambia il suo perito entro {{ preavviso }}, compreso quello in cui riceve la richiesta.
      Se tace, resta quello della prima perizia.
    set:
      termine_nomina_perito: data_richiesta_appello - 1 day + preavviso
    readings: giorno_del_ricevimento
  incontro_dei_periti:
    text: I periti si incontrano entro {{ attesa }} dalla nomina di quello della Società.
    parameters: {attesa: 3 working days}
  terzo_perito:
    text: >
      Se non si accordano, i periti scelgono subito il terzo perito dall'elenco della polizza collettiva, se occorre per
      sorteggio, e decidono a maggioranza entro {{ decisione }} dalla sua nomina.
    parameters: {decisione: 3 days}
    left_to: null
    for: sinistro
    set:
      termine_perizia_appello: data_nomina_terzo + decisione
    readings: computo_dei_termini
  altri_assicuratori:
    text: >
      Chi ha assicurato lo stesso prodotto anche con altri deve dichiararlo, avvisare tutti del sinistro e chiedere a
      ciascuno quanto gli spetta in base al suo contratto. La Società può georeferenziare gli appezzamenti.
  ispezioni:
    text: La Società può far ispezionare i prodotti assicurati, anche più volte, senza rinunciare con ciò a riserve o eccezioni.
  modifiche:
    text: Ogni modifica dell'assicurazione si prova per iscritto.
  rettifiche:
    text: >
      Un errore di conteggio si corregge se è notificato entro {{ durata }} dalla firma del certificato, oppure dalla
      redazione della perizia o di quella d'appello.

clauses:
  - id: documenti_per_il_perito
    article: Art. 15 CG
    title: Documenti per il perito
    kind: duty
    text: >
      A richiesta l'assicurato dà subito al perito le mappe catastali e le prove della quantità a rischio. Chi manca
      a questo obbligo o ai precedenti può perdere l'indennizzo, in tutto o in parte.
    left_to: perito

  - id: rilievi_preventivi
    title: Rilievi preventivi
    text: >
      Il perito può controllare prima, anche più volte, lo stato e la posizione della coltura e i danni, assicurati o no.
      Il bollettino di constatazione, firmato o notificato, vale come accettato ed entra nella perizia.
      Il danno complessivo si fissa però solo con la perizia definitiva.
    left_to: perito

  - id: perizia_dopo_la_raccolta
    article: Art. 17 CG
    title: Perizia completata dopo la raccolta
    kind: duty
    text: >
      Nel bollettino definitivo il perito può riservarsi un altro rilievo dopo la raccolta, che può solo confermare o
      aumentare il danno e ha un proprio bollettino appellabile. L'assicurato avvisa entro {{ avviso }} dall'ultima
      raccolta, e la Società lo contatta entro {{ contatto }} dall'avviso. Se egli non avvisa o distrugge i residui
      della coltura, resta la prima stima.
    parameters: {avviso: 3 days, contatto: 10 days}
    for: sinistro
    set:
      termine_avviso_fine_raccolta: max(data_fine_raccolta for danni otherwise never) + avviso
      termine_sopralluogo: data_avviso_fine_raccolta + contatto

  - id: altre_assicurazioni_taciute
    article: Art. 25 CG
    title: Altre assicurazioni taciute
    kind: forfeiture
    text: Chi tace le altre assicurazioni con dolo o colpa grave non riceve alcun indennizzo.
    left_to: giudice

  - id: foro
    article: Art. 29 CG
    title: Legge e foro
    text: Il contratto segue la legge italiana. Le informazioni che lo accompagnano indicano come competente il foro di Verona.
    left_to: giudice

  - id: risoluzione_anticipata
    article: Art. 31 CG
    title: Sostituzione della coltura
    text: >
      Se dopo il danno c'è ancora tempo per sostituire la coltura, l'assicurato può chiedere per PEC di chiudere la
      garanzia. Entro {{ offerta }} la Società può offrire un indennizzo, fermi franchigia e limite, e l'assicurato
      risponde entro {{ risposta }}. Se accetta, la garanzia finisce; altrimenti la domanda decade.
    parameters: {offerta: 5 non-holiday days, risposta: 2 days}
    for: sinistro
    set:
      termine_offerta: data_richiesta_risoluzione + offerta
      termine_accettazione: data_offerta + risposta
    readings: computo_dei_termini

  - id: cambio_di_destinazione
    article: Art. 31 CG
    title: Cambio di destinazione del prodotto
    text: >
      Chi dopo un sinistro vuole raccogliere prima, per un uso diverso, chiede per PEC una perizia anticipata. Se accetta
      l'indennizzo offerto, la garanzia finisce ed egli elimina tutto il prodotto assicurato; altrimenti resta la destinazione
      del certificato e la perizia vale come rilievo preventivo. Raccogliere più tardi non è un cambio di destinazione.
    left_to: parti

  - id: reclami
    article: Informazioni
    title: Reclami e controversie
    text: >
      La Società risponde ai reclami entro {{ attesa }}. Chi non riceve risposta, o non ne è soddisfatto, può scrivere
      all'IVASS. Prima di agire in giudizio si deve tentare la mediazione, con un avvocato.
    parameters: {attesa: 45 days}
    left_to: parti

questions:
  scadenze:
    result:
      termine_variazioni: {value: termine_variazioni, when: given(annualita) and annualita > 1, if_known: true}
      sinistri:
        result:
          termine_trasformazione: {when: avversita in grandine_e_vento}
          campione_minimo: campione_minimo
          campioni:
            list: danni
            label: Campioni dopo la grandine
            when: avversita == grandine and any(given(numero_filari) for danni)
            where: given(numero_filari)
            if_known: true
            result:
              partita: partita.id
              filari: {value: filari_campione, when: prodotto in uva}
              piante: {value: piante_campione, when: prodotto in prodotti_con_piante_campione and given(numero_piante)}
          termine_notifica_bollettino: {value: termine_notifica_bollettino, when: given(data_perizia)}
          termine_rettifica: {when: given(data_perizia)}
          termine_avviso_fine_raccolta:
            {value: termine_avviso_fine_raccolta, when: given(perizia_in_due_fasi) and perizia_in_due_fasi}
          termine_sopralluogo: {value: termine_sopralluogo, when: given(data_avviso_fine_raccolta)}
          termine_perizia_appello: {value: termine_perizia_appello, when: given(data_nomina_terzo)}
          termine_recesso: {value: termine_recesso, when: given(data_richiesta_appello)}
          termine_accettazione: {value: termine_accettazione, when: given(data_offerta)}
