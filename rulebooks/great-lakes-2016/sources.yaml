# Where each term, clause and table comes from in the insurer's text (Mod. M101, ed. 2016/17). See docs/sources.md.
sources:
  glossary:
    Anterischio: Definizioni §2
    Assicurato: Definizioni §3
    Azienda agricola: Definizioni §6
    Bollettino di campagna: Definizioni §7
    Certificato: Definizioni §8
    Contraente: [Definizioni §10, Definizioni §25]
    Convalida: Definizioni §11
    Emergenza: Definizioni §12
    Franchigia: Definizioni §13
    Giorni lavorativi: Art. 25 §1
    Imprenditore agricolo: Definizioni §14
    Indennizzo: Definizioni §15
    Intermediario: Definizioni §16
    Irrigazione: Definizioni §17
    Limite di indennizzo: Definizioni §18
    Notifica: Definizioni §19
    Partita: Definizioni §20
    Piano assicurativo agricolo nazionale: Definizioni §22
    Piano assicurativo individuale: Definizioni §21
    Polizza collettiva: Definizioni §23
    Polizza riepilogativa: Definizioni §24
    Premio: Definizioni §25
    Prodotto: Definizioni §28
    Produzione: Definizioni §27
    Scoperto: Definizioni §30
    Semina: Definizioni §31
    Sinistro: Definizioni §32
    Società:
      - Prodotti autunno vernini §5-8
      - Definizioni §33
    Soglia: Definizioni §34
    Varietà: Definizioni §36

  clauses:
    evento_riconosciuto: Art. 22 §5
    effetti_degli_eventi: Definizioni relative agli §3-6
    definizione_grandine_neve_alluvione: [Avversita atmosferiche §1, Ecesso di neve §1, Avversita atmosferiche catastrofali §3]
    definizione_vento_forte: Vento forte §1
    definizione_eccesso_pioggia: [Avversita atmosferiche §2, Definizioni relative agli §1-2, Vento caldo §3-5]
    definizione_gelo: Avversita atmosferiche catastrofali §1-2
    definizione_siccita: [Avversita atmosferiche catastrofali §4, Definizioni relative agli §1-2]
    definizione_calore: [Colpo di sole §1, Vento caldo §1]
    definizione_sbalzo_termico: Sbalzo termico §1
    dati_meteo: Vento caldo §2
    evento_non_riconosciuto: [Definizioni relative agli §4-6, Art. 22 §5]
    dichiarazioni: Art. 1 §1
    pacchetto_m6: [Art. 1 §2-4, Condizioni di assicurazione §1]
    avversita_non_offerta: [Art. 1 §2-4, Art. 2 §2-3]
    ammissibilita: [Definizioni §8, Art. 2 §2-3]
    generalita_mancanti: Definizioni §19
    dati_catastali_mancanti: Definizioni §20
    tasso_del_certificato: [Art. 2 §1, Definizioni §8]
    calcolo_del_premio: [Art. 2 §1, Definizioni §8]
    calcolo_dell_imposta: {law: legge 29 ottobre 1961 n. 1216 (imposta sulle assicurazioni)}
    pagamento_e_convalida: [Art. 2 §1, Art. 2 §10]
    certificato_senza_convalida: Art. 2 §10
    notifica: [Art. 2 §8-9, Definizioni §19]
    durata_della_carenza: Art. 2 §4-7
    fine_della_carenza: Art. 2 §4-7
    periodo_della_coltura: [Art. 2 §4, Art. 2 §11]
    termine_della_garanzia: Art. 2 §11
    danno_dopo_la_garanzia: Art. 2 §11
    danno_dopo_la_raccolta: Art. 2 §11
    modifiche: Art. 3
    rettifiche: Art. 4
    comunicazioni: Art. 5
    foro: Art. 6 §1
    rinvio_alla_legge: Art. 6 §2
    prescrizione: {law: art. 2952 del codice civile}
    proroga_dei_termini: {law: artt. 1187 e 2963 del codice civile, reading: termini_festivi}
    termini_senza_proroga: {reading: termini_festivi}
    danno_coperto: Art. 7 §1
    premio_non_pagato: Art. 7 §1
    effetti_coperti: Art. 7 §2-10
    avversita_non_assicurata: [Art. 7 §1, Art. 2 §2-3]
    prodotto_non_offerto: [Art. 7 §11, Prodotti autunno vernini §1]
    prodotto_non_liquidabile: [Prodotti autunno vernini §1, Art. 32]
    disciplinari_e_quote: Art. 7 §12
    luogo_della_garanzia: [Art. 7 §1, Definizioni §20]
    prezzi_massimi: [Art. 8, Definizioni §26]
    somma_assicurata: Art. 23 §5
    ispezioni: Art. 9
    obblighi_sulla_produzione: Art. 10 §1-5
    prove_e_cure: Art. 10 §6-10
    resa_assicurabile: Definizioni §29
    resa_eccessiva: [Definizioni §29, Art. 10 §1-2]
    resa_dell_anno: Art. 10 §3
    eccesso_di_assicurazione: Art. 23 §14
    esclusioni: Art. 11
    golena_senza_alluvione: Art. 11 §7
    soglia: Art. 12 §1
    calcolo_della_soglia: [Art. 12 §5-6, Art. 29 §2, Definizioni §34]
    danno_per_soglia: Art. 12 §1-2
    rete_senza_difesa: Art. 12 §6
    soglia_non_superata: Art. 12 §1
    franchigia_silver: [Art. 13 §1-2, Art. 14]
    applicazione_franchigia: [Art. 14, Art. 12 §2-3, Art. 23 §11]
    danno_catastrofale: [Art. 15 §1-3, Art. 1 §4]
    scoperto_assente: Art. 23 §11
    scoperto_catastrofali: Art. 15 §1-3
    limite_ordinario: Art. 15 §4-7
    limite_catastrofali: Art. 15 §4-8
    base_del_limite: {at: Art. 15 §4-7, reading: base_del_limite}
    base_del_limite_ridotta: {at: Art. 15 §4-7, reading: base_del_limite}
    scoperto_e_limite: Art. 23 §11
    gia_colpito: Art. 16 §1
    danno_anterischio: [Art. 16 §2, Definizioni §2]
    storno_per_anterischio: Art. 16 §2
    anterischio_nella_soglia: [Art. 16 §2, Definizioni §34]
    diritto_alla_riduzione: Art. 17 §1
    riduzione_troppo_piccola: Art. 17 §1
    riduzione_tardiva: Art. 17 §1
    riduzione_dopo_la_perizia: Art. 17 §3
    date_della_riduzione: {at: Art. 17 §1, reading: epoca_per_la_riduzione}
    premio_restituito: Art. 17 §1-2
    risposta_alla_riduzione: Art. 17 §4-5
    nessun_aumento: Art. 17 §6
    secondo_raccolto: Art. 18 §1-2
    termine_di_annullamento: Art. 18 §3
    annullamento_per_mancata_semina: {at: Art. 18 §3, reading: premio_del_secondo_raccolto}
    annullamento_non_ammesso: Art. 18
    annullamento_di_semina_autunnale: {reading: secondo_raccolto_autunnale}
    denuncia: Art. 19 §1-3
    decorrenza_della_denuncia: Art. 19 §2
    perizia_o_memoria: Art. 19 §3
    obblighi_dopo_il_sinistro: Art. 19 §4-6
    obblighi_non_rispettati: Art. 19 §7
    trasformazione: Art. 19 §8-10
    trasformazione_grandine_e_vento: Art. 19 §8-9
    trasformazione_gelo: Art. 19 §10
    esagerazione_dolosa: Art. 20
    chi_rileva_il_danno: Art. 21
    mandato_del_perito: Art. 22
    perizie_preventive: Art. 23 §1-5
    perdita_accertata: Art. 23 §8-9
    valore_ottenibile: [Art. 23 §7, Art. 23 §13-16]
    eccedenza_non_compensa: {at: Art. 23 §8-9, reading: eccedenza_di_produzione}
    eccedenza_compensa: {at: Art. 23 §8-9, reading: eccedenza_di_produzione}
    perdite_da_compensare: {reading: eccedenza_di_produzione}
    valore_risarcibile: Art. 23 §6-8
    perdite_non_assicurate: [Art. 23 §7, Art. 23 §15]
    danno_complessivo: Art. 23 §6-10
    qualita_assente: Art. 23 §6
    indennizzo: {reading: arrotondamento}
    bollettino: [Art. 23 §12-13, Art. 23 §17-19]
    raccolta_prima_della_perizia: [Art. 24 §1, Art. 24 §9]
    campioni: [Art. 24 §2, Art. 24 §5]
    perizia_dell_assicurato: Art. 24 §6-8
    richiesta_di_appello: [Art. 25 §1, Art. 23 §19]
    nomina_del_secondo_perito: Art. 25 §2
    incontro_dei_periti: Art. 25 §3
    terzo_perito: Art. 25 §3-6
    stato_dei_luoghi: Art. 26
    esito_dell_appello: Art. 27
    risoluzione_anticipata: Art. 28
    altri_assicuratori: [Art. 29 §1, Art. 29 §4, Art. 12 §4]
    ripartizione_tra_assicuratori: Art. 29 §5
    altre_assicurazioni_taciute: [Art. 29 §1, Art. 29 §3]
    pagamento_dell_indennizzo: Art. 30
    inizio_cereali: Art. 31
    cereali_assicurati: Art. 32
    qualita_cereali: [Art. 33 §1, Art. 33 §3]
    danno_precoce: [Art. 34 §1, Art. 36 §1]
    senza_risemina: [Art. 34 §3, Art. 36 §4]
    risemina: [Art. 34 §1, Art. 36 §2]
    moria_nel_comune: [Art. 34 §1, Art. 36 §2]
    densita_cereali: Art. 34 §1
    massimo_della_risemina: {at: [Art. 34 §1, Art. 36 §2], reading: massimo_della_risemina}
    massimo_della_risemina_per_ettaro: {at: [Art. 34 §1, Art. 36 §2], reading: massimo_della_risemina}
    perdita_riseminata: {reading: dopo_la_risemina}
    altre_perdite_riseminate: {reading: perdite_prima_della_risemina}
    dopo_la_risemina: [Art. 34 §2, Art. 36 §3]
    soglia_dopo_la_risemina: {reading: risemina_e_soglia}
    inizio_colza: Art. 35
    densita_colza: Art. 36 §1-2

  tables:
    carenze: Art. 2 §5-7
    densita_cereali: Art. 34 §1
    franchigia_silver: Art. 13 §3
    qualita_cereali: Art. 33 §2

  passages:
    - at: Prodotti autunno vernini §2-4
      why: "Frontespizio: modello ed edizione sono nel titolo e nella versione."
    - at: Definizioni §1
      why: Introduce le definizioni.
    - at: Definizioni §4
      why: Dà alla parola il suo senso comune.
    - at: [Definizioni §5, Definizioni §35]
      why: Riguarda colture trapiantate e vivai; questa polizza assicura solo cereali e colza, che si seminano.
    - at: Definizioni §9
      why: Nessun articolo distingue le colture irrigue dalle altre.
    - at: Art. 24 §3-4
      why: Campioni di uva, ortaggi, frutta e altri prodotti che questa polizza non assicura.
