# What the subsidised crop policies share: the insurable yield, the consortium's validation, and second crops.
format: 1
id: base-agevolata
title: Norme comuni alle polizze agevolate
version: "1"
abstract: true
extends: [base-colture, base-riduzione]

things:
  annata: {label: Annata, in: certificato, list: rese, distinct_by: anno, optional: true}

groups:
  colture_pluriennali:
    of: prodotto
    label: Colture pluriennali
    members:
      [actinidia, drupacee, pomacee, cachi, fichi, fichi_d_india, mandorle, melograno, nocciole, noci, agrumi, arance,
       limoni, mandarini, uva, olive, piccoli_frutti, lamponi, mirtilli, more, ribes, asparagi, erba_medica,
       viti_portinnesti, vivai]

facts:
  certificato:
    secondo_raccolto: {type: boolean, label: Prodotto di secondo raccolto, default: false}
    resa_ottenibile:
      type: quantity
      unit: q/ha
      label: Resa ottenibile nell'anno
      description: Solo se già all'assunzione si sa che è più bassa della media.
    convalida_negata: {type: boolean, label: Convalida negata dal contraente, description: Solo se il contraente l'ha negata.}
  annata:
    anno: {type: integer, label: Anno, min: 1900, max: 2150}
    resa: {type: quantity, unit: q/ha, label: Resa}
  riduzione:
    mancata_semina:
      type: boolean
      label: Secondo raccolto non seminato
      description: La domanda annulla la quota indicata come distrutta, perché non è stata seminata.
      default: false

values:
  certificato:
    ha_triennio: {type: boolean, label: Rese del triennio complete, detail: true}
    ha_quinquennio: {type: boolean, label: Rese del quinquennio complete, detail: true}
    media_triennale: {type: quantity, unit: q/ha, label: Media del triennio}
    media_quinquennale: {type: quantity, unit: q/ha, label: Media del quinquennio senza gli estremi}
    resa_media: {type: quantity, unit: q/ha, label: Resa media}
    quantita_assicurabile: {type: quantity, unit: q, label: Quantità assicurabile}
    termine_annullamento: {type: date, label: Termine per annullare il secondo raccolto}
  riduzione:
    termine_risposta: {type: date, label: Termine per il rifiuto della Società}

readings:
  scelta_della_media:
    title: Quale media delle rese
    text: Le due medie sono ammesse entrambe, senza dire chi sceglie.
    options:
      la_maggiore: se ci sono i dati per entrambe vale la più alta.
    chosen: la_maggiore
  premio_del_secondo_raccolto:
    title: Premio del secondo raccolto annullato
    text: La polizza concede l'annullamento senza dire che cosa accade del premio.
    options:
      per_intero: il premio della parte annullata torna per intero, per tutte le avversità.
    chosen: per_intero

clauses:
  - id: resa_assicurabile
    title: Resa assicurabile
    kind: definition
    text: >
      La quantità assicurabile è la superficie moltiplicata per la resa media dell'azienda. La media è quella delle ultime
      {{ triennio }} annate, oppure delle ultime {{ quinquennio }} senza la migliore e la peggiore.
    parameters: {triennio: 3, quinquennio: 5}
    for: certificato
    defines:
      tra_le_ultime:
        takes: [annata, quante]
        formula: annata < campagna and annata >= campagna - quante
        phrase: "{{ annata }} è tra le {{ quante }} annate che precedono la campagna"
    set:
      ha_triennio: count(rese where tra_le_ultime(anno, triennio)) == triennio
      ha_quinquennio: count(rese where tra_le_ultime(anno, quinquennio)) == quinquennio
      media_triennale: sum(resa for rese where tra_le_ultime(anno, triennio)) / triennio
      media_quinquennale: >
        (sum(resa for rese where tra_le_ultime(anno, quinquennio))
        - min(resa for rese where tra_le_ultime(anno, quinquennio))
        - max(resa for rese where tra_le_ultime(anno, quinquennio))) / (quinquennio - 1 - 1)
      resa_media: if ha_quinquennio then max(media_triennale, media_quinquennale) else media_triennale
      quantita_assicurabile: resa_media * sum(superficie for partite)
    readings: scelta_della_media

  - id: resa_non_verificabile
    request_check: true
    title: Rese delle annate precedenti
    text: Per verificare la resa servono le annate precedenti e la superficie di ogni partita.
    for: certificato
    when: not (ha_triennio and all(given(superficie) for partite))
    finding:
      in: assunzione
      severity: warning
      fact: rese
      heeded: false
      message: La resa non è stata verificata, perché mancano le ultime annate o le superfici.

  - id: resa_eccessiva
    title: Quantità oltre la resa
    kind: limitation
    text: Le partite del certificato non possono superare insieme la quantità assicurabile.
    for: certificato
    when:
      - ha_triennio and all(given(superficie) for partite)
      - sum(quantita for partite) > quantita_assicurabile
    finding: {in: assunzione, severity: blocking, fact: partite, message: La quantità supera quella che le rese storiche permettono.}

  - id: resa_dell_anno
    title: Resa ottenibile più bassa
    kind: limitation
    text: Se nell'anno si può ottenere meno della resa media, si assicura solo quanto si può ottenere.
    for: certificato
    when:
      - given(resa_ottenibile)
      - sum(quantita for partite) > resa_ottenibile * sum(superficie for partite)
    finding: {in: assunzione, severity: blocking, fact: partite, message: La quantità supera quella ottenibile nell'anno.}

  - id: certificato_senza_convalida
    title: Adesione senza convalida
    kind: exclusion
    text: Negata la convalida, il certificato non vale come adesione alla polizza collettiva.
    for: certificato
    when: [given(convalida_negata), convalida_negata]
    finding: {in: [assunzione, riduzione], severity: blocking, fact: convalida_negata, message: Il contraente ha negato la convalida.}

  - id: secondo_raccolto
    title: Prodotti di secondo raccolto
    kind: duty
    text: Se il prodotto segue un'altra coltura nello stesso anno, il certificato lo dichiara e indica la data di semina.
    for: partita
    when: [secondo_raccolto, not given(data_semina)]
    finding: {in: assunzione, severity: warning, fact: data_semina, message: Manca la data di semina del secondo raccolto.}

  - id: secondo_raccolto_impossibile
    request_check: true
    title: Che cosa è un secondo raccolto
    text: È di secondo raccolto solo una coltura annuale, seminata dopo un'altra nell'anno della campagna.
    for: certificato
    when:
      - given(secondo_raccolto) and secondo_raccolto
      - prodotto in colture_pluriennali or any(given(data_semina) and year(data_semina) < campagna for partite)
    finding:
      in: assunzione
      severity: blocking
      fact: secondo_raccolto
      message: Una coltura pluriennale, o seminata prima dell'anno della campagna, non può essere un secondo raccolto.

  - id: termine_di_annullamento
    title: Secondo raccolto non seminato
    text: Chi non riesce a seminare il secondo raccolto può annullare il certificato, anche in parte, entro il {{ giorno }}.
    parameters: {giorno: 20 July}
    for: certificato
    set:
      termine_annullamento: giorno of campagna
    dip: cancellation

  - id: annullamento_per_mancata_semina
    title: Effetto dell'annullamento
    text: Per la parte annullata il premio è restituito per intero, e non valgono i limiti posti alle riduzioni.
    for: riduzione
    when: mancata_semina
    set: {periodo_non_goduto: 100%}
    overrides: [premio_restituito, riduzione_troppo_piccola, riduzione_tardiva]
    readings: premio_del_secondo_raccolto

  - id: annullamento_non_ammesso
    title: Annullamento non ammesso
    kind: forfeiture
    text: L'annullamento non spetta dopo il termine, né per un prodotto non dichiarato di secondo raccolto.
    for: riduzione
    when: [mancata_semina, not secondo_raccolto or data_domanda > termine_annullamento]
    finding:
      in: riduzione
      severity: blocking
      fact: mancata_semina
      message: L'annullamento vale solo per un secondo raccolto ed entro il suo termine.

  - id: annullamento_di_coltura_nata
    request_check: true
    title: Partite seminate
    text: Non si annulla per intero una partita in cui la coltura è nata.
    for: riduzione
    when:
      - mancata_semina
      - quota_distrutta == 100%
      - >
        (given(data_emergenza) and data_emergenza <= data_domanda)
        or min(data_maturazione, min(data_inizio_raccolta, data_fine_raccolta)) <= data_domanda
        or any(given(quantita_persa) and quantita_persa > 0 for partita.danni)
    finding:
      in: riduzione
      severity: blocking
      fact: mancata_semina
      message: Le date della coltura o i danni denunciati mostrano che la partita è stata seminata.

questions:
  assunzione:
    result:
      quantita_assicurabile: {value: quantita_assicurabile, when: ha_triennio, if_known: true}
  scadenze:
    result:
      termine_annullamento: {value: termine_annullamento, when: secondo_raccolto}
