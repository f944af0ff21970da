# When cover runs, and whether a loss falls inside it. Each contract sets `carenza` and `termine`.
readings:
  estremi_della_garanzia:
    title: Primo e ultimo istante di garanzia
    text: I contratti non dicono se l'ora di inizio e quella di fine siano comprese.
    options:
      inizio_compreso: l'ora di inizio è compresa e quella di fine no; una fine indicata con il solo giorno comprende tutto quel giorno.
    chosen: inizio_compreso

clauses:
  - id: fine_della_carenza
    title: Carenza
    text: La carenza si conta dal giorno dopo la notifica e finisce alle ore {{ ora }} del suo ultimo giorno.
    parameters: {ora: "12:00"}
    for: copertura
    set:
      fine_carenza: (data_notifica + carenza) at ora
    dip: period

  - id: periodo_di_garanzia
    title: Periodo di garanzia
    text: Ogni garanzia vale dalla fine della sua carenza fino al termine che queste condizioni le assegnano.
    for: copertura
    set: {inizio: fine_carenza, fine: termine}

  - id: garanzia_mai_in_vigore
    request_check: true
    title: Garanzia che non avrebbe durata
    text: Non si emette una garanzia che finirebbe prima di iniziare.
    for: partita
    when: any(inizio >= fine for coperture)
    finding:
      in: assunzione
      severity: blocking
      if_known: true
      heeded: false  # such a cover pays nothing, and an early harvest that cuts off one peril must not hold the others
      message: Una garanzia della partita finirebbe prima di iniziare.

  - id: notifica_oltre_il_termine
    request_check: true
    title: Notifica troppo vicina al termine
    text: In particolare, non si emette una garanzia la cui carenza arriva al suo termine ultimo.
    for: partita
    when: any(fine_carenza >= termine for coperture)
    finding:
      in: assunzione
      severity: blocking
      if_known: true
      message: Una garanzia è stata notificata troppo tardi per avere effetto.
    overrides: garanzia_mai_in_vigore

  - id: partita_mai_in_garanzia
    request_check: true
    title: Partita senza alcuna garanzia
    text: Se ciò vale per tutte le sue garanzie, la partita non si può assicurare.
    for: partita
    when: [count(coperture) > 0, all(inizio >= fine for coperture)]
    finding: {in: assunzione, severity: blocking, if_known: true, message: Nessuna garanzia avrebbe effetto su questa partita.}

  - id: danno_coperto
    title: Danni coperti
    text: >
      Sono coperti i danni delle avversità scritte sul certificato che avvengono durante la garanzia.
      Le avversità assicurabili sono {{ avversita_assicurabili }}.
    for: danno
    set: {esito: coperto}
    readings: estremi_della_garanzia
    dip: insured

  - id: danno_dopo_la_garanzia
    title: Danni dopo la fine della garanzia
    kind: limitation
    text: Un evento che avviene a garanzia finita non è assicurato.
    for: danno
    when: data >= fine
    set: {esito: non_assicurato}
    overrides: danno_coperto
    readings: estremi_della_garanzia

  - id: danno_anterischio
    title: Danni prima dell'inizio della garanzia
    kind: limitation
    text: Il danno di un'avversità assicurata che precede l'inizio della garanzia è anterischio e non viene pagato.
    for: danno
    when: data < inizio
    set: {esito: anterischio}
    overrides: danno_dopo_la_garanzia
    readings: estremi_della_garanzia
    dip: not_insured

  - id: evento_riconosciuto
    title: Riconoscimento dell'evento
    kind: definition
    text: Vale l'avversità che il perito accerta, salvo che queste condizioni chiedano misure precise.
    for: sinistro
    set: {evento_riconosciuto: true}

  - id: evento_non_riconosciuto
    title: Eventi che non rispondono alla definizione
    kind: limitation
    text: Un evento che non ha i caratteri richiesti dalla definizione dell'avversità non è assicurato.
    for: danno
    when: not evento_riconosciuto
    set: {esito: non_assicurato}
    overrides: danno_anterischio

  - id: esclusioni
    title: Cause escluse
    kind: exclusion
    text: "La Società non paga i danni dovuti a una di queste cause: {{ cause_escluse }}."
    for: danno
    when: [given(causa), causa in cause_escluse]
    set: {esito: non_assicurato}
    overrides: evento_non_riconosciuto
    dip: not_insured

  - id: avversita_non_assicurata
    title: Avversità non assicurate
    kind: exclusion
    text: Nulla è dovuto per un'avversità che non è scritta sul certificato o che questa polizza non offre.
    for: danno
    when: avversita not in avversita_assicurabili or avversita not in certificato.avversita
    set: {esito: non_assicurato}
    overrides: esclusioni
    dip: not_insured
