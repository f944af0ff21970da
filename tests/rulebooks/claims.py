"""Seeded, varied claims for each bundled rulebook."""

from datetime import date, timedelta

CROP_PERILS = ["grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita"]
CERTIFICATES = {
    "great-lakes-2016": {"campagna": [2017], "prodotto": ["frumento_tenero", "orzo", "colza"]},
    "vh-italia-2025": {
        "campagna": [2025],
        "prodotto": ["mele", "actinidia", "olive_da_olio", "uva_da_vino"],
        "opzione_franchigia": ["H"],
        "annualita": [1, 2],
        "biologico": [True, False],
    },
    "allianz-2013": {
        "campagna": [2013],
        "prodotto": ["soia", "uva_da_vino", "mais_da_insilaggio", "pomodori_pelati"],
        "opzione_franchigia": ["base", "doppia", "tripla"],
    },
    "reale-mutua-2021": {
        "campagna": [2021],
        "prodotto": ["mele", "tabacco", "soia", "uva_da_vino"],
        "soglia": [0, 20],
        "franchigia_grandine": [20, 30],
        "franchigia_vento": [20, 30],
        "franchigia_altre": [30],
    },
    "generali-strutture": {"campagna": [2024]},
}
STRUCTURES = {
    "serra_s1": ["struttura", "vetro", "sgombero"],
    "serra_s3_1": ["struttura", "film", "sgombero"],
    "ombraio": ["struttura", "telo", "sgombero"],
    "rete_antigrandine": ["rete_chiara", "pali", "altro", "sgombero"],
}


def claim(name, chance):
    certificate = {fact: chance.choice(options) for fact, options in CERTIFICATES[name].items()}
    notified = date(certificate["campagna"], 3, chance.randint(1, 25))
    is_crop = "prodotto" in certificate
    plots = [(crop if is_crop else structure)(str(number), notified, chance) for number in range(chance.randint(1, 4))]
    left = {plot["id"]: 200 for plot in plots}  # half points
    events = []
    for number in range(chance.randint(1, 3)):
        day = notified + timedelta(chance.choice([chance.randint(-3, 35), chance.randint(35, 280)]))
        hit = chance.sample(plots, chance.randint(1, len(plots)))
        events.append(
            {
                "id": f"S{number}",
                "avversita": chance.choice([*CROP_PERILS, *["grandine"] * 4, "eccesso_neve"]),
                "data": f"{day}T{chance.choice(['06:30', '11:59', '12:00', '18:00'])}",
                "danni": [crop_loss(plot, left, chance) if is_crop else items(plot, chance) for plot in hit],
            }
        )
    common = {
        "regione": chance.choice(["veneto", "puglia"]),
        "data_notifica": str(notified),
        "avversita": [*CROP_PERILS],
    }
    return {"certificato": {**certificate, **common, "partite": plots}, "sinistri": events}


def crop(number, notified, chance):
    sometimes = {
        "quantita_indennizzabile": chance.randint(0, 900),
        "difesa_attiva": "antibrina",
        "data_inizio_raccolta": str(notified + timedelta(chance.randint(90, 150))),
        "data_fine_raccolta": str(notified + timedelta(chance.randint(150, 220))),
    }
    always = {"id": number, "quantita": chance.randint(1, 900), "prezzo": chance.randint(1, 90), "varieta": "Merlot"}
    return always | {fact: value for fact, value in sometimes.items() if chance.random() < 0.25}


def crop_loss(plot, left, chance):
    lost = chance.choice([0, left[plot["id"]], *(chance.randint(0, left[plot["id"]]) for _ in range(4))])
    left[plot["id"]] -= lost
    return {"partita": plot["id"], "quantita_persa": f"{lost // 2}.{lost % 2 * 5}"}


def structure(number, _, chance):
    new, kind = chance.randint(5, 200) * 1000, chance.choice(list(STRUCTURES))
    values = {"somma_assicurata": new * chance.randint(3, 11) // 10, "valore_reale": new * chance.randint(3, 10) // 10}
    own = {"ombraio": {"classe": chance.choice("AB")}, "rete_antigrandine": {"anno": chance.randint(1, 14)}}
    return {"id": number, "tipo": kind, "valore_a_nuovo": new, **values, **own.get(kind, {})}


def items(plot, chance):
    def item(part):
        worn = {"anno": chance.randint(1, 9), "anni_garanzia": chance.randint(3, 6)} if part in ("film", "telo") else {}
        layers = {"strati": 2} if part == "film" else {}
        return {"componente": part, "costo": chance.randint(0, plot["valore_a_nuovo"]), **worn, **layers}

    parts = STRUCTURES[plot["tipo"]]
    return {"partita": plot["id"], "voci": [item(part) for part in chance.sample(parts, chance.randint(1, len(parts)))]}
