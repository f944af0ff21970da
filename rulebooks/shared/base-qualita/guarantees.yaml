guarantees:
  coefficienti_entro_il_totale:
    title: I coefficienti di qualità stanno tra 0 e 100%
    text: Il coefficiente delle classi, quello di defogliazione e il loro insieme stanno tra 0 e 100%.
    in: liquidazione
    for: danno
    holds: >
      coefficiente_classi >= 0 and coefficiente_classi <= 100%
      and coefficiente_defogliazione >= 0 and coefficiente_defogliazione <= 100%
      and coefficiente_qualita >= 0 and coefficiente_qualita <= 100%

  piu_defogliazione_non_conta_meno:
    title: Più defogliazione non conta meno
    text: A parità di tutto il resto, più foglie perse non danno un danno più basso.
    in: liquidazione
    for: danno
    when: [esito == coperto, given(defogliazione)]
    raising: defogliazione
    never_lowers: partita.danno
