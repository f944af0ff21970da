# What each damaged item of a greenhouse or shade house is worth. Nets are in nets.yaml.
things:
  voce: {label: Voce, in: danno, list: voci}

choices:
  componente:
    label: Componente
    options:
      struttura: Struttura portante
      vetro: Vetro
      film: Film plastico
      lastre: Lastre di plastica rigida
      telo: Telo ombreggiante
      attrezzatura: Attrezzatura
      rete_chiara: Rete bianca o colorata
      rete_scura: Rete nera o grigio scuro
      placchette_elastici: Placchette ed elastici
      pali: Pali
      altro: Altre parti dell'impianto
      sgombero: Demolizione e sgombero

facts:
  voce:
    componente: {type: choice, of: componente, label: Componente}
    costo: {type: money, label: Costo a nuovo, description: "Per sostituire o riparare, manodopera compresa."}
    recupero: {type: money, label: Valore di recupero, default: 0, assumption: "Dove il valore di recupero non è indicato, si assume nullo."}
    anno: {type: integer, label: Anno di vita della copertura, description: Il primo anno è 1., min: 1}
    anni_garanzia: {type: integer, label: Anni di garanzia}
    strati: {type: integer, label: Strati del film, min: 1, max: 2}
    data_acquisto: {type: date, label: Data della fattura, description: Con la data di posa sostituisce l'anno di vita.}
    data_posa: {type: date, label: Data di posa}
    degrado_stimato:
      type: percent
      label: Degrado stimato dal perito
      description: Per le coperture che le tabelle non prevedono, o per una rete più degradata del minimo.
    valore_rimpiazzo:
      type: money
      label: Valore di rimpiazzo dell'attrezzatura
      default: costo
      assumption: Manca il valore di rimpiazzo di un'attrezzatura, quindi si assume che sia il costo indicato e che il sinistro sia totale.
    valore_reale_attrezzatura: {type: money, label: Valore reale dell'attrezzatura, description: Serve nel sinistro parziale.}

values:
  voce:
    degrado: {type: percent, label: Degrado, detail: true}
    inizio_vita: {type: date, label: Giorno da cui si conta l'età, detail: true}
    anno_di_vita: {type: integer, label: Anno di vita, detail: true}
    importo: {type: money, label: Danno della voce}

tables:
  degrado_film:
    title: Degrado dei film plastici
    by:
      - {label: Strati, type: integer, outside: refuse}
      - {label: Anni di garanzia, type: integer, outside: refuse}
      - {label: Anno di vita, type: integer, outside: refuse, above: nearest}
    gives: {label: Degrado, type: percent}
    columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    rows:
      1:
        2: [50, 75, 100, ~, ~, ~, ~, ~, ~, ~]
        3: [0, 30, 60, 75, 95, ~, ~, ~, ~, ~]
        4: [0, 20, 40, 60, 75, 85, 90, ~, ~, ~]
        ">=5": [0, 10, 20, 40, 60, 75, 85, 90, ~, ~]
      2:
        3: [0, 20, 40, 60, 75, 95, ~, ~, ~, ~]
        4: [0, 10, 20, 40, 60, 75, 85, 90, ~, ~]
        ">=5": [0, 10, 20, 30, 40, 50, 60, 75, 85, 90]
  degrado_teli:
    title: Degrado delle coperture ombreggianti
    article: Ombrai
    by:
      - {label: Anni di garanzia, type: integer, outside: refuse}
      - {label: Anno di vita, type: integer, outside: refuse, above: nearest}
    gives: {label: Degrado, type: percent}
    columns: [1, 2, 3, 4, 5, 6, 7]
    rows:
      3: [0, 30, 60, 90, 95, ~, ~]
      4: [0, 25, 50, 75, 90, 95, ~]
      ">=5": [0, 20, 40, 60, 80, 90, 95]

readings:
  oltre_la_tabella:
    title: Coperture più vecchie della tabella
    text: Le righe delle tabelle di degrado si fermano senza dire che cosa valga dopo.
    options:
      ultimo_valore: dopo l'ultimo anno stampato resta il suo degrado.
    chosen: ultimo_valore
  recupero_delle_voci:
    title: Valore di recupero
    text: Il contratto toglie i residui per le strutture portanti e per le attrezzature distrutte, e tace per coperture e reti.
    options:
      per_ogni_voce: si tolgono anche per coperture e reti, dopo il degrado; non per un'attrezzatura riparata.
    chosen: per_ogni_voce
  posa_tardiva:
    title: Posa oltre il termine
    text: Tra acquisto e posa è ammesso un periodo massimo, ma non è detto che cosa accada se lo si supera.
    options:
      l_eta_decorre: l'età della copertura si conta dalla fine di quel periodo.
    chosen: l_eta_decorre
  sinistro_totale:
    title: Sinistro totale di un'attrezzatura
    text: Il sinistro è totale se la riparazione raggiunge il «valore del bene», che può essere inteso in più modi.
    options:
      valore_di_rimpiazzo: è il valore di rimpiazzo a nuovo, come per la serra di cui l'attrezzatura fa parte.
    chosen: valore_di_rimpiazzo

clauses:
  - id: danno_della_voce
    title: Danno di ogni voce
    text: >
      Il danno di ogni voce è il costo per sostituirla o ripararla a nuovo, meno il degrado, dove è previsto,
      e meno il valore di recupero. Non è mai negativo.
    for: voce
    set:
      degrado: 0
      importo: max(costo * (100% - degrado) - recupero, 0)
    readings: recupero_delle_voci

  - id: vetri
    title: Vetri
    text: I vetri si pagano al costo di materiale identico, con rimozione e montaggio, senza alcun degrado.
    for: voce
    when: componente == vetro
    set: {degrado: 0}
    overrides: danno_della_voce

  - id: film_plastici
    title: Film plastici
    kind: limitation
    text: I film si pagano al valore reale, con il degrado indicato nella tabella {{ degrado_film }}.
    for: voce
    when: componente == film
    set:
      degrado: degrado_film(strati, anni_garanzia, anno_di_vita)
    overrides: danno_della_voce
    readings: oltre_la_tabella
    dip: limits

  - id: coperture_fuori_tabella
    title: Coperture che le tabelle non prevedono
    kind: limitation
    text: Anche le lastre di plastica, e i film e i teli senza una riga in tabella, si pagano al valore reale; il degrado lo stima il perito.
    for: voce
    when: >
      componente == lastre
      or (componente == film and not listed(degrado_film(strati, anni_garanzia, anno_di_vita)))
      or (componente == telo and not listed(degrado_teli(anni_garanzia, anno_di_vita)))
    set: {degrado: degrado_stimato}
    overrides: [film_plastici, teli_ombreggianti]

  - id: eta_della_copertura
    title: Età di film e teli
    text: L'età di una copertura è l'anno di vita in cui si trova il giorno del sinistro.
    for: voce
    set: {anno_di_vita: anno}

  - id: eta_dalla_posa
    title: Acquisto e posa
    kind: limitation
    text: >
      Tra la fattura di una copertura che si degrada con l'età e la sua posa possono passare al più {{ attesa }}. L'età
      si conta dalla posa o, se questa tarda, dalla fine di quel periodo. L'anno di vita è la differenza tra l'anno del
      sinistro e quello iniziale, più l'anno in corso se il giorno del sinistro non precede l'anniversario.
    parameters: {attesa: 6 months}
    for: voce
    when: >
      (given(data_posa) and given(data_acquisto))
      or (not given(anno) and (given(data_posa) or given(data_acquisto)))
    set:
      inizio_vita: min(data_posa, if proroga_festiva then non_holiday(data_acquisto + attesa) else data_acquisto + attesa)
      anno_di_vita: year(day(data)) - year(inizio_vita) + (if day_of_year(day(data)) >= day_of_year(inizio_vita) then 1 else 0)
    overrides: eta_della_copertura
    readings: posa_tardiva
    exempt:
      attesa: È il tempo concesso per posare una copertura, non un termine di procedura.

  - id: posa_incoerente
    request_check: true
    title: Data di posa
    text: La posa non può precedere l'acquisto né seguire il sinistro.
    for: voce
    when: [given(data_posa), data < data_posa or data_posa < data_acquisto]
    finding: {in: liquidazione, severity: refusal, fact: data_posa, message: La posa precede l'acquisto o segue il sinistro.}
    exempt:
      data_acquisto: Il rilievo è un rifiuto, che si salta dove la data della fattura manca.

  - id: teli_ombreggianti
    title: Coperture ombreggianti
    kind: limitation
    text: >
      Reti e teli ombreggianti si pagano al valore reale, con il degrado indicato nella tabella {{ degrado_teli }}. Tra
      acquisto e posa vale lo stesso periodo massimo dei film delle serre (voce «{{ article(eta_dalla_posa) }}»).
    for: voce
    when: componente == telo
    set:
      degrado: degrado_teli(anni_garanzia, anno_di_vita)
    overrides: danno_della_voce
    readings: oltre_la_tabella

  - id: attrezzature_sinistro_totale
    title: Attrezzature, sinistro totale
    text: Nel sinistro totale si paga il rimpiazzo con materiale identico, con rimozione e montaggio, meno il valore di recupero.
    for: voce
    when: componente == attrezzatura
    set:
      importo: max(valore_rimpiazzo - recupero, 0)
    overrides: danno_della_voce
    readings: sinistro_totale

  - id: attrezzature_sinistro_parziale
    title: Attrezzature, sinistro parziale
    kind: limitation
    text: >
      Nel sinistro parziale si paga la riparazione, con ricambi, manodopera, dogana e imposte non recuperabili,
      fino al valore reale dell'attrezzatura.
    for: voce
    when:
      - componente == attrezzatura
      - >  # a real value points to a repair, so a total loss is not assumed beside it
        if given(valore_reale_attrezzatura) then costo < valore_reale_attrezzatura or costo < required(valore_rimpiazzo)
        else costo < valore_rimpiazzo
    set:
      importo: min(costo, valore_reale_attrezzatura)
    overrides: attrezzature_sinistro_totale
    readings: sinistro_totale

  - id: ricambi_introvabili
    title: Ricambi introvabili
    text: Se il materiale o i ricambi non si trovano più, il costo lo concordano le parti o gli esperti che esse nominano.
    for: partita
    when: tipo != rete_antigrandine
    left_to: parti
