# See it.yaml for what each entry is.
"true": "yes"
"false": "no"
true_if: is yes where
never: never
long_ago: long ago
undecided: not settled by the contract
zero: zero
item: the option
and: and
or: or
not: it is not true that
if: if
then: then
else: otherwise
at: at
of: of the year
entry: for
before_figure: ""
choose: choose…
choose_subject: choose a fact…
more: ⋯
remove: Remove this option
clear: Start again
keep: Keep only part {0}
drop_denial: Remove the denial
drop_before: Remove the condition before
drop_after: Remove the condition after
lookup: the figure in the table {table} for {all}
listed: the table {table} {test} {all}
call: "{f} of {all}"
signs: {"+": plus, "-": minus, "*": times, "/": divided by}
headings:
  figures: This clause's figures
  arguments: Arguments
  groups: Groups
  tables: Tables
  listed: There is a row in the table
  calculations: Calculations
  continue: Go on
  simplify: Simplify
new:
  figure: a figure…
  date: a date…
  day: a day of the year…
  time: a day and a time…
  text: a text…
  options: a list of options…
  sum: the sum for each {0}…
  count: the number of cases of {0}
  conditional: it depends on a condition…
  comparison: a calculation to compare…
  argument: Add a term
  test: has a certain value…
wrap:
  min: … but at most …
  max: … but at least …
  round: … rounded
  conditional: … only on a condition
  and: … and also …
  or: … or …
  not: it is not true that …
tests:
  "==": is
  "!=": is not
  ">": is more than
  ">=": is at least
  "<": is less than
  "<=": is at most
  "> date": is after
  ">= date": is not before
  "< date": is before
  "<= date": is not after
  in: is among
  not in: is not among
  has in: includes
  has not in: does not include
about:
  holds: [holds, does not hold]
  given: [is given, is not given]
  well_formed: [is well formed, is not well formed]
  listed: [has a row for, has no row for]
  passes: [has no blocking finding, has a blocking finding]
functions:
  min: [the lesser of, "{f} {all}"]
  max: [the greater of, "{f} {all}"]
  clamp: [but at least, "{p1} {f} {p2} and at most {p3}"]
  abs: [the absolute value of, "{f} {p1}"]
  round: [rounded, "{p1} {f}", "{p1} {f} to {p2} decimals"]
  floor: [rounded down, "{p1} {f}", "{p1} {f} to {p2} decimals"]
  ceil: [rounded up, "{p1} {f}", "{p1} {f} to {p2} decimals"]
  as_number: [as a number, "{p1} {f}"]
  as_percent: [as a percentage, "{p1} {f}"]
  day: [the day of, "{f} {p1}"]
  year: [the year of, "{f} {p1}"]
  day_of_year: [the day and month of, "{f} {p1}"]
  non_holiday: [or the next day that is no holiday, "{p1} {f}"]
  required: [which must be given, "{p1} {f}"]
  previous: [in the case before, "{p1} {f}", "{p1} {f} or, failing that, {p2}"]
  progressive: [band by band, "{p1} {f}"]
lists:
  sum: [the sum of, "{f} {body} for each {over}"]
  product: [the product of, "{f} {body} for each {over}"]
  min: [the least of, "{f} {body} for each {over}"]
  max: [the greatest of, "{f} {body} for each {over}"]
  count: [the number of cases of, "{f} {over} {body}"]
  longest_run: [the longest run of cases of, "{f} {over} {body}"]
  any: [in some case of, "{f} {over} {body}"]
  all: [in every case of, "{f} {over} {body}"]
  first: [in the first case of, "{body} {f} {over}"]
  last: [in the last case of, "{body} {f} {over}"]
  largest: [with the greatest, "{body} in the case of {over} {f} {by}"]
  smallest: [with the least, "{body} in the case of {over} {f} {by}"]
  share: [its share of, "{f} {body} in proportion to {by} for each {over}"]
  where: where
  otherwise: or, failing that,
  options_of: option of
  earlier: that is earlier
  within: within
  add_filter: Only where a condition holds…
  drop_filter: Remove the condition
  add_fallback: If there is none…
  drop_fallback: Remove the fallback
effects:
  is: [is, is, measure, "{0}"]
  least: [has a minimum of, cannot be less than, minimum, "Minimum {1}"]
  most: [has a maximum of, cannot be more than, maximum, "Maximum {1}"]
  discount: [has a discount of, is reduced by, discount, "Discount on {2}"]
  surcharge: [has a surcharge of, is raised by, surcharge, "Surcharge on {2}"]
  less: [goes down by, is found by subtracting, reduction, "Reduction of {2}"]
  more: [goes up by, is found by adding, increase, "Increase of {2}"]
  least date: [is not before, cannot be before]
  most date: [is not after, cannot be after]
stems: {figure: figure, day: day, clock: hour, bound: "{0}_bound", percent: percentage, money: amount, date: date,
  day_of_year: day, duration: period}
examples: {date: 31/07/2025, day_of_year: 20 November, clock: "12:00"}
wording:
  conditional: If {0}, {1}.
  always: "{0}."
  and: " and "
  title: "{0} for {1}"
  finding: {blocking: the request is not accepted, warning: this is reported, refusal: the request is refused}
  percent: [per cent, percent, percentage points, points, point]
articles: [['', "the "]]
contractions: {}
