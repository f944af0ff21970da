# Where each term and table comes from, and the passages that rightly have no clause. See docs/sources.md.
sources:
  glossary:
    Anterischio: Art. 6 §2 @c6005iVnjo9ZP9viGscsjs-jk1vSbX5rAUd
    Assicurato: Glossario §2 @Y0003EPscNYrJ9l1PL_HZOQDcXyo9scWPuj
    Bollettino di campagna: Glossario §4 @Y0009pFeEE9V_fSUalwhHukDAXNazXcEwnN
    Certificato: [Glossario §3 @D000dkIfm8qV_9lE94ZNYaQcWsco9_ynxTE70k0rgB60I1F, Glossario §11 @C000y4WRhjq006SWdNri-NgLasco92APLrP, Glossario §20 @L500LjcEv-7y_F3u_mKLIXc6aDuYJqRbFFC]
    Contraente: [Glossario §5 @7100RNkWPVIZMdrOSZ4FZQVNYcWo9g87Zhc, Glossario §12 @H000VOckutxV_EOOnwUNBNYGKNffT3FA1PI]
    Indennizzo: Glossario §9 @P000VkDqyJBFMQnqGqpNBEL7Z2eSbV1QbrV
    Premio: Glossario §12 @H000VOckutxV_EOOnwUNBNYGKNffT3FA1PI
    Scoperto: Limitazioni ed esclusioni §5 @j300U6YlZxbQaF3NYtb-7HLaDyQvUavk2qZ
    Sinistro: Glossario §15 @9100LL4qpGIdW-hdQebRWUPMtL4g8cTjJ37
    Società: {at: [Glossario §16 @s0008GSUT95sjlP2zY5fvnW9l-7oV1ssXW7, Informazioni generali §1-4 @G200RM1nzRcZkFjppmHlPlvHM4enzyaH3o0, Autorizzazione all esercizio §1 @Q200pLvNSFiV_XcQaQzYjPwOiUPuUH8ELAf], figures: ['018'], why: "È il numero di iscrizione del gruppo, uguale nell'originale."}
    Franchigia: Glossario §6 @l100iN7OQ7QV_9AFH8XLVq_TuqBvURtjPn5
    Limite di indennizzo: [Limitazioni ed esclusioni §5 @j300U6YlZxbQaF3NYtb-7HLaDyQvUavk2qZ, Art. 58 §6 @x200KNCCt6o0A9v2gM3Ky1rsizlvB99lesC]
    Partita: Glossario §10 @S300oCGSBD_-hf-2Pf_dkvj1dAgdykzf3B6
    Prodotto: Glossario §13 @A100tQHGdpmm1FAaN6kC0P6bvR8o9EZFRtc
    Varietà: Glossario §18 @i200aRVN7VFF-ZfHn9lT4TdEoOBvCANQzqy
    Giorni lavorativi: Art. 8 §1 @b900gR_aDVGJ1MMyFxpPhNRh3Qz3FaeEmo9
    Allegagione: {why: Termine agronomico che il contratto usa senza definirlo.}
    Attecchimento: {why: Termine agronomico che il contratto usa senza definirlo.}
    Emergenza: {why: Termine agronomico che il contratto usa senza definirlo.}
    Epicarpo, mesocarpo, endocarpo: {why: Termine agronomico che il contratto usa senza definirlo.}
    CG e CS: {why: Spiega le sigle con cui qui si distinguono le due serie di articoli.}
    Impresa agricola: Glossario §8 @G400k6DDF7dQubYoMn5BdJunjhmPV4EBLdn
    IVASS: Modalità e termini §5 @x400UNOG84kHP9vWtN-QcnAI_3jaLSSTvCW
    Prodotto mercantile: Art. 24 §1 @H100bqLiKh4_odbR9K_SeTsg4W7uLnKPanp70U3uwO00K10
    Residuo: Art. 6 (2) §1 @T300oPcL8wPdtW4D63mSookzXXtf-KyxvUJ
    Semina: Glossario §14 @11008e48ELfV_DVyQ7gLHSDFRAKdQSbo9A_
    Settore Grandine: Art. 23 §1 @F200wCLtuzqm1jz6ELRXhbv9K9fBJ-JD4Ly
    Trapianto: Glossario §17 @Z000apbTjdzsMdje9G2iOpZbhrcZ4OPo2uJ
  tables:
    multipli_della_franchigia: {at: Art. 5 §3 @7200i0JxTBuFAvhfRottlwh2kKzKZwHTuu4, figures: [1], why: È la franchigia né raddoppiata né triplicata.}
    classi_actinidia: [Art. 2 (2) §2-5 @T6000sk1Wa080MxfYK2JWpZDfDJYLtZyCqDc0o5Brf60oOe, Art. 2 (3) §2-5 @T600CA61Wa080MxRW-IJWpZDfDJYLtZyCqDc0o5A3F601bB]
    defogliazione_actinidia: Art. 2 (2) §10-11 @0500SFiPh1uP1e8mKAWgou09kkF5dRCA2xid0w9rfj27kLv
    classi_drupacee: [Art. 4 (2) §2-5 @C700KFRW7a080Tue6rrVhbMTpDJYLCfSu6Yb0W4VEu00CT4, Art. 4 (3) §2-5 @C700nG1EPXVP1Tue6_lVhbMTpDJYLCfSukRb0Q49x-008Z3]
    classi_cachi_e_fichi: Art. 4 (3) §7-11 @f5005UcOXtSfSshRD49LVNIU2DJYLrcFj-8
    classi_mele: [Art. 4 (3) §12-17 @C700ewyk_J33OSzZ1tI9bSOW3DJYLCfSu4Z80k0zgG00Qwq, Art. 4 (3) §19-24 @C700j6CO4x-DmSzjbG49bSOW3DJYLCfSu3P80C3kRU00TLf]
    classi_pere: [Art. 4 (3) §26-29 @I600scCJ0tSfSJAZ1OXBNeyOXDJYLCfSuFtb023QRH00NTW, Art. 4 (3) §31-34 @I600SicVQx-DmJAjbOXBNeyOXDJYLCfSu3m9005x3v00OUL]
    curva_uva_da_vino: Art. 6 (2) §2 @M10067nLJDfP1cGy4Rfffg8noMMpOGswT2I60o2WLUk1PXo
    decorrenza_qualita_uva: Art. 6 (2) §5-7 @t100Ik1ztbToKkUI_EoYedNoqsUPKkbhe0j
    classi_olive_da_olio: Art. 11 (2) §2-3 @H300OT0UQ0rDcFAKKtdLKnT1-3Nxvg51GMv
    classi_olive_da_tavola: Art. 12 (2) §2 @Q200OPcD70rDco-Z1duuM-F698vxv3FeYFB
    classi_pomodori_pelati: Art. 23 (2) §2-5 @r500gQpPB0rDcnR5DuMK9UB_bDJYLtZyCifb0o2vH000jio
    classi_pomodori_concentrato: Art. 23 (2) §8-11 @0600YSeZXoWS_nRJ-yQDhwlFtDJYLtZyCif90w3VOZ00vXg
    classi_pomodori_freschi: Art. 25 §2-5 @y5003Jz7f0rDcnReVAGE3FtpZDJYLtZyC0_90o22ktc0xNO
    fuori_rischio_peperoni: Art. 26 §5 @Z300RvCPFseNn3-FY4DkR0Blz5_DIbmOX9P
    raccolto_peperoni: {at: Art. 26 §5 @Z300RvCPFseNn3-FY4DkR0Blz5_DIbmOX9P, figures: [111, 131, 141, 151], why: Ogni scaglione inizia il giorno dopo la fine del precedente.}
    classi_peperoni: Art. 28 §2-7 @u700rAnuC0rDcRGpTu-FUaVlQDJYLtZyCyX
    classi_portinnesti: Art. 40 §2-7 @e600AChSE0DDcFA_4bu-mY09WfuMk3FCORc
    classi_cocomeri_e_meloni: Art. 43 §2-4 @C400TrSTs0rDc6wjdWsv-vOA9DJYLtZyCkn90_3EH300pmA
    classi_sugar_baby: Art. 43 §7-8 @O300x5ubloWS_6w44wl6A-LyUDJYLtZyC2T80_0uqb00l7X
    termini_cocomeri_e_meloni: {at: Art. 44 §1-3 @B400qDFo9yS4fDf4--Da7yWEBChPK3Fz06Y, reordered: true, why: "Per le coltivazioni tardive l'originale dà una sola data, valida in ogni zona."}
    curva_mais_da_seme: Art. 46 §2 @I1008ZYP8rsQacGy4byRrbcuIszECyY_70d90y1Jjmk1oIb
    curva_mais_da_insilaggio: Art. 50 §2 @G100FXhWlrsQacGy4zFxvvDnd_Ge33FF0ina0i2_gmk1kX3
    curva_mais_dolce: Art. 52 §2 @I100c3szprsQacGy4byRrbcuIbASS3FQv6e90i2Fwtk1wW0
    classi_astoni: Art. 55 §2-9 @0b00K0uPv0rDcKa6yCfdqB7Gz0dkz3FwPz9
    classi_pioppi_primo_anno: Art. 58 §2-5 @I400jCPdL0rDcPwwgO61AiqvTOfYJh006xw
    classi_pioppi_secondo_anno: Art. 58 §7-10 @q400Y0_0_p9zqPwFJgl58wS9g1u_H3FCOKN50e0Hby60kPx
    classi_vivai_vite: Art. 62 §2-9 @Se00ud0jS0rDcX69BAUtTu5wMtEvh3FmPeL
    defogliazione_barbabietola: Art. 68 §2-3 @k400fCnpEBXFCe8mKmOArxOFFmG0ERCA2Zt
    classi_cetrioli_e_zucche: Art. 79 §2-3 @6400RonTssUDcsGeHwlWF-FikDJYLPcotMx
    classi_fragole: Art. 88 §2-6 @L3008QBAi0rDcKaaGDu7LBHLZDJYLc9umL4
    classi_fichi_d_india: Art. 90 §2-6 @0400ysWLuwyDcKa7_LV_b-FqDo9YL3F9ZGj
    fuori_rischio_melanzane: Art. 93 §2-4 @Z200vzgSeyoB93-FYfQbawO1dIQMcbmOXXR
    raccolto_melanzane: {at: Art. 93 §2-3 @E100_PgSeyoB93-FYDq8z3muCbAL3zcZtYV, figures: [101, 121, 136], why: Ogni scaglione inizia il giorno dopo la fine del precedente.}
    classi_piante_in_vaso: Art. 102 §2-7 @k500nmfRl0DDcX6ErBX6OHd80bxxvvhX57F
  passages:
    - at: Fascicolo informativo §1 @q000Egzg3WR4hSQN-0gW4BowEoDlo8RKy6y
      why: Codice del modello.
    - at: [Polizza grandine §2 @E000tRFRY0iBaWyaDQ2fufTY-sco9H81crv, Informazioni generali §5 @I000281E9BAmRAOVzrMJcupUeRwafeYnnbG, Informazioni patrimoniali §7 @p000GC1zvteoSkEH8iZLIf-QudraQJWy0k260e0E0h001SE]
      why: Titoli della nota informativa.
    - at: Informazioni patrimoniali §1-5 @J700nnlmcxhiOAtqbjoJ938rViOeCJT2L7p
      why: Dati di bilancio della Società, che non regolano il contratto.
    - at: [Coperture assicurative §1-5 @E400MN7FBTLC-NTIL0dXRnz0iuMa77pxCU4, Limitazioni ed esclusioni §1-4 @s600aO4p_GUHfF3drybQnrdd2lKdJANs8jv, Limitazioni ed esclusioni §6-7 @G100hYdaSeS4ECEGOOOk20iuJl25l2XVxll, Modalità e termini §1-4 @D5008JoXZA7iyF3drGm5INy00X0vth02ctn]
      why: La nota informativa rinvia agli articoli delle condizioni.
    - at: Nota informativa §1-6 @b400uktTJsbXctEyQERd_eWKyypmQpskOvI
      why: Esempio di calcolo della franchigia, che non aggiunge regole.
    - at: Modalità e termini §8 @M100_GqKBX5OV-rXZSAAkrCa-gH0IXSpC6P
      why: La Società risponde dei dati della propria nota informativa, che qui non è riprodotta.
    - at: [Glossario §1 @s000XcAFHpxwMl3ZUVf3HXW-VRJnWsc8NJj, Definizioni §1 @n300u29-7E9RYeJN3H8vhe1qQ0IGKXRrBR0]
      why: Introducono il glossario o vi rinviano.
    - at: Art. 23 §3 @1000rWEEMGLUTtYtYtYtYtYtYtYtYxuIX0c90k02pMi0_cq
      why: Numero del capitolo che segue.
    - at: Art. 4 (2) §7 @G100jfCOXtSfSOl1W9TA2TI-hRmqZb5nyIE90C3axPi05T0
      why: Cita un coefficiente di defogliazione per il quale le drupacee non hanno tabella; se ne occupa la lettura aperta defogliazione_delle_drupacee.
    - at: [Art. 36 §6 @_000_g-axzWnMFAToowu4ToDnS8pY8aEfM780k00rZS0TVO, Art. 52 §3 @3100Ak99ag8ECFAX6tkW6XhBVeHPw-1KDbb, Art. 58 §11 @Z000aWQ-6_vS5FAOodTtoxGI9pYPwr0tovp60e0kMs605ZB]
      why: Titolo del prodotto che segue.
    - at: Autorizzazione all esercizio §1 @Q200pLvNSFiV_XcQaQzYjPwOiUPuUH8ELAf
      figures: [21 dicembre, 2005]
      why: La data del provvedimento è nella voce «Società».
    - at: Art. 9 (2) §1 @E100kAa067qZP7opF8paYANk_s8wE3FZQ6R
      figures: ['30.11']
      why: È il 30 novembre della clausola.
    - at: Art. 26 §7 @x100mQf2buk45LCPh7X7cauK8qmPJE8aGfB
      figures: ['5.6']
      why: È il 5 giugno della clausola.
    - at: [Art. 16 (2) §1 @v3006gnkmqPeau4qxvOW76687MlMn3FZGdDb0k30Rg000Yc, Art. 66 §1 @N300mKLyQr5ZqjyqxDJ1Z89vXMlMn3FwPPB70e08N700yrK, Art. 84 §1 @Y300cNBkmqPearsqxzIOTlm5GT3Mn3FRl3ha0k3kp400pTh, Art. 98 §1 @R300NJivhOqXcw8qxqRosyFhwMlMn3F8bA77002-_L00naO]
      figures: [3]
      why: Le clausole nominano le fasi della raccolta senza contarle.
    - at: Art. 43 §7 @H200HmsbloWS_6w44npIH9yxHEbT_P2CCHx90_0uqb00l7X
      figures: [311]
      why: Codice del prodotto presso la Società.
