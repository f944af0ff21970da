"""Edits to a rulebook's YAML that change only their own lines. Nothing here touches the store or the web."""

from engine.editing.clause_draft import FIGURE, TEXTS, ClauseDraft, Fields, fields_from, is_formula, value_of
from engine.editing.clauses import add_clause, place_clause, remove_clause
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
from engine.editing.new_clauses import aimed, decidable, exception_to, spec_from
from engine.editing.options import add_option, clauses_naming, groups_of, labels_of, set_members
from engine.editing.precedence import Precedence
from engine.editing.proposals import proposed
from engine.editing.splice import data_of
from engine.editing.starter import starter_source
from engine.editing.table_files import TableFile
from engine.editing.texts import Texts
from engine.editing.workcopy import Path, Workcopy, listed

__all__ = [
    "FIGURE",
    "HEADER",
    "MOST_CELLS",
    "TEXTS",
    "ClauseDraft",
    "Effects",
    "Fields",
    "Grid",
    "Path",
    "Precedence",
    "TableFile",
    "TableGrid",
    "Texts",
    "Unreadable",
    "Workcopy",
    "add_clause",
    "add_example",
    "add_option",
    "aimed",
    "clauses_naming",
    "counterpart",
    "data_of",
    "decidable",
    "effects_of",
    "exception_to",
    "expectation",
    "fields_from",
    "full_check",
    "groups_of",
    "is_formula",
    "labels_of",
    "listed",
    "merged",
    "name_from",
    "place_clause",
    "proposed",
    "read_amount",
    "read_parameter",
    "remove_clause",
    "remove_example",
    "set_members",
    "shown",
    "spec_from",
    "split_parameter",
    "starter_source",
    "unit_shown",
    "update_example",
    "value_of",
]
