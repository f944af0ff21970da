# What every settlement letter says. The parts and contracts that extend this one add their steps and terms.
letters:
  liquidazione:
    title: Liquidazione del danno
    held: Il pagamento è sospeso. L'importo è quello che risulta dal certificato, ma prima la Società deve chiarire questi rilievi.
    about: [numero, assicurato, comune, campagna, sinistri]
    names:
      sinistro: "{{ avversita }} del {{ day_of_year(data) }}"
    reasons:
      danno_anterischio:
        text: L'evento è avvenuto prima dell'inizio della garanzia, cioè prima del {{ inizio }} (anterischio).
      danno_dopo_la_garanzia:
        text: L'evento è avvenuto quando la garanzia era già finita, il {{ fine }}.
      esclusioni:
        text: "Il danno ha una causa che la polizza esclude: {{ causa }}."
      avversita_non_assicurata:
        text: Questa avversità non è tra quelle assicurate.
      evento_non_riconosciuto:
        text: L'evento non ha i caratteri che la polizza richiede per questa avversità.
