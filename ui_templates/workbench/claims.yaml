# The names that the charts and the comparison page rely on. A rulebook that lacks one just goes without that chart.
question: liquidazione
payment: indennizzo
# A bar for the damage: this share of that value.
damage: danno
damaged_value: valore_risarcibile

# The comparison starts from `scenario`, and its chart takes `varied` from 0 to 100%.
varied: /sinistri/0/danni/0/quantita_persa
# What else a contract needs is suggested from its own examples, first those that agree on this fact.
likeness: /certificato/prodotto
scenario:
  certificato:
    prodotto: mele
    regione: veneto
    campagna: 2025
    data_notifica: 2025-03-20
    avversita: [grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita]
    partite: [{id: "1", quantita: 400, prezzo: 50}]
  sinistri:
    - {id: "1", avversita: grandine, danni: [{partita: "1", quantita_persa: 60}], data: 2025-06-10T16:00}
