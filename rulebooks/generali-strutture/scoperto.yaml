# The scoperto is taken once on each group of an event's losses.
things:
  gruppo:
    label: Gruppo di danni
    in: sinistro
    list: gruppi
    gathers:
      danno:
        categoria: categoria_del_danno
        lotto: if categoria_del_danno == reti then partita.id else "tutte le partite"

choices:
  categoria:
    label: Categoria di scoperto
    options:
      tutte_le_serre: Serre
      ombrai_a: Ombrai di classe A
      ombrai_b: Ombrai di classe B
      reti: Reti antigrandine
      non_coperti: Danni non coperti

facts:
  certificato:
    altro_scoperto: {type: boolean, label: Altro scoperto sulle reti scritto sul certificato, description: Solo se c'è.}
  partita:
    pali_usati_o_di_castagno: {type: boolean, label: Pali di legno usati o di castagno}
    distanza_pali: {type: quantity, unit: m, label: Distanza tra i pali del filare}
    profondita_testate: {type: quantity, unit: cm, label: Profondità degli ancoraggi di testata}
    quota_pali_ancorati: {type: percent, label: Pali con ancoraggio laterale esterno, description: Solo per i pali di cemento.}
    distanza_ancoraggi: {type: quantity, unit: cm, label: Distanza dal palo dell'ancoraggio laterale, description: Solo per i pali di cemento.}
    materiali_inadeguati: {type: boolean, label: Materiali o esecuzione inadeguati}
    film_antipioggia: {type: boolean, label: Film plastico contro la pioggia}
  danno:
    aggravamento:
      type: boolean
      label: Danno causato da un aggravamento del rischio
      default: false
      assumption: Dove non è indicato, si assume che il danno alle reti non dipenda da un aggravamento del rischio.
  gruppo:
    categoria: {type: choice, of: categoria, label: Categoria}
    lotto: {type: text, label: Partita}

values:
  certificato:
    concorso_di_scoperti: {type: boolean, label: Concorso con un altro scoperto, detail: true}
  partita:
    pali_a_rischio: {type: boolean, label: Pali inadatti o troppo distanti, detail: true}
    ancoraggi_a_rischio: {type: boolean, label: Ancoraggi insufficienti, detail: true}
    materiali_a_rischio: {type: boolean, label: Materiali che aggravano il rischio, detail: true}
    rischio_aggravato: {type: boolean, label: Impianto con un caso di aggravamento, detail: true}
  danno:
    categoria_del_danno: {type: choice, of: categoria, label: Categoria di scoperto, detail: true}
    aggravato: {type: boolean, label: Danno da rischio aggravato, detail: true}
  gruppo:
    danno_indennizzabile: {type: money, label: Danno indennizzabile del gruppo}
    scoperto: {type: percent, label: Scoperto, usual: [5%, 50%]}
    scoperto_minimo: {type: money, label: Minimo dello scoperto, detail: true, usual: [200 EUR, 4000 EUR]}
    scoperto_massimo: {type: money, label: Massimo dello scoperto, detail: true, usual: [1000 EUR, 15000 EUR]}
    scoperto_calcolato: {type: money, label: Scoperto tra minimo e massimo}
    importo_scoperto: {type: money, label: Scoperto in euro}

readings:
  gruppi_di_scoperto:
    title: Quante volte si applica lo scoperto
    text: Per serre e ombrai lo scoperto vale «ad ogni sinistro»; solo per le reti è detto che vale per ogni partita.
    options:
      per_categoria: in ogni sinistro, una volta per tutte le serre, una per ogni classe di ombrai e una per ogni partita di reti.
    chosen: per_categoria
  causa_dell_aggravamento:
    title: Aggravamento ricavato dalle misure
    text: Lo scoperto sale se il sinistro è causato da un caso di aggravamento; il contratto non dice chi debba provarlo.
    options:
      presunta: se i dati dell'impianto mostrano un caso e il perito non lo esclude come causa, il danno gli è attribuito.
      accertata: conta solo ciò che il perito indica come causa.
    chosen: presunta
  concorso_di_scoperti:
    title: Scoperto elevato
    text: Lo scoperto aggravato sale ancora se concorre con un altro, che potrebbe anche essere quello ordinario.
    options:
      altro_sul_certificato: quello aggravato sostituisce l'ordinario, e sale solo se il certificato prevede un altro scoperto.
      anche_l_ordinario: basta lo scoperto ordinario, quindi quello aggravato sale sempre.
    chosen: altro_sul_certificato
  massimo_dello_scoperto_elevato:
    title: Massimo dello scoperto elevato
    text: Per lo scoperto elevato il contratto conferma il minimo e tace sul massimo.
    options:
      resta: resta anche il massimo dello scoperto aggravato.
      cade: lo scoperto elevato non ha un massimo.
    chosen: resta

clauses:
  - id: calcolo_dello_scoperto
    title: Applicazione dello scoperto
    kind: limitation
    text: >
      Lo scoperto è una percentuale del danno indennizzabile. Per i danni coperti di ogni sinistro si applica una volta a
      tutte le serre, una volta a ogni classe di ombrai e una volta a ogni partita di reti. Sta tra il suo minimo e il suo
      massimo, e non supera mai il danno.
    for: gruppo
    set:
      danno.categoria_del_danno: >
        if esito != coperto then non_coperti
        else if tipo in serre then tutte_le_serre
        else if tipo == rete_antigrandine then reti
        else if classe == A then ombrai_a else ombrai_b
      danno_indennizzabile: sum(danno_indennizzabile for danni)
      scoperto_calcolato: min(max(scoperto * danno_indennizzabile, scoperto_minimo), scoperto_massimo)
      importo_scoperto: min(scoperto_calcolato, danno_indennizzabile)
    readings: gruppi_di_scoperto

  - id: nessuno_scoperto
    title: Scoperto e danni non coperti
    text: I danni non coperti non contano per lo scoperto.
    for: gruppo
    when: categoria == non_coperti
    set: {scoperto: 0, scoperto_minimo: 0, scoperto_massimo: 0}

  - id: scoperto_delle_serre
    title: Scoperto per le serre
    kind: limitation
    text: Per le serre lo scoperto di ogni sinistro è del {{ quota }}, con il minimo di {{ minimo }} e il massimo di {{ massimo }}.
    parameters: {quota: 10%, minimo: 500 EUR, massimo: 5000 EUR}
    for: gruppo
    when: categoria == tutte_le_serre
    set: {scoperto: quota, scoperto_minimo: minimo, scoperto_massimo: massimo}
    dip: limits

  - id: scoperto_degli_ombrai_a
    title: Scoperto per gli ombrai di classe A
    kind: limitation
    text: Per gli ombrai di classe A lo scoperto di ogni sinistro è del {{ quota }}, con il minimo di {{ minimo }} e il massimo di {{ massimo }}.
    parameters: {quota: 10%, minimo: 500 EUR, massimo: 5000 EUR}
    for: gruppo
    when: categoria == ombrai_a
    set: {scoperto: quota, scoperto_minimo: minimo, scoperto_massimo: massimo}
    dip: limits

  - id: scoperto_degli_ombrai_b
    title: Scoperto per gli ombrai di classe B
    kind: limitation
    text: Per gli ombrai di classe B lo scoperto di ogni sinistro è del {{ quota }}, con il minimo di {{ minimo }} e il massimo di {{ massimo }}.
    parameters: {quota: 20%, minimo: 1000 EUR, massimo: 7000 EUR}
    for: gruppo
    when: categoria == ombrai_b
    set: {scoperto: quota, scoperto_minimo: minimo, scoperto_massimo: massimo}
    dip: limits

  - id: scoperto_delle_reti
    article: Art. 10 NS
    title: Scoperto per le reti
    kind: limitation
    text: Per ogni partita di reti lo scoperto di ogni sinistro è del {{ quota }}, con il minimo di {{ minimo }} e il massimo di {{ massimo }}.
    parameters: {quota: 10%, minimo: 1000 EUR, massimo: 2000 EUR}
    for: gruppo
    when: categoria == reti
    set: {scoperto: quota, scoperto_minimo: minimo, scoperto_massimo: massimo}
    dip: limits

  - id: scoperto_aggravato
    article: Art. 10 NS
    title: Scoperto per rischio aggravato
    kind: limitation
    text: >
      Se il danno alle reti è causato da un aggravamento del rischio, lo scoperto è del {{ quota }},
      con il minimo di {{ minimo }} e il massimo di {{ massimo }}.
    parameters: {quota: 20%, minimo: 1500 EUR, massimo: 3000 EUR}
    for: gruppo
    when: [categoria == reti, any(aggravato for danni)]
    set: {scoperto: quota, scoperto_minimo: minimo, scoperto_massimo: massimo}
    overrides: scoperto_delle_reti
    dip: limits

  - id: casi_di_aggravamento
    article: Art. 10 NS
    title: Casi di aggravamento
    kind: limitation
    text: |
      Aggravano il rischio:
      - i pali di legno usati o di castagno;
      - i pali a più di {{ passo }} l'uno dall'altro lungo il filare;
      - gli ancoraggi di testata profondi meno di {{ profondita }};
      - con pali di cemento, gli ancoraggi laterali esterni su meno del {{ quota }} dei pali delle file, o con il filo a meno di {{ distanza }} dal palo;
      - i materiali o le lavorazioni inadeguati allo scopo dell'impianto;
      - i film plastici stesi contro la pioggia.
    parameters: {passo: 13 m, profondita: 80 cm, quota: 40%, distanza: 60 cm}
    for: partita
    defines:
      insufficiente:
        takes: [misura, minimo]
        formula: given(misura) and misura < minimo
        phrase: "{{ misura }} risulta sotto {{ minimo }}"
    set:
      pali_a_rischio: >
        (given(pali_usati_o_di_castagno) and pali_usati_o_di_castagno)
        or (given(distanza_pali) and distanza_pali > passo)
      ancoraggi_a_rischio: >
        insufficiente(profondita_testate, profondita)
        or insufficiente(quota_pali_ancorati, quota)
        or insufficiente(distanza_ancoraggi, distanza)
      materiali_a_rischio: >
        (given(materiali_inadeguati) and materiali_inadeguati) or (given(film_antipioggia) and film_antipioggia)
      rischio_aggravato: pali_a_rischio or ancoraggi_a_rischio or materiali_a_rischio

  - id: impianto_aggravato
    article: Art. 10 NS
    title: Impianti con rischio aggravato
    text: Un impianto che presenta uno di questi casi si può assicurare ugualmente.
    for: partita
    when: [tipo == rete_antigrandine, rischio_aggravato]
    finding:
      in: assunzione
      severity: warning
      message: L'impianto presenta un aggravamento del rischio; i danni che ne derivano hanno uno scoperto più alto.

  - id: aggravamento_accertato
    article: Art. 10 NS
    title: Causa del danno
    text: Conta se il danno è causato da almeno uno di questi casi.
    for: danno
    set: {aggravato: aggravamento}

  - id: aggravamento_presunto
    article: Art. 10 NS
    title: Aggravamento che risulta dall'impianto
    kind: limitation
    text: Se l'impianto presenta uno di questi casi e il perito non lo esclude come causa, il danno gli è attribuito.
    for: danno
    when: [not given(aggravamento), rischio_aggravato]
    set: {aggravato: true}
    overrides: aggravamento_accertato
    readings: causa_dell_aggravamento.presunta

  - id: scoperto_elevato
    article: Art. 10 NS
    title: Scoperto elevato
    kind: limitation
    text: Se opera insieme a un altro scoperto, quello per rischio aggravato sale al {{ quota }}; il minimo non cambia.
    parameters: {quota: 30%}
    for: gruppo
    when: [categoria == reti, any(aggravato for danni), concorso_di_scoperti]
    set: {scoperto: quota}
    overrides: scoperto_aggravato
    readings: massimo_dello_scoperto_elevato

  - id: scoperto_elevato_senza_massimo
    article: Art. 10 NS
    title: Massimo dello scoperto elevato
    kind: limitation
    text: Lo scoperto così elevato non ha altro massimo che la somma assicurata.
    for: gruppo
    when: [categoria == reti, any(aggravato for danni), concorso_di_scoperti]
    set:
      scoperto_massimo: sum(somma_assicurata for danni)
    overrides: scoperto_aggravato
    readings: massimo_dello_scoperto_elevato.cade

  - id: concorso_con_altro_scoperto
    article: Art. 10 NS
    title: Quale altro scoperto
    text: Conta solo uno scoperto scritto sul certificato, diverso da quello ordinario delle reti.
    for: certificato
    set:
      concorso_di_scoperti: given(altro_scoperto) and altro_scoperto
    readings: concorso_di_scoperti.altro_sul_certificato

  - id: concorso_con_lo_scoperto_ordinario
    article: Art. 10 NS
    title: Quale altro scoperto
    kind: limitation
    text: Conta anche lo scoperto ordinario delle reti.
    for: certificato
    set: {concorso_di_scoperti: true}
    readings: concorso_di_scoperti.anche_l_ordinario

  - id: altro_scoperto_non_calcolato
    article: Art. 10 NS
    title: Altro scoperto senza aggravamento
    text: Senza aggravamento del rischio, l'altro scoperto segue il patto che lo prevede.
    for: danno
    when: [given(altro_scoperto) and altro_scoperto, categoria_del_danno == reti, not aggravato]
    finding:
      in: liquidazione
      severity: blocking
      message: L'altro scoperto scritto sul certificato non è compreso in questo calcolo e va applicato a parte.
