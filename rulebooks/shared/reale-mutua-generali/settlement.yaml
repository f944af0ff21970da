# The threshold, the deductibles and quality damage, as the certificate and the adjuster give them.
facts:
  certificato:
    soglia: {type: percent, label: Soglia del certificato, description: Zero dove il certificato non ne ha.}
    franchigia_grandine: {type: percent, label: Franchigia per la grandine, usual: [5%, 50%]}
    franchigia_vento: {type: percent, label: Franchigia per il vento forte, usual: [5%, 50%]}
    franchigia_altre: {type: percent, label: Franchigia per le altre avversità}
  danno:
    qualita_persa:
      type: percent
      label: Qualità persa
      description: Il danno di qualità stimato dal perito, negli stessi punti della quantità persa. Solo se c'è.

values:
  copertura:
    franchigia_scelta: {type: percent, label: Franchigia dell'avversità, detail: true}
  danno:
    qualita_riconosciuta: {type: percent, label: Danno di qualità riconosciuto, detail: true}
    punti_coperti: {type: percent, label: Danno coperto dell'evento, detail: true}
  partita:
    residuo: null
    coefficiente_qualita: null

readings:
  qualita_del_perito:
    title: Danno di qualità
    text: Le tabelle di qualità stanno nelle condizioni speciali, che non sono disponibili.
    options:
      in_punti: lo indica il perito, in punti dell'intero prodotto; si ragguaglia come ogni perdita e si somma al danno di quantità.
    chosen: in_punti
  franchigia_combinata:
    title: Franchigia con più avversità
    text: La polizza collettiva cita solo la regola per grandine e vento forte insieme.
    options:
      la_piu_alta: per ogni combinazione vale, una volta sola, la più alta tra le franchigie delle avversità che hanno fatto danno coperto.
    chosen: la_piu_alta
  anterischio_e_soglia:
    title: Anterischio e soglia
    text: La polizza collettiva detrae l'anterischio dal danno, ma non dice se conti per la soglia.
    options:
      non_conta: l'anterischio non conta per superare la soglia.
    chosen: non_conta

amends:
  qualita_assente:
    text: Non c'è danno di qualità se il perito non lo indica.
    for: danno
    set: {coefficiente_qualita: null, qualita_riconosciuta: 0}
  danno_complessivo:
    text: Il danno di una partita è la quantità persa per eventi coperti più il danno di qualità riconosciuto.
    set:
      residuo: null
      danno_qualita: sum(qualita_riconosciuta for danni)
      danno.punti_coperti: if esito == coperto then perdita_ragguagliata + qualita_riconosciuta else 0
  danno_per_soglia:
    text: Per la soglia conta il danno complessivo di ogni partita, prima della franchigia e senza l'anterischio.
    readings: anterischio_e_soglia

clauses:
  - id: soglia
    title: Misura della soglia
    kind: limitation
    text: Se il certificato prevede una soglia, si ha diritto all'indennizzo solo quando il danno la supera.
    for: certificato
    set: {quota_soglia: soglia}
    dip: limits

  - id: franchigie_del_certificato
    title: Franchigie del certificato
    kind: limitation
    text: Grandine, vento forte e altre avversità hanno ciascuno la franchigia fissa scritta sul certificato.
    for: copertura
    set:
      franchigia_scelta: >
        if garanzia == grandine then franchigia_grandine
        else if garanzia == vento_forte then franchigia_vento
        else franchigia_altre

  - id: franchigia_unica
    title: Danni di più avversità
    kind: limitation
    text: Se più avversità danneggiano la stessa partita, si applica una volta sola la più alta delle loro franchigie.
    for: partita
    set:
      franchigia: max(franchigia_scelta for danni where punti_coperti > 0 otherwise 0%)
    readings: franchigia_combinata
    dip: limits

  - id: qualita_accertata
    title: Qualità stimata dal perito
    text: Il perito stima il danno di qualità secondo le condizioni speciali, negli stessi punti della perdita di quantità.
    for: danno
    when: given(qualita_persa)
    set:
      qualita_riconosciuta: qualita_persa * ragguaglio
    overrides: qualita_assente
    readings: qualita_del_perito

  - id: qualita_non_coperta
    title: Qualità persa per eventi non coperti
    kind: limitation
    text: Il danno di qualità di un evento non coperto non si paga e non cambia il valore della partita.
    for: danno
    when: [given(qualita_persa), esito != coperto]
    set: {qualita_riconosciuta: 0}
    overrides: qualita_accertata

  - id: qualita_oltre_il_totale
    request_check: true
    title: Quantità e qualità insieme
    text: Le perdite di quantità e il danno di qualità riconosciuto non possono superare insieme l'intero prodotto.
    for: partita
    when: [danno_qualita > 0, danno + danno_anterischio > 100%]
    finding:
      in: liquidazione
      severity: refusal
      message: Quantità e qualità perse su questa partita sommano a più dell'intero prodotto.
