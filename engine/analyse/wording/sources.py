"""A text that names one table or fact, over logic that reads another."""

from collections.abc import Iterator

from engine.analyse.naming import named
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.expressions import Lookup, Read, walk
from engine.model.tables import Table
from engine.model.things import Fact, Field

_FEW = 3  # a text does not name each of more facts of a kind


def other_tables(statement: Statement) -> Iterator[Mismatch]:
    printed = [part for part in statement.clause.text.parts if isinstance(part, Table)]
    read = {n.table: place for formula, place in statement.formulas for n in walk(formula) if isinstance(n, Lookup)}
    unread = [table for table in printed if table not in read]
    for table in (table for table in read if unread and table not in printed):
        names = table.name, unread[0].name
        yield statement.mismatch(
            "source_differs", "other_source", read[table], names, read=named(table), said=named(unread[0])
        )


def other_facts(statement: Statement) -> Iterator[Mismatch]:
    """Among facts of one type whose names differ in a word, as two dates or two deductions do."""
    stems, clause = statement.lexicon.language.stems, statement.clause
    passages = statement.text, statement.title, statement.message
    known = {
        stem for field in (*statement.fields, *(r.target for r in clause.rules)) for stem in statement.stems_of(field)
    }
    running = f" {' '.join(word.stem for word in statement.text.words)} "
    figures = {stem for name in clause.parameters for stem in stems(name)}
    for field in statement.fields:
        if not isinstance(field, Fact) or len(stems(field.name)) < 2 or figures >= set(stems(field.name)[1:]):
            continue
        if sum(sibling in statement.fields for sibling in _siblings(statement, field)) > _FEW:
            continue
        for sibling in _siblings(statement, field):
            other = stems(sibling.name)
            is_named = f" {' '.join(other[1:])} " in running and known.isdisjoint(other[1:])
            telling = statement.stems_of(field) - statement.stems_of(sibling)
            if is_named and not any(passage.has(stem) for stem in telling for passage in passages):
                place = next(
                    place
                    for formula, place in statement.formulas
                    if any(isinstance(node, Read) and node.field is field for node in walk(formula))
                )
                names = field.name, sibling.name
                yield statement.mismatch(
                    "source_differs", "other_source", place, names, read=named(field), said=named(sibling)
                )
                break


def _siblings(statement: Statement, fact: Fact) -> Iterator[Field]:
    stems = statement.lexicon.language.stems
    for other in fact.thing.facts.values():
        if other.type == fact.type and len(stems(other.name)) > 1 and stems(other.name)[0] == stems(fact.name)[0]:
            yield other
