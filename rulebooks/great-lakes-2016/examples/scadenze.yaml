examples:
  - name: I termini dopo una grandinata
    question: scadenze
    why: >
      La denuncia va fatta in tre giorni di calendario. Il bollettino arriva mercoledì 31 maggio; saltati il 2 giugno e il
      fine settimana, i tre giorni finiscono martedì 6. La richiesta ricevuta il 6 dà tempo fino a venerdì 9. La perizia
      si può chiedere fino a venti giorni prima del 30 giugno. I due anni della prescrizione finiscono di domenica.
    based_on: frumento
    request:
      certificato:
        partite: [{id: "1", data_inizio_raccolta: 2017-07-05}, {id: "2", data_inizio_raccolta: 2017-06-30}]
      sinistri:
        - {id: S1, avversita: grandine, data: 2017-05-19T16:00, data_bollettino: 2017-05-31, data_richiesta_appello: 2017-06-06}
    expect:
      sinistri:
        - termine_denuncia: 2017-05-22
          termine_trasformazione: 2017-06-10
          termine_appello: 2017-06-06
          termine_nomina_perito: 2017-06-09
          termine_rettifica: 2018-05-31
          termine_prescrizione: 2019-05-20

  - name: Gelo e pioggia, e un evento saputo tardi
    question: scadenze
    why: Per il gelo c'è tempo fino al 30 giugno, per la pioggia trenta giorni. La pioggia è nota dal 10 maggio.
    based_on: frumento
    request:
      certificato: {secondo_raccolto: true}
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2017-04-19}
        - {id: S2, avversita: eccesso_pioggia, data: 2017-05-04, data_conoscenza: 2017-05-10}
    expect:
      termine_annullamento: 2017-07-20
      sinistri:
        - {id: S1, termine_denuncia: 2017-04-22, termine_trasformazione: 2017-06-30}
        - {id: S2, termine_denuncia: 2017-05-13, termine_trasformazione: 2017-06-03}

  - name: I termini della perizia, della raccolta e della sostituzione
    question: scadenze
    why: >
      La perizia è di giovedì 1° giugno; il 2 è festa, quindi il bollettino va al contraente entro sabato 3, e si rettifica
      fino al 1° giugno dopo. Dalla richiesta del 30 maggio, senza il 2 giugno e domenica 4, i cinque giorni finiscono il 6.
      Per l'avviso del 20 giugno e la nomina del 15 si contano cinque e tre giorni di calendario; finiscono
      entrambi di domenica, e passano al lunedì.
    based_on: frumento
    request:
      sinistri:
        - id: S1
          avversita: grandine
          data: 2017-05-19T16:00
          data_richiesta_risoluzione: 2017-05-30
          data_perizia: 2017-06-01
          data_nomina_perito: 2017-06-15
          data_avviso_raccolta: 2017-06-20
    expect:
      sinistri:
        - termine_copia_bollettino: 2017-06-03
          termine_rettifica: 2018-06-01
          termine_offerta: 2017-06-06
          termine_incontro_periti: 2017-06-19
          termine_rilevazione: 2017-06-26

  - name: I termini che finirebbero in un giorno festivo slittano
    question: scadenze
    why: >
      Tre giorni dal 13 aprile sono Pasqua, e il lunedì è festa; si va al 18. Trenta giorni dal 3 maggio sono il 2 giugno,
      e si va a sabato 3, che non è festivo. Cinque giorni dal 20 giugno sono domenica 25.
    based_on: frumento
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2017-04-13}
        - {id: S2, avversita: eccesso_pioggia, data: 2017-05-03, data_avviso_raccolta: 2017-06-20}
    expect:
      sinistri:
        - {id: S1, termine_denuncia: 2017-04-18}
        - {id: S2, termine_denuncia: 2017-05-06, termine_trasformazione: 2017-06-03, termine_rilevazione: 2017-06-26}

  - name: Nell'altra lettura il termine non slitta
    question: scadenze
    why: Tre giorni dal 13 aprile finiscono il 16, anche se è Pasqua.
    readings: {termini_festivi: non_prorogati}
    based_on: frumento
    request: {sinistri: [{id: S1, avversita: gelo_brina, data: 2017-04-13}]}
    expect: {sinistri: [{termine_denuncia: 2017-04-16}]}
