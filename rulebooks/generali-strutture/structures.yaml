# What can be insured: the kinds of structure, how they must be built, and what each is worth.
choices:
  tipo:
    label: Tipo di struttura
    options:
      serra_s1: {label: Serra S1, aliases: [S1]}
      serra_s2: {label: Serra S2, aliases: [S2]}
      serra_s3_1: {label: Serra S3.1, aliases: [S3.1]}
      serra_s3_2: {label: Serra S3.2, aliases: [S3.2]}
      ombraio: {label: Ombraio, aliases: [S10]}
      rete_antigrandine: {label: Rete antigrandine, aliases: [S04]}
  classe:
    label: Classe dell'ombraio
    options: {A: Classe A, B: Classe B}
  ancoraggio:
    label: Ancoraggio della serra
    options:
      piastre: Piastre interrate
      basamento: Basamento di muratura o cemento
      plinti: Plinti di cemento
      ancore_a_elica: Ancore a elica
      altro: Altro ancoraggio, o nessuno
  caratteristica:
    label: Caratteristica della struttura
    options:
      telaio_di_legno: Telaio di legno
      precaria: Costruzione precaria
      non_fissata: Montanti non fissati al suolo
      non_a_norma: Costruzione non conforme alle norme del suo tempo
      tunnel_a_film_semplice: Tunnel a film semplice
      giardino_privato: Uso in un giardino privato
      vendita: Vendita di piante o fiori al pubblico
      esposizione: Esposizione aperta al pubblico
      altro_uso: Uso estraneo alla produzione o alla protezione delle piante

groups:
  serre: {of: tipo, label: Serre, members: [serra_s1, serra_s2, serra_s3_1, serra_s3_2]}
  escluse_dalle_serre:
    of: caratteristica
    label: Caratteristiche che escludono una serra
    members:
      [telaio_di_legno, precaria, non_fissata, tunnel_a_film_semplice, giardino_privato, vendita, esposizione, altro_uso]
  escluse_dagli_ombrai:
    of: caratteristica
    label: Caratteristiche che escludono un ombraio
    members: [telaio_di_legno, precaria, non_fissata, giardino_privato, vendita, esposizione, altro_uso]

