# A fault, and the request that shows it
example: "{said}: for example in a request for '{question}'{readings}."
example_where: "{said}: for example where {facts:and}, in a request for '{question}'{readings}."
under_reading: ", under the reading '{reading}.{option}'"
fact_is: "{fact} is {value}"
given: given
not_given: not given
no_clause: "no clause sets '{value}' in some cases"
missing_row: "the table '{table}' has no row for an option that reaches it"
conflicting_clauses: "'{clause}' ({article}) and '{other}' ({other_article}, {other_place}) can both set '{value}', and neither overrides the other{hint}"
loose_end: " ('{clause}' overrides '{other}', at {place}, which overrides nothing and may be meant to)"

# A clause that cannot apply
never_applies: "the clause '{clause}' can never apply: {reason}."
no_facts: no facts meet its conditions
overridden: "wherever its conditions hold, it is overridden by {others:or}"
others: others
never_needed: "no question needs {values:or} where its conditions hold, except in a request that is refused"

# What stays open, and why
not_decided: "could not decide whether {doubt}: {reason}."
whether_set: "some clause always sets '{value}'"
whether_set_once: "exactly one clause always sets '{value}'"
whether_conflict: "'{first}' and '{second}' can both set '{value}'"
whether_row: "the table '{table}' has a row for every option that reaches it"
whether_applies: "the clause '{clause}' can apply"
out_of_work: the rulebook needs more work than one check is allowed, so the proofs stop here
too_deep: its formulas go deeper, or its dates further, than the proofs can follow
too_many_clauses: too many clauses set it
too_many_pairs: too many of its clauses might apply together
not_ruled_out: "it could not be ruled out, but {obstacle}"
needs_long_lists: no request with up to three items in each list shows it
too_hard: its arithmetic is too hard
answered: the request that was built to show it is answered
refused_first: "the request that was built to show it is refused first for another reason ({said})"

# A formula that can have no value
can_meet: "{where} can {does} ({mend})"
the_clause: "the clause '{clause}' ({article})"
a_formula: "a formula"
division_by_zero: "divide by zero"
empty_list: "take {function}() of no item"
beyond_table: "read the table '{table}' beyond its rows"
mend_division_by_zero: "give that case a clause of its own, or refuse it"
mend_empty_list: "give it an 'otherwise'"
mend_beyond_table: "extend the table, bound the fact, or waive its 'ends'"
refused_with: "a valid request can be refused ({said})"
formulas_not_decided: "could not rule out a division by zero, an empty list or a figure beyond a table's end in {places:and}; no generated request meets one."
cited: "'{clause}' ({article})"
formula_at: "the formula at {place}"
