# The contract prints neither its tariff nor its price list. A rulebook that extends this one supplies their rows,
# as examples/reale-mutua-tariffario does; until then the certificate's rates and prices stand, with a warning.
tables:
  listino:
    title: Prezzi massimi
    article: All. 2
    supplied: true
    by:
      - {label: Prodotto, type: choice, of: prodotto, outside: refuse}
      - {label: Varietà, type: text, outside: refuse}
    gives: {label: Prezzo massimo, type: money, per: q}
    rows: {}
  sconti_di_franchigia:
    title: Sconti per franchigia superiore
    article: All. 3, lett. A
    supplied: true
    by:
      - {label: Franchigia minima, type: percent, between: refuse, outside: refuse}
      - {label: Franchigia scelta, type: percent, between: refuse, outside: refuse}
    gives: {label: Sconto sul tasso, type: percent}
    rows: {}
  tariffa:
    title: Tassi per comune e prodotto
    article: All. 3, lett. C
    supplied: true
    by:
      - {label: Comune, type: text, places: comuni, outside: refuse}
      - {label: Prodotto, type: choice, of: prodotto, outside: refuse}
      - {label: Avversità, type: choice, of: avversita, outside: refuse}
    gives: {label: Tasso a franchigia minima, type: percent}
    rows: {}
  tariffa_per_franchigia:
    title: Tassi per comune, prodotto e franchigia
    article: All. 3, lett. C
    supplied: true
    by:
      - {label: Comune, type: text, places: comuni, outside: refuse}
      - {label: Prodotto, type: choice, of: prodotto, outside: refuse}
      - {label: Avversità, type: choice, of: avversita, outside: refuse}
      - {label: Franchigia, type: percent, between: refuse, outside: refuse}
    gives: {label: Tasso, type: percent}
    rows: {}

values:
  partita:
    voce_di_listino: {type: text, label: Voce del listino, detail: true}
    a_listino: {type: boolean, label: Prezzo presente nel listino, detail: true}
  copertura:
    a_tariffa: {type: boolean, label: Tasso presente nel tariffario, detail: true}
    a_tariffa_per_franchigia: {type: boolean, label: Tasso presente nel tariffario per la franchigia scelta, detail: true}
    franchigia_indicata: {type: boolean, label: Franchigia indicata sul certificato, detail: true}
    sconto_di_franchigia: {type: percent, label: Sconto per la franchigia, detail: true}
    franchigia_minima: {type: percent, label: Franchigia a cui si riferisce la tariffa, detail: true}
    tasso_pieno: {type: percent, label: Tasso prima dello sconto per la rete, detail: true}

readings:
  varieta_fuori_listino:
    title: Varietà che il listino non nomina
    text: La polizza rinvia al listino senza stamparlo, e non dice quale prezzo valga per una varietà che non vi compare.
    options:
      voce_altre: se il listino ha per il prodotto una voce «altre», vale quella; altrimenti il prezzo resta da verificare.
    chosen: voce_altre

amends:
  tasso_del_certificato:
    text: Il certificato riporta il tasso di ogni avversità, preso dal tariffario secondo prodotto, comune e franchigia.
    set: {tasso: null, tasso_pieno: "round(tassi[garanzia])"}

