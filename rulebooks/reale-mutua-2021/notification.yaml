# By when a certificate must be notified, by crop cycle.
choices:
  ciclo:
    label: Ciclo colturale
    options:
      autunno_primaverile: Ciclo autunno-primaverile
      permanente: Coltura permanente
      primaverile: Ciclo primaverile
      olivicoltura: Olivicoltura
      estivo: Ciclo estivo o secondo raccolto
      trapiantato: Coltura trapiantata
      vivaistico: Coltura vivaistica

groups:
  con_termine_catastrofali:
    of: ciclo
    label: Cicli con termine anticipato per le catastrofali
    members: [autunno_primaverile, permanente, primaverile, olivicoltura]
  con_proroga: {of: ciclo, label: Cicli con proroga per semina tardiva, members: [primaverile, estivo, trapiantato]}

facts:
  certificato:
    ciclo: {type: choice, of: ciclo, label: Ciclo dichiarato, description: Solo se non è quello usuale del prodotto.}
    data_polizza: {type: date, label: Data di firma della polizza collettiva, description: Il testo la lascia in bianco.}

values:
  certificato:
    ciclo_colturale: {type: choice, of: ciclo, label: Ciclo colturale}
    termine_del_ciclo: {type: date, label: Termine di notifica del ciclo, detail: true}
    termine_notifica: {type: date, label: Termine per la notifica}
  partita:
    ultima_notifica: {type: date, label: Termine di notifica della partita, detail: true}
    messa_a_dimora: {type: date, label: Data di semina o trapianto, detail: true}

tables:
  termini_di_notifica:
    title: Termini di notifica
    by: [{label: Ciclo colturale, type: choice, of: ciclo, outside: refuse}]
    gives: {label: Notifica entro il, type: day_of_year}
    rows:
      autunno_primaverile, permanente: 31 May
      primaverile, olivicoltura: 30 June
      estivo, trapiantato: 15 July
      vivaistico: 31 October
  # Model-made: the contract does not assign crops to cycles.
  cicli_usuali:
    title: Ciclo usuale dei prodotti
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Ciclo colturale, type: choice, of: ciclo}
    rows:
      cereali_vernini, colza, erbai, loietto, aglio, colture_da_seme: autunno_primaverile
      frutta, uva, frutti_di_bosco, erba_medica, asparagi, carciofi, viti_portinnesti: permanente
      cereali_estivi, soia, girasole, legumi_secchi, orticole_seminate, barbabietola_da_zucchero: primaverile
      olive: olivicoltura
      cucurbitacee, melanzane, peperoni, insalata, orticole_trapiantate, tutte_le_fragole, tabacchi: trapiantato
      vivai: vivaistico

readings:
  ciclo_dei_prodotti:
    title: Ciclo di ogni prodotto
    text: La polizza fissa i termini per ciclo colturale, ma non dice a quale ciclo appartenga ogni prodotto.
    options:
      usuale: se il certificato non dichiara il ciclo, vale quello usuale del prodotto, secondo una tabella che non è della Società.
    chosen: usuale
  scadenza_successiva:
    title: Semina dopo il termine
    text: La scadenza successiva può essere quella che segue il termine del ciclo o quella che segue la semina.
    options:
      dopo_la_semina: vale la prima scadenza che non precede la semina o il trapianto; quella delle catastrofali non si sposta.
    chosen: dopo_la_semina

