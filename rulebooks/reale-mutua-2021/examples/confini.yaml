# Richieste che cadono su un confine del contratto, o appena oltre.
examples:
  - name: Le franchigie opzionali più alte
    question: assunzione
    why: >
      Per le mele la minima è 15, e si può scegliere il 30% sia per la grandine sia per il vento (punto 1.3).
    based_on: proposta
    request:
      certificato:
        franchigia_grandine: 30
        franchigia_vento: 30
    expect: {ammissibile: true}

  - name: La franchigia opzionale del 20% per il vento
    question: assunzione
    why: >
      È una delle due opzioni sopra la minima di 15 (punto 1.3).
    based_on: proposta
    request:
      certificato:
        franchigia_vento: 20
    expect: {ammissibile: true}

  - name: Polizza, firma e notifica nello stesso giorno
    question: assunzione
    why: >
      La notifica è ammessa dal giorno della polizza, e dal giorno della firma. Il prezzo è pari a quello di listino, e
      quindi non lo supera.
    based_on: proposta
    tables: {listino: {mele: {altre: 50}}}
    request:
      certificato:
        data_polizza: 2021-03-27
        data_sottoscrizione: 2021-03-27
    expect: {ammissibile: true}

  - name: La resa dell'anno in corso non entra nella media
    question: assunzione
    why: >
      Contano il 2018, il 2019 e il 2020: (390 + 400 + 410) / 3 = 400 quintali su un ettaro (punto 1.6).
    based_on: proposta
    request:
      certificato:
        rese: [{anno: 2018, resa: 390}, {anno: 2019, resa: 400}, {anno: 2020, resa: 410}, {anno: 2021, resa: 100}]
        partite:
          - {id: "1", quantita: 400, prezzo: 50, superficie: 1}
    expect: {quantita_assicurabile: 400}

  - name: Una semina nel giorno del termine
    question: assunzione
    why: >
      Il mais è primaverile. Seminato il 30 giugno non lo è dopo il termine, che resta quello (Appendice 2, punto 1).
    based_on: proposta
    request:
      certificato:
        prodotto: mais_da_granella
        avversita: [grandine, vento_forte]
        franchigia_grandine: 10
        partite:
          - {id: "1", quantita: 400, prezzo: 50, data_semina: 2021-06-30}
    expect: {termine_notifica: "2021-06-30"}

  - name: Una semina nel giorno della scadenza successiva
    question: assunzione
    why: >
      Seminato il 15 luglio, il mais si notifica entro quel giorno, la prima scadenza dopo il 30 giugno.
    based_on: proposta
    request:
      certificato:
        prodotto: mais_da_granella
        avversita: [grandine, vento_forte]
        franchigia_grandine: 10
        partite:
          - {id: "1", quantita: 400, prezzo: 50, data_semina: 2021-07-15}
    expect: {termine_notifica: "2021-07-15"}

  - name: Una perizia non ancora fatta nel giorno della domanda
    question: riduzione
    why: >
      Lo storno spetta finché la perizia non c'è (punto 1.4). Resta il 60% di 20.000 euro.
    based_on: domanda
    request:
      certificato:
        prodotto: uva_da_vino
        data_notifica: 2021-03-01
        partite:
          - {id: "1", quantita: 400, prezzo: 50}
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-05-20, data_perizia: 2021-06-09, danni: [{partita: "1",
           quantita_persa: 10}]}
      riduzione: {storno: dall_inizio_della_garanzia, perizia_eseguita: false}
    expect: {ammissibile: true, somma_ridotta: 12000}

  - name: Grandine e vento alla pari, con la franchigia alta
    question: liquidazione
    why: >
      La grandine non prevale, e il limite è il 60% della lettera c). 80 − 30 = 50% di 20.000 euro. Con la sola grandine
      (2) non c'è limite: 100 − 30 = 70%.
    based_on: mele
    request:
      certificato:
        franchigia_grandine: 30
        partite:
          - {id: "1", quantita: 400, prezzo: 50}
          - {id: "2", quantita: 400, prezzo: 50}
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-10, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: vento_forte, data: 2021-07-10, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S3, avversita: grandine, data: 2021-07-10, danni: [{partita: "2", quantita_persa: 100}]}
    expect:
      partite:
        - {id: "1", limite: 60, indennizzo: 10000}
        - {id: "2", limite: 100, indennizzo: 14000}

  - name: Il primo giorno della qualità al Nord
    question: liquidazione
    why: >
      Sull'uva da vino la qualità conta dal 1° luglio compreso (punto 1.9): il giorno prima il danno è 30, quel giorno
      30 + 10.
    based_on: mele
    request:
      certificato:
        prodotto: uva_da_vino
        regione: veneto
        partite:
          - {id: "1", quantita: 400, prezzo: 50}
          - {id: "2", quantita: 400, prezzo: 50}
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-06-30, danni: [{partita: "1", quantita_persa: 30,
           qualita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2021-07-01, danni: [{partita: "2", quantita_persa: 30,
           qualita_persa: 10}]}
    expect:
      partite:
        - {id: "1", danno: 30}
        - {id: "2", danno: 40}

  - name: Il primo giorno della qualità al Centro
    question: liquidazione
    why: >
      Sull'uva da vino la qualità conta dal 20 giugno compreso (punto 1.9): il giorno prima il danno è 30, quel giorno
      30 + 10.
    based_on: mele
    request:
      certificato:
        prodotto: uva_da_vino
        regione: toscana
        partite:
          - {id: "1", quantita: 400, prezzo: 50}
          - {id: "2", quantita: 400, prezzo: 50}
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-06-19, danni: [{partita: "1", quantita_persa: 30,
           qualita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2021-06-20, danni: [{partita: "2", quantita_persa: 30,
           qualita_persa: 10}]}
    expect:
      partite:
        - {id: "1", danno: 30}
        - {id: "2", danno: 40}

  - name: Grandine nel primo giorno di raccolta, e una senza danno dopo
    question: liquidazione
    why: >
      Nessuna delle due chiede di accertare il prodotto già raccolto. 40 − 15 = 25% di 20.000 euro.
    based_on: mele
    request:
      certificato:
        partite:
          - {id: "1", quantita: 400, prezzo: 50, data_inizio_raccolta: 2021-09-01}
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-09-01, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: grandine, data: 2021-09-05, danni: [{partita: "1", quantita_persa: 0}]}
    expect: {indennizzo: 5000, rilievi: []}

  - name: Una partita senza danno non ha limite
    question: liquidazione
    why: >
      I limiti del punto 1.7 riguardano i danni di certe avversità, e qui non ce n'è alcuno.
    based_on: mele
    request:
      certificato:
        prodotto: meloni
        franchigia_grandine: 20
        franchigia_vento: 20
        partite:
          - {id: "1", quantita: 400, prezzo: 50, data_trapianto: 2021-05-01}
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-10, danni: [{partita: "1", quantita_persa: 0}]}
    expect: {partite: [{id: "1", limite: 100, indennizzo: 0}]}
