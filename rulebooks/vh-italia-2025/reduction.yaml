# Reducing a plot during the season (Art. 12 CG).
readings:
  premio_del_gelo:
    title: Premio del gelo nella riduzione
    text: Per gelo e brina il premio è «dovuto per intero», senza dire se si parli della garanzia o della causa della riduzione.
    options:
      della_garanzia: non si restituisce il premio della garanzia gelo e brina, qualunque sia la causa; quello delle altre sì.
    chosen: della_garanzia

amends:
  diritto_alla_riduzione:
    text: >
      Se parte di una partita è distrutta da eventi non assicurati, o da eventi assicurati avvenuti durante la carenza,
      l'assicurato che lo documenta ha diritto di ridurne in proporzione la quantità e la somma assicurata.
  riduzione_troppo_piccola:
    text: La distruzione deve riguardare almeno il {{ minimo }} della partita.
    parameters: {minimo: 10%}
    finding: {message: "È distrutto meno del {{ minimo }} della partita."}
  riduzione_tardiva:
    text: La domanda va presentata, tramite l'intermediario, almeno {{ anticipo }} prima dell'epoca della raccolta.
    finding: {message: "La domanda non precede di almeno {{ anticipo }} la raccolta."}
  riduzione_dopo_la_perizia:
    text: Una partita si può ridurre solo finché non è stata rilasciata la perizia definitiva.
    finding: {message: La perizia definitiva è già stata rilasciata.}
  premio_restituito:
    text: >
      Il premio della parte distrutta è restituito per i giorni che vanno dall'inserimento della domanda alla raccolta. Il
      periodo si conta dalla fine della carenza più breve o, nelle annualità successive, dall'inizio dell'anno. Non si
      restituisce per gelo e brina, il cui premio resta dovuto per intero.
    set:
      premio_riducibile: sum(premio for partita.coperture where garanzia != gelo_brina)
    readings: [storno_del_premio, premio_del_gelo]
    exempt:
      data_domanda: Nell'ultimo giorno la domanda è ancora ammessa, ma non resta premio da restituire.
  fase_prima_della_semina:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  fasi_fuori_ordine:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  raccolta_prima_delle_fasi:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  raccolta_finita_prima_di_iniziare:
    finding: {in: [assunzione, liquidazione, scadenze, riduzione]}
  date_della_riduzione:
    text: >
      L'epoca di raccolta inizia quando il prodotto è maturo o si comincia a raccoglierlo. La cessazione della garanzia è
      quella che l'assicurato prevede o, se non la indica, la prima data di raccolta della partita; non cade dopo il giorno
      in cui finisce l'ultima garanzia.
    set:
      cessazione_prevista: >
        if given(data_cessazione) or not (given(data_inizio_raccolta) or given(data_fine_raccolta)) then data_cessazione
        else min(data_inizio_raccolta, data_fine_raccolta)
      giorno_della_raccolta: >
        min(if given(data_inizio_raccolta) then data_inizio_raccolta else cessazione_prevista,
            min(data_maturazione, data_fine_raccolta))
      cessazione_della_garanzia: >
        min(cessazione_prevista, max(giorno_finale for partita.coperture where prodotto_assicurato otherwise never))

values:
  riduzione:
    cessazione_prevista: {type: date, label: Cessazione prevista della garanzia, detail: true}
    premio_riducibile: {label: Premio della partita senza gelo e brina}

clauses:
  - id: riduzione_dopo_un_sinistro
    article: Art. 12 CG
    title: Riduzione dopo un sinistro coperto
    kind: limitation
    text: >
      Dopo un sinistro coperto, avvenuto il giorno della domanda o prima, la riduzione non è più un diritto: la Società
      può accordarla, alle stesse condizioni e per i soli eventi non assicurati, finché per quel sinistro manca la perizia
      definitiva.
    for: riduzione
    when:
      - prodotto_assicurato
      - any(day(data) <= data_domanda and esito == coperto for partita.danni)
    finding:
      in: riduzione
      severity: warning
      message: La partita ha già avuto un sinistro coperto, quindi spetta alla Società decidere se accordare la riduzione.

  - id: riduzione_del_prodotto_gia_perso
    article: Art. 12 CG
    title: Prodotto perso per eventi coperti
    text: >
      Non si riduce il prodotto che è stato distrutto da un evento coperto.
    for: riduzione
    when:
      - prodotto_assicurato
      - quota_distrutta + sum(quantita_persa for partita.danni where given(quantita_persa) and esito == coperto) > 100%
    finding:
      in: riduzione
      severity: blocking
      fact: quota_distrutta
      message: La quota distrutta e le perdite degli eventi coperti sommano a più dell'intero prodotto.

  - id: effetti_della_riduzione
    article: Art. 12 CG
    title: Effetti della riduzione
    kind: limitation
    text: >
      Ogni domanda va notificata e recapitata al contraente, e diventa parte del certificato. Produzione e valore ridotti
      sostituiscono quelli di prima, e non si possono più aumentare.
    left_to: Società
