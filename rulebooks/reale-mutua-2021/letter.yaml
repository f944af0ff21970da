# The agreement sets no term for an appeal, so the letter gives none.
letters:
  liquidazione:
    steps:
      danno.qualita_riconosciuta: {show: inline}
      partita.danno_qualita: {line: true}
      partita.scoperto: {show: inline}  # for wind it is a share of the printed rate, so it needs its working
    reasons:
      esclusioni:
        text: "Il danno ha una causa che la polizza non assicura: {{ causa }}."
      convalida_negata:
        text: Il contraente non ha convalidato il certificato, che quindi non ha mai avuto effetto.
      anterischio_non_dichiarato:
        text: Il perito ha trovato danni anteriori alla garanzia che non erano stati dichiarati, quindi nessun danno si paga.
      qualita_uva_da_vino:
        text: L'evento precede il giorno da cui sull'uva da vino conta il danno di qualità, che quindi non si paga.
    notes:
      pagamento:
        clause: pagamento_dell_indennizzo
        when: indennizzo > 0
        text: >
          La Società paga dal {{ giorno }} ed entro i {{ attesa }} successivi, a chi mostra la quietanza dei contributi
          dovuti al contraente.
      pagamento_sospeso: {clause: pagamento_sospeso, when: indennizzo > 0}
