"""A proposed mapping as a form, and the form as a mapping."""

from dataclasses import replace

from api.errors import Invalid
from api.web.forms import GENERAL, Form
from api.web.words import Words
from engine.portfolio import Layout, Mapping, Meaning, Proposal, ProposedColumn, mapping_text, read_mapping

Options = list[tuple[str, str]]
_COMPARED = "="


class MappingForm:
    """Fields are named by the column's position: `meaning-3`, `times-3`, `code-3-0`; and `constant-THING.FACT`."""

    def __init__(self, layout: Layout, form: Form, t: Words) -> None:
        self.layout, self._form, self._t = layout, form, t

    def show(self, proposal: Proposal) -> None:
        form = self._form
        for name in [name for name in form if name.partition("-")[0] in ("code", "coded", "constant", "another")]:
            del form[name]
        for at, column in enumerate(proposal.columns):
            form[f"meaning-{at}"] = form[f"shown-{at}"] = _value(column.meaning)
            form[f"times-{at}"] = column.meaning.times
            for number, (code, meant) in enumerate(column.meaning.codes.items()):
                form[f"coded-{at}-{number}"], form[f"code-{at}-{number}"] = code, meant
        for name, text in proposal.constants.items():
            form[f"constant-{name}"] = text

    def sent(self, proposal: Proposal) -> Mapping:
        """`proposal` gives the columns, and what the form does not show."""
        form = self._form
        columns = [replace(column, meaning=self._meaning(at)) for at, column in enumerate(proposal.columns)]
        constants = {name.removeprefix("constant-"): form[name] for name in form if name.startswith("constant-")}
        constants |= {form["another-fact"]: form["another-value"]}
        known = {name: text for name, text in constants.items() if text and name in self.layout.facts}
        return replace(proposal, columns=columns, constants=known).mapping

    def checked(self, mapping: Mapping) -> Mapping | None:
        """None if it is wrong, with the reason in the form."""
        try:
            return read_mapping(mapping_text(mapping), "", self.layout)
        except Invalid as error:
            said = error.errors[0]["message"].arguments["cause"] if error.errors else error.message
            self._form.errors[GENERAL] = self._t.message(said)
            return None

    def meanings(self, column: ProposedColumn) -> list[tuple[str, Options]]:
        """In groups: each thing's facts, then the values that can be compared."""
        layout, groups = self.layout, dict[str, Options]()
        spread = (layout.events.figure, layout.events.date) if layout.events else ()
        for fact in layout.facts.values():
            is_split = fact.type.kind == "map" or fact in spread or fact.full_name == column.meaning.fact
            for option in ("", *(layout.options_of(fact) if is_split else ())):
                label = layout.heading(layout.column(fact, option))
                groups.setdefault(fact.thing.label, []).append((_value(Meaning(fact.full_name, option=option)), label))
        values = (v for name, v in layout.comparable.items() if not v.detail or name == column.meaning.compare)
        compared = [
            (_COMPARED + v.full_name, self._t("portfolios.compare_with", value=v.label, thing=v.thing.label))
            for v in values
        ]
        return [*groups.items(), (self._t("portfolios.compared_values"), compared)]

    def options(self, name: str, given: str) -> Options:
        """For a fact that is one of a list, or for one member of a set of them. Empty for any other."""
        found = self.layout.facts[name].type
        options = self.layout.contract.choices[found.choice].options if found.kind in ("choice", "set") else {}
        return [*options.items(), *([(given, given)] if options and given and given not in options else [])]

    def has_figures(self, meaning: Meaning) -> bool:
        meant = self.layout.facts.get(meaning.fact) or self.layout.comparable.get(meaning.compare)
        return bool(meant and (meant.type.kind in ("percent", "quantity") or (meant.type.item and meaning.option)))

    def other_facts(self, proposal: Proposal) -> list[tuple[str, Options]]:
        groups: dict[str, Options] = {}
        for name, fact in self.layout.facts.items():
            if name not in proposal.constants and not (fact.link or fact in (self.layout.key, fact.thing.identifier)):
                groups.setdefault(fact.thing.label, []).append((name, fact.label))
        return list(groups.items())

    def _meaning(self, at: int) -> Meaning:
        """Its factor and its codes go with the meaning that they were shown for."""
        form, chosen = self._form, self._form[f"meaning-{at}"]
        name, _, option = chosen.removeprefix(_COMPARED).partition(":")
        if name not in (self.layout.comparable if chosen.startswith(_COMPARED) else self.layout.facts):
            return Meaning()
        meaning = (
            Meaning(compare=name)
            if chosen.startswith(_COMPARED)
            else Meaning(name, option=option * option.isidentifier())
        )
        if chosen != form[f"shown-{at}"]:
            return meaning
        coded = (field for field in form if field.startswith(f"coded-{at}-"))
        codes = {form[field]: form[field.replace("coded", "code")] for field in coded}
        times = form[f"times-{at}"].replace(",", ".")
        return replace(meaning, codes=codes, times=times if not times or times.replace(".", "").isdecimal() else "0")


def _value(meaning: Meaning) -> str:
    if meaning.compare:
        return _COMPARED + meaning.compare
    return f"{meaning.fact}:{meaning.option}" if meaning.option else meaning.fact
