# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 5 NC:
    clauses: [dati_meteo, definizione_eccesso_pioggia, definizione_vento_forte, definizione_gelo, definizione_siccita,
      definizione_calore, definizione_sbalzo_termico]
