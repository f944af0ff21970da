"""Clausola, zen-engine and plain Python side by side on one calculation. Run: python benchmarks/peers.py"""

import json
import random
import time
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Any

import zen

from engine import load_rulebook

Request = dict[str, Any]
Engine = Callable[[Request], Any]
REQUESTS, ROUNDS, PLOTS = 5_000, 7, 4
CENT = Decimal("0.01")


def varied_request(chance: random.Random) -> Request:
    """Each engine gets the same plain JSON values."""

    def plot(number: int) -> Request:
        frequent = chance.randint(0, 140)
        return {
            "id": str(number),
            "quantita": chance.randint(20, 2_000),
            "prezzo": chance.randint(1_000, 9_999) / 100,
            "frequenza": frequent / 2,
            "catastrofale": chance.choice([0, chance.randint(0, 200 - frequent) / 2]),
        }

    return {"partite": [plot(number) for number in range(1, PLOTS + 1)]}


def plain_python(request: Request) -> Request:
    plots = []
    for plot in request["partite"]:
        frequent, catastrophic = Decimal(str(plot["frequenza"])), Decimal(str(plot["catastrofale"]))
        plots.append(
            (plot["quantita"] * Decimal(str(plot["prezzo"])), frequent + catastrophic, catastrophic > frequent)
        )
    passed = sum(value * loss for value, loss, _ in plots) > 30 * sum(value for value, _, _ in plots)
    amounts = []
    for value, loss, prevails in plots:
        net = max(loss - min(30, max(20, 60 - int(loss))), 0) if passed else 0
        points = min(net * Decimal("0.8"), 60) if prevails else min(net, 80)
        amounts.append((value * points / 100).quantize(CENT, ROUND_HALF_UP))
    return {"indennizzo": sum(amounts), "partite": [{"indennizzo": amount} for amount in amounts]}


def zen_engine(with_table: bool) -> Engine:
    """With the deductible in a decision table, as its users would write it, or folded into expressions."""

    def expressions(**formulas: str) -> Request:
        listed = [{"id": key, "key": key, "value": formula} for key, formula in formulas.items()]
        return {"type": "expressionNode", "content": {"expressions": listed}}

    bands = [("< 31", 30), *((f"[{loss}..{loss + 1})", 60 - loss) for loss in range(31, 40)), (">= 40", 20)]
    table = {
        "hitPolicy": "first",
        "inputs": [{"id": "loss", "name": "loss", "field": "frequenza + catastrofale"}],
        "outputs": [{"id": "deductible", "name": "deductible", "field": "franchigia"}],
        "rules": [{"_id": band, "loss": band, "deductible": str(points)} for band, points in bands],
        **{"executionMode": "loop", "inputField": "partite", "outputPath": "partite", "passThrough": True},
    }
    value, loss = "#.quantita * #.prezzo", "(#.frequenza + #.catastrofale)"
    deductible = "#.franchigia" if with_table else f"min([30, max([20, 60 - floor({loss})])])"
    net = f"max([{loss} - {deductible}, 0])"
    points = f"(#.catastrofale > #.frequenza ? min([{net} * 0.8, 60]) : min([{net}, 80]))"
    settlement = expressions(
        soglia=f"sum(map(partite, {value} * {loss})) > 30 * sum(map(partite, {value}))",
        partite=f"map(partite, {{id: #.id, indennizzo: $.soglia ? round({value} * {points}) / 100 : 0}})",
        indennizzo="sum(map($.partite, #.indennizzo))",
    )
    steps = [*([{"type": "decisionTableNode", "content": table}] if with_table else []), settlement]
    nodes = [{"type": "inputNode"}, *steps, {"type": "outputNode"}]
    graph = {
        "nodes": [{"id": str(index), "name": str(index), **node} for index, node in enumerate(nodes)],
        "edges": [{"id": f"e{i}", "sourceId": str(i), "targetId": str(i + 1)} for i in range(len(nodes) - 1)],
    }
    decision = zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(graph)))
    return lambda request: decision.evaluate(request)["result"]


def clausola() -> Engine:
    rulebook = load_rulebook(Path(__file__).with_name("four_plots.yaml"))
    return lambda request: rulebook.answer("liquidazione", {"certificato": request})["result"]


def amounts(result: Request) -> list[Decimal]:
    return [Decimal(str(owner["indennizzo"])) for owner in (result, *result["partite"])]


def main() -> None:
    chance = random.Random(2017)
    engines = {
        "plain Python with Decimal, no checks": plain_python,
        "Clausola, request checked": clausola(),
        "zen-engine, decision table": zen_engine(with_table=True),
        "zen-engine, expressions only": zen_engine(with_table=False),
    }
    rounds: dict[str, list[float]] = {name: [] for name in engines}
    for _ in range(ROUNDS):
        requests = [varied_request(chance) for _ in range(REQUESTS)]  # new ones each round, so that no cache has them
        expected = [amounts(plain_python(request)) for request in requests]
        for name, engine in engines.items():
            started = time.perf_counter()
            for request in requests:
                engine(request)
            rounds[name].append((time.perf_counter() - started) / REQUESTS * 1e6)
            if [amounts(engine(request)) for request in requests] != expected:
                raise SystemExit(f"{name} gives other amounts")
    medians = {name: sorted(times)[ROUNDS // 2] for name, times in rounds.items()}
    print(f"{ROUNDS} rounds of {REQUESTS:,} certificates of {PLOTS} plots; every amount agrees. Median of the rounds:")
    for name, median in medians.items():
        print(f"  {name:40} {median:7.1f} µs   {median / medians['Clausola, request checked']:5.2f} × Clausola's time")


if __name__ == "__main__":
    main()
