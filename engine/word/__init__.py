"""Figures, formulas and clauses in the words of the rulebook's language."""
