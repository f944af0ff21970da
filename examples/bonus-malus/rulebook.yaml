# Order: each year's class starts from that of the year before.
format: 1
id: bonus-malus
title: Merit classes
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}

things:
  policy: {label: Policy}
  period: {label: Insurance year, in: policy, list: history, distinct_by: year, ordered_by: year}

facts:
  policy:
    entry_class:
      type: integer
      label: Starting class
      min: 1
      max: 18
      default: 14
      assumption: No starting class is given, so the policy starts where a new driver does, in class 14.
  period:
    year: {type: integer, label: Year}
    claims: {type: integer, label: Claims in the year}

values:
  policy:
    class: {type: integer, label: Class at renewal}
  period:
    closing_class: {type: integer, label: Closing class}

tables:
  move:
    title: Classes gained or lost
    by: [{label: Claims in the year, type: integer, outside: nearest}]
    gives: {label: Classes added, type: integer}
    rows: {0: -1, 1: 2, 2: 5, 3: 8, ">=4": 11}

articles:
  Art. 1: Merit classes

clauses:
  - id: yearly_move
    article: Art. 1
    title: From year to year
    text: >-
      At the end of an insurance year, the claims of that year add to the class what the table {{ move }} shows. No
      policy goes under class {{ lowest }} or over class {{ highest }}.
    parameters: {lowest: 1, highest: 18}
    for: period
    set:
      closing_class: clamp(previous(closing_class otherwise entry_class) + move(claims), lowest, highest)

  - id: class_at_renewal
    article: Art. 1
    title: At renewal
    text: The policy renews in the class with which its latest year closed or, if it has no past year, in its starting class.
    for: policy
    set:
      class: last(closing_class for history otherwise entry_class)

questions:
  renewal:
    label: Renewal
    about: policy
    takes: policy
    result: {class: class}
