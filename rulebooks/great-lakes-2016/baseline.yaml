# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  altre_assicurazioni_taciute text=a41898c4
  altre_perdite_riseminate text=cccf4f91 when=3e31a6c3 overrides=092fffa2 set.perdita=b80f0aef
  annullamento_di_semina_autunnale text=5ba74491 when=d62786d6 finding=cc7e8fd9
  anterischio_nella_soglia text=9b8d6b02 when=39fbcb55 overrides=5296634c set.danno_per_soglia=2f05efff
  bollettino text=7752db85 parameters=511a6d84 set.termine_copia_bollettino=55b95a07
  campioni text=959149c6 parameters=3b970786 when=21762049 overrides=10ad1738 set.importo_dovuto=b80f0aef
  campioni_da_verificare text=e5635d1b when=78126827 finding=83e64b03
  cereali_assicurati text=ced646da when=15e9ea18
  danno_anterischio text=8042a975
  danno_catastrofale text=0f407120 set.danno_catastrofale=9d8cee5d
  danno_coperto text=a0c7ff56
  danno_precoce text=796b874f parameters=0f4a01ae set.in_epoca_precoce=5f5499b7 set.precoce=58f41b0f set.risemine_precedenti=8ce501ee
  dati_meteo text=8cf18652
  definizione_calore text=80d57d34
  definizione_eccesso_pioggia text=19bb86cd
  definizione_grandine_neve_alluvione text=cb1f253a
  definizione_sbalzo_termico text=974288f0
  definizione_siccita text=bdf26517
  definizione_vento_forte text=f5313a11
  densita_cereali text=ac5dcf96 when=15e9ea18 set.densita_minima=4950e359
  densita_colza text=359bbd4c parameters=db127c1e when=11b04c4d set.densita_minima=cd00557a
  denuncia text=2785127b
  dichiarazioni text=8a268c64
  diritto_alla_riduzione text=6261f490
  disciplinari_e_quote text=28016c49
  dopo_la_risemina text=d072218c when=3edc0cc7 overrides=c61fbd96 set.rimborso_risemina=a3ce761c set.somma_in_garanzia=6b5eb2af set.valore_ottenibile=4a1b38bf set.indennizzo=a4e54ea8
  eccedenza_compensa text=d74752a4 when=b9d2ac36 overrides=5c79e437 set.perdita=0b682caa
  eccedenza_non_compensa text=02ee9680 when=b9d2ac36 overrides=5c79e437 set.perdita=d617a9fa
  eccesso_di_assicurazione text=aa155b0e when=7af824f0 finding=f76ee666
  effetti_coperti text=4a959749
  effetti_degli_eventi text=ae02bdf4 parameters=ee67f546
  esclusioni text=657011e7 when=4d580ee3
  esito_dell_appello text=ffcf3db1
  evento_a_raccolta_iniziata text=743e0add when=2bb4c5e6 finding=83e64b03
  fase_prima_della_semina finding=1e903304
  fasi_fuori_ordine finding=1e903304
  fine_della_carenza
  foro text=e4dd9561
  franchigia_silver text=de4d77e0 set.franchigia=b12c51e4
  gia_colpito when=20eaadb7
  golena_senza_alluvione text=6eac9424 when=b33df262 finding=83e64b03
  inizio_cereali text=cc93eaf4 set.data_fase=9b5f1aeb
  inizio_colza text=a095b0a3 when=11b04c4d overrides=54dcb6dc set.data_fase=9b5f1aeb
  ispezioni text=6d9ab81f
  limite_catastrofali text=6aee8110 parameters=d031a3e4 when=58ba4749 overrides=69c7361f set.limite=8f6ba1e3
  limite_ordinario text=b75a5594 parameters=ea3bc294 set.limite=8f6ba1e3
  luogo_della_garanzia text=4ef10218
  mandato_del_perito text=0e413c68
  massimo_della_risemina text=f1889cdf parameters=83406e82 set.massimo_risemina=75abc275
  massimo_della_risemina_per_ettaro text=e4950fb9 parameters=83406e82 set.massimo_risemina=959df621
  modifiche text=4663f8da
  moria_nel_comune text=8e31af76 set.partita.piantine_morte=20fba9ba set.moria_estesa=c476544a defines.presso_altri=1d7ba262
  moria_oltre_il_totale text=9bd74d64 when=3f808d68 finding=c9dd3aa7
  nessun_aumento text=8833b82f
  nomina_del_secondo_perito text=df4eeb48 parameters=edfcaf33
  notifica text=1cc1cae5
  obblighi_dopo_il_sinistro text=feda144c
  obblighi_non_rispettati text=92e59fae
  obblighi_sulla_produzione text=f1ae9d10
  pacchetto_m6 text=f6135ad6 when=107995db finding=f2f5aea3
  pagamento_dell_indennizzo text=1b816c79
  pagamento_e_convalida text=4ada4151 when=6449828f overrides=2d068de0 set.indennizzo=b80f0aef set.rimborso_risemina=b80f0aef
  perdita_riseminata text=60056931 when=f5cd3b76 overrides=092fffa2 set.perdita=b80f0aef
  perdite_da_compensare text=72574bec set.punti_assicurati=7525776a set.punti_non_assicurati=ccfeabbc
  perdite_non_assicurate text=21f5f756
  periodo_della_coltura
  perizia_dell_assicurato text=9108b7eb parameters=b298299d set.termine_rilevazione=21cc1fcf
  perizia_o_memoria text=d3ceb397
  perizie_preventive text=37d242bb
  premio_non_pagato text=bfc16efe when=3b8c2a71 overrides=701135aa set.indennizzo=b80f0aef set.rimborso_risemina=b80f0aef
  prezzi_massimi text=47353f0f
  prodotto_non_offerto
  prove_e_cure text=bfb89318
  qualita_assente
  qualita_cereali text=dc93c47d parameters=567d9b30 when=15e9ea18 overrides=51501dce set.danno.su_piantine=75a2cdc4 set.grandine_dopo_spigatura=c699c43e set.coefficiente_qualita=0ed1d49f
  raccolta_finita_prima_di_iniziare finding=1e903304
  raccolta_prima_della_perizia text=c007d65d
  raccolta_prima_delle_fasi finding=1e903304
  rete_senza_difesa text=f2b6dcbf when=913a09f3 finding=c9dd3aa7
  richiesta_di_appello text=0352adc4
  risemina text=f593fb93 parameters=5472c8bd when=3ebd5f75 overrides=9c0ecb3f set.riseminato=639aaaa0
  risemina_prima_dell_evento text=2ab48b0c when=bfdb252d finding=c9dd3aa7
  risemina_senza_spese text=8d35e920 when=1f3c7d94 finding=c9dd3aa7
  risoluzione_anticipata text=0967ee5c parameters=d79bac1f set.termine_offerta=f257c76b
  risposta_alla_riduzione text=6e7e62fd parameters=7f1ba9bd set.termine_risposta=f1dc1757
  scoperto_catastrofali text=4ef7caaa parameters=4ba0e1f2 when=58ba4749 overrides=e7ce91d8 set.scoperto=8f6ba1e3
  scoperto_e_limite
  secondo_raccolto text=d910580a
  secondo_raccolto_impossibile text=213bcbcd finding=914f85b1
  senza_risemina text=fc4d7cc8 set.riseminato=70e2dbdb set.riparato=1d792ae3 set.partita.riseminata=e561a3f1 set.partita.rimborso_risemina=b80f0aef
  soglia text=25d6c47a parameters=80fc3257 set.quota_soglia=8f6ba1e3
  soglia_dopo_la_risemina text=b049766c when=7f9efd77 overrides=99bbd26e set.soglia_superata=48741503
  stato_dei_luoghi text=67232e16
  storno_per_anterischio text=c0728318 set.storno_anterischio=ccff4397
  termine_della_garanzia text=11005deb parameters=d10ef3bc set.termine=9c5df173
  termine_di_annullamento text=6bf034b0
  trasformazione text=3ef825a9 parameters=20d14091 set.termine_trasformazione=7e4be440
  trasformazione_gelo text=97cc6cb6 parameters=335ca56d when=b8581471 overrides=d25b2b85 set.termine_trasformazione=c165b28d
  trasformazione_grandine_e_vento text=7fb931be parameters=e3e85786 when=be9ad530 overrides=d25b2b85 set.termine_trasformazione=bc0e1909
  valore_ottenibile text=f741c8d8
  groups.avversita_assicurabili label=3e1615f1 members=6e81a74c
  groups.avversita_che_allagano label=1204abe2 members=3953033c
  groups.cause_con_prova_contraria label=6027f80a members=e02f5141
  groups.cause_dirette label=b0540da2 members=038f9af2
  groups.cause_escluse label=3e1615f1 members=9468c29f
  groups.cause_occasionali label=16dc3825 members=b15e5a79
  groups.cereali label=ba5fced8 members=011a833e
  groups.pacchetto_m6 label=cc3cb0e3 members=cbd1e5c6
  groups.prodotti_assicurabili label=3e1615f1 members=d85515c5
