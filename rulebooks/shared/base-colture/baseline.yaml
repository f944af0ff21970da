# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  altri_assicuratori text=b452459b set.importo_ripartito=07ab19a6
  applicazione_franchigia text=bd838075 set.importo_netto=e76a003f
  base_del_limite text=8212dee7 set.importo_massimo=42ef5171
  base_del_limite_ridotta text=6dfab419 set.importo_massimo=81ff5ce9
  danno_complessivo text=c56d4949 set.danno_quantita=84b7a561 set.danno_anterischio=a0550fd7 set.residuo=55a5961b set.danno_qualita=0ea1a87f set.danno=c14b88d6
  danno_dopo_la_raccolta text=0162ab9c when=efd42b6c overrides=e1066d21 set.esito=52d145f3 set.perdita=b80f0aef
  fase_prima_della_semina text=9e1036ab when=b4c2b410 finding=967affd2
  fasi_fuori_ordine text=5c97ff44 when=d4d3002a finding=967affd2
  indennizzo text=75d6e5ee set.indennizzo=f416459f set.certificato.indennizzo=94463926
  limite_assente text=1df157f4 set.limite=ae937da6
  nessun_danno text=bab7eba4 when=5d418d9d overrides=9361795c set.importo_netto=b80f0aef
  nessuna_fase text=3858973a set.data_fase=6f8bcf52
  ordine_delle_fasi text=08508f51 set.data_impianto=9ba456de set.prima_vegetazione=f6cac764 set.prima_fioritura=4a7cefa3 set.primo_frutto=3ca9e963 set.prima_raccolta=b369cf2c defines.se_indicata=6311c22f defines.fuori_ordine=89b2440c
  perdita_accertata text=b7e3a823 set.perdita=d617a9fa
  perdite_non_assicurate text=1f5c5f70 when=b1a7f217 overrides=ddfa0f31 set.valore_risarcibile=fedd4c57 set.ragguaglio=edd12b76
  perdite_oltre_il_totale text=20c7c6ef when=2f3b6ffc finding=c9dd3aa7
  periodo_della_coltura text=9194852d set.inizio=d532d2de set.fine=b77c5595
  prodotto_non_liquidabile text=db4ea5c4 when=30598239 overrides=1e6d5193 finding=db74f415 set.prodotto_assicurato=70e2dbdb set.danno.esito=b6836528 set.partita.importo_ripartito=b80f0aef
  prodotto_non_offerto text=acfeffe3 when=30598239 finding=f2f5aea3
  qualita_assente text=3e3997dd set.coefficiente_qualita=b80f0aef
  raccolta_finita_prima_di_iniziare text=1fdfdf1f when=384da868 finding=967affd2
  raccolta_prima_delle_fasi text=131b367e when=03f23bc5 finding=967affd2
  ripartizione_tra_assicuratori text=2908c9a9 when=5c883d34 overrides=d7cecd8c set.importo_ripartito=d8fea745
  scoperto_assente text=a35b2d56 set.scoperto=b80f0aef
  scoperto_e_limite text=daa7d3fa set.importo_dovuto=f264e477
  somma_assicurata text=317a9c34 set.somma_assicurata=57ce761e set.somma_in_garanzia=a2e8f949 set.certificato.prodotto_assicurato=48741503
  storno_per_anterischio text=0d905378 set.storno_anterischio=813990f0
  valore_ottenibile text=0f8d93c5 set.valore_ottenibile=dd38fb83
  valore_risarcibile text=9a5e317f set.perdita_non_assicurata=e771c1ce set.valore_risarcibile=ff2b1500 set.ragguaglio=ae937da6 set.danno.perdita_ragguagliata=69b2973a
  groups.drupacee label=e82f6326 members=212da578
  groups.fioritura_precoce label=a7987eb3 members=e7e86213
  groups.olive label=9e687c7b members=c4e138a3
  groups.pomacee label=e2760dd8 members=6b967af5
  groups.prodotti_assicurabili label=8ae25a7a members=228934a7
  groups.tabacchi label=39375e92 members=0508336e
  groups.tutte_le_fragole label=6b9afb18 members=55f28b08
  groups.uva label=c08000f6 members=84d2e23e
  groups.vivai label=cff71d68 members=0f3d9a91
