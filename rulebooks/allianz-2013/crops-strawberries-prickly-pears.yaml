# Special conditions for strawberries (art. 85 to 88) and prickly pears (art. 89 and 90).
choices:
  apparato_radicale:
    label: Radici al trapianto
    options: {radice_nuda: A radice nuda, con_zolla: Con zolla}
  tipo_fioritura:
    label: Tipo di fioritura
    options: {unifera: Unifera, rifiorente: Rifiorente}

facts:
  partita:
    data_steli_fiorali:
      type: date
      label: Data di emissione degli steli fiorali
      default: if given(data_ripresa_vegetativa) then max(prima_vegetazione, data_ripresa_vegetativa) else prima_vegetazione
      assumption: Manca la data di emissione degli steli fiorali, quindi si assume già avvenuta l'emissione, ma non prima del trapianto o della ripresa vegetativa.
    data_ripresa_vegetativa: {type: date, label: Data prevista di ripresa vegetativa}
    apparato_radicale: {type: choice, of: apparato_radicale, label: Radici al trapianto}
    tipo_fioritura: {type: choice, of: tipo_fioritura, label: Tipo di fioritura}

tables:
  classi_fragole:
    title: Classi di danno delle fragole
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 25, c: 60, d: 100}
    notes:
      a: Frutti illesi
      b: Lesioni lievi per ampiezza o profondità; lieve deformazione
      c: Lesioni medie per ampiezza o profondità; media deformazione
      d: Lesioni notevoli per ampiezza o profondità; grave deformazione; frutti staccati o distrutti
  classi_fichi_d_india:
    title: Classi di danno dei fichi d'India
    by: [{label: Classe, type: choice, of: classe, outside: refuse}]
    gives: {label: Danno, type: percent}
    rows: {a: 0, b: 5, c: 25, d: 40, e: 70, f: 100}
    notes:
      a: Frutti illesi
      b: Epicarpo inciso o segnato dai colpi; ondulato in tracce
      c: Mesocarpo inciso lievemente
      d: Mesocarpo con incisioni medie
      e: Mesocarpo inciso a fondo
      f: Mesocarpo lacerato a fondo o con incisioni profonde aperte; frutti deformi o distrutti

clauses:
  - id: prodotto_fragole
    article: Art. 85 CS
    title: Prodotto garantito
    kind: limitation
    text: Di {{ tutte_le_fragole }} è garantito il solo prodotto mercantile.
    for: certificato
    when: prodotto in tutte_le_fragole
    left_to: perito

  - id: inizio_fragole
    article: Art. 85 CS
    title: Inizio della garanzia
    kind: limitation
    text: Su {{ tutte_le_fragole }} la garanzia inizia quando spuntano gli steli fiorali.
    for: copertura
    when: prodotto in tutte_le_fragole
    set: {data_fase: data_steli_fiorali}
    overrides: nessuna_fase

  - id: raccolta_graduale_fragole
    article: Art. 86 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto in tutte_le_fragole
    left_to: perito

  - id: fine_fragole
    article: Art. 86 CS
    title: Fine della garanzia
    kind: limitation
    text: La garanzia non va oltre il {{ giorno }}.
    parameters: {giorno: 15 October}
    for: copertura
    when: prodotto in tutte_le_fragole
    set:
      termine: giorno of campagna at 24:00
    overrides: termine_della_garanzia

  - id: dati_fragole
    article: Art. 87 CS
    title: Dati da indicare
    kind: duty
    text: |
      Per ogni partita la polizza indica:
      - quando è stata trapiantata o, se dura più anni, quando si prevede che riprenda a vegetare;
      - se le piantine avevano la zolla o la radice nuda;
      - se la specie è unifera o rifiorente.
    for: partita
    when:
      - prodotto in tutte_le_fragole
      - not ((given(data_trapianto) or given(data_ripresa_vegetativa)) and given(apparato_radicale) and given(tipo_fioritura))
    finding:
      in: assunzione
      severity: warning
      message: Vanno indicati la data di trapianto o di ripresa, lo stato delle radici e il tipo di fioritura.

  - id: qualita_fragole
    article: Art. 88 CS
    title: Classi di danno delle fragole
    text: Per {{ tutte_le_fragole }} il danno si stima per convenzione con la tabella {{ classi_fragole }}.
    for: danno
    when: [prodotto in tutte_le_fragole, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_fragole(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste

  - id: scaglioni_fragole
    article: Art. 88 CS
    title: Scaglioni di raccolta
    text: >
      Per fragole, fragoloni e altre specie rifiorenti ogni scaglione da raccogliere si stima come una partita
      distinta.
    for: certificato
    when: prodotto in tutte_le_fragole
    left_to: perito

  - id: inizio_fichi_d_india
    article: Art. 89 CS
    title: Inizio della garanzia
    kind: limitation
    text: Sui fichi d'India la garanzia inizia con l'allegagione.
    for: copertura
    when: prodotto == fichi_d_india
    set: {data_fase: data_allegagione}
    overrides: nessuna_fase

  - id: raccolta_graduale_fichi_d_india
    article: Art. 89 CS
    title: Raccolta graduale
    kind: limitation
    text: La garanzia si estingue man mano che si raccoglie.
    for: certificato
    when: prodotto == fichi_d_india
    left_to: perito

  - id: prodotto_fichi_d_india
    article: Art. 90 CS
    title: Prodotto garantito
    kind: limitation
    text: Dei fichi d'India è garantito il solo prodotto mercantile, adatto al consumo fresco.
    for: certificato
    when: prodotto == fichi_d_india
    left_to: perito

  - id: qualita_fichi_d_india
    article: Art. 90 CS
    title: Classi di danno dei fichi d'India
    text: Il danno si stima per convenzione con la tabella {{ classi_fichi_d_india }}.
    for: danno
    when: [prodotto == fichi_d_india, given(classi)]
    set:
      coefficiente_classi: sum(classi[riga] * classi_fichi_d_india(riga) for riga in classi where classi[riga] > 0)
    overrides: classi_non_previste
