"""Compares two rulebooks by meaning: the order of files, comments and the spelling of a figure make no difference."""

from engine.diff.changes import AnswerChange, Change, ClauseEffect, Detail, Diff, ExampleChange, Segment
from engine.diff.comparison import compare
from engine.diff.redline import redline

__all__ = ["AnswerChange", "Change", "ClauseEffect", "Detail", "Diff", "ExampleChange", "Segment", "compare", "redline"]
