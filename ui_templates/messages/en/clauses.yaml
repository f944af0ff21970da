no_article: "the clause '{clause}' is in no article: give it one, list it under one, or remove it."
no_thing: "this clause needs 'for': the thing that it speaks of."
computes_nothing: "the clause '{clause}' computes nothing: give it 'set' or 'finding', or say who it is 'left_to'."
overrides_itself: the clause '{clause}' overrides itself, directly or through the clauses that it overrides.
parameter_hides: "the parameter '{name}' hides '{thing}.{name}': give it another name."
sets_twice: this clause already sets '{value}'.
sets_a_fact: "'{fact}' is a fact: it comes from the request, and no clause sets it."
idle_override: "'{clause}' sets none of the values that '{other}' sets, so it overrides nothing."
needs: "{value} needs {other}"
derived_from_itself: a derived thing's keys are computed from that thing itself.
never_set: "'{value}' is needed here, but no clause sets it."
circle: "these values depend on each other: {names}."
bad_placeholder: between {{{{ and }}}} goes the name of a parameter, group or table, or article(clause_id).
after_needs_adjustments: "'after' orders adjustments, so both clauses need 'adjusts: true'."
interim: "{value} before “{clause}”"
