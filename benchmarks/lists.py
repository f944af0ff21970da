"""Lists, search, deadlines and the feed, over HTTP and as pages, with 100,000 certificates and a million decisions.

    python benchmarks/lists.py                   on a throw-away SQLite store, which takes 7 GB
    .ci/postgres python benchmarks/lists.py      on a throw-away PostgreSQL

Each address is asked once to warm up, and then the median is taken, as the caller sees it. A confined caller reaches
one contract, whose rows are the oldest. With --quick the store is a tenth of the size.
"""

import statistics
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path

import httpx2
from large_store import DAYS, WITHDRAWN, fill
from measuring import ROOT, machine, options, row, table_head
from serving import server, store_url
from sqlmodel import func, select

from api.services import Services
from api.services.access import OPERATOR, Role
from api.services.confinement import ALL
from api.settings import Settings
from api.store.desk_tables import Change, Deadline
from api.store.tables import AuditEntry, Certificate, Decision
from api.web.page_context import SESSION_COOKIE

AIM_MS, ROUNDS = 200, 3
API = "/api/v1"
LARGEST = "great-lakes-2016"


def addresses(callers: dict[str, str], certificates: int) -> Iterator[tuple[str, list[str]]]:
    """By group. A deep cursor is a twentieth of the way from the oldest row."""
    first_day = date.today() - timedelta(days=DAYS)
    number, system, desk = f"{first_day.year}-000007", callers["system"], callers["desk"]
    all_time = f"since={first_day}T00:00:00Z&until={date.today()}T00:00:00Z"
    one_day = f"since={first_day + timedelta(99)}T00:00:00Z&until={first_day + timedelta(100)}T00:00:00Z"
    deep, deeper = f"cursor={1000 + certificates // 20}", f"cursor={certificates // 2}"
    later = f"cursor={(first_day + timedelta(DAYS // 2)).toordinal()}-1"

    def asked(path: str, *queries: str) -> list[str]:
        return [f"{path}?{query}".rstrip("?") for query in queries]

    dated = f"notified_from={first_day}&notified_to={first_day + timedelta(3)}"
    yield "certificates", asked(f"{API}/certificates", "", "limit=200", deep, f"rulebook_id={WITHDRAWN}", dated)
    searches = "q=rossi", "q=niccolo podere antico", f"q={number}", "q=nessuno", "q=azienda agricola nessuno"
    yield "search of certificates", asked(f"{API}/certificates", *searches)
    open_ones = "outstanding=true", "outstanding=true&q=nessuno", f"outstanding=true&rulebook_id={LARGEST}"
    yield "balances", asked(f"{API}/certificates", *open_ones) + asked(f"{API}/balances", "", f"rulebook_id={LARGEST}")
    yield (
        "one certificate",
        [f"{API}/certificates/{number}{part}" for part in ("", "/history", "/payments", "/balance")],
    )
    filters = f"certificate_number={number}", f"rulebook_id={WITHDRAWN}", "question=scadenze", f"caller={desk}", one_day
    yield "decisions", asked(f"{API}/decisions", "", "limit=200", deeper, *filters, f"{all_time}&{deeper}")
    in_vain = [
        *(
            "certificate_number=0",
            "caller=nobody",
            f"caller={system}&question=none",
            f"caller={desk}&question=scadenze",
        ),
        *(f"question=liquidazione&rulebook_id={WITHDRAWN}&caller={system}", f"rulebook_id={LARGEST}&question=none"),
        *(
            f"{all_time}&{more}"
            for more in ("caller=nobody", f"rulebook_id={WITHDRAWN}", f"caller={desk}&question=scadenze")
        ),
    ]
    yield "decisions, few or none found", asked(f"{API}/decisions", *in_vain)
    terms = f"due_from={first_day}", later, f"rulebook_id={LARGEST}", "rulebook_id=none", f"certificate_number={number}"
    yield "deadlines", asked(f"{API}/deadlines", "", "limit=200", *terms, f"due_from={first_day}&{later}")
    yield "the feed", asked(f"{API}/changes", "", "limit=200", deeper, f"cursor={certificates * 10}")
    entries = f"actor={desk}", "action=version", "action=none", f"subject=certificate:{number}", "subject=rulebook:none"
    yield "the audit log", asked(f"{API}/audit", "", deep, *entries, f"actor={system}&action=version")
    in_pages = "q=rossi", "q=nessuno", f"contract={LARGEST}", "outstanding=yes", deep
    yield "pages: certificates", [*asked("/certificates", "", *in_pages), f"/certificates/{number}"]
    yield "pages: decisions", asked("/decisions", "", f"q={number}", "q=nessuno", f"contract={WITHDRAWN}", deeper)
    yield "pages: deadlines", asked("/deadlines", "", f"contract={LARGEST}", f"from={first_day}&{later}")


