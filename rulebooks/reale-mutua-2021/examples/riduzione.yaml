# The expected values are model-made, worked out from the contract as each `why` shows. The rates are fictitious.
requests:
  domanda:
    certificato:
      campagna: 2021
      prodotto: mele
      avversita: [grandine, vento_forte, gelo_brina, alluvione, siccita, colpo_di_sole]
      tassi: {grandine: 5, vento_forte: 1, gelo_brina: 2, alluvione: 0.3, siccita: 0.2, colpo_di_sole: 0.5}
      partite: [{id: "1", quantita: 400, prezzo: 50}]
    riduzione: {partita: "1", data_domanda: 2021-06-09, quota_distrutta: 40}

examples:
  - name: Mele ridotte nell'ultimo giorno utile
    question: riduzione
    why: Le avversità di frequenza costano il 6% di 20.000 euro, cioè 1.200; ne torna il 40%. La Società può rifiutare fino al 24 giugno.
    based_on: domanda
    expect: {ammissibile: true, somma_ridotta: 12000, premio_restituito: 480, termine_risposta: 2021-06-24}

  - name: Pesche medio-tardive, fuori termine e già periziate
    question: riduzione
    why: Per le pesche il termine è il 20 maggio.
    based_on: domanda
    request:
      certificato: {prodotto: pesche, partite: [{id: "1", quantita: 400, prezzo: 50, varieta_medio_tardiva: true}]}
      riduzione: {data_domanda: 2021-05-21, perizia_eseguita: true}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_tardiva}, {clause: riduzione_dopo_la_perizia}]}

  - name: Susine precoci
    question: riduzione
    why: Una varietà precoce non ha lo storno dall'inizio.
    based_on: domanda
    request:
      certificato: {prodotto: susine, partite: [{id: "1", quantita: 400, prezzo: 50, varieta_medio_tardiva: false}]}
      riduzione: {data_domanda: 2021-05-01}
    expect: {ammissibile: false, rilievi: [{clause: specie_senza_storno}]}

  - name: Partita sotto rete e aumentata
    question: riduzione
    why: Sia la rete sia l'aumento escludono lo storno dall'inizio.
    based_on: domanda
    request:
      certificato: {partite: [{id: "1", quantita: 400, prezzo: 50, difesa_attiva: rete_antigrandine, aumentata: true}]}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_sotto_rete}, {clause: riduzione_dopo_un_aumento}]}

  - name: Storno proporzionale, con la quota della Società
    question: riduzione
    why: Il premio è il 9% di 20.000 euro, 1.800. Sul 40% ridotto, 720 euro, la Società ne riconosce la metà.
    based_on: domanda
    request: {riduzione: {storno: proporzionale, data_domanda: 2021-07-01, quota_non_goduta: 50}}
    expect: {ammissibile: true, premio_restituito: 360, rilievi: [{clause: storno_da_verificare}]}

  - name: Storno proporzionale, senza la quota
    question: riduzione
    why: La formula sta nelle condizioni generali, quindi il premio restituito non si calcola.
    based_on: domanda
    request: {riduzione: {storno: proporzionale}}
    expect: {somma_ridotta: 12000, premio_restituito: null}

  - name: Soia di secondo raccolto non seminata
    question: riduzione
    why: Il 21 luglio si è in tempo; torna il 40% di tutti i 1.800 euro.
    based_on: domanda
    request:
      certificato: {prodotto: soia, secondo_raccolto: true}
      riduzione: {mancata_semina: true, data_domanda: 2021-07-21}
    expect: {ammissibile: true, premio_restituito: 720}

  - name: Annullamento chiesto il 22 luglio
    question: riduzione
    why: Il termine era il 21.
    based_on: domanda
    request:
      certificato: {prodotto: soia, secondo_raccolto: true}
      riduzione: {mancata_semina: true, data_domanda: 2021-07-22}
    expect: {ammissibile: false, rilievi: [{clause: annullamento_non_ammesso}]}

  - name: Perizia anteriore alla domanda
    question: riduzione
    why: La grandinata è stata periziata il 1° giugno.
    based_on: domanda
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-05-20, data_perizia: 2021-06-01, danni: [{partita: "1", quantita_persa: 10}]}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_dopo_la_perizia}]}

  - name: Perizia successiva alla domanda
    question: riduzione
    why: Il 9 giugno la perizia non era ancora fatta. Torna il 40% di 1.200 euro.
    based_on: domanda
    request:
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-05-20, data_perizia: 2021-06-15, danni: [{partita: "1", quantita_persa: 10}]}
    expect: {ammissibile: true, premio_restituito: 480}

  - name: Storno proporzionale dopo la raccolta
    question: riduzione
    why: Ogni garanzia è finita il 20 settembre.
    based_on: domanda
    request:
      certificato:
        partite: [{id: "1", quantita: 400, prezzo: 50, data_fine_raccolta: 2021-09-20}]
      riduzione: {storno: proporzionale, data_domanda: 2021-09-21}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_fuori_garanzia}]}

  - name: La quota non goduta dice quale storno si chiede
    question: riduzione
    why: È lo storno proporzionale. Metà del 40% di 1.800 euro è 360.
    based_on: domanda
    request:
      riduzione: {quota_non_goduta: 50}
    expect: {ammissibile: true, premio_restituito: 360}

  - name: Domanda anteriore alla notifica
    question: riduzione
    why: Il 1° marzo la partita non era assicurata.
    based_on: domanda
    request:
      certificato:
        data_notifica: 2021-03-20
      riduzione: {data_domanda: 2021-03-01}
    expect: {ammissibile: false, rilievi: [{clause: riduzione_prima_della_notifica}]}

  - name: Certificato con una franchigia non ammessa
    question: riduzione
    why: Sulle mele la minima è il 15%.
    based_on: domanda
    request:
      certificato:
        franchigia_grandine: 10
    expect: {ammissibile: false, rilievi: [{clause: franchigia_grandine_non_ammessa}]}

  - name: Riduzione con un anterischio dichiarato
    question: riduzione
    why: Il premio del prodotto perso prima della garanzia resta dovuto, e chi chiede lo storno ne è avvisato.
    based_on: domanda
    request:
      certificato:
        anterischio_autorizzato: true
    expect: {ammissibile: true, rilievi: [{clause: premio_con_anterischio}]}

  - name: Soia grandinata che si dice mai seminata
    question: riduzione
    why: Una coltura che ha subito un danno è nata.
    based_on: domanda
    request:
      certificato:
        prodotto: soia
        secondo_raccolto: true
      sinistri:
        - {id: S1, avversita: grandine, data: 2021-07-15, danni: [{partita: "1", quantita_persa: 10}]}
      riduzione: {mancata_semina: true, quota_distrutta: 100, data_domanda: 2021-07-21}
    expect: {ammissibile: false, rilievi: [{clause: annullamento_di_coltura_nata}]}
