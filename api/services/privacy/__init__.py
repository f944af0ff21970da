"""Exporting and erasing what the store holds about a holder."""
