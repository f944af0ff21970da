# The articles of the clauses that a contract does not place itself. The other parts add to these.
default_articles:
  Art. 1 NC:
    section: Norme comuni
    title: Il certificato
    clauses: [dichiarazioni, ammissibilita, avversita_non_offerta, gia_colpito, generalita_mancanti,
      codice_fiscale_mancante, codice_fiscale_errato, dati_catastali_mancanti]
  Art. 2 NC:
    section: Norme comuni
    title: Premio e imposta
    clauses: [tasso_del_certificato, calcolo_del_premio, calcolo_dell_imposta]
  Art. 3 NC:
    section: Norme comuni
    title: Inizio e fine della garanzia
    clauses: [fine_della_carenza, periodo_di_garanzia, garanzia_mai_in_vigore, notifica_oltre_il_termine,
      partita_mai_in_garanzia]
  Art. 4 NC:
    section: Norme comuni
    title: Danni coperti ed esclusioni
    clauses: [danno_coperto, danno_dopo_la_garanzia, danno_anterischio, esclusioni, avversita_non_assicurata]
  Art. 5 NC:
    section: Norme comuni
    title: Definizione delle avversità
    clauses: [evento_riconosciuto, evento_non_riconosciuto]
  Art. 6 NC:
    section: Norme comuni
    title: Denuncia e termini
    clauses: [decorrenza_della_denuncia, denuncia, proroga_dei_termini, termini_senza_proroga, prescrizione]
  Art. 7 NC:
    section: Norme comuni
    title: Perizia e appello
  Art. 8 NC:
    section: Norme comuni
    title: Misura del danno
  Art. 9 NC:
    section: Norme comuni
    title: Soglia
  Art. 10 NC:
    section: Norme comuni
    title: Calcolo dell'indennizzo
  Art. 11 NC:
    section: Norme comuni
    title: Riduzione e annullamento
  Art. 12 NC:
    section: Norme comuni
    title: Disposizioni finali
