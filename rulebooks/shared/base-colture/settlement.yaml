readings:
  perdite_non_assicurate:
    title: Perdite non assicurate
    text: Il prodotto perso per cause non assicurate va escluso, ma si può farlo in due modi.
    options:
      riducono_la_base: riducono il valore della partita, e le altre perdite si misurano su ciò che resta.
      solo_non_pagate: restano soltanto senza indennizzo; il valore e le altre perdite non cambiano.
    chosen: riducono_la_base
  base_del_limite:
    title: Base del limite di indennizzo
    text: Un limite «al netto della franchigia» può riferirsi all'importo pagato oppure alla somma assicurata.
    options:
      somma_assicurata: l'importo pagato non supera quella percentuale dell'intera somma assicurata.
      somma_meno_franchigia: la percentuale si applica alla somma assicurata diminuita della franchigia.
    chosen: somma_assicurata
  arrotondamento:
    title: Arrotondamento
    text: I contratti non dicono dove si arrotonda.
    options:
      per_partita: una volta sola, al centesimo più vicino, sull'indennizzo di ogni partita; il mezzo centesimo va per eccesso.
    chosen: per_partita

clauses:
  - id: perdita_accertata
    title: Perdita di quantità
    text: Per ogni evento il perito stima la quantità persa in punti dell'intero prodotto ottenibile della partita.
    for: danno
    set: {perdita: quantita_persa}

  - id: perdite_oltre_il_totale
    request_check: true
    title: Più eventi sulla stessa partita
    text: Le perdite di più eventi si sommano e non possono superare l'intero prodotto.
    for: partita
    when: sum(perdita for danni) > 100%
    finding: {in: liquidazione, severity: refusal, message: Le perdite di questa partita sommano a più dell'intero prodotto.}

  - id: valore_ottenibile
    title: Prodotto ottenibile
    text: Se il prodotto realmente ottenibile è meno di quello assicurato, il danno si calcola sul primo.
    for: partita
    set:
      valore_ottenibile: min(quantita, quantita_indennizzabile) * prezzo

  - id: valore_risarcibile
    title: Valore risarcibile
    text: Il danno si applica al valore del prodotto ottenibile. Le perdite non assicurate non vengono pagate.
    for: partita
    set:
      perdita_non_assicurata: sum(perdita for danni where esito == non_assicurato)
      valore_risarcibile: valore_ottenibile
      ragguaglio: 100%
      danno.perdita_ragguagliata: perdita * ragguaglio

  - id: perdite_non_assicurate
    title: Perdite non assicurate
    kind: limitation
    text: >
      Il prodotto perso per cause non assicurate si toglie dal valore della partita; le altre perdite
      si esprimono allora in punti di ciò che resta.
    for: partita
    when: perdita_non_assicurata > 0
    set:
      valore_risarcibile: valore_ottenibile * (100% - perdita_non_assicurata)
      ragguaglio: if perdita_non_assicurata < 100% then 100% / (100% - perdita_non_assicurata) else 100%
    overrides: valore_risarcibile
    readings: perdite_non_assicurate.riducono_la_base

  - id: danno_complessivo
    title: Danno complessivo
    text: >
      Il danno di una partita è la quantità persa per eventi coperti più il danno di qualità. Quest'ultimo si ottiene
      applicando il coefficiente di qualità al residuo, cioè al prodotto lasciato dagli eventi coperti e dall'anterischio.
    for: partita
    set:
      danno_quantita: sum(perdita_ragguagliata for danni where esito == coperto)
      danno_anterischio: sum(perdita_ragguagliata for danni where esito == anterischio)
      residuo: 100% - danno_quantita - danno_anterischio
      danno_qualita: residuo * coefficiente_qualita
      danno: danno_quantita + danno_qualita

  - id: qualita_assente
    title: Danno di qualità
    text: Il danno di qualità è riconosciuto solo dove le condizioni speciali lo prevedono.
    for: partita
    set: {coefficiente_qualita: 0}

  - id: applicazione_franchigia
    title: Applicazione della franchigia
    kind: limitation
    text: Per ogni partita si paga soltanto la parte di danno che supera la franchigia.
    for: partita
    set:
      importo_netto: valore_risarcibile * max(danno - franchigia, 0)

  - id: nessun_danno
    title: Partite senza danno coperto
    text: Per una partita senza danno coperto nulla è dovuto, qualunque sia la franchigia.
    for: partita
    when: danno == 0
    set: {importo_netto: 0}
    overrides: applicazione_franchigia

  - id: scoperto_assente
    title: Scoperto
    text: Uno scoperto si applica solo nei casi che queste condizioni indicano.
    for: partita
    set: {scoperto: 0}

  - id: limite_assente
    title: Limite di indennizzo
    text: Dove non è indicato un limite più basso, si paga fino alla somma assicurata.
    for: partita
    set: {limite: 100%}

  - id: base_del_limite
    title: Come si calcola il limite
    text: Il limite è una percentuale della somma assicurata della partita.
    for: partita
    set:
      importo_massimo: limite * somma_in_garanzia
    readings: base_del_limite.somma_assicurata

  - id: base_del_limite_ridotta
    title: Come si calcola il limite
    text: Il limite è una percentuale della somma assicurata della partita, diminuita della franchigia.
    for: partita
    set:
      importo_massimo: limite * somma_in_garanzia * (100% - franchigia)
    readings: base_del_limite.somma_meno_franchigia

  - id: scoperto_e_limite
    title: Ordine di scoperto e limite
    text: Tolta la franchigia si applica lo scoperto; ciò che rimane è pagato entro il limite di indennizzo.
    for: partita
    set:
      importo_dovuto: min(importo_netto * (100% - scoperto), importo_massimo)

  - id: altri_assicuratori
    title: Altre assicurazioni
    kind: duty
    text: >
      Chi ha assicurato lo stesso prodotto anche con altri deve dichiararlo, avvisare tutti del sinistro e
      chiedere a ciascuno quanto gli spetta in base al suo contratto.
    for: partita
    set: {importo_ripartito: importo_dovuto}
    dip: duties

  - id: ripartizione_tra_assicuratori
    title: Ripartizione tra assicuratori
    kind: limitation
    text: >
      Se gli indennizzi di tutti gli assicuratori solvibili superano insieme il danno, la Società paga solo
      la propria quota del danno, senza vincolo di solidarietà (art. 1910 del codice civile).
    for: partita
    when:
      - given(indennizzo_altri_assicuratori)
      - importo_dovuto + indennizzo_altri_assicuratori > valore_risarcibile * danno
    set:
      importo_ripartito: valore_risarcibile * danno * importo_dovuto / (importo_dovuto + indennizzo_altri_assicuratori)
    overrides: altri_assicuratori

  - id: indennizzo
    title: Indennizzo
    text: L'indennizzo di ogni partita si arrotonda al centesimo; quello del certificato è la loro somma.
    for: partita
    set:
      indennizzo: round(importo_ripartito)
      certificato.indennizzo: sum(indennizzo for partite)
    readings: arrotondamento

  - id: storno_per_anterischio
    title: Premio e anterischio
    text: >
      L'assicurato denuncia anche il danno avvenuto tra la notifica e l'inizio della garanzia. L'assicurazione
      prosegue e il premio della partita si riduce in proporzione a quel danno.
    for: partita
    set:
      storno_anterischio: >
        round(sum(premio for coperture) * sum(perdita for danni where esito == anterischio and data >= data_notifica))
