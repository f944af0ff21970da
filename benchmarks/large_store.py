"""Fills a store in bulk. A few certificates go through the services, and SQL copies them with all that they caused."""

import random
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from itertools import cycle, islice
from typing import Any

from sqlalchemy import Column, Connection, Date, Integer, MetaData, Table, Text, case, func, literal, select

from api.errors import Invalid
from api.services import Services
from api.services.access import KEY_SCOPES, OPERATOR, Actor, Permission
from api.services.answers import AnswerOptions
from api.services.text import folded
from api.store.desk_tables import Balance, Change, Deadline, Payment, ProductionKey
from api.store.tables import AuditEntry, Certificate, CertificateRevision, Decision, Row, table_of
from engine import Rulebook

DECISIONS_EACH, TRACED_EACH, MODELS_EACH = 10, 2, 6
DAYS = 730
# The last is sold only at first, so that its rows lie behind all the others.
SHARES = {
    "great-lakes-2016": 55,
    "vh-italia-2025": 30,
    "allianz-2013": 10,
    "reale-mutua-2021": 5,
    "generali-strutture": 0,
}
WITHDRAWN = [*SHARES][-1]
_SURNAMES = ("Rossi", "Ferrari", "Esposito", "Bianchi", "Romano", "Colombo", "Ricci", "Greco", "Niccolò", "D'Amico")
_PLACES = ("Alto", "Basso", "Vecchio", "Nuovo", "Grande", "Fiorito", "Lungo", "Antico", "Verde", "Chiaro")

_copies = Table(
    "copies",
    MetaData(),
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("model", Integer),
    Column("model_number", Text),
    *(Column(name, Text) for name in ("number", "holder", "search_text")),
    Column("created_at", table_of(Certificate).c.created_at.type),
    *(Column(name, Date) for name in ("notified_on", "day")),
)


def fill(services: Services, certificates: int) -> dict[str, Actor]:
    """Returns the callers: `system` makes most decisions, and `desk` asks only for settlements."""
    scopes = [scope for scope in KEY_SCOPES if scope != Permission.MANAGE_ACCESS]
    callers = {
        name: services.authenticate(services.keys.create(OPERATOR, name, scopes)[1]) for name in ("system", "desk")
    }
    models = {name: _models(services, name, callers) for name in SHARES}
    with services.database.transaction(patient=True) as connection:
        _copies.create(connection)
        connection.execute(_copies.insert(), _plan(models, certificates))
        _copy_all(connection)
        _copies.drop(connection)
    if not services.database.is_sqlite:
        with services.database.connect(patient=True) as connection:
            connection.exec_driver_sql("VACUUM ANALYZE")  # as autovacuum would have done
    return callers


def _models(services: Services, rulebook_id: str, callers: dict[str, Actor]) -> list[Certificate]:
    rulebook = services.registry.rulebook(OPERATOR, services.registry.version(OPERATOR, rulebook_id))
    roles, models = rulebook.contract.roles, list[Certificate]()
    for serial, example in enumerate(rulebook.examples):
        if example.question == roles.question and "errors" not in example.expect and len(models) < MODELS_EACH:
            number = f"{rulebook_id}-{serial}"
            facts = {**example.request[roles.certificate], roles.number: number, roles.holder: f"Azienda {number}"}
            with suppress(Invalid):  # an example need not have what a stored certificate must
                request = {**example.request, roles.certificate: facts}
                models.append(services.certificates.issue(callers["system"], rulebook_id, request)[0])
                _work_on(services, rulebook, models[-1], callers)
    return models


def _work_on(services: Services, rulebook: Rulebook, certificate: Certificate, callers: dict[str, Actor]) -> None:
    system, number, answered = callers["system"], certificate.number, []
    for question in rulebook.questions:
        with suppress(Invalid):
            services.certificates.answer(system, number, AnswerOptions(question, dry_run=True))
            answered.append(question)
    if rulebook.contract.roles.question in answered:
        services.certificates.answer(callers["desk"], number, AnswerOptions(rulebook.contract.roles.question))
    for serial, question in enumerate(
        islice(cycle(answered), DECISIONS_EACH - (rulebook.contract.roles.question in answered))
    ):
        services.certificates.answer(system, number, AnswerOptions(question, trace=serial < TRACED_EACH - 1))
    due = services.payments.account(system, number).balance.due
    if due != Decimal(0):
        services.payments.record(system, number, "P1", due or Decimal(100), date.today(), "Saldo")


def _plan(models: dict[str, list[Certificate]], count: int) -> list[dict[str, Any]]:
    chance, start, rows = random.Random(1), datetime.now(UTC) - timedelta(days=DAYS), []
    for serial in range(count):
        contract = WITHDRAWN if serial < count // 100 else chance.choices([*SHARES], [*SHARES.values()])[0]
        model, created_at = chance.choice(models[contract]), start + timedelta(days=DAYS * serial / count)
        number = f"{created_at.year}-{serial:06}"
        holder = f"Azienda agricola {chance.choice(_SURNAMES)} del Podere {chance.choice(_PLACES)}"
        rows.append(
            {"id": 1000 + serial, "model": model.id, "model_number": model.number, "number": number, "holder": holder}
            | {"search_text": folded(f"{number} {holder}"), "created_at": created_at, "notified_on": created_at.date()}
            | {"day": created_at.date() + timedelta(days=chance.randint(30, 200))}
        )
    return rows


def _copy_all(connection: Connection) -> None:
    copy = _copies.c

    def copy_rows(row: type[Row], link: Any, **own: Any) -> None:
        table = table_of(row)
        columns = {c.name: c for c in table.c if c.name != "id"} | {"created_at": copy.created_at} | own
        rows = select(*columns.values()).join_from(_copies, table, link).order_by(copy.id, table.c.id)
        connection.execute(table.insert().from_select([*columns], rows))

    certificates, decisions, audit, changes = (table_of(row).c for row in (Certificate, Decision, AuditEntry, Change))
    particulars = {name: copy[name] for name in ("id", "number", "holder", "search_text", "notified_on")}
    copy_rows(Certificate, certificates.id == copy.model, **particulars)
    owned: dict[type[Row], dict[str, Any]] = {CertificateRevision: {}, Balance: {}, Payment: {}}
    owned |= {Deadline: {"day": copy.day}, ProductionKey: {"digest": copy.number + table_of(ProductionKey).c.digest}}
    for row, own in owned.items():
        copy_rows(row, table_of(row).c.certificate_id == copy.model, certificate_id=copy.id, **own)
    subject = literal("certificate:", Text)
    copy_rows(AuditEntry, audit.subject == subject + copy.model_number, subject=subject + copy.number)
    copy_rows(
        Decision,
        decisions.certificate_number == copy.model_number,
        certificate_number=copy.number,
        decision_id=copy.number + decisions.decision_id,
    )
    last = connection.execute(select(func.max(changes.position))).scalar_one()
    copy_rows(
        Change,
        changes.certificate_number == copy.model_number,
        certificate_number=copy.number,
        position=func.row_number().over(order_by=(copy.id, changes.id)) + last,
        reference=case((changes.kind == "decision", copy.number + changes.reference), else_=changes.reference),
    )
