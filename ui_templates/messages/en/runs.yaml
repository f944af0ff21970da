see_log: its log has the place
stopped: The run was stopped before its end. Upload the portfolio again.
failed: "The server could not complete the run: {cause}."
too_long: The run took more than {minutes} minutes. `clausola batch` has no such limit.
cannot_start: "The portfolio cannot be stored or started: {reason}."
owner_only: Only whoever uploaded a portfolio may delete it.
still_running: The portfolio is still running.
not_found: You have no such portfolio. Results are deleted after {days} days.
busy: The server runs {most} portfolios at a time. Try again.
too_many: You have {most} portfolios on the server. Delete one first.
empty_file: The file {name} is empty.
no_baseline: This version replaces no other, so there is nothing to compare it with.
version_needed: "Name the version that is to answer: {rulebook} has {numbers}."
no_request: There is no such certificate in this run.
not_confirmed: The columns were not confirmed in time, and the file is deleted. Upload it again.
not_waiting: This run has already started.
multipart: A form has the parts 'file', up to {most} of them, and 'mapping'.
