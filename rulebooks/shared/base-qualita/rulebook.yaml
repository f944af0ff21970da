# Quality damage by classes and by defoliation. Each contract has the tables, overrides the two exceptions
# below where a table applies, and combines the coefficients into `coefficiente_qualita`.
format: 1
id: base-qualita
title: Classi di qualità e defogliazione
version: "1"
abstract: true
extends: base-colture

removes: [qualita_assente]

choices:
  classe:
    label: Classe di qualità
    options: {a: Classe a, b: Classe b, c: Classe c, d: Classe d, e: Classe e, f: Classe f}

facts:
  danno:
    classi:
      type: percent
      by: classe
      total: 100
      label: Classi di qualità
      description: La quota del prodotto residuo che cade in ogni riga della tabella di qualità, indicata con la sua lettera.
    defogliazione: {type: percent, label: Defogliazione, description: La quota di foglie perse.}

values:
  danno:
    coefficiente_classi: {type: percent, label: Coefficiente delle classi, detail: true}
    coefficiente_defogliazione: {type: percent, label: Coefficiente di defogliazione, detail: true}

readings:
  piu_coefficienti:
    title: Più coefficienti di qualità
    text: I contratti applicano ogni coefficiente al residuo, senza dire come se ne combinino diversi.
    options:
      uno_dopo_l_altro: le classi descrivono il residuo; ogni coefficiente si applica a ciò che gli altri lasciano, e contano solo gli eventi coperti.
    chosen: uno_dopo_l_altro
  lettura_della_defogliazione:
    title: Tabelle di defogliazione
    text: Le tabelle non coprono ogni percentuale di foglie perse, né ogni decade.
    options:
      tra_le_colonne: si interpola solo tra le colonne; sotto la prima e fuori dalle decadi elencate il coefficiente è nullo.
    chosen: tra_le_colonne

clauses:
  - id: qualita_non_rilevata
    title: Qualità non rilevata
    text: Dove le condizioni speciali non danno una regola di qualità, o il perito non rileva quel danno, conta la sola quantità persa.
    for: danno
    set: {coefficiente_classi: 0, coefficiente_defogliazione: 0}

  - id: classi_non_previste
    title: Classi di qualità non previste
    kind: limitation
    text: Le classi di qualità non contano nei casi per i quali le condizioni speciali non hanno una tabella.
    for: danno
    when: given(classi)
    set: {coefficiente_classi: 0}
    overrides: qualita_non_rilevata

  - id: defogliazione_non_prevista
    title: Defogliazione non prevista
    kind: limitation
    text: La defogliazione non conta nei casi per i quali le condizioni speciali non hanno una tabella.
    for: danno
    when: given(defogliazione)
    set: {coefficiente_defogliazione: 0}
    overrides: qualita_non_rilevata
