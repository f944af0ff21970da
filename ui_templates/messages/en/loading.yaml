duplicate_request: the request '{name}' is already at {place}.
duplicate_example: an example of this name is already at {place}.
extends_itself: "a rulebook cannot extend itself: {chain}."
extensions_too_deep: extensions go more than {most} deep.
declared_twice: "'{key}' is given twice: first at {place}."
amends_shape: "'amends' maps clause ids to their changes."
amendment_shape: an amendment is a mapping of the keys to change, without 'id'.
duplicate_clause: the clause '{clause}' is already at {place}. An inherited one is changed under 'amends'.
placed_twice: the clause '{clause}' is already under {article}.
bad_file_name: this is not the plain name of a .yaml file, a CSV file or a workbook inside the folder.
bad_attachment: "a CSV file is given as its text, and a workbook as 'data:;base64,' followed by its bytes in base 64."
empty_attachment: "{file} is empty."
no_attachment: "there is no CSV file or workbook '{file}' in this rulebook's folder."
no_main_file: there is no {file} here.
unreadable_file: "it cannot be read: {reason}."
id_needed: the rulebook needs an 'id', as text.
no_such_rulebook: there is no bundled rulebook with this id, and no such folder or file.
not_text: this is not text in UTF-8, UTF-16 or Windows-1252.
too_large: a rulebook has at most {files} files and {mebibytes} MiB.
