# The words in which the engine writes figures and formulas. {0}, {1} are the arguments.
decimal_mark: "."
thousands_mark: ","
months: [January, February, March, April, May, June, July, August, September, October, November, December]
units:
  days: [day, days]
  working days: [working day, working days]
  non-holiday days: [non-holiday day, non-holiday days]
  months: [month, months]
  years: [year, years]
  hours: [hour, hours]
  working hours: [hour of working days, hours of working days]
words:
  "true": "yes"
  "false": "no"
  never: never
  long_ago: since always
  nothing: none
  first_of_month: "1"
  time: "{0} at {1}"
  list: "{0} and {1}"
  and: and
  or: or
  conditional: "if {0}, {1}; otherwise {2}"
  holds: "“{0}” holds"
  given: "“{0}” is given"
  entry: "{0} for {1}"
  lookup: "the cell of “{0}” for {1}"
  listed: "“{0}” lists {1}"
  undecided: the contract does not say
  where: "{0} where {1}"
  otherwise: "{0} (failing that, {1})"
  options_of: "item of {0}"
  variable: the item
  assumed: "{0} is not in the request: {1} is assumed."
  sum: "the sum of {0} over each {1}"
  product: "the product of {0} over each {1}"
  min_over: "the least {0} over each {1}"
  max_over: "the greatest {0} over each {1}"
  count: "the count of each {1}"
  any: "for some {1}, {0}"
  all: "for every {1}, {0}"
  not: "it is not true that {0}"
  negative: "−{0}"
  min: "the lesser of {0}"
  max: "the greater of {0}"
  abs: "the size of {0}"
  round: "{0}, rounded to {1} decimals"
  round_cents: "{0}, rounded to the cent"
  round_whole: "{0}, rounded to a whole number"
  if_positive: "{0}, if positive"
  since: "{0}, since {1}"
  floor: "{0}, rounded down"
  ceil: "{0}, rounded up"
  at: "{0} at {1}"
  of: "{0} of the year {1}"
  year: "the year of {0}"
  non_holiday: "{0} or, if that is a holiday, the next day that is not"
  none_of: no finding stands in the way
  well_formed: "{0} is well formed"
  "<": "{0} is under {1}"
  "<=": "{0} is at most {1}"
  ">": "{0} is over {1}"
  ">=": "{0} is at least {1}"
  "==": "{0} is {1}"
  "!=": "{0} is not {1}"
  in: "{0} is among {1}"
  earlier: "{0} is before {1}"
  not_later: "{0} is not after {1}"
  later: "{0} is after {1}"
  not_earlier: "{0} is not before {1}"
  floor_to: "{0}, rounded down to {1} decimals"
  ceil_to: "{0}, rounded up to {1} decimals"
  clamp: "{0}, kept between {1} and {2}"
  earlier_items: "earlier {0}"
  within: "{0} within the last {1}"
  first: "{0} of the first {1}"
  last: "{0} of the last {1}"
  largest: "{0} of the {1}, taking the one with the greatest {2}"
  smallest: "{0} of the {1}, taking the one with the least {2}"
  longest_run: "the longest unbroken run, counting each {1}"
  for_want_of: "{0}, for want of {1}"
  share: "its share of {0}, split in proportion to {1} over each {2}"
  portion: "{0} of {1}, rounded down"
  portion_and_odd_unit: "{0} of {1}, rounded up so that the shares add up"
  progressive: "“{0}”, band by band, on {1}"
  named: "“{0}” of {1}"
  as_defined: "{0} ({1})"
  defines: "Wherever a clause says “{0}”, it means: {1}."
  in_order: "Each {0} is taken in order of {1}; ties are taken as the request lists them."
  in_request_order: "Each {0} is taken as the request lists it."
  in_series: "Each {0} is taken in order of {1}; the request is refused if one is repeated or left out."
  then_by: "{0}, then {1}"
  odd_units: "Shares are rounded down; what is left goes, a unit each, to the largest remainders, and among equal ones to the first."
  days_given: "{0} items, {1}"
  previous: "{0} of the previous {1}"
denials:
  holds: "“{0}” does not hold"
  given: "“{0}” is not given"
  listed: "“{0}” does not list {1}"
  any: "for no {1}, {0}"
  in: "{0} is not among {1}"
  well_formed: "{0} is not well formed"
  none_of: a finding stands in the way
statement:
  because: because
  not_applied: "does not apply:"
  assumptions: Assumptions
  readings: Readings taken where the contract is open
  findings: Findings
  blocking: Blocking
  warning: Warning
