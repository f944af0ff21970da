figure_in_wording: "la cifra «{figure}» è scritta a mano nel {part} di «{clause.label}»: {advice}."
title: titolo
text: testo
message: messaggio
write_parameter: "scrivi {{{{ {parameter} }}}}"
make_parameter: "fanne un parametro, e scrivine il nome tra {{{{ e }}}}"
leave_to_text: lasciala al testo, dove può essere un parametro
figure_in_formula: "la cifra «{figure}» è scritta a mano in una formula di «{clause.label}»: fanne un parametro, e mettilo nel testo."
parameter_not_in_wording: "il parametro «{parameter}» entra nel calcolo, ma il testo di «{clause.label}» non lo mostra: scrivi {{{{ {parameter} }}}} nel testo."
unused_parameter: "il parametro «{parameter}» non compare né nelle formule né nel testo di «{clause.label}»."
dangling_reference: "in questo contratto non c'è un articolo {number}. Cita un suo articolo con {{{{ article(clausola) }}}}, o indica la legge dopo il numero."
