# Special conditions for peppers (art. 26 to 28) and aubergines (art. 91 to 95), whose value leaves the risk by stages.
choices:
  ciclo:
    label: Epoca del trapianto
    options: {normale: Normale, tardivo: Tardivo}

groups:
  regioni_a_scaglioni:
    of: regione
    label: Regioni in cui i peperoni escono dal rischio a scaglioni
    members: [emilia_romagna, umbria, toscana, marche, lazio]

values:
  partita:
    ciclo: {type: choice, of: ciclo, label: Epoca del trapianto}
    giorni_dal_trapianto: {type: duration, unit: days, label: Giorni dal trapianto alla prima grandinata coperta}
    quota_fuori_rischio: {type: percent, label: Quota fuori rischio}

readings:
  quota_fuori_rischio:
    title: Quota fuori rischio
    text: Il contratto non dice a quale giorno leggere la tabella quando le grandinate sono più d'una, né che cosa valga prima della prima colonna.
    options:
      prima_grandinata: si legge al giorno della prima grandinata coperta e, come la quota che il perito trova già raccolta, riduce il valore della partita; prima della prima colonna è nulla, e dal giorno in cui è totale la garanzia è finita.
    chosen: prima_grandinata
  peperoni_seminati:
    title: Peperoni seminati
    text: I peperoni si possono anche seminare, ma la tabella degli scaglioni conta i giorni dal trapianto.
    options:
      senza_scaglioni: ai peperoni seminati in campo la tabella non si applica; esce dal rischio solo ciò che è stato raccolto.
    chosen: senza_scaglioni

tables:
  fuori_rischio_peperoni:
    title: Quota minima di peperoni fuori rischio
    by:
      - {label: Trapianto, type: choice, of: ciclo, outside: refuse}
      - {label: Giorni dal trapianto, type: duration, unit: days, between: interpolate, below: 0, outside: nearest}
    gives: {label: Quota minima fuori rischio, type: percent}
    columns: [110, 130, 140, 150, 160]
    rows:
      normale: [20, 50, 80, 100, ~]
      tardivo: [10, 30, 50, 75, 100]
  raccolto_peperoni:
    title: Quota minima di peperoni raccolta a ogni scaglione
    article: Art. 26 CS
    informative: true
    by:
      - {label: Trapianto, type: choice, of: ciclo, outside: refuse}
      - {label: Giorni dal trapianto, type: duration, unit: days, whole: true, outside: refuse}
    gives: {label: Quota raccolta, type: percent}
    columns: [0-110, 111-130, 131-140, 141-150, 151-160]
    rows:
      normale: [20, 30, 30, 20, ~]
      tardivo: [10, 20, 20, 25, 25]
  classi_peperoni:
    title: Classi di danno dei peperoni
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 15, d: 35, e: 60, f: 100}
    notes:
      a: Fiori e frutti illesi
      b: Cuticola punteggiata e scolorita dai colpi, con tessuti non compressi
      c: Esocarpo leggermente compresso; lieve deformazione
      d: Mesocarpo compresso in modo marcato; media deformazione
      e: Mesocarpo con più compressioni marcate e ampie; tagli e strappi che non passano la polpa
      f: Tagli o strappi che passano la polpa; grave deformazione; fiori e frutti distrutti
  fuori_rischio_melanzane:
    title: Quota minima di melanzane fuori rischio
    by: [{label: Giorni dal trapianto, type: duration, unit: days, between: interpolate, below: 0, outside: nearest}]
    gives: {label: Quota minima fuori rischio, type: percent}
    rows: {100: 20, 120: 50, 135: 80, 150: 100}
  raccolto_melanzane:
    title: Quota di melanzane raccolta a ogni scaglione
    article: Art. 93 CS
    informative: true
    by: [{label: Giorni dal trapianto, type: duration, unit: days, whole: true, outside: refuse}]
    gives: {label: Quota raccolta, type: percent}
    rows: {0-100: 20, 101-120: 30, 121-135: 30, 136-150: 20}

