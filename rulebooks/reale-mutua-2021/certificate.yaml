# What a certificate carries, the yield that it may insure, and its way between agent and consortium.
facts:
  certificato:
    data_sottoscrizione: {type: date, label: Data di firma del certificato}
    data_spedizione_elenco: {type: date, label: Data di spedizione del modulo che elenca il certificato}
    data_consegna_contraente: {type: date, label: Data di consegna del certificato al contraente}
    data_diniego_convalida:
      type: date
      label: Data in cui il contraente ha comunicato di non convalidare
      description: Con la data di consegna, mostra se il diniego è arrivato in tempo.
  partita:
    sistema_di_coltivazione: {type: text, label: Sistema di coltivazione, description: Per le specie arboree.}

values:
  certificato:
    termine_consegna: {type: date, label: Termine per consegnare il certificato al contraente}
    termine_convalida: {type: date, label: Termine per negare la convalida}
    senza_convalida: {type: boolean, label: Convalida negata in tempo, detail: true}
    termine_copia: {type: date, label: Termine per dare al socio la sua copia}

amends:
  ammissibilita:
    text: >
      Il socio aderisce con un certificato firmato da lui e dall'intermediario e convalidato dal contraente. Lo si emette
      solo se rispetta queste condizioni; la sua somma assicurata è il totale delle partite.
  resa_assicurabile:
    text: >
      La quantità assicurabile è la superficie dichiarata moltiplicata per la resa media dell'azienda, da impianti in piena produzione.
      La media è quella delle ultime {{ triennio }} annate, oppure delle ultime {{ quinquennio }} senza la migliore e la
      peggiore. Le quantità sono in quintali.
    kind: limitation
  generalita_mancanti:
    text: Il certificato riporta i dati anagrafici del socio e il comune in cui si trovano le partite.
  dati_catastali_mancanti:
    text: >
      Di ogni partita il certificato riporta fogli e particelle catastali, come sono nel piano di utilizzo del fascicolo
      aziendale. Se questi o la superficie non corrispondono al fascicolo, prevale il fascicolo.
    kind: limitation
  certificato_senza_convalida:
    when: senza_convalida

