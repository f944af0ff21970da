import ast
import json
import pickle
from pathlib import Path
from string import Formatter

import pytest

from engine import Refusal
from engine.model import data
from engine.model.messages import LANGUAGES, Message, Named, catalogue, from_stored, in_language, to_stored
from tests.engine.parcels import asking, errors

ROOT = Path(__file__).parents[3]
AREAS = sorted({file.stem for file in (data.TEMPLATES / "messages").glob("*/*.yaml")})


def arguments_in(entry):
    texts = entry.values() if isinstance(entry, dict) else [entry]
    return {field.partition(".")[0] for text in texts for _, field, _, _ in Formatter().parse(text) if field}


def calls_of_message():
    """Each as (place, the code or its fixed beginning, whether that is the whole code, the arguments)."""
    for file in (file for package in ("engine", "api") for file in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Message" and node.args:
                code = node.args[0]
                start = code.values[0] if isinstance(code, ast.JoinedStr) else code
                if isinstance(start, ast.Constant):
                    yield f"{file}:{node.lineno}", start.value, start is code, {word.arg for word in node.keywords}


@pytest.mark.parametrize("area", AREAS)
def test_every_language_has_every_message(area):
    english, *others = (catalogue(language, area) for language in LANGUAGES)
    for other in others:
        assert other.keys() == english.keys()
        assert all(other.values())


def test_every_message_in_the_code_is_in_each_catalogue_and_gets_its_arguments():
    calls = list(calls_of_message())
    assert len(calls) > 200
    for place, code, is_whole, given in calls:
        area, _, name = code.partition(".")
        for language in LANGUAGES:
            entries = catalogue(language, area)
            if is_whole:
                assert name in entries, place
                assert None in given or arguments_in(entries[name]) <= given, place
            else:
                assert any(key.startswith(name) for key in entries), place


def test_programs_get_names_and_people_get_labels():
    with pytest.raises(Refusal) as refused:
        asking("floors").answer("ask", {"shipment": {}, "reports": []})
    assert refused.value.as_json()["errors"][0]["message"] == "The answer needs 'floors' (Floors)."
    assert refused.value.as_json("it")["errors"][0]["message"] == "Per rispondere serve «Floors»."


def test_a_diagnostic_is_worded_whole_with_its_parts():
    (found,) = errors(asking, "floors + sent")
    assert found.sentence("it") == "non si possono sommare un numero senza unità e una data."
    assert ": errore: " in found.as_text("it")


def test_users_braces_stay_text():
    assert Message("request.missing_fact", fact=Named("{a}", "{0.__class__}")) == (
        "The answer needs '{a}' ({0.__class__})."
    )


@pytest.mark.parametrize(
    "carried", [lambda m: pickle.loads(pickle.dumps(m)), lambda m: from_stored(json.loads(json.dumps(to_stored(m))))]
)
def test_a_message_can_be_worded_after_it_was_stored_or_sent(carried):
    inner = Message("request.missing_fact", fact=Named("prezzo", "Prezzo"))
    worded = in_language(carried(Message("request.perhaps_needless", missing=inner)), "it")
    assert worded.startswith("Per rispondere serve «Prezzo». Potrebbe non servire")


def test_a_stored_message_of_an_unknown_code_keeps_its_english():
    assert from_stored({"code": "request.gone", "arguments": {}, "text": "It was so."}) == "It was so."
