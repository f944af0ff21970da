format: 1
id: great-lakes-2016
title: Cereali autunno-vernini e colza, rischi agevolati (Mod. M101)
version: 2016/17
issuer: Great Lakes Insurance SE
summary: >
  Polizza collettiva agevolata sulle rese: indennizza il prodotto che cereali autunno-vernini e colza
  perdono a causa delle avversità atmosferiche.
extends: [base-produzione, base-pluririschio, base-agevolata, base-riduzione-colture, base-meteo, base-perizia-colture, base-comuni]

glossary:
  Assicurato: L'imprenditore agricolo, socio del contraente, il cui interesse è protetto dalla polizza.
  Azienda agricola: >
    L'insieme dei terreni, anche separati, dei fabbricati, dei mezzi e degli allevamenti con cui si esercitano agricoltura,
    selvicoltura, zootecnia e le attività connesse dell'art. 2135 del codice civile.
  Certificato: >
    Il documento con cui l'assicurato aderisce alla polizza collettiva. Porta le sue dichiarazioni firmate, le avversità, le
    partite con i dati catastali, valore, tariffa, premio, soglia e franchigia, quanto chiede il piano assicurativo agricolo
    nazionale e la convalida del contraente.
  Contraente: Il soggetto, riconosciuto per legge, che stipula la polizza con la Società e ne paga il premio.
  Convalida: La conferma del contraente che l'assicurato è suo socio e può aderire alla polizza.
  Emergenza: Il momento in cui le piantine escono dal terreno.
  Imprenditore agricolo: La persona, la società o l'ente che svolge un'attività agricola secondo l'art. 2135 del codice civile.
  Intermediario: L'agente, il broker o altro soggetto iscritto nel registro dell'art. 109 del Codice delle assicurazioni private.
  Irrigazione: >
    L'acqua data alla coltura con impianti adatti e al momento giusto, nel rispetto delle norme nazionali e di quelle dei
    consorzi di bonifica o irrigui.
  Notifica: La comunicazione con cui l'intermediario autorizzato informa la Società di un rischio assunto o di una sua variazione.
  Partita: >
    Un appezzamento continuo, con confini fisici, superficie dichiarata e dati catastali propri, coltivato con una sola varietà
    in un solo comune. Quello che ha una difesa attiva fa partita a sé.
  Piano assicurativo agricolo nazionale: Il decreto con cui il ministero dell'agricoltura regola le polizze agevolate.
  Piano assicurativo individuale: L'estratto del piano colturale dell'anno, allegato al certificato.
  Polizza collettiva: L'accordo tra Società e contraente che regola tutti i certificati dei soci.
  Polizza riepilogativa: Il documento, firmato da contraente e Società, che prova l'assicurazione e conteggia il premio dei certificati.
  Prodotto: La specie o sottospecie assicurata, come la definisce il piano assicurativo agricolo nazionale.
  Produzione: Tutto il raccolto che l'azienda ha del prodotto assicurato in un comune.
  Semina: La posa del seme in un terreno preparato.
  Società: >
    Great Lakes Insurance SE, con sede e direzione a Monaco di Baviera (Germania), Königinstrasse, dove ha il numero HRB230378
    del registro delle imprese. È autorizzata e vigilata dall'autorità tedesca BaFin (albo delle imprese, n. 5187), figura
    nell'elenco I dell'albo IVASS (n. 00093) ed è diretta e coordinata da Munich Re AG.

groups:
  cereali:
    of: prodotto
    label: Cereali
    members: [frumento_tenero, frumento_duro, orzo, farro, triticale, segale, avena]
  prodotti_assicurabili: {members: [cereali, colza]}
  pacchetto_m6: {of: avversita, label: Avversità della polizza M6, members: [catastrofali, grandine_e_vento, eccesso_pioggia]}
  avversita_assicurabili: {members: [pacchetto_m6, eccesso_neve, colpo_di_sole, vento_caldo, sbalzo_termico]}
  cause_escluse:
    members: [cause_occasionali, cause_con_prova_contraria, cause_dirette]

removes: [limite_assente, nessuna_fase, nessun_danno]

