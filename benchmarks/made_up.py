"""Made-up portfolios for the five rulebooks: about four plots to a certificate, and one or two events."""

import csv
import json
import random
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import xlsxwriter

Json = dict[str, Any]
SIX_PERILS = ["grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita"]
PLACES = {
    "veneto": ["Legnago", "Cerea", "Adria", "Este", "Montagnana", "San Donà di Piave"],
    "emilia_romagna": ["Argenta", "Forlì", "Lugo", "Budrio", "Copparo"],
    "lombardia": ["Viadana", "Voghera", "Asola"],
    "piemonte": ["Saluzzo", "Tortona"],
}
VARIETIES = {
    "frumento_tenero": ["Bologna", "Rebelde"],
    "frumento_duro": ["Iride", "Odisseo"],
    "orzo": ["Cometa"],
    "colza": ["Ibrido"],
    "soia": ["Gruppo 1"],
    "mais_da_granella": ["Classe 600"],
    "mele": ["Golden Delicious", "Gala", "Fuji"],
    "pere": ["Abate Fétel", "William"],
    "pesche": ["Royal Glory"],
    "uva_da_vino": ["Merlot", "Chardonnay", "Pinot grigio"],
}
# For each rulebook: the year, its crops with a usual price, the perils insured, and choices made on the certificate.
CONTRACTS: dict[str, tuple[int, dict[str, int], list[str], dict[str, list[Any]]]] = {
    "great-lakes-2016": (2017, {"frumento_tenero": 19, "frumento_duro": 26, "orzo": 16, "colza": 36}, SIX_PERILS, {}),
    "vh-italia-2025": (
        2025,
        {"mele": 45, "pere": 70, "pesche": 55, "uva_da_vino": 60},
        SIX_PERILS,
        {"annualita": [1, 2, 3], "opzione_franchigia": ["H", "I"]},
    ),
    "allianz-2013": (
        2013,
        {"soia": 38, "mele": 45, "pere": 60, "mais_da_granella": 20},
        ["grandine"],
        {"opzione_franchigia": ["base", "doppia"], "tabella_qualita": ["A", "B"]},
    ),
    "reale-mutua-2021": (
        2021,
        {"mele": 45, "pere": 70, "uva_da_vino": 60, "mais_da_granella": 20},
        SIX_PERILS,
        {"soglia": [20], "franchigia_grandine": [15, 20], "franchigia_vento": [20], "franchigia_altre": [30]},
    ),
    "generali-strutture": (2024, {}, ["grandine", "vento_forte", "eccesso_neve"], {}),
}


def requests(rulebook: str, plots: int, plots_each: int | None = None, seed: int = 7) -> Iterator[Json]:
    """Exactly `plots` plots in all."""
    chance, number = random.Random(seed), 0
    while plots:
        count = min(plots, plots_each or chance.choice([1, 2, 3, 3, 4, 4, 4, 5, 6, 8]))
        plots, number = plots - count, number + 1
        yield _request(rulebook, chance, number, count)


