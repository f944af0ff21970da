guarantees:
  termini_della_perizia:
    title: I termini della perizia seguono l'atto da cui si contano
    text: Appello, nomina, rettifica e incontro dei periti non scadono prima dell'atto che li fa decorrere.
    in: scadenze
    for: sinistro
    holds: >
      termine_appello >= data_bollettino and termine_nomina_perito >= data_richiesta_appello
      and termine_rettifica >= data_perizia and termine_incontro_periti >= data_nomina_perito
