"""Requests that two rulebooks answer differently, clause by clause, or the proof that there is none."""
