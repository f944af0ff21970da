import pytest

from tests.engine.parcels import asking


def sentence(formula, more=""):
    book = asking(formula, more)
    return book.program.phraser.sentence(book.questions["ask"].outputs[0].formula)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("9 - (5 - 2)", "9 − [5 − 2]"),
        ("9 - (5 + 2)", "9 − [5 + 2]"),
        ("9 - 5 - 2", "9 − 5 − 2"),
        ("9 + (5 - 2)", "9 + 5 − 2"),
        ("9 / (5 / 2)", "9 ÷ [5 ÷ 2]"),
        ("9 / (5 * 2)", "9 ÷ [5 × 2]"),
        ("(9 - 5) * 2", "[9 − 5] × 2"),
        ("9 - as_number(5 - 2)", "9 − [5 − 2]"),
        ("-(9 - 5)", "−[9 − 5]"),
        ("sent - (9 days - 5 days)", "Day sent − [9 days − 5 days]"),
        ("2 * min(9, 5)", "2 × [the lesser of 9 and 5]"),
        (
            "not (floors > 2 and (floors < 5 or floors == 9))",
            "Floors is at most 2 or [Floors is at least 5 and Floors is not 9]",
        ),
        ("not sent > collected", "Day sent is not after Day collected"),
        ("clamp(floors - 1, 1, 18)", "Floors − 1, kept between 1 and 18"),
        ("floor(floors / 3, 2)", "Floors ÷ 3, rounded down to 2 decimals"),
    ],
)
def test_a_sentence_keeps_the_brackets_that_matter(formula, expected):
    assert sentence(formula) == expected
