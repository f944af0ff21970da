# A stand-in for general conditions whose text is not available. It holds what the collective policy says about
# them, what the law says, and conventions of calculation. Every figure that only they hold is a fact of the request.
format: 1
id: reale-mutua-generali
title: Base sostitutiva delle condizioni generali Reale Mutua
version: "1"
abstract: true
extends: [base-soglia, base-agevolata]

glossary:
  Condizioni generali: Le condizioni generali e speciali della Società. Il loro testo non è disponibile e qui non è riprodotto.

removes:
  - riduzione_troppo_piccola   # a figure from other insurers' conditions
  - riduzione_tardiva          # so is its term
  - storno_per_anterischio     # the collective policy keeps the whole premium due

articles:
  Avvertenza:
    section: Base sostitutiva delle condizioni generali
    title: Testo non disponibile
    clauses: [condizioni_non_disponibili, materie_non_riprodotte]
  Art. 2 CG:
    title: Premio, inizio e fine della garanzia
    clauses:
      [nessuna_fase, fase_da_verificare, periodo_della_coltura, garanzia_mai_in_vigore, notifica_oltre_il_termine,
       partita_mai_in_garanzia, danno_dopo_la_garanzia, danno_dopo_la_raccolta, calcolo_dell_imposta]
  Art. 15 CG:
    title: Franchigia
    clauses: [franchigie_del_certificato, franchigia_unica, applicazione_franchigia, nessun_danno]
  Art. 16 CG: {title: Scoperto e limite di indennizzo, clauses: [scoperto_assente, limite_assente]}
  Art. 17 CG: {title: Danni anterischio, clauses: [gia_colpito, evento_smentito, danno_anterischio]}
  Art. 18 CG:
    title: Riduzione del prodotto
    clauses:
      [diritto_alla_riduzione, riduzione_prima_della_notifica, riduzione_fuori_garanzia, premio_restituito,
       storno_da_verificare, importo_dello_storno]
  Convenzione A:
    section: Convenzioni di calcolo e norme di legge
    title: Eventi coperti
    clauses: [danno_coperto, avversita_non_assicurata, evento_riconosciuto, evento_non_riconosciuto]
  Convenzione B:
    title: Calcolo del danno
    clauses:
      [perdita_accertata, perdite_oltre_il_totale, qualita_assente, qualita_accertata, qualita_non_coperta,
       qualita_oltre_il_totale, danno_complessivo, indennizzo]
  Convenzione C:
    title: Soglia di danno
    clauses: [soglia, calcolo_della_soglia, danno_per_soglia, danno_altrui_oltre_il_valore, soglia_non_superata]
  Convenzione D:
    title: Denuncia, prescrizione e termini
    clauses: [denuncia, denuncia_pattuita, decorrenza_della_denuncia, prescrizione, proroga_dei_termini, termini_senza_proroga]
  Convenzione E:
    title: Calendario della coltura
    clauses:
      [ordine_delle_fasi, fase_prima_della_semina, fasi_fuori_ordine, raccolta_prima_delle_fasi,
       raccolta_finita_prima_di_iniziare]

facts:
  certificato:
    giorni_denuncia:
      type: duration
      unit: days
      label: Giorni per la denuncia
      description: I giorni di calendario che le condizioni generali concedono, se chi fa la richiesta li conosce.
  partita:
    data_fase_richiesta:
      type: date
      label: Data della fase richiesta dalle condizioni speciali
      description: Il giorno in cui la coltura ha raggiunto la fase da cui le condizioni speciali fanno partire la garanzia.
      default: long_ago
      assumption: Manca la data della fase richiesta dalle condizioni speciali, quindi si assume la fase già raggiunta.
  sinistro:
    evento_confermato:
      type: boolean
      label: Evento confermato dal perito
      description: Se l'evento risponde alla definizione che le condizioni generali danno dell'avversità.
      default: true
      assumption: Si assume che il perito abbia confermato l'evento secondo le definizioni delle condizioni generali.
  riduzione:
    quota_distrutta: {label: Quota della partita da ridurre}
    data_cessazione: null
    quota_non_goduta:
      type: percent
      label: Quota di premio non goduta
      description: Per lo storno proporzionale. La stabilisce la Società secondo le condizioni generali.

values:
  partita:
    storno_anterischio: null
  riduzione:
    ultimo_giorno: null
    primo_giorno: null
    periodo_non_goduto: {label: Quota di premio stornata}
    premio_riducibile: {label: Premio su cui si calcola lo storno}
    storno_proporzionale: {type: boolean, label: Domanda con storno proporzionale, detail: true}

readings:
  termine_di_denuncia:
    title: Termine per la denuncia
    text: Lo fissano le condizioni generali, che non sono disponibili.
    options:
      di_legge: se la richiesta non lo indica vale quello dell'art. 1913 del codice civile; le condizioni generali possono fissarne un altro.
    chosen: di_legge
  storno_del_premio:
    title: Storno proporzionale
    text: Requisiti e formula dello storno proporzionale stanno nelle condizioni generali, che non sono disponibili.
    options:
      per_giorni: null
      quota_della_societa: si calcola solo con la quota di premio non goduta che la Società indica.
    chosen: quota_della_societa

