# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  altri_assicuratori text=8caf54ae
  astoni_esclusi text=614dbac7 when=777a29bc finding=f2f5aea3
  astoni_garantiti text=bbf60abd parameters=fe652c80 when=4df0d550 set.astoni_esclusi=94c04063
  attecchimento_prima_dell_impianto text=f4622533 when=a72496b5 finding=2921c7a7
  avversita_non_assicurata text=c2dfe2eb
  avversita_non_offerta text=bf6f8e12
  avviso_raccolta_cipolle text=48a118e1 when=1f8c6320
  base_del_limite
  bollettino text=4952497a
  caduta_foglie_pioppi text=1cb03774 when=f2d4e053 overrides=992b7dd7 set.fine=84086bf8
  caduta_foglie_portinnesti text=e3dbeafb when=eb946d11 overrides=992b7dd7 set.fine=84086bf8
  caduta_foglie_vivai_vite text=cd9d35b6 when=6c0dc249 overrides=992b7dd7 set.fine=84086bf8
  calcolo_del_premio text=42d2746f
  calcolo_dell_imposta text=1510abb7 parameters=1b6d701e set.imposta=8e5138d0
  cambiale_gia_scaduta text=2e5b4c15 when=b353d71b finding=bd5597c2
  campione_non_previsto text=5317992a when=bfa837bb overrides=da9b21de set.coefficiente_campione=b80f0aef
  campioni text=6d57887e parameters=3b970786
  campioni_frutta_e_olive text=54ae5595 parameters=841ada2b when=b48c1982
  campioni_tabacco text=a28d5c64 parameters=87b45025 when=1c3b0dd4
  campioni_uva_e_pomodori text=7d49be46 parameters=3f083740 when=75ca575a
  chi_rileva_il_danno text=29320271
  ciclo_peperoni text=4a2877cf parameters=514d2b1b when=74dd5752 set.ciclo=0489aa87
  ciclo_produttivo text=82455029
  coefficiente_di_qualita text=26079501 set.danno.qualita_evento=96adbce4 set.coefficiente_qualita=ef4acf36
  coltivazione_mancante text=99ebd5a7 when=cfdf3dbc finding=f76ee666
  colture_senza_condizioni text=ff04c3c6
  comunicazioni text=c5dbd7d3 parameters=d3d3a1cf
  danno_ad_astoni_esclusi text=efac99c1 when=777a29bc overrides=d7d90168 set.esito=b6836528
  danno_coperto text=a0241b51
  danno_della_foglia text=7fd29100 when=1c3b0dd4 set.danno_da_asportazione=20e1ae66 set.danno_foglia=b09bd4c6
  danno_dopo_la_garanzia when=9b62a26b
  danno_dopo_la_raccolta when=e790f092
  date_della_riduzione set.cessazione_della_garanzia=e9c3ba73
  dati_bietola_da_seme text=0404be09 when=5f68f2c5 finding=f76ee666
  dati_bietole text=5b8a50af when=6a7b8e86 finding=f76ee666
  dati_cavoli text=e61f1a89 when=09d3d29b finding=f76ee666
  dati_cocomeri_e_meloni text=5b8a50af when=9e43f3dd finding=f76ee666
  dati_fagioli text=cdc333da when=52c335ea finding=f76ee666
  dati_fagiolini text=ec9e3a3c when=9c6e7781 finding=f76ee666
  dati_fragole text=66600e3f when=975d8186 finding=f76ee666
  dati_insalate text=e61f1a89 when=8a55f746 finding=f76ee666
  dati_mais_da_seme text=128fb4b6 when=a3c9a19d finding=f76ee666
  dati_melanzane text=fd992057 when=f88189e4 finding=f76ee666
  dati_ortensi_da_seme text=5b8a50af when=dc64559e finding=f76ee666
  dati_peperoni text=5b8a50af when=c6d1c4ca finding=f76ee666
  dati_piselli text=cdc333da when=b0d8b161 finding=f76ee666
  dati_pomodori text=82730c67 when=a13d55e7 finding=f76ee666
  dati_pomodori_da_industria text=4c995330 when=21ca0154 finding=f76ee666
  dati_porri text=5b8a50af when=afc1d920 finding=f76ee666
  dati_portinnesti text=f2348eb8 when=c952b08d finding=f76ee666
  dati_tabacco text=fd992057 when=2f479d13 finding=f76ee666
  dati_uva_da_tavola text=96627cc5 when=b4105a78 finding=f76ee666
  definizione_grandine text=e477f983
  denuncia text=6ecb135e parameters=e33bf8ca
  denuncia_bietole text=45aa061d parameters=18c7e498 when=89e4df6f overrides=eed4485a set.termine_denuncia=d2236811
  denuncia_cavoli text=e55a4f93 parameters=18c7e498 when=3348bf1d overrides=eed4485a set.termine_denuncia=d2236811
  denuncia_dell_anterischio text=ec43720c parameters=34b023fb when=66d0e4e8 overrides=001a6ad8 set.termine_denuncia=093fad0b
  denuncia_insalate text=e55a4f93 parameters=18c7e498 when=3980091e overrides=eed4485a set.termine_denuncia=d2236811
  denuncia_melanzane text=45aa061d parameters=18c7e498 when=a3391b30 overrides=eed4485a set.termine_denuncia=d2236811
  denuncia_ortensi_da_seme text=45aa061d parameters=18c7e498 when=f2561cc9 overrides=eed4485a set.termine_denuncia=d2236811
  denuncia_piante_in_vaso text=45aa061d parameters=80ea2611 when=20f9426d overrides=eed4485a set.termine_denuncia=d2236811
  denuncia_porri text=e55a4f93 parameters=18c7e498 when=53f19aaa overrides=eed4485a set.termine_denuncia=d2236811
  denuncia_tabacco text=8b7891cf when=1c3b0dd4
  deprezzamento_dei_grappoli text=27e5373d parameters=b32c567d when=82a4adc0 set.deprezzamento_massimo=fbeabae3 set.deprezzamento_riconosciuto=1ebed562
  destinazione_fagiolini text=9d5c1fc3 when=ba309d7c finding=f2f5aea3
  destinazione_pomodori text=f59e514a when=ef01febb finding=f2f5aea3
  dichiarazione_del_vivaio text=d3218c41 when=7be74174 finding=f76ee666
  dichiarazioni text=62a0a890
  diritto_alla_riduzione text=a88b3e81 set.quantita_ridotta=0a067517
  distruzione_oltre_il_totale text=02e105ca when=373a0c45 finding=58033625
  durata_della_carenza text=c483b8f9 parameters=74f7201a set.attesa_iniziale=a412c41a set.copertura.carenza=dc9ab18f
  durata_piante_in_vaso text=bc62ffbc parameters=21105e5d when=20f9426d overrides=9c2687ae set.data_fase=bf24fd0b set.termine=4ab583a4
  emergenza_o_attecchimento text=84a33cde set.seminata=b46abb7b set.data_avvio=793fa99e
  esagerazione_dolosa text=419d690f
  esclusioni text=4357ac10 when=fc59f200 overrides=9949b207
  esito_dell_appello text=101ca2b7
  essiccazione_cipolle text=cab39801 parameters=681ec941 when=1f8c6320 overrides=a7892ea0 set.partita.ultimo_giorno_in_campo=94227fe1 set.fine=38a5466e
  eta_dei_pioppi text=094ee342 parameters=73aa930f when=50b7b6aa finding=f2f5aea3
  fascicolo_informativo text=987d446e
  fase_prima_della_semina finding=1e903304
  fasi_fuori_ordine finding=1e903304
  fine_astoni text=3553d1df parameters=b03537c2 when=4df0d550 overrides=ef566de4 set.termine=97fb6e13
  fine_cavoli text=3553d1df parameters=384ab4de when=3348bf1d overrides=ef566de4 set.termine=97fb6e13
  fine_cetrioli_e_zucche text=8cca6590 parameters=df88cf2c when=7407d39a overrides=ef566de4 set.termine=08af0461 set.primo_termine=97fb6e13
  fine_cocomeri_e_meloni text=b0f72648 when=a1f1c7e6 overrides=ef566de4 set.termine=7364769f set.primo_termine=6a32da92
  fine_della_carenza text=cc553277 set.certificato.decorrenza=4473fe91 set.fine_carenza=4b5e35d1
  fine_fragole text=3553d1df parameters=b52e17d6 when=f3367e89 overrides=ef566de4 set.termine=97fb6e13
  fine_melanzane text=a8518896 parameters=2d5166e5 when=a3391b30 overrides=ef566de4 set.termine=a4e07191
  fine_olive text=3553d1df parameters=384ab4de when=21ac28dc overrides=ef566de4 set.termine=97fb6e13
  fine_peperoni text=053295da parameters=52b92bd7 when=5c26b288 overrides=ef566de4 set.termine=529e6ed9
  fine_pioppi text=3553d1df parameters=b03537c2 when=d6e33f27 overrides=ef566de4 set.termine=97fb6e13
  fine_pomodori text=1427f2c6 parameters=86a163ff when=b35c758f overrides=ef566de4 set.termine=a80c7ba4 set.primo_termine=29561888
  fine_portinnesti text=3553d1df parameters=b03537c2 when=76838534 overrides=ef566de4 set.termine=97fb6e13
  fine_uva_da_tavola text=11bfe4f5 parameters=b3e76964 when=82a4adc0 overrides=ef566de4 set.termine=97fb6e13 set.primo_termine=97fb6e13
  fine_uva_hoanez text=f7dd6595 parameters=b03537c2 when=36f8c1ae overrides=6975aa50 set.termine=97fb6e13
  fine_vivai_vite text=3553d1df parameters=b03537c2 when=d366085e overrides=ef566de4 set.termine=97fb6e13
  firma_della_polizza text=8df27c46
  foglia_perduta text=4e3dde95 parameters=18d12c94 when=07908e91 overrides=49065219 set.danno_foglia=ae937da6
  foglie_escluse text=67d90cee parameters=30e4c605 when=1c3b0dd4
  foro text=6046c995
  franchigia_alta text=59a3fcb5 parameters=05d41c2c when=d75fefdd overrides=f3926931 set.franchigia_base=8f6ba1e3
  franchigia_ordinaria text=7cb02a67 parameters=cd34935c set.franchigia_base=8f6ba1e3
  franchigia_scelta text=07677c2c set.franchigia=7886cd5d
  generalita_mancanti
  gia_colpito text=3b009ce0 when=bd06907b
  grappoli_difettosi text=42782ca6 when=e7c1dbfc overrides=61175b58 set.deprezzamento_riconosciuto=b80f0aef
  grappoli_oltre_il_totale text=49f4209a when=c562dc9f finding=c9dd3aa7
  incontro_dei_periti text=d7cccefc
  inizio_actinidia text=8cfeefb6 when=b7bc6d4c overrides=c2184ba4 set.data_fase=2d7b8d62
  inizio_astoni text=cef0c9bc when=4df0d550 overrides=c2184ba4 set.data_fase=2d7b8d62
  inizio_barbabietola text=51c76b1b when=5bf77e58 overrides=c2184ba4 set.data_fase=9b5f1aeb
  inizio_bietola_da_seme text=a9a86b22 when=43e97908 overrides=c2184ba4 set.data_fase=210c78ef
  inizio_bietole text=7454d518 when=89e4df6f overrides=c2184ba4 set.data_fase=56c0d132
  inizio_cavoli text=acc69590 when=3348bf1d overrides=c2184ba4 set.data_fase=56c0d132
  inizio_cetrioli_e_zucche text=87f57e73 when=7407d39a overrides=c2184ba4 set.data_fase=2119c94c
  inizio_cocomeri_e_meloni text=743676f5 when=a1f1c7e6 overrides=c2184ba4 set.data_fase=56c0d132
  inizio_fagioli text=e3ab359e when=bc64ff33 overrides=c2184ba4 set.data_fase=9b5f1aeb
  inizio_fagiolini text=31889c95 when=92d1e1f1 overrides=c2184ba4 set.data_fase=9b5f1aeb
  inizio_fichi_d_india text=1d1d3434 when=cec26a9d overrides=c2184ba4 set.data_fase=2119c94c
  inizio_fragole text=d94edfe8 when=f3367e89 overrides=c2184ba4 set.data_fase=03890184
  inizio_frutta text=91e2fe0a when=899e959e overrides=c2184ba4 set.data_fase=2119c94c
  inizio_insalate text=f1770770 when=3980091e overrides=c2184ba4 set.data_fase=56c0d132
  inizio_melanzane text=c5bb51b0 when=a3391b30 overrides=c2184ba4 set.data_fase=210c78ef
  inizio_olive text=0c49c41c when=21ac28dc overrides=c2184ba4 set.data_fase=2119c94c
  inizio_ortensi_da_seme text=958d36a2 when=f2561cc9 overrides=c2184ba4 set.data_fase=56c0d132
  inizio_peperoni text=4f5faab6 when=74dd5752 overrides=c2184ba4 set.data_fase=56c0d132
  inizio_pioppi text=9bb1e5c8 parameters=f0ba4818 when=d6e33f27 overrides=c2184ba4 set.data_fase=aa95840d
  inizio_piselli text=d109d13c when=13a8dd0b overrides=c2184ba4 set.data_fase=9b5f1aeb
  inizio_pomodori text=c67cf7e5 when=b35c758f overrides=c2184ba4 set.data_fase=56c0d132
  inizio_porri text=78721ec1 when=53f19aaa overrides=c2184ba4 set.data_fase=56c0d132
  inizio_portinnesti text=7cebb8cb when=76838534 overrides=c2184ba4 set.data_fase=2d7b8d62
  inizio_tabacco text=dd0dcadd when=1c3b0dd4 overrides=c2184ba4 set.data_fase=210c78ef
  inizio_uva text=0ed120d4 when=9e88c174 overrides=c2184ba4 set.data_fase=2d7b8d62
  inizio_vivai_vite text=02a20c5a when=d366085e overrides=c2184ba4 set.data_fase=210c78ef
  interessi_su_premio_e_imposta text=5df51aa3 set.importo_differito=63cbd117
  interessi_sul_solo_premio text=080f8cbb set.importo_differito=a4e42d88
  interessi_sulla_cambiale text=ac8b5f00 parameters=629632e7 set.quindicine=d96a7740 set.interessi=e18ce9ae
  ispezioni text=1206520c
  limite_assente text=0053a2e7
  limite_dei_pioppi text=9f41d089 parameters=786c4f3b when=ae4b28bf overrides=f94f9f12 set.limite=143cce76
  mandato_del_perito text=296035b5
  mappa_del_vivaio text=e2c422ab when=dfbf5208 finding=f76ee666
  massimo_dei_pioppi text=0f64e9ca parameters=786c4f3b when=ae4b28bf overrides=3d7da8e0 set.danno=3ad6e4bc
  melanzane_fuori_rischio text=2994cd19 when=e1c33b0d overrides=6906a600 set.giorni_dal_trapianto=8054896c set.quota_fuori_rischio=7aba31ce set.valore_ottenibile=7db1c4ce
  mezzi_di_pagamento text=57c8de08 parameters=0bc68e70 when=37dd6515 finding=f2f5aea3
  nessuna_fase text=7c97ddf9
  nomina_del_secondo_perito text=c995292f
  obblighi_dopo_il_sinistro text=79ab2082
  oneri_di_legge text=07f2e4e3
  opzione_mancante
  opzione_non_liquidabile text=82433cdf when=6c62344b finding=c9dd3aa7
  opzione_non_offerta text=d3910acd when=28d8ea26 finding=f2f5aea3
  ordine_delle_fasi set.prima_vegetazione=34936df3
  pagamento_dell_indennizzo text=d2d2473e parameters=190d8f5f set.termine_pagamento=423d2a2c set.attesa_del_pagamento=a412c41a
  pagamento_dopo_la_cambiale text=1d682c9d when=f03a7223 overrides=e35f2701 set.termine_pagamento=76ff61c3
  patto_contrario text=643d5b73 when=d930248d overrides=e7d39871
  peperoni_fuori_rischio text=aef07f78 when=f8a68148 overrides=6906a600 set.giorni_dal_trapianto=8054896c set.quota_fuori_rischio=bf4bca3d set.valore_ottenibile=7db1c4ce
  peperoni_seminati text=cd9316ca when=87f5c7dd overrides=aa528f0e set.termine=6941c2a5
  perdita_accertata text=601ef52e
  perdita_per_qualita text=d2ace510 set.danno.conta_per_qualita=48741503 set.perdita_per_qualita=69efb78a
  periodo_della_coltura text=298a7822
  periodo_qualita_mais_da_seme text=0158fa0a parameters=95bf3bd1 when=e82a45d5 overrides=f1b8cf6e set.conta_per_qualita=e511c319
  periodo_qualita_mais_dolce text=c6d57247 parameters=95bf3bd1 when=888d082c overrides=f1b8cf6e set.conta_per_qualita=c5662314
  periodo_qualita_uva_da_vino text=5fb23b3a when=54ec5690 overrides=f1b8cf6e set.conta_per_qualita=81452e2c
  perizia_dell_assicurato text=332bfe6d parameters=0f109caa set.termine_rilevazione=21cc1fcf set.termine_invio_perizia=ca29431f
  portaseme_mais text=078a19d9 when=e82a45d5
  premio_non_pagato text=4120a9f4 when=d1feedbe overrides=992b7dd7 set.inizio=a6e2e628
  premio_restituito text=d949ad55
  prescrizione text=cb6fc703
  prodotto_actinidia text=30f8f3e9 when=b7bc6d4c
  prodotto_astoni text=c67e2648 when=4df0d550
  prodotto_cetrioli_e_zucche text=883780e7 when=7407d39a
  prodotto_cocomeri_e_meloni text=cdc54dbd when=a1f1c7e6
  prodotto_fagioli text=cca3db41 when=bc64ff33
  prodotto_fagiolini text=e4a7b858 when=92d1e1f1
  prodotto_fichi_d_india text=fb9a1901 when=cec26a9d
  prodotto_fragole text=e869b19a when=f3367e89
  prodotto_frutta text=f2329a11 when=af1acbb0
  prodotto_gia_raccolto text=71a00903 when=9fad3583 overrides=681f635f set.valore_ottenibile=2064c699
  prodotto_mais_da_insilaggio text=4aaecb31 when=fe6cdb48
  prodotto_mais_da_seme text=0f773cd7 when=e82a45d5
  prodotto_mais_dolce text=ec0d9bb1 when=888d082c
  prodotto_melanzane text=b8462fa6 when=a3391b30
  prodotto_peperoni text=2aaef41b when=74dd5752
  prodotto_piante_in_vaso text=72b7a58e when=20f9426d
  prodotto_pioppi text=4eddb2ad when=d6e33f27
  prodotto_piselli text=98ed3e51 when=13a8dd0b
  prodotto_pomodori_da_industria text=4f90b6df when=7db037ba
  prodotto_pomodori_freschi text=a2fd2af6 when=b378f77c
  prodotto_portinnesti text=39e9b46b when=76838534
  prodotto_tabacco text=67ceb240 when=1c3b0dd4
  prodotto_vivai_vite text=4da5f526 when=d366085e
  qualita_actinidia text=5ddef2d6 when=1426d530 overrides=101a2b41 set.coefficiente_classi=9072f7a0
  qualita_astoni text=704b51a7 when=7cbc47e1 overrides=101a2b41 set.coefficiente_classi=5dea94d0
  qualita_cachi_e_fichi text=21d05caa when=a187d335 overrides=101a2b41 set.coefficiente_classi=645489bf
  qualita_cetrioli_e_zucche text=b2dc86ad when=2c91c1b9 overrides=101a2b41 set.coefficiente_classi=7ea0909d
  qualita_cocomeri_e_meloni text=edef1ffa when=67930db3 overrides=101a2b41 set.coefficiente_classi=55660855
  qualita_defogliazione_actinidia text=8ef5254e when=adc04363 overrides=0005c8c6 set.coefficiente_defogliazione=46b4ad5d
  qualita_defogliazione_barbabietola text=1ee6aece when=e0de4db0 overrides=0005c8c6 set.coefficiente_defogliazione=9caac91b
  qualita_drupacee text=173a8ceb when=4a0aaa92 overrides=101a2b41 set.coefficiente_classi=98ea7ef1
  qualita_fichi_d_india text=e319ee3b when=31f45fbb overrides=101a2b41 set.coefficiente_classi=7331613b
  qualita_fragole text=b5292a12 when=b930e88b overrides=101a2b41 set.coefficiente_classi=a54dd2aa
  qualita_mais_da_insilaggio text=5e1b9182 when=fe6cdb48 overrides=da9b21de set.coefficiente_curva=ca643536
  qualita_mais_da_seme text=a3dd6abf when=e82a45d5 overrides=da9b21de set.coefficiente_curva=a86960e5
  qualita_mais_dolce text=7ea54072 when=888d082c overrides=da9b21de set.coefficiente_curva=069fc4c8
  qualita_mele text=17f67b34 when=1f3d0a37 overrides=101a2b41 set.coefficiente_classi=e14dcba7
  qualita_non_coperta text=199b111c when=bf5a24d2 overrides=27d685a8 set.qualita_evento=b80f0aef
  qualita_non_rilevata set.coefficiente_campione=b80f0aef set.partita.coefficiente_curva=b80f0aef
  qualita_olive_da_olio text=abf169c0 when=4159bb64 overrides=101a2b41 set.coefficiente_classi=99e81974
  qualita_olive_da_tavola text=068556eb when=7abc72bc overrides=101a2b41 set.coefficiente_classi=1872e239
  qualita_peperoni text=ef7cc8b7 when=0296e8d7 overrides=101a2b41 set.coefficiente_classi=3619b4bf
  qualita_pere text=86ec1f94 when=1df29a46 overrides=101a2b41 set.coefficiente_classi=c03300bb
  qualita_piante_in_vaso text=ff320d57 when=5d868c76 overrides=101a2b41 set.coefficiente_classi=9ab6f9ed
  qualita_pioppi_primo_anno text=f5d5a1d1 parameters=855926e8 when=6b5ee8ef overrides=101a2b41 set.coefficiente_classi=8f963a21
  qualita_pioppi_secondo_anno text=f0e583c7 parameters=7d953a11 when=cc9476cb overrides=101a2b41 set.coefficiente_classi=193924f4
  qualita_pomodori_concentrato text=c19cd9c2 when=a42f9a1a overrides=101a2b41 set.coefficiente_classi=f87bcdc4
  qualita_pomodori_freschi text=0bbe05ab when=7411764f overrides=101a2b41 set.coefficiente_classi=47b91784
  qualita_pomodori_pelati text=808112fa when=146dd3c7 overrides=101a2b41 set.coefficiente_classi=9cb94650
  qualita_portinnesti text=4d9893b5 when=47c730c8 overrides=101a2b41 set.coefficiente_classi=15c90316
  qualita_sugar_baby text=3cfe2741 when=d015f51f overrides=30807f4e set.coefficiente_classi=735c0ac7
  qualita_tabacco text=8a0850fa when=2e1064d7 overrides=71682fd9 set.coefficiente_campione=53d0d380
  qualita_uva_da_tavola text=4670f674 when=522d48a2 overrides=71682fd9 set.coefficiente_campione=f24afb1b
  qualita_uva_da_vino text=0723e1c9 when=54ec5690 overrides=da9b21de set.coefficiente_curva=b9cf75ec
  qualita_vivai_vite text=e79e5e50 parameters=84a7fc26 when=a633e5b6 overrides=101a2b41 set.coefficiente_classi=1f97e1cd
  raccolta_finita_prima_di_iniziare finding=1e903304
  raccolta_graduale_bietole text=d14612ec when=89e4df6f
  raccolta_graduale_cavoli text=d14612ec when=3348bf1d
  raccolta_graduale_cetrioli_e_zucche text=d14612ec when=7407d39a
  raccolta_graduale_cocomeri_e_meloni text=d14612ec when=a1f1c7e6
  raccolta_graduale_fichi_d_india text=d14612ec when=cec26a9d
  raccolta_graduale_fragole text=d14612ec when=f3367e89
  raccolta_graduale_insalate text=d14612ec when=3980091e
  raccolta_graduale_peperoni text=8a04c1f5 when=74dd5752
  raccolta_graduale_pomodori text=d14612ec when=b35c758f
  raccolta_graduale_porri text=d14612ec when=53f19aaa
  raccolta_prima_delle_fasi finding=1e903304
  raccolta_tabacco text=a8dff534 when=1c3b0dd4
  recisione_tabacco text=74e01812 parameters=80ba713e when=1c3b0dd4 set.termine_sopralluogo=2e03a530
  reclami text=752f7f87 parameters=358cecf2
  recupero_tabacco text=f4cec083 when=1c3b0dd4
  regione_mancante text=777da221 when=0e280419 finding=f76ee666
  requisiti_delle_barbatelle text=75a858bf when=d366085e
  requisiti_delle_talee text=7751225f parameters=873d7642 when=76838534
  rettifiche text=987477eb
  richiesta_di_appello text=fabafcc8
  riduzione_dopo_la_grandine text=c5c8133e when=f05b79b2 finding=12384781
  riduzione_dopo_la_perizia text=bdaa8609
  rifiuto_della_riduzione text=69111f98
  scadenza_mancante text=70bb2628 when=d016a789 finding=f76ee666
  scaglioni_cetrioli_e_zucche text=b1eb2604 when=7407d39a
  scaglioni_cocomeri_e_meloni text=b1eb2604 when=a1f1c7e6
  scaglioni_fragole text=f4f9dcaa when=f3367e89
  scaglioni_peperoni text=a04ce3d1 when=74dd5752
  scaglioni_pomodori_da_industria text=a04ce3d1 when=7db037ba
  scaglioni_pomodori_freschi text=a04ce3d1 when=b378f77c
  scelta_della_legge text=25db8076
  scoperto_assente text=c721761f
  scoperto_e_limite text=8438fba5
  seme_secco_fagioli text=e457ba05 when=bc64ff33
  seme_secco_piselli text=e457ba05 when=13a8dd0b
  somma_assicurata text=4fefdf21
  sostituzione_della_coltura text=0f9d0c3d parameters=b298299d set.termine_offerta=81e2de86
  stato_dei_luoghi text=65738867
  storno_per_anterischio text=9ef8361e
  superficie_dichiarata text=e1efd8b1
  tabacco_kentucky text=5ad3d53e parameters=9987fb0f when=5b0630e7 overrides=49065219 set.danno_da_asportazione=0bbc5f14
  tabella_mancante text=dcea8099
  tabella_non_offerta text=a13c61fe when=f94016b1 finding=f2f5aea3
  tasso_del_certificato text=382c23f6
  termine_della_garanzia text=aacfa5a5 parameters=384ab4de set.certificato.termine_annuale=97fb6e13 set.partita.ultimo_giorno_in_campo=67befd23 set.termine=6941c2a5 set.primo_termine=6fa26cf0
  terzo_perito text=47293659
  trasformazione text=04dc94d8 parameters=e3e85786 set.termine_trasformazione=c6910ff3
  trebbiatura_bietola_da_seme text=89586728 when=43e97908 overrides=992b7dd7 set.fine=aaf35a9c
  trebbiatura_fagioli text=08188112 when=5103fb5a overrides=992b7dd7 set.fine=aaf35a9c
  trebbiatura_ortensi_da_seme text=f1a836c6 when=f2561cc9 overrides=992b7dd7 set.fine=aaf35a9c
  trebbiatura_piselli text=2e38c179 when=13a8dd0b overrides=992b7dd7 set.fine=aaf35a9c
  valore_ottenibile text=9044eb95
  valori_bietola_da_seme text=c965ddbc when=43e97908
  valori_mais_da_seme text=b5f9257d when=e82a45d5
  vivaio_non_assicurabile text=764e32ab when=f906e961 finding=f2f5aea3 defines.dichiarato=6d4eb374
  groups.avversita_assicurabili label=3e1615f1 members=7efbfaf4
  groups.bietole label=7e72fc62 members=500a3e0b
  groups.cachi_e_fichi label=53294ec6 members=2909c25d
  groups.cavoli label=65f5a2c6 members=6e85dd1d
  groups.cetrioli_e_zucche label=4512772b members=0ff79ab1
  groups.cocomeri_e_meloni label=e08e8b1c members=cebfac72
  groups.coltivazioni label=3b6c6f29 members=cb9dd133
  groups.frutta label=a8db2fda members=22389d2b
  groups.frutta_a_classi label=1d54202d members=12c312a1
  groups.frutta_da_allegagione label=584c23cb members=c8d3135f
  groups.insalate label=da4cefd1 members=fa9c7470
  groups.pomodori label=6fe6fc77 members=68c9e77c
  groups.pomodori_da_industria label=756e767e members=c0e4fb53
  groups.prodotti_a_fine_variabile label=bf94f92b members=021d6e96
  groups.prodotti_a_franchigia_alta label=d39b16d2 members=fbd3e1e4
  groups.prodotti_per_zona label=007ffd5d members=50bc7741
  groups.regioni_a_scaglioni label=0e74d412 members=aa9dcc75
