"""Clausola's engine. What is exported here is its public surface; every other module is private."""

from engine.analyse.report import CheckReport, check_source
from engine.evaluate.json_text import dump_json, parse_request
from engine.load.source import Source, bundled_sources
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.model.problems import Problem, Refusal
from engine.rulebook import Rulebook, load_rulebook

__all__ = [
    "CheckReport",
    "Diagnostic",
    "Problem",
    "Refusal",
    "Rulebook",
    "RulebookError",
    "Source",
    "bundled_sources",
    "check_source",
    "dump_json",
    "load_rulebook",
    "parse_request",
]
