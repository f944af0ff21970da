# The expected values are model-made, worked out from the contract as each `why` shows.
requests:
  mele:
    certificato:
      numero: 2025-0117
      campagna: 2025
      annualita: 1
      prodotto: mele
      data_notifica: 2025-03-01
      opzione_franchigia: H
      avversita:
        [grandine, vento_forte, eccesso_pioggia, eccesso_neve, gelo_brina, alluvione, siccita, colpo_di_sole, vento_caldo,
         ondata_di_calore, sbalzo_termico]
      partite: [{id: "1", quantita: 500, prezzo: 20}]

examples:
  - name: Grandine al 45% sulle mele, opzione H
    question: liquidazione
    why: Con un danno di 45 la tabella H dà 15 di franchigia; il 30% di 10.000 euro è 3.000.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000, partite: [{danno: 45, franchigia: 15, soglia_superata: true}]}
    show: true

  - name: Mele biologiche, con qualità e scoperto
    question: liquidazione
    why: >
      Le classi danno 40% di 30 più 20% di 70, cioè il 26% del residuo di 80, che è 20,8. Il danno è 40,8 e la
      franchigia 20. Di 2.080 euro lo scoperto toglie il 10%, e ne restano 1.872.
    based_on: mele
    request:
      certificato: {biologico: true}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00,
           danni: [{partita: "1", quantita_persa: 20, classi: {a: 40, c: 40, d: 20}}]}
    expect: {indennizzo: 1872, partite: [{danno: 40.8, franchigia: 20, scoperto: 10}]}
    show: true

  - name: Grandine e vento, con limite di indennizzo
    question: liquidazione
    why: Il danno è 95 e la franchigia è nulla, ma con il vento il limite è il 70% di 10.000 euro.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 90}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-10T16:00, danni: [{partita: "1", quantita_persa: 5}]}
    expect: {indennizzo: 7000, partite: [{limite: 70}]}
    show: true

  - name: Gelo e grandine, con franchigia catastrofale
    question: liquidazione
    why: Il danno è 60. Concorre il gelo, quindi la franchigia è 40; il 20% di 10.000 euro è 2.000.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-05T05:00, danni: [{partita: "1", quantita_persa: 10}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000, partite: [{franchigia: 40, limite: 50}]}
    show: true

  - name: Vento senza danno
    question: liquidazione
    why: Il vento non concorre, quindi il limite resta l'80% e ferma i 9.000 euro a 8.000.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 90}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-10T16:00, danni: [{partita: "1", quantita_persa: 0}]}
    expect: {indennizzo: 8000}

  - name: Vento con solo danno di qualità
    question: liquidazione
    why: La classe c dà il 30% del residuo di 20, cioè 6. Il danno è 86, ma il vento concorre e il limite è il 70%.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 80}]}
        - {id: S2, avversita: vento_forte, data: 2025-07-10T16:00,
           danni: [{partita: "1", quantita_persa: 0, classi: {c: 100}}]}
    expect: {indennizzo: 7000}

  - name: Sotto la soglia si paga lo stesso
    question: liquidazione
    why: 3.500 euro di danno su 40.000 non superano il 20%. La prima partita ha 35 meno 25, cioè 1.000 euro.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20}, {id: "2", quantita: 1500, prezzo: 20}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 35}]}
    expect: {indennizzo: 1000, soglia: 20, partite: [{id: "1", soglia_superata: false}, {id: "2", indennizzo: 0}]}

  - name: Opzione I, letta per punti interi
    question: liquidazione
    why: 25,9 è nella riga 25, che dà 19; il 6,9% di 10.000 euro è 690.
    based_on: mele
    request:
      certificato: {opzione_franchigia: I}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 25.9}]}
    expect: {indennizzo: 690}

  - name: Opzione D su un certificato già emesso
    question: liquidazione
    why: La riga 12 dà 8; restano 4 punti.
    based_on: mele
    request:
      certificato: {opzione_franchigia: D}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 12}]}
    expect: {indennizzo: 400}

  - name: Opzione E su un certificato già emesso
    question: liquidazione
    why: La riga 30 dà 10; restano 20 punti.
    based_on: mele
    request:
      certificato: {opzione_franchigia: E}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 30}]}
    expect: {indennizzo: 2000}

  - name: Opzione di un'altra polizza
    question: liquidazione
    why: Il contratto non descrive la franchigia doppia, quindi non c'è una cifra.
    based_on: mele
    request:
      certificato: {opzione_franchigia: doppia}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {errors: [{code: undecided}]}

  - name: L'opzione non serve per le altre avversità
    question: liquidazione
    why: Per la neve la franchigia è 30, qualunque sia l'opzione; 50 meno 30 fa 20 punti.
    based_on: mele
    request:
      certificato: {opzione_franchigia: null}
      sinistri:
        - {id: S1, avversita: eccesso_neve, data: 2025-04-02T08:00, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {indennizzo: 2000}

  - name: Limite sulla somma diminuita della franchigia
    question: liquidazione
    why: 100 meno 40 fa 6.000 euro; il limite è il 50% del 60% di 10.000.
    based_on: mele
    readings: {base_del_limite: somma_meno_franchigia}
    request:
      sinistri:
        - {id: S1, avversita: alluvione, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 100}]}
    expect: {indennizzo: 3000}

  - name: Quantità ottenibile inferiore
    question: liquidazione
    why: 400 quintali valgono 8.000 euro; 45 meno 15 ne è il 30%.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, quantita_indennizzabile: 400}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 2400}

  - name: Perdita per una causa esclusa
    question: liquidazione
    why: >
      La frana toglie 20 punti, e il valore scende a 8.000 euro. La grandine vale 40 su 80, cioè 50; meno 10 fa il 40%.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-06-01T10:00,
           danni: [{partita: "1", quantita_persa: 20, causa: frana}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 3200}

  - name: Perdita esclusa, solo non pagata
    question: liquidazione
    why: Con l'altra lettura la grandine resta 40; meno 20 fa il 20% di 10.000 euro.
    based_on: mele
    readings: {perdite_non_assicurate: solo_non_pagate}
    request:
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-06-01T10:00,
           danni: [{partita: "1", quantita_persa: 20, causa: frana}]}
        - {id: S2, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 40}]}
    expect: {indennizzo: 2000}

  - name: Avversità non scritta sul certificato
    question: liquidazione
    why: Il certificato ha solo la grandine, quindi per il vento nulla è dovuto.
    based_on: mele
    request:
      certificato: {avversita: [grandine]}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
    expect: {indennizzo: 0}

  - name: Altro assicuratore
    question: liquidazione
    why: Il danno vale 4.500 euro e i due indennizzi 6.000; la Società ne paga la metà, cioè 2.250.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, indennizzo_altri_assicuratori: 3000}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 2250}

  - name: Produzione assicurata in parte
    question: liquidazione
    why: I 3.000 euro si riducono all'80%.
    based_on: mele
    request:
      certificato: {quota_assicurata: 80}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 2400}

  - name: Campione insufficiente
    question: liquidazione
    why: Dopo il vento vanno lasciati i due terzi della partita, e il 66% non basta.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, campione_lasciato: 66}]}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0}

  - name: Campione sufficiente
    question: liquidazione
    why: Dopo la grandine basta il 3%; 45 meno 15 fa 30 punti.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, campione_lasciato: 3}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000}

  - name: Perdite oltre il totale
    question: liquidazione
    why: 60 più 50 supera l'intero prodotto.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 60}]}
        - {id: S2, avversita: grandine, data: 2025-07-10T16:00, danni: [{partita: "1", quantita_persa: 50}]}
    expect: {errors: [{code: invalid_fact, path: /certificato/partite/0}]}

  - name: Danno altrui oltre il valore
    question: liquidazione
    why: Con altri non si può perdere più di quanto è assicurato.
    based_on: mele
    request:
      certificato: {valore_altri_assicuratori: 100, danno_altri_assicuratori: 200}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {errors: [{code: invalid_fact, path: /certificato/danno_altri_assicuratori}]}

  - name: Prodotto che la polizza non liquida
    question: liquidazione
    why: Le condizioni speciali non hanno un articolo per l'orzo.
    based_on: mele
    request:
      certificato: {prodotto: orzo}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0, liquidabile: false, rilievi: [{clause: prodotto_non_offerto}]}

  - name: Danno nella quarta annualità
    question: liquidazione
    why: La polizza dura tre anni, quindi la quarta annualità non è assicurata.
    based_on: mele
    request:
      certificato: {annualita: 4}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 0, liquidabile: false, rilievi: [{clause: annualita_oltre_la_durata}]}

  - name: Un danno sotto la soglia si paga
    question: liquidazione
    why: Il 36% di una sola delle due partite è il 18% del totale. La tabella H dà 24 di franchigia; il 12% di 10.000 euro è 1.200.
    based_on: mele
    request: &sotto_la_soglia
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20}, {id: "2", quantita: 500, prezzo: 20}]}
      sinistri: [{id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 36}]}]
    expect: {indennizzo: 1200, partite: [{id: "1", soglia_superata: false}]}

  - name: Nell'altra lettura sotto la soglia non si paga
    question: liquidazione
    why: Il 18% del totale non supera la soglia del 20%.
    readings: {soglia_e_integrativa: solo_oltre_la_soglia}
    based_on: mele
    request: *sotto_la_soglia
    expect: {indennizzo: 0}
