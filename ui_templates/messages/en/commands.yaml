refused: "Refused{key}: {fault}"
of_which_held: " ({held} held)"
counts: "{answered} answered{among}, {refused} refused."
held_amount: "{label}, held and not in that total: {amount}"
worth_both: ", worth {before} before and {after} after"
none: (none)
unreadable: "{file}: {reason}."
same_files: The summary and the results need different files.
trace_needs_jsonl: --trace needs JSON Lines as the output.
left_out: "{outcome}, and not in the totals: {count}{worth}."
worth: ", worth {amount} under the other"
decides: "{clause} ({id}): decides {count} of the changes"
no_changes: No clause, table or default changed.
changes: Changes to the rulebook
largest: Largest changes
the_rest: … --json and -o have the rest
rows_need_a_file: The report goes to standard output; the rows need -o FILE.
decimal_mark: To say which decimal mark the file uses, give --decimal comma or --decimal point.
more_faults: … and {count:,} more; the output file lists them all.
interrupted: "Interrupted: no output file was written."
run_failed: "The run could not be completed: {reason}."
workers_or_scheduler: Give either --workers or --scheduler.
cannot_write: "'{file}' cannot be written: {reason}."
output_is_input: "'{file}' is the portfolio itself. Give the output another name."
result_format: "Results cannot be written as .{extension}: end the name in .xlsx, .csv or .jsonl."
document_format: "The name '{file}' does not tell the format: end it in .html, .pdf, .docx or .md, or give --format."
dip_for_a_certificate: "The DIP describes the whole product: it takes no --certificate."
needs_statement: --question and --full go with --statement.
statement_alone: "--statement is a document of its own: it takes no --certificate, and no --edition but letter."
wrote: Wrote {file}.
template_exists: "'{file}' exists, and may have been filled in. Give another name, or --force."
template_format: "The name '{file}' does not tell the format: end it in .xlsx or .csv."
nothing_to_update: give --role, --name, --activate or --deactivate.
warning: "Warning: {warning}"
error: "error: {message}"
