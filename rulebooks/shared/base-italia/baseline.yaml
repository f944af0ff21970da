# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  ammissibilita text=d239639f set.ammissibile=f54459ed set.somma_assicurata=80a50fa0
  avversita_non_assicurata text=d6b3214a when=8d57c49f overrides=7e7a22cc set.esito=b6836528
  avversita_non_offerta text=07bb8b48 when=11416d9d finding=f2f5aea3
  calcolo_del_premio text=38f9f4ff set.copertura.premio=28e24360 set.premio=55ef364a
  calcolo_dell_imposta text=047e0944 set.imposta=70e24426
  codice_fiscale_errato text=ee656115 when=2457b97e finding=f76ee666
  codice_fiscale_mancante text=0f36fb2f when=2954cf71 finding=f76ee666
  danno_anterischio text=dbd7c77b when=a87fff09 overrides=9563ed7d set.esito=c4fe7716
  danno_coperto text=6c2fdeaf set.esito=ac52fff4
  danno_dopo_la_garanzia text=50466edb when=30b700e1 overrides=88ced4db set.esito=b6836528
  dati_catastali_mancanti text=2431fed4 when=15e8a5c5 finding=f76ee666
  decorrenza_della_denuncia text=820bd4b1 set.giorno_utile=795cf2c3
  denuncia text=495a11de parameters=34b023fb set.termine_denuncia=093fad0b
  dichiarazioni text=4a0e32c4
  esclusioni text=7dd9ca5c when=8355fbae overrides=d77c5e29 set.esito=b6836528
  evento_non_riconosciuto text=f334dcb8 when=ac09283f overrides=d7d90168 set.esito=b6836528
  evento_riconosciuto text=d6e40188 set.evento_riconosciuto=48741503
  fine_della_carenza text=ce9530d4 parameters=45493e14 set.fine_carenza=4b5e35d1
  garanzia_mai_in_vigore text=39868bc1 when=fb035b1f finding=f2f5aea3
  generalita_mancanti text=98627013 when=f96b9f54 finding=f76ee666
  gia_colpito text=451a5bba when=1feb9960 finding=f2f5aea3
  notifica_oltre_il_termine text=5f6a28c6 when=bf8464a3 overrides=d130e974 finding=f2f5aea3
  partita_mai_in_garanzia text=225ba5c6 when=535a5785 finding=f2f5aea3
  periodo_di_garanzia text=ddc25084 set.inizio=c59632ad set.fine=6fa26cf0
  prescrizione text=eeab8f64 parameters=d0dfb7b1 set.termine_prescrizione=7e4be440
  proroga_dei_termini text=90b75808 set.proroga_festiva=48741503
  tasso_del_certificato text=bfab2e1e set.tasso=d737164e
  termini_senza_proroga text=acc93894 set.proroga_festiva=70e2dbdb
  groups.avversita_assicurabili label=2c29198f members=228934a7
  groups.cause_escluse label=644343ec members=228934a7
  groups.centro label=1c86b979 members=f5ce36d7
  groups.nord label=34efdb3d members=8270b74b
  groups.sud_e_isole label=04128279 members=9aa37914