clauses:
  - id: prezzo_eccessivo
    title: Prezzo oltre il listino
    kind: limitation
    text: Il prezzo di una partita non supera quello del listino concordato tra Società e contraente ({{ article(prezzo_di_listino) }}).
    for: partita
    when: [a_listino, "prezzo > listino(prodotto, voce_di_listino)"]
    finding: {in: assunzione, severity: blocking, fact: prezzo, message: Il prezzo supera quello del listino.}

  - id: prezzo_di_listino
    title: Listino
    text: >
      Società e contraente adottano i prezzi della tabella {{ listino }}.
      Le parti possono concordare prezzi più bassi, secondo la qualità e il mercato locale.
    for: partita
    set:
      voce_di_listino: if given(varieta) and listed(listino(prodotto, varieta)) then varieta else "altre"
      a_listino: listed(listino(prodotto, voce_di_listino))
    readings: varieta_fuori_listino

  - id: prezzo_non_verificato
    title: Prezzi fuori listino
    text: Il listino è un documento a parte. Dove non dà un prezzo, quello del certificato resta da verificare.
    for: certificato
    when: not all(a_listino for partite)
    finding:
      in: assunzione
      severity: warning
      heeded: false
      fact: partite
      message: "Non tutti i prezzi sono stati verificati: mancano dal listino."

  - id: tariffario
    title: Tariffario
    text: >
      I tassi delle tabelle {{ tariffa }} e {{ tariffa_per_franchigia }} sono concordati a parte tra Società e contraente.
      La seconda si legge con la franchigia che il certificato indica per la grandine, per il vento forte o per le altre avversità.
    for: copertura
    set:
      franchigia_indicata: >
        if garanzia == grandine then given(franchigia_grandine)
        else if garanzia == vento_forte then given(franchigia_vento) else given(franchigia_altre)
      a_tariffa_per_franchigia: >
        given(comune) and franchigia_indicata and listed(tariffa_per_franchigia(comune, prodotto, garanzia, franchigia_scelta))
      a_tariffa: a_tariffa_per_franchigia or (given(comune) and listed(tariffa(comune, prodotto, garanzia)))

  - id: tasso_per_la_franchigia
    title: Tasso della franchigia scelta
    text: Dove il tariffario dà un tasso proprio per la franchigia scelta, vale quello, senza altro sconto per la franchigia.
    for: copertura
    when: a_tariffa_per_franchigia
    set:
      tasso_pieno: round(tariffa_per_franchigia(comune, prodotto, garanzia, franchigia_scelta))
    overrides: tasso_del_tariffario

  - id: tasso_del_tariffario
    title: Prevalenza del tariffario
    text: >
      Se il certificato non riporta il tasso giusto, vale quello del tariffario, con le sue integrazioni e rettifiche,
      tolto l'eventuale sconto per la franchigia.
    for: copertura
    when: a_tariffa
    set:
      tasso_pieno: round(tariffa(comune, prodotto, garanzia) * (100% - sconto_di_franchigia))
    overrides: tasso_del_certificato

  - id: tasso_da_correggere
    title: Tassi da correggere
    text: Un tasso diverso da quello del tariffario va corretto sul certificato.
    for: certificato
    when:
      - given(tassi)
      - any(a_tariffa and given(tassi[garanzia]) and round(tassi[garanzia]) != tasso_pieno for coperture)
    finding:
      in: assunzione
      severity: warning
      fact: tassi
      message: Un tasso del certificato non è quello del tariffario, con il quale è stato calcolato il premio.

  - id: tariffa_a_franchigia_minima
    title: Tariffa a franchigia minima
    text: Per grandine e vento forte il tasso del tariffario è quello della franchigia minima ({{ article(franchigie_minime) }}).
    for: copertura
    set:
      franchigia_minima: if garanzia == grandine then minima_grandine else minima_vento
      sconto_di_franchigia: 0

  - id: sconto_di_franchigia
    title: Sconto per franchigia superiore
    text: >
      Il socio che sceglie, per la grandine o per il vento forte, una franchigia opzionale più alta ha, su quel tasso, lo
      sconto della tabella {{ sconti_di_franchigia }}.
    for: copertura
    when:
      - (garanzia == grandine and grandine_ammessa) or (garanzia == vento_forte and vento_ammessa)
      - franchigia_scelta > franchigia_minima
    set:
      sconto_di_franchigia: sconti_di_franchigia(franchigia_minima, franchigia_scelta)
    overrides: tariffa_a_franchigia_minima

  - id: scorporo_dei_tassi
    title: Scorporo dei tassi
    text: Il tariffario dice quale parte del tasso è agevolata, con soglia, e quale è integrativa, non agevolata.
    left_to: Società

  - id: variazioni_di_tariffa
    title: Variazioni di tariffa
    text: >
      Se per lo stesso comune, prodotto e franchigia il contraente adotta tariffe diverse tra le compagnie del suo territorio,
      la Società può migliorare le proprie per tutti i soci o per alcuni. Lo comunica al contraente entro il termine ultimo di notifica
      ({{ article(termine_di_notifica) }}).
    left_to: Società

  - id: arrotondamento_dei_tassi
    title: Arrotondamento dei tassi
    text: Ogni tasso, anche se ricavato da un altro, si arrotonda al centesimo di punto.
    for: copertura
    set:
      tasso: round(tasso_pieno)

  - id: tasso_non_verificato
    title: Tassi fuori tariffario
    text: Il premio di ogni certificato si determina con il tariffario. Dove questo non dà un tasso, quello del certificato resta da verificare.
    for: certificato
    when: not all(a_tariffa for coperture)
    finding:
      in: assunzione
      severity: warning
      heeded: false
      fact: tassi
      message: "Non tutti i tassi sono stati verificati: mancano dal tariffario."