amends:
  nessuna_fase:
    text: >
      Se le condizioni speciali fanno partire la garanzia da una fase della coltura, il perito indica il giorno
      in cui la partita l'ha raggiunta. Una coltura non è comunque coperta prima di essere seminata o trapiantata.
    set:
      data_fase: max(data_fase_richiesta, data_impianto)
  fase_prima_della_semina: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  fasi_fuori_ordine: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  raccolta_prima_delle_fasi: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  raccolta_finita_prima_di_iniziare: {finding: {in: [assunzione, liquidazione, scadenze, riduzione]}}
  periodo_della_coltura: {kind: limitation}
  calcolo_della_soglia: {kind: limitation}
  prescrizione: {kind: limitation}
  gia_colpito: {title: Prodotti già colpiti}
  evento_riconosciuto:
    text: >
      Le definizioni delle avversità, con le loro soglie meteorologiche, stanno nelle condizioni generali.
      È il perito a confermare che l'evento vi risponde.
    set: {evento_riconosciuto: evento_confermato}
  calcolo_dell_imposta:
    text: Un'imposta si aggiunge al premio solo se il certificato ne indica l'aliquota.
  denuncia:
    text: >
      Se non risulta un termine diverso, l'assicurato avvisa del sinistro la Società o l'agente entro {{ preavviso }}
      (art. 1913 del codice civile).
    readings: [computo_dei_termini, termine_di_denuncia]
  diritto_alla_riduzione:
    text: >
      Nei casi che le condizioni generali ammettono, l'assicurato può chiedere di ridurre una partita.
      La somma assicurata scende in proporzione.
    set: {ultimo_giorno: null, storno_proporzionale: not mancata_semina}
  premio_restituito:
    title: Storno proporzionale
    text: Sulla parte ridotta si restituisce la quota di premio che la Società riconosce come non goduta.
    set: {primo_giorno: null, premio_restituito: null, periodo_non_goduto: quota_non_goduta}

clauses:
  - id: condizioni_non_disponibili
    title: Che cosa è questa base
    text: |
      Il testo delle condizioni generali e speciali della Società non è disponibile, e questa base non lo ricostruisce.
      Gli articoli segnati «CG» portano il numero con cui la polizza collettiva li cita. Ciò che qui si legge sotto quei numeri, come nelle convenzioni che seguono, viene dalla polizza collettiva, dalla legge o da una convenzione di calcolo: non è testo della Società.
      Un dato che solo quelle condizioni contengono si prende dal certificato o dal perito. Soglia, franchigie e danno di qualità non si presumono mai; ogni altra ipotesi è dichiarata nella risposta.
    left_to: Società

  - id: materie_non_riprodotte
    title: Che cosa va letto nel testo della Società
    text: |
      Vanno cercati nelle condizioni generali e speciali:
      - le definizioni delle avversità e le esclusioni;
      - le fasi e le date che aprono e chiudono la garanzia di ogni coltura;
      - le tabelle del danno di qualità;
      - gli obblighi in caso di sinistro e i termini della denuncia per memoria e dell'appello;
      - il foro competente.
    left_to: parti

  - id: fase_da_verificare
    request_check: true
    title: Eventi nelle prime fasi della coltura
    text: Se un evento precede una fase della coltura, il perito verifica da quale fase le condizioni speciali fanno partire la garanzia.
    for: danno
    defines:
      prima_della:
        takes: [fase]
        formula: given(fase) and data < fase
        phrase: "l'evento precede {{ fase }}"
    when:
      - not given(data_fase_richiesta)
      - >
        prima_della(data_emergenza) or prima_della(data_germogliamento)
        or prima_della(data_fioritura) or prima_della(data_allegagione)
        or prima_della(data_spigatura) or prima_della(data_cariossidi)
      - esito == coperto
    finding:
      in: liquidazione
      severity: warning
      message: >
        L'evento precede una delle fasi indicate per la partita, ed è stato considerato in garanzia.
        Se le condizioni speciali chiedono quella fase, va indicata come fase richiesta.

  - id: evento_smentito
    title: Eventi non confermati
    text: Non è già colpito il prodotto che ha subito un evento in cui il perito non riconosce l'avversità.
    for: sinistro
    when: [given(evento_confermato), not evento_confermato]
    overrides: gia_colpito

  - id: riduzione_fuori_garanzia
    request_check: true
    title: Domanda a garanzia finita
    kind: limitation
    text: Una partita non si riduce quando tutte le sue garanzie sono finite.
    for: riduzione
    when: [not mancata_semina, count(partita.coperture) > 0, all(data_domanda at 00:00 >= fine for partita.coperture)]
    finding:
      {in: riduzione, severity: blocking, if_known: true, fact: data_domanda, message: La garanzia è cessata prima della domanda.}

  - id: storno_da_verificare
    request_check: true
    title: Requisiti da verificare
    text: È la Società a verificare che una domanda con storno proporzionale rispetti le condizioni generali.
    for: riduzione
    when: storno_proporzionale
    finding:
      in: riduzione
      severity: warning
      message: >
        I requisiti dello storno proporzionale stanno nelle condizioni generali e non sono stati verificati.
        Il premio restituito si calcola solo se la Società indica la quota non goduta.
    readings: storno_del_premio

  - id: importo_dello_storno
    title: Premio restituito
    text: Ogni storno si calcola sul premio della sola parte ridotta, e si arrotonda al centesimo.
    for: riduzione
    set:
      premio_restituito: round(premio_riducibile * quota_distrutta * periodo_non_goduto)

  - id: denuncia_pattuita
    title: Termine delle condizioni generali
    kind: duty
    text: Se è noto il numero di giorni che le condizioni generali concedono per la denuncia, vale quello.
    for: sinistro
    when: given(giorni_denuncia)
    set:
      termine_denuncia: >
        if proroga_festiva then non_holiday(giorno_utile + giorni_denuncia) else giorno_utile + giorni_denuncia
    overrides: denuncia
    readings: computo_dei_termini

questions:
  liquidazione:
    result:
      soglia: {value: quota_soglia, if_known: true}
      partite:
        result:
          soglia_superata: {value: soglia_superata, if_known: true}
          storno_anterischio: null
  riduzione:
    result:
      premio_restituito: {when: ammissibile and (not storno_proporzionale or given(quota_non_goduta))}
