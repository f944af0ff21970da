import pytest

from tests.engine.portfolio.files import claims, row

BAD = claims(row("1", persa="tanto"), row("2", prezzo=""), row("3"), row(""))
ENGLISH = ["'tanto' is not a number.", "The answer needs 'prezzo'", "This row has no 'Numero del certificato'."]
ITALIAN = ["'tanto' non è un numero.", "serve «Prezzo", "In questa riga manca «Numero del certificato»."]


@pytest.mark.parametrize(
    ("format", "language", "said"),
    [("csv", "", ITALIAN), ("csv", "en", ENGLISH), ("jsonl", "", ENGLISH), ("jsonl", "it", ITALIAN)],
)
def test_spreadsheets_speak_the_rulebooks_language_and_json_english_unless_asked(batch, format, language, said):
    """A cell's fault, the engine's refusal, and a row's fault, which waits on disk before it is written."""
    output = batch(BAD, format=format, language=language).output.decode()
    assert [words for words in said if words not in output] == []
