# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  annullamento_di_coltura_nata text=1c1865f2 when=3e8c8cdf finding=cc7e8fd9
  annullamento_non_ammesso text=8d177058 when=006ca243 finding=cc7e8fd9
  annullamento_per_mancata_semina text=6102657a when=d74a417b overrides=6d2f4733 set.periodo_non_goduto=ae937da6
  certificato_senza_convalida text=0dec525c when=6449828f finding=85077c1a
  resa_assicurabile text=e96d9d37 parameters=97493460 set.ha_triennio=359e130e set.ha_quinquennio=43d3f47f set.media_triennale=f0d44f1b set.media_quinquennale=9fe738cf set.resa_media=c803ffe3 set.quantita_assicurabile=1ae24c51 defines.tra_le_ultime=6b15ccfb
  resa_dell_anno text=357e030d when=1b66d219 finding=f2f5aea3
  resa_eccessiva text=5d95d754 when=fe8b0514 finding=f2f5aea3
  resa_non_verificabile text=971d3859 when=2adde096 finding=f76ee666
  secondo_raccolto text=4f2be3ec when=9d2daa97 finding=f76ee666
  secondo_raccolto_impossibile text=ce4d2443 when=36704dc6 finding=f2f5aea3
  termine_di_annullamento text=e3d7a6ce parameters=44280a69 set.termine_annullamento=c165b28d
  groups.colture_pluriennali label=3007e8b7 members=8891ee97
