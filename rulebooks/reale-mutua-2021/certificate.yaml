# What a certificate carries, the yield that it may insure, and its way between agent and consortium.
facts:
  certificato:
    data_sottoscrizione: {type: date, label: Data di firma del certificato}
    data_spedizione_elenco: {type: date, label: Data di spedizione del modulo che elenca il certificato}
    data_consegna_contraente: {type: date, label: Data di consegna del certificato al contraente}
  partita:
    sistema_di_coltivazione: {type: text, label: Sistema di coltivazione, description: Per le specie arboree.}

values:
  certificato:
    termine_consegna: {type: date, label: Termine per consegnare il certificato al contraente}
    termine_convalida: {type: date, label: Termine per negare la convalida}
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
  generalita_mancanti:
    text: Il certificato riporta i dati anagrafici del socio e il comune in cui si trovano le partite.
  codice_fiscale_mancante:
    text: Tra i dati anagrafici c'è il codice fiscale o la partita IVA.
  dati_catastali_mancanti:
    text: >
      Di ogni partita il certificato riporta fogli e particelle catastali. Se questi o la superficie non corrispondono
      al fascicolo aziendale, prevale il fascicolo.

clauses:
  - id: redazione_del_certificato
    title: Redazione del certificato
    text: >
      Il certificato indica garanzia, prodotto, valore assicurato, tasso e premio. Compilato per intero in {{ copie }}
      esemplari e firmato dal socio e dall'agente, va al contraente segnato come ancora da convalidare. Vidimato, un
      esemplare resta al contraente; gli altri tornano all'agenzia, per sé, per la direzione e per il socio.
    parameters: {copie: 4}
    left_to: agente

  - id: dati_della_partita
    title: Superficie o varietà mancante
    text: Di ogni partita il certificato riporta la superficie in ettari, esatta al metro quadrato, e la varietà con il suo codice.
    for: partita
    when: not (given(superficie) and given(varieta))
    finding: {in: assunzione, severity: warning, message: Il certificato deve riportare superficie e varietà della partita.}

  - id: dati_dell_impianto
    title: Dati dell'impianto mancanti
    text: Per le specie arboree il certificato riporta anche il numero di piante e il sistema di coltivazione, con il suo codice.
    for: partita
    when: [prodotto in specie_arboree, not (given(numero_piante) and given(sistema_di_coltivazione))]
    finding: {in: assunzione, severity: warning, message: Il certificato deve riportare numero di piante e sistema di coltivazione.}

  - id: condizioni_mancanti
    title: Franchigia o soglia mancante
    text: Il certificato riporta la franchigia di ogni avversità assicurata e, se c'è, la soglia.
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
    text: Sul certificato l'assicurato si impegna a mostrare al perito, se la chiede, la mappa catastale in cui si vedono le partite.
    left_to: perito

  - id: compiti_dell_agente
    title: Compiti dell'agente e del contraente
    text: >
      Firmando, l'agente garantisce che la firma dell'assicurato è autentica. Raccoglie le dichiarazioni del socio per il
      contraente e gli rilascia una ricevuta con la data in cui la notifica è spedita. Il contraente segnala i certificati
      dei soci nuovi o morosi.
    left_to: agente

  - id: consegna_al_contraente
    title: Consegna al contraente
    text: L'agente fa avere il certificato al contraente entro {{ attesa }} dalla spedizione del modulo che lo elenca.
    parameters: {attesa: 15 days}
    for: certificato
    set:
      termine_consegna: data_spedizione_elenco + attesa

  - id: termine_di_convalida
    title: Convalida
    text: >
      Entro {{ attesa }} dalla consegna il contraente convalida il certificato, che l'agente ritira a proprie spese, oppure
      comunica che non lo convalida. Se tace, il certificato è valido.
    parameters: {attesa: 15 days}
    for: certificato
    set:
      termine_convalida: data_consegna_contraente + attesa

  - id: convalida_negata
    title: Certificato non convalidato
    kind: forfeiture
    text: Un certificato a cui il contraente nega la convalida non ha mai avuto effetto.
    for: partita
    when: [given(convalida_negata), convalida_negata]
    set: {importo_netto: 0}
    overrides: anterischio_non_dichiarato

  - id: copia_al_socio
    title: Copia del socio
    text: L'agente dà al socio la sua copia entro {{ attesa }} dalla firma.
    parameters: {attesa: 30 days}
    for: certificato
    set:
      termine_copia: data_sottoscrizione + attesa
