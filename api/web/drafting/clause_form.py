"""The form of a clause, from one drawing of it to the next.

The form carries the clause as it was opened and as it was last drawn. A post applies what differs from the drawing;
a save writes what differs from the opening, so two people's edits are both kept unless they are to the same key.
"""

import json
from typing import Any

from api.web.drafting.settings import WAS
from api.web.page_context import PageContext
from engine.editing import (
    FIGURE,
    TEXTS,
    ClauseDraft,
    Fields,
    Texts,
    is_formula,
    proposed,
    read_parameter,
    rename_figure,
    split_parameter,
    unit_shown,
)
from engine.model import Contract, as_written

_PLAIN = ("article", "title", "kind", "left_to", "finding:in", "finding:severity")
_MOST_CHARACTERS = 20_000  # of a text that is searched for figures


class ClauseForm:
    def __init__(self, context: PageContext, contract: Contract, start: Fields, clause_id: str = "") -> None:
        self._context, self._form, self._language = context, context.form, context.t.language
        self.is_new, self.texts = not clause_id, Texts(contract)
        self.opened_as = self._kept("opened", start)
        self.draft = ClauseDraft(self._kept("drawn", start), contract, clause_id)
        self.fields = self.draft.fields
        # The texts and figures that the typing started from: half a figure must not lose its parameter.
        self._basis = self._kept("basis", start)
        self._proposed = self._kept("proposed", {})
        self.redrawn: set[str] = set()
        self._drawn, self._typed = dict(self.fields), Fields()
        if WAS + "drawn" in self._form:
            self._read()

    def _kept(self, name: str, fresh: Fields) -> Fields:
        try:
            kept: Any = json.loads(self._form[WAS + name])
        except (ValueError, RecursionError):
            return dict(fresh)
        return kept if isinstance(kept, dict) and all(isinstance(v, str) for v in kept.values()) else dict(fresh)

    def _read(self) -> None:
        form, fields, draft = self._form, self.fields, self.draft
        sentences = draft.sentences(self._language)
        fields |= {key: " ".join(form[key].split()) for key in _PLAIN if key in form and form[key] != self._shown(key)}
        for key in (key for key in TEXTS if key in form and form[key] != form[WAS + key]):
            before = ClauseDraft(self._basis, draft.contract).figures
            if len(form[key]) > _MOST_CHARACTERS:
                fields[key] = form[key]
                continue
            fields[key], figures = self.texts.absorbed(form[key], self._basis.get(key, ""), before, draft.name_for)
            fields |= {FIGURE + name: figure for name, figure in figures.items()}
        self._typed = dict(fields)
        for key in (key for key in self._drawn if key.startswith(FIGURE) and key in form):
            figure, unit = split_parameter(self._drawn[key], self._language)
            with self._context.faults(key):
                if form[key] != figure:
                    fields[key] = as_written(read_parameter(form[key], unit, self._language))
        faults = draft.edit(sentences, {name: form[name] for name in form}, self._language)
        form.errors |= {name: self._context.t.fault(fault) for name, fault in faults.items()}
        for key in (key for key in sentences if key in form):
            lines = [" ".join(line.split()) for line in form[key].split("\n") if line.strip()]
            if (typed := ("\n" if key == "when" else " ").join(lines)) != self._drawn.get(key, ""):
                fields[key] = typed or ("" if key == "when" else "_")
        action, _, which = form.action.partition(":")
        rows = [row for row in fields.get("when", "").split("\n") if row]
        if action in ("add_condition", "drop_condition"):
            kept = [row for n, row in enumerate(rows) if str(n) != which]
            fields["when"] = "\n".join([*kept, *(["_"] if action == "add_condition" else [])])
        elif action == "drop_value" and which.startswith("set:"):
            fields.pop(which, None)

    def finish(self) -> None:
        """Once nothing more changes the clause: brings the wording along, and fills the form to be drawn."""
        form, fields, draft = self._form, self.fields, self.draft
        for old, new in draft.misnamed(self._language).items() if self.is_new else ():  # a saved name never changes
            rename_figure(fields, old, new)
            rename_figure(self._proposed, old, new)
        self.proposal = self._proposal()
        for key, text in self.proposal.items():
            is_untouched = fields.get(key, "") == self._proposed.get(key, "" if self.is_new else None)
            if is_untouched or (form.action == "propose" and key == "text"):
                self._take(key, text)
        spare = set() if self.is_new else ClauseDraft(self.opened_as, draft.contract).unused_figures()
        for name in draft.unused_figures() - spare:
            del fields[FIGURE + name]
        worded = (key for key in fields if key.startswith(FIGURE) or key in TEXTS)
        is_rebased = any(self._typed.get(key) != fields[key] for key in worded)
        for key in {*fields, *_PLAIN, *TEXTS, "when"} - {"overrides"}:
            if key in TEXTS and (is_rebased or key not in form):
                shown = self.texts.shown(fields.get(key, ""), draft.figures)
                self.redrawn |= {key} if shown != form[key] else set()
                form[key] = shown
            elif key not in TEXTS and key not in form.errors and not self._says(key):
                form[key] = self._shown(key)
        self._basis = dict(fields) if is_rebased else self._basis
        kept = {"opened": self.opened_as, "drawn": fields, "basis": self._basis, "proposed": self._proposed}
        for name, value in {**{name: json.dumps(v) for name, v in kept.items()}, **{k: form[k] for k in TEXTS}}.items():
            form[WAS + name] = value
        for key in (FIGURE + name for name in draft.impossible_discounts(self._language)):
            if fields[key] != self.opened_as.get(key):
                form.errors[key] = self._context.t("faults.not_a_discount")
        self.sentences = draft.sentences(self._language)
        self.units = {
            n: unit_shown(split_parameter(f, self._language)[1], self._language) for n, f in draft.figures.items()
        }

    def accept(self, key: str, theirs: str) -> None:
        """A colleague's change has been shown, so the next save may replace it."""
        self.opened_as[key] = theirs
        self._form[WAS + "opened"] = json.dumps(self.opened_as)

    def _proposal(self) -> dict[str, str]:
        """For a clause that exists, only once its logic has changed or it is asked for."""
        is_changed = any(self.fields.get(key) != self.opened_as.get(key) for key in self.fields if is_formula(key))
        is_wanted = self.is_new or is_changed or self._form.action == "propose"
        return proposed(self.draft) if is_wanted and not self.draft.unfinished else {}

    def _take(self, key: str, text: str) -> None:
        if key in TEXTS:
            figures = self.draft.figures
            text, figures = self.texts.absorbed(self.texts.shown(text, figures), text, figures, self.draft.name_for)
            self.fields |= {FIGURE + name: figure for name, figure in figures.items()}
        self.fields[key] = self._proposed[key] = text

    @property
    def suggestion(self) -> str:
        """Other wording, where the logic has changed and the text has not."""
        is_stale = self.fields.get("text") == self.opened_as.get("text") and not self.is_new
        return self.texts.shown(self.proposal["text"], self.draft.figures) if is_stale and self.proposal else ""

    def _shown(self, key: str) -> str:
        text = self.fields.get(key, "rule" if key == "kind" else "").replace("\n", "\n" if key == "when" else " ")
        return split_parameter(text, self._language)[0] if key.startswith(FIGURE) else text

    def _says(self, key: str) -> bool:
        """Whether the field, as it was typed, already says what the clause has."""
        return key in self._form and self._form[key].split() == self._shown(key).split()
