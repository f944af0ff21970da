other_demonstration: This link belongs to another run of the demonstration.
no_clause: There is no clause {name}.
no_group: There is no group {name}.
no_choice: There is no choice {name}.
no_table: There is no table {name}.
no_file: There is no such file.
no_format: There is no such format.
shared_part: A shared part answers no question itself.
no_field: There is no fact or value {name}.
no_document: There is no such document.
no_action: There is no such action.
no_question: This rulebook answers no question itself.
no_such_request: "This address does not hold a request that can be tried."
