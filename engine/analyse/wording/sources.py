"""A text that names one table, fact or option, over logic that reads another."""

from collections.abc import Iterator

from engine.analyse.naming import named
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.expressions import Call, Lookup, Read, walk
from engine.model.messages import Named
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
                place, names = statement.place_of(field), (field.name, sibling.name)
                yield statement.mismatch(
                    "source_differs", "other_source", place, names, read=named(field), said=named(sibling)
                )
                break


def other_options(statement: Statement) -> Iterator[Mismatch]:
    """A value labelled for one option, whose formula speaks only of others: a line copied and half changed."""
    lexicon = statement.lexicon
    for rule in (rule for rule in statement.clause.rules if not rule.target.is_finding):
        nodes = list(walk(rule.formula))
        if any(isinstance(node, Call) and node.operation in ("not", "!=", "-") for node in nodes):
            continue  # it may be what the others leave
        used = [term for node in nodes for term in lexicon.terms_of(node)]
        used += [term for node in nodes if isinstance(node, Read) for term in lexicon.labelling(node.field)]
        own = lexicon.labelling(rule.target)
        rivals = [term for term in used if any(term.choice == mine.choice for mine in own)]
        if rivals and not any(term.options & mine.options for term in rivals for mine in own):
            term = Named(rivals[0].name, rivals[0].label)
            yield statement.mismatch(
                "source_differs", "other_option", rule.place, (rivals[0].name,), value=named(rule.target), term=term
            )


def _siblings(statement: Statement, fact: Fact) -> Iterator[Field]:
    stems = statement.lexicon.language.stems
    for other in fact.thing.facts.values():
        if other.type == fact.type and len(stems(other.name)) > 1 and stems(other.name)[0] == stems(fact.name)[0]:
            yield other
