# Where each term, clause and table comes from in the insurer's text (Polizza Strutture). See docs/sources.md.
sources:
  glossary:
    Anterischio: Art. 6 §2 @Z400F1cGlWtsc9viGZsjHAZ-h1eEOHFJ4EG
    Assicurato: Definizioni relative alle §3 @b100NiJjrNOOV9lkXLW443lGadJo9scecSZ
    Bollettino di campagna: Art. 10 §8 @e600MxmS_iiuAhpfL-RYhn4LTirsOPc7gZP
    Certificato: Definizioni relative alle §6 @q400VC40asV2WOxbaGkMHscFNEXGKXc2e2a
    Contraente: Definizioni relative alle §7 @h2003BUXNDUXcdrS5FjTaRDrVTo08cdi-sc
    Indennizzo: Definizioni relative alle §14 @Q0001N0drji4EQn6RUrN7ELxR2eSblC7p59
    Notifica: Art. 2 §7 @i200eTxkf7VGdLwcAFbZB2CsC_rR3he-zCE
    Premio: Definizioni relative alle §11 @R1000RsXyItS4EO0q7rD5drn63N3d0pvu5y
    Scoperto: Definizioni relative alle §17 @q100ahpscwmsuCeLIuA6y1NVohvjHSbeb4E
    Sinistro: Definizioni relative alle §18 @3100NYN9jPIsc-heUNpnnr14GPI2YSbQY_p
    Società: Definizioni relative alle §4-5 @S100-cMLUFZV_9lXcqoIfX2wyClpiNhghRi
    Giorni lavorativi: Art. 11 §1 @U800TuVy0Xy0PXyzZeO1Si0LFpYksxiWb6W
    Appendice: Definizioni relative alle §2 @7200kV9SOJlKyIuJNDbbS6Enzl87YscCQsV
    Danno materiale: Definizioni relative alle §12 @7100jJco99jzu5W-8ZgrdM3Xw4PXeg8vli_
    Franchigia: Definizioni relative alle §13 @n300SOvl87Uuu9AP3dgQnLLkeYYvU4ErDm4
    Giorni non festivi: Art. 8 §2 @8300jAMm1VoScTd9BWPvPVQYIQBUbpsiRTl
    NG e NS: {why: Spiega le sigle con cui qui si distinguono le due serie di articoli.}
    Parti: Definizioni relative alle §8 @r000CHqT8lHm5mc3vNYXcE-TKXcfTFhmd1U
    Partita: Definizioni relative alle §15 @d400sMyWSvU-hf-EOszlQVfqJqXo9BW82Cv
    Periodo di assicurazione: Definizioni relative alle §10 @u200fTIyPltoWeXUPp64uOw1kItaQFkZAeI
    Polizza: Definizioni relative alle §9 @s200xSqVr__m16SdYmdMfCuIm-DtvlXQgiq
    Regola proporzionale: Definizioni relative alle §16 @z400bTw7clHV_jvtxAxZY274EwtuunvPIjB
    Sinistro parziale: Definizioni relative alle §19 @e200WRsHPDHTu-h7dNqpqE2NcT1HiSbo9Ck
    Sinistro totale: Definizioni relative alle §20 @j2002FGincVEq-h4sQYvKhNfXT1Hipk5-xkaam1Hj060Wg3
    Somma assicurata: Definizioni relative alle §21 @B400eJaeMcVEqlbW7jHJNwv1I0zwfZxuPtN
    Sottoassicurazione: Definizioni relative alle §23 @k300At40fMQHPN_o9FT6X0iy8mRWF8zIiB4
    Valore a nuovo: Definizioni relative alle §24 @E300B_so9Noy9RKXniYHY058Owq9jsHjhwf
    Valore commerciale: Definizioni relative alle §25 @6100AG1UqOTMPRKkBEC5aUMqxZt6n0bVlRV
    Valore di recupero: Definizioni relative alle §28 @Y100oPWKBA7HPRKH--hwvhYQI8_F3blC-NK
    Valore intero: Definizioni relative alle §26 @E300gBY5ZEGSHRKRKMQgkN7s0TwPKi3kO_t
    Valore reale: Definizioni relative alle §27 @E400_i8Zf9OQpRKLTKr9ZFY0MkOMyKAzx4k
  clauses:
    somma_in_garanzia: [Definizioni relative alle §21 @B400eJaeMcVEqlbW7jHJNwv1I0zwfZxuPtN, Valori dei beni §1 @G2001e0A5Sr4EQDIMVsXVsceFj_RKoaiD4Kb0I07YR81eyK, Valori dei beni (2) §1 @G200W6jHITo4EQDIMVsXVsceFj_RKoaiD1jb0I0DU781wCE, Valori dei beni (3) §1 @Q200MtnHUpt4EQDIMsinmg-rJj_RKIsDBJq80I0gzpY0sf_]
    soglia_di_vetusta: Definizioni relative alle §22 @K300S82jauldrF5xK9l0E8zfukOMyaiuKmR
    serra_vetusta: Definizioni relative alle §22 @K300S82jauldrF5xK9l0E8zfukOMyaiuKmR
    serra_vetusta_deprezzata: Definizioni relative alle §22 @K300S82jauldrF5xK9l0E8zfukOMyaiuKmR
    serra_vetusta_sovrassicurata: Definizioni relative alle §22 @K300S82jauldrF5xK9l0E8zfukOMyaiuKmR
    regola_proporzionale: [Definizioni relative alle §16 @z400bTw7clHV_jvtxAxZY274EwtuunvPIjB, Definizioni relative alle §23 @k300At40fMQHPN_o9FT6X0iy8mRWF8zIiB4, Art. 3 (2) §3 @p4002hJv6F5NsV6zjE_IGoHQpkM6Qvqi5cSb005v2ne4F09]
    serre_assicurate:
      at: [Beni assicurati §1 @O500MwPMl0iscgrh1gE-E-6SlU5Ue12vVMF, Beni assicurati §8-19 @gm003eRFZXRrxhM7HLu47kwhVFASrKdMQFT, Beni assicurati §21 @d300Fw6BVCYu24IirJ3WE-e-JEWSrHfO9a7]
      figures: [struttura]
      why: Qui la parola descrive com'è costruita la serra, e non una voce del danno.
    ancoraggio_della_serra: Beni assicurati §2-6 @c4000ZqORNYFji2zJqHAcBXH8ZgqUaR8sKi
    ancoraggio_non_verificabile: Beni assicurati §2-6 @c4000ZqORNYFji2zJqHAcBXH8ZgqUaR8sKi
    misure_delle_piastre: Beni assicurati §3 @T100PEhqOwVGnjfP84YvUTP9miDwKEkzUxU
    misure_delle_ancore: Beni assicurati §6 @v0008M2t7wKjVzUhbulDQvF5_liqUaR8sKi
    serra_conforme: Beni assicurati §7 @Z100VDgGnG98tgrQ05SkP4diYnF7t-RBgsc
    serra_non_a_norma: [Beni assicurati §8 @k400LAjFZXRrxhM7H4rHdFo9lac1i0-jk22, Beni assicurati §20 @i200oex9a06gePsKTPZfuFcTcUeIDCtcnvI]
    serre_escluse: [Beni assicurati §1 @O500MwPMl0iscgrh1gE-E-6SlU5Ue12vVMF, Esclusioni §1-8 @i600zseduwNHfr8ETJxErtxiw66SrxNQDj_]
    strutture_portanti: [Valori dei beni §2 @t000triXygnYlmRNvxEQoCfYKPrPhfmp60Mc0m14nJG0XNl, Per le strutture §1 @2500CDCYJNvsbeeECBTGpD4pUfraz0isS0Ed062G4a21EkK]
    strutture_non_ricostruite: Per le strutture §1 @2500CDCYJNvsbeeECBTGpD4pUfraz0isS0Ed062G4a21EkK
    diritto_all_anticipo: Per le strutture §2 @0400AiwDmXZZMXyV5UaKkG34MyySb3KY8FXb0E1-IyS0BA0
    anticipo_fino_al_valore_reale: Per le strutture §2 @0400AiwDmXZZMXyV5UaKkG34MyySb3KY8FXb0E1-IyS0BA0
    anticipo_allo_stato_d_uso: Per le strutture §2 @0400AiwDmXZZMXyV5UaKkG34MyySb3KY8FXb0E1-IyS0BA0
    anticipo_di_tutta_la_serra: Per le strutture §2 @0400AiwDmXZZMXyV5UaKkG34MyySb3KY8FXb0E1-IyS0BA0
    pagamento_del_saldo: [Per le strutture §3 @j200TENOBLR-hbaGunOJLYIZmI5lbV_wtg_a0q0Eury2AjA, Per le strutture (2) §3 @j200TENBXW--hbaGunOJLYIZmI5lbV_9Jp7a0q0-huK2Vdf]
    film_plastici: Per i materiali §1-3 @-600kD-zrlbjQwtRKI4u7WiaWzF6sO3Npu_
    coperture_fuori_tabella: [Per i materiali §1 @K1008ZCzrlbjQwtRKyrn8y3bNBEJgKQg_PLa0e0VW3C1rei, Per i materiali (2) §1 @K1008ZCMXiYXSwtRKyrn8y3bNBEJgV_sblna0e30q_C1y9D]
    eta_della_copertura: Per i materiali §1 @K1008ZCzrlbjQwtRKyrn8y3bNBEJgKQg_PLa0e0VW3C1rei
    eta_dalla_posa: [Per i materiali §4 @F100ced-0z5QEi9m2ybNpLBWklXUPItKAPr, Per i materiali (2) §4 @A100CN06XKjLyDfnx689w_wFelXUPawh10i60e0A_I00BHz]
    vetri: Per il materiale §1 @Q100RrUeDg-PwwtDsXXfvssEcJ3ubAum9RK60e0_tN813HM
    attrezzature_sinistro_totale: Per le attrezzature §1-2 @T200Rhr7Uo97FmRg8EZxlVLmcYl2Qqq2M2H
    attrezzature_sinistro_parziale: Per le attrezzature §3 @G400D8pzEeezIrANjGyZ00uzrRKb-qqX4ZJ
    ricambi_introvabili: Per le attrezzature §4 @B400Bf0LTWCHmrA5TiZNgyBo9IjOMC1yhQQ
    ombrai_assicurati: [Beni assicurati (2) §1-2 @J600alXMeOFscgrh1sENKoAJqaYIS3RyCxs, Valori dei beni (2) §1 @G200W6jHITo4EQDIMVsXVsceFj_RKoaiD1jb0I0DU781wCE]
    classe_dell_ombraio: Classificazione del rischio §1-3 @W300aSVW1ZXgc5-QM7FO2wzhPEDMRHfbWe1
    ombrai_esclusi: [Beni assicurati (2) §1-2 @J600alXMeOFscgrh1sENKoAJqaYIS3RyCxs, Esclusioni (2) §1-6 @1500N0wx5BrHfr8ETZdHLk-YGIZToxNQDj_]
    strutture_degli_ombrai: [Valori dei beni (2) §2 @t000triXygnYlmRNvxEQoCfYKPrPhfmZx8nc0m1yuFG0xpl, Per le strutture (2) §1-3 @zb001UcHmkKuMeeECbuOFgU7cI5lbV_9Jp790e0-BF21UoY]
    teli_ombreggianti: Per i materiali (2) §1-4 @_5003JnMXiYXSwtRK9D7m609XlXUPawh10i70e30q_C1y9D
    reti_assicurate: Beni assicurati (3) §1-2 @G300iEl5TlXscgrh1BkTXM4MDvuVDHfZHUF
    esclusioni_delle_reti: [Esclusioni (3) §1-3 @v200phQauu3HfpQqQdXTH0zTXYcBS8C0W94, Esclusioni (3) §5-15 @Ge00-Dt3jZPxQXXCWSBzF1e-7cmptxNQDkO]
    inondazioni_sulle_reti: Esclusioni (3) §15 @B000hyhuACtP2Umbali3PDFuT5UptxNQDkO
    piogge_alluvionali_coperte: [Esclusioni (3) §15 @B000hyhuACtP2Umbali3PDFuT5UptxNQDkO, Art. 7 (2) §1-2 @2500jaUa383TuXcnZBucZGWysaaou_c-6-hc0q02Jag8HJj]
    piogge_alluvionali_escluse: [Esclusioni (3) §15 @B000hyhuACtP2Umbali3PDFuT5UptxNQDkO, Art. 7 (2) §1-2 @2500jaUa383TuXcnZBucZGWysaaou_c-6-hc0q02Jag8HJj]
    voci_delle_reti: Valori dei beni (3) §15-19 @T400Um0RVkriWJolbY8FkNnnqGZv74VWw-7
    lacerazioni: Esclusioni (3) §4 @K200maI10yfRBrwGnmwqQGuSjeWbXOfqaZF
    lacerazioni_escluse: Esclusioni (3) §4 @K200maI10yfRBrwGnmwqQGuSjeWbXOfqaZF
    eta_delle_reti: [Valori dei beni (3) §2 @8100KvpkognYlbvF1VkBl5iPiiQRNOJ1ejr70m1GD2A0tnm, Valori dei beni (3) §13 @3100OQn03XZZMbv8_mynfFPKXRhRNoaIiLw70w0PsqA0ZTS]
    eta_mancante: [Valori dei beni (3) §2 @8100KvpkognYlbvF1VkBl5iPiiQRNOJ1ejr70m1GD2A0tnm, Valori dei beni (3) §13 @3100OQn03XZZMbv8_mynfFPKXRhRNoaIiLw70w0PsqA0ZTS]
    reti_recenti: Valori dei beni (3) §2-6 @3a00FWxkognYlbvYU9N47JLMOIiWFodV_-R
    misura_del_supplemento: Valori dei beni (3) §7-11 @Sa0099R_ba3y9EmVSxEXEhsLT0ipofMfRix
    pagamento_del_supplemento: Valori dei beni (3) §12 @O600MTaHRpoLEEsRtk_PKMcI2frazIstzNc
    supplemento_perduto: Valori dei beni (3) §12 @O600MTaHRpoLEEsRtk_PKMcI2frazIstzNc
    reti_degradate: Valori dei beni (3) §13-20 @3b00ZKR03XZZMbvYU2i-h_UpjTwPKuvZ-af
    degrado_maggiore: Valori dei beni (3) §14 @A200tyjKlYbGAmRq-ucf1MX7AHgZZG51oum
    stima_non_applicata: Valori dei beni (3) §14 @A200tyjKlYbGAmRq-ucf1MX7AHgZZG51oum
    valore_delle_reti: [Valori dei beni (3) §5 @s1003AOWOEAscmB35iNa301A7WFpoqTow4M, Valori dei beni (3) §14 @A200tyjKlYbGAmRq-ucf1MX7AHgZZG51oum, Art. 9 (2) §2 @w700L2mDU-7-hXfFtSrl5raFnFPVOR4zCY-70Y2we4s2XtW]
    attrezzature_assicurate: Beni assicurati (4) §1-16 @4d00Th59qy8scgrh1KAwprP2wvbr5HfafdE
    attrezzature_escluse: Esclusioni (4) §1-5 @9800gpGSrTiHfi2zEVsVqFpK5wFV_8LRt7w
    evento_riconosciuto: [Art. 10 §4 @K2000VYS_ECHdc3Grl74rtdzlzF2YVvzroq, Art. 10 §6 @p200RyhUXQp4EhfGrEqY-X8RGoMjSDug88-]
    evento_non_riconosciuto: [Art. 10 §4 @K2000VYS_ECHdc3Grl74rtdzlzF2YVvzroq, Art. 10 §6 @p200RyhUXQp4EhfGrEqY-X8RGoMjSDug88-]
    definizione_grandine_neve_fulmine: [Definizioni relative agli §1 @L100ncO15JdscZP9AGQ6-loH4GiVvVUMVcX, Definizioni relative agli §3-4 @4600NZp9OujdtjknNpSgUgisiPjq4B5hOl5]
    definizione_venti: Definizioni relative agli §2 @L300k1ja97dQuXj_rzxiGDTNoMQA5B5Fp8r
    definizione_eccesso_pioggia: [Definizioni relative agli §5 @J5002QQFBV0UvjkETFnt6PFjkTRyMq8RXE6, Definizioni relative agli §7 @If00TwVuTOgNbHJGLAUirJ4FwMFDkx4vIAC]
    definizione_piogge_alluvionali: Definizioni relative agli §6-7 @Wi00Iq6RJ8i9npIM3AK1zPJ47MFDkx4vIAC
    dati_meteo: Definizioni relative agli §7 @If00TwVuTOgNbHJGLAUirJ4FwMFDkx4vIAC
    dichiarazioni: Art. 1 §1 @s300oRXQ5psTuXcnotcXyL-4BNz1Qcw24o9
    obbligo_di_assicurare_tutto: Art. 1 §3 @s100Lua4OVxSgXyy20i7FKNIQBegFTyVxNz
    ammissibilita: Art. 2 §2 @p100hgEZ-jW_yXcMqw8scWqL-VFo9RJOxHR50k0RvM60aJo
    generalita_mancanti: Definizioni relative alle §6 @q400VC40asV2WOxbaGkMHscFNEXGKXc2e2a
    dati_catastali_mancanti: Definizioni relative alle §6 @q400VC40asV2WOxbaGkMHscFNEXGKXc2e2a
    luogo_della_garanzia: Definizioni relative alle §6 @q400VC40asV2WOxbaGkMHscFNEXGKXc2e2a
    tasso_del_certificato: Definizioni relative alle §6 @q400VC40asV2WOxbaGkMHscFNEXGKXc2e2a
    pagamento_del_premio: Art. 2 §1 @V100hXOe0fuTuEiauCnayXch083v6lP-_p4
    calcolo_dell_imposta: Art. 2 §1 @V100hXOe0fuTuEiauCnayXch083v6lP-_p4
    calcolo_del_premio: [Definizioni relative alle §6 @q400VC40asV2WOxbaGkMHscFNEXGKXc2e2a, Definizioni relative alle §21 @B400eJaeMcVEqlbW7jHJNwv1I0zwfZxuPtN]
    danno_coperto: [Art. 2 §3 @c100JC1rG_TV_SNCKFo0BdIdSXZcATuY-B5, Art. 1 (2) §1-2 @2500jaUIp87TuXcnZBucZGWysaaou_c-6-hc0q0DPVm84Xs]
    avversita_non_offerta: Art. 2 §3 @c100JC1rG_TV_SNCKFo0BdIdSXZcATuY-B5
    avversita_non_assicurata: Art. 2 §3 @c100JC1rG_TV_SNCKFo0BdIdSXZcATuY-B5
    danni_elettrici: Art. 2 §5 @S400BSM-u7lISf6eYJhXa7A5IbOYbGrEGpc
    notifica: Art. 2 §7-9 @P400n8jkf7VGdLwcAl0wEG6tVgaGKOxfLZN
    durata_della_carenza: Art. 2 §4 @m400-8hkkLbcZrndgfnnaTKB5z-iGUQLb8O
    fine_della_carenza: Art. 2 §4 @m400-8hkkLbcZrndgfnnaTKB5z-iGUQLb8O
    periodo_di_garanzia: [Art. 2 §4 @m400-8hkkLbcZrndgfnnaTKB5z-iGUQLb8O, Art. 2 §11 @51005-_vPyAyNrn2Eb5oGxChxPar92OuM7U]
    garanzia_senza_durata: [Art. 2 §4 @m400-8hkkLbcZrndgfnnaTKB5z-iGUQLb8O, Art. 2 §11 @51005-_vPyAyNrn2Eb5oGxChxPar92OuM7U]
    rinnovo_entro_gennaio: {at: [Art. 2 §6 @s2003WbAY5YnNA0BzEG_8wY2YlbwIvsPhDm, Art. 2 §11 @51005-_vPyAyNrn2Eb5oGxChxPar92OuM7U], figures: [1 gennaio], why: È il giorno dopo la fine della garanzia precedente.}
    trasmissione_al_contraente: Art. 2 §10 @n300SPwF4mFXcWlboXc3QZp0UYMRYTul6oC
    convalida_mancata: Art. 2 §10 @n300SPwF4mFXcWlboXc3QZp0UYMRYTul6oC
    trasmissione_tardiva: Art. 2 §10 @n300SPwF4mFXcWlboXc3QZp0UYMRYTul6oC
    certificato_inefficace: [Art. 2 §10 @n300SPwF4mFXcWlboXc3QZp0UYMRYTul6oC, Art. 1 (2) §1 @k300R9vIp87TuXcnZn9I0mLsVJxEOnONsZlc0q0DPVm84Xs]
    termine_della_garanzia: Art. 2 §11 @51005-_vPyAyNrn2Eb5oGxChxPar92OuM7U
    danno_dopo_la_garanzia: Art. 2 §11 @51005-_vPyAyNrn2Eb5oGxChxPar92OuM7U
    esclusioni: [Art. 3 §1-6 @B800kYO-hwwHfJOHmRfjLdBmJ2s1K9QJXjS, Art. 3 §8 @s100W3CtRY7sclp7oI0TD2P3mL4aeVwbamF]
    altre_cause: [Art. 3 §7 @M100fufC3apjhMnGJm65ccSkrjijH8ZNIMo, Art. 2 (2) §13 @1200oSm4Pfugekx0JKM-TJjRU2w105qCnGw90q0FES00xvt]
    danno_da_causa_esclusa: [Art. 3 §1 @t100_T_-hwwHfJOHmbvdMV_MIhHQu8Z2yif, Art. 3 §7 @M100fufC3apjhMnGJm65ccSkrjijH8ZNIMo]
    struttura_esclusa: [Esclusioni §1-8 @i600zseduwNHfr8ETJxErtxiw66SrxNQDj_, Esclusioni (2) §1-6 @1500N0wx5BrHfr8ETZdHLk-YGIZToxNQDj_]
    tipologia_della_struttura: [Esclusioni §1-8 @i600zseduwNHfr8ETJxErtxiw66SrxNQDj_, Esclusioni (2) §1-6 @1500N0wx5BrHfr8ETZdHLk-YGIZToxNQDj_]
    lavori_in_corso: [Art. 2 (2) §1-2 @P200B1HR0zdqxXjwYYoPKsVBbg2Bzo9M__Qd0e0KloS09_K, Art. 5 (2) §1-2 @Q200BVjR0zdqxXjwYYoY3sVBbg2Bzo9M_Ood0e0K_2S0CHz, Art. 8 (2) §1-2 @93007QWo9E_qxXjwYB_MnAkLvg2BzV3cK6Ec0e0R-BS08Xt]
    esclusioni_per_vento_e_neve: [Art. 2 (2) §8-9 @P100xY49EYPV_i9tLZ6lfPKzfAkbQYnX_ad60O0xVSA0Ihu, Definizioni relative agli §2 @L300k1ja97dQuXj_rzxiGDTNoMQA5B5Fp8r]
    esclusioni_per_altri_venti: [Art. 2 (2) §8-9 @P100xY49EYPV_i9tLZ6lfPKzfAkbQYnX_ad60O0xVSA0Ihu, Definizioni relative agli §2 @L300k1ja97dQuXj_rzxiGDTNoMQA5B5Fp8r]
    voci_escluse: Art. 10 §5 @b200T1KbGo8TuQ1KLn4Xyybg8ssvUVvEq35
    danno_non_coperto: Art. 10 §5 @b200T1KbGo8TuQ1KLn4Xyybg8ssvUVvEq35
    nessuno_scoperto: Art. 10 §5 @b200T1KbGo8TuQ1KLn4Xyybg8ssvUVvEq35
    rettifiche: Art. 4 §1 @a200CF8i7CnV_o6DF_G1pivELqZcDCsoasc
    modifiche: [Art. 1 §2 @1100HFVmIf-xY-9DPAgUPiO24ze6v0iSPlD80e0E0mS0WNS, Art. 4 §2 @I200zgMATnXqyWTtyZ7ELvqJ2Ve6vzIaoiZ]
    ispezioni: Art. 5 §1-2 @F300uajCsVescXcao-6HPeXo-jrdfDx6ZH4
    gia_colpito: Art. 6 §1 @W100WpbY7wHTueEe84NE9ogdTY9C-h0D80G
    evento_precedente_non_assicurato: Art. 6 §1 @W100WpbY7wHTueEe84NE9ogdTY9C-h0D80G
    patto_sui_beni_colpiti: [Art. 6 §1 @W100WpbY7wHTueEe84NE9ogdTY9C-h0D80G, Art. 2 §6 @s2003WbAY5YnNA0BzEG_8wY2YlbwIvsPhDm]
    danno_anterischio: Art. 6 §2-3 @t700SjbGlWtsc9viGZOH_Kg1owkJTaB2u7f
    storno_per_anterischio: Art. 6 §2 @Z400F1cGlWtsc9viGZsjHAZ-h1eEOHFJ4EG
    diritto_alla_riduzione: Art. 7 §1 @p8002JTtn0cjjuh-e7fwHpmPSVFo9PcvsTH
    riduzione_troppo_piccola: Art. 7 §1 @p8002JTtn0cjjuh-e7fwHpmPSVFo9PcvsTH
    riduzione_tardiva: Art. 7 §1 @p8002JTtn0cjjuh-e7fwHpmPSVFo9PcvsTH
    riduzione_senza_premio: Art. 7 §1 @p8002JTtn0cjjuh-e7fwHpmPSVFo9PcvsTH
    riduzione_dopo_la_perizia: Art. 7 §3 @G200f4pheSV9RA9MwO-zFgjDhEGlDnFT50i
    premio_restituito: {at: Art. 7 §1-2 @0a00dN0tn0cjjuh-epFSmEOyQbWqZWEz2P_, reading: storno_del_premio}
    esito_della_riduzione: Art. 7 §4-5 @N20035fkhk735A0xC5CclVGO2aRUENnrAgL
    denuncia: Art. 8 §1-3 @F500fZfx1UE-hrAFTOxgL4YJHQCvUovv89I
    decorrenza_della_denuncia: Art. 8 §2 @8300jAMm1VoScTd9BWPvPVQYIQBUbpsiRTl
    obblighi_dopo_il_sinistro: Art. 8 §4-7 @2b00CZtDFbi4EGO2aGqws69jl7FC-ZMVX4K
    obblighi_violati: Art. 8 §8 @H2009pD_-BXscu1--SGLtg_Hsb_Ze-UhqXn
    chi_rileva_il_danno: [Art. 9 §1 @-700ydJT6FquAS5yQ8X-Si-a1tXBGYpok-9, Art. 9 §4 @Y200Ob0McJ4BaTEA76VTjjFXyVFo92ercqi]
    perizie_preventive: Art. 9 §1-3 @Hc00ykxT6FquAS5yQ_EV1lcysZ-JOWcf-2l
    danno_della_voce: [Per le strutture §1 @2500CDCYJNvsbeeECBTGpD4pUfraz0isS0Ed062G4a21EkK, Per i materiali §1 @K1008ZCzrlbjQwtRKyrn8y3bNBEJgKQg_PLa0e0VW3C1rei, Per le attrezzature §2 @q200Pe2lfFvsVrAOPUIzgssrtYl2Qqq2M2H]
    danno_della_partita: [Art. 9 §4 @Y200Ob0McJ4BaTEA76VTjjFXyVFo92ercqi, Art. 1 (2) §3-4 @p300WARjqxWdLD5NSiGQjX9-hhmIJZvt8Dud0o5x-ki3ooS, Art. 3 (2) §2 @x100U5d7Z-7-hXfFtVDKX5BHmTHvgjv0L8le0w3g71K5PD3]
    sgombero_sul_danno_diretto: [Art. 3 (2) §7 @q200YemzCD_oH3e0gOMe_-Ai5kBV3ypnZiE70e0M0W00yH_, Art. 6 (2) §7 @y2002mZKwmeTVYFOM1n3UWwFKCAJOawlPQ070e09Tim2taf, Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW]
    sgombero_sul_danno_pagabile: [Art. 3 (2) §7 @q200YemzCD_oH3e0gOMe_-Ai5kBV3ypnZiE70e0M0W00yH_, Art. 6 (2) §7 @y2002mZKwmeTVYFOM1n3UWwFKCAJOawlPQ070e09Tim2taf, Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW]
    danno_ridotto: Definizioni relative alle §16 @z400bTw7clHV_jvtxAxZY274EwtuunvPIjB
    danno_indennizzabile: [Art. 9 §5 @t200pvzK7-IV_U4sVyTY-4MTM1Po9nbLoMQ, Art. 3 (2) §1 @S200KcEx8hM4ErnFlS0a3zleFIfSbe7f-lwc0C0QdQE8mn-]
    calcolo_dello_scoperto: [Art. 9 §5 @t200pvzK7-IV_U4sVyTY-4MTM1Po9nbLoMQ, Art. 3 (2) §5 @v2002GiraiQbiQDAkzHJXocn3Z67qa3DzHs80e0jqoU1qho, Art. 6 (2) §5-6 @t5009eyP2HRbi-zHEuAkGVNEKP53ra3pdTu, Art. 10 (2) §1 @l300JuQlz5Z4EQDSWEKg85jp4P5Mtqqfjsc70k0VnR60ybx]
    indennizzo: Art. 9 §5 @t200pvzK7-IV_U4sVyTY-4MTM1Po9nbLoMQ
    danno_oltre_il_valore: [Definizioni relative alle §20 @j2002FGincVEq-h4sQYvKhNfXT1Hipk5-xkaam1Hj060Wg3, Definizioni relative alle §24 @E300B_so9Noy9RKXniYHY058Owq9jsHjhwf]
    mandato_del_perito: Art. 10 §1-7 @nb00hmY9WauF6i777aDtdKWYFEbg8jwY4cw
    bollettino: Art. 10 §8-10 @Te00gewS_iiuAhpfLHd0eFLmT3mL9qPVkn6
    copia_del_bollettino: Art. 10 §11 @Q300tfQtkrd9Rvd892Daz890AP7i0zhDE-7
    richiesta_di_appello: Art. 11 §1 @U800TuVy0Xy0PXyzZeO1Si0LFpYksxiWb6W
    nomina_del_secondo_perito: Art. 11 §2 @J400nJomqg8uYu-lEN5Ut9T7ABav66dseMW
    incontro_dei_periti: Art. 11 §3 @2500FKeUC0i_ypEFiqIqq7h8kBav6pZpYNH
    terzo_perito: Art. 11 §3-5 @d900y7cUC0i_ypEFiT7wIVLtSmzdHME9lOw
    stato_dei_luoghi: Art. 12 §1-3 @2800HJxVxWe0PXyrvV235tm26xDSblRgV1a
    esito_dell_appello: [Art. 13 §1-2 @b800kHi2gxD0PjEgVnwq_j5oRVxo9pAXoP2, Art. 13 §4 @7100m_prVBa0PjbccniwfMR1KlL4_8ioxNL]
    forma_dell_appello: [Art. 13 §2-3 @N800EnpB3tjS4W491AAWHPWnH9TksObD8dJ, Art. 13 §5 @O000nX7iJsWBcW4UpmHYcT-0b6s0rPbYF8i]
    pagamento_dell_indennizzo: Art. 14 §1 @V1000aTMwje4EEsU4jF0iGKQkxaGKH7rxo3
    anticipo_e_saldo: [Per le strutture §2-3 @j600WMTDmXZZMXyV52mdzkqD_I5lbV_wtg_b0E1-IyS0BA0, Valori dei beni (3) §12 @O600MTaHRpoLEEsRtk_PKMcI2frazIstzNc]
    esagerazione_dolosa: Art. 15 §1 @h200YPKjeIRuAJwVldqsT35spQCvUWOqvl8
    rinvio_alla_legge: Art. 16 §1 @Q20053Cyv0-UTbDhB9XTE_LysJAGKQ3p1hg
    foro: Art. 16 §1 @Q20053Cyv0-UTbDhB9XTE_LysJAGKQ3p1hg
    prescrizione: {law: art. 2952 del codice civile}
    proroga_dei_termini: {law: artt. 1187 e 2963 del codice civile, reading: termini_festivi}
    termini_senza_proroga: {reading: termini_festivi}
    altri_assicuratori: Art. 17 §1 @7900TYMscNLjHPUuCS8trvYlP1JaH1VxPJi
    ripartizione_tra_assicuratori: Art. 17 §1 @7900TYMscNLjHPUuCS8trvYlP1JaH1VxPJi
    diritti_del_contraente: Art. 18 §1-5 @Xc00a6wCOl6C-XcLD6247TRRXR8o9neB75X
    comunicazioni: Art. 19 §1 @R000hvFNS3CTTBefLeRH_YT_BH81H89pRyn
    scadenza_del_contratto: Art. 20 §1 @H100SsUoL2eV_NTmBj7db0nrJZwjrOhvJzk
    rinnovo_dalla_scadenza: Art. 20 §2 @K300ugcHd75TT-z_nhxV3XsdnlbwIva2MdI
    oggetto_serre: Art. 1 (2) §1-4 @r800UJGIp87TuXcnZ_kV4aaTlhmIJZvt8Dub0q0DPVm84Xs
    cose_escluse_serre: [Art. 2 (2) §1 @11000_4R0zdqxXjGa2wt86QR_U47b86r8Djc0e0KloS09_K, Art. 2 (2) §3-8 @v800tTw-hVpH7UqJTgUVdJCCtZ68C7jeg-V, Art. 2 (2) §10-12 @m300e1LlziYx5kOLDaMfALwwM3lSrXfIij2]
    attrezzature_all_esterno: Art. 2 (2) §8-10 @g300Q0-9EYPV_i9tLqZONkOc_cvy0YnhYBc
    allagamenti: Art. 2 (2) §8-13 @a700esn9EYPV_i9tL4PhmTHhM2w105qCnGw
    cause_sulle_serre: Art. 2 (2) §14-18 @X200QbiTHcd_BBs-vVxr1NiEh3lSrNVwPf-
    lavori_sulle_serre: [Art. 2 (2) §1-2 @P200B1HR0zdqxXjwYYoPKsVBbg2Bzo9M__Qd0e0KloS09_K, Art. 2 (2) §8-9 @P100xY49EYPV_i9tLZ6lfPKzfAkbQYnX_ad60O0xVSA0Ihu]
    limiti_delle_serre: Art. 3 (2) §1-4 @ha00Z-3x8hM4ErnFl-tV6f-TwhM_6Dgpo0D90C0QdQE8mn-
    scoperto_delle_serre: Art. 3 (2) §5 @v2002GiraiQbiQDAkzHJXocn3Z67qa3DzHs80e0jqoU1qho
    sgombero_delle_serre: Art. 3 (2) §6-7 @e300xkJoyQnFSYFxmXx4EmJ1jkBV3ypnZiE
    oggetto_ombrai: Art. 4 (2) §1-4 @r800UJGQEkBTuXcnZ_kV4aaTlhmIJJLt8mxb0q0aGVm8YVf
    cose_escluse_ombrai: Art. 5 (2) §1-9 @Ya00EWPR0zdqxXjwYobCqUkkP2w105q5rAk
    cause_sugli_ombrai: Art. 5 (2) §10-13 @B100TCUPBcd_BBsHsx82Hj2iOq3tT14wPf-9002V-S00N41
    lavori_sugli_ombrai: [Art. 5 (2) §1-2 @Q200BVjR0zdqxXjwYYoY3sVBbg2Bzo9M_Ood0e0K_2S0CHz, Art. 5 (2) §6-7 @S100qrpTmzv7mi9tLgimMjflSwDf2hr0JW380e03qRA00lU]
    limiti_degli_ombrai: Art. 6 (2) §1-4 @8a00rM8ss5f4ErnFl8ryWObyBYZVOpcLa4E70C0pQ2G9CU6
    scoperto_degli_ombrai_a: Art. 6 (2) §5 @K200wYAP2HRbi-zHEPf-9tecSP58vpcLaMZ80e04xnc0POu
    scoperto_degli_ombrai_b: Art. 6 (2) §6 @L200DZ91KgTYr-zHEPf-9FKcSP53ra3pdTu80q0AGIc0td4
    sgombero_degli_ombrai: Art. 6 (2) §7 @y2002mZKwmeTVYFOM1n3UWwFKCAJOawlPQ070e09Tim2taf
    oggetto_reti:
      at: Art. 7 (2) §1-4 @V900yzva383TuXcnZVOYnOA9IEIg8sZt8Zf90q02Jag8HJj
      figures: [grandine, vento_forte, eccesso_pioggia, eccesso_neve, fulmine]
      why: Sono le avversità delle serre, al cui articolo la clausola rimanda.
    cose_escluse_reti: Art. 8 (2) §1-6 @F700Kazo9E_qxXjwY4rzE4r35ufRt5q5rLr
    cause_sulle_reti: Art. 8 (2) §7-10 @A100oVUhT7oZPBsqeqn2Hpx34ZqtTgrp4z070q0sfW00cSm
    lavori_sulle_reti: [Art. 8 (2) §1-2 @93007QWo9E_qxXjwYB_MnAkLvg2BzV3cK6Ec0e0R-BS08Xt, Art. 8 (2) §4-5 @a200pEtiA1vZPi9tL4gsEVqlbwDf2hrD60i70w05uwA0R12]
    limiti_delle_reti: Art. 9 (2) §1-2 @ma00RjD1CqlV_rnFlHcjv5y8lFPVOR4zCY-80q0hj0s5vpd
    scoperto_delle_reti: Art. 10 (2) §1 @l300JuQlz5Z4EQDSWEKg85jp4P5Mtqqfjsc70k0VnR60ybx
    scoperto_aggravato: Art. 10 (2) §2 @N300a5rRL0i5VrAzlhT7NjbSmP5ljyDqI6d
    aggravamento_accertato: Art. 10 (2) §2 @N300a5rRL0i5VrAzlhT7NjbSmP5ljyDqI6d
    aggravamento_presunto: Art. 10 (2) §2 @N300a5rRL0i5VrAzlhT7NjbSmP5ljyDqI6d
    impianto_aggravato: Art. 10 (2) §2 @N300a5rRL0i5VrAzlhT7NjbSmP5ljyDqI6d
    casi_di_aggravamento: Art. 10 (2) §3-10 @f800SLVX50iwA0-q0WkBin8PVe1iOaSJKF4
    scoperto_elevato: Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW
    scoperto_elevato_senza_massimo: Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW
    concorso_con_altro_scoperto: Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW
    concorso_con_lo_scoperto_ordinario: Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW
    altro_scoperto_non_calcolato: Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW
    sgombero_delle_reti: Art. 10 (2) §11 @j500yhTYYzOs2Xhfc06BPVl_BCAJOjsmCPW
  tables:
    degrado_reti: Valori dei beni (3) §15-19 @T400Um0RVkriWJolbY8FkNnnqGZv74VWw-7
    degrado_film: Per i materiali §3 @0500eaauhub-EEw1mKI6sQEeLzF6sO3Npu_
    degrado_teli: Per i materiali (2) §3 @92003MI8qH5uMiZLIRd-0mxN488gp9NGuy8
  passages:
    - at: Polizza strutture §1 @P000bNnmYhwUi6SqmW1y0Z8lPgsaiIs737F
      why: "Frontespizio: nomina l'intermediario che ha il mandato."
    - at: Beni assicurati esclusioni §1-3 @N000tfA2BEV4EP7Q3nf4UIDFvrvsE8Lx44e
      why: Indice.
    - at: Definizioni relative alle §10 @u200fTIyPltoWeXUPp64uOw1kItaQFkZAeI
      figures: [1]
      why: La voce dice «l'anno di copertura».
    - at: [Per le strutture (2) §1 @p500JKpHmkKuMeeECUexQOEgpfraz0isSRKc0e0-BF21UoY, Valori dei beni (3) §12 @O600MTaHRpoLEEsRtk_PKMcI2frazIstzNc]
      figures: [12]
      why: È lo stesso termine delle strutture portanti delle serre, a cui le clausole rinviano.
    - at: Per i materiali (2) §3 @92003MI8qH5uMiZLIRd-0mxN488gp9NGuy8
      figures: [8, 9, 10]
      why: "Sono colonne vuote: oltre l'ultimo anno stampato vale l'ultimo valore."
    - at: Valori dei beni (3) §15-19 @T400Um0RVkriWJolbY8FkNnnqGZv74VWw-7
      figures: [6]
      why: Il sesto anno è il primo dopo i cinque in cui l'impianto è recente.
    - at: Definizioni relative alle §1 @A1003HGawetKyCB73RKY-ECP90IXPvuq3dJ
      why: Introduce le definizioni.
