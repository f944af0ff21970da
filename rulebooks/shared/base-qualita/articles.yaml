# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 8 NC:
    clauses: [qualita_non_rilevata, classi_non_previste, defogliazione_non_prevista]
