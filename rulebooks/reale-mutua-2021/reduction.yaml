# Reducing a plot, increasing one, and second crops that were never sown.
choices:
  storno:
    label: Tipo di storno
    options:
      dall_inizio_della_garanzia: Dall'inizio della garanzia
      proporzionale: Proporzionale

groups:
  sempre_riducibili: {of: prodotto, label: Prodotti riducibili in ogni varietà, members: [actinidia, cachi, mele, uva, olive]}
  riducibili_se_tardivi:
    of: prodotto
    label: Prodotti riducibili nelle varietà medio-tardive
    members: [albicocche, nettarine, pere, pesche, susine]
  di_secondo_raccolto: {of: prodotto, label: Prodotti di secondo raccolto, members: [fagioli, fagiolini, mais, piselli, soia]}

facts:
  certificato:
    certificato_aumentato:
      type: text
      label: Certificato di cui questo è un aumento
      description: Il numero del certificato originario. Solo per un certificato in aumento.
  partita:
    varieta_medio_tardiva:
      type: boolean
      label: Varietà medio-tardiva
      description: Per pere e drupacee, se la varietà non matura prima di quella di riferimento. Serve solo alle riduzioni.
    aumentata:
      type: boolean
      label: Partita aumentata con un altro certificato
      default: false
      assumption: Si assume che la partita non sia stata aumentata con un altro certificato.
  riduzione:
    storno:
      type: choice
      of: storno
      label: Storno richiesto
      default: if given(quota_non_goduta) then proporzionale else dall_inizio_della_garanzia
      assumption: >
        La domanda non dice quale storno chiede, quindi si assume quello proporzionale se è indicata la quota non goduta,
        altrimenti quello dall'inizio della garanzia.

values:
  riduzione:
    dall_inizio: {type: boolean, label: Domanda con storno dall'inizio della garanzia, detail: true}
    specie_ammessa: {type: boolean, label: Specie e varietà ammesse allo storno dall'inizio}
    termine_domanda: {type: date, label: Termine per la domanda}

tables:
  termini_di_riduzione:
    title: Termini per lo storno dall'inizio
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Domanda entro il, type: day_of_year}
    rows:
      albicocche, nettarine, pesche: 20 May
      susine: 1 June
      actinidia, cachi, mele, pere, uva: 9 June
      olive: 30 June
  varieta_di_riferimento:
    title: Varietà di riferimento
    article: App. 1, punto 1.4
    informative: true
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Varietà, type: text}
    rows:
      pere: William
      pesche, nettarine: Red-Haven
      susine: Shiro o Goccia d'Oro
      albicocche: San Castrese

readings:
  premio_stornato:
    title: Premio stornato dall'inizio
    text: Lo storno è concesso per le avversità di frequenza e negato per le catastrofali; le accessorie non sono nominate.
    options:
      sola_frequenza: torna solo il premio delle avversità di frequenza; un altro storno si chiede a parte, come proporzionale.
    chosen: sola_frequenza
  varieta_medio_tardive:
    title: Frutta medio-tardiva
    text: Nell'elenco il confronto con la varietà William può riferirsi alle sole pere o anche alle specie che le precedono.
    options:
      solo_le_pere: actinidia, mele e cachi sono medio-tardivi in ogni varietà; le specie non elencate, come le ciliegie, mai.
    chosen: solo_le_pere
  prodotti_di_secondo_raccolto:
    title: Prodotti di secondo raccolto
    text: Il termine di notifica parla di colture di secondo raccolto senza elencarle; un elenco è solo nel punto sulla dichiarazione.
    options:
      quelli_elencati: vale lo stesso elenco; un altro prodotto tiene il termine del proprio ciclo.
    chosen: quelli_elencati

amends:
  diritto_alla_riduzione:
    text: >
      Nei casi ammessi l'assicurato può chiedere di ridurre una partita, con storno del premio proporzionale oppure
      dall'inizio della garanzia ({{ article(storno_dall_inizio) }}). L'annullamento di un secondo raccolto non seminato
      segue regole proprie. La somma assicurata scende in proporzione.
    set:
      storno_proporzionale: not mancata_semina and storno == proporzionale
      dall_inizio: not mancata_semina and storno == dall_inizio_della_garanzia
  riduzione_dopo_la_perizia:
    text: Questo storno spetta anche se la grandine ha già colpito, ma solo se la perizia non precede la domanda.
    when: [dall_inizio, prima_perizia < data_domanda or perizia_eseguita]
  secondo_raccolto:
    text: >
      Per {{ di_secondo_raccolto }}, se la semina segue un'altra coltura, il certificato dichiara il secondo
      raccolto e ne indica la data di semina.
    when: [prodotto in di_secondo_raccolto, secondo_raccolto, not given(data_semina)]
    finding: {heeded: true, message: "Manca la data di semina del secondo raccolto: in sua assenza l'indennizzo può subire uno scoperto."}
  termine_di_annullamento:
    text: >
      Chi non riesce a seminare il secondo raccolto può chiedere di annullare il certificato, anche in parte,
      con raccomandata all'agenzia entro il {{ giorno }}.
    kind: forfeiture
    parameters: {giorno: 21 July}
  annullamento_per_mancata_semina:
    text: Per la parte annullata il premio è restituito per intero.
    overrides: premio_restituito
  annullamento_non_ammesso:
    text: >
      L'annullamento non spetta se la domanda è inviata dopo il termine, né per altri prodotti, né se il secondo raccolto
      non era dichiarato.
    when:
      - mancata_semina
      - prodotto not in di_secondo_raccolto or not secondo_raccolto or data_domanda > termine_annullamento
    finding: {message: "L'annullamento vale solo entro il termine, per un secondo raccolto di {{ di_secondo_raccolto }}."}

