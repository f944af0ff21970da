tables:
  carenze:  # in days
    supplied: false
    rows:
      grandine, vento_forte: 1
      gelo_brina, alluvione, sbalzo_termico, eccesso_pioggia, colpo_di_sole, eccesso_neve: 6
      vento_caldo, siccita: 30

readings:
  avversita_fuori_pacchetto:
    title: Avversità fuori dalla polizza M6
    text: L'art. 1 offre solo la polizza M6, ma gli artt. 2 e 7 regolano anche altre avversità.
    options:
      solo_m6: si emette solo la polizza M6; un'altra avversità già scritta su un certificato si liquida comunque.
    chosen: solo_m6

amends:
  definizione_eccesso_pioggia:
    text: |
      Si ha eccesso di pioggia in uno di questi casi, con una tolleranza del {{ tolleranza }} sulle misure:
      - in {{ periodo_lungo }} cadono almeno {{ minimo_lungo }}, e oltre il {{ eccesso }} in più della media storica;
      - in {{ periodo_intenso }} cadono almeno {{ minimo_intenso }};
      - in {{ periodo_breve }} cadono almeno {{ minimo_breve }} (nubifragio).
      Si considerano i giorni prima dell'evento denunciato o, con più denunce, quelli trascorsi dalla precedente.
  danno_coperto:
    text: >
      Se il premio è stato pagato, sono coperti i danni che le avversità scritte sul certificato causano durante la
      garanzia. Queste condizioni regolano le seguenti avversità: {{ avversita_assicurabili }}.
  esclusioni:
    text: |
      La Società non paga i danni, né i loro aggravamenti, che il perito attribuisce a una di queste cause: {{ cause_escluse }}.
      Per i movimenti del suolo, le eruzioni, i rigurgiti di fogna e le slavine, il contraente o l'assicurato può provare che il sinistro non ne dipende.

clauses:
  - id: effetti_degli_eventi
    title: Effetti richiesti
    kind: definition
    text: >
      L'evento deve danneggiare effettivamente la pianta o il prodotto e, salvo la grandine, deve risultare anche su altri
      beni o colture della stessa specie entro {{ raggio }}, in luoghi di orografia simile. Le medie storiche coprono almeno {{ periodo }}.
    parameters: {raggio: 3 km, periodo: 5 years}
    left_to: perito

  - id: definizione_grandine_neve_alluvione
    title: Grandine, eccesso di neve e alluvione
    kind: definition
    text: >
      La grandine è ghiaccio che cade in chicchi. L'eccesso di neve è neve che con il suo peso danneggia la pianta.
      L'alluvione è lo straripamento di acque, dopo eventi eccezionali, con trasporto di detriti.
    left_to: perito

  - id: pacchetto_m6
    title: Polizza M6
    text: La polizza è di tipo M6 e assicura, tutte insieme, {{ pacchetto_m6 }}.
    for: certificato
    when: any(voce not in avversita for voce in pacchetto_m6) or any(voce not in pacchetto_m6 for voce in avversita)
    finding:
      in: assunzione
      severity: blocking
      fact: avversita
      message: "La polizza M6 comprende tutte e sole queste avversità: {{ pacchetto_m6 }}."
    readings: avversita_fuori_pacchetto
    dip: insured

  - id: pagamento_e_convalida
    title: Pagamento e convalida
    kind: forfeiture
    text: >
      Il contraente paga il premio alla data fissata nella polizza collettiva. Un certificato che il contraente
      non convalida non ha mai avuto effetto.
    for: partita
    when: [given(convalida_negata), convalida_negata]
    set: {indennizzo: 0, rimborso_risemina: 0}
    overrides: dopo_la_risemina
    dip: payment

  - id: luogo_della_garanzia
    article: Art. 7
    title: Dove vale la garanzia
    kind: definition
    text: La garanzia vale sulle partite descritte nel certificato, nel comune che esso indica.
    dip: where

  - id: termine_della_garanzia
    title: Termine ultimo
    kind: limitation
    text: Nessuna garanzia dura oltre le ore {{ ora }} del {{ giorno }}.
    parameters: {giorno: 20 November, ora: "12:00"}
    for: copertura
    set:
      termine: giorno of campagna at ora
    dip: period

  - id: effetti_coperti
    title: Effetti coperti
    kind: limitation
    text: |
      Di ogni avversità si pagano soltanto questi effetti:
      - grandine: i colpi dei chicchi;
      - vento forte ed eccesso di neve: i danni meccanici diretti, compreso l'abbattimento delle piante;
      - eccesso di pioggia: l'asfissia delle radici e la mancata fecondazione;
      - gelo, brina e sbalzo termico: necrosi, allessature e alterazioni dirette della pianta;
      - siccità: il calo di resa per il terreno asciutto;
      - alluvione: asfissia e sradicamento;
      - colpo di sole e vento caldo: scottature, lesioni e avvizzimenti.
    left_to: perito

  - id: prezzi_massimi
    title: Prezzi massimi
    text: L'assicurato sceglie il prezzo, senza superare quello fissato per l'anno dal decreto ministeriale.
    left_to: Società

  - id: obblighi_sulla_produzione
    title: Produzione dichiarata
    kind: duty
    text: >
      L'assicurato assicura tutto il prodotto che coltiva nel comune, come risulta dal piano assicurativo individuale
      e nei limiti di disciplinari e quote; se la produzione ottenibile è minore, assicura questa. Documenta le rese a richiesta
      e cura la coltura anche dopo un danno. Se non lo fa può perdere l'indennizzo, in tutto o in parte.
    left_to: perito
    dip: duties

  - id: inizio_cereali
    article: Art. 31
    title: Emergenza dei cereali
    text: Sui cereali la garanzia non inizia prima dell'emergenza.
    for: copertura
    set: {data_fase: data_emergenza}

  - id: cereali_assicurati
    article: Art. 32
    title: Cereali assicurati
    kind: definition
    text: Queste condizioni speciali valgono per {{ cereali }}, da granella o da seme.
    for: certificato
    when: prodotto in cereali

  - id: inizio_colza
    article: Art. 35
    title: Emergenza della colza
    text: Sulla colza la garanzia non inizia prima dell'emergenza.
    for: copertura
    when: prodotto == colza
    set: {data_fase: data_emergenza}
    overrides: inizio_cereali
