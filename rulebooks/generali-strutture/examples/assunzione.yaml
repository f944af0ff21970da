# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Certificato in regola
    question: assunzione
    why: >
      Lo 0,4% e lo 0,2% di 100.000 fanno 600; l'imposta del 2,5% è 15. La garanzia va dalle 12 del 12 febbraio a fine
      anno.
    based_on: proposta
    request:
      certificato: {aliquota_imposta: 2.5}
    expect:
      ammissibile: true
      rilievi: []
      somma_assicurata: 100000
      premio: 600
      imposta: 15
      coperture: [{avversita: grandine, inizio: "2024-02-12T12:00:00+01:00", fine: "2025-01-01T00:00:00+01:00"}]

  - name: Rinnovo con un'avversità nuova
    question: assunzione
    why: La grandine prosegue dal 1° gennaio; il vento, che non c'era, attende le 12 del 22.
    based_on: proposta
    request:
      certificato: {data_notifica: 2024-01-20, scadenza_precedente: 2023-12-31, avversita_precedenti: [grandine]}
      sinistri: [{id: S1, avversita: grandine, data: 2024-01-10}]
    expect:
      ammissibile: true
      coperture:
        - {avversita: grandine, inizio: "2024-01-01T00:00:00+01:00"}
        - {avversita: vento_forte, inizio: "2024-01-22T12:00:00+01:00"}

  - name: Dati mancanti
    question: assunzione
    why: Generalità, catasto, ancoraggio, classe ed età mancanti sono soltanto segnalati.
    based_on: proposta
    request:
      certificato:
        assicurato: null
        codice_fiscale: null
        partite:
          - {id: "1", tipo: serra_s2, somma_assicurata: 10000}
          - {id: "2", tipo: ombraio, somma_assicurata: 10000}
          - {id: "3", tipo: rete_antigrandine, somma_assicurata: 10000}
    expect:
      ammissibile: true
      premio: 180
      rilievi:
        - {clause: generalita_mancanti}
        - {clause: codice_fiscale_mancante}
        - {clause: dati_catastali_mancanti}
        - {clause: ancoraggio_non_verificabile}
        - {clause: classe_dell_ombraio}
        - {clause: eta_mancante}

  - name: Partita IVA errata
    question: assunzione
    why: La cifra di controllo dovrebbe essere 7. È un'avvertenza, perché il contratto non chiede quel codice.
    based_on: proposta
    request:
      certificato: {codice_fiscale: "12345670011"}
    expect: {ammissibile: true, rilievi: [{clause: codice_fiscale_errato}]}

  - name: Avversità non offerta
    question: assunzione
    why: La polizza non assicura il gelo.
    based_on: proposta
    request:
      certificato: {avversita: [grandine, gelo_brina]}
    expect: {ammissibile: false, rilievi: [{clause: avversita_non_offerta}]}

  - name: Notifica il 31 dicembre
    question: assunzione
    why: La garanzia inizierebbe il 2 gennaio, quando è già finita.
    based_on: proposta
    request:
      certificato: {data_notifica: 2024-12-31}
    expect: {ammissibile: false, rilievi: [{clause: garanzia_senza_durata}]}

  - name: Serra già colpita
    question: assunzione
    why: La grandine precede la notifica.
    based_on: proposta
    request:
      sinistri: [{id: S1, avversita: grandine, data: 2024-02-01}]
    expect: {ammissibile: false, rilievi: [{clause: gia_colpito}]}

  - name: Serra già colpita, con patto contrario
    question: assunzione
    why: Le parti hanno pattuito di assicurarla ugualmente.
    based_on: proposta
    request:
      certificato: {anterischio_autorizzato: true}
      sinistri: [{id: S1, avversita: grandine, data: 2024-02-01}]
    expect: {ammissibile: true, rilievi: []}

  - name: Serra senza un ancoraggio ammesso
    question: assunzione
    why: Non ha piastre, basamenti, plinti né ancore.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: altro}
    expect: {ammissibile: false, rilievi: [{clause: ancoraggio_della_serra}]}

  - name: Serra conforme alle norme, con un altro ancoraggio
    question: assunzione
    why: La conformità alle norme vale in luogo dell'ancoraggio prescritto.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: altro, conforme_alle_norme: true}
    expect: {ammissibile: true}

  - name: Piastre alle misure minime
    question: assunzione
    why: 50 cm di profondità, 25 di lato e 2,5 di spessore bastano.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: piastre,
             profondita_ancoraggio: 50, lato_piastre: 25, spessore_piastre: 2.5}
    expect: {ammissibile: true}

  - name: Piastre troppo sottili
    question: assunzione
    why: 2 cm sono meno dei 2,5 richiesti.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: piastre, spessore_piastre: 2}
    expect: {ammissibile: false, rilievi: [{clause: misure_delle_piastre}]}

  - name: Ancore troppo corte
    question: assunzione
    why: 45 cm sono meno dei 50 richiesti.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, ancoraggio: ancore_a_elica, profondita_ancoraggio: 45}
    expect: {ammissibile: false, rilievi: [{clause: misure_delle_ancore}]}

  - name: Tunnel a film semplice
    question: assunzione
    why: È tra le costruzioni escluse dalle serre.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s3_2, somma_assicurata: 100000, caratteristiche: [tunnel_a_film_semplice]}
    expect: {ammissibile: false, rilievi: [{clause: serre_escluse}]}

  - name: Ombraio di legno
    question: assunzione
    why: Il telaio di legno è escluso.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: ombraio, somma_assicurata: 100000, classe: A, caratteristiche: [telaio_di_legno]}
    expect: {ammissibile: false, rilievi: [{clause: ombrai_esclusi}]}

  - name: Serra vecchia assicurata a nuovo
    question: assunzione
    why: Vale il 30% del nuovo, quindi la somma oltre 30.000 è segnalata.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: serra_s1, somma_assicurata: 100000, valore_a_nuovo: 100000, valore_reale: 30000}
    expect: {ammissibile: true, rilievi: [{clause: serra_vetusta_sovrassicurata}]}

  - name: Rete con ancoraggi di testata poco profondi
    question: assunzione
    why: >
      70 cm sono meno di 80: il rischio è aggravato, ma assicurabile.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, anno: 1, profondita_testate: 70}
    expect: {ammissibile: true, rilievi: [{clause: impianto_aggravato}]}

  - name: Rete con film contro la pioggia
    question: assunzione
    why: Anche il film aggrava il rischio.
    based_on: proposta
    request:
      certificato:
        partite:
          - {id: "1", tipo: rete_antigrandine, somma_assicurata: 100000, anno: 1, film_antipioggia: true}
    expect: {ammissibile: true, rilievi: [{clause: impianto_aggravato}]}