clauses:
  - id: ciclo_del_prodotto
    title: Ciclo usuale
    kind: definition
    text: Ogni prodotto ha di norma il ciclo della tabella {{ cicli_usuali }}, che è una convenzione e non fa parte della polizza.
    for: certificato
    set:
      ciclo_colturale: cicli_usuali(prodotto)
    readings: ciclo_dei_prodotti

  - id: ciclo_del_trapianto
    title: Colture trapiantate
    kind: definition
    text: Un prodotto che di norma si semina in primavera ha il termine delle colture trapiantate, se tutte le sue partite lo sono.
    for: certificato
    when: [all(given(data_trapianto) for partite), cicli_usuali(prodotto) == primaverile]
    set: {ciclo_colturale: trapiantato}
    overrides: ciclo_del_prodotto
    readings: ciclo_dei_prodotti

  - id: ciclo_del_secondo_raccolto
    title: Secondo raccolto
    kind: definition
    text: Un prodotto di secondo raccolto ({{ article("App. 2, punto 6") }}) ha il termine del ciclo estivo.
    for: certificato
    when: [prodotto in di_secondo_raccolto, secondo_raccolto]
    set: {ciclo_colturale: estivo}
    overrides: ciclo_del_trapianto
    readings: prodotti_di_secondo_raccolto

  - id: ciclo_dichiarato
    title: Ciclo dichiarato
    kind: definition
    text: Se il certificato dichiara il ciclo di una coltura che non è arborea, vale quello.
    for: certificato
    when: [given(ciclo), prodotto not in specie_arboree]
    set: {ciclo_colturale: ciclo}
    overrides: ciclo_del_secondo_raccolto

  - id: ciclo_delle_arboree
    title: Ciclo delle specie arboree
    text: Frutta e uva sono sempre colture permanenti, e l'olivo ha il suo termine, quale che sia il ciclo dichiarato.
    for: certificato
    when: [given(ciclo), prodotto in specie_arboree, ciclo != ciclo_colturale]
    finding: {in: assunzione, severity: warning, fact: ciclo, message: Il ciclo dichiarato non è quello di questa specie e non è stato usato.}

  - id: termine_di_notifica
    title: Termine di notifica
    kind: forfeiture
    text: >
      Il certificato si notifica entro la data che la tabella {{ termini_di_notifica }} dà per il ciclo delle sue partite.
      La data di trapianto o, se manca, quella di semina può spostare il termine ({{ article(semina_tardiva) }}).
    for: certificato
    set:
      termine_del_ciclo: termini_di_notifica(ciclo_colturale) of campagna
      partita.ultima_notifica: termine_del_ciclo
      partita.messa_a_dimora: if given(data_trapianto) then data_trapianto else data_semina
      termine_notifica: min(ultima_notifica for partite)

  - id: semina_tardiva
    title: Semina o trapianto dopo il termine
    text: >
      Una coltura primaverile, estiva, di secondo raccolto o trapiantata, se è seminata o trapiantata dopo il suo termine,
      si notifica entro la scadenza successiva.
    for: partita
    defines:
      termine_dell_anno:
        takes: [ciclo]
        formula: termini_di_notifica(ciclo) of campagna
        phrase: "il termine della campagna per {{ ciclo }}"
    when:
      - given(data_semina) or given(data_trapianto)
      - ciclo_colturale in con_proroga
      - messa_a_dimora > termine_del_ciclo
    set:
      ultima_notifica: >
        if messa_a_dimora <= termine_dell_anno(estivo) then termine_dell_anno(estivo)
        else termine_dell_anno(vivaistico)
    overrides: termine_di_notifica
    readings: scadenza_successiva

  - id: notifica_tardiva
    title: Notifica tardiva
    kind: forfeiture
    text: Questi termini non ammettono deroga.
    for: certificato
    when: data_notifica > termine_notifica
    finding: {in: assunzione, severity: blocking, fact: data_notifica, message: È passato il termine di notifica per questa coltura.}

  - id: notifica_catastrofali
    title: Termine per le avversità catastrofali
    kind: forfeiture
    text: >
      Per le colture autunno-primaverili, permanenti e primaverili e per l'olivo, un certificato con avversità
      catastrofali si notifica entro il {{ giorno }}.
    parameters: {giorno: 27 March}
    for: certificato
    when:
      - con_catastrofali
      - data_notifica > giorno of campagna
      - ciclo_colturale in con_termine_catastrofali
    finding:
      in: assunzione
      severity: blocking
      fact: data_notifica
      message: Per questa coltura le avversità catastrofali si notificano entro il {{ giorno }}.
    exempt:
      olive: L'olivo entra con il suo ciclo, l'olivicoltura, e non come prodotto.
      con_termine_catastrofali: Il testo elenca i cicli di questo gruppo.

  - id: notifica_anticipata
    title: Inizio delle notifiche
    text: Nessun certificato si notifica prima del giorno in cui è firmata la polizza collettiva.
    for: certificato
    when: [given(data_polizza), data_notifica < data_polizza]
    finding: {in: assunzione, severity: blocking, fact: data_notifica, message: La notifica precede la firma della polizza collettiva.}
