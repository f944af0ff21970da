# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  dati_meteo text=28b90234 parameters=867d5db3 when=47f401ab overrides=25fd7982 set.evento_riconosciuto=0ccdade0
  definizione_calore text=a2681cc6 parameters=3bb6fe83 when=a47136b8 overrides=7089c821 set.evento_riconosciuto=303add69
  definizione_eccesso_pioggia text=6e376af1 parameters=93fcb586 when=1602aaf3 overrides=7089c821 set.evento_riconosciuto=28e91665 defines.tollerato=f042a3ed
  definizione_gelo text=5d799d39 parameters=f171e816 when=be2d3b5e overrides=7089c821 set.evento_riconosciuto=d192f1a9
  definizione_sbalzo_termico text=e6d2722b parameters=9178417a when=a1b7be8c overrides=7089c821 set.evento_riconosciuto=57b090dd
  definizione_siccita text=0c344cbf parameters=8763e04a when=166e68f1 overrides=7089c821 set.evento_riconosciuto=61625d93
  definizione_vento_forte text=81998d6b parameters=06c26870 when=8d6a11a5 overrides=7089c821 set.evento_riconosciuto=f007ca28
  evento_non_riconosciuto text=68b35156 when=6a9c71cd
  gia_colpito text=b4ddbc3f when=648cc432
  groups.avversita_di_calore label=214652c9 members=6774e446
  groups.avversita_di_pioggia label=2a50912a members=f2e021a7
  groups.avversita_misurate label=01772bcf members=19bfd58b
