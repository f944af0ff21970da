# Perils and packages, when cover runs, and crops that were hit before it.
groups:
  di_frequenza:
    of: avversita
    label: Avversità di frequenza
    members: [grandine, vento_forte, eccesso_pioggia, eccesso_neve]
  accessorie:
    of: avversita
    label: Avversità accessorie
    members: [colpo_di_sole, vento_caldo, ondata_di_calore, sbalzo_termico]
  avversita_assicurabili: {members: [di_frequenza, catastrofali, accessorie]}

facts:
  certificato:
    anterischio_autorizzato:
      type: boolean
      label: Anterischio dichiarato e autorizzato
      description: Il danno è lieve, la Società ha autorizzato la copertura e l'assicurato ha firmato la clausola.
      default: false
      assumption: Non risulta che la Società abbia autorizzato la copertura di un prodotto già colpito.
    anterischio_non_dichiarato:
      type: boolean
      label: Anterischio non dichiarato
      description: Il perito ha trovato danni precedenti alla garanzia che l'assicurato non aveva dichiarato.
      default: false
      assumption: Si assume che il perito non abbia trovato danni anterischio non dichiarati.

values:
  certificato:
    con_frequenza: {type: boolean, label: Avversità di frequenza assicurate, detail: true}
    con_catastrofali: {type: boolean, label: Avversità catastrofali assicurate, detail: true}
    con_accessorie: {type: boolean, label: Avversità accessorie assicurate, detail: true}
    termine_annullamento_anterischio: {type: date, label: Termine della Società per annullare dopo un anterischio}

tables:
  carenze:  # in days
    supplied: false
    rows:
      grandine, vento_forte: 3
      alluvione, colpo_di_sole, eccesso_pioggia, sbalzo_termico: 6
      gelo_brina, eccesso_neve: 12
      vento_caldo, siccita, ondata_di_calore: 30

readings:
  composizione_dei_pacchetti:
    title: Composizione dei pacchetti
    text: >
      La polizza nomina le famiglie di avversità del piano nazionale di gestione dei rischi, senza elencarle e
      senza dire se ognuna vada presa per intero.
    options:
      anche_in_parte: le catastrofali si prendono tutte o nessuna; delle altre famiglie basta una parte, con almeno un'avversità di frequenza.
      famiglie_intere: ogni famiglia si prende per intero, e quella di frequenza c'è sempre.
    chosen: anche_in_parte
  fine_della_garanzia:
    title: Fine della garanzia
    text: Le date di fine delle singole colture stanno nelle condizioni generali e speciali, che non sono disponibili.
    options:
      con_la_polizza: la garanzia finisce con la polizza collettiva, se il prodotto non è maturo o raccolto prima.
    chosen: con_la_polizza

amends:
  fine_della_carenza:
    kind: limitation
    text: >
      La carenza si conta dal giorno dopo la notifica; la garanzia non inizia prima delle ore {{ ora }} del suo ultimo giorno.
      Devono inoltre essersi avverate le condizioni che le condizioni generali e speciali pongono per quella copertura.
  dichiarazioni:
    text: >
      L'assicurato risponde di quanto dichiara sul certificato: inesattezze e reticenze hanno gli effetti
      dell'art. 1892 del codice civile.
  tabella_mancante:
    text: Per {{ frutta_a_o_b }} ogni socio sceglie, contro grandine e vento forte, la garanzia A oppure la B.
    when: [prodotto in frutta_a_o_b, grandine in avversita or vento_forte in avversita, not given(tabella_qualita)]

