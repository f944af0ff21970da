# What counts as each peril.
groups:
  avversita_misurate:
    members:
      [vento_forte, eccesso_pioggia, gelo_brina, siccita, colpo_di_sole, vento_caldo, ondata_di_calore, sbalzo_termico]

facts:
  sinistro:
    attestazione_consorzio:
      type: boolean
      label: Impossibilità di irrigare attestata
      description: Per la siccità, il documento del consorzio di bonifica o irriguo.
      default: true
      assumption: Si assume presentato il documento del consorzio che attesta l'impossibilità di irrigare.
  meteo:
    pioggia_30_giorni: null
    media_30_giorni: null
    indice_spei: {type: number, label: Indice SPEI, min: -10, max: 10}
    giorni_di_calore: {type: duration, unit: days, label: Giorni consecutivi di calore estremo}

values:
  copertura:
    fine_gelo: {type: time, is_end: true, label: Fine della stagione del gelo, detail: true}
    inizio_gelo: {type: time, label: Inizio della stagione del gelo, detail: true}
  sinistro:
    pioggia_sufficiente: {type: percent, label: Parte della soglia di pioggia che basta, detail: true}
    base_prolungata: {type: quantity, unit: mm, label: Base delle piogge prolungate, detail: true}
    pioggia_misurata: {type: boolean, label: Dati di pioggia forniti, detail: true}

readings:
  piogge_prolungate:
    title: Piogge prolungate
    text: La misura minima in millimetri può riferirsi alla pioggia caduta o alla sua eccedenza sulla media.
    options:
      eccedenza: si riferisce all'eccedenza sulla media, come suggerisce la lettera della definizione.
      pioggia_caduta: si riferisce alla pioggia caduta.
    chosen: eccedenza
  stagione_del_gelo:
    title: Gelo e brina fuori stagione
    text: La stagione è indicata per il gelo e non per la brina, che però forma con esso una sola garanzia.
    options:
      anche_la_brina: fuori stagione non sono assicurati né il gelo né la brina.
    chosen: anche_la_brina

amends:
  dati_meteo:
    text: >
      Per {{ avversita_misurate }} l'evento si verifica sui dati ufficiali degli enti pubblici o su quelli di Radarmeteo,
      anche interpolati, relativi all'area più piccola per cui esistono, fino alla singola partita.
    parameters: {area: null}
  definizione_eccesso_pioggia:
    text: |
      Si ha eccesso di pioggia in uno di questi casi:
      - in {{ periodo_lungo }} la pioggia, prolungata, supera di oltre il {{ eccesso }}, e di almeno {{ minimo_lungo }} in più, la media per decade degli ultimi {{ storico }}, presa sulla decade dell'evento e su quelle vicine;
      - in {{ periodo_intenso }} consecutivi cadono almeno {{ minimo_intenso }} (pioggia intensa);
      - in {{ periodo_breve }} cadono almeno {{ minimo_breve }}, con danni meccanici al prodotto (nubifragio).
    parameters: {storico: 5 years, periodo_intenso: 3 days, periodo_breve: 3 hours, minimo_breve: 40 mm, tolleranza: null}
    defines:
      tollerato:
        formula: soglia * pioggia_sufficiente
    when: [avversita in avversita_di_pioggia, pioggia_misurata]
    set:
      evento_riconosciuto: >
        pioggia_72_ore >= tollerato(minimo_intenso)
        or pioggia_nubifragio >= tollerato(minimo_breve)
        or (pioggia_10_giorni >= tollerato(base_prolungata + minimo_lungo)
            and pioggia_10_giorni > tollerato(media_10_giorni * (100% + eccesso)))
  definizione_vento_forte:
    text: >
      È vento forte quello che raggiunge {{ minimo }}. Se ne pagano i soli effetti meccanici diretti sul prodotto,
      anche quando abbatte le piante.
  definizione_siccita:
    text: >
      Si ha siccità quando l'indice SPEI a {{ periodo }}, riferito ad almeno {{ storico }} di dati, scende sotto
      {{ soglia_spei }} nella stagione vegetativa, così che piante e produzione ne soffrono, anche nei dintorni, e manca
      l'acqua per l'irrigazione di soccorso.
    parameters: {periodo: 3 months, storico: 30 years, soglia_spei: -1.5, carenza_minima: null}
    when: [avversita == siccita, given(indice_spei)]
    set:
      evento_riconosciuto: indice_spei < soglia_spei
  definizione_calore:
    text: >
      Il colpo di sole è l'azione diretta del sole che scotta il prodotto; il vento caldo è scirocco o libeccio che
      lo allessa. In entrambi i casi la temperatura deve raggiungere {{ minimo }}. Il perito può considerare anche
      i danni del vento carico di acqua marina.
  definizione_sbalzo_termico:
    text: >
      Lo sbalzo termico è un cambio improvviso di temperatura, sempre sopra {{ zero }}, che danneggia la pianta tanto da
      comprometterne la produzione. Deve essere di almeno {{ minimo }} rispetto alla media delle massime e delle minime dei {{ periodo }} precedenti.
    parameters: {periodo: 3 days, fase: null}
    set:
      evento_riconosciuto: (not given(temperatura_minima) or temperatura_minima > zero) and escursione_termica >= minimo
  evento_non_riconosciuto:
    overrides:
      [danno_anterischio, gelo_fuori_stagione, siccita_non_attestata, pioggia_fuori_finestra,
       pioggia_prima_della_finestra, grandine_a_rete_non_stesa, grandine_sospesa_sotto_rete]

