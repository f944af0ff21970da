"""Edits to a rulebook's YAML that change only their own lines. Nothing here touches the store or the web."""

from engine.editing.clause_draft import (
    FIGURE,
    TEXTS,
    ClauseDraft,
    Fields,
    fields_from,
    is_formula,
    rename_figure,
    value_of,
)
from engine.editing.clauses import add_clause, place_clause, remove_clause
from engine.editing.column_matching import SKIPPED, ColumnMatching
from engine.editing.declarations import (
    KINDS,
    add_article,
    add_choice,
    new_name,
    renumber_article,
    require_new_label,
    result_places,
    type_spec,
)
from engine.editing.dependents import Dependent, Dependents, forget_in_examples
from engine.editing.effects import Effects, change_effects, effects_of, effects_of_edit, full_check
from engine.editing.examples import add_example, counterpart, expectation, remove_example, update_example
from engine.editing.figures import (
    Unreadable,
    free_name,
    name_from,
    read_amount,
    read_parameter,
    shown,
    split_parameter,
    unit_shown,
)
from engine.editing.grid_edits import DELETED, GridEdits, pasted_lines, place_of
from engine.editing.grids import TableGrid
from engine.editing.guarantee_draft import CLAIMS, GuaranteeDraft
from engine.editing.merge import merged
from engine.editing.missing_facts import facts_lacking, supply, typed_fact
from engine.editing.new_clauses import aimed, decidable, exception_to, spec_from
from engine.editing.new_tables import CELLS, NewTable, pasted_file
from engine.editing.options import add_option, clauses_naming, groups_of, labels_of, set_members
from engine.editing.precedence import Precedence
from engine.editing.proposals import proposed
from engine.editing.sources import add_pointer, explain_item, explain_passage, remove_pointer
from engine.editing.splice import data_of
from engine.editing.starter import starter_source
from engine.editing.table_files import TableFile
from engine.editing.table_views import FileTable, Marks, TableView, WrittenTable
from engine.editing.texts import Texts
from engine.editing.wizard import FirstExample, Wizard, files_with, wizards
from engine.editing.workcopy import Path, Workcopy, listed

__all__ = [
    "CELLS",
    "CLAIMS",
    "DELETED",
    "FIGURE",
    "KINDS",
    "SKIPPED",
    "TEXTS",
    "ClauseDraft",
    "ColumnMatching",
    "Dependent",
    "Dependents",
    "Effects",
    "Fields",
    "FileTable",
    "FirstExample",
    "GridEdits",
    "GuaranteeDraft",
    "Marks",
    "NewTable",
    "Path",
    "Precedence",
    "TableFile",
    "TableGrid",
    "TableView",
    "Texts",
    "Unreadable",
    "Wizard",
    "Workcopy",
    "WrittenTable",
    "add_article",
    "add_choice",
    "add_clause",
    "add_example",
    "add_option",
    "add_pointer",
    "aimed",
    "change_effects",
    "clauses_naming",
    "counterpart",
    "data_of",
    "decidable",
    "effects_of",
    "effects_of_edit",
    "exception_to",
    "expectation",
    "explain_item",
    "explain_passage",
    "facts_lacking",
    "fields_from",
    "files_with",
    "forget_in_examples",
    "free_name",
    "full_check",
    "groups_of",
    "is_formula",
    "labels_of",
    "listed",
    "merged",
    "name_from",
    "new_name",
    "pasted_file",
    "pasted_lines",
    "place_clause",
    "place_of",
    "proposed",
    "read_amount",
    "read_parameter",
    "remove_clause",
    "remove_example",
    "remove_pointer",
    "rename_figure",
    "renumber_article",
    "require_new_label",
    "result_places",
    "set_members",
    "shown",
    "spec_from",
    "split_parameter",
    "starter_source",
    "supply",
    "type_spec",
    "typed_fact",
    "unit_shown",
    "update_example",
    "value_of",
    "wizards",
]
