# What the certificate must say, how much must be insured, and damage that came before it.
facts:
  certificato:
    somma_anno_precedente: {type: money, label: Somma assicurata l'anno precedente}
    quota_assicurata:
      type: percent
      label: Parte assicurata della produzione nel comune
      description: Solo se l'assicurato non l'ha assicurata tutta, neppure con i certificati collegati.
  partita:
    anterischio_dichiarato: {type: boolean, label: Anterischio dichiarato sul certificato}

values:
  certificato:
    termine_variazioni: {type: date, label: Termine per comunicare le variazioni dell'annualità}
    termine_annullamento_anterischio: {type: date, label: Termine della Società per annullare dopo un anterischio}
  partita:
    storno_anterischio: null
    ha_anterischio_dichiarato: {type: boolean, label: Partita dichiarata già colpita, detail: true}

readings:
  consistenza_del_rischio:
    title: Consistenza del rischio
    text: Il contratto non dice con quale grandezza si misuri la variazione del rischio.
    options:
      somma_assicurata: si misura sulla somma assicurata del certificato, in aumento o in diminuzione.
    chosen: somma_assicurata
  riduzione_proporzionale:
    title: Produzione assicurata solo in parte
    text: L'indennizzo è ridotto «proporzionalmente», senza una formula.
    options:
      dopo_il_limite: l'importo che resta dopo franchigia, scoperto e limite si moltiplica per la parte assicurata.
    chosen: dopo_il_limite

amends:
  dati_catastali_mancanti: {request_check: true}
  gia_colpito:
    text: >
      Nella prima annualità non si assicura ciò che un'avversità da assicurare ha già colpito prima del giorno della
      notifica, se il danno non è dichiarato sul certificato.
    when:
      - avversita in certificato.avversita
      - annualita == 1
      - data < data_notifica
      - not given(evento_confermato) or evento_confermato
  dichiarazioni:
    kind: forfeiture
    text: >
      Garanzia e premio si fondano su quanto l'assicurato dichiara. Firmando il certificato di ogni anno egli ne risponde:
      dichiarazioni false, inesatte o reticenti possono fargli perdere l'indennizzo, in tutto o in parte, e far cessare
      l'assicurazione (artt. 1892 e 1893 del codice civile).
  codice_fiscale_mancante:
    text: >
      Il certificato riporta il codice fiscale o la partita IVA dell'assicurato.
  codice_fiscale_errato:
    text: >
      Se il codice fiscale o la partita IVA contiene un errore formale, va corretto prima dell'emissione.
    finding: {severity: blocking}

clauses:
  - id: aggravamento_del_rischio
    title: Cambiamenti del rischio
    kind: forfeiture
    text: >
      Durante il contratto l'assicurato scrive subito alla Società se il rischio aumenta o diminuisce. Chi tace un aumento
      può perdere l'indennizzo, in tutto o in parte, e l'assicurazione può cessare.
    left_to: Società
    dip: duties

  - id: dati_della_partita_mancanti
    request_check: true
    article: Art. 5 CG
    title: Varietà, superficie e piante
    text: Di ogni partita il certificato riporta la varietà, la superficie e il numero di piante.
    for: partita
    when: not (given(varieta) and given(superficie) and given(numero_piante))
    finding: {in: assunzione, severity: warning, message: "Vanno indicati varietà, superficie e numero di piante."}

  - id: altri_dati_del_certificato
    article: Art. 5 CG
    title: Altri dati
    kind: duty
    text: |
      Dalla seconda annualità il certificato si emette secondo il piano individuale dell'anno ed entro i termini del PGRA. Ogni certificato riporta inoltre:
      - codice fiscale o partita IVA, nascita e indirizzo dell'assicurato, o partita IVA, sede e CUAA se è una società;
      - indirizzo e superficie coltivabile dell'azienda, e l'eventuale mancanza di impianti di irrigazione;
      - specie, varietà, superficie, numero di piante, produzione prevista e prezzo di ogni partita, individuata con i dati catastali, con coordinate GPS o con entrambi;
      - valore, tassi, premio e suo pagamento, soglia, franchigia, inizio e fine della copertura;
      - i riferimenti di Società, contraente, polizza collettiva e polizze integrative;
      - le dichiarazioni sulle produzioni e quelle di legge, l'avvertenza sulle dichiarazioni inesatte e la ricevuta del set informativo.
      Il primo contiene anche l'impegno a firmare i successivi. Con la firma l'assicurato attesta che i dati sono veri ed esatti.
    left_to: Società

  - id: variazioni_annuali
    article: Art. 5 CG
    title: Variazioni annuali
    kind: duty
    text: >
      Entro il {{ giorno }} di ogni annualità l'assicurato comunica tramite il suo intermediario le variazioni del rischio,
      e ne prova il motivo. Se tace, restano assicurati i valori dell'anno prima, e su quelli si paga il premio.
    parameters: {giorno: 31 January}
    for: certificato
    set:
      termine_variazioni: giorno of campagna
    dip: duties

  - id: variazione_rilevante
    article: Art. 5 CG
    title: Variazioni da valutare
    kind: limitation
    text: >
      La Società valuta solo le variazioni che superano il {{ quota }} rispetto all'anno prima. Fatte le verifiche, le
      scrive in un nuovo certificato, alle condizioni del primo anno, che l'assicurato firma per conferma. Se non le accetta
      può proporre un'altra copertura; se l'assicurato la rifiuta, il rapporto si scioglie.
    parameters: {quota: 30%}
    for: certificato
    when:
      - given(somma_anno_precedente)
      - abs(somma_assicurata - somma_anno_precedente) > quota * somma_anno_precedente
    finding:
      in: assunzione
      severity: warning
      fact: somma_anno_precedente
      message: La somma assicurata varia di oltre il {{ quota }}, quindi la Società deve valutarla.
    readings: consistenza_del_rischio

  - id: riduzione_della_somma
    title: Riduzione della somma assicurata
    text: >
      L'assicurato conserva il diritto di chiederne per iscritto la riduzione, come dice
      l'{{ article(diritto_alla_riduzione) }}.
    left_to: parti

  - id: intera_produzione
    article: Art. 7 CG
    title: Intera produzione
    kind: duty
    text: L'assicurato assicura tutto il prodotto che può realmente ottenere dai suoi appezzamenti nel comune.
    for: certificato
    when: [given(quota_assicurata), quota_assicurata < 100%]
    finding:
      in: assunzione
      severity: blocking
      fact: quota_assicurata
      message: Va assicurata tutta la produzione del comune.
    dip: duties

  - id: quantita_non_congrua
    article: Art. 7 CG
    title: Congruità della quantità
    text: >
      La quantità scritta sul certificato corrisponde a quella che la partita può realmente dare.
    for: partita
    when: [given(quantita_indennizzabile), quantita_indennizzabile != quantita]
    finding:
      in: assunzione
      severity: warning
      fact: quantita
      heeded: false  # a settlement allows for the difference
      message: La quantità assicurata è diversa da quella ottenibile.

  - id: produzione_assicurata_in_parte
    article: Art. 7 CG
    title: Produzione assicurata solo in parte
    kind: forfeiture
    text: Se è assicurata solo una parte della produzione, l'importo dovuto dopo scoperto e limite si riduce in proporzione.
    for: partita
    when: [given(quota_assicurata), quota_assicurata < 100%]
    set:
      importo_dovuto: min(importo_netto * (100% - scoperto), importo_massimo) * quota_assicurata
    overrides: scoperto_e_limite
    readings: riduzione_proporzionale

  - id: prove_della_produzione
    article: Art. 7 CG
    title: Prove della produzione
    kind: forfeiture
    text: >
      L'assicurato mette a disposizione della Società, se lo chiede, e del perito, dopo un sinistro, le mappe catastali, il
      fascicolo aziendale e le prove delle rese passate e della produzione assicurata. Altrimenti l'indennizzo si riduce in
      proporzione all'inadempimento.
    left_to: perito

  - id: disciplinari_e_buone_pratiche
    article: Art. 7 CG
    title: Disciplinari e buone pratiche
    kind: duty
    text: >
      Una produzione soggetta a un disciplinare si assicura entro i limiti di questo, e l'assicurato attesta con la firma di
      rispettarli. Egli esegue le pratiche agronomiche che ogni fase della coltura richiede.
    left_to: perito

  - id: premio_e_anterischio
    title: Premio e anterischio
    kind: limitation
    text: L'anterischio, dichiarato o no, non riduce il premio.
    left_to: Società

  - id: anterischio_dichiarato
    article: Art. 11.1 CG
    title: Partite dichiarate già colpite
    kind: limitation
    text: >
      L'assicurato indica con precisione sul certificato ogni partita già colpita, e accetta che il perito tolga quel danno
      dal danno complessivo. Se il danno non è lieve, la Società può annullare il certificato dall'origine entro
      {{ attesa }} dalla notifica.
    parameters: {attesa: 10 days}
    for: partita
    set:
      ha_anterischio_dichiarato: given(anterischio_dichiarato) and anterischio_dichiarato
      certificato.termine_annullamento_anterischio: >
        if proroga_festiva then non_holiday(data_notifica + attesa) else data_notifica + attesa

  - id: anterischio_da_autorizzare
    article: Art. 11.1 CG
    title: Copertura con anterischio dichiarato
    text: La Società può autorizzare la copertura di partite con danni lievi, se tutte quelle colpite sono dichiarate.
    for: sinistro
    when:
      - any(ha_anterischio_dichiarato for partite)
      - avversita in certificato.avversita
      - annualita == 1
      - data < data_notifica
      - all(ha_anterischio_dichiarato for danni)
    finding:
      in: assunzione
      severity: warning
      fact: data
      message: Il danno precedente alla notifica è dichiarato; la Società deve valutare se è lieve.
    overrides: gia_colpito

  - id: anterischio_non_detratto
    article: Art. 11.1 CG
    title: Anterischio dichiarato e non misurato
    text: >
      Nel liquidare una partita dichiarata già colpita il perito misura anche quel danno, e tra i sinistri non deve
      mancare l'anterischio.
    for: partita
    when: [ha_anterischio_dichiarato, danno > 0, not any(esito == anterischio for danni)]
    finding:
      in: liquidazione
      severity: warning
      fact: anterischio_dichiarato
      message: Il certificato dichiara un anterischio che non compare tra i sinistri; va verificato che non sia compreso nel danno.

  - id: anterischio_taciuto
    article: Art. 11.2 CG
    title: Anterischio taciuto
    kind: forfeiture
    text: >
      Il perito che trova un anterischio non dichiarato fa riserva e lo scrive nel bollettino, distinto dal danno
      complessivo. Chi lo ha taciuto con dolo o colpa grave non riceve alcun indennizzo.
    left_to: giudice

questions:
  assunzione:
    result:
      termine_annullamento_anterischio:
        value: termine_annullamento_anterischio
        when: any(ha_anterischio_dichiarato for partite)
      coperture:
        result:
          inizio: {value: inizio_effettivo, when: periodo_noto}
          fine: {value: fine_effettiva, when: periodo_noto}
