not_whole: "'{value}' is an integer, but this formula can give a fraction: put it in round(), floor() or ceil(), or declare it 'type: number'."
ambiguous: "like divided by like is a percentage, so {function}() rounds its points: 27 mm / 10 mm stays 270%. To count whole steps write {function}(as_number(…)); to round the percentage write {function}(…, {decimals})."
