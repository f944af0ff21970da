# Reducing a plot's insured value during the season, and the premium that comes back.
format: 1
id: base-riduzione
title: Riduzione del valore assicurato
version: "1"
abstract: true
extends: base-italia

things:
  riduzione: {label: Domanda di riduzione}

facts:
  sinistro:  # as in base-perizia, which not every contract takes
    data_perizia: {type: date, label: Data della perizia}
    data_bollettino: {type: date, label: Data di ricevimento del bollettino}
  riduzione:
    partita: {type: link, to: partita, label: Partita da ridurre}
    data_domanda: {type: date, label: Data di invio della domanda}
    quota_distrutta: {type: percent, label: Quota distrutta da eventi non assicurati, usual: [5%, 50%]}
    data_cessazione:
      type: date
      label: Data prevista di cessazione della garanzia
      description: Per le colture, il giorno in cui l'assicurato prevede di raccogliere.
    perizia_eseguita:
      type: boolean
      label: Perizia già eseguita
      default: prima_perizia <= data_domanda
      assumption: La domanda non dice se la partita è stata periziata, quindi si assume di sì solo se lo mostra la data di una perizia.

values:
  sinistro:
    giorno_della_perizia: {type: date, label: Giorno entro cui la perizia risulta fatta, detail: true}
  riduzione:
    prima_perizia: {type: date, label: Prima perizia della partita, detail: true}
    ammissibile: {type: boolean, label: Riduzione ammissibile}
    ultimo_giorno: {type: date, label: Ultimo giorno di garanzia}
    primo_giorno: {type: date, label: Primo giorno di garanzia}
    periodo_non_goduto: {type: percent, label: Parte del periodo non goduta}
    premio_riducibile: {type: money, label: Premio della partita}
    premio_restituito: {type: money, label: Premio restituito}
    somma_ridotta: {type: money, label: Nuova somma assicurata}

readings:
  storno_del_premio:
    title: Premio restituito
    text: La riduzione del premio è detta proporzionale, senza una formula.
    options:
      per_giorni: è proporzionale alla quota distrutta e ai giorni di garanzia che restano dopo la domanda.
    chosen: per_giorni

amends:
  avversita_non_offerta:
    finding: {in: [assunzione, riduzione]}

clauses:
  - id: diritto_alla_riduzione
    title: Diritto alla riduzione
    text: >
      Se eventi non assicurati distruggono parte di una partita, l'assicurato che lo documenta ha diritto
      di ridurne in proporzione la somma assicurata.
    for: riduzione
    set:
      ammissibile: passes(riduzione)
      somma_ridotta: round(somma_assicurata * (100% - quota_distrutta))
      ultimo_giorno: data_cessazione
      sinistro.giorno_della_perizia: >
        if given(data_perizia) then data_perizia else if given(data_bollettino) then data_bollettino else never
      prima_perizia: >
        if any(given(data_perizia) or given(data_bollettino) for sinistri)
        then min(sinistro.giorno_della_perizia for partita.danni otherwise never) else never

  - id: riduzione_troppo_piccola
    title: Distruzione minima
    kind: limitation
    text: La distruzione deve riguardare almeno {{ minimo }} della partita.
    parameters: {minimo: 1/5}
    for: riduzione
    when: quota_distrutta < minimo
    finding: {in: riduzione, severity: blocking, fact: quota_distrutta, message: "È distrutto meno di {{ minimo }} della partita."}

  - id: riduzione_tardiva
    title: Termine per la domanda
    kind: forfeiture
    text: La domanda va inviata almeno {{ anticipo }} prima della prevista cessazione della garanzia.
    parameters: {anticipo: 15 days}
    for: riduzione
    when: data_domanda > ultimo_giorno - anticipo
    finding:
      in: riduzione
      severity: blocking
      fact: data_domanda
      message: La domanda non precede di almeno {{ anticipo }} la cessazione della garanzia.

  - id: riduzione_prima_della_notifica
    request_check: true
    title: Domanda anteriore alla notifica
    text: Si può ridurre solo una partita già assicurata.
    for: riduzione
    when: [given(data_notifica), data_domanda < data_notifica]
    finding: {in: riduzione, severity: blocking, fact: data_domanda, message: La domanda precede la notifica del certificato.}

  - id: riduzione_dopo_la_perizia
    title: Partite già periziate
    kind: limitation
    text: Una partita colpita anche da un evento assicurato si può ridurre solo finché non è stata periziata.
    for: riduzione
    when: prima_perizia < data_domanda or perizia_eseguita
    finding: {in: riduzione, severity: blocking, fact: perizia_eseguita, message: La perizia è già stata eseguita.}

  - id: premio_restituito
    title: Premio restituito
    text: >
      Il premio della parte distrutta è restituito per i giorni che vanno dalla domanda alla cessazione.
      Il periodo di tutte le garanzie si conta dalla fine della carenza più breve.
    for: riduzione
    set:
      primo_giorno: min(day(fine_carenza) for partita.coperture)
      periodo_non_goduto: >
        if data_domanda <= primo_giorno then 100%
        else if data_domanda >= ultimo_giorno then 0%
        else as_percent((ultimo_giorno - data_domanda) / (ultimo_giorno - primo_giorno))
      premio_riducibile: sum(premio for partita.coperture)
      premio_restituito: round(premio_riducibile * quota_distrutta * periodo_non_goduto)
    readings: storno_del_premio

questions:
  riduzione:
    label: Riduzione
    description: Se il valore assicurato di una partita si può ridurre, e quanto premio torna indietro.
    about: riduzione
    takes: [certificato, riduzione, sinistri]
    optional: sinistri
    heeds: assunzione
    result:
      ammissibile: ammissibile
      rilievi: {findings: true, label: Rilievi}
      somma_ridotta: {value: somma_ridotta, when: ammissibile}
      premio_restituito: {value: premio_restituito, when: ammissibile}
