from engine.documents import render_conditions
from tests.engine.check.tariffs import large, rulebook


def test_a_large_table_prints_as_an_annex_or_as_one_certificate_s_rows():
    book = rulebook(large())
    articles, _, annex = render_conditions(book, "md").decode().rpartition("# Allegato: Tassi")
    assert "Airasca" in annex and "Airasca" not in articles
    own = render_conditions(book, "md", certificate={"campo": {"comune": "Cles", "coltura": "mele"}}).decode()
    assert "12,5%" in own and "Airasca" not in own and "Altri comuni" not in own
    assert "Altri comuni" in render_conditions(book, "md", certificate={"campo": {"comune": "Trento"}}).decode()


def test_a_table_too_large_for_the_conditions_is_printed_apart():
    book = rulebook(large(3400))
    assert "Airasca" not in render_conditions(book, "md").decode()
    assert "Airasca" in render_conditions(book, "md", "annex").decode()
