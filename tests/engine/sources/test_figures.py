from fractions import Fraction

import pytest

from engine.sources.figures import figures_in


def asked(text, language="it"):
    return [figure.values[0] for figure in figures_in(text, language) if not figure.minor]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("euro 1.250,50 e il 4,5 %", [Fraction(2501, 2), Fraction(9, 2)]),
        ("entro ventotto giorni, o centottanta, o duemilacinquecento", [28, 180, 2500]),
        ("dal sesto giorno al trentesimo giorno o al 3° giorno", [6, 30, 3]),
        ("un quinto del prodotto, 1/3 della pioggia, il tre per cento", [20, Fraction(100, 3), 3]),
        ("alle ore 12.00 del 1° luglio, le 16:30 del 20/05", [12, ("day", 1, 7), ("clock", 16, 30), ("day", 20, 5)]),
        ("0ltre la c0ltura, la 2ª decade", []),
        ("40/100 e 15-35", [40, 100, 15, 35]),
        ("entro un anno, nell'arco di 1ora", [1, 1]),
        ("- 2) l'art. 1913 c.c., gli artt. 3 e 4, il D.Lgs. 102/04, la polizza M6, la tabella 2", []),
        ("un terzo perito, il secondo raccolto, i due periti, i venti forti", []),
    ],
)
def test_italian_figures(text, values):
    assert asked(text) == values


def test_english_figures():
    assert asked("twenty-one days, the twentieth day, 1,250.5 euros, two thirds of it", "en") == [
        *(21, 20, Fraction(2501, 2), Fraction(200, 3))
    ]


@pytest.mark.parametrize(
    ("text", "language", "values"),
    [
        ("up to five thousand euro, or Two Hundred and Fifty-One", "en", [5000, 251]),
        ("one million two hundred thousand, 1.5 million, three and four days", "en", [1_200_000, 1_500_000, 3, 4]),
        ("un milione di euro, 2,5 milioni, 50 mila, cinque mila", "it", [10**6, 2_500_000, 50_000, 5000]),
    ],
)
def test_a_figure_in_several_words_is_one_figure(text, language, values):
    assert asked(text, language) == values
