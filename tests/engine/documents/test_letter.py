import re
from datetime import date
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest

from engine import Refusal, Rulebook, Source, bundled_sources, load_rulebook, parse_request
from engine.documents import FORMATS, Letterhead, Logo, explained, letter_of, plain_letter, render_letter
from engine.documents.writers.pdf import png_of
from tests.engine.documents.reading import pages_of, says, text_of

EXAMPLES = Path(__file__).parents[3] / "examples"
CONTRACTS = [name for name, source in bundled_sources().items() if not source.abstract]
M6 = ["grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita"]
bundled = cache(load_rulebook)


def event(name, peril, day, *losses, **more):
    damages = [{"partita": str(at), "quantita_persa": lost} for at, lost in enumerate(losses, 1) if lost is not None]
    return {"id": name, "avversita": peril, "data": f"2017-{day}T16:00", "danni": damages, **more}


def claim(*events, plots=((500, 20),), **more):
    listed = [{"id": str(at), "quantita": q, "prezzo": price} for at, (q, price) in enumerate(plots, 1)]
    policy = {"campagna": 2017, "prodotto": "frumento_tenero", "data_notifica": "2017-03-01", "avversita": M6}
    return {"certificato": {**policy, "partite": listed, **more}, "sinistri": list(events)}


WIND = event("S1", "vento_forte", "06-05", 50)
THREE_PLOTS = claim(
    event("S1", "eccesso_neve", "04-19", 7, 3, 11),
    event("S2", "grandine", "06-05", 37, 90, 45, data_bollettino="2017-06-22"),
    plots=(("512.5", "21.37"), (30_000, "20.11"), (740, "19.85")),
    numero="2017-0042",
    assicurato="Azienda agricola di prova",
)


def appendix(text):
    header = 'format: 1\nid: appendice\ntitle: Appendice\nversion: "1"\nextends: great-lakes-2016\n'
    return Rulebook.from_source(Source({"rulebook.yaml": header + text}, "appendice"))


def printed(request, rulebook=None, question="liquidazione"):
    rulebook = rulebook or bundled("great-lakes-2016")
    return " ".join(plain_letter(rulebook, letter_of(rulebook, question, request)).split())


def number(text):
    digits = re.match(r"[\d.,]+", text)[0].replace(".", "").replace(",", ".")
    return Fraction(digits) / (100 if "%" in text else 1)


def on_a_calculator(row):
    """From the printed figures alone."""
    text = "".join(span.text for span in row.arithmetic if span.style != "quiet")
    text = re.sub(r"\d[\d.]*(,\d+)?…?%?", lambda found: f"F('{number(found[0])}')", text)
    text = re.sub(r" (euro|q|ha|mm)\b(/\w+)?|, arrotondando al centesimo", "", text)
    groups = [""]
    for letter in re.sub(r"F\('(.*?)'\)", r"F<'\1'>", f"({text})"):
        if letter == "(":
            groups.append("")
        elif letter == ")":
            inner = re.sub(r"^(.*), se positivo$", r"max[\1, 0]", groups.pop())
            inner = re.sub(r"^il (minore|maggiore) tra (.*) e (.*)$", r"\1[\2, \3]", inner)
            groups[-1] += f"[{inner}]"
        else:
            groups[-1] += letter
    source = groups[0].translate(str.maketrans("×÷−<>[]", "*/-()()"))
    return eval(source, {"F": Fraction, "minore": min, "maggiore": max})


def cents(amount):
    return int(amount * 100 + Fraction(1, 2))


def assert_it_can_be_redone(letter):
    for row in (row for section in letter.sections for row in section.rows):
        redone, shown = on_a_calculator(row), number(row.result)
        assert cents(redone) == cents(shown) or abs(redone - shown) < Fraction(1, 10**4), row
    if amounts := [number(section.amount) for section in letter.sections if section.amount]:
        assert cents(sum(amounts)) == cents(number(letter.figures[0][1]))


