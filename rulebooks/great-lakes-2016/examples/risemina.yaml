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