clauses:
  - id: prodotto_peperoni
    article: Art. 26 CS
    title: Prodotto garantito
    kind: limitation
    text: Dei peperoni è garantito il solo prodotto mercantile.
    for: certificato
    when: prodotto == peperoni
    left_to: perito

  - id: inizio_peperoni
    article: Art. 26 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui peperoni la garanzia inizia con l'emergenza o l'attecchimento.
    for: copertura
    when: prodotto == peperoni
    set: {data_fase: data_avvio}
    overrides: nessuna_fase

  - id: raccolta_graduale_peperoni
    article: Art. 26 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie, e resta fermo l'{{ article(termine_della_garanzia) }}.
    for: certificato
    when: prodotto == peperoni
    left_to: perito

  - id: ciclo_peperoni
    article: Art. 26 CS
    title: Trapianto normale e tardivo
    kind: definition
    text: Il trapianto è normale fino al {{ giorno }} e tardivo dopo.
    parameters: {giorno: 5 June}
    for: partita
    when: prodotto == peperoni
    set:
      ciclo: if required(data_trapianto) <= giorno of campagna then normale else tardivo

  - id: peperoni_fuori_rischio
    article: Art. 26 CS
    title: Peperoni fuori rischio
    kind: limitation
    text: >
      Nelle regioni {{ regioni_a_scaglioni }} per i peperoni non seminati in campo si considera fuori rischio, per
      convenzione, e si toglie dal valore almeno la quota del valore indicata nella tabella {{ fuori_rischio_peperoni }};
      per i giorni intermedi si interpola. Se si è raccolto di più, vale la quota raccolta.
    for: partita
    when: [prodotto == peperoni, not seminata, regione in regioni_a_scaglioni, any(esito == coperto for danni)]
    set:
      giorni_dal_trapianto: min(day(data) for danni where esito == coperto) - required(data_trapianto)
      quota_fuori_rischio: >
        max(fuori_rischio_peperoni(ciclo, giorni_dal_trapianto), if given(quota_gia_raccolta) then quota_gia_raccolta else 0)
      valore_ottenibile: min(quantita, quantita_indennizzabile) * prezzo * (100% - quota_fuori_rischio)
    overrides: prodotto_gia_raccolto
    readings: quota_fuori_rischio

  - id: fine_peperoni
    article: Art. 26 CS
    title: Fine della garanzia
    kind: limitation
    text: >
      In quelle regioni la garanzia è finita quando tutto è fuori rischio: a {{ se_normale }} dal trapianto normale e
      a {{ se_tardivo }} da quello tardivo.
    parameters: {se_normale: 150 days, se_tardivo: 160 days}
    for: copertura
    when: [prodotto == peperoni, regione in regioni_a_scaglioni]
    set:
      termine: >
        min(termine_annuale, (required(data_trapianto) + (if ciclo == normale then se_normale else se_tardivo)) at
        00:00)
    overrides: termine_della_garanzia
    readings: quota_fuori_rischio

  - id: peperoni_seminati
    article: Art. 26 CS
    title: Peperoni seminati
    text: Gli scaglioni si contano dal trapianto; per i peperoni seminati in campo vale il termine dell'{{ article(termine_della_garanzia) }}.
    for: copertura
    when: [prodotto == peperoni, seminata]
    set: {termine: termine_annuale}
    overrides: fine_peperoni
    readings: peperoni_seminati

  - id: dati_peperoni
    article: Art. 27 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata seminata o trapiantata.
    for: partita
    when: [prodotto == peperoni, not (given(data_semina) or given(data_trapianto))]
    finding: {in: assunzione, severity: warning, message: Manca la data di semina o di trapianto.}

  - id: qualita_peperoni
    article: Art. 28 CS
    title: Classi di danno dei peperoni
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_peperoni }}. Contano solo i fiori che darebbero
      frutti da vendere.
    for: danno
    when: [prodotto == peperoni, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_peperoni(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: scaglioni_peperoni
    article: Art. 28 CS
    title: Scaglioni di raccolta
    text: Se si raccoglie a più riprese, ogni scaglione si stima come una partita distinta.
    for: certificato
    when: prodotto == peperoni
    left_to: perito

  - id: prodotto_melanzane
    article: Art. 91 CS
    title: Prodotto garantito
    kind: limitation
    text: Delle melanzane è garantito il solo prodotto mercantile.
    for: certificato
    when: prodotto == melanzane
    left_to: perito

  - id: inizio_melanzane
    article: Art. 92 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sulle melanzane la garanzia inizia con l'attecchimento.
    for: copertura
    when: prodotto == melanzane
    set: {data_fase: data_attecchimento}
    overrides: nessuna_fase

  - id: fine_melanzane
    article: Art. 92 CS
    title: Fine della garanzia
    kind: limitation
    text: >
      La garanzia si estingue con gli scaglioni dell'{{ article(melanzane_fuori_rischio) }} ed è finita a {{ durata }}
      dal trapianto, quando tutto è fuori rischio.
    parameters: {durata: 150 days}
    for: copertura
    when: prodotto == melanzane
    set:
      termine: min(termine_annuale, (required(data_trapianto) + durata) at 00:00)
    overrides: termine_della_garanzia
    readings: quota_fuori_rischio

  - id: melanzane_fuori_rischio
    article: Art. 93 CS
    title: Melanzane fuori rischio
    kind: limitation
    text: >
      Si considera fuori rischio, per convenzione, e si toglie dal valore almeno la quota del valore indicata nella
      tabella {{ fuori_rischio_melanzane }}; per i giorni intermedi si interpola. Se si è raccolto di più, vale la quota
      raccolta.
    for: partita
    when: [prodotto == melanzane, any(esito == coperto for danni)]
    set:
      giorni_dal_trapianto: min(day(data) for danni where esito == coperto) - required(data_trapianto)
      quota_fuori_rischio: >
        max(fuori_rischio_melanzane(giorni_dal_trapianto), if given(quota_gia_raccolta) then quota_gia_raccolta else 0)
      valore_ottenibile: min(quantita, quantita_indennizzabile) * prezzo * (100% - quota_fuori_rischio)
    overrides: prodotto_gia_raccolto
    readings: quota_fuori_rischio

  - id: dati_melanzane
    article: Art. 94 CS
    title: Dati da indicare
    kind: duty
    text: Per ogni partita la polizza indica quando è stata trapiantata.
    for: partita
    when: [prodotto == melanzane, not given(data_trapianto)]
    finding: {in: assunzione, severity: warning, fact: data_trapianto, message: Manca la data di trapianto.}

  - id: denuncia_melanzane
    article: Art. 95 CS
    title: Denuncia urgente
    kind: duty
    text: >
      In deroga all'{{ article(denuncia) }}, il danno si comunica per telefono alla Società, Ramo Grandine, entro
      {{ preavviso }} dall'evento.
    parameters: {preavviso: 24 hours}
    for: sinistro
    when: prodotto == melanzane
    set:
      termine_denuncia: data + preavviso
    overrides: denuncia_dell_anterischio
    readings: termini_in_ore
