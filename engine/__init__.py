"""Clausola's engine. What is exported here is its public surface; every other module is private."""

from engine.analyse.checking import check_source
from engine.analyse.report import CheckReport
from engine.errors import ClausolaError, Invalid, NotFound, Unavailable
from engine.evaluate.json_text import dump_json, parse_request
from engine.load.source import Source, bundled_sources
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.model.problems import Problem, Refusal
from engine.rulebook import Rulebook, load_rulebook

__all__ = [
    "CheckReport",
    "ClausolaError",
    "Diagnostic",
    "Invalid",
    "NotFound",
    "Problem",
    "Refusal",
    "Rulebook",
    "RulebookError",
    "Source",
    "Unavailable",
    "bundled_sources",
    "check_source",
    "dump_json",
    "load_rulebook",
    "parse_request",
]
