"""An import or its preview, in the process that runs it."""

from collections import Counter
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import Any, BinaryIO

from api.errors import ClausolaError, Unavailable
from api.services import Services
from api.services.access import Actor, Permission
from api.services.filing import certificate_number
from api.services.imports import Importer
from api.services.portfolios.folder import RunOrder
from api.settings import read_settings
from engine import Problem, Rulebook, dump_json
from engine.model import ENGLISH, Message, all_in_language
from engine.portfolio import Fault, Input, ReadRequest, RunOptions, read_requests

Json = dict[str, Any]
_LISTED = 100


def kept_upload(folder: Path, index: int) -> Path:
    """A preview keeps its files, to be imported once it is confirmed."""
    return folder / f"upload-{index}"


def run_import(
    folder: Path, order: RunOrder, rulebook: Rulebook, inputs: list[Input], file: BinaryIO, running: RunOptions
) -> Json:
    warnings: list[str] = []
    requests = read_requests(
        rulebook, order.question, inputs, running.mapping, running.decimal_mark, warnings, running.progress
    )
    report = _imported(order, rulebook, requests, file) | {"warnings": warnings}
    for index, upload in enumerate(inputs if order.kind == "preview" else ()):
        upload.path.rename(kept_upload(folder, index))
    return report


def _imported(order: RunOrder, rulebook: Rulebook, requests: Iterable[ReadRequest], file: BinaryIO) -> Json:
    """Writes a line for each request, and returns the report. The owner's permissions were checked at the upload."""
    permissions = frozenset({Permission.READ_CERTIFICATES, Permission.WRITE_CERTIFICATES})
    actor = Actor(order.owner, "", permissions).within(rulebook.id)
    outcomes = dict.fromkeys(("new", "changed", "unchanged", "refused"), 0)
    versions, seen, faults, changed = Counter[int](), set[str | None](), list[Json](), list[Json]()
    fault_count = claims = 0
    with closing(Services(read_settings())) as services:
        importer = Importer(services.certificates, actor, rulebook, order.amend, order.kind == "preview")
        for one in requests:
            line: Json = {"key": one.key}
            try:
                found = one.faults or _said_twice(rulebook, one, seen)
                if not found:
                    imported = importer.take(one.request)
                    line |= imported._asdict()
            except Unavailable as error:
                raise Unavailable(Message("desk.import_stopped", cause=error.message)) from error
            except ClausolaError as error:
                errors = error.errors or [{"code": error.code, "message": error.message}]
                found = one.located([Problem(e["code"], e.get("path", ""), e["message"]) for e in errors])
            if found:
                line |= {"outcome": "refused", "errors": [fault.as_json() for fault in found]}
                faults += [{"key": one.key, **fault.as_json()} for fault in found[: _LISTED - len(faults)]]
                fault_count += len(found)
            elif imported.outcome == "new":
                versions[imported.version] += 1
            elif imported.outcome == "changed" and len(changed) < _LISTED:
                changed.append(line)
            outcomes[line["outcome"]] += 1
            claims += line.get("new_claims", 0)
            file.write(dump_json(all_in_language(line, order.language or ENGLISH)) + b"\n")
    return {
        "files": order.files,
        "outcomes": outcomes,
        "new_claims": claims,
        "new_by_version": [{"version": number, "count": versions[number]} for number in sorted(versions)],
        "changed": changed,
        "faults": faults,
        "fault_count": fault_count,
    }


def _said_twice(rulebook: Rulebook, one: ReadRequest, seen: set[str | None]) -> list[Fault]:
    """A preview could not tell what the second would do to the first."""
    roles = rulebook.contract.roles
    number = certificate_number(roles, one.request)
    if number is not None and number in seen:
        return one.located([Problem("invalid_fact", roles.number_path, Message("desk.import_twice", number=number))])
    seen.add(number)
    return []
