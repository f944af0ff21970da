key_needed: il contratto deve avere «{key}».
not_a_date: "questa non è una data: {reason}."
key_not_for_type: «{key}» non si usa con il tipo «{type}».
type_needs_key: il tipo «{type}» richiede «{key}».
by_needs_figures: solo le cifre si possono dare per ogni voce di un elenco («by»).
single_value_needed: qui serve {wanted}, non un elenco.
result_shape: indica uno solo tra «value», «findings» e «list» con il suo «result».
things_too_deep: gli elementi si annidano al massimo su {most} livelli.
inside_itself: «{thing}» non può stare dentro sé stesso.
derived_shape: un elemento derivato richiede «list» e non contiene altri elementi.
already_held: «{parent}» contiene già «{key}».
name_taken: «{name}» è già un gruppo, o un nome di «{thing.label}».
only_for_figures: «{key}» si usa solo con le cifre.
gathered_shape: «{name}» deve essere un elenco le cui voci appartengono ciascuna a un solo «{parent}».
derived_key_type: un elemento derivato non può avere per chiave un insieme, un elenco di cifre, un orario o un collegamento.
each_shape: un elemento con «each» ha un solo dato, che è una scelta.
key_undeclared: "«{key}» non è un dato di «{thing}»: dichiaralo sotto «facts», con tipo ed etichetta."
keys_needed: "serve una formula per ciascuno di: {keys}."
keyword: "«{name}» è una parola del linguaggio delle formule: scegli un altro nome."
group_in_itself: il gruppo «{group}» contiene sé stesso.
already_an_option: «{name}» è già una voce di «{choice}».
