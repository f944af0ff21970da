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
