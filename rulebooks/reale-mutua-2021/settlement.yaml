# Limits, the start of quality on wine grapes, the adjuster's deductions and other insurers.
groups:
  con_limite_grandine: {of: prodotto, label: Prodotti con limite per la sola grandine, members: [tabacchi, vivai, cucurbitacee]}
  cause_escluse: null

facts:
  danno:
    causa: {description: Solo se il perito toglie la perdita dal danno assicurato per questa causa.}

values:
  partita:
    danno_grandine: {type: percent, label: Danno da grandine}
    danno_altre: {type: percent, label: Danno da altre avversità}

readings:
  grandine_senza_limite:
    title: Limite per la sola grandine
    text: Per la sola grandine l'appendice limita solo tabacco, vivai e cucurbitacee; le condizioni generali non sono disponibili.
    options:
      nessun_limite: sugli altri prodotti non c'è un limite più basso della somma assicurata.
    chosen: nessun_limite
  base_senza_grandine:
    title: Base del limite senza grandine
    text: Questo limite è riferito al risultato della produzione, ma poi ogni limite è riferito alla somma assicurata.
    options:
      come_gli_altri: si calcola come gli altri limiti.
      valore_risarcibile: si calcola sul valore risarcibile della partita, dopo le deduzioni del perito.
    chosen: come_gli_altri
  cause_del_perito:
    title: Cause non assicurate
    text: L'elenco delle esclusioni sta nelle condizioni generali, che non sono disponibili.
    options:
      ogni_causa_indicata: ogni perdita che il perito attribuisce a una causa diversa dall'avversità è una deduzione.
    chosen: ogni_causa_indicata
  concorso_di_assicuratori:
    title: Più assicuratori
    text: Il totale riscosso non può superare il danno, ma la polizza non dice chi riduce il proprio indennizzo.
    options:
      in_proporzione: ogni assicuratore lo riduce in proporzione, come nel regresso dell'art. 1910 del codice civile.
      per_differenza: gli altri pagano per primi, e la Società paga al più il danno che resta.
    chosen: in_proporzione

amends:
  limite_assente:
    readings: grandine_senza_limite
  base_del_limite:
    kind: limitation
    text: Il limite è una percentuale della somma assicurata della partita colpita, e vale per il danno al netto della franchigia.
  base_del_limite_ridotta: {kind: limitation}
  esclusioni:
    title: Deduzioni per cause non assicurate
    text: >
      Non si paga il prodotto che il perito trova perso per cause diverse dalle avversità assicurate, compresi
      trattamenti omessi e pratiche colturali errate.
    when: given(causa)
    readings: cause_del_perito
  valore_ottenibile:
    kind: limitation
    text: >
      Se il prodotto ottenibile è meno di quello assicurato, o una parte è già stata raccolta, il danno si calcola
      su quello che il perito trova. Ogni deduzione va nel bollettino, con il motivo e il valore che resta.
  altri_assicuratori:
    text: >
      Chi assicura lo stesso prodotto con più assicuratori dichiara a ognuno gli altri contratti, avvisa tutti del
      sinistro e chiede a ciascuno quanto gli spetta in base al suo contratto.
  ripartizione_tra_assicuratori:
    text: >
      L'assicurato non può riscuotere in tutto più del danno. Se gli indennizzi insieme lo superano, quello della
      Società si riduce in proporzione.
    readings: concorso_di_assicuratori.in_proporzione

