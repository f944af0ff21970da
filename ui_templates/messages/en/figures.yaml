unreadable: "'{written}' cannot be read: {reason}."
clock_range: a time of day runs from 00:00 to 24:00
form: a figure looks like {examples:or}
no_such_day: the month has no such day
wrong_type: "'{written}' is {found}, but {wanted} is needed here."
no_such_date: the calendar has no such day
