# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  comune_con_omonimi text=2585b3ae when=913a6275 finding=f76ee666
  comune_di_altra_regione text=bc9612b0 when=624d8cab finding=f76ee666
  comune_fuori_elenco text=120cccb3 when=26e99cf4 finding=f76ee666
  comune_secondo_istat text=97875fff set.comuni_corrispondenti=38deae90 set.provincia_del_comune=668ce045
