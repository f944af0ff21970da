examples:
  - name: A three-year-old bag
    question: settlement
    why: 400 less 25% is 300, less the excess of 50.
    request: {claim: {bags: [{id: "1", value: 400, age: 3}]}}
    expect: {total: 250}
    show: true

  - name: One bag past the limit, and one left unattended
    question: settlement
    why: 1,000 less 50 is above the limit of 800; the other bag is excluded.
    request: {claim: {bags: [{id: "1", value: 1000, age: 0}, {id: "2", value: 200, age: 1, unattended: true}]}}
    expect: {total: 800, bags: [{id: "2", paid: 0}]}
