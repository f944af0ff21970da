begun: " ({context}, from line {line})"
invalid: "this is not valid YAML: {problem}{begun}."
control_character: YAML does not allow the control character here.
two_documents: a file holds one YAML document only.
not_a_mapping: a file must be a mapping of keys, such as 'clauses:'.
unknown_alias: the alias *{alias} has no finished anchor before it.
tag: YAML tags (!name) are not part of the language.
too_deep: the YAML is nested more than {most} deep.
too_many_nodes: the file has more than {most:,} nodes once its aliases are expanded.
key_not_text: a key must be plain text. A text that starts with {{{{ needs quotes around it.
duplicate_key: "'{key}' is given twice: first on line {line}."
