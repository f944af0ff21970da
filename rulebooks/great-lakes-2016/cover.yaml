facts:
  certificato:
    premio_pagato: {type: boolean, label: Premio pagato, description: Basta indicarlo quando non lo è stato.}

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
      solo_m6: si emette solo la polizza M6; il danno di un'altra avversità scritta sul certificato si calcola, ma non si paga senza una verifica.
    chosen: solo_m6

amends:
  dichiarazioni:
    text: >
      Garanzia e premio si fondano su quanto l'assicurato descrive e dichiara. Firmando il certificato egli risponde che
      tutto è esatto, con le conseguenze degli artt. 1892 e 1893 del codice civile.
  fine_della_carenza: {kind: limitation}
  periodo_della_coltura: {kind: limitation}
  prodotto_non_offerto: {kind: limitation}
  gia_colpito:
    title: Prodotti già colpiti
    when:
      - avversita in certificato.avversita
      - data < data_notifica
      - not given(evento_confermato) or evento_confermato
      - evento_riconosciuto
  secondo_raccolto:
    text: Se il prodotto è seminato dopo un'altra coltura, il certificato lo dichiara di secondo raccolto e ne indica la data di semina.
  secondo_raccolto_impossibile:  # art. 18 asks only that the crop follow another, as an autumn sowing may
    text: La dichiarazione di secondo raccolto su una coltura pluriennale, o seminata prima dell'anno della campagna, va verificata.
    finding:
      severity: warning
      message: È dichiarata di secondo raccolto una coltura pluriennale o seminata prima dell'anno della campagna.
  termine_di_annullamento:
    kind: forfeiture
    text: >
      L'assicurato che per qualunque motivo non può seminare, in tutto o in parte, può chiedere di annullare il certificato
      per la stessa parte. Deve scriverlo all'intermediario, per raccomandata o telegramma, entro il {{ giorno }}.

clauses:
  - id: pacchetto_m6
    title: Polizza M6
    text: >
      La polizza è agevolata dal Fondo di solidarietà nazionale (decreto legislativo 102/2004) e dalle norme europee collegate.
      Il piano assicurativo agricolo nazionale stabilisce ogni anno quali colture e avversità sono agevolate, e a quali
      condizioni. Questa polizza è di tipo M6 e assicura, tutte insieme, {{ pacchetto_m6 }}.
    for: certificato
    when: any(voce not in avversita for voce in pacchetto_m6) or any(voce not in pacchetto_m6 for voce in avversita)
    finding:
      in: assunzione
      severity: blocking
      fact: avversita
      message: "La polizza M6 comprende tutte e sole queste avversità: {{ pacchetto_m6 }}."
    readings: avversita_fuori_pacchetto
    dip: insured
    exempt:
      pacchetto_m6: Il certificato non può né omettere una di queste avversità né aggiungerne altre.

  - id: pagamento_e_convalida
    title: Pagamento e convalida
    kind: forfeiture
    text: >
      Il contraente paga il premio alla data fissata nella polizza collettiva. Riceve ogni certificato per attestare che
      l'assicurato è suo socio e per convalidarlo; senza convalida l'assicurazione non ha mai avuto effetto.
    for: partita
    when: [given(convalida_negata), convalida_negata]
    set: {indennizzo: 0, rimborso_risemina: 0}
    overrides: dopo_la_risemina
    dip: payment

  - id: premio_non_pagato
    title: Premio non pagato
    kind: limitation
    text: La Società indennizza solo se il premio è stato pagato.
    for: partita
    when: [given(premio_pagato), not premio_pagato]
    set: {indennizzo: 0, rimborso_risemina: 0}
    overrides: pagamento_e_convalida
    dip: payment

  - id: notifica
    title: Notifica
    text: >
      L'intermediario comunica la sottoscrizione del certificato alla Società e al contraente, e alla Società le variazioni,
      per via telematica, posta certificata, raccomandata, telegramma o fax. La notifica indica almeno l'assicurato, il comune,
      il prodotto e il suo valore, le avversità e la franchigia. La sua data è quella scritta sul certificato.
    left_to: intermediario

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

  - id: prezzi_massimi
    title: Prezzi massimi
    kind: limitation
    text: L'assicurato sceglie il prezzo, senza superare quello fissato per l'anno dal decreto ministeriale.
    left_to: Società

  - id: obblighi_sulla_produzione
    title: Produzione dichiarata
    kind: forfeiture
    text: |
      Firmando il certificato l'assicurato attesta che la produzione indicata:
      - è quella del piano assicurativo individuale dell'anno;
      - è tutta quella dell'azienda, per quel prodotto e quel comune, oppure quella ottenibile nell'anno se è minore;
      - rispetta i limiti del disciplinare, se ve n'è uno.
      Se non è così può perdere l'indennizzo, in tutto o in parte.
    left_to: perito
    dip: duties

  - id: eccesso_di_assicurazione
    title: Partita assicurata oltre l'ottenibile
    text: Se una partita può dare meno di quanto è assicurato, la differenza non è indennizzabile ({{ article("Art. 23") }}).
    for: partita
    when: [given(quantita_indennizzabile), quantita_indennizzabile < quantita]
    finding:
      in: assunzione
      severity: warning
      fact: quantita
      heeded: false
      message: La quantità assicurata supera quella ottenibile dalla partita.
    exempt:
      quantita_indennizzabile: Qui la quantità ottenibile è meno di quella assicurata; le regole sull'eccedenza trattano il caso opposto.

  - id: prove_e_cure
    title: Documenti e cure della coltura
    kind: duty
    text: >
      Alla Società che lo chiede, e al suo perito dopo un sinistro, l'assicurato fornisce le prove della resa assicurata,
      i documenti su quanto ha prodotto nell'anno e ogni altra informazione utile. Esegue in ogni fase, anche dopo un danno,
      le cure che servono a ottenere la resa dichiarata.
    left_to: perito
    dip: duties

  - id: disciplinari_e_quote
    title: Disciplinari e quote
    kind: limitation
    text: Un prodotto regolato da un disciplinare o da quote europee è assicurato solo entro i loro limiti.
    left_to: perito

  - id: inizio_cereali
    article: Art. 31
    title: Emergenza dei cereali
    kind: limitation
    text: Sui cereali la garanzia non inizia prima dell'emergenza.
    for: copertura
    set: {data_fase: data_emergenza}
    exempt:
      cereali: È la regola generale, perché il solo altro prodotto assicurabile, la colza, ha la sua.
      inizio_colza: Questa è la regola generale, e quella la sua eccezione.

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
    kind: limitation
    text: Sulla colza la garanzia non inizia prima dell'emergenza.
    for: copertura
    when: prodotto == colza
    set: {data_fase: data_emergenza}
    overrides: inizio_cereali
    exempt:
      inizio_cereali: Quella è la regola generale, e questa la sua eccezione.
