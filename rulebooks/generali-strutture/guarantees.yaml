guarantees:
  indennizzo_entro_la_somma:
    title: Il danno indennizzabile sta tra zero e la somma assicurata
    text: Per ogni sinistro, una partita non conta meno di zero, né più del suo limite, della sua somma assicurata o del suo danno.
    in: liquidazione
    for: danno
    holds: >
      danno_indennizzabile >= 0 and danno_indennizzabile <= somma_assicurata and danno_indennizzabile <= limite
      and danno_indennizzabile <= danno_diretto + spese_di_sgombero
      and limite <= somma_assicurata and sgombero_ammesso <= spese_di_sgombero

  indennizzo_entro_il_danno:
    title: L'indennizzo non supera il danno
    text: Per nessun sinistro si paga un importo negativo, o più del danno indennizzabile meno lo scoperto.
    in: liquidazione
    for: sinistro
    holds: >
      indennizzo >= 0 and importo_scoperto >= 0 and indennizzo <= round(danno_indennizzabile - importo_scoperto)
      and anticipo >= 0 and anticipo <= indennizzo

  scoperto_entro_il_danno:
    title: Lo scoperto sta tra 0 e 100%, e tra il suo minimo e il suo massimo
    text: Lo scoperto sta tra 0 e 100%; il suo importo non supera il danno né il massimo, e scende sotto il minimo solo con il danno.
    in: liquidazione
    for: gruppo
    holds: >
      scoperto >= 0 and scoperto <= 100% and importo_scoperto <= danno_indennizzabile
      and importo_scoperto <= scoperto_massimo and importo_scoperto >= min(scoperto_minimo, danno_indennizzabile)

  proporzione_entro_il_totale:
    title: La regola proporzionale può solo ridurre
    text: La proporzione con cui si riduce il danno di una partita sottoassicurata sta tra 0 e 100%.
    in: liquidazione
    for: partita
    holds: proporzione >= 0 and proporzione <= 100%

  voce_entro_il_costo:
    title: Una voce non vale più del suo costo
    text: Il degrado di una voce sta tra 0 e 100%, e ciò che se ne riconosce tra zero e il suo costo.
    in: liquidazione
    for: voce
    when: componente != attrezzatura
    holds: degrado >= 0 and degrado <= 100% and importo >= 0 and importo <= costo

  piu_danno_non_paga_meno:
    title: Più danno non paga meno
    text: A parità di tutto il resto, un costo di riparazione più alto non dà al sinistro un indennizzo più basso.
    in: liquidazione
    for: voce
    when: esito == coperto
    raising: costo
    never_lowers: sinistro.indennizzo

waivers:
  rinnovo_senza_interruzione:
    guarantee: garanzia_tra_notifica_e_termine
    clause: [rinnovo_dalla_scadenza, rinnovo_entro_gennaio]
    when: [inizio < fine_carenza, fine <= termine]
    reason: Un rinnovo tempestivo prosegue dalla scadenza precedente, quindi copre anche i giorni prima della notifica e della fine della carenza.

  attrezzatura_da_rimpiazzare:
    guarantee: piu_danno_non_paga_meno
    clause: attrezzature_sinistro_totale
    reason: >
      Quando ripararla costa troppo, un'attrezzatura si paga al valore di rimpiazzo meno il recupero, che può essere
      meno di una riparazione appena più economica.
