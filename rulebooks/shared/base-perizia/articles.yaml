# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 7 NC:
    clauses: [ispezioni, chi_rileva_il_danno, mandato_del_perito, bollettino, richiesta_di_appello,
      nomina_del_secondo_perito, incontro_dei_periti, terzo_perito, stato_dei_luoghi, esito_dell_appello,
      esagerazione_dolosa, rettifiche]
  Art. 10 NC:
    clauses: [pagamento_dell_indennizzo]
  Art. 12 NC:
    clauses: [modifiche, comunicazioni, rinvio_alla_legge]
