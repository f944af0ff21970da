# The deductible options, which apply to hail and wind. Each crop's own file says which it offers.
groups:
  opzioni_ordinarie: {of: opzione_franchigia, label: Opzioni ordinarie, members: [H, I, fissa_20]}
  opzioni_descritte: {of: opzione_franchigia, label: Opzioni di queste condizioni, members: [H, I, N, D, E, fissa_20]}

values:
  partita:
    franchigia_di_opzione: {type: percent, label: Franchigia dell'opzione scelta}

readings:
  lettura_della_franchigia:
    title: Lettura delle franchigie scalari
    text: Le tabelle hanno solo punti interi.
    options:
      punti_interi: si leggono con i punti interi raggiunti dal danno, senza l'anterischio; sotto la prima riga vale la prima riga.
    chosen: punti_interi

amends:
  opzione_mancante:
    text: Il certificato indica l'opzione di franchigia scelta per {{ grandine_e_vento }}.
    dip: limits

clauses:
  - id: opzione_fissa
    title: Franchigia fissa
    kind: limitation
    text: Dove le condizioni speciali la offrono, la franchigia fissa è del {{ quota }}.
    parameters: {quota: 20%}
    for: partita
    when: opzione_franchigia == fissa_20
    set: {franchigia_di_opzione: quota}

  - id: opzione_estranea
    request_check: true
    title: Altre opzioni
    text: Un'opzione diversa da {{ opzioni_descritte }} non permette di calcolare la franchigia.
    for: partita
    when: opzione_franchigia not in opzioni_descritte
    set: {franchigia_di_opzione: undecided}

  - id: opzione_h
    article: Allegato 1 CS
    title: Opzione H
    kind: limitation
    text: Con l'opzione H la franchigia scende al crescere del danno, come nella tabella {{ scalare_h }}.
    for: partita
    when: opzione_franchigia == H
    set:
      franchigia_di_opzione: scalare_h(danno)
    readings: lettura_della_franchigia

  - id: opzione_i
    article: Allegato 1 CS
    title: Opzione I
    kind: limitation
    text: Con l'opzione I la franchigia scende al crescere del danno, come nella tabella {{ scalare_i }}.
    for: partita
    when: opzione_franchigia == I
    set:
      franchigia_di_opzione: scalare_i(danno)
    readings: lettura_della_franchigia

  - id: opzione_n
    article: Allegato 1 CS
    title: Opzione N
    kind: limitation
    text: Con l'opzione N la franchigia scende al crescere del danno, come nella tabella {{ scalare_n }}.
    for: partita
    when: opzione_franchigia == N
    set:
      franchigia_di_opzione: scalare_n(danno)
    readings: lettura_della_franchigia

  - id: opzione_d
    article: Allegato 1 CS
    title: Opzione D
    kind: limitation
    text: L'opzione D segue la tabella {{ scalare_d }}. Nessun prodotto di queste condizioni la offre.
    for: partita
    when: opzione_franchigia == D
    set:
      franchigia_di_opzione: scalare_d(danno)
    readings: lettura_della_franchigia

  - id: opzione_e
    article: Allegato 1 CS
    title: Opzione E
    kind: limitation
    text: L'opzione E segue la tabella {{ scalare_e }}. Nessun prodotto di queste condizioni la offre.
    for: partita
    when: opzione_franchigia == E
    set:
      franchigia_di_opzione: scalare_e(danno)
    readings: lettura_della_franchigia
