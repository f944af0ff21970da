"""Made-up portfolios for the five rulebooks: about four plots to a certificate, and one or two events."""

import random
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any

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
