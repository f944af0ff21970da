guarantees:
  nulla_sotto_la_soglia:
    title: Sotto la soglia non si paga
    text: Per le partite di un gruppo che non supera la soglia non è dovuto nulla.
    in: liquidazione
    for: partita
    holds: soglia_superata or indennizzo == 0

  misura_della_soglia:
    title: La soglia confronta un danno con un valore che lo contiene
    text: >
      La soglia sta tra 0 e 100%. Danno e valore di un gruppo non sono minori di quelli delle sue partite, e il danno
      delle partite non supera il loro valore.
    in: liquidazione
    for: gruppo
    holds: >
      quota_soglia >= 0 and quota_soglia <= 100% and danno_del_gruppo >= danno_delle_partite
      and valore_del_gruppo >= valore_delle_partite and danno_delle_partite <= valore_delle_partite
