# Causes, works in progress and items that are not paid. The adjuster reports them; each is absent otherwise.
choices:
  causa:
    options:
      aspersione_antigelo: Impianti antigelo ad aspersione
      gelo: Gelo/brina
      shock_termico: Differenza di temperatura tra interno ed esterno
      allagamento: Allagamento o inondazione
      usura: Usura
      dolo: Dolo dell'assicurato o del contraente
      furto: Furto
      fumi: Fumo, gas o vapore
      bruciatura: Bruciatura senza fiamma
  lavori:
    label: Lavori in corso
    options:
      non_consegnata: In costruzione, non ancora consegnata né usata
      non_ultimata: In uso o in rifacimento, ma non ultimata o non del tutto chiusa
  esclusione:
    label: Voce esclusa
    options:
      colture: Piante e colture protette
      non_necessaria: Opere e attrezzature che non servono alla struttura
      scarichi_esterni: Scarichi e condotte di fertilizzazione non incorporati
      linee_esterne: Linee e condotte esterne
      locale_non_assicurato: Attrezzature in locali non assicurati
      illuminazione: Lampade, tubi catodici e resistenze scoperte
      usura_o_incuria: Guasti da usura, uso improprio, negligenza o cattiva manutenzione
      danno_indiretto: Mancato reddito e altri danni non materiali
      danno_precedente: Danni anteriori alla garanzia

groups:
  cause_escluse:
    members: [terremoto, eruzione, frana, valanga, ruscellamento, falda, cuneo_salino, incendio, inquinamento]
  cause_escluse_serre: {of: causa, label: Cause escluse per le serre, members: [aspersione_antigelo, gelo, shock_termico]}
  cause_da_gelo: {of: causa, label: Cause legate al gelo, members: [aspersione_antigelo, gelo]}
  cause_escluse_reti:
    of: causa
    label: Cause escluse per le reti
    members: [usura, guerra, nucleare, dolo, furto, fumi, bruciatura]
  vento_e_neve: {of: avversita, label: Vento forte e neve, members: [vento_forte, eccesso_neve]}
  altri_venti: {of: avversita, label: Altri venti, members: [tromba_d_aria, uragano]}

