# The expected values are model-made, worked out from the contract as each `why` shows.
requests:
  frumento:
    certificato:
      numero: 2017-0042
      campagna: 2017
      regione: veneto
      prodotto: frumento_tenero
      data_notifica: 2017-03-01
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      partite: [{id: "1", quantita: 500, prezzo: 20}]

examples:
  - name: Grandine al 40%, con danno di qualità
    question: liquidazione
    why: La qualità è il 15% del residuo di 60, cioè 9. Il danno è 49 e la franchigia 20; il 29% di 10.000 euro è 2.900.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 40}]}]
    expect: {indennizzo: 2900, partite: [{danno: 49, franchigia: 20}]}
    show: true

  - name: Gelo al 50%, con scoperto
    question: liquidazione
    why: 50 meno 20 di franchigia fa 3.000 euro. Il gelo è catastrofale, quindi lo scoperto ne toglie il 20%.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: gelo_brina, data: 2017-04-19T05:00, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 2400}
    show: true

  - name: Siccità totale, con limite di indennizzo
    question: liquidazione
    why: 100 meno 20 fa 8.000 euro, 6.400 dopo lo scoperto; il limite del 60% li ferma a 6.000.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: siccita, data: 2017-06-01, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 6000}
    show: true

  - name: Vento al 95%, con il limite ordinario
    question: liquidazione
    why: 95 meno 20 fa il 75% di 10.000 euro, sotto il limite dell'80%.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 95}]}]
    expect: {indennizzo: 7500, partite: [{limite: 80, scoperto: 0}]}

  - name: Un danno pari alla soglia non la supera
    question: liquidazione
    why: La soglia chiede più del 30%.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 30}]}]
    expect: {indennizzo: 0, partite: [{soglia_superata: false}]}

  - name: La franchigia scalare si legge a punti interi
    question: liquidazione
    why: Il 33,9% è nella riga 33, con franchigia 27; il 6,9% di 10.000 euro è 690.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 33.9}]}]
    expect: {indennizzo: 690}

  - name: Qualità interpolata tra due fasce
    question: liquidazione
    why: Il 55,5% è a metà tra 15 e 10, cioè 12,5. Sul residuo di 44,5 dà 5,5625; 61,0625 meno 20 fa 4.106,25 euro.
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 55.5}]}]
    expect: {indennizzo: 4106.25}

  - name: La colza non ha danno di qualità
    question: liquidazione
    why: 45 meno 20 fa il 25% di 10.000 euro.
    based_on: frumento
    request:
      certificato: {prodotto: colza}
      sinistri: [{id: S1, avversita: grandine, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 45}]}]
    expect: {indennizzo: 2500}

  - name: La soglia si misura su tutte le partite del comune
    question: liquidazione
    why: 5.000 euro di danno su 10.000 assicurati qui e 10.000 con altri, dove il danno è di 900; 5.900 su 20.000 è il 29,5%.
    based_on: frumento
    request:
      certificato: {valore_altri_assicuratori: 10000, danno_altri_assicuratori: 900}
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 0}

  - name: Una partita protetta ha una soglia sua
    question: liquidazione
    why: Insieme le due partite sarebbero al 25%; da sola quella protetta è al 50%, e 50 meno 20 fa 3.000 euro.
    based_on: frumento
    request:
      certificato:
        partite: [{id: "1", quantita: 500, prezzo: 20, difesa_attiva: antibrina}, {id: "2", quantita: 500, prezzo: 20}]
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 50}]}]
    expect: {indennizzo: 3000}

  - name: L'anterischio conta per la soglia e riduce il premio
    question: liquidazione
    why: >
      Il gelo del 3 marzo cade nei sei giorni di carenza. Con i suoi 10 punti il danno è 42 e supera la soglia; si paga
      32 meno 28. Il premio è il 6% di 10.000 euro, e ne torna il 10%.
    based_on: frumento
    request:
      certificato:
        tassi: {grandine: 1, vento_forte: 1, eccesso_pioggia: 1, gelo_brina: 1, alluvione: 1, siccita: 1}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2017-03-03, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 32}]}
    expect: {indennizzo: 400, partite: [{storno_anterischio: 60}]}

  - name: Una perdita non assicurata riduce la base
    question: liquidazione
    why: La neve non è sul certificato. Restano 7.500 euro, e 45 punti su 75 sono il 60%; il 40% di 7.500 è 3.000.
    based_on: frumento
    request: &neve_e_vento
      sinistri:
        - {id: S1, avversita: eccesso_neve, data: 2017-03-20, danni: [{partita: "1", quantita_persa: 25}]}
        - {id: S2, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000, partite: [{valore_risarcibile: 7500, danno: 60}]}

  - name: Nell'altra lettura la perdita non assicurata resta solo non pagata
    question: liquidazione
    why: 45 meno 20 fa il 25% di 10.000 euro.
    readings: {perdite_non_assicurate: solo_non_pagate}
    based_on: frumento
    request: *neve_e_vento
    expect: {indennizzo: 2500}

  - name: Nell'altra lettura il limite si applica alla somma meno la franchigia
    question: liquidazione
    why: Il 60% di 8.000 euro è 4.800, meno dei 6.400 che restano dopo lo scoperto.
    readings: {base_del_limite: somma_meno_franchigia}
    based_on: frumento
    request:
      sinistri: [{id: S1, avversita: siccita, data: 2017-06-01, danni: [{partita: "1", quantita_persa: 100}]}]
    expect: {indennizzo: 4800}

  - name: Un'alluvione in golena è esclusa
    question: liquidazione
    why: L'art. 11 esclude i terreni di golena.
    based_on: frumento
    request:
      sinistri:
        - {id: S1, avversita: alluvione, data: 2017-05-05, danni: [{partita: "1", quantita_persa: 70, causa: golena}]}
    expect: {indennizzo: 0, partite: [{danno: 0}]}

  - name: Dopo la maturazione la garanzia è finita, e dopo la raccolta l'evento è ignorato
    question: liquidazione
    why: >
      Il vento del 25 giugno non è assicurato e toglie il 20% della base; quello del 2 luglio non conta. Il primo evento
      vale 40 su 80, cioè il 50%; il 30% di 8.000 euro è 2.400.
    based_on: frumento
    request:
      certificato:
        partite: [{id: "1", quantita: 500, prezzo: 20, data_maturazione: 2017-06-24, data_fine_raccolta: 2017-07-01}]
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-06-24T23:59, danni: [{partita: "1", quantita_persa: 40}]}
        - {id: S2, avversita: vento_forte, data: 2017-06-25T00:00, danni: [{partita: "1", quantita_persa: 20}]}
        - {id: S3, avversita: vento_forte, data: 2017-07-02, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 2400}

  - name: Con un altro assicuratore si paga la propria quota del danno
    question: liquidazione
    why: Il danno è di 6.000 euro; i due indennizzi sono di 4.000 ciascuno, quindi ognuno ne paga la metà.
    based_on: frumento
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, indennizzo_altri_assicuratori: 4000}]}
      sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 60}]}]
    expect: {indennizzo: 3000}

  - name: Richieste che non si possono liquidare
    question: liquidazione
    why: Le perdite sommano a 110 e il danno presso altri supera il loro valore.
    based_on: frumento
    request:
      certificato: {valore_altri_assicuratori: 100, danno_altri_assicuratori: 200}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2017-06-05, danni: [{partita: "1", quantita_persa: 60}]}
        - {id: S2, avversita: vento_forte, data: 2017-06-06, danni: [{partita: "1", quantita_persa: 50}]}
    expect:
      errors:
        - {code: invalid_fact, path: /certificato/partite/0}
        - {code: invalid_fact, path: /certificato/danno_altri_assicuratori}
