"""Great Lakes' settlement for the peers, and claims that reach each part of it.

Both versions have the cover, anterischio, uninsured losses, quality, threshold, deductible, scoperto and limit. Neither
checks its request, nor has reseeding, exclusions, findings, assumptions or readings. Losses stay in points of the whole
crop until the end, so that no division can tip a band or a half cent.
"""

import json
import random
from collections.abc import Callable, Iterator
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal

import zen
from made_up import SIX_PERILS, Json, requests

WAITING_DAYS = {"grandine": 1, "vento_forte": 1, "siccita": 30, "vento_caldo": 30}  # any other: 6
CATASTROPHIC = ["gelo_brina", "alluvione", "siccita"]
QUALITY = [(15, 35, 10), (36, 55, 15), (56, 75, 10), (76, 95, 5)]  # hail from, to, coefficient; between, a line
CENT = Decimal("0.01")


def claims() -> Iterator[Json]:
    chance = random.Random(2017)
    for claim in requests("great-lakes-2016", plots=10**9):
        certificate = claim["certificato"]
        if chance.random() < 0.25:  # so late that an event may come first
            certificate["data_notifica"] = str(date(2017, 5, 1) + timedelta(chance.randrange(25)))
        for plot in certificate["partite"]:
            if chance.random() < 0.5:
                plot["data_emergenza"] = f"2016-11-{chance.randint(10, 30)}"
                plot["data_spigatura"] = f"2017-05-{chance.randint(1, 25):02}"
                plot["data_maturazione"] = f"2017-06-{chance.randint(15, 30)}"
        for event in claim["sinistri"]:
            event["data"] = event["data"].replace("T", " ") + ":00"  # a form that all three read
            if chance.random() < 0.15:
                event["avversita"] = chance.choice(["colpo_di_sole", *SIX_PERILS])
        yield claim


def plain_python(claim: Json) -> Json:
    certificate = claim["certificato"]
    notified, term = datetime.fromisoformat(certificate["data_notifica"]), datetime(certificate["campagna"], 11, 20, 12)
    losses: dict[str, list[tuple[str, datetime, Decimal]]] = {plot["id"]: [] for plot in certificate["partite"]}
    for event in claim["sinistri"]:
        moment = datetime.fromisoformat(event["data"])
        for loss in event["danni"]:
            losses[loss["partita"]].append((event["avversita"], moment, Decimal(str(loss["quantita_persa"]))))
    plots, total_insured, total_lost = [], 0, 0
    for plot in certificate["partite"]:
        emerged = datetime.fromisoformat(plot.get("data_emergenza", "1900-01-01"))
        eared = datetime.fromisoformat(plot.get("data_spigatura", "1900-01-01"))
        end = min(term, datetime.fromisoformat(plot.get("data_maturazione", "2199-01-01")) + timedelta(1))
        uninsured = early = early_counted = covered = catastrophic = hail = 0
        for peril, moment, points in losses[plot["id"]]:
            if peril not in certificate["avversita"]:
                uninsured += points
            elif moment < max(emerged, notified + timedelta(WAITING_DAYS.get(peril, 6), hours=12)):
                early += points
                early_counted += points if moment >= notified else 0
            elif moment >= end:
                uninsured += points
            else:
                covered += points
                catastrophic += points if peril in CATASTROPHIC else 0
                hail += points if peril == "grandine" and moment >= eared else 0
        left, price = Decimal(100 - uninsured), Decimal(str(plot["prezzo"]))
        quality = _quality(hail * 100 / left) if hail and certificate["prodotto"] != "colza" else 0
        damage = covered + (left - covered - early) * quality / 100
        value = min(plot["quantita"], plot.get("quantita_indennizzabile", plot["quantita"])) * price
        plots.append((plot["id"], plot["quantita"] * price, value, left, damage, 2 * catastrophic > damage))
        total_insured += plot["quantita"] * price
        total_lost += value * (damage + early_counted)
    results = []
    for name, insured, value, left, damage, prevails in plots:
        deductible = min(30, max(20, 60 - int(damage * 100 / left))) if left else 30
        net = value * max(damage - deductible * left / 100, 0) if total_lost > 30 * total_insured else Decimal(0)
        scoperto, limit = (20, 60) if prevails else (0, 80)
        amount = (min(net * (100 - scoperto) / 100, limit * insured) / 100).quantize(CENT, ROUND_HALF_UP)
        results.append(
            {"id": name, "franchigia": deductible, "scoperto": scoperto, "limite": limit, "indennizzo": amount}
        )
    return {"indennizzo": sum(plot["indennizzo"] for plot in results), "partite": results}


def _quality(hail: Decimal) -> Decimal | int:
    before = None
    for low, high, coefficient in QUALITY:
        if hail < low:
            return 0 if before is None else coefficient + (before - coefficient) * (low - hail)
        if hail <= high:
            return coefficient
        before = coefficient
    return 0


