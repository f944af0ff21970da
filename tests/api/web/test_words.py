import re
from pathlib import Path
from string import Formatter

import api.web
from api.web.words import FOLDER, LANGUAGES, catalogue

SOURCES = [*FOLDER.rglob("*.html"), *Path(api.web.__file__).parent.rglob("*.py")]


def placeholders(text):
    texts = [text] if isinstance(text, str) else text
    return len(texts), {name for one in texts for _, name, _, _ in Formatter().parse(one) if name}


def test_both_languages_have_every_key_with_the_same_placeholders():
    italian, english = ({key: placeholders(text) for key, text in catalogue(name).items()} for name in LANGUAGES)
    assert italian == english


def test_every_key_that_is_named_exists():
    areas = "|".join(file.stem for file in (FOLDER / "words").glob("*.yaml"))
    pattern = re.compile(rf"""["']((?:{areas})\.[\w.:-]*\w)["'](?! ~)""")
    named = {key for file in SOURCES for key in pattern.findall(file.read_text()) if not key.endswith((".html", ".js"))}
    assert len(named) > 300
    assert named - catalogue("it").keys() == set()
