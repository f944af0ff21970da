import random
from decimal import Decimal

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import bundled_sources
from engine.editing.merge import merged
from engine.editing.splice import data_of, same, with_data
from engine.errors import Invalid
from tests.engine.editing.orchards import changed_lines

PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
FILES = [text for source in bundled_sources().values() for text in source.yaml_files.values()]


@pytest.mark.parametrize(
    ("before", "wanted", "after"),
    [
        ("a:   1   # why\nb: 2\n", {"a": 5, "b": 2}, "a:   5   # why\nb: 2\n"),
        ("a: {x: 1,   y: è}\n", {"a": {"x": 1, "y": "sì", "z": "no, mai"}}, 'a: {x: 1,   y: sì, z: "no, mai"}\n'),
        ("a: [x, y,\n  z]\n", {"a": ["y", "z"]}, "a: [y,\n  z]\n"),
        ("a:\n  x: 1\n  # about y\n  y: 2\n  z: 3\n", {"a": {"x": 1, "z": 3}}, "a:\n  x: 1\n  # about y\n  z: 3\n"),
        ("a:\n- x: 1\n  y: 2\n- z\n", {"a": [{"y": 2}, "z", "w"]}, "a:\n- y: 2\n- z\n- w\n"),
        ("a: >\n  one\n  two\n\nb: 1\n", {"a": "three", "b": 1}, "a: >\n  three\n\nb: 1\n"),
        ("a: one  # why\nb: 1\n", {"a": "one\n- two", "b": 1}, "a: |  # why\n  one\n  - two\nb: 1\n"),
        ("a: x\n", {"a": ["x", "y"]}, "a: [x, y]\n"),
        ("a:\nb: 1", {"a": "20", "b": 1}, 'a: "20"\nb: 1\n'),
        ("a: x\n", {"a": "{{ q }}: #1"}, 'a: "{{ q }}: #1"\n'),
        ("# only a comment\n", {"a": Decimal("1.50")}, "# only a comment\na: 1.50\n"),
        ("a: &n {x: 1}\nb: *n\n", {"a": {"x": 2}, "b": {"x": 1}}, "a: &n {x: 2}\nb:\n  x: 1\n"),
        (
            "a: &n {x: 1}\nb: *n\nc: *n\n",
            {"a": {"x": 1}, "b": {"x": 2}, "c": {"x": 1}},
            "a: &n {x: 1}\nb:\n  x: 2\nc: *n\n",
        ),
    ],
)
def test_an_edit_keeps_everything_else(before, wanted, after):
    assert with_data(before, wanted) == after


def test_an_edit_that_cannot_be_exact_is_refused():
    with pytest.raises(Invalid, match="YAML editor"):
        with_data("a: &n 1\nb: *n\n", {"b": 1})


def scalars(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield from scalars(value) if isinstance(value, dict | list) else [(node, key)]


def test_changing_a_number_in_any_bundled_file_changes_one_line():
    """A number that an alias shares is the exception: the alias is written out, as in the cases above."""
    chance, tried = random.Random(1), 0
    for text in (
        text for text in FILES if not any(isinstance(event, yaml.AliasEvent) for event in yaml.parse(text, PARSER))
    ):
        data = data_of(text)
        if numbers := [(holder, key) for holder, key in scalars(data) if type(holder[key]) is int]:
            holder, key = chance.choice(numbers)
            holder[key] = 987654
            removed, added = changed_lines(text, with_data(text, data))
            assert "987654" in added and "987654" not in removed
            tried += 1
    assert tried > 5


TEXTS = st.text(st.sampled_from(list("ab1 :#-,{}[]\"'\n\\|>&*!%è€😀\u2028\x85\t")), max_size=12) | st.just("word " * 40)
KEYS = TEXTS.filter(lambda key: len(key) < 20)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-5, 5) | TEXTS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=8,
)


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(st.lists(st.dictionaries(st.sampled_from("abc"), VALUES), min_size=2, max_size=3))
def test_splicing_any_data_over_any_other_round_trips(documents):
    text = ""
    for wanted in documents:
        text = with_data(text, wanted)
        assert same(data_of(text), wanted)


@pytest.mark.parametrize(
    ("mine", "theirs", "joined"),
    [
        ("A\nb\nc\n", "a\nb\nC\n", "A\nb\nC\n"),
        ("A\nb\nc\n", "a\nB\nc\n", None),
        ("a\nc\n", "a\nb\nx\nc\n", None),
        ("a\nc\n", "a\nx\nb\nc\n", None),
        ("A\nb\nc\n", "A\nb\n", "A\nb\n"),
        ("A\nb\nc\n", "X\nb\nc\n", None),
        ("a\nb\nc\nd\n", "a\nb\nc\ne\n", None),
    ],
)
def test_merge_conflicts_where_changes_overlap_or_adjoin(mine, theirs, joined):
    assert merged("a\nb\nc\n", mine, theirs) == joined
