# What counts as each peril, which of its effects are paid, and the causes that are excluded.
choices:
  causa:
    options:
      guerra: Guerra (anche insurrezione, invasione o occupazione militare)
      nucleare: Esplosione o radiazione nucleare (anche contaminazione radioattiva)
      frana: Frana (anche smottamento o cedimento del terreno)
      cuneo_salino: Cuneo salino da abbassamento della falda
      inquinamento: Inquinamento ambientale di qualunque origine
      pratiche_errate: Pratiche colturali errate o allettamento da troppo concime
      raccolta_tardiva: Raccolta del prodotto maturo ritardata per qualunque motivo (anche maltempo, mercato o mancanza di macchine)
      prodotto_difettoso: Difetto del prodotto (anche malattia o tara) che ne pregiudica la vendita secondo le norme europee
      altro_evento: Altro evento non assicurato (anteriore, contemporaneo o successivo all'avversità)

groups:
  cause_occasionali: {of: causa, label: Eventi in occasione dei quali non si paga, members: [guerra, nucleare, inquinamento]}
  cause_con_prova_contraria:
    of: causa
    label: Eventi esclusi salvo prova contraria
    members: [terremoto, eruzione, frana, valanga, rigurgito_fogna]
  cause_dirette:
    of: causa
    label: Altre cause escluse
    members:
      [ruscellamento, falda, cuneo_salino, incendio, golena, pratiche_errate, irrigazione, fitopatia, fisiologica,
       raccolta_tardiva, prodotto_difettoso, altro_evento]
  avversita_che_allagano: {of: avversita, label: Avversità che possono allagare una golena, members: [alluvione, eccesso_pioggia]}

amends:
  definizione_eccesso_pioggia:
    text: |
      Si ha eccesso di pioggia in uno di questi casi, con una tolleranza del {{ tolleranza }} sulle misure:
      - in {{ periodo_lungo }} cadono almeno {{ minimo_lungo }}, e oltre il {{ eccesso }} in più della media storica;
      - in {{ periodo_intenso }} cadono almeno {{ minimo_intenso }};
      - in {{ periodo_breve }} cadono almeno {{ minimo_breve }} (nubifragio).
      Si considerano i giorni prima dell'evento denunciato o, con più denunce, quelli trascorsi dalla precedente.
  definizione_vento_forte:
    text: >
      È vento forte quello che raggiunge {{ minimo }} (settimo grado Beaufort), anche se è misurato più in basso
      di quanto quella scala prevede.
  definizione_siccita:
    text: >
      Si ha siccità quando, nei {{ periodo }} che precedono l'evento denunciato, manca almeno {{ carenza_minima }} della
      pioggia media storica. La carenza deve seccare il terreno oltre il limite critico o impoverire le fonti, al punto
      che non è possibile neppure un'irrigazione di soccorso.
  definizione_calore:
    text: >
      Il colpo di sole è l'azione diretta del sole, il vento caldo è aria calda che viene da una direzione tra sud-est e
      sud-ovest; in entrambi i casi la temperatura deve raggiungere {{ minimo }}.
  definizione_sbalzo_termico:
    text: >
      Lo sbalzo termico è un cambio improvviso di temperatura, che avviene in {{ periodo }} restando sopra {{ zero }} e
      compromette il raccolto. Deve essere rilevante lungo le {{ fase }} della notte, del mattino o del pomeriggio, contate
      dalla mezzanotte; può durare meno se è di almeno {{ minimo }}.
  dati_meteo:
    text: >
      Per {{ avversita_misurate }} valgono i dati ufficiali, anche interpolati, degli enti pubblici che li rilevano,
      per un'area non più estesa di {{ area }} che comprende la partita.
  danno_coperto:
    text: >
      La Società indennizza il raccolto che le avversità scritte sul certificato fanno perdere durante la garanzia sulla
      superficie dichiarata e, dove le condizioni speciali lo prevedono, il danno di qualità.
  esclusioni:
    text: |
      La Società non risponde:
      - dei danni avvenuti in occasione di {{ cause_occasionali }};
      - dei danni che seguono {{ cause_con_prova_contraria }}, a meno che il contraente o l'assicurato provi che il sinistro non vi ha alcun legame;
      - dei danni dovuti a {{ cause_dirette }}.
      Non risponde neppure di quanto queste cause aggravano il danno di un'avversità assicurata.
    when: [given(causa), causa in cause_escluse, causa != golena or avversita in avversita_che_allagano]
    exempt:
      avversita_che_allagano: Che in golena sia esclusa solo l'alluvione lo dice la clausola golena_senza_alluvione.

clauses:
  - id: effetti_degli_eventi
    title: Effetti richiesti
    kind: limitation
    text: >
      L'evento deve incidere in modo determinante sulla pianta o compromettere il prodotto. Salvo la grandine, deve risultare anche su più
      beni o colture della stessa specie entro {{ raggio }}, in luoghi di orografia simile. Le medie storiche coprono almeno {{ periodo }}.
    parameters: {raggio: 3 km, periodo: 5 years}
    left_to: perito

  - id: definizione_grandine_neve_alluvione
    title: Grandine, eccesso di neve e alluvione
    kind: definition
    text: >
      La grandine è ghiaccio che cade in chicchi. L'eccesso di neve è neve che, compattandosi, danneggia la pianta e il raccolto.
      L'alluvione è lo straripamento di corsi o bacini d'acqua, anche artificiali, che dopo eventi atmosferici eccezionali
      invadono i terreni vicini e vi depositano detriti.
    left_to: perito

  - id: effetti_coperti
    title: Effetti coperti
    kind: limitation
    text: |
      Di ogni avversità si pagano soltanto questi effetti:
      - grandine: i colpi dei chicchi;
      - vento forte: i danni meccanici diretti, anche quando scuote le piante o il prodotto, o le abbatte;
      - eccesso di neve: i danni meccanici alla pianta che compromettono il raccolto;
      - eccesso di pioggia: l'asfissia delle radici, e la fecondazione che manca perché gli organi riproduttivi sono alterati;
      - gelo e brina: i danni diretti, come tessuti necrotizzati o allessati, gemme e fiori morti, ghiaccio nelle cellule, funzioni della pianta o organi riproduttivi alterati;
      - siccità: il calo di resa per il terreno asciutto;
      - alluvione: il calo di resa per asfissia o per sradicamento, anche parziale;
      - colpo di sole e vento caldo: i danni diretti da scottatura, lesione o avvizzimento, e le alterazioni di buccia, polpa, organi riproduttivi e del resto della pianta;
      - sbalzo termico: i danni diretti che riducono il raccolto, come tessuti necrotizzati o allessati e funzioni della pianta alterate.
    left_to: perito

  - id: golena_senza_alluvione
    title: Altre avversità in golena
    text: >
      In golena è esclusa soltanto l'alluvione, anche se denunciata come eccesso di pioggia; le altre avversità restano in
      garanzia.
    for: danno
    when: [given(causa), causa == golena, avversita not in avversita_che_allagano]
    finding:
      in: liquidazione
      severity: warning
      fact: causa
      message: In golena è esclusa solo l'alluvione, e questo evento non lo è; l'esclusione non è stata applicata.