@pytest.mark.parametrize("name", CONTRACTS)
def test_every_example_can_be_redone_and_says_why_nothing_is_paid(name):
    rulebook = bundled(name)
    for example in rulebook.examples:
        if example.question == "liquidazione" and not (
            "errors" in example.expect or example.readings or example.tables
        ):
            letter = letter_of(rulebook, example.question, example.request)
            assert_it_can_be_redone(letter)
            assert all(part.rows for part in letter.sections if part.amount and number(part.amount)), example.name
            if letter.response["result"]["indennizzo"] == "0.00":
                assert "Che cosa non è pagato, e perché" in dict(letter.remarks), example.name
            assert not re.search(r"\(mai\)|da sempre|per ogni|\{\{", plain_letter(rulebook, letter)), example.name


@pytest.mark.parametrize("columns", [80, 100])
def test_three_plots_and_two_events_fit_a_screen_and_come_out_to_the_cent(monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    letter = letter_of(bundled("great-lakes-2016"), "liquidazione", THREE_PLOTS)
    assert len(plain_letter(bundled("great-lakes-2016"), letter).splitlines()) <= 50
    assert_it_can_be_redone(letter)
    large = [row for row in letter.sections[1].rows if row.label == "Tolta la franchigia"]
    assert cents(on_a_calculator(large[0])) == cents(Fraction(30_000 * 2011, 100) * Fraction(9035 - 1940, 10_000))


@pytest.mark.parametrize("format", FORMATS)
def test_the_letter_in_each_format(format):
    logo = Logo(png_of('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="3"/>'))
    sender = Letterhead("Mutua #di *prova*", logo, "reclami, via di prova 1")
    content = render_letter(
        bundled("great-lakes-2016"),
        format,
        "liquidazione",
        THREE_PLOTS,
        number="D-7",
        date=date(2017, 7, 1),
        letterhead=sender,
    )
    text = text_of(content, format)
    for words in (
        "Mutua #di *prova*",
        "D-7",
        "1° luglio 2017",
        "via di prova 1",
        "entro il 27 giugno 2017",
        "Per ricevuta",
    ):
        assert says(text, words)
    assert format != "pdf" or len(pages_of(content)) == 1


@pytest.mark.parametrize("content", [b"<svg/>", b"\x89PNG\r\n\x1a\nbroken"])
def test_a_logo_must_be_a_picture(content):
    with pytest.raises(ValueError, match="PNG or JPEG"):
        Logo(content)


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        (claim(event("S1", "vento_forte", "06-05", 30)), "non supera la soglia del 30%, che è di 3.000,00 euro"),
        (claim(event("S0", "gelo_brina", "03-03", 10), WIND), "cioè prima del 7 marzo 2017, ore 12:00"),
        (claim(event("S0", "eccesso_neve", "04-03", 10), WIND), "Questa avversità non è tra quelle assicurate"),
        (claim(event("S1", "vento_forte", "06-05", 90, 20), plots=[(500, 20)] * 2), "non supera la franchigia del 30%"),
        (claim(event("S1", "vento_forte", "06-05", 90), plots=[(500, 20)] * 2), "Partita 2: Non risulta alcun danno"),
        (claim(WIND, avversita=["vento_forte"]), "(sospeso): 3.000,00 euro Il pagamento è sospeso"),
        (claim(event("S1", "siccita", "06-01", 100)), "il minore tra 8.000,00 × (100% − scoperto 20%) e 6.000,00"),
    ],
)
def test_it_says_why(request_, words):
    assert words in printed(request_)


def test_only_an_assumption_that_moved_the_amount_is_listed():
    assert "Manca" not in printed(claim(WIND))
    assert re.findall(r"Manca la data di (\w+)", printed(claim(event("S1", "grandine", "06-05", 40)))) == ["spigatura"]


def test_a_term_that_the_contract_lacks_is_not_given():
    request = parse_request((EXAMPLES / "reale-mutua-liquidazione.json").read_bytes())
    text = printed(request, bundled("reale-mutua-2021"))
    assert "appello" not in text and "dal 14 dicembre" in text


def test_a_step_that_an_appendix_adds_is_in_the_arithmetic():
    rulebook = appendix(
        """
values: {partita: {spese: {type: money, label: Spese di perizia}}}
clauses:
  - {id: spese, article: Art. 23, title: Spese, text: Si trattengono le spese., for: partita,
     overrides: scoperto_e_limite, set: {spese: importo_netto * 2%, importo_dovuto: importo_netto - spese}}
"""
    )
    assert "Spese di perizia: 3.000,00 × 2% = 60,00 euro" in printed(claim(WIND), rulebook)
    assert "3.000,00 − 60,00 = 2.940,00 euro" in printed(claim(WIND), rulebook)


