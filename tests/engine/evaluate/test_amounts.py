import pytest
from gmpy2 import mpq
from hypothesis import given
from hypothesis import strategies as st

from engine import load_rulebook
from engine.evaluate.amounts import amount_writer
from engine.evaluate.explainer import Explainer
from tests.engine.parcels import asking

EUROS = asking("1 EUR").question("ask").outputs[0].formula.type


@pytest.fixture(scope="module", params=["en", "it"])
def book(request):
    return asking("floors") if request.param == "en" else load_rulebook("great-lakes-2016")


@given(st.integers(-(10**4), 10**6) | st.integers(0, 10**30), st.sampled_from([1, 3, 100, 400, 10**6]), st.booleans())
def test_an_amount_is_written_from_its_numerator_as_from_its_fraction(book, numerator, over, is_in_cents):
    numerator *= max(over // 100, 1) if is_in_cents else 1
    plain = Explainer(book.program).plain_writer(EUROS)
    write = amount_writer(book.program.display, EUROS, over, lambda one: plain(mpq(one, over)))
    assert write(numerator) == plain(mpq(numerator, over))
