values:
  danno:
    su_piantine: {type: boolean, label: Evento su una coltura ancora di piantine, detail: true}
  partita:
    grandine_dopo_spigatura: {type: percent, label: Perdita da grandine dalla spigatura}
    danno_catastrofale: {type: percent, label: Danno da avversità catastrofali}

tables:
  franchigia_silver:
    title: Franchigia scalare SILVER
    by: [{label: Danno, type: percent, whole: true, below: 30, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows:
      31: 29
      32: 28
      33: 27
      34: 26
      35: 25
      36: 24
      37: 23
      38: 22
      39: 21
      40-100: 20
  qualita_cereali:
    title: Danno di qualità sui cereali
    by: [{label: Perdita di quantità, type: percent, between: interpolate, outside: 0}]
    gives: {label: Coefficiente sul residuo, type: percent}
    rows:
      15-35: 10
      36-55: 15
      56-75: 10
      76-95: 5

readings:
  lettura_della_franchigia:
    title: Lettura della franchigia scalare
    text: La tabella ha solo punti interi e tace sui danni sotto la prima riga.
    options:
      punti_interi: si legge con i punti interi raggiunti dal danno, senza l'anterischio; sotto la prima riga la franchigia è del 30%.
    chosen: punti_interi
  lettura_della_qualita:
    title: Lettura della tabella di qualità
    text: La tabella è a fasce, ma chiede di interpolare, e non copre le perdite più basse e più alte.
    options:
      tra_le_fasce: si legge una volta, con tutta la grandine coperta dalla spigatura; si interpola solo tra una fascia e l'altra, e fuori dalle fasce non c'è danno di qualità.
    chosen: tra_le_fasce
  prevalenza:
    title: Prevalenza delle avversità catastrofali
    text: Il contratto non dice a quale avversità si attribuisca il danno di qualità.
    options:
      qualita_con_grandine: contano i soli danni coperti, e il danno di qualità conta come grandine.
    chosen: qualita_con_grandine

amends:
  perdite_non_assicurate:
    text: >
      Il prodotto perso per cause non assicurate, per trattamenti omessi o per pratiche errate si toglie dal valore della
      partita; le altre perdite si esprimono allora in punti di ciò che resta.
  valore_ottenibile:
    kind: limitation
    text: >
      Se il prodotto realmente ottenibile è meno di quello assicurato, il danno si calcola sul primo, anche quando la
      quantità assicurata rispetta la resa media. Si può dedurre in proporzione anche il prodotto già raccolto.
  qualita_assente: {kind: limitation}
  scoperto_e_limite: {kind: limitation}
  danno_anterischio:
    text: >
      Il danno di un'avversità assicurata che precede l'inizio della garanzia è anterischio. Non viene pagato,
      nemmeno se segue un altro sinistro.
  storno_per_anterischio:
    kind: duty
    text: >
      Se un evento cade dalla notifica in poi, a garanzia non ancora iniziata, l'assicurazione prosegue, ma l'assicurato
      deve denunciarlo come ogni sinistro ({{ article(denuncia) }}). Accertato il danno, la Società riduce in proporzione
      il premio della partita.
    set:
      storno_anterischio: >
        round(sum(premio for coperture) * sum(quantita_persa for danni where esito == anterischio and data >= data_notifica))

clauses:
  - id: soglia
    title: Misura della soglia
    kind: limitation
    text: Si ha diritto all'indennizzo solo se il danno supera il {{ quota }} del valore assicurato nel comune.
    parameters: {quota: 30%}
    for: certificato
    set: {quota_soglia: quota}
    dip: limits

  - id: rete_senza_difesa
    title: Rete e difesa attiva
    text: Una partita su cui è stesa una rete ha una difesa attiva.
    for: partita
    when: [given(data_stesura_rete), not given(difesa_attiva)]
    finding:
      in: liquidazione
      severity: refusal
      fact: difesa_attiva
      message: È indicata la stesura di una rete ma non la difesa attiva, da cui dipende la soglia.

  - id: anterischio_nella_soglia
    title: Anterischio e soglia
    text: >
      L'anterischio avvenuto dal giorno della notifica in poi si somma al danno per superare la soglia, con la perdita che
      ha causato.
    for: partita
    when: danno_anterischio > 0
    set:
      danno_per_soglia: >
        valore_risarcibile
        * (danno + sum(perdita_ragguagliata for danni where esito == anterischio and data >= data_notifica))
    overrides: danno_per_soglia

  - id: franchigia_silver
    article: Art. 13
    title: Franchigia SILVER
    kind: limitation
    text: >
      La franchigia, che il certificato deve indicare, è la stessa per una o più avversità e scende al crescere del danno,
      come nella tabella {{ franchigia_silver }}. Restano fermi lo scoperto e il limite ({{ article("Art. 15") }}).
    for: partita
    set:
      franchigia: franchigia_silver(danno)
    readings: lettura_della_franchigia
    dip: limits

  - id: danno_catastrofale
    title: Avversità catastrofali
    kind: definition
    text: >
      Sono catastrofali {{ catastrofali }}. Prevalgono quando su una partita fanno più danno coperto di tutte le altre
      insieme.
    for: partita
    set:
      danno_catastrofale: sum(perdita_ragguagliata for danni where esito == coperto and avversita in catastrofali)
    readings: prevalenza

  - id: scoperto_catastrofali
    title: Scoperto per le avversità catastrofali
    kind: limitation
    text: Se sulla partita prevalgono le avversità catastrofali, il {{ quota }} dell'indennizzo resta a carico dell'assicurato.
    parameters: {quota: 20%}
    for: partita
    when: danno_catastrofale > danno - danno_catastrofale
    set: {scoperto: quota}
    overrides: scoperto_assente
    dip: limits

  - id: limite_ordinario
    title: Limite ordinario
    kind: limitation
    text: Per tutti gli eventi insieme, il limite di indennizzo di una partita è il {{ quota }} della somma assicurata.
    parameters: {quota: 80%}
    for: partita
    set: {limite: quota}
    dip: limits

  - id: limite_catastrofali
    title: Limite per le avversità catastrofali
    kind: limitation
    text: Se sulla partita prevalgono le avversità catastrofali, il limite scende al {{ quota }}.
    parameters: {quota: 60%}
    for: partita
    when: danno_catastrofale > danno - danno_catastrofale
    set: {limite: quota}
    overrides: limite_ordinario
    dip: limits

  - id: qualita_cereali
    article: Art. 33
    title: Qualità dei cereali
    text: >
      Sui cereali la grandine coperta, caduta dalla spigatura in poi, dà anche un danno di qualità, con il coefficiente
      della tabella {{ qualita_cereali }}. Si ha spigatura quando vi è arrivato almeno il {{ piante }} delle piante. Se la
      sua data manca, non contano gli eventi su piantine.
    parameters: {piante: 50%}
    for: partita
    when: prodotto in cereali
    set:
      # Seedlings counted or resown show that the crop had not headed, so heading cannot be assumed.
      danno.su_piantine: >
        any((given(piante_residue) or given(spese_risemina)) and in_epoca_precoce and day(this.sinistro.data) <= day(data) for partita.danni)
      grandine_dopo_spigatura: >
        sum(perdita_ragguagliata for danni where avversita == grandine and esito == coperto
        and (given(data_spigatura) or not su_piantine) and data >= data_spigatura)
      coefficiente_qualita: qualita_cereali(grandine_dopo_spigatura)
    overrides: qualita_assente
    readings: lettura_della_qualita
    dip: insured
    exempt:
      piante: Lo accerta il perito, che indica la data di spigatura.
