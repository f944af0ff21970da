# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  opzione_mancante text=3446701e when=8c32a44e finding=f76ee666
