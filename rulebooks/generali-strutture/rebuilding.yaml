# What is paid as new only after rebuilding: the advance and the balance.
facts:
  partita:
    valore_reale_strutture:
      type: money
      label: Valore reale delle strutture portanti dell'ombraio
      default: valore_reale
      assumption: Manca il valore reale delle sole strutture portanti dell'ombraio, quindi per l'anticipo si usa quello della partita.
  sinistro:
    data_liquidazione: {type: date, label: Data dell'atto di liquidazione o del verbale definitivo}
  danno:
    ricostruito:
      type: boolean
      label: Ricostruzione nel termine
      description: Vale quando non è indicata la data della ricostruzione.
      default: true
      assumption: Si assume che quanto è pagato a nuovo sia ricostruito nel termine.
    data_ricostruzione: {type: date, label: Data di fine della ricostruzione}

values:
  sinistro:
    termine_ricostruzione: {type: date, label: Termine per ricostruire, usual: [3 months, 3 years]}
    anticipo: {type: money, label: Pagabile subito}
    saldo: {type: money, label: Saldo dopo la ricostruzione}
  gruppo:
    danno_immediato: {type: money, label: Danno che non attende la ricostruzione, detail: true}
    anticipo: {type: money, label: Pagabile subito, detail: true}
  danno:
    ricostruito_in_tempo: {type: boolean, label: Ricostruito in tempo, detail: true}
    strutture_a_nuovo: {type: money, label: Danno alle strutture stimato a nuovo, detail: true}
    parte_strutture: {type: money, label: Parte indennizzabile delle strutture, detail: true}
    tetto_anticipo: {type: money, label: Tetto dell'anticipo, detail: true}
    parte_differita: {type: money, label: Parte che attende la ricostruzione, detail: true}
    eccedenza_anticipo: {type: money, label: Altro danno oltre il valore reale, detail: true}
    termine_saldo: {type: date, label: Termine per pagare il saldo}

readings:
  mancata_ricostruzione:
    title: Strutture non ricostruite
    text: Il contratto rinuncia al deprezzamento solo per chi ricostruisce, ma non dice come misurarlo per gli altri.
    options:
      stato_d_uso: si paga la quota del costo data dal rapporto tra valore reale e valore a nuovo della partita.
    chosen: stato_d_uso
  misura_dell_anticipo:
    title: Misura dell'anticipo
    text: L'anticipo spetta «entro il limite del valore reale», che può essere un tetto oppure un criterio di stima.
    options:
      tetto: il danno alle strutture si anticipa per intero, finché non supera il valore reale.
      stato_d_uso: si anticipa il danno alle strutture ridotto allo stato d'uso.
    chosen: tetto
  ambito_dell_anticipo:
    title: Che cosa sta nel tetto dell'anticipo
    text: Il tetto è il valore reale di tutta la serra, ma è scritto tra i criteri delle sole strutture portanti.
    options:
      tutta_la_serra: se sono colpite le strutture portanti, vi deve stare tutto ciò che si anticipa per la serra.
      solo_le_strutture: vi stanno le sole strutture; vetri, film e attrezzature si pagano subito, anche oltre quel valore.
    chosen: tutta_la_serra

clauses:
  - id: strutture_portanti
    title: Strutture portanti
    kind: limitation
    text: >
      Le strutture portanti si pagano al costo di ricostruzione a nuovo o di riparazione, meno i residui e senza
      deprezzamento, purché la serra sia ricostruita entro {{ durata }} dall'atto di liquidazione amichevole o dal verbale
      definitivo di perizia.
    parameters: {durata: 12 months}
    for: sinistro
    set:
      termine_ricostruzione: if proroga_festiva then non_holiday(data_liquidazione + durata) else data_liquidazione + durata
      danno.ricostruito_in_tempo: if given(data_ricostruzione) then data_ricostruzione <= termine_ricostruzione else ricostruito

  - id: strutture_non_ricostruite
    title: Strutture non ricostruite
    kind: limitation
    text: Se non sono ricostruite in tempo, le strutture portanti si pagano allo stato d'uso.
    for: voce
    when: [componente == struttura, not ricostruito_in_tempo]
    set:
      degrado: 100% - valore_reale / valore_a_nuovo
    overrides: danno_della_voce
    readings: mancata_ricostruzione

  - id: diritto_all_anticipo
    title: Anticipo
    text: >
      Firmato l'atto di liquidazione o il bollettino, e se l'indennizzabilità non è contestata, l'assicurato può chiedere
      un anticipo. Per le voci delle strutture portanti stimate a nuovo, cioè senza degrado, conta il valore reale della
      serra il giorno del sinistro. La loro parte del danno indennizzabile è quella che hanno nel danno accertato.
    for: danno
    set:
      strutture_a_nuovo: sum(importo for voci where componente == struttura and degrado == 0)
      parte_strutture: danno_indennizzabile * (strutture_a_nuovo / danno_accertato)
      tetto_anticipo: valore_reale
    readings: ambito_dell_anticipo

  - id: anticipo_fino_al_valore_reale
    title: Misura dell'anticipo
    kind: limitation
    text: >
      Tranne che per le reti antigrandine, la parte del danno coperto alle strutture che supera quel valore, tetto
      dell'anticipo, attende la ricostruzione.
    for: danno
    when: [esito == coperto, tipo != rete_antigrandine, strutture_a_nuovo > 0, parte_strutture > tetto_anticipo]
    set:
      parte_differita: parte_strutture - tetto_anticipo
    overrides: anticipo_e_saldo
    readings: misura_dell_anticipo.tetto

  - id: anticipo_allo_stato_d_uso
    title: Misura dell'anticipo
    kind: limitation
    text: >
      Tranne che per le reti antigrandine, il danno coperto alle strutture si anticipa allo stato d'uso, senza superare
      quel valore, tetto dell'anticipo; il resto attende la ricostruzione.
    for: danno
    when: [esito == coperto, tipo != rete_antigrandine, strutture_a_nuovo > 0]
    set:
      parte_differita: parte_strutture - min(parte_strutture * (valore_reale / valore_a_nuovo), tetto_anticipo)
    overrides: anticipo_e_saldo
    readings: misura_dell_anticipo.stato_d_uso

  - id: anticipo_di_tutta_la_serra
    title: Tetto dell'anticipo
    kind: limitation
    text: >
      L'anticipo su tutto il danno indennizzabile e coperto non supera il valore reale della serra. Oltre alle strutture
      si contano quindi coperture, attrezzature e sgombero.
    for: danno
    when: [esito == coperto, tipo in serre, danno_indennizzabile > valore_reale, strutture_a_nuovo > 0]
    set:
      eccedenza_anticipo: max(danno_indennizzabile - parte_differita - valore_reale, 0)
    overrides: anticipo_e_saldo
    readings: ambito_dell_anticipo.tutta_la_serra

  - id: pagamento_del_saldo
    title: Saldo
    text: Il saldo si paga entro {{ attesa }} dalla fine della ricostruzione.
    parameters: {attesa: 30 days}
    for: danno
    set:
      termine_saldo: if proroga_festiva then non_holiday(data_ricostruzione + attesa) else data_ricostruzione + attesa

  - id: strutture_degli_ombrai
    title: Strutture portanti
    text: >
      Le strutture portanti degli ombrai si stimano e si pagano come quelle delle serre (voce
      «{{ article(strutture_portanti) }}»), con gli stessi termini. L'anticipo però si può chiedere solo dopo la firma
      dell'atto di liquidazione amichevole, e conta il valore reale della sola struttura portante.
    for: danno
    when: tipo == ombraio
    set: {tetto_anticipo: valore_reale_strutture}
    overrides: diritto_all_anticipo
    exempt:
      serre: Le serre sono solo il termine di paragone.

  - id: anticipo_e_saldo
    article: Art. 14 NG
    title: Anticipo e saldo
    text: >
      L'anticipo si calcola sul danno indennizzabile, senza le parti che queste condizioni rinviano a dopo la
      ricostruzione, prese insieme. Se ne toglie lo scoperto, con il suo minimo e il suo massimo, e si paga la quota a
      carico della Società. Il resto è il saldo.
    for: sinistro
    set:
      danno.parte_differita: 0
      danno.eccedenza_anticipo: 0
      gruppo.danno_immediato: danno_indennizzabile - sum(parte_differita + eccedenza_anticipo for danni)
      gruppo.anticipo: max(danno_immediato - min(max(scoperto * danno_immediato, scoperto_minimo), scoperto_massimo), 0)
      anticipo: round(sum(anticipo for gruppi) * quota_della_societa)
      saldo: indennizzo - anticipo
