no_example: Non c'è un esempio {name}.
needs_yaml_editor: Questa modifica non si può fare da un modulo. Usa l'editor YAML.
unreadable_file: Non si può leggere {file}. Correggilo nell'editor YAML.
