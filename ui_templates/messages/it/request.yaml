hour_needed: "La risposta dipende dall'ora: aggiungila alla data, come in 2025-07-31T16:30."
offset_needed: "Quest'ora si ripete con il ritorno all'ora solare, e decide la risposta: aggiungi il fuso, come +02:00."
more_errors: Altri {count} errori non sono elencati.
abstract_rulebook: "«{rulebook}» è una parte comune: da sola non risponde ad alcuna domanda."
questions_answered: " Risponde a: {questions}."
unknown_question: «{rulebook}» non ha la domanda «{question}».{hint}
too_many_items: La risposta dovrebbe scorrere più di {most:,} voci di elenchi.
value_too_long: Un valore esatto ha troppe cifre.
values_too_deep: I valori del contratto dipendono l'uno dall'altro su troppi livelli.
too_large: Una richiesta ha al massimo {mebibytes} MiB.
not_text: Questo non è testo in UTF-8, UTF-16 o Windows-1252.
invalid_json: Questo non è JSON valido alla riga {line}, colonna {column} ({reason}).
number_too_long: Un numero ha troppe cifre.
not_an_object: Una richiesta è un oggetto JSON.
duplicate_key: Questa chiave compare più di una volta.
too_deep: Una richiesta ha al massimo {most} livelli.
perhaps_needless: "{missing} Potrebbe non servire, secondo gli altri dati che mancano."
cited_clause: «{clause.label}» ({article})
the_clause: La clausola {clause}
a_formula: Una formula
cannot_compute: "{culprit} qui non si può calcolare: {reason}."
undecided: Il contratto non dà una cifra per questo caso.{words}
no_clause: Con questi dati nessuna clausola decide «{value.label}».
conflicting_clauses: Qui le clausole {clauses:and} decidono tutte «{value.label}», e nessuna prevale.
no_row: "La tabella «{table.label}» non ha una riga per {axis}: {argument}."
row_not_supplied: "{no_row} Le sue righe si compilano in un'appendice."
missing_fact: Per rispondere serve «{fact.label}».
object_needed: «{thing.label}» deve essere un oggetto.
list_needed: Per «{thing.label}» serve un elenco.
lists_too_long: Gli elenchi di una richiesta hanno al massimo {most:,} voci.
too_few_items: "L'elenco di «{thing.label}» ha troppo poche voci: il minimo è {least}."
item_not_an_object: Ogni voce deve essere un oggetto.
unknown_link: In questa richiesta non c'è «{thing.label}» {shown}.
not_unique: «{fact.label}» non può ripetersi, e un'altra voce ({first}) ha lo stesso valore.
invalid_fact: "«{fact.label}»: {shown} {reason}{stop}"
thing_has_no: «{thing.label}» non ha il dato
question_takes_no: Questa domanda non accetta
unknown_fact: "{owner} {shown}.{suggestion}"
this_value: questo valore