def _request(rulebook: str, chance: random.Random, number: int, count: int) -> Json:
    year, prices, perils, options = CONTRACTS[rulebook]
    region = chance.choice(list(PLACES))
    certificate = {
        "numero": f"{number:07}",
        "assicurato": f"Azienda agricola di prova {number}",
        "comune": chance.choice(PLACES[region]),
        "regione": region,
        "campagna": year,
        "data_notifica": str(date(year, 2, 1) + timedelta(chance.randrange(55))),
        "avversita": perils,
        **{name: chance.choice(values) for name, values in options.items()},
    }
    if prices:
        certificate["prodotto"] = crop = chance.choice(list(prices))
        plots = [
            {"quantita": chance.randint(40, 2_400), "prezzo": round(prices[crop] * chance.uniform(0.8, 1.2), 2)}
            for _ in range(count)
        ]
        for plot in plots:
            plot["varieta"] = chance.choice(VARIETIES[crop])
            if chance.random() < 0.15:
                plot["quantita_indennizzabile"] = plot["quantita"] * chance.randint(70, 99) // 100
    else:
        sums = [chance.randint(20, 400) * 500 for _ in range(count)]
        plots = [
            {"tipo": "serra_s1", "somma_assicurata": s, "valore_a_nuovo": s * 3 // 2, "valore_reale": s * 9 // 10}
            for s in sums
        ]
    certificate["partite"] = plots = [{"id": str(index), **plot} for index, plot in enumerate(plots, 1)]
    events, count = [], chance.choice([1, 1, 2])
    for index in range(1, count + 1):
        day = date(year, 5, 5) + timedelta(chance.randrange(55))
        hit = [plot for plot in plots if chance.random() < 0.85] or plots[:1]
        severity = chance.uniform(15, 85) / count
        events.append(
            {
                "id": f"S{index}",
                "avversita": chance.choice(["grandine"] * len(perils) + perils),
                "data": f"{day}T{chance.randint(6, 22):02}:{chance.choice(['00', '30'])}",
                "danni": [{"partita": plot["id"], **_loss(chance, plot, severity, 100 // count)} for plot in hit],
            }
        )
    return {"certificato": certificate, "sinistri": events}


def _loss(chance: random.Random, plot: Json, severity: float, most: int) -> Json:
    share = min(most, round(severity * chance.uniform(0.6, 1.4) * 2) / 2)
    if "quantita" in plot:
        return {"quantita_persa": share if share % 1 else int(share)}
    parts = chance.sample(["struttura", "vetro", "sgombero"], chance.randint(1, 2))
    return {"voci": [{"componente": part, "costo": round(plot["valore_reale"] * share / 300)} for part in parts]}


def write_lines(made: Iterable[Json], path: Path) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.writelines(json.dumps(request, ensure_ascii=False) + "\n" for request in made)


def write_csv(made: Iterable[Json], path: Path, piles: int = 8) -> None:
    """As an Italian office saves it. A certificate's rows are scattered over `piles` parts of the file."""
    chance, columns = random.Random(1), list[str]()
    with ExitStack() as stack:
        files = [stack.enter_context(tempfile.TemporaryFile("w+", encoding="cp1252", newline="")) for _ in range(piles)]
        writers = [csv.writer(file, delimiter=";") for file in files]
        for row in (row for request in made for row in _rows(request)):
            columns = columns or _columns(row)
            chance.choice(writers).writerow([_typed(name, row.get(name, "")) for name in columns])
        with path.open("w", encoding="cp1252", newline="") as whole:
            csv.writer(whole, delimiter=";").writerow(columns)
            for file in files:
                file.seek(0)
                shutil.copyfileobj(file, whole)


def write_workbook(made: Iterable[Json], path: Path) -> None:
    with xlsxwriter.Workbook(path) as book:
        sheet, columns = book.add_worksheet(), list[str]()
        for number, row in enumerate((row for request in made for row in _rows(request)), 1):
            columns = columns or _columns(row)
            cells = ((name, row.get(name, "")) for name in columns)
            sheet.write_row(number, 0, [v if isinstance(v, int | float) else _typed(name, v) for name, v in cells])
        sheet.write_row(0, 0, columns)


def _columns(first: Json) -> list[str]:
    return list(first | {"partita.quantita_indennizzabile": ""} if "partita.quantita" in first else first)


def _rows(request: Json) -> Iterator[Json]:
    """One for each loss, and one for each plot that had none."""

    def named(thing: str, facts: Json, *left_out: str) -> Json:
        return {f"{thing}.{name}": value for name, value in facts.items() if name not in left_out}

    head = named("certificato", request["certificato"], "partite")
    plots = {plot["id"]: head | named("partita", plot) for plot in request["certificato"]["partite"]}
    spared = dict(plots)
    for event in request["sinistri"]:
        for loss in event["danni"]:
            spared.pop(loss["partita"], None)
            row = plots[loss["partita"]] | named("sinistro", event, "danni") | named("danno", loss, "partita", "voci")
            yield from (row | named("voce", item) for item in loss.get("voci", [{}]))
    yield from spared.values()


def _typed(name: str, value: Any) -> str:
    if ".data" in name and value:
        return f"{value[8:10]}/{value[5:7]}/{value[:4]} {value[11:]}".strip()
    return ", ".join(value) if isinstance(value, list) else str(value).replace(".", ",")
