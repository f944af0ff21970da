invalid_number: A number is too large.
invalid_text: A text holds a NUL or a broken Unicode character.
cannot_create: "The store {file} cannot be created: {reason}."
bad_url: CLAUSOLA_DATABASE_URL must name a file, as sqlite:///clausola.db, or a PostgreSQL database, as postgresql://user:password@host/name.
unreachable: The store cannot be reached or is too busy. Try again.
cannot_open: "The store {store} cannot be opened: {reason}"
too_new: The store {store} was last used by a newer release of Clausola (schema {schema}). Install that release, or restore the backup taken before the upgrade.
bad_cursor: This is not the next_cursor of a page.
page_size: A page holds from 1 to {most} items.
cannot_listen: "Cannot listen on {host}, port {port}: {reason}. See --host and --port."
locked: The store is locked or too busy. Try again.
read_only: The store is read-only, so nothing can be recorded. Try again later.
full: The disk is full or cannot be written, so nothing can be recorded. Try again later.
no_store: There is no store at {store}.
not_empty: "{store} already has tables, and nothing was changed. Give an empty database, or a file that does not exist."
not_a_backup: "{file} is not an earlier backup, or is in use as a store, so it is not replaced."
cannot_back_up: "The backup {file} cannot be written: {reason}."
keep_needs_a_folder: "--keep needs a folder, and {folder} is not one."
cannot_copy: "The store cannot be copied, and nothing was changed: {reason}"
copied: "{rows:,} rows are in the store {store}."
moved: Set CLAUSOLA_DATABASE_URL to it and start the server. {old} is unchanged; delete it once you are satisfied.
