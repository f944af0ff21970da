name: non c'è {what} «{name}».
time_zone: non c'è il fuso orario «{name}».
option: nell'elenco «{choice}» la voce
function: non c'è una tabella o una funzione «{name}».
question_named: non c'è la domanda «{name}».
list_here: qui non c'è un elenco «{name}».
field: «{thing.label}» non ha un dato o un valore «{name}».
in_formula: qui nulla si chiama «{name}».
naming_fact: in «{thing}» un dato di tipo {kinds:or} chiamato
format: python-stdnum non ha il formato «{name}».
clause: la clausola
reading: la lettura
article: l'articolo
thing: l'elemento
question: la domanda
list: l'elenco
identified_list: un elenco con «identified_by» chiamato
row: la riga
choice: l'elenco
article_or_clause: un articolo o una clausola
placeholder: un parametro, un gruppo o una tabella
supplied_table: una tabella da compilare chiamata
duration_unit: l'unità di durata
request: la richiesta
rulebook: il contratto
reading_option: nella lettura «{reading}» l'opzione
fact: in «{thing.label}» il dato
value: in «{thing.label}» il valore
request_key: tra le chiavi della richiesta che «{key}» può nominare
places: l'elenco di luoghi
