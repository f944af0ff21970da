letters:
  liquidazione:
    steps:
      danno.qualita_evento: {show: inline}
    reasons:
      danno_dopo_la_garanzia:
        text: L'evento è avvenuto quando la garanzia era già finita.
      danno_dopo_la_raccolta:
        text: L'evento è avvenuto dopo il {{ ultimo_giorno_in_campo }}, ultimo giorno del prodotto in campo.
      esclusioni:
        text: "Il danno ha una causa che la polizza non assicura: {{ causa }}."
    notes:
      appello:
        text: >
          Chi non accetta la perizia può chiedere l'appello entro {{ preavviso }} da quando riceve il bollettino, con un
          telegramma alla direzione della Società che indichi nome e domicilio del proprio perito.
      pagamento:
        text: La Società paga trascorsi {{ attesa }} dalla data del bollettino.
      pagamento_con_cambiale:
        clause: pagamento_dopo_la_cambiale
        when: indennizzo > 0 and (given(scadenza_cambiale) or (given(mezzo_di_pagamento) and mezzo_di_pagamento == cambiale))
      termine_pagamento:
        for: sinistro
        when: certificato.indennizzo > 0 and passes(liquidazione) and (given(data_perizia) or given(data_bollettino))
        text: L'indennizzo si paga dal {{ termine_pagamento }}.
