# The articles in the order of printing. CG are the general conditions and CS the special ones: both number from 1.
articles:
  Art. 1 CG:
    section: Condizioni generali
    title: Oggetto dell'assicurazione
    clauses:
      [danno_coperto, definizione_grandine, superficie_dichiarata, avversita_non_offerta, colture_senza_condizioni,
       qualita_non_rilevata, classi_non_previste, defogliazione_non_prevista, campione_non_previsto, tabella_non_offerta]
  Art. 2 CG: Ciclo produttivo
  Art. 3 CG: {title: Esclusioni, clauses: [avversita_non_assicurata, esclusioni, qualita_non_coperta]}
  Art. 4 CG:
    title: Firma, inizio e fine della garanzia
    clauses:
      [firma_della_polizza, dichiarazioni, durata_della_carenza, fine_della_carenza,
       premio_non_pagato, nessuna_fase, emergenza_o_attecchimento, periodo_della_coltura, termine_della_garanzia,
       prodotto_gia_raccolto, danno_dopo_la_garanzia, danno_dopo_la_raccolta]
  Art. 5 CG:
    title: Franchigia
    clauses:
      [franchigia_ordinaria, franchigia_alta, franchigia_scelta, opzione_non_offerta, applicazione_franchigia, nessun_danno]
  Art. 6 CG:
    title: Danni anterischio
    clauses: [gia_colpito, patto_contrario, danno_anterischio, denuncia_dell_anterischio, storno_per_anterischio]
  Art. 7 CG:
    title: Riduzione del prodotto assicurato
    clauses:
      [diritto_alla_riduzione, riduzione_troppo_piccola, riduzione_tardiva,
       date_della_riduzione, riduzione_a_garanzia_finita, premio_restituito,
       riduzione_dopo_la_grandine, riduzione_dopo_la_perizia, rifiuto_della_riduzione]
  Art. 8 CG: {title: Denuncia del danno, clauses: [denuncia, decorrenza_della_denuncia, trasformazione]}
  Art. 9 CG: Obblighi dopo il danno
  Art. 10 CG: {title: Rilevazione del danno, clauses: [chi_rileva_il_danno]}
  Art. 11 CG: Raccolta prima della perizia
  Art. 12 CG:
    title: Calcolo dell'indennizzo
    clauses:
      [somma_assicurata, valore_ottenibile, perdita_accertata, valore_risarcibile,
       perdite_non_assicurate, danno_complessivo, coefficiente_di_qualita, perdita_per_qualita, scoperto_assente,
       limite_assente, base_del_limite, scoperto_e_limite, indennizzo, mandato_del_perito, bollettino]
  Art. 13 CG: Sostituzione della coltura
  Art. 14 CG: {title: Perizia d'appello, clauses: [richiesta_di_appello, nomina_del_secondo_perito, incontro_dei_periti, terzo_perito]}
  Art. 15 CG: {title: Obblighi durante l'appello, clauses: [stato_dei_luoghi]}
  Art. 16 CG: {title: Svolgimento dell'appello, clauses: [esito_dell_appello]}
  Art. 17 CG: {title: Pagamento dell'indennizzo, clauses: [pagamento_dell_indennizzo, pagamento_dopo_la_cambiale]}
  Art. 18 CG: {title: Ispezioni, clauses: [ispezioni]}
  Art. 19 CG: {title: Inganno sul danno, clauses: [esagerazione_dolosa]}
  Art. 20 CG: {title: Rettifiche, clauses: [rettifiche]}
  Art. 21 CG: Imposte e oneri
  Art. 22 CG: Foro competente
  Art. 23 CG: {title: Comunicazioni e rinvio alla legge, clauses: [comunicazioni, rinvio_alla_legge]}

  Art. 1 CS: {section: "Condizioni speciali: actinidia", title: Inizio della garanzia}
  Art. 2 CS: Stima del danno

  Art. 3 CS: {section: "Condizioni speciali: altra frutta", title: Inizio della garanzia}
  Art. 4 CS: Stima del danno

  Art. 5 CS: {section: "Condizioni speciali: uva", title: Inizio della garanzia}
  Art. 6 CS: Uva da vino
  Art. 7 CS: Qualità dell'uva da tavola
  Art. 8 CS: Grappoli difettosi
  Art. 9 CS: Fine della garanzia

  Art. 10 CS: {section: "Condizioni speciali: olive", title: Durata della garanzia}
  Art. 11 CS: Olive da olio
  Art. 12 CS: Olive da tavola

  Art. 13 CS: {section: "Condizioni speciali: piselli", title: Inizio e oggetto della garanzia}
  Art. 14 CS: Dati della partita
  Art. 15 CS: Cambio di destinazione
  Art. 16 CS: Proroga della garanzia

  Art. 17 CS: {section: "Condizioni speciali: fagiolini", title: Inizio e oggetto della garanzia}
  Art. 18 CS: Dati della partita

  Art. 19 CS: {section: "Condizioni speciali: pomodori", title: Inizio della garanzia}
  Art. 20 CS: Fine della garanzia
  Art. 21 CS: Dati della partita
  Art. 22 CS: Pomodori da industria
  Art. 23 CS: Stima dei pomodori da industria
  Art. 24 CS: Pomodori da consumo fresco
  Art. 25 CS: Stima dei pomodori da consumo fresco

  Art. 26 CS: {section: "Condizioni speciali: peperoni", title: Durata e oggetto della garanzia}
  Art. 27 CS: Dati della partita
  Art. 28 CS: Stima del danno

  Art. 29 CS: {section: "Condizioni speciali: tabacco", title: Oggetto della garanzia}
  Art. 30 CS: Inizio della garanzia
  Art. 31 CS: Dati della partita
  Art. 32 CS: Stima del danno
  Art. 33 CS: Varietà Kentucky
  Art. 34 CS: Contenuto della denuncia
  Art. 35 CS: Raccolta prima della perizia
  Art. 36 CS: Danno grave

  Art. 37 CS: {section: "Condizioni speciali: piante madri di viti portinnesto", title: Durata e oggetto della garanzia}
  Art. 38 CS: Dati della partita
  Art. 39 CS: Requisiti delle talee
  Art. 40 CS: Stima del danno

  Art. 41 CS: {section: "Condizioni speciali: cocomeri e meloni", title: Inizio della garanzia}
  Art. 42 CS: Dati della partita
  Art. 43 CS: Stima del danno
  Art. 44 CS: Fine della garanzia

  Art. 45 CS: {section: "Condizioni speciali: mais da seme", title: Oggetto della garanzia}
  Art. 46 CS: Danno di qualità
  Art. 47 CS: Dati della partita
  Art. 48 CS: Valori assicurati

  Art. 49 CS: {section: "Condizioni speciali: mais da insilaggio", title: Oggetto della garanzia}
  Art. 50 CS: Danno di qualità

  Art. 51 CS: {section: "Condizioni speciali: mais dolce", title: Oggetto della garanzia}
  Art. 52 CS: Danno di qualità

  Art. 53 CS: {section: "Condizioni speciali: vivai di piante da frutto e di olivo", title: Oggetto della garanzia}
  Art. 54 CS: Durata della garanzia
  Art. 55 CS: Stima del danno

  Art. 56 CS: {section: "Condizioni speciali: vivai di pioppi", title: Inizio e oggetto della garanzia}
  Art. 57 CS: Fine della garanzia
  Art. 58 CS: Stima del danno

  Art. 59 CS: {section: "Condizioni speciali: vivai di vite", title: Oggetto della garanzia}
  Art. 60 CS: Requisiti delle barbatelle
  Art. 61 CS: Durata della garanzia
  Art. 62 CS: Stima del danno

  Art. 63 CS: {section: "Condizioni speciali: bietola da seme", title: Inizio della garanzia}
  Art. 64 CS: Dati della partita
  Art. 65 CS: Valori assicurati
  Art. 66 CS: Proroga della garanzia

  Art. 67 CS: {section: "Condizioni speciali: barbabietola da zucchero", title: Inizio della garanzia}
  Art. 68 CS: Danno di qualità

  Art. 69 CS: {section: "Condizioni speciali: cavolfiori, cavolo verza e cavolo cappuccio", title: Inizio della garanzia}
  Art. 70 CS: Dati della partita
  Art. 71 CS: Fine della garanzia
  Art. 72 CS: Denuncia

  Art. 73 CS: {section: "Condizioni speciali: insalata e radicchio", title: Dati della partita}
  Art. 74 CS: Durata della garanzia
  Art. 75 CS: Denuncia

  Art. 76 CS: {section: "Condizioni speciali: porri", title: Durata della garanzia e dati della partita}
  Art. 77 CS: Denuncia

  Art. 78 CS: {section: "Condizioni speciali: cetrioli, zucche e zucchine", title: Inizio della garanzia}
  Art. 79 CS: Stima del danno
  Art. 80 CS: Fine della garanzia

  Art. 81 CS: {section: "Condizioni speciali: fagioli", title: Inizio e oggetto della garanzia}
  Art. 82 CS: Dati della partita
  Art. 83 CS: Cambio di destinazione
  Art. 84 CS: Proroga per il fagiolo secco

  Art. 85 CS: {section: "Condizioni speciali: fragole, fragoloni e fragoline di bosco", title: Inizio e oggetto della garanzia}
  Art. 86 CS: Fine della garanzia
  Art. 87 CS: Dati della partita
  Art. 88 CS: Stima del danno

  Art. 89 CS: {section: "Condizioni speciali: fichi d'India", title: Durata della garanzia}
  Art. 90 CS: Stima del danno

  Art. 91 CS: {section: "Condizioni speciali: melanzane", title: Oggetto della garanzia}
  Art. 92 CS: Durata della garanzia
  Art. 93 CS: Scaglioni di raccolta
  Art. 94 CS: Dati della partita
  Art. 95 CS: Denuncia

  Art. 96 CS: {section: "Condizioni speciali: seme di piante ortensi", title: Inizio della garanzia e dati della partita}
  Art. 97 CS: Denuncia
  Art. 98 CS: Proroga della garanzia

  Art. 99 CS: {section: "Condizioni speciali: bietola da coste e da foglie", title: Durata della garanzia e dati della partita}
  Art. 100 CS: Denuncia

  Art. 101 CS: {section: "Condizioni speciali: vivai di piante ornamentali e forestali in vaso", title: Garanzia e denuncia}
  Art. 102 CS: Stima del danno e dichiarazioni

  Art. 103 CS: {section: "Condizioni speciali: cipolle in pieno campo", title: Proroga della garanzia}

  Art. 104 CS: {section: "Condizioni speciali: campioni", title: Campioni di alcuni prodotti}

  Nota 1: {section: Dalla nota informativa, title: Informazioni generali}
  Nota 5:
    title: Premio
    clauses:
      [calcolo_del_premio, tasso_del_certificato, mezzi_di_pagamento, interessi_sulla_cambiale,
       interessi_su_premio_e_imposta, interessi_sul_solo_premio]
  Nota 6: {title: Prescrizione, clauses: [prescrizione]}
  Nota 7: Legge applicabile
  Nota 8: {title: Imposta, clauses: [calcolo_dell_imposta]}
  Nota 10: Reclami

  Codice civile:
    section: Norme di legge, che il contratto non ripete
    title: Termini e altri assicuratori
    clauses: [proroga_dei_termini, termini_senza_proroga, altri_assicuratori, ripartizione_tra_assicuratori]

  Controlli:
    section: Controlli d'uso, che il contratto non numera
    title: Emissione della polizza e coerenza dei dati
    clauses:
      [ammissibilita, generalita_mancanti,
       comune_secondo_istat, comune_fuori_elenco, comune_con_omonimi, comune_di_altra_regione,
       regione_mancante, codice_fiscale_mancante, codice_fiscale_errato,
       dati_catastali_mancanti, opzione_mancante, opzione_non_liquidabile, tabella_mancante, coltivazione_mancante,
       dati_uva_da_tavola, destinazione_pomodori, eta_dei_pioppi, garanzia_mai_in_vigore,
       notifica_oltre_il_termine, partita_mai_in_garanzia,
       scadenza_mancante, cambiale_gia_scaduta, ordine_delle_fasi, fase_prima_della_semina,
       attecchimento_prima_dell_impianto, fasi_fuori_ordine, raccolta_prima_delle_fasi, raccolta_finita_prima_di_iniziare,
       perdite_oltre_il_totale, grappoli_oltre_il_totale, riduzione_prima_della_notifica, distruzione_oltre_il_totale]
