letters:
  liquidazione:
    steps:
      partita.rimborso_risemina: {line: true}
    reasons:
      esclusioni:
        text: "Il danno ha una causa che la polizza esclude: {{ causa }}."
      eccedenza_compensa:
        when: esito == coperto and perdita < quantita_persa
        text: La partita poteva dare {{ quantita_indennizzabile - quantita }} più della quantità assicurata, e questi si tolgono dalla perdita.
      campioni:
        text: Il campione lasciato, il {{ quota_campioni }} della partita, è meno del {{ quota }} richiesto.
      pagamento_e_convalida:
        text: Il contraente non ha convalidato il certificato, che quindi non ha mai avuto effetto.
      premio_non_pagato:
        text: Il premio non risulta pagato.
      perdita_riseminata:
        text: Al posto di questo danno si rimborsano le spese di risemina.
    notes:
      anterischio_nella_soglia:
        clause: anterischio_nella_soglia
        under: calculation
        for: partita
        when: danno_anterischio > 0 and danno_per_soglia > valore_risarcibile * danno
        text: Per la soglia contano anche {{ round(danno_per_soglia - valore_risarcibile * danno) }} di anterischio.
      appello:
        text: >
          Chi non accetta la perizia può chiedere l'appello entro {{ preavviso }} da quando riceve il bollettino, con un
          telegramma alla direzione della Società che indichi nome e domicilio del proprio perito.
