"""From the last key of an edit to the page with all its effects, in Chromium, on a draft of VH Italia.

    python benchmarks/edits.py

The time is the browser's: the page's own delay, the requests, the swaps and the frame that shows them. It ends when the
wording, the errors and the comparison of every example are there for what was typed. Typing starts once the saved
draft's own checks have ended, since they share the server's process. CLAUSOLA_TEST_CHROMIUM names another browser.
"""

import os
import shutil
import statistics
import tempfile
from collections.abc import Callable
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import NamedTuple

from measuring import ROOT, machine, options, row, table_head
from playwright.sync_api import Page, sync_playwright
from serving import Server, cpu_seconds, server, signed_in, store_url

from api.services import Services
from api.services.access import Role
from api.settings import Settings
from api.web.page_context import SESSION_COOKIE

CONTRACT = "vh-italia-2025"
BETWEEN_KEYS_MS = 200  # sixty words a minute
PATIENCE_MS = 300_000

# `window.shown` has the time of each swap since the last key; `window.done` is set by the one that awaits nothing.
STOPWATCH = """
let typed;
addEventListener("input", () => { typed = performance.now(); window.shown = []; window.done = false; }, true);
addEventListener("htmx:afterSwap", () => {
  const since = typed, isWhole = !document.querySelector("#changed-examples .waiting");
  requestAnimationFrame(() => setTimeout(() => {
    if (since !== typed || !typed) return;
    window.shown.push(performance.now() - typed);
    window.done = isWhole;
  }));
});
"""


class Edit(NamedTuple):
    name: str
    page: str
    field: str
    text: Callable[[int], str]  # another in each round, so that the server has seen none of them


ORGANIC = "clauses/scoperto_biologico"
EDITS = (
    Edit("a figure: the scoperto on organic crops", ORGANIC, "parameters:quota", "11,{:02}".format),
    Edit("a formula: when that scoperto applies", ORGANIC, "when", lambda n: "biologico" + " and quantita > 0" * n),
    Edit("a cell of a scalar deductible", "tables/scalare_h", "cell:11:1", "11,{:02}".format),
    Edit("the threshold, which every settlement shows", "clauses/soglia", "parameters:quota", "25,{:02}".format),
)


def typed(page: Page, to: Server, edit: Edit, text: str, keys: int) -> tuple[float, float, float]:
    """Milliseconds to the wording and to all the effects, and of the server's CPU time, once `keys` end the text."""
    field = page.locator(f"[name='{edit.field}']")
    field.evaluate("(field, text) => { field.value = text; field.focus(); field.selectionStart = 999; }", text[:-keys])
    cpu = cpu_seconds(to.process)
    field.press_sequentially(text[-keys:], delay=BETWEEN_KEYS_MS if keys > 1 else 0)
    page.wait_for_function("() => window.done", polling=100)
    first, *_, last = page.evaluate("[window.shown[0], ...window.shown]")
    if not page.locator("#changed-examples h3").inner_text()[-1].isdigit():
        raise SystemExit(f"No example was compared:\n{page.locator('#effects').inner_text()}")
    return first, last, (cpu_seconds(to.process) - cpu) * 1e3


def measure(page: Page, to: Server, edit: Edit, rounds: int) -> None:
    page.goto(f"/contracts/{CONTRACT}/2/{edit.page}")
    page.wait_for_function("() => !document.querySelector('#effects .waiting')", polling=200)
    page.evaluate("document.querySelector('#formulas')?.setAttribute('open', '')")
    numbers = count(1)
    one, three = ([typed(page, to, edit, edit.text(next(numbers)), keys) for n in range(rounds)] for keys in (1, 3))
    changed = page.locator("#changed-examples h3").inner_text().partition(": ")[2]
    wording, whole, cpu = (f"{statistics.median(column):.0f}" for column in zip(*one, strict=True))
    worst, after_three = max(times[1] for times in one), statistics.median(times[1] for times in three)
    print(row(edit.name, changed, wording, whole, f"{worst:.0f}", cpu, f"{after_three:.0f}"), flush=True)
    page.evaluate("localStorage.clear()")


def main() -> None:
    given = options(__doc__).parse_args()
    heads = (
        "examples that change",
        "wording, ms",
        "all effects, ms",
        "the slowest",
        "server's CPU, ms",
        "after three keys",
    )
    print(machine(), table_head("edit", *heads), sep="\n")
    limits = {"CLAUSOLA_MAX_CHECK_SECONDS": "1"} if given.quick else {}
    with tempfile.TemporaryDirectory() as folder:
        store = store_url(folder)
        with closing(Services.open(Settings(database_url=store))) as services:
            manager = signed_in(services, "manager", Role.PRODUCT_MANAGER)
            services.drafts.start(manager.actor, CONTRACT)
        with (
            server(ROOT, store_url(folder), 1, Path(folder, "server.log"), **limits) as own,
            sync_playwright() as driver,
        ):
            url = f"http://127.0.0.1:{own.port}"
            chromium = os.environ.get("CLAUSOLA_TEST_CHROMIUM") or shutil.which("chromium")
            context = driver.chromium.launch(executable_path=chromium).new_context(locale="en", base_url=url)
            context.add_cookies([{"name": SESSION_COOKIE, "value": manager.token, "url": url}])
            context.add_init_script(STOPWATCH)
            context.set_default_timeout(PATIENCE_MS)
            page = context.new_page()
            for edit in EDITS:
                measure(page, own, edit, 3 if given.quick else 9)


if __name__ == "__main__":
    main()