clauses:
  - id: storno_dall_inizio
    title: Storno dall'inizio della garanzia
    kind: limitation
    text: >
      Per frutta medio-tardiva, uva e olive, sulla parte ridotta si restituisce tutto il premio delle sole avversità di
      frequenza. Quello delle avversità catastrofali non si restituisce mai in questo modo. Per un secondo raccolto non
      seminato valgono invece le norme sull'annullamento.
    for: riduzione
    when: [not mancata_semina, dall_inizio]
    set:
      periodo_non_goduto: 100%
      premio_riducibile: sum(premio for partita.coperture where garanzia in di_frequenza)
    overrides: premio_restituito
    readings: premio_stornato

  - id: frutta_medio_tardiva
    title: Specie e varietà ammesse
    kind: definition
    text: >
      Sono ammesse tutte le varietà di {{ sempre_riducibili }}. Di {{ riducibili_se_tardivi }} sono ammesse quelle
      che non maturano prima della varietà indicata nella tabella {{ varieta_di_riferimento }}.
    for: riduzione
    set:
      specie_ammessa: prodotto in sempre_riducibili or (prodotto in riducibili_se_tardivi and varieta_medio_tardiva)
    readings: varieta_medio_tardive

  - id: specie_senza_storno
    title: Specie e varietà escluse
    kind: limitation
    text: Per le varietà precoci e per ogni altra specie lo storno dall'inizio della garanzia non è concesso.
    for: riduzione
    when: [dall_inizio, not specie_ammessa]
    finding:
      in: riduzione
      severity: blocking
      fact: storno
      message: Lo storno dall'inizio della garanzia spetta solo a frutta medio-tardiva, uva e olive.

  - id: termine_della_riduzione
    title: Termine per la domanda
    kind: forfeiture
    text: La domanda va inviata entro la data della tabella {{ termini_di_riduzione }}.
    for: riduzione
    set:
      termine_domanda: termini_di_riduzione(prodotto) of campagna

  - id: riduzione_tardiva
    title: Domanda tardiva
    kind: forfeiture
    text: Passato il termine, lo storno dall'inizio della garanzia non è più concesso.
    for: riduzione
    when: [dall_inizio, specie_ammessa, data_domanda > termine_domanda]
    finding:
      in: riduzione
      severity: blocking
      fact: data_domanda
      message: È passato il termine per chiedere lo storno dall'inizio della garanzia.

  - id: domanda_di_riduzione
    title: Come si chiede la riduzione
    kind: duty
    text: >
      Ogni domanda, anche con storno proporzionale, si redige e si consegna al contraente come un certificato
      ({{ article(redazione_del_certificato) }}). Con la convalida il contraente attesta che è credibile; se poi la Società
      la accetta, la domanda entra a far parte del certificato.
    left_to: Società

  - id: risposta_alla_riduzione
    title: Rifiuto della Società
    text: >
      Se rifiuta lo storno dall'inizio, anche in parte, la Società ne comunica i motivi all'assicurato e al contraente,
      per raccomandata o telegramma, al più tardi entro {{ attesa }} dal termine per la domanda.
    parameters: {attesa: 15 days}
    for: riduzione
    set:
      termine_risposta: termine_domanda + attesa

  - id: secondo_raccolto_non_previsto
    title: Altri prodotti
    text: Per gli altri prodotti la dichiarazione di secondo raccolto non ha effetto.
    exempt: {colture_pluriennali: Per queste la dichiarazione è già respinta da secondo_raccolto_impossibile.}
    for: certificato
    when: [given(secondo_raccolto), secondo_raccolto, prodotto not in di_secondo_raccolto, prodotto not in colture_pluriennali]
    finding:
      in: assunzione
      severity: warning
      fact: secondo_raccolto
      message: La polizza prevede il secondo raccolto solo per {{ di_secondo_raccolto }}, quindi la dichiarazione non sposta i termini.
    readings: prodotti_di_secondo_raccolto

  - id: aumenti
    title: Certificato in aumento
    kind: duty
    text: >
      Per aumentare una partita già in garanzia il socio firma un nuovo certificato, per la sola differenza di quintali e di valore,
      sul quale è annotato che è in aumento, con il numero di quello originario. Valgono gli stessi termini di notifica
      ({{ article(termine_di_notifica) }}), e l'aumento ha una decorrenza propria.
    left_to: agente

  - id: riduzione_dopo_un_aumento
    title: Riduzione di una partita aumentata
    kind: limitation
    text: Una partita aumentata si può ridurre solo con storno proporzionale.
    for: riduzione
    when: [dall_inizio, given(certificato_aumentato) or aumentata]
    finding: {in: riduzione, severity: blocking, fact: storno, message: Dopo un aumento è ammesso solo lo storno proporzionale.}
