"""Writes a question as Python functions, for requests of a known shape."""
