# Perils defined by weather readings. A contract removes the clauses and facts that it does not have.
format: 1
id: base-meteo
title: Definizioni meteorologiche delle avversità
version: "1"
abstract: true
extends: base-italia

things:
  meteo: {label: Dati meteo, in: sinistro, optional: true}

facts:
  sinistro:
    evento_confermato:
      type: boolean
      label: Evento confermato dal perito
      description: Il no del perito vale per ogni avversità, anche se i dati meteo bastano. Il sì non supera dati che escludono l'evento.
      default: true
      permanent: true
      assumption: Mancano i dati meteo, quindi si assume che il perito abbia confermato l'evento.
  meteo:
    pioggia_10_giorni: {type: quantity, unit: mm, label: Pioggia del periodo prolungato, usual: [15 mm, 250 mm]}
    media_10_giorni: {type: quantity, unit: mm, label: Media storica del periodo prolungato}
    pioggia_72_ore: {type: quantity, unit: mm, label: Pioggia del periodo intenso, usual: [15 mm, 250 mm]}
    pioggia_nubifragio: {type: quantity, unit: mm, label: Pioggia del nubifragio, usual: [15 mm, 250 mm]}
    pioggia_30_giorni: {type: quantity, unit: mm, label: Pioggia del periodo di siccità}
    media_30_giorni: {type: quantity, unit: mm, label: Media storica del periodo di siccità}
    velocita_vento: {type: quantity, unit: km/h, label: Velocità del vento, usual: [30 km/h, 150 km/h]}
    temperatura_minima: {type: quantity, unit: °C, label: Temperatura minima, min: -60, max: 60}
    temperatura_massima: {type: quantity, unit: °C, label: Temperatura massima, min: -60, max: 60, usual: [30 °C, 50 °C]}
    escursione_termica: {type: quantity, unit: °C, label: Variazione di temperatura}

groups:
  avversita_misurate:
    of: avversita
    label: Avversità definite da dati meteo
    members: [vento_forte, eccesso_pioggia, gelo_brina, siccita, colpo_di_sole, vento_caldo, sbalzo_termico]
  avversita_di_pioggia: {of: avversita, label: Avversità di pioggia, members: [eccesso_pioggia]}
  avversita_di_calore: {of: avversita, label: Avversità di calore, members: [colpo_di_sole, vento_caldo]}

readings:
  tolleranza_della_pioggia:
    title: Tolleranza sulla pioggia
    text: La tolleranza è ammessa sui dati misurati, senza dire a favore di chi.
    options:
      a_favore: abbassa ogni soglia di pioggia, a favore dell'assicurato.
    chosen: a_favore

amends:
  gia_colpito:
    text: >
      Non si può assicurare ciò che un'avversità da assicurare ha già colpito prima del giorno della notifica. Un evento
      che il perito dichiara di non confermare non conta.
    when: [avversita in certificato.avversita, data < data_notifica, not given(evento_confermato) or evento_confermato]
  evento_non_riconosciuto:
    text: >
      Un evento che non ha i caratteri richiesti dalla definizione dell'avversità non è assicurato. Le misure da sole
      non bastano, se il perito accerta che manca un altro di quei caratteri.
    when: (given(evento_confermato) and not evento_confermato) or not evento_riconosciuto

