# Where each clause comes from in the insurer's text. See docs/sources.md.
sources:
  clauses:
    danno_coperto: Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E
    definizione_grandine: Glossario §7 @L100ncOQUBV4EZP9AGQ6-loH4GiVvtns54L
    superficie_dichiarata: Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E
    avversita_non_offerta: Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E
    colture_senza_condizioni: {at: Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E, reading: colture_senza_condizioni}
    qualita_non_rilevata: Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E
    classi_non_previste: Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E
    defogliazione_non_prevista: Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E
    campione_non_previsto: [Art. 7 (2) §1 @E400M3xSucITpsqL_F4s-zR9hqqbRcnXveP, Art. 32 §1 @A200nVKF5aBukYZYVIskilzktwEwtq_41Zf]
    tabella_non_offerta: [Art. 2 (3) §1-2 @A600NV_C_dMuaCDD63krpaDDlW9apqiqyCfb0O02iYI404V, Art. 4 (3) §1-2 @E600ix881r_FaklD6vAZdA4DkO6k2cbyofYc0q0NJ3k4A3P]
    ciclo_produttivo: Art. 2 §1 @3100NCRTRSoHRCDUPQm6ikUhWZt3UHf9Qec
    avversita_non_assicurata: Art. 3 §1 @0300RsCZPHxHfdgx_mIbfCMoBraTqhI-08q
    esclusioni: Art. 3 §1 @0300RsCZPHxHfdgx_mIbfCMoBraTqhI-08q
    qualita_non_coperta: Art. 3 §1 @0300RsCZPHxHfdgx_mIbfCMoBraTqhI-08q
    firma_della_polizza: Art. 4 §1 @w400J4QzGzATuklTkuJckBD23K-_9TuNwGd
    dichiarazioni: [Art. 4 §1 @w400J4QzGzATuklTkuJckBD23K-_9TuNwGd, Dichiarazioni dell assicurato §1-2 @M500QLvqyUEgc6GfSthzarr-b5nnWt8fJSj]
    durata_della_carenza: Art. 4 §2 @c4009pb9lnrS2rnRY2cMZZGyJpoOTTuzcoc
    fine_della_carenza: Art. 4 §2 @c4009pb9lnrS2rnRY2cMZZGyJpoOTTuzcoc
    premio_non_pagato: {at: Art. 4 §2 @c4009pb9lnrS2rnRY2cMZZGyJpoOTTuzcoc, reading: premio_in_ritardo}
    nessuna_fase: Art. 4 §2 @c4009pb9lnrS2rnRY2cMZZGyJpoOTTuzcoc
    emergenza_o_attecchimento: {at: Art. 19 (2) §1-2 @y100chLtm916gPw9tRIZmqqdQsaZ4RNL44P90k0xn9q1dE3, reading: semina_o_trapianto}
    periodo_della_coltura: Art. 4 §2-3 @q6006KL9lnrS2rnRYQkAZ3l7kbvr9g89AJO
    termine_della_garanzia: Art. 4 §3 @e2005TlvhIVh0rnMOuNHxJo-Vbvr9g89AJO
    prodotto_gia_raccolto: Art. 4 §3 @e2005TlvhIVh0rnMOuNHxJo-Vbvr9g89AJO
    danno_dopo_la_garanzia: Art. 4 §3 @e2005TlvhIVh0rnMOuNHxJo-Vbvr9g89AJO
    danno_dopo_la_raccolta: Art. 4 §3 @e2005TlvhIVh0rnMOuNHxJo-Vbvr9g89AJO
    franchigia_ordinaria: Art. 5 §2 @B000hpjJcHpokxY9AnjLsCwCo-GSZ6SnjdE
    franchigia_alta: {at: Art. 5 §1 @Q100SZ_YVnaf1fSv8T_Vn0SyuzcQuotRHjd, reading: prodotti_a_franchigia_alta}
    franchigia_scelta: Art. 5 §3 @7200i0JxTBuFAvhfRottlwh2kKzKZwHTuu4
    opzione_non_offerta: Art. 5 §3 @7200i0JxTBuFAvhfRottlwh2kKzKZwHTuu4
    applicazione_franchigia: [Art. 5 §3 @7200i0JxTBuFAvhfRottlwh2kKzKZwHTuu4, Art. 12 §3 @W100N_LAUlboOQk0H-lss5D96pXnjqqFckp]
    nessun_danno: Art. 5 §3 @7200i0JxTBuFAvhfRottlwh2kKzKZwHTuu4
    gia_colpito: Art. 6 §1 @E100dadBaETHdxLkAFqico92tslRth02xvY
    patto_contrario: Art. 6 §1 @E100dadBaETHdxLkAFqico92tslRth02xvY
    danno_anterischio: [Art. 6 §2 @c6005iVnjo9ZP9viGscsjs-jk1vSbX5rAUd, Art. 12 §3 @W100N_LAUlboOQk0H-lss5D96pXnjqqFckp]
    denuncia_dell_anterischio: {at: Art. 6 §2 @c6005iVnjo9ZP9viGscsjs-jk1vSbX5rAUd, reading: denuncia_dell_anterischio}
    storno_per_anterischio: Art. 6 §2-3 @n700HQJnjo9ZP9viG5sH7dlkZQ8NwMwDESZ
    diritto_alla_riduzione: Art. 7 §1 @g700vt6OtQ8scFsDEpiLFWcXEA72YWESuVr
    riduzione_troppo_piccola: Art. 7 §1 @g700vt6OtQ8scFsDEpiLFWcXEA72YWESuVr
    riduzione_tardiva: Art. 7 §1 @g700vt6OtQ8scFsDEpiLFWcXEA72YWESuVr
    date_della_riduzione: {at: Art. 7 §1 @g700vt6OtQ8scFsDEpiLFWcXEA72YWESuVr, reading: epoca_per_la_riduzione}
    premio_restituito: {at: Art. 7 §1 @g700vt6OtQ8scFsDEpiLFWcXEA72YWESuVr, reading: storno_del_premio}
    riduzione_dopo_la_grandine: Art. 7 §2 @6500Npj0VLvTuA94EYfzXEXWE-TfweijHT5
    riduzione_dopo_la_perizia: Art. 7 §2 @6500Npj0VLvTuA94EYfzXEXWE-TfweijHT5
    rifiuto_della_riduzione: Art. 7 §2 @6500Npj0VLvTuA94EYfzXEXWE-TfweijHT5
    denuncia: Art. 8 §1 @b900gR_aDVGJ1MMyFxpPhNRh3Qz3FaeEmo9
    decorrenza_della_denuncia: Art. 8 §1 @b900gR_aDVGJ1MMyFxpPhNRh3Qz3FaeEmo9
    trasformazione: Art. 8 §1 @b900gR_aDVGJ1MMyFxpPhNRh3Qz3FaeEmo9
    obblighi_dopo_il_sinistro: Art. 9 §1-2 @-300yDlFoWFFAmKsGpY66NU5q37odr7MiFq
    chi_rileva_il_danno: Art. 10 §1-4 @g800P5jtIaRuALX7xGDJmmHzEgmporTZOyQ
    campioni: Art. 11 §1-2 @i900PW6o75Hmujz6i1rfkbbvV5jkv7cXFMN
    perizia_dell_assicurato: Art. 11 §3-5 @P600bTa9VREsc8Ikuijrd9Tl03zfTX4uATu
    somma_assicurata: Art. 12 §1-2 @V500hRoLHDPm1qgo9ALLKFNNhirRKULnxaW
    valore_ottenibile: Art. 12 §1-2 @V500hRoLHDPm1qgo9ALLKFNNhirRKULnxaW
    perdita_accertata: [Art. 12 §2 @t300U-EKYk3t1Ck8XsJ0HuC2RirRKULnxaW, Art. 12 §4 @b200mZIPyoXg8rAaRMdNfRVf4uisxZYVvBV]
    valore_risarcibile: Art. 12 §2 @t300U-EKYk3t1Ck8XsJ0HuC2RirRKULnxaW
    perdite_non_assicurate: {at: Art. 12 §2 @t300U-EKYk3t1Ck8XsJ0HuC2RirRKULnxaW, reading: perdite_non_assicurate}
    danno_complessivo: [Art. 1 §1 @5300RqPqf5GV_Ty6GVqjr9UR0bvr9-qlS6E, Art. 12 §2-3 @n500PgFKYk3t1Ck8XVlH2O1CbpXnjqqFckp, Art. 6 (2) §1 @T300oPcL8wPdtW4D63mSookzXXtf-KyxvUJ]
    coefficiente_di_qualita: {at: Art. 2 (2) §12 @G100mzHi6yWVIOl1W9TA2TI-hRmqZb5240cb0uegu_42Q5w, reading: piu_coefficienti}
    perdita_per_qualita: {at: Art. 6 (2) §1 @T300oPcL8wPdtW4D63mSookzXXtf-KyxvUJ, reading: lettura_delle_curve}
    scoperto_assente: Art. 12 §3 @W100N_LAUlboOQk0H-lss5D96pXnjqqFckp
    limite_assente: [Art. 12 §2 @t300U-EKYk3t1Ck8XsJ0HuC2RirRKULnxaW, Limitazioni ed esclusioni §5 @j300U6YlZxbQaF3NYtb-7HLaDyQvUavk2qZ]
    base_del_limite: [Art. 58 §6 @x200KNCCt6o0A9v2gM3Ky1rsizlvB99lesC, Art. 12 §2 @t300U-EKYk3t1Ck8XsJ0HuC2RirRKULnxaW]
    scoperto_e_limite: Art. 12 §2-3 @n500PgFKYk3t1Ck8XVlH2O1CbpXnjqqFckp
    indennizzo: {at: Art. 12 §1 @s200cpJLHDPm1qgo9uAEqT2whMcbROKCAc_, reading: arrotondamento}
    mandato_del_perito: Art. 12 §5 @D300JJ7Bs00V_993TB04r1-OdQz3FjwY4Vs
    bollettino: Art. 12 §6-8 @R600MIYVLGeFAhpfLVRMwrBJVVqJTt8scm1
    sostituzione_della_coltura: Art. 13 §1-3 @8900srWaIlhyBdQT3xijWmUsccnJOBu3Ocl
    richiesta_di_appello: [Art. 14 §1-2 @B600clA4rGvu8d0g-O0bGf8Wxo9RtK5pYrF, Art. 14 §9 @H200Jot_nvO1GntA3Km-KWQCYY_QyuLZOFA]
    nomina_del_secondo_perito: Art. 14 §3-5 @96004RXEsA7ZPVwGM5IFIBvskC1MlxiQFDv
    incontro_dei_periti: Art. 14 §6 @A200yYo3uVCL_u-Ab37Ij49xX89sPULhxSV
    terzo_perito: Art. 14 §6-8 @j700zUw3uVCL_u-Ab2t89lRnt3OjhmUTrCp
    stato_dei_luoghi: Art. 15 §1-4 @pb00ugPkbrD0rLHrfkqI22Ld33LMl0tNcNh
    esito_dell_appello: Art. 16 §1-3 @X800LlEQqHCL_u45xNKpclVNY2X4_BmEzVl
    pagamento_dell_indennizzo: Art. 17 §1 @_2004MRx5XVPev14rDXN3Pl3r-q4HjuRz2Y
    pagamento_dopo_la_cambiale: Art. 17 §1 @_2004MRx5XVPev14rDXN3Pl3r-q4HjuRz2Y
    ispezioni: Art. 18 §1 @C200JmeBm9uBQgOXwuxUTnr2HFAC-hbq7uq
    esagerazione_dolosa: Art. 19 §1 @4300oHy47Q3schT3tLpUxo95p8No9Mp_GRA
    rettifiche: Art. 20 §1 @V200IAn6UNMV_lJXgbH4_JOUa9TksGK_vil
    oneri_di_legge: Art. 21 §1 @0300cRkH_Xh0Pk7yBQd4VR_9lrzfTilWyPV
    foro: Art. 22 §1 @d200esw0PZvm1qzjB2pAN1ynx53JOJKzb2x
    comunicazioni: {at: Art. 23 §1 @F200wCLtuzqm1jz6ELRXhbv9K9fBJ-JD4Ly, figures: [23], why: "È il numero civico, che l'originale scrive dopo «c.so Italia»."}
    rinvio_alla_legge: Art. 23 §2 @_00085c6SDGOaihfopZZaBzzwMSKwXRk5an
    inizio_actinidia: [Art. 1 (2) §1 @I000Vz_0SIs8OTywPoURY8ND4Y2EJy2Se0Sc0e0UkKs5Gzv, Art. 1 (3) §1 @I000Vz_Umdd8OTywPoURY8ND4Y2EJy2Se0Sc0e0gK3s5W8o]
    prodotto_actinidia: [Art. 2 (2) §1 @E400jaGVGk9uaCDD68hQFYVfBNBmL8OK-xwc0O07xLI4W2I, Art. 2 (3) §1 @E400jaGC_dMuaCDD68hQFYVfBNBmL8OK-xwc0O02iYI404V]
    qualita_actinidia: [Art. 2 (2) §1-8 @Dg00sOsVGk9uaCDD6CXWhThiKBJAGxofocKb0O07xLI4W2I, Art. 2 (3) §1-8 @Dg00LjIC_dMuaCDD6CXWhC-iKBJAGxofocKb0O02iYI404V]
    qualita_defogliazione_actinidia: [Art. 2 (2) §9-12 @S700KNYfROMmmU4jSAzNDAx4hRmqZb5240cb0i8gu_g8Q5w, Art. 2 (3) §9-12 @S700KNYfROMmmU4jSAzNDAx4hRmqZUquuQqb0g7gS2I7Yh6]
    inizio_frutta:
      at: [Art. 2 (3) §13 .. Art. 3 (2) §1 @L100ibo2aGjkIGfVgm1-7krrabSo9UqwPOdc02fT4Ou0n0x, Art. 4 (2) §8 .. Art. 3 (3) §1 @O100jpukU3FDmGfVgm1c2yChfbSo9UqwPOda0Q18KQu01ip]
      figures: [nettarine]
      why: L'originale scrive «Nectarine».
    prodotto_frutta: [Art. 3 (2) §2 .. Art. 4 (2) §1 @p500EwRhq4xgnGfVgRRW7p_QnNBmL2YgRaIb0_0fQ4o0Gkr, Art. 3 (3) §2 .. Art. 4 (3) §1 @m500r8mz14xgnGfVgRRSQQftxXtf-2YgRaIb0_0CaYo0cEZ]
    qualita_drupacee: [Art. 4 (2) §1-6 @4d00LaxTdr_FaklD6XV5ZHpo-FBmzRCA2fga0q0VEuk4SlE, Art. 4 (3) §1-6 @1d00DaF81r_FaklD64DEAx3aDFBmzc-ziv-a0q0NJ3k4A3P]
    qualita_cachi_e_fichi: Art. 4 (3) §7-11 @f5005UcOXtSfSshRD49LVNIU2DJYLrcFj-8
    qualita_mele: Art. 4 (3) §12-25 @Hh00vOqk_J33OSzZ11qYhAcDEFBmz35FjpR80k0zgG00Qwq
    qualita_pere: Art. 4 (3) §26-35 @Tf00XA4J0tSfSJAZ1x3EqGK4ZFBmz3Fa94r
    inizio_uva: Art. 5 (2) §1 @I000aj_OXHVLDzZwPoURY8ND4Y2EJAjmn3F70e0Q4p00dCc
    qualita_uva_da_vino: Art. 6 (2) §1-3 @q600VmlL8wPdtW4D66GSLC_McJEo9rcRyZQ
    periodo_qualita_uva_da_vino: Art. 6 (2) §4-7 @M200lebDc_hnzBR6J0jKcGT_zsUPKkbhe0j
    qualita_uva_da_tavola: {at: Art. 7 (2) §1 @E400M3xSucITpsqL_F4s-zR9hqqbRcnXveP, reading: qualita_dell_uva_da_tavola}
    deprezzamento_dei_grappoli: Art. 7 (2) §2-3 @x300SUqQzzXt1bvBHIJCcpqNkJy4cWExo1J
    grappoli_difettosi: Art. 8 (2) §1 @O200ixFZ1qaYPx6sGWlVWSvKznGRtP6aY52
    fine_uva_da_tavola: {at: Art. 9 (2) §1 @E100kAa067qZP7opF8paYANk_s8wE3FZQ6R, reading: fine_dell_uva}
    fine_uva_hoanez: {at: Art. 9 (2) §1 @E100kAa067qZP7opF8paYANk_s8wE3FZQ6R, figures: [30 novembre], why: L'originale scrive la data in cifre.}
    inizio_olive: Art. 10 (2) §1 @2100i5PGGFoxE3s-0RYZ-hOsfZKpFYyDxUi
    fine_olive: Art. 10 (2) §1 @2100i5PGGFoxE3s-0RYZ-hOsfZKpFYyDxUi
    qualita_olive_da_olio: Art. 11 (2) §1-3 @T6006NORtZQly52R91bXVvev-3Nxvg51GMv
    qualita_olive_da_tavola: Art. 12 (2) §1-2 @-500Ss2fXiyTpqgR92eHnZ1kd8vxv3FeYFB
    inizio_piselli: Art. 13 (2) §1 @B100-0SnKgNZhrlsfeYDauCJoslqFscZi5D90e0bLt00T5Q
    prodotto_piselli: Art. 13 (2) §1 @B100-0SnKgNZhrlsfeYDauCJoslqFscZi5D90e0bLt00T5Q
    dati_piselli: Art. 14 (2) §1-2 @j100DHaozTMsckpNiqvFArQ_f_oMeLf6iAic0g1uNw21hXx
    seme_secco_piselli: Art. 15 (2) §1 @m300sKIjo3Fea_tHliBiBGDwHqvMeO-XRRsc0e0rlZ00lg4
    trebbiatura_piselli: {at: Art. 16 (2) §1 @v3006gnkmqPeau4qxvOW76687MlMn3FZGdDb0k30Rg000Yc, reading: fine_con_la_trebbiatura}
    inizio_fagiolini: Art. 17 (2) §1 @B100W8fTjXW7Kv1sfeYDauCJoslqFeg_7oU80e044L00d4e
    prodotto_fagiolini: Art. 17 (2) §1 @B100W8fTjXW7Kv1sfeYDauCJoslqFeg_7oU80e044L00d4e
    dati_fagiolini: Art. 18 (2) §1 @D200yUHNI6iZxgOR0wgVAseqv8JuL3FmWhx
    destinazione_fagiolini: Art. 18 (2) §1 @D200yUHNI6iZxgOR0wgVAseqv8JuL3FmWhx
    inizio_pomodori: Art. 19 (2) §1-2 @y100chLtm916gPw9tRIZmqqdQsaZ4RNL44P90k0xn9q1dE3
    raccolta_graduale_pomodori: Art. 20 (2) §1-2 @k100mc9RYSgJUVWIA9hYUTjLOpeepVGZiX350y1QHv00C1m
    fine_pomodori: Art. 20 (2) §1-2 @k100mc9RYSgJUVWIA9hYUTjLOpeepVGZiX350y1QHv00C1m
    dati_pomodori: Art. 21 (2) §1-2 @G000J-QHBTMscPrAiBkwVg_WguYFYjAwVA6
    dati_pomodori_da_industria: Art. 21 (2) §3 @B100A6l0ejHukwKIQEkCHrV0x1MrQWdI3PV
    prodotto_pomodori_da_industria: Art. 22 (2) §1-2 @N000Go1GdK_lbfz-E8wQisJiZGzDvbhPaRQ70k0Cf-00FK1
    qualita_pomodori_pelati: Art. 23 (2) §1-6 @4900y_u2sgGZYagclen-6IC9mJqJoqqjv9M
    qualita_pomodori_concentrato: Art. 23 (2) §8-12 @e700lTNZXoWS_nRJ-Vg_oKw5_JqJoqqjvYba0w3VOZ00vXg
    scaglioni_pomodori_da_industria: [Art. 23 (2) §7 @T100TRX5PxGSerArk6HruoDDrii1KWd0kkUc0K1jsAU1tif, Art. 23 (2) §13 @T100TRX5PxGSerArk6HruoDDrii1KWdcBYVc0K12zUa2NNW]
    prodotto_pomodori_freschi: Art. 24 §1 @H100bqLiKh4_odbR9K_SeTsg4W7uLnKPanp70U3uwO00K10
    qualita_pomodori_freschi: Art. 25 §1-6 @b900Oey1Paf_oceclGDYgCxyTJqJoqqjvg4
    scaglioni_pomodori_freschi: Art. 25 §7 @G100ZTPI9xGSerArk2wjvo69sii1K3FxW9Ia0E1LpL21Tze
    prodotto_peperoni: Art. 26 §1-2 @y100chLXrSe6gPw9tRIZmqqdQsaZ482LTvk90e0JO5q1CiW
    inizio_peperoni: Art. 26 §1-2 @y100chLXrSe6gPw9tRIZmqqdQsaZ482LTvk90e0JO5q1CiW
    raccolta_graduale_peperoni: Art. 26 §3 @p200pxPwCrAF-VztHLTFATdjubvCuurMtVR70K1X9a00y0e
    ciclo_peperoni: {at: Art. 26 §7 @x100mQf2buk45LCPh7X7cauK8qmPJE8aGfB, figures: [5 giugno], why: L'originale scrive la data in cifre.}
    peperoni_fuori_rischio: {at: Art. 26 §4-6 @b800JpbipjuZk1kF0_n1slNjrOXK1tZYb1s, reading: quota_fuori_rischio}
    fine_peperoni: Art. 26 §4-5 @f700_AkipjuZk1kF08lPjpmeg5_DIbmOX9P
    peperoni_seminati: {at: Art. 26 §3-4 @H500u0XwCrAF-VztHAZ1kBeo6QnBuN1lx1p, reading: peperoni_seminati}
    dati_peperoni: Art. 27 §1 @E100S8bIQ5_CWeDf-SCaG-2scDVFYadPaiI70e0DCT00ZQK
    qualita_peperoni: Art. 28 §1-8 @7b00cDHq0-2uk1TclMOkj5Y_WJqJoqqjvXR
    scaglioni_peperoni: Art. 28 §9 @T100TRX9sxGSerArk6HruoDDrii1K3F3ehVa0E12b3O1Np0
    prodotto_tabacco: Art. 29 §1 @4200ZzqtZrPfY0OSBK93h9127SDnZ5nnkrM
    inizio_tabacco: Art. 30 §1 @_0004fWuCbOB_BN-0-1lFJTchqI9K9caGDU70e0Uf800h8G
    dati_tabacco: Art. 31 §1 @v100ZAV3zcXK8zcf-sKULRciS9lFY8ATjtZ70_0h8G006go
    qualita_tabacco: {at: Art. 32 §1 @A200nVKF5aBukYZYVIskilzktwEwtq_41Zf, reading: stima_del_tabacco}
    foglie_escluse: Art. 32 §1 @A200nVKF5aBukYZYVIskilzktwEwtq_41Zf
    danno_della_foglia: Art. 32 §2-3 @b100JrwuCIufyplQ8kxT9FNgBHFktZAi61G
    foglia_perduta: Art. 32 §4 @J100yctp_9eit34LYx-ddgAddd1lwfPAAvm
    tabacco_kentucky: Art. 33 §1 @S300cCxiYX0iMZruTmfpjYPhkfrltwfc_Qk
    denuncia_tabacco: Art. 34 §1-2 @x400hiu4601Ny4Fg8i1t_nda7CBZyD8l3I-
    raccolta_tabacco: Art. 35 §1 @q300mEPHxWBJKXCclqEPVZPuA0LYWHJaARl
    recisione_tabacco: Art. 36 §1-2 @o700OjBa1MUMUr-Cb6V_h3-C--mHi4V23xo
    recupero_tabacco: Art. 36 §3-5 @K600SukJOMj5jUcHrTrObCBMSnvqX3FtA8N
    prodotto_portinnesti: Art. 37 §1 @i300uxMNgOc-MVIR9jkBxwPJvPCNBAd_70K
    inizio_portinnesti: Art. 37 §1 @i300uxMNgOc-MVIR9jkBxwPJvPCNBAd_70K
    fine_portinnesti: Art. 37 §1 @i300uxMNgOc-MVIR9jkBxwPJvPCNBAd_70K
    caduta_foglie_portinnesti: Art. 37 §1 @i300uxMNgOc-MVIR9jkBxwPJvPCNBAd_70K
    dati_portinnesti: Art. 38 §1-4 @g100kxBMTaiHdr8401GsqIGksDE7Tx599HB
    requisiti_delle_talee: Art. 39 §1-3 @X200JNQjHRtZnOlRGP-bX3dnvJKDSN7k2X8
    qualita_portinnesti: Art. 40 §1-7 @Q800nZ0x_hbELwHcly3N3OixlfuMk3FCORc
    inizio_cocomeri_e_meloni: Art. 41 §1-2 @y100chLO6X86gPw9tRIZmqqdQsaZ4WuaGOK90k0mBNq1CRY
    dati_cocomeri_e_meloni: Art. 42 §1 @E100ui4_MrAF-V4f-SCaG-2scDVFYfDjoW970W17Ia00WMK
    prodotto_cocomeri_e_meloni: Art. 43 §1 @1400IJ8ZG-2ukUyR9ZxxrIs0SA4_Rmx-5WX70E1WMK00k5t
    qualita_cocomeri_e_meloni: Art. 43 §1-5 @R9001HcZG-2ukUyR9AKegVNpZJqJoPcuCmz
    qualita_sugar_baby: Art. 43 §7-9 @0500p2TbloWS_6w44_z-LikDJJqJoPcotyHa0_0uqb00l7X
    scaglioni_cocomeri_e_meloni: [Art. 43 §6 @v100MwuyTxGSe5-6GruD_ZLweii1KmxWmmza0K14q-u0TH6, Art. 43 §10 @w10087xvDxGSe5-6GruJxZLweii1KS5L4Zoa0K1K_Yq1Zv7]
    raccolta_graduale_cocomeri_e_meloni: Art. 44 §1-3 @B400qDFo9yS4fDf4--Da7yWEBChPK3Fz06Y
    fine_cocomeri_e_meloni: Art. 44 §1-3 @B400qDFo9yS4fDf4--Da7yWEBChPK3Fz06Y
    prodotto_mais_da_seme: Art. 45 §1 @7200JOzepoSfK_YR9sRvLHxl6U_o9pjG8_v
    portaseme_mais: Art. 46 §1 @O500SQ5zW6upKA07VndkaVsv_XjLSKyxvF0
    qualita_mais_da_seme: Art. 46 §1-2 @u700NUozW6upKA07VjfAZejA0szECyY_70d
    periodo_qualita_mais_da_seme: {at: Art. 46 §1 @O500SQ5zW6upKA07VndkaVsv_XjLSKyxvF0, reading: finestre_del_mais}
    dati_mais_da_seme: Art. 47 §1 @Y300ko59ag8RfYSR0yQ5X0ceiHE0_n6hlgS
    valori_mais_da_seme: Art. 48 §1 @y500xNSw4dL2PP5PQJ36GTS26qyuu3FtLU4
    prodotto_mais_da_insilaggio: Art. 49 §1 @o100_05m7d6RLO0NP6ti8gg8al_SonL4nfX
    qualita_mais_da_insilaggio: Art. 50 §1-2 @H400G_sTfC-BXn3bug8tPCbSR_Ge33FF0in80q0y7C007pB
    prodotto_mais_dolce: Art. 51 §1 @U100YpqkXnoWFhtR9EXaGMw2zl_SoEO-Vms
    qualita_mais_dolce: Art. 52 §1-2 @f600kT1RrxaBXefbu0H2h4AfsbASS3FQv6e
    periodo_qualita_mais_dolce: {at: Art. 52 §1 @z400TLrRrxaBXefbuAufwScGpXjLSKyxvsV, reading: finestre_del_mais}
    astoni_garantiti: Art. 53 §1 @O100ZaQBsXIcpfaR90ExWTExRsDlH6ziStW
    astoni_esclusi: Art. 53 §1 @O100ZaQBsXIcpfaR90ExWTExRsDlH6ziStW
    danno_ad_astoni_esclusi: Art. 53 §1 @O100ZaQBsXIcpfaR90ExWTExRsDlH6ziStW
    inizio_astoni: Art. 54 §1 @-00012zNh4leW8h-0-1FIa9ALynNBz_dXHd
    fine_astoni: Art. 54 §1 @-00012zNh4leW8h-0-1FIa9ALynNBz_dXHd
    prodotto_astoni: Art. 55 §1 @v300wx5aj6g0M9kR9sltp1vPjA4_R7Gw8DK60e0-e400jXn
    qualita_astoni: Art. 55 §1-9 @ve00nrbaj6g0M9kR9kd1oaQ6D0dkz3FwPz9
    prodotto_pioppi: Art. 56 §1-2 @51006rACGNP6gHJQxukJTg0PwRNwQEs5V16
    inizio_pioppi: Art. 56 §1-2 @51006rACGNP6gHJQxukJTg0PwRNwQEs5V16
    fine_pioppi: Art. 57 §1 @e1004wePeZII9buzUjlz9itghXjNBqZJPle
    caduta_foglie_pioppi: Art. 57 §1 @e1004wePeZII9buzUjlz9itghXjNBqZJPle
    qualita_pioppi_primo_anno: Art. 58 §1-5 @5700QJLwPz90M4Jcl_VclOiYOOfYJh006xw
    massimo_dei_pioppi: {at: Art. 58 §6 @x200KNCCt6o0A9v2gM3Ky1rsizlvB99lesC, reading: massimo_dei_pioppi}
    limite_dei_pioppi: {at: Art. 58 §6 @x200KNCCt6o0A9v2gM3Ky1rsizlvB99lesC, reading: massimo_dei_pioppi}
    qualita_pioppi_secondo_anno: Art. 58 §7-10 @q400Y0_0_p9zqPwFJgl58wS9g1u_H3FCOKN50e0Hby60kPx
    prodotto_vivai_vite: Art. 59 §1 @k200Oeod51gcp5EPF9BHG9A3o9gV1M2BXiw
    requisiti_delle_barbatelle: Art. 60 §1 @8400Cnc_y5gQO9esfEEkGIMtoiaCCFlgttW
    inizio_vivai_vite: Art. 61 §1 @5200xvT-0PI_R8Asf4r0c2Eo9PCNBKnJP0O
    fine_vivai_vite: Art. 61 §1 @5200xvT-0PI_R8Asf4r0c2Eo9PCNBKnJP0O
    caduta_foglie_vivai_vite: Art. 61 §1 @5200xvT-0PI_R8Asf4r0c2Eo9PCNBKnJP0O
    qualita_vivai_vite: Art. 62 §1-9 @fh00d7UP6dd0MnSclMy5Zm7WLtEvh3FmPeL
    inizio_bietola_da_seme: Art. 63 §1 @_00097adQvhnBmP-0-1lFJTchqI9KIe_7NH70k0mKE00lym
    dati_bietola_da_seme: Art. 64 §1 @q200Rg3pecXK8hER0_72RyQmzUjuZGEhlfe
    valori_bietola_da_seme: Art. 65 §1 @2200WUA-1GNwigJPQP7vBoOHIchdoEvXRwj
    trebbiatura_bietola_da_seme: Art. 66 §1 @N300mKLyQr5ZqjyqxDJ1Z89vXMlMn3FwPPB70e08N700yrK
    inizio_barbabietola: Art. 67 §1 @A000P6fqRcTGeiD-i-0sfRYYvZGtuKSOWWQ70e0_iT00LzI
    qualita_defogliazione_barbabietola: Art. 68 §1-4 @5a00zmS3rg1lctkFOFiSb84wwRmqZ3FOYc6
    inizio_cavoli: Art. 69 §1-2 @y100chLhqTu6gPw9tRIZmqqdQsaZ4lEm1I490e0ECEq1C05
    dati_cavoli: Art. 70 §1 @r100cMfkErAF-VNf-2DVgVQsErXcIpPL4xq70K1bee003vE
    raccolta_graduale_cavoli: Art. 71 §1 @I100kjK9iYdk2-cKB8zwMHNZjHypFH21vf-60s1HKY00k7q
    fine_cavoli: Art. 71 §1 @I100kjK9iYdk2-cKB8zwMHNZjHypFH21vf-60s1HKY00k7q
    denuncia_cavoli: Art. 72 §1 @h200gg47vHBHRi_2owatMPukqx3L43FG58b70E196R00JA2
    dati_insalate: Art. 73 §1 @i200ZNmHyNQDAxUf-xysEQ1hgMI3UCKNOpR
    inizio_insalate: Art. 74 §1 @d200OWKiQapdyC0AkeeyTPWnjW73FiwhSO870q0vNo00IMW
    raccolta_graduale_insalate: Art. 74 §1 @d200OWKiQapdyC0AkeeyTPWnjW73FiwhSO870q0vNo00IMW
    denuncia_insalate: Art. 75 §1 @w200NcGZdriFAlB2oXyIVazyQx3L43FmWp7a0c2Dkr00k93
    inizio_porri: Art. 76 §1 @Y2000BMaqFP-JAaAk66SkxFfaDVFYp2hSvZ70e03-C00hMD
    raccolta_graduale_porri: Art. 76 §1 @Y2000BMaqFP-JAaAk66SkxFfaDVFYp2hSvZ70e03-C00hMD
    dati_porri: Art. 76 §1 @Y2000BMaqFP-JAaAk66SkxFfaDVFYp2hSvZ70e03-C00hMD
    denuncia_porri: Art. 77 §1 @w200V_jR0vHuknL2oXyIVazyQx3L43F0pxr80O0Tv100F9u
    inizio_cetrioli_e_zucche: Art. 78 §1 @U000CkEdjiQYlGYdElOkqqRRYIzH5XdjoW950e0BUO00ZYN
    prodotto_cetrioli_e_zucche: Art. 79 §1 @1400GA6scYJPnHVR9ZxxrIs0SA4_Rdx49v-80U0ZYN00sui
    qualita_cetrioli_e_zucche: Art. 79 §1-3 @7800x5HscYJPnHVR9iZHhP2WFDJYLPcotMx
    scaglioni_cetrioli_e_zucche: Art. 79 §4 @w10087xnZwH3O5-6GruJxZLweii1KkjL45S90k081jq1v91
    raccolta_graduale_cetrioli_e_zucche: Art. 80 §1 @72008yPo-oWS_4eKBUe98uCkwsUPK3FeYFB80y1CVA00llO
    fine_cetrioli_e_zucche: {at: Art. 80 §1 @72008yPo-oWS_4eKBUe98uCkwsUPK3FeYFB80y1CVA00llO, reading: fine_dei_cetrioli}
    inizio_fagioli: Art. 81 §1 @B100B793FNeBY2gsfeYDauCJoslqFXGZi6q90k0_el00ikl
    prodotto_fagioli: Art. 81 §1 @B100B793FNeBY2gsfeYDauCJoslqFXGZi6q90k0_el00ikl
    dati_fagioli: Art. 82 §1-2 @k100e0sgDTMsckpNiqvFArQ_f_oMe8F6iAic0g1ZX7212vs
    seme_secco_fagioli: Art. 83 §1 @m300PSmSewmea-hHliBiBGDwHqvMe24XRypb0e0bn400Sqz
    trebbiatura_fagioli: Art. 84 §1 @Y300cNBkmqPearsqxzIOTlm5GT3Mn3FRl3ha0k3kp400pTh
    prodotto_fragole: Art. 85 §1 @T100k3tZqKeKXqpR9uCsm4S-Z1R-_YjL4Q0
    inizio_fragole: Art. 85 §1 @T100k3tZqKeKXqpR9uCsm4S-Z1R-_YjL4Q0
    raccolta_graduale_fragole: Art. 86 §1 @H100bf7QuZxOfpmKBvYwMhxZjgh3X9GZigl70e0R-K00nzE
    fine_fragole: Art. 86 §1 @H100bf7QuZxOfpmKBvYwMhxZjgh3X9GZigl70e0R-K00nzE
    dati_fragole: Art. 87 §1-3 @O2005wVY8TMscPShH4AH0m15JkgZ5HLPa_2
    qualita_fragole: Art. 88 §1-6 @a600NLp-2F-iznwclBuK-Duo-DJYLc9umL4
    scaglioni_fragole: Art. 88 §7 @M1002NR_2o-3OEtRlOBtqFAsiii1K3FPb8h
    inizio_fichi_d_india: Art. 89 §1 @s100Wd3LEaRXEmBAkcm6-vYySLTcIARjoW9
    raccolta_graduale_fichi_d_india: Art. 89 §1 @s100Wd3LEaRXEmBAkcm6-vYySLTcIARjoW9
    prodotto_fichi_d_india: Art. 90 §1 @V300fKvDItHk2PCR9C7iaOdJu_V_RRDYBpX60_05sy00lGv
    qualita_fichi_d_india: Art. 90 §1-6 @V700-8fDItHk2PCR9XRd1Kw_bo9YL3F9ZGj
    prodotto_melanzane: Art. 91 §1 @f100oiCwoCe8ORUhXvg6idXYb7fqFrEnkJx70e01h500iHU
    inizio_melanzane: Art. 92 §1 @R2001F1hy6iZxGGsff1uMQRiSt8CrXtcw3m
    fine_melanzane: [Art. 92 §1 @R2001F1hy6iZxGGsff1uMQRiSt8CrXtcw3m, Art. 93 §2-4 @Z200vzgSeyoB93-FYfQbawO1dIQMcbmOXXR]
    melanzane_fuori_rischio: {at: Art. 93 §1-5 @3600DSZdi-7d9IrtX2HsLjmAKOXK1Zh_7EL, reading: quota_fuori_rischio}
    dati_melanzane: Art. 94 §1 @I100HKdUiuk45IQR09lfRfkIykpFYPp1v9G6041QZA002j6
    denuncia_melanzane: Art. 95 §1 @2200pOVN30Dukvh2oZk_7zvm1x3L43F8gbI80k0GG300iBx
    inizio_ortensi_da_seme: Art. 95 §2 .. Art. 96 §2 @B300xGQ7hOqXcFApZyN1SCOlFsaZ4LOohpL
    dati_ortensi_da_seme: Art. 96 §3 @9100K9v9hrAF-fagnV_BDSCGZlIFYUX1vWz90W1gUq21Zpn
    denuncia_ortensi_da_seme: Art. 97 §1 @2200LUXYHiOuktr2oZk_7zvm1x3L4asXRmu80a1ZsR00LBY
    trebbiatura_ortensi_da_seme: Art. 98 §1 @R300NJivhOqXcw8qxqRosyFhwMlMn3F8bA77002-_L00naO
    inizio_bietole: Art. 99 §1 @m300a2IQqT3c9xdAkqISkkzkzDVFYD_6RqR70e0jEz00qOM
    raccolta_graduale_bietole: Art. 99 §1 @m300a2IQqT3c9xdAkqISkkzkzDVFYD_6RqR70e0jEz00qOM
    dati_bietole: Art. 99 §1 @m300a2IQqT3c9xdAkqISkkzkzDVFYD_6RqR70e0jEz00qOM
    denuncia_bietole: Art. 100 §1 @T100Gq8-1iOukS8LF5uDDeruqZP2GBIw-HR80k3IbI00HQv
    prodotto_piante_in_vaso: Art. 101 §1 @W3000plSC5k1U3s0pmLTspFv7Vo3XOC1vMP
    durata_piante_in_vaso: Art. 101 §1 @W3000plSC5k1U3s0pmLTspFv7Vo3XOC1vMP
    denuncia_piante_in_vaso: Art. 101 §2 @0200BaptGE3S-dh2w5GoCOoXcpa5Ii5OdMC
    qualita_piante_in_vaso: Art. 102 §1-7 @X700xiYPfaKzF-ZHlVl7e0uHdbxxvvhX57F
    mappa_del_vivaio: Art. 102 §8 @b200I_Qf6vkoH1jIVLkjvS1r0hgdh-favKg
    dichiarazione_del_vivaio: Art. 102 §9 @n400gyXHdnRMa6Gxr9I_D9wk9ymK72vuiTw
    vivaio_non_assicurabile: Art. 102 §9 @n400gyXHdnRMa6Gxr9I_D9wk9ymK72vuiTw
    essiccazione_cipolle: {at: Art. 103 §1 @V400TW4TM1Q9dF-0XhlVyTwjvbzcIFqOd3R, reading: essiccazione_delle_cipolle}
    avviso_raccolta_cipolle: Art. 103 §1 @V400TW4TM1Q9dF-0XhlVyTwjvbzcIFqOd3R
    campioni_uva_e_pomodori: Art. 104 §1 @-000l8cQU5GPhIgBx_Yh8hnjGPGHiBHyC9l
    campioni_tabacco: Art. 104 §2 @W000UzMSHZv5jgq8jTohu3RKY1uHimerhzfbbU0CJS001SI
    campioni_frutta_e_olive: Art. 104 §3 @z000VLjSNZv5jldkeP0_v-4nUO9B-jsmCPW
    fascicolo_informativo: [Fascicolo informativo §2-5 @y3006h5VhUjaAbDR0GKIsbsQJVFo9ANshBa, Avvertenza §1 @Y000IHfnjb0ANg2LUFdlxdlUeKy0IK4drPRc0e01qCc0poo, Polizza grandine §1 @A300I1jRNx1ysa82XxLJ4U-yQR0JOH8H8u3, Informazioni patrimoniali §6 @a200UuUMITNj1ixIDHEC24y48PaNCH8jgc_, Glossario §19 @P600v8ge9_OWSF3JTUPm4_LaQtJJTAN0ibN]
    calcolo_del_premio: {at: Pagamento del premio §1-2 @A2006bRFLrBjjEigzGKVxdMw_FS6CqqHdsg, reading: arrotondamento}
    tasso_del_certificato: Pagamento del premio §9 @l2005xKd5CTqcF3QaYechcwJyOMfTnTKQ4Y
    mezzi_di_pagamento: Pagamento del premio §4-8 @l800MvES0VMHwNTZIfsnjo3Csdr6CANRVnT
    interessi_sulla_cambiale: {at: Pagamento del premio §3 @I100Hc4fOTGqcrAI8SNaDcqcDwPgcdrBqDx, figures: [15], why: L'originale dice «quindicina».}
    interessi_su_premio_e_imposta: {at: Pagamento del premio §3 @I100Hc4fOTGqcrAI8SNaDcqcDwPgcdrBqDx, reading: base_degli_interessi}
    interessi_sul_solo_premio: {at: Pagamento del premio §3 @I100Hc4fOTGqcrAI8SNaDcqcDwPgcdrBqDx, reading: base_degli_interessi}
    prescrizione: {at: Prescrizione dei diritti §1 @P200MC8UJZG0-SxBp1DrBPnFHovwiYCEdo9, law: art. 2952 del codice civile}
    scelta_della_legge: Legge applicabile §1-3 @b400tRrF7xQS4ig8_7EOVvTIGpZuIyZMtb1
    calcolo_dell_imposta: Trattamento fiscale applicabile §1 @I000qyBn3dGS4s_aQJMs5KjD_Gq862XhbsG
    reclami: Modalità e termini §5-7 @7f00S2rG84kHP9vWthgSNn-NZLf7YXSG7O0
    proroga_dei_termini: {law: artt. 1187 e 2963 del codice civile, reading: termini_festivi}
    termini_senza_proroga: {reading: termini_festivi}
    altri_assicuratori: {law: art. 1910 del codice civile}
    ripartizione_tra_assicuratori: {law: art. 1910 del codice civile}
    ammissibilita: [Art. 4 §1 @w400J4QzGzATuklTkuJckBD23K-_9TuNwGd, Glossario §20 @L500LjcEv-7y_F3u_mKLIXc6aDuYJqRbFFC]
    dati_catastali_mancanti: Glossario §10 @S300oCGSBD_-hf-2Pf_dkvj1dAgdykzf3B6
