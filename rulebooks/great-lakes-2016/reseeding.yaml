facts:
  certificato:
    danno_precoce_altri_assicuratori:
      type: money
      label: Danno precoce presso altri assicuratori
      description: La parte del danno presso altri assicuratori che è moria di piantine. Serve solo per la risemina.
      default: danno_altri_assicuratori
      assumption: Non è indicato quanto del danno presso altri assicuratori sia precoce, quindi si assume che lo sia tutto.
  quota_collegata:
    somma_collegata: {type: money, label: Somma assicurata sull'altro certificato}
    moria_collegata: {type: money, label: Valore delle piantine morte sull'altro certificato}
    risemina_collegata: {type: boolean, label: Risemina sull'altro certificato}
  danno:
    spese_risemina:
      type: money
      label: Spese di risemina
      description: Solo se la partita è stata riseminata. La quantità persa è allora la quota di piantine morte.
    piante_residue: {type: quantity, unit: piante/m², label: Piante rimaste}
    data_risemina:
      type: date
      label: Data della risemina
      default: day(data)
      assumption: Manca la data della risemina, quindi si assume che abbia preceduto gli eventi dei giorni successivi.

values:
  certificato:
    densita_minima: {type: quantity, unit: piante/m², label: Densità sotto la quale si risemina, usual: [30 piante/m², 450 piante/m²]}
  danno:
    precoce: {type: boolean, label: Danno precoce}
    in_epoca_precoce: {type: boolean, label: Evento nel periodo dei danni precoci, detail: true}
    risemine_precedenti: {type: integer, label: Risemine fatte prima dell'evento, detail: true}
    riseminato: {type: boolean, label: Risemina riconosciuta, detail: true}
    riparato: {type: boolean, label: Perdita riparata dalla risemina, detail: true}
  gruppo:
    moria_estesa: {type: boolean, label: Moria estesa a tutta la produzione}
  partita:
    piantine_morte: {type: percent, label: Piantine morte che contano per la soglia, detail: true}
    riseminata: {type: boolean, label: Partita riseminata, detail: true}
    massimo_risemina: {type: money, label: Rimborso massimo per la risemina, usual: [5%, 50%]}
    rimborso_risemina: {type: money, label: Rimborso della risemina, detail: true}

tables:
  densita_cereali:
    title: Densità sotto la quale si risemina
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Piante rimaste, type: quantity, unit: piante/m²}
    rows:
      frumento_tenero, frumento_duro, farro, orzo, triticale: 220
      avena, segale: 150

readings:
  densita_del_farro:
    title: Densità del farro
    text: L'art. 34 vale per i cereali, ma non dà una densità per il farro.
    options:
      come_frumento: vale quella del frumento.
    chosen: come_frumento
  massimo_della_risemina:
    title: Massimo del rimborso per risemina
    text: Il massimo è dato «per ettaro o frazione».
    options:
      in_proporzione: una frazione di ettaro conta in proporzione, quindi il massimo è una quota della somma assicurata della partita.
      ettaro_intero: una frazione conta come un ettaro intero, entro la somma assicurata.
    chosen: in_proporzione
  dopo_la_risemina:
    title: Danni dopo la risemina
    text: Per la colza l'art. 36 sottrae l'indennizzo «da eccesso di pioggia», dove l'art. 34 sottrae quello per danni precoci.
    options:
      si_sottrae_il_rimborso: per ogni prodotto si sottrae il rimborso della risemina, e la perdita riseminata non conta più.
    chosen: si_sottrae_il_rimborso
  perdite_prima_della_risemina:
    title: Perdite anteriori alla risemina
    text: Il contratto non dice che cosa resti, dopo la risemina, dell'anterischio e delle perdite non assicurate che l'hanno preceduta.
    options:
      non_contano: riguardavano la coltura sostituita, e non pesano su quella nuova.
    chosen: non_contano
  seconda_risemina:
    title: Seconda risemina
    text: Un nuovo danno precoce, seguito da un'altra risemina, è insieme precoce e successivo alla prima.
    options:
      stesso_massimo: se ha da solo i requisiti si rimborsa anche la seconda risemina, e il massimo vale per le due insieme.
    chosen: stesso_massimo
  risemina_e_soglia:
    title: Soglia dopo la risemina
    text: Il contratto non dice se la soglia, superata dai danni precoci, vada superata di nuovo dopo la risemina.
    options:
      resta_superata: resta superata, sia per le partite non riseminate sia per i danni successivi.
      si_misura_di_nuovo: si misura di nuovo, senza le perdite riseminate e sulle somme che restano.
    chosen: resta_superata

clauses:
  - id: danno_precoce
    article: Art. 34
    title: Danni precoci
    kind: limitation
    text: >
      È precoce il danno coperto che avviene entro le ore {{ ora }} del {{ giorno }}. Per questi danni le norme che
      seguono integrano l'{{ article(risoluzione_anticipata) }} e in parte vi derogano. Le risemine di cui sono indicate
      le spese separano i danni precoci che le precedono da quelli che le seguono.
    parameters: {giorno: 31 January, ora: "12:00"}
    for: danno
    set:
      in_epoca_precoce: data <= giorno of campagna at ora
      precoce: esito == coperto and in_epoca_precoce
      risemine_precedenti: count(partita.danni where given(spese_risemina) and data_risemina < day(this.sinistro.data))

  - id: senza_risemina
    article: Art. 34
    title: Senza risemina
    text: >
      Se la risemina non avviene, o ne mancano i requisiti, il danno precoce si liquida come ogni altro
      ({{ article(danno_complessivo) }}).
    for: danno
    set:
      riseminato: false
      riparato: riseminata and any(riseminato and day(this.sinistro.data) <= data_risemina for partita.danni)
      partita.riseminata: any(riseminato for danni)
      partita.rimborso_risemina: 0

  - id: risemina
    article: Art. 34
    title: Quando la risemina è rimborsata
    text: >
      La Società rimborsa, a richiesta, sementi e lavori di risemina se i danni precoci uccidono più del {{ moria }} delle
      piantine della partita e ne lasciano meno della densità prevista. La moria deve inoltre estendersi a tutta la produzione.
    parameters: {moria: 30%}
    for: danno
    when: given(spese_risemina)
    set:
      riseminato: >
        precoce
        and sum(quantita_persa for partita.danni where precoce and risemine_precedenti == this.risemine_precedenti) > moria
        and piante_residue < densita_minima and moria_estesa
    overrides: senza_risemina
    readings: seconda_risemina
    dip: insured

  - id: moria_nel_comune
    article: Art. 34
    title: Moria su tutta la produzione
    kind: limitation
    text: >
      La moria si estende a tutta la produzione del comune quando i danni precoci, con l'anterischio avvenuto dalla
      notifica nello stesso periodo, superano la soglia ({{ article(soglia) }}). Le piantine morte si valutano sulla
      somma assicurata, e si aggiungono i valori e i soli danni precoci degli altri assicuratori e dei certificati
      collegati.
    for: gruppo
    defines:
      presso_altri:
        takes: [importo]
        formula: if protetto then 0 else importo
        phrase: "{{ importo }}, salvo che per le partite protette"
    set:
      partita.piantine_morte: >
        min(100%, sum(quantita_persa for danni
        where precoce or (esito == anterischio and data >= data_notifica and in_epoca_precoce)))
      moria_estesa: >
        sum(somma_assicurata * piantine_morte for partite) + presso_altri(danno_precoce_altri_assicuratori)
        + sum(moria_collegata for quote_collegate where quota_protetta == protetto)
        > quota_soglia * (sum(somma_assicurata for partite) + presso_altri(valore_altri_assicuratori)
        + sum(somma_collegata for quote_collegate where quota_protetta == protetto))

  - id: densita_cereali
    article: Art. 34
    title: Densità dei cereali
    text: Per i cereali vale la tabella {{ densita_cereali }}.
    for: certificato
    when: prodotto in cereali
    set:
      densita_minima: densita_cereali(prodotto)
    readings: densita_del_farro

  - id: massimo_della_risemina
    article: Art. 34
    title: Massimo del rimborso
    kind: limitation
    text: Il rimborso non supera il {{ quota }} della somma assicurata della partita.
    parameters: {quota: 25%}
    for: partita
    set:
      massimo_risemina: quota * somma_assicurata
    readings: massimo_della_risemina.in_proporzione

  - id: massimo_della_risemina_per_ettaro
    article: Art. 34
    title: Massimo del rimborso
    kind: limitation
    text: Per ogni ettaro, anche incompleto, il rimborso non supera il {{ quota }} della somma assicurata di un ettaro.
    parameters: {quota: 25%}
    for: partita
    set:
      massimo_risemina: >
        if superficie > 0 then min(quota * somma_assicurata / superficie * ceil(superficie), somma_assicurata) else 0
    readings: massimo_della_risemina.ettaro_intero

  - id: perdita_riseminata
    article: Art. 34
    title: Perdita riseminata
    kind: limitation
    text: Il rimborso prende il posto dell'indennizzo per i danni precoci avvenuti fino alla risemina.
    for: danno
    when: [riparato, precoce]
    set: {perdita: 0}
    overrides: [perdita_accertata, eccedenza_non_compensa, eccedenza_compensa]
    readings: dopo_la_risemina

  - id: altre_perdite_riseminate
    article: Art. 34
    title: Altre perdite anteriori alla risemina
    text: L'anterischio e le perdite non assicurate della coltura sostituita non pesano su quella riseminata.
    for: danno
    when: [riparato, esito == anterischio or esito == non_assicurato, data <= data_fine_raccolta]
    set: {perdita: 0}
    overrides: [perdita_accertata, eccedenza_non_compensa, eccedenza_compensa]
    readings: perdite_prima_della_risemina

  - id: dopo_la_risemina
    article: Art. 34
    title: Danni dopo la risemina
    kind: limitation
    text: >
      Il rimborso, pari alle spese fino al suo massimo, si aggiunge all'indennizzo e si toglie dalla somma assicurata: i
      danni successivi, anche se precoci, si liquidano in proporzione a quella che resta, con la loro franchigia.
    for: partita
    when: riseminata
    set:
      rimborso_risemina: min(sum(spese_risemina for danni where riseminato), massimo_risemina)
      somma_in_garanzia: somma_assicurata - rimborso_risemina
      valore_ottenibile: >
        if rimborso_risemina < somma_assicurata
        then min(quantita, quantita_indennizzabile) * prezzo * (somma_in_garanzia / somma_assicurata) else 0
      indennizzo: round(importo_ripartito + rimborso_risemina)
    overrides: [senza_risemina, somma_assicurata, valore_ottenibile, indennizzo]
    readings: dopo_la_risemina

  - id: soglia_dopo_la_risemina
    article: Art. 34
    title: Soglia dopo la risemina
    text: >
      Dopo una risemina che dà diritto al rimborso, su questo certificato o su uno collegato, la soglia resta superata.
      Lo era già per i danni precoci.
    for: gruppo
    when: any(riseminata for partite) or any(risemina_collegata for quote_collegate where quota_protetta == protetto)
    set: {soglia_superata: true}
    overrides: calcolo_della_soglia
    readings: risemina_e_soglia.resta_superata

  - id: densita_colza
    article: Art. 36
    title: Risemina della colza
    text: Per la colza valgono le stesse norme ({{ article(risemina) }}), se restano meno di {{ densita }}.
    parameters: {densita: 50 piante/m²}
    for: certificato
    when: prodotto == colza
    set: {densita_minima: densita}

questions:
  liquidazione:
    result:
      partite:
        result:
          rimborso_risemina: {value: rimborso_risemina, when: rimborso_risemina > 0}
    production:
      common: [valore_altri_assicuratori, danno_altri_assicuratori, danno_precoce_altri_assicuratori]
      shares:
        result:
          somma_collegata: sum(somma_assicurata for partite)
          moria_collegata: sum(somma_assicurata * piantine_morte for partite)
          risemina_collegata: any(riseminata for partite)
