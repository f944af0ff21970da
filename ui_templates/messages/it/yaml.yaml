begun: " ({context}, dalla riga {line})"
invalid: "questo non è YAML valido: {problem}{begun}."
control_character: YAML non ammette il carattere di controllo che si trova qui.
two_documents: un file contiene un solo documento YAML.
not_a_mapping: un file deve essere un elenco di chiavi, come «clauses:».
unknown_alias: l'alias *{alias} non è preceduto da un'ancora completa.
tag: i tag YAML (!nome) non fanno parte del linguaggio.
too_deep: lo YAML ha più di {most} livelli.
too_many_nodes: con gli alias espansi il file ha più di {most:,} nodi.
key_not_text: una chiave deve essere un testo semplice. Un testo che comincia con {{{{ va tra virgolette.
duplicate_key: «{key}» compare due volte; la prima è alla riga {line}.
