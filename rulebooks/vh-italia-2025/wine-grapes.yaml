# Wine grapes (Art. 4 CS): cover, deductible, limit and quality. Rain and the varieties are in wine-rain.yaml.
groups:
  opzioni_del_vino: {of: opzione_franchigia, label: Opzioni dell'uva da vino, members: [H, N]}
  avversita_degli_acini: {of: avversita, label: Avversità che compromettono gli acini, members: [eccesso_pioggia, colpo_di_sole]}

facts:
  certificato:
    franchigia_altre:
      type: percent
      label: Franchigia per le altre avversità
      description: Solo per l'uva da vino, quella scritta sul certificato per le avversità diverse da grandine e vento forte.
      default: minimo_per_altre
      assumption: Il certificato non indica la franchigia per le altre avversità, quindi si assume la minima.
  danno:
    grappoli_danneggiati: {type: percent, label: Grappoli danneggiati}
    acini:
      type: percent
      by: classe
      total: 100
      label: Classi degli acini
      description: Per la grandine sull'uva da vino, in luogo dei grappoli danneggiati.
    acini_compromessi:
      type: percent
      label: Acini marci o avvizziti
      description: La parte del prodotto residuo, per pioggia e colpo di sole sull'uva da vino.
    classe_tralci: {type: choice, of: classe, label: Classe dei tralci}

values:
  certificato:
    minimo_per_altre: {type: percent, label: Franchigia minima per le altre avversità, detail: true, usual: [5%, 50%]}
  danno:
    qualita_in_garanzia: {type: boolean, label: Evento dall'allegagione in poi, detail: true}
    quota_grappoli: {type: percent, label: Totale dei grappoli danneggiati, detail: true}

tables:
  qualita_acini:
    title: Danno convenzionale agli acini
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 30, d: 70, e: 90}
    notes:
      a: Acino sano.
      b: Buccia di colore alterato.
      c: Acino ammaccato o deformato.
      d: Lesioni riparate.
      e: Lesioni non riparate, acino avvizzito o secco.
  qualita_uva_da_vino:
    title: 9-SF (qualità dell'uva da vino)
    by:
      - {label: Grappoli danneggiati, type: percent, whole: true, outside: refuse}
      - {label: Epoca del sinistro, type: day_of_year, below: nearest, outside: refuse}
    gives: {label: Coefficiente sul residuo, type: percent}
    columns:
      [1 June - 15 June, 16 June - 30 June, 1 July - 15 July, 16 July - 31 July, 1 August - 15 August, ">=16 August"]
    rows:
      0-9: [0, 0, 0, 0, 0, 0]
      10-25: [15, 20, 25, 30, 35, 40]
      26-50: [35, 40, 45, 50, 55, 60]
      51-75: [65, 70, 75, 80, 80, 80]
      76-100: [75, 80, 85, 90, 90, 90]
    notes: {0-9: Fascia A, 10-25: Fascia B, 26-50: Fascia C, 51-75: Fascia D, 76-100: Fascia E}
  qualita_tralci:
    title: 10-SF (danno ai tralci)
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5}
    notes:
      a: Tralcio sano o con ammaccature minime.
      b: Lesioni della corteccia o del cambio.
      c: Più lesioni rimarginate del legno o del midollo.
      d: Numerose lesioni rimarginate del legno o del midollo.
      e: Più lesioni aperte del legno o del midollo.
      f: Numerose lesioni aperte del legno o del midollo, tralcio molto danneggiato.

readings:
  catastrofali_sul_vino:
    title: Franchigia catastrofale dell'uva da vino
    text: L'art. 4.4 CS dà solo un minimo per tutte le altre avversità; il DIP aggiuntivo ne dà una più alta per le catastrofali.
    options:
      come_nel_dip: per le avversità catastrofali vale la franchigia del DIP aggiuntivo, come per gli altri prodotti.
      il_minimo: vale il minimo dell'articolo anche per le avversità catastrofali.
    chosen: come_nel_dip
  fasce_dei_grappoli:
    title: Vuoti della tabella 9-SF
    text: Le fasce stampate hanno solo punti interi, e l'ultima parte da «oltre il 76%» mentre la precedente finisce al 75%.
    options:
      fascia_e: si leggono i punti interi raggiunti (9,5% è in fascia A), e il 76% è in fascia E.
      fascia_d: si leggono i punti interi raggiunti, ma il 76% esatto resta in fascia D.
    chosen: fascia_e
  tabella_degli_acini:
    title: Uso della tabella degli acini
    text: Il contratto non dice come il danno agli acini si colleghi alle fasce della tabella 9-SF.
    options:
      misura_i_grappoli: il danno medio degli acini è il totale dei grappoli danneggiati, se il perito non indica direttamente questo.
    chosen: misura_i_grappoli
  marciume_e_avvizzimento:
    title: Qualità da pioggia e colpo di sole
    text: Ogni acino colpito è detto del tutto compromesso, senza una tabella.
    options:
      sul_residuo: la quota di acini colpiti è un coefficiente di qualità sul residuo, e non va contata anche come quantità.
    chosen: sul_residuo
  maggiorazione_dei_tralci:
    title: Maggiorazione per i tralci
    text: Il contratto non dice da quando valga, né che cosa accada con più grandinate.
    options:
      una_volta: vale dall'allegagione, come la qualità, e si prende una volta sola dalla classe più alta.
    chosen: una_volta

clauses:
  - id: periodo_uva_da_vino
    article: Art. 4.1 CS
    title: Periodo di garanzia dell'uva da vino
    kind: limitation
    text: >
      La garanzia inizia con l'apertura delle gemme (BBCH {{ fase }}). Cessa gradualmente, man mano che il prodotto è
      raccolto, e al più tardi il {{ giorno }} compreso.
    parameters: {fase: 7, giorno: 31 October}
    for: copertura
    when: prodotto == uva_da_vino
    set:
      data_fase: data_germogliamento
      termine: giorno of campagna at 24:00

  - id: inizio_qualita_uva_da_vino
    article: Art. 4.1 CS
    title: Inizio della garanzia di qualità
    kind: limitation
    text: Il danno di qualità da grandine è garantito dall'allegagione (BBCH {{ fase }}).
    parameters: {fase: 71}
    for: danno
    when: prodotto == uva_da_vino
    set:
      qualita_in_garanzia: data >= data_allegagione
    exempt:
      grandine: Fissa il giorno; la grandine è la condizione delle clausole che stimano la qualità.

  - id: prodotto_uva_da_vino
    article: Art. 4.2 CS
    title: Uva da vino assicurata
    text: Sono assicurati i grappoli da vinificare.
    for: certificato
    when: prodotto == uva_da_vino
    left_to: perito

  - id: opzioni_uva_da_vino
    article: Art. 4.4 CS
    title: Opzioni di franchigia
    text: "Per l'uva da vino si può scegliere soltanto: {{ opzioni_del_vino }}."
    for: certificato
    when: [prodotto == uva_da_vino, given(opzione_franchigia), opzione_franchigia not in opzioni_del_vino]
    finding:
      in: assunzione
      severity: blocking
      fact: opzione_franchigia
      message: "Per l'uva da vino si può scegliere soltanto: {{ opzioni_del_vino }}."

  - id: franchigia_uva_da_vino
    article: Art. 4.4 CS
    title: Franchigia dell'uva da vino
    kind: limitation
    text: >
      Sull'uva da vino, per i soli danni da {{ grandine_e_vento }} vale l'opzione scelta. Se il danno è dovuto, anche in
      parte, a un'altra avversità, la franchigia è quella del certificato e non può essere inferiore al {{ altre }}.
    parameters: {altre: 30%}
    for: partita
    when: prodotto == uva_da_vino
    set:
      certificato.minimo_per_altre: altre
      franchigia: if con_altre then franchigia_altre else franchigia_di_opzione
    dip: limits

  - id: franchigia_sotto_il_minimo
    article: Art. 4.4 CS
    title: Franchigia sotto il minimo
    text: >
      Il certificato non può indicare una franchigia più bassa di quel minimo.
    for: certificato
    when: [given(franchigia_altre), prodotto == uva_da_vino, franchigia_altre < minimo_per_altre]
    finding:
      in: assunzione
      severity: blocking
      fact: franchigia_altre
      message: La franchigia per le altre avversità è sotto il minimo dell'uva da vino.

  - id: franchigia_altre_non_prevista
    request_check: true
    article: Art. 4.4 CS
    title: Franchigia degli altri prodotti
    text: >
      Per gli altri prodotti quella franchigia è fissata dalle loro condizioni speciali.
    for: certificato
    when: [given(franchigia_altre), prodotto != uva_da_vino]
    finding:
      in: assunzione
      severity: warning
      fact: franchigia_altre
      message: La franchigia indicata non si applica, perché per questo prodotto la fissano le condizioni speciali.

  - id: franchigia_catastrofale_uva_da_vino
    article: Art. 4.4 CS
    title: Franchigia catastrofale dell'uva da vino
    kind: limitation
    text: >
      Sull'uva da vino la franchigia sale al {{ catastrofi }}, se non è già più alta, quando concorre un'avversità tra
      {{ catastrofali }}.
    parameters: {catastrofi: 40%}
    for: partita
    when: [prodotto == uva_da_vino, con_catastrofali]
    set:
      franchigia: max(catastrofi, franchigia_altre)
    overrides: franchigia_uva_da_vino
    readings: catastrofali_sul_vino.come_nel_dip
    dip: limits

  - id: franchigia_minima_uva_da_vino
    article: Art. 4.4 CS
    title: Franchigia catastrofale dell'uva da vino
    kind: definition
    text: La stessa franchigia vale se concorre un'avversità tra {{ catastrofali }}.
    readings: catastrofali_sul_vino.il_minimo

  - id: limite_uva_da_vino
    article: Art. 4.5 CS
    title: Limite dell'uva da vino
    kind: limitation
    text: >
      Sull'uva da vino il limite, al netto della franchigia, è il {{ ordinario }} della somma assicurata per
      {{ grandine_e_vento }}, e il {{ altre }} se concorre qualunque altra avversità.
    parameters: {ordinario: 80%, altre: 50%}
    for: partita
    when: prodotto == uva_da_vino
    set:
      limite: if con_altre then altre else ordinario
    dip: limits
    exempt:
      limite_frutta: Sull'uva da vino il vento forte non ha un limite suo.

  - id: grappoli_rilevati
    article: Art. 4.6 CS
    title: Grappoli danneggiati
    text: Dopo una grandinata il perito rileva il totale dei grappoli danneggiati.
    for: danno
    set: {quota_grappoli: grappoli_danneggiati}

  - id: grappoli_dagli_acini
    article: Art. 4.6 CS
    title: Danno agli acini
    text: Se invece divide gli acini nelle classi della tabella {{ qualita_acini }}, quel totale è il loro danno medio.
    for: danno
    when: [given(acini), not given(grappoli_danneggiati)]
    set:
      quota_grappoli: sum(acini[riga] * qualita_acini(riga) for riga in acini where acini[riga] > 0)
    overrides: grappoli_rilevati
    readings: tabella_degli_acini

  - id: qualita_uva_da_vino
    article: Art. 4.6 CS
    title: Qualità dell'uva da vino
    text: >
      Per la grandine si applica al residuo il coefficiente della tabella {{ qualita_uva_da_vino }}.
      Un evento anteriore alla prima colonna si legge in quella.
    for: danno
    when: [given(grappoli_danneggiati) or given(acini), prodotto == uva_da_vino, avversita == grandine, qualita_in_garanzia]
    set:
      coefficiente_grappoli: qualita_uva_da_vino(quota_grappoli, data)
    overrides: grappoli_non_previsti
    readings: fasce_dei_grappoli

  - id: grappoli_al_confine
    article: Art. 4.6 CS
    title: Confine dell'ultima fascia
    text: Per la grandine, un totale del {{ confine }} esatto si legge come il {{ inferiore }}.
    parameters: {confine: 76%, inferiore: 75%}
    for: danno
    when:
      - given(grappoli_danneggiati) or given(acini)
      - prodotto == uva_da_vino
      - avversita == grandine
      - qualita_in_garanzia
      - quota_grappoli == confine
    set:
      coefficiente_grappoli: qualita_uva_da_vino(inferiore, data)
    overrides: qualita_uva_da_vino
    readings: fasce_dei_grappoli.fascia_d

  - id: acini_compromessi
    article: Art. 4.6 CS
    title: Acini marci o avvizziti
    text: Per {{ avversita_degli_acini }} ogni acino marcio o avvizzito del prodotto residuo si considera perso del tutto.
    for: danno
    when: [given(acini_compromessi), prodotto == uva_da_vino, avversita in avversita_degli_acini]
    set: {coefficiente_acini: acini_compromessi}
    overrides: acini_non_previsti
    readings: marciume_e_avvizzimento

  - id: tralci
    article: Art. 4.7 CS
    title: Grandine sui tralci
    text: >
      Se una grandinata molto fitta e violenta danneggia in modo consistente i tralci da frutto entro le ore {{ ora }} del
      {{ giorno }}, il perito può aggiungere il coefficiente della tabella {{ qualita_tralci }}, su ciò che resta
      dopo i danni di quantità e di qualità dei grappoli.
    parameters: {giorno: 20 July, ora: "12:00"}
    for: danno
    when:
      - given(classe_tralci)
      - prodotto == uva_da_vino
      - avversita == grandine
      - qualita_in_garanzia
      - data <= giorno of campagna at ora or qualita_tralci(classe_tralci) == 0
    set:
      coefficiente_tralci: qualita_tralci(classe_tralci)
    overrides: tralci_non_previsti
    readings: maggiorazione_dei_tralci
