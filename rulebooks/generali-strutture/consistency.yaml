# Facts of a claim that contradict each other, or that the settlement cannot use.
clauses:
  - id: ricostruzione_incoerente
    request_check: true
    title: Dati della ricostruzione
    text: >
      La ricostruzione non precede il sinistro, e la sua data deve concordare con quanto è dichiarato sul termine, che
      corre dall'atto di liquidazione.
    for: danno
    when:
      - given(data_ricostruzione)
      - data > data_ricostruzione or (given(ricostruito) and given(data_liquidazione) and ricostruito != ricostruito_in_tempo)
    finding:
      in: [liquidazione, scadenze]
      severity: refusal
      fact: data_ricostruzione
      message: La data della ricostruzione precede il sinistro, oppure contraddice quanto è dichiarato sul termine.

  - id: liquidazione_prima_del_sinistro
    request_check: true
    title: Data della liquidazione
    text: L'atto di liquidazione non precede il sinistro.
    for: sinistro
    when: [given(data_liquidazione), data > data_liquidazione]
    finding:
      in: [liquidazione, scadenze]
      severity: refusal
      fact: data_liquidazione
      message: L'atto di liquidazione precede il sinistro.

  - id: eta_incoerente
    request_check: true
    title: Anno di vita e date
    text: >
      L'anno di vita dichiarato per una copertura deve concordare con le sue date: è la differenza tra l'anno del
      sinistro e quello della posa, più l'anno in corso se il giorno del sinistro non precede l'anniversario.
    for: voce
    when:
      - given(anno) and given(data_posa)
      - >
        if given(data_acquisto) then anno != anno_di_vita
        else anno < year(day(data)) - year(data_posa) + (if day_of_year(day(data)) >= day_of_year(data_posa) then 1 else 0)
    finding: {in: liquidazione, severity: refusal, fact: anno, message: L'anno di vita non concorda con le date della copertura.}

  - id: rinnovo_senza_scadenza
    request_check: true
    title: Dati del rinnovo
    text: Un rinnovo indica quando è scaduta la copertura precedente.
    for: certificato
    when: [given(avversita_precedenti), not given(scadenza_precedente)]
    finding:
      in: [assunzione, liquidazione, riduzione]
      severity: refusal
      fact: scadenza_precedente
      message: Sono indicate le avversità della copertura precedente, ma non il suo ultimo giorno.

  - id: danno_oltre_il_valore
    title: Danno maggiore del valore a nuovo
    text: Un danno diretto coperto che supera il valore a nuovo di tutta la partita va verificato prima di pagare.
    for: danno
    when: [esito == coperto, danno_diretto > valore_a_nuovo]
    finding: {in: liquidazione, severity: blocking, fact: voci, message: Il danno diretto supera il valore a nuovo della partita.}

  - id: stima_non_applicata
    title: Degrado ed età non applicati
    text: >
      Il degrado di un danno coperto è quello che queste condizioni prevedono, e per le parti di un impianto antigrandine
      conta l'età dell'impianto, non la loro.
    for: voce
    when:
      - given(degrado_stimato) or (given(anno) and componente in parti_dell_impianto)
      - esito == coperto and not given(esclusione)
      - >
        (given(degrado_stimato) and degrado_stimato != degrado)
        or (given(anno) and componente in parti_dell_impianto and anno != partita.anno)
    finding:
      in: liquidazione
      severity: warning
      message: Il degrado o l'anno di vita indicato per la voce non è stato applicato, perché le condizioni ne prevedono un altro.

  - id: altri_assicuratori_non_conteggiati
    request_check: true
    article: Art. 17 NG
    title: Indennizzo degli altri assicuratori
    text: >
      Per ripartire il danno coperto di una partita che ha una somma assicurata presso altri assicuratori, occorre sapere
      quanto essi devono.
    for: danno
    when:
      - given(somma_altri_assicuratori) and not given(indennizzo_altri_assicuratori)
      - somma_altri_assicuratori > 0 and esito == coperto
    finding:
      in: liquidazione
      severity: blocking
      message: La partita è assicurata anche con altri, ma non è indicato quanto essi devono; l'importo non è ripartito.
