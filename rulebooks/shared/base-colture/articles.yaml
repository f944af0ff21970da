# The articles of the clauses that a contract does not place itself. base-italia gives their titles.
default_articles:
  Art. 1 NC:
    clauses: [prodotto_non_offerto, somma_assicurata]
  Art. 2 NC:
    clauses: [storno_per_anterischio]
  Art. 3 NC:
    clauses: [nessuna_fase, periodo_della_coltura, ordine_delle_fasi, fase_prima_della_semina, fasi_fuori_ordine,
      raccolta_prima_delle_fasi, raccolta_finita_prima_di_iniziare]
  Art. 4 NC:
    clauses: [prodotto_non_liquidabile, danno_dopo_la_raccolta]
  Art. 8 NC:
    clauses: [perdita_accertata, perdite_oltre_il_totale, valore_ottenibile, valore_risarcibile,
      perdite_non_assicurate, danno_complessivo, qualita_assente]
  Art. 10 NC:
    clauses: [applicazione_franchigia, nessun_danno, scoperto_assente, limite_assente, base_del_limite,
      base_del_limite_ridotta, scoperto_e_limite, altri_assicuratori, ripartizione_tra_assicuratori, indennizzo]
