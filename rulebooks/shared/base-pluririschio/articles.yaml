# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 3 NC:
    clauses: [durata_della_carenza]
