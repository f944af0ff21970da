# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 11 NC:
    clauses: [diritto_alla_riduzione, riduzione_troppo_piccola, riduzione_tardiva, riduzione_prima_della_notifica,
      riduzione_dopo_la_perizia, premio_restituito]
