format: 1
id: vh-italia-2025
title: Linea SECUFARM, polizza collettiva pluriennale integrativa di prezzo
version: 02/2025
issuer: Vereinigte Hagelversicherung VVaG, sede secondaria Italia (VH Italia)
summary: >
  Polizza collettiva pluriennale non agevolata: aggiunge prezzo a frutta, uva e olive già assicurate con la Società
  e indennizza la quantità e la qualità che perdono a causa delle avversità atmosferiche.
extends: [base-produzione, base-pluririschio, base-opzioni, base-qualita, base-meteo, base-perizia-colture, base-riduzione-colture, base-comuni, base-rinnovo]

glossary:
  Annualità: Ciascuno degli anni della polizza; per ognuno si emette un certificato.
  Appezzamento: Un terreno continuo, in un solo comune, con una sola varietà. Quello con difesa attiva si considera a sé.
  Assicurato: L'imprenditore agricolo in attività, socio del contraente, che ha l'interesse protetto dalla polizza.
  BBCH: La scala che numera le fasi di sviluppo delle piante.
  Carenza: Il tempo dopo la notifica in cui la garanzia non opera ancora.
  CG e CS: Le condizioni generali e le condizioni speciali, che hanno numerazioni distinte.
  Certificato provvisorio: La prima versione del certificato, con dati da confermare. Vale già come contratto e impegna a firmare quello definitivo.
  Coltura irrigua: Quella irrigata con regolarità dall'inizio alla fine del ciclo.
  Contraente: Il consorzio di difesa o la cooperativa che stipula la polizza per i soci e ne paga il premio.
  Convalida: La conferma del contraente che l'assicurato è suo socio ed è ammesso alla polizza.
  Cracking: La spaccatura della buccia di un frutto che ha assorbito troppa acqua.
  CUAA: Il codice che identifica l'azienda agricola.
  Difesa attiva: Reti antigrandine, impianti antibrina e impianti antipioggia.
  Giorni non festivi: Tutti i giorni tranne le domeniche e le feste nazionali.
  Indice SPEI: La misura di quanto il bilancio idrico si scosta dalla sua media storica.
  Notifica: La comunicazione del rischio che l'intermediario fa alla Società per via informatica. Indica almeno assicurato, prodotto, valore, comune, franchigia, avversità, quantità e superfici.
  Partita: La produzione di una varietà in un appezzamento.
  PEC: La posta elettronica certificata.
  PGRA: Il piano di gestione dei rischi in agricoltura, emanato ogni anno dal ministero.
  Piano individuale: Il piano assicurativo (PAI) o di gestione del rischio (PGRI) tratto dal fascicolo aziendale.
  Polizza collettiva: L'accordo pluriennale tra Società e contraente che regola tutti i certificati dei soci.
  Prezzo: In questa polizza, il solo prezzo aggiunto a quello del certificato agevolato.
  Produzione effettiva: Quella che il perito trova in campo, riportata al momento della raccolta.
  Produzione indennizzabile: La minore tra produzione assicurata e potenziale, tolto quanto è perso per cause non assicurate.
  Produzione potenziale: Il massimo che la coltura può dare nell'annata; qui è detta anche ottenibile.
  Rapporto S/P: Il rapporto tra l'importo dei sinistri e quello dei premi.
  Riserva: L'annotazione con cui il perito segnala, a favore della Società, una situazione diversa dal contratto.
  Società: Vereinigte Hagelversicherung VVaG, tramite la sua sede secondaria in Italia.
  Soglia: La percentuale di danno, su tutto il prodotto del comune, oltre la quale opera il contratto agevolato.
  Varietà: Un tipo di pianta all'interno della specie. Per l'uva da vino è il vitigno, o il gruppo di vitigni, ammesso dal disciplinare di un vino a denominazione o indicazione geografica.

groups:
  frutta: {of: prodotto, label: "Drupacee, pomacee e cachi", members: [drupacee, pomacee, cachi]}
  prodotti_assicurabili: {members: [actinidia, frutta, uva, olive]}
  altre_avversita:
    of: avversita
    label: Altre avversità di frequenza e accessorie
    members: [eccesso_pioggia, eccesso_neve, colpo_di_sole, vento_caldo, ondata_di_calore, sbalzo_termico]
  avversita_assicurabili: {members: [grandine_e_vento, altre_avversita, catastrofali]}

removes: [storno_per_anterischio, limite_assente, nessuna_fase, comunicazioni,
  notifica_oltre_il_termine]  # garanzia_notificata_tardi knows which covers have a term of their own

