import random
from decimal import Decimal

from jsonschema import Draft202012Validator

from engine import bundled_sources
from engine.load.conformance import certainly_conforms
from engine.load.extension import lineage, merged_document
from engine.load.nodes import Items, Map
from engine.load.schema import _schema
from engine.load.yaml_reader import read_yaml
from engine.model.diagnostics import Document, Report

SOURCES, SCHEMA = bundled_sources(), _schema("rulebook")


def document(name):
    return merged_document(lineage(SOURCES[name], SOURCES.get, Report()), Report())


def own_copy(node):
    """A file's nodes are shared, and remember that they conform."""
    if not isinstance(node, Map | Items):
        return node
    twin = node.copy()
    for key in node if isinstance(node, Map) else range(len(node)):
        twin[key] = own_copy(node[key])
    return twin


def containers(node):
    if isinstance(node, Map | Items) and node:
        yield node
        for child in node.values() if isinstance(node, Map) else node:
            yield from containers(child)


def test_the_bundled_contracts_load_without_jsonschema():
    assert [n for n in SOURCES if not SOURCES[n].abstract and not certainly_conforms(document(n), SCHEMA)] == []


def test_an_unknown_keyword_proves_nothing():
    assert not certainly_conforms("text", {"type": "string", "not": {"const": "text"}})


def test_a_proof_is_remembered_only_of_a_file_s_own_node_and_only_for_its_schema():
    node, schema = read_yaml(Document("", "", "title: Titolo"), Report()), {"required": ["title"]}
    twin = node.copy()
    assert certainly_conforms(node, schema)
    assert certainly_conforms(twin, schema)
    del twin["title"]
    assert not certainly_conforms(twin, schema)
    assert not certainly_conforms(node, {"required": ["text"]})


def test_no_slip_passes_that_jsonschema_refuses():
    whole, chance, refused = own_copy(document("great-lakes-2016")), random.Random(1), 0
    slips = [None, "", "x", "1 x", 0, 1, -1, 10**9, True, Decimal("1.5"), Map(whole.place), Items(whole.place)]
    for _ in range(600):
        part, section = Map(whole.place), chance.choice([*whole])
        part[section] = value = whole[section]
        if isinstance(value, Map | Items) and len(value) > 4:  # one entry, so that jsonschema is quick
            part[section] = one = type(value)(value.place)
            one.update([chance.choice([*value.items()])]) if isinstance(one, Map) else one.append(chance.choice(value))
        node = chance.choice([*containers(part)])
        key, kept = chance.choice([*node] if isinstance(node, Map) else range(len(node))), [*node]
        before = dict(node) if isinstance(node, Map) else kept
        if (slip := chance.random()) < 0.2:
            del node[key]
        else:
            node["a key" if slip < 0.4 and isinstance(node, Map) else key] = chance.choice(slips)
        schema = SCHEMA | {"required": []}
        is_valid = Draft202012Validator(schema).is_valid(part)
        assert is_valid or not certainly_conforms(part, schema), part
        refused += not is_valid
        node.clear()
        node.update(before) if isinstance(node, Map) else node.extend(before)
    assert 200 < refused < 560
