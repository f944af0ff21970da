# A whole rulebook in one page, for an invented policy: copy it to start a contract that shares nothing with the bundled ones.
format: 1
id: luggage
title: Luggage cover
version: "1"
summary: Pays for checked bags that are lost on a journey.
locale: {language: en, currency: EUR, time_zone: Europe/Dublin, holidays: IE}

things:
  claim: {label: Claim}
  bag: {label: Bag, in: claim, list: bags, identified_by: id, at_least: 1}

facts:
  claim:
    reference: {type: text, label: Reference, informative: true}
    passenger: {type: text, label: Passenger, informative: true}
    flown_on: {type: date, label: Date of the flight, informative: true}
  bag:
    id: {type: text, label: Bag}
    value: {type: money, label: Value when new}
    age: {type: integer, label: Age in years}
    unattended: {type: boolean, label: Left unattended, default: false}

values:
  claim:
    total: {type: money, label: Total paid}
  bag:
    loss: {type: money, label: Loss}
    paid: {type: money, label: Paid}

tables:
  wear:
    title: Wear by age
    by: [{label: Age in years, type: integer, outside: nearest}]
    gives: {label: Wear, type: percent}
    rows: {0-1: 0, 2-4: 25, 5-10: 50}

articles:
  Art. 1: What is paid
  Art. 2: What is not paid

clauses:
  - id: loss
    article: Art. 1
    title: The loss
    text: The loss is the bag's value when new, less the share in the table {{ wear }}.
    for: bag
    set:
      loss: value * (100% - wear(age))

  - id: payment
    article: Art. 1
    title: Excess and limit
    kind: limitation
    text: For each bag we pay the part of the loss above {{ excess }}, up to {{ limit }}.
    parameters: {excess: 50 EUR, limit: 800 EUR}
    for: bag
    set:
      paid: round(min(max(loss - excess, 0), limit))
      claim.total: sum(paid for bags)

  - id: unattended
    article: Art. 2
    title: Unattended bags
    kind: exclusion
    text: Notwithstanding {{ article(payment) }}, nothing is paid for a bag that was left unattended.
    for: bag
    when: unattended
    set: {paid: 0}
    overrides: payment

questions:
  settlement:
    label: Settlement
    about: claim
    takes: claim
    result:
      total: total
      bags: {list: bags, result: {id: id, paid: paid}}

# What the store, the charts and portfolios need to know of these names.
roles:
  certificate: claim
  number: reference
  holder: passenger
  date: flown_on
  question: settlement
  amount: total
  payment: paid
  breakdowns: [bag.age]
  comparison:
    request: {claim: {bags: [{id: "1", value: 400, age: 3}]}}
    varied: /claim/bags/0/value
    up_to: 2000