articles:
  Avversità:
    section: Definizioni
    title: Eventi che si possono assicurare
    clauses:
      [evento_riconosciuto, effetti_degli_eventi, definizione_grandine_neve_alluvione, definizione_vento_forte,
       definizione_eccesso_pioggia, eccedenza_sulla_media, pioggia_caduta, definizione_gelo, gelo_primaverile,
       gelo_fuori_stagione, definizione_siccita, siccita_non_attestata, siccita_su_colture_irrigue, definizione_calore,
       definizione_ondata_di_calore, definizione_sbalzo_termico, evento_non_riconosciuto]
  Traumi: Segni su frutti e acini
  Fasi:
    title: Fasi della coltura
    clauses:
      [ordine_delle_fasi, fase_prima_della_semina, fasi_fuori_ordine, raccolta_prima_delle_fasi,
       raccolta_finita_prima_di_iniziare]
  Soglia:
    title: Misura e calcolo
    clauses: [soglia, pagamento_sotto_la_soglia, soglia_non_superata, calcolo_della_soglia, soglia_su_piu_certificati, danno_per_soglia]
  Premessa CG: {section: Condizioni generali, title: Polizza pluriennale}
  Art. 1 CG: {title: Dichiarazioni e avversità, clauses: [dichiarazioni, aggravamento_del_rischio, avversita_non_offerta]}
  Art. 2 CG:
    title: Che cosa è assicurato
    clauses:
      [certificati_collegati, garanzie_dei_certificati_collegati, avversita_non_collegata, integrazione_di_prezzo,
       danno_coperto, intera_superficie]
  Art. 3 CG: {title: Esclusioni, clauses: [esclusioni, effetti_della_pioggia, effetti_del_calore]}
  Art. 4 CG:
    title: Inizio e fine della garanzia
    clauses:
      [firma_del_certificato, notifica_del_rischio, avversita_non_assicurata, durata_della_carenza, fine_della_carenza, annualita_successive,
       periodo_della_coltura, periodo_effettivo, garanzia_mai_in_vigore, partita_mai_in_garanzia, garanzia_notificata_tardi,
       danno_dopo_la_garanzia, danno_dopo_la_raccolta, recesso_dopo_l_appello, altri_casi_di_recesso]
  Art. 5 CG:
    title: Contenuto del certificato
    clauses:
      [ammissibilita, generalita_mancanti,
       comune_secondo_istat, comune_fuori_elenco, comune_con_omonimi, comune_di_altra_regione,
       codice_fiscale_mancante, codice_fiscale_errato, dati_catastali_mancanti]
  Art. 6 CG: {title: Somma assicurata, clauses: [somma_assicurata, riduzione_della_somma]}
  Art. 7 CG: Quantità da assicurare
  Art. 8 CG:
    title: Premio e rinnovo
    clauses: [tasso_del_certificato, calcolo_del_premio, calcolo_dell_imposta, pagamento_del_premio, premio_in_ritardo]
  Art. 9 CG:
    title: Franchigia, limite di indennizzo e scoperto
    clauses:
      [applicazione_franchigia, nessun_danno, avversita_in_concorso, opzione_mancante, opzione_fissa, opzione_estranea,
       scoperto_assente, scoperto_biologico, sottopartite, base_del_limite, base_del_limite_ridotta, scoperto_e_limite]
  Art. 10 CG: {title: Dati meteorologici, clauses: [dati_meteo, tolleranza_sulla_pioggia]}
  Art. 11 CG: {title: Danni anterischio, clauses: [danno_anterischio, premio_e_anterischio]}
  Art. 11.1 CG: {title: Anterischio dichiarato, clauses: [gia_colpito]}
  Art. 11.2 CG: Anterischio non dichiarato
  Art. 12 CG:
    title: Riduzione della produzione assicurata
    clauses:
      [diritto_alla_riduzione, riduzione_troppo_piccola, riduzione_tardiva, riduzione_dopo_la_perizia,
       riduzione_prima_della_notifica, date_della_riduzione, riduzione_a_garanzia_finita, premio_restituito]
  Art. 13 CG: {title: Denuncia del danno, clauses: [denuncia, denuncia_gelo, denuncia_pioggia_uva_da_vino, decorrenza_della_denuncia]}
  Art. 14 CG: Obblighi dopo il danno
  Art. 15 CG: {title: Determinazione del danno, clauses: [chi_rileva_il_danno]}
  Art. 16 CG: {title: Mandato del perito, clauses: [mandato_del_perito]}
  Art. 17 CG: {title: Svolgimento della perizia, clauses: [rilievi_preventivi, bollettino, consegna_del_bollettino]}
  Art. 18 CG:
    title: Calcolo del danno indennizzabile
    clauses:
      [numerazione, perdita_accertata, perdite_oltre_il_totale, valore_ottenibile, eccedenza_di_prodotto,
       perdita_oltre_l_eccedenza, eccedenza_prima_alle_perdite_non_pagate, eccedenza_prima_al_danno_coperto,
       parte_dell_eccedenza, valore_risarcibile, perdite_non_assicurate,
       danno_complessivo, indennizzo, coefficiente_di_qualita, qualita_non_rilevata,
       classi_non_previste, defogliazione_non_prevista]
  Art. 19 CG: Danni vicino alla raccolta
  Art. 20 CG: Campioni
  Art. 21 CG: {title: Perizia d'appello, clauses: [richiesta_di_appello, nomina_del_secondo_perito, incontro_dei_periti, terzo_perito]}
  Art. 22 CG: {title: Obblighi durante l'appello, clauses: [stato_dei_luoghi]}
  Art. 23 CG: {title: Svolgimento dell'appello, clauses: [verbale_dell_appello, esito_dell_appello]}
  Art. 24 CG: {title: Pagamento dell'indennizzo, clauses: [pagamento_dell_indennizzo]}
  Art. 25 CG:
    title: Più assicuratori
    clauses: [altri_assicuratori, ripartizione_tra_assicuratori, danno_altrui_oltre_il_valore]
  Art. 26 CG: {title: Ispezioni, clauses: [ispezioni]}
  Art. 27 CG: {title: Perdita del diritto all'indennizzo, clauses: [esagerazione_dolosa]}
  Art. 28 CG: {title: Modifiche ed errori di conteggio, clauses: [modifiche, rettifiche]}
  Art. 29 CG: Foro competente
  Art. 30 CG: {title: Rinvio alla legge, clauses: [rinvio_alla_legge, proroga_dei_termini, termini_senza_proroga]}
  Art. 31 CG: Risoluzione anticipata
  Premessa CS:
    section: Condizioni speciali
    title: Linea SECUFARM
    clauses: [linea_secufarm, prodotto_non_offerto, prodotto_non_liquidabile]
  Art. 1.1 CS: {section: Condizioni speciali per l'actinidia, title: Inizio e fine della garanzia}
  Art. 1.2 CS: Prodotto assicurato
  Art. 1.3 CS: Danni assicurati
  Art. 1.4 CS: Franchigia
  Art. 1.5 CS: Limiti di indennizzo
  Art. 1.6 CS: Calcolo del danno
  Art. 1.7 CS: Classi commerciali
  Art. 2.1 CS: {section: "Condizioni speciali per drupacee, pomacee e cachi", title: Inizio e fine della garanzia}
  Art. 2.2 CS: Prodotto assicurato
  Art. 2.3 CS: Danni assicurati
  Art. 2.4 CS: Franchigia
  Art. 2.5 CS: Limiti di indennizzo
  Art. 2.6 CS: Calcolo del danno
  Art. 2.6.1 CS: Pesche e albicocche
  Art. 2.6.2 CS: Nettarine, susine e ciliegie
  Art. 2.6.3 CS: Mele
  Art. 2.6.4 CS: Pere
  Art. 2.6.5 CS: Cachi
  Art. 2.7 CS: Classi commerciali
  Art. 3.1 CS: {section: Condizioni speciali per l'uva da tavola, title: Inizio e fine della garanzia}
  Art. 3.2 CS: Prodotto assicurato
  Art. 3.3 CS: Danni assicurati
  Art. 3.4 CS: Franchigia
  Art. 3.5 CS: Limiti di indennizzo
  Art. 3.6 CS: Calcolo del danno
  Art. 4.1 CS: {section: Condizioni speciali per l'uva da vino, title: Inizio e fine della garanzia}
  Art. 4.2 CS: Prodotto assicurato
  Art. 4.3 CS: Danni assicurati
  Art. 4.4 CS: Franchigia
  Art. 4.5 CS: Limiti di indennizzo
  Art. 4.6 CS: Calcolo del danno
  Art. 4.7 CS: Maggiorazione per i tralci
  Art. 5.1 CS: {section: Condizioni speciali per le olive da olio, title: Inizio e fine della garanzia}
  Art. 5.2 CS: Prodotto assicurato
  Art. 5.3 CS: Danni assicurati
  Art. 5.4 CS: Franchigia
  Art. 5.5 CS: Limiti di indennizzo
  Art. 5.6 CS: Calcolo del danno
  Art. 6.1 CS: {section: Condizioni speciali per le olive da tavola, title: Inizio e fine della garanzia}
  Art. 6.2 CS: Prodotto assicurato
  Art. 6.3 CS: Danni assicurati
  Art. 6.4 CS: Franchigia
  Art. 6.5 CS: Limiti di indennizzo
  Art. 6.6 CS: Calcolo del danno
  Allegato 1 CS: {section: Allegato e informazioni, title: Franchigie scalari}
  Informazioni: {title: Prescrizione e reclami, clauses: [prescrizione]}
