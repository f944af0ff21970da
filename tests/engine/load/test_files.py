import pickle

import pytest

from engine import Rulebook, Source, load_rulebook
from tests.engine.parcels import HEADER, answered, asking, errors, rulebook

LAUGHS = "glossary:\n  a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"  a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 30)
)


@pytest.mark.parametrize(
    ("text", "code", "line", "cause"),
    [
        ("glossary:\n  a: b\n  a: c", "duplicate_key", 3, "first on line 2"),
        ("title: Again", "duplicate_key", 1, "first at rulebook.yaml:3:1"),
        ("glossary:\n  a: b: c", "yaml_syntax", 2, "not valid YAML"),
        ("glossary:\n\ta: b", "yaml_syntax", 2, "not valid YAML"),
        ("glossary:\n  a: \x07", "yaml_syntax", 2, "control character"),
        ("glossary: !!python/object/apply:os.getcwd []", "yaml_syntax", 1, "tags"),
        ("glossary: &a {b: *a}", "yaml_syntax", 1, "no finished anchor"),
        ("summary: {{ a }}", "yaml_syntax", 1, "needs quotes"),
        ("glossary: {}\n---\nglossary: {}", "yaml_syntax", 2, "one YAML document"),
        ("- a", "wrong_shape", 1, "mapping of keys"),
        ("glossary: " + "[" * 40 + "]" * 40, "limit_exceeded", 1, "nested more than 32"),
        (LAUGHS, "limit_exceeded", 7, "aliases are expanded"),
    ],
    ids=lambda given: str(given)[:20],
)
def test_bad_yaml_is_refused_at_its_line(text, code, line, cause):
    (error,) = errors(rulebook, text)
    assert (error.code, error.place.file, error.place.line) == (code, "own.yaml", line)
    assert cause in error.message


def test_yaml_1_1_surprises_stay_text():
    assert rulebook("glossary: {a: no, b: 12:00, c: 007}").contract.glossary == {"a": "no", "b": "12:00", "c": "007"}


def test_a_rulebook_too_large_is_refused_unread():
    assert errors(Source, {"rulebook.yaml": "#" * (8 * 1024 * 1024 + 1)})[0].code == "limit_exceeded"


@pytest.mark.parametrize("name", ["../out.yaml", "/etc/a.yaml", "a/../../b.yaml", "a.py", "C:\\a.yaml"])
def test_a_file_name_cannot_leave_the_folder(name):
    assert errors(Source, {"rulebook.yaml": HEADER, name: ""})[0].code == "bad_file"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_rulebook_saved_on_windows_is_the_same_rulebook(tmp_path, encoding):
    text = HEADER + "glossary: {Città: è €}\n"
    (tmp_path / "rulebook.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert load_rulebook(tmp_path).digest == Rulebook.from_source(Source({"rulebook.yaml": text})).digest


def test_a_later_format_is_refused_by_name():
    (error,) = errors(Rulebook.from_source, Source({"rulebook.yaml": HEADER.replace("format: 1", "format: 2")}))
    assert "reads format 1, not 2" in error.message


def test_a_misspelt_id_comes_with_the_nearest():
    assert errors(load_rulebook, "great-lakes-2061")[0].suggestion == "great-lakes-2016"


def test_a_rulebook_can_be_sent_to_another_process():
    book = asking("floors + 1")
    sent = pickle.loads(pickle.dumps(book))
    assert sent.digest == book.digest
    assert answered(sent, floors=1)["result"] == {"answer": "2"}
