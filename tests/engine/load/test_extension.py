import pytest

from engine import Rulebook, Source, load_rulebook
from tests.engine.parcels import answered, asking, errors

BASE = asking(
    "excess",
    """
    values: {shipment: {excess: {type: money, label: Excess}}}
    tables:
      fees:
        title: Fees
        by: [{label: Floors, type: number, outside: 0}]
        gives: {label: Fee, type: money}
        rows: {1: 1, 2: 2}
    clauses:
      - {id: usual, article: "1", title: Usual, text: "It is {{ amount }}.", parameters: {amount: 50 EUR},
         for: shipment, set: {excess: amount + fees(floors)}}
      - {id: fast, article: "1", title: Fast, text: T, for: shipment, when: service in quick,
         set: {excess: 5 EUR}, overrides: usual}
      - {id: high, article: "1", title: High, text: T, for: shipment, when: floors > 8,
         set: {excess: 7 EUR}, overrides: fast}
    """,
).source


def appendix(text, extends="parcels"):
    source = Source({"rulebook.yaml": f'format: 1\nid: appendix\nversion: "2"\nextends: {extends}\n{text}'})
    return Rulebook.from_source(source, {"parcels": BASE, "appendix": source}.get)


@pytest.mark.parametrize(
    ("text", "service", "floors", "expected"),
    [
        ("", "standard", 2, "52.00"),
        ("amends: {usual: {parameters: {amount: 60 EUR}}}", "standard", 2, "62.00"),
        ("tables: {fees: {rows: {1: 9}}}", "standard", 2, "50.00"),
        ("groups: {quick: {members: [standard]}}", "standard", 2, "5.00"),
        ("removes: fast", "express", 2, "52.00"),
        ("removes: fast", "express", 9, "7.00"),
        ("amends: {high: {when: null}}", "standard", 0, "7.00"),
        (
            'clauses: [{id: free, article: "1", title: T, text: T, for: shipment, set: {excess: 0}, overrides: high}]',
            "express",
            9,
            "0.00",
        ),
    ],
)
def test_an_extension_changes_only_what_it_names(text, service, floors, expected):
    assert answered(appendix(text), service=service, floors=floors)["result"] == {"answer": expected}


def test_the_wording_follows_an_amended_parameter():
    book = appendix("amends: {usual: {parameters: {amount: 1250 EUR}}}")
    assert book.program.display.wording(book.contract.clauses["usual"].text) == "It is 1,250.00 EUR."


def test_the_digest_covers_what_is_extended():
    book = appendix("")
    changed = Source({**BASE.files, "note.yaml": "# a note"})
    assert list(book.sources) == ["parcels", "appendix"]
    assert Rulebook.from_source(book.source, {"parcels": changed}.get).digest != book.digest


@pytest.mark.parametrize(
    ("text", "extends", "code"),
    [
        ("", "appendix", "cycle"),
        ("", "nothing", "unknown_name"),
        ("amends: {usuel: {title: T}}", "parcels", "unknown_name"),
        ('clauses: [{id: usual, article: "1", title: T, text: T, left_to: judge}]', "parcels", "duplicate_key"),
    ],
)
def test_a_wrong_extension_is_refused(text, extends, code):
    assert [error.code for error in errors(appendix, text, extends)] == [code]


def test_a_folder_extends_its_sibling(tmp_path):
    BASE.write(tmp_path / "parcels")
    appendix("amends: {usual: {parameters: {amount: 1 EUR}}}").source.write(tmp_path / "mine")
    assert answered(load_rulebook(tmp_path / "mine"), service="standard", floors=0)["result"] == {"answer": "1.00"}
