"""Choices, groups, open readings and articles: the declarations that hold no formula."""

from engine.check.syntax import KEYWORDS
from engine.load.nodes import Map
from engine.model.clauses import Article, Reading
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.messages import Message
from engine.model.things import Choice, Group


def check_name(name: str, place: Place, report: Report) -> None:
    if name in KEYWORDS:
        report.error("bad_name", Message("declarations.keyword", name=name), place)


def read_choices(document: Map, contract: Contract, report: Report) -> None:
    for name, spec, place in document.section("choices").entries():
        options, labels, aliases = spec["options"], {}, {}
        for option, given, option_place in options.entries():
            check_name(option, option_place, report)
            labels[option] = str(given["label"] if isinstance(given, Map) else given)
            aliases[option] = tuple(str(alias) for alias, _ in options.section(option).listed("aliases"))
        contract.choices[name] = Choice(
            name, str(spec["label"]), labels, aliases, place, spec.get("proper_names", False)
        )


def read_groups(document: Map, contract: Contract, report: Report) -> None:
    specs = document.section("groups")

    def members_of(name: str, within: tuple[str, ...]) -> set[str]:
        if name in contract.groups:
            return set(contract.groups[name].members)
        spec = specs[name]
        options = contract.choices[spec["of"]].options
        siblings = [other for other in specs if specs[other]["of"] == spec["of"]]
        found: dict[str, set[str]] = {"members": set(), "except": set()}
        for key, listed in found.items():
            for member, place in spec.listed(key):
                if member in options:
                    listed.add(member)
                elif member in (*within, name):
                    report.error("cycle", Message("declarations.group_in_itself", group=member), place)
                elif member in siblings:
                    listed |= members_of(member, (*within, name))
                else:
                    report.unknown(Message("unknown.option", choice=spec["of"]), member, [*options, *siblings], place)
        members = tuple(option for option in options if option in found["members"] - found["except"])
        contract.groups[name] = Group(name, str(spec["label"]), str(spec["of"]), members, specs.key_places[name])
        return set(members)

    for name, spec, place in specs.entries():
        check_name(name, place, report)
        if spec["of"] not in contract.choices:
            report.unknown(Message("unknown.choice"), spec["of"], contract.choices, spec.places["of"])
            report.broken.add(name)
            continue
        if name in contract.choices[spec["of"]].options:
            report.error(
                "ambiguous_name", Message("declarations.already_an_option", name=name, choice=spec["of"]), place
            )
        members_of(name, ())


def read_readings(document: Map, switched: dict[str, str], contract: Contract, report: Report) -> None:
    specs = document.section("readings")
    for name in switched.keys() - specs.keys():
        report.unknown(Message("unknown.reading"), name, specs, getattr(switched[name], "place", document.place))
    for name, spec, place in specs.entries():
        options = {option: str(text) for option, text in spec["options"].items()}
        chosen = switched.get(name, spec["chosen"])
        if chosen not in options:
            report.unknown(
                Message("unknown.reading_option", reading=name), chosen, options, getattr(chosen, "place", place)
            )
        contract.readings[name] = Reading(name, str(spec["title"]), str(spec["text"]), options, str(chosen), place)


def read_articles(document: Map, contract: Contract) -> None:
    section = ""
    for name, spec, place in document.section("articles").entries():
        details = spec if isinstance(spec, Map) else {"title": spec}
        section = str(details.get("section", section))
        contract.articles[name] = Article(name, str(details["title"]), section, place)
