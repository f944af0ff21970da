import pytest

from engine import Rulebook, Source
from engine.word.display import vocabulary
from tests.engine.parcels import HEADER


def italian(text, figure):
    clause = f'{{id: c, article: "1", title: T, left_to: giudice, text: "{text}", parameters: {{x: "{figure}"}}}}'
    book = Rulebook.from_source(
        Source({"rulebook.yaml": f"{HEADER.replace('language: en', 'language: it')}clauses: [{clause}]"})
    )
    return book.program.display.wording(book.contract.clauses["c"].text)


@pytest.mark.parametrize(
    ("text", "figure", "expected"),
    [
        ("{{ x }}", "1234567.5 EUR", "1.234.567,50 euro"),
        ("{{ x }}", "4.5%", "4,5%"),
        ("{{ x }}", "33.333333%", "33,333333%"),
        ("{{ x }}", "33.3333333333%", "33,3333…%"),
        ("{{ x }}", "2/3", "2/3"),
        ("{{ x }}", "2017", "2017"),
        ("{{ x }}", "1 day", "1 giorno"),
        ("{{ x }}", "3 working days", "3 giorni lavorativi"),
        ("il {{ x }}", "1 July", "il 1° luglio"),
        ("il {{ x }}", "2021-03-11", "l'11 marzo 2021"),
        ("del {{ x }}", "80%", "dell'80%"),
        ("dell'{{ x }}", "25%", "del 25%"),
        ("il {{ x }}", "18%", "il 18%"),
        ("del {{ x }}", "0.35%", "dello 0,35%"),
    ],
)
def test_figures_are_written_as_an_italian_reads_them(text, figure, expected):
    assert italian(text, figure) == expected


def test_both_languages_have_every_word():
    for section in ("words", "denials", "statement"):
        assert vocabulary("it")[section].keys() == vocabulary("en")[section].keys()