clauses:
  - id: componenti_del_danno
    title: Prevalenza della grandine
    kind: definition
    text: La grandine prevale quando su una partita fa più danno coperto di tutte le altre avversità insieme.
    for: partita
    set:
      danno_grandine: sum(punti_coperti for danni where avversita == grandine)
      danno_altre: danno - danno_grandine

  - id: limite_sola_grandine
    title: Limite per la sola grandine
    kind: limitation
    text: >
      Per i danni della sola grandine, senza altre avversità, su tabacco, vivai e cucurbitacee il limite è il {{ quota }}.
    parameters: {quota: 70%}
    for: partita
    when: [danno_grandine > 0, danno_altre == 0, prodotto in con_limite_grandine]
    set: {limite: quota}
    overrides: limite_assente
    readings: famiglie_di_colture
    dip: limits

  - id: limite_altre_avversita
    title: Limite per le altre avversità
    kind: limitation
    text: Per i danni di una o più avversità diverse dalla grandine il limite è il {{ quota }}, su ogni prodotto.
    parameters: {quota: 50%}
    for: partita
    when: [danno_grandine == 0, danno_altre > 0]
    set: {limite: quota}
    overrides: limite_assente
    readings: base_senza_grandine
    dip: limits

  - id: limite_sul_valore_risarcibile
    title: Base del limite senza grandine
    kind: limitation
    text: Se la grandine non ha fatto danno, il limite si calcola invece sul valore risarcibile della partita.
    for: partita
    when: danno_grandine == 0
    set:
      importo_massimo: limite * valore_risarcibile
    overrides: [base_del_limite, base_del_limite_ridotta]
    readings: base_senza_grandine.valore_risarcibile

  - id: limite_grandine_non_prevalente
    title: Limite se la grandine non prevale
    kind: limitation
    text: Se la grandine fa danno insieme ad altre avversità e non prevale, il limite è il {{ quota }}.
    parameters: {quota: 60%}
    for: partita
    when: [danno_grandine > 0, danno_altre > 0, danno_grandine <= danno_altre]
    set: {limite: quota}
    overrides: limite_assente
    dip: limits

  - id: limite_grandine_prevalente
    title: Limite se la grandine prevale
    kind: limitation
    text: Se la grandine fa danno insieme ad altre avversità e prevale, il limite è il {{ quota }}.
    parameters: {quota: 70%}
    for: partita
    when: [danno_grandine > 0, danno_altre > 0, danno_grandine > danno_altre]
    set: {limite: quota}
    overrides: limite_assente
    dip: limits

  - id: limite_franchigia_alta
    title: Limite se la grandine prevale e ha franchigia alta
    kind: limitation
    text: Se la grandine prevale sulle altre avversità e ha la franchigia del {{ alta }}, minima o scelta, il limite scende al {{ quota }}.
    parameters: {alta: 30%, quota: 60%}
    for: partita
    when: [danno_grandine > 0, danno_altre > 0, danno_grandine > danno_altre, franchigia_grandine == alta]
    set: {limite: quota}
    overrides: limite_grandine_prevalente
    dip: limits

  - id: qualita_uva_da_vino
    title: Inizio del danno di qualità
    kind: limitation
    text: >
      Sull'uva da vino, di ogni varietà, il danno di qualità conta per gli eventi coperti dal {{ centro_sud }} al Centro,
      al Sud e nelle Isole, e dal {{ settentrione }} al Nord. Quello di eventi precedenti non si paga; prima di entrambe
      le date la regione non conta.
    parameters: {centro_sud: 20 June, settentrione: 1 July}
    for: danno
    when:
      - given(qualita_persa)
      - prodotto == uva_da_vino
      - esito == coperto
      - >
        data < min(centro_sud of campagna, settentrione of campagna)
        or (data < settentrione of campagna and regione in nord)
        or (data < centro_sud of campagna and regione not in nord)
    set: {qualita_riconosciuta: 0}
    overrides: qualita_accertata

  - id: controlli_preliminari
    title: Controlli prima della perizia
    text: |
      Prima di stimare il danno il perito:
      - riconosce la partita da confini, superficie e varietà del certificato;
      - controlla quanto prodotto se ne può ottenere;
      - cerca malattie, anomalie e danni anterischio;
      - verifica che siano state date le normali cure alla coltura, e che la data dell'evento denunciato sia esatta.
      Le irregolarità che trova, allora o durante la stima, vanno nel bollettino come osservazioni e riserve.
    left_to: perito

  - id: prodotto_gia_raccolto
    title: Danni a raccolta iniziata
    text: Per un evento che avviene dopo l'inizio della raccolta il perito accerta quanto prodotto era ancora in campo.
    for: danno
    when:
      - given(data_inizio_raccolta) and not given(quantita_indennizzabile)
      - data > data_inizio_raccolta
      - punti_coperti > 0
    finding:
      in: liquidazione
      severity: warning
      message: L'evento è avvenuto a raccolta iniziata, ma non risulta alcuna deduzione per il prodotto già raccolto.

  - id: frazionamento
    title: Frazionamento delle partite
    kind: limitation
    text: Non si può dividere una partita allo scopo di sottrarsi, anche in parte, alla franchigia.
    left_to: perito

  - id: residuo_dopo_gli_altri
    title: Concorso di assicuratori
    kind: limitation
    text: L'assicurato non può riscuotere in tutto più del danno. La Società paga al più quanto ne resta dopo gli altri indennizzi.
    for: partita
    when: given(indennizzo_altri_assicuratori)
    set:
      importo_ripartito: min(importo_dovuto, max(valore_risarcibile * danno - indennizzo_altri_assicuratori, 0))
    overrides: altri_assicuratori
    readings: concorso_di_assicuratori.per_differenza
