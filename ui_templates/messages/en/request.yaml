hour_needed: "The hour decides the answer: add it to the date, as in 2025-07-31T16:30."
offset_needed: "This hour comes twice when the clocks go back, and it decides the answer: add its offset."
more_errors: "{count} more errors are not listed."
abstract_rulebook: "'{rulebook}' is a shared part: it answers no question itself."
questions_answered: " It answers: {questions}."
unknown_question: "'{rulebook}' has no question '{question}'.{hint}"
too_many_items: The answer would go through more than {most:,} items of lists.
value_too_long: An exact value has too many digits.
values_too_deep: The rulebook's values depend on each other too deeply.
too_large: A request has at most {mebibytes} MiB.
not_text: This is not text in UTF-8, UTF-16 or Windows-1252.
invalid_json: "This is not valid JSON at line {line}, column {column}: {reason}."
number_too_long: A number has too many digits.
not_an_object: A request is a JSON object.
duplicate_key: This key is given more than once.
too_deep: A request is nested at most {most} deep.
perhaps_needless: "{missing} The other missing facts may yet make it needless."
cited_clause: "'{clause}' ({article}, {place})"
the_clause: The clause {clause}
a_formula: A formula
cannot_compute: "{culprit} cannot be computed here: {reason}."
undecided: The contract gives no figure for this case.{words}
no_clause: No clause sets '{value}' ({value.label}) for these facts.
conflicting_clauses: The clauses {clauses:and} each set '{value}' here, and neither overrides the other.
no_row: "The table '{table}' has no row for {axis}: {argument}."
row_not_supplied: "{no_row} Its rows are supplied by extending the rulebook."
missing_fact: The answer needs '{fact}' ({fact.label}).
object_needed: "'{thing}' must be an object."
list_needed: "'{thing}' must be a list."
lists_too_long: A request's lists hold at most {most:,} items.
too_few_items: "'{thing}' needs at least {least} item."
item_not_an_object: Each item must be an object.
unknown_link: There is no {thing} {shown} in this request.
not_unique: "'{fact}' must be unique, and {first} has the same one."
invalid_fact: "'{fact}': {shown} {reason}{stop}"
thing_has_no: "'{thing}' has no fact"
question_takes_no: This question takes no
unknown_fact: "{owner} {shown}.{suggestion}"
this_value: this value
