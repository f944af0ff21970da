waivers:
  concorso_di_avversita:
    guarantee: piu_danno_non_paga_meno
    clause: avversita_in_concorso
    reason: >
      Basta un danno minimo di un'altra avversità perché a tutto il danno della partita si applichino la franchigia
      più alta e il limite più basso.

  integrativa_sotto_soglia:
    guarantee: nulla_sotto_la_soglia
    clause: applicazione_franchigia
    when: not soglia_superata
    reason: >
      La polizza integra anche il certificato sottosoglia, quindi con la lettura adottata paga sia sopra sia sotto la soglia.

  annualita_gia_in_carico:
    guarantee: garanzia_tra_notifica_e_termine
    clause: annualita_successive
    when: [fine_carenza < data_notifica, inizio >= fine_carenza, fine <= termine]
    reason: Dalla seconda annualità il rischio è già in carico, e la garanzia vale anche prima che il certificato sia notificato.