clauses:
  - id: dati_meteo
    title: Dati meteorologici
    kind: definition
    text: >
      Per {{ avversita_misurate }} il perito verifica l'evento sui dati ufficiali, anche interpolati,
      di un'area non più estesa di {{ area }} attorno alla partita.
    parameters: {area: 10 km²}
    for: sinistro
    when: avversita in avversita_misurate
    set: {evento_riconosciuto: evento_confermato}
    overrides: evento_riconosciuto

  - id: definizione_eccesso_pioggia
    title: Eccesso di pioggia
    kind: definition
    text: |
      Si ha eccesso di pioggia in uno di questi casi, con una tolleranza del {{ tolleranza }} sulle misure:
      - in {{ periodo_lungo }} cadono almeno {{ minimo_lungo }}, e oltre il {{ eccesso }} in più della media storica;
      - in {{ periodo_intenso }} cadono almeno {{ minimo_intenso }};
      - in {{ periodo_breve }} cadono almeno {{ minimo_breve }} (nubifragio).
    parameters:
      periodo_lungo: 10 days
      minimo_lungo: 80 mm
      eccesso: 50%
      periodo_intenso: 72 hours
      minimo_intenso: 80 mm
      periodo_breve: 1 hour
      minimo_breve: 30 mm
      tolleranza: 10%
    for: sinistro
    defines:
      tollerato:
        takes: [soglia]
        formula: soglia * (100% - tolleranza)
        phrase: "{{ soglia }} meno la tolleranza"
    when:
      - avversita in avversita_di_pioggia
      - given(pioggia_10_giorni) or given(pioggia_72_ore) or given(pioggia_nubifragio)
    set:
      evento_riconosciuto: >
        pioggia_72_ore >= tollerato(minimo_intenso)
        or pioggia_nubifragio >= tollerato(minimo_breve)
        or (pioggia_10_giorni >= tollerato(minimo_lungo)
            and pioggia_10_giorni > tollerato(media_10_giorni * (100% + eccesso)))
    overrides: dati_meteo
    readings: tolleranza_della_pioggia

  - id: definizione_vento_forte
    title: Vento forte
    kind: definition
    text: È vento forte quello che raggiunge {{ minimo }}, anche se misurato vicino al suolo.
    parameters: {minimo: 50 km/h}
    for: sinistro
    when: [avversita == vento_forte, given(velocita_vento)]
    set:
      evento_riconosciuto: velocita_vento >= minimo
    overrides: dati_meteo

  - id: definizione_gelo
    title: Gelo e brina
    kind: definition
    text: >
      Il gelo è aria che scende sotto {{ massimo }}. La brina è ghiaccio che si forma di notte sulle colture:
      la conferma il perito, anche con aria meno fredda.
    parameters: {massimo: 0 °C}
    for: sinistro
    when: [avversita == gelo_brina, given(temperatura_minima)]
    set:
      evento_riconosciuto: temperatura_minima < massimo or (given(evento_confermato) and evento_confermato)
    overrides: dati_meteo

  - id: definizione_siccita
    title: Siccità
    kind: definition
    text: >
      Si ha siccità quando in {{ periodo }} manca almeno {{ carenza_minima }} della pioggia media storica, così che
      il terreno si secca oltre il limite critico o non si può più irrigare.
    parameters: {periodo: 30 days, carenza_minima: 1/3}
    for: sinistro
    when: [avversita == siccita, given(pioggia_30_giorni)]
    set:
      evento_riconosciuto: media_30_giorni > 0 and pioggia_30_giorni <= media_30_giorni * (100% - carenza_minima)
    overrides: dati_meteo

  - id: definizione_calore
    title: Colpo di sole e vento caldo
    kind: definition
    text: >
      Il colpo di sole è l'azione diretta del sole, il vento caldo è aria calda che viene da sud;
      in entrambi i casi la temperatura deve raggiungere {{ minimo }}.
    parameters: {minimo: 40 °C}
    for: sinistro
    when: [avversita in avversita_di_calore, given(temperatura_massima)]
    set:
      evento_riconosciuto: temperatura_massima >= minimo
    overrides: dati_meteo

  - id: definizione_sbalzo_termico
    title: Sbalzo termico
    kind: definition
    text: >
      Lo sbalzo termico è un cambio improvviso di temperatura, sempre sopra {{ zero }}, che in {{ periodo }} danneggia la pianta.
      Basta una variazione di {{ minimo }}; una variazione minore che duri {{ fase }} è valutata dal perito.
    parameters: {periodo: 3 hours, minimo: 10 °C, fase: 8 hours, zero: 0 °C}
    for: sinistro
    when:
      - avversita == sbalzo_termico
      - given(escursione_termica) or (given(temperatura_minima) and temperatura_minima <= zero)
    set:
      evento_riconosciuto: >
        (not given(temperatura_minima) or temperatura_minima > zero)
        and (escursione_termica >= minimo or (given(evento_confermato) and evento_confermato))
    overrides: dati_meteo