@pytest.mark.parametrize(
    ("change", "said", "unsaid"),
    [
        ("amends: {richiesta_di_appello: {parameters: {preavviso: 5 days}}}", "entro 5 giorni da quando", "3 giorni"),
        ("amends: {richiesta_di_appello: {text: Si appella per PEC.}}", "Si appella per PEC.", "telegramma"),
        ("removes: soglia_non_superata", "= 3.000,00 euro", "non supera"),
    ],
)
def test_a_sentence_follows_what_an_appendix_does_to_its_clause(change, said, unsaid):
    text = printed(claim(WIND), appendix(change))
    assert said in text and unsaid not in text


def test_a_rulebook_with_no_shape_gets_its_arithmetic_and_its_reasons():
    bags = [{"id": "1", "value": 400, "age": 3}, {"id": "2", "value": 90, "age": 0, "unattended": True}]
    text = printed({"claim": {"bags": bags}}, load_rulebook(EXAMPLES / "luggage"), "settlement")
    assert text.startswith("Total paid: 250.00 EUR")
    assert "400.00 × (100% − wear 25%) = 300.00 EUR" in text and "300.00 − excess 50.00 = 250.00 EUR" in text
    assert "Bag 2: Unattended bags." in text


def test_a_letter_that_would_contradict_the_record_is_refused():
    with pytest.raises(Refusal, match="another result"):
        render_letter(bundled("great-lakes-2016"), "md", "liquidazione", claim(WIND), result={"indennizzo": "1.00"})


def test_steps_show_the_figures_of_a_sum_and_no_stand_in_date():
    request = parse_request((EXAMPLES / "vh-italia-liquidazione.json").read_bytes())
    request["sinistri"][0]["danni"][0]["classi"] = {"a": 60, "b": 40}
    steps = explained(bundled("vh-italia-2025"), "liquidazione", request)["trace"]
    said = " ".join(f"{s['display']} {s['formula']} {s['conditions']} {s['not_applied']}" for s in steps)
    assert "classe b 40% ×" in said
    assert not re.search(r"\(mai\)|da sempre|(somma|prodotto) di .{0,80} per ogni", said)


def test_an_item_that_gets_nothing_is_given_its_own_reason_and_no_other():
    losses = {"a": ("02", 700), "b": ("04", 2500), "c": ("07", 3500), "d": ("12", 250)}
    claims = [{"id": name, "date": f"2025-{month}-03", "loss": loss} for name, (month, loss) in losses.items()]
    letter = letter_of(load_rulebook(EXAMPLES / "aggregate"), "settlement", {"policy": {"claims": claims}})
    said = [(remark.subject, remark.clause.id) for remark in dict(letter.remarks)["What is not paid, and why"]]
    assert said == [("Claim a", "yearly_deductible"), ("Claim d", "yearly_limit")]


def test_the_anterischio_that_counts_for_the_threshold_is_stated():
    text = printed(claim(event("S0", "gelo_brina", "03-03", 10), WIND))
    assert "contano anche 1.000,00 euro di anterischio" in text and "è di 6.000,00 euro su 10.000,00" in text


def example_request(name):
    return parse_request((EXAMPLES / f"{name}-liquidazione.json").read_bytes())


def test_a_scoperto_that_is_a_share_of_the_printed_rate_has_its_working():
    text = printed(example_request("reale-mutua"), bundled("reale-mutua-2021"))
    assert re.search(r"quota 20% × .*15% ÷ 60%\)? = 5%", text)


def test_an_amount_with_no_arithmetic_keeps_its_currency():
    assert "vetro 20.000,00 euro" in printed(example_request("generali"), bundled("generali-strutture"))


def test_a_surplus_is_not_the_reason_for_a_loss_that_is_not_insured():
    request = example_request("vh-italia")
    request["certificato"]["partite"][0]["quantita_indennizzabile"] = 650
    request["sinistri"].append({**event("S2", "gelo_brina", "", 10), "data": "2025-07-20"})
    assert "- Grandine del 1° luglio, partita 1: La partita poteva dare 150 q" in printed(
        request, bundled("vh-italia-2025")
    )
