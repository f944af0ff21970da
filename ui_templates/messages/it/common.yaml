thousands_mark: "."
and: "{first} e {last}"
or: "{first} o {last}"
did_you_mean: " Forse intendevi «{suggestion}»?"
severity_error: errore
severity_warning: avviso
severity_note: nota
