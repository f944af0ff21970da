no_example: There is no example {name}.
needs_yaml_editor: This change cannot be made in a form. Make it in the YAML editor.
unreadable_file: "{file} cannot be read. Mend it in the YAML editor."
