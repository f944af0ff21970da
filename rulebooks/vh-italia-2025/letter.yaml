letters:
  liquidazione:
    steps:
      danno.qualita_rimasta: {show: inline}
    reasons:
      gelo_fuori_stagione:
        text: Il gelo è assicurato soltanto dal {{ day(inizio_gelo) }} al {{ fine_gelo }}.
      avversita_non_collegata:
        text: Questa avversità manca in uno dei certificati che la polizza integra.
      siccita_non_attestata:
        text: Manca l'attestazione dell'ente irriguo che non era possibile irrigare.
      grandine_a_rete_non_stesa:
        text: La grandine è caduta a rete non stesa, in un periodo in cui doveva esserlo.
      grandine_sospesa_sotto_rete:
        text: Sotto rete la grandine è assicurata solo in certi periodi, e l'evento ne è fuori.
      pioggia_fuori_finestra:
        text: La pioggia è caduta fuori dal periodo prima della vendemmia in cui è assicurata.
      pioggia_prima_della_finestra:
        text: La pioggia è caduta prima del periodo in cui è assicurata (anterischio).
      valore_dell_impianto_giovane:
        when: quantita_in_garanzia < quantita
        text: L'impianto è giovane, quindi il danno si misura solo su {{ quantita_in_garanzia }}.
      perdita_oltre_l_eccedenza:
        when: esito == coperto
        text: La partita poteva dare {{ eccedenza }} più di quanto è in garanzia, e conta solo ciò che è perso oltre.
      campione_insufficiente:
        text: Il campione lasciato per la perizia è più piccolo di quello richiesto.
    notes:
      appello:
        text: >
          Chi non accetta la perizia può chiedere l'appello entro {{ preavviso }}, contando anche il giorno in cui riceve il
          bollettino, con una PEC alla direzione della Società che indichi nome, telefono e domicilio del proprio perito.
