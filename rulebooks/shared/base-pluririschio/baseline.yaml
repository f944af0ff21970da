# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  durata_della_carenza text=45702fc6 set.carenza=57530645
  groups.catastrofali label=fcee2760 members=a5aafc7c
  groups.grandine_e_vento label=6b5771c8 members=c6b449bd