clauses:
  - id: termine_della_garanzia
    title: Scadenza
    kind: limitation
    text: La polizza collettiva, e con essa ogni garanzia, scade alle ore {{ ora }} del {{ giorno }}.
    parameters: {giorno: 20 November, ora: "12:00"}
    for: copertura
    set:
      termine: giorno of campagna at ora
    readings: fine_della_garanzia
    dip: period

  - id: altra_campagna
    title: Campagna diversa
    text: La polizza è stipulata per la campagna {{ anno }}, in cui cadono tutte le date di queste condizioni.
    parameters: {anno: 2021}
    for: certificato
    when: campagna != anno
    finding:
      in: assunzione
      severity: warning
      fact: campagna
      message: La polizza è della campagna {{ anno }}; le sue date sono state riportate all'anno del certificato.

  - id: famiglie_di_avversita
    title: Famiglie di avversità
    kind: definition
    text: |
      Le avversità sono quelle del piano nazionale di gestione dei rischi in agricoltura:
      - di frequenza: {{ di_frequenza }};
      - catastrofali: {{ catastrofali }};
      - accessorie: {{ accessorie }}.
    for: certificato
    set:
      con_frequenza: any(voce in avversita for voce in di_frequenza)
      con_catastrofali: any(voce in avversita for voce in catastrofali)
      con_accessorie: any(voce in avversita for voce in accessorie)

  - id: pacchetti
    title: Pacchetti
    kind: limitation
    text: |
      Salvo che la polizza collettiva disponga altro, le avversità si assicurano soltanto in uno di questi pacchetti:
      - di frequenza e accessorie;
      - di frequenza e catastrofali;
      - di frequenza, catastrofali e accessorie.
      Ogni pacchetto combina più avversità, tra cui non può mancare una di frequenza. Le catastrofali si assicurano tutte insieme.
    for: certificato
    when: >
      not con_frequenza or count(avversita) == 1
      or (con_catastrofali and not all(voce in avversita for voce in catastrofali))
    finding:
      in: assunzione
      severity: blocking
      fact: avversita
      message: Un pacchetto combina più avversità, almeno una di frequenza, e ha tutte le catastrofali o nessuna.
    readings: composizione_dei_pacchetti.anche_in_parte
    exempt: {accessorie: "Si possono aggiungere a ogni pacchetto, anche in parte, quindi non c'è nulla da verificare."}
    dip: insured

  - id: pacchetti_interi
    title: Pacchetti
    kind: limitation
    text: |
      Salvo che la polizza collettiva disponga altro, le avversità si assicurano soltanto in uno di questi pacchetti, prendendo ogni famiglia per intero:
      - di frequenza, con o senza le accessorie;
      - di frequenza e catastrofali;
      - di frequenza, catastrofali e accessorie.
    for: certificato
    defines:
      incompleta:
        takes: [famiglia]
        formula: not all(voce in avversita for voce in famiglia)
        phrase: "manca qualcuna tra {{ famiglia }}"
    when: >
      incompleta(di_frequenza)
      or (con_catastrofali and incompleta(catastrofali))
      or (con_accessorie and incompleta(accessorie))
    finding:
      in: assunzione
      severity: blocking
      fact: avversita
      message: Un pacchetto ha tutte le avversità di frequenza, e prende per intero ogni altra sua famiglia.
    readings: composizione_dei_pacchetti.famiglie_intere
    dip: insured

  - id: polizza_unica
    title: Una polizza per rischio
    kind: limitation
    text: Per la stessa coltura non si può stipulare più di una polizza sullo stesso tipo di rischio.
    left_to: Società

  - id: danni_garantiti
    title: Quantità e qualità
    text: >
      Per l'uva da vino sono garantite la quantità e la qualità. Per gli altri prodotti sono le condizioni speciali
      a dire se è garantita la quantità, la qualità o entrambe.
    left_to: perito
    dip: insured

  - id: tabella_non_offerta
    title: Prodotti senza scelta
    text: Per gli altri prodotti questa scelta non è offerta.
    for: certificato
    when: [given(tabella_qualita), prodotto not in frutta_a_o_b]
    finding:
      in: assunzione
      severity: blocking
      fact: tabella_qualita
      message: La scelta tra garanzia A e B è offerta solo per {{ frutta_a_o_b }}.

  - id: anterischio_autorizzato
    title: Anterischio dichiarato
    kind: limitation
    text: >
      Un prodotto già colpito non è assicurabile ({{ article(gia_colpito) }}), ma se il danno è lieve e dichiarato la
      Società può autorizzare la copertura. Occorre che l'assicurato firmi, sul certificato, una clausola che indica
      partite, avversità e data, con cui accetta che il perito tolga quel danno dal totale se altri eventi assicurati
      colpiscono in garanzia, e prende atto che la Società può annullare il certificato.
    for: sinistro
    when: [avversita in certificato.avversita, data < data_notifica, anterischio_autorizzato, evento_confermato]
    finding:
      in: assunzione
      severity: warning
      fact: data
      message: Il certificato deve contenere, firmata, la clausola sul danno anterischio dichiarato.
    overrides: gia_colpito

  - id: annullamento_per_anterischio
    title: Annullamento da parte della Società
    kind: forfeiture
    text: >
      Se ha autorizzato la copertura di un prodotto già colpito, la Società può annullare il certificato dall'origine entro {{ attesa }} dalla firma.
      Nel frattempo la garanzia opera.
    parameters: {attesa: 10 days}
    for: certificato
    set:
      termine_annullamento_anterischio: >
        if proroga_festiva then non_holiday(data_sottoscrizione + attesa) else data_sottoscrizione + attesa

  - id: anterischio_non_dichiarato
    title: Anterischio non dichiarato
    kind: forfeiture
    text: >
      Se il perito trova un anterischio non dichiarato, cioè danni che avversità assicurate hanno fatto a garanzia non
      ancora iniziata, nessun danno viene pagato, neppure quelli avvenuti in garanzia. Il perito ne fa riserva a favore
      della Società e, se trova anche danni in garanzia, scrive nel bollettino la percentuale del danno totale e quella
      dell'anterischio.
    for: partita
    when: anterischio_non_dichiarato
    set: {importo_netto: 0}
    overrides: nessun_danno
    dip: not_insured

  - id: anterischio_taciuto_in_assunzione
    title: Certificato con anterischio non dichiarato
    kind: exclusion
    text: Non si emette un certificato per il quale risulta un anterischio non dichiarato.
    for: certificato
    when: anterischio_non_dichiarato
    finding:
      in: assunzione
      severity: blocking
      fact: anterischio_non_dichiarato
      message: Il prodotto ha un danno anterischio non dichiarato.

  - id: premio_con_anterischio
    title: Premio e anterischio
    kind: limitation
    text: Che l'anterischio sia dichiarato o no, il premio resta dovuto per intero.
    for: riduzione
    when: [given(anterischio_autorizzato), anterischio_autorizzato]
    finding:
      in: riduzione
      severity: warning
      fact: quota_distrutta
      message: Il prodotto perso per l'anterischio non dà storno di premio, e non va compreso nella quota da ridurre.
