# Reducing a plot during the season (Art. 12 CG).
readings:
  premio_del_gelo:
    title: Premio del gelo nella riduzione
    text: Per gelo e brina il premio è «dovuto per intero», senza dire se si parli della garanzia o della causa della riduzione.
    options:
      della_garanzia: non si restituisce il premio della garanzia gelo e brina, qualunque sia la causa; quello delle altre sì.
    chosen: della_garanzia

amends:
  diritto_alla_riduzione:
    text: >
      Se parte di una partita è distrutta da eventi non assicurati, o avvenuti durante la carenza, l'assicurato può
      chiedere, documentandolo, di ridurne in proporzione la quantità e la somma assicurata.
  riduzione_troppo_piccola:
    text: La distruzione deve riguardare almeno il {{ minimo }} della partita.
    parameters: {minimo: 10%}
    finding: {message: "È distrutto meno del {{ minimo }} della partita."}
  riduzione_tardiva:
    text: La domanda va presentata, tramite l'intermediario, almeno {{ anticipo }} prima dell'epoca della raccolta.
    finding: {message: "La domanda non precede di almeno {{ anticipo }} la raccolta."}
  riduzione_dopo_la_perizia:
    text: Una partita si può ridurre solo finché non è stata rilasciata la perizia definitiva.
    finding: {message: La perizia definitiva è già stata rilasciata.}
  premio_restituito:
    text: >
      Il premio della parte distrutta è restituito per i giorni che vanno dall'inserimento della domanda alla raccolta.
      Il periodo si conta dalla fine della carenza più breve o, nelle annualità successive, dall'inizio dell'anno.
      Il premio per gelo e brina resta dovuto per intero.
    set:
      premio_riducibile: sum(premio for partita.coperture where garanzia != gelo_brina)
    readings: [storno_del_premio, premio_del_gelo]

values:
  riduzione:
    premio_riducibile: {label: Premio della partita senza gelo e brina}

clauses:
  - id: effetti_della_riduzione
    article: Art. 12 CG
    title: Effetti della riduzione
    kind: limitation
    text: >
      La domanda va recapitata anche al contraente. I valori ridotti sostituiscono quelli del certificato
      e non si possono più aumentare.
    left_to: Società
