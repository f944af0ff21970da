# Order: a deductible and a limit that each claim of the year uses up.
format: 1
id: aggregate
title: Yearly deductible and limit
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}

things:
  policy: {label: Policy}
  claim: {label: Claim, in: policy, list: claims, identified_by: id, distinct_by: seq, ordered_by: [date, seq]}

facts:
  claim:
    id: {type: text, label: Claim number}
    date: {type: date, label: Day of the loss}
    loss: {type: money, label: Assessed loss}
    seq:
      type: integer
      label: Place among the day's claims
      default: 0
      assumption: Claims of one day that are given no place come first, as the request lists them.

values:
  policy:
    total: {type: money, label: Paid in the year}
  claim:
    retained: {type: money, label: Left to the insured}
    paid: {type: money, label: Payment}

articles:
  Art. 1: Deductible
  Art. 2: Limit

clauses:
  - id: yearly_deductible
    article: Art. 1
    title: One deductible for the year
    kind: limitation
    text: >-
      Losses are settled from the oldest to the latest. They stay with the insured until, taken together, they
      reach {{ deductible }}.
    parameters: {deductible: 1000 EUR}
    for: claim
    set:
      retained: min(loss, deductible - sum(retained for earlier claims))

  - id: yearly_limit
    article: Art. 2
    title: One limit for the year
    kind: limitation
    text: The insurer pays the rest of each loss, out of what its earlier payments have left of {{ limit }}.
    parameters: {limit: 5000 EUR}
    for: claim
    set:
      paid: min(loss - retained, limit - sum(paid for earlier claims))
      policy.total: sum(paid for claims)

questions:
  settlement:
    label: Settlement of the year
    about: policy
    takes: policy
    result:
      total: total
      claims:
        list: claims
        result: {id: id, paid: paid}
