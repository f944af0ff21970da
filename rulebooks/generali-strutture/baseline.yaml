# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  aggravamento_accertato text=d1fa0f7e set.aggravato=5bded73a
  aggravamento_presunto text=5f12e3bf when=b7a12532 overrides=1425e930 set.aggravato=48741503
  allagamenti text=d56386a5 set.allagamento_garantito=7efe6d50
  altre_cause text=85dba6d5 set.causa_esclusa=23fffdc9
  altri_assicuratori text=ceac875e set.danno_accertato=a08ce254 set.quota_della_societa=ae937da6
  altri_assicuratori_non_conteggiati text=d645eb92 when=2971e6bf finding=cf59b3d9
  altro_scoperto_non_calcolato text=a6f0f5f8 when=497d6fef finding=cf59b3d9
  ancoraggio_della_serra text=281644eb when=a352923e finding=f2f5aea3
  ancoraggio_non_verificabile text=81df12f6 when=5363a6f7 finding=f76ee666
  anticipo_allo_stato_d_uso text=03ca5e87 when=a596aaa1 overrides=b70b14c8 set.parte_differita=ff02def6
  anticipo_di_tutta_la_serra text=bb0c4974 when=74882b6c overrides=b70b14c8 set.eccedenza_anticipo=acdd8654
  anticipo_e_saldo text=06bccc58 set.danno.parte_differita=b80f0aef set.danno.eccedenza_anticipo=b80f0aef set.gruppo.danno_immediato=3a278eff set.gruppo.anticipo=2bb3cf82 set.anticipo=cbb9d3f1 set.saldo=6d910e65
  anticipo_fino_al_valore_reale text=f55de227 when=025bb83e overrides=b70b14c8 set.parte_differita=c749c89a
  attrezzature_all_esterno text=43007ff8 when=a7673401 overrides=53272a93 set.importo=b80f0aef
  attrezzature_assicurate text=dce0538d when=20bef1bb
  attrezzature_escluse text=d60e4570 when=20bef1bb
  attrezzature_sinistro_parziale text=550603fd when=0e6cb1f2 overrides=a63f0f56 set.importo=c6d77577
  attrezzature_sinistro_totale text=232aab16 when=35f4903f overrides=023088d1 set.importo=306b9316
  bollettino text=c5999a19
  calcolo_dello_scoperto text=a8859cd7 set.danno.categoria_del_danno=1f20bfa9 set.danno_indennizzabile=91c0c8e6 set.scoperto_calcolato=317c1c1d set.importo_scoperto=334fae8d
  casi_di_aggravamento text=dc6c72c5 parameters=03a41cc1 set.pali_a_rischio=ab23dc1e set.ancoraggi_a_rischio=2d5aca8d set.materiali_a_rischio=eb65a632 set.rischio_aggravato=0d500f90 defines.insufficiente=199e6781
  cause_sugli_ombrai text=355b568d when=e9db3012 overrides=47d29c99 set.causa_esclusa=48741503
  cause_sulle_reti text=355b568d when=eef233a7 overrides=47d29c99 set.causa_esclusa=48741503
  cause_sulle_serre text=f694e7ee when=438ca471 overrides=47d29c99 set.causa_esclusa=48741503
  certificato_inefficace text=862f4b19 when=d166c085 overrides=e3b03751 set.esito=b6836528
  chi_rileva_il_danno text=1546f515
  classe_dell_ombraio text=71b0c7e6 when=658ba480 finding=f76ee666
  concorso_con_altro_scoperto text=649a9890 set.concorso_di_scoperti=633507d2
  concorso_con_lo_scoperto_ordinario text=4fe97f0a set.concorso_di_scoperti=48741503
  convalida_mancata text=55601e4c when=80fbb48f finding=f2f5aea3
  coperture_fuori_tabella text=10a33ad5 when=22c0656e overrides=0c3eabef set.degrado=55fe6009
  copia_del_bollettino text=a7650d63 parameters=cec86498 set.termine_copia_bollettino=5c9b650f
  cose_escluse_ombrai text=b21b1ac1 when=10c12ab2
  cose_escluse_reti text=d4437b5e when=5c51ee9a
  cose_escluse_serre text=f90d36ec when=4d5042c0
  danni_elettrici text=5523c13b
  danno_anterischio text=f0645ee0
  danno_coperto text=2bba51b2
  danno_da_causa_esclusa text=bd844c9c when=c4a3fbe3 overrides=ccdee2d1 set.esito=b6836528
  danno_della_partita text=fca74185 set.danno_diretto=9db35835 set.spese_di_sgombero=94a1f848 set.sgombero_ammesso=ee035939 set.danno_accertato=b6532a84
  danno_della_voce text=34b24094 set.degrado=b80f0aef set.importo=896078ab
  danno_indennizzabile text=64b331ce set.danno_indennizzabile=246af919
  danno_non_coperto text=8ee81016 when=bf5a24d2 overrides=c54e6f5e set.danno_indennizzabile=b80f0aef
  danno_oltre_il_valore text=cfd92990 when=aa29df8e finding=cf59b3d9
  danno_ridotto text=d5a1564c set.danno_ridotto=afebc388
  dati_catastali_mancanti text=a42eabcf
  dati_meteo text=eff0c78f
  definizione_eccesso_pioggia text=0d4c6718 parameters=946cbf79 set.evento_riconosciuto=4231c026
  definizione_grandine_neve_fulmine text=a6dcf78c
  definizione_piogge_alluvionali text=4c6c7a10 parameters=75206e96
  definizione_venti text=2107a767
  degrado_maggiore text=78c45367 when=ba27c2d3 overrides=63fa3faf set.degrado=fe1b90cc
  denuncia text=91db3656 parameters=d4a5cc4b
  diritti_del_contraente text=aed6d1ab parameters=6ce002b4
  diritto_all_anticipo text=3b243e7d set.strutture_a_nuovo=b0773197 set.parte_strutture=272c2272 set.tetto_anticipo=51fa736d
  diritto_alla_riduzione set.ultimo_giorno=00a20559
  durata_della_carenza text=09ee9647 parameters=67212c67 set.carenza=381b4c6a
  esagerazione_dolosa text=20f9f928
  esclusioni text=c1253831 overrides=995647b4
  esclusioni_delle_reti text=9138fda7 when=3aac0d74 overrides=47d29c99 set.causa_esclusa=48741503
  esclusioni_per_altri_venti text=d65e208b when=4cb9f370 overrides=5318ff1c set.per_vento_o_neve=48741503
  esclusioni_per_vento_e_neve text=05b6f448 set.per_vento_o_neve=db7b73c9
  esito_dell_appello text=40191c02
  esito_della_riduzione text=b9d12ace
  eta_dalla_posa text=98f58a1f parameters=5c0f3eb4 when=a73e7a6e overrides=3fbcc1c4 set.inizio_vita=5ea62de8 set.anno_di_vita=c6a8c916
  eta_della_copertura text=e9b0b1b6 set.anno_di_vita=d1e66ec9
  eta_delle_reti text=9e1eb064 parameters=8ded8df6 set.anni_di_degrado=6125e6a4
  eta_incoerente text=e81c5904 when=ec3a5060 finding=c9dd3aa7
  eta_mancante text=c5b56e42 when=2b40cd64 finding=f76ee666
  evento_precedente_non_assicurato text=1544b80d when=3ca6216c overrides=6286edea
  evento_riconosciuto text=5a1c9cae set.evento_riconosciuto=99e841fe
  film_plastici text=6ca821d8 when=1c14ccbd overrides=023088d1 set.degrado=7c8ea0b7
  forma_dell_appello text=900706bc
  foro text=c544a199
  garanzia_senza_durata text=8a45a323 when=fb035b1f finding=f2f5aea3
  gia_colpito text=303dabf2
  impianto_aggravato text=26f6b643 when=811be04c finding=f76ee666
  incontro_dei_periti parameters=93452f51
  indennizzo text=1df9f9ec set.danno_indennizzabile=91c0c8e6 set.importo_scoperto=96927932 set.importo_dovuto=9727fe6d set.indennizzo=24d68eb8 set.certificato.indennizzo=59f9b7c6
  inondazioni_sulle_reti text=a2f276dc when=9e34a32f overrides=d77c5e29 set.esito=b6836528
  ispezioni text=dc358863
  lacerazioni text=95cbd99d set.danno_lacerazioni=7bec9689 set.altro_danno=54fd02f2
  lacerazioni_escluse text=bb60fe89 when=6c346dcf overrides=75c9b1a3 set.danno_diretto=3c097de7
  lavori_in_corso text=6883b8a6 when=f17bbc65 overrides=4c460d61 set.esito=b6836528
  lavori_sugli_ombrai text=65019393 when=10c12ab2 set.lavori_esclusi=9c987837
  lavori_sulle_reti text=b9339b7b when=5c51ee9a set.lavori_esclusi=9c987837
  lavori_sulle_serre text=7edd2dba when=4d5042c0 set.lavori_esclusi=9c987837
  limiti_degli_ombrai text=7070520d parameters=2107c21d when=10c12ab2 set.tolleranza=b2a97a42 set.limite=fc987af1
  limiti_delle_reti text=51605a29 parameters=14ea744e when=5c51ee9a set.tolleranza=b2a97a42 set.limite=fc987af1
  limiti_delle_serre text=961b9629 parameters=2107c21d when=4d5042c0 set.tolleranza=b2a97a42 set.limite=fc987af1
  liquidazione_prima_del_sinistro text=0a83e277 when=74a4e7d2 finding=9b636b48
  luogo_della_garanzia text=3006cfed
  mandato_del_perito text=88882712
  misura_del_supplemento text=679e122b set.somma_complessiva=d1420583 set.quota_supplemento=194a1afb
  misure_delle_ancore text=05cc6c62 parameters=f228b204 when=6a9221db finding=f2f5aea3
  misure_delle_piastre text=19552a25 parameters=eb68e953 when=de347f70 finding=f2f5aea3 defines.scarsa=199e6781
  modifiche text=cec9dde0
  nessuno_scoperto text=7da26479 when=0dfd47f4 set.scoperto=b80f0aef set.scoperto_minimo=b80f0aef set.scoperto_massimo=b80f0aef
  nomina_del_secondo_perito text=392222e8 parameters=edfcaf33
  notifica text=e1c48a7e
  obblighi_dopo_il_sinistro text=e1a2b67c
  obblighi_violati text=5a195790
  obbligo_di_assicurare_tutto text=91c4b284
  oggetto_ombrai text=14e0b1d4 when=10c12ab2
  oggetto_reti text=861c7314 when=5c51ee9a
  oggetto_serre text=a7952026
  ombrai_assicurati text=bb17f9a8 when=10c12ab2
  ombrai_esclusi text=7ebdd7fc when=3b301ba1 finding=f2f5aea3
  pagamento_del_premio text=9de1719e
  pagamento_del_saldo text=148776b1 parameters=190d8f5f set.termine_saldo=cafee930
  pagamento_del_supplemento text=f09943dd when=2822902d overrides=b70b14c8 set.parte_differita=d42f0502
  pagamento_dell_indennizzo text=25d8e0df
  patto_sui_beni_colpiti text=16ab8221 when=3482495f overrides=e7d39871
  perizie_preventive text=475e1c88
  piogge_alluvionali_coperte text=6d8c2032 set.alluvione_esclusa=673da159
  piogge_alluvionali_escluse text=34f05f3b set.alluvione_esclusa=48741503
  posa_incoerente text=289f5f1a when=3bf18276 finding=c9dd3aa7
  premio_restituito text=c8f6c6f5 set.primo_giorno=0b8ff763
  regola_proporzionale text=9b52eeeb set.proporzione=6b48e495
  reti_assicurate text=c8ef32dd when=5c51ee9a
  reti_degradate text=ca07ca90 parameters=25a897f9 when=e9ee8662 overrides=023088d1 set.degrado_minimo=e6cfbc02 set.degrado_massimo=ca0ad81d set.degrado=cfe7c622
  reti_recenti text=ba3d4d76 when=a8b18a63 overrides=4850e575 set.danno_d_uso=e9401149 set.indennita_base=ceca3c90 set.supplemento=e02a583f set.danno_ridotto=d18c5c6c
  ricambi_introvabili text=9c085589 when=20bef1bb
  richiesta_di_appello text=2594fe19
  ricostruzione_incoerente text=706f3ab7 when=4572ba15 finding=9b636b48
  riduzione_senza_premio text=26b9f4e2 when=bd80f35a finding=12384781
  riduzione_tardiva text=ea5037ec
  rinnovo_dalla_scadenza text=f1f58f0f parameters=190d8f5f when=3855aafe overrides=6903a487 set.inizio=60d0e394
  rinnovo_entro_gennaio text=001d416a parameters=39604490 when=22e7037e overrides=871598c4 set.inizio=7638af38
  rinnovo_senza_scadenza text=553c4a09 when=9e5662f6 finding=9f65f68e
  rinvio_alla_legge text=3a57425d
  ripartizione_tra_assicuratori text=3a87bebe when=d60a42e7 overrides=d7cecd8c set.quota_della_societa=9b2e6313
  scadenza_del_contratto text=0dc6d693
  scoperto_aggravato text=e32197c5 parameters=556aadae when=e38fcee5 overrides=35a83b3a set.scoperto=8f6ba1e3 set.scoperto_minimo=34472c44 set.scoperto_massimo=143cce76
  scoperto_degli_ombrai_a text=e3bc1d97 parameters=a7b96558 when=d9461612 set.scoperto=8f6ba1e3 set.scoperto_minimo=34472c44 set.scoperto_massimo=143cce76
  scoperto_degli_ombrai_b text=7149755e parameters=c4be1f64 when=db00a84b set.scoperto=8f6ba1e3 set.scoperto_minimo=34472c44 set.scoperto_massimo=143cce76
  scoperto_delle_reti text=1f9fc92f parameters=160d5c97 when=e43789b3 set.scoperto=8f6ba1e3 set.scoperto_minimo=34472c44 set.scoperto_massimo=143cce76
  scoperto_delle_serre text=8931aa9d parameters=a7b96558 when=43014ee6 set.scoperto=8f6ba1e3 set.scoperto_minimo=34472c44 set.scoperto_massimo=143cce76
  scoperto_elevato text=b45d92a9 parameters=80fc3257 when=d83937bb overrides=596f6a95 set.scoperto=8f6ba1e3
  scoperto_elevato_senza_massimo text=b961f407 when=d83937bb overrides=596f6a95 set.scoperto_massimo=29060b39
  serra_conforme text=46be7576 when=31b76ab8 overrides=69d6f63a
  serra_non_a_norma text=2cf45097 when=85d5b4ba finding=f2f5aea3
  serra_vetusta text=2c301d6e when=19c61c00 overrides=131f7b78 set.somma_in_garanzia=7a0861dd set.valore_di_confronto=51fa736d
  serra_vetusta_deprezzata text=34f5e08b when=5924a987 overrides=458d9cec set.degrado=81deba09
  serra_vetusta_sovrassicurata text=b3d3e55f when=94d846bc finding=f76ee666
  serre_assicurate text=ad65d7cc when=4d5042c0
  serre_escluse text=d9cc8955 when=c3e1cb11 finding=f2f5aea3
  sgombero_degli_ombrai text=54283426 parameters=4ba0e1f2 when=5d91bbf3 overrides=75c9b1a3 set.sgombero_ammesso=e26d7146
  sgombero_delle_reti text=54283426 parameters=cd34935c when=195617f7 overrides=75c9b1a3 set.sgombero_ammesso=e26d7146
  sgombero_delle_serre text=ec9acb6e parameters=4ba0e1f2 when=194496c4 overrides=75c9b1a3 set.sgombero_ammesso=e26d7146
  sgombero_sul_danno_diretto text=bb0f274a set.base_dello_sgombero=61b8243c
  sgombero_sul_danno_pagabile text=c664a7ef set.gruppo.danno_diretto=2c67b8de set.gruppo.scoperto_sul_diretto=55829d07 set.base_dello_sgombero=633a019f
  soglia_di_vetusta text=232bc24b parameters=9df902ef set.vetusta=a5025c29
  somma_in_garanzia text=d57a3fbb set.somma_in_garanzia=a2e8f949 set.valore_di_confronto=7fab9b7b
  stato_dei_luoghi text=810cd2a0
  stima_non_applicata text=edeb6f55 when=edb90195 finding=83e64b03
  storno_per_anterischio text=dcc6bdc6 set.storno_anterischio=27c3e1d2
  struttura_esclusa text=ca76b5df when=9b2179e9 overrides=2f31f4ed set.esito=b6836528
  strutture_degli_ombrai text=996db722 when=10c12ab2 overrides=e991bea8 set.tetto_anticipo=6bb44b73
  strutture_non_ricostruite text=31fb68e3 when=8eb5c15c overrides=023088d1 set.degrado=81deba09
  strutture_portanti text=4c5e217d parameters=737ae8f2 set.termine_ricostruzione=be529034 set.danno.ricostruito_in_tempo=77bf338d
  supplemento_perduto text=d746a1b8 when=3ee667c7 overrides=df955427 set.supplemento=b80f0aef
  teli_ombreggianti text=0e2ea123 when=947e5642 overrides=023088d1 set.degrado=20516c81
  termine_della_garanzia text=88e8031e parameters=384ab4de set.ultimo_giorno_di_garanzia=c165b28d set.copertura.termine=5a7cd720
  terzo_perito text=890c9666
  tipologia_della_struttura text=998888d4 set.fuori_tipologia=472bb802 defines.ha_una_tra=fc391ebe
  trasmissione_al_contraente text=41838b9e parameters=37fba7d9 set.termine_trasmissione=ad063f92
  trasmissione_tardiva text=bebfc7d8 when=9f9fb8b9 finding=f2f5aea3
  valore_delle_reti text=ef7b4eea when=5c51ee9a overrides=8c28660b set.valore_di_confronto=51fa736d
  valori_incoerenti text=ca9c4024 when=31f9ed77 finding=0dbe54f5
  vetri text=86c2e030 when=91bb9302 overrides=023088d1 set.degrado=b80f0aef
  voci_delle_reti text=2bcc11b5 when=0e9c4911 finding=c9dd3aa7
  voci_escluse text=82d6ac14 when=5b3c9243 overrides=e4acb57b set.importo=b80f0aef
  groups.altri_venti label=04028b2a members=b90a36e1
  groups.avversita_assicurabili label=3e1615f1 members=091b6c40
  groups.avversita_di_pioggia label=3e1615f1 members=d84113a5
  groups.avversita_misurate label=3e1615f1 members=01b173ff
  groups.cause_da_gelo label=3798fe1e members=b82bfa29
  groups.cause_escluse label=3e1615f1 members=2f731c04
  groups.cause_escluse_reti label=91543324 members=74c57d32
  groups.cause_escluse_serre label=7791076b members=584c8f10
  groups.escluse_dagli_ombrai label=ada475d9 members=f5139401
  groups.escluse_dalle_serre label=bea1c9f0 members=66f692ee
  groups.parti_dell_impianto label=3ada3da1 members=5bdc335c
  groups.serre label=677da4a8 members=97950dbd
  groups.serre_rigide label=21d01d46 members=ad5a406b
  groups.teli_di_rete label=a78daabe members=e0308357
  groups.vento_e_neve label=8d14bea6 members=493e4676
