"""A small rulebook that is neither Italian nor about farms: a carrier's compensation for damaged parcels."""

import json
import textwrap
from itertools import product

from engine import Refusal, Rulebook, RulebookError, Source
from tests.engine.generated import agrees, shape_of

HEADER = """\
format: 1
id: parcels
title: Parcels
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {"1": General}
choices:
  service: {label: Service, options: {standard: Standard, express: Express, freight: Freight}}
groups:
  quick: {of: service, label: Quick services, members: [express]}
things:
  shipment: {label: Shipment}
  parcel: {label: Parcel, in: shipment, list: parcels, identified_by: id}
  report: {label: Report, list: reports, distinct_by: parcel, optional: true}
  lot:
    label: Lot
    in: shipment
    list: lots
    gathers: {parcel: {is_fragile: fragile}}
facts:
  shipment:
    service: {type: choice, of: service, label: Service}
    offered: {type: set, of: service, label: Services offered}
    shares: {type: percent, by: service, total: 100, label: Shares}
    sent: {type: date, label: Day sent}
    collected: {type: date, label: Day collected, default: never}
    arrived: {type: time, label: Arrival}
    sender: {type: text, label: Sender, formats: [it.iva]}
    floors: {type: integer, label: Floors}
  parcel:
    id: {type: text, label: Parcel}
    weight: {type: quantity, unit: kg, label: Weight}
    price: {type: money, per: kg, label: Price}
    fragile: {type: boolean, label: Fragile, default: false}
  report:
    parcel: {type: link, to: parcel, label: Parcel}
    loss: {type: percent, label: Loss}
  lot:
    is_fragile: {type: boolean, label: Fragile}
"""


def rulebook(text, **others):
    """The header, with `text` as a second file."""
    return Rulebook.from_source(Source({"rulebook.yaml": HEADER, "own.yaml": textwrap.dedent(text), **others}))


def asking(formula, more=""):
    """A rulebook whose question `ask` gives one formula as `answer`."""
    question = {"label": "Ask", "about": "shipment", "takes": ["shipment", "reports"], "result": {"answer": formula}}
    return rulebook(f"questions:\n  ask: {json.dumps(question)}\n{textwrap.dedent(more)}")


def answered(book, reports=None, **shipment):
    """The response, which must be the same with a trace and without, interpreted and from generated code."""
    request = {"shipment": shipment, "reports": reports or []}
    explained = book.answer("ask", request, trace=True)
    assert book.answer("ask", request) == {key: value for key, value in explained.items() if key != "trace"}
    _compare_generated_code(book, request)
    return explained


def _compare_generated_code(book, request):
    for shape, trace in product((shape_of(book, "ask", request), None), (False, True)):
        agrees(book, "ask", request, trace, shape)


def value(formula, more="", **facts):
    return answered(asking(formula, more), **facts)["result"]["answer"]


def refused(book, request):
    """Each problem as (code, path)."""
    found = []
    for trace in (False, True):
        try:
            book.answer("ask", request, trace)
        except Refusal as refusal:
            found.append(refusal.problems)
    assert len(found) == 2 and found[0] == found[1]
    if found[0][0].code != "limit_exceeded":
        _compare_generated_code(book, request)
    return {(problem.code, problem.path) for problem in found[0]}


def errors(build, *arguments, **keywords):
    try:
        build(*arguments, **keywords)
    except RulebookError as error:
        return error.diagnostics
    raise AssertionError("the rulebook was accepted")


def nodes(tree):
    """Every place in a tree of dictionaries and lists, as (holder, key)."""
    for key, child in tree.items() if isinstance(tree, dict) else enumerate(tree) if isinstance(tree, list) else ():
        yield tree, key
        yield from nodes(child)
