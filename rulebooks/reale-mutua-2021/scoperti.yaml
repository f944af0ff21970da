# The two scoperti: wind near the harvest, and a sowing date that is missing or untrue.
facts:
  partita:
    data_semina_irregolare:
      type: boolean
      label: Data di semina o trapianto mancante o non vera
      description: Solo per le colture che hanno l'obbligo di riportarla sul certificato.
      default: false
      assumption: Si assume che la data di semina o trapianto, dove è obbligatoria, sia sul certificato e sia vera.

values:
  partita:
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

amends:
  scoperto_assente:
    set: {scoperto: null, scoperto_vento: 0, scoperto_semina: 0}
  scoperto_e_limite:
    title: Ordine di limite e scoperto
    kind: limitation
    text: >
      Tolta la franchigia si applica il limite di indennizzo, che dà l'importo massimo; da ciò che rimane si toglie lo
      scoperto.
    set:
      importo_dovuto: min(importo_netto, importo_massimo) * (100% - scoperto)

clauses:
  - id: vento_prima_della_raccolta
    title: Vento a ridosso della raccolta
    kind: limitation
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
      a ridosso della raccolta, oltre a quanto toglie il limite di indennizzo e salvo quanto dicono le condizioni speciali
      per questa garanzia.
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
    exempt:
      data_impianto: Conta che la data manchi o non sia vera, non quale sia.

  - id: semina_da_correggere
    title: Data di semina da correggere
    text: Una data di semina o di trapianto che manca o non è vera va corretta sul certificato.
    for: partita
    when: [given(data_semina_irregolare), data_semina_irregolare]
    finding:
      in: assunzione
      severity: warning
      heeded: false  # a settlement takes the scoperto
      fact: data_semina_irregolare
      message: La data di semina o di trapianto manca o non è vera, e ogni indennizzo subirebbe uno scoperto.
    exempt:
      data_impianto: Conta che la data manchi o non sia vera, non quale sia.

  - id: semina_delle_arboree
    title: Data di semina delle specie arboree
    text: Sono le condizioni speciali a dire per quali colture la data è obbligatoria.
    for: partita
    when: [given(data_semina_irregolare), data_semina_irregolare, prodotto in specie_arboree]
    finding:
      in: liquidazione
      severity: warning
      fact: data_semina_irregolare
      message: Lo scoperto per la data di semina è stato applicato a una specie arborea, per la quale va verificato che la data sia obbligatoria.

  - id: cumulo_degli_scoperti
    title: Più scoperti
    kind: limitation
    text: Lo scoperto per la data di semina si calcola su ciò che resta dopo quello per il vento forte.
    for: partita
    set:
      scoperto: scoperto_vento + scoperto_semina * (100% - scoperto_vento)
    readings: ordine_degli_scoperti
