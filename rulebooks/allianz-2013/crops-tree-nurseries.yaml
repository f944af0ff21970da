# Special conditions for nurseries of fruit trees and olives (art. 53 to 55) and of poplars (56 to 58).
facts:
  partita:
    eta_piante: {type: duration, unit: years, label: Età delle piante, min: 1, description: L'anno di vita in corso.}
    eta_portainnesto: {type: duration, unit: years, label: Età del portainnesto}
    anno_vivaio:
      type: choice
      of: anno_vivaio
      label: Anno del vivaio di pioppi
      default: >
        if given(eta_piante) then (if eta_piante > 1 year then secondo else primo)
        else if given(data_trapianto) and data_trapianto + 6 months < 1 March of campagna then secondo else primo
      assumption: >
        Manca l'anno del vivaio, quindi si assume che i pioppi siano al primo, o al secondo se la loro età o la data di
        trapianto mostra che hanno già vegetato per una stagione.
    data_caduta_foglie: {type: date, label: Data di caduta delle foglie, description: "La caduta naturale; per i pioppi, quella completa."}
    ceduazione_totale:
      type: boolean
      label: Il danno giustifica il taglio di tutto il vivaio
      default: false
      assumption: Non risulta che il danno giustifichi il taglio di tutto il vivaio.

choices:
  anno_vivaio:
    label: Anno del vivaio
    options: {primo: Primo anno, secondo: Secondo anno}

values:
  partita:
    astoni_esclusi: {type: boolean, label: Astoni fuori garanzia per età, detail: true}

readings:
  massimo_dei_pioppi:
    title: Danno massimo dei pioppi da tagliare
    text: Il contratto non dice se la percentuale massima venga prima o dopo la franchigia; la pone sotto la sola tabella dei vivai più giovani.
    options:
      prima_della_franchigia: limita il danno dei vivai al primo anno, e la franchigia si toglie dopo.
      dopo_la_franchigia: limita ciò che si paga per i vivai al primo anno, tolta la franchigia, in percentuale della somma assicurata.
    chosen: prima_della_franchigia

tables:
  classi_astoni:
    title: Classi di danno degli astoni
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 15, d: 30, e: 65, f: 80, g: 100}
    notes:
      a: Astoni illesi
      b: Lesioni della sola epidermide
      c: Alcune lesioni rimarginate che sfiorano il legno
      d: Numerose lesioni del tutto rimarginate che sfiorano il legno
      e: >
        Numerose lesioni non del tutto rimarginate che sfiorano il legno; qualche lesione aperta del legno; cima
        spezzata
      f: Numerose lesioni aperte del legno; sviluppo gravemente compromesso
      g: Legno lacerato a fondo; astoni spezzati
  classi_pioppi_primo_anno:
    title: Classi di danno dei pioppi al primo anno
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 30, d: 65, e: 100}
    notes:
      a: Piante illese
      b: Corteccia con qualche lesione
      c: Corteccia con più lesioni; legno con qualche lesione rimarginata; cima spezzata nel tratto basso
      d: Legno con più lesioni rimarginate o qualcuna aperta
      e: Legno con più lesioni aperte; cima spezzata sopra il tratto basso
  classi_pioppi_secondo_anno:
    title: Classi di danno dei pioppi al secondo anno
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 10, c: 40, d: 70, e: 100}
    notes:
      a: Piante illese
      b: Corteccia con qualche lesione
      c: Corteccia con più lesioni; legno con qualche lesione rimarginata
      d: Legno con più lesioni rimarginate o qualcuna aperta
      e: Legno con più lesioni aperte; cima spezzata nel tratto nuovo

