# The expected values are model-made, worked out from the fictitious rows as each `why` shows.
requests:
  mele:
    certificato:
      assicurato: Azienda agricola di prova
      comune: Comune di prova
      campagna: 2021
      prodotto: mele
      data_notifica: 2021-04-10
      avversita: [grandine, vento_forte, eccesso_pioggia]
      soglia: 20
      franchigia_grandine: 20
      franchigia_vento: 15
      franchigia_altre: 30
      partite: [{id: "1", quantita: 100, prezzo: 100, varieta: Varietà di prova}]

examples:
  - name: Premio dal tariffario, con lo sconto per la franchigia
    question: assunzione
    why: 11,11 meno il 10% fa 9,999, cioè 10,00. Con 2,22 e 3,33 è il 15,55% di 10.000 euro.
    based_on: mele
    expect: {ammissibile: true, premio: 1555, coperture: [{avversita: grandine, tasso: 10}]}

  - name: Il tariffario prevale sul certificato
    question: assunzione
    why: Il certificato riporta per la grandine il tasso senza sconto; il premio resta 1.555 euro, con un avviso.
    based_on: mele
    request: {certificato: {tassi: {grandine: 11.11}}}
    expect: {premio: 1555, rilievi: [{clause: tasso_da_correggere}]}

  - name: Prezzo oltre il listino
    question: assunzione
    why: Una varietà non elencata vale al più 99 euro al quintale.
    based_on: mele
    request: {certificato: {partite: [{id: "1", quantita: 100, prezzo: 100, varieta: Altra varietà}]}}
    expect: {ammissibile: false, rilievi: [{clause: prezzo_eccessivo}]}

  - name: Premio dal foglio di calcolo, con il codice ISTAT
    question: assunzione
    why: La riga di Forlì dà per le mele 10,32 (grandine al 20%), 1,69 (vento al 15%) e 3,91, cioè il 15,92% di 10.000 euro.
    based_on: mele
    request: {certificato: {comune: "040012"}}
    expect: {premio: 1592, coperture: [{avversita: grandine, tasso: 10.32}]}

  - name: Un comune senza riga propria
    question: assunzione
    why: Per gli altri comuni della provincia di Verona i tassi sono 8,25, 1,62 e 1,19, cioè l'11,06% di 10.000 euro.
    based_on: mele
    request: {certificato: {comune: S. Bonifacio}}
    expect: {premio: 1106}
