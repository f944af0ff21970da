text_too_long: The text is longer than {most} characters.
write_a_text: Write a text.
write_a_line: Write one line of 1 to {most} characters.
write_a_date: Write a date, as 2025-03-31.
choose_a_date: Write a date.
write_a_title: Write a title.
