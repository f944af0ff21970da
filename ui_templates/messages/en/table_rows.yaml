named_as_function: "'{name}' is a function: choose another name for the table."
no_rows: "a table needs rows, or 'supplied: true'."
bad_type: a table cannot use the type '{type}'.
key_not_for_type: "'{key}' does not go with {found}."
row_shape: this row needs a mapping or, with 'columns', a list of cells.
row_length: this row has {cells} cells for {columns} columns. Decimals take a point; ~ is a blank.
reversed_band: the band '{band}' ends before it starts.
