# The damage threshold, over all the plots of a certificate. Each contract sets `quota_soglia`.
format: 1
id: base-soglia
title: Soglia di danno
version: "1"
abstract: true
extends: base-colture

glossary:
  Soglia: La percentuale di danno, su tutto il prodotto assicurato nel comune, oltre la quale spetta l'indennizzo.

things:
  gruppo:
    label: Gruppo di partite
    in: certificato
    list: gruppi
    gathers:
      partita: {protetto: given(difesa_attiva)}

facts:
  gruppo:
    protetto: {type: boolean, label: Con difesa attiva}

values:
  certificato:
    quota_soglia:
      type: percent
      label: Soglia
      description: La percentuale del valore del gruppo che il suo danno deve superare.
      usual: [10%, 50%]
  partita:
    danno_per_soglia: {type: money, label: Danno che conta per la soglia, detail: true}
  gruppo:
    valore_delle_partite: {type: money, label: Valore delle partite, detail: true}
    danno_delle_partite: {type: money, label: Danno delle partite, detail: true}
    valore_altrui: {type: money, label: Valore assicurato con altri, detail: true}
    danno_altrui: {type: money, label: Danno assicurato con altri, detail: true}
    valore_del_gruppo: {type: money, label: Valore assicurato del gruppo}
    danno_del_gruppo: {type: money, label: Danno del gruppo}
    soglia_superata: {type: boolean, label: Soglia superata}

readings:
  calcolo_della_soglia:
    title: Calcolo della soglia
    text: I contratti non dicono come si combinano le partite, né a quale gruppo si unisce quanto è assicurato con altri.
    options:
      in_euro: si confronta il danno in euro con le somme assicurate; le partite protette formano un solo gruppo a parte, e gli altri assicuratori si uniscono a quelle non protette.
    chosen: in_euro

amends:
  nessun_danno:
    text: Per una partita senza danno coperto nulla è dovuto, quali che siano soglia e franchigia.
    overrides: soglia_non_superata

clauses:
  - id: danno_per_soglia
    title: Danno che conta per la soglia
    text: Per la soglia conta il danno complessivo di ogni partita, prima della franchigia.
    for: partita
    set:
      danno_per_soglia: valore_risarcibile * danno

  - id: calcolo_della_soglia
    title: Calcolo della soglia
    text: >
      La soglia si misura su tutto il prodotto dell'assicurato nel comune, compreso quello assicurato con altri.
      Le partite con difesa attiva si misurano a parte. Un danno pari alla soglia non la supera.
    for: gruppo
    set:
      valore_delle_partite: sum(somma_in_garanzia for partite)
      danno_delle_partite: sum(danno_per_soglia for partite)
      valore_altrui: if protetto then 0 else valore_altri_assicuratori
      danno_altrui: if protetto then 0 else danno_altri_assicuratori
      valore_del_gruppo: valore_delle_partite + valore_altrui
      danno_del_gruppo: danno_delle_partite + danno_altrui
      soglia_superata: danno_del_gruppo > quota_soglia * valore_del_gruppo
    readings: calcolo_della_soglia

  - id: danno_altrui_oltre_il_valore
    request_check: true
    title: Danno presso altri assicuratori
    text: Il danno dichiarato presso altri assicuratori non può superare il valore assicurato con loro.
    for: certificato
    when: [given(danno_altri_assicuratori), danno_altri_assicuratori > valore_altri_assicuratori]
    finding:
      in: liquidazione
      severity: refusal
      fact: danno_altri_assicuratori
      message: Il danno presso altri assicuratori supera il valore assicurato con loro.

  - id: soglia_non_superata
    title: Danno sotto la soglia
    kind: limitation
    text: Se la soglia non è superata non è dovuto alcun indennizzo.
    for: partita
    when: not soglia_superata
    set: {importo_netto: 0}
    overrides: applicazione_franchigia

questions:
  liquidazione:
    result:
      soglia: quota_soglia
      partite:
        result:
          soglia_superata: soglia_superata
