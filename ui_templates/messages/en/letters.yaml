field: fact or value, written as thing.name, called
bad_logo: A logo is a PNG or JPEG picture of at most {most:,} bytes.
needs_statement: "--edition letter needs --statement REQUEST.json."
letter_only: "--number and --date go with --edition letter."
not_full: "A letter has no minor steps: --full goes with the statement."
other_result: The request gives another result than the one that was recorded, so no letter is written for it.
left_out: "this is left out of the documents: {reason}"
logo_setting: "CLAUSOLA_INSURER_LOGO: {reason}"
parameters_differ: several of these clauses have a parameter '{name}', with different figures. Write it as clause.{name}.
