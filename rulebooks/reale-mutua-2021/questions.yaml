# What this contract adds to the inherited answers.
questions:
  assunzione:
    result:
      franchigia_minima_grandine: {value: minima_grandine, when: grandine in avversita}
      franchigia_minima_vento: {value: minima_vento, when: vento_forte in avversita}
      termine_notifica: termine_notifica
  scadenze:
    optional: sinistri
    result:
      termine_consegna: {value: termine_consegna, when: given(data_spedizione_elenco)}
      termine_convalida: {value: termine_convalida, when: given(data_consegna_contraente)}
      termine_copia: {value: termine_copia, when: given(data_sottoscrizione)}
      termine_annullamento_anterischio:
        value: termine_annullamento_anterischio
        when: given(data_sottoscrizione) and anterischio_autorizzato
      termine_annullamento: {when: secondo_raccolto and prodotto in di_secondo_raccolto, if_known: true}
      termine_errori: {value: termine_errori, if_known: true}
      termine_premio: {value: termine_premio, if_known: true}
      termine_insolvenze: {value: termine_insolvenze, if_known: true}
      inizio_pagamento: {value: inizio_pagamento, if_known: true}
      termine_pagamento: {value: termine_pagamento, if_known: true}
      interessi_di_mora:
        value: interessi_di_mora
        when: given(data_pagamento_premio) and data_pagamento_premio > termine_premio
  riduzione:
    result:
      termine_domanda: {value: termine_domanda, when: dall_inizio and specie_ammessa}
      termine_risposta: {value: termine_risposta, when: dall_inizio and specie_ammessa}
