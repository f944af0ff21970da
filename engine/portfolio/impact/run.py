"""Runs a portfolio under two versions of a rulebook, and reports the difference."""

import io
from collections.abc import Sequence
from contextlib import closing
from decimal import Decimal
from typing import Any, BinaryIO

from engine.model.messages import all_in_language
from engine.portfolio.impact.causes import described, possible_causes
from engine.portfolio.impact.sums import COMPARED, HELD, OUTCOMES, REFUSED, Sum, Sums
from engine.portfolio.impact.work import Comparison, ImpactWorker, cited
from engine.portfolio.layout import Layout
from engine.portfolio.reading.portfolio import Input, Portfolio
from engine.portfolio.running.run import TRACED_PARCEL_BYTES, RunOptions, parts, read
from engine.portfolio.tally import identity
from engine.portfolio.writing.grids import Block
from engine.portfolio.writing.lines import Cell, line
from engine.portfolio.writing.outputs import Format, Output, language_of

Json = dict[str, Any]
_MOST_GROUPS = 200  # of one breakdown; the rest are summed in one


def run_impact(
    comparison: Comparison, inputs: Sequence[Input], output: tuple[BinaryIO, Format] | None, running: RunOptions
) -> Json:
    """Returns the report. `output` gets a row for each request. Raises a ClausolaError, or RulebookError."""
    layouts = [Layout(rulebook, comparison.question) for rulebook in (comparison.new, comparison.old)]
    amount, possible, sums = comparison.amount(), possible_causes(comparison.old, comparison.new), Sums()
    file, format = output or (io.BytesIO(), Format.JSONL)
    language = language_of(running.language, format, layouts[0])
    with Portfolio(inputs, layouts, running.progress, running.decimal_mark, running.mapping) as portfolio:
        read(portfolio, running)
        work = ImpactWorker(comparison, possible, portfolio.tables, output and format, language)
        results = parts(work, portfolio, TRACED_PARCEL_BYTES, running)
        with Output(file, format, work.grids, layouts[0]) as written, closing(results):
            for encoded, counted in results:
                written.add(encoded)
                sums.add(counted)
            causes = [described(cause, change) | sums.causes[cause].as_json() for cause, change in possible[0].items()]
            requests = sum(sums.outcomes[outcome].count for outcome in OUTCOMES)
            report = {
                "old": identity(comparison.old),
                "new": identity(comparison.new),
                "question": comparison.question,
                "amount": {"name": amount.name, "label": amount.label},
                "currency": comparison.new.contract.currency,
                "files": [name for _, name in inputs],
                "requests": requests,
                "total": sums.total.as_json(),
                "outcomes": {outcome: sums.outcomes[outcome].as_json() for outcome in OUTCOMES},
                "breakdowns": [_breakdown(dimension.name, dimension.label, sums) for dimension in work.dimensions],
                "causes": sorted(causes, key=lambda cause: -cause["count"]),
                "largest": sums.largest,
                "warnings": portfolio.warnings + sums.refusals.warnings(requests),
                **sums.refusals.as_json(),
            }
            words = layouts[0].words
            total: list[Cell] = [None] * (len(work.grids[0].columns) - 4)
            total += [*(report["total"][name] for name in ("before", "after", "difference")), None]
            title = f"{words['impact']['title']} · {amount.label} ({report['currency']})"
            worded = all_in_language(report, language)
            written.finish(title, _blocks(words, worded), worded["warnings"], line(0, total))
    return report


def _breakdown(name: str, label: str, sums: Sums) -> Json:
    """The largest difference first. A `value` is empty where the fact is not given, and null for all the others."""
    found = [group for (dimension, _), group in sums.groups.items() if dimension == name]
    found.sort(key=lambda group: (-abs(group[1].difference), -group[1].before, group[0]))
    groups: list[Json] = [{"value": value, **counted.as_json()} for value, counted in found[:_MOST_GROUPS]]
    rest = Sum()
    for _, counted in found[_MOST_GROUPS:]:
        rest.add(counted)
    return {"fact": name, "label": label, "groups": groups + [{"value": None, **rest.as_json()}] * bool(rest.count)}


def group_name(group: Json, words: dict[str, str]) -> str:
    return words["others"] if group["value"] is None else group["value"] or words["not_given"]


def _blocks(all_words: Json, report: Json) -> list[Block]:
    words, results = all_words["impact"], all_words["results"]
    counts, amounts = ("count", "gain", "lose"), ("before", "after", "difference")
    headings = tuple(words[name] for name in (*counts, *amounts))

    def row(label: str, counted: Json) -> list[Any]:
        return [label, *(counted[name] for name in counts), *(Decimal(counted[name]) for name in amounts)]

    outcomes = report["outcomes"]
    compared = [row(words["compared"], report["total"]), *(row(words[name], outcomes[name]) for name in COMPARED)]
    refused = [[words[name], outcomes[name]["count"]] for name in REFUSED if outcomes[name]["count"]]
    held = [row(words[name], outcomes[name]) for name in HELD if outcomes[name]["count"]]
    sides = [f"{words[s]}: {report[s]['id']} {report[s]['version']} {report[s]['digest'][:19]}" for s in ("old", "new")]
    return [
        Block("", [[line] for line in (*sides, f"{results['files']}: {', '.join(report['files'])}")]),
        Block(results["total"], compared + refused, headings, words["totals_note"] if refused or held else ""),
        Block(results["held_title"], held, headings, results["held_note"]),
        Block(results["warnings"], [[warning] for warning in report["warnings"]]),
        Block(
            words["causes"], [row(cited(cause), cause) for cause in report["causes"]], headings, words["causes_note"]
        ),
        *(
            Block(breakdown["label"], [row(group_name(group, words), group) for group in breakdown["groups"]], headings)
            for breakdown in report["breakdowns"]
        ),
    ]
