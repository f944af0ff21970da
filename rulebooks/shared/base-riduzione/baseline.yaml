# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  avversita_non_offerta finding=dfa45554
  diritto_alla_riduzione text=037da391 set.ammissibile=1dc0cec7 set.somma_ridotta=4141bb1d set.ultimo_giorno=25fd1bad set.sinistro.giorno_della_perizia=7be0f2d0 set.prima_perizia=6899726c
  premio_restituito text=88b58be4 set.primo_giorno=bea1401d set.periodo_non_goduto=c96263a4 set.premio_riducibile=77e9e2e5 set.premio_restituito=4d28bca3
  riduzione_dopo_la_perizia text=d64bb2c0 when=db6ba6f1 finding=cc7e8fd9
  riduzione_prima_della_notifica text=fde0ef18 when=1abad66b finding=cc7e8fd9
  riduzione_tardiva text=e982598d parameters=92856527 when=a283fd1a finding=cc7e8fd9
  riduzione_troppo_piccola text=5929b813 parameters=c8d1cf6a when=51ac9bab finding=cc7e8fd9
