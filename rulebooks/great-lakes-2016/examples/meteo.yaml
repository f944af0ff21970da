# Each event takes 50 points from a plot of 10,000 euro: 3,000 euro if it is recognised, 2,400 if it is also catastrophic.
examples:
  - name: 72 mm in 72 ore bastano, con la tolleranza
    question: liquidazione
    why: Gli 80 mm richiesti, meno il 10%, sono 72.
    based_on: frumento
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2017-05-10
          meteo: {pioggia_72_ore: 72}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 3000}

  - name: Una pioggia sotto ogni soglia non è un eccesso
    question: liquidazione
    why: 71 mm sono meno di 72, 26 meno di 27, e 100 non superano i 108 che dà una media di 80 (più 50%, meno 10%).
    based_on: frumento
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2017-05-10
          meteo: {pioggia_72_ore: 71, pioggia_nubifragio: 26, pioggia_10_giorni: 100, media_10_giorni: 80}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 0}

  - name: Un vento di 49 km/h non è vento forte
    question: liquidazione
    why: Ne servono 50.
    based_on: frumento
    request:
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2017-05-10
          meteo: {velocita_vento: 49}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 0}

  - name: Sotto zero è gelo
    question: liquidazione
    why: Un grado sotto zero basta; lo scoperto toglie il 20%.
    based_on: frumento
    request:
      sinistri:
        - id: S1
          avversita: gelo_brina
          data: 2017-05-10
          meteo: {temperatura_minima: -1}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 2400}

  - name: Un terzo di pioggia in meno è siccità
    question: liquidazione
    why: A 60 mm su 90 ne manca esattamente un terzo.
    based_on: frumento
    request:
      sinistri:
        - id: S1
          avversita: siccita
          data: 2017-05-10
          meteo: {pioggia_30_giorni: 60, media_30_giorni: 90}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 2400}

  - name: A 39 gradi non c'è colpo di sole
    question: liquidazione
    why: Ne servono 40.
    based_on: frumento
    request:
      certificato: {avversita: [colpo_di_sole]}
      sinistri:
        - id: S1
          avversita: colpo_di_sole
          data: 2017-05-10
          meteo: {temperatura_massima: 39}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 0}

  - name: Dieci gradi sono uno sbalzo termico
    question: liquidazione
    why: La variazione raggiunge i 10 gradi.
    based_on: frumento
    request:
      certificato: {avversita: [sbalzo_termico]}
      sinistri:
        - id: S1
          avversita: sbalzo_termico
          data: 2017-05-10
          meteo: {escursione_termica: 10}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 3000}

  - name: Uno sbalzo che scende a zero non è uno sbalzo termico
    question: liquidazione
    why: La variazione basta, ma la definizione vuole temperature sempre sopra lo zero.
    based_on: frumento
    request:
      certificato: {avversita: [sbalzo_termico]}
      sinistri:
        - id: S1
          avversita: sbalzo_termico
          data: 2017-05-10
          meteo: {escursione_termica: 12, temperatura_minima: 0}
          danni: [{partita: "1", quantita_persa: 50}]
    expect: {indennizzo: 0}

  - name: Il no del perito vale anche quando le misure bastano
    question: liquidazione
    why: Il vento supera i 50 km/h, ma la definizione chiede anche effetti che il perito non trova. Lo stesso vale per l'alluvione, che non ha misure.
    based_on: frumento
    request:
      sinistri:
        - id: S1
          avversita: vento_forte
          data: 2017-05-10
          meteo: {velocita_vento: 70}
          evento_confermato: false
          danni: [{partita: "1", quantita_persa: 40}]
        - {id: S2, avversita: alluvione, data: 2017-05-12, evento_confermato: false, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 0, partite: [{danno: 0}]}
