# What `clausola new` writes: a stand-in for each thing that the shared parts leave to a contract.
# The figures are invented, and belong to no insurer's contract.
words:
  it:
    note: Le cifre e gli elenchi qui sotto sono provvisori. Sostituiscili con quelli del contratto, anche negli esempi.
    article: Da completare
    undecided: Questo punto è ancora da stabilire.
  en:
    note: The figures and lists below are stand-ins. Replace them with the contract's, in the examples too.
    article: To be completed
    undecided: This point is yet to be settled.

groups:
  avversita_assicurabili: [grandine]
  cause_escluse: [guerra, nucleare]
  prodotti_assicurabili: [mele]

tables:
  carenze:
    tables:
      carenze: {supplied: false, rows: {avversita_assicurabili: 3}}

values:
  copertura.carenza:
    articles: {Art. 1: Inizio e fine della garanzia}
    clauses:
      - id: carenza_pattuita
        article: Art. 1
        title: Durata della carenza
        kind: limitation
        text: La carenza dura {{ durata }}.
        parameters: {durata: 3 days}
        for: copertura
        set: {carenza: durata}
  copertura.termine:
    articles: {Art. 1: Inizio e fine della garanzia}
    clauses:
      - id: termine_pattuito
        article: Art. 1
        title: Fine della garanzia
        text: La garanzia finisce al più tardi con il {{ giorno }}.
        parameters: {giorno: 20 November}
        for: copertura
        set: {termine: "giorno of campagna at 24:00"}
  partita.somma_assicurata:
    articles: {Art. 2: Somme e franchigia}
    facts:
      partita:
        valore: {type: money, label: Valore dichiarato}
    clauses:
      - id: valore_dichiarato
        article: Art. 2
        title: Somma assicurata
        text: La somma assicurata di ogni partita è il valore dichiarato sul certificato.
        for: partita
        set: {somma_assicurata: valore}
  partita.franchigia:
    articles: {Art. 2: Somme e franchigia}
    clauses:
      - id: franchigia_pattuita
        article: Art. 2
        title: Franchigia
        kind: limitation
        text: La franchigia è del {{ quota }}.
        parameters: {quota: 10%}
        for: partita
        set: {franchigia: quota}
  certificato.quota_soglia:
    articles: {Art. 2: Somme e franchigia}
    clauses:
      - id: soglia_pattuita
        article: Art. 2
        title: Soglia
        kind: limitation
        text: La soglia è del {{ quota }}.
        parameters: {quota: 20%}
        for: certificato
        set: {quota_soglia: quota}
  partita.coefficiente_qualita:
    articles: {Art. 2: Somme e franchigia}
    clauses:
      - id: qualita_complessiva
        article: Art. 2
        title: Coefficiente di qualità
        text: Ogni coefficiente di qualità di un evento coperto si applica a ciò che gli altri lasciano.
        for: partita
        set:
          coefficiente_qualita: >
            100% - product((100% - coefficiente_classi) * (100% - coefficiente_defogliazione)
            for danni where esito == coperto)
  sinistro.termine_trasformazione:
    articles: {Art. 3: Termini}
    clauses:
      - id: richiesta_di_perizia
        article: Art. 3
        title: Denuncia per memoria
        text: Dopo una denuncia per memoria, la perizia si può chiedere entro {{ attesa }} dall'evento.
        parameters: {attesa: 30 days}
        for: sinistro
        set: {termine_trasformazione: day(data) + attesa}
  sinistro.termine_rilevazione:
    articles: {Art. 3: Termini}
    clauses:
      - id: perizia_prima_della_raccolta
        article: Art. 3
        title: Avviso di raccolta
        text: Ricevuto l'avviso di raccolta, la Società fa eseguire la perizia entro {{ attesa }}.
        parameters: {attesa: 5 working days}
        for: sinistro
        set: {termine_rilevazione: data_avviso_raccolta + attesa}
  sinistro.termine_invio_perizia:
    articles: {Art. 3: Termini}
    clauses:
      - id: invio_della_perizia_di_parte
        article: Art. 3
        title: Perizia dell'assicurato
        text: L'assicurato che fa eseguire una propria perizia la invia entro {{ attesa }}.
        parameters: {attesa: 5 working days}
        for: sinistro
        set: {termine_invio_perizia: data_perizia_di_parte + attesa}
  sinistro.termine_offerta:
    articles: {Art. 3: Termini}
    clauses:
      - id: offerta_della_societa
        article: Art. 3
        title: Sostituzione della coltura
        text: Alla richiesta di sostituire la coltura la Società risponde con un'offerta entro {{ attesa }}.
        parameters: {attesa: 5 working days}
        for: sinistro
        set: {termine_offerta: data_richiesta_risoluzione + attesa}
  riduzione.termine_risposta: {}  # no shared question needs it

