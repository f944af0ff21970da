key_needed: the rulebook needs '{key}'.
not_a_date: "this is not a date: {reason}."
key_not_for_type: "'{key}' does not go with the type '{type}'."
type_needs_key: the type '{type}' needs '{key}'.
by_needs_figures: only figures can be given 'by' a choice.
single_value_needed: "{wanted} is needed here, not a list or mapping."
result_shape: give one of 'value', 'findings', or 'list' with its 'result'.
things_too_deep: things are nested at most {most} deep.
inside_itself: "'{thing}' cannot be inside itself."
derived_shape: a derived thing needs 'list', and holds no other thing.
already_held: "'{parent}' already holds '{key}'."
name_taken: "'{name}' is already a group, or a name on '{thing}'."
only_for_figures: "'{key}' goes only with figures."
gathered_shape: "'{name}' must be a list whose items each belong to one '{parent}'."
derived_key_type: a derived thing is not keyed by a set, a mapping, a time or a link.
each_shape: a thing with 'each' has exactly one fact, which is a choice.
key_undeclared: "'{key}' is not a fact of '{thing}': declare it under 'facts', with its type and label."
keys_needed: "give a formula for each of: {keys}."
keyword: "'{name}' is a word of the formula language: choose another name."
group_in_itself: the group '{group}' contains itself.
already_an_option: "'{name}' is already an option of '{choice}'."
