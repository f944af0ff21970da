# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  decorrenza_della_denuncia text=761ddf7d
  stato_dei_luoghi text=0027be54
