removes: [periodo_di_garanzia]  # periodo_della_coltura takes its place

clauses:
  - id: prodotto_non_offerto
    title: Prodotti assicurabili
    text: Si assicura, per un solo ciclo produttivo, il prodotto sano e commerciabile di {{ prodotti_assicurabili }}.
    for: certificato
    when: prodotto not in prodotti_assicurabili
    finding: {in: assunzione, severity: blocking, fact: prodotto, message: Questa polizza non assicura il prodotto.}
    dip: insured

  - id: prodotto_non_liquidabile
    title: Prodotti non assicurati
    kind: exclusion
    text: Per ogni altro prodotto nulla è dovuto.
    for: certificato
    when: prodotto not in prodotti_assicurabili
    set: {prodotto_assicurato: false, danno.esito: non_assicurato, partita.importo_ripartito: 0}
    overrides: [somma_assicurata, danno_dopo_la_raccolta, ripartizione_tra_assicuratori]
    # No question looks for it: it is here for the appendices that amend it.
    finding: {in: [], severity: refusal, fact: prodotto, message: Questa polizza non assicura il prodotto.}

  - id: somma_assicurata
    title: Somma assicurata
    text: La somma assicurata di una partita è la sua quantità moltiplicata per il prezzo scritto sul certificato.
    for: partita
    set:
      somma_assicurata: quantita * prezzo
      somma_in_garanzia: somma_assicurata
      certificato.prodotto_assicurato: true

  - id: nessuna_fase
    title: Fase della coltura
    text: La garanzia presuppone la coltura in campo; ne attende una fase solo dove le condizioni speciali lo chiedono.
    for: copertura
    set: {data_fase: data_impianto}

  - id: periodo_della_coltura
    title: Garanzia e ciclo della coltura
    text: >
      Ogni garanzia inizia alla fine della sua carenza, e non prima del giorno in cui la coltura raggiunge la fase richiesta.
      Finisce al suo termine o, se viene prima, con il giorno in cui il prodotto è maturo o ne termina la raccolta.
    for: copertura
    set:
      inizio: max(fine_carenza, data_fase at 00:00)
      fine: min(termine, min(data_maturazione, data_fine_raccolta) at 24:00)
    dip: period

  - id: danno_dopo_la_raccolta
    title: Eventi dopo la raccolta
    text: Di un evento successivo alla fine della raccolta non si tiene alcun conto.
    for: danno
    when: data > data_fine_raccolta
    set: {esito: ignorato, perdita: 0}
    overrides: [avversita_non_assicurata, perdita_accertata]
