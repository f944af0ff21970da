option_and_field: "«{name}» è sia una voce di un elenco sia un dato o un valore: rinomina uno dei due."
options_out_of_place: un elenco di voci va dopo «in», così che sia chiaro a quale scelta appartengono.
no_entries: solo un dato dichiarato con «by» ha voci, e questo è {found}.
list_needed: "{function}() scorre un elenco, come in {function}(valore for elenco)."
table_arguments: "la tabella «{table.label}» si legge per: {axes}."
for_needed: "{function}() richiede «for», come in {function}(valore for elenco where condizione)."
not_an_aggregate: «{function}» non può scorrere un elenco.
lists_too_deep: "gli elenchi si annidano al massimo su {most} livelli: dai un nome a una parte della formula."
not_a_list: si può scorrere solo un elenco, un insieme o un gruppo, e questo è {found}.
fact_needed: "{function}() vuole un dato della richiesta."
no_formats: «{fact.label}» non dichiara alcun formato («formats»).
wrong_aggregate: "{function}() non si può applicare a {found}."
mismatch: non si possono {verb} {types:and}.{hint}
wrong_type: questo è {found}, ma serve {wanted}.{hint}
hint_unit: " Una cifra si scrive con la sua unità: 30%, 500 EUR, 3 days. as_number() e as_percent() convertono."
hint_at: " A una data si dà l'ora con «at», come in (giorno at 12:00); day() la toglie."
hint_duration: " I giorni si sommano a una data, le ore a un orario; day() dà la data di un orario."
not_comparable: "{found} non si può confrontare con {sign}."
in_needs_set: dopo «in» va un gruppo o un elenco di voci, non {found}.
two_or_more: "{function}() vuole due o più cifre, date od orari, oppure scorre un elenco con «for»."
round_arguments: "{function}() vuole una cifra e, se serve, un numero di decimali da 0 a 9."
figure_needed: «{function}» vuole una cifra, non {found}.
unreachable: da qui non si raggiunge un solo «{name}».
hint_gather: " Puoi sommarlo, come in sum({name} for {list})."
of_many: «{name}» è di «{owner.label}», e «{thing.label}» può averne più di uno.{hint}
ambiguous: "qui «{name}» è ambiguo: scrivi {ways:or}."
too_long: "una formula ha al massimo {most} caratteri: dai un nome a una sua parte."
too_deep: "una formula ha al massimo {most} livelli: dai un nome a una sua parte."
hint_point: " Nelle formule i decimali hanno il punto."
unexpected: «{token}» non può stare in questo punto.{hint}
hint_equals: " Per confrontare due cose scrivi ==."
bad_character: «{character}» non ha significato in una formula.{hint}
incomplete: la formula è incompleta.
verb_add: sommare
verb_subtract: sottrarre
verb_multiply: moltiplicare
verb_divide: dividere
verb_compare: confrontare
verb_choose: mettere in alternativa
argument_count: {"one": "{function}() vuole un solo argomento.", "other": "{function}() vuole {count} argomenti."}
ordered_needed: "{function}() vuole cifre, date od orari, non {found}."
table_needed: "{function}() vuole la lettura di una tabella, come in {function}(tabella(riga))."
otherwise_out_of_place: "«otherwise» si usa solo con min(), max(), first(), last(), largest(), smallest() e previous(), o con una finestra di una serie."
expands_too_far: "una volta sviluppati le formule con nome e gli scaglioni, una formula ha al massimo {parts:,} parti su {depth} livelli: fai di una sua parte un valore."
