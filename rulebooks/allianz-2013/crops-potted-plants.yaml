# Special conditions for nurseries of ornamental and forest plants in pots, art. 101 and 102.
facts:
  certificato:
    mappa_allegata: {type: boolean, label: Mappa del vivaio allegata}
    intero_vivaio: {type: boolean, label: "Assicurati tutti gli arbusti, le conifere e i rampicanti dell'azienda"}

tables:
  classi_piante_in_vaso:
    title: Classi di danno delle piante in vaso
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 15, d: 30, e: 60, f: 100}
    notes:
      a: Piante illese
      b: Tessuti lesi lievemente; molte ammaccature con necrosi
      c: Gemme o pochi rami asportati; incisioni medie
      d: Rami asportati in misura media; incisioni profonde
      e: Rami asportati in misura grave, non recuperabili nell'anno
      f: Piante perdute

clauses:
  - id: prodotto_piante_in_vaso
    article: Art. 101 CS
    title: Prodotto garantito
    kind: limitation
    text: Sono garantite solo le piante sane, senza difetti e vendibili, in vaso all'aperto, nei settori segnati sulla mappa.
    for: certificato
    when: prodotto == vivai_ornamentali
    left_to: perito

  - id: durata_piante_in_vaso
    article: Art. 101 CS
    title: Durata della garanzia
    kind: limitation
    text: La garanzia va dal {{ primo_giorno }} al {{ ultimo_giorno }}.
    parameters: {primo_giorno: 1 May, ultimo_giorno: 31 October}
    for: copertura
    when: prodotto == vivai_ornamentali
    set:
      data_fase: primo_giorno of campagna
      termine: ultimo_giorno of campagna at 24:00
    overrides: [nessuna_fase, termine_della_garanzia]

  - id: denuncia_piante_in_vaso
    article: Art. 101 CS
    title: Denuncia urgente
    kind: duty
    text: >
      In deroga all'{{ article(denuncia) }}, il danno si comunica per telefono alla Società, Ramo Grandine, entro
      {{ preavviso }} dall'evento.
    parameters: {preavviso: 12 hours}
    for: sinistro
    when: prodotto == vivai_ornamentali
    set:
      termine_denuncia: data + preavviso
    overrides: denuncia_dell_anterischio
    readings: termini_in_ore
    exempt:
      preavviso: Per le piante in vaso il contratto dà un termine più breve che per gli ortaggi.

  - id: qualita_piante_in_vaso
    article: Art. 102 CS
    title: Classi di danno delle piante in vaso
    text: Il danno si stima per convenzione con la tabella {{ classi_piante_in_vaso }}.
    for: danno
    when: [prodotto == vivai_ornamentali, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_piante_in_vaso(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: mappa_del_vivaio
    article: Art. 102 CS
    title: Mappa del vivaio
    kind: duty
    text: Alla polizza va unita una mappa che mostri, settore per settore, le categorie di piante e quanti sono i vasi.
    for: certificato
    when: [prodotto == vivai_ornamentali, not (given(mappa_allegata) and mappa_allegata)]
    finding: {in: assunzione, severity: warning, fact: mappa_allegata, message: Manca la mappa del vivaio.}

  - id: dichiarazione_del_vivaio
    article: Art. 102 CS
    title: Dichiarazione del vivaista
    kind: duty
    text: >
      Perché il contratto sia valido l'assicurato dichiara di non avere altre polizze sullo stesso prodotto, e di
      assicurare tutte le specie di arbusti, conifere e rampicanti che coltiva in azienda.
    for: certificato
    when: [prodotto == vivai_ornamentali, not given(intero_vivaio)]
    finding: {in: assunzione, severity: warning, fact: intero_vivaio, message: Manca la dichiarazione sul vivaio.}

  - id: vivaio_non_assicurabile
    article: Art. 102 CS
    title: Dichiarazione non rispettata
    kind: forfeiture
    text: >
      Se parte di quelle piante resta fuori o è assicurata con altri, manca una condizione di validità del contratto.
    for: certificato
    defines:
      dichiarato:
        takes: [importo]
        formula: given(importo) and importo > 0
        phrase: "risulta un importo per {{ importo }}"
    when:
      - prodotto == vivai_ornamentali
      - >
        (given(intero_vivaio) and not intero_vivaio)
        or dichiarato(danno_altri_assicuratori)
        or any(dichiarato(indennizzo_altri_assicuratori) for partite)
        or valore_altri_assicuratori > 0
    finding: {in: assunzione, severity: blocking, message: Il vivaio va assicurato per intero e senza altre polizze.}
