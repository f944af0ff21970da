# Special conditions for maize (art. 45 to 52) and beet (art. 63 to 68).
choices:
  tipo_seme:
    label: Tipo di seme
    options: {monogerme_genetico: Monogerme genetico, monogerme_meccanico: Monogerme meccanico, plurigerme: Plurigerme}

facts:
  partita:
    rapporto_coltivazione: {type: text, label: Rapporto tra piante maschili e femminili}
    tipo_seme: {type: choice, of: tipo_seme, label: Tipo di seme}

readings:
  finestre_del_mais:
    title: Periodo della qualità del mais
    text: Il contratto non dice se il primo e l'ultimo giorno del periodo siano compresi.
    options:
      estremi_compresi: sono compresi entrambi.
    chosen: estremi_compresi

tables:
  curva_mais_da_seme:
    title: Danno di qualità del mais da seme
    by: [{label: Perdita di quantità, type: percent, between: interpolate, outside: refuse}]
    gives: {label: Coefficiente sul residuo, type: percent}
    rows: {0: 0, 10: 2, 20: 4, 30: 10, 40: 15, 50: 20, 60: 30, 70: 40, 80-100: 50}
  curva_mais_da_insilaggio:
    title: Danno di qualità del mais da insilaggio
    by: [{label: Perdita di quantità, type: percent, between: interpolate, outside: refuse}]
    gives: {label: Coefficiente sul residuo, type: percent}
    rows: {0: 0, 10: 2, 20: 4, 30: 6, 40: 8, 50: 10, 60: 12, 70: 18, 80-100: 20}
  curva_mais_dolce:
    title: Danno di qualità del mais dolce
    by: [{label: Perdita di quantità, type: percent, between: interpolate, outside: refuse}]
    gives: {label: Coefficiente sul residuo, type: percent}
    rows: {0: 0, 10: 3, 20: 5, 30: 15, 40: 20, 50: 30, 60: 40, 70: 50, 80-100: 60}
  defogliazione_barbabietola:
    title: Defogliazione della barbabietola
    by:
      - {label: Epoca del sinistro, type: day_of_year, outside: 0}
      - {label: Defogliazione, type: percent, between: interpolate, outside: 0}
    gives: {label: Coefficiente sul residuo, type: percent}
    columns: [30, 40, 50, 60, 70, 80, 90, 100]
    rows:
      1 June - 10 June: [2, 5, 7, 8, 10, 12, 14, 16]
      11 June - 20 June: [3, 6, 8, 10, 13, 15, 18, 20]
      21 June - 30 June: [4, 7, 10, 13, 15, 18, 21, 25]
      1 July - 10 July: [4, 7, 10, 13, 15, 18, 21, 25]
      11 July - 20 July: [4, 7, 10, 13, 15, 18, 21, 25]
      21 July - 31 July: [3, 6, 8, 10, 13, 15, 18, 20]
      1 August - 10 August: [2, 5, 7, 8, 10, 12, 14, 16]
      11 August - 20 August: [0, 0, 5, 6, 8, 9, 10, 12]
      21 August - 31 August: [0, 0, 0, 5, 6, 8, 9, 10]
      1 September - 10 September: [0, 0, 0, 0, 5, 6, 7, 8]
      11 September - 20 September: [0, 0, 0, 0, 0, 5, 6, 6]

