"""A guarantee while it is edited. It has no parameters, so a figure stays in its formula."""

from collections.abc import Mapping

from engine.check.scope import Scope
from engine.editing.figures import Unreadable, read_parameter
from engine.editing.sentences.names import Names
from engine.editing.sentences.pieces import Box
from engine.editing.sentences.sentence import Sentence
from engine.editing.sentences.trees import HOLE, has_holes, parsed
from engine.model.contract import Contract
from engine.model.figures import as_written
from engine.model.types import BOOLEAN

CLAIMS = ("holds", "never_lowers", "never_raises")


class GuaranteeDraft:
    def __init__(self, fields: dict[str, str], contract: Contract) -> None:
        self.fields, self.contract = fields, contract

    @property
    def unfinished(self) -> list[str]:
        return [key for key, text in self.fields.items() if any(map(has_holes, text.split("\n")))]

    def sentences(self, language: str) -> dict[str, list[Sentence]]:
        thing = self.contract.things.get(self.fields.get("for", ""), self.contract.request)
        names = Names(Scope(self.contract, (thing,)), language)
        ordered = tuple(one for one in names.every_type if one.is_ordered)
        return {
            key: [
                Sentence(f"{key}:{n}", row, names, (BOOLEAN,) if key in ("when", "holds") else ordered)
                for n, row in enumerate(filter(None, self.fields.get(key, "").split("\n")))
            ]
            for key in ("when", *CLAIMS, "raising")
        }

    def edit(self, sent: Mapping[str, str], action: str, language: str) -> dict[str, Unreadable]:
        def literal(box: Box, text: str) -> str:
            if not parsed(figure := as_written(read_parameter(text, box.unit, language))):
                raise Unreadable("only_zero")
            return figure

        faults: dict[str, Unreadable] = {}
        for key, sentences in self.sentences(language).items():
            rows = [sentence.edited(sent, literal, faults) for sentence in sentences]
            if key == "when":
                rows = [row for n, row in enumerate(rows) if action != f"drop_condition:{n}"]
                rows += [HOLE] if action == "add_condition" else []
            self.fields[key] = "\n".join(rows)
        return faults

    def claim(self, claim: str) -> None:
        """Makes it claim this, keeping the figure where one comparison takes the place of the other."""
        figure = self.fields.get("never_lowers") or self.fields.get("never_raises")
        formula = (self.fields.get("holds") if claim == "holds" else figure) or HOLE
        raising = "" if claim == "holds" else self.fields.get("raising") or HOLE
        self.fields |= dict.fromkeys(CLAIMS, "") | {claim: formula, "raising": raising}
