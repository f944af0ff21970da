requests:
  semina_autunnale:
    certificato:
      campagna: 2017
      prodotto: frumento_tenero
      data_notifica: 2016-11-10
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      partite: [{id: "1", quantita: 500, prezzo: 20, superficie: 7.5}]
    sinistri:
      - &pioggia_di_gennaio
        id: S1
        avversita: eccesso_pioggia
        data: 2017-01-15
        danni: [{partita: "1", quantita_persa: 60, piante_residue: 160, spese_risemina: 3000}]

examples:
  - name: La risemina è rimborsata fino al 25%
    question: liquidazione
    why: È morto il 60% delle piantine e ne restano meno di 220. Dei 3.000 euro spesi si rimborsa il 25% di 10.000.
    based_on: semina_autunnale
    expect: {indennizzo: 2500, partite: [{rimborso_risemina: 2500, danno: 0}]}

  - name: Per la moria conta solo il danno precoce presso altri assicuratori
    question: liquidazione
    why: >
      Le piantine morte valgono 6.000 euro su 25.000, cioè il 24%, e la risemina non è rimborsata. Con i 3.000 euro persi
      altrove in estate la soglia è invece superata (36%), e si paga 60 meno 20, cioè il 40% di 10.000.
    based_on: semina_autunnale
    request:
      certificato: {valore_altri_assicuratori: 15000, danno_altri_assicuratori: 3000, danno_precoce_altri_assicuratori: 0}
    expect: {indennizzo: 4000}

  - name: Se non è distinto, il danno presso altri assicuratori si assume precoce
    question: liquidazione
    why: 6.000 più 3.000 euro sono il 36% di 25.000, quindi la risemina è rimborsata fino al 25% di 10.000.
    based_on: semina_autunnale
    request:
      certificato: {valore_altri_assicuratori: 15000, danno_altri_assicuratori: 3000}
    expect: {indennizzo: 2500, partite: [{rimborso_risemina: 2500}]}

  - name: Nell'altra lettura mezzo ettaro conta come uno intero
    question: liquidazione
    why: Un ettaro vale 10.000 / 7,5 euro; il 25% di otto ettari è 2.666,67.
    readings: {massimo_della_risemina: ettaro_intero}
    based_on: semina_autunnale
    expect: {indennizzo: 2666.67}

  - name: Un danno dopo la risemina si liquida sulla somma che resta
    question: liquidazione
    why: Restano 7.500 euro; 50 meno 20 ne è il 30%, cioè 2.250, da aggiungere ai 2.500 del rimborso.
    based_on: semina_autunnale
    request:
      sinistri:
        - *pioggia_di_gennaio
        - {id: S2, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 4750}

  - name: Per l'avena 160 piante non sono poche
    question: liquidazione
    why: Ne servono meno di 150, quindi il danno si liquida come ogni altro; 60 meno 20 fa 4.000 euro.
    based_on: semina_autunnale
    request: {certificato: {prodotto: avena}}
    expect: {indennizzo: 4000, partite: [{rimborso_risemina: null}]}

  - name: La colza si risemina sotto le 50 piante
    question: liquidazione
    why: Ne restano 40, e le spese di 1.800 euro sono sotto il massimo.
    based_on: semina_autunnale
    request:
      certificato: {prodotto: colza}
      sinistri:
        - id: S1
          avversita: gelo_brina
          data: 2017-01-31T12:00
          danni: [{partita: "1", quantita_persa: 45, piante_residue: 40, spese_risemina: 1800}]
    expect: {indennizzo: 1800}

  - name: La risemina di una partita non toglie la soglia all'altra
    question: liquidazione
    why: >
      Su entrambe è morto il 50% delle piantine, quindi la soglia è superata. La prima è riseminata e riceve 2.500 euro;
      la seconda no, e 50 meno 20 fa 3.000 euro.
    based_on: semina_autunnale
    request: &una_sola_riseminata
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20}, {id: "2", quantita: 500, prezzo: 20}]}
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2017-01-15
          danni:
            - {partita: "1", quantita_persa: 50, piante_residue: 200, spese_risemina: 3000}
            - {partita: "2", quantita_persa: 50}
    expect: {indennizzo: 5500, partite: [{id: "2", indennizzo: 3000, soglia_superata: true}]}

  - name: Nell'altra lettura la soglia si misura di nuovo
    question: liquidazione
    why: Restano 5.000 euro di danno su 17.500, cioè meno del 30%; si paga solo la risemina.
    readings: {risemina_e_soglia: si_misura_di_nuovo}
    based_on: semina_autunnale
    request: *una_sola_riseminata
    expect: {indennizzo: 2500}

  - name: Senza convalida non si paga nulla, neppure la risemina
    question: liquidazione
    why: Per l'art. 2 il certificato non convalidato è inefficace dall'inizio.
    based_on: semina_autunnale
    request: {certificato: {convalida_negata: true}}
    expect: {indennizzo: 0, partite: [{rimborso_risemina: null}]}

  - name: Un danno di gennaio che segue la risemina è pagato
    question: liquidazione
    why: >
      La risemina dopo il gelo vale 1.500 euro e ne lascia assicurati 8.500. L'alluvione colpisce la coltura nuova;
      70 meno 20, tolto lo scoperto, è il 40% di 8.500, cioè 3.400.
    based_on: semina_autunnale
    request:
      sinistri:
        - &gelo_di_dicembre
          id: S1
          avversita: gelo_brina
          data: 2016-12-05
          danni: [{partita: "1", quantita_persa: 55, piante_residue: 180, spese_risemina: 1500}]
        - {id: S2, avversita: alluvione, data: 2017-01-20, danni: [{partita: "1", quantita_persa: 70}]}
    expect: {indennizzo: 4900, partite: [{rimborso_risemina: 1500, danno: 70}]}

  - name: La risemina ripara tutti gli eventi che la precedono
    question: liquidazione
    why: >
      Si risemina il 20 dicembre, dopo due eventi da 20 punti e l'anterischio di novembre. Si rimborsano 1.500 euro; sulla
      coltura nuova il vento vale 100 meno 20, cioè l'80% di 8.500, che fa 6.800.
    based_on: semina_autunnale
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2016-11-12, danni: [{partita: "1", quantita_persa: 10}]}
        - id: S2
          avversita: gelo_brina
          data: 2016-12-05
          danni: [{partita: "1", quantita_persa: 20, piante_residue: 180, spese_risemina: 1500, data_risemina: 2016-12-20}]
        - {id: S3, avversita: eccesso_pioggia, data: 2016-12-10, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S4, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 100}]}
    expect: {indennizzo: 8300}

  - name: Un danno successivo non completa la moria di una risemina già fatta
    question: liquidazione
    why: Alla risemina era morto solo il 20%, quindi non si rimborsa. I due danni sommano a 45; meno 20 fa 2.500 euro.
    based_on: semina_autunnale
    request:
      sinistri:
        - id: S1
          avversita: eccesso_pioggia
          data: 2016-12-05
          danni: [{partita: "1", quantita_persa: 20, piante_residue: 200, spese_risemina: 1500}]
        - {id: S2, avversita: eccesso_pioggia, data: 2017-01-20, danni: [{partita: "1", quantita_persa: 25}]}
    expect: {indennizzo: 2500, partite: [{rimborso_risemina: null}]}

  - name: Due risemine stanno in un solo massimo
    question: liquidazione
    why: Le spese sono 1.500 e 3.000 euro, e il 25% di 10.000 le ferma a 2.500.
    based_on: semina_autunnale
    request:
      sinistri: [*gelo_di_dicembre, {id: S2, avversita: eccesso_pioggia, data: 2017-01-15,
                 danni: [{partita: "1", quantita_persa: 60, piante_residue: 160, spese_risemina: 3000}]}]
    expect: {indennizzo: 2500, partite: [{danno: 0}]}

  - name: L'anterischio aiuta la moria a superare la soglia
    question: liquidazione
    why: Il gelo uccide il 50% di una partita su due, cioè il 25%; con il 20% di anterischio dell'altra si arriva al 35%.
    based_on: semina_autunnale
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20}, {id: "2", quantita: 500, prezzo: 20}]}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2016-11-12, danni: [{partita: "2", quantita_persa: 20}]}
        - id: S2
          avversita: gelo_brina
          data: 2016-12-05
          danni: [{partita: "1", quantita_persa: 50, piante_residue: 180, spese_risemina: 1500}]
    expect: {indennizzo: 1500}

  - name: Su una coltura di piantine non si assume la spigatura
    question: liquidazione
    why: Restano 250 piantine, troppe per il rimborso. La coltura non ha spigato, quindi niente qualità; 40 meno 20 fa 2.000 euro.
    based_on: semina_autunnale
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2016-12-05
          danni: [{partita: "1", quantita_persa: 40, piante_residue: 250, spese_risemina: 1500}]
    expect: {indennizzo: 2000}

  - name: Risemine che non possono essere avvenute
    question: liquidazione
    why: Sulla prima partita la risemina precede l'evento, sulla seconda manca la spesa, sulla terza sarebbe morto il 110%.
    based_on: semina_autunnale
    request:
      certificato:
        partite: [{id: "1", quantita: 500, prezzo: 20}, {id: "2", quantita: 500, prezzo: 20}, {id: "3", quantita: 500, prezzo: 20}]
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2016-12-01, danni: [{partita: "3", quantita_persa: 50}]}
        - id: S2
          avversita: gelo_brina
          data: 2016-12-05
          danni:
            - {partita: "1", quantita_persa: 60, piante_residue: 100, spese_risemina: 1500, data_risemina: 2016-12-04}
            - {partita: "2", quantita_persa: 60, data_risemina: 2016-12-20}
            - {partita: "3", quantita_persa: 60, piante_residue: 100, spese_risemina: 1500}
    expect:
      errors:
        - {code: invalid_fact, path: /sinistri/1/danni/0/data_risemina}
        - {code: invalid_fact, path: /sinistri/1/danni/1/spese_risemina}
        - {code: invalid_fact, path: /sinistri/1/danni/2/quantita_persa}
