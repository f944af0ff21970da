"""The nouns of the language: what a checked rulebook is made of."""

from engine.model.amounts import amounts_of, is_held
from engine.model.clauses import Clause
from engine.model.contract import Contract, Output, Question
from engine.model.data import TEMPLATES
from engine.model.diagnostics import Report, did_you_mean, nearest
from engine.model.expressions import fields_read
from engine.model.figures import as_written, plain_text
from engine.model.limits import FIRST_YEAR, LAST_YEAR, MEBIBYTE, REQUEST_BYTES
from engine.model.messages import (
    ENGLISH,
    LANGUAGES,
    Message,
    all_from_stored,
    all_in_language,
    all_to_stored,
    in_language,
    message_of,
)
from engine.model.numbers import HUNDRED, ONE, Number, round_half_up
from engine.model.problems import INVALID_FACT, MISSING_FACT
from engine.model.roles import Roles, Scenario, default_roles
from engine.model.things import Fact, Field, Thing, Value
from engine.model.types import PERCENT, quantity

__all__ = [
    "ENGLISH",
    "FIRST_YEAR",
    "HUNDRED",
    "INVALID_FACT",
    "LANGUAGES",
    "LAST_YEAR",
    "MEBIBYTE",
    "MISSING_FACT",
    "ONE",
    "PERCENT",
    "REQUEST_BYTES",
    "TEMPLATES",
    "Clause",
    "Contract",
    "Fact",
    "Field",
    "Message",
    "Number",
    "Output",
    "Question",
    "Report",
    "Roles",
    "Scenario",
    "Thing",
    "Value",
    "all_from_stored",
    "all_in_language",
    "all_to_stored",
    "amounts_of",
    "as_written",
    "default_roles",
    "did_you_mean",
    "fields_read",
    "in_language",
    "is_held",
    "message_of",
    "nearest",
    "plain_text",
    "quantity",
    "round_half_up",
]
