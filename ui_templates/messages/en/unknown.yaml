name: there is no {what} '{name}'.
time_zone: there is no time zone '{name}'.
option: "{choice}"
function: there is no table or function '{name}'.
question_named: there is no question '{name}'.
list_here: there is no list '{name}' here.
field: "'{thing}' has no fact or value '{name}'."
in_formula: nothing is called '{name}' here.
naming_fact: "{kinds:or} fact on '{thing}' called"
format: python-stdnum has no format '{name}'.
clause: clause
reading: reading
article: article
thing: thing
question: question
list: list
identified_list: list of things with 'identified_by' called
row: row
choice: choice
article_or_clause: article or clause
placeholder: parameter, group or table
supplied_table: table marked 'supplied' called
duration_unit: unit of duration
request: request
rulebook: rulebook
reading_option: option of '{reading}' called
fact: fact on '{thing}' called
value: value on '{thing}' called
request_key: key of the request that '{key}' can name called
places: list of places
