guarantees:
  premio_entro_la_somma:
    title: Il premio di una copertura non supera la somma assicurata
    text: Il tasso di ogni copertura sta tra 0 e 100%, e il suo premio tra zero e la somma assicurata della partita.
    in: assunzione
    for: copertura
    holds: tasso >= 0 and tasso <= 100% and premio >= 0 and premio <= somma_assicurata

  imposta_entro_il_premio:
    title: L'imposta non supera il premio
    text: L'imposta sta tra zero e il premio.
    in: assunzione
    for: certificato
    holds: imposta >= 0 and imposta <= premio

  garanzia_tra_notifica_e_termine:
    title: La garanzia sta tra la fine della carenza e il termine ultimo
    text: Nessuna garanzia comincia prima della notifica o della fine della carenza, né dura oltre il suo termine ultimo.
    in: assunzione
    for: copertura
    holds: fine_carenza >= data_notifica and inizio >= fine_carenza and fine <= termine

  termini_dopo_l_evento:
    title: I termini corrono dall'evento in avanti
    text: La denuncia non si conta da un giorno precedente l'evento, e la prescrizione viene dopo l'evento.
    in: scadenze
    for: sinistro
    holds: giorno_utile >= day(data) and termine_prescrizione > day(data)
