"""One writer for each format. Each gives a Document to its templates and escapes all that they print."""
