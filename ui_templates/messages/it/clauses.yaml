no_article: "la clausola «{clause.label}» non è in alcun articolo: assegnane uno, oppure toglila."
no_thing: questa clausola deve dire di che cosa parla («for»).
computes_nothing: "la clausola «{clause.label}» non calcola nulla: scegli che cosa decide, indica chi la applica o fanne una definizione."
overrides_itself: la clausola «{clause.label}» prevale su sé stessa, direttamente o attraverso quelle su cui prevale.
parameter_hides: "il parametro «{name}» si confonde con «{thing}.{name}»: dagli un altro nome."
sets_twice: questa clausola decide già «{value.label}».
sets_a_fact: «{fact.label}» è un dato della richiesta, e nessuna clausola può deciderlo.
idle_override: «{clause.label}» non decide alcun valore di «{other.label}», quindi non può prevalere su di essa.
needs: "«{value.label}» richiede {other.label}"
derived_from_itself: le chiavi di un elemento derivato si calcolano da quello stesso elemento.
never_set: qui serve «{value.label}», ma nessuna clausola lo decide.
circle: "questi valori dipendono l'uno dall'altro: {names}."
bad_placeholder: tra {{{{ e }}}} va il nome di un parametro, di un gruppo o di una tabella, oppure article(codice_della_clausola).
after_needs_adjustments: solo tra clausole che modificano un valore già calcolato si può dire quale viene dopo.
interim: "{value} prima di «{clause}»"
