# The sliding deductibles of Allegato 1. Under its first row, each table keeps that row's figure.
tables:
  scalare_h:
    title: Franchigia scalare H
    by: [{label: Danno, type: percent, whole: true, below: nearest, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows:
      30: 30
      31: 29
      32: 28
      33: 27
      34: 26
      35: 25
      36: 24
      37: 23
      38: 22
      39: 21
      40: 20
      41: 19
      42: 18
      43: 17
      44: 16
      45: 15
      46: 14
      47: 13
      48: 12
      49: 11
      50: 10
      51: 10
      52: 9
      53: 9
      54: 8
      55: 8
      56: 7
      57: 7
      58: 6
      59: 6
      60: 5
      61: 5
      62: 4
      63: 4
      64: 3
      65: 3
      66: 2
      67: 2
      68: 1
      69: 1
      70-100: 0
  scalare_i:
    title: Franchigia scalare I
    by: [{label: Danno, type: percent, whole: true, below: nearest, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows:
      20: 20
      21: 20
      22: 20
      23: 19
      24: 19
      25: 19
      26: 18
      27: 18
      28: 18
      29: 17
      30: 17
      31: 17
      32: 16
      33: 16
      34: 16
      35: 15
      36: 15
      37: 15
      38: 14
      39: 14
      40: 14
      41: 13
      42: 13
      43: 13
      44: 12
      45: 12
      46: 12
      47: 11
      48: 11
      49: 11
      50: 10
      51: 10
      52: 9
      53: 9
      54: 8
      55: 8
      56: 7
      57: 7
      58: 6
      59: 6
      60: 5
      61: 5
      62: 4
      63: 4
      64: 3
      65: 3
      66: 2
      67: 2
      68: 1
      69: 1
      70-100: 0
  scalare_n:
    title: Franchigia scalare N
    by: [{label: Danno, type: percent, whole: true, below: nearest, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows:
      20: 20
      21: 20
      22: 19
      23: 19
      24: 18
      25: 18
      26: 17
      27: 17
      28: 16
      29: 16
      30: 15
      31: 15
      32: 14
      33: 14
      34: 14
      35: 13
      36: 13
      37: 13
      38: 12
      39: 12
      40: 12
      41: 11
      42: 11
      43: 11
      44: 10
      45: 10
      46: 10
      47: 9
      48: 9
      49: 9
      50: 8
      51: 8
      52: 8
      53: 7
      54: 7
      55: 7
      56: 6
      57: 6
      58: 6
      59: 5
      60: 5
      61: 5
      62: 4
      63: 4
      64: 4
      65: 3
      66: 3
      67: 3
      68: 2
      69: 1
      70-100: 0
  scalare_d:
    title: Franchigia scalare D
    by: [{label: Danno, type: percent, whole: true, below: nearest, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows:
      10: 10
      11: 9
      12: 8
      13: 7
      14: 6
      15-100: 5
  scalare_e:
    title: Franchigia scalare E
    by: [{label: Danno, type: percent, whole: true, below: nearest, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows:
      20: 20
      21: 19
      22: 18
      23: 17
      24: 16
      25: 15
      26: 14
      27: 13
      28: 12
      29: 11
      30: 10
      31: 9
      32: 8
      33: 7
      34: 6
      35: 5
      36: 4
      37: 3
      38: 2
      39: 1
      40-100: 0
