ignored_facts:
  one: "the question '{question}' accepts a fact that can never change its answer: {facts}."
  other: "the question '{question}' accepts {count} facts that can never change its answer: {facts}."
example_unknown_name: "the example '{example}' expects null of {path}, but no answer has that name, so it tests nothing."
quoted: "'{part}'"
quoted_label: "'{part}'"
lines: "{first}\n{second}"
under_reading: "under the reading {readings:and}, {said}"

# Examples
no_examples: "the rulebook has no examples: add requests to examples.yaml, with the answers that the contract gives."
too_many_examples: "a rulebook has at most {examples:,} examples, under {variants} different sets of readings and supplied rows."
example_fails: "the example '{example}' fails: {difference}"
should_be: "{path} should be {expected}, but is {found}"
absent: absent
refused: "refused: {problems}"
problem: "{path}: {said} [{code}]"
clause_not_covered: "no example reaches the clause '{clause}': add one in which it applies."
clause_not_covered_under: "no example reaches the clause '{clause}': add one in which it applies, with 'readings: {{{readings}}}'."

# What is not used
unused_reading: "no clause rests on the reading '{part}': name it under a clause's 'readings', or remove it."
unused_fact: "nothing reads the fact '{part}': use it, remove it, or mark it 'informative: true'."
unused_option: "'{part}' is the only option of '{of}' that no group and no formula names. Is it missing from a group?"
unused_value: "nothing sets or reads the value '{part}'."
unused_table: "no formula reads the table '{part}': use it, remove it, or mark it 'informative: true'."
unused_table_cited: "no formula reads the table '{part}', although the wording cites it: use it, remove it, or mark it 'informative: true'."

# Tables
in_table: "in the table '{table}', {value} ({axis})"
table_overlap: "{where} is in both '{first}' and '{second}'."
table_gap: "{where} falls between '{first}' and '{second}': close the gap, or give the axis 'whole' or 'between'."
table_gap_of_units: "{where} falls between '{first}' and '{second}': close the gap, or give the axis 'between'."
table_gap_refused: "{where} falls between '{first}' and '{second}', and is refused as the axis says."
cell_out_of_line: "in the table '{table}', {figure} at '{keys}' is out of line with {neighbours:and}: correct it or, if the contract prints it so, add a waiver."

# A check that was cut short
incomplete: "the check was stopped before it was done. It did not finish: {stages:and}."
stage_examples: "the examples"
stage_guarantees: "the guarantees"
stage_values: "the proofs that one clause sets each value"
stage_tables: "the rows that tables lack"
stage_formulas: "the formulas that can have no value"
stage_clauses: "the clauses that no example reaches"
file_in_the_way: "the rulebook has a file {file} of its own, which this command would replace. Rename it."
name_taken: "'{name}' is also a name in '{owner}', for something else, which is called '{other}' here. Rename yours or, if you meant to change that one, make yours agree with it."