clauses:
  - id: prodotto_mais_da_seme
    article: Art. 45 CS
    title: Prodotto garantito
    text: È garantito il mais ibrido coltivato per ottenere seme da incrocio, con un rapporto stabilito tra le piante.
    for: certificato
    when: prodotto == mais_da_seme
    left_to: perito

  - id: portaseme_mais
    article: Art. 46 CS
    title: Piante garantite
    kind: limitation
    text: Conta solo il prodotto delle piante femminili portaseme.
    for: certificato
    when: prodotto == mais_da_seme
    left_to: perito

  - id: qualita_mais_da_seme
    article: Art. 46 CS
    title: Qualità del mais da seme
    text: >
      Accertata la quantità persa, si applica al residuo, per convenzione, il coefficiente della tabella
      {{ curva_mais_da_seme }}, interpolando tra i valori.
    for: partita
    when: prodotto == mais_da_seme
    set:
      coefficiente_curva: curva_mais_da_seme(perdita_per_qualita)
    overrides: qualita_non_rilevata

  - id: periodo_qualita_mais_da_seme
    article: Art. 46 CS
    title: Quando conta la qualità
    kind: limitation
    text: Per la qualità contano solo le grandinate da {{ finestra }} prima della fioritura a {{ finestra }} dopo.
    parameters: {finestra: 30 days}
    for: danno
    when: prodotto == mais_da_seme
    set:
      conta_per_qualita: data >= required(data_fioritura) - finestra and data <= required(data_fioritura) + finestra
    overrides: perdita_per_qualita
    readings: finestre_del_mais

  - id: dati_mais_da_seme
    article: Art. 47 CS
    title: Dati da indicare
    kind: duty
    text: >
      Per ogni partita la polizza indica le varietà, il rapporto tra piante maschili e femminili e quando è stata
      seminata.
    for: partita
    when: [prodotto == mais_da_seme, not (given(varieta) and given(rapporto_coltivazione) and given(data_semina))]
    finding:
      in: assunzione
      severity: warning
      message: Vanno indicati varietà, rapporto di coltivazione e data di semina.

  - id: valori_mais_da_seme
    article: Art. 48 CS
    title: Piante femminili e maschili
    text: >
      Quantità, prezzo e valore si riferiscono alle sole piante femminili. Chi vuole assicurare, a condizioni normali,
      anche le maschili ne indica a parte quantità e valori.
    for: certificato
    when: prodotto == mais_da_seme
    left_to: assicurato

  - id: prodotto_mais_da_insilaggio
    article: Art. 49 CS
    title: Prodotto garantito
    text: È garantita, anche per la qualità, tutta la pianta, da raccogliere a maturazione cerosa.
    for: certificato
    when: prodotto == mais_da_insilaggio
    left_to: perito

  - id: qualita_mais_da_insilaggio
    article: Art. 50 CS
    title: Qualità del mais da insilaggio
    text: >
      Accertata la quantità persa, si applica al residuo, per convenzione, il coefficiente della tabella
      {{ curva_mais_da_insilaggio }}, interpolando tra i valori.
    for: partita
    when: prodotto == mais_da_insilaggio
    set:
      coefficiente_curva: curva_mais_da_insilaggio(perdita_per_qualita)
    overrides: qualita_non_rilevata

  - id: prodotto_mais_dolce
    article: Art. 51 CS
    title: Prodotto garantito
    text: È garantito, anche per la qualità, il mais ibrido coltivato per le cariossidi dolci.
    for: certificato
    when: prodotto == mais_dolce
    left_to: perito

  - id: qualita_mais_dolce
    article: Art. 52 CS
    title: Qualità del mais dolce
    text: >
      Accertata la quantità persa, si applica al residuo, per convenzione, il coefficiente della tabella
      {{ curva_mais_dolce }}, interpolando tra i valori.
    for: partita
    when: prodotto == mais_dolce
    set:
      coefficiente_curva: curva_mais_dolce(perdita_per_qualita)
    overrides: qualita_non_rilevata

  - id: periodo_qualita_mais_dolce
    article: Art. 52 CS
    title: Quando conta la qualità
    kind: limitation
    text: Per la qualità contano solo le grandinate da quando si formano le cariossidi a {{ finestra }} dopo.
    parameters: {finestra: 30 days}
    for: danno
    when: prodotto == mais_dolce
    set:
      conta_per_qualita: data >= required(data_cariossidi) and data <= required(data_cariossidi) + finestra
    overrides: perdita_per_qualita
    readings: finestre_del_mais

  - id: inizio_bietola_da_seme
    article: Art. 63 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sulla bietola da zucchero coltivata per il seme la garanzia inizia con l'attecchimento.
    for: copertura
    when: prodotto == bietola_da_seme
    set: {data_fase: data_attecchimento}
    overrides: nessuna_fase

  - id: dati_bietola_da_seme
    article: Art. 64 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza dice se il seme è plurigerme o monogerme, genetico o meccanico.
    for: partita
    when: [prodotto == bietola_da_seme, not given(tipo_seme)]
    finding: {in: assunzione, severity: warning, fact: tipo_seme, message: Manca il tipo di seme.}

  - id: valori_bietola_da_seme
    article: Art. 65 CS
    title: Piante portaseme
    text: Quantità, prezzo e valore si riferiscono alle sole piante portaseme.
    for: certificato
    when: prodotto == bietola_da_seme
    left_to: assicurato

  - id: trebbiatura_bietola_da_seme
    article: Art. 66 CS
    title: Garanzia fino alla trebbiatura
    text: >
      La bietola da seme si miete, si lascia seccare e si trebbia. La garanzia prosegue oltre la maturazione, fino
      alla trebbiatura in campo, che conclude la raccolta.
    for: copertura
    when: prodotto == bietola_da_seme
    set:
      fine: min(termine, data_fine_raccolta at 24:00)
    overrides: periodo_della_coltura
    readings: fine_con_la_trebbiatura

  - id: inizio_barbabietola
    article: Art. 67 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sulla barbabietola da zucchero la garanzia inizia con l'emergenza.
    for: copertura
    when: prodotto == barbabietola_da_zucchero
    set: {data_fase: data_emergenza}
    overrides: nessuna_fase

  - id: qualita_defogliazione_barbabietola
    article: Art. 68 CS
    title: Defogliazione della barbabietola
    text: >
      Accertata la quantità di radici persa, se la grandine ha tolto foglie si applica al residuo il coefficiente
      della tabella {{ defogliazione_barbabietola }}.
    for: danno
    when: [prodotto == barbabietola_da_zucchero, given(defogliazione)]
    set:
      coefficiente_defogliazione: defogliazione_barbabietola(data, defogliazione)
    overrides: defogliazione_non_prevista
    readings: lettura_della_defogliazione
