# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  acini_compromessi text=de6740f3 when=ff8fb9a8 overrides=a29d064d set.coefficiente_acini=d933685c
  acini_non_previsti text=31662595 when=58431606 overrides=da9b21de set.coefficiente_acini=b80f0aef
  aggravamento_del_rischio text=80e864af
  altre_assicurazioni_taciute text=187a01ae
  altri_assicuratori text=01fe9824
  altri_casi_di_recesso text=0eb7cf9f parameters=8c934957
  altri_dati_del_certificato text=f30fb65a
  annualita_non_liquidabile text=3f091c30 when=a458efc3 overrides=e366a5ff finding=db74f415 set.esito=b6836528
  annualita_oltre_la_durata text=db81b17c when=a458efc3 finding=f2f5aea3
  annualita_successive text=a07ffd4b parameters=620864a2 when=33027b0a overrides=caf1b61f set.fine_carenza=2fb369d8
  anterischio_da_autorizzare text=5240d8b3 when=c29e95b0 overrides=e7d39871 finding=f76ee666
  anterischio_dichiarato text=993f9041 parameters=37fba7d9 set.ha_anterischio_dichiarato=27242617 set.certificato.termine_annullamento_anterischio=ad063f92
  anterischio_non_detratto text=ee19afad when=234f3fbe finding=83e64b03
  anterischio_taciuto text=0301da42
  avversita_in_concorso text=54575103 set.danno.concorre=f169ea43 set.con_vento=e000118a set.con_altre=4c15b51a set.con_catastrofali=e99d9f8b
  avversita_non_assicurata overrides=d015f26f
  avversita_non_collegata text=2f9d8798 when=5933ce68 overrides=7e7a22cc set.esito=b6836528
  bollettino text=6f5756d2 parameters=4a47a70c set.termine_notifica_bollettino=9f150dde
  bonus_malus text=3b6b43d8 set.variazione=326ec8d9
  bonus_malus_fascia_superiore text=0560ba14 parameters=a0b637ee set.variazione=afc6a88c defines.in_fascia=960ba6dd
  calcolo_della_soglia text=85b8488c
  calcolo_frutta text=5baa6922 when=2784cddf
  cambio_di_destinazione text=53c756f8
  campione_insufficiente text=781dfed9 when=7dfbd249 overrides=c88a56be set.importo_netto=b80f0aef
  campioni_degli_alberi text=ae0f76d9 parameters=8b01085c when=08192301 set.piante_campione=20301422
  campioni_delle_uve text=1c72da23 parameters=bbc2cef2 when=9e88c174 set.filari_campione=989128c3
  campioni_di_altri_prodotti text=d18064fb parameters=3d5ad5b8 when=30598239
  certificati_collegati text=bf748295 when=9514db19 finding=f2f5aea3
  classi_commerciali_actinidia text=58ad2335 when=b7bc6d4c
  classi_commerciali_frutta text=58ad2335 when=2784cddf
  classi_non_previste text=78fac2db
  codice_fiscale_errato text=b88dfc95 finding=ea24c8b7
  codice_fiscale_mancante text=eeb805ed
  coefficiente_di_qualita text=b4df3af0 set.danno.qualita_rimasta=32f89fc4 set.maggiorazione_tralci=46b01179 set.coefficiente_qualita=c5b7f3fc
  consegna_del_bollettino text=10fe4076
  controversie text=883bea4b
  danni_actinidia text=c298ee37 when=b7bc6d4c
  danni_frutta text=913cf191 when=2784cddf
  danni_olive_da_olio text=913cf191 when=4339bdd5
  danni_olive_da_tavola text=c57c0a05 when=14bb0fba
  danni_uva_da_tavola text=913cf191 when=82a4adc0
  danni_uva_da_vino text=36aa5dc2 when=54ec5690
  danno_anterischio text=98e9d522
  danno_coperto text=5e0fe993
  date_della_riduzione text=f91834e6 set.cessazione_prevista=4fcf4b29 set.giorno_della_raccolta=8b225d4f set.cessazione_della_garanzia=bf53a032
  dati_catastali_mancanti
  dati_della_partita_mancanti text=eabdd790 when=6a33243d finding=f76ee666
  dati_meteo text=509e99aa parameters=5c0ec169
  decorrenza_della_denuncia text=c4c31213
  definizione_calore text=ce8cbe8a
  definizione_eccesso_pioggia text=b7115950 parameters=d1a07d90 when=08c25c47 set.evento_riconosciuto=91e2003c defines.tollerato=5858a6ca
  definizione_grandine_neve_alluvione text=9c46fd6e
  definizione_ondata_di_calore text=7e7db2bf parameters=d876a413 when=eaf68640 overrides=7089c821 set.evento_riconosciuto=95f043b5
  definizione_sbalzo_termico text=fb14ba40 parameters=dccab698 set.evento_riconosciuto=56727faa
  definizione_siccita text=7753e79d parameters=f6b27a46 when=f7f0c55b set.evento_riconosciuto=2cb0928b
  definizione_vento_forte text=dcfba798
  defogliazione_actinidia text=d7b9a41d when=9862b06e overrides=0005c8c6 set.coefficiente_defogliazione=46b4ad5d
  defogliazione_non_prevista text=906760f3
  denuncia text=f621b197 parameters=e33bf8ca
  denuncia_gelo text=2c13f76a parameters=bbb45d00 when=b8581471 overrides=001a6ad8 set.termine_denuncia=a4baf25f
  denuncia_pioggia_uva_da_vino text=ea3d8496 parameters=69479da9 when=d5e878da overrides=001a6ad8 set.termine_denuncia=529b9960
  dichiarazioni text=440b1e1f
  difesa_attiva text=2be4cd19
  diritto_alla_riduzione text=e1a4b6cc
  disciplinari_e_buone_pratiche text=a29306a0
  documenti_per_il_perito text=5c88936b
  durata_della_carenza text=01b0cfe9
  durata_della_polizza text=2eb98d0a parameters=49d234e7 set.ultima_annualita=130ed037
  eccedenza_di_prodotto text=8db42845 set.eccedenza=6c48dd02 set.persa_coperta=7b7c5319 set.persa_anterischio=ba9b69ce set.persa_non_assicurata=fa71eec1
  eccedenza_prima_al_danno_coperto text=5ec8abdb set.persa_assorbita_prima=517d8ec9
  eccedenza_prima_alle_perdite_non_pagate text=7869df87 set.persa_assorbita_prima=5edf4bdc
  eccedenza_sulla_media text=1199eaf9 set.base_prolungata=0f0ebdd8
  effetti_degli_eventi text=97678d80 parameters=d621ea09
  effetti_del_calore text=8fc85039
  effetti_della_pioggia text=8a4ecc64 parameters=ef366f6e
  effetti_della_riduzione text=3c5ad587
  epoca_mancante text=4e882d4e when=b0ba1601 finding=f76ee666
  esagerazione_dolosa text=8bf11e5d
  esclusioni text=4ca3bdfa
  esito_dell_appello text=5abc1487
  evento_non_riconosciuto overrides=413669a6
  fase_prima_della_semina finding=1e903304
  fasi_fuori_ordine finding=1e903304
  finestra_della_pioggia text=881537f6 parameters=1f230287 when=f7627ca1 overrides=52b02067 set.raccolta_convenzionale=024c1718 set.inizio_finestra=4b872e81 set.fine_finestra=a590e280 set.prima_apertura=456e7260 set.ultima_chiusura=a9ac8e21 set.chiusura_nota=658fe852 set.termine=0ca0eb6d set.periodo_noto=02425edc set.inizio_effettivo=1b5cb698
  firma_del_certificato text=cfca77a8
  foro text=b57f0f71
  franchigia_actinidia text=4a4afa77 parameters=c3628b65 when=b7bc6d4c set.franchigia=cc9a191d
  franchigia_altre_non_prevista text=155aff6a when=1f9eb641 finding=f76ee666
  franchigia_catastrofale_uva_da_vino text=fd6897a0 parameters=8e9d438e when=a4f89036 overrides=dd560ab5 set.franchigia=6382d2bd
  franchigia_frutta text=04fd4c96 parameters=c3628b65 when=2784cddf set.franchigia=cc9a191d
  franchigia_minima_uva_da_vino text=92611e21
  franchigia_olive_da_olio text=da8c48bb parameters=c3628b65 when=4339bdd5 set.franchigia=cc9a191d
  franchigia_olive_da_tavola text=5de6c884 parameters=c3628b65 when=14bb0fba set.franchigia=cc9a191d
  franchigia_sotto_il_minimo text=cd2e4bc4 when=5ee01ee8 finding=f2f5aea3
  franchigia_uva_da_tavola text=7fb79b17 parameters=c3628b65 when=82a4adc0 set.franchigia=cc9a191d
  franchigia_uva_da_vino text=40acb6dc parameters=0050a12f when=54ec5690 set.certificato.minimo_per_altre=06b43fa3 set.franchigia=2a76e1b5
  frequenza_dei_traumi text=3653bbd2 parameters=9546a982
  garanzia_mai_in_vigore when=79fc4550
  garanzia_notificata_tardi text=0c0d41e5 when=9a5c7eff overrides=d130e974 finding=f2f5aea3
  garanzie_dei_certificati_collegati text=7045495c when=a353f921 finding=f2f5aea3
  gelo_fuori_stagione text=42a1de60 when=4519ed14 overrides=d7d90168 set.esito=b6836528
  gelo_primaverile text=436a7c45 parameters=ba85c5a0 when=a704dc19 overrides=a870d982 set.inizio_gelo=74c10f44 set.fine_gelo=471d1f75 set.inizio_effettivo=44e72a60 set.termine=28665fb2
  gia_colpito text=3bd90887 when=f34a81e3
  grandine_a_rete_non_stesa text=f3bae212 when=afec90e5 overrides=d7d90168 set.esito=b6836528
  grandine_sospesa_sotto_rete text=d8f9893a when=4bffbfae overrides=d7d90168 set.esito=b6836528
  grappoli_al_confine text=7c75f8c1 parameters=cdc854ce when=fe7bd9e0 overrides=09d18743 set.coefficiente_grappoli=962e17d8
  grappoli_dagli_acini text=70f061d2 when=800514c8 overrides=c244875b set.quota_grappoli=1413cfca
  grappoli_non_previsti text=21eccf03 when=3b35720e overrides=da9b21de set.coefficiente_grappoli=b80f0aef
  grappoli_rilevati text=03d22b3c set.quota_grappoli=9011b911
  impianto_adulto text=944962ce set.quota_impianto=ae937da6
  impianto_giovane text=c6892198 when=d7a7a17c overrides=49f4270c set.quota_impianto=9404f3be
  impresa text=003ba2cd
  in_regime_sottorete text=d5e5f320 set.in_regime_sottorete=f15816fc
  incontro_dei_periti text=9f1d750d parameters=b1bffba3
  inizio_cachi text=a1af0e4c parameters=41dba38e when=5de97440 overrides=433e4def set.data_fase=2d7b8d62
  inizio_gelo_frutta text=1fcc41cb parameters=f3ba958e when=8aa483ac overrides=433e4def set.data_fase=52c5b248
  inizio_qualita_uva_da_tavola text=090207b5 parameters=7666db5b when=82a4adc0 set.qualita_in_garanzia=954d13e9
  inizio_qualita_uva_da_vino text=090207b5 parameters=7666db5b when=54ec5690 set.qualita_in_garanzia=954d13e9
  integrazione_di_prezzo text=af089f2b
  intera_produzione text=92592ac9 when=99a65ff0 finding=f2f5aea3
  intera_superficie text=3db843a6
  ispezioni text=3b20ad19
  limite_actinidia text=01d03a4e parameters=509218f3 when=b7bc6d4c set.limite=ca6afeab
  limite_frutta text=24ca2e25 parameters=509218f3 when=2784cddf set.limite=ca6afeab
  limite_olive_da_olio text=f13840ff parameters=509218f3 when=4339bdd5 set.limite=ca6afeab
  limite_olive_da_tavola text=e3e8d6f1 parameters=509218f3 when=14bb0fba set.limite=ca6afeab
  limite_uva_da_tavola text=35c76522 parameters=509218f3 when=82a4adc0 set.limite=ca6afeab
  limite_uva_da_vino text=26cf345e parameters=d0f67629 when=54ec5690 set.limite=271d4f91
  linea_secufarm text=cde5b574
  mandato_del_perito text=35f88463
  misura_dei_traumi text=9b00487a parameters=dd0a56b2
  modifiche text=1aa6ce3d
  nomina_del_secondo_perito text=1a61f1c4 set.termine_nomina_perito=3fff8c52
  notifica_del_rischio text=004a42f8
  numerazione text=81ad7c3e
  obblighi_della_denuncia text=fcfc5599
  obblighi_dopo_il_sinistro text=e02be806
  opzione_d text=c1005232 when=094b8522 set.franchigia_di_opzione=1bc05858
  opzione_e text=0c550d4d when=0889ef15 set.franchigia_di_opzione=0cbb4c1b
  opzione_estranea text=64ccec60 when=f465476e set.franchigia_di_opzione=894fe8ce
  opzione_fissa text=e40b3d17 parameters=4ba0e1f2 when=7d212bab set.franchigia_di_opzione=8f6ba1e3
  opzione_h text=95fe5341 when=00517c46 set.franchigia_di_opzione=fdf4ab4c
  opzione_i text=275378b7 when=01931671 set.franchigia_di_opzione=ea8fbf0f
  opzione_mancante text=4a280b6d
  opzione_n text=8cf2a7f7 when=04dc00f4 set.franchigia_di_opzione=8eeed2c6
  opzioni_actinidia text=636bf3f2 when=d2a23d9c finding=f2f5aea3
  opzioni_ciliegie text=51ae2f69 when=f434528a finding=f2f5aea3
  opzioni_frutta text=a3b40181 when=b266d09f finding=f2f5aea3
  opzioni_olive_da_olio text=8e2efb44 when=2349ca4e finding=f2f5aea3
  opzioni_olive_da_tavola text=8212eb21 when=c0fabad6 finding=f2f5aea3
  opzioni_uva_da_tavola text=ee4c3e09 when=4b6fd707 finding=f2f5aea3
  opzioni_uva_da_vino text=be62dc84 when=c4e7811f finding=f2f5aea3
  ordine_delle_fasi text=2ac55d87
  pagamento_del_premio text=703edf9c
  pagamento_dell_indennizzo text=63dc945f
  pagamento_sotto_la_soglia text=b62f2dd7
  parte_dell_eccedenza text=ad51a4bf set.persa_con_lo_stesso_esito=edfa4494 set.eccedenza_disponibile=73c7ffc0 set.persa_oltre_l_eccedenza=aea00b44
  partita_mai_in_garanzia when=a6229b04
  perdita_accertata text=4d0f430d
  perdita_oltre_l_eccedenza text=73b26061 when=60e458c0 overrides=5c79e437 set.perdita=9da9e098
  periodi_a_rete_non_stesa text=69d24481 parameters=acb72f44 when=899ffccb set.partita.termine_rete=b0717054 set.fuori_dai_periodi_della_rete=2f883a4b
  periodo_actinidia text=33fc67ab parameters=91822b1a when=b7bc6d4c set.data_fase=2d7b8d62 set.termine=97fb6e13
  periodo_della_coltura text=1d5e156c
  periodo_effettivo text=b9c6f47f set.periodo_noto=48741503 set.inizio_effettivo=2a88b452 set.fine_effettiva=04fe62ea
  periodo_frutta text=778e95d9 parameters=0b6ae192 when=2784cddf set.data_fase=2119c94c set.termine=97fb6e13
  periodo_olive_da_olio text=778e95d9 parameters=0b6ae192 when=4339bdd5 set.data_fase=2119c94c set.termine=97fb6e13
  periodo_olive_da_tavola text=778e95d9 parameters=0b6ae192 when=14bb0fba set.data_fase=2119c94c set.termine=97fb6e13
  periodo_uva_da_tavola text=33fc67ab parameters=91822b1a when=82a4adc0 set.data_fase=2d7b8d62 set.termine=97fb6e13
  periodo_uva_da_vino text=33fc67ab parameters=91822b1a when=54ec5690 set.data_fase=2d7b8d62 set.termine=97fb6e13
  perizia_da_rivedere text=c42974d9 when=aac6aeb9 finding=83e64b03
  perizia_dell_assicurato text=b5e23f7a parameters=7f18b6c3 set.termine_rilevazione=553112e0 set.termine_invio_perizia=ca29431f
  perizia_dopo_la_raccolta text=9e660835 parameters=118b370b set.termine_avviso_fine_raccolta=2bef267f set.termine_sopralluogo=004600c7 defines.prorogato=7e3f99fd
  piena_produzione_mancante text=f5d08250 when=085c8f15 finding=f76ee666
  pioggia_actinidia text=6e05ed42 parameters=a56d017a when=972ca084 overrides=098144de set.evento_riconosciuto=dd64ea91
  pioggia_caduta text=a6ff476d set.base_prolungata=b80f0aef
  pioggia_fino_alla_vendemmia text=ffa72fb3 when=f7627ca1 overrides=18080f7b set.termine=dc3479a2
  pioggia_frutta text=6e05ed42 parameters=a56d017a when=c362266c overrides=098144de set.evento_riconosciuto=dd64ea91
  pioggia_fuori_finestra text=d504120f when=bbef32c8 overrides=d7d90168 set.esito=b6836528
  pioggia_prima_della_finestra text=4d95ed34 when=f69b534d overrides=bfbf6026 set.esito=c4fe7716
  pioggia_uva_da_tavola text=6e05ed42 parameters=a56d017a when=84f57411 overrides=098144de set.evento_riconosciuto=dd64ea91
  pomacee_senza_convenzione text=0990743d when=5cf99091 overrides=f1a943ab set.quota_impianto=ae937da6
  premio_e_anterischio text=0e32e0ca
  premio_in_ritardo text=df21ab4e when=e96484a8 overrides=992b7dd7 set.inizio=1b16ca3c
  premio_restituito text=f042d835 set.premio_riducibile=f9ac90f3
  prevalenza_della_collettiva text=afe4d2a2
  prodotto_actinidia text=b5a72c1d when=b7bc6d4c
  prodotto_frutta text=a4dc7ba9 when=2784cddf
  prodotto_olive_da_olio text=cf8ff941 when=4339bdd5
  prodotto_olive_da_tavola text=edd13654 when=14bb0fba
  prodotto_uva_da_tavola text=733cd61b when=82a4adc0
  prodotto_uva_da_vino text=b5a988aa when=54ec5690
  produzione_assicurata_in_parte text=e1f8f708 when=99a65ff0 overrides=10ad1738 set.importo_dovuto=508efa88
  prove_della_produzione text=5d57b5f2
  qualita_actinidia text=56fdb345 when=fd24cbf5 overrides=101a2b41 set.coefficiente_classi=dae5877f
  qualita_cachi text=8dcf7a99 when=6c6d4b90 overrides=101a2b41 set.coefficiente_classi=65213194
  qualita_mele text=55b8d249 when=c25e07e7 overrides=101a2b41 set.coefficiente_classi=37af68db
  qualita_nettarine text=a872f81d when=0a57f82c overrides=101a2b41 set.coefficiente_classi=347c69a3
  qualita_non_rilevata set.coefficiente_grappoli=b80f0aef set.coefficiente_acini=b80f0aef set.coefficiente_tralci=b80f0aef
  qualita_olive_da_olio text=8baa154b when=084a3e51 overrides=101a2b41 set.coefficiente_classi=edb5014e
  qualita_olive_da_tavola text=d324442b when=d814abb5 overrides=101a2b41 set.coefficiente_classi=2eb7d04b
  qualita_pere text=d1b2e309 when=112581c7 overrides=101a2b41 set.coefficiente_classi=0c123395
  qualita_pesche text=ffbb2cbc when=b8c812be overrides=101a2b41 set.coefficiente_classi=6185712f
  qualita_uva_da_tavola text=fc52570d when=930d2098 overrides=101a2b41 set.coefficiente_classi=587a7703
  qualita_uva_da_vino text=08a8ba1e when=eed39514 overrides=6c22fdec set.coefficiente_grappoli=230b20b6
  quantita_non_congrua text=a3e8318d when=378b4838 finding=f76ee666
  quantita_oltre_la_convenzionale text=686b9529 when=266b01a6 finding=f2f5aea3
  raccolta_finita_prima_di_iniziare finding=1e903304
  raccolta_prima_della_perizia text=03d6d854 parameters=b8b4b284 set.campione_minimo=e8cd1b18
  raccolta_prima_delle_fasi finding=1e903304
  raccolta_senza_avviso_o_campioni text=f58070a0 when=99384c91 finding=83e64b03
  recesso_dopo_l_appello text=e6bb05ea parameters=8c934957 set.termine_recesso=c4138233
  reclami text=ff29650f parameters=358cecf2
  reclami_all_ivass text=cc5610f0
  regime_non_previsto text=decb1d7a when=e9439054 finding=f2f5aea3
  rete_stesa_in_ritardo text=7e557e17 when=8cbfdcb9 finding=f76ee666
  rettifiche text=ee9557a5
  richiesta_di_appello text=dda3abe0 set.termine_appello=652c510a
  riduzione_del_prodotto_gia_perso text=d81ed260 when=286f371e finding=cc7e8fd9
  riduzione_della_somma text=7621cd10
  riduzione_dopo_la_perizia text=f95d5768
  riduzione_dopo_un_sinistro text=4c542e66 when=8475fd45 finding=12384781
  riduzione_tardiva text=c8b1e8dc
  riduzione_troppo_piccola text=0df15654 parameters=7a7898a6
  rilievi_preventivi text=92feb960
  risoluzione_anticipata text=bd31357e parameters=6e9ede85 set.termine_offerta=023d67c9 set.termine_accettazione=9e2cdfd6
  scoperto_biologico text=9fee0940 parameters=cd34935c when=f5605aeb overrides=e7ce91d8 set.scoperto=8f6ba1e3
  siccita_non_attestata text=62e9e565 when=21f1c935 overrides=d7d90168 set.esito=b6836528
  siccita_su_colture_irrigue text=bb6ce4b0
  soglia text=36235bc2 parameters=4ba0e1f2 set.quota_soglia=8f6ba1e3
  soglia_non_superata
  sottopartite text=9fc828ad
  stato_dei_luoghi text=8e7616a1
  tasso_di_rinnovo text=8d4f7bd6 set.tasso=726b1b05
  territorio text=aee02501
  terzo_perito text=762b23a8 parameters=b32cd6ce set.termine_perizia_appello=f9b6e6bc
  tipi_di_trauma text=3e825590
  tolleranza_sulla_pioggia text=eff0138c parameters=833b9a99 set.pioggia_sufficiente=e451066d set.pioggia_misurata=ade55d8b
  tralci text=f8cc18d8 parameters=d7950d94 when=bc794887 overrides=0db0c7de set.coefficiente_tralci=76550942
  tralci_non_previsti text=26916ea2 when=98969194 overrides=da9b21de set.coefficiente_tralci=b80f0aef
  trasformazione text=526aea70 parameters=37aa54d2 set.termine_trasformazione=08de5c58
  traumi_degli_acini text=e5ff1900 when=54ec5690
  traumi_di_altri_prodotti text=8b2c5f6c
  valore_dell_impianto_giovane text=d0e1ac3d when=1c9cf94b overrides=681f635f set.produzione_convenzionale=e75244c7 set.quantita_in_garanzia=dee30f7e set.valore_ottenibile=6351d398
  valore_ottenibile set.quantita_in_garanzia=dad6eaf1
  valore_risarcibile text=f70323fd
  variazione_rilevante text=6d5143ce parameters=80fc3257 when=8d0ae4de finding=f76ee666
  variazioni_annuali text=b38e841e parameters=8c934957 set.termine_variazioni=c165b28d
  vento_frutta text=ad5669cd parameters=48caf599 when=0bb3f29b overrides=433e4def set.termine=1d519b9e
  vento_olive_da_olio text=ad5669cd parameters=b3e76964 when=9d5aae52 overrides=c357db6e set.termine=1d519b9e
  vento_olive_da_tavola text=ad5669cd parameters=b3e76964 when=815f1a05 overrides=b75b3cca set.termine=1d519b9e
  verbale_dell_appello text=73f7030a
  vitigno_elencato text=5a8d0739 when=51f22cb4 overrides=e1917a14 set.epoca=41b0019f
  vitigno_non_elencato text=d15871f7 set.epoca=240d4202 set.epoca_nota=8c896d29
  groups.altre_avversita label=87c19554 members=ac52e896
  groups.altre_cause label=87a2ebb9 members=c970de85
  groups.avversita_a_termine_breve label=63fe221d members=eed2be3f
  groups.avversita_assicurabili label=3e1615f1 members=837906e9
  groups.avversita_degli_acini label=f3346c67 members=54aff360
  groups.avversita_misurate label=3e1615f1 members=5fcca39a
  groups.avversita_qualita_actinidia label=795290e3 members=9a5cb9b0
  groups.avversita_qualita_frutta label=ebf5c603 members=9a5cb9b0
  groups.avversita_qualita_olive_da_tavola label=a82ab677 members=8be2c770
  groups.cause_accidentali label=cbd40b47 members=03da6d07
  groups.cause_colturali label=d8fdaaef members=2f6fce07
  groups.cause_del_suolo label=d16afd54 members=283bd16b
  groups.cause_della_pianta label=a618b402 members=75323e9a
  groups.cause_della_raccolta label=2a304a6c members=22faf1bf
  groups.cause_delle_acque label=89100339 members=fb605a8b
  groups.cause_escluse label=3e1615f1 members=a9b0415d
  groups.cause_nominate label=64d50ea6 members=e65fe416
  groups.cause_sanitarie label=3ce8a293 members=0fbdd529
  groups.drupacee_e_pomacee label=53a3f254 members=27476e87
  groups.epoche_di_raccolta label=84e2fd72 members=81146795
  groups.frutta label=8a3b9c31 members=4b62c724
  groups.frutta_senza_ciliegie label=fd309cf4 members=6ea64f10
  groups.opzioni_del_vino label=3c68549a members=70a9d79d
  groups.opzioni_delle_ciliegie label=cac80263 members=357cc8e3
  groups.opzioni_descritte label=7c6058da members=75e5b199
  groups.opzioni_ordinarie label=857cd0b2 members=054fd353
  groups.prodotti_assicurabili label=3e1615f1 members=529d9b74
  groups.prodotti_con_impianti_giovani label=60a5de7a members=aaad459e
  groups.prodotti_con_piante_campione label=7d7f843b members=7b3c0df6
  groups.prodotti_sotto_rete label=f790b579 members=c589ff14
