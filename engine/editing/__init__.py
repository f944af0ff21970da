"""Edits to a rulebook's YAML that change only their own lines. Nothing here touches the store or the web."""

from engine.editing.clauses import add_clause, remove_clause
from engine.editing.effects import Effects, effects_of, full_check
from engine.editing.examples import add_example, counterpart, expectation, remove_example, update_example
from engine.editing.figures import (
    Unreadable,
    name_from,
    read_amount,
    read_parameter,
    shown,
    split_parameter,
    unit_shown,
)
from engine.editing.grids import HEADER, MOST_CELLS, Grid, TableGrid
from engine.editing.merge import merged
from engine.editing.options import add_option, clauses_naming, groups_of, labels_of, set_members
from engine.editing.splice import data_of
from engine.editing.starter import starter_source
from engine.editing.workcopy import Path, Workcopy, listed

__all__ = [
    "HEADER",
    "MOST_CELLS",
    "Effects",
    "Grid",
    "Path",
    "TableGrid",
    "Unreadable",
    "Workcopy",
    "add_clause",
    "add_example",
    "add_option",
    "clauses_naming",
    "counterpart",
    "data_of",
    "effects_of",
    "expectation",
    "full_check",
    "groups_of",
    "labels_of",
    "listed",
    "merged",
    "name_from",
    "read_amount",
    "read_parameter",
    "remove_clause",
    "remove_example",
    "set_members",
    "shown",
    "split_parameter",
    "starter_source",
    "unit_shown",
    "update_example",
]