clauses:
  - id: quantita_oltre_l_ottenibile
    title: Quantità oltre quella ottenibile
    text: Se prima dell'emissione si sa che una partita darà meno della quantità indicata, la quantità va corretta.
    for: partita
    when: [given(quantita_indennizzabile), quantita_indennizzabile < quantita]
    finding:
      in: assunzione
      severity: warning
      heeded: false  # a settlement deducts the excess
      fact: quantita
      message: La quantità assicurata supera quella ottenibile, e l'eccedenza non sarebbe indennizzata.

  - id: redazione_del_certificato
    title: Redazione del certificato
    kind: duty
    text: >
      Il certificato indica garanzia, prodotto, valore assicurato, tasso e premio. Compilato per intero in {{ copie }}
      esemplari e firmato dal socio e dall'agente, va al contraente con la scritta «in attesa di convalida». Vidimato,
      un esemplare resta al contraente; gli altri tornano all'agenzia, per sé, per la direzione e per il socio.
    parameters: {copie: 4}
    left_to: agente

  - id: dati_della_partita
    title: Superficie e varietà
    text: Di ogni partita il certificato riporta la superficie in ettari, esatta al metro quadrato, e la varietà con il suo codice.
    for: partita
    when: not (given(superficie) and given(varieta))
    finding: {in: assunzione, severity: warning, message: Il certificato deve riportare superficie e varietà della partita.}

  - id: dati_dell_impianto
    title: Dati dell'impianto
    text: Per le specie arboree il certificato riporta anche il numero di piante e il sistema di coltivazione, con il suo codice.
    for: partita
    when: [prodotto in specie_arboree, not (given(numero_piante) and given(sistema_di_coltivazione))]
    finding: {in: assunzione, severity: warning, message: Il certificato deve riportare numero di piante e sistema di coltivazione.}

  - id: condizioni_mancanti
    title: Franchigia e soglia
    text: >
      Il certificato riporta la franchigia di ogni avversità assicurata (una per la grandine, una per il vento forte, una
      per le altre) e, se c'è, la soglia.
    for: certificato
    when: >
      not given(soglia)
      or (grandine in avversita and not given(franchigia_grandine))
      or (vento_forte in avversita and not given(franchigia_vento))
      or (any(voce not in [grandine, vento_forte] for voce in avversita) and not given(franchigia_altre))
    finding:
      in: assunzione
      severity: warning
      message: "Manca la soglia o la franchigia di un'avversità assicurata: non è stata verificata, e servirà per liquidare."

  - id: planimetria
    title: Planimetria catastale
    kind: duty
    text: >
      Il certificato contiene una clausola con cui l'assicurato promette di fornire al perito che la chieda la mappa catastale
      dell'azienda, sulla quale si riconoscano le partite.
    left_to: perito

  - id: compiti_dell_agente
    title: Compiti dell'agente
    text: >
      Firmando, l'agente garantisce che la firma dell'assicurato è autentica. Si adopera perché il socio firmi le
      dichiarazioni previste, e le porta al contraente insieme ai certificati. Al socio dà una ricevuta della firma, con la
      data in cui la notifica è spedita alla Società e al contraente.
    left_to: agente

  - id: firma_dopo_la_notifica
    title: Firma e notifica
    text: Si notifica un certificato già firmato.
    for: certificato
    when: [given(data_sottoscrizione), data_sottoscrizione > data_notifica]
    finding:
      in: assunzione
      severity: blocking
      fact: data_notifica
      message: La notifica, da cui si contano le carenze, precede la firma del certificato.

  - id: soci_nuovi_o_morosi
    title: Soci nuovi o morosi
    kind: duty
    text: Il contraente segnala i certificati dei soci nuovi o morosi.
    left_to: contraente

  - id: consegna_al_contraente
    title: Consegna al contraente
    text: L'agente fa avere il certificato al contraente entro {{ attesa }} dalla spedizione del modulo (Mod. A/500) che lo elenca.
    parameters: {attesa: 15 days}
    for: certificato
    set:
      termine_consegna: >
        if proroga_festiva then non_holiday(data_spedizione_elenco + attesa) else data_spedizione_elenco + attesa

  - id: termine_di_convalida
    title: Convalida
    kind: duty
    text: >
      Entro {{ attesa }} dalla consegna il contraente convalida il certificato, che l'agente ritira a proprie spese, oppure
      comunica che non lo convalida. Passato il termine senza questa comunicazione, il certificato è pienamente valido.
    parameters: {attesa: 15 days}
    for: certificato
    set:
      termine_convalida: >
        if proroga_festiva then non_holiday(data_consegna_contraente + attesa) else data_consegna_contraente + attesa
      senza_convalida: if given(convalida_negata) then convalida_negata else given(data_diniego_convalida)

  - id: diniego_tardivo
    title: Diniego fuori termine
    text: Un diniego comunicato dopo il termine per negare la convalida non toglie validità al certificato.
    for: certificato
    when: [given(data_diniego_convalida), data_diniego_convalida > termine_convalida]
    set: {senza_convalida: false}
    overrides: termine_di_convalida

  - id: convalida_negata
    title: Certificato non convalidato
    kind: forfeiture
    text: Un certificato a cui il contraente nega la convalida non ha mai avuto effetto.
    for: partita
    when: senza_convalida
    set: {importo_netto: 0}
    overrides: anterischio_non_dichiarato

  - id: copia_al_socio
    title: Copia del socio
    text: L'agente dà al socio la sua copia entro {{ attesa }} dalla firma.
    parameters: {attesa: 30 days}
    for: certificato
    set:
      termine_copia: >
        if proroga_festiva then non_holiday(data_sottoscrizione + attesa) else data_sottoscrizione + attesa
