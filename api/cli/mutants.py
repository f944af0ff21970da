"""clausola check --mutants"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from api.cli.language import worded_code

if TYPE_CHECKING:
    from engine.analyse import MutantReport


def mutant_lines(rulebook: str, report: "MutantReport", language: str) -> Iterator[str]:
    from engine import dump_json

    def say(name: str, **arguments: Any) -> str:
        return worded_code(f"mutants.{name}", language, **arguments)

    for verdict in report.survivors:
        witness, shown = verdict.witness, ""
        if witness and not witness.example:
            shown = say("request", question=witness.question, request=dump_json(witness.request).decode())
            switched = [f"{reading}.{option}" for reading, option in witness.readings.items()]
            shown += say("under_readings", readings=switched) if switched else ""
        yield f"{verdict.diagnostic.as_text(language)}{shown}\n"
    yield say("heading", rulebook=rulebook)
    for name, score in report.scores.items():
        total = score.noticed + score.survived
        said = say("score", noticed=score.noticed, total=total, percent=score.percent or 0)
        said = said if total else say("nothing_to_change")
        yield say(name, score=said) + (say("not_counted", count=score.equivalent) if score.equivalent else "")
    if report.only_printed:
        yield say("only_printed", count=len(report.only_printed))
    if report.too_large:
        yield say("too_large", tables=report.too_large)
