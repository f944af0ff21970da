# Fruit under a hail net: hail cover ends early and costs less.
facts:
  partita:
    data_stesura_rete:
      default: never
      assumption: Manca la data di stesura della rete, quindi si assume che non sia stesa prima del termine ultimo.
    rete_completa:
      type: boolean
      label: Rete efficiente su tutta la partita
      default: true
      assumption: Si assume che la rete copra tutta la partita, sia efficiente e sia usata secondo la buona pratica.

values:
  partita:
    sotto_rete: {type: boolean, label: Frutta sotto rete antigrandine, detail: true}

readings:
  ambito_della_rete:
    title: Partite sotto rete
    text: Il titolo parla di frutta, lo sconto di tutti i prodotti; e solo per lo sconto si chiede una copertura intera.
    options:
      frutta_tutta_coperta: fine anticipata e sconto vanno insieme, per la sola frutta tutta coperta; il giorno della stesura è ancora in garanzia.
    chosen: frutta_tutta_coperta

clauses:
  - id: frutta_sotto_rete
    title: Partite sotto rete
    kind: definition
    text: È sotto rete la partita di un solo tipo di frutta, tutta coperta da una rete antigrandine pienamente efficiente e usata secondo la buona pratica della zona.
    for: partita
    set:
      sotto_rete: given(difesa_attiva) and difesa_attiva == rete_antigrandine and prodotto in frutta and rete_completa

  - id: rete_non_dichiarata
    title: Rete non dichiarata
    text: Una partita di frutta su cui si stende una rete la indica come difesa attiva, anche se ha un impianto antibrina.
    for: partita
    when:
      - given(data_stesura_rete) or given(rete_completa)
      - prodotto in frutta
      - not given(difesa_attiva) or difesa_attiva == antibrina
      - rete_completa
    finding:
      in: assunzione
      severity: blocking
      heeded: true
      fact: difesa_attiva
      message: La partita ha i dati di una rete ma non la indica come difesa attiva; ne dipendono la garanzia grandine e il tasso.

  - id: termine_sotto_rete
    title: Fine della garanzia grandine
    kind: limitation
    text: Sotto rete la garanzia grandine finisce con il giorno in cui la rete è stesa, e al più tardi con il {{ giorno }}.
    parameters: {giorno: 10 May}
    for: copertura
    when: [garanzia == grandine, sotto_rete]
    set:
      termine: min(data_stesura_rete, giorno of campagna) at 24:00
    overrides: termine_della_garanzia
    readings: [ambito_della_rete, famiglie_di_colture]
    dip: period

  - id: sconto_rete
    title: Sconto sul tasso grandine
    text: Sotto rete il tasso della grandine è scontato del {{ sconto }}, e arrotondato al centesimo di punto.
    parameters: {sconto: 80%}
    for: copertura
    when: [garanzia == grandine, sotto_rete]
    set:
      tasso: round(tasso_pieno * (100% - sconto))
    overrides: arrotondamento_dei_tassi
    readings: ambito_della_rete

  - id: sconto_rete_actinidia
    title: Sconto per l'actinidia
    text: Per l'actinidia sotto rete lo sconto sul tasso della grandine è del {{ sconto }}.
    parameters: {sconto: 65%}
    for: copertura
    when: [garanzia == grandine, sotto_rete, prodotto == actinidia]
    set:
      tasso: round(tasso_pieno * (100% - sconto))
    overrides: sconto_rete
    readings: ambito_della_rete

  - id: riduzione_sotto_rete
    title: Riduzioni sotto rete
    kind: limitation
    text: Per una partita sotto rete non è concesso lo storno dall'inizio della garanzia.
    for: riduzione
    when: [dall_inizio, sotto_rete]
    finding: {in: riduzione, severity: blocking, fact: storno, message: Sotto rete non è concesso lo storno dall'inizio della garanzia.}