facts:
  danno:
    lavori: {type: choice, of: lavori, label: Lavori in corso sulla struttura, description: Solo se ce n'erano.}
  voce:
    esclusione: {type: choice, of: esclusione, label: Motivo di esclusione della voce, description: Solo se il perito ne trova uno.}
    all_esterno: {type: boolean, label: Attrezzatura fuori dalla serra, description: Basta indicarlo quando lo è.}

values:
  sinistro:
    allagamento_garantito: {type: boolean, label: Allagamento compreso nelle garanzie, detail: true}
    per_vento_o_neve: {type: boolean, label: Evento soggetto alle esclusioni per vento e neve, detail: true}
  danno:
    causa_esclusa: {type: boolean, label: Causa esclusa}
    lavori_esclusi: {type: boolean, label: Danno escluso per i lavori in corso}
    alluvione_esclusa: {type: boolean, label: Alluvione esclusa sulle reti}

readings:
  alluvioni_sulle_reti:
    title: Alluvioni sulle reti
    text: L'art. 7 speciale assicura le reti contro le piogge alluvionali, ma le loro esclusioni comprendono le alluvioni.
    options:
      prevale_la_garanzia: le piogge alluvionali scritte sul certificato sono coperte; è esclusa ogni altra inondazione.
      prevale_l_esclusione: sulle reti nessuna alluvione è coperta.
    chosen: prevale_la_garanzia
  esclusioni_per_vento:
    title: Esclusioni per vento forte e neve
    text: Alcune esclusioni nominano il solo vento forte, che però è definito insieme a trombe d'aria e uragani.
    options:
      alla_lettera: valgono per il vento forte e la neve, non per trombe d'aria e uragani.
      tutti_i_venti: valgono anche per trombe d'aria e uragani.
    chosen: alla_lettera
  allagamenti_garantiti:
    title: Allagamenti
    text: Gli allagamenti sono esclusi se non figurano tra le garanzie, ma nessuna garanzia ha quel nome.
    options:
      con_le_piogge: vi figurano se vengono dall'eccesso di pioggia assicurato o se il certificato ha le piogge alluvionali.
    chosen: con_le_piogge

amends:
  esclusioni:
    text: >
      La Società non paga i danni dovuti a una di queste cause: {{ cause_escluse }}. Per i terremoti, gli altri movimenti
      del suolo, le eruzioni e le slavine l'assicurato o il contraente può provare che il sinistro non ne dipende.
    overrides: lavori_in_corso

clauses:
  - id: altre_cause
    title: Altri eventi non assicurati
    kind: exclusion
    text: >
      Non sono pagati i danni di ogni altro evento non assicurato, anche se precede, accompagna o segue quello
      assicurato. Ogni causa diversa dalle avversità assicurate è quindi esclusa, salvo un allagamento che venga
      dall'eccesso di pioggia o per cui il certificato comprenda le piogge alluvionali.
    for: danno
    set:
      causa_esclusa: causa != allagamento or not allagamento_garantito
    readings: allagamenti_garantiti

  - id: danno_da_causa_esclusa
    title: Danni da altre cause
    kind: exclusion
    text: Non è assicurato il danno dovuto a un tale evento, o a una causa esclusa per quel tipo di struttura.
    for: danno
    when: [given(causa), causa_esclusa]
    set: {esito: non_assicurato}
    overrides: inondazioni_sulle_reti
    exempt:
      struttura: È il tipo di bene assicurato, non la voce delle strutture portanti.

  - id: lavori_in_corso
    title: Lavori in corso
    kind: exclusion
    text: Le strutture in costruzione o in rifacimento non sono assicurate, nei casi che le norme speciali indicano.
    for: danno
    when: [given(lavori), lavori_esclusi]
    set: {esito: non_assicurato}
    overrides: danno_da_causa_esclusa
    dip: not_insured

  - id: esclusioni_per_vento_e_neve
    title: Esclusioni per vento e neve
    text: Alcune esclusioni delle norme speciali riguardano {{ vento_e_neve }}.
    for: sinistro
    set:
      per_vento_o_neve: avversita in vento_e_neve

  - id: esclusioni_per_altri_venti
    title: Altri venti
    kind: exclusion
    text: Quelle esclusioni valgono anche per {{ altri_venti }}.
    for: sinistro
    when: avversita in altri_venti
    set: {per_vento_o_neve: true}
    overrides: esclusioni_per_vento_e_neve
    readings: esclusioni_per_vento.tutti_i_venti

  - id: voci_escluse
    title: Voci che non si pagano
    kind: exclusion
    text: Le cose e i danni che queste condizioni escludono non entrano nella stima.
    for: voce
    when: given(esclusione)
    set: {importo: 0}
    overrides: [attrezzature_all_esterno, attrezzature_sinistro_parziale]

  - id: attrezzature_escluse
    title: Attrezzature e guasti esclusi
    kind: exclusion
    text: >
      Non è assicurato ciò che non è indispensabile alla serra o alla produzione, come trattori, muletti, invasatrici e
      impianti per preparare, trattare e spedire i prodotti. Non si pagano mai i guasti da usura, uso improprio,
      negligenza o cattiva manutenzione, né lampade, tubi catodici e resistenze scoperte.
    for: partita
    when: tipo != rete_antigrandine
    left_to: perito

  - id: cose_escluse_serre
    article: Art. 2 NS
    title: Cose escluse
    kind: exclusion
    text: |
      Non si pagano i danni a:
      - scarichi della pioggia e condotte di fertilizzazione non incorporati nella serra;
      - opere esterne che non servono al suo funzionamento;
      - linee elettriche e telefoniche e condotte di acqua, gas e calore, nei tratti fuori da serra, galleria e locale tecnico;
      - attrezzature che stanno in costruzioni non assicurate o non scritte sul certificato.
      Per {{ vento_e_neve }} non si pagano nemmeno le colture, le scorte all'aperto e le attrezzature che non servono alla serra.
    for: partita
    when: tipo in serre
    left_to: perito

  - id: attrezzature_all_esterno
    article: Art. 2 NS
    title: Attrezzature all'aperto
    kind: exclusion
    text: Per {{ vento_e_neve }} non si pagano attrezzature e impianti che stanno fuori dalla serra o dalla galleria.
    for: voce
    when: [given(all_esterno) and all_esterno, componente == attrezzatura, tipo in serre, per_vento_o_neve]
    set: {importo: 0}
    overrides: attrezzature_sinistro_parziale
    readings: esclusioni_per_vento

  - id: allagamenti
    article: Art. 2 NS
    title: Allagamenti
    kind: exclusion
    text: >
      Per {{ vento_e_neve }} sono esclusi allagamenti, inondazioni, rigurgiti di fogna, frane e cedimenti del terreno che
      non siano scritti tra le garanzie. Un allagamento vi è scritto se viene dall'eccesso di pioggia, o se il certificato
      comprende le piogge alluvionali.
    for: sinistro
    set:
      allagamento_garantito: avversita == eccesso_pioggia or piogge_alluvionali in certificato.avversita
    exempt:
      vento_e_neve: Con ogni altra avversità questi danni sono già esclusi come eventi non assicurati, e l'esito è lo stesso.

  - id: cause_sulle_serre
    article: Art. 2 NS
    title: Cause escluse per le serre
    kind: exclusion
    text: Oltre a valanghe e slavine, sono esclusi i danni da {{ cause_escluse_serre }}.
    for: danno
    when: [tipo in serre, causa in cause_escluse_serre]
    set: {causa_esclusa: true}
    overrides: altre_cause

  - id: lavori_sulle_serre
    article: Art. 2 NS
    title: Serre in costruzione
    kind: exclusion
    text: >
      Una serra in costruzione non è coperta finché non è consegnata o usata. Per {{ vento_e_neve }} non lo è nemmeno
      quella che, in costruzione o in rifacimento, non è del tutto chiusa.
    for: danno
    when: tipo in serre
    set:
      lavori_esclusi: lavori == non_consegnata or per_vento_o_neve
    readings: esclusioni_per_vento

  - id: cose_escluse_ombrai
    article: Art. 5 NS
    title: Cose escluse
    kind: exclusion
    text: |
      Non si pagano i danni a:
      - scarichi della pioggia e condotte di fertilizzazione non incorporati nell'ombraio;
      - opere e attrezzature che non servono al suo funzionamento;
      - linee elettriche e telefoniche esterne.
      Per {{ vento_e_neve }} sono escluse anche le colture protette; per allagamenti, rigurgiti e cedimenti vale l'{{ article(allagamenti) }}.
    for: partita
    when: tipo == ombraio
    left_to: perito

  - id: cause_sugli_ombrai
    article: Art. 5 NS
    title: Cause escluse per gli ombrai
    kind: exclusion
    text: Oltre a valanghe e slavine, sono esclusi i danni da {{ cause_da_gelo }}.
    for: danno
    when: [tipo == ombraio, causa in cause_da_gelo]
    set: {causa_esclusa: true}
    overrides: altre_cause

  - id: lavori_sugli_ombrai
    article: Art. 5 NS
    title: Ombrai in costruzione
    kind: exclusion
    text: >
      Un ombraio in costruzione non è coperto finché non è consegnato o usato. Per {{ vento_e_neve }} non lo è nemmeno
      quello che, in costruzione o in rifacimento, non è ultimato.
    for: danno
    when: tipo == ombraio
    set:
      lavori_esclusi: lavori == non_consegnata or per_vento_o_neve
    readings: esclusioni_per_vento

  - id: esclusioni_delle_reti
    title: Danni esclusi
    kind: exclusion
    text: |
      Sulle reti sono esclusi i danni da {{ cause_escluse_reti }}; quelli da terremoto, eruzione, gelo e brina; e quelli da frana, anche se la provoca un'avversità assicurata.
      Alla guerra è equiparata l'invasione. Per guerra e cause nucleari l'esclusione cade se è provato che il sinistro non ne dipende; per la guerra la prova spetta all'assicurato.
      Non si pagano i danni indiretti, come il reddito perso o il lavoro sospeso. Piante, impianti protetti e bruciature senza fiamma si pagano solo se sono assicurati a parte.
    for: danno
    when: [tipo == rete_antigrandine, causa in cause_escluse_reti]
    set: {causa_esclusa: true}
    overrides: altre_cause

  - id: inondazioni_sulle_reti
    title: Inondazioni
    kind: exclusion
    text: Sulle reti sono esclusi i danni da inondazione e da alluvione, cioè da allagamento o da piogge alluvionali.
    for: danno
    when:
      - avversita == piogge_alluvionali or (given(causa) and causa == allagamento)
      - tipo == rete_antigrandine
      - alluvione_esclusa
    set: {esito: non_assicurato}
    overrides: evento_non_riconosciuto
    exempt:
      alluvione: Il testo stesso la riporta all'allagamento e alle piogge alluvionali.

  - id: piogge_alluvionali_coperte
    title: Piogge alluvionali sulle reti
    text: L'esclusione non tocca le piogge alluvionali scritte sul certificato ({{ article(oggetto_reti) }}).
    for: danno
    set:
      alluvione_esclusa: avversita != piogge_alluvionali
    readings: alluvioni_sulle_reti.prevale_la_garanzia

  - id: piogge_alluvionali_escluse
    title: Piogge alluvionali sulle reti
    kind: exclusion
    text: L'esclusione vale anche per le piogge alluvionali scritte sul certificato.
    for: danno
    set: {alluvione_esclusa: true}
    readings: alluvioni_sulle_reti.prevale_l_esclusione

  - id: cose_escluse_reti
    article: Art. 8 NS
    title: Cose escluse
    kind: exclusion
    text: >
      Non si pagano i danni a opere e attrezzature che non servono all'impianto né,
      per {{ vento_e_neve }}, quelli alle colture protette.
    for: partita
    when: tipo == rete_antigrandine
    left_to: perito

  - id: cause_sulle_reti
    article: Art. 8 NS
    title: Cause escluse per le reti
    kind: exclusion
    text: Oltre a valanghe e slavine, sono esclusi i danni da {{ cause_da_gelo }}.
    for: danno
    when: [tipo == rete_antigrandine, causa in cause_da_gelo]
    set: {causa_esclusa: true}
    overrides: altre_cause

  - id: lavori_sulle_reti
    article: Art. 8 NS
    title: Impianti in costruzione
    kind: exclusion
    text: >
      Un impianto in costruzione non è coperto finché non è consegnato o usato. Per {{ vento_e_neve }} non lo è nemmeno
      quello che, in costruzione o in rifacimento, non è ultimato.
    for: danno
    when: tipo == rete_antigrandine
    set:
      lavori_esclusi: lavori == non_consegnata or per_vento_o_neve
    readings: esclusioni_per_vento
