examples:
  - name: A storm at the end of a dry week
    question: settlement
    why: From 13 to 15 September 35 + 70 + 25 = 130 mm fell, half way up the scale. The four days before were dry.
    request:
      policy:
        sum_insured: 4000
        days:
          - {date: 2025-09-08, rain: 6, temp: 18}
          - {date: 2025-09-09, rain: 0, temp: 21}
          - {date: 2025-09-10, rain: 0.8, temp: 22}
          - {date: 2025-09-11, rain: 0, temp: 22}
          - {date: 2025-09-12, rain: 0, temp: 19}
          - {date: 2025-09-13, rain: 35, temp: 14}
          - {date: 2025-09-14, rain: 70, temp: 9}
          - {date: 2025-09-15, rain: 25, temp: 11}
    expect: {paid: 2000, max_rain: 130, dry_spell: 4, degree_days: 57}
    show: true

  - name: A record shorter than the span
    question: settlement
    why: 90 mm is a tenth of the way from 80 to 180.
    request:
      policy:
        sum_insured: 4000
        days: [{date: 2025-09-09, rain: 50, temp: 8}, {date: 2025-09-08, rain: 40, temp: 8}]
    expect: {paid: 400, max_rain: 90, dry_spell: 0, degree_days: 0}

  - name: A day is left out
    question: settlement
    request:
      policy:
        sum_insured: 4000
        days: [{date: 2025-09-08, rain: 40, temp: 8}, {date: 2025-09-10, rain: 50, temp: 8}]
    expect: {errors: [{code: missing_fact, path: /policy/days}]}

  - name: A day is given twice
    question: settlement
    request:
      policy:
        sum_insured: 4000
        days: [{date: 2025-09-08, rain: 40, temp: 8}, {date: 2025-09-08, rain: 50, temp: 8}]
    expect: {errors: [{code: invalid_fact, path: /policy/days/1/date}]}
