unset: left for a contract to set
overrides: instead of {clauses}
when: when {condition}
amended: amended at {place}
facts: "Facts read: {names}"
totals: "Values: {values}. Clauses: {clauses}. Files: {files}."
no_value: The rulebook has no value '{name}'.{suggestion}