articles:
  Definizioni:
    section: Definizioni delle avversità
    title: Avversità e dati meteorologici
    clauses:
      [evento_riconosciuto, effetti_degli_eventi, definizione_grandine_neve_alluvione, definizione_vento_forte,
       definizione_eccesso_pioggia, definizione_gelo, definizione_siccita, definizione_calore,
       definizione_sbalzo_termico, dati_meteo, evento_non_riconosciuto]
  Art. 1:
    section: Condizioni generali
    title: Dichiarazioni e tipo di polizza
    clauses:
      [dichiarazioni, pacchetto_m6, avversita_non_offerta, ammissibilita, generalita_mancanti,
       comune_secondo_istat, comune_fuori_elenco, comune_con_omonimi, comune_di_altra_regione,
       codice_fiscale_mancante,
       codice_fiscale_errato, dati_catastali_mancanti]
  Art. 2:
    title: Premio, inizio e fine della garanzia
    clauses:
      [tasso_del_certificato, calcolo_del_premio, calcolo_dell_imposta, pagamento_e_convalida,
       certificato_senza_convalida, notifica, durata_della_carenza, fine_della_carenza, periodo_della_coltura, termine_della_garanzia,
       garanzia_mai_in_vigore, notifica_oltre_il_termine, partita_mai_in_garanzia, danno_dopo_la_garanzia, danno_dopo_la_raccolta]
  Art. 3: {title: Modifiche, clauses: [modifiche]}
  Art. 4: {title: Rettifiche, clauses: [rettifiche]}
  Art. 5: {title: Comunicazioni, clauses: [comunicazioni]}
  Art. 6: {title: Foro e legge applicabile, clauses: [foro, rinvio_alla_legge, prescrizione, proroga_dei_termini, termini_senza_proroga]}
  Art. 7:
    title: Che cosa è garantito
    clauses:
      [danno_coperto, premio_non_pagato, effetti_coperti, avversita_non_assicurata, prodotto_non_offerto,
       prodotto_non_liquidabile, disciplinari_e_quote]
  Art. 8: {title: Prezzi, clauses: [prezzi_massimi, somma_assicurata]}
  Art. 9: {title: Ispezioni, clauses: [ispezioni]}
  Art. 10:
    title: Quantità assicurabili
    clauses:
      [obblighi_sulla_produzione, prove_e_cure, resa_assicurabile, resa_eccessiva, resa_dell_anno, eccesso_di_assicurazione,
       resa_non_verificabile]
  Art. 11: {title: Esclusioni, clauses: [esclusioni, golena_senza_alluvione]}
  Art. 12:
    title: Soglia di danno
    clauses: [soglia, calcolo_della_soglia, soglia_su_piu_certificati, danno_per_soglia, danno_altrui_oltre_il_valore, rete_senza_difesa, soglia_non_superata]
  Art. 13: Franchigia
  Art. 14: {title: Franchigia per una o più avversità, clauses: [applicazione_franchigia]}
  Art. 15:
    title: Scoperto e limite di indennizzo
    clauses:
      [danno_catastrofale, scoperto_assente, scoperto_catastrofali, limite_ordinario, limite_catastrofali,
       base_del_limite, base_del_limite_ridotta, scoperto_e_limite]
  Art. 16:
    title: Danni anterischio
    clauses: [gia_colpito, danno_anterischio, storno_per_anterischio, anterischio_nella_soglia]
  Art. 17:
    title: Riduzione del prodotto e del premio
    clauses:
      [diritto_alla_riduzione, riduzione_troppo_piccola, riduzione_tardiva, riduzione_dopo_la_perizia,
       riduzione_prima_della_notifica, date_della_riduzione, riduzione_a_garanzia_finita, premio_restituito,
       risposta_alla_riduzione, nessun_aumento]
  Art. 18:
    title: Secondo raccolto
    clauses:
      [secondo_raccolto, secondo_raccolto_impossibile, termine_di_annullamento, annullamento_per_mancata_semina,
       annullamento_non_ammesso, annullamento_di_coltura_nata, annullamento_di_semina_autunnale]
  Art. 19: {title: Obblighi in caso di sinistro, clauses: [denuncia, decorrenza_della_denuncia]}
  Art. 20: {title: Esagerazione dolosa, clauses: [esagerazione_dolosa]}
  Art. 21: {title: Rilevazione del danno, clauses: [chi_rileva_il_danno]}
  Art. 22: {title: Mandato del perito, clauses: [mandato_del_perito]}
  Art. 23:
    title: Perizia e calcolo del danno
    clauses:
      [perizie_preventive, perdita_accertata, perdite_oltre_il_totale, valore_ottenibile, eccedenza_non_compensa,
       eccedenza_compensa, perdite_da_compensare, valore_risarcibile, perdite_non_assicurate, danno_complessivo, qualita_assente, indennizzo, bollettino]
  Art. 24: Danni vicino alla raccolta
  Art. 25: {title: Perizia d'appello, clauses: [richiesta_di_appello, nomina_del_secondo_perito, incontro_dei_periti, terzo_perito]}
  Art. 26: {title: Obblighi durante l'appello, clauses: [stato_dei_luoghi]}
  Art. 27: {title: Svolgimento dell'appello, clauses: [esito_dell_appello]}
  Art. 28: Risoluzione anticipata
  Art. 29: {title: Più assicuratori, clauses: [altri_assicuratori, ripartizione_tra_assicuratori]}
  Art. 30: {title: Pagamento dell'indennizzo, clauses: [pagamento_dell_indennizzo]}
  Art. 31: {section: Condizioni speciali per i cereali, title: Inizio della garanzia}
  Art. 32: Cereali assicurati
  Art. 33: Danno di qualità
  Art. 34: Risemina dopo danni precoci
  Art. 35: {section: Condizioni speciali per la colza, title: Inizio della garanzia}
  Art. 36: Risemina dopo danni precoci
  Controlli:
    section: Controlli sui dati
    title: Date della coltura
    clauses:
      [ordine_delle_fasi, fase_prima_della_semina, fasi_fuori_ordine, raccolta_prima_delle_fasi,
       raccolta_finita_prima_di_iniziare]
