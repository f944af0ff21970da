# Where each term, clause and table comes from in the insurer's text (Mod. M101, ed. 2016/17). See docs/sources.md.
sources:
  glossary:
    Anterischio: Definizioni §2 @v1001_68qR8LAUzg87v0iIXB1vJYJsc2ziO
    Assicurato: Definizioni §3 @y100cfX_fY9gc9l8qCOL2JUH_XgGKscFSnx
    Azienda agricola: Definizioni §6 @h400EFmVade72osoMTGX3PBXKwtPV_ynx6G
    Bollettino di campagna: Definizioni §7 @Y0009pFYbhZFMfSUalwhHukDAXNazNht8o9
    Certificato: Definizioni §8 @xb00SbmX5VIZMOxXy4U40Hak0D2GKQqPHL-
    Contraente: [Definizioni §10 @7100htqBAbzKmdrBtZbL-WhQVAlo90_sciY, Definizioni §25 @H000VOcc8UPjjEOOnwUNBNYGKNffTjb0ex-]
    Convalida: Definizioni §11 @i200USmxm4nV_3IlW9lGKXgTLBav6viVEzF
    Emergenza: Definizioni §12 @V0002FLscsi_yeYAVZZcha7f1qypvg80HNQ
    Franchigia: Definizioni §13 @r1000Lq9rzBiO9AjqKyLK43a8qBvU9CS_k1
    Giorni lavorativi: Art. 25 §1 @y500Wbk3iMUMUcJ0PMel0hCcjqIg8xiWb6W
    Imprenditore agricolo: Definizioni §14 @H200F9QHMjr4EifkEoF6G3gEbyTRl4EBLp3
    Indennizzo: Definizioni §15 @P000VkDTuC6v6QnqGqpNBEL7Z2eSbeOPkkr
    Intermediario: Definizioni §16 @d300hJz2yD_-hcWIuBsC-uy_BscDYUVXshn
    Irrigazione: Definizioni §17 @L300fDUnYHHUz8yqR5YNHwTiGjmB_450iJ4
    Limite di indennizzo: Definizioni §18 @L1000qNWnouIApNvUVxkvy6SC2iDLiGNfJO
    Notifica: Definizioni §19 @-500P2OdhExFpISQk3lRtlxDDysdfVyAJQz
    Partita: Definizioni §20 @l500MJODOdEscf-6gxUXGUP6pv-9e1yzpu6
    Piano assicurativo agricolo nazionale: Definizioni §22 @X100nagv-XbscQCu6I8kuDNG31cV1TRV_0i
    Piano assicurativo individuale: Definizioni §21 @S200DypUQEYlnQCICsV0TqXdRFAjH1y8V47
    Polizza collettiva: Definizioni §23 @p200WZcPGsCfP6SasV_evw0g364o95SscWt
    Polizza riepilogativa: Definizioni §24 @F2007uzWJg3V_6SegQz47bGRNHEEO2AhkXV
    Premio: Definizioni §25 @H000VOcc8UPjjEOOnwUNBNYGKNffTjb0ex-
    Prodotto: Definizioni §28 @-000Y6AX3mGiAFA3EqSVXpdC0Td4RnmFAR7
    Produzione: Definizioni §27 @1200P7Bha-Oa5RXnxosmAscW4A2gF3FA1GO
    Scoperto: Definizioni §30 @A100n_VZsq_gICecwNu1NiRSbhvjHsw7kNY
    Semina: Definizioni §31 @b100KSoMSdoscDVR3VF8kv2AKkwG2SbMOrB
    Sinistro: Definizioni §32 @d100WgReulxLx-hDEdjxWebPIfYeJcTNYpj
    Società:
      - Prodotti autunno vernini §5-8 @n800FZWk24k7u6XUW6XXgOinzjfNz73xbDc
      - Definizioni §33 @8100HRfdoCfC-lPfv-7JjIyGKJOv6NLBV7h
    Soglia: Definizioni §34 @x400qL17EZx_yB1CbtYgg6qz0Cwuq1s1T6k
    Varietà: Definizioni §36 @8300q_MD_VFF-ZfHnW0CtQbWSbvr973HLFC

  clauses:
    evento_riconosciuto: Art. 22 §5 @K200-Di3j_OTuQ1Grl74rtdzlzF2YVvwqPm
    effetti_degli_eventi: Definizioni relative agli §3-6 @D600j8nbadpt4ihurKRAPcf-7XWTnnOEk-O
    definizione_grandine_neve_alluvione: [Avversita atmosferiche §1 @C100j2br0B_HKZP9AykAhehJlvUVvB5bHMN, Ecesso di neve §1 @c300CaiZaQClRnNZVWF4VvusVjvlbVUY-ZH, Avversita atmosferiche catastrofali §3 @E300mupFGdkNnuTs0JAQgNh1K0srjLe6aDV]
    definizione_vento_forte: Vento forte §1 @-400e208rCtVU9DD11XHx4rch8nMxnOHkEx
    definizione_eccesso_pioggia:
      at: [Avversita atmosferiche §2 @j700QHHy4ehQujkmFWQH9t6vBL1ZvB5Fp47, Definizioni relative agli §1-2 @T200BOqyCxTscH-9rtofnFfCsGEg8aVy_T9, Vento caldo §3-5 @wc00W56yB4PnzBfilNrX_sRfyiyVrIsklQs]
      reordered: true
      why: La clausola mette in testa la tolleranza, che l'originale dà dopo tutte le definizioni.
    definizione_gelo: Avversita atmosferiche catastrofali §1-2 @O2008RUbp-VC4Wxlibp0t4NRcnUbUmhXONy
    definizione_siccita: [Avversita atmosferiche catastrofali §4 @t500ZdONi7eVhLeNyqgdeHdsLNEtNnOgVM6, Definizioni relative agli §1-2 @T200BOqyCxTscH-9rtofnFfCsGEg8aVy_T9]
    definizione_calore: [Colpo di sole §1 @p100RO7dkMxVHHkQSywIGlWrZliPEwSMwmQ, Vento caldo §1 @D100_M7niE1MyF9PCzTK21hN6ug9oS4DEf-]
    definizione_sbalzo_termico: Sbalzo termico §1 @z800vKEM7SHWQVrvhroKsXZ_EliMUMyTEiE
    dati_meteo: Vento caldo §2 @j600GlALc1hliHJGLME_f9Epp0xo9uaTdth
    evento_non_riconosciuto: [Definizioni relative agli §4-6 @4500WuSEsNJGAP9o66TPuDuOLXWTnnOEk-O, Art. 22 §5 @K200-Di3j_OTuQ1Grl74rtdzlzF2YVvwqPm]
    dichiarazioni: Art. 1 §1 @9400r8VrSV_Zk8XVKqjuM-70iNz1QaldJO9
    pacchetto_m6: [Art. 1 §2-4 @1700qs-nof-xYLwMvtxKOvYal00MQTyVxKM, Condizioni di assicurazione §1 @x300EL4r5D2V_SxF8Ke17LUj0X3MQSZHvX8]
    avversita_non_offerta: [Art. 1 §2-4 @1700qs-nof-xYLwMvtxKOvYal00MQTyVxKM, Art. 2 §2-3 @g200TodL_47_yXcKtnZL-GQJyFdcATuV_kq]
    ammissibilita: [Definizioni §8 @xb00SbmX5VIZMOxXy4U40Hak0D2GKQqPHL-, Art. 2 §2-3 @g200TodL_47_yXcKtnZL-GQJyFdcATuV_kq]
    generalita_mancanti: Definizioni §19 @-500P2OdhExFpISQk3lRtlxDDysdfVyAJQz
    dati_catastali_mancanti: Definizioni §20 @l500MJODOdEscf-6gxUXGUP6pv-9e1yzpu6
    tasso_del_certificato: [Art. 2 §1 @L200laEKLOCHN_3pfTueMdfMZBav6lP-_6J, Definizioni §8 @xb00SbmX5VIZMOxXy4U40Hak0D2GKQqPHL-]
    calcolo_del_premio: [Art. 2 §1 @L200laEKLOCHN_3pfTueMdfMZBav6lP-_6J, Definizioni §8 @xb00SbmX5VIZMOxXy4U40Hak0D2GKQqPHL-]
    calcolo_dell_imposta: {law: legge 29 ottobre 1961 n. 1216 (imposta sulle assicurazioni)}
    pagamento_e_convalida: [Art. 2 §1 @L200laEKLOCHN_3pfTueMdfMZBav6lP-_6J, Art. 2 §10 @T200rv6eOrVV_WlcW47Uu0ijenzRYTuGwk2]
    certificato_senza_convalida: Art. 2 §10 @T200rv6eOrVV_WlcW47Uu0ijenzRYTuGwk2
    notifica: [Art. 2 §8-9 @t400UeOk-_8ISLzbU51EC1ZddqXo9Ox7H0i, Definizioni §19 @-500P2OdhExFpISQk3lRtlxDDysdfVyAJQz]
    durata_della_carenza: Art. 2 §4-7 @a700xJH8adfcZrndg0dLFk-VFz-iGISjvIS
    fine_della_carenza: Art. 2 §4-7 @a700xJH8adfcZrndg0dLFk-VFz-iGISjvIS
    periodo_della_coltura: [Art. 2 §4 @S100aRQ8adfcZrndgqX6GZyCvbvr9bwEMFz, Art. 2 §11 @B300g-tPhUuyNrnsc94_B9qBsR8o9_ytyyQ]
    termine_della_garanzia: Art. 2 §11 @B300g-tPhUuyNrnsc94_B9qBsR8o9_ytyyQ
    danno_dopo_la_garanzia: Art. 2 §11 @B300g-tPhUuyNrnsc94_B9qBsR8o9_ytyyQ
    danno_dopo_la_raccolta: Art. 2 §11 @B300g-tPhUuyNrnsc94_B9qBsR8o9_ytyyQ
    modifiche: Art. 3 §1-2 @A300wQjFo04V_iLVxyQQCGX_nVe6vVwQ0cf
    rettifiche: Art. 4 §1 @o2001sygYVxSgnH5Wyo_9l5nXqZcDHQcfLO
    comunicazioni: Art. 5 §1 @d100Z2WVxnXqyKHaDmzoBq9K1_B6vJ0ysPZ
    foro: Art. 6 §1 @j200_YeWjXpSgO3X56540y0eS1MfT-JD4Uk
    rinvio_alla_legge: Art. 6 §2 @_00085c0NyZm1ihfopZZaBzzwMSKwByMwjq
    prescrizione: {law: art. 2952 del codice civile}
    proroga_dei_termini: {law: artt. 1187 e 2963 del codice civile, reading: termini_festivi}
    termini_senza_proroga: {reading: termini_festivi}
    danno_coperto: Art. 7 §1 @X400Db9KzklfM_C6ZlbxiscfSBu4URtH2uh
    premio_non_pagato: Art. 7 §1 @X400Db9KzklfM_C6ZlbxiscfSBu4URtH2uh
    effetti_coperti: Art. 7 §2-10 @Tj00R_98rZsmbZPVTeDxYHaXCjvlbTuAlyQ
    avversita_non_assicurata: [Art. 7 §1 @X400Db9KzklfM_C6ZlbxiscfSBu4URtH2uh, Art. 2 §2-3 @g200TodL_47_yXcKtnZL-GQJyFdcATuV_kq]
    prodotto_non_offerto: [Art. 7 §11 @B100G9XC1g_KOrnbbRRegpPekMI3URXuwG8, Prodotti autunno vernini §1 @Y000cTdrAG60LHkajfvwpZlbuhY9uf8OkX450e0fqc602h1]
    prodotto_non_liquidabile: [Prodotti autunno vernini §1 @Y000cTdrAG60LHkajfvwpZlbuhY9uf8OkX450e0fqc602h1, Art. 32 §1 @y1005wz6JpcTurnbbPVjrdYy0kvBREUmqxK]
    disciplinari_e_quote: Art. 7 §12 @N200FGV9iQfdy7C8qKaV7KsneHmbRhpThm7
    luogo_della_garanzia: [Art. 7 §1 @X400Db9KzklfM_C6ZlbxiscfSBu4URtH2uh, Definizioni §20 @l500MJODOdEscf-6gxUXGUP6pv-9e1yzpu6]
    prezzi_massimi: [Art. 8 §1 @t300Ar5FOnZX6Sj937CFv1h_XkErGyoUmLZ, Definizioni §26 @A1007DHegNNm1fzroHxfR1UCvCkMcKOkEnm]
    somma_assicurata: Art. 23 §5 @o300AGo7ZJ4BaTEA7R70i_kYlqXo9TPi-0i
    ispezioni: Art. 9 §1 @e400egyv2Sn7eft-2Hxg-0iHdjrdf789lcX
    obblighi_sulla_produzione: Art. 10 §1-5 @2a00lUGb22lsclZoo1uivgFnYQCvUmavAZJ
    prove_e_cure: Art. 10 §6-10 @1a002_7q_OS4EY9SOzjJA1CclqXo9t3Is8a
    resa_assicurabile: Definizioni §29 @e7000UPa5KY0Dh5WaWaWPX06YKODhnvr-Ir
    resa_eccessiva: [Definizioni §29 @e7000UPa5KY0Dh5WaWaWPX06YKODhnvr-Ir, Art. 10 §1-2 @s400UpMb22lsclZoojvhjwK0vuAs8oc3FxC]
    resa_dell_anno: Art. 10 §3 @820032xJOIjehcMDaSeuNB8H3uCirPCCRi1
    eccesso_di_assicurazione: Art. 23 §14 @_100q50rB6wCn2BUPHxmIlhcZHHH26JeBQS
    esclusioni: Art. 11 §1-16 @Ss00f9LnWOBV_KOvhkR3Xm5MhswEvUXD_mj
    golena_senza_alluvione: Art. 11 §7 @u300tkk5tHqjhMnMhhIVog96rRprB21hwUD
    soglia: Art. 12 §1 @n400PcVP7C363wR0B64QnscUz6wjHPc2Efo
    calcolo_della_soglia: [Art. 12 §5-6 @p400w9iDFO2jH5-dty_lCdWuUv-9eL42jP9, Art. 29 §2 @D200Eg5X0uCjH5-OfhyFAB8r0VLaHh0Qs41, Definizioni §34 @x400qL17EZx_yB1CbtYgg6qz0Cwuq1s1T6k]
    soglia_su_piu_certificati: [Art. 12 §5-6 @p400w9iDFO2jH5-dty_lCdWuUv-9eL42jP9, Art. 29 §2 @D200Eg5X0uCjH5-OfhyFAB8r0VLaHh0Qs41, Definizioni §34 @x400qL17EZx_yB1CbtYgg6qz0Cwuq1s1T6k]
    danno_per_soglia: Art. 12 §1-2 @2800ZUqP7C363wR0Bq_cw-tKaN7nja3bBkv
    rete_senza_difesa: Art. 12 §6 @a100LPLuewf09LRqmImuwVoS-_h9eL42jP980k0ArI21CCO
    soglia_non_superata: Art. 12 §1 @n400PcVP7C363wR0B64QnscUz6wjHPc2Efo
    franchigia_silver: [Art. 13 §1-2 @f500Wuz0cEYlnazSI427gE7w5A72YoPx8kz, Art. 14 §1 @v500Dkuq-dRIQKK83ngrdfYUBqXo9-5h0Lw]
    applicazione_franchigia: [Art. 14 §1 @v500Dkuq-dRIQKK83ngrdfYUBqXo9-5h0Lw, Art. 12 §2-3 @a500OjTj7g8sc5-HcNUdrwmwj9xcbqqdzCb, Art. 23 §11 @v600IwiKsScHRQk0Hcnjde5x2pNvUjwY44p]
    danno_catastrofale: [Art. 15 §1-3 @x600XUWUQV_Ce9viS_lH8MjQcXwC-4586Y2, Art. 1 §4 @B2000c0gLzlcZimuJC43qWdfO00MQTyVxKM]
    scoperto_assente: Art. 23 §11 @v600IwiKsScHRQk0Hcnjde5x2pNvUjwY44p
    scoperto_catastrofali: Art. 15 §1-3 @x600XUWUQV_Ce9viS_lH8MjQcXwC-4586Y2
    limite_ordinario: Art. 15 §4-7 @s300p7Yf-Xh4EllXcSEC4IXqicHnjqqfpKC
    limite_catastrofali:
      at: Art. 15 §4-8 @Y800yXlf-Xh4EllXchDNQ0vTFXwC-MBFb7l
      figures: [eccesso_pioggia]
      why: L'eccesso di pioggia conta tra le catastrofali solo per l'uva da vino, che questa polizza non assicura.
    base_del_limite: {at: Art. 15 §4-7 @s300p7Yf-Xh4EllXcSEC4IXqicHnjqqfpKC, reading: base_del_limite}
    base_del_limite_ridotta: {at: Art. 15 §4-7 @s300p7Yf-Xh4EllXcSEC4IXqicHnjqqfpKC, reading: base_del_limite}
    scoperto_e_limite: Art. 23 §11 @v600IwiKsScHRQk0Hcnjde5x2pNvUjwY44p
    gia_colpito: Art. 16 §1 @v200G_6Nf2esczSfC6ZGvQzwFysdfh0D8YU
    danno_anterischio: [Art. 16 §2 @B700ChkpoK0sc9viGum-qA21e3eSb1bk54d, Definizioni §2 @v1001_68qR8LAUzg87v0iIXB1vJYJsc2ziO]
    storno_per_anterischio: Art. 16 §2 @B700ChkpoK0sc9viGum-qA21e3eSb1bk54d
    anterischio_nella_soglia: [Art. 16 §2 @B700ChkpoK0sc9viGum-qA21e3eSb1bk54d, Definizioni §34 @x400qL17EZx_yB1CbtYgg6qz0Cwuq1s1T6k]
    diritto_alla_riduzione: Art. 17 §1 @q800M4aS_vU-hPCV-GPr9gH_aBEjHPcvsw9
    riduzione_troppo_piccola: Art. 17 §1 @q800M4aS_vU-hPCV-GPr9gH_aBEjHPcvsw9
    riduzione_tardiva: Art. 17 §1 @q800M4aS_vU-hPCV-GPr9gH_aBEjHPcvsw9
    riduzione_dopo_la_perizia: Art. 17 §3 @K200XRd2oSV9RA9MwA6qvHUgVEGKCi78sjd
    date_della_riduzione: {at: Art. 17 §1 @q800M4aS_vU-hPCV-GPr9gH_aBEjHPcvsw9, reading: epoca_per_la_riduzione}
    premio_restituito: Art. 17 §1-2 @1a00ulZS_vU-hPCV-ZDQCCtw5bWqZWEY8Mw
    risposta_alla_riduzione: Art. 17 §4-5 @0600DMlGtk7XXxZP_Oxba-2Nrjd08q_-qQY
    nessun_aumento: Art. 17 §6 @Z000iBDTdNU8abu81cnMwfO9MSDUEHjDV9v
    secondo_raccolto: Art. 18 §1-2 @2300GJ3JKqaIGghYYpLsV5HQzWPMeh02tds
    termine_di_annullamento: Art. 18 §3 @W300SEVUEAT7A9vjH_SJHGjadPrYeLAVoba
    annullamento_per_mancata_semina: {at: Art. 18 §3 @W300SEVUEAT7A9vjH_SJHGjadPrYeLAVoba, reading: premio_del_secondo_raccolto}
    annullamento_non_ammesso: Art. 18 §1-3 @Y600UOeJKqaIGghYY7RzxmTljPrYeLAVoba
    annullamento_di_semina_autunnale: {reading: secondo_raccolto_autunnale}
    denuncia: Art. 19 §1-3 @_b00MemNf1ZT4Az2wQBeJcv7kCssxRGtRQo
    decorrenza_della_denuncia: Art. 19 §2 @470038cwXVoSc38PhQDcv0ikAkpSb-f9pDl
    perizia_o_memoria: Art. 19 §3 @M300FlhCKcG-h6GRJhhyo7Kt5CssxRGtRQo
    obblighi_dopo_il_sinistro: Art. 19 §4-6 @h700GQbggA6V_eKG49R3521VYADlbZMT6Of
    obblighi_non_rispettati: Art. 19 §7 @K30012HVLNrKOu1GCgag_vUEO5t2Y0iwXFA
    trasformazione: Art. 19 §8-10 @c700KP4QCwHTuXyWgiGFAIcI9sGmOT3rxyH
    trasformazione_grandine_e_vento: Art. 19 §8-9 @c400gzJQCwHTuXyWgW5bb36Uii5nMUKlZT3
    trasformazione_gelo: Art. 19 §10 @0300BPUQLe_LxbbnO-fWr0xB3sGmOT3rxyH
    esagerazione_dolosa: Art. 20 §1 @I200XKDLxgkx9VFA7bP6taiFGQCvU1tZZiH
    chi_rileva_il_danno: Art. 21 §1 @S500KnaveV74EdnYuvvf501QV9XV1OJGnNY
    mandato_del_perito: Art. 22 §1-10 @7k00XNGNsv6QOi5VLXVpR2YQoEbg8fehqW0
    perizie_preventive: Art. 23 §1-5 @rf00yR86ScauAF6JpyYfyygCpqXo9TPi-0i
    perdita_accertata: Art. 23 §8-9 @d300XuR4ijwiG_V7ZFCdNscITKOH2OKk0al
    valore_ottenibile: [Art. 23 §7 @U300B5TB-SoNnhs7Z0i2s0invpwp4LTISII, Art. 23 §13-16 @Q600opJitbU4E-9_XoaqLkhCfMbH2rsVx7Z]
    eccedenza_non_compensa: {at: Art. 23 §8-9 @d300XuR4ijwiG_V7ZFCdNscITKOH2OKk0al, reading: eccedenza_di_produzione}
    eccedenza_compensa: {at: Art. 23 §8-9 @d300XuR4ijwiG_V7ZFCdNscITKOH2OKk0al, reading: eccedenza_di_produzione}
    perdite_da_compensare: {reading: eccedenza_di_produzione}
    valore_risarcibile: Art. 23 §6-8 @E600PPsQodGV_fPaDBureo63vldiHOKXoUe
    perdite_non_assicurate: [Art. 23 §7 @U300B5TB-SoNnhs7Z0i2s0invpwp4LTISII, Art. 23 §15 @C100JeCYQX5fo-F_Ombyidfgf7M0P3FNhW0]
    danno_complessivo: Art. 23 §6-10 @pb00YMwQodGV_fPaDrpR3FsWAbvr9ULp0wP
    qualita_assente: Art. 23 §6 @Z100BurQodGV_fPaDPPHAO5SNxTBuLT9bok
    indennizzo: {reading: arrotondamento}
    bollettino: [Art. 23 §12-13 @M600OKqGlkK4EhpfLyIOtYQw-jsdtUY0igf, Art. 23 §17-19 @E900LijIGTVfoJY0iIOAMv4i8yQvU8ZW7Yd]
    raccolta_prima_della_perizia: [Art. 24 §1 @c500N2lo9Xc4ExIyQAjBGxoMpsCv7RwYn5Y, Art. 24 §9 @f300qyzhqG5m1rnk2tjcf2oMd0LYWzG3dm5]
    campioni: [Art. 24 §2 @R300GGZIQfTbe5ts0DLGE08CUR8o9urGTN-, Art. 24 §5 @O200HYOgLokWk54QCAd5IAyYF5jkv7cpRdn]
    perizia_dell_assicurato: Art. 24 §6-8 @L700pe5iDpasc8I1SDhvQ9TjH-WfT8RjHmP
    richiesta_di_appello: [Art. 25 §1 @y500Wbk3iMUMUcJ0PMel0hCcjqIg8xiWb6W, Art. 23 §19 @5600esoiW_mgVpY3-KB6sz1oyyQvU8ZW7Yd]
    nomina_del_secondo_perito: Art. 25 §2 @P400SaZlhSNuAu-lEQ4D8az8NBav6xiQFmw
    incontro_dei_periti: Art. 25 §3 @A3007er2-Gc_yu-AbQCVxQ5sPBav6tlpuSV
    terzo_perito: Art. 25 §3-6 @n80082_2-Gc_yu-AbwsZyDY3kFAjHZe9lpR
    stato_dei_luoghi: Art. 26 §1-4 @8e00AdG-e2wscIn2wa1Xg5OW4xDSbg-0P4p
    esito_dell_appello: Art. 27 §1-4 @Z900ZylgVUQ-hnkLFLygahjxjqx0r7vVaWr
    risoluzione_anticipata: Art. 28 §1-2 @jb003oyNY8ioxPnzt9WGaxkgBojLbtAsyoL
    altri_assicuratori: [Art. 29 §1 @f200wIyYCftNPOio9mDXyO1HxsxaHPc_frS, Art. 29 §4 @D200wzdY2jK4ErAFTZlkYyIF53rFTh0euMS, Art. 12 §4 @t200ItZg8TJgsrA6t9vsca2AC5haHPcajiv]
    ripartizione_tra_assicuratori: Art. 29 §5 @J400sxMeU0Alz9vtU66_7lci8aHVaWQYFQz
    altre_assicurazioni_taciute: [Art. 29 §1 @f200wIyYCftNPOio9mDXyO1HxsxaHPc_frS, Art. 29 §3 @z100wHLOwSyjH9vjHR76Gm1eU4rvUqq-V-P]
    pagamento_dell_indennizzo: Art. 30 §1 @E200jlXNvzgd1BiBVD_wLD8IjBav6IsCVVf
    inizio_cereali: Art. 31 §1 @9200yNKXR5YTu5bCv0_LZ6ZGmg2tuQMtLBX
    cereali_assicurati: Art. 32 §1 @y1005wz6JpcTurnbbPVjrdYy0kvBREUmqxK
    qualita_cereali: [Art. 33 §1 @y300tvCeQdX4VTEA7EUEYeMXtJEo9KyfZoB, Art. 33 §3 @S300cgrQNfZwmrn5EoSonlMK_NWlgYDi1Ts]
    danno_precoce: [Art. 34 §1 @Ya00FUahVjnfGbBN6ejPjaiwikNo9j34K-z90e0iIyU1lVG, Art. 36 §1 @E200Zio9r19lbbBN6L_lbJ1PrNDfy3_mHfLa0e0zJgU1eoy]
    senza_risemina: [Art. 34 §3 @X200lc4Dh4nDmrAztxhyQF5qrEbg8-xZk2Qa0q0EoqQ2a_t, Art. 36 §4 @X200lc4pmQnNbrAztxhyQF5qrEbg8jsmCPWa0k0jIx00000]
    risemina: [Art. 34 §1 @Ya00FUahVjnfGbBN6ejPjaiwikNo9j34K-z90e0iIyU1lVG, Art. 36 §2 @B700hul51KBu3uNbiGZQb_XVlkNo9j34K9tc0I019Fq16uj]
    moria_nel_comune: [Art. 34 §1 @Ya00FUahVjnfGbBN6ejPjaiwikNo9j34K-z90e0iIyU1lVG, Art. 36 §2 @B700hul51KBu3uNbiGZQb_XVlkNo9j34K9tc0I019Fq16uj]
    densita_cereali: Art. 34 §1 @Ya00FUahVjnfGbBN6ejPjaiwikNo9j34K-z90e0iIyU1lVG
    massimo_della_risemina: {at: [Art. 34 §1 @Ya00FUahVjnfGbBN6ejPjaiwikNo9j34K-z90e0iIyU1lVG, Art. 36 §2 @B700hul51KBu3uNbiGZQb_XVlkNo9j34K9tc0I019Fq16uj], reading: massimo_della_risemina}
    massimo_della_risemina_per_ettaro: {at: [Art. 34 §1 @Ya00FUahVjnfGbBN6ejPjaiwikNo9j34K-z90e0iIyU1lVG, Art. 36 §2 @B700hul51KBu3uNbiGZQb_XVlkNo9j34K9tc0I019Fq16uj], reading: massimo_della_risemina}
    perdita_riseminata: {reading: dopo_la_risemina}
    altre_perdite_riseminate: {reading: perdite_prima_della_risemina}
    dopo_la_risemina: [Art. 34 §2 @g30074v6p0oc_AUwhRLeWk5XqNqVrqq4ndxb0Y5GlRE2wfE, Art. 36 §3 @3300s2k6p0oc_AUwhxx5sJeZtFTiOqq4nrhb0Y51SKE2uhm]
    soglia_dopo_la_risemina: {reading: risemina_e_soglia}
    inizio_colza: Art. 35 §1 @Q100L0jCJaDTu5bCv1QcwkwTu19tucMN6Pe70q0MtGk1EHv
    densita_colza: Art. 36 §1-2 @da00O5C9r19lbbBN6NiFnJTvBkNo9j34K9t90e0zJgU1eoy

  tables:
    carenze: Art. 2 §5-7 @k500XWtzU-uHRhnqvgrjPUY1Lz-iGISjvIS
    densita_cereali: Art. 34 §1 @Ya00FUahVjnfGbBN6ejPjaiwikNo9j34K-z90e0iIyU1lVG
    franchigia_silver: Art. 13 §3 @W000YqRSNpsTudsg8hHC65F_xsxwHzRlwTu
    qualita_cereali: Art. 33 §2 @q100jfPBX_hnzcGy4pBlxB65EmZD9Tucn0_

  passages:
    - at: Prodotti autunno vernini §2-4 @R0005t5vZ2BJTdE6JZsJFFRO73PjfBjX8UA
      why: "Frontespizio: modello ed edizione sono nel titolo e nella versione."
    - at: Definizioni §1 @u000GrrsQ9lRYl3ZUVfBukDcAOWTnCgZO0i80e0u8xi03Wc
      why: Introduce le definizioni.
    - at: Definizioni §4 @D000dkI-NOQXc9lE94ZNYaQcWsco9eeJK9i60e0bPI60I1F
      why: Dà alla parola il suo senso comune.
    - at: [Definizioni §5 @E500PUwiS47V_lTclX2We5kBykDqWE-s5Ow, Definizioni §35 @5100F-ibG9eX3djyQniA_tc5xc6Z4OPo2r9]
      why: Riguarda colture trapiantate e vivai; questa polizza assicura solo cereali e colza, che si seminano.
    - at: Definizioni §9 @D200YjEk1sVXcJBn8mdbuDQj_IjklXcTFV_
      why: Nessun articolo distingue le colture irrigue dalle altre.
    - at: Vento forte §1 @-400e208rCtVU9DD11XHx4rch8nMxnOHkEx
      figures: [14, 10]
      why: 14 m/s è la stessa velocità di 50 km/h; 10 m è l'altezza della scala Beaufort, che la clausola richiama.
    - at: Art. 1 §4 @B2000c0gLzlcZimuJC43qWdfO00MQTyVxKM
      figures: [3]
      why: Conta le avversità di frequenza, che la clausola elenca.
    - at: Art. 7 §5 @I400O71NfUjKO2Bz2guD3Jv7xQz3FG22Kme
      figures: [20]
      why: L'estensione a marcescenza e spaccature vale per la frutta, che questa polizza non assicura.
    - at: Art. 23 §11 @v600IwiKsScHRQk0Hcnjde5x2pNvUjwY44p
      figures: [2]
      why: Rinvia ai due punti che precedono.
    - at: Prodotti autunno vernini §6 @b300Czu0__cpj6XUW9MBuPHHCypYpBjbTZw
      figures: [5187]
      why: È un numero di registro, e la voce Società lo riporta.
    - at: Art. 24 §3-4 @C500XVRavXSV_1kHE5qlZkeS_TgRWxssSq2
      why: Campioni di uva, ortaggi, frutta e altri prodotti che questa polizza non assicura.
