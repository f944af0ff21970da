examples:
  - name: Seven years, listed in any order
    question: renewal
    why: From class 3 the years close in 2, 1, 1, 6, 5, 7 and 6.
    request:
      policy:
        entry_class: 3
        history:
          - {year: 2025, claims: 0}
          - {year: 2019, claims: 0}
          - {year: 2020, claims: 0}
          - {year: 2021, claims: 0}
          - {year: 2022, claims: 2}
          - {year: 2024, claims: 1}
          - {year: 2023, claims: 0}
    expect: {class: 6}
    show: true

  - name: The highest class is not passed
    question: renewal
    why: 14 + 11 stops at 18, and a clean year brings it to 17.
    request: {policy: {history: [{year: 2024, claims: 6}, {year: 2025, claims: 0}]}}
    expect: {class: 17}

  - name: No past year
    question: renewal
    request: {policy: {entry_class: 9, history: []}}
    expect: {class: 9}
