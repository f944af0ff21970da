# The documents' own words, for a rulebook in English. {0}, {1} are filled in with text from the rulebook.
locale: en-GB
page: Page
of: of
identity:
  version: Version
  effective_from: In force from
  id: Identifier
  digest: Digest
  footer: "{0} · version {1} · {2}"
  unofficial: not the official text
kinds:
  limitation: Limitation
  exclusion: Exclusion
  forfeiture: Forfeiture
  duty: Duty
  inactive: Not in force
legend:
  limitation: Narrows the cover or lowers what is paid.
  exclusion: Says what the policy does not cover.
  forfeiture: Can cost a right, wholly or in part, or leave the contract without effect.
  duty: Binds the policyholder or the insured to do something.
conditions:
  kind: Conditions of insurance
  notice: >-
    This document restates the conditions and is not the insurer's own text; only the insurer's contract is binding.
    Its wording, tables and examples come from the rules that compute the amounts, in the version and with the digest
    shown here.
  contents: Contents
  update_contents: "For page numbers, update the contents: right-click, Update."
  guide: How to read these conditions
  standing_out: "Forfeitures, limitations, exclusions and the duties of the policyholder or the insured stand out like this:"
  glossary: Glossary
  unplaced: Shared clauses
  other_tables: Other tables
  empty_article: No clause of this article is in force in this version.
certificate:
  kind: extract for one certificate
  introduction: >-
    This extract has only the clauses that can apply to the certificate below, numbered as in the full conditions.
    Clauses left out: {0}. If a fact of the certificate changes, the extract must be made again.
tables:
  description: Description
  across: "{0}, by {1}"
  any: any
  size: "The table has {0} figures."
  file: "It is taken from the file {0}."
  first_rows: Its first rows are shown here.
  annex: "Annex: {0}"
  annexes: Annexed tables
  no_annexes: Every table is printed in the conditions.
  apart: It is printed apart, in the “Annexed tables” to these conditions.
  own_rows: Only the rows that concern this certificate are printed.
  no_own_rows: The table has no rows that concern this certificate.
  from_list: "{0}: taken from “{1}”."
  continued: "{0} (continued)"
  supplied: The figures are not printed in the conditions; an appendix must supply them.
  figures: {band: "{0} to {1}", below: "under {0}", up_to: "up to {0}", above: "over {0}", from: "{0} and over"}
  days: {band: "{0} – {1}", below: "before {0}", up_to: "until {0}", above: "after {0}", from: "from {0}"}
  whole: read without its decimals
  between: "between one listed figure and the next, {0}"
  outside: "outside the listed figures, {0}"
  under: "below the listed figures, {0}"
  over: "above the listed figures, {0}"
  unlisted: "for anything not listed, {0}"
  give: "{0} applies"
  nearest: the nearest applies
  interpolate: interpolate in a straight line
  chart: "Chart: {0}"
  chart_of_many: "Chart {1} of {2}: {0}"
examples:
  title: Worked examples
  introduction: The examples use invented facts and are computed, step by step, with the clauses of this document. They do not replace them.
  numbered: "Example {0} – {1}"
  refused: With these facts the conditions give no result.
  supplied: "The conditions do not print the table «{0}», so the example uses these invented figures."
  under_reading: "On «{0}», this example follows this reading: {1}"
working:
  columns: [Item, How it is reached, Article, Value]
  by_clause: "Under the clause «{0}»"
  because: "Because {0}"
  not_applied: "«{0}» does not apply: {1}"
readings:
  title: Readings taken
  introduction: On these points the contract can be read in more than one way. The calculations follow the one given.
  chosen: "Reading taken:"
  other: "Other reading:"
review:
  kind: reviewer's edition
  heading: What the engine does
  guide: >-
    Beside each clause is what the engine does with it. Those sentences are generated from the clause's conditions and
    formulas, not from its text: if the two sides disagree, one of them needs correcting. Square brackets group the
    parts of a formula.
  of_this: "{0} (of this {1})"
  aside: "Here {0} stands for: {1}."
  for_each: "for each {0}"
  if: "{0}, if {1}"
  sentence: "{0}, {1}."
  and_then: "Also, {0}."
  and_also: "In the same case, {0}."
  sets: "«{0}» is: {1}"
  decides: "«{0}» is yes if {1}, and otherwise no"
  undecided: "it refuses the request, because the contract does not settle «{0}»"
  warning: "in {0} it gives the warning «{1}»"
  blocking: "in {0} it reports the blocking finding «{1}»"
  refusal: "in {0} it refuses the request with the message «{1}»"
  waives: "it does not report the finding «{0}»"
  computes_nothing: It computes nothing.
  holds_where: "The clause holds if {0}."
  left_to: "Left to: {0}."
  overrides: "Overrides:"
  adjusts: "Adjusts the result of:"
  overridden_by: "Overridden by:"
  reading: "Open reading:"
  other_reading: "Holds only under the other reading:"
  defaults: Facts that may be left out
  defaults_introduction: >-
    If a request leaves out one of these facts, the engine assumes the value given and says so in its response.
    If any other fact that it needs is missing, it refuses the request.
  defaults_columns: [About, Fact, Value assumed]
  groups: Groups named in the formulas
