guarantees:
  vale_la_franchigia_piu_alta:
    title: Nessuna avversità è liquidata con meno della sua franchigia
    text: La franchigia della partita non è più bassa di quella di alcuna avversità che vi ha fatto un danno coperto.
    in: liquidazione
    for: danno
    when: punti_coperti > 0
    holds: partita.franchigia >= franchigia_scelta

waivers:
  franchigia_piu_alta:
    guarantee: piu_danno_non_paga_meno
    clause: franchigia_unica
    reason: Basta un danno minimo di un'avversità con franchigia più alta perché questa valga per tutto il danno della partita.

  limite_dei_danni_combinati:
    guarantee: piu_danno_non_paga_meno
    clause: [limite_grandine_prevalente, limite_grandine_non_prevalente, limite_franchigia_alta]
    reason: >
      Il limite scende appena un'altra avversità si aggiunge alla grandine, e di nuovo quando la grandine smette di prevalere.

  scoperto_oltre_il_limite:
    guarantee: piu_danno_non_paga_meno
    clause: scoperto_vento
    when: importo_netto >= importo_massimo
    reason: >
      Lo scoperto per il vento si toglie dopo il limite. Raggiunto il limite, altro danno da vento non aggiunge nulla
      e allarga la parte soggetta a scoperto.
