"""Six clauses on four plots, for each engine: a threshold, a sliding deductible, a scoperto and a limit."""

import random
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Any

from great_lakes import decision, expressions

from engine import load_rulebook

Request = dict[str, Any]
Engine = Callable[[Request], Any]
PLOTS = 4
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
    return decision(steps)


def clausola() -> Engine:
    rulebook = load_rulebook(Path(__file__).with_name("four_plots.yaml"))
    return lambda request: rulebook.answer("liquidazione", {"certificato": request})["result"]
