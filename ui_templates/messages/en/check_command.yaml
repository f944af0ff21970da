no_such_rulebook: "There is no bundled rulebook '{name}', and no such folder or file.{hint}"
request: "\n    a request that shows it: {request}"
error:
  one: "1 error"
  other: "{count} errors"
warning:
  one: "1 warning"
  other: "{count} warnings"
note:
  one: "1 note"
  other: "{count} notes"
passes: "{rulebook}: passes"
fails: "{rulebook}: does not pass"
examples: "  examples  {passing} of {total} give the expected answer"
coverage: "  coverage  {reached} of {total} computing clauses apply in an example"
values: "  values    {proved} of {total} proved to be set by exactly one clause wherever they are needed"
tables: "  tables    {proved} of {total} proved to have no overlap, and no gap or missing option that they do not declare"
left_open: "; {count} not decided"
