examples:
  - name: Claims listed out of order
    question: settlement
    why: February's 700 and 300 of April's 2,500 fill the deductible. April takes 2,200 of the limit, and July the other 2,800.
    request:
      policy:
        claims:
          - {id: July, date: 2025-07-14, loss: 3500}
          - {id: February, date: 2025-02-03, loss: 700}
          - {id: April, date: 2025-04-22, loss: 2500}
    expect: {total: 5000, claims: [{id: February, paid: 0}, {id: April, paid: 2200}, {id: July, paid: 2800}]}
    show: true

  - name: Claims on one day share one limit
    question: settlement
    why: The first listed bears the deductible and takes the whole limit.
    request:
      policy:
        claims:
          - {id: roof, date: 2025-05-09, loss: 8000}
          - {id: barn, date: 2025-05-09, loss: 8000}
    expect: {total: 5000, claims: [{id: roof, paid: 5000}, {id: barn, paid: 0}]}

  - name: The request places the claims of one day
    question: settlement
    why: The barn comes first and bears the deductible.
    request:
      policy:
        claims:
          - {id: roof, date: 2025-05-09, seq: 2, loss: 1500}
          - {id: barn, date: 2025-05-09, seq: 1, loss: 1500}
    expect: {total: 2000, claims: [{id: roof, paid: 1500}, {id: barn, paid: 500}]}
