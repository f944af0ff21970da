import ast
import re
from pathlib import Path

import pytest

import engine
from api.web.engine_messages import SLOT, sentences, translated
from engine import Source, check_source, portfolio
from tests.engine.editing.orchards import ORCHARD

ITALIAN = [pair for known in sentences("it").values() for pair in known.items()]


def test_each_translation_is_of_words_that_the_engine_still_writes():
    """A reworded message would silently go back to English."""
    files = (file for package in (engine, portfolio) for file in Path(package.__file__).parent.rglob("*.py"))
    trees = (ast.parse(file.read_text()) for file in files)
    texts = [node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)]
    written = " ".join(text for text in texts if isinstance(text, str))
    # The engine puts some sentences together from pieces, which end at a stop or a quote, or join at one space.
    pieces = {piece.strip() for sentence, _ in ITALIAN for piece in re.split(r"<\w+>|[.:,'()\[\]]", sentence)}
    for piece in (piece for piece in pieces if piece not in written):
        joins = (space.start() for space in re.finditer(" ", piece))
        assert any(piece[:at] in written and piece[at + 1 :] in written for at in joins), piece


def test_a_translation_uses_only_what_its_sentence_holds():
    assert [words for sentence, words in ITALIAN if set(SLOT.findall(words)) - set(SLOT.findall(sentence))] == []


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("== uva", "= uva", "«=» non ha significato in una formula. Per confrontare due cose scrivi ==."),
        ("{franchigia: quota}", "{franchigia: 10}", "la formula dà un numero senza unità, ma serve una percentuale."),
        ("    overrides: franchigia_scalare\n", "", "per esempio in «Liquidazione», se «Prodotto» è uva."),
        ("40-100: 20", "35-100: 20", "nella tabella «Franchigia scalare», 35% (Danno) è sia nella riga"),
    ],
)
def test_what_the_checker_finds_is_said_in_italian(old, new, said):
    source = Source({**ORCHARD.files, "clauses.yaml": ORCHARD.files["clauses.yaml"].replace(old, new)})
    contract = engine.Rulebook.from_source(ORCHARD).contract
    assert said in " ".join(translated(found.message, "it", contract) for found in check_source(source).diagnostics)


def test_a_message_that_is_not_known_is_left_whole():
    assert translated("this is new, and that is not.", "it") == "this is new, and that is not."
