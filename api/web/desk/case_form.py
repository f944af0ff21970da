"""A certificate with its claims as a form, which asks for what the answers read and keeps what was not edited."""

from copy import copy
from typing import Any

from api.errors import ClausolaError
from api.services.filing import Facts
from api.web.desk.view import taken_by
from api.web.forms import GENERAL, Form
from api.web.page_context import PageContext
from api.web.trying.fact_form import COUNT, HOUR, FactForm, Part
from api.web.trying.needs import TrialOutcome, try_request
from engine import Rulebook
from engine.evaluate import facts_consulted
from engine.model import Question


def questions_on(rulebook: Rulebook, *names: str) -> list[Question]:
    """Those of these that need nothing but what is stored. Failing them all, the others that do."""
    roles = rulebook.contract.roles
    able = {
        name: question
        for name, question in rulebook.questions.items()
        if roles.certificate in (keys := {thing.key for thing in question.takes})
        and keys - {thing.key for thing in question.optional} <= {roles.certificate, roles.claims}
    }
    return [able[name] for name in names if name in able] or list(able.values())


class CaseForm:
    def __init__(self, context: PageContext, rulebook: Rulebook, questions: list[Question]) -> None:
        """The first of `questions` is answered. The others only add the facts that they could use."""
        self._context, self._rulebook, self._questions = context, rulebook, questions
        self._roles = rulebook.contract.roles
        self._widest = max(questions, key=lambda question: any(t.key == self._roles.claims for t in question.takes))
        self._productions = [question.production for question in questions if question.production]
        self.fields = FactForm(context, rulebook, self._widest)

    def read(self, stored: Facts | None = None) -> Facts:
        """After the button that adds or removes an item. Of `stored`, what was not edited stays to the letter."""
        action, _, pointer = self._context.form.action.partition(":")
        if action in ("add", "remove"):
            (self.fields.add if action == "add" else self.fields.remove)(pointer)
        edited = self.fields.request()
        if stored is None:
            return edited
        blank = copy(self._context)
        blank.form = Form()
        untouched = FactForm(blank, self._rulebook, self._widest)
        untouched.fill(stored)
        merged: Facts = _with_edits(stored, untouched.request(), edited)
        return merged

    def tried(self, facts: Facts) -> TrialOutcome:
        first, *others = self._questions
        needs = try_request(self._rulebook, first.name, taken_by(first, facts))
        for question in others:
            more = facts_consulted(self._rulebook.program, question, taken_by(question, facts))
            for name, found in vars(more).items():
                getattr(needs.consulted, name).update(found)
        return needs

    def refuse(self, error: ClausolaError) -> None:
        """Each fault goes beside its field, or failing that above them all."""
        names, errors = {one.name for one in self.fields.inputs}, self._context.form.errors
        for fault in error.errors or [{"message": error.message}]:
            path = fault.get("path", "")
            name = next((name for name in (path, path.rpartition("/")[0]) if name in names), GENERAL)
            errors.setdefault(name, self._context.t.message(fault["message"]))

    def values(self, needs: TrialOutcome) -> dict[str, Any]:
        """For the template. What a certificate is filed by, or shares a threshold by, comes first."""
        roles, form = self._roles, self._context.form
        filing = [roles.number_path, f"/{roles.certificate}/{roles.holder}", roles.date_path]
        for production in self._productions:
            filing += [f"/{roles.certificate}/{fact.name}" for fact in (*production.holder, *production.same)]
        filing = list(dict.fromkeys(filing))
        needs.consulted.facts.update(filing)
        root = self.fields.parts(needs)
        for thing, _, parts in root.lists:
            if thing.key == roles.certificate:
                self._arrange(parts[0], filing)
        drawn = set(_names(root))
        undrawn = [
            (name, value)
            for name, value in form.pairs()
            if value
            and name.startswith(("/", COUNT))
            and not {name.removesuffix(HOUR), name.rpartition("/")[0]} & drawn
        ]
        return {
            "certificate_lists": [one for one in root.lists if one[0].key == roles.certificate],
            "claim_lists": [one for one in root.lists if one[0].key == roles.claims],
            "undrawn": undrawn,
            "missing": [one for one in self.fields.inputs if one.is_missing and one.name not in form.errors],
            "lacking": needs.missing,
            "wrong": [one for one in self.fields.inputs if one.name in form.errors],
            "problems": self.fields.unplaced,
        }

    def _arrange(self, part: Part, filing: list[str]) -> None:
        """Without what the store fills in from the other certificates of a production."""
        productions = self._productions
        first = {one.pointer: one for one in (*part.inputs, *part.aside) if one.pointer in filing}
        filled = {fact for production in productions for fact in production.filled}
        part.inputs = [first[p] for p in filing if p in first] + [i for i in part.inputs if i.pointer not in first]
        part.aside = [
            one for one in part.aside if one.pointer not in first and (one.is_given or one.fact not in filled)
        ]
        part.lists = [one for one in part.lists if one[2] or all(one[0] is not p.into for p in productions)]


def _names(part: Part) -> list[str]:
    names = [one.name for one in (*part.inputs, *part.aside)]
    for _, pointer, items in part.lists:
        names += [COUNT + pointer, *(name for item in items for name in _names(item))]
    return names


def _with_edits(stored: Any, before: Any, after: Any) -> Any:
    """`before` is what the form makes of `stored`, and `after` what came back from it."""
    if after == before:
        return stored
    if all(isinstance(one, dict) for one in (stored, before, after)):
        kept = {key: value for key, value in stored.items() if key in after or key not in before}
        return kept | {k: _with_edits(stored[k], before.get(k), v) if k in stored else v for k, v in after.items()}
    if all(isinstance(one, list) for one in (stored, before, after)) and len(stored) == len(before):
        if len(after) == len(before):
            return list(map(_with_edits, stored, before, after))
        return [stored[before.index(item)] if item in before else item for item in after]
    return after
