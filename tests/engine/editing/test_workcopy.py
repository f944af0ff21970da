import pytest

from engine import Rulebook, Source, check_source
from engine.editing import clauses, examples, options
from engine.editing.figures import Unreadable
from tests.engine.editing.orchards import APPENDIX, ORCHARD, RESOLVE, changed_lines, paid, workcopy

CONTRACT = Rulebook.from_source(ORCHARD).contract
SHARE = ("clauses", "franchigia_uva", "parameters", "quota")


def test_an_own_clause_is_changed_where_it_stands():
    copy = workcopy()
    copy.put(SHARE, "15%")
    assert changed_lines(ORCHARD.files, copy.files) == [
        "-     parameters: {quota: 10%}  # agreed with the consortium",
        "+     parameters: {quota: 15%}  # agreed with the consortium",
    ]
    assert paid(copy, prodotto="uva", danno=50) == "350.00"


def test_an_inherited_clause_is_amended_until_it_is_as_inherited_again():
    copy = workcopy(APPENDIX)
    copy.put(SHARE, "15%")
    assert copy.files["rulebook.yaml"].endswith("amends:\n  franchigia_uva:\n    parameters: {quota: 15%}\n")
    assert paid(copy, prodotto="uva", danno=50) == "350.00"
    copy.put(SHARE, "10%")
    assert not copy.changes


def test_an_inherited_key_is_removed_with_null():
    copy = workcopy(APPENDIX)
    copy.put(("clauses", "franchigia_uva", "when"), None)
    assert paid(copy, prodotto="mele", danno=50) == "400.00"


def test_a_finding_is_traced_to_the_value_that_it_points_into():
    copy = workcopy()
    copy.put(("clauses", "franchigia_uva", "when"), ["danno > 5%", "prodotto == uvva"])
    found = check_source(Source(copy.files, "orchard")).diagnostics
    assert len(copy.about(("clauses", "franchigia_uva", "when"), found)) == 1
    assert not copy.about(("clauses", "franchigia_uva", "set"), found)


@pytest.mark.parametrize("source", [ORCHARD, APPENDIX], ids=["own", "inherited"])
def test_a_clause_is_added_and_removed(source):
    copy = workcopy(source)
    clause = {"article": "Art. 1", "title": "Pere", "text": "Nessuna.", "for": "certificato"}
    clause |= {"when": "prodotto == pere", "set": {"franchigia": 0}, "overrides": "franchigia_scalare"}
    assert clauses.add_clause(copy, clause) == "pere"
    assert paid(copy, prodotto="pere", danno=50) == "500.00"
    assert all(line.startswith("+") for line in changed_lines(source.files, copy.files))
    clauses.remove_clause(copy, "pere")
    assert not copy.changes
    clauses.remove_clause(copy, "franchigia_uva")
    assert paid(copy, prodotto="uva", danno=50) == "300.00"


@pytest.mark.parametrize("source", [ORCHARD, APPENDIX], ids=["own", "inherited"])
def test_a_new_option_joins_the_groups_and_rows_of_the_one_that_it_is_like(source):
    copy = workcopy(source)
    assert options.add_option(copy, "prodotto", "Mele cotogne", "pere", CONTRACT) == "mele_cotogne"
    assert copy.get("groups", "pomacee", "members") == ["mele", "pere", "mele_cotogne"]
    assert copy.get("tables", "qualita", "notes") == {"mele, pere, mele_cotogne": "Frutta da tavola"}
    assert paid(copy, prodotto="mele_cotogne", danno=50) == "300.00"
    assert options.clauses_naming(copy, "prodotto", "uva", CONTRACT) == ["franchigia_uva"]
    with pytest.raises(Unreadable):
        options.add_option(copy, "prodotto", "MELE", "", CONTRACT)


def test_an_example_is_brought_up_to_date_on_its_own_lines():
    copy = workcopy()
    examples.update_example(copy, "Uva al 50%", {"indennizzo": "350.00", "franchigia": "15.00"}, "50 meno 15.")
    assert [line for line in changed_lines(ORCHARD.files, copy.files) if line[0] == "+"] == [
        "+     why: 50 meno 15.",
        "+     expect: {indennizzo: 350}",
    ]


def test_expected_list_items_are_matched_by_identifier():
    found = [{"id": "1", "amount": "20.00"}, {"id": "2", "amount": "30.50"}]
    assert [str(item["amount"]) for item in examples.refreshed([{"id": "2", "amount": 20}], found)] == ["30.50"]


def test_a_saved_example_passes_and_gets_a_unique_name():
    copy = workcopy(APPENDIX)
    example = {"name": "Prova", "question": "liquidazione", "expect": {"indennizzo": 400}}
    for _ in range(2):
        examples.add_example(copy, example | {"request": {"certificato": {"prodotto": "uva", "danno": 50}}})
    report = check_source(Source(copy.files), RESOLVE)
    assert report.passed
    assert [outcome.example.name for outcome in report.outcomes] == ["Prova", "Prova (2)"]