clauses:
  - id: effetti_degli_eventi
    title: Effetti richiesti
    kind: limitation
    text: >
      L'evento deve incidere in modo determinante sulla pianta o compromettere il prodotto. Salvo che per la grandine, gli
      effetti devono vedersi su più beni o colture della stessa specie entro {{ raggio }}, in luoghi di orografia simile.
    parameters: {raggio: 3 km}
    left_to: perito

  - id: definizione_grandine_neve_alluvione
    title: Grandine, eccesso di neve e alluvione
    kind: definition
    text: >
      La grandine è ghiaccio che cade in chicchi. L'eccesso di neve è una nevicata tanto lunga o intensa da danneggiare
      meccanicamente la pianta, e con essa il prodotto. L'alluvione è lo straripamento di corsi o specchi d'acqua, naturali
      o artificiali, dopo eventi atmosferici eccezionali, con trasporto e deposito di detriti.
    left_to: perito

  - id: eccedenza_sulla_media
    title: Misura delle piogge prolungate
    kind: definition
    text: I millimetri richiesti per le piogge prolungate si contano oltre la media.
    for: sinistro
    set: {base_prolungata: media_10_giorni}
    readings: piogge_prolungate.eccedenza

  - id: pioggia_caduta
    title: Misura delle piogge prolungate
    kind: definition
    text: I millimetri richiesti per le piogge prolungate si contano su tutta la pioggia caduta.
    for: sinistro
    set: {base_prolungata: 0}
    readings: piogge_prolungate.pioggia_caduta

  - id: gelo_primaverile
    title: Gelo primaverile
    kind: limitation
    text: La garanzia per gelo e brina vale soltanto dal {{ dal }} al {{ al }} compreso.
    parameters: {dal: 1 January, al: 21 June}
    for: copertura
    when: garanzia == gelo_brina
    set:
      inizio_gelo: dal of campagna at 00:00
      fine_gelo: al of campagna at 24:00
      inizio_effettivo: max(inizio, inizio_gelo)
      termine: fine_gelo
    overrides:
      [periodo_effettivo, periodo_actinidia, periodo_frutta, periodo_uva_da_tavola, periodo_uva_da_vino,
       periodo_olive_da_olio, periodo_olive_da_tavola]
    readings: stagione_del_gelo
    dip: period

  - id: gelo_fuori_stagione
    title: Gelo fuori stagione
    kind: exclusion
    text: Gelo e brina che avvengono fuori da quel periodo non sono assicurati.
    for: danno
    when: [avversita == gelo_brina, data < inizio_gelo or data >= fine_gelo]
    set: {esito: non_assicurato}
    overrides: danno_anterischio
    readings: stagione_del_gelo

  - id: siccita_non_attestata
    title: Documento per la siccità
    kind: limitation
    text: >
      La siccità avvenuta dall'inizio della garanzia in poi non si paga senza l'attestazione di un consorzio di bonifica o
      irriguo, o di altro ente preposto. Questo attesta che le fonti esaurite non permettevano di irrigare, e indica in
      quali zone.
    for: danno
    when: [avversita == siccita, data >= inizio, not attestazione_consorzio]
    set: {esito: non_assicurato}
    overrides: danno_anterischio

  - id: siccita_su_colture_irrigue
    title: Siccità sulle colture irrigue
    kind: limitation
    text: >
      Sulle colture irrigue, da dichiarare nel certificato, la siccità è coperta solo se si esauriscono i bacini,
      se piove troppo poco o se per questo il consorzio di bonifica vieta formalmente di irrigare.
    left_to: perito

  - id: definizione_ondata_di_calore
    title: Ondata di calore
    kind: definition
    text: >
      Si ha ondata di calore quando la temperatura supera {{ temperatura }} per almeno {{ durata }} di seguito, così da
      alterare la vita della pianta o da compromettere gravemente il prodotto.
    parameters: {temperatura: 40 °C, durata: 7 days}
    for: sinistro
    when: [avversita == ondata_di_calore, given(giorni_di_calore) or given(temperatura_massima)]
    set:
      evento_riconosciuto: >
        giorni_di_calore >= durata and (not given(temperatura_massima) or temperatura_massima > temperatura)
    overrides: dati_meteo

  - id: tolleranza_sulla_pioggia
    title: Tolleranza sulla pioggia
    text: >
      Le misure dell'eccesso di pioggia (prolungata, intensa o da nubifragio) si verificano con una tolleranza del
      {{ tolleranza }}.
    parameters: {tolleranza: 10%}
    for: sinistro
    set:
      pioggia_sufficiente: 100% - tolleranza
      pioggia_misurata: given(pioggia_10_giorni) or given(pioggia_72_ore) or given(pioggia_nubifragio)
    readings: tolleranza_della_pioggia
