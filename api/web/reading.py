"""Reading a version: its wording, a search of its clauses, and what its values depend on."""

from collections.abc import Iterable

from starlette.responses import Response

from api.asgi.deadlines import check_deadline
from api.errors import NotFound
from api.web import overview
from api.web.contracts import shown_version
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import PageContextDep, pages
from api.web.paths import is_finding
from engine import Rulebook
from engine.check import fields_shown, read_guarantees
from engine.editing import full_check
from engine.model import Clause, Contract, Field, Message, Value, fields_read, plain_text

router = pages()
_of_a_version = version_pages()


def in_print_order(contract: Contract) -> list[Clause]:
    """Only a shared part has clauses in no article; they come last."""
    placed = (clause for article in contract.articles.values() for clause in article.clauses)
    return list(dict.fromkeys([*placed, *contract.clauses.values()]))


def matching(rulebook: Rulebook, query: str) -> list[Clause]:
    """Each word must occur, whatever its case and accents. Those with all the words in their title come first."""
    words = plain_text(query[:200]).split()

    def has_all(*texts: str) -> bool:
        text = plain_text(" ".join(texts))
        return all(word in text for word in words)

    wording = rulebook.program.display.wording
    found = [c for c in in_print_order(rulebook.contract) if has_all(c.id, c.article, c.title, wording(c.text))]
    return sorted(found, key=lambda clause: not has_all(clause.title))


def fields_of(clause: Clause) -> tuple[list[Field], list[Field]]:
    """What it decides, and what it reads."""
    formulas = (formula for rule in clause.rules for formula in (*rule.conditions, rule.formula))
    read = dict.fromkeys(field for formula in formulas for field in fields_read(formula))
    targets = [rule.target for rule in clause.rules]
    decided: list[Field] = [value for value in targets if not (value.is_finding or value.adjusted)]
    return decided, [field for field in read if field not in targets and not is_finding(field)]


@router.get("/search")
def search_every_contract(context: PageContextDep) -> Response:
    registry, query = context.services.registry, context.query("q")
    versions = [shown_version(listing) for listing in registry.rulebooks(context.actor)] if query else []
    books = [OpenedVersion(context, version) for version in versions if version.published_at and not version.abstract]
    found = [(opened, clauses) for opened in books if opened.if_valid and (clauses := matching(opened.rulebook, query))]
    return context.page("contracts/search.html", query=query, found=found)


@_of_a_version.get("/clauses")
def read_wording(opened: OpenedVersionDep) -> Response:
    rulebook, query = opened.rulebook, opened.context.query("q")
    diff = opened.effects().diff if opened.version.published_at is None else None
    return opened.page(
        "version/wording.html",
        query=query,
        found=matching(rulebook, query) if query else [],
        unplaced=[clause for clause in rulebook.contract.clauses.values() if not clause.article],
        changes={change.name: change.status for change in diff.clauses} if diff else {},
    )


@_of_a_version.get("/findings")
def read_findings(opened: OpenedVersionDep) -> Response:
    """Pages fetch this once they are shown, since it can take seconds."""
    report = full_check(
        opened.rulebook, deadline=check_deadline(opened.context.request, opened.context.services.settings)
    )
    waivers = read_guarantees(opened.rulebook.document, opened.rulebook.contract).waivers
    others = [found for found in report.diagnostics if found.code != "example_fails"]
    others.sort(key=lambda found: ("error", "warning", "note").index(found.severity))
    return opened.page("version/findings.html", report=report, diagnostics=others, waivers=waivers)


@_of_a_version.get("/values")
def list_values(opened: OpenedVersionDep) -> Response:
    query = opened.context.query("q")

    def found(fields: Iterable[Field]) -> list[Field]:
        words = plain_text(query[:200]).split()
        declared = (field for field in fields if field in opened.paths.inputs)
        return [field for field in declared if all(word in plain_text(field.label) for word in words)]

    things = opened.rulebook.contract.things.values()
    listed = [(thing, found(thing.facts.values()), found(thing.values.values())) for thing in things]
    things_found = [(thing, facts, values) for thing, facts, values in listed if facts or values]
    return opened.page("version/values.html", things=things_found, query=query, way=opened.paths.main())


@_of_a_version.get("/values/{full_name}")
def read_value(opened: OpenedVersionDep, full_name: str) -> Response:
    contract, paths = opened.rulebook.contract, opened.paths
    field = next((field for field in paths.inputs if field.full_name == full_name and not is_finding(field)), None)
    if field is None:
        raise NotFound(Message("pages.no_field", name=repr(full_name)))
    users, way = paths.users[field], paths.to_an_answer(field)
    on_the_way = [stop.field for stop in way.stops] if way else []
    return opened.page(
        "version/value.html",
        field=field,
        way=way,
        clauses=paths.clauses_of(field) if isinstance(field, Value) else None,
        inputs=[used for used in paths.inputs[field] if not is_finding(used)],
        users=[user for user in users if not is_finding(user) and user not in on_the_way],
        checks=[finding.clause for finding in contract.findings if finding.value in users],
        questions=[q for q in contract.questions.values() if field in dict(fields_shown(q.outputs))],
    )


router.include_router(_of_a_version)
router.include_router(overview.router)
