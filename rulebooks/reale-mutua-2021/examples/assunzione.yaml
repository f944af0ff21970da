# The expected values are model-made, worked out from the contract as each `why` shows. The rates are fictitious.
requests:
  proposta:
    certificato:
      assicurato: Azienda agricola di prova
      comune: Verona
      campagna: 2021
      prodotto: mele
      data_notifica: 2021-03-27
      avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
      soglia: 20
      franchigia_grandine: 15
      franchigia_vento: 15
      franchigia_altre: 30
      tassi: {grandine: 4.53, vento_forte: 1.2, eccesso_pioggia: 0.77, gelo_brina: 2, alluvione: 0.3, siccita: 0.2}
      partite: [{id: "1", quantita: 400, prezzo: 50}]

examples:
  - name: Mele con le catastrofali, nell'ultimo giorno utile
    question: assunzione
    why: I tassi sommano al 9% di 20.000 euro. Dal 27 marzo le carenze di 3, 6, 12 e 30 giorni portano al 30 marzo e al 2, 8 e 26 aprile.
    based_on: proposta
    expect:
      ammissibile: true
      somma_assicurata: 20000
      premio: 1800
      imposta: 0
      termine_notifica: 2021-05-31
      coperture:
        - {avversita: grandine, inizio: "2021-03-30T12:00:00+02:00", fine: "2021-11-20T12:00:00+01:00"}
        - {avversita: alluvione, inizio: "2021-04-02T12:00:00+02:00"}
        - {avversita: gelo_brina, inizio: "2021-04-08T12:00:00+02:00"}
        - {avversita: siccita, inizio: "2021-04-26T12:00:00+02:00"}
      rilievi: [{clause: tasso_non_verificato}, {clause: prezzo_non_verificato}, {clause: tabella_mancante}]

  - name: Catastrofali notificate il 28 marzo
    question: assunzione
    why: Per una coltura permanente il termine era il 27.
    based_on: proposta
    request: {certificato: {data_notifica: 2021-03-28}}
    expect: {ammissibile: false, rilievi: [{clause: notifica_catastrofali}]}

  - name: Pomodori con le catastrofali a luglio
    question: assunzione
    why: Una coltura trapiantata si notifica fino al 15 luglio, e il termine del 27 marzo non la riguarda.
    based_on: proposta
    request: {certificato: {prodotto: pomodori_pelati, data_notifica: 2021-07-15}}
    expect: {ammissibile: true, termine_notifica: 2021-07-15}

  - name: Mele notificate il 1° giugno
    question: assunzione
    why: Anche senza catastrofali il termine era il 31 maggio.
    based_on: proposta
    request: {certificato: {data_notifica: 2021-06-01, avversita: [grandine, vento_forte, eccesso_pioggia]}}
    expect: {ammissibile: false, rilievi: [{clause: notifica_tardiva}]}

  - name: Soia seminata a luglio
    question: assunzione
    why: Seminata dopo il 30 giugno, passa alla scadenza successiva, il 15 luglio. I tassi sommano al 6,5% di 20.000 euro.
    based_on: proposta
    request:
      certificato:
        prodotto: soia
        data_notifica: 2021-07-15
        avversita: [grandine, vento_forte, eccesso_pioggia]
        partite: [{id: "1", quantita: 400, prezzo: 50, data_semina: 2021-07-01}]
    expect: {ammissibile: true, termine_notifica: 2021-07-15, premio: 1300}

  - name: Spinaci estivi seminati ad agosto
    question: assunzione
    why: Il ciclo dichiarato scade il 15 luglio; la semina è successiva, e si passa al 31 ottobre.
    based_on: proposta
    request:
      certificato:
        prodotto: spinaci
        ciclo: estivo
        data_notifica: 2021-09-01
        partite: [{id: "1", quantita: 400, prezzo: 50, data_semina: 2021-08-25}]
    expect: {ammissibile: true, termine_notifica: 2021-10-31}

  - name: Mais di secondo raccolto senza data di semina
    question: assunzione
    why: Il termine è il 15 luglio. La data di semina va aggiunta.
    based_on: proposta
    request: {certificato: {prodotto: mais_da_granella, secondo_raccolto: true, franchigia_grandine: 10, data_notifica: 2021-07-10}}
    expect: {ammissibile: true, termine_notifica: 2021-07-15, rilievi: [{clause: secondo_raccolto}]}

  - name: Franchigie non offerte sulle pere
    question: assunzione
    why: Per la grandine il 25% non è un'opzione; per il vento il minimo è il 20%.
    based_on: proposta
    request: {certificato: {prodotto: pere, franchigia_grandine: 25}}
    expect:
      ammissibile: false
      franchigia_minima_grandine: 15
      franchigia_minima_vento: 20
      rilievi: [{clause: franchigia_grandine_non_ammessa}, {clause: franchigia_vento_non_ammessa}]

  - name: Erba medica da seme
    question: assunzione
    why: Da seme il minimo sale dal 15% al 30%.
    based_on: proposta
    request: {certificato: {prodotto: erba_medica, da_seme: true}}
    expect: {ammissibile: false, franchigia_minima_grandine: 30, franchigia_minima_vento: 30}

  - name: Una sola catastrofale, e un'avversità non offerta
    question: assunzione
    why: Il gelo non si assicura senza alluvione e siccità, e il fulmine non è tra le avversità del piano.
    based_on: proposta
    request: {certificato: {avversita: [grandine, gelo_brina, fulmine]}}
    expect: {ammissibile: false, rilievi: [{clause: pacchetti}, {clause: avversita_non_offerta}]}

  - name: Pacchetti a famiglie intere
    question: assunzione
    why: Con l'altra lettura manca l'eccesso di neve, che è di frequenza.
    based_on: proposta
    readings: {composizione_dei_pacchetti: famiglie_intere}
    expect: {ammissibile: false, rilievi: [{clause: pacchetti_interi}]}

  - name: Pacchetto completo a famiglie intere
    question: assunzione
    why: Mancano tre delle quattro accessorie.
    based_on: proposta
    readings: {composizione_dei_pacchetti: famiglie_intere}
    request: {certificato: {avversita: [grandine, vento_forte, eccesso_pioggia, eccesso_neve, colpo_di_sole]}}
    expect: {ammissibile: false}

  - name: Mele sotto rete
    question: assunzione
    why: Il 20% di 4,53 è 0,906, cioè 0,91. Con gli altri tassi (4,47) fa il 5,38% di 20.000 euro. La grandine finisce con il 10 maggio.
    based_on: proposta
    request: {certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine}]}}
    expect: {premio: 1076, coperture: [{avversita: grandine, tasso: 0.91, fine: "2021-05-11T00:00:00+02:00"}]}

  - name: Actinidia sotto rete, con una partita coperta in parte
    question: assunzione
    why: Il 35% di 4,53 è 1,5855, cioè 1,59; con 4,47 fa il 6,06%, 1.212 euro. La seconda partita non ha sconto e ne paga 1.800.
    based_on: proposta
    request:
      certificato:
        prodotto: actinidia
        partite:
          - {id: "1", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine}
          - {id: "2", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine, rete_completa: false}
    expect: {premio: 3012}

  - name: Prodotto già colpito
    question: assunzione
    why: La grandine precede la notifica.
    based_on: proposta
    request: {sinistri: [{id: S1, avversita: grandine, data: 2021-03-20}]}
    expect: {ammissibile: false, rilievi: [{clause: gia_colpito}]}

  - name: Prodotto già colpito, con l'autorizzazione della Società
    question: assunzione
    why: Il certificato si emette con la clausola, e il premio è intero.
    based_on: proposta
    request:
      certificato: {anterischio_autorizzato: true}
      sinistri: [{id: S1, avversita: grandine, data: 2021-03-20}]
    expect: {ammissibile: true, premio: 1800, rilievi: [{clause: anterischio_autorizzato}]}

  - name: Quantità entro la media del quinquennio
    question: assunzione
    why: Il triennio dà (300 + 420 + 390) / 3 = 370. Il quinquennio senza 300 e 450 dà 400, che su un ettaro basta.
    based_on: proposta
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, superficie: 1}]
        rese:
          - {anno: 2016, resa: 450}
          - {anno: 2017, resa: 390}
          - {anno: 2018, resa: 300}
          - {anno: 2019, resa: 420}
          - {anno: 2020, resa: 390}
    expect: {ammissibile: true, quantita_assicurabile: 400}

  - name: Quantità oltre la media del triennio e oltre la resa dell'anno
    question: assunzione
    why: Su un ettaro 400 quintali superano sia la media di 370 sia i 350 ottenibili.
    based_on: proposta
    request:
      certificato:
        resa_ottenibile: 350
        partite: [{id: "1", quantita: 400, prezzo: 50, superficie: 1}]
        rese: [{anno: 2018, resa: 300}, {anno: 2019, resa: 420}, {anno: 2020, resa: 390}]
    expect: {ammissibile: false, quantita_assicurabile: 370, rilievi: [{clause: resa_eccessiva}, {clause: resa_dell_anno}]}

  - name: Un certificato incompleto, di un'altra campagna
    question: assunzione
    why: Mancano l'assicurato e la soglia, e la campagna non è quella della polizza; sono tutti avvisi.
    based_on: proposta
    request: {certificato: {assicurato: null, soglia: null, campagna: 2022, data_notifica: 2022-03-01}}
    expect:
      ammissibile: true
      rilievi: [{clause: generalita_mancanti}, {clause: condizioni_mancanti}, {clause: altra_campagna}]

  - name: Un certificato con più impedimenti
    question: assunzione
    why: >
      Il codice fiscale è errato, l'uva non ha la garanzia B, la notifica precede la polizza, c'è un anterischio taciuto
      e la convalida è negata.
    based_on: proposta
    request:
      certificato:
        prodotto: uva_da_vino
        codice_fiscale: "12345"
        tabella_qualita: B
        data_polizza: 2021-03-29
        anterischio_non_dichiarato: true
        convalida_negata: true
    expect:
      ammissibile: false
      rilievi:
        - {clause: codice_fiscale_errato}
        - {clause: tabella_non_offerta}
        - {clause: notifica_anticipata}
        - {clause: anterischio_taciuto_in_assunzione}
        - {clause: certificato_senza_convalida}

  - name: Un tariffario fittizio prevale sul certificato
    question: assunzione
    why: Con la franchigia del 20% il tasso grandine di 11,11 è scontato del 10%, cioè 10,00. Con 2,22 del vento fa il 12,22% di 20.000 euro.
    based_on: proposta
    tables:
      tariffa: {Verona: {mele: {grandine: 11.11, vento_forte: 2.22}}}
      sconti_di_franchigia: {15: {20: 10}}
    request: {certificato: {avversita: [grandine, vento_forte], franchigia_grandine: 20}}
    expect: {premio: 2444, rilievi: [{clause: tasso_da_correggere}]}

  - name: Prezzo oltre un listino fittizio
    question: assunzione
    why: 50 euro al quintale superano i 44 del listino.
    based_on: proposta
    tables:
      listino: {mele: {altre: 44}}
    expect: {ammissibile: false, rilievi: [{clause: prezzo_eccessivo}]}
