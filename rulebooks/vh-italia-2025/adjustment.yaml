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
      - accerta la data dell'evento, i dati meteo dove la definizione li chiede e i danni simili nei dintorni;
      - controlla le dichiarazioni del certificato, i confini e le quantità, e verifica i dati catastali anche per via telematica;
      - accerta la produzione in garanzia e la sua maturazione al momento del sinistro, e la confronta con quella potenziale;
      - verifica i campioni lasciati;
      - separa e misura i danni dovuti a cause non assicurate;
      - stima il danno, e identifica chi firma in forma digitale.
  bollettino:
    kind: limitation
    text: >
      Il perito scrive l'esito, con riserve e osservazioni, nel bollettino definitivo e lo firma. La firma dell'assicurato o
      di un suo delegato vale come accettazione della perizia. Se l'assicurato non accetta o è assente, entro {{ attesa }}
      dalla perizia il bollettino è notificato, per raccomandata con avviso di ricevimento o PEC, a lui, all'indirizzo del
      certificato, e alla sede del contraente. Dal ricevimento corre il termine per l'appello; senza appello la perizia
      diventa definitiva.
    parameters: {attesa: 3 non-holiday days}
    left_to: null
    for: sinistro
    set:
      termine_notifica_bollettino: data_perizia + attesa
    readings: computo_dei_termini
  richiesta_di_appello:
    text: >
      Chi non accetta la perizia chiede l'appello per PEC alla direzione della Società, anche tramite l'intermediario, entro
      {{ preavviso }}, esclusi sabati, domeniche e feste nazionali e compreso il giorno in cui riceve il bollettino
      definitivo. Indica nome, telefono e domicilio del proprio perito, che deve avere i titoli
      dell'{{ article("Art. 15 CG") }}. Passato il termine decade dal diritto all'appello.
    set:
      termine_appello: data_bollettino - 1 day + preavviso
    readings: giorno_del_ricevimento
  nomina_del_secondo_perito:
    text: >
      La Società conferma o cambia il suo perito, e lo comunica per PEC all'assicurato, entro {{ preavviso }}, esclusi
      sabati, domeniche e feste nazionali e compreso il giorno in cui riceve la richiesta. Se tace, resta quello della prima
      perizia.
    set:
      termine_nomina_perito: data_richiesta_appello - 1 day + preavviso
    readings: giorno_del_ricevimento
  incontro_dei_periti:
    text: >
      I periti devono incontrarsi per rivedere la perizia entro {{ attesa }}, esclusi sabati, domeniche e feste nazionali,
      dalla nomina di quello della Società.
    parameters: {attesa: 3 working days}
  terzo_perito:
    text: >
      Se non si accordano, i periti scelgono subito il terzo perito dall'elenco della polizza collettiva, per sorteggio se
      non concordano sul nome. La perizia d'appello si svolge entro {{ decisione }} dalla sua nomina, e si decide a
      maggioranza.
    parameters: {decisione: 3 days}
    left_to: null
    for: sinistro
    set:
      termine_perizia_appello: >
        if proroga_festiva then non_holiday(data_nomina_terzo + decisione)
        else data_nomina_terzo + decisione
    readings: computo_dei_termini
  altri_assicuratori:
    text: >
      Quando compila il certificato, o poi quando denuncia un danno, l'assicurato dichiara alla Società se ha assicurato o
      chiesto di assicurare lo stesso prodotto con altri, per quali rischi e in che misura. Avvisa tutti del sinistro e
      chiede a ciascuno quanto gli spetta in base al suo contratto. La Società può georeferenziare gli appezzamenti.
  ispezioni:
    kind: rule
    text: La Società può far ispezionare i prodotti assicurati, anche più volte, senza rinunciare con ciò a riserve o eccezioni.
  modifiche:
    text: Ogni modifica dell'assicurazione si prova per iscritto.
  rettifiche:
    text: >
      Un errore di conteggio si corregge se è notificato entro {{ durata }} dalla firma del certificato, oppure dalla
      redazione della perizia o di quella d'appello.
  stato_dei_luoghi:
    text: >
      Fino all'appello l'assicurato lascia il prodotto com'era alla perizia contestata. Se è maturo può raccoglierlo,
      lasciando in ogni appezzamento i campioni prescritti; altrimenti la richiesta decade. Il primo perito ha diritto di
      assistere, se la Società ne ha nominato un altro. Se prima dell'appello avviene un altro danno, l'appello non ha luogo
      e la procedura riparte dalla denuncia.
  esito_dell_appello:
    kind: limitation
    text: >
      La perizia decisa con il terzo perito vincola le parti anche senza la firma di chi dissente. Esse rinunciano a
      impugnarla, salvo che per dolo, violenza o violazione evidente del contratto, e salva la correzione degli errori di
      conteggio. Comunque finisca l'appello, ogni parte paga il proprio perito, e le spese del terzo perito si dividono in
      parti uguali.
  esagerazione_dolosa:
    text: >
      Perde l'indennizzo l'assicurato che agisce consapevolmente per ingannare la Società sulla misura del danno, se con ciò
      cerca od ottiene dall'assicurazione un guadagno indebito.
  pagamento_dell_indennizzo:
    text: >
      La Società paga l'indennizzo all'assicurato, nei tempi e alle condizioni concordati con il contraente.

