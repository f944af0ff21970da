guarantees:
  indennizzo_entro_la_somma:
    title: L'indennizzo sta tra zero e la somma assicurata
    text: Per nessuna partita si paga un importo negativo, o più della sua somma assicurata.
    in: liquidazione
    for: partita
    holds: indennizzo >= 0 and indennizzo <= round(somma_assicurata)

  indennizzo_entro_il_danno:
    title: L'indennizzo non supera il danno
    text: >
      Per nessuna partita si paga più del danno che resta tolti la franchigia e lo scoperto, né oltre il limite
      di indennizzo.
    in: liquidazione
    for: partita
    holds: >
      indennizzo <= round(valore_risarcibile * danno)
      and indennizzo <= round(valore_risarcibile * max(danno - franchigia, 0) * (100% - scoperto))
      and indennizzo <= round(limite * somma_assicurata)

  percentuali_entro_il_totale:
    title: Franchigia, scoperto e limite stanno tra 0 e 100%
    text: La franchigia, lo scoperto e il limite di indennizzo di una partita stanno tra 0 e 100%.
    in: liquidazione
    for: partita
    holds: franchigia >= 0 and franchigia <= 100% and scoperto >= 0 and scoperto <= 100% and limite >= 0 and limite <= 100%

  danno_entro_il_prodotto:
    title: Il danno non supera il prodotto
    text: >
      Danno e anterischio insieme non superano l'intero prodotto, e si applicano a un valore che non supera né
      quello assicurato né quello ottenibile.
    in: liquidazione
    for: partita
    holds: >
      danno_quantita >= 0 and danno_qualita >= 0 and danno >= 0 and danno + danno_anterischio <= 100%
      and valore_risarcibile >= 0 and valore_risarcibile <= somma_assicurata
      and valore_risarcibile <= quantita_indennizzabile * prezzo

  totale_delle_partite:
    title: Il totale è la somma delle partite
    text: L'indennizzo del certificato è la somma di quelli delle sue partite.
    in: liquidazione
    for: certificato
    holds: indennizzo == sum(indennizzo for partite)

  piu_danno_non_paga_meno:
    title: Più danno non paga meno
    text: A parità di tutto il resto, una perdita coperta più alta non dà alla partita un indennizzo più basso.
    in: liquidazione
    for: danno
    when: esito == coperto
    raising: quantita_persa
    never_lowers: partita.indennizzo
