import pytest

from engine import Invalid, Rulebook, Source, bundled_sources
from engine.analyse import baseline_of
from engine.analyse.context import AnalysisContext
from engine.analyse.wording.baseline import baseline_faults, one_sided_changes

BOOK = """
format: 1
id: book
title: Book
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {Art. 1: Loss}
things: {claim: {label: Claim}}
facts: {claim: {loss: {type: percent, label: Loss}}}
values: {claim: {paid: {type: percent, label: Paid}}}
questions: {q: {label: Q, about: claim, takes: claim, result: {paid: paid}}}
clauses:
  - {id: nothing, article: Art. 1, title: Nothing, text: Nothing is paid., for: claim, set: {paid: 0}}
  - id: excess
    article: Art. 1
    title: Excess
    text: The loss above {{ least }} is paid.
    parameters: {least: 30%}
    for: claim
    defines:
      above: {takes: [figure], formula: figure - least, phrase: "the excess of {{ figure }}"}
    when: loss > least
    set:
      paid: above(loss)
    overrides: nothing
"""


def accepted(text=BOOK):
    return {"rulebook.yaml": text} | baseline_of(Source({"rulebook.yaml": text}))


def changes(files, resolve=None):
    context = AnalysisContext(Rulebook.from_source(Source(files), resolve or {}.get))
    return {name: (change.side, change.place.source_line) for name, change in one_sided_changes(context).items()}


@pytest.mark.parametrize(
    ("old", "new", "side"),
    [
        ("loss > least", "loss >= least", "logic"),
        ("above(loss)", "above(loss + loss)", "logic"),
        ("figure - least", "figure + least", "logic"),
        ("is paid.\n", "is doubled.\n", "text"),
    ],
)
def test_a_change_to_one_side_is_found_on_its_line_until_it_is_accepted(old, new, side):
    edited = BOOK.replace(old, new).replace('"1"', '"2"').replace("id: book", "id: other")
    ((found, line),) = changes(accepted() | {"rulebook.yaml": edited}).values()
    assert found == side and new.strip() in line
    assert changes(accepted(edited)) == {}


@pytest.mark.parametrize(
    "edited",
    [
        BOOK.replace("30%", "35%"),
        BOOK.replace("loss > least", "[loss>least]").replace("{{ least }}", "{{least}}"),
        BOOK.replace("loss > least", "loss >= least").replace("above {{", "from {{"),
        BOOK.replace("id: excess", "id: new"),
    ],
)
def test_a_figure_a_layout_both_sides_or_a_new_clause_is_no_such_change(edited):
    assert changes(accepted() | {"rulebook.yaml": edited}) == {}


def test_an_heir_hears_of_a_change_in_what_it_extends():
    parent = Source(accepted() | {"rulebook.yaml": BOOK.replace("loss > least", "loss >= least")})
    heir = {"rulebook.yaml": "{format: 1, id: heir, title: H, version: '1', extends: book}"}
    assert changes(heir, {"book": parent}.get).keys() == {"excess"}


def test_an_appendix_accepts_its_amendment_with_a_baseline_of_its_own():
    parent = {"book": Source(accepted())}.get
    text = "{format: 1, id: heir, title: H, version: '1', extends: book, amends: {excess: {when: loss >= least}}}"
    assert changes({"rulebook.yaml": text}, parent).keys() == {"excess"}
    assert changes(accepted(text), parent) == {}
    assert changes(accepted(text) | {"rulebook.yaml": text.replace(">=", "==")}, parent).keys() == {"excess"}


@pytest.mark.parametrize(("words", "expected"), [("storms", {"excess"}), ("{{ storms }}", set())])
def test_a_group_is_logic_alone_unless_the_text_prints_it(words, expected):
    book = BOOK.replace("when: loss > least", "when: [loss > least, peril in storms]")
    book = book.replace("The loss above", f"For {words} the loss above")
    book = book.replace("{loss: {type", "{peril: {type: choice, of: peril, label: Peril}, loss: {type")
    book += "choices: {peril: {label: Peril, options: {hail: Hail, wind: Wind, frost: Frost}}}\n"
    book += "groups: {storms: {of: peril, label: Storms, members: [hail, wind]}}\n"
    assert changes(accepted(book) | {"rulebook.yaml": book.replace("[hail, wind]", "[wind, hail]")}) == {}
    assert changes(accepted(book) | {"rulebook.yaml": book.replace("[hail, wind]", "[hail]")}).keys() == expected


def test_a_damaged_line_is_reported():
    files = accepted()
    files["baseline.yaml"] = files["baseline.yaml"].replace("excess text=", "exc?? ")
    (found,) = baseline_faults(AnalysisContext(Rulebook.from_source(Source(files))))
    assert found.code == "bad_record"


def test_a_file_of_the_authors_is_not_replaced():
    with pytest.raises(Invalid, match="of its own"):
        baseline_of(Source({"rulebook.yaml": BOOK, "baseline.yaml": "summary: Mine."}))


@pytest.mark.parametrize("name", bundled_sources())
def test_each_bundled_baseline_is_up_to_date(name):
    assert baseline_of(bundled_sources()[name]) == {}, f"read the changed clauses, then run clausola baseline on {name}"