facts:
  partita:
    tipo: {type: choice, of: tipo, label: Tipo di struttura}
    somma_assicurata: {type: money, label: Somma assicurata}
    valore_a_nuovo: {type: money, label: Valore a nuovo, description: Il giorno del sinistro., min: 0.01}
    valore_reale: {type: money, label: Valore reale, description: "Allo stato d'uso, il giorno del sinistro."}
    classe: {type: choice, of: classe, label: Classe dell'ombraio}
    anno: {type: integer, label: Anno di vita dell'impianto, description: Per le reti; il primo anno è 1., min: 1}
    caratteristiche: {type: set, of: caratteristica, label: Caratteristiche della struttura, description: Solo dove ci sono.}
    ancoraggio: {type: choice, of: ancoraggio, label: Ancoraggio della serra}
    conforme_alle_norme:
      type: boolean
      label: Serra conforme alle norme costruttive in vigore
      description: Solo se è provato; vale in luogo dell'ancoraggio prescritto.
    profondita_ancoraggio: {type: quantity, unit: cm, label: Profondità di piastre o ancore}
    lato_piastre: {type: quantity, unit: cm, label: Lato minore delle piastre}
    spessore_piastre: {type: quantity, unit: cm, label: Spessore delle piastre}

values:
  partita:
    somma_assicurata: null
    somma_in_garanzia: {type: money, label: Somma in garanzia, detail: true}
    valore_di_confronto: {type: money, label: Valore da assicurare, detail: true}
    fuori_tipologia: {type: boolean, label: Struttura che la polizza non assicura, detail: true}
    vetusta: {type: boolean, label: Serra assicurata allo stato d'uso, detail: true}

readings:
  serra_vetusta:
    title: Serra molto deprezzata
    text: >
      Per una serra molto deprezzata la somma assicurata diventa «quella d'uso», ma il contratto non dice
      che cosa cambi nella stima del danno.
    options:
      solo_la_somma: il valore reale fa da tetto e da confronto per la regola proporzionale; le voci si stimano come sempre.
      anche_il_danno: inoltre strutture portanti e vetri si pagano allo stato d'uso.
    chosen: solo_la_somma
  requisiti_della_serra:
    title: Serra senza i requisiti costruttivi
    text: Ancoraggio e rispetto delle norme sono prescritti, ma la loro mancanza non è tra le esclusioni.
    options:
      da_valutare: il certificato non si emette; se è stato emesso, la Società valuta il caso prima di pagare.
    chosen: da_valutare

clauses:
  - id: somma_in_garanzia
    title: Somma assicurata
    text: >
      La somma assicurata di una partita è quella del certificato. L'assicurato dichiara che corrisponde al valore dei
      beni: a nuovo per le serre, intero per gli ombrai, e per le reti quello previsto per la loro età.
    for: partita
    set: {somma_in_garanzia: somma_assicurata, valore_di_confronto: valore_a_nuovo}
    dip: insured

  - id: soglia_di_vetusta
    title: Serre molto deprezzate
    kind: definition
    text: È molto deprezzata la serra il cui valore reale è inferiore al {{ quota }} del valore a nuovo.
    parameters: {quota: 40%}
    for: partita
    set:
      vetusta: tipo in serre and valore_reale < quota * valore_a_nuovo
    dip: limits

  - id: serra_vetusta
    title: Somma assicurata allo stato d'uso
    kind: limitation
    text: Una serra molto deprezzata è assicurata per non più del valore reale, e a questo si guarda per la regola proporzionale.
    for: partita
    when: vetusta
    set:
      somma_in_garanzia: min(somma_assicurata, valore_reale)
      valore_di_confronto: valore_reale
    overrides: somma_in_garanzia
    readings: serra_vetusta
    dip: limits

  - id: serra_vetusta_deprezzata
    title: Danno allo stato d'uso
    kind: limitation
    text: Di una serra molto deprezzata anche le strutture portanti e i vetri si pagano allo stato d'uso.
    for: voce
    when: ["componente in [struttura, vetro]", vetusta]
    set:
      degrado: 100% - valore_reale / valore_a_nuovo
    overrides: [strutture_non_ricostruite, vetri]
    readings: serra_vetusta.anche_il_danno

  - id: serra_vetusta_sovrassicurata
    title: Somma oltre il valore d'uso
    text: >
      Per una serra molto deprezzata il certificato dovrebbe quindi indicare una somma assicurata che corrisponde al
      valore reale, e non lo supera.
    for: partita
    when: [given(valore_a_nuovo) and given(valore_reale), vetusta, somma_assicurata > valore_reale]
    finding:
      in: assunzione
      severity: warning
      fact: somma_assicurata
      message: La serra è molto deprezzata, quindi la somma oltre il valore reale non sarebbe pagata.

  - id: valori_incoerenti
    request_check: true
    title: Valore reale e valore a nuovo
    text: Il valore reale di una partita non può superarne il valore a nuovo.
    for: partita
    when: [given(valore_a_nuovo) and given(valore_reale), valore_reale > valore_a_nuovo]
    finding:
      in: [assunzione, liquidazione]
      severity: refusal
      fact: valore_reale
      message: Il valore reale supera il valore a nuovo.

  - id: serre_assicurate
    title: Che cosa è una serra
    kind: definition
    text: |
      È serra una costruzione fissata a terra, con montanti di metallo e copertura traslucida, chiusa su ogni lato oppure aperta su tutti, che serve a proteggere o produrre piante. Il certificato ne indica il tipo secondo la copertura:
      - S1: vetro temperato;
      - S2: vetro non temperato, policarbonato o plastica rigida;
      - S3.1: film plastico doppio, anche a tunnel;
      - S3.2: film plastico singolo, su serra fissa.
      Ne fanno parte:
      - l'avanserra, cioè la costruzione simile e traslucida, di solito attigua, che ripara piante o attrezzature;
      - le vetrate, minerali o acriliche, e le coperture, i rivestimenti, gli isolanti e gli schermi di plastica;
      - il locale tecnico, anche staccato, che ospita gli impianti della serra o quelli per preparare, trattare e spedire i prodotti;
      - le attrezzature ancorate stabilmente alla serra, e quelle mobili che servono alla produzione o al suo funzionamento.
    for: partita
    when: tipo in serre

  - id: ancoraggio_della_serra
    title: Ancoraggio
    kind: limitation
    text: >
      La serra deve essere fissata al terreno con piastre interrate, basamenti di muratura o cemento, plinti di cemento o
      ancore a elica, e non in altro modo.
    for: partita
    when: [given(ancoraggio), tipo in serre, ancoraggio == altro]
    finding: {in: assunzione, severity: blocking, fact: ancoraggio, message: La serra non ha uno degli ancoraggi ammessi.}
    readings: requisiti_della_serra

  - id: misure_delle_piastre
    title: Piastre
    kind: limitation
    text: >
      Le piastre di una serra stanno ad almeno {{ profondita }} di profondità e misurano almeno {{ lato }} per lato e
      {{ spessore }} di spessore.
    parameters: {profondita: 50 cm, lato: 25 cm, spessore: 2.5 cm}
    for: partita
    defines:
      scarsa:
        takes: [misura, minimo]
        formula: given(misura) and misura < minimo
        phrase: "{{ misura }} risulta sotto {{ minimo }}"
    when:
      - given(ancoraggio)
      - tipo in serre
      - ancoraggio == piastre
      - scarsa(profondita_ancoraggio, profondita) or scarsa(lato_piastre, lato) or scarsa(spessore_piastre, spessore)
    finding:
      in: assunzione
      severity: blocking
      fact: ancoraggio
      message: Le piastre devono avere almeno {{ profondita }} di profondità, {{ lato }} di lato e {{ spessore }} di spessore.
    readings: requisiti_della_serra

  - id: misure_delle_ancore
    title: Ancore a elica
    kind: limitation
    text: Le ancore a elica di una serra scendono di almeno {{ profondita }}.
    parameters: {profondita: 50 cm}
    for: partita
    when:
      - given(ancoraggio) and given(profondita_ancoraggio)
      - tipo in serre
      - ancoraggio == ancore_a_elica
      - profondita_ancoraggio < profondita
    finding:
      in: assunzione
      severity: blocking
      fact: profondita_ancoraggio
      message: Le ancore a elica devono scendere di almeno {{ profondita }}.
    readings: requisiti_della_serra

  - id: ancoraggio_non_verificabile
    title: Verifica dell'ancoraggio
    text: Per verificare l'ancoraggio ne occorrono il tipo e, per piastre e ancore, le misure.
    for: partita
    when:
      - tipo in serre
      - >
        not given(ancoraggio)
        or (ancoraggio in [piastre, ancore_a_elica] and not given(profondita_ancoraggio))
        or (ancoraggio == piastre and not (given(lato_piastre) and given(spessore_piastre)))
    finding:
      in: assunzione
      severity: warning
      fact: ancoraggio
      heeded: false
      message: L'ancoraggio della serra non è stato verificato, perché ne mancano il tipo o le misure.

  - id: serra_conforme
    title: Serre conformi alle norme
    text: Una costruzione conforme alle norme costruttive in vigore si considera in possesso di questi requisiti.
    for: partita
    when: given(conforme_alle_norme) and conforme_alle_norme
    overrides: [ancoraggio_della_serra, misure_delle_piastre, misure_delle_ancore, ancoraggio_non_verificabile]
    exempt:
      serre: Toglie soltanto rilievi che riguardano le serre.

  - id: serra_non_a_norma
    title: Norme costruttive
    kind: limitation
    text: La serra e il locale tecnico, sia esso di muratura o di metallo, devono rispettare le norme del tempo in cui furono costruiti.
    for: partita
    when: [given(caratteristiche), tipo in serre, non_a_norma in caratteristiche]
    finding: {in: assunzione, severity: blocking, fact: caratteristiche, message: La serra non rispetta le norme costruttive.}
    readings: requisiti_della_serra

  - id: serre_escluse
    title: Serre non assicurabili
    kind: exclusion
    text: >
      Non si assicurano come serre le costruzioni con una di queste caratteristiche: {{ escluse_dalle_serre }}. La vendita
      che esclude è quella di fiori e piante ornamentali; l'esposizione esclude anche senza vendita. Gli edifici diversi
      da locali tecnici e gallerie sono esclusi se non ospitano impianti necessari alla serra o a proteggerne le piante.
    for: partita
    when: [given(caratteristiche), tipo in serre, fuori_tipologia]
    finding: {in: assunzione, severity: blocking, fact: caratteristiche, message: Una costruzione così non si può assicurare come serra.}
    dip: not_insured

  - id: ombrai_assicurati
    title: Che cosa è un ombraio
    kind: definition
    text: >
      È ombraio (tipo S10) una struttura con montanti di metallo fissati al suolo, con o senza traversi e tiranti, coperta
      da reti o teli che proteggono e ombreggiano piante e impianti. Si assicura per il suo valore intero.
    for: partita
    when: tipo == ombraio

  - id: classe_dell_ombraio
    title: Classi
    text: L'ombraio è di classe A se ha l'attestato tecnico del costruttore, altrimenti è di classe B.
    for: partita
    when: [tipo == ombraio, not given(classe)]
    finding: {in: assunzione, severity: warning, fact: classe, message: "Manca la classe dell'ombraio, da cui dipende lo scoperto."}

  - id: ombrai_esclusi
    title: Ombrai non assicurabili
    kind: exclusion
    text: >
      Non si assicurano come ombrai le strutture con una di queste caratteristiche: {{ escluse_dagli_ombrai }}. L'ombraio
      deve infatti servire soltanto a proteggere e ombreggiare gli impianti produttivi.
    for: partita
    when: [given(caratteristiche), tipo == ombraio, fuori_tipologia]
    finding: {in: assunzione, severity: blocking, fact: caratteristiche, message: Una struttura così non si può assicurare come ombraio.}
    dip: not_insured

  - id: struttura_esclusa
    title: Danni a strutture non assicurabili
    kind: exclusion
    text: Nulla è dovuto per una struttura esclusa dalle serre o dagli ombrai, anche se è scritta sul certificato.
    for: danno
    when: [given(caratteristiche), fuori_tipologia]
    set: {esito: non_assicurato}
    overrides: certificato_inefficace

  - id: tipologia_della_struttura
    title: Strutture escluse
    kind: definition
    text: Una serra o un ombraio si esclude se ha anche una sola delle caratteristiche che escludono il suo tipo.
    for: partita
    defines:
      ha_una_tra:
        takes: [escluse]
        formula: any(nota in escluse for nota in caratteristiche)
        phrase: "ha una caratteristica tra {{ escluse }}"
    set:
      fuori_tipologia: >
        (tipo in serre and ha_una_tra(escluse_dalle_serre))
        or (tipo == ombraio and ha_una_tra(escluse_dagli_ombrai))

  - id: reti_assicurate
    title: Che cosa è un impianto antigrandine
    kind: definition
    text: L'impianto di reti antigrandine (tipo S04) comprende pali, reti, cavi, ogni altra sua parte e la manodopera.
    for: partita
    when: tipo == rete_antigrandine

  - id: attrezzature_assicurate
    title: Attrezzature assicurate
    kind: definition
    text: |
      Sono assicurati gli impianti e le attrezzature indispensabili alla serra o alla produzione delle piante:
      - dentro la serra, fissi o mobili: per esempio riscaldamento, irrigazione, fertilizzazione, schermi, apparecchi elettrici, computer di processo, mensole, utensili e materiale per manutenzione, smistamento, condizionamento e disinfezione;
      - fuori, solo se fissi: per esempio cisterne di combustibile o fertilizzante, riserve di anidride carbonica, pompe, stazioni di pompaggio e trasformatori.
    for: partita
    when: tipo != rete_antigrandine