clauses:
  - id: astoni_garantiti
    article: Art. 53 CS
    title: Astoni garantiti
    kind: exclusion
    text: Sono garantiti solo gli astoni di {{ eta }} di età, e non quelli su portainnesti di {{ eta_esclusa }} o più.
    parameters: {eta: 1 year, eta_esclusa: 3 years}
    for: partita
    when: prodotto == vivai_frutto_olivo
    set:
      astoni_esclusi: >
        (given(eta_piante) and eta_piante != eta) or (given(eta_portainnesto) and eta_portainnesto >= eta_esclusa)

  - id: astoni_esclusi
    article: Art. 53 CS
    title: Altri astoni
    kind: exclusion
    text: Gli altri astoni non si assicurano.
    for: partita
    when: [prodotto == vivai_frutto_olivo, astoni_esclusi]
    finding: {in: assunzione, severity: blocking, message: L'età degli astoni o del portainnesto è fuori garanzia.}

  - id: danno_ad_astoni_esclusi
    article: Art. 53 CS
    title: Danni ad altri astoni
    kind: exclusion
    text: Per i danni agli astoni non garantiti nulla è dovuto.
    for: danno
    when: [prodotto == vivai_frutto_olivo, astoni_esclusi]
    set: {esito: non_assicurato}
    overrides: danno_anterischio

  - id: inizio_astoni
    article: Art. 54 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sugli astoni la garanzia inizia quando si schiudono le gemme.
    for: copertura
    when: prodotto == vivai_frutto_olivo
    set: {data_fase: data_germogliamento}
    overrides: nessuna_fase

  - id: fine_astoni
    article: Art. 54 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 30 November}
    for: copertura
    when: prodotto == vivai_frutto_olivo
    set:
      termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia

  - id: prodotto_astoni
    article: Art. 55 CS
    title: Prodotto garantito
    kind: limitation
    text: Degli astoni è garantito il solo prodotto mercantile.
    for: certificato
    when: prodotto == vivai_frutto_olivo
    left_to: perito

  - id: qualita_astoni
    article: Art. 55 CS
    title: Classi di danno degli astoni
    text: Il danno si stima per convenzione con la tabella {{ classi_astoni }}.
    for: danno
    when: [prodotto == vivai_frutto_olivo, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_astoni(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: prodotto_pioppi
    article: Art. 56 CS
    title: Prodotto garantito
    kind: limitation
    text: È garantita soltanto la crescita dell'annata.
    for: certificato
    when: prodotto == vivai_pioppi
    left_to: perito

  - id: inizio_pioppi
    article: Art. 56 CS
    title: Inizio della garanzia
    kind: limitation
    text: La garanzia inizia con l'attecchimento per i vivai al primo anno, e il {{ giorno }} per quelli al secondo.
    parameters: {giorno: 1 March}
    for: copertura
    when: prodotto == vivai_pioppi
    set:
      data_fase: if anno_vivaio == primo then data_attecchimento else giorno of campagna
    overrides: nessuna_fase

  - id: eta_dei_pioppi
    request_check: true
    title: Età dei pioppi
    text: >
      Le condizioni speciali regolano i vivai di pioppi fino a {{ eta }}; l'età indicata deve accordarsi con l'anno del
      vivaio, primo o secondo.
    parameters: {eta: 2 years}
    for: partita
    when:
      - prodotto == vivai_pioppi
      - given(eta_piante)
      - eta_piante > eta or (given(anno_vivaio) and (eta_piante == eta) != (anno_vivaio == secondo))
    finding:
      in: assunzione
      severity: blocking
      fact: eta_piante
      message: L'età dei pioppi supera {{ eta }} o non corrisponde all'anno del vivaio.

  - id: fine_pioppi
    article: Art. 57 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 30 November}
    for: copertura
    when: prodotto == vivai_pioppi
    set:
      termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia

  - id: caduta_foglie_pioppi
    article: Art. 57 CS
    title: Caduta delle foglie
    kind: limitation
    text: Se le foglie sono cadute tutte prima, la garanzia finisce con quel giorno.
    for: copertura
    when: [prodotto == vivai_pioppi, given(data_caduta_foglie)]
    set:
      fine: min(termine, min(data_caduta_foglie, data_maturazione, data_fine_raccolta) at 24:00)
    overrides: periodo_della_coltura

  - id: qualita_pioppi_primo_anno
    article: Art. 58 CS
    title: Classi di danno dei pioppi al primo anno
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_pioppi_primo_anno }}. Il tratto basso arriva a
      {{ tratto }} dalla base.
    parameters: {tratto: 70 cm}
    for: danno
    when: [prodotto == vivai_pioppi, given(classi), anno_vivaio == primo]
    set:
      coefficiente_classi: sum(classi[riga] * classi_pioppi_primo_anno(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: massimo_dei_pioppi
    article: Art. 58 CS
    title: Taglio di tutto il vivaio
    kind: limitation
    text: >
      Se il danno giustifica il taglio di tutto un vivaio al primo anno, barbatelle e talee si recuperano: il danno
      riconosciuto non supera il {{ massimo }}.
    parameters: {massimo: 80%}
    for: partita
    when: [prodotto == vivai_pioppi, anno_vivaio == primo, ceduazione_totale]
    set:
      danno: min(danno_quantita + danno_qualita, massimo)
    overrides: danno_complessivo
    readings: massimo_dei_pioppi.prima_della_franchigia

  - id: limite_dei_pioppi
    article: Art. 58 CS
    title: Taglio di tutto il vivaio
    kind: limitation
    text: >
      Se il danno giustifica il taglio di tutto un vivaio al primo anno, barbatelle e talee si recuperano: si paga al
      più il {{ massimo }} della somma assicurata.
    parameters: {massimo: 80%}
    for: partita
    when: [prodotto == vivai_pioppi, anno_vivaio == primo, ceduazione_totale]
    set: {limite: massimo}
    overrides: limite_assente
    readings: massimo_dei_pioppi.dopo_la_franchigia

  - id: qualita_pioppi_secondo_anno
    article: Art. 58 CS
    title: Classi di danno dei pioppi al secondo anno
    text: >
      Il danno si stima per convenzione con la tabella {{ classi_pioppi_secondo_anno }}. Il tratto nuovo è dato dai
      primi {{ tratto }} cresciuti nell'annata.
    parameters: {tratto: 150 cm}
    for: danno
    when: [prodotto == vivai_pioppi, given(classi), anno_vivaio == secondo]
    set:
      coefficiente_classi: >
        sum(classi[riga] * classi_pioppi_secondo_anno(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste
