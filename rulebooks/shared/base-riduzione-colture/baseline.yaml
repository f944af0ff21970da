# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  date_della_riduzione text=3e9a8bd8 set.giorno_della_raccolta=8fe6782b set.copertura.giorno_finale=115bcc09 set.cessazione_della_garanzia=3d563332
  diritto_alla_riduzione set.ultimo_giorno=eb45a7a4
  riduzione_a_garanzia_finita text=caf0ad67 when=279b19e4 finding=cc7e8fd9
  riduzione_tardiva text=a62335e1 when=65eb2202 overrides=6cda78f3
