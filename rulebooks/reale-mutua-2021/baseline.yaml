# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  altra_campagna text=b8bb583a parameters=712dbad7 when=6acdd812 finding=f76ee666
  altri_assicuratori text=ccdc08ae
  ammissibilita text=fa83e292
  anno_civile text=f59d18c0 parameters=06e3215c set.giorni_dell_anno=d1e66ec9
  anno_commerciale text=f59d18c0 parameters=4e032f38 set.giorni_dell_anno=d1e66ec9
  annullamento_non_ammesso text=96842366 when=26b3ab96
  annullamento_per_anterischio text=8c1daee9 parameters=37fba7d9 set.termine_annullamento_anterischio=c01b4bac
  annullamento_per_mancata_semina text=436e7a17 overrides=b1dc2d62
  anterischio_autorizzato text=591e19b8 when=923a7886 overrides=e7d39871 finding=f76ee666
  anterischio_non_dichiarato text=51c4e7ff when=f5fc190e overrides=c88a56be set.importo_netto=b80f0aef
  anterischio_taciuto_in_assunzione text=9e5a2284 when=f5fc190e finding=f2f5aea3
  arrotondamento_dei_tassi text=f4b58416 set.tasso=01a27a7d
  aumenti text=6b631352
  base_del_limite text=553c487f
  base_del_limite_ridotta
  calcolo_del_premio text=3731856e
  certificato_senza_convalida when=0fabae7b
  ciclo_del_prodotto text=ede430f6 set.ciclo_colturale=70f0de8f
  ciclo_del_secondo_raccolto text=7bb192d2 when=95474620 overrides=3069d369 set.ciclo_colturale=9fc6806c
  ciclo_del_trapianto text=91fc10d5 when=ffeda109 overrides=8548a7ab set.ciclo_colturale=c539b000
  ciclo_delle_arboree text=31f03066 when=f242eef6 finding=f76ee666
  ciclo_dichiarato text=8abd4a7b when=6cea4af2 overrides=ecd4fa43 set.ciclo_colturale=a205180e
  compiti_dell_agente text=e0a3d48a
  componenti_del_danno text=bd3acde4 set.danno_grandine=11a83203 set.danno_altre=af11df66
  condizioni_mancanti text=6a3cfa33 when=96a178a9 finding=f76ee666
  consegna_al_contraente text=e3ad7615 parameters=7f1ba9bd set.termine_consegna=63bd691a
  consegna_delle_condizioni text=83b354e6
  controlli_preliminari text=4d0b57c4
  convalida_negata text=73643771 when=0fabae7b overrides=f5fc190e set.importo_netto=b80f0aef
  coordinamento_delle_perizie text=c4c48f73
  copia_al_socio text=e4d641c8 parameters=190d8f5f set.termine_copia=c01b4bac
  cumulo_degli_scoperti text=bd11b582 set.scoperto=d3e8fffb
  danni_garantiti text=6dc9d98d
  dati_catastali_mancanti text=5b87a495
  dati_dell_impianto text=9e2d4ab5 when=c2ef0ddd finding=f76ee666
  dati_della_partita text=664ba367 when=66212fbc finding=f76ee666
  dichiarazioni text=32800104
  diniego_tardivo text=abded076 when=ed0f0f10 overrides=01385dd2 set.senza_convalida=70e2dbdb
  diritto_alla_riduzione text=08ea9260 set.storno_proporzionale=2081c7ed set.dall_inizio=d2280d8d
  documenti_del_contratto text=6d008a2a
  domanda_di_riduzione text=ea31f6d0
  errori_di_regolazione text=ce726675 parameters=da656b43 set.termine_errori=a25b896a
  esclusioni text=3783d660 when=fc59f200
  famiglie_di_avversita text=2934f963 set.con_frequenza=882a882b set.con_catastrofali=9181de18 set.con_accessorie=8f84f9ed
  famiglie_di_colture text=40408935
  fine_della_carenza text=2b2ed071
  firma_dopo_la_notifica text=04ff5dbe when=58542f13 finding=f2f5aea3
  franchigia_grandine_non_ammessa text=73d2bb23 when=a4b8cd2d finding=f2f5aea3
  franchigia_vento_non_ammessa text=3942e98b when=ddcdf83d finding=f2f5aea3
  franchigie_da_seme text=bc760e55 parameters=65c612ab when=f082f72c overrides=bfbd12f7 set.minima_grandine=aac401ca set.minima_vento=aac401ca
  franchigie_minime text=64ceb18e set.minima_grandine=96d0e7c3 set.minima_vento=23890c52
  frazionamento text=88ff5cf8
  frutta_medio_tardiva text=f3166f87 set.specie_ammessa=b3dc7884
  frutta_sotto_rete text=ac55b00a set.sotto_rete=d7a1df29
  garanzie_del_contraente text=5d61a7fc
  generalita_mancanti text=c934bd03
  grandine_e_vento_insieme text=6603bf30
  indennizzo_del_socio_insolvente text=18908abb
  interessi_di_mora text=b5c72f59 parameters=263a4ac8 set.premio_scaduto=1ae0d7ac set.tasso_di_mora=1f1aa94f set.giorni_di_ritardo=ed76c996 set.interessi_di_mora=027dc34a
  limite_altre_avversita text=cfc50ad9 parameters=56a5d14a when=b29f3a5c overrides=f94f9f12 set.limite=8f6ba1e3
  limite_assente
  limite_franchigia_alta text=9e4af939 parameters=62823e4a when=9b41475f overrides=33f905e0 set.limite=8f6ba1e3
  limite_grandine_non_prevalente text=7185b889 parameters=d031a3e4 when=e9268caa overrides=f94f9f12 set.limite=8f6ba1e3
  limite_grandine_prevalente text=d68b8c5c parameters=1b6d7041 when=e6109cbf overrides=f94f9f12 set.limite=8f6ba1e3
  limite_sola_grandine text=ddd80bd2 parameters=1b6d7041 when=ea811f91 overrides=f94f9f12 set.limite=8f6ba1e3
  limite_sul_valore_risarcibile text=79d0bc79 when=8599799d overrides=4bcb2ef0 set.importo_massimo=0b9e9f53
  luogo_del_rischio text=4ef10218
  notifica_anticipata text=3fce75ea when=3265dbd2 finding=f2f5aea3
  notifica_catastrofali text=060ca705 parameters=9ff1da64 when=b6888d1a finding=f2f5aea3
  notifica_tardiva text=e7f274f6 when=b58526f0 finding=f2f5aea3
  opzioni_grandine text=3b9432d3 parameters=7097df67 set.grandine_ammessa=a1ee30f2
  opzioni_vento text=e53ff28f parameters=eb48252a set.vento_ammessa=bbb622bf
  pacchetti text=5e3a4b43 when=00c23b3c finding=f2f5aea3
  pacchetti_interi text=932adab3 when=5dc40ee4 finding=f2f5aea3 defines.incompleta=f2c4e1ca
  pagamento_del_premio text=b4264a6b parameters=f5009957 set.termine_premio=c165b28d
  pagamento_dell_indennizzo text=5e9edc0f parameters=e0ec8244 set.apertura_ordinaria=c165b28d set.chiusura_ordinaria=8f495f9c set.inizio_pagamento=43553857 set.termine_pagamento=fdf3538c
  pagamento_sospeso text=a1b48b54 when=a63562a8 overrides=e35f2701 set.inizio_pagamento=b998a242 set.termine_pagamento=791f6b64
  parti_e_oggetto text=f4523d42 parameters=45493e14
  planimetria text=e9ae0e1b
  polizza_unica text=6baf54e1
  premio_con_anterischio text=3a7bfefc when=a16bc2e7 finding=12384781
  prevalenza_dell_appendice text=5941871a
  prezzo_di_listino text=3e51d7b2 set.voce_di_listino=89ad21c9 set.a_listino=9fffd311
  prezzo_eccessivo text=0c12f693 when=9b603c41 finding=f2f5aea3
  prezzo_non_verificato text=35b2f48b when=c1bacee1 finding=f76ee666
  prodotto_gia_raccolto text=3402d605 when=859aa745 finding=83e64b03
  produzioni_assicurabili text=4b5a2dfe
  qualita_uva_da_vino text=35acbe0b parameters=c25aa03a when=d9e15556 overrides=92e065c1 set.qualita_riconosciuta=b80f0aef
  quantita_oltre_l_ottenibile text=730a8b1d when=7af824f0 finding=f76ee666
  redazione_del_certificato text=2be6425c parameters=21333772
  regolazione_del_premio text=9602fd45
  resa_assicurabile text=34f49bd1
  residuo_dopo_gli_altri text=263526ae when=a6d0ebcb overrides=d7cecd8c set.importo_ripartito=0b3eee68
  rete_non_dichiarata text=36581939 when=094e269c finding=f2f5aea3
  riduzione_dopo_la_perizia text=6f1434c9 when=1a9098a1
  riduzione_dopo_un_aumento text=62a85c84 when=e0b935a0 finding=cc7e8fd9
  riduzione_sotto_rete text=e2cb5d13 when=b0707c41 finding=cc7e8fd9
  riduzione_tardiva text=46e1db60 when=aec77caf finding=cc7e8fd9
  rinvio_alla_polizza text=4c900c5d
  ripartizione_tra_assicuratori text=3cf4d57b
  risposta_alla_riduzione text=f42e1bbf parameters=7f1ba9bd set.termine_risposta=53d13085
  sconto_di_franchigia text=60737d1a when=17dacd8c overrides=63d55308 set.sconto_di_franchigia=d1ab156c
  sconto_rete text=61eb3e94 parameters=8d104c0e when=f59ac7c0 overrides=f5f83e62 set.tasso=2dea0b94
  sconto_rete_actinidia text=da9d34d8 parameters=7ffaa20e when=3805a131 overrides=789827f7 set.tasso=2dea0b94
  scoperto_assente set.scoperto=d02459f3 set.scoperto_vento=b80f0aef set.scoperto_semina=b80f0aef
  scoperto_e_limite text=06d79ff4 set.importo_dovuto=7373a630
  scoperto_semina text=c5e71e9c parameters=56a5d14a when=d13093d2 overrides=e7ce91d8 set.scoperto_semina=8f6ba1e3
  scoperto_vento text=70ff04d9 parameters=4ba0e1f2 when=a009ac7a overrides=e7ce91d8 set.scoperto_vento=b0c5811c
  scorporo_dei_tassi text=304dcef7
  secondo_raccolto text=cfbcc39e when=3285343f
  secondo_raccolto_non_previsto text=a08890f5 when=f43b5232 finding=f76ee666
  segnalazione_delle_insolvenze text=add97f26 parameters=1948b7ff set.termine_insolvenze=c165b28d
  semina_da_correggere text=6209e949 when=6952f47f finding=f76ee666
  semina_delle_arboree text=9f003168 when=75885df7 finding=83e64b03
  semina_tardiva text=727bb320 when=160b6d88 overrides=cf3503a8 set.ultima_notifica=30fd6299 defines.termine_dell_anno=9eaea9ee
  soci_nuovi_o_morosi text=5d0659f6
  specie_senza_storno text=0a518284 when=f01659af finding=cc7e8fd9
  storno_dall_inizio text=d654b356 when=569a139a overrides=b1dc2d62 set.periodo_non_goduto=ae937da6 set.premio_riducibile=e6a8639a
  tabella_mancante text=9b78810b when=78d52d82
  tabella_non_offerta text=b50bb8b6 when=c16d5826 finding=f2f5aea3
  tariffa_a_franchigia_minima text=7ebc72ad set.franchigia_minima=dfc5e73c set.sconto_di_franchigia=b80f0aef
  tariffario text=6503d3f1 set.franchigia_indicata=82c65f5f set.a_tariffa_per_franchigia=3c4e5950 set.a_tariffa=482817a8
  tasso_da_correggere text=8ccccb3f when=1105769b finding=f76ee666
  tasso_del_certificato text=e8490e15 set.tasso=d02459f3 set.tasso_pieno=e1257cec
  tasso_del_tariffario text=f2af0623 when=3fecd17f overrides=23cb9316 set.tasso_pieno=1e7852ed
  tasso_non_verificato text=9e42b9f1 when=68459a69 finding=f76ee666
  tasso_per_la_franchigia text=881f0347 when=cf282710 overrides=bd0c1cf9 set.tasso_pieno=8b1c5172
  termine_della_garanzia text=1cb84ed4 parameters=d10ef3bc set.termine=9c5df173
  termine_della_riduzione text=55e54fe6 set.termine_domanda=64e56f64
  termine_di_annullamento text=f12dbee4 parameters=88820af7
  termine_di_convalida text=ed5e03ea parameters=7f1ba9bd set.termine_convalida=f2366dc0 set.senza_convalida=5b48703d
  termine_di_notifica text=4d5b6b40 set.termine_del_ciclo=04d7ec0c set.partita.ultima_notifica=31b4753d set.partita.messa_a_dimora=75707a15 set.termine_notifica=77d821c0
  termine_sotto_rete text=734d3365 parameters=eda950b2 when=f59ac7c0 overrides=ef566de4 set.termine=e51da59a
  terzo_perito text=2f9dc0ab
  valore_ottenibile text=7fa857d5
  variazioni_di_tariffa text=fee91bbe
  vento_prima_della_raccolta text=2f30ee8c parameters=92856527 set.vento_prima_della_raccolta=b85e781c
  groups.accessorie label=1b008524 members=f1ea5510
  groups.altra_frutta label=cb8fe37d members=d374c056
  groups.avversita_assicurabili label=3e1615f1 members=a026afdd
  groups.cereali_e_oleaginose label=9468ba2e members=c4ded032
  groups.cereali_estivi label=b3e681a9 members=dbaf6a85
  groups.cereali_vernini label=0e30d94b members=011a833e
  groups.colture_da_seme label=94ea20df members=fa9c29c4
  groups.con_limite_grandine label=a1ce494d members=e6fa5ac5
  groups.con_proroga label=55a4ef0d members=abc12969
  groups.con_termine_catastrofali label=2af61d7b members=5babd44b
  groups.cucurbitacee label=a0b1319d members=286a3f4e
  groups.di_frequenza label=5654c3c3 members=08e20716
  groups.di_secondo_raccolto label=7dfa5b01 members=900fdb9e
  groups.foraggere label=cf04c6af members=71f22a27
  groups.frutta label=a8db2fda members=6a727a57
  groups.frutti_di_bosco label=7ef5afaf members=a54f4f19
  groups.legumi_secchi label=67de629f members=356b844c
  groups.mais label=6e8cf742 members=d987efcf
  groups.orticole_seminate label=dd29180c members=8ffb48ac
  groups.orticole_trapiantate label=56e8fd8d members=45c801dd
  groups.riducibili_se_tardivi label=3a3aa71b members=0ee4b34b
  groups.sempre_riducibili label=01f90052 members=9eeb00a4
  groups.specie_arboree label=aa02a373 members=19efdbd5
  groups.tutti_gli_agrumi label=efd52bfe members=653a1eca
