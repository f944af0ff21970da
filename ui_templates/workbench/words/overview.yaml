it:
  read: Leggi il testo
  terms: Condizioni principali
  more: [Un'altra voce, "Altre {count} voci"]
  case: Caso del grafico
  draw: Mostra
  case_help: È il caso dell'esempio scelto, in cui cambia solo «{fact}».
  no_curve: Il grafico compare quando tra gli esempi c'è un sinistro con una perdita da far variare.
  changes: Che cosa cambia da {name}, versione {n}
  section.insured: Che cosa è assicurato
  section.limits: Limiti
  section.period: Quando vale la copertura
  section.not_insured: Che cosa non è assicurato
  main_path: Dal danno alla risposta
  path: Come arriva alla risposta
  from: "Viene da:"
  joined_by: "Tiene conto anche di:"
  decided_in: "Lo decide:"
  answer_to: Risposta a «{question}»
  search_values: Cerca un dato o un valore
  other_users: Lo usano anche
  from_places: Elenco ISTAT
en:
  read: Read the wording
  terms: Main terms
  more: [One more, "{count} more"]
  case: The chart's case
  draw: Show
  case_help: It is the case of the chosen example, in which only “{fact}” changes.
  no_curve: The chart appears once an example is a claim with a loss that can be varied.
  changes: What changes from {name}, version {n}
  section.insured: What is insured
  section.limits: Limits
  section.period: When cover holds
  section.not_insured: What is not insured
  main_path: From the damage to the answer
  path: How it reaches the answer
  from: "It comes from:"
  joined_by: "It also takes in:"
  decided_in: "Decided by:"
  answer_to: Answer to “{question}”
  search_values: Find a fact or a value
  other_users: Also used by
  from_places: ISTAT list
