# The workbench's guided start of a contract: its questions, what each answer writes, and the first examples.
# `$name` is an answer. A part with `given` is written only where those are answered; with `not_given`, where none is.
# The proposed figures are invented, and belong to no insurer's contract.
grandine:
  title: Polizza sulle colture contro grandine e altre avversità
  extends: [base-colture, base-comuni]
  steps:
    - title: Che cosa si assicura
      questions:
        avversita: {label: Avversità, type: set, of: avversita, default: [grandine]}
        prodotti: {label: Prodotti, type: set, of: prodotto}
        cause:
          label: Cause escluse
          type: set
          of: causa
          default: [guerra, nucleare, fitopatia]
          help: I danni che il perito attribuisce a queste cause non si pagano.
    - title: Quanto si paga
      questions:
        soglia:
          label: Soglia
          type: percent
          optional: true
          max: 99
          help: Si paga solo se il danno, su tutto il prodotto nel comune, la supera. Vuota, non c'è.
        franchigia: {label: Franchigia, type: percent, default: 10%, max: 99, help: I punti di danno tolti a ogni partita.}
        minima:
          label: Minimo della franchigia scalare
          type: percent
          optional: true
          below: franchigia
          help: Se lo indichi, la franchigia scende di un punto per ogni punto di danno in più. Vuoto, è fissa.
        scoperto:
          label: Scoperto
          type: percent
          optional: true
          max: 99
          help: La parte dell'importo che resta all'assicurato, tolta la franchigia.
        limite:
          label: Limite di indennizzo
          type: percent
          optional: true
          help: Il massimo che si paga, sulla somma assicurata della partita.
        con_scoperto:
          label: Avversità a cui si applica lo scoperto
          type: set
          of: avversita
          among: avversita
          needs: scoperto
          optional: true
          help: Vale quando causano più della metà del danno di quantità. Lì un punto di danno in più può far pagare meno. Se non ne scegli, vale sempre.
    - title: Quando vale la garanzia
      questions:
        campagna: {label: Campagna, type: year, help: L'anno del raccolto.}
        carenza: {label: Carenza, type: duration, unit: days, default: 3 days, max: 60, help: Dal giorno dopo la notifica.}
        inizio:
          label: Non prima del
          type: day_of_year
          optional: true
          below: termine
          help: Come 1 marzo. Vuoto, conta solo la carenza.
        termine: {label: Ultimo giorno, type: day_of_year, default: 20 November, help: Come 20 novembre.}
        ora: {label: Ora in cui finisce, type: clock, default: "12:00", help: Con 24:00 vale tutto il giorno.}

  parts:
    - version: $campagna
      groups:
        avversita_assicurabili: {members: $avversita}
        prodotti_assicurabili: {members: $prodotti}
        cause_escluse: {members: $cause}
      articles:
        Art. 1: {section: Condizioni particolari, title: Inizio e fine della garanzia}
        Art. 2: Quanto resta a carico dell'assicurato
      clauses:
        - id: carenza_pattuita
          article: Art. 1
          title: Durata della carenza
          kind: limitation
          text: La carenza dura {{ durata }}.
          parameters: {durata: $carenza}
          for: copertura
          set: {carenza: durata}
          dip: period
        - id: termine_pattuito
          article: Art. 1
          title: Fine della garanzia
          text: La garanzia finisce al più tardi alle ore {{ ora }} del {{ giorno }}.
          parameters: {giorno: $termine, ora: $ora}
          for: copertura
          set: {termine: giorno of campagna at ora}
          dip: period
    - given: [inizio]
      clauses:
        - id: inizio_pattuito
          article: Art. 1
          title: Primo giorno di garanzia
          kind: limitation
          text: La garanzia non inizia prima del {{ giorno }}.
          parameters: {giorno: $inizio}
          for: copertura
          set: {data_fase: "max(data_fase, giorno of campagna)"}
          adjusts: true
          dip: period
    - given: [soglia]
      extends: [base-soglia]
      clauses:
        - id: soglia_pattuita
          article: Art. 2
          title: Soglia
          kind: limitation
          text: La soglia è del {{ quota }}.
          parameters: {quota: $soglia}
          for: certificato
          set: {quota_soglia: quota}
          dip: limits
    - not_given: [minima]
      clauses:
        - id: franchigia_pattuita
          article: Art. 2
          title: Franchigia
          kind: limitation
          text: La franchigia è del {{ quota }}.
          parameters: {quota: $franchigia}
          for: partita
          set: {franchigia: quota}
          dip: limits
    - given: [minima]
      clauses:
        - id: franchigia_pattuita
          article: Art. 2
          title: Franchigia scalare
          kind: limitation
          text: >
            La franchigia è del {{ quota }}. Si riduce di tanti punti quanti sono quelli del danno che la eccedono,
            fino al minimo del {{ minimo }}.
          parameters: {quota: $franchigia, minimo: $minima}
          for: partita
          set: {franchigia: "clamp(quota - (danno - quota), minimo, quota)"}
          dip: limits
    - given: [scoperto]
      not_given: [con_scoperto]
      removes: [scoperto_assente]
      clauses:
        - id: scoperto_pattuito
          article: Art. 2
          title: Scoperto
          kind: limitation
          text: Tolta la franchigia, il {{ quota }} dell'importo resta a carico dell'assicurato.
          parameters: {quota: $scoperto}
          for: partita
          set: {scoperto: quota}
          dip: limits
    - given: [scoperto, con_scoperto]
      groups:
        avversita_con_scoperto: {of: avversita, label: Avversità con scoperto, members: $con_scoperto}
      clauses:
        - id: scoperto_pattuito
          article: Art. 2
          title: Scoperto
          kind: limitation
          text: >
            Se i danni da {{ avversita_con_scoperto }} superano il {{ parte }} del danno di quantità, tolta la
            franchigia il {{ quota }} dell'importo resta a carico dell'assicurato.
          parameters: {parte: 50%, quota: $scoperto}
          for: partita
          when: >
            sum(perdita_ragguagliata for danni where esito == coperto and avversita in avversita_con_scoperto)
            > danno_quantita * parte
          set: {scoperto: quota}
          overrides: scoperto_assente
          dip: limits
      waivers:
        scoperto_per_prevalenza:
          guarantee: piu_danno_non_paga_meno
          clause: scoperto_pattuito
          reason: >
            Appena le avversità con scoperto prevalgono sulle altre, lo scoperto vale per l'intero importo:
            un punto di danno in più può far pagare meno.
    - given: [limite]
      removes: [limite_assente]
      clauses:
        - id: limite_pattuito
          article: Art. 2
          title: Limite di indennizzo
          kind: limitation
          text: Il limite di indennizzo è del {{ quota }} della somma assicurata di ogni partita.
          parameters: {quota: $limite}
          for: partita
          set: {limite: quota}
          dip: limits

  # Each example is this claim with its own answers. `$first` takes one of a set; `$date` is a day, its year and a shift.
  claim:
    question: liquidazione
    amount: indennizzo
    about: Una partita assicurata per 10.000 euro.
    steps: [valore_risarcibile, danno, quota_soglia, soglia_superata, franchigia, importo_netto, scoperto, limite]
    with: {colpa: $avversita, giorni: -1}
    request:
      certificato:
        campagna: $campagna
        prodotto: {$first: $prodotti}
        data_notifica: {$date: [1 January, $campagna, -90]}
        avversita: $avversita
        partite: [{id: "1", quantita: 200, prezzo: 50}]
      sinistri:
        - id: S1
          avversita: {$first: $colpa}
          data: {$date: [$termine, $campagna, $giorni]}
          danni: [{partita: "1", quantita_persa: $danno}]
  varied: danno
  examples:
    - {name: Danno del 50%, with: {danno: 50%}, show: true}
    - {name: Perdita totale, with: {danno: 100%}}
    - {name: Danno pari alla franchigia, with: {danno: $franchigia}}
    - {name: Danno pari alla soglia, given: [soglia], with: {danno: $soglia}}
    - {name: Danno del 70% con scoperto, given: [scoperto, con_scoperto], with: {danno: 70%, colpa: $con_scoperto}}
    - {name: Evento a garanzia finita, with: {danno: 50%, giorni: 1}}
