# Reseedings that cannot have happened as the request tells them.
clauses:
  - id: risemina_prima_dell_evento
    request_check: true
    article: Art. 34
    title: Data della risemina
    text: La risemina segue il danno a cui rimedia.
    for: danno
    when: [given(data_risemina), data_risemina < day(data)]
    finding: {in: liquidazione, severity: refusal, fact: data_risemina, message: La risemina è datata prima dell'evento.}

  - id: risemina_senza_spese
    request_check: true
    article: Art. 34
    title: Spese della risemina
    text: Chi ha riseminato indica quanto ha speso.
    for: danno
    when: [given(data_risemina), not given(spese_risemina)]
    finding: {in: liquidazione, severity: refusal, fact: spese_risemina, message: È indicata la data della risemina ma non la sua spesa.}

  - id: moria_oltre_il_totale
    request_check: true
    article: Art. 34
    title: Piantine morte
    text: Le perdite che precedono una risemina non possono superare l'intera coltura.
    for: danno
    when:
      - given(spese_risemina)
      - sum(quantita_persa for partita.danni where riparato and risemine_precedenti == this.risemine_precedenti) > 100%
    finding:
      in: liquidazione
      severity: refusal
      fact: quantita_persa
      message: Le perdite anteriori alla risemina sommano a più dell'intera coltura.