def zen_engine() -> Callable[[Json], Json]:
    """All in expressions, its quicker form on six clauses, and with dates as numbers."""

    def points(condition: str) -> str:
        return f"sum(map(#.danni as d, {condition} ? d.punti : 0))"

    waiting = "".join(f"#.avversita == '{peril}' ? {days} : " for peril, days in WAITING_DAYS.items()) + "6"
    outcome = (
        "not e.assicurata ? 'non_assicurato'"
        " : e.ora < e.inizio or (p.data_emergenza != null and e.ora < date(p.data_emergenza)) ? 'anterischio'"
        " : e.ora >= $.termine or (p.data_maturazione != null and e.ora >= date(p.data_maturazione) + 86400)"
        " ? 'non_assicurato' : 'coperto'"
    )
    quality = (
        "(#.grandine < 15 or #.grandine > 95 ? 0 : #.grandine <= 35 ? 10 : #.grandine < 36 ? 10 + 5 * (#.grandine - 35)"
        " : #.grandine <= 55 ? 15 : #.grandine < 56 ? 15 - 5 * (#.grandine - 55) : #.grandine <= 75 ? 10"
        " : #.grandine < 76 ? 10 - 5 * (#.grandine - 75) : 5)"
    )
    left = "100 - " + points("d.esito == 'non_assicurato'")
    net = "($.soglia ? #.valore * max([#.danno - #.franchigia * #.resto / 100, 0]) : 0)"
    working = {
        "notifica": "date(certificato.data_notifica)",
        "termine": "date(string(certificato.campagna) + '-11-20') + 43200",
        "eventi": f"""map(sinistri, {{ora: date(#.data), avversita: #.avversita, danni: #.danni,
            assicurata: #.avversita in certificato.avversita, inizio: $.notifica + ({waiting}) * 86400 + 43200}})""",
        "colpite": f"""map(certificato.partite as p, {{id: p.id, somma: p.quantita * p.prezzo,
            valore: min([p.quantita, p.quantita_indennizzabile ?? p.quantita]) * p.prezzo,
            danni: flatMap($.eventi as e, map(filter(e.danni, #.partita == p.id), {{punti: #.quantita_persa,
                esito: {outcome}, notificato: e.ora >= $.notifica, catastrofale: e.avversita in {CATASTROPHIC},
                qualita: e.avversita == 'grandine' and certificato.prodotto != 'colza'
                    and (p.data_spigatura == null or e.ora >= date(p.data_spigatura))}}))}})""",
        "somme": f"""map($.colpite, {{id: #.id, somma: #.somma, valore: #.valore, resto: {left},
            coperto: {points("d.esito == 'coperto'")}, anterischio: {points("d.esito == 'anterischio'")},
            contato: {points("d.esito == 'anterischio' and d.notificato")},
            catastrofale: {points("d.esito == 'coperto' and d.catastrofale")},
            qualita: {points("d.esito == 'coperto' and d.qualita")}}})""",
        "quote": "map($.somme, {p: #, grandine: #.resto > 0 ? #.qualita * 100 / #.resto : 0})",
        "danni": f"""map($.quote, {{p: #.p,
            danno: #.p.coperto + (#.p.resto - #.p.coperto - #.p.anterischio) * {quality} / 100}})""",
        "soglia": "sum(map($.danni, #.p.valore * (#.danno + #.p.contato))) > 30 * sum(map($.danni, #.p.somma))",
        "termini": """map($.danni, {id: #.p.id, somma: #.p.somma, valore: #.p.valore, resto: #.p.resto, danno: #.danno,
            franchigia: #.p.resto > 0 ? min([30, max([20, 60 - floor(#.danno * 100 / #.p.resto)])]) : 30,
            scoperto: 2 * #.p.catastrofale > #.danno ? 20 : 0, limite: 2 * #.p.catastrofale > #.danno ? 60 : 80})""",
        "partite": f"""map($.termini, {{id: #.id, franchigia: #.franchigia, scoperto: #.scoperto, limite: #.limite,
            indennizzo: round(min([{net} * (100 - #.scoperto) / 100, #.limite * #.somma])) / 100}})""",
    }
    result = {"partite": "partite", "indennizzo": "sum(map(partite, #.indennizzo))"}  # spares Python the working
    return decision([expressions(**working), expressions(**result)])


def expressions(**formulas: str) -> Json:
    listed = [{"id": key, "key": key, "value": " ".join(formula.split())} for key, formula in formulas.items()]
    return {"type": "expressionNode", "content": {"expressions": listed}}


def decision(steps: list[Json]) -> Callable[[Json], Json]:
    nodes = [{"type": "inputNode"}, *steps, {"type": "outputNode"}]
    graph = {
        "nodes": [{"id": str(index), "name": str(index), **node} for index, node in enumerate(nodes)],
        "edges": [{"id": f"e{i}", "sourceId": str(i), "targetId": str(i + 1)} for i in range(len(nodes) - 1)],
    }
    compiled = zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(graph)))
    return lambda request: compiled.evaluate(request)["result"]
