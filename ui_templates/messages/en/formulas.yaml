option_and_field: "'{name}' is both an option and a fact or value: rename one."
options_out_of_place: a list of options goes after 'in', so that it is clear which choice they belong to.
no_entries: only a fact declared with 'by' has entries, and this is {found}.
list_needed: "{function}() runs over a list, as in {function}(value for list)."
table_arguments: "the table '{table}' is read with: {axes}."
for_needed: "{function}() needs 'for', as in {function}(value for list where condition)."
not_an_aggregate: "'{function}' cannot run over a list."
lists_too_deep: "lists are nested at most {most} deep: name a part of the formula."
not_a_list: only a list, a set or a group can be run over, and this is {found}.
fact_needed: "{function}() takes a fact."
no_formats: "'{fact}' declares no 'formats'."
wrong_aggregate: "{function}() cannot be taken of {found}."
mismatch: cannot {verb} {types:and}.{hint}
wrong_type: this is {found}, but {wanted} is needed.{hint}
hint_unit: " A figure is written with its unit: 30%, 500 EUR, 3 days. as_number() and as_percent() convert."
hint_at: " A date becomes a time with 'at', as in (day at 12:00); day() gives a time's date."
hint_duration: " Days are added to a date, hours to a time; day() gives a time's date."
not_comparable: "{found} cannot be compared with {sign}."
in_needs_set: "'in' needs a group, a set or a list of options, not {found}."
two_or_more: "{function}() takes two or more figures, dates or times, or runs over a list with 'for'."
round_arguments: "{function}() takes a figure and, if wanted, a number of decimals from 0 to 9."
figure_needed: "'{function}' needs a figure, not {found}."
unreachable: no single '{name}' can be reached from here.
hint_gather: " Gather it, as in sum({name} for {list})."
of_many: "'{name}' belongs to '{owner}', and '{thing}' has no single one.{hint}"
ambiguous: "'{name}' is ambiguous here: write {ways:or}."
too_long: "a formula has at most {most} characters: name a part of it."
too_deep: "a formula is nested at most {most} deep: name a part of it."
hint_point: " Decimals take a point."
unexpected: "'{token}' was not expected here.{hint}"
hint_equals: " Two things are compared with ==."
bad_character: "'{character}' has no meaning in a formula.{hint}"
incomplete: the formula ends too soon.
verb_add: add
verb_subtract: subtract
verb_multiply: multiply
verb_divide: divide
verb_compare: compare
verb_choose: choose between
argument_count: {"one": "{function}() takes one argument.", "other": "{function}() takes {count} arguments."}
ordered_needed: "{function}() takes figures, dates or times, not {found}."
table_needed: "{function}() takes a table look-up, as in {function}(table(row))."
otherwise_out_of_place: "'otherwise' goes only with min(), max(), first(), last(), largest(), smallest() and previous(), or with a window of a series."
expands_too_far: "with its named formulas and bands written out, a formula has at most {parts:,} parts, {depth} deep: make a value of a part of it."
