# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 1 NC:
    clauses: [opzione_mancante]
