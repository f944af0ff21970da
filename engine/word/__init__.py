"""Figures, formulas and clauses in the words of the rulebook's language."""

from engine.word.display import Display, vocabulary

__all__ = ["Display", "vocabulary"]
