"""The letter that answers one request: what it says, then the same as a page and as plain text."""
