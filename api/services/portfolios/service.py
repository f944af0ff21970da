"""Uploaded portfolios. They are personal data: few may see them, and none is kept for long.

As in `api.services`, each method takes the actor first, blocks, and says no by raising a ClausolaError.
"""

import os
import re
import secrets
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import BinaryIO

from api.errors import Conflict, Forbidden, Invalid, NotFound, Throttled, Unavailable
from api.services import Services
from api.services.access import Actor, Permission
from api.services.answers import require_question
from api.services.audit import record
from api.services.confinement import confine
from api.services.portfolios import folder as files
from api.services.portfolios import limits
from api.services.portfolios.folder import Job, RunOrder, Status, remove, terms_digest, upload_path, write
from api.services.versions import State
from api.settings import Settings
from api.store.tables import Version, now
from engine import Rulebook
from engine.model import Message
from engine.portfolio import Comparison, Format, Mapping, mapping_text

Upload = tuple[str, BinaryIO]  # the name that its user knows, and its content
_ID = re.compile("[0-9a-f]{32}")
_LOCK = "portfolios"
_ABANDONED_SECONDS = 3_600


@dataclass(frozen=True)
class Plan:
    """A run that its actor may start, once the files are there."""

    kind: files.Kind
    version: Version
    rulebooks: list[Rulebook]
    question: str
    amend: bool = False


class Portfolios:
    def __init__(self, services: Services) -> None:
        self._services, self._registry = services, services.registry
        self.days = services.settings.portfolio_days
        confine(self)

    @property
    def _folder(self) -> Path:
        return self._services.portfolio_folder

    def batch(self, actor: Actor, rulebook_id: str, question: str, number: int | None) -> Plan:
        """One version answers the whole portfolio, so where several are published it has to be named."""
        actor.require(Permission.EVALUATE, Permission.READ_RULEBOOKS)
        if number is None:
            published = [v for v in self._registry.listing(actor, rulebook_id).versions if v.state == State.PUBLISHED]
            if len(published) > 1:
                numbers = ", ".join(str(version.number) for version in published)
                raise Invalid(
                    Message("runs.version_needed", rulebook=rulebook_id, numbers=numbers), code="version_needed"
                )
        version = self._registry.version(actor, rulebook_id, number)
        rulebook = self._registry.rulebook(actor, version)
        require_question(rulebook, question)
        return Plan("batch", version, [rulebook], question)

    def impact(self, actor: Actor, rulebook_id: str, number: int, question: str | None) -> Plan:
        """Of a version, against the one that it replaces."""
        actor.require(Permission.EVALUATE, Permission.READ_RULEBOOKS, Permission.COMMENT)
        version = self._registry.version(actor, rulebook_id, number)
        baseline = self._registry.baseline(actor, version)
        if baseline is None:
            raise Conflict(Message("runs.no_baseline"), code="no_baseline")
        old, new = (self._registry.rulebook(actor, side) for side in (baseline, version))
        question = question or new.contract.roles.question
        for rulebook in (old, new):
            require_question(rulebook, question)
        Comparison(old, new, question).amount()
        return Plan("impact", version, [old, new], question)

    def start(
        self,
        actor: Actor,
        plan: Plan,
        uploads: Sequence[Upload],
        format: Format,
        decimal_mark: str,
        language: str = "",
        mapping: Mapping | None = None,
        waits: bool = False,
    ) -> Job:
        """With `waits`, the files are stored, and nothing runs until `resume`."""
        status = Status("waiting" if waits else "running")
        names = ["".join(filter(str.isprintable, re.split(r"[/\\]", name)[-1]))[-120:] or "-" for name, _ in uploads]
        created, version, job_id = now(), plan.version, secrets.token_hex(16)
        about = plan.kind, actor.name, version.rulebook_id, version.number, list(map(terms_digest, plan.rulebooks))
        expires = created + timedelta(days=self.days)
        times = created.isoformat(), expires.isoformat()
        order = RunOrder(*about, plan.question, names, format, decimal_mark, *times, language, plan.amend)
        with self._staging() as staged, files.alive(staged) as sign_of_life:
            for index, (_, content) in enumerate(uploads):
                with upload_path(staged, index).open("wb") as file:
                    shutil.copyfileobj(content, file)
                    if not file.tell():
                        raise Invalid.at("/file", Message("runs.empty_file", name=repr(names[index])), "empty_file")
            families = [(b.id, {name: dict(s.files) for name, s in b.sources.items()}) for b in plan.rulebooks]
            for name, stored in (
                (files.RULEBOOKS, {"families": families}),
                (files.ORDER, order),
                (files.STATUS, status),
            ):
                write(staged / name, stored)
            _store_mapping(staged, mapping)
            with self._services.database.write(_LOCK) as session:
                self.require_room(actor)
                details = {"kind": plan.kind, "rulebook_id": version.rulebook_id, "version": version.number}
                record(session, actor, "portfolio.upload", f"portfolio:{job_id}", **details)
                folder = staged.rename(self._folder / job_id)
            if not waits:
                self._launch(folder, order, sign_of_life)
        return Job(folder, order, status)

    def resume(self, actor: Actor, job_id: str, mapping: Mapping | None) -> None:
        with ExitStack() as stack:
            with self._services.database.write(_LOCK):
                job = self.get(actor, job_id)
                if job.order.owner != actor.name:
                    raise Forbidden(Message("runs.owner_only"))
                if job.status.state != "waiting":
                    raise Conflict(Message("runs.not_waiting"), code="not_waiting")
                self.require_room(actor, besides=job_id)
                sign_of_life = stack.enter_context(files.alive(job.folder))
                _store_mapping(job.folder, mapping)
                write(job.folder / files.STATUS, Status())
            self._launch(job.folder, job.order, sign_of_life)

    def _launch(self, folder: Path, order: RunOrder, sign_of_life: Sequence[int]) -> None:
        _launch(folder, sign_of_life, self._services.settings if order.kind in files.IMPORTS else None)

    def require_room(self, actor: Actor, besides: str = "") -> None:
        jobs = [job for job in self.sweep() if job.id != besides]
        if sum(job.order.owner == actor.name for job in jobs) >= limits.RUNS_KEPT_FOR_EACH_OWNER:
            message = Message("runs.too_many", most=limits.RUNS_KEPT_FOR_EACH_OWNER)
            raise Conflict(message, code="too_many_portfolios")
        if sum(job.status.state == "running" for job in jobs) >= limits.RUNS_AT_ONCE:
            raise Throttled(Message("runs.busy", most=limits.RUNS_AT_ONCE), retry_after=30)

    def search(self, actor: Actor) -> list[Job]:
        """Newest first: the actor's own and, for a reviewer, everybody's impacts."""
        actor.require(Permission.EVALUATE, Permission.READ_RULEBOOKS)
        return sorted((j for j in self.sweep() if _may_see(actor, j)), key=lambda job: job.created_at, reverse=True)

    def get(self, actor: Actor, job_id: str) -> Job:
        actor.require(Permission.EVALUATE, Permission.READ_RULEBOOKS)
        job = Job.at(self._folder / job_id) if _ID.fullmatch(job_id) else None
        if job is None or job.expires_at <= now() or not _may_see(actor, job):
            raise NotFound(Message("runs.not_found", days=self.days))
        return job

    def result(self, actor: Actor, job_id: str) -> tuple[Job, Path]:
        job = self.get(actor, job_id)
        if job.status.state != "done":
            raise Conflict(job.status.error or Message("runs.still_running"), code="no_result")
        self._record(actor, "portfolio.download", job)
        return job, job.folder / files.RESULT

    def delete(self, actor: Actor, job_id: str) -> None:
        """It stops, if it is running."""
        job = self.get(actor, job_id)
        if job.order.owner != actor.name:
            raise Forbidden(Message("runs.owner_only"))
        remove(job.folder)
        self._record(actor, "portfolio.delete", job)

    def sweep(self) -> list[Job]:
        """Deletes what has expired, and what a killed process left. Returns the rest."""
        kept = []
        for folder in self._folder.iterdir() if self._folder.is_dir() else ():
            if re.fullmatch(r"\.[0-9a-f]{16}", folder.name):
                with suppress(FileNotFoundError):
                    if time.time() - folder.stat().st_mtime > _ABANDONED_SECONDS:
                        shutil.rmtree(folder, ignore_errors=True)
            elif _ID.fullmatch(folder.name) and (job := Job.at(folder)):
                if job.expires_at <= now():
                    remove(folder)
                    continue
                if job.status.state == "failed":
                    shutil.rmtree(folder / files.SCRATCH, ignore_errors=True)
                kept.append(job)
        return kept

    @contextmanager
    def _staging(self) -> Iterator[Path]:
        staged = self._folder / f".{secrets.token_hex(8)}"
        try:
            self._folder.mkdir(0o700, parents=True, exist_ok=True)
            staged.mkdir(0o700)
            (staged / files.SCRATCH).mkdir()
            yield staged
        except OSError as error:
            raise Unavailable(Message("runs.cannot_start", reason=str(error.strerror))) from error
        finally:
            shutil.rmtree(staged, ignore_errors=True)

    def _record(self, actor: Actor, action: str, job: Job) -> None:
        with self._services.database.write(_LOCK) as session:
            record(session, actor, action, f"portfolio:{job.id}", rulebook_id=job.order.rulebook_id)


