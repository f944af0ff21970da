examples:
  - name: Uva al 50%
    question: liquidazione
    why: 50 meno 10 fa 40; il 40% di 1.000 euro è 400.
    request: {certificato: {prodotto: uva, danno: 50}}
    expect: {indennizzo: 400}

  - name: Mele al 50%
    question: liquidazione
    why: 50 meno 20 fa 30.
    request: {certificato: {prodotto: mele, danno: 50}}
    expect: {indennizzo: 300, franchigia: 20}
