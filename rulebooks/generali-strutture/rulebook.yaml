format: 1
id: generali-strutture
title: Polizza Strutture, per serre, ombrai e reti antigrandine
version: "1"
issuer: Generali S.p.A.
summary: >
  Polizza collettiva sulle strutture agricole: indennizza i danni materiali e diretti che le avversità atmosferiche
  causano a serre, ombrai e reti antigrandine, e le spese di demolizione e sgombero.
extends: [base-italia, base-meteo, base-perizia, base-riduzione, base-comuni]

glossary:
  Appendice: L'atto che cambia il contratto mentre è in corso; ne segue le stesse regole.
  Certificato: >
    Il documento, firmato dalle parti e detto anche richiesta di assicurazione, che individua contraente, assicurato e beni,
    e riporta garanzie, premi e dichiarazioni del contraente.
  Contraente: Chi firma la polizza con la Società; gli obblighi che ne nascono sono di regola suoi.
  Danno materiale: Il deterioramento o la distruzione, anche parziale, di una cosa.
  Franchigia: Una somma che si toglie dall'indennizzo di ogni sinistro; se il danno supera il limite, si toglie dal limite.
  Giorni non festivi: Tutti i giorni tranne le domeniche e le feste nazionali; il sabato conta.
  NG e NS: Le norme generali e le norme speciali, che hanno numerazioni distinte.
  Notifica: L'avviso scritto con cui l'agente o l'intermediario comunica il certificato alla Società.
  Parti: Il contraente e la Società.
  Partita: Uno o più beni che il certificato assicura insieme, con un'unica somma e le stesse garanzie.
  Periodo di assicurazione: L'anno di copertura, oppure la durata del contratto se è più breve.
  Polizza: La prova dell'assicurazione; comprende queste condizioni, il certificato e le clausole particolari.
  Regola proporzionale: La riduzione dell'indennizzo di un bene assicurato per meno del suo valore (art. 1907 del codice civile).
  Sinistro: Un evento dannoso per il quale vale la garanzia.
  Sinistro parziale: Quello in cui riparare il bene costa meno del suo valore.
  Sinistro totale: Quello in cui riparare il bene costa quanto il suo valore, o di più.
  Società: Generali S.p.A., con sede in via Marocchessa 14, a Mogliano Veneto (TV); è l'assicuratore.
  Somma assicurata: L'importo scritto sul certificato; è la base del premio e il massimo che la Società paga.
  Sottoassicurazione: Il caso in cui, il giorno del sinistro, il valore a nuovo supera la somma assicurata.
  Valore a nuovo: La spesa minima per riavere nello stesso luogo un bene nuovo, uguale o di pari rendimento.
  Valore commerciale: Il prezzo di mercato di un bene, imposte comprese.
  Valore di recupero: Quanto valgono, il giorno del sinistro, i resti riutilizzabili e i rottami.
  Valore intero: La forma di assicurazione in cui la somma assicurata deve corrispondere a tutto il valore dei beni.
  Valore reale: Il valore allo stato d'uso, cioè il costo di rimpiazzo meno il deprezzamento per età, uso e conservazione.

