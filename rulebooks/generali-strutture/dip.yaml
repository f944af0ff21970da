# The short texts of the DIP and of the DIP aggiuntivo, and the clauses for specific approval besides the forfeitures.
dip:
  insured:
    beni:
      clauses: danno_coperto
      text: I danni materiali e diretti a serre, ombrai e reti antigrandine.
    avversita:
      clauses: danno_coperto
      text: Le avversità scritte sul certificato, tra {{ avversita_assicurabili }}.
    sgombero:
      clauses: oggetto_serre
      text: Le spese documentate di demolizione e sgombero.
    somma:
      clauses: somma_in_garanzia
      text: >
        La somma assicurata di ogni partita è quella che dichiari sul certificato: il valore a nuovo per le serre, il valore
        intero per gli ombrai, e per le reti quello previsto per la loro età.
  not_insured:
    altre_avversita:
      clauses: avversita_non_assicurata
      text: I danni delle avversità che non sono scritte sul certificato.
    anterischio:
      clauses: danno_anterischio
      text: I danni avvenuti prima che inizi la garanzia.
    suolo:
      clauses: esclusioni
      text: I danni da terremoto, eruzione, frana o valanga.
    altre_cause:
      clauses: esclusioni
      text: I danni da incendio, inquinamento, ruscellamento, falda o cuneo salino.
    serre:
      clauses: serre_escluse
      text: Le serre di legno, precarie, a tunnel con film semplice, o aperte al pubblico per vendita o esposizione.
    lavori:
      clauses: lavori_in_corso
      text: Di regola, le strutture in costruzione o in rifacimento.
  limits:
    serre:
      clauses: [scoperto_delle_serre, scoperto_degli_ombrai_a]
      text: >
        Su serre e ombrai di classe A resta a tuo carico il {{ quota }} di ogni sinistro, con il minimo di {{ minimo }} e il
        massimo di {{ massimo }}.
    ombrai:
      clauses: scoperto_degli_ombrai_b
      text: >
        Sugli ombrai di classe B resta a tuo carico il {{ quota }}, con il minimo di {{ minimo }} e il massimo di
        {{ massimo }}.
    reti:
      clauses: scoperto_delle_reti
      text: >
        Su ogni partita di reti resta a tuo carico il {{ quota }}, con il minimo di {{ minimo }} e il massimo di
        {{ massimo }}.
    aggravamento:
      clauses: [scoperto_aggravato, scoperto_elevato]
      text: >
        Se il danno alle reti dipende da un impianto inadeguato la quota sale al {{ scoperto_aggravato.quota }}, con il
        minimo di {{ minimo }} e il massimo di {{ massimo }}; insieme a un altro scoperto, al {{ scoperto_elevato.quota }}.
    limite:
      clauses: [limiti_delle_serre, limiti_degli_ombrai, limiti_delle_reti]
      text: >
        Per un sinistro non si paga più della somma assicurata, né più di {{ multiplo }} volte il valore reale del bene.
    proporzionale:
      clauses: [regola_proporzionale, limiti_delle_serre, limiti_degli_ombrai, limiti_delle_reti]
      text: >
        L'indennizzo si riduce in proporzione se il bene vale più della somma assicurata, oltre una tolleranza del
        {{ limiti_delle_serre.margine }} per le serre, del {{ limiti_degli_ombrai.margine }} per gli ombrai e del
        {{ limiti_delle_reti.margine }} per le reti.
    degrado:
      clauses: [film_plastici, teli_ombreggianti, reti_degradate]
      text: Film, teli e reti non recenti si pagano tolto il degrado, che cresce con l'età.
    dolo:
      clauses: esagerazione_dolosa
      text: Chi esagera il danno con l'inganno può perdere l'indennizzo.
  where:
    luogo:
      clauses: luogo_della_garanzia
      text: Sui beni descritti nel certificato, nel luogo che esso indica.
  duties:
    dichiarazioni:
      clauses: [dichiarazioni, obbligo_di_assicurare_tutto]
      text: Dichiarare il vero, e assicurare tutti i beni dello stesso tipo che hai, per quel prodotto, nel comune.
    altri:
      clauses: altri_assicuratori
      text: Dichiarare le altre assicurazioni sugli stessi beni, e avvisare del sinistro ogni assicuratore.
    denuncia:
      clauses: denuncia
      text: Avvisare del sinistro l'agenzia o l'intermediario entro {{ preavviso }}.
    danno:
      clauses: obblighi_dopo_il_sinistro
      text: >
        Contenere il danno, conservare tracce e residui fino alla perizia, elencare i beni colpiti e mostrare i documenti
        richiesti.
    conseguenze:
      clauses: obblighi_violati
      text: Se manchi a questi obblighi puoi perdere l'indennizzo, in tutto o in parte.
  payment:
    premio:
      clauses: calcolo_del_premio
      text: Il premio è la somma assicurata moltiplicata per i tassi delle avversità assicurate.
    data:
      clauses: [pagamento_del_premio, certificato_inefficace]
      text: >
        Lo paga il contraente, con le imposte, alla data fissata nella polizza collettiva. Senza il pagamento non c'è
        garanzia.
  period:
    carenza:
      clauses: [durata_della_carenza, fine_della_carenza]
      text: Comincia alle ore {{ ora }}, {{ durata }} dopo la notifica.
    fine:
      clauses: termine_della_garanzia
      text: Finisce con il {{ giorno }}.
    rinnovo:
      clauses: rinnovo_entro_gennaio
      text: Se rinnovi entro il {{ giorno }}, la garanzia prosegue senza interruzione.
  cancellation:
    scadenza:
      clauses: scadenza_del_contratto
      text: >
        Non serve disdetta: il contratto finisce alla scadenza, e si rinnova solo con l'accordo delle parti.

