format: 1
id: reale-mutua-2021
title: Polizza collettiva rischi agevolati, produzioni vegetali
version: "2021"
issuer: Reale Mutua Assicurazioni, anche per conto di Italiana Assicurazioni
summary: >
  Polizza collettiva agevolata sulle rese: indennizza il prodotto che le colture arboree ed erbacee dei soci
  di un consorzio perdono a causa delle avversità atmosferiche.
extends: [reale-mutua-generali, base-pluririschio, base-garanzie-ab, base-comuni]

glossary:
  Contraente: Il consorzio che stipula la polizza collettiva per i suoi soci e ne paga il premio.
  Convalida: L'accettazione con cui il contraente rende valido il certificato di un socio.
  Listino: L'elenco dei prezzi massimi concordato tra Società e contraente.
  Notifica: L'invio alla Società e al contraente della notizia che il certificato è stato sottoscritto.
  Partita: Un appezzamento che il certificato individua con dati catastali, superficie e varietà.
  Polizza collettiva: L'accordo tra Società e contraente che regola tutti i certificati dei soci.
  Socio: Chi fa parte del consorzio contraente; con il certificato diventa assicurato.
  Storno: La restituzione di una parte del premio, dopo una riduzione.
  Tariffario: L'elenco dei tassi per comune e prodotto concordato tra Società e contraente.