# The special conditions number their articles afresh, so NG marks the general ones and NS the special ones.
articles:
  Definizioni:
    section: Definizioni contrattuali
    title: Somma assicurata e regola proporzionale
    clauses:
      [somma_in_garanzia, valori_incoerenti, soglia_di_vetusta, serra_vetusta, serra_vetusta_deprezzata,
       serra_vetusta_sovrassicurata, regola_proporzionale]
  Serre:
    section: Beni assicurati e criteri di indennizzo
    title: Beni assicurati, esclusioni e stima del danno
    clauses:
      [serre_assicurate, ancoraggio_della_serra, misure_delle_piastre, misure_delle_ancore, serra_conforme,
       ancoraggio_non_verificabile, serra_non_a_norma, serre_escluse, strutture_portanti, strutture_non_ricostruite,
       ricostruzione_incoerente, liquidazione_prima_del_sinistro, diritto_all_anticipo, anticipo_fino_al_valore_reale,
       anticipo_allo_stato_d_uso, anticipo_di_tutta_la_serra, pagamento_del_saldo, film_plastici, coperture_fuori_tabella,
       eta_della_copertura, eta_dalla_posa, posa_incoerente, eta_incoerente, vetri, attrezzature_sinistro_totale,
       attrezzature_sinistro_parziale, ricambi_introvabili]
  Ombrai:
    title: Beni assicurati, esclusioni e stima del danno
    clauses: [ombrai_assicurati, classe_dell_ombraio, ombrai_esclusi, strutture_degli_ombrai, teli_ombreggianti]
  Reti antigrandine:
    title: Beni assicurati, esclusioni e stima del danno
    clauses:
      [reti_assicurate, esclusioni_delle_reti, inondazioni_sulle_reti, piogge_alluvionali_coperte,
       piogge_alluvionali_escluse, voci_delle_reti, lacerazioni, lacerazioni_escluse, eta_delle_reti, eta_mancante,
       reti_recenti, misura_del_supplemento, pagamento_del_supplemento, supplemento_perduto, reti_degradate,
       degrado_maggiore, valore_delle_reti]
  Attrezzature: {title: Beni assicurati ed esclusioni, clauses: [attrezzature_assicurate, attrezzature_escluse]}
  Eventi:
    section: Eventi assicurati
    title: Avversità e dati meteorologici
    clauses:
      [evento_riconosciuto, definizione_grandine_neve_fulmine, definizione_venti, definizione_eccesso_pioggia,
       definizione_piogge_alluvionali, dati_meteo, evento_non_riconosciuto]
  Art. 1 NG:
    section: Norme generali
    title: Dichiarazioni
    clauses:
      [dichiarazioni, obbligo_di_assicurare_tutto, ammissibilita, generalita_mancanti,
       comune_secondo_istat, comune_fuori_elenco, comune_con_omonimi, comune_di_altra_regione,
       codice_fiscale_mancante,
       codice_fiscale_errato, dati_catastali_mancanti]
  Art. 2 NG:
    title: Premio, inizio e fine della garanzia
    clauses:
      [pagamento_del_premio, tasso_del_certificato, calcolo_del_premio, calcolo_dell_imposta, danno_coperto,
       avversita_non_offerta, avversita_non_assicurata, danni_elettrici, notifica, durata_della_carenza,
       fine_della_carenza, periodo_di_garanzia, rinnovo_entro_gennaio, rinnovo_senza_scadenza,
       trasmissione_al_contraente, certificato_inefficace, convalida_mancata, trasmissione_tardiva,
       termine_della_garanzia, garanzia_senza_durata, danno_dopo_la_garanzia]
  Art. 3 NG:
    title: Esclusioni
    clauses:
      [esclusioni, altre_cause, danno_da_causa_esclusa, struttura_esclusa, tipologia_della_struttura, lavori_in_corso,
       esclusioni_per_vento_e_neve, esclusioni_per_altri_venti, voci_escluse]
  Art. 4 NG: {title: Rettifiche e modifiche, clauses: [rettifiche, modifiche]}
  Art. 5 NG: {title: Ispezione dei beni, clauses: [ispezioni]}
  Art. 6 NG:
    title: Danni prima dell'inizio della garanzia
    clauses: [gia_colpito, patto_sui_beni_colpiti, evento_precedente_non_assicurato, danno_anterischio, storno_per_anterischio]
  Art. 7 NG:
    title: Riduzione della somma assicurata e del premio
    clauses:
      [diritto_alla_riduzione, riduzione_troppo_piccola, riduzione_tardiva, riduzione_dopo_la_perizia,
       riduzione_prima_della_notifica, premio_restituito, riduzione_senza_premio, esito_della_riduzione]
  Art. 8 NG: {title: Obblighi in caso di sinistro, clauses: [denuncia, decorrenza_della_denuncia]}
  Art. 9 NG:
    title: Rilevazione e calcolo del danno
    clauses:
      [chi_rileva_il_danno, perizie_preventive, danno_della_voce, danno_della_partita, sgombero_sul_danno_diretto,
       sgombero_sul_danno_pagabile, danno_ridotto, danno_indennizzabile, danno_non_coperto, calcolo_dello_scoperto,
       nessuno_scoperto, indennizzo, danno_oltre_il_valore, stima_non_applicata]
  Art. 10 NG: {title: Mandato del perito, clauses: [mandato_del_perito, bollettino]}
  Art. 11 NG:
    title: Perizia d'appello
    clauses: [richiesta_di_appello, nomina_del_secondo_perito, incontro_dei_periti, terzo_perito]
  Art. 12 NG: {title: Obblighi durante l'appello, clauses: [stato_dei_luoghi]}
  Art. 13 NG: {title: Svolgimento dell'appello, clauses: [esito_dell_appello]}
  Art. 14 NG: {title: Pagamento dell'indennizzo, clauses: [pagamento_dell_indennizzo]}
  Art. 15 NG: {title: Esagerazione dolosa, clauses: [esagerazione_dolosa]}
  Art. 16 NG:
    title: Legge e foro
    clauses: [rinvio_alla_legge, foro, prescrizione, proroga_dei_termini, termini_senza_proroga]
  Art. 17 NG: Più assicuratori
  Art. 18 NG: Diritti che nascono dalla polizza collettiva
  Art. 19 NG: {title: Comunicazioni, clauses: [comunicazioni]}
  Art. 20 NG: Scadenza e rinnovo
  Art. 1 NS: {section: Norme speciali per le serre, title: Che cosa è garantito}
  Art. 2 NS: Rischi esclusi
  Art. 3 NS:
    title: Forma dell'assicurazione, limiti e scoperto
    clauses: [limiti_delle_serre, scoperto_delle_serre, sgombero_delle_serre]
  Art. 4 NS: {section: Norme speciali per gli ombrai, title: Che cosa è garantito}
  Art. 5 NS: Rischi esclusi
  Art. 6 NS:
    title: Forma dell'assicurazione, limiti e scoperto
    clauses: [limiti_degli_ombrai, scoperto_degli_ombrai_a, scoperto_degli_ombrai_b, sgombero_degli_ombrai]
  Art. 7 NS: {section: Norme speciali per le reti antigrandine, title: Che cosa è garantito}
  Art. 8 NS: Rischi esclusi
  Art. 9 NS: Forma dell'assicurazione
  Art. 10 NS: Scoperto e limiti

questions:
  liquidazione:
    label: Liquidazione
    description: Quanto è dovuto per questi danni, e quanta parte attende la ricostruzione.
    about: certificato
    takes: [certificato, sinistri]
    heeds: assunzione
    result:
      indennizzo: indennizzo
      sinistri:
        list: sinistri
        label: Sinistri
        result:
          id: id
          danno_indennizzabile: danno_indennizzabile
          importo_scoperto: importo_scoperto
          indennizzo: indennizzo
          anticipo: anticipo
          saldo: saldo
          danni:
            list: danni
            label: Danni
            result:
              partita: partita.id
              esito: esito
              danno_diretto: {value: danno_diretto, when: esito == coperto}
              sgombero_ammesso: {value: sgombero_ammesso, when: esito == coperto}
              proporzione: {value: proporzione, when: esito == coperto}
              limite: {value: limite, when: esito == coperto}
              danno_indennizzabile: danno_indennizzabile
              scoperto: {value: gruppo.scoperto, when: esito == coperto}
              storno_anterischio:
                value: storno_anterischio
                when: given(tassi) and esito == anterischio and data >= data_notifica
                if_known: true
      liquidabile: {value: passes(liquidazione), label: Liquidabile}
      rilievi: {findings: true, label: Rilievi}
  scadenze:
    result:
      termine_trasmissione: {value: termine_trasmissione, when: given(data_notifica)}
      sinistri:
        result:
          termine_copia_bollettino: {value: termine_copia_bollettino, when: given(data_perizia)}
          termine_ricostruzione: {value: termine_ricostruzione, when: given(data_liquidazione)}
          saldi:
            list: danni
            label: Saldi dopo la ricostruzione
            when: any(given(data_ricostruzione) for danni)
            if_known: true
            where: >
              given(data_ricostruzione) and tipo != rete_antigrandine
              and (not given(data_liquidazione) or ricostruito_in_tempo)
            result: {partita: partita.id, termine_saldo: termine_saldo}