additional_dip:
  insured:
    a_nuovo:
      clauses: strutture_portanti
      text: Le strutture portanti si pagano a nuovo, se le ricostruisci entro {{ durata }} dalla liquidazione.
    anticipo:
      clauses: [diritto_all_anticipo, pagamento_del_saldo]
      text: Prima di ricostruire puoi avere un anticipo; il saldo si paga entro {{ attesa }} dalla fine dei lavori.
  not_insured:
    serre:
      clauses: serre_escluse
      text: >
        Le serre con una di queste caratteristiche: {{ escluse_dalle_serre }}.
    ombrai:
      clauses: ombrai_esclusi
      text: >
        Gli ombrai con una di queste caratteristiche: {{ escluse_dagli_ombrai }}.
    cose:
      clauses: [cose_escluse_serre, cose_escluse_ombrai, cose_escluse_reti]
      text: Le opere e le attrezzature che non servono alla struttura, e le linee esterne.
    reti:
      clauses: esclusioni_delle_reti
      text: Sulle reti, i danni da gelo e brina e quelli da {{ cause_escluse_reti }}.
  limits:
    vetusta:
      clauses: [soglia_di_vetusta, serra_vetusta]
      text: Una serra che vale meno del {{ quota }} del valore a nuovo è assicurata solo per il valore reale.
    sgombero:
      clauses: [sgombero_delle_serre, sgombero_degli_ombrai, sgombero_delle_reti]
      text: >
        Lo sgombero si paga fino al {{ sgombero_delle_serre.quota }} del danno diretto per le serre a copertura rigida, al
        {{ sgombero_degli_ombrai.quota }} per gli ombrai e al {{ sgombero_delle_reti.quota }} per le reti.
    lacerazioni:
      clauses: lacerazioni_escluse
      text: Gli strappi delle reti si pagano solo se il danno al resto dell'impianto supera il minimo dello scoperto.
    altri:
      clauses: ripartizione_tra_assicuratori
      text: Se gli indennizzi di più assicuratori superano insieme il danno, la Società paga solo la propria quota.
  customers:
    soci:
      text: Agli agricoltori soci del contraente che hanno serre, ombrai o reti antigrandine.
  disputes:
    appello:
      clauses: richiesta_di_appello
      text: >
        Chi non accetta la stima del danno può chiedere la perizia d'appello entro {{ preavviso }} da quando riceve il
        bollettino.

specific_approval:
  esclusioni: liability
  obbligo_di_assicurare_tutto: third_parties
  esito_dell_appello: objections
  terzo_perito: arbitration
  foro: jurisdiction
