ignored_facts:
  one: "the question '{question}' accepts a fact that can never change its answer: {facts}."
  other: "the question '{question}' accepts {count} facts that can never change its answer: {facts}."
example_unknown_name: "the example '{example}' expects null of {path}, but no answer has that name, so it tests nothing."
