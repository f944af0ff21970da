money: an amount in {unit}
quantity: a quantity in {unit}
number: a plain number
percent: a percentage
boolean: true or false
text: text
choice: one '{choice}'
set: a set of '{choice}'
map: "{item} for each '{choice}'"
date: a date
time: a date and time
deadline: a deadline
clock: a time of day
day_of_year: a day of the year
invalid: invalid
kind_text: text
kind_choice: choice
kind_number: number
kind_date: date
