# How English-speaking offices write spreadsheets, and the fixed words of the ones that Clausola writes.
reading:
  small_words: [of, the]
  abbreviations: {"no": number, nr: number, num: number, qty: quantity}
  conjunctions: [and]
  "yes": ["y", x]
  "no": ["n"]
  totals: [total, totals, grand total, subtotal, subtotals]
  at: [at]
  units: {}
  before_unit: [in]
  factors: {}
  ditto: [ditto, do., idem]
  placeholders: [n/a, n.a., "null", nan, none, (blank), missing, unknown, tbd]
  name_words: [the, farm, ltd, llc, inc, co, mr, mrs, ms]
  identifiers: [number, id, code]
  losses: [loss, losses, damage, percent, pct]
  synonyms: {}
  guesses: {}
  vague: [date, number, value, code, type, year, id, amount]
  idle: [percent, pct, description]
  ordinals: [ii, iii, first, second, third, 1st, 2nd, 3rd]
csv_separator: ","
date_format: yyyy-mm-dd
"yes": "Yes"
"no": "No"
request: Request
results:
  summary: Summary
  results: Results
  refusals: Refused rows
  kind: Kind of row
  outcome: Status
  answered: Answered
  held: Held
  held_amount: "{0}, held"
  held_title: Held
  held_note: These requests have a blocking finding. Their amounts are not in the totals.
  count_held: Held, among those answered
  refused: Refused
  total: Total
  note: Note
  warning: Warning
  rulebook: Rulebook
  version: Version
  digest: Digest
  files: Files
  count: Requests read
  count_answered: Answered
  count_refused: Refused
  totals_note: The totals leave out refused requests.
  warnings: Warnings
  assumptions: Assumptions used, with the number of requests
  readings: Readings of the contract used, with the number of requests
  file: File
  sheet: Sheet
  row: Row
  column: Column
  heading: Heading
  code: Code
  cause: Cause
  severity: Severity
  comparison: Comparison with the file's own figures
  count_compared: Figures compared
  differences: Differences
  given: In the file
  computed: Computed
  difference: Difference
  explanation: Explanation
  unlike: "In the file: {0}. Computed: {1}."
  subject: Subject
  article: Article
  message: Message
impact:
  title: Impact of the change
  old: Old version
  new: New version
  before: Before
  after: After
  difference: Difference
  count: Requests
  compared: Requests compared
  gain: Higher
  lose: Lower
  same: Unchanged
  only_old: Refused only by the new version
  only_new: Refused only by the old version
  neither: Refused by both
  held_new: Held only by the new version
  held_old: Held only by the old version
  held_both: Held by both
  totals_note: The totals hold only the requests that both versions answer, and neither holds.
  changes: Changes
  causes: Deciding clauses
  causes_note: A request that changes through several clauses is counted under each.
  side: Refused by
  both: Both
  not_given: (not given)
  others: (others)
template:
  guide: Instructions
  lists: Lists
  single: Portfolio
  rules:
    - Every row starts with “{key}”. Rows with the same value make one request, in any order.
    - Fill in only what you know. An empty cell is not zero. If the answer needs it, the request is refused with sheet, row and column.
    - You may move or delete columns, but not rename them. Extra columns are ignored, with a warning.
    - A bad row refuses its whole request, and no other.
  columns: [Sheet, Column, What to write, Notes]
  if_empty: "If empty: {0}"
  refusal: This value is not allowed
  kinds:
    text: Text. Leading zeros are kept.
    link: The same value as in the column “{0}”.
    choice: One item of the list.
    set: One or more items, with commas between.
    boolean: Yes or No.
    date: A date, such as 2025-07-31.
    time: A date, with the hour if it is known, such as 2025-07-31 16:30.
    percent: A percentage, such as 35 or 35%.
    number: A number, such as 1234.56.
    whole: A whole number.
