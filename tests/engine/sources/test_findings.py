import re
from functools import cache

import pytest

from engine import Invalid, Rulebook, Source, bundled_sources, check_source
from engine.sources import Original, pinned_files
from engine.sources.findings import source_findings
from tests.engine.sources.greenhouses import ORIGINAL, RULEBOOK, TEXT, recorded

RECORD = "sources-figures.yaml"


def findings(files, file="rulebook.yaml", old="", new=""):
    assert old in files[file]
    return list(source_findings(Rulebook.from_source(Source({**files, file: files[file].replace(old, new)}, "copy"))))


@cache
def bundled(name):
    return {file: text for file, text in bundled_sources()[name].files.items() if not file.startswith("examples")}


def test_a_faithful_rulebook_has_no_finding_and_pins_to_no_change():
    assert findings(recorded()) == []
    assert pinned_files(Rulebook.from_source(Source(recorded())), ORIGINAL) == ({}, [])


def test_the_record_holds_figures_and_no_sentence():
    assert "Un quinto; 5.000,00" in recorded()[RECORD] and "perdita" not in recorded()[RECORD]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("quota: 20%", "quota: 25%", "'quota' has 25%, but the insurer's text has Un quinto (Art. 2 §1)"),
        ("15 days", "15 months", "has 15 mesi, but the insurer's text has quindicesimo giorno"),
        ("15 days", "15 working days", "has 15 giorni lavorativi, but"),
        ("30 April", "30 May", "has 30 maggio, but the insurer's text has 30 aprile"),
        ("2: 35, 3: 60", "2: 60, 3: 35", "'calo' has figures that are not where"),
    ],
)
def test_a_changed_figure_is_one_warning_on_its_line(old, new, said):
    (found,) = findings(recorded(), old=old, new=new)
    assert (found.code, found.severity) == ("departs_from_source", "warning")
    assert said in found.message and new in found.place.source_line


def test_a_figure_that_was_wrong_when_it_was_pinned_is_reported():
    (found,) = findings(recorded(RULEBOOK.replace("quota: 20%", "quota: 2%")))
    assert "has 2%" in found.message


def test_check_reports_it_with_its_clause_and_still_passes():
    files = recorded(RULEBOOK.replace("15 days", "5 days"))
    report = check_source(Source(files))
    (found,) = (found for found in report.as_json()["diagnostics"] if found["code"] == "departs_from_source")
    assert report.passed and (found["clause"], found["article"]) == ("avviso", "Art. 3")


def test_one_explanation_covers_both_sides_and_no_other_figure():
    files = recorded(RULEBOOK.replace("15 days", "5 days"))
    entry = next(line for line in files["sources.yaml"].splitlines() if "avviso:" in line)
    advice = findings(files)[0].message.split("`")[1]
    files["sources.yaml"] = files["sources.yaml"].replace(
        entry, f"    avviso: {{at: {entry.partition(': ')[2]}, {advice}, why: Accordo.}}"
    )
    assert findings(files) == []
    assert [len(findings(files, old="5 days", new=new)) for new in ("6 days", "5 months")] == [1, 1]


def test_a_pointer_that_is_not_recorded_is_not_compared():
    files = recorded(RULEBOOK.replace("15 days", "5 days"))
    entry = next(line for line in files["sources.yaml"].splitlines() if "avviso:" in line)
    assert findings(files, "sources.yaml", entry, "    avviso: Art. 3 §1") == []


def test_a_deleted_clause_is_reported():
    (found,) = findings(recorded(), old="id: caldaie", new="id: stufe")
    assert found.code == "source_without_clause" and "'caldaie'" in found.message


def test_a_damaged_record_is_reported():
    assert [found.code for found in findings(recorded(), RECORD, "5.000,00 |", "")] == ["bad_record"]


def test_another_contracts_text_is_refused():
    other = Original("Art. 1 - Bagagli - La compagnia paga la valigia smarrita fino a 300 euro per viaggio.")
    with pytest.raises(Invalid, match="does not seem to be"):
        pinned_files(Rulebook.from_source(Source(recorded())), other)


def test_a_lost_pointer_is_reported_and_keeps_its_figures():
    edition = Original(re.sub(r"Chi subisce.*", "Le segnalazioni passano tutte dal portale della compagnia.", TEXT))
    files, (fault,) = pinned_files(Rulebook.from_source(Source(recorded())), edition)
    assert fault.code == "lost_pointer" and "Art. 3 §1" in fault.message
    assert findings(recorded() | files) == []
    assert len(findings(recorded() | files, old="15 days", new="50 days")) == 1


def test_a_new_edition_of_the_text_replaces_the_record():
    edition = Original(TEXT.replace("5.000,00", "6.000,00"))
    files, _ = pinned_files(Rulebook.from_source(Source(recorded())), edition)
    (found,) = findings(recorded() | files)
    assert "the insurer's text has 6.000,00" in found.message


def test_pinning_does_not_replace_a_file_of_the_authors():
    with pytest.raises(Invalid, match="of its own"):
        pinned_files(Rulebook.from_source(Source(recorded() | {RECORD: "summary: Mio."})), ORIGINAL)


@pytest.mark.parametrize(
    ("name", "file", "old", "new", "said"),
    [
        ("allianz-2013", "settlement.yaml", "zucchine, peperoni, tabacchi", "zucchine, tabacchi", "peperoni"),
        ("allianz-2013", "settlement.yaml", "melanzane, zucchine,", "melanzane, zucche, zucchine,", "has zucche"),
        ("generali-strutture", "valuation.yaml", "[0, 25, 50, 75, 90, 95, ~]", "[25, 50, 75, 90, 95, ~, ~]", "4 / 1 →"),
        ("vh-italia-2025", "olives.yaml", "vento: 70%, altre: 50%", "vento: 50%, altre: 70%", "not where"),
        (
            "great-lakes-2016",
            "cover.yaml",
            "neve: 6\n      vento_caldo,",
            "neve, vento_caldo: 6\n     ",
            "vento_caldo →",
        ),
    ],
)
def test_names_and_order_are_compared(name, file, old, new, said):
    assert any(said in found.message for found in findings(bundled(name), file, old, new))
