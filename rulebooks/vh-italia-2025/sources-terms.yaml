# Where each term and table comes from, and the passages that rightly have no clause. See docs/sources.md.
sources:
  glossary:
    Anterischio: Glossario §5 @v1001_6HlpLh_Uzg87v0iIXB1vJYJ5SD7sc
    Assicurato: [Glossario §2 @r200cCMvPjkLAzhqaIYD5scbK_j9b-8rK5-, Glossario §8 @k200oTSKfmGln9lsLSZljZzeJ8No9scFSyQ, Glossario §35 @r200kgfKyoiWLifkES_2-_QwuyTRl4EBLP3]
    Bollettino di campagna: Glossario §12-13 @V900H8jxiJBFMfSVIyQFcWlQHjkueJgtTSk
    Certificato: Glossario §16 @od00RrnStTwscOx0i7Xj5aDxd9VqXNhoUJ7
    Contraente: [Glossario §20 @b200_qt8yIajHdrg04cTaRslPymjH0_UPxA, Glossario §46 @n400xU_vzLbcfXXxQSxN5T3KyPvhg0zN3UG]
    Indennizzo: Glossario §36 @P000VkD8mR2v6QnqGqpNBEL7Z2eSbYfKTsF
    Notifica: Glossario §45 @B500DlSzjebKyISfLi-WlqdRKqydkPvYMMh
    Premio: Glossario §55 @o300Q9iJONkRyEOJ-QIrBebE9IiU9vquCAU
    Scoperto: Glossario §68 @A100n_VPhAdHdCecwNu1NiRSbhvjHsw7klZ
    Sinistro: Glossario §70 @f100aSeDYnidW-hDErMCflhPIfYeJiKCWwc
    Società: [Glossario §19 @j100qU74NbzKmolfvUPKiBnWkGMnzXcXfdr, Glossario §73 @D100hR9IY7ZV_lPnWQsfstroNBav6NLNZ5Z]
    Franchigia: Glossario §33 @7100xHIiqsh6t9AwGg8RY9CKhwxvUi3GLsa
    Limite di indennizzo: Glossario §43 @L1000qNO8oRmLpNvUVxkvy6SC2iDL8wmHN6
    Partita: Glossario §48 @X100yE2XgL-Xcf-MwNzFAj-5EA2gFBuLGw1
    Prodotto: Glossario §57 @L100jC8sLIlTuFAaNbe0iTdcZhoo9KOfpi2
    Varietà: Glossario §79 @l300vRaPCaqFAZfHnuEQ6aY2rGoo573ThmP
    Soglia: Glossario §74 @i200B2Pgmtr_yB1c_r-kufuDvQCvU9Ssm0V
    Giorni lavorativi: Art. 21 §2 @b600j1HwYhhUo7VmWv0iwFBOoObg8BS8AJK
    Annualità: Glossario §4 @j400j-UPGvvXcHxcRSMDDseO7LZe4CgZOpE
    Appezzamento: Glossario §7 @P500pPY9TYcJWqS8lJNtxToO7DV9esc29JT
    BBCH: Bibliografia bbch §1-6 @470077T-LGw_ZMxj92RPB2WpJp42xo-vtJE
    Carenza: Glossario §15 @B200jwNh7A70YZRTXmHISAo9RLmjHNhDtVs
    CG e CS: {why: Spiega le sigle con cui qui si distinguono le due serie di articoli.}
    Certificato provvisorio: Glossario §17 @w600l2iosSNnMOx0ij5WryGQKVOXPQqPHo9
    Coltura irrigua: [Glossario §18 @E200RlSeBIgKyJBn8mdbuDQ5qIjkl_--3o9, Glossario §39 @-300DkpFQR2Q28yqRsoJq7W87KOkvbvYQ1R]
    Convalida: Glossario §21 @s200-DdUP_asc3IlWUPVxrBVeIiU9_aYnU3
    Cracking: Glossario §22 @r400zDNlPI0FWT5V_fuLOVN6eUSiVNrPV-7
    CUAA: {why: Sigla che il contratto usa senza definirla.}
    Difesa attiva: Art. 2 (3) §38-41 @p300H_UA6KsKOSN-710SPJBEkWtiOPYIgJE
    Giorni non festivi: Art. 17 §15 @n600g2oNK7HiGrAAaNhh7dJqsklYc0iFipub0C0OABi3zIw
    Indice SPEI: Glossario §37 @E100FDLCOD_-hlJe1RqKTjtBi2T8l7E2VLq
    PEC: Glossario §54 @J2002WcjMB7FWNMYXAeuhvbDLFDoB2Ale28
    PGRA: Glossario §51 @h200F0qU3kxDmXQjvukdE6b4ZsnJOcjOMSe
    Piano individuale: Glossario §52 @j4005pXc8gYBaXQS7qpSARPKBQynZTRGfS4
    Polizza collettiva: [Glossario §9 @D000dkISIv6V_9lE94ZNYaQcWsco9eelM_r70q0yUp60I1F, Glossario §53 @Q400qKpGTTCC-6Sa-B8BPAUxgIiU9nhgTBG]
    Prezzo: [Glossario §56 @4100tu8LKs5FWWT16b2lVRZHxic2Y3Ff4HO, Art. 2 (3) §2 @C300hDRpwknrA9Vt-dtTFgG32JO7YWPcOqH]
    Produzione effettiva: Glossario §60 @N1003XT5St2dyRXVpOhkkuusPfucIKOi1dy
    Produzione indennizzabile: [Glossario §61 @A200Smj5nhUk2RX4E1ulCb9crfJ2YKO9Bhj, Glossario §63 @t2004UIGJuzscRXCSMwoRI269DHDLZv0d1X]
    Produzione potenziale: Glossario §62 @F2007GCvpS2TuRXvH5tZ-lSpm_mkvKOKOk7
    Rapporto S/P: [Glossario §64 @2300JXU0e-LFpwMtCqvDKNH5E0iXaTKrAZh, Glossario §75-76 @S300aocnjxM4EZtdq3mKXIMsu6Y9y6I6IO-]
    Riserva: Glossario §66 @r300hFuXcfLXch6o9NKibfoUP-Lo9hNzmzC
  tables:
    carenze: Art. 4 (2) §16-20 @G300c56JWt9SN5IVHhQMKpRNwXciGhecWIS
    recapiti: [Prodotto cga 2025 (2) §6-9 @1d003V8PFpmC4LEBnwa2-XaoSWLCP5Zl6pZ, I v §1-2 @5300MviDo24v6bIdgqWz6s8oUQSfT9CF_tp]
    scalare_h: Tab e scalarità §2-3 @2300T9oUadjvneZW1FC_wn-P492vAvfalg5
    scalare_i: Tab e scalarità §4-5 @G300VSee73zobVlW1Cw63j0Sy92vAGcXqp7
    scalare_n: Franchigia opzione §1 @63003-5FUfS3udsdMvcD9giTgWtvAKtLwea
    scalare_d: Tab d scalarità §1 @K000fEJg34e3uds9ALw85dfaXLNAAuXLwZb80e02sdc06f-
    scalare_e: Tab e scalarità §1 @B100F-Rcbu53udsU0u7FXMf_jwbe7LFbgVld0e0ku_c0evg
    qualita_pesche: n. 2.6.1 §1-6 @P800jWbveIFC5gGA7LzAG7fx33OnGEiQoW180e0oyA00aZC
    qualita_nettarine: n. 2.6.2 §1-6 @N800XfZEbLzkFlMA7-6bL-do-3OnG5EJ_wl80q0kjs009Hn
    qualita_mele: n. 2.6.3 §1-7 @Q800f2yQz_03JyoA7wlG90pWsDJYLvk2nDJ
    qualita_pere: n. 2.6.4 §1-6 @C800N3-0a_31hXxA7MchOchtF3OnGIt7CVh60e0o6O008cs
    qualita_cachi: n. 2.6.5 §1-5 @y500GogJ03hdTc9A7X6j23F-qXSZ7VnmLMS
    misura_dei_traumi: [Classificazione in base (2) §2-4 @p500AGSF6ezWpCfCf1mVhxNZpo6FeHTYyVh, Per cachi §6-8 @y500hgcVxhOWXLzBR1m9M7z50o6Feo-jvMf]
    estensione_dei_traumi: [Per cachi §10-12 @i400VKMH8mo1o1qmufaHFfvWyDuiV9v6tlN, Alterazione dell epicarpo §1-9 @-b00Qv0dAWui8sBdkEH9vgpCocfiV3RklfJ]
    frequenza_dei_traumi: [Classificazione in base (3) §1-22 @Te00FzR-0skHKihCHiAUOjcRmQ26Mtt0DPV, Per astoni §1-6 @_200TIRIegfnYNzY4O4DHdaberTPVW207-k, Per i tralci §1-2 @P100KX4WuGnclXo6slI00FtkUb8dPZlBXUB90k04szA35fH]
    qualita_actinidia: n. 1.6 §3-8 @L800uV3_HwNkIS7A7EI-6p7YaK9InadsV5O
    defogliazione_actinidia: n. 1.6 §9-12 @y800Iy8JMMq-fD2A7IG_tWnblnA4lRCA20T
    qualita_olive_da_olio: n. 5.6 §3-9 @D700Lk4zLgmkI6-o9mhd6CaPfDJYLVnf-Z-a0w0vj400aL1
    qualita_olive_da_tavola: n. 6.6 §3-9 @3800-WyzLgmkIpJo9pR8DrBCfDJYLVnmLWSb0C0yzP00Rp6
    impianti_giovani: Art. 2 (3) §6-37 @te00VhFdh6QLsTNd-m1yfqQG62slbRJezXY
    termini_della_rete: Art. 2 (3) §43-47 @m800xHveXUK2SuChq0ZdkYRFjk5ts9QuqWt
    bonus_malus: {at: Art. 8 (2) §7-8 @u800wYSOxcGStl84V8_FPUKvxACqdrLNEt1, figures: [97%], why: Nell'originale il 96% sta in due fasce; qui la più alta parte dal 97%.}
    qualita_uva_da_tavola: n. 3.6 §2-8 @m600zL6EU2PkINlA7QKVSysyMwasiVnf-D5
    qualita_acini: n. 4.6 §2-4 @P300jkJBVsjWHxoppYXQzznGrfVW-MeZduA
    qualita_uva_da_vino: n. 4.6 §7-10 @G7005LRs6psJg6ZA7_ti6U4YTvzvQnF_XF8
    qualita_tralci: n. 4.7 §2-8 @a6000kZD3W_NEC3A7eGIf4u9WPjqZOnN_6A
    date_di_raccolta: n. 4.3 §3-7 @L3000TD6OM9k2HJHTW7oMcU8K5_WxswfwFC
    vitigni: n. 4.3 §10-46 @Hm0051F9XwZepZfctlJIuKqIuS6dJ9AIyQg
  passages:
    - at: [Linea secufarm §1 .. Personali §1 @h400pd0eKdA8BouPppVTzm2ehmzRgscmbj7, Assicurazione sulle rese §1 @u200o68WYcsysoU4hscySGYY2zsVvy-wm24, Prodotto cga 2025 §1-2 @D100Z_tdtykCtk3o-hBMhkhHxMLUERKXu-F, Prodotto cga 2025 (2) §1-5 @B800vFvQzw4Ctk3HRH8HkqH4_aSfTy-wmxr, Condizioni generali §1-2 @M000g2rrtVYV_N1sj1P0io9ieMIRp8RT3uM70C0-ibu0zA7, Condizioni speciali §1-2 @V000sF9FJdA8BUgQiN6U9hiAjJ-Rl8RyDKh]
      why: Frontespizi, sigle dei modelli e avvertenze sui documenti informativi.
    - at: [Che tipo §1 .. Principali esclusioni §4 @9j00TvFYFYPQzvhs0r5dpUdj7jijHIMX63v, Che obblighi §4 @D100BLfmJP6scXywb3KtlE97Y5haHVswPps, Quando comincia §1 .. Come posso disdire §1 @Ke00jmPI0Dva0rn19fLmbo701GgGKscbtc8]
      why: Il DIP della Società riassume le condizioni.
    - at: [Prodotto cga 2025 (2) §13 @z000AKCGl4Zy7s_hB7wi0nblA__po3Ffo01, Che cosa (3) §1-5 @ci00D8Ir2ISscnJbFf1SepUXyFlgFGa7qpJ, Che cosa (4) §1 @c100-LXuf_9scdEq9u5ZJsJdCZ-ShLJGAuB, Ci sono limiti (2) §1-31 @mM00YzvYJkhJW9PSN-DJBoLgV1mWKagYt0T, Ci sono limiti (2) §33 @t300lgjAB9xnjjRprpQqWa4MmuqaQzqneS4, Scoperto per tutte §1-5 @Kb003AsISD3B_ihKOmHlzOni0ABaQ0pVEaZ]
      why: Il DIP aggiuntivo della Società ripete le condizioni e descrive il contratto agevolato.
    - at: Prodotto cga 2025 (2) §10-12 @X700cxKpwrwSu7f0mlJnlZRWyxgvmdrXc00
      why: Dati di bilancio della Società, che non regolano il contratto.
    - at: Trattamento fiscale applicabile §1 @22007OA69dGS4YUuknipf_KPeUtjhnzV_FG
      why: Rinvia alle norme fiscali generali, senza disporre nulla.
    - at: Sommario §1 .. Art. 3 §3 @bu00BGnZwfzbcq773EUhiDUJ2A1iOuHSfe7
      why: Indice.
    - at: [Glossario §1 @u000Grrl6N7wMl3ZUVfBukDcAOWTnrjIYxr80e0kNzi0tui, Definizioni degli eventi §8 @u000Grr688yVzl3ZUVfBukDcAOWTnnOETzK80w0OVsi0lr5, Avversita catastrofali §1 @J000Ku1TrZUC4Tu6rgrJ0a8FAdVp4KxHtLI60q0Elpo0GEa, Avversita di frequenza §1 @H000SqzOI2jHKTu6rFdvmETHRRKaQRt4-Vu80q0Zfxu0R0X, Avversita accessorie §1 @H000SqzhSYIFFTu6rFdvmETHRRKaQMykoLD80k032uu073V, Art. 13 (2) §5 @P000lBe_BRTLq5IsG6BPkgz0GrBjHG2wYuT]
      why: Frasi introduttive e intestazioni di tabelle.
    - at: [Glossario §6 @c400gzmgcY9gc6SegkNJOHE64sRLIyUGSE9, Glossario §10-11 @Z600gq83XE9V_lToeuqeDIhsthmPV_yNrjH, Glossario §23-26 @8900mrNvIX7WpoU4hUMEr01XP-To9YUdrXm, Glossario §28-32 @v9001vNeQmsS4eYnCT8kQORzy4SK8g8Hy04, Glossario §34 @G200j-GFXgS4Eoqo9KTNwC0LuDfPi9CS_yR, Glossario §38 @r200ms3gxjtK1S3ne2V1H3yfBBxusUVst2C, Glossario §42 @O200aGcThomWVO1dP3qKJbsSURZdt450iD_, Glossario §58-59 @s500K8JGUBSV_RXWcDAkED30i5X3UKO2eC8, Glossario §69 @0100P9zIRdoscDVteni7E5GFRAKdQSbebgr, Glossario §71 @a300h9pWOCfC-hfG5vvapHpNYT5fvpkclg8, Glossario §77 @a200u2K7foCtzy7_GjaC7CNmF36xq5k_7Aj]
      why: Voci che hanno il senso comune o di legge, o che le condizioni non usano.
    - at: [Classificazione in base §9 @R100bbi2aPeOogFus0d14wlWJaUxlntTb8r, Classificazione in base §14-15 @8400QHEBhVN1oUPVs-KSxKmycBOOPQMj0iQ, Classificazione per §1 .. Classificazione per (2) §2 @6h00hDGUkyCnYCfb9CtyQpcI7xTDJQM6iv1, Per insalate §1 .. Definizioni e classificazioni (3) §1 @Xr00Q-JvsBFowCf_qkUvAXg0StoP9739Bcn]
      why: Traumi di prodotti che queste condizioni speciali non assicurano.
    - at: Art. 8 (2) §10-15 @Pc00yX3D1dcB9tEaDjqxq9NnZair6rr9lal
      why: Esempio di lettura della tabella, che non aggiunge regole.
    - at: [Art. 17 §37 @A100C6f3Orw9RG55kZAgSlDbvR8o9V9TENq, Avvertenza (2) §1 @h400bFN9ofSAN-zeYBsFblPrA4rvUvtZ9jl]
      why: Rinvio ad altri articoli.
    - at: [Sede secondaria italia §1 @D100y8behIajHbY_A8ToglvExl1Fv3FEDJB, Prodotto cga 2025 (2) §9 @L100t2bwxRb5f0-hHupfTdEoOWLCP5Zl6pZ]
      figures: ['00047']
      why: Il numero di iscrizione è nella tabella dei recapiti.
    - at: Prodotto cga 2025 (2) §6 @P400p7EPFpmC4LEBnm1oayZ3ZJCNPy-wmE9
      figures: [25]
      why: Numero civico della sede legale in Germania; i recapiti danno la sede italiana.
    - at: [Glossario §65 @be00SJRDL7bTC1Xy0p8rahw5xGgGKI4WPEL, Art. 4 (2) §8 @R400SzKIE83FWA0f1FJvh4k6bGgGKmcvYxm80k0H0mI4poo]
      figures: [22]
      why: Numero di un articolo.
    - at: D sistemi alternativi §1 @aa00_CPFXl7EDrAzwhNmTnsGBq4bzSAFW5u
      figures: [18, 22, 23, 24]
      why: Numeri di articoli.
    - at: Avversita di frequenza §5 @X300fJJPc1VlbXjwfhSQnodhUzOOWnOJe81
      figures: [7]
      why: Il grado della scala Beaufort corrisponde alla velocità che la clausola indica.
    - at: Per cachi §2 @6100F9Sm-XHfSCfLunxCQJQxDhVmzOAC1AAb0k0Cu200lqo
      figures: [2]
      why: Il secondo quarto della polpa finisce a metà del suo spessore.
    - at: [Per cachi §10-12 @i400VKMH8mo1o1qmufaHFfvWyDuiV9v6tlN, Alterazione dell epicarpo §1-8 @Da000AzdAWui8sBdk5YMUPhfXvsiVRHjL_q]
      figures: [20, 1/10, 1/3]
      why: Le frazioni sono scritte nelle celle di testo della tabella «Parte del frutto interessata».
    - at: [Classificazione in base (3) §3-22 @rd00N5-r3jjIe-68dbMuzHMf-Q26Mtt0DPV, Per astoni §1-6 @_200TIRIegfnYNzY4O4DHdaberTPVW207-k, Per i tralci §1-2 @P100KX4WuGnclXo6slI00FtkUb8dPZlBXUB90k04szA35fH, n. 4.7 §9-10 @O100l7M1o9W1jXo6sdDnyFttJb8dPZlBXuW90e0zXKo01yl]
      figures: [2, 3, 4, 5, 6, 7, 9]
      why: I numeri sono scritti nelle celle di testo della tabella «Numero dei traumi».
    - at: [Art. 4 (2) §24 @Hb00x8RNTXgFArfJ_Qknd8zxLjv0_Tu3Fyt, n. 4.3 §8 @6100k8vTtJ1rbD-wPVoOp34Zd42W1ZIUHlZ]
      figures: ['24:00']
      why: Le clausole dicono «fine del giorno» o «della data».
    - at: Art. 5 (2) §19 @R100joEp9yQHma8v2FO0xKJeMUGHihNYtY_
      figures: [100]
      why: Sono i chilogrammi del quintale, in cui si esprimono le quantità.
    - at: Art. 8 (2) §6-7 @D3006SVtI8oarQvOxcGTqyQFsJbpo4_UbA2
      figures: [31/12]
      why: La clausola dice «a fine anno».
    - at: Art. 17 §28 @V300DHW_Ppfa8AAO-Quwr-IgZY3-zJb35BB
      figures: [2]
      why: La seconda fase è il rilievo dopo la raccolta.
    - at: [n. 1.7 §1 @M400E3yH-9Btehys7BuCu8-0NrmVn2mmP86a0k0q4CA3n-V, n. 2.7 §1 @h500-4j2R9Btehys7Xy47aBhTHAgZ9vwP_p90k08DuA3ngy]
      figures: [10/04/1989, 97, 11/04/1989, 16/05/1997, 126, 17/05/1997, 2001]
      why: Estremi dei regolamenti europei e delle loro modifiche.
    - at: n. 2.6 §2 @9200-fVFPrBFp9PE8OIP85ZQlnoqZ8-OIqPa0E1WT4k1_q0
      figures: [7]
      why: Numero di una tabella.
    - at: I v §3 @r200czJeuUim1BhaDF_qyXV0zsxOQJbAlvZ
      figures: [24]
      why: Numero di un regolamento dell'IVASS.
    - at: Art. 13 (2) §8-12 @B600T_WOhMsZrZPXhjfoUiBOfj28QvhvFna
      figures: [3, 7]
      why: Il prospetto ripete i termini di denuncia senza dire che sabati e festivi non contano, come dice il testo che lo precede.
    - at: n. 4.6 §11 @m3002b3VyXbgDA0CvF6xvI1j_4CmOyTPr4g
      figures: [15]
      why: La prima quindicina di giugno è la prima colonna della tabella, che vale anche per le date precedenti.
