# The deductibles that a certificate may carry. A claim is settled with those that it does carry.
facts:
  certificato:
    da_seme:
      type: boolean
      label: Coltura destinata a seme
      description: Per una specie che l'elenco dei prodotti non distingue già come coltura da seme.
      default: false
      assumption: Si assume che la coltura non sia destinata a seme, salvo che lo dica il nome del prodotto.

values:
  certificato:
    minima_grandine: {type: percent, label: Franchigia minima per la grandine, usual: [5%, 50%]}
    minima_vento: {type: percent, label: Franchigia minima per il vento forte, usual: [5%, 50%]}
    grandine_ammessa: {type: boolean, label: Franchigia per la grandine ammessa, detail: true}
    vento_ammessa: {type: boolean, label: Franchigia per il vento forte ammessa, detail: true}

tables:
  franchigie_minime:
    title: Franchigie minime
    by:
      - {label: Prodotto, type: choice, of: prodotto, outside: refuse}
      - {label: Avversità, type: choice, of: avversita, outside: refuse}
    gives: {label: Franchigia minima, type: percent}
    columns: [grandine, vento_forte]
    rows:
      cereali_vernini, cereali_estivi, soia, girasole, legumi_secchi, uva: [10, 15]
      altra_frutta, olive, tutte_le_fragole, frutti_di_bosco: [15, 15]
      orticole_seminate, orticole_trapiantate, aglio, asparagi: [15, 15]
      colza, barbabietola_da_zucchero, foraggere: [15, 15]
      pere, susine, tutti_gli_agrumi: [15, 20]
      vivai, viti_portinnesti, tabacchi: [20, 20]
      cucurbitacee, melanzane, peperoni, insalata: [20, 20]
      colture_da_seme, carciofi: [30, 30]

clauses:
  - id: franchigie_minime
    title: Franchigie minime
    kind: limitation
    text: Per grandine e vento forte la franchigia non può essere più bassa di quella della tabella {{ franchigie_minime }}.
    for: certificato
    set:
      minima_grandine: franchigie_minime(prodotto, grandine)
      minima_vento: franchigie_minime(prodotto, vento_forte)
    readings: famiglie_di_colture
    dip: limits

  - id: franchigie_da_seme
    title: Colture da seme
    kind: limitation
    text: >
      Ogni prodotto destinato a seme, tranne cereali e oleaginose, ha per grandine e vento forte una franchigia minima del
      {{ minima }}.
    parameters: {minima: 30%}
    for: certificato
    when: [prodotto not in cereali_e_oleaginose, da_seme]
    set: {minima_grandine: minima, minima_vento: minima}
    overrides: franchigie_minime
    exempt:
      grandine_e_vento: Le due avversità sono i due minimi che la clausola fissa, non una sua condizione.
      colture_da_seme: Conta la destinazione dichiarata sul certificato, anche fuori da quel gruppo di prodotti.

  - id: opzioni_grandine
    title: Franchigie opzionali per la grandine
    text: Per la grandine il socio può scegliere la franchigia del {{ bassa }}, del {{ media }} o del {{ alta }}, purché più alta della minima.
    parameters: {bassa: 15%, media: 20%, alta: 30%}
    for: certificato
    set:
      grandine_ammessa: >
        franchigia_grandine == minima_grandine
        or (franchigia_grandine > minima_grandine
            and (franchigia_grandine == bassa or franchigia_grandine == media or franchigia_grandine == alta))

  - id: franchigia_grandine_non_ammessa
    title: Altre franchigie per la grandine
    text: Per la grandine non è offerta alcun'altra franchigia.
    for: certificato
    when: [grandine in avversita, given(franchigia_grandine), not grandine_ammessa]
    finding:
      in: assunzione
      severity: blocking
      fact: franchigia_grandine
      message: La franchigia per la grandine non è la minima del prodotto né una delle opzioni più alte.

  - id: opzioni_vento
    title: Franchigie opzionali per il vento forte
    text: Per il vento forte il socio può scegliere la franchigia del {{ media }} o del {{ alta }}, purché più alta della minima.
    parameters: {media: 20%, alta: 30%}
    for: certificato
    set:
      vento_ammessa: >
        franchigia_vento == minima_vento
        or (franchigia_vento > minima_vento and (franchigia_vento == media or franchigia_vento == alta))

  - id: franchigia_vento_non_ammessa
    title: Altre franchigie per il vento forte
    text: Per il vento forte non è offerta alcun'altra franchigia.
    for: certificato
    when: [vento_forte in avversita, given(franchigia_vento), not vento_ammessa]
    finding:
      in: assunzione
      severity: blocking
      fact: franchigia_vento
      message: La franchigia per il vento forte non è la minima del prodotto né una delle opzioni più alte.

  - id: grandine_e_vento_insieme
    title: Grandine e vento forte insieme
    kind: definition
    text: >
      Se grandine e vento forte colpiscono la stessa partita e il vento ha la franchigia più alta, si toglie soltanto
      quella ({{ article(franchigia_unica) }}).