articles:
  Premessa:
    section: Polizza collettiva
    title: Parti, oggetto e durata
    clauses:
      [parti_e_oggetto, produzioni_assicurabili, famiglie_di_colture, termine_della_garanzia, altra_campagna,
       ammissibilita, documenti_del_contratto]
  App. 1, premessa:
    section: Appendice 1 – Deroghe e integrazioni alle condizioni generali e speciali
    title: Prevalenza dell'appendice
    clauses: [prevalenza_dell_appendice]
  App. 1, punto 1.1:
    title: Garanzie prestate
    clauses:
      [famiglie_di_avversita, avversita_non_offerta, pacchetti, pacchetti_interi, polizza_unica, danni_garantiti,
       tabella_mancante, tabella_non_offerta]
  App. 1, punto 1.2: {title: Decorrenza della garanzia, clauses: [durata_della_carenza, fine_della_carenza]}
  App. 1, punto 1.3:
    title: Franchigie minime per grandine e vento forte
    clauses:
      [franchigie_minime, franchigie_da_seme, opzioni_grandine, franchigia_grandine_non_ammessa, opzioni_vento,
       franchigia_vento_non_ammessa, grandine_e_vento_insieme]
  App. 1, punto 1.4:
    title: Riduzione del prodotto assicurato
    clauses:
      [storno_dall_inizio, frutta_medio_tardiva, specie_senza_storno, termine_della_riduzione, riduzione_tardiva,
       riduzione_dopo_la_perizia, domanda_di_riduzione, risposta_alla_riduzione]
  App. 1, punto 1.5:
    title: Prodotti già colpiti (anterischio)
    clauses:
      [anterischio_autorizzato, annullamento_per_anterischio, dichiarazioni, anterischio_non_dichiarato,
       anterischio_taciuto_in_assunzione, premio_con_anterischio]
  App. 1, punto 1.6:
    title: Quantitativi assicurabili
    clauses: [resa_assicurabile, resa_eccessiva, resa_non_verificabile, resa_dell_anno, quantita_oltre_l_ottenibile]
  App. 1, punto 1.7:
    title: Scoperto e limite di indennizzo
    clauses:
      [vento_prima_della_raccolta, scoperto_vento, scoperto_semina, semina_da_correggere,
       semina_delle_arboree, cumulo_degli_scoperti, componenti_del_danno,
       limite_sola_grandine, limite_altre_avversita, limite_grandine_prevalente, limite_franchigia_alta,
       limite_grandine_non_prevalente, base_del_limite, base_del_limite_ridotta,
       limite_sul_valore_risarcibile, scoperto_e_limite]
  App. 1, punto 1.8:
    title: Frutta sotto rete antigrandine
    clauses: [frutta_sotto_rete, rete_non_dichiarata, termine_sotto_rete, sconto_rete, sconto_rete_actinidia, riduzione_sotto_rete]
  App. 1, punto 1.9: {title: "Uva da vino: decorrenza del danno di qualità", clauses: [qualita_uva_da_vino]}
  App. 1, punto 1.10:
    title: Disposizioni generali
    clauses:
      [controlli_preliminari, valore_ottenibile, prodotto_gia_raccolto, esclusioni, valore_risarcibile,
       perdite_non_assicurate, frazionamento, rinvio_alla_polizza]
  App. 2, punto 1:
    section: Appendice 2 – Accordi con il contraente
    title: Notifica dei certificati
    clauses:
      [ciclo_del_prodotto, ciclo_del_trapianto, ciclo_del_secondo_raccolto, ciclo_dichiarato, ciclo_delle_arboree,
       termine_di_notifica, semina_tardiva, notifica_tardiva, notifica_catastrofali, notifica_anticipata]
  App. 2, punto 2: {title: Prezzi massimi, clauses: [prezzo_eccessivo]}
  App. 2, punto 3:
    title: Assunzione dei rischi e certificati
    clauses:
      [redazione_del_certificato, somma_assicurata, generalita_mancanti,
       comune_secondo_istat, comune_fuori_elenco, comune_con_omonimi, comune_di_altra_regione,
       codice_fiscale_mancante,
       codice_fiscale_errato, dati_catastali_mancanti, dati_della_partita, dati_dell_impianto, condizioni_mancanti,
       tasso_del_certificato, tasso_del_tariffario, tasso_da_correggere, planimetria, compiti_dell_agente,
       firma_dopo_la_notifica, soci_nuovi_o_morosi, consegna_al_contraente, termine_di_convalida, diniego_tardivo,
       convalida_negata, certificato_senza_convalida, copia_al_socio]
  App. 2, punto 4: {title: Regolazione del premio, clauses: [regolazione_del_premio, errori_di_regolazione]}
  App. 2, punto 5: {title: Aumenti del valore assicurato, clauses: [aumenti, riduzione_dopo_un_aumento]}
  App. 2, punto 6:
    title: Prodotti di secondo raccolto
    clauses:
      [secondo_raccolto, secondo_raccolto_impossibile, secondo_raccolto_non_previsto, termine_di_annullamento,
       annullamento_per_mancata_semina, annullamento_non_ammesso, annullamento_di_coltura_nata]
  App. 2, punto 7:
    title: Calcolo e pagamento dei premi
    clauses:
      [calcolo_del_premio, pagamento_del_premio, interessi_di_mora, anno_civile, anno_commerciale, garanzie_del_contraente]
  App. 2, punto 8:
    title: Pagamento degli indennizzi
    clauses: [pagamento_dell_indennizzo, pagamento_sospeso]
  App. 2, punto 9: {title: Soci insolventi, clauses: [segnalazione_delle_insolvenze, indennizzo_del_socio_insolvente]}
  App. 2, punto 10: {title: Perizia d'appello, clauses: [terzo_perito]}
  App. 2, punto 11: {title: Coordinamento delle perizie, clauses: [coordinamento_delle_perizie]}
  App. 2, punto 12:
    title: Più assicuratori
    clauses: [altri_assicuratori, ripartizione_tra_assicuratori, residuo_dopo_gli_altri]
  All. 2:
    section: Allegato 2 – Prezzi di assicurazione
    title: Listino
    clauses: [prezzo_di_listino, prezzo_non_verificato]
  All. 3, lett. A:
    section: Allegato 3 – Tariffe di premio
    title: Sconti per franchigia superiore
    clauses: [tariffa_a_franchigia_minima, sconto_di_franchigia]
  All. 3, lett. B: {title: Tasso agevolato e integrativo, clauses: [scorporo_dei_tassi]}
  All. 3, lett. C: {title: Tassi per comune e prodotto, clauses: [tariffario, tasso_per_la_franchigia, variazioni_di_tariffa]}
  All. 3, lett. D: {title: Arrotondamento, clauses: [arrotondamento_dei_tassi]}
  All. 3, lett. E: {title: Premio di ogni certificato, clauses: [tasso_non_verificato]}
  App. 3:
    section: Appendice 3 – Regolamento IVASS
    title: Consegna delle condizioni
    clauses: [consegna_delle_condizioni]
