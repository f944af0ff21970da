# Where each clause comes from in the insurer's text. See docs/sources.md.
sources:
  clauses:
    evento_riconosciuto: [Art. 16 §2 @l100qkeayscFc77xY5IfCw4GWknDKx1VrPk, Art. 16 §6 @K200JZrBQdw21hfGrl74rtdzlzF2YVvxt3s]
    effetti_degli_eventi: Definizioni degli eventi §1-3 @4500OfNFlsiNEH-odAPJBEyKR473FGrqY7p
    definizione_grandine_neve_alluvione: [Avversita catastrofali §4 @G300iGkHIdkNnuTs0PGhrwackq3YJbfsQax, Avversita di frequenza §2 @t100Gx6vz7pS4ZP9A8rA_7dlfcao_B5bHiW, Avversita di frequenza §4 @J200C25NMR4jHjknNHNks1ufaVxHnVUY-Ow]
    definizione_vento_forte: Avversita di frequenza §5 @X300fJJPc1VlbXjwfhSQnodhUzOOWnOJe81
    definizione_eccesso_pioggia: {at: Avversita di frequenza §3 @Ka00ubwF8XaVvjkmFiWwNTBGz3FsqB5eo9O, figures: [10], why: Sono i giorni di una decade.}
    eccedenza_sulla_media: {at: Avversita di frequenza §3 @Ka00ubwF8XaVvjkmFiWwNTBGz3FsqB5eo9O, reading: piogge_prolungate}
    pioggia_caduta: {at: Avversita di frequenza §3 @Ka00ubwF8XaVvjkmFiWwNTBGz3FsqB5eo9O, reading: piogge_prolungate}
    definizione_gelo: Avversita catastrofali §2-3 @E600WYttTWuiGWxliu4iIeIuCnUbUmhbaNy
    gelo_primaverile: Avversita catastrofali §2 @W400hfKtTWuiGWxliu7ishWksw8U7Rwwesf
    gelo_fuori_stagione: {at: Avversita catastrofali §2 @W400hfKtTWuiGWxliu7ishWksw8U7Rwwesf, reading: stagione_del_gelo}
    definizione_siccita: Avversita catastrofali §5 @D900RbIaYbWrjLeA7NICRnkOIwqaWnOa89g
    siccita_non_attestata: Definizioni degli eventi §4 @T500W-U08hCFAA0mzTldz_njfn6o9JlmSri
    siccita_su_colture_irrigue: Definizioni degli eventi §5-7 @d600KOCydZaHdnJbFekMS-imfAzPVZwP_A9
    definizione_calore: [Avversita accessorie §2 @i600pahcvNTS4Q1vEugnM3JfKk1DZwSqIUP, Avversita accessorie §4 @o200sQQ064NNKXUsH3uUe5cER3Fw2heN_mU]
    definizione_ondata_di_calore: Avversita accessorie §5 @7300DX54NERjH-BbWKVrZpOjuwY-p73KCFJ
    definizione_sbalzo_termico: Avversita accessorie §3 @3600qQihvGN3FtuXgNsUP-KiF5Iak-Il3N_
    evento_non_riconosciuto: [Definizioni degli eventi §1-3 @4500OfNFlsiNEH-odAPJBEyKR473FGrqY7p, Art. 3 (2) §8 @w100xi9UYx2jhLryznvvJcWtsjijHO38LJQ7086jlK00wMY]
    tipi_di_trauma: [Definizioni e classificazioni §1-6 @3500pMKNM_V1oEmIXysp4WZupDfh7QMi9PN, Classificazione in base §1-8 @Dm00Bx32SfTnKCfbIS3nro9kh9vkQGnyZZx, Classificazione in base §10-13 @za004KM5z_qIAiVHAoB0LMQ4JjoiVQn-B0Q, Glossario §67 @_100hOuK2J5V_UNkU0epV2IisXTo9nvr-d4]
    misura_dei_traumi: [Classificazione in base (2) §1-6 @6800r1VIxfumLCfb9_LYxJ0i8actHvhq0xD, Per albicocche §1 @H0009eHmFYNc4LToz7mXPtZOsXqE-USCome90e0PbJ00bFj, Per cachi §1-12 @Wh00rhhauTb7ACfuhW1VhSWLVDuiV9v6tlN, Alterazione dell epicarpo §1-9 @-b00Qv0dAWui8sBdkEH9vgpCocfiV3RklfJ]
    frequenza_dei_traumi: [Classificazione in base (3) §1-22 @Te00FzR-0skHKihCHiAUOjcRmQ26Mtt0DPV, Per astoni §1-6 @_200TIRIegfnYNzY4O4DHdaberTPVW207-k, Per i tralci §1-4 @J300O9bWuGnclXo6sC6eTPfLvrg-8SREaeJ80k04szA35fH, n. 4.7 §9-12 @I300ddg1o9W1jXo6sC6eTPfLvrg-8yT_mx480e0zXKo01yl]
    traumi_degli_acini: Definizioni e classificazioni (4) §1-8 @Te00aF-W7_VdtMtq0-6QzbYhsVRPlIsklcl
    traumi_di_altri_prodotti: {why: Avverte che le definizioni dei traumi di prodotti non assicurati non sono riprodotte.}
    soglia: [Glossario §74 @i200B2Pgmtr_yB1c_r-kufuDvQCvU9Ssm0V, Che cosa (3) §6 @C300Ohr2P15iAHKO5vIaLCSLKQkH60iwf_F]
    pagamento_sotto_la_soglia: {at: [Art. 2 (3) §3 @4a00eTjvW1ZOVwtM__V6pvyhnN6m4drTsq5, Glossario §74 @i200B2Pgmtr_yB1c_r-kufuDvQCvU9Ssm0V, Che cosa (3) §7 @u600hNsyRKESNXybHooJO6J6J9j0S0i1cYd], reading: soglia_e_integrativa}
    soglia_non_superata: {at: [Art. 2 (3) §3 @4a00eTjvW1ZOVwtM__V6pvyhnN6m4drTsq5, Glossario §74 @i200B2Pgmtr_yB1c_r-kufuDvQCvU9Ssm0V, Che cosa (3) §7 @u600hNsyRKESNXybHooJO6J6J9j0S0i1cYd], reading: soglia_e_integrativa}
    calcolo_della_soglia: {at: [Glossario §7 @P500pPY9TYcJWqS8lJNtxToO7DV9esc29JT, Glossario §74 @i200B2Pgmtr_yB1c_r-kufuDvQCvU9Ssm0V, Art. 25 (2) §2 @w2002VWa8qgC-5-OfCbPsehvOVLaHh0Q-H5], reading: calcolo_della_soglia}
    soglia_su_piu_certificati: [Art. 25 (2) §2 @w2002VWa8qgC-5-OfCbPsehvOVLaHh0Q-H5, Art. 19 (2) §1 @o300AGoBGo9FpTEA7R70i_kYlqXo9TPi-RY]
    danno_per_soglia: [Glossario §74 @i200B2Pgmtr_yB1c_r-kufuDvQCvU9Ssm0V, Che cosa (3) §6 @C300Ohr2P15iAHKO5vIaLCSLKQkH60iwf_F]
    durata_della_polizza: [Glossario §3 @-300ijMiOalQSe76SXRUpT3uPVkGKT3tCTY, Glossario §27 @T200l1PhHeoV_ItJOvUaQfgq_URaQviVE8-, Condizioni generali §3 @z300DmJMVN1H-ajIsjvt8rMyj2_pC8RyDVR, Condizioni generali §5-6 @G700eGKaQ487zxT9lFquqUEON7ZhmqqXyPv, Condizioni generali §8 @D200GCotuZzxQXy3B94J7K0Fn0xhNZGUQgB]
    annualita_oltre_la_durata: [Glossario §3 @-300ijMiOalQSe76SXRUpT3uPVkGKT3tCTY, Glossario §27 @T200l1PhHeoV_ItJOvUaQfgq_URaQviVE8-]
    annualita_non_liquidabile: {at: [Glossario §3 @-300ijMiOalQSe76SXRUpT3uPVkGKT3tCTY, Glossario §27 @T200l1PhHeoV_ItJOvUaQfgq_URaQviVE8-], figures: [1], why: "È l'articolo indeterminativo, non una cifra."}
    prevalenza_della_collettiva: [Condizioni generali §4 @_2000KsQlI-SNajIseTdE9MvMYKfR23p4VH, Condizioni generali §7 @k300mMgLSbJhOrAtuFtFWEQ-VPvhg0iV_a8, Condizioni speciali §3 @I100CmyLZOSG6ajIso9KAGXjvJBiNIsXRJO70e0H4pq1Hb5]
    territorio: {why: "Lo dice il DIP della Società, in una riga che ha forma di titolo e non si può citare."}
    dichiarazioni: Art. 1 (2) §1-2 @T700ZDDYrpsTuXcnoy9V-FtR0UPHYDtSQXU
    aggravamento_del_rischio: Che obblighi §1-2 @u700w2aw_E9NuuhdmrgQYYJ2EvAaQqq0a6Q
    avversita_non_offerta: Art. 1 (2) §3-6 @P3002apU4YPcZUgDbing14jTULNVslvuPHp60e0l7xi0aSH
    certificati_collegati: [Art. 2 (3) §1 @5700ggJqHtkV_a8D5RWdr9pscs8B1JqZxuq, Che cosa (3) §9 @R200oJmFMXgscjbp44AYtaKxqkQgFOkaDfu]
    garanzie_dei_certificati_collegati: Art. 2 (3) §1 @5700ggJqHtkV_a8D5RWdr9pscs8B1JqZxuq
    avversita_non_collegata: Art. 2 (3) §1 @5700ggJqHtkV_a8D5RWdr9pscs8B1JqZxuq
    integrazione_di_prezzo: [Art. 2 (3) §1-3 @Lk008CfqHtkV_a8D5ll0iFIUPN6m4drTsq5, Che cosa (3) §8 @U600PwtkS71SNXyKOsVPTWw_UhvjHufrAsc]
    danno_coperto: [Art. 1 (2) §3-6 @P3002apU4YPcZUgDbing14jTULNVslvuPHp60e0l7xi0aSH, Art. 2 (3) §3 @4a00eTjvW1ZOVwtM__V6pvyhnN6m4drTsq5, Condizioni speciali linea §2-5 @0400J3JpH4u8BbDVWC9RtB5wJbvCuqGp_Vs60e0Fbq63mH3]
    intera_superficie: Art. 2 (3) §4 @78003hDhBN6CtNTJgfuRXB2C-MLWmx9uClb
    impianto_adulto: Art. 2 (3) §5 @M300fuDo1dLEIihPJK1m1b3MwVXBuPB0w0w
    impianto_giovane: Art. 2 (3) §5-37 @ui001Evo1dLEIihPJwSJDmxmx2slbRJezXY
    pomacee_senza_convenzione: {at: Art. 2 (3) §5 @M300fuDo1dLEIihPJK1m1b3MwVXBuPB0w0w, reading: pomacee_giovani}
    valore_dell_impianto_giovane: {at: Art. 2 (3) §5 @M300fuDo1dLEIihPJK1m1b3MwVXBuPB0w0w, reading: produzione_convenzionale}
    quantita_oltre_la_convenzionale: {at: Art. 2 (3) §5 @M300fuDo1dLEIihPJK1m1b3MwVXBuPB0w0w, reading: produzione_convenzionale}
    difesa_attiva: [Art. 2 (3) §38-41 @p300H_UA6KsKOSN-710SPJBEkWtiOPYIgJE, Art. 2 (3) §48 @t400CQDG1xudtBsvchx9wH_o8aGKo2OFNIi]
    in_regime_sottorete: Art. 2 (3) §42-47 @N800A3ibvA7Nbgra8aKn_M2Yck5ts9QuqWt
    periodi_a_rete_non_stesa: Art. 2 (3) §42-47 @N800A3ibvA7Nbgra8aKn_M2Yck5ts9QuqWt
    grandine_a_rete_non_stesa: {at: Art. 2 (3) §43-47 @m800xHveXUK2SuChq0ZdkYRFjk5ts9QuqWt, reading: sospensione_sotto_rete}
    grandine_sospesa_sotto_rete: {at: Art. 2 (3) §43-47 @m800xHveXUK2SuChq0ZdkYRFjk5ts9QuqWt, reading: sospensione_sotto_rete}
    rete_stesa_in_ritardo: Art. 2 (3) §42-47 @N800A3ibvA7Nbgra8aKn_M2Yck5ts9QuqWt
    regime_non_previsto: Art. 2 (3) §42-47 @N800A3ibvA7Nbgra8aKn_M2Yck5ts9QuqWt
    esclusioni: Art. 3 (2) §1-19 @Cs00cr5_GZ0HfJOIlbfF0FBL-uChizqjiq4
    effetti_della_pioggia: Art. 3 (2) §20-26 @ld005aYYW01YEi99N7YlZZdw4t7PAzqic3Fd0O0BukC1Ii-
    effetti_del_calore: Art. 3 (2) §27-28 @i300KWJuN7C1Fi99NbM4ESj6JFAjHcl_k_8b0G23of630Pg
    firma_del_certificato: [Art. 4 (2) §1-4 @l8002egRdrBTuXcKtBOs63NFImhue4V8reb, Art. 4 (2) §6-7 @Wi00YlGfAdfcZoCe7IDNhqPlh0FJOdrGr2-, Art. 5 (2) §3 @J100pF_AkZQUdWlcWWT5Y1jXcIe0IqqU9gc]
    notifica_del_rischio: [Art. 4 (2) §12 @c3002j0Ei08xDzrA_2uo4s50nQkH6uI2YSX80e0Lrmo0Bmx, Art. 4 (2) §21-23 @A50076NvA4UISPSmFgaPmFIpm103F-saKcG]
    avversita_non_assicurata: Art. 4 (2) §5 @9100yvN8s-8kKUcpQPGxbLbLNTYcAJgbKHy
    durata_della_carenza:
      at: Art. 4 (2) §11-20 @Yj00MEybkhkzFNsYns84VvI5qXciGhecWIS
      figures: [alluvione]
      why: L'alluvione non è nominata, e ha quindi la carenza di ogni altra avversità.
    fine_della_carenza: Art. 4 (2) §11-20 @Yj00MEybkhkzFNsYns84VvI5qXciGhecWIS
    annualita_successive: [Art. 4 (2) §24 @Hb00x8RNTXgFArfJ_Qknd8zxLjv0_Tu3Fyt, Glossario §4 @j400j-UPGvvXcHxcRSMDDseO7LZe4CgZOpE]
    periodo_della_coltura: [Art. 4 (2) §11 @a300fupbkhkzFNsYnOBPGRWjnJOvsuIVU04, Art. 4 (2) §23 @i300poq46FP4hUcdrwP27pFui103F-saKcG, Art. 4 (2) §25 @U1008t--8DbFSrn--A7zHHxLZbvr9ACtpj5]
    periodo_effettivo: [Art. 4 (2) §23 @i300poq46FP4hUcdrwP27pFui103F-saKcG, Art. 4 (2) §25 @U1008t--8DbFSrn--A7zHHxLZbvr9ACtpj5]
    danno_dopo_la_garanzia: Art. 4 (2) §25 @U1008t--8DbFSrn--A7zHHxLZbvr9ACtpj5
    danno_dopo_la_raccolta: Art. 4 (2) §25 @U1008t--8DbFSrn--A7zHHxLZbvr9ACtpj5
    recesso_dopo_l_appello: [Art. 4 (2) §8 @R400SzKIE83FWA0f1FJvh4k6bGgGKmcvYxm80k0H0mI4poo, Glossario §65 @be00SJRDL7bTC1Xy0p8rahw5xGgGKI4WPEL]
    altri_casi_di_recesso: [Art. 4 (2) §9-10 @L400QY0XcfLXcmznalUBoof-yqH5IEiyKxD, Glossario §65 @be00SJRDL7bTC1Xy0p8rahw5xGgGKI4WPEL]
    ammissibilita: [Art. 5 (2) §6 @Y000mI9jHkz7VSmL-Xyo9DYjzs83jl3jrSf, Art. 6 §1 @b200eDrD3S2scIGP4-Z_VSJR6FAjHpk0Nma]
    generalita_mancanti: [Art. 5 (2) §6-8 @F400EnkjHkz7VSmPhQWkqNLy6Khs86GPj0i, Glossario §45 @B500DlSzjebKyISfLi-WlqdRKqydkPvYMMh]
    altri_dati_del_certificato: [Art. 5 (2) §1-2 @2800C6Cs6scV_Fw0xSuiGWqgBpRz-OxVRMR, Art. 5 (2) §6-28 @Jx00BJ0jHkz7VSmPhIQ0vIUo97DDkOwVl-7]
    variazioni_annuali: {at: Art. 5 (2) §4-5 @Mj00BbAhMNL4hrAclLE3raN-RF3veJOCK1y, figures: [31 gennaio], why: L'originale dice entro il mese di gennaio.}
    variazione_rilevante: {at: Art. 5 (2) §4 @cg00EGFhMNL4hrAcluW6BiCcSkYZv7cokcw, reading: consistenza_del_rischio}
    somma_assicurata: [Art. 6 §1-2 @q300BNDD3S2scIGP4OV0iFALkFAjH_JvAPc, Glossario §72 @8100XQSiKOxwclbkvgRKOTMOxoko9cToapN60e0jAj600om, Glossario §78 @D100KjWfegpdFRKq_IlS7aqTFxX3FOPxG_p]
    riduzione_della_somma: Art. 6 §3 @B200JOdlYeJscSR0-F4yQ-7GSLrkvp40iON
    intera_produzione: Art. 7 (2) §1 @E500kVwsCYRscXyy2SLIg0Xqqf3k65hKsxN
    quantita_non_congrua: Art. 7 (2) §1 @E500kVwsCYRscXyy2SLIg0Xqqf3k65hKsxN
    produzione_assicurata_in_parte: {at: [Art. 7 (2) §1 @E500kVwsCYRscXyy2SLIg0Xqqf3k65hKsxN, Art. 7 (2) §5 @-100dRPp_AeBt9vAly_a3QpEXKm7YRXNEJZ], reading: riduzione_proporzionale}
    prove_della_produzione: Art. 7 (2) §1-5 @gb00T-8sCYRscXyy2Eq5aq_UPKm7YRXNEJZ
    disciplinari_e_buone_pratiche: Art. 7 (2) §6-7 @A600lWm1xrOTY7C8qgrEBYTQKajw4memMb_
    tasso_del_certificato: [Art. 8 (2) §1 @V200zVoVzvImeEi5ilGmHAZD7IiU9qGNIoz, Art. 5 (2) §10 @C100F4Akbgmy_dDzKScJJcpkq6Tnj0X0vfQ80e0D7_o0A8V]
    calcolo_del_premio: {at: Art. 8 (2) §1 @V200zVoVzvImeEi5ilGmHAZD7IiU9qGNIoz, reading: arrotondamento}
    calcolo_dell_imposta: Art. 8 (2) §1 @V200zVoVzvImeEi5ilGmHAZD7IiU9qGNIoz
    pagamento_del_premio: [Art. 8 (2) §1-2 @T7009ogVzvImeEi5ifwfTFS_P3r2Y3-TKDA, Art. 4 (2) §24 @Hb00x8RNTXgFArfJ_Qknd8zxLjv0_Tu3Fyt, Quando e come §1 @D100nJ2F0YJ6bEifRdrz1PjkW9EH9kO-0UJ]
    premio_in_ritardo: {at: [Art. 8 (2) §2 @_400Y8gxKGZFW5brah7UVyNBq3r2Y3-TKDA, Art. 4 (2) §24 @Hb00x8RNTXgFArfJ_Qknd8zxLjv0_Tu3Fyt], reading: danni_prima_del_pagamento}
    bonus_malus: [Art. 8 (2) §3-8 @Qj00q_ZgKiGeUVXPd-jMdbTx8ACqdrLNEt1, Glossario §14 @w100wUyFpR0kKR8EoW4jkwLNiVxkYxsHadY]
    bonus_malus_fascia_superiore: {at: Art. 8 (2) §3-8 @Qj00q_ZgKiGeUVXPd-jMdbTx8ACqdrLNEt1, reading: fasce_del_rinnovo, figures: [97%], why: Nell'originale il 96% sta in due fasce; qui la più alta parte dal 97%.}
    tasso_di_rinnovo: {at: Art. 8 (2) §9 @t2004sBm30l2aypPupzcf3sK67hf-zEa7-A, reading: calcolo_del_rinnovo}
    applicazione_franchigia: Art. 9 (2) §2 @1100lZ_g9Dbj3dAIG6vigg8-NHLKZnvvSDD
    nessun_danno: Art. 9 (2) §2 @1100lZ_g9Dbj3dAIG6vigg8-NHLKZnvvSDD
    avversita_in_concorso: {at: Art. 9 (2) §1 @3300y9BKyTECeXySp9As9HRvKccPjZl-NH3, reading: avversita_associate}
    opzione_mancante: [n. 1.4 §7 @z100MeWMy9xnjpT3uqA5-L1Qz5SjHO1DD9xd0ceAEuq1Bmz, n. 2.4 §7 @z100MeWMy9xnjpT3uqA5-L1Qz5SjHO1DDH8e0W4ZCqq1-Js, n. 4.4 §3 @q100oSRFx1nFCpT3uY1nscWG25SjHaVcZM480k0cBc60qRN, n. 5.4 §7 @z100MeWMy9xnjpT3uqA5-L1Qz5SjHO1DDH8e0ceoG7q1Lth, n. 6.4 §7 @z100MeWMy9xnjpT3uqA5-L1Qz5SjHO1DDH8e0cewT5q1-Sm]
    opzione_fissa: [n. 1.4 §4 @o000_2o2B9yqZ3u83In9AbDSwfcPfqq2BDne0q9ujfc6Kv3, n. 2.4 §4 @o000_2o0SHmkF3u83In9AbDSwfcPfqq2BDnd0m4BKVc6-qv, n. 3.4 §4 @o000_2o2B9yqZ3u83In9AbDSwfcPfqq2BDne0q9_5nI4T8x, n. 5.4 §4 @o000_2o2B9yqZ3u83In9AbDSwfcPfqq2BDne0q93Tcc6W0K, n. 6.4 §4 @o000_2o2B9yqZ3u83In9AbDSwfcPfqq2BDne0q9k0xc6zV5]
    scoperto_assente: Ci sono limiti (2) §34-35 @a30014uHxcZS4i99NIKOQqy5HuqaQnvvSDD
    scoperto_biologico: Art. 9 (2) §3 @B2006v7scD3B_ihKOgGaebGFAnjXPzwHiYfd0_07Jee7rLX
    sottopartite: Art. 9 (2) §4 @R200bEX7f4RKy9v2wscp-6dA70H1KCeRqi4d0C3wn-C4sZR
    base_del_limite: {at: [Glossario §43 @L1000qNO8oRmLpNvUVxkvy6SC2iDL8wmHN6, n. 1.5 §1 @02004fvZ8cQ4EYYD_bDEO7VfXQeW1RtYtqbd0k0OFbE5SgK], reading: base_del_limite}
    base_del_limite_ridotta: {at: [Glossario §43 @L1000qNO8oRmLpNvUVxkvy6SC2iDL8wmHN6, n. 1.5 §1 @02004fvZ8cQ4EYYD_bDEO7VfXQeW1RtYtqbd0k0OFbE5SgK], reading: base_del_limite}
    scoperto_e_limite: Art. 9 (2) §5-6 @X100iqFbDOfS_OfHS72-93Ka32yuqy0Go7hb0q6TlLO1NIF
    dati_meteo: Art. 10 §1 @ua00WHfY-K8CdrAE3MUP82cZi55h24qFbNE
    tolleranza_sulla_pioggia: {at: Art. 10 §1 @ua00WHfY-K8CdrAE3MUP82cZi55h24qFbNE, reading: tolleranza_della_pioggia}
    danno_anterischio: [n. 11.2 §5-6 @x400Pcfo6EFzJihh2AlYnwKkENInjPb9lkd, Art. 19 (2) §11 @D500mhfOdxQWcU4NwAKxZL-6Qa3nva3Ky4M]
    premio_e_anterischio: n. 11.2 §4 @X000MzbKySt4Edlh2Dk1BDaEORYw_aVPcui
    gia_colpito: n. 11.1 §1-2 @J600yVFhhTYV_yErabHCTf-wjqXo90iWXLF
    anterischio_dichiarato: n. 11.1 §2-3 @Aa00awi_8XyndXy-EjvBryQZs44_MhYnx_K
    anterischio_da_autorizzare: n. 11.1 §1-2 @J600yVFhhTYV_yErabHCTf-wjqXo90iWXLF
    anterischio_non_detratto: n. 11.1 §3 @h600nHq1S9WV_XyBr357oNPQk44_MhYnx_K
    anterischio_taciuto: n. 11.2 §1-3 @dc00ZwC-0jhndyZdEQ5TzQzqT4rvUC9reN-
    diritto_alla_riduzione: Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq
    riduzione_troppo_piccola: Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq
    riduzione_tardiva: Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq
    riduzione_dopo_la_perizia: Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq
    date_della_riduzione: {at: Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq, reading: epoca_per_la_riduzione}
    premio_restituito: {at: [Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq, Art. 12 (2) §3 @010011_Pvi8V_0xaKal3qqo_pPCw_6lQSsV], reading: premio_del_gelo}
    riduzione_dopo_un_sinistro: Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq
    riduzione_del_prodotto_gia_perso: Art. 12 (2) §1 @Id00E_p9TeFscuhuvh2hHPhMwEGlDOxO5xq
    effetti_della_riduzione: [Art. 12 (2) §2 @S100ykoFQq635WlVOlYyqKORBhoo9XfNfJO, Art. 12 (2) §4-6 @e400zsxEGalzJi2xqgtbCQzNmaRUE6Nj4ou]
    denuncia: [Art. 13 (2) §3-4 @jj00L5Rz5X2iyi99NqlgkXcipiyZrli0iSO, Art. 13 (2) §6 @d8006gMXJJ6sctLwj-7-HUlwjh3lbvhUIsb, Art. 13 (2) §8-11 @p5008HLOhMsZrZPXhGvc85aW7vhZPB5inD_, Avvertenza §1 @s4001qO2UflAN6h1YJr0ibSn-lZo9YydmE9]
    denuncia_gelo: {at: [Art. 13 (2) §2 @6500luTXJhniyi99NkbKDfe8ixfvhzqAlqF90k0IlRi0sgu, Art. 13 (2) §6-7 @x800MZvXJJ6sctLwjbYg8pYgrvhZPRttEzF], reading: ore_del_gelo}
    denuncia_pioggia_uva_da_vino: [Art. 13 (2) §1 @U500apGlb_lt4i99NoC3-i_Vl0SvhzqrO0k70q0SoDu0zzI, Art. 13 (2) §12-13 @w100VVWc8fCZrjk6ets-gZQNBvhZPu1GtSd]
    decorrenza_della_denuncia: Art. 13 (2) §1-4 @hu007TClb_lt4i99NNEsD6aK0iyZrli0iSO
    trasformazione: [Art. 13 (2) §3-4 @jj00L5Rz5X2iyi99NqlgkXcipiyZrli0iSO, Art. 13 (2) §8-9 @d400kLmOhMsZrZPXhEMBt4a-gvhkn_sG6vF]
    obblighi_della_denuncia: [Art. 13 (2) §6 @d8006gMXJJ6sctLwj-7-HUlwjh3lbvhUIsb, Art. 13 (2) §14-15 @p700nSuk2fCZrBh9ILEYhuR5B9pqRO7qqB2]
    obblighi_dopo_il_sinistro: [Art. 14 (2) §1-2 @O400SFBQbt6J1rASOphlAPkq-LJcI1C3Ni7, Che obblighi §3 @B200XZugrreS4rAZuG7b5kEQ-FAC-0io8ee]
    raccolta_senza_avviso_o_campioni: [Art. 14 (2) §2 @L200sF0bvP6scXyzl_RyQhcNwLJcI1C3Ni7, Art. 19 (3) §1 @m600UDbIoUZk2NspDL9n2ELCMaDFqxsRWkv]
    chi_rileva_il_danno: Art. 15 §1 @b600nYYpCk2uAS5yQw1YgvxP89XV1sQ69rY
    documenti_per_il_perito: Art. 15 §2-3 @e600JmtFVedQOeyscMN9Pdy6iQCvU-bGnaB
    mandato_del_perito: Art. 16 §1-13 @Rp00DVcafWLF6i7scjQjuDHCbAUII2Egekg
    rilievi_preventivi: Art. 17 §1-9 @oj00tFTr9nigVKfwDae47qCWyZML9sGwXVX
    bollettino: [Art. 17 §10-11 @P5001N9D4_a9RN3oKcqvQJxwbo9azahPUSu80q0N2Xi0Eom, Art. 17 §15-17 @Ra00AvqNK7HiGrAAajEvhZpKAyQvUoITwV760C0OABi3zIw, Glossario §47 @H200PuWYvXDxQT-xlWPv07PbF-hNwV1f1xX]
    consegna_del_bollettino: [Art. 17 §12-14 @H600l6e0Wr9gVM4ZMJPenB63xEOuMqq0ivT, Art. 17 §23-24 @j400lp40Wr9gVM4ZMH7-IxIc89M0jqq0ivTd0W4Wipme-yI]
    perizia_dopo_la_raccolta: [Art. 17 §18-36 @w910k922vq-NyAHl_33EOhuM43mEZU4Il_7, Glossario §50 @h7004lOVoKsLqDhyka1dYD3iCUbVrcj_GY6]
    numerazione: {why: Avverte che nel testo della Società due articoli hanno lo stesso numero.}
    perdita_accertata: Art. 19 (2) §1-9 @5j004cZBGo9FpTEA72tnakTvIbcEUULuMxu
    valore_ottenibile: [Art. 19 (2) §7 @w300SRvB4U6V_Yl7ZMwc8UeBvesxmLTJqus, Art. 19 (2) §9 @R400HleML4rk2gN8w6mq_ZvkvbcEUULuMxu]
    eccedenza_di_prodotto: [Art. 19 (2) §9 @R400HleML4rk2gN8w6mq_ZvkvbcEUULuMxu, Glossario §44 @K300FxReMExFpgBq_-7pR9YyyD7XPiGyQZe]
    perdita_oltre_l_eccedenza: [Art. 19 (2) §9 @R400HleML4rk2gN8w6mq_ZvkvbcEUULuMxu, Glossario §44 @K300FxReMExFpgBq_-7pR9YyyD7XPiGyQZe]
    eccedenza_prima_alle_perdite_non_pagate: {at: Art. 19 (2) §7-9 @Aa00roqB4U6V_Yl7Z2Y-2KG4QbcEUULuMxu, reading: ordine_dell_eccedenza}
    eccedenza_prima_al_danno_coperto: {at: Art. 19 (2) §7-9 @Aa00roqB4U6V_Yl7Z2Y-2KG4QbcEUULuMxu, reading: ordine_dell_eccedenza}
    parte_dell_eccedenza: {at: Art. 19 (2) §7-9 @Aa00roqB4U6V_Yl7Z2Y-2KG4QbcEUULuMxu, reading: ordine_dell_eccedenza}
    valore_risarcibile: [Art. 19 (2) §7 @w300SRvB4U6V_Yl7ZMwc8UeBvesxmLTJqus, Art. 19 (2) §12 @n300fJgJidWCeYFfW72gqMw3Ea3nvfBW7_I]
    perdite_non_assicurate: {at: Art. 19 (2) §7 @w300SRvB4U6V_Yl7ZMwc8UeBvesxmLTJqus, reading: perdite_non_assicurate}
    danno_complessivo: Art. 19 (2) §10-11 @Wa001UlKhXyWcy8OIHRz5OI-9a3nva3Ky4M
    indennizzo: {at: Art. 19 (2) §12 @n300fJgJidWCeYFfW72gqMw3Ea3nvfBW7_I, reading: arrotondamento}
    coefficiente_di_qualita: {at: [Art. 19 (2) §10 @j500SsxKhXyWcy8OIy4AKPaYmuAEU2eHy8Z, n. 4.7 §13 @A100ESqb81o-luqjmO0MLilOWlGRQvGwPzx], reading: piu_coefficienti}
    qualita_non_rilevata: Art. 19 (2) §10 @j500SsxKhXyWcy8OIy4AKPaYmuAEU2eHy8Z
    classi_non_previste: [Art. 19 (2) §10 @j500SsxKhXyWcy8OIy4AKPaYmuAEU2eHy8Z, n. 1.6 §16 @C100M-wvTtSfS-zDTSCo-LKIB37EUvAqU9Xa0e0yEVq1--f]
    defogliazione_non_prevista: n. 1.3 §1 @H300bCBSexLscNJgHiwVlSXFrjYRtzqEyjU
    grappoli_non_previsti: [n. 4.1 §2 @R200ov6BNFaCnrnWl35nX6GbTPby1FA3Finb083EUsE2VZi, n. 4.6 §5 @k300I4zgGMcScBsViYBF6eIoLuAEUHD-Apf]
    acini_non_previsti: n. 4.6 §6 @x200kUPVigNWcBsna_B6QdgGTP-JTr9vC5P
    tralci_non_previsti: n. 4.7 §1 @7500AgFJRib20A0baoWrM80CmDwZeeGd61o
    raccolta_prima_della_perizia: [Art. 19 (3) §1-2 @jf00DpFIoUZk2NspDEqWTkvEpNfBa7cmD_Q, Art. 20 (2) §1-3 @y800GWVNLfT3APGi0VyscRYt-LJcI8O4xwN, Art. 20 (2) §8 @q100WyO-WtXzF1kyPUxStr7qQLJcIVG3dDk]
    campione_insufficiente: {at: Art. 19 (3) §2 @Z800ZeNa1uU3A54DH03_rIVNwNfBa7cmD_Q, reading: decadenza_per_i_campioni}
    perizia_dell_assicurato: Art. 19 (3) §3-5 @Wb00g3zLIWceo8Ibr0i84FpnF3zfT8RPGf-
    campioni_delle_uve: Art. 20 (2) §2-3 @E400CJLy7WWwODjbndzLk7Z0_LJcI8O4xwN60e0lYp00I9N
    campioni_degli_alberi: {at: Art. 20 (2) §4 @Q700Yer9ZUZk2Mxe6wCzsi0baTgRWfpwU25, reading: conto_delle_piante}
    campioni_di_altri_prodotti:
      at: Art. 20 (2) §4-7 @rs00Ln29ZUZk2Mxe6PMcshR7xm15IurUZT0
      figures: [fragoloni, fragoline_di_bosco, mirtilli, more, lamponi, ribes, mandorle, noci, nocciole,
                triticale, orzo, segale, sorgo, riso, miglio, avena, farro, grano_saraceno]
      why: Sono prodotti che la polizza non assicura, e che la clausola riassume per famiglie.
    richiesta_di_appello: {at: [Art. 21 §1-2 @s90023Cg_mC0PXyzZksUy4pQEObg8BS8AJK, Art. 17 §16 @d200-n4ISO5u3XyjWEJfsZmjOVGksh0Ulw_c0S21G_63IRb, Glossario §49 @Q7002sO7PO_iADhmcY6nq6QD8tbZBoIcwdQ, Art. 17 §26 @d200-n4gVO5u3XyjWEJfsZmjOVGksh0UlTTd0qfWipS3-yI, Art. 17 §35 @d200-n4gVO5u3XyjWEJfsZmjOVGksh0UlRWd0m4X4pS3aO6], reading: giorno_del_ricevimento}
    nomina_del_secondo_perito: Art. 21 §3 @Q4005i8j4BGuAJLg-fvhq09yFvIazBS8AUz
    incontro_dei_periti: Art. 21 §4 @O200Qc5OB5agVJLg-UJVLfT3v49azqqf5cZ
    terzo_perito: Art. 21 §5-7 @2800HfxY3HzgVrABU1PIi9zJeyQsPGjXyrn
    stato_dei_luoghi: Art. 22 (2) §1-4 @ve00ttgIisPuYXyrvIhUpetfH6Ng87y6zmL
    verbale_dell_appello: [Art. 23 §1-2 @640088bJbW5uYjEgVdBivVRZtfmjrDhvpA3, Art. 23 §5 @O000nX73PsWBcW4UpmHYcT-0b6s0rFMYF3X]
    esito_dell_appello: Art. 23 §3-4 @e600jwPUt4pq_jE3IppKCqEra2X4_8ioxUP
    pagamento_dell_indennizzo: [Art. 24 §1 @I1001mHXxje4EEsU4fR1Y31k2xaGKBqXKfT, Avvertenza §3 @d2005ZFwi36V_JXYs6AfUJc1NxaGKAN43jH]
    perizia_da_rivedere: [Glossario §49-50 @5f00TFQ7PO_iADhmcHfrtGmOSUbVrcj_GY6, Art. 23 §2 @d200eTWIkdBjEW491-ReNZM1afmjrDhvpA3]
    altri_assicuratori: [Art. 25 (2) §1 @u400kpeUXNLjHuKG7cHSOFA1kLIeJPcqVJT, Art. 25 (2) §4 @D200wzdLqjK4ErAFTZlkYyIF53rFTh0euMS, Art. 25 (2) §6 @I1003i6Nvzgd1G7ITqzTaX5C6nzaQ9BXwyF]
    ripartizione_tra_assicuratori: Art. 25 (2) §5 @J400sxMeU0Alz9vtU66_7lci8aHVaolM4zi
    altre_assicurazioni_taciute: Art. 25 (2) §3 @N100kSoifSyjH9vjHdqzwpRv74rvUqq-V-P70k0yPw21Pq8
    ispezioni: Art. 26 §1 @x200feZT9_GscXc2p6WVv--wvFAC-SB-y-A
    esagerazione_dolosa: Art. 27 §1 @m300o4sGgXy4EJwVlsTh1QTscQCvU6_NxHp
    modifiche: Art. 28 (2) §1 @1100HFViXoDra-9DPAgUPiO24ze6vbaJWKs
    rettifiche: Art. 28 (2) §2 @m300lTuG4VxSgo6DFtAjvB-o99Tksj9plA7
    foro: [Art. 29 (2) §1 @R000_-FgqePEDNTWr9lo9BzVqdcpoBEuPDm, D sistemi alternativi §3 @Q1005M_TEEf--OBYJWSlWheUPYULijsmCPW]
    rinvio_alla_legge: Art. 30 §1 @k100c70qmACUTihefGGjvqbad9j7tMqVaYH
    proroga_dei_termini: {law: artt. 1187 e 2963 del codice civile, reading: termini_festivi}
    termini_senza_proroga: {reading: termini_festivi}
    risoluzione_anticipata: Art. 31 §1-4 @nb007IoEDCZS49vkZwcLHfo2dfZN92gTdSe
    cambio_di_destinazione: Art. 31 §5-12 @rq00y2ZqbjHfBD9346R9lDHFL8up4Isal0i
    linea_secufarm: [Condizioni speciali linea §1 @S300tSFuFqX8BajIsui9lalzUFANO8RrAMg, Condizioni speciali linea §6 @w200KNxfhdEZk5bCvk29lOSavaY3jpJ-03F]
    prodotto_non_offerto: [Art. 2 (3) §4 @78003hDhBN6CtNTJgfuRXB2C-MLWmx9uClb, Condizioni speciali linea §6 @w200KNxfhdEZk5bCvk29lOSavaY3jpJ-03F]
    prodotto_non_liquidabile: [Art. 2 (3) §4 @78003hDhBN6CtNTJgfuRXB2C-MLWmx9uClb, Condizioni speciali linea §6 @w200KNxfhdEZk5bCvk29lOSavaY3jpJ-03F]
    periodo_actinidia: n. 1.1 §1 @5300f_5ZkV_Turnx9EJ3KTlUiCnpoFAQq6G60C0E4jY0LeB
    prodotto_actinidia: n. 1.2 §1 @G100e0jFoA0scrnbbFA1s7fg4W7uLEksKd190k0ryK21P2K
    danni_actinidia: n. 1.3 §1 @H300bCBSexLscNJgHiwVlSXFrjYRtzqEyjU
    pioggia_actinidia: n. 1.3 §2 @d500ctUNSXyZPi99Nji1OKHWVYY7i9A99sfb0k0jnfU1PC2
    opzioni_actinidia: n. 1.4 §1-4 @1900l2_toZBSNrAn2xKjS-7NkI9Pfqq2BDnd0O0RBuQeh4s
    franchigia_actinidia: n. 1.4 §1-6 @td00D2EtoZBSNrAn2jS35UXj24UcbPDrgP3c0O0RBuQeh4s
    limite_actinidia: n. 1.5 §1-4 @P500zFMZ8cQ4EYYD_9lU5I4hDLrkve74sJgd0k0OFbE5SgK
    qualita_actinidia: [n. 1.6 §1-8 @5c005QHFarhuAU4zLk3mScBkiK9InadsV5O, n. 1.6 §15-16 @A200ZDnRVcinz7m_w_IbacZDm37EUvAqU9X]
    defogliazione_actinidia: {at: n. 1.6 §9-14 @7b0075AJMMq-fD2A75grKWqqUXwo9CfSuzg, reading: lettura_della_defogliazione}
    classi_commerciali_actinidia: n. 1.7 §1 @M400E3yH-9Btehys7BuCu8-0NrmVn2mmP86a0k0q4CA3n-V
    periodo_frutta:
      at: [n. 2.1 §1-2 @33007cual3ZTurnx9-1PbwmEUGhhKNY-ikV, n. 2.1 §7 @G100FydkFhNCnihJFaf98FaghdZ8HFAQqGJ]
      figures: [cachi]
      why: I cachi hanno un inizio proprio, ma finiscono con il resto della frutta.
    inizio_gelo_frutta: n. 2.1 §4-5 @V100BaKcmPaijrnG2C5CuP_UJu7mgTufsPl
    inizio_cachi: n. 2.1 §3 @n100aA2ZsvuyjRQsorc1Uh9onpc_sTuj-a1
    vento_frutta: {at: n. 2.1 §6 @U100_Vm_Oefs9rnVUb9IfbzcxdZ8HaV98_e60e0ypm00cVP, reading: inizio_della_raccolta}
    prodotto_frutta: n. 2.2 §1 @e100Tn-CQPrscrnyu9Z3F_u3eQfqFEkOIcXcbk0Hzh21sKw
    danni_frutta: n. 2.3 §1 @6200TuZUQYbscXcCNkxuCN_QSsKqozqEyDtb0k0ha_G00df
    pioggia_frutta: n. 2.3 §2 @b500kr_Hx3iNSi99NS9SFk6aeYY7i9A99sfc0m1uAIW2Txq
    opzioni_frutta: n. 2.4 §1-4 @-900NT_Ccu7SNrAn2xo2GxTldI9Pfqq2BDnd0O0ajpg5SjS
    opzioni_ciliegie: n. 2.4 §2-4 @Y800v4v5vfrVU3uXybx4aJ48zI9Pfqq2BDnd0Q1_WWe4BKV
    franchigia_frutta: n. 2.4 §1-6 @re008YbCcu7SNrAn29ybk2EDq4UcbPDrg5yc0O0ajpg5SjS
    limite_frutta: n. 2.5 §1-4 @U500ghGZ8cQ4EYYD_VJ6BJpvvLrkve74suXd0k02EQK5SmI
    calcolo_frutta: n. 2.6 §1-2 @v300n7EFarhuAU4zL4Kxobu0VnoqZ8-OIqPb0k0RuWE2pBG
    qualita_pesche: n. 2.6.1 §1-6 @P800jWbveIFC5gGA7LzAG7fx33OnGEiQoW180e0oyA00aZC
    qualita_nettarine: n. 2.6.2 §1-6 @N800XfZEbLzkFlMA7-6bL-do-3OnG5EJ_wl80q0kjs009Hn
    qualita_mele: n. 2.6.3 §1-7 @Q800f2yQz_03JyoA7wlG90pWsDJYLvk2nDJ
    qualita_pere: n. 2.6.4 §1-6 @C800N3-0a_31hXxA7MchOchtF3OnGIt7CVh60e0o6O008cs
    qualita_cachi: n. 2.6.5 §1-6 @8700Uq2J03hdTc9A7HfZoOXqP37EUvAqU9X
    classi_commerciali_frutta: n. 2.7 §1 @h500-4j2R9Btehys7Xy47aBhTHAgZ9vwP_p90k08DuA3ngy
    periodo_uva_da_tavola: n. 3.1 §1 @w200F7eI9BETurnx9LIRYhSWOA08HTup6-7c0C05do_4Y7Y
    inizio_qualita_uva_da_tavola: n. 3.1 §2 @R200kUKNGFaCnrnWl35nX6GbTPby1FAQqQOb0835wIy295E
    prodotto_uva_da_tavola: n. 3.2 §1 @J200fw5wPf8scrnbbYbg4eV35PmJTEkOIkg
    danni_uva_da_tavola: n. 3.3 §1 @U100nby9lTuscXcCNTs7bscd1sKqozqEyjUa0k06idk1ij8
    pioggia_uva_da_tavola: n. 3.3 §2 @d500Mwa4dj7NSi99Nji1OKHWVYY7i9A99sfc0q06B245ZuR
    opzioni_uva_da_tavola: n. 3.4 §1-4 @1900l2_toXqSNrAn2xKjS-7NkI9Pfqq2BDnd0O0Q--kd9ju
    franchigia_uva_da_tavola: n. 3.4 §1-6 @td00D2EtoXqSNrAn2jS35UXj24UcbO1DDH8d0O0Q--kd9ju
    limite_uva_da_tavola: n. 3.5 §1-4 @U500ghGgpDI4EYYD_VJ6BJpvvLrkve74sHwd0k0QJaK5jbG
    qualita_uva_da_tavola: n. 3.6 §1-9 @fb00xDrFarhuAU4zLkIH9u2SF37EUpL-00z80k0RxnE2UqQ
    periodo_uva_da_vino: n. 4.1 §1 @w200F7eyMl6Turnx9LIRYhSWOA08HTup6-7c0C0WOIa5uNm
    inizio_qualita_uva_da_vino: n. 4.1 §2 @R200ov6BNFaCnrnWl35nX6GbTPby1FA3Finb083EUsE2VZi
    prodotto_uva_da_vino: n. 4.2 §1 @_000NLdwPf8scrnTfQp5Ouch1j8o9EkE8vd
    danni_uva_da_vino: n. 4.3 §1-2 @C700hpKaK_BscXcCNt24ruqiO7pcIQaTkQa
    finestra_della_pioggia: n. 4.3 §2-8 @oa00Wb_Mp3iNSi99NGJo6k2IQK_W1ZIUHlZ
    pioggia_fino_alla_vendemmia: {at: n. 4.3 §2 @z500dtSMp3iNSi99NA7BsSnin7pcIQaTkQa, reading: pioggia_durante_la_vendemmia}
    pioggia_fuori_finestra: {at: [n. 4.3 §2 @z500dtSMp3iNSi99NA7BsSnin7pcIQaTkQa, n. 4.3 §8 @6100k8vTtJ1rbD-wPVoOp34Zd42W1ZIUHlZ], reading: pioggia_fuori_finestra}
    pioggia_prima_della_finestra: {at: [n. 4.3 §2 @z500dtSMp3iNSi99NA7BsSnin7pcIQaTkQa, n. 4.3 §8 @6100k8vTtJ1rbD-wPVoOp34Zd42W1ZIUHlZ], reading: pioggia_fuori_finestra}
    vitigno_elencato: n. 4.3 §9-46 @mr00Lm_e8IyFCm8x2O-MqBZEnS6dJ9AIyQg
    vitigno_non_elencato: n. 4.3 §9 @G300DVMe8IyFCm8x2W7xmmSW7vspYvkk2Lw
    opzioni_uva_da_vino: n. 4.4 §1-3 @Ka006aWVb7ZSN3u67SkCKBYrJ5SjHaVcZM4
    franchigia_uva_da_vino: n. 4.4 §1-4 @Rc009T7Vb7ZSN3u67xrON2ELV2DANO1DDQe
    franchigia_sotto_il_minimo: n. 4.4 §4 @7200JEz-rL-scihJFAnEhgfz22DANO1DDQe
    franchigia_catastrofale_uva_da_vino: {at: [n. 4.4 §4 @7200JEz-rL-scihJFAnEhgfz22DANO1DDQe, Ci sono limiti (2) §32 @u100jQhirvv8TbbtkivgiB7Vl4Ucb8_qvnW80e079Xk1L47], reading: catastrofali_sul_vino}
    franchigia_minima_uva_da_vino: {at: [n. 4.4 §4 @7200JEz-rL-scihJFAnEhgfz22DANO1DDQe, Ci sono limiti (2) §32 @u100jQhirvv8TbbtkivgiB7Vl4Ucb8_qvnW80e079Xk1L47], reading: catastrofali_sul_vino}
    limite_uva_da_vino: n. 4.5 §1-3 @m500GSmzUM04EYYD_NGOQIqdKLrkve7yp1_90k0Q6g_1Oro
    grappoli_rilevati: n. 4.6 §5 @k300I4zgGMcScBsViYBF6eIoLuAEUHD-Apf
    grappoli_dagli_acini: {at: n. 4.6 §1-4 @Y500X2HrorhuAVX2Y_0M_6lKVfVW-MeZduA, reading: tabella_degli_acini}
    qualita_uva_da_vino: [n. 4.6 §5 @k300I4zgGMcScBsViYBF6eIoLuAEUHD-Apf, n. 4.6 §7-11 @0b00wKHs6psJg6ZA7atgiP7Rc4CmOyTPr4g]
    grappoli_al_confine: {at: n. 4.6 §10 @o400pLhFL5P_te__Tpni9Jy0wvzvQnF_XF8, reading: fasce_dei_grappoli}
    acini_compromessi: {at: n. 4.6 §6 @x200kUPVigNWcBsna_B6QdgGTP-JTr9vC5P, reading: marciume_e_avvizzimento}
    tralci: {at: [n. 4.7 §1-8 @hb008WwJRib20A0baUT_VzWFtPjqZOnN_6A, n. 4.7 §13 @A100ESqb81o-luqjmO0MLilOWlGRQvGwPzx], reading: maggiorazione_dei_tralci}
    periodo_olive_da_olio: n. 5.1 §1 @7200upUpHwiTurnx98NTphx3FdZ8H1xKsegb0C0lEyY3J8S
    vento_olive_da_olio: n. 5.1 §2 @2200kaYs6SeCnfOXh5jlZIycI8p8HFA6ipLb0M2JBqU1CSs
    prodotto_olive_da_olio: n. 5.2 §1 @I100kTv4zdCscrnbbLyYbpPsImn1eEkE8xDa0k0H8bc0MOl
    danni_olive_da_olio: n. 5.3 §1 @5200jE5RYb6scXcCNbuFAN_QSsKqo9A99sf90k0Tojo0FAM
    opzioni_olive_da_olio: n. 5.4 §1-4 @1900l2_sDCaSNrAn2xKjS-7NkI9Pfqq2BDnc0O0SgYQe9dZ
    franchigia_olive_da_olio: n. 5.4 §1-6 @td00D2EsDCaSNrAn2jS35UXj24UcbPDrg5yc0O0SgYQe9dZ
    limite_olive_da_olio: n. 5.5 §1-4 @U500ghGZ8cQ4EYYD_VJ6BJpvvLrkve74sOud0k023KK5fQv
    qualita_olive_da_olio: n. 5.6 §1-10 @xc00dNbFarhuAU4zLjvtjVNxd37EUf1UQqAa0k0S8bE2qzL
    periodo_olive_da_tavola: n. 6.1 §1 @7200upUdLHfTurnx98NTphx3FdZ8H1xKsLuc0C0lhLY3nez
    vento_olive_da_tavola: n. 6.1 §2 @2200kaYSRSeCnfOXh5jlZIycI8p8HFAQqfEb0M29PGU1896
    prodotto_olive_da_tavola: n. 6.2 §1 @D100-so4zdCscrnbbuC_udidjcG0hEkOIzFa0k0Mvp21fmM
    danni_olive_da_tavola: n. 6.3 §1 @s100Wn2IyqFscXcCNGbkxaiKRFAjH9A99sf90k0yaqA0p_t
    opzioni_olive_da_tavola: n. 6.4 §1-4 @1900l2_jeEzSNrAn2xKjS-7NkI9Pfqq2BDnc0O0JS2Qea2E
    franchigia_olive_da_tavola: n. 6.4 §1-6 @td00D2EjeEzSNrAn2jS35UXj24UcbPDrg5yc0O0JS2Qea2E
    limite_olive_da_tavola: n. 6.5 §1-4 @U500ghGZ8cQ4EYYD_VJ6BJpvvLrkve74szrd0k0pkYK5xb5
    qualita_olive_da_tavola: n. 6.6 §1-10 @Zc00z0YFarhuAU4zLkOR3vw9y37EUqCbDTga0k0TgJE25Nn
    opzione_h: [Tab e scalarità §2-3 @2300T9oUadjvneZW1FC_wn-P492vAvfalg5, n. 1.4 §2 @P3008KF5vfrVU3uXyigELrixrRQFFpR9CZxeaQ1ujfOdKv3, n. 2.4 §2 @i400kNu5vfrVU3uXy5SFc3XEBZjwmpR9CZxcaQ1_WWe4BKV, n. 3.4 §2 @P3008KF5vfrVU3uXyigELrixrRQFFpR9CZxeaQ1_5nicT8x, n. 4.4 §1 @G400AFYVb7ZSN3u67xTEHWXOlfozhWz6jSk70O0XY100qWm, n. 5.4 §2 @P3008KFmhfrVU3uXyigELrixrRQFFpR9CZxdaQ13TcOdW0K, n. 6.4 §2 @P3008KFodfrVU3uXyigELrixrRQFFpR9CZxdaQ1k0xOdzV5]
    opzione_i: [Tab e scalarità §4-5 @G300VSee73zobVlW1Cw63j0Sy92vAGcXqp7, n. 1.4 §3 @P3009cq2B9yqZ3uXyigELrixrRQFF83l9VUe8A5aJ_2am7v, n. 2.4 §3 @i400aok0SHmkF3uXy5SFc3XEBZjwm83l9VUb886zyBe4qWH, n. 3.4 §3 @P3009cq2B9yqZ3uXyigELrixrRQFF83l9VUe8A5cF-s8rhf, n. 5.4 §3 @P3009cq2B9yqZ3uXyigELrixrRQFF83l9VUe8A5W7r2aqBj, n. 6.4 §3 @P3009cq2B9yqZ3uXyigELrixrRQFF83l9VUe8A5xg92aQLk]
    opzione_n: [Franchigia opzione §1 @63003-5FUfS3udsdMvcD9giTgWtvAKtLwea, n. 4.4 §2 @G400RHYcY1nFC3u67xTEHWXOlZGzhPDL-is70k063H00wKl]
    opzione_d: Tab d scalarità §1 @K000fEJg34e3uds9ALw85dfaXLNAAuXLwZb80e02sdc06f-
    opzione_e: Tab e scalarità §1 @B100F-Rcbu53udsU0u7FXMf_jwbe7LFbgVld0e0ku_c0evg
    prescrizione: Avvertenza §2 @b3002DCnFhwV__xXypIdQ6p2wLHo9Rbg8S1
    impresa: [Sede secondaria italia §1 @D100y8behIajHbY_A8ToglvExl1Fv3FEDJB, Prodotto cga 2025 (2) §6-9 @1d003V8PFpmC4LEBnwa2-XaoSWLCP5Zl6pZ]
    reclami: [Reclami §1-11 @mg00egEin4K2v-9RMTc9YjbcsFV97FXL_fP, Reclami §14 @9600jpuI_dWS-CM5meW021uMXDU3-vthy8t]
    reclami_all_ivass: [Reclami §12-15 @i700a3-2CJT7vU-yEXV02xVlEMkQCeuOhm1, I v §1-3 @w500uvwDo24v6bIdgR78tBhS-sxOQJbAlvZ, I v §5-6 @k300oRVaZjyPuX7ksu0lYMROO-QTiUs56CM, Glossario §40-41 @9800_0APhnwscU-CvC7KloWWyt37FvkSoDE]
    controversie: [D sistemi alternativi §1-2 @lb00TNBFXl7EDrAzwYMBuG4v740ZevTL_NG, I v §4 @A300ADamA7g2QcSFiA7jv26RzA4mP3bPJ-Q, Mediazione §1 @3300Vb2hfl7kwl9N0dUYuo3--IG0teNZbvU, Risoluzione delle controversie §1 @R200YLi1e9oc2XyipkEVDJHgVod7zRys_Pa]
