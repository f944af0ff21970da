# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 11 NC:
    clauses: [date_della_riduzione, riduzione_a_garanzia_finita]
