# General conditions: the deductible, and how the quality damage of the special conditions enters the settlement.
choices:
  classe:
    options: {g: Classe g}

groups:
  prodotti_a_franchigia_alta:
    of: prodotto
    label: Prodotti con franchigia più alta
    members: [frutta, pomodori, cocomeri_e_meloni, melanzane, zucchine, peperoni, tabacchi, vivai]

values:
  certificato:
    franchigia_base: {type: percent, label: Franchigia del prodotto, detail: true}
  partita:
    perdita_per_qualita: {type: percent, label: Perdita che conta per la qualità}
    coefficiente_curva: {type: percent, label: Coefficiente per la perdita di quantità, detail: true}
  danno:
    conta_per_qualita: {type: boolean, label: Grandinata nel periodo della qualità, detail: true}
    coefficiente_campione: {type: percent, label: Coefficiente per grappoli o foglie, detail: true}
    qualita_evento: {type: percent, label: Coefficiente di qualità dell'evento, detail: true}

tables:
  multipli_della_franchigia:
    title: Opzioni di franchigia
    by: [{label: Opzione, type: choice, of: opzione_franchigia, outside: refuse}]
    gives: {label: Moltiplicatore, type: number}
    rows: {base: 1, doppia: 2, tripla: 3}

readings:
  prodotti_a_franchigia_alta:
    title: Frutta e vivai nella franchigia
    text: L'art. 5 delle condizioni generali dice «frutta» e «vivai» senza elencarli.
    options:
      come_i_titoli: valgono i titoli delle condizioni speciali; uva, olive, fragole, fichi d'India e viti portinnesto hanno la franchigia ordinaria.
    chosen: come_i_titoli
  lettura_delle_curve:
    title: Tabelle di qualità di uva e mais
    text: La prima riga è intitolata alla perdita di qualità, ma gli articoli partono dalla perdita di quantità.
    options:
      per_quantita: si leggono una volta, con tutta la quantità persa per grandinate coperte nel periodo previsto.
    chosen: per_quantita

amends:
  opzione_mancante: {request_check: true}
  perdita_accertata:
    text: >
      Il perito stima in punti percentuali la quantità persa. Con più grandinate, i punti si riferiscono sempre all'intero
      valore assicurato all'inizio, o al prodotto ottenibile se vale meno.
  somma_assicurata:
    text: La somma assicurata di una partita è la sua quantità moltiplicata per il prezzo unitario di polizza.
  valore_ottenibile:
    kind: limitation
    text: >
      Il danno si liquida partita per partita, ai prezzi di polizza, sul prodotto realmente ottenibile o su quello
      assicurato, se è minore.
  scoperto_assente:
    text: Oltre alla franchigia non si applica alcuno scoperto.
  limite_assente:
    text: Salvo le condizioni speciali, il solo limite è la somma assicurata.
    dip: limits
  base_del_limite:
    readings: null
  scoperto_e_limite:
    title: Importo dovuto
    text: Tolta la franchigia, ciò che rimane è pagato entro il limite.
  altri_assicuratori:
    title: Un solo assicuratore
    kind: rule
    text: >
      Se per lo stesso danno non pagano anche altri assicuratori, l'importo dovuto è tutto a carico della Società.
    dip: null
  qualita_non_rilevata:
    set: {coefficiente_campione: 0, partita.coefficiente_curva: 0}

clauses:
  - id: franchigia_ordinaria
    title: Franchigia ordinaria
    kind: limitation
    text: La franchigia ordinaria è del {{ quota }}.
    parameters: {quota: 10%}
    for: certificato
    set: {franchigia_base: quota}
    readings: prodotti_a_franchigia_alta
    dip: limits

  - id: franchigia_alta
    title: Franchigia per frutta, alcuni ortaggi, tabacco e vivai
    kind: limitation
    text: La franchigia è del {{ quota }} per {{ prodotti_a_franchigia_alta }}.
    parameters: {quota: 15%}
    for: certificato
    when: prodotto in prodotti_a_franchigia_alta
    set: {franchigia_base: quota}
    overrides: franchigia_ordinaria
    dip: limits

  - id: franchigia_scelta
    title: Franchigia scelta
    kind: limitation
    text: In polizza si può scegliere un multiplo della franchigia, secondo la tabella {{ multipli_della_franchigia }}.
    for: partita
    set:
      franchigia: franchigia_base * multipli_della_franchigia(opzione_franchigia)
    dip: limits

  - id: opzione_non_offerta
    title: Altre opzioni
    text: Non sono offerte altre opzioni di franchigia.
    for: certificato
    when: [given(opzione_franchigia), not listed(multipli_della_franchigia(opzione_franchigia))]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: Questa polizza non offre l'opzione di franchigia indicata.

  - id: opzione_non_liquidabile
    request_check: true
    title: Danni con altre opzioni
    text: >
      Con un'opzione di franchigia che l'{{ article(franchigia_scelta) }} non offre, il danno non si può calcolare.
    for: certificato
    when: not listed(multipli_della_franchigia(opzione_franchigia))
    finding:
      in: liquidazione
      severity: refusal
      fact: opzione_franchigia
      message: Questa polizza non offre l'opzione di franchigia indicata.

  - id: colture_senza_condizioni
    title: Colture senza condizioni speciali
    kind: definition
    text: Alle colture che non hanno condizioni speciali si applicano le sole condizioni generali.
    readings: colture_senza_condizioni

  - id: campione_non_previsto
    title: Grappoli e foglie senza una regola
    kind: limitation
    text: >
      L'esame dei grappoli o delle foglie non conta fuori dai casi previsti. Il primo vale solo per l'uva da tavola con
      l'estensione alla qualità, il secondo solo per il tabacco.
    for: danno
    when: count(grappoli) > 0 or count(foglie) > 0
    set: {coefficiente_campione: 0}
    overrides: qualita_non_rilevata

  - id: coefficiente_di_qualita
    title: Coefficiente di qualità
    text: >
      Se su una partita concorrono più coefficienti di qualità (per le classi, la defogliazione, i grappoli o le foglie,
      la perdita di quantità), ognuno si applica a ciò che gli altri lasciano.
    for: partita
    set:
      danno.qualita_evento: >
        100% - (100% - coefficiente_classi) * (100% - coefficiente_defogliazione) * (100% - coefficiente_campione)
      coefficiente_qualita: 100% - (100% - coefficiente_curva) * product(100% - qualita_evento for danni)
    readings: piu_coefficienti

  - id: qualita_non_coperta
    title: Qualità persa per eventi non coperti
    kind: limitation
    text: Il danno di qualità si paga solo se viene da una grandinata coperta.
    for: danno
    when: esito != coperto
    set: {qualita_evento: 0}
    overrides: coefficiente_di_qualita

  - id: perdita_per_qualita
    title: Qualità legata alla quantità persa
    text: >
      Una tabella che parte dalla perdita di quantità si legge con la somma delle grandinate coperte, tolte quelle
      fuori dal periodo che le condizioni speciali indicano.
    for: partita
    set:
      danno.conta_per_qualita: true
      perdita_per_qualita: sum(perdita_ragguagliata for danni where esito == coperto and conta_per_qualita)
    readings: lettura_delle_curve
