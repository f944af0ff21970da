date_out_of_range: a date falls outside the calendar
fractional_duration: a date is moved by a duration that is not a whole number
year_out_of_range: the year {year} falls outside the calendar
no_leap_day: the year {year} has no 29 February
negative_working_hours: working hours can be added but not taken away
term_too_long: a working term is longer than {most}
unknown_country: the public holidays of '{country}' are not known
unknown_holidays: the public holidays of {year} are not known
row: "'{row}'"
no_row: a table has no row for a value
overlapping_rows: the table '{table}' has the same value in the rows {rows:and}
date_not_given: time is counted from or to a date that was not given
division_by_zero: a division by zero
empty_list: "{function}() is taken of an empty list, and has no 'otherwise'"
