# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 9 NC:
    clauses: [danno_per_soglia, calcolo_della_soglia, danno_altrui_oltre_il_valore, soglia_non_superata]
