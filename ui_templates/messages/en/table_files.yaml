sheet: sheet {sheet}
row: row {row}
column: column {letter}
too_small: is below the least that a cell may hold. If it is right, give the layout a lower 'min'.
too_large: is above the most that a cell may hold. If it is right, give the layout a higher 'max'.
not_whole: is not a whole number.
no_key: the cell is empty, and every row needs it.
reversed_band: starts after it ends.
other_place: does not agree with {other} in the same row.
unknown_place: is not in '{places}'. It may be misspelt, or no longer exist.
other_area: is {place}, which is not in {area}.
no_area: does not say which area it is the rest of. Name the area in brackets, or in the layout's 'within' column.
key_count: must give one key for each of {axes}.
no_cells: the table has no cells under this header.
fractions: every figure is 1 or less, and is read in points, so that 0.05 is 0.05%. If it means 5%, format the cells as percentages.
unknown_column: it cannot be told what this column holds. Say so under the layout's 'keys', 'headings' or 'value', or list it under 'ignore'.
no_heading: this cell is in a column that has no heading.
repeated_column: it holds the same cells as column {other}.
short_row: the row ends here, before its last columns. Leave a blank cell empty between its separators.
repeated_row: row {row} has the same keys, and other figures.
blank_beside_areas: a cell cannot be blank in a table of this shape that also has rows for areas. Fill it, or take the row out.
too_many_faults: there are more than {most:,} such faults. The rest are not listed.
too_many_cells: a table's file has at most {most:,} cells and {columns:,} columns.
no_sheet: there is no sheet '{sheet}'. The workbook has {sheets}.
no_axis: the layout names '{label}', but the table is read by {axes:and}.
several_sheets: the sheets {sheets:and} could each be the table. Name one under the layout's 'sheet'.
no_header: none of the first rows is a header with {names:and}. Name the columns of the keys under the layout's 'keys'.
not_a_spreadsheet: "'{file}' is not named as a CSV file or a workbook."
no_such_cell: A change names a cell outside the sheet, or holds more than {most} characters.
unused: "no table or list names this file, so `clausola registry import` would leave it out."
broken_table: The declaration of the table '{table}' must be mended before its file can be read.
