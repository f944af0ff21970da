# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Grandine prima di Pasqua
    question: scadenze
    why: >
      Da giovedì 17 aprile contano il 18, il 22 e il 23. La memoria si trasforma entro 20 giorni; la prescrizione è di
      due anni.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-04-17, danni: [{partita: "1", quantita_persa: 20}]}
    expect:
      {sinistri: [{termine_denuncia: 2025-04-23, termine_trasformazione: 2025-05-07, termine_prescrizione: 2027-04-17,
       campione_minimo: 3}]}

  - name: Memoria vicino alla raccolta
    question: scadenze
    why: La raccolta inizia il 10 settembre, prima dei 20 giorni, quindi l'ultimo giorno è il 9.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_inizio_raccolta: 2025-09-10}]}
      sinistri:
        - {id: S1, avversita: vento_forte, data: 2025-09-01, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{termine_trasformazione: 2025-09-09}]}

  - name: Gelo di venerdì
    question: scadenze
    why: Venerdì 4 aprile passano 19 ore; le altre 17 corrono lunedì 7. Per il gelo non c'è denuncia per memoria.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-04T05:00}
    expect:
      {sinistri: [{termine_denuncia: "2025-04-07T17:00:00+02:00", termine_trasformazione: null,
       campione_minimo: 66.67}]}

  - name: Gelo conosciuto più tardi
    question: scadenze
    why: Le 36 ore partono dalla fine di martedì 8 aprile.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: gelo_brina, data: 2025-04-04, data_conoscenza: 2025-04-08}
    expect: {sinistri: [{termine_denuncia: "2025-04-10T12:00:00+02:00"}]}

  - name: Pioggia sull'uva da vino
    question: scadenze
    why: Da lunedì 11 agosto contano il 12, 13, 14, 18, 19, 20 e 21.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino}
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-08-11}
    expect: {sinistri: [{termine_denuncia: 2025-08-21}]}

  - name: Pioggia sulle mele
    question: scadenze
    why: Da lunedì 11 agosto contano il 12, il 13 e il 14.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: eccesso_pioggia, data: 2025-08-11}
    expect: {sinistri: [{termine_denuncia: 2025-08-14}]}

  - name: Bollettino e appello
    question: scadenze
    why: >
      La perizia è di venerdì 5 settembre, e per la notifica contano il 6, l'8 e il 9. Il bollettino arriva giovedì 11,
      che conta con il 12 e il 15. La richiesta arriva lunedì 15, che conta con il 16 e il 17.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, data_perizia: 2025-09-05, data_bollettino: 2025-09-11,
           data_richiesta_appello: 2025-09-15}
    expect:
      {sinistri: [{termine_notifica_bollettino: 2025-09-09, termine_appello: 2025-09-15,
       termine_nomina_perito: 2025-09-17, termine_rettifica: 2026-09-05, termine_recesso: 2026-01-31}]}

  - name: Incontro dei periti
    question: scadenze
    why: Da mercoledì 17 settembre contano il 18, il 19 e il 22; dal 22 i tre giorni finiscono il 25.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, data_nomina_perito: 2025-09-17, data_nomina_terzo: 2025-09-22}
    expect: {sinistri: [{termine_incontro_periti: 2025-09-22, termine_perizia_appello: 2025-09-25}]}

  - name: Perizia da completare dopo la raccolta
    question: scadenze
    why: Tre giorni dal 20 settembre e dieci dal 22.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, data_fine_raccolta: 2025-09-20}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, perizia_in_due_fasi: true, data_avviso_fine_raccolta: 2025-09-22,
           danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{termine_avviso_fine_raccolta: 2025-09-23, termine_sopralluogo: 2025-10-02}]}

  - name: Raccolta prima della perizia
    question: scadenze
    why: Cinque giorni lavorativi da lunedì primo settembre, e tre giorni dal 10.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, data_avviso_raccolta: 2025-09-01, data_perizia_di_parte: 2025-09-10}
    expect: {sinistri: [{termine_rilevazione: 2025-09-08, termine_invio_perizia: 2025-09-13}]}

  - name: Risoluzione anticipata
    question: scadenze
    why: Da giovedì 3 luglio contano il 4, 5, 7, 8 e 9; poi due giorni dal 9.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, data_richiesta_risoluzione: 2025-07-03, data_offerta: 2025-07-09}
    expect: {sinistri: [{termine_offerta: 2025-07-09, termine_accettazione: 2025-07-11}]}

  - name: Piante campione
    question: scadenze
    why: Ognuno dei 20 filari ha 100 piante, quindi ne lascia 4.
    based_on: mele
    request:
      certificato: {partite: [{id: "1", quantita: 500, prezzo: 20, numero_filari: 20, numero_piante: 2000}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{campioni: [{partita: "1", piante: 80}]}]}

  - name: Filari campione
    question: scadenze
    why: Il 3% di 110 filari è 3,3, quindi ne servono 4.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, numero_filari: 110}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{campioni: [{partita: "1", filari: 4}]}]}

  - name: Filari campione in un vigneto piccolo
    question: scadenze
    why: Il 3% di 20 filari è meno del minimo di 2.
    based_on: mele
    request:
      certificato: {prodotto: uva_da_vino, partite: [{id: "1", quantita: 500, prezzo: 20, numero_filari: 20}]}
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-07-01T16:00, danni: [{partita: "1", quantita_persa: 20}]}
    expect: {sinistri: [{campioni: [{partita: "1", filari: 2}]}]}

  - name: Variazioni della seconda annualità
    question: scadenze
    why: Si comunicano entro gennaio.
    based_on: mele
    request:
      certificato: {annualita: 2, campagna: 2026}
      sinistri: []
    expect: {termine_variazioni: 2026-01-31}

  - name: Termini che scadono di domenica
    question: scadenze
    why: >
      I 20 giorni finiscono domenica 20 luglio e i 2 per accettare domenica 13; passano entrambi al lunedì.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-30T16:00, danni: [{partita: "1", quantita_persa: 20}], data_offerta: 2025-07-11}
    expect: {sinistri: [{termine_trasformazione: 2025-07-21, termine_accettazione: 2025-07-14}]}

  - name: Termini che scadono di domenica, senza proroga
    question: scadenze
    why: >
      Nell'altra lettura restano alla domenica.
    based_on: mele
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2025-06-30T16:00, danni: [{partita: "1", quantita_persa: 20}], data_offerta: 2025-07-11}
    readings: {termini_festivi: non_prorogati}
    expect: {sinistri: [{termine_trasformazione: 2025-07-20, termine_accettazione: 2025-07-13}]}
