# A plot that could have given more than was insured.
values:
  partita:
    punti_assicurati: {type: percent, label: Perdite da avversità assicurate, detail: true}
    punti_non_assicurati: {type: percent, label: Perdite da altre cause, detail: true}

readings:
  eccedenza_di_produzione:
    title: Produzione superiore a quella assicurata
    text: >
      L'art. 23 misura la perdita come differenza tra produzione risarcibile e ottenibile, ma altrove chiama ottenibile
      il raccolto che si avrebbe senza il danno, e non dice che cosa accade se questo supera la quantità assicurata.
    options:
      non_compensa: la percentuale persa si applica alla quantità assicurata, anche se in campo c'era di più.
      compensa: è danno solo ciò che manca alla quantità assicurata, quindi l'eccedenza assorbe per prima la perdita.
    chosen: non_compensa

clauses:
  - id: eccedenza_non_compensa
    title: Produzione superiore a quella assicurata
    text: Se era ottenibile più della quantità assicurata, i punti persi si applicano a quest'ultima.
    for: danno
    when: [given(quantita_indennizzabile), quantita_indennizzabile > quantita, data <= data_fine_raccolta]
    set: {perdita: quantita_persa}
    overrides: perdita_accertata
    readings: eccedenza_di_produzione.non_compensa

  - id: eccedenza_compensa
    title: Produzione superiore a quella assicurata
    kind: limitation
    text: >
      Se era ottenibile più della quantità assicurata, i quintali persi si riferiscono a quest'ultima. L'eccedenza si
      toglie da quelli persi per le avversità assicurate, in proporzione tra gli eventi. Le perdite da altre cause contano
      al più per l'intero prodotto.
    for: danno
    when: [given(quantita_indennizzabile), quantita_indennizzabile > quantita, data <= data_fine_raccolta]
    set:
      perdita: >
        if quantita_persa == 0 or quantita == 0 then 0%
        else if esito == non_assicurato
        then quantita_persa * min(quantita_indennizzabile / quantita, 100% / punti_non_assicurati)
        else quantita_persa * max((quantita_indennizzabile - (quantita_indennizzabile - quantita) / punti_assicurati) / quantita, 0%)
    overrides: perdita_accertata
    readings: eccedenza_di_produzione.compensa

  - id: perdite_da_compensare
    title: Perdite messe a confronto con l'eccedenza
    text: >
      Per questo confronto le perdite della coltura in campo si sommano, distinguendo quelle da avversità assicurate,
      coperte o di anterischio, dalle altre. Non contano quelle riparate dalla risemina, salvo le perdite coperte non
      precoci.
    for: partita
    set:
      punti_assicurati: >
        sum(quantita_persa for danni where (esito == coperto and not (riparato and precoce)) or (esito == anterischio and not riparato))
      punti_non_assicurati: sum(quantita_persa for danni where esito == non_assicurato and not riparato)
    readings: eccedenza_di_produzione.compensa
