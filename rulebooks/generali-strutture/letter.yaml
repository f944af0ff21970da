# From each item's cost to the indemnity of each event. The arithmetic is that of the clauses that apply.
letters:
  liquidazione:
    names:
      voce: "{{ componente }}"
      gruppo: "{{ categoria }}"
    steps:
      voce.costo: costo
      voce.recupero: recupero
      voce.degrado: {show: figure}
      voce.importo: Danno
      danno.spese_di_sgombero: {show: inline, label: sgombero}
      danno.danno_diretto: {line: true}
      danno.danno_ridotto: Danno riconosciuto
      partita.somma_in_garanzia: {label: Somma assicurata}
      partita.tolleranza: tolleranza
      partita.proporzione: Quota assicurata
      partita.limite: {label: Limite}
      gruppo.danno_indennizzabile: Danno del gruppo
      gruppo.scoperto: {show: figure}
      gruppo.scoperto_minimo: {label: minimo}
      gruppo.scoperto_massimo: {label: massimo}
      gruppo.scoperto_calcolato: Scoperto
      gruppo.importo_scoperto: Scoperto, entro il danno
      gruppo.anticipo: Anticipo
      sinistro.importo_scoperto: Scoperto complessivo
      sinistro.importo_dovuto: Tolto lo scoperto
      sinistro.quota_della_societa: {show: inline}
      sinistro.anticipo: {line: saldo > 0}
    reasons:
      danno_non_coperto: {when: false}  # the clause that excludes the loss gives the reason
      danno_da_causa_esclusa:
        text: "Il danno ha una causa che la polizza esclude: {{ causa }}."
      lacerazioni_escluse:
        text: >
          Gli strappi delle reti, {{ round(danno_lacerazioni) }}, non si pagano perché il danno al resto dell'impianto non
          supera {{ scoperto_minimo }}.
      calcolo_dello_scoperto:
        when: danno_indennizzabile > 0 and importo_scoperto == danno_indennizzabile
        text: Il danno, {{ round(danno_indennizzabile) }}, non supera lo scoperto di {{ round(scoperto_calcolato) }}.
    notes:
      appello:
        text: >
          Chi non accetta la perizia può chiedere l'appello entro {{ preavviso }} da quando riceve il bollettino, per telegramma
          o PEC alla direzione della Società e all'intermediario, indicando nome e domicilio del proprio perito.
      saldo:
        for: sinistro
        when: saldo > 0
        text: Si pagano subito {{ anticipo }}; il saldo di {{ saldo }} attende la ricostruzione.
      ricostruzione:
        clause: strutture_portanti
        when: any(esito == coperto and strutture_a_nuovo > 0 for danni)
        text: Le strutture portanti sono pagate a nuovo purché siano ricostruite entro {{ durata }} dalla liquidazione.
      termine_del_saldo:
        clause: pagamento_del_saldo
        when: any(esito == coperto and tipo != rete_antigrandine and parte_differita + eccedenza_anticipo > 0 for danni)
    assumptions:
      danno.ricostruito: esito == coperto and strutture_a_nuovo > 0
