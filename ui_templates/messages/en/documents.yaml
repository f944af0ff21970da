held_label: "{label} (held)"
held: The amount is held. It is not to be paid until the blocking findings are resolved.
too_many_examples: at most {most} examples can be shown.
too_large: A document holds at most {cells:,} table cells and {letters:,} characters.
no_such: "There is no {what} '{name}': choose one of {known}."
dip_for_a_certificate: "The DIP describes the whole product: it cannot be made for one certificate."
request_too_large: A statement is written for a request of at most {most:,} things.
