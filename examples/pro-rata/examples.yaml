examples:
  - name: The odd cents go to the largest remainders
    question: settlement
    why: The exact parts of 1,000 are 142.857, 285.714 and 571.429. Rounded down they leave two cents, for the hill and the mill.
    request:
      cert:
        cap: 1000
        plots: [{id: mill, due: 300}, {id: river, due: 600}, {id: hill, due: 1200}]
    expect: {total: 1000, plots: [{id: mill, paid: 142.86}, {id: river, paid: 285.71}, {id: hill, paid: 571.43}]}
    show: true

  - name: Among equals the first gets the cent
    question: settlement
    why: Half of 250.01 is 125.005, and the river is placed first.
    request:
      cert:
        cap: 250.01
        plots: [{id: mill, seq: 2, due: 400}, {id: river, seq: 1, due: 400}]
    expect: {total: 250.01, plots: [{id: mill, paid: 125.00}, {id: river, paid: 125.01}]}

  - name: Under the ceiling each plot is paid in full
    question: settlement
    request:
      cert:
        cap: 1000
        plots: [{id: mill, due: 120.55}, {id: river, due: 0}]
    expect: {total: 120.55, plots: [{id: mill, paid: 120.55}, {id: river, paid: 0}]}
