namesakes: "{count} different holders go by this. Give the tax code, or the name, that only one of them has."
name_a_holder: Give the holder's name or tax code.
holder_or_day: Give either holder or inactive_since.
holder_or_years: Give either a holder or --inactive-years.
day_in_the_past: Give a day in the past.
changed_meanwhile: One of the holder's certificates was changed just now. Try again.
result_depends: A result of {rulebook} depends on this holder's personal facts, and would change. Nothing was erased.
left: "Records left as they are, because they may be a namesake's or a result depends on the facts: {count}."
only_counted: Nothing was erased. Add --yes to do it.
not_compacted: The old bytes are still in the database's files. Run `clausola store compact` when it is quiet.
