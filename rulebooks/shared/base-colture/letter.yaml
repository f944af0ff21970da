# From quintals to euro. The arithmetic is that of the clauses that apply; this says only how it is laid out.
letters:
  liquidazione:
    about: [numero, assicurato, comune, prodotto, campagna, sinistri]
    steps:
      partita.quantita: ""
      partita.prezzo: ""
      partita.somma_assicurata: {show: inline}
      partita.somma_in_garanzia: {show: inline}
      partita.valore_ottenibile: Valore del prodotto
      partita.valore_risarcibile: {label: Tolte le perdite non assicurate, line: danno > 0}
      partita.ragguaglio: {show: inline}
      danno.perdita: {show: inline}
      danno.perdita_ragguagliata: {show: inline}
      partita.danno_quantita: {label: Quantità persa, line: true}
      partita.danno_anterischio: {label: anterischio}
      partita.residuo: {show: inline}
      partita.coefficiente_qualita: {label: coefficiente}
      partita.danno: {label: Danno complessivo, line: true}
      partita.franchigia: {show: figure}
      partita.scoperto: {show: figure}
      partita.limite: {show: figure, label: limite}
      partita.importo_netto: Tolta la franchigia
      partita.importo_massimo: Limite di indennizzo
      partita.importo_dovuto: Importo dovuto
      partita.importo_ripartito: Quota della Società
      partita.storno_anterischio: {line: false}
    reasons:
      nessun_danno: {when: false}  # the reason is that of each loss, or the note below
      applicazione_franchigia:
        when: importo_netto == 0 and danno > 0 and danno <= franchigia
        text: Il danno, del {{ round(danno) }}, non supera la franchigia del {{ franchigia }}.
      prodotto_non_liquidabile:
        text: "Questa polizza non assicura il prodotto: {{ prodotto }}."
      danno_dopo_la_raccolta:
        text: L'evento è avvenuto dopo la fine della raccolta, il {{ data_fine_raccolta }}.
    notes:
      senza_danno:
        under: unpaid
        for: partita
        when: indennizzo == 0 and all(esito == coperto and quantita_persa == 0 for danni) and danno == 0
        text: Non risulta alcun danno.
      storno:
        under: calculation
        for: partita
        when: given(tassi) and storno_anterischio > 0
        text: A parte l'indennizzo, per l'anterischio il premio si riduce di {{ storno_anterischio }}.
