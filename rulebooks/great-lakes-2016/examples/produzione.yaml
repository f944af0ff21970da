# The expected values are model-made, worked out from the contract as each `why` shows.
requests:
  piccolo_certificato:
    certificato:
      numero: "2"
      campagna: 2017
      prodotto: frumento_tenero
      data_notifica: 2017-03-01
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      partite: [{id: "1", quantita: 100, prezzo: 20}]
    sinistri: [{id: S1, avversita: vento_forte, data: 2017-06-05T16:00, danni: [{partita: "1", quantita_persa: 50}]}]

examples:
  - name: Un secondo certificato senza danni tiene sotto la soglia
    question: liquidazione
    why: Il danno di 1.000 euro è metà di questo certificato, ma il 5% dei 20.000 euro assicurati nel comune.
    based_on: piccolo_certificato
    request:
      certificato:
        certificati_collegati: "3"
        quote_collegate:
          - {numero_collegato: "3", quota_protetta: false, valore_collegato: 18000, danno_collegato: 0,
             somma_collegata: 18000, moria_collegata: 0, risemina_collegata: false}
    expect: {indennizzo: 0, certificati_collegati: "3", partite: [{soglia_superata: false}]}

  - name: Le partite protette di un altro certificato restano a parte
    question: liquidazione
    why: La soglia si misura sui soli 2.000 euro non protetti; 50 meno 20 di franchigia fa 600 euro.
    based_on: piccolo_certificato
    request:
      certificato:
        quote_collegate:
          - {quota_protetta: true, valore_collegato: 18000, danno_collegato: 0,
             somma_collegata: 18000, moria_collegata: 0, risemina_collegata: false}
    expect: {indennizzo: 600}
