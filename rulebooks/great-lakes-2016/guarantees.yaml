guarantees:
  risemina_entro_le_spese:
    title: Dopo una risemina si aggiunge solo il rimborso
    text: >
      Il rimborso della risemina non supera né le spese né il suo massimo, e oltre a esso si paga soltanto il danno
      che resta tolti la franchigia e lo scoperto.
    in: liquidazione
    for: partita
    when: riseminata
    holds: >
      rimborso_risemina >= 0 and rimborso_risemina <= massimo_risemina and massimo_risemina <= somma_assicurata
      and rimborso_risemina <= sum(spese_risemina for danni where given(spese_risemina))
      and indennizzo <= round(valore_risarcibile * max(danno - franchigia, 0) * (100% - scoperto) + rimborso_risemina)

waivers:
  qualita_che_scende:
    guarantee: piu_danno_non_paga_meno
    clause: qualita_cereali
    when: >
      (grandine_dopo_spigatura > 55% and grandine_dopo_spigatura <= 56% and coefficiente_qualita >= 10% and coefficiente_qualita <= 15%)
      or (grandine_dopo_spigatura > 75% and grandine_dopo_spigatura <= 76% and coefficiente_qualita >= 5% and coefficiente_qualita <= 10%)
      or (grandine_dopo_spigatura > 94% and grandine_dopo_spigatura <= 95% and coefficiente_qualita == 5%)
    reason: >
      Il coefficiente di qualità scende dal 15% al 10% oltre il 55% di grandine, al 5% oltre il 75%, e manca oltre il 95%.
      Su 10.000 euro di cereali si pagano 4.175 euro per il 55% di grandine e 4.040 per il 56%.

  prevalenza_delle_catastrofali:
    guarantee: piu_danno_non_paga_meno
    clause: [scoperto_catastrofali, limite_catastrofali]
    reason: >
      Appena le avversità catastrofali fanno più danno delle altre, lo scoperto e il limite più basso valgono per
      l'intero indennizzo: un punto di danno in più può far pagare molto meno.

  danno_che_porta_alla_risemina:
    guarantee: piu_danno_non_paga_meno
    clause: [risemina, senza_risemina]
    reason: >
      Quando un danno precoce arriva a dare diritto alla risemina, al suo posto si rimborsano le spese, che possono
      valere meno di quanto quel danno avrebbe aggiunto agli altri.

  rimborso_della_risemina:
    guarantee: indennizzo_entro_il_danno
    clause: dopo_la_risemina
    reason: Il rimborso della risemina paga delle spese e non il prodotto perso, quindi si aggiunge al danno.