def milliseconds(client: httpx2.Client, address: str) -> float:
    times = []
    for _ in range(1 + ROUNDS):
        started = time.perf_counter()
        response = client.get(address)
        times.append((time.perf_counter() - started) * 1e3)
        if response.status_code != 200 and "cursor_past_the_end" not in response.text:  # of a confined feed
            raise SystemExit(f"{address} gave {response.status_code}: {response.text[:300]}")
    return statistics.median(times[1:])


def prepared(url: str, certificates: int) -> tuple[dict[str, str], dict[str, str]]:
    """The names of the callers in the log, and a token for each who will read it."""
    started, tokens = time.monotonic(), {}
    with closing(Services.open(Settings(database_url=url))) as services:
        callers = {name: actor.name for name, actor in fill(services, certificates).items()}
        for name, contracts in (("anyone", ALL), ("confined", [WITHDRAWN])):
            services.users.create(OPERATOR, name, [Role.UNDERWRITER, Role.COMPLIANCE_REVIEWER], None, "", contracts)
            tokens[name] = services.sessions.open_for(OPERATOR, name).token
        with services.database.read() as session:
            tables = Certificate, Decision, Deadline, Change, AuditEntry
            sizes = [f"{session.exec(select(func.count(t.id))).one():,} {t.__tablename__}" for t in tables]
    print(f"{url.partition(':')[0]}, filled in {time.monotonic() - started:.0f} s: {', '.join(sizes)}\n")
    return callers, tokens


def report(port: int, callers: dict[str, str], tokens: dict[str, str], certificates: int) -> None:
    print(table_head("of", "addresses", "median, ms", "slowest, ms", "confined: median", "slowest"))
    clients = {
        name: httpx2.Client(
            base_url=f"http://127.0.0.1:{port}",
            headers={"Authorization": f"Bearer {token}", "Cookie": f"{SESSION_COOKIE}={token}"},
            timeout=120,
            trust_env=False,
        )
        for name, token in tokens.items()
    }
    every = []
    for group, listed in addresses(callers, certificates):
        cells = []
        for name, client in clients.items():
            times = [milliseconds(client, address) for address in listed]
            every += [(ms, name, address) for ms, address in zip(times, listed, strict=True)]
            cells += [f"{statistics.median(times):.0f}", f"{max(times):.0f}"]
        print(row(group, len(listed), *cells), flush=True)
    late = sum(ms > AIM_MS for ms, *_ in every)
    print(f"\n{late} of {len(every)} took more than {AIM_MS} ms. The slowest:")
    print(*(f"{ms:6.0f} ms  {name}  {at}" for ms, name, at in sorted(every, reverse=True)[: max(late, 5)]), sep="\n")


def main() -> None:
    certificates = 10_000 if options(__doc__).parse_args().quick else 100_000
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        callers, tokens = prepared(store_url(folder), certificates)
        with server(ROOT, store_url(folder), 1, Path(folder, "server.log")) as own:
            report(own.port, callers, tokens, certificates)


if __name__ == "__main__":
    main()
