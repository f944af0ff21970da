# Premium, tax and ways of paying, and the reduction of the insured quantity.
choices:
  mezzo_di_pagamento:
    label: Mezzo di pagamento
    options: {assegno: Assegno, bonifico: Bonifico o pagamento elettronico, contanti: Contanti, cambiale: Cambiale}

groups:
  prodotti_a_fine_variabile:
    of: prodotto
    label: Prodotti la cui garanzia finisce secondo la varietà, la coltivazione o la regione
    members: [uva_da_tavola, pomodori, cocomeri_e_meloni, cetrioli_e_zucche]

facts:
  certificato:
    mezzo_di_pagamento: {type: choice, of: mezzo_di_pagamento, label: Mezzo di pagamento}
    scadenza_cambiale: {type: date, label: Scadenza della cambiale, description: Solo se il premio è pagato con cambiale.}

values:
  certificato:
    quindicine: {type: number, label: Quindicine iniziate}
    importo_differito: {type: money, label: Importo su cui maturano gli interessi}
    interessi: {type: money, label: Interessi sulla cambiale, usual: [0.05%, 2%]}
  riduzione:
    quantita_ridotta: {type: quantity, unit: q, label: Nuova quantità assicurata}

readings:
  base_degli_interessi:
    title: Interessi sulla cambiale
    text: Il contratto non dice su quale importo maturino, né da quando.
    options:
      premio_e_imposta: maturano su premio e imposta, dalla firma alla scadenza, senza capitalizzazione.
      solo_premio: maturano sul solo premio, dalla firma alla scadenza, senza capitalizzazione.
    chosen: premio_e_imposta

amends:
  tasso_del_certificato:
    text: Si applica il tasso scritto in polizza. L'intermediario può concedere sconti, nei limiti posti dalla Società.
  calcolo_del_premio:
    kind: duty
    text: >
      Il premio è la somma assicurata moltiplicata per il tasso, arrotondato al centesimo. È dovuto per intero anche quando
      si paga con cambiali.
  calcolo_dell_imposta:
    text: Al premio si aggiunge l'imposta del {{ aliquota }}.
    parameters: {aliquota: 2.5%}
    set: {imposta: round(premio * aliquota)}
    dip: payment
  diritto_alla_riduzione:
    text: >
      Se un qualunque evento diverso dalla grandine distrugge parte di una partita, l'assicurato ha diritto di ridurne
      la quantità assicurata. Lo chiede alla Società per raccomandata, con documenti validi che lo provino.
    set: {quantita_ridotta: quantita * (100% - quota_distrutta)}
  date_della_riduzione:
    set:
      # The first branch spares a particular, such as the variety, when cover is expected to end before every possible last day.
      cessazione_della_garanzia: >
        if prodotto in prodotti_a_fine_variabile and all(data_cessazione at 24:00 <= primo_termine for partita.coperture)
        then min(data_cessazione, data_maturazione, data_fine_raccolta)
        else min(data_cessazione, max(giorno_finale for partita.coperture otherwise never))
  riduzione_dopo_la_perizia:
    text: Una partita grandinata non si può più ridurre dopo la perizia.
  premio_restituito:
    text: >
      Il premio imponibile della parte distrutta è restituito in proporzione ai giorni che vanno dall'invio della
      domanda alla prevista cessazione della garanzia.

clauses:
  - id: mezzi_di_pagamento
    title: Mezzi di pagamento
    text: >
      Si può pagare con assegno bancario o circolare non trasferibile, bonifico o altro mezzo bancario, postale o
      elettronico, a favore della Società o dell'intermediario in quanto tale; con cambiali; in contanti fino a
      {{ massimo }} l'anno per ogni contratto, sommando premio e imposta.
    parameters: {massimo: 750 EUR}
    for: certificato
    when:
      - given(mezzo_di_pagamento)
      - mezzo_di_pagamento == contanti
      - all(voce in avversita_assicurabili for voce in avversita)
      - premio + imposta > massimo
    finding:
      in: assunzione
      severity: blocking
      fact: mezzo_di_pagamento
      message: In contanti non si possono pagare più di {{ massimo }}.
    dip: payment

  - id: interessi_sulla_cambiale
    title: Interessi sulla cambiale
    kind: duty
    text: Chi paga con cambiale deve un interesse del {{ interesse }} ogni {{ periodo }}; un periodo iniziato conta per intero.
    parameters: {interesse: 0.35%, periodo: 15 days}
    for: certificato
    set:
      quindicine: ceil((scadenza_cambiale - data_notifica) / periodo)
      interessi: round(importo_differito * interesse * quindicine)
    dip: payment

  - id: interessi_su_premio_e_imposta
    title: Importo differito
    text: L'interesse matura dalla firma, sul premio più l'imposta.
    for: certificato
    set: {importo_differito: premio + imposta}
    readings: base_degli_interessi.premio_e_imposta

  - id: interessi_sul_solo_premio
    title: Importo differito
    text: L'interesse matura dalla firma, sul solo premio.
    for: certificato
    set: {importo_differito: premio}
    readings: base_degli_interessi.solo_premio

  - id: cambiale_gia_scaduta
    request_check: true
    title: Scadenza della cambiale
    text: La cambiale non può scadere prima della firma.
    for: certificato
    when: [given(scadenza_cambiale), scadenza_cambiale < data_notifica]
    finding: {in: assunzione, severity: refusal, fact: scadenza_cambiale, message: La cambiale scade prima della firma.}

  - id: scadenza_mancante
    request_check: true
    title: Cambiale senza scadenza
    text: Per calcolare gli interessi serve la scadenza della cambiale.
    for: certificato
    when: [given(mezzo_di_pagamento), mezzo_di_pagamento == cambiale, not given(scadenza_cambiale)]
    finding:
      in: assunzione
      severity: warning
      fact: scadenza_cambiale
      message: Manca la scadenza della cambiale, quindi gli interessi non sono calcolati.

  - id: oneri_di_legge
    article: Art. 21 CG
    title: Imposte e oneri
    kind: duty
    text: >
      Ogni imposta o onere di legge, anche futuro, sul premio, sulla polizza e sui suoi atti grava sull'assicurato,
      pure quando la Società lo anticipa.
    left_to: assicurato

  - id: riduzione_dopo_la_grandine
    title: Partite già grandinate
    kind: limitation
    text: Se la partita è già stata grandinata la riduzione non è più un diritto, ma la Società può concederla.
    for: riduzione
    when: [not perizia_eseguita, any(sinistro.avversita in avversita_assicurabili for partita.danni)]
    finding:
      in: riduzione
      severity: warning
      fact: partita
      message: La partita è già stata grandinata, quindi la Società può rifiutare la riduzione.

  - id: distruzione_oltre_il_totale
    request_check: true
    title: Distruzione e grandine oltre il totale
    text: La quota distrutta da altri eventi e quella persa per la grandine non possono superare insieme l'intero prodotto.
    for: riduzione
    when: >
      quota_distrutta
      + sum(quantita_persa for partita.danni where sinistro.avversita in avversita_assicurabili and not given(causa)) > 100%
    finding:
      in: riduzione
      severity: refusal
      fact: quota_distrutta
      message: La quota distrutta e le perdite da grandine della partita sommano a più dell'intero prodotto.

  - id: rifiuto_della_riduzione
    title: Rifiuto della Società
    text: Se respinge la domanda, la Società ne spiega i motivi per raccomandata.
    left_to: Società
