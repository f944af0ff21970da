# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  calcolo_dell_imposta text=634e6594
  calcolo_della_soglia
  condizioni_non_disponibili text=e1b87d02
  danno_complessivo text=d6e022b9 set.residuo=d02459f3 set.danno_qualita=d4f22479 set.danno.punti_coperti=828763e3
  danno_per_soglia text=ee7520f3
  denuncia text=fe4d1b0a
  denuncia_pattuita text=96e2cce6 when=939f7c85 overrides=001a6ad8 set.termine_denuncia=75e55c10
  diritto_alla_riduzione text=372b2ebb set.ultimo_giorno=d02459f3 set.storno_proporzionale=62290a10
  evento_riconosciuto text=42ab2ad2 set.evento_riconosciuto=0ccdade0
  evento_smentito text=6102abf0 when=0276487b overrides=e7d39871
  fase_da_verificare text=55bb1b1c when=5cbe03ec finding=83e64b03 defines.prima_della=1c30a7c4
  fase_prima_della_semina finding=1e903304
  fasi_fuori_ordine finding=1e903304
  franchigia_unica text=feeb88dd set.franchigia=f5230ed3
  franchigie_del_certificato text=be75b7e4 set.franchigia_scelta=da990b1c
  gia_colpito
  importo_dello_storno text=307a5b00 set.premio_restituito=4d28bca3
  materie_non_riprodotte text=21be1b1b
  nessuna_fase text=6203f1d8 set.data_fase=62f40389
  periodo_della_coltura
  premio_restituito text=bbc9b0e9 set.primo_giorno=d02459f3 set.premio_restituito=d02459f3 set.periodo_non_goduto=d2bc52f9
  prescrizione
  qualita_accertata text=9584f8eb when=8d5d3e2d overrides=51501dce set.qualita_riconosciuta=9f76cc4f
  qualita_assente text=11527d27 set.coefficiente_qualita=d02459f3 set.qualita_riconosciuta=b80f0aef
  qualita_non_coperta text=60a64031 when=8168ceda overrides=92e065c1 set.qualita_riconosciuta=b80f0aef
  qualita_oltre_il_totale text=ecb84d85 when=85f63f64 finding=c9dd3aa7
  raccolta_finita_prima_di_iniziare finding=1e903304
  raccolta_prima_delle_fasi finding=1e903304
  riduzione_fuori_garanzia text=6105683f when=45bc23ee finding=cc7e8fd9
  soglia text=44b099d1 set.quota_soglia=76bb3fdb
  storno_da_verificare text=796aaaa8 when=3e0c6408 finding=12384781
