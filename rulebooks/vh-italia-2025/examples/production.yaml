# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: La soglia si misura anche sull'altro certificato
    question: liquidazione
    why: 4.500 euro di danno su 50.000 sono il 9%, sotto la soglia; l'integrativa paga comunque il 30% di 10.000 euro.
    request:
      certificato:
        campagna: 2025
        annualita: 1
        prodotto: mele
        data_notifica: 2025-03-01
        opzione_franchigia: H
        avversita:
          [grandine, vento_forte, eccesso_pioggia, eccesso_neve, gelo_brina, alluvione, siccita, colpo_di_sole, vento_caldo,
           ondata_di_calore, sbalzo_termico]
        partite: [{id: "1", quantita: 500, prezzo: 20}]
        certificati_collegati: 2025-0118
        quote_collegate: [{quota_protetta: false, valore_collegato: 40000, danno_collegato: 0}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 45}]}
    expect: {indennizzo: 3000, partite: [{soglia_superata: false}]}
