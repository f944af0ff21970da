readings:
  computo_dei_termini:
    title: Computo dei termini
    text: I contratti non dicono da quale giorno si conti né quali siano i festivi.
    options:
      dal_giorno_dopo: si conta dal giorno dopo l'evento; i festivi sono le domeniche e le feste nazionali di quell'anno.
    chosen: dal_giorno_dopo

clauses:
  - id: decorrenza_della_denuncia
    title: Da quando si conta il termine
    text: >
      Il termine per la denuncia si conta dall'evento. Se l'assicurato prova di averne potuto sapere solo più tardi,
      si conta da quel giorno.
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
      termine_denuncia: giorno_utile + preavviso
    readings: computo_dei_termini
    dip: duties

  - id: prescrizione
    title: Prescrizione
    kind: forfeiture
    text: Il diritto all'indennizzo si prescrive in {{ durata }} dal sinistro (art. 2952 del codice civile).
    parameters: {durata: 2 years}
    for: sinistro
    set:
      termine_prescrizione: day(data) + durata
