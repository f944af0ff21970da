"""Each person's confirmed mappings, kept for their next file of the same shape."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlmodel import Session, col, select

from api.errors import Invalid
from api.services.access import Actor
from api.services.portfolios import limits
from api.services.portfolios.service import Upload
from api.store.database import Database
from api.store.mapping_tables import KeptMapping
from engine.load import digest_of
from engine.portfolio import Input, Layout, Mapping, Proposal, mapping_text, propose_mapping, read_mapping


def proposed_text(layout: Layout, uploads: Sequence[Upload], kept: Mapping | None, language: str) -> str:
    """As `clausola mapping` writes it. Raises Invalid."""
    with TemporaryDirectory(prefix="clausola-") as folder:
        inputs = [Input(Path(folder, str(at)), name[-120:]) for at, (name, _) in enumerate(uploads)]
        for (path, _), (_, content) in zip(inputs, uploads, strict=True):
            with path.open("wb") as file:
                shutil.copyfileobj(content, file)
        return propose_mapping(layout, inputs, kept).as_text(layout, language)


class KeptMappings:
    def __init__(self, database: Database, actor: Actor, layout: Layout) -> None:
        self._database, self._owner, self._layout = database, actor.name, layout

    def proposal(self, inputs: Sequence[Input]) -> Proposal:
        """Starting from the kept mapping that has most of these headings, if one has more than half. Raises Invalid."""
        fresh = propose_mapping(self._layout, inputs)
        headings = fresh.mapping.by_heading().keys()

        def likeness(mapping: Mapping) -> float:
            return len(headings & mapping.by_heading().keys()) / len(headings | mapping.by_heading().keys())

        kept = max(self._mappings(), key=likeness, default=None)
        return propose_mapping(self._layout, inputs, kept) if kept and 2 * likeness(kept) > 1 else fresh

    def keep(self, mapping: Mapping) -> None:
        """In place of an earlier one for the same headings, and of the oldest if there are too many."""
        headings = digest_of(sorted(mapping.by_heading()))
        with self._database.write("mappings") as session:
            for at, row in enumerate(self._rows(session), 1):
                if row.headings == headings or at >= limits.MAPPINGS_KEPT:
                    session.delete(row)
            session.flush()
            row = KeptMapping(
                owner=self._owner,
                rulebook_id=self._layout.rulebook.id,
                question=self._layout.question.name,
                headings=headings,
                text=mapping_text(mapping),
            )
            session.add(row)

    def _mappings(self) -> Iterator[Mapping]:
        with self._database.read() as session:
            texts = [row.text for row in self._rows(session)]
        for text in texts:
            with suppress(Invalid):  # it names what this version of the rulebook lacks
                yield read_mapping(text, "", self._layout)

    def _rows(self, session: Session) -> Sequence[KeptMapping]:
        """Newest first."""
        own = select(KeptMapping).where(
            KeptMapping.owner == self._owner,
            KeptMapping.rulebook_id == self._layout.rulebook.id,
            KeptMapping.question == self._layout.question.name,
        )
        return session.exec(own.order_by(col(KeptMapping.id).desc())).all()
