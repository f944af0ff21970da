field: dato o valore, scritto come cosa.nome, di nome
bad_logo: Il logo è un'immagine PNG o JPEG di non più di {most:,} byte.
needs_statement: "--edition letter richiede --statement RICHIESTA.json."
letter_only: "--number e --date si usano con --edition letter."
not_full: "Una lettera non ha passaggi minori: --full si usa con il prospetto."
other_result: La richiesta dà un risultato diverso da quello registrato, quindi la lettera non viene scritta.
left_out: "questa voce resta fuori dai documenti: {reason}"
logo_setting: "CLAUSOLA_INSURER_LOGO: {reason}"
parameters_differ: più clausole tra queste hanno un parametro «{name}», con cifre diverse. Scrivilo come clausola.{name}.
