too_many_digits: has more than {before} digits before the point or {after} after it
not_finite: is not a finite number
comma_in_number: "is not a number: use a point for decimals and no thousands separator"
not_a_number: is not a number
negative: is negative
too_small: is less than {least}
too_large: is more than {most}
not_whole: is not a whole number
options: " It is one of {options}."
unknown_option: is not a known '{choice}'.{suggestion}{listed}
not_a_list: is not a list
listed_twice: is listed twice
not_an_object: is not an object
wrong_total: adds up to {total}, not {wanted}
not_boolean: is not true or false
not_text: is not text
too_long: is longer than {most} characters
empty: is empty
control_character: holds a control character
not_a_date: is not a date such as 2025-07-31
no_such_day: is not a day of the calendar
year_out_of_range: is not between the years {first} and {last}
not_a_time: is not a date and time such as 2025-07-31T16:30
no_such_time: is not a time of day
skipped_hour: "does not exist in {zone}: the clocks skip that hour"