examples:
  - with: base-colture
    without: reale-mutua-generali
    example:
      name: Grandine al 40%
      question: liquidazione
      why: Danno 40, meno 10 di franchigia; il 30% di 10.000 euro.
      request:
        certificato:
          campagna: 2025
          prodotto: mele
          data_notifica: 2025-04-01
          avversita: [grandine]
          partite: [{id: "1", quantita: 100, prezzo: 100}]
        sinistri: [{id: S1, avversita: grandine, data: 2025-07-10, danni: [{partita: "1", quantita_persa: 40}]}]
      expect: {indennizzo: 3000}
      show: true
  - with: reale-mutua-generali
    example:
      name: Grandine al 40%
      question: liquidazione
      why: Danno 40, meno i 15 di franchigia del certificato; il 25% di 10.000 euro.
      request:
        certificato:
          campagna: 2025
          prodotto: mele
          data_notifica: 2025-04-01
          avversita: [grandine]
          soglia: 20
          franchigia_grandine: 15
          partite: [{id: "1", quantita: 100, prezzo: 100}]
        sinistri: [{id: S1, avversita: grandine, data: 2025-07-10, danni: [{partita: "1", quantita_persa: 40}]}]
      expect: {indennizzo: 2500}
      show: true
  - with: base-italia
    without: base-colture
    example:
      name: Premio di una partita
      question: assunzione
      why: Il 4,5% di 10.000 euro.
      request:
        certificato:
          campagna: 2025
          data_notifica: 2025-04-01
          avversita: [grandine]
          tassi: {grandine: 4.5}
          partite: [{id: "1", valore: 10000}]
      expect: {ammissibile: true, premio: 450}
      show: true
  - with: base-perizia-colture
    example:
      name: Termini della perizia
      question: scadenze
      why: Da lunedì 7 luglio, trenta giorni finiscono il 6 agosto e cinque giorni lavorativi il 14 luglio.
      request:
        certificato: {campagna: 2025, prodotto: mele, partite: [{id: "1"}]}
        sinistri:
          - id: S1
            avversita: grandine
            data: 2025-07-07
            data_avviso_raccolta: 2025-07-07
            data_perizia_di_parte: 2025-07-07
            data_richiesta_risoluzione: 2025-07-07
      expect:
        sinistri:
          - termine_trasformazione: 2025-08-06
            termine_rilevazione: 2025-07-14
            termine_invio_perizia: 2025-07-14
            termine_offerta: 2025-07-14

empty:
  it:
    locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}
    things:
      sinistro: {label: Sinistro}
    facts:
      sinistro:
        danno: {type: money, label: Danno}
    values:
      sinistro:
        indennizzo: {type: money, label: Indennizzo}
    articles: {Art. 1: Che cosa si paga}
    clauses:
      - id: indennizzo
        article: Art. 1
        title: Franchigia
        kind: limitation
        text: Si paga la parte di danno che supera {{ franchigia }}.
        parameters: {franchigia: 100 EUR}
        for: sinistro
        set: {indennizzo: "round(max(danno - franchigia, 0))"}
    questions:
      liquidazione: {label: Liquidazione, about: sinistro, takes: sinistro, result: {indennizzo: indennizzo}}
    examples:
      - name: Un danno oltre la franchigia
        question: liquidazione
        why: 500 meno 100.
        request: {sinistro: {danno: 500}}
        expect: {indennizzo: 400}
  en:
    locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}
    things:
      claim: {label: Claim}
    facts:
      claim:
        loss: {type: money, label: Loss}
    values:
      claim:
        paid: {type: money, label: Amount paid}
    articles: {Art. 1: What is paid}
    clauses:
      - id: payment
        article: Art. 1
        title: Excess
        kind: limitation
        text: We pay the part of the loss above {{ excess }}.
        parameters: {excess: 100 EUR}
        for: claim
        set: {paid: "round(max(loss - excess, 0))"}
    questions:
      settlement: {label: Settlement, about: claim, takes: claim, result: {paid: paid}}
    examples:
      - name: A loss above the excess
        question: settlement
        why: 500 less 100.
        request: {claim: {loss: 500}}
        expect: {paid: 400}
