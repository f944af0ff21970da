# A plot that could yield more than is insured (Art. 18 CG): the surplus absorbs losses first.
values:
  partita:
    quantita_in_garanzia: {type: quantity, unit: q, label: Quantità su cui si misura il danno, detail: true}
    eccedenza: {type: quantity, unit: q, label: Prodotto ottenibile oltre quello in garanzia}
    persa_coperta: {type: quantity, unit: q, label: Prodotto perso per eventi coperti, detail: true}
    persa_anterischio: {type: quantity, unit: q, label: Prodotto perso per anterischio, detail: true}
    persa_non_assicurata: {type: quantity, unit: q, label: Prodotto perso per cause non assicurate, detail: true}
  danno:
    persa_con_lo_stesso_esito: {type: quantity, unit: q, label: Prodotto perso con lo stesso esito, detail: true}
    persa_assorbita_prima: {type: quantity, unit: q, label: Perdite che l'eccedenza assorbe prima, detail: true}
    eccedenza_disponibile: {type: quantity, unit: q, label: Eccedenza ancora disponibile, detail: true}
    persa_oltre_l_eccedenza: {type: quantity, unit: q, label: Prodotto perso oltre l'eccedenza}

readings:
  ordine_dell_eccedenza:
    title: Quali perdite assorbe l'eccedenza
    text: >
      Il contratto toglie le perdite non assicurate dalla produzione «potenziale e/o assicurata», e non dice se
      l'eccedenza assorba prima quelle, l'anterischio o il danno coperto.
    options:
      prima_le_perdite_non_pagate: assorbe prima le perdite non assicurate, poi l'anterischio e per ultimo il danno coperto, a favore dell'assicurato.
      prima_il_danno_coperto: assorbe prima il danno coperto, poi l'anterischio e per ultime le perdite non assicurate, che così pesano sulla produzione assicurata come dice il glossario.
    chosen: prima_le_perdite_non_pagate

amends:
  valore_ottenibile:
    set:
      quantita_in_garanzia: min(quantita, quantita_indennizzabile)
  valore_risarcibile:
    text: >
      Il danno si applica al valore del prodotto in garanzia, che è il minore tra l'assicurato e l'ottenibile. Le perdite
      non assicurate non vengono pagate.

clauses:
  - id: eccedenza_di_prodotto
    title: Prodotto oltre quello assicurato
    kind: limitation
    text: >
      Il danno di quantità è ciò che manca al prodotto rimasto in campo per arrivare a quello in garanzia. Se la partita
      poteva dare di più, l'eccedenza assorbe quindi le perdite, e conta solo ciò che è perso oltre.
    for: partita
    set:
      eccedenza: quantita_indennizzabile - quantita_in_garanzia
      persa_coperta: quantita_indennizzabile * sum(quantita_persa for danni where esito == coperto)
      persa_anterischio: quantita_indennizzabile * sum(quantita_persa for danni where esito == anterischio)
      persa_non_assicurata: quantita_indennizzabile * sum(quantita_persa for danni where esito == non_assicurato)

  - id: perdita_oltre_l_eccedenza
    title: Perdita oltre l'eccedenza
    text: >
      Se la quantità ottenibile supera quella in garanzia, ogni perdita avvenuta entro la fine della raccolta si esprime
      in punti del prodotto in garanzia. Gli eventi che hanno lo stesso esito si dividono l'eccedenza in proporzione alle
      loro perdite.
    for: danno
    when:
      - given(quantita_indennizzabile)
      - quantita_indennizzabile > quantita_in_garanzia and quantita_in_garanzia > 0
      - not given(data_fine_raccolta) or data <= data_fine_raccolta
      - quantita_persa > 0
    set:
      perdita: persa_oltre_l_eccedenza / quantita_in_garanzia
    overrides: perdita_accertata

  - id: parte_dell_eccedenza
    title: Parte dell'eccedenza che tocca a un evento
    text: >
      L'eccedenza che ha già assorbito una perdita non ne assorbe un'altra. Le perdite, misurate sulla quantità
      ottenibile, si distinguono in coperte, di anterischio e non assicurate.
    for: danno
    set:
      persa_con_lo_stesso_esito: >
        if esito == coperto then persa_coperta else if esito == anterischio then persa_anterischio else persa_non_assicurata
      eccedenza_disponibile: max(eccedenza - persa_assorbita_prima, 0)
      persa_oltre_l_eccedenza: >
        quantita_indennizzabile * quantita_persa * max(100% - eccedenza_disponibile / persa_con_lo_stesso_esito, 0)

  - id: eccedenza_prima_alle_perdite_non_pagate
    title: Ordine in cui l'eccedenza assorbe le perdite
    text: >
      L'eccedenza assorbe prima le perdite non assicurate, poi l'anterischio, per ultimo il danno coperto. A ciascuno
      resta quanto eccede la somma delle perdite che lo precedono.
    for: danno
    set:
      persa_assorbita_prima: >
        if esito == coperto then persa_non_assicurata + persa_anterischio
        else if esito == anterischio then persa_non_assicurata else 0
    readings: ordine_dell_eccedenza.prima_le_perdite_non_pagate

  - id: eccedenza_prima_al_danno_coperto
    title: Ordine in cui l'eccedenza assorbe le perdite
    text: >
      L'eccedenza assorbe prima il danno coperto, poi l'anterischio, per ultime le perdite non assicurate. A ciascuno
      resta quanto eccede la somma delle perdite che lo precedono.
    for: danno
    set:
      persa_assorbita_prima: >
        if esito == coperto then 0 else if esito == anterischio then persa_coperta else persa_coperta + persa_anterischio
    readings: ordine_dell_eccedenza.prima_il_danno_coperto