clauses:
  - id: documenti_per_il_perito
    article: Art. 15 CG
    title: Documenti per il perito
    kind: forfeiture
    text: >
      A richiesta l'assicurato dà subito al perito le mappe catastali e le prove della quantità a rischio. Chi manca
      a questo obbligo o ai precedenti può perdere l'indennizzo, in tutto o in parte.
    left_to: perito

  - id: rilievi_preventivi
    title: Rilievi preventivi
    kind: limitation
    text: >
      Il perito può controllare prima, anche più volte, lo stato e la posizione della coltura e i danni, assicurati o no, e
      scriverne in un bollettino di constatazione. Lo firma e lo fa firmare all'assicurato o a un suo delegato; se mancano o
      rifiutano, lo notifica per raccomandata con avviso di ricevimento o PEC. Firmato o notificato, il bollettino vale come
      accettato ed entra nella perizia. Il danno complessivo si fissa però solo con la perizia definitiva.
    left_to: perito

  - id: consegna_del_bollettino
    title: Consegna del bollettino
    text: >
      Il bollettino firmato a mano è consegnato subito all'assicurato, e la Società ne tiene una copia. Quello firmato in
      forma digitale, cosa che un delegato non può fare, gli è inviato per PEC o, nella perizia completata dopo la raccolta,
      per posta elettronica.
    left_to: perito

  - id: perizia_dopo_la_raccolta
    article: Art. 17 CG
    title: Perizia completata dopo la raccolta
    kind: forfeiture
    text: >
      In via straordinaria, e a sua discrezione, il perito può annotare nel bollettino definitivo che si riserva un altro
      rilievo dopo la raccolta. Questo può solo confermare o aumentare il danno, e si chiude con un bollettino che prende
      il posto del primo e si firma, si notifica e si appella allo stesso modo. L'assicurato avvisa la Società, tramite il
      suo intermediario, entro {{ avviso }} dalla fine dell'ultima raccolta, e la Società lo contatta per il sopralluogo
      entro {{ contatto }} da quando riceve l'avviso. Se egli non avvisa o distrugge i residui della coltura, resta la
      prima stima.
    parameters: {avviso: 3 days, contatto: 10 days}
    for: sinistro
    defines:
      prorogato:
        takes: [termine]
        formula: if proroga_festiva then non_holiday(termine) else termine
        phrase: "{{ termine }}, con l'eventuale proroga festiva"
    set:
      termine_avviso_fine_raccolta: prorogato(max(data_fine_raccolta for danni otherwise never) + avviso)
      termine_sopralluogo: prorogato(data_avviso_fine_raccolta + contatto)

  - id: verbale_dell_appello
    title: Verbale d'appello
    text: >
      L'appello riguarda tutte le partite contestate e segue queste stesse condizioni, senza obbligo di formalità. I periti
      scrivono insieme il verbale e vi uniscono un nuovo bollettino, in un esemplare per ciascuna parte.
    left_to: periti

  - id: perizia_da_rivedere
    article: Art. 24 CG
    title: Perizia che può cambiare
    text: >
      Dopo una richiesta di appello, o un secondo rilievo a raccolta finita, l'indennizzo si calcola sull'ultimo
      bollettino.
    for: sinistro
    when: given(data_richiesta_appello) or (given(perizia_in_due_fasi) and perizia_in_due_fasi)
    finding:
      in: liquidazione
      severity: warning
      message: Risulta un appello o un secondo rilievo; va verificato che i danni indicati siano quelli dell'ultimo bollettino.

  - id: altre_assicurazioni_taciute
    article: Art. 25 CG
    title: Altre assicurazioni taciute
    kind: forfeiture
    text: Chi tace le altre assicurazioni con dolo o colpa grave non riceve alcun indennizzo.
    left_to: giudice

  - id: foro
    article: Art. 29 CG
    title: Legge e foro
    kind: limitation
    text: Il contratto segue la legge italiana. Le informazioni che lo accompagnano indicano come competente il foro di Verona.
    left_to: giudice

  - id: risoluzione_anticipata
    article: Art. 31 CG
    title: Sostituzione della coltura
    kind: forfeiture
    text: >
      Se eventi garantiti danneggiano una partita in modo e in tempo da poterla coltivare di nuovo, con la stessa o con
      un'altra coltura, l'assicurato può chiedere per PEC alla direzione della Società di chiudere la garanzia. Entro
      {{ offerta }} dal ricevimento la Società può offrire un indennizzo con un bollettino, fermi franchigia e limite, e
      l'assicurato risponde entro {{ risposta }} da quando riceve l'offerta. Se accetta, la garanzia si scioglie di comune
      accordo; altrimenti egli rinuncia alla domanda.
    parameters: {offerta: 5 non-holiday days, risposta: 2 days}
    for: sinistro
    set:
      termine_offerta: data_richiesta_risoluzione + offerta
      termine_accettazione: if proroga_festiva then non_holiday(data_offerta + risposta) else data_offerta + risposta
    readings: computo_dei_termini

  - id: cambio_di_destinazione
    article: Art. 31 CG
    title: Cambio di destinazione del prodotto
    kind: duty
    text: |
      Chi dopo un sinistro regolarmente denunciato vuole raccogliere prima, per un uso diverso, lo chiede per PEC alla direzione della Società. Questa fa stimare in anticipo il danno secondo il nuovo uso, fermo il valore assicurato, e offre un indennizzo.
      Se l'assicurato accetta, riceve il bollettino definitivo, la garanzia si scioglie di comune accordo ed egli deve eliminare tutto il prodotto assicurato. Nella perizia completata dopo la raccolta vale l'accettazione del primo bollettino.
      Se non accetta, rinuncia alla domanda: resta la destinazione del certificato e la stima vale come rilievo preventivo. Raccogliere più tardi non è un cambio di destinazione.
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
