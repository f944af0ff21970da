# The certificates that the examples start from.
requests:
  serra:
    certificato:
      campagna: 2024
      data_notifica: 2024-02-10
      avversita: [grandine, vento_forte, tromba_d_aria, eccesso_neve, eccesso_pioggia]
      partite: [{id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}]
  tunnel:
    certificato:
      campagna: 2024
      data_notifica: 2024-02-10
      avversita: [grandine, vento_forte, tromba_d_aria, eccesso_neve, eccesso_pioggia]
      partite: [{id: "1", tipo: serra_s3_1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000}]
  ombraio:
    certificato:
      campagna: 2024
      data_notifica: 2024-02-10
      avversita: [grandine, vento_forte, tromba_d_aria, eccesso_neve, eccesso_pioggia]
      partite: [{id: "1", tipo: ombraio, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, classe: B}]
  rete_recente:
    certificato:
      campagna: 2024
      data_notifica: 2024-02-10
      avversita: [grandine, vento_forte, tromba_d_aria, eccesso_neve, eccesso_pioggia]
      partite: [{id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 2}]
  rete_vecchia:
    certificato:
      campagna: 2024
      data_notifica: 2024-02-10
      avversita: [grandine, vento_forte, tromba_d_aria, eccesso_neve, eccesso_pioggia]
      partite: [{id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 80000, anno: 8}]
  proposta:
    certificato:
      assicurato: Azienda agricola di prova
      codice_fiscale: "12345670017"
      comune: Treviso
      campagna: 2024
      data_notifica: 2024-02-10
      avversita: [grandine, vento_forte]
      tassi: {grandine: 0.4, vento_forte: 0.2}
      partite: [{id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: plinti, dati_catastali: "foglio 1, particella 2"}]
