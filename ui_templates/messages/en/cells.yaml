sentence: "{text} {rest}"
bad_entry: holds {entry}, which {rest}
repeated_option: names an option again.
not_entries: is not a list such as 'a=60; b=40'.
not_yes_or_no: is not yes or no.
lost_digits: "has lost digits: the spreadsheet took it for a number. Format the column as text."
options: " It is one of {options}."
unknown_member: holds {word}, not a known '{choice}'.{hint}
no_option: names no '{choice}'.
unknown_option: is not a known '{choice}'.{hint}
ambiguous_option: "is ambiguous: write {options:or}."
too_long: is too long.
spreadsheet_error: is a spreadsheet's error, not a value.
uncomputed: is a formula with no saved value. Open the workbook and save it again.
no_such_day: is not a day of the calendar.
month_first: has the month first. Write the day first, as in 31/07/2025.
zoned: is a time in a stated zone, but a day is needed here.
bad_hour: "is not a time of day: they run from 00:00 to 23:59."
not_a_time: is not a date and time such as 31/07/2025 16:30.
not_a_date: is not a date such as 31/07/2025.
ambiguous_number: "is ambiguous: its '{mark}' may mark thousands or decimals. Write {large} or {small}, or say which decimal mark the file uses."
not_a_number: is not a number.
wrong_unit: is not {kind}.
fraction: "may be {small}% or {large}%, since no figure in its column is above 1. Write it with the % sign, or give the column's factor in a mapping."
