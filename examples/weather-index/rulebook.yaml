# Series: a moving total, a longest run and a plain sum over a station's daily record.
format: 1
id: weather-index
title: Cover by weather index
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}

things:
  policy: {label: Policy}
  record: {label: Day, in: policy, list: days, consecutive_by: date, at_least: 1}

facts:
  policy:
    sum_insured: {type: money, label: Sum insured}
  record:
    date: {type: date, label: Date}
    rain: {type: quantity, unit: mm, label: Rainfall}
    temp: {type: quantity, unit: °C, label: Average temperature, min: unbounded}

values:
  policy:
    max_rain: {type: quantity, unit: mm, label: Heaviest rainfall}
    dry_spell: {type: duration, unit: days, label: Longest drought}
    degree_days: {type: quantity, unit: °C, label: Accumulated heat}
    paid: {type: money, label: Payment}
  record:
    recent_rain: {type: quantity, unit: mm, label: Recent rainfall}

tables:
  scale:
    title: Scale of payment
    by: [{label: Heaviest rainfall, type: quantity, unit: mm, between: interpolate, outside: nearest}]
    gives: {label: Part of the sum insured, type: percent}
    rows: {80: 0, 180: 100}

articles:
  Art. 1: What is measured
  Art. 2: What is paid

clauses:
  - id: heaviest_rainfall
    article: Art. 1
    title: Heaviest rainfall
    text: >-
      A day's recent rainfall is all that fell in the {{ span }} that end with it or, where the record is not yet that
      long, since the record began. The greatest of these amounts is the heaviest rainfall.
    parameters: {span: 3 days}
    for: record
    set:
      recent_rain: sum(rain for days within span otherwise rain + sum(rain for earlier days))
      policy.max_rain: max(recent_rain for days)

  - id: longest_drought
    article: Art. 1
    title: Longest drought
    text: A drought lasts for as long as no day's rainfall reaches {{ trace }}.
    parameters: {trace: 1 mm}
    for: policy
    set:
      dry_spell: longest_run(days where rain < trace)

  - id: accumulated_heat
    article: Art. 1
    title: Accumulated heat
    text: Every day warmer on average than {{ threshold }} adds the difference to the accumulated heat.
    parameters: {threshold: 10 °C}
    for: policy
    set:
      degree_days: sum(temp - threshold for days where temp > threshold)

  - id: payment
    article: Art. 2
    title: Payment by index
    text: No loss is assessed. The heaviest rainfall alone fixes the payment, by the table {{ scale }}.
    for: policy
    set:
      paid: round(scale(max_rain) * sum_insured)

questions:
  settlement:
    label: Settlement by index
    about: policy
    takes: policy
    result:
      paid: paid
      max_rain: max_rain
      dry_spell: dry_spell
      degree_days: degree_days
