parents_disagree: >-
  '{first}' and '{second}' ({place}) set '{what}' differently, and only their order under 'extends' decides.
  State it in the rulebook that extends both.
idle_parameter: the clause '{clause}' uses no parameter '{name}', so this amendment changes nothing.
idle_name: nothing uses '{name}', so it changes nothing that is inherited.
