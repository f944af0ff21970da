"""The nouns of the language: what a checked rulebook is made of."""

from engine.model.clauses import Clause
from engine.model.contract import Contract, Output, Question
from engine.model.data import TEMPLATES
from engine.model.diagnostics import Report, did_you_mean, nearest
from engine.model.expressions import fields_read
from engine.model.figures import as_written, plain_text
from engine.model.limits import MEBIBYTE, REQUEST_BYTES
from engine.model.messages import ENGLISH, LANGUAGES, Message, Named, from_stored, in_language, message_of, to_stored
from engine.model.numbers import HUNDRED, ONE, Number, round_half_up
from engine.model.problems import INVALID_FACT, MISSING_FACT
from engine.model.things import Fact, Field, Thing, Value
from engine.model.types import PERCENT, quantity

__all__ = [
    "ENGLISH",
    "HUNDRED",
    "INVALID_FACT",
    "LANGUAGES",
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
    "Named",
    "Number",
    "Output",
    "Question",
    "Report",
    "Thing",
    "Value",
    "as_written",
    "did_you_mean",
    "fields_read",
    "from_stored",
    "in_language",
    "message_of",
    "nearest",
    "plain_text",
    "quantity",
    "round_half_up",
    "to_stored",
]
