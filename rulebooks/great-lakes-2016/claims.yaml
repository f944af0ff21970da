# Notice of loss, reductions, and the parties' other dealings.
readings:
  secondo_raccolto_autunnale:
    title: Secondo raccolto seminato in autunno
    text: L'art. 18 chiede solo che la coltura ne segua un'altra, ma il suo termine del 20 luglio è pensato per le semine dell'anno.
    options:
      non_si_annulla: il certificato vale, ma una semina dell'anno prima non si annulla a stagione trascorsa.
    chosen: non_si_annulla

amends:
  fase_prima_della_semina: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  fasi_fuori_ordine: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  raccolta_prima_delle_fasi: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  raccolta_finita_prima_di_iniziare: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  denuncia:
    text: >
      L'assicurato denuncia il sinistro per iscritto, entro {{ preavviso }}, all'agenzia che gestisce il certificato. La denuncia
      riguarda tutto il prodotto assicurato nel comune, e precisa le partite colpite, la percentuale di danno presunta e
      quella già raccolta il giorno del sinistro.
  modifiche:
    text: >
      Chi vuole modificare l'assicurazione lo propone per iscritto alla direzione della Società (ramo grandine), che è libera
      di accettare. Di ogni modifica occorre la prova scritta.
  ispezioni:
    text: >
      La Società può ispezionare in ogni momento il prodotto assicurato, senza rinunciare con ciò a riserve o eccezioni.
      L'assicurato le fornisce le informazioni necessarie e le mappe catastali delle partite.
  pagamento_dell_indennizzo:
    text: La Società paga l'indennizzo all'assicurato, nei tempi e nei modi che ha concordato con il contraente nella polizza collettiva.
  diritto_alla_riduzione:
    text: >
      Se eventi non assicurati distruggono parte di una partita, l'assicurato ha diritto di ridurne in proporzione
      la quantità e la somma assicurata. Lo chiede alla Società per raccomandata, con i documenti che provano la distruzione.

clauses:
  - id: foro
    title: Foro competente
    kind: limitation
    text: La parte che agisce in giudizio può scegliere soltanto tra il giudice del luogo di residenza e quello della sede della Società.
    left_to: giudice

  - id: risposta_alla_riduzione
    title: Risposta della Società
    text: >
      Se rifiuta la domanda, anche in parte, la Società lo comunica con i motivi all'assicurato e al contraente, per
      raccomandata, entro {{ attesa }} dalla data della domanda. La domanda accettata si redige e si invia al contraente
      come un certificato, e diventa parte di quello che riduce.
    parameters: {attesa: 15 days}
    for: riduzione
    set:
      termine_risposta: if proroga_festiva then non_holiday(data_domanda + attesa) else data_domanda + attesa

  - id: nessun_aumento
    title: Partite ridotte
    kind: limitation
    text: Una partita ridotta non si può più aumentare.
    left_to: Società

  - id: annullamento_di_semina_autunnale
    title: Semine dell'anno prima
    kind: limitation
    text: L'annullamento non spetta per una partita la cui semina è datata prima dell'anno della campagna.
    for: riduzione
    when: [mancata_semina, given(data_semina), year(data_semina) < campagna]
    finding: {in: riduzione, severity: blocking, fact: mancata_semina, message: La semina è dell'anno prima della campagna.}
    readings: secondo_raccolto_autunnale

  - id: perizia_o_memoria
    article: Art. 19
    title: Perizia o memoria
    kind: duty
    text: >
      Con denuncia scritta all'agenzia, negli stessi modi e tempi, l'assicurato dice se chiede la perizia o se, ritenendo
      che non gli spetti un indennizzo, segnala l'evento solo per memoria.
    left_to: parti
    dip: duties

  - id: obblighi_dopo_il_sinistro
    article: Art. 19
    title: Altri obblighi
    kind: duty
    text: >
      L'assicurato continua a curare la coltura, non raccoglie prima della perizia definitiva, salvo
      l'{{ article(campioni) }}, e mostra ai periti le mappe catastali, il piano colturale e le prove della produzione.
    left_to: perito
    dip: duties

  - id: obblighi_non_rispettati
    article: Art. 19
    title: Obblighi non rispettati
    kind: forfeiture
    text: >
      Chi manca anche a uno solo degli obblighi di questo articolo può perdere, in tutto o in parte, l'indennizzo o la
      riduzione del premio per anterischio ({{ article(storno_per_anterischio) }}). Fa eccezione la scelta tra perizia e
      memoria, che non ha questa conseguenza.
    left_to: Società
    dip: duties

  - id: trasformazione
    article: Art. 19
    title: Dalla memoria alla perizia
    kind: forfeiture
    text: Chi ha denunciato per memoria può chiedere la perizia entro {{ durata }} dall'evento.
    parameters: {durata: 30 days}
    for: sinistro
    set:
      termine_trasformazione: if proroga_festiva then non_holiday(day(data) + durata) else day(data) + durata

  - id: trasformazione_grandine_e_vento
    article: Art. 19
    title: Memoria per grandine e vento
    kind: forfeiture
    text: >
      Per {{ grandine_e_vento }} la perizia si può chiedere fino a {{ anticipo }} prima dell'inizio della raccolta della
      varietà più precoce.
    parameters: {anticipo: 20 days}
    for: sinistro
    when: avversita in grandine_e_vento
    set:
      termine_trasformazione: min(data_inizio_raccolta for partite) - anticipo
    overrides: trasformazione

  - id: trasformazione_gelo
    article: Art. 19
    title: Memoria per gelo e brina
    kind: forfeiture
    text: Per gelo e brina la perizia si può chiedere entro il {{ giorno }}.
    parameters: {giorno: 30 June}
    for: sinistro
    when: avversita == gelo_brina
    set:
      termine_trasformazione: giorno of campagna
    overrides: trasformazione

  - id: risoluzione_anticipata
    article: Art. 28
    title: Sostituzione della coltura
    text: >
      Se un evento coperto danneggia una partita in modo e in tempo tali che la coltura si può rifare o cambiare, l'assicurato
      può chiedere di sciogliere il contratto, per telegramma alla direzione della Società (ramo grandine). Entro {{ attesa }}
      dal ricevimento la Società può offrire come indennizzo una percentuale di danno, con un bollettino del suo incaricato
      e ferma la soglia ({{ article(soglia) }}). Se l'assicurato accetta, il contratto finisce per quelle partite; se non
      accetta, rinuncia alla domanda.
    parameters: {attesa: 5 non-holiday days}
    for: sinistro
    set:
      termine_offerta: data_richiesta_risoluzione + attesa
    readings: computo_dei_termini
    dip: cancellation
    exempt:
      grandine: È il nome del ramo della Società.

  - id: altre_assicurazioni_taciute
    article: Art. 29
    title: Altre assicurazioni taciute
    kind: forfeiture
    text: Le altre assicurazioni si dichiarano sul certificato. Chi le tace con dolo non riceve alcun indennizzo.
    left_to: giudice

questions:
  riduzione:
    result:
      termine_risposta: termine_risposta
