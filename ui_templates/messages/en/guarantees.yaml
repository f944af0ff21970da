broken: "the guarantee '{guarantee}' ({title}) is broken at {path}, in a request for '{question}': {how}.{look}"
where: "{facts:and}"
here: "its formula is false"
falls: "{figure} falls from {before} to {after} when {fact} rises from {low} to {high}"
rises: "{figure} rises from {before} to {after} when {fact} rises from {low} to {high}"
look_at: " Look at the clause '{clause}' ({article}); if the contract itself is so, add a waiver."
tried: "'{guarantee}' ({count:,})"
undecided:
  one: "a guarantee was neither proved nor broken by the generated requests, whose number is in brackets: {guarantees}."
  other: "{count} guarantees were neither proved nor broken by the generated requests, whose number is in brackets: {guarantees}."

# How they are written
not_checked: "the inherited guarantee '{guarantee}' cannot be checked in this rulebook: {reason}"
changed: "the guarantee '{name}' comes from '{owner}', and cannot be changed or removed: give a waiver for the place that breaks it."
guarantee_shape: "a guarantee has either 'holds', or 'raising' with one of 'never_lowers' and 'never_raises'."
waiver_shape: "a waiver names a 'guarantee' and its 'clause', or a 'table' with its 'cells' or 'ends'."
no_such_question: "there is no question '{name}'."
not_ordered: "this is {type}, which can neither rise nor fall."
cannot_rise: "'raising' takes a fact of the request that is a figure or a date."
never_set: "no clause sets '{value}'."
out_of_reach: "'{clause}' sets no value that can be read from '{thing}'."
a_guarantee: "guarantee"
a_table: "table"

# For a reviewer
heading: "Guarantees and waivers"
introduction: "What must hold of every answer. Each check of the rulebook proves these, or tries them on generated requests. A waiver marks a place where the contract itself departs from one."
waiver: "Waiver"
