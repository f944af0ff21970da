"""The interface's words. `words/AREA.yaml` holds the keys `AREA.*`, under each language."""

from datetime import UTC, date, datetime, tzinfo
from functools import cache
from typing import Any

import yaml

from api.errors import ClausolaError, Throttled
from engine import Diagnostic
from engine.editing import Unreadable
from engine.model import TEMPLATES, in_language
from engine.word import vocabulary

FOLDER = TEMPLATES / "workbench"
LANGUAGES = ("it", "en")


@cache
def catalogue(language: str) -> dict[str, str | list[str]]:
    """A list holds the singular and the plural."""
    files = {file.stem: yaml.load(file.read_bytes(), yaml.BaseLoader) for file in (FOLDER / "words").glob("*.yaml")}
    return {f"{area}.{key}": text for area, file in files.items() for key, text in file[language].items()}


class Words:
    def __init__(self, language: str, zone: tzinfo = UTC) -> None:
        self.language, self._zone = language, zone
        self._texts = catalogue(language)

    def __call__(self, key: str, /, **details: Any) -> str:
        text = self._texts[key]
        return (text if isinstance(text, str) else text[details["count"] != 1]).format(**details)

    def get(self, key: str, fallback: str) -> str:
        """For names that come from elsewhere, and may be newer than the words."""
        return self(key) if key in self._texts else fallback

    def fault(self, error: Unreadable | ClausolaError) -> str:
        if isinstance(error, Unreadable):
            return self(f"faults.{error.code}", **error.details)
        if isinstance(error, Throttled):
            return self("faults.too_many_attempts", count=error.retry_after // 60 + 1)
        field = str(error.errors[0].get("path", "")).strip("/") if error.errors else ""
        return self.get(f"faults.{error.code}.{field}", self.get(f"faults.{error.code}", self.message(error.message)))

    def message(self, message: str) -> str:
        """A refusal's or a finding's own words, as a sentence."""
        text = in_language(message, self.language)
        return text[:1].upper() + text[1:]

    def diagnostic(self, found: Diagnostic) -> str:
        text = self.message(found.message)
        return f"{text} {self('version.did_you_mean', name=found.suggestion)}" if found.suggestion else text

    def day(self, day: date | None) -> str:
        if isinstance(day, datetime):
            day = day.astimezone(self._zone)
        return f"{day.day} {vocabulary(self.language)['months'][day.month - 1][:3]} {day.year}" if day else "—"

    def moment(self, moment: datetime) -> str:
        return f"{self.day(moment)}, {moment.astimezone(self._zone):%H:%M}"

    def who(self, actor_name: str | None) -> str:
        """An actor as the logs name it."""
        kind, _, name = (actor_name or "").partition(":")
        if kind == "key":
            return self("common.key_named", name=name)
        return name or self.get(f"common.actor.{kind}", kind)
