# When the premium and the indemnities are paid, and interest on a late premium.
facts:
  certificato:
    data_pagamento_premio:
      type: date
      label: Data di pagamento del premio
      description: Il giorno di valuta con cui il contraente ha finito di pagare il premio a entrambe le imprese.
    euribor:
      type: percent
      label: Euribor medio del mese di scadenza
      description: La media mensile del tasso trimestrale. Può essere negativa.
      min: -100
    premio_in_ritardo:
      type: money
      label: Premio pagato in ritardo
      description: Solo se non è il premio del certificato, per esempio dopo una riduzione o per tutta la polizza.

values:
  certificato:
    termine_premio: {type: date, label: Termine per pagare il premio}
    termine_errori: {type: date, label: Termine per segnalare errori nella regolazione}
    termine_insolvenze: {type: date, label: Termine per segnalare i soci insolventi}
    inizio_pagamento: {type: date, label: Primo giorno per pagare gli indennizzi}
    termine_pagamento: {type: date, label: Termine per pagare gli indennizzi}
    apertura_ordinaria: {type: date, label: Primo giorno ordinario per gli indennizzi, detail: true}
    chiusura_ordinaria: {type: date, label: Termine ordinario per gli indennizzi, detail: true}
    premio_scaduto: {type: money, label: Premio su cui corrono gli interessi}
    tasso_di_mora: {type: percent, label: Tasso annuo di mora, usual: [0.5%, 10%]}
    giorni_di_ritardo: {type: duration, unit: days, label: Ritardo}
    giorni_dell_anno: {type: duration, unit: days, label: Durata convenzionale dell'anno, detail: true}
    interessi_di_mora: {type: money, label: Interessi di mora}

readings:
  anno_degli_interessi:
    title: Calcolo degli interessi di mora
    text: La polizza dà il tasso, ma non dice come si contano i giorni.
    options:
      civile: interesse semplice sui giorni effettivi di ritardo, con l'anno civile.
      commerciale: interesse semplice sui giorni effettivi di ritardo, con l'anno commerciale, come si usa per l'Euribor.
    chosen: civile
  fine_della_sospensione:
    title: Indennizzi dopo un premio tardivo
    text: La polizza sospende gli indennizzi fino all'incasso del premio, senza dare un nuovo termine.
    options:
      subito: l'incasso tardivo non apre un nuovo periodo; se quello ordinario è passato, gli indennizzi sono dovuti subito.
    chosen: subito

amends:
  calcolo_del_premio:
    text: >
      Il premio è la somma assicurata di ogni partita moltiplicata per il tasso di ogni avversità, tenuto conto dei
      sovrappremi e delle riduzioni propri delle garanzie scelte; il totale si arrotonda al centesimo.

clauses:
  - id: regolazione_del_premio
    title: Polizze di regolazione
    text: >
      A fine campagna la Società stabilisce il premio totale del contraente, dai certificati e al netto degli storni,
      con una polizza di regolazione per l'uva da vino e una per gli altri prodotti.
    left_to: Società

  - id: errori_di_regolazione
    title: Errori nei conteggi
    kind: duty
    text: >
      Se trova errori o discordanze nelle lettere o negli elenchi scambiati con la Società, il contraente glieli segnala
      almeno {{ anticipo }} prima del termine per pagare il premio.
    parameters: {anticipo: 10 days}
    for: certificato
    set:
      termine_errori: termine_premio - anticipo

  - id: pagamento_del_premio
    title: Pagamento del premio
    kind: duty
    text: >
      Il contraente versa a ciascuna impresa tutto il premio che le spetta, per tutti i prodotti, con valuta fissa al {{ giorno }}.
      Nella causale del bonifico scrive codice e nome del consorzio e la dicitura «Pagamento premi agevolati».
    parameters: {giorno: 25 November}
    for: certificato
    set:
      termine_premio: giorno of campagna
    dip: payment

  - id: interessi_di_mora
    title: Interessi di mora
    kind: duty
    text: >
      Sul premio pagato in ritardo corrono gli interessi, per i giorni di ritardo in rapporto a quelli dell'anno. Il
      tasso è la media dell'Euribor a {{ durata }} nel mese della scadenza, più un margine del {{ maggiorazione }}.
    parameters: {durata: 3 months, maggiorazione: 3%}
    for: certificato
    set:
      premio_scaduto: if given(premio_in_ritardo) then premio_in_ritardo else premio
      tasso_di_mora: max(euribor + maggiorazione, 0)
      giorni_di_ritardo: data_pagamento_premio - termine_premio
      interessi_di_mora: round(premio_scaduto * tasso_di_mora * (giorni_di_ritardo / giorni_dell_anno))
    exempt:
      more: La mora è il ritardo, non il frutto.

  - id: anno_civile
    title: Conto dei giorni
    kind: definition
    text: Gli interessi sono semplici e si contano per giorni, su un anno di {{ anno }}.
    parameters: {anno: 365 days}
    for: certificato
    set: {giorni_dell_anno: anno}
    readings: anno_degli_interessi.civile

  - id: anno_commerciale
    title: Conto dei giorni
    kind: definition
    text: Gli interessi sono semplici e si contano per giorni, su un anno di {{ anno }}.
    parameters: {anno: 360 days}
    for: certificato
    set: {giorni_dell_anno: anno}
    readings: anno_degli_interessi.commerciale

  - id: garanzie_del_contraente
    title: Fideiussione e manleva
    kind: duty
    text: >
      Se apprende fatti oggettivi che mettono a rischio l'incasso dei premi alle scadenze pattuite, la Società può chiedere al
      contraente una fideiussione adeguata, pari a tutti i premi dovuti. Il contraente tiene indenne la Società da ogni danno
      o costo, e da ogni contestazione, pretesa o causa di terzi, che nasca da una sua violazione di leggi, di regolamenti o
      della polizza.
    left_to: Società

  - id: pagamento_dell_indennizzo
    title: Pagamento degli indennizzi
    kind: duty
    text: >
      La Società paga direttamente il socio che ne ha diritto, dal {{ giorno }} ed entro i {{ attesa }} successivi. Per essere
      pagato l'assicurato deve mostrare la quietanza dei contributi dovuti al contraente.
    parameters: {giorno: 14 December, attesa: 10 days}
    for: certificato
    set:
      apertura_ordinaria: giorno of campagna
      chiusura_ordinaria: apertura_ordinaria + attesa
      inizio_pagamento: apertura_ordinaria
      termine_pagamento: chiusura_ordinaria

  - id: pagamento_sospeso
    title: Premio non incassato
    kind: limitation
    text: Nessun indennizzo è pagato finché entrambe le imprese non hanno incassato dal contraente tutto il premio.
    for: certificato
    when: [given(data_pagamento_premio), data_pagamento_premio > apertura_ordinaria]
    set:
      inizio_pagamento: data_pagamento_premio
      termine_pagamento: max(chiusura_ordinaria, data_pagamento_premio)
    overrides: pagamento_dell_indennizzo
    readings: fine_della_sospensione

  - id: segnalazione_delle_insolvenze
    title: Segnalazione
    kind: duty
    text: Il contraente segnala entro il {{ giorno }} i soci che non hanno pagato il contributo.
    parameters: {giorno: 3 December}
    for: certificato
    set:
      termine_insolvenze: giorno of campagna

  - id: indennizzo_del_socio_insolvente
    title: Indennizzo del socio insolvente
    kind: limitation
    text: >
      A un socio segnalato l'indennizzo si paga davanti al contraente e con il suo consenso. Se ciò non è possibile per causa
      del socio, questi può cedere l'indennizzo al contraente, a saldo o in acconto del proprio debito e non oltre.
    left_to: parti
