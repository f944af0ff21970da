# Adjustment, appeal and the parties' other dealings. Most of it is left to people.
format: 1
id: base-perizia
title: Perizia, appello e rapporti tra le parti
version: "1"
abstract: true
extends: base-italia

glossary:
  Giorni lavorativi: Tutti i giorni tranne i sabati, le domeniche e le feste nazionali.

facts:
  sinistro:
    data_perizia:
      type: date
      label: Data della perizia
      description: Quella scritta sul bollettino.
      default: data_bollettino
      assumption: Manca la data della perizia, quindi si assume quella in cui è stato ricevuto il bollettino.
    data_bollettino: {type: date, label: Data di ricevimento del bollettino}
    data_richiesta_appello: {type: date, label: Data di ricevimento della richiesta d'appello}
    data_nomina_perito: {type: date, label: Data di nomina del secondo perito}

values:
  sinistro:
    termine_appello: {type: date, label: Termine per l'appello, usual: [6 hours, 15 days]}
    termine_nomina_perito: {type: date, label: Termine per la nomina del secondo perito, usual: [6 hours, 15 days]}
    termine_rettifica: {type: date, label: Termine per rettificare il bollettino, usual: [6 months, 5 years]}
    termine_incontro_periti: {type: date, label: Termine per l'incontro dei periti, usual: [6 hours, 15 days]}

clauses:
  - id: ispezioni
    title: Ispezioni
    kind: duty
    text: >
      La Società può visitare in ogni momento quanto è assicurato, senza rinunciare con ciò a riserve o eccezioni.
      L'assicurato le fornisce le informazioni e le mappe necessarie.
    left_to: Società

  - id: chi_rileva_il_danno
    title: Chi rileva il danno
    text: >
      Il danno è stabilito dalla Società o da un suo perito, insieme all'assicurato o a un suo incaricato.
      Il perito è abilitato alla professione ed è laureato in agraria, perito agrario o geometra, o ha un titolo equivalente.
    left_to: perito

  - id: mandato_del_perito
    title: Mandato del perito
    text: |
      Il perito:
      - accerta la data dell'evento e, dove servono, i dati meteo e i danni simili nei dintorni;
      - controlla che le dichiarazioni del certificato siano esatte;
      - separa e misura i danni dovuti a cause non assicurate;
      - stima il danno.
    left_to: perito

  - id: bollettino
    title: Bollettino di campagna
    text: >
      Il perito scrive l'esito, con riserve e deduzioni, nel bollettino. L'assicurato che lo firma accetta la perizia;
      se non firma o è assente, il bollettino gli viene spedito e dal ricevimento corre il termine per l'appello.
    left_to: perito

  - id: richiesta_di_appello
    title: Richiesta d'appello
    kind: forfeiture
    text: >
      Chi non accetta la perizia chiede l'appello entro {{ preavviso }} da quando riceve il bollettino, e indica
      il proprio perito. Passato il termine la perizia è definitiva.
    parameters: {preavviso: 3 working days}
    for: sinistro
    set:
      termine_appello: if proroga_festiva then non_holiday(data_bollettino + preavviso) else data_bollettino + preavviso
    readings: computo_dei_termini

  - id: nomina_del_secondo_perito
    title: Nomina del secondo perito
    text: L'altra parte nomina il suo perito entro {{ preavviso }} da quando riceve la richiesta.
    parameters: {preavviso: 3 working days}
    for: sinistro
    set:
      termine_nomina_perito: if proroga_festiva then non_holiday(data_richiesta_appello + preavviso) else data_richiesta_appello + preavviso
    readings: computo_dei_termini

  - id: incontro_dei_periti
    title: Incontro dei periti
    text: I periti si incontrano per rivedere la perizia entro {{ attesa }} dall'ultima nomina.
    parameters: {attesa: 3 days}
    for: sinistro
    set:
      termine_incontro_periti: if proroga_festiva then non_holiday(data_nomina_perito + attesa) else data_nomina_perito + attesa
    readings: computo_dei_termini

  - id: terzo_perito
    title: Terzo perito
    text: >
      Se non si accordano, i periti scelgono il terzo perito dall'elenco della polizza collettiva, se occorre per
      sorteggio, e decidono a maggioranza. Ogni parte può esigere che egli risieda fuori dalla provincia delle partite.
    left_to: periti

  - id: stato_dei_luoghi
    title: Obblighi durante l'appello
    kind: forfeiture
    text: >
      Fino all'appello l'assicurato lascia la partita com'era alla prima perizia, altrimenti l'appello decade.
      Se nel frattempo avviene un altro danno, la procedura riparte dalla denuncia.
    left_to: periti

  - id: esito_dell_appello
    title: Esito e spese dell'appello
    kind: limitation
    text: >
      L'appello segue queste stesse condizioni. Il verbale vincola le parti anche senza la firma del perito in
      disaccordo, e si impugna solo per dolo, violenza, violazione del contratto o errore di conteggio.
      Ogni parte paga il proprio perito; le spese del terzo perito si dividono in parti uguali.
    left_to: periti

  - id: esagerazione_dolosa
    title: Esagerazione dolosa del danno
    kind: forfeiture
    text: L'assicurato che cerca consapevolmente di ingannare la Società sulla misura del danno perde l'indennizzo.
    left_to: giudice
    dip: limits

  - id: rettifiche
    title: Errori di conteggio
    kind: forfeiture
    text: Un errore di conteggio si corregge se è segnalato per iscritto entro {{ durata }} dal documento che lo contiene.
    parameters: {durata: 1 year}
    for: sinistro
    set:
      termine_rettifica: if proroga_festiva then non_holiday(data_perizia + durata) else data_perizia + durata

  - id: modifiche
    title: Modifiche
    text: Di ogni modifica dell'assicurazione occorre la prova scritta.
    left_to: parti

  - id: comunicazioni
    title: Comunicazioni
    text: Le parti comunicano tra loro per iscritto.
    left_to: parti

  - id: rinvio_alla_legge
    title: Legge applicabile
    text: Ciò che queste condizioni non regolano è regolato dalla legge italiana.
    left_to: giudice

  - id: pagamento_dell_indennizzo
    title: Pagamento dell'indennizzo
    text: La Società paga l'indennizzo all'assicurato, nei tempi e nei modi concordati con il contraente.
    left_to: parti

questions:
  scadenze:
    result:
      sinistri:
        result:
          termine_appello: {value: termine_appello, when: given(data_bollettino)}
          termine_nomina_perito: {value: termine_nomina_perito, when: given(data_richiesta_appello)}
          termine_rettifica: {value: termine_rettifica, when: given(data_perizia) or given(data_bollettino)}
          termine_incontro_periti: {value: termine_incontro_periti, when: given(data_nomina_perito)}
