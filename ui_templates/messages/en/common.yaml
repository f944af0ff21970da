thousands_mark: ","
and: "{first} and {last}"
or: "{first} or {last}"
did_you_mean: " Did you mean '{suggestion}'?"
severity_error: error
severity_warning: warning
severity_note: note
