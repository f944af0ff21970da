# Scoperti, limits, the start of quality on wine grapes, the adjuster's deductions and other insurers.
groups:
  con_limite_grandine: {of: prodotto, label: Prodotti con limite per la sola grandine, members: [tabacchi, vivai, cucurbitacee]}
  cause_escluse: null

facts:
  partita:
    data_semina_irregolare:
      type: boolean
      label: Data di semina o trapianto mancante o non vera
      description: Solo per le colture che hanno l'obbligo di riportarla sul certificato.
      default: false
      assumption: Si assume che la data di semina o trapianto, dove è obbligatoria, sia sul certificato e sia vera.
  danno:
    causa: {description: Solo se il perito toglie la perdita dal danno assicurato per questa causa.}

values:
  partita:
    danno_grandine: {type: percent, label: Danno da grandine}
    danno_altre: {type: percent, label: Danno da altre avversità}
    vento_prima_della_raccolta: {type: percent, label: Danno da vento a ridosso della raccolta, detail: true}
    scoperto_vento: {type: percent, label: Scoperto per il vento forte, detail: true}
    scoperto_semina: {type: percent, label: Scoperto per la data di semina, detail: true}
    importo_dovuto: {label: Importo dopo limite e scoperto}

readings:
  quota_del_vento:
    title: Scoperto per il vento forte
    text: La polizza non dice quale parte dell'indennizzo derivi dal vento, né che cosa valga a raccolta iniziata.
    options:
      in_proporzione: vale anche a raccolta iniziata, sulla parte dell'indennizzo proporzionale al danno di quegli eventi.
    chosen: in_proporzione
  ordine_degli_scoperti:
    title: Ordine di limite e scoperti
    text: Lo scoperto per il vento si aggiunge al limite; per l'altro scoperto la polizza non dà un ordine.
    options:
      dopo_il_limite: prima il limite, poi lo scoperto per il vento, poi su ciò che resta quello per la data di semina.
    chosen: dopo_il_limite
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
  scoperto_assente:
    set: {scoperto: null, scoperto_vento: 0, scoperto_semina: 0}
  scoperto_e_limite:
    title: Ordine di limite e scoperto
    text: Tolta la franchigia si applica il limite di indennizzo; da ciò che rimane si toglie lo scoperto.
    set:
      importo_dovuto: min(importo_netto, importo_massimo) * (100% - scoperto)
  esclusioni:
    title: Deduzioni per cause non assicurate
    text: >
      Non si paga il prodotto che il perito trova perso per cause diverse dalle avversità assicurate, compresi
      trattamenti omessi e pratiche colturali errate.
    when: given(causa)
    readings: cause_del_perito
  valore_ottenibile:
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
  - id: vento_prima_della_raccolta
    title: Vento a ridosso della raccolta
    kind: definition
    text: >
      È a ridosso della raccolta il vento forte che colpisce da {{ anticipo }} prima del suo inizio in poi,
      anche se si raccoglie in più passate.
    parameters: {anticipo: 15 days}
    for: partita
    set:
      vento_prima_della_raccolta: >
        sum(punti_coperti for danni
            where avversita == vento_forte and punti_coperti > 0 and data >= data_inizio_raccolta - anticipo)
    dip: limits

  - id: scoperto_vento
    title: Scoperto per il vento forte
    kind: limitation
    text: >
      Per le specie arboree resta a carico dell'assicurato il {{ quota }} dell'indennizzo che deriva dal vento forte
      a ridosso della raccolta, salvo quanto dicono le condizioni speciali.
    parameters: {quota: 20%}
    for: partita
    when: [prodotto in specie_arboree, vento_prima_della_raccolta > 0]
    set:
      scoperto_vento: quota * (vento_prima_della_raccolta / danno)
    overrides: scoperto_assente
    readings: [quota_del_vento, famiglie_di_colture]
    dip: limits

  - id: scoperto_semina
    title: Scoperto per la data di semina
    kind: limitation
    text: >
      Dove il certificato deve riportare la data di semina o di trapianto, e questa manca o non è vera, resta a carico
      dell'assicurato il {{ quota }} dell'indennizzo della partita, per tutte le avversità.
    parameters: {quota: 50%}
    for: partita
    when: data_semina_irregolare
    set: {scoperto_semina: quota}
    overrides: scoperto_assente
    dip: limits

  - id: cumulo_degli_scoperti
    title: Più scoperti
    text: Lo scoperto per la data di semina si calcola su ciò che resta dopo quello per il vento forte.
    for: partita
    set:
      scoperto: scoperto_vento + scoperto_semina * (100% - scoperto_vento)
    readings: ordine_degli_scoperti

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
    text: Per i danni della sola grandine, su tabacco, vivai e cucurbitacee il limite è il {{ quota }}.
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
      Sull'uva da vino, di ogni varietà, il danno di qualità conta per gli eventi dal {{ centro_sud }} al Centro, al Sud
      e nelle Isole, e dal {{ settentrione }} al Nord. Quello di eventi precedenti non si paga.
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
      - verifica le cure date alla coltura e la data dell'evento denunciato.
      Le irregolarità che trova, allora o durante la stima, vanno nel bollettino come osservazioni e riserve.
    left_to: perito

  - id: frazionamento
    title: Frazionamento delle partite
    kind: limitation
    text: Non si può dividere una partita per sottrarsi, anche in parte, alla franchigia.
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
