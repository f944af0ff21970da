parents_disagree: >-
  «{first}» e «{second}» ({place}) stabiliscono «{what}» in modo diverso, e decide solo il loro ordine in «extends».
  Stabiliscilo nel contratto che li estende entrambi.
idle_parameter: la clausola «{clause.label}» non usa un parametro «{name}», quindi questa modifica non cambia nulla.
idle_name: nulla usa «{name}», che quindi non cambia niente di ciò che è ereditato.
