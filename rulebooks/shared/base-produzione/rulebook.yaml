# One threshold for a whole production: an insured's crop in one comune, on however many certificates it stands.
format: 1
id: base-produzione
title: Soglia su più certificati
version: "1"
abstract: true
extends: base-soglia

things:
  quota_collegata: {label: Quota di un altro certificato, in: certificato, list: quote_collegate, optional: true}

facts:
  certificato:
    certificati_collegati:
      type: text
      label: Altri certificati della stessa produzione
      description: Quelli dello stesso assicurato, prodotto e comune, nella stessa campagna.
  quota_collegata:
    numero_collegato: {type: text, label: Altro certificato, informative: true}
    quota_protetta: {type: boolean, label: Quota con difesa attiva}
    valore_collegato: {type: money, label: Valore sull'altro certificato}
    danno_collegato: {type: money, label: Danno sull'altro certificato}

default_articles:
  Art. 9 NC:
    clauses: [soglia_su_piu_certificati]

clauses:
  - id: soglia_su_piu_certificati
    title: Produzione su più certificati
    text: >
      Se il prodotto dell'assicurato nel comune sta su più certificati, la soglia è una sola: al valore e al danno di questo
      si sommano quelli degli altri, sempre con le partite protette a parte.
    for: gruppo
    when: any(quota_protetta == protetto for quote_collegate)
    set:
      valore_del_gruppo: >
        valore_delle_partite + valore_altrui + sum(valore_collegato for quote_collegate where quota_protetta == protetto)
      danno_del_gruppo: >
        danno_delle_partite + danno_altrui + sum(danno_collegato for quote_collegate where quota_protetta == protetto)
    overrides: calcolo_della_soglia
    readings: calcolo_della_soglia

questions:
  liquidazione:
    production:
      holder: [codice_fiscale, assicurato]
      same: [campagna, prodotto, comune]
      common: [valore_altri_assicuratori, danno_altri_assicuratori]
      named_in: certificati_collegati
      into: quote_collegate
      shares:
        list: gruppi
        result:
          numero_collegato: {value: numero, when: given(numero)}
          quota_protetta: protetto
          valore_collegato: valore_delle_partite
          danno_collegato: danno_delle_partite
    result:
      certificati_collegati: {value: certificati_collegati, when: given(certificati_collegati)}

letters:
  liquidazione:
    notes:
      certificati_collegati:
        under: calculation
        when: given(certificati_collegati)
        text: "Per la soglia contano anche gli altri certificati dello stesso prodotto nel comune: {{ certificati_collegati }}."
