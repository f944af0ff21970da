# The short texts of the DIP and of the DIP aggiuntivo, and the clauses for specific approval besides the forfeitures.
dip:
  insured:
    prodotti:
      clauses: prodotto_non_offerto
      text: Il raccolto di un ciclo produttivo di {{ prodotti_assicurabili }}.
    avversita:
      clauses: [pacchetto_m6, danno_coperto]
      text: >
        La quantità persa per queste avversità, che si assicurano tutte insieme: {{ pacchetto_m6 }}.
    qualita:
      clauses: qualita_cereali
      text: Sui cereali, anche la qualità persa per la grandine caduta dalla spigatura in poi.
    risemina:
      clauses: [risemina, massimo_della_risemina]
      text: >
        Le spese di risemina, fino al {{ quota }} della somma assicurata, se un danno precoce uccide più del {{ moria }}
        delle piantine.
    somma:
      clauses: somma_assicurata
      text: La somma assicurata di ogni partita è la quantità moltiplicata per il prezzo, come scritti sul certificato.
  not_insured:
    altre_avversita:
      clauses: avversita_non_assicurata
      text: I danni di ogni altra avversità.
    anterischio:
      clauses: danno_anterischio
      text: I danni avvenuti prima che inizi la garanzia.
    guerra:
      clauses: esclusioni
      text: I danni da guerra, energia nucleare, inquinamento o incendio.
    suolo:
      clauses: esclusioni
      text: I danni da terremoto, eruzione, frana, valanga o rigurgito di fogna.
    acque:
      clauses: esclusioni
      text: Le alluvioni in golena, il ruscellamento su terreni mal sistemati, la falda che sale e il cuneo salino.
    coltura:
      clauses: esclusioni
      text: I danni da malattie, cause fisiologiche, errori di coltivazione o irrigazione inadeguata.
    raccolta:
      clauses: esclusioni
      text: I danni al prodotto maturo che si è tardato a raccogliere.
  limits:
    soglia:
      clauses: soglia
      text: >
        Soglia: si paga solo se il danno supera il {{ quota }} del valore assicurato nel comune.
    franchigia:
      clauses: franchigia_silver
      text: >
        Franchigia: dal danno di ogni partita si toglie una quota che va {{ franchigia_silver }}, più bassa se il danno è
        più grave.
    limite:
      clauses: limite_ordinario
      text: Per una partita non si paga più del {{ quota }} della somma assicurata.
    catastrofali:
      clauses: [scoperto_catastrofali, limite_catastrofali]
      text: >
        Se prevale il danno delle avversità catastrofali ({{ catastrofali }}), il {{ scoperto_catastrofali.quota }}
        dell'indennizzo resta a tuo carico e il limite scende al {{ limite_catastrofali.quota }}.
    dolo:
      clauses: esagerazione_dolosa
      text: Chi esagera il danno con l'inganno perde l'indennizzo.
  where:
    luogo:
      clauses: luogo_della_garanzia
      text: Sugli appezzamenti descritti nel certificato, nel comune che esso indica.
  duties:
    dichiarazioni:
      clauses: [dichiarazioni, obblighi_sulla_produzione]
      text: Dichiarare il vero, e assicurare tutta la produzione che hai di quel prodotto nel comune.
    altri:
      clauses: altri_assicuratori
      text: Dichiarare le altre assicurazioni sullo stesso prodotto, e avvisare del sinistro ogni assicuratore.
    cure:
      clauses: prove_e_cure
      text: Curare la coltura anche dopo un danno, e provare le rese se ti è chiesto.
    denuncia:
      clauses: denuncia
      text: Denunciare il sinistro per iscritto all'agenzia entro {{ preavviso }}.
    campioni:
      clauses: [obblighi_dopo_il_sinistro, raccolta_prima_della_perizia, campioni]
      text: >
        Attendere la perizia prima di raccogliere. Se il prodotto è maturo puoi raccoglierlo, ma devi avvisare per
        telegramma la Società e il contraente e lasciare in campo almeno il {{ quota }} di ogni partita.
    conseguenze:
      clauses: obblighi_non_rispettati
      text: Se manchi a questi obblighi puoi perdere l'indennizzo, in tutto o in parte.
  payment:
    premio:
      clauses: calcolo_del_premio
      text: Il premio è la somma assicurata moltiplicata per i tassi delle avversità assicurate.
    data:
      clauses: [pagamento_e_convalida, premio_non_pagato]
      text: >
        Lo paga il contraente della polizza collettiva, alla data che essa fissa. Senza il pagamento non c'è indennizzo.
  period:
    carenza:
      clauses: [durata_della_carenza, fine_della_carenza]
      text: >
        Comincia alle ore {{ ora }}, trascorsa dalla notifica questa attesa: {{ carenze(pacchetto_m6) }}.
    emergenza:
      clauses: [inizio_cereali, inizio_colza]
      text: Non comincia comunque prima che le piantine siano emerse.
    fine:
      clauses: [periodo_della_coltura, termine_della_garanzia]
      text: Finisce quando il prodotto è maturo o raccolto, e al più tardi alle ore {{ ora }} del {{ giorno }}.
  cancellation:
    ciclo:
      clauses: periodo_della_coltura
      text: La copertura si esaurisce da sé con la campagna.
    secondo_raccolto:
      clauses: [termine_di_annullamento, annullamento_non_ammesso]
      text: >
        Se non puoi seminare un secondo raccolto dichiarato, puoi chiedere di annullare il certificato entro il
        {{ giorno }}, con raccomandata o telegramma all'intermediario.
    risoluzione:
      clauses: risoluzione_anticipata
      text: >
        Se dopo un danno la coltura si può rifare o cambiare, puoi chiedere per telegramma di sciogliere il contratto.

additional_dip:
  insured:
    ottenibile:
      clauses: valore_ottenibile
      text: Il danno si calcola sul prodotto realmente ottenibile, entro la quantità assicurata.
    riduzione:
      clauses: diritto_alla_riduzione
      text: Se eventi non assicurati distruggono parte di una partita, puoi ridurne la somma assicurata.
  not_insured:
    occasionali:
      clauses: esclusioni
      text: I danni avvenuti in occasione di {{ cause_occasionali }}.
    salvo_prova:
      clauses: esclusioni
      text: Salvo la prova che il sinistro non vi ha legame, i danni che seguono {{ cause_con_prova_contraria }}.
    dirette:
      clauses: esclusioni
      text: I danni dovuti a {{ cause_dirette }}.
  limits:
    definizioni:
      clauses: evento_non_riconosciuto
      text: Un evento conta solo se ha i caratteri e le misure con cui le condizioni definiscono l'avversità.
    non_assicurate:
      clauses: perdite_non_assicurate
      text: Il prodotto perso per cause non assicurate si toglie dal valore della partita.
    altri:
      clauses: ripartizione_tra_assicuratori
      text: Se gli indennizzi di più assicuratori superano insieme il danno, la Società paga solo la propria quota.
  customers:
    soci:
      clauses: pagamento_e_convalida
      text: Agli agricoltori soci del contraente che coltivano {{ prodotti_assicurabili }}.
  disputes:
    appello:
      clauses: richiesta_di_appello
      text: >
        Chi non accetta la stima del danno può chiedere la perizia d'appello entro {{ preavviso }} da quando riceve il
        bollettino.

specific_approval:
  esclusioni: liability
  premio_non_pagato: suspension
  bollettino: objections
  esito_dell_appello: objections
  terzo_perito: arbitration
  foro: jurisdiction
