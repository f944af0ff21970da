# Where each term, clause and table comes from in the collective policy of 2021. See docs/sources.md.
sources:
  glossary:
    Anterischio: n. 1.5 §8 @2400Ia-vDBFAK9vWvyQmIgzChLSBs6v0BnM
    Assicurato: {law: art. 1882 del codice civile}
    Indennizzo: {law: art. 1882 del codice civile}
    Premio: {law: art. 1882 del codice civile}
    Sinistro: {law: art. 1882 del codice civile}
    Bollettino di campagna: n. 1.10 §5 @1200rlCg5_6Hd-9_Xi_1efS5B-0qZ33iJim
    Certificato: Campagna 2021 §4 @y600O1Hzz2u7sSxKWk_nZ9rC-lcPddW9t0i
    Convalida: Campagna 2021 §4 @y600O1Hzz2u7sSxKWk_nZ9rC-lcPddW9t0i
    Contraente: Campagna 2021 §1 @D900iGl1Y_yu_SxcjPQSNQ0gPMWE-Q_nSZw
    Polizza collettiva: Campagna 2021 §1 @D900iGl1Y_yu_SxcjPQSNQ0gPMWE-Q_nSZw
    Socio: Campagna 2021 §1 @D900iGl1Y_yu_SxcjPQSNQ0gPMWE-Q_nSZw
    Prodotto: Campagna 2021 §1 @D900iGl1Y_yu_SxcjPQSNQ0gPMWE-Q_nSZw
    Notifica: Prezzi massimi §18 @I2008WxLZF0V_8gSdHpcWHdA7PJGKp8QPlZ
    Scoperto: n. 1.7 §2 @8600591S7K0Ce7q8HhghMN8-cTufOx943Zt
    Società: Campagna 2021 §2 @-100qx3lN1yWtqufaMgSGAruVj0BJlP665-
    Franchigia: n. 1.3 §1 @W400UUZ0i_TZPbB81RtWZ6mNnmjOB9Wn3zd
    Limite di indennizzo: n. 1.7 §12 @O100EzN4f99ZPdnh2KEVJOzsxcHnjFA-0kL
    Partita: Prezzi massimi §9 @g700e1I8RuCpwhwHiJBf3qwrAD4veRKXyhY
    Varietà: Prezzi massimi §9 @g700e1I8RuCpwhwHiJBf3qwrAD4veRKXyhY
    Soglia: {at: Prezzi massimi §14 @p000Tg2QsEOxQ-oB1UMCbCfa1lDpC8eY0iZ, reading: calcolo_della_soglia}
    Condizioni generali: Campagna 2021 §6 @M100sreMwYucm6SdkXFLbTjmjE9FFybiZ5d70e0teyM0DLI
    Listino: Prezzi massimi §1 @71007c1INjWV_ZxxXuCgduQGKlPl8zyOxlP
    Storno: Polizza di regolazione §2 @5200EEUpcb_m1vaF4uVW9Xy_VQ8NwcwPmdg
    Tariffario: Prezzi massimi §15 @X400GAGY67JSNi3JJP5EYEHA_PVkhfPRBUx
  clauses:
    condizioni_non_disponibili: {why: "Avverte il lettore che le condizioni generali, a cui la polizza rinvia, non sono riprodotte."}
    materie_non_riprodotte: {why: "Avverte il lettore che le condizioni generali, a cui la polizza rinvia, non sono riprodotte."}
    nessuna_fase: n. 1.2 §6 @V100rq4i0EleMs-fnuiJxhwNzLIeJ9A4IJ0
    periodo_della_coltura: [n. 1.2 §1 @5200Lv76ZHRTu-dHmuMsczbN69BKk_pBedC, n. 1.2 §6 @V100rq4i0EleMs-fnuiJxhwNzLIeJ9A4IJ0]
    danno_dopo_la_garanzia: {at: Campagna 2021 §3 @R400rW7fMbQD8XcNYCsK3oda8B2TKDlmdVe, reading: estremi_della_garanzia}
    danno_dopo_la_raccolta: {why: "Il testo è nelle condizioni generali, che non sono disponibili: questa è una convenzione."}
    calcolo_dell_imposta: {why: "Il testo è nelle condizioni generali, che non sono disponibili: questa è una convenzione."}
    evento_riconosciuto: {why: "Il testo è nelle condizioni generali, che non sono disponibili: questa è una convenzione."}
    evento_non_riconosciuto: {why: "Il testo è nelle condizioni generali, che non sono disponibili: questa è una convenzione."}
    perdita_accertata: {why: "Il testo è nelle condizioni generali, che non sono disponibili: questa è una convenzione."}
    qualita_non_coperta: {why: "Il testo è nelle condizioni generali, che non sono disponibili: questa è una convenzione."}
    franchigie_del_certificato: [n. 1.3 §1 @W400UUZ0i_TZPbB81RtWZ6mNnmjOB9Wn3zd, n. 1.3 §5 @V400MWpPOvMVUbB81oRu526hNmjOBv2D11x, Prezzi massimi §13 @l000DbcauAFiGke9Ag8njEoMDISbXB12dm760e0Lde006_7]
    franchigia_unica: n. 1.3 §8 @f500NajgqDizfi0wNZlG35oX4KT4UWE_-RN
    grandine_e_vento_insieme: n. 1.3 §8 @f500NajgqDizfi0wNZlG35oX4KT4UWE_-RN
    applicazione_franchigia: n. 1.3 §1 @W400UUZ0i_TZPbB81RtWZ6mNnmjOB9Wn3zd
    nessun_danno: n. 1.3 §1 @W400UUZ0i_TZPbB81RtWZ6mNnmjOB9Wn3zd
    scoperto_assente: n. 1.7 §1 @d100ox02kcT4EbBOCV6XRXyvm_A3jnvAua3
    limite_assente: n. 1.7 §1 @d100ox02kcT4EbBOCV6XRXyvm_A3jnvAua3
    gia_colpito: n. 1.5 §1 @g3007m_f3ETHdSxeKW15Xv6LbOTo9m9XUtY
    evento_smentito: n. 1.5 §1 @g3007m_f3ETHdSxeKW15Xv6LbOTo9m9XUtY
    danno_anterischio: n. 1.5 §3 @e400SsRRNnhiGXypshop6W4A05t2YzP7-al
    diritto_alla_riduzione: {at: [n. 1.4 §1 @q600edCEKP_C-bBRb8RgE6ZpaRyKcUOLeHc, n. 1.4 §9 @D500q9uVlECV_baKWbPN3GKC7zjEO-jfqrt], figures: [1], why: Numera l'appendice a cui rinvia.}
    premio_restituito: {at: [n. 1.4 §9 @D500q9uVlECV_baKWbPN3GKC7zjEO-jfqrt, Polizza di regolazione §2 @5200EEUpcb_m1vaF4uVW9Xy_VQ8NwcwPmdg], reading: storno_del_premio}
    importo_dello_storno: {at: [n. 1.4 §9 @D500q9uVlECV_baKWbPN3GKC7zjEO-jfqrt, Polizza di regolazione §2 @5200EEUpcb_m1vaF4uVW9Xy_VQ8NwcwPmdg], reading: storno_del_premio}
    danno_coperto: [n. 1.1 §1 @h300yFu4Kf39fLw0iFtcjqXHfqvttWUYNBs, Prezzi massimi §6 @i000fPPdVfRscrnwP-0Z-vua89fRWFAgcPl50e04it00dwp]
    avversita_non_assicurata: [n. 1.1 §1 @h300yFu4Kf39fLw0iFtcjqXHfqvttWUYNBs, Prezzi massimi §6 @i000fPPdVfRscrnwP-0Z-vua89fRWFAgcPl50e04it00dwp]
    avversita_non_offerta: [n. 1.1 §1 @h300yFu4Kf39fLw0iFtcjqXHfqvttWUYNBs, Prezzi massimi §6 @i000fPPdVfRscrnwP-0Z-vua89fRWFAgcPl50e04it00dwp]
    qualita_assente: n. 1.1 §9-10 @i300QMA_XTu6-RQFaXj1JrnxFR8o96JVqQk
    qualita_accertata: n. 1.1 §9-10 @i300QMA_XTu6-RQFaXj1JrnxFR8o96JVqQk
    danno_complessivo: n. 1.1 §9-10 @i300QMA_XTu6-RQFaXj1JrnxFR8o96JVqQk
    danni_garantiti: n. 1.1 §9-10 @i300QMA_XTu6-RQFaXj1JrnxFR8o96JVqQk
    indennizzo: {reading: arrotondamento}
    soglia: Prezzi massimi §14 @p000Tg2QsEOxQ-oB1UMCbCfa1lDpC8eY0iZ
    soglia_non_superata: Prezzi massimi §14 @p000Tg2QsEOxQ-oB1UMCbCfa1lDpC8eY0iZ
    calcolo_della_soglia: {reading: calcolo_della_soglia}
    danno_per_soglia: {reading: calcolo_della_soglia}
    denuncia: {law: art. 1913 del codice civile}
    decorrenza_della_denuncia: {law: art. 1913 del codice civile}
    denuncia_pattuita: {reading: termine_di_denuncia}
    prescrizione: {law: art. 2952 del codice civile}
    proroga_dei_termini: {law: artt. 1187 e 2963 del codice civile, reading: termini_festivi}
    termini_senza_proroga: {reading: termini_festivi}
    parti_e_oggetto: Campagna 2021 §1-3 @rg00mh21Y_yu_SxcjvE7hMWD7B2TKDlmdVe
    produzioni_assicurabili: Campagna 2021 §1 @D900iGl1Y_yu_SxcjPQSNQ0gPMWE-Q_nSZw
    famiglie_di_colture: {why: "La polizza nomina le famiglie di colture senza elencarne le specie: l'elenco è una convenzione."}
    termine_della_garanzia: Campagna 2021 §3 @R400rW7fMbQD8XcNYCsK3oda8B2TKDlmdVe
    altra_campagna: Campagna 2021 §3-4 @nb00d3BfMbQD8XcNYb0SxFHNhlcPddW9t0i
    ammissibilita: Campagna 2021 §4 @y600O1Hzz2u7sSxKWk_nZ9rC-lcPddW9t0i
    documenti_del_contratto: Campagna 2021 §5-11 @8700cCr0ie71gBKJlLxXyiZu9MA0Q8Rs1oq
    luogo_del_rischio: Prezzi massimi §8-9 @J700tgE2l9lscAWHdX4Eu3erFD4veRKXyhY
    prevalenza_dell_appendice: Deroghe e §1 @U500Ba0VuGrx-e1ZdJyDwPHXygbQ_Tu-Wn1
    famiglie_di_avversita: {at: n. 1.1 §1 @h300yFu4Kf39fLw0iFtcjqXHfqvttWUYNBs, law: Piano di gestione dei rischi in agricoltura 2021}
    pacchetti: n. 1.1 §1-5 @i700Vis4Kf39fLw0iRp7ywE3pP2v6rNnOQO
    pacchetti_interi: n. 1.1 §1-5 @i700Vis4Kf39fLw0iRp7ywE3pP2v6rNnOQO
    polizza_unica: n. 1.1 §6 @94009qSr5Za_y6Sdk9iCAnMPVKLYJrNnO5I
    tabella_mancante:
      at: n. 1.1 §7-8 @e400iBtv2JOgc6SdkdEVnUiRtZCUwNYZ-hS
      figures: [nettarine]
      why: L'originale scrive «Nettare».
    tabella_non_offerta:
      at: n. 1.1 §7-8 @e400iBtv2JOgc6SdkdEVnUiRtZCUwNYZ-hS
      figures: [nettarine]
      why: L'originale scrive «Nettare».
    durata_della_carenza: n. 1.2 §1-6 @d900I9K6ZHRTu-dHmM3LwwYQkLIeJ9A4IJ0
    fine_della_carenza: n. 1.2 §1-6 @d900I9K6ZHRTu-dHmM3LwwYQkLIeJ9A4IJ0
    franchigie_minime: n. 1.3 §1-7 @Uj00vwi0i_TZPbB81_EY5dW32GK8ixQ9Nsm
    franchigie_da_seme: [n. 1.3 §4 @6100rRQsGpuoBUAdYxHIqGJaB2h8i2YA7Zza0a1rjsY00q3, n. 1.3 §7 @6100rRQklpuoBUAdYxHIqGJaB2h8ixQ9Nsma0a1SQbY03fg]
    opzioni_grandine: n. 1.3 §1 @W400UUZ0i_TZPbB81RtWZ6mNnmjOB9Wn3zd
    franchigia_grandine_non_ammessa: n. 1.3 §1 @W400UUZ0i_TZPbB81RtWZ6mNnmjOB9Wn3zd
    opzioni_vento: n. 1.3 §5 @V400MWpPOvMVUbB81oRu526hNmjOBv2D11x
    franchigia_vento_non_ammessa: n. 1.3 §5 @V400MWpPOvMVUbB81oRu526hNmjOBv2D11x
    storno_dall_inizio: [n. 1.4 §1 @q600edCEKP_C-bBRb8RgE6ZpaRyKcUOLeHc, n. 1.4 §6 @l200WRbg65u7Br8PFYvo9yzGY4ULQi7B_HR]
    frutta_medio_tardiva: n. 1.4 §10 @O600KxmmrEbjjtk4tr9fqOwXGJ9Zr9lcttC
    specie_senza_storno: n. 1.4 §6 @l200WRbg65u7Br8PFYvo9yzGY4ULQi7B_HR
    termine_della_riduzione: n. 1.4 §1-5 @c800kaHEKP_C-bBRbBei81pWESeQVzd5qUv
    riduzione_tardiva: n. 1.4 §1-5 @c800kaHEKP_C-bBRbBei81pWESeQVzd5qUv
    riduzione_dopo_la_perizia: n. 1.4 §1 @q600edCEKP_C-bBRb8RgE6ZpaRyKcUOLeHc
    domanda_di_riduzione: n. 1.4 §7-9 @qb00ZnHVPL2C4xZP_28BKx1aBzjEO-jfqrt
    risposta_alla_riduzione: n. 1.4 §9 @D500q9uVlECV_baKWbPN3GKC7zjEO-jfqrt
    anterischio_autorizzato: n. 1.5 §1-6 @yd00Si4f3ETHdSxeKxbTGmcKX0T4Um9jX4U
    annullamento_per_anterischio: n. 1.5 §4-5 @T20096yMLXyTuym142wGj94QxU2ce0T-fPu
    dichiarazioni: n. 1.5 §7 @U1007geRk0T-fVrjX1KXy3KVIZLZeh0mbYJ
    anterischio_non_dichiarato: n. 1.5 §8-9 @W9008KpvDBFAK9vWvICx8tlcvJ5jH1HEFVE
    anterischio_taciuto_in_assunzione: [n. 1.5 §1 @g3007m_f3ETHdSxeKW15Xv6LbOTo9m9XUtY, n. 1.5 §8 @2400Ia-vDBFAK9vWvyQmIgzChLSBs6v0BnM]
    premio_con_anterischio: n. 1.5 §10 @R000b9ffXG4jjfqmEn_wKDa1aTsw_WcFNQ-
    resa_assicurabile: [n. 1.6 §1 @G500mCq10EONEiYQjMn8Bvec8KODhnF79i1, n. 1.6 §3 @b000i5t9apqcTPhPh6KHIHI4rwMFuCeN0i8]
    resa_eccessiva: n. 1.6 §1 @G500mCq10EONEiYQjMn8Bvec8KODhnF79i1
    resa_dell_anno: n. 1.6 §2 @m200UnyCAq_gIA0Mm0NlDIIpq-0JKHI_Sko
    quantita_oltre_l_ottenibile: n. 1.6 §2 @m200UnyCAq_gIA0Mm0NlDIIpq-0JKHI_Sko
    vento_prima_della_raccolta: n. 1.7 §2 @8600591S7K0Ce7q8HhghMN8-cTufOx943Zt
    scoperto_vento: n. 1.7 §2 @8600591S7K0Ce7q8HhghMN8-cTufOx943Zt
    scoperto_e_limite: n. 1.7 §2 @8600591S7K0Ce7q8HhghMN8-cTufOx943Zt
    scoperto_semina: n. 1.7 §3 @M400RQULIVqVUihrIG54ao-gGObMU45DX6m
    semina_da_correggere: n. 1.7 §3 @M400RQULIVqVUihrIG54ao-gGObMU45DX6m
    semina_delle_arboree: n. 1.7 §3 @M400RQULIVqVUihrIG54ao-gGObMU45DX6m
    cumulo_degli_scoperti: n. 1.7 §2-3 @Ua00hmES7K0Ce7q8HZtdZx9gOObMU45DX6m
    componenti_del_danno: n. 1.7 §11 @a300ZcbqbSrg8XG3o6OR3Nsa98ZRtcGLrq_
    limite_sola_grandine: n. 1.7 §4-5 @r100nE9FYTI4EqYRtDXXwC-gJJ4koe3eVwh
    limite_altre_avversita: n. 1.7 §6 @S100PYpbYXy5Jv-4Ubh9KV-ADscHigvNvlm
    limite_sul_valore_risarcibile: n. 1.7 §6 @S100PYpbYXy5Jv-4Ubh9KV-ADscHigvNvlm
    limite_grandine_prevalente: n. 1.7 §7-8 @U300FUP4UTyMjd0DXmw_iLIDqcHnjMliJ0_60e0WMH00GMh
    limite_franchigia_alta: n. 1.7 §9 @L300XGzctSrg8GzU4la8qHykkcHnjMl6OPa70g1eM300pIr
    limite_grandine_non_prevalente: n. 1.7 §10 @Q200vxS6OSrg8fJU4QRHyMdAdcHnj4fo7ZP88W1kIl00LFB
    base_del_limite: {at: n. 1.7 §12 @O100EzN4f99ZPdnh2KEVJOzsxcHnjFA-0kL, reading: base_del_limite}
    base_del_limite_ridotta: {at: n. 1.7 §12 @O100EzN4f99ZPdnh2KEVJOzsxcHnjFA-0kL, reading: base_del_limite}
    frutta_sotto_rete: [n. 1.8 §1 @e400J15fKWmZPrAhxqlaWZPLg95cALIiGih, n. 1.8 §5 @s200qdS-gymk5AiB7viqUJ1vhsEe1z9WEaW]
    rete_non_dichiarata: [n. 1.8 §1 @e400J15fKWmZPrAhxqlaWZPLg95cALIiGih, n. 1.8 §5 @s200qdS-gymk5AiB7viqUJ1vhsEe1z9WEaW]
    termine_sotto_rete: n. 1.8 §1-2 @v5002PQfKWmZPrAhxwU1RPaOqLoyTE5XVsC
    sconto_rete: n. 1.8 §3-4 @H300dYlFPaw-zu-MCwLZF8qituC8NWEvivK
    sconto_rete_actinidia: n. 1.8 §3-4 @H300dYlFPaw-zu-MCwLZF8qituC8NWEvivK
    riduzione_sotto_rete: n. 1.8 §6 @_000YaV6P33PObpukpSpiSNA9nb_ibn5tCK
    qualita_uva_da_vino: n. 1.9 §1-3 @p300yV3a7EUBXbBRb35P84hadsUPKuoTkL-
    controlli_preliminari: [n. 1.10 §1-4 @F600KF2vJb8ZkjE_7JOmqgItAwgYJcwFdHx, n. 1.10 §10 @_300YhDIGTVfoEMOxm8aLjZHP0z6mzqVe3f]
    valore_ottenibile: [n. 1.10 §5-7 @K300Qqjg5_6Hd-9_XOtmOBwUPHHH26JeBf-, n. 1.10 §9 @81003VOfRdfUKFA_SfvHPclEUPjH2c_mEuk]
    prodotto_gia_raccolto: n. 1.10 §9 @81003VOfRdfUKFA_SfvHPclEUPjH2c_mEuk
    esclusioni: n. 1.10 §8 @C100JeCooRKfo-F_Ombyidfgf7M0P3FNh4u
    valore_risarcibile: {at: n. 1.10 §5-8 @k5004zQg5_6Hd-9_Xns9JRK-F7M0P3FNh4u, reading: perdite_non_assicurate}
    perdite_non_assicurate: {at: n. 1.10 §5-8 @k5004zQg5_6Hd-9_Xns9JRK-F7M0P3FNh4u, reading: perdite_non_assicurate}
    frazionamento: n. 1.10 §10 @_300YhDIGTVfoEMOxm8aLjZHP0z6mzqVe3f
    rinvio_alla_polizza: n. 1.10 §11 @w100W76wq2DnSi9jqcZHRzwj9Bav68R5-8R
    ciclo_del_prodotto: Notifica certificati §1-5 @N400cwRuqNBiGLzJOuhJBM283JBb59ihNpK
    ciclo_dichiarato: Notifica certificati §1-5 @N400cwRuqNBiGLzJOuhJBM283JBb59ihNpK
    ciclo_delle_arboree: Notifica certificati §1-5 @N400cwRuqNBiGLzJOuhJBM283JBb59ihNpK
    termine_di_notifica: Notifica certificati §1-5 @N400cwRuqNBiGLzJOuhJBM283JBb59ihNpK
    ciclo_del_trapianto: Notifica certificati §4 @W000z8LiGPbnM-gs1jErKxMRTth9KnUJxWU
    ciclo_del_secondo_raccolto: Notifica certificati §4 @W000z8LiGPbnM-gs1jErKxMRTth9KnUJxWU
    semina_tardiva: Notifica certificati §6 @T200h3PSSboiuDfm4k2kVWs0oX3SkzKOOXc
    notifica_tardiva: Notifica certificati §1 @I100UPzuqNBiGLzJOeYkpgrx31eLvwFIN81
    notifica_anticipata: Notifica certificati §1 @I100UPzuqNBiGLzJOeYkpgrx31eLvwFIN81
    notifica_catastrofali: Notifica certificati §7 @V100Zev3HwKXcu-yHdE5_LFLQkp0-xkyH6S
    prezzo_eccessivo: {at: Prezzi massimi §1 @71007c1INjWV_ZxxXuCgduQGKlPl8zyOxlP, figures: [2], why: Numera l'allegato a cui rinvia.}
    redazione_del_certificato: [Prezzi massimi §2-4 @B700pLDIShWqZL3nH5TJtaDXciChNGkvdql, Prezzi massimi §6-7 @C000FvFdVfRscrn2YvdPI6i3FCKjHgFbxIl, Prezzi massimi §10-12 @R100TgaXVTX7VZxjHWcC-MUISNzp49AHcNO]
    somma_assicurata: Prezzi massimi §10 @81007Z-XVTX7VZx0ioU1ix1C-L51BkZy8va
    generalita_mancanti: [Prezzi massimi §5 @x000ZXm3r64FCSZpcsHKLoT5Z9ljHTuYM4T, Prezzi massimi §8 @t000ZL12l9lscAWTf8G3oaDyQhLdEZe2vuC]
    dati_catastali_mancanti: Prezzi massimi §9 @g700e1I8RuCpwhwHiJBf3qwrAD4veRKXyhY
    dati_della_partita: Prezzi massimi §9 @g700e1I8RuCpwhwHiJBf3qwrAD4veRKXyhY
    dati_dell_impianto: Prezzi massimi §9 @g700e1I8RuCpwhwHiJBf3qwrAD4veRKXyhY
    condizioni_mancanti: Prezzi massimi §13-14 @K000R2OauAFiGkebD-9mlxit4a1pC8eY0iZ
    tasso_del_certificato: Prezzi massimi §15 @X400GAGY67JSNi3JJP5EYEHA_PVkhfPRBUx
    tasso_del_tariffario: Prezzi massimi §15 @X400GAGY67JSNi3JJP5EYEHA_PVkhfPRBUx
    tasso_da_correggere: Prezzi massimi §15 @X400GAGY67JSNi3JJP5EYEHA_PVkhfPRBUx
    planimetria: Prezzi massimi §16 @N300ipR00YpItC71YlgjHjQak07aQyY0is_
    compiti_dell_agente: Prezzi massimi §17-18 @L600TkUzCD6S4pX-UKfTAj7VXPJGKp8QPlZ
    firma_dopo_la_notifica: Prezzi massimi §18 @I2008WxLZF0V_8gSdHpcWHdA7PJGKp8QPlZ
    soci_nuovi_o_morosi: Accordi e patti §1 @q100cFQ8gfTXcvUS791JORNhwPKUF-UL-9J
    consegna_al_contraente: Accordi e patti §2 @020005_dDIgEK3k8-He0iG2CIeb7JOxdrQz
    termine_di_convalida: Accordi e patti §3-4 @F700_kwwXPSI8vrhS-OvZh459R8o9AXkh2j
    diniego_tardivo: Accordi e patti §4 @Q500JPkhaAjGNaPS7vj7csqVdR8o9AXkh2j
    convalida_negata: Accordi e patti §4 @Q500JPkhaAjGNaPS7vj7csqVdR8o9AXkh2j
    certificato_senza_convalida: [Campagna 2021 §4 @y600O1Hzz2u7sSxKWk_nZ9rC-lcPddW9t0i, Accordi e patti §4 @Q500JPkhaAjGNaPS7vj7csqVdR8o9AXkh2j]
    copia_al_socio: Accordi e patti §5 @M200RH4L6rnV_6BsVPSdJMhtoJO7YJOK8Es
    regolazione_del_premio: Polizza di regolazione §1-2 @e600i7xvdGjhAwtcZWbCoSkIGQ8NwcwPmdg
    errori_di_regolazione: Polizza di regolazione §3 @Y200Mf2sG9OLK-98NKe7dljgk_kQ8UECtbJ
    aumenti: Polizza di regolazione §4-7 @k900fcWtWsIEGw8hg9pXyRNKmkDRTq_y0tq
    riduzione_dopo_un_aumento: Polizza di regolazione §8 @G100VSRH9j4yZbunzgry018sHzjEOHxgR6G
    secondo_raccolto: Prodotti di secondo §1 @b300uHsax7LIi1koaXcK0RNQsWPMeh02tPt
    secondo_raccolto_non_previsto: Prodotti di secondo §1 @b300uHsax7LIi1koaXcK0RNQsWPMeh02tPt
    termine_di_annullamento: Prodotti di secondo §2 @u300t0GuCAT7A9vjHdQHm2wBVPrYecnKthD
    annullamento_per_mancata_semina: Prodotti di secondo §2 @u300t0GuCAT7A9vjHdQHm2wBVPrYecnKthD
    annullamento_non_ammesso: Prodotti di secondo §2 @u300t0GuCAT7A9vjHdQHm2wBVPrYecnKthD
    calcolo_del_premio: Computo e pagamento §1 @F100mD0hfBCEGEie7LT6s0Q18rcIGQ_-QtM
    pagamento_del_premio: Computo e pagamento §2-9 @B600Gypg0Xn9fquW0uQWt_o0QmhPdBmTJSi
    interessi_di_mora: Computo e pagamento §10 @Q600fdM1qPJ1gfMqGFSJ4wd6xBav6drrJrj
    anno_civile: {reading: anno_degli_interessi}
    anno_commerciale: {reading: anno_degli_interessi}
    garanzie_del_contraente: Computo e pagamento §10-11 @Qa005fh1qPJ1gfMqGk-WO5Ci9P2v6FSBJvI
    pagamento_dell_indennizzo: Pagamento degli indennizzi §1 @I3006EMjcHR4EXcL4VYNUJGjH6OGKfMecL7
    pagamento_sospeso: Pagamento degli indennizzi §2-3 @T300Gb94EyQXcEs02wKWZoKBmEGWAbDJebP
    segnalazione_delle_insolvenze: Insolvenza dei soci §1 @4300K4s7axOPSNTXN0D02AybaIRN9h0Vryn
    indennizzo_del_socio_insolvente: Insolvenza dei soci §1-2 @9700lqR7axOPSNTXN4rpPRmm2AUvUDh8aDI
    terzo_perito: Perizia d appello §1-2 @Ja00UGFNLIV0P6hk2EX9r94g8A7GK-3qVs-
    coordinamento_delle_perizie: Coordinamento delle attività §1-3 @y600T2VCc1CVIXcr201pTPeAL5-FD9liJSc
    altri_assicuratori: Assicurazione presso diversi §1 @I5001mHRS-ejHGEhg1RZOpYMmmRg88R5-fC
    ripartizione_tra_assicuratori: Assicurazione presso diversi §1 @I5001mHRS-ejHGEhg1RZOpYMmmRg88R5-fC
    residuo_dopo_gli_altri: Assicurazione presso diversi §1 @I5001mHRS-ejHGEhg1RZOpYMmmRg88R5-fC
    prezzo_di_listino: Prezzi di assicurazione §1-2 @0400zCCS4fyFAH-jrwt0JuCmmMCqC8R5-RT
    prezzo_non_verificato: Prezzi di assicurazione §1-2 @0400zCCS4fyFAH-jrwt0JuCmmMCqC8R5-RT
    tariffa_a_franchigia_minima: {at: Franchigie minime come §1-9 @qa00gcKJeg81BhrqeGZ9L0jK7Z1qCQLxBol, figures: [1], why: Numera l'appendice a cui rinvia.}
    sconto_di_franchigia: Franchigie minime come §1-9 @qa00gcKJeg81BhrqeGZ9L0jK7Z1qCQLxBol
    tasso_per_la_franchigia: Franchigie minime come §1-9 @qa00gcKJeg81BhrqeGZ9L0jK7Z1qCQLxBol
    scorporo_dei_tassi: {why: "Viene dal titolo della lettera B dell'allegato 3, che non ha altro testo."}
    tariffario: D criteri §2 @92000r_Yqp0QyjKNTsVRYiG3jYe3F8R5-Tj
    tasso_non_verificato: D criteri §2 @92000r_Yqp0QyjKNTsVRYiG3jYe3F8R5-Tj
    variazioni_di_tariffa: C tassi §1-2 @8700oqv7M3hEM9vWtxMe-IsDxBav6tju6cg
    arrotondamento_dei_tassi: D criteri §1 @M100htEBzrMu6i2BTL47MsVE83kram1rNCe
    consegna_delle_condizioni: D criteri §4-7 @4400UrATuES0ZjvH7pRlPA7v9Bav68R5-Fc
  tables:
    carenze: n. 1.2 §2-5 @f500kvo0DXcEh2NuU1L5_SDOp0ityWQTj81
    franchigie_minime: {at: n. 1.3 §1-7 @Uj00vwi0i_TZPbB81_EY5dW32GK8ixQ9Nsm, reordered: true, why: L'originale elenca i prodotti per franchigia; la tabella dà le due franchigie di ogni prodotto.}
    termini_di_notifica: Notifica certificati §2-5 @5300P8TarR0pjaA3HB1CjL0W3JBb59ihNpK
    cicli_usuali: {why: "La polizza nomina i cicli colturali senza dire quali prodotti vi rientrano: la tabella è una convenzione."}
    termini_di_riduzione: n. 1.4 §2-5 @O100IurEGNrLVmKb6NCwRU0yvSeQVzd5qUv
    varieta_di_riferimento: n. 1.4 §10 @O600KxmmrEbjjtk4tr9fqOwXGJ9Zr9lcttC
    listino: Prezzi di assicurazione §2 @R300rXeBQP2HLmzfgchQ66gNTMCqC8R5-RT
    sconti_di_franchigia: Franchigie minime come §1-9 @qa00gcKJeg81BhrqeGZ9L0jK7Z1qCQLxBol
    tariffa: D criteri §2 @92000r_Yqp0QyjKNTsVRYiG3jYe3F8R5-Tj
    tariffa_per_franchigia: D criteri §2 @92000r_Yqp0QyjKNTsVRYiG3jYe3F8R5-Tj
  passages:
    - at: Campagna 2021 §1 @D900iGl1Y_yu_SxcjPQSNQ0gPMWE-Q_nSZw
      figures: [2021, 9402305, 29/12/2020, 2015, 8312, 20/11/2015, 2018, 6758, 9/10/2018, 2020, 12/01/2015, 16]
      why: Sono gli estremi degli atti su cui si fonda l'agevolazione, che la premessa richiama nel loro insieme.
    - at: Campagna 2021 §3 @R400rW7fMbQD8XcNYCsK3oda8B2TKDlmdVe
      figures: ["00"]
      why: La data di effetto è lasciata da compilare.
    - at: Campagna 2021 §4 @y600O1Hzz2u7sSxKWk_nZ9rC-lcPddW9t0i
      figures: [2]
      why: È un rinvio.
    - at: Campagna 2021 §7 @a100Ln9rUPaqZijJl9RgwXRPVr9Gnp8e-rY70e0nRWS0V0H
      figures: [1]
      why: Numera un'appendice.
    - at: Campagna 2021 §8 @I000gcAHnVkvu4ENBW37fONWtu9mSI0uwKI50e0hV900B3J
      figures: [2]
      why: Numera un'appendice.
    - at: Campagna 2021 §11 @W0006YZV_yQqZjvnByMZFeUM_nz0Q8Rs1oq
      figures: [2013, 26 Maggio, 2010, 3]
      why: Sono gli estremi di un regolamento e il numero di un'appendice.
    - at: n. 1.1 §1 @h300yFu4Kf39fLw0iFtcjqXHfqvttWUYNBs
      figures: [2021]
      why: È l'anno del piano, cioè quello della campagna.
    - at: n. 1.6 §3 @b000i5t9apqcTPhPh6KHIHI4rwMFuCeN0i8
      figures: [1, 100]
      why: Dice quanto vale un quintale.
    - at: Prezzi massimi §3 @X400UpAoqpR_ynshSmhbsmEKzWEuJJOeKJN
      figures: [3]
      why: Conta gli esemplari per l'agenzia, che la clausola elenca.
    - at: Prezzi massimi §16 @N300ipR00YpItC71YlgjHjQak07aQyY0is_
      figures: [22/03/2000]
      why: È la data di una circolare.
    - at: Franchigie minime come §1-9 @qa00gcKJeg81BhrqeGZ9L0jK7Z1qCQLxBol
      figures: [10%, 15%, 20%, 30%]
      why: Ripete le franchigie opzionali del punto 1.3, che le sue clausole riportano; gli sconti sono nel tariffario.
    - at: Polizza collettiva §1 @J000mXMd7yJ_ya8jyJO28xIEbZiQVTRw6hJ50k0Li-i0C5N
      why: Conta le pagine del documento.
    - at: [Campagna 2021 §12 @4100GDxuMQTvua8qfRW_4PpXFaMaQvuZ-JO70e0U0x60zum, n. 1.10 §12 @6100Zk6fSkj_ya86Hatfpv1tOfyaQp8OxXu90q0oBnY0Pcy, Assicurazione presso diversi §2 @6100Zk6qwSkuAa86Hatfpv1tOfyaQI0x-IU80e0Xx-Y0zD9, Prezzi di assicurazione §3 @6100Zk6deZ8cma86Hatfpv1tOfyaQXSib6980k0KapY0lrZ, D criteri §3 @6100Zk6A9QzFAa86Hatfpv1tOfyaQ_tndQg80q0kFuY0QbS, D criteri §8 @6100Zk6jva6_ya86Hatfpv1tOfyaQjsmCPW90w0BlN00000]
      why: Formula di chiusura, con il numero degli esemplari e la data da compilare.
