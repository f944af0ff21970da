from .analyse.report import CheckReport
from .checking import check_source
from .diff import Diff, compare
from .documents.rendering import render_conditions, render_diff, render_statement
from .errors import ClausolaError, Invalid, NotFound, Unavailable
from .evaluate.json_text import dump_json, parse_request
from .load.source import Source, bundled_sources
from .model.diagnostics import Diagnostic, RulebookError
from .model.messages import Message, in_language
from .model.problems import Problem, Refusal
from .portfolio.on_disk import answer_portfolio, measure_impact, portfolio_template
from .production import Settled, answer_together, production_keys
from .rulebook import Rulebook, load_rulebook

__all__ = [
    "CheckReport",
    "ClausolaError",
    "Diagnostic",
    "Diff",
    "Invalid",
    "Message",
    "NotFound",
    "Problem",
    "Refusal",
    "Rulebook",
    "RulebookError",
    "Settled",
    "Source",
    "Unavailable",
    "answer_portfolio",
    "answer_together",
    "bundled_sources",
    "check_source",
    "compare",
    "dump_json",
    "in_language",
    "load_rulebook",
    "measure_impact",
    "parse_request",
    "portfolio_template",
    "production_keys",
    "render_conditions",
    "render_diff",
    "render_statement",
]
