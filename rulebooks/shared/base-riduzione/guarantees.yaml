guarantees:
  riduzione_entro_l_assicurato:
    title: La riduzione non restituisce più del premio
    text: >
      La somma ridotta sta tra zero e la somma assicurata, e il premio restituito tra zero e il premio della parte
      distrutta.
    in: riduzione
    for: riduzione
    holds: >
      somma_ridotta >= 0 and somma_ridotta <= round(partita.somma_assicurata)
      and premio_restituito >= 0 and premio_restituito <= round(sum(premio for partita.coperture) * quota_distrutta)

  domanda_tardiva_non_rende_di_piu:
    title: Una domanda più tarda non restituisce di più
    text: A parità di tutto il resto, chiedere la riduzione più tardi non fa restituire più premio.
    in: riduzione
    for: riduzione
    raising: data_domanda
    never_raises: premio_restituito
