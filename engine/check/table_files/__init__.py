"""Reads a table's rows from a CSV file or a workbook. `opening` is the way in.

`layout` says which column is which, `headings` finds them in a sheet, `keys` and `place_keys` read the cells that
select a row, `reading` goes through the rows and notes each bad cell, and `tree` shows them as any table's rows.
"""
