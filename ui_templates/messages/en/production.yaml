fact_for: "fact that suits '{key}'"
list_for_shares: optional list, without identifiers, for the others' shares
wrong_share: "The share '{fact}' must be a figure, a text, an option or a yes or no, of the same type as that fact."
too_large: "{count:,} certificates make one production, and at most {most:,} can be settled together. Check that each names its own insured."
incomplete:
  one: "It is one production with {others}, which is refused. Mend that certificate, and this one can be settled too."
  other: "It is one production with {others:and}, which are refused. Mend those certificates, and this one can be settled too."
namesakes: "Certificates {others:and} are of different people with this name. Give '{fact}', to tell whose this one is."
disagree: "Certificates {others:and} are one production, but give different figures for '{fact}'. Give the figure for the whole production on each, or on one alone."
unsettled: The shares of this production's certificates depend on each other, and do not settle.
