# How damage to hail nets is valued: as new while they are young, then less wear.
groups:
  teli_di_rete: {of: componente, label: Reti, members: [rete_chiara, rete_scura]}
  parti_dell_impianto: {of: componente, label: Parti di un impianto antigrandine, members: [teli_di_rete, placchette_elastici, pali, altro]}

facts:
  partita:
    somma_altri_assicuratori: {type: money, label: Somma assicurata presso altri assicuratori, description: Solo se c'è.}
  danno:
    forza_maggiore: {type: boolean, label: Ricostruzione ritardata da forza maggiore provata, description: Solo se c'è.}
  voce:
    lacerazione: {type: boolean, label: Rete lacerata, default: false, assumption: "Dove non è indicato, si assume che la rete non sia lacerata."}

values:
  partita:
    anni_di_degrado: {type: integer, label: Anni di degrado, detail: true}
    somma_complessiva: {type: money, label: Somma assicurata complessiva, detail: true}
    quota_supplemento: {type: percent, label: Quota assicurata del supplemento}
  danno:
    danno_d_uso: {type: money, label: Danno allo stato d'uso}
    indennita_base: {type: money, label: Indennità allo stato d'uso}
    supplemento: {type: money, label: Supplemento per il valore a nuovo}
    danno_lacerazioni: {type: money, label: Danno da lacerazioni, detail: true}
    altro_danno: {type: money, label: Danno al resto dell'impianto}
  voce:
    degrado_minimo: {type: percent, label: Degrado da tabella, detail: true}
    degrado_massimo: {type: percent, label: Degrado massimo, detail: true}

tables:
  degrado_reti:
    title: Degrado annuo degli impianti antigrandine
    by: [{label: Componente, type: choice, of: componente, outside: refuse}]
    gives: {label: Degrado per anno, type: percent}
    rows:
      rete_chiara: 15
      rete_scura: 10
      placchette_elastici: 5
      pali: 3
      altro: 3

readings:
  lacerazioni:
    title: Reti lacerate
    text: Le lacerazioni si pagano se il resto del danno supera la «franchigia», ma le reti hanno soltanto uno scoperto.
    options:
      minimo_dello_scoperto: l'altro danno diretto della partita, tolto il degrado, deve superare il minimo del suo scoperto.
    chosen: minimo_dello_scoperto
  reti_a_nuovo:
    title: Indennità e supplemento delle reti recenti
    text: Il contratto non dice come si stimi il danno senza la condizione del valore a nuovo.
    options:
      in_proporzione: è la quota del danno, sgombero compreso, data dal rapporto tra valore reale e valore a nuovo.
    chosen: in_proporzione
  reti_degradate:
    title: Reti non più recenti
    text: Il contratto non dice se il degrado annuo si sommi, né su quale valore si misuri la sottoassicurazione.
    options:
      somma_e_valore_reale: il degrado si somma anno per anno e la regola proporzionale guarda al valore reale.
    chosen: somma_e_valore_reale
  valore_delle_reti:
    title: Valore delle reti per la regola proporzionale
    text: L'art. 9 speciale guarda al valore dei beni senza dire se a nuovo o allo stato d'uso.
    options:
      valore_reale: è il valore reale; negli impianti recenti il valore a nuovo conta per il solo supplemento.
    chosen: valore_reale

clauses:
  - id: voci_delle_reti
    title: Voci di danno
    text: >
      Il danno a un impianto antigrandine, e solo a quello, si stima con queste voci: {{ parti_dell_impianto }}. Questa
      regola non riguarda lo sgombero, che si aggiunge a parte.
    for: voce
    when:
      - componente != sgombero
      - if tipo == rete_antigrandine then componente not in parti_dell_impianto else componente in parti_dell_impianto
    finding:
      in: liquidazione
      severity: refusal
      fact: componente
      message: "La voce non è di questo tipo di struttura. Le reti, e solo esse, hanno queste voci: {{ parti_dell_impianto }}."

  - id: lacerazioni
    title: Lacerazioni
    kind: definition
    text: Strappi e lacerazioni delle reti si stimano a parte dal danno al resto dell'impianto, sgombero escluso.
    for: danno
    set:
      danno_lacerazioni: sum(importo for voci where componente in teli_di_rete and lacerazione)
      altro_danno: sum(importo for voci where componente != sgombero) - danno_lacerazioni

  - id: lacerazioni_escluse
    title: Lacerazioni escluse
    kind: exclusion
    text: Strappi e lacerazioni delle reti si pagano solo se il danno al resto dell'impianto supera il minimo dello scoperto.
    for: danno
    when: [tipo == rete_antigrandine, danno_lacerazioni > 0, altro_danno <= scoperto_minimo]
    set: {danno_diretto: altro_danno}
    overrides: danno_della_partita
    readings: lacerazioni
    dip: not_insured

  - id: eta_delle_reti
    title: Impianti recenti
    kind: definition
    text: È recente l'impianto che non ha più di {{ eta }} anni. Ogni anno di vita successivo è un anno di degrado.
    parameters: {eta: 5}
    for: partita
    set:
      anni_di_degrado: max(anno - eta, 0)

  - id: eta_mancante
    title: Età dell'impianto
    text: Dall'età dell'impianto dipende il valore per cui va assicurato.
    for: partita
    when: [tipo == rete_antigrandine, not given(anno)]
    finding: {in: assunzione, severity: warning, fact: anno, message: Manca l'anno di vita dell'impianto antigrandine.}

  - id: reti_recenti
    title: Valore a nuovo degli impianti recenti
    text: >
      Un impianto recente di reti antigrandine è assicurato a nuovo, con trasporto, montaggio e imposte. Per ogni cosa
      assicurata si calcola l'indennità allo stato d'uso e vi si aggiunge un supplemento, che copre la differenza fino al
      valore a nuovo.
    for: danno
    when: [tipo == rete_antigrandine, anni_di_degrado == 0]
    set:
      danno_d_uso: danno_accertato * (valore_reale / valore_a_nuovo)
      indennita_base: danno_d_uso * proporzione
      supplemento: (danno_accertato - danno_d_uso) * quota_supplemento
      danno_ridotto: indennita_base + supplemento
    overrides: danno_ridotto
    readings: reti_a_nuovo

  - id: misura_del_supplemento
    title: Misura del supplemento
    kind: limitation
    text: |
      Secondo la somma assicurata, il supplemento:
      - spetta per intero, se essa raggiunge il valore a nuovo;
      - non spetta, se essa non supera il valore reale;
      - negli altri casi spetta nella proporzione in cui essa copre la differenza tra quei valori.
      Si contano anche le somme assicurate presso altri assicuratori.
    for: partita
    set:
      somma_complessiva: if given(somma_altri_assicuratori) then somma_assicurata + somma_altri_assicuratori else somma_assicurata
      quota_supplemento: >
        if somma_complessiva >= valore_a_nuovo then 100%
        else if somma_complessiva <= valore_reale then 0%
        else (somma_complessiva - valore_reale) / (valore_a_nuovo - valore_reale)

  - id: pagamento_del_supplemento
    title: Pagamento del supplemento
    kind: limitation
    text: >
      Per un danno coperto a una rete antigrandine recente il supplemento, cioè il danno indennizzabile meno l'indennità
      allo stato d'uso, si paga solo a impianto ricostruito o rimpiazzato, sul posto oppure altrove in Italia se ciò non
      costa di più alla Società.
    for: danno
    when: [esito == coperto, tipo == rete_antigrandine, anni_di_degrado == 0]
    set:
      parte_differita: max(danno_indennizzabile - indennita_base, 0)
    overrides: anticipo_e_saldo

  - id: supplemento_perduto
    title: Impianti non ricostruiti
    kind: forfeiture
    text: >
      Salvo forza maggiore provata, perde il supplemento chi non ricostruisce in tempo. Il termine è quello previsto per
      le strutture portanti delle serre (voce «{{ article(strutture_portanti) }}»).
    for: danno
    when: [not (given(forza_maggiore) and forza_maggiore), not ricostruito_in_tempo]
    set: {supplemento: 0}
    overrides: reti_recenti

  - id: reti_degradate
    title: Degrado delle reti
    kind: limitation
    text: >
      Le parti di un impianto antigrandine non più recente si pagano allo stato d'uso. Per ogni anno di degrado si toglie
      almeno quanto indica la tabella {{ degrado_reti }}, ma resta sempre il {{ residuo }} del valore a nuovo, salva la
      regola proporzionale.
    parameters: {residuo: 20%}
    for: voce
    when: [componente in parti_dell_impianto, anni_di_degrado > 0]
    set:
      degrado_minimo: anni_di_degrado * degrado_reti(componente)
      degrado_massimo: 100% - residuo
      degrado: min(degrado_minimo, degrado_massimo)
    overrides: danno_della_voce
    readings: reti_degradate
    dip: limits

  - id: degrado_maggiore
    title: Degrado maggiore del minimo
    kind: limitation
    text: >
      Se per una parte dell'impianto antigrandine il perito stima un degrado maggiore di quello della tabella, vale la sua
      stima, fino al degrado massimo che lascia lo stesso residuo.
    for: voce
    when: [given(degrado_stimato), componente in parti_dell_impianto, anni_di_degrado > 0, degrado_stimato > degrado_minimo]
    set:
      degrado: min(degrado_stimato, degrado_massimo)
    overrides: reti_degradate

  - id: valore_delle_reti
    title: Valore per la regola proporzionale
    text: Per le reti la regola proporzionale guarda al valore reale dell'impianto.
    for: partita
    when: tipo == rete_antigrandine
    set: {valore_di_confronto: valore_reale}
    overrides: serra_vetusta
    readings: valore_delle_reti