def _store_mapping(folder: Path, mapping: Mapping | None) -> None:
    if mapping:
        (folder / files.MAPPING).write_text(mapping_text(mapping), encoding="utf-8")


def _may_see(actor: Actor, job: Job) -> bool:
    is_for_a_reviewer = job.order.kind == "impact" and actor.can(Permission.REVIEW)
    return actor.reaches(job.order.rulebook_id) and (job.order.owner == actor.name or is_for_a_reviewer)


def _launch(folder: Path, inherited: Sequence[int], store: Settings | None) -> None:
    # Only an import needs the store, and so its password. Temporary files go when the run does.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("CLAUSOLA_")}
    environment["TMPDIR"] = str(folder / files.SCRATCH)
    if store:
        environment["CLAUSOLA_DATABASE_URL"] = store.database_url
        environment["CLAUSOLA_MAX_REQUEST_OBJECTS"] = str(store.max_request_objects)
    call = [sys.executable, "-P", "-m", "api.services.portfolios.runner", str(folder)]
    process = subprocess.Popen(
        call, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, pass_fds=inherited
    )

    def watch() -> None:
        process.wait()
        if (job := Job.at(folder)) and job.status.state == "running":
            shutil.rmtree(folder / files.SCRATCH, ignore_errors=True)
            with suppress(OSError):
                write(folder / files.STATUS, Status("failed", error=files.STOPPED))

    threading.Thread(target=watch, daemon=True).start()
