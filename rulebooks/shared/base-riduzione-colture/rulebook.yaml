# A reduction on a crop: its term and its refund follow the plot's own dates and the end of its cover.
format: 1
id: base-riduzione-colture
title: Riduzione sulle colture
version: "1"
abstract: true
extends: [base-colture, base-riduzione]

values:
  copertura:
    giorno_finale: {type: date, label: Ultimo giorno della copertura, detail: true}
  riduzione:
    giorno_della_raccolta: {type: date, label: Epoca di raccolta}
    cessazione_della_garanzia: {type: date, label: Cessazione della garanzia, detail: true}

readings:
  epoca_per_la_riduzione:
    title: Epoca di raccolta nella riduzione
    text: Il termine per la domanda si conta dall'epoca di raccolta, senza dire quale giorno sia.
    options:
      prima_data_nota: >
        è la prima tra le date di maturazione e di raccolta della partita; se l'inizio della raccolta non è indicato,
        ne tiene il posto la cessazione che l'assicurato prevede.
    chosen: prima_data_nota

amends:
  diritto_alla_riduzione:
    set: {ultimo_giorno: cessazione_della_garanzia}
  riduzione_tardiva:
    text: La domanda va inviata almeno {{ anticipo }} prima dell'epoca di raccolta.
    when: data_domanda > giorno_della_raccolta - anticipo
    finding: {message: "La domanda non precede di almeno {{ anticipo }} l'epoca di raccolta."}
    overrides: riduzione_a_garanzia_finita

clauses:
  - id: date_della_riduzione
    title: Raccolta e cessazione della garanzia
    kind: definition
    text: >
      L'epoca di raccolta inizia quando il prodotto è maturo o si comincia a raccoglierlo. La cessazione della garanzia
      è quella che l'assicurato prevede, e non cade dopo il giorno in cui finisce l'ultima garanzia della partita.
    for: riduzione
    set:
      giorno_della_raccolta: >
        min(if given(data_inizio_raccolta) then data_inizio_raccolta else data_cessazione,
            min(data_maturazione, data_fine_raccolta))
      copertura.giorno_finale: if fine == day(fine) at 00:00 then day(fine) - 1 day else day(fine)
      cessazione_della_garanzia: min(data_cessazione, max(giorno_finale for partita.coperture otherwise never))
    readings: epoca_per_la_riduzione

  - id: riduzione_a_garanzia_finita
    request_check: true
    title: Domanda a garanzia finita
    kind: limitation
    text: Una partita non si riduce dopo la cessazione della garanzia.
    for: riduzione
    when: [prodotto_assicurato, data_domanda > ultimo_giorno]
    finding:
      {in: riduzione, severity: blocking, if_known: true, fact: data_domanda, message: La garanzia è cessata prima della domanda.}
