requests:
  completo:
    certificato:
      numero: 2017-0042
      assicurato: Azienda agricola di prova
      codice_fiscale: "12345670017"
      comune: Verona
      regione: veneto
      campagna: 2017
      prodotto: frumento_tenero
      data_notifica: 2017-03-01
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      tassi: {grandine: 2.5, vento_forte: 0.8, eccesso_pioggia: 0.7, gelo_brina: 0.5, alluvione: 0.2, siccita: 0.3}
      rese: [{anno: 2014, resa: 60}, {anno: 2015, resa: 63}, {anno: 2016, resa: 66}]
      partite: [{id: "1", quantita: 500, prezzo: 20, superficie: 8, dati_catastali: "Foglio 12, particella 345"}]

examples:
  - name: Un certificato completo
    question: assunzione
    why: >
      I tassi sommano al 5% di 10.000 euro. La resa media è 63, e 8 ettari danno 504 quintali. La grandine è coperta dal
      giorno dopo la notifica, il gelo dal sesto, la siccità dal trentesimo.
    based_on: completo
    expect:
      ammissibile: true
      rilievi: []
      somma_assicurata: 10000
      premio: 500
      imposta: 0
      quantita_assicurabile: 504
      coperture:
        - {avversita: grandine, inizio: "2017-03-02T12:00:00+01:00", fine: "2017-11-20T12:00:00+01:00"}
        - {avversita: gelo_brina, inizio: "2017-03-07T12:00:00+01:00"}
        - {avversita: siccita, inizio: "2017-03-31T12:00:00+02:00"}

  - name: Cinque annate, senza la migliore e la peggiore
    question: assunzione
    why: Il triennio dà 50; il quinquennio, tolti 20 e 70, dà (60 + 64 + 68) / 3 = 64, cioè 512 quintali.
    based_on: completo
    request:
      certificato:
        rese: [{anno: 2012, resa: 64}, {anno: 2013, resa: 68}, {anno: 2014, resa: 20}, {anno: 2015, resa: 60}, {anno: 2016, resa: 70}]
    expect: {ammissibile: true, quantita_assicurabile: 512}

  - name: Più quintali di quelli che le rese permettono
    question: assunzione
    why: 63 quintali per 7 ettari sono 441, meno di 500.
    based_on: completo
    request: {certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, superficie: 7}]}}
    expect: {ammissibile: false, rilievi: [{clause: resa_eccessiva, article: Art. 10}], premio: null}

  - name: I dati mancanti sono solo avvertenze
    question: assunzione
    why: Mancano generalità, codice fiscale, catasto, rese e la semina del secondo raccolto, ma nulla vieta l'emissione.
    based_on: completo
    request:
      certificato:
        {assicurato: null, codice_fiscale: null, rese: null, secondo_raccolto: true, partite: [{id: "1", quantita: 500, prezzo: 20}]}
    expect:
      ammissibile: true
      rilievi:
        - {clause: generalita_mancanti, severity: warning}
        - {clause: codice_fiscale_mancante}
        - {clause: dati_catastali_mancanti}
        - {clause: resa_non_verificabile}
        - {clause: secondo_raccolto}

  - name: Tutto ciò che impedisce l'emissione, in una volta
    question: assunzione
    why: Le mele e il fulmine non sono offerti, la polizza non è M6, la cifra di controllo è errata e la grandine ha già colpito.
    based_on: completo
    request:
      certificato: {prodotto: mele, avversita: [grandine, fulmine], codice_fiscale: "12345670018"}
      sinistri: [{id: S1, avversita: grandine, data: 2017-02-28}]
    expect:
      ammissibile: false
      rilievi:
        - {clause: prodotto_non_offerto}
        - {clause: avversita_non_offerta}
        - {clause: pacchetto_m6}
        - {clause: codice_fiscale_errato}
        - {clause: gia_colpito}

  - name: Una resa dell'anno più bassa, e la convalida negata
    question: assunzione
    why: 60 quintali per 8 ettari sono 480, meno di 500; e senza convalida il certificato non vale.
    based_on: completo
    request: {certificato: {resa_ottenibile: 60, convalida_negata: true}}
    expect: {ammissibile: false, rilievi: [{clause: resa_dell_anno}, {clause: certificato_senza_convalida}]}

  - name: Una garanzia che inizierebbe quando finisce
    question: assunzione
    why: Notificata il 19 novembre, la grandine sarebbe coperta dalle 12 del 20, l'ora in cui ogni garanzia cessa.
    based_on: completo
    request: {certificato: {data_notifica: 2017-11-19}}
    expect: {ammissibile: false, rilievi: [{clause: partita_mai_in_garanzia}]}

  - name: Grandine su un certificato notificato tardi per la siccità
    question: liquidazione
    why: >
      Notificata il 10 novembre, la siccità sarebbe coperta dal 10 dicembre, dopo la fine di ogni garanzia. La grandine
      è coperta: danno 40 più 9 di qualità, meno 20 di franchigia, fa 2.900 euro, che restano sospesi.
    based_on: completo
    request:
      certificato: {data_notifica: 2017-11-10}
      sinistri: [{id: S1, avversita: grandine, data: 2017-11-18, danni: [{partita: "1", quantita_persa: 40}]}]
    expect: {indennizzo: 2900, liquidabile: false, rilievi: [{clause: notifica_oltre_il_termine}]}
