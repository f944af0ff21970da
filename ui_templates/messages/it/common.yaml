thousands_mark: "."
and: "{first} e {last}"
or: "{first} o {last}"
did_you_mean: " Forse intendevi «{suggestion}»?"
