# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  soglia_su_piu_certificati text=805382cd when=1ddde7db overrides=99bbd26e set.valore_del_gruppo=a88ce1c0 set.danno_del_gruppo=5abec810
