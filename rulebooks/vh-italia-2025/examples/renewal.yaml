# The expected values are model-made, worked out from the contract as each `why` shows.
examples:
  - name: Rinnovo delle pere, esempio del contratto
    question: rinnovo
    why: La riga 11-20 e la colonna 41-50 danno -9; il 91% di 10 è 9,10.
    request:
      rinnovo: {sp_certificato: 18, sp_storico: 50, tasso_precedente: 10}
    expect: {variazione: -9, tasso: 9.1}

  - name: Rinnovo delle pere precoci, esempio del contratto
    question: rinnovo
    why: La riga 70 e la colonna 41-50 danno -3; il 97% di 10 è 9,70.
    request:
      rinnovo: {sp_certificato: 70, sp_storico: 50, tasso_precedente: 10}
    expect: {variazione: -3, tasso: 9.7}

  - name: Rinnovo al 96
    question: rinnovo
    why: Nella fascia 91-96, per entrambi i rapporti, la maggiorazione è 10.
    request:
      rinnovo: {sp_certificato: 96, sp_storico: 96.9, tasso_precedente: 10}
    expect: {variazione: 10, tasso: 11}

  - name: Rinnovo al 96, nella fascia superiore
    question: rinnovo
    why: Nella fascia successiva, per entrambi i rapporti, la maggiorazione è 12.
    readings: {fasce_del_rinnovo: fascia_superiore}
    request:
      rinnovo: {sp_certificato: 96, sp_storico: 96.9, tasso_precedente: 10}
    expect: {variazione: 12, tasso: 11.2}

  - name: Rinnovo oltre l'ultima fascia
    question: rinnovo
    why: La maggiorazione è 15; 4,30 diventa 4,945, cioè 4,95.
    request:
      rinnovo: {sp_certificato: 250, sp_storico: 110, tasso_precedente: 4.3}
    expect: {variazione: 15, tasso: 4.95}
