values:
  certificato:
    proroga_festiva: {type: boolean, label: Proroga dei termini che scadono in un giorno festivo, detail: true}

readings:
  computo_dei_termini:
    title: Computo dei termini
    text: I contratti non dicono da quale giorno si conti né quali siano i festivi.
    options:
      dal_giorno_dopo: si conta dal giorno dopo l'evento; i festivi sono le domeniche e le feste nazionali di quell'anno.
    chosen: dal_giorno_dopo
  termini_festivi:
    title: Termini che scadono in un giorno festivo
    text: I contratti non dicono se ai loro termini si applichi la proroga che il codice civile prevede per i giorni festivi.
    options:
      prorogati: un termine che decorre da un fatto e scade di domenica o in una festa nazionale passa al primo giorno non festivo.
      non_prorogati: il termine scade quel giorno, anche se è festivo.
    chosen: prorogati

clauses:
  - id: proroga_dei_termini
    title: Scadenza in un giorno festivo
    text: >
      Un termine in giorni, mesi o anni che decorre da un fatto, se scade di domenica o in una festa nazionale, passa al
      primo giorno non festivo (artt. 1187 e 2963 del codice civile). I termini in ore e le date fisse non si spostano.
    for: certificato
    set: {proroga_festiva: true}
    readings: termini_festivi.prorogati

  - id: termini_senza_proroga
    title: Scadenza in un giorno festivo
    kind: limitation
    text: Un termine che scade di domenica o in una festa nazionale non è prorogato.
    for: certificato
    set: {proroga_festiva: false}
    readings: termini_festivi.non_prorogati

  - id: decorrenza_della_denuncia
    title: Da quando si conta il termine
    text: Il termine per la denuncia si conta dall'evento oppure, se l'assicurato ne ha saputo più tardi, da quel giorno.
    for: sinistro
    set:
      giorno_utile: if given(data_conoscenza) then max(data_conoscenza, day(data)) else day(data)

  - id: denuncia
    title: Denuncia del sinistro
    kind: duty
    text: L'assicurato denuncia il sinistro per iscritto entro {{ preavviso }}.
    parameters: {preavviso: 3 days}
    for: sinistro
    set:
      termine_denuncia: if proroga_festiva then non_holiday(giorno_utile + preavviso) else giorno_utile + preavviso
    readings: computo_dei_termini
    dip: duties

  - id: prescrizione
    title: Prescrizione
    text: Il diritto all'indennizzo si prescrive in {{ durata }} dal sinistro (art. 2952 del codice civile).
    parameters: {durata: 2 years}
    for: sinistro
    set:
      termine_prescrizione: if proroga_festiva then non_holiday(day(data) + durata) else day(data) + durata
