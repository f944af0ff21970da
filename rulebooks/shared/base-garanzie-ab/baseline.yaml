# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  tabella_mancante text=7902b358 when=0a22c5d0 finding=f76ee666
  groups.frutta_a_o_b label=f0a4ede4 members=32c46520
