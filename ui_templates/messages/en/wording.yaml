figure_in_wording: "the figure '{figure}' is typed into the {part} of '{clause}': {advice}."
title: title
text: text
message: message
write_parameter: "write {{{{ {parameter} }}}}"
make_parameter: "make it a parameter, and write its name between {{{{ and }}}}"
leave_to_text: leave it to the text, where it can be a parameter
figure_in_formula: "the figure '{figure}' is typed into a formula of '{clause}': make it a parameter, and put it in the text."
parameter_not_in_wording: "the parameter '{parameter}' computes, but the text of '{clause}' does not show it: write {{{{ {parameter} }}}} there."
unused_parameter: "the parameter '{parameter}' is in neither the formulas nor the wording of '{clause}'."
dangling_reference: "this rulebook has no article {number}. Cite one of its own with {{{{ article(clause_id) }}}}, or name the law after the number."
