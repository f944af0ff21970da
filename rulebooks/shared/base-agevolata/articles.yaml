# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 1 NC:
    clauses: [resa_assicurabile, resa_non_verificabile, resa_eccessiva, resa_dell_anno, certificato_senza_convalida,
      secondo_raccolto, secondo_raccolto_impossibile]
  Art. 11 NC:
    clauses: [termine_di_annullamento, annullamento_per_mancata_semina, annullamento_non_ammesso,
      annullamento_di_coltura_nata]