statement:
  kind: "Statement: {0}"
  notice: >-
    This statement is computed from the facts below. The clauses quoted restate the conditions; only the insurer's
    contract is binding.
  outcome: Outcome
  facts: Facts considered
  steps: The calculation, step by step
  assumptions: Assumptions
  assumptions_introduction: Some facts were not given. If an assumption is untrue, the outcome may change.
  readings: Readings taken
  readings_introduction: Where the contract can be read in more than one way, the calculation followed these.
  clauses: Limits, exclusions and duties applied
  blocking: Blocking finding
  warning: Warning
letter:
  number: Decision no.
  date: Date
  columns: [Item, Calculation, Article, Result]
  in_all: In all
  unpaid: What is not paid, and why
  assumptions: Facts not given, and what was assumed
  terms: Time limits
  complaints: "To complain: {0}"
  signatures: [For the insurer, Received by]
  notice: The articles cited are those of a restatement of the conditions; the insurer's contract prevails.
dip:
  title: Non-life insurance
  kind: Insurance Product Information Document · DRAFT
  company: Company
  product: Product
  status: Member State, status and authorisation
  to_complete: "[for the company to complete]"
  notice: >-
    Complete pre-contractual and contractual information on the product is provided in other documents.
  restated: >-
    This draft comes from a restatement of the conditions: it is not the insurer's text, and the insurer must check it.
  nothing: The restated conditions have nothing for this section, which the company must complete.
  from: "from "
  to: " to "
  for: " for "
  range: "({0} to {1})"
  more: "See also, in the conditions:"
  sections:
    type: What is this type of insurance?
    insured: What is insured?
    not_insured: What is not insured?
    limits: Are there any restrictions on cover?
    where: Where am I covered?
    duties: What are my obligations?
    payment: When and how do I pay?
    period: When does the cover start and end?
    cancellation: How do I cancel the contract?
additional_dip:
  kind: Additional pre-contractual information document for non-life insurance products · DRAFT
  date: Last updated
  notice: Read it with the Insurance Product Information Document. What is in square brackets is for the company to give.
  purpose: >-
    This document adds to the Insurance Product Information Document. It tells a prospective customer more about the
    product's cover, limits, exclusions and costs, and about the insurer's finances.
  read_the_conditions: The policyholder must read the conditions of insurance before signing.
  company_facts:
    - "Head office, contacts, group and registration:"
    - "Net assets, result and solvency ratio, with a reference to the SFCR:"
    - "Law that governs the contract:"
  to_the_insurer: "To the insurer:"
  reply: The insurer must reply within 45 days.
  remedies:
    - ["To IVASS:", "if the reply is late or unsatisfactory. Via del Quirinale 21, 00187 Rome; www.ivass.it."]
    - ["Insurance arbitrator (Arbitro Assicurativo):", ""]
    - ["Mediation:", "before going to court, with a body on the Ministry of Justice's list (www.giustizia.it)."]
    - ["Assisted negotiation:", "your lawyer asks the insurer for it."]
  other_remedies: "Other ways to settle a dispute:"
  sections:
    purpose: Purpose
    company: Company
    product: Product
    not_insured: What is NOT insured?
    customers: Who is this product for?
    costs: What costs do I bear?
    complaints: How can I complain and settle disputes?
    tax: Tax
approval:
  title: Specific approval of clauses
  particulars: [Policyholder or insured, Policy or certificate no.]
  declaration: >-
    Under articles 1341 and 1342 of the Italian civil code, the undersigned has read the following clauses and
    specifically approves them.
  columns: [Article, Clause, What it provides]
  signatures: [Place and date, Signature of the policyholder or insured]
  nothing: No clause of these conditions is marked for specific approval.
  notice: The list is of a restatement of the conditions. It is not the insurer's text, and the insurer must check it.
  grounds:
    liability: A limit of liability
    withdrawal: A right to withdraw
    suspension: A right to suspend performance
    forfeiture: A forfeiture
    objections: A limit on raising objections
    third_parties: A restriction on dealings with others
    renewal: Tacit extension or renewal
    arbitration: A decision left to experts or arbitrators
    jurisdiction: A departure from the courts' jurisdiction
redline:
  kind: Comparison of two versions
  notice: >-
    This compares two restatements of the conditions, not the insurer's own texts. Words taken out are struck through,
    and words added are underlined.
  identical: The two versions say and compute the same.
  what: What changes
  old: Before
  new: After
  added: Added
  removed: Removed
  changed: Changed
  examples: Effect on the examples
  examples_changed: "Examples whose answer changes: {0} of {1}."
  sections:
    guarantees: Guarantees and waivers
    about: About the rulebook
    clauses: Clauses
    tables: Tables
    groups: Groups
    readings: Readings
    facts: Facts
    values: Values
    choices: Choices
    things: Things
    questions: Questions
    articles: Articles
    glossary: Glossary
