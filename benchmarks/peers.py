"""Clausola, zen-engine and plain Python side by side. Run: python benchmarks/peers.py

Each engine gets the same plain JSON values, new ones each round so that no cache has them. Every answer is compared.
"""

import random
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import count, islice

import four_plots
import great_lakes
from made_up import Json
from measuring import machine, microseconds_each, options, row, table_head

from engine import Refusal, Rulebook, load_rulebook

CLAUSOLA = "Clausola"
REACHED = {  # the clauses that the claims must reach, for the comparison to mean what it says
    "danno_anterischio",
    "anterischio_nella_soglia",
    "avversita_non_assicurata",
    "danno_dopo_la_garanzia",
    "qualita_cereali",
    "qualita_assente",
    "soglia_non_superata",
    "scoperto_catastrofali",
    "limite_catastrofali",
}


def compare(title: str, engines: dict[str, Callable[[Json], Json]], rounds: list[list[Json]], names: list[str]) -> None:
    """`names` are the figures of each plot that must agree, besides the total. The first round is not timed."""

    def figures(result: Json) -> list[Decimal]:
        return [Decimal(str(one)) for one in (result["indennizzo"], *(p[n] for p in result["partite"] for n in names))]

    microseconds_each(engines, rounds[:1])
    times = microseconds_each(engines, rounds[1:])
    for request in (request for requests in rounds for request in requests):
        answers = {name: figures(engine(request)) for name, engine in engines.items()}
        if any(answer != answers[CLAUSOLA] for answer in answers.values()):
            raise SystemExit(f"The engines disagree on {request}: {answers}")
    print(f"{title}: every answer agrees on {sum(map(len, rounds)):,} claims.\n")
    print(table_head("", "µs a claim", "against Clausola"))
    for name, time in times.items():
        print(row(name, f"{time:.0f}", f"{time / times[CLAUSOLA]:.2f}"))
    print(flush=True)


def after_all_its_examples() -> Rulebook:
    """Code is generated for the facts that requests have given. The examples give nearly all that the contract has."""
    rulebook = load_rulebook("great-lakes-2016")
    for example in rulebook.examples * 50:
        with suppress(Refusal):
            rulebook.answer(example.question, example.request)
    return rulebook


def main() -> None:
    size, rounds = (500, 3) if options(__doc__).parse_args().quick else (2_000, 7)

    def in_rounds(requests: Iterator[Json]) -> list[list[Json]]:
        return [[*islice(requests, size)] for _ in range(rounds + 1)]

    print(machine())
    rulebook, claims = load_rulebook("great-lakes-2016"), in_rounds(great_lakes.claims())
    traces = (rulebook.answer("liquidazione", claim, trace=True)["trace"] for claim in claims[0])
    applied = {step["clause"] for trace in traces for step in trace}
    if unreached := REACHED - applied:
        raise SystemExit(f"No claim reaches {', '.join(unreached)}")
    widened = after_all_its_examples()
    engines = {
        "plain Python with `Decimal`": great_lakes.plain_python,
        CLAUSOLA: lambda claim: rulebook.answer("liquidazione", claim)["result"],
        "Clausola, after every kind of request": lambda claim: widened.answer("liquidazione", claim)["result"],
        "zen-engine": great_lakes.zen_engine(),
    }
    compare("Great Lakes", engines, claims, ["franchigia", "scoperto", "limite", "indennizzo"])
    chance = random.Random(2017)
    engines = {
        "plain Python with `Decimal`": four_plots.plain_python,
        CLAUSOLA: four_plots.clausola(),
        "zen-engine, expressions only": four_plots.zen_engine(with_table=False),
        "zen-engine, with a decision table": four_plots.zen_engine(with_table=True),
    }
    compare("Six clauses", engines, in_rounds(four_plots.varied_request(chance) for _ in count()), ["indennizzo"])


if __name__ == "__main__":
    main()
