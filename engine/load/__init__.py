"""From files to one document, validated against the schema, in which every node remembers its place."""
