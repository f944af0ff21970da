thousands_point: "in '{figure}' the point marks decimals, not thousands. For thousands write {thousands}; for decimals, {figure}0."
decimal_comma: the comma splits '{figure}' into a cell and a blank row. Decimals take a point, and thousands no mark.
