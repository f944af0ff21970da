placed: "{place}: {cause}"
column: column {letter} ({heading})
row: row {row}
row_of: row {row} of {sheet}
otherwise: otherwise
at_sheet: "{file}, sheet {sheet}"
no_breakdown: "'{name}' does not name one fact to break the impact down by.{hint}"
write_one_of: " Write {names:or}."
no_common_amount: The two answers to '{question}' have no sum of money in common.
part_too_large: its part {part} is larger than {most} MiB. Save it as CSV.
unpacks_too_far: a workbook unpacks to at most {ratio} times its size, and {most:,} MiB. Save it as CSV.
contradiction: "{text} contradicts {place}, which says {other}."
no_identifier: "This row speaks of a '{thing}' but does not say which: it needs '{heading}'."
repeated_row: This row is about the very same things as row {row}.
not_text: This line holds bytes that are not text.
damaged_text: it starts as {encoding} text, but is damaged after line {line}.
row_too_long: a row has at most {most:,} characters.
at_line: "{place}, line {line}"
unknown_format: this is not CSV, an Excel workbook or JSON Lines.
open_quote: A quotation mark opens in this row and never closes.
repeated_column: columns {first} and {second} hold the same fact.
ambiguous_column: column {column} is ambiguous. Head it {headings:or}.
at_row: "{place}, row {row}"
locked_workbook: the workbook has a password or is damaged. Save it as .xlsx, without one.
xls_too_large: an .xls workbook has at most {most} MiB.
one_document: this is one JSON document. JSON Lines has a whole request on each line, and no list.
unknown_sheet: the sheet has no header that this question knows, and is ignored.
hidden_sheet: the sheet is hidden, and is ignored.
mixed_formats: A portfolio is either JSON Lines or spreadsheets, not both.
no_room: "The rows do not fit in the temporary folder: {reason}. TMPDIR names another."
request_too_large: The rows of one request hold at most {most} MiB.
too_many_cells: This row has {cells} cells and the header {headings}. A value that holds {separator} needs quotation marks.
rows_above: row {row} is taken for the header, and all above it is ignored, row {above} too.
too_many_columns: a table has at most {most:,} columns.
no_heading: "ignored, for want of a heading: column {columns}."
unknown_column: column {column} is not a fact of this question, and is ignored.{hint}
too_many_merges: a sheet has at most {most:,} merged ranges.
damaged_workbook: the workbook is damaged or incomplete. Open it and save it again.
too_many_sheets: a workbook has at most {most} sheets.
no_workers: The cluster at {address} has had no worker for {seconds} s.
cluster_failed: The cluster at {address} could not finish the work. {cause}
no_scheduler: "No Dask scheduler answers at {address}: {reason}"
needs_dask: "--scheduler needs Dask, an optional extra: pip install 'clausola[dask]'"
worker_killed: A worker process was killed, perhaps for want of memory. Try fewer workers.
month_first: Some dates have the month first and were refused. Those that fit either way were read day first.
empty: The portfolio holds no request.
trace_needs_jsonl: Only JSON Lines can hold a trace.
two_spellings: "{first} and {second} may be one request, written in two ways. Write it the same way everywhere or, if they are two, give each its own number."
leading_zeros: "Keys that differ only in leading zeros or punctuation, as {first} and {second}, are of different people or things, and are different requests."
total_rows:
  one: "row {rows} is a total, and is ignored."
  other: "{count:,} rows are totals, and are ignored: {rows}."
hidden_rows:
  one: "one row is hidden or filtered out, and is counted in. To leave it out, delete it."
  other: "{count:,} rows are hidden or filtered out, and are counted in. To leave them out, delete them."
no_key_column: "there is no column '{heading}' to tie the rows together. Head one so, or say which it is in a mapping."
two_keys: "column {first} may only count the rows, and column {second} may tie them together. Head the right one '{heading}', or say which it is in a mapping."
row_counter: "column {column} rises on every row, so it may only count them. Head the column that ties the rows together '{heading}', or say which it is in a mapping."
no_key: "This row has no '{heading}'. Write it in, or delete the row."
not_a_key: "{text} is no '{heading}'. Write the right one in."
stray_row: "Row {row} does not say whose it is, and may belong with this one. Give that row its number."
ditto_of_nothing: "This row has a ditto mark, and no row above it to repeat. Write the value in."
unread_column: "{text} is in a column that is not read, but looks like '{heading}' and could change the amount. Head the column so, or say in a mapping what it is or that it is to be ignored."
which_event: "{text} does not say which of the row's kinds of event it is for. Give each event a row, or this fact a column for each kind."
same_day: "This event has no hour, and another row has one of the same kind that day with an hour. Write the same time on both, or number the events."
no_explanation: "The explanation is too long to give here."
no_header: "none of the first {rows} rows is a header, with '{key}' and facts of '{question}'. The template shows the columns; a mapping lets the file keep its own."
not_xlsx: "this is not a workbook (.xlsx, .xlsb or .ods). Save it as .xlsx or as CSV."
wrong_unit: "column {column} must hold {kind}, under '{heading}'. Convert its figures, or give their factor in a mapping."
difference: "{key}, {subject}: the file has {given}, and the rulebook gives {computed}."
compared: "Figures of the file compared: {compared:,}. Differences, each explained in the results: {count:,}."
may_be_one: "{first} and {second} may be one production, which would change the amount, and '{heading}' leaves it open. Give it in full in both, and the same way if they are one.{mend}"
or_tell_apart: " If they are of different people, give each its '{heading}'."
too_many_doubts: "This request may be one production with others, and the file has more than {most:,} such doubts. Say in full on every request whose it is and where."
stands_alone:
  one: "One request has no '{heading}', so it is settled alone, as if no other were of its production."
  other: "{count:,} requests have no '{heading}', so each is settled alone, as if no other were of its production."
unread_sheet: "this seems to be a header, but too few of its headings are known, and its rows could change the amounts. Head its columns as in the template, starting with '{key}', or say in a mapping what they are or that the sheet is to be ignored."
