"""A rulebook from the cache is the one that its files give, and a cache that cannot be trusted is only a miss."""

import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from engine import Refusal, RulebookError, bundled_sources, documents, load_rulebook, parse_request
from engine.cache import cached_rulebook, fingerprint, folder
from tests.engine.editing.orchards import APPENDIX, ORCHARD

EXAMPLES = Path(__file__).parents[3] / "examples"
CONTRACTS = [name for name, source in bundled_sources().items() if not source.abstract]


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.delenv("CLAUSOLA_NO_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache" / "clausola"


@pytest.fixture
def annex(tmp_path):
    ORCHARD.write(tmp_path / "orchard")
    APPENDIX.write(tmp_path / "annex")
    return tmp_path / "annex"


def is_from_the_cache(rulebook):
    return "document" not in vars(rulebook)


def said(rulebook, question, request):
    try:
        letter = documents.letter_of(rulebook, question, request)
    except Refusal as refusal:
        return refusal.as_json("it")
    return letter.response, documents.plain_letter(rulebook, letter)


def paid(rulebook):
    return rulebook.answer("liquidazione", {"certificato": {"prodotto": "uva", "danno": 50}})["result"]["indennizzo"]


@pytest.mark.parametrize("name", CONTRACTS)
def test_it_answers_and_writes_as_a_fresh_one_does(name):
    cached_rulebook(name)
    fresh, kept = load_rulebook(name), cached_rulebook(name)
    for example in fresh.examples[::3]:
        assert said(kept, example.question, example.request) == said(fresh, example.question, example.request)
    assert is_from_the_cache(kept)
    assert documents.render_conditions(kept, "md") == documents.render_conditions(fresh, "md")


def test_a_tariff_in_a_file_is_kept_too():
    book = EXAMPLES / "reale-mutua-tariffario"
    request = parse_request((book / "request.json").read_bytes())
    first, second = cached_rulebook(book), cached_rulebook(book)
    assert is_from_the_cache(second)
    assert said(second, "assunzione", request) == said(first, "assunzione", request)


@pytest.mark.parametrize("edited", ["orchard", "annex"])
def test_an_edit_is_seen_even_with_the_same_size_and_time(annex, edited):
    before = cached_rulebook(annex)
    for file in (annex.parent / edited).glob("*.yaml"):
        times = file.stat()
        file.write_text(file.read_text().replace("quota: 10%", "quota: 15%").replace("Appendice", "Appendici"))
        os.utime(file, ns=(times.st_atime_ns, times.st_mtime_ns))
    after, fresh = cached_rulebook(annex), load_rulebook(annex)
    assert (after.digest, after.title, paid(after)) == (fresh.digest, fresh.title, paid(fresh))
    assert (after.title, paid(after)) != (before.title, paid(before))
    assert is_from_the_cache(cached_rulebook(annex))


def test_an_ancestor_that_has_gone_is_reported(annex):
    cached_rulebook(annex)
    shutil.rmtree(annex.parent / "orchard")
    with pytest.raises(RulebookError, match="orchard"):
        cached_rulebook(annex)


def test_other_code_does_not_use_the_entry(annex, tmp_path, monkeypatch):
    code = tmp_path / "engine" / "check" / "table_files" / "keys.py"
    code.parent.mkdir(parents=True)
    code.write_text("one")
    monkeypatch.setattr(fingerprint, "_ENGINE", tmp_path / "engine")
    cached_rulebook(annex)
    code.write_text("two")
    assert not is_from_the_cache(cached_rulebook(annex))
    monkeypatch.setattr(sys, "version", "4.0")
    assert not is_from_the_cache(cached_rulebook(annex))


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda whole: whole[:-9], lambda whole: whole.replace(b"Appendice", b"Appendici")]
)
def test_a_damaged_entry_is_written_again(annex, cache, damage):
    cached_rulebook(annex)
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [is_from_the_cache(cached_rulebook(annex)) for _ in range(2)] == [False, True]


@pytest.mark.parametrize("doubt", ["open folder", "open file", "another owner", "link"])
def test_what_somebody_else_could_have_written_is_not_read(annex, cache, doubt, monkeypatch):
    cached_rulebook(annex)
    if doubt == "another owner":
        monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    elif doubt == "link":
        cache.symlink_to(cache.rename(cache.with_name("elsewhere")))
    else:
        (cache if doubt == "open folder" else next(cache.iterdir())).chmod(0o770)
    assert not is_from_the_cache(cached_rulebook(annex))


def test_nothing_is_kept_beside_a_rulebook(annex, monkeypatch):
    monkeypatch.chdir(annex)
    monkeypatch.setenv("XDG_CACHE_HOME", "cache")
    monkeypatch.setenv("HOME", str(annex))
    cached_rulebook(".")
    assert [file.name for file in annex.iterdir()] == ["rulebook.yaml"]


def test_it_can_be_switched_off(annex, cache, monkeypatch):
    monkeypatch.setenv("CLAUSOLA_NO_CACHE", "1")
    cached_rulebook(annex)
    assert not cache.parent.exists()


def test_a_place_that_cannot_be_written_is_done_without(annex, cache):
    cache.parent.write_text("no folder")
    assert paid(cached_rulebook(annex)) == paid(load_rulebook(annex))


def test_it_keeps_to_its_bounds_and_to_its_own_files(cache, monkeypatch):
    monkeypatch.setattr(folder, "MOST_ENTRIES", 2)
    monkeypatch.setattr(folder, "MOST_BYTES", 3)
    assert folder.can_write(cache)
    (cache / "notes").touch()
    for age, key in enumerate("ab"):
        folder.write_entry(cache, key, b"one")
        os.utime(cache / f"rulebook-{key}", (age, age))
    assert folder.read_entry(cache, "a") == b"one"
    folder.write_entry(cache, "c", b"two")
    folder.write_entry(cache, "d", b"too large")
    assert sorted(file.name for file in cache.iterdir()) == ["notes", "rulebook-a", "rulebook-c"]


def test_commands_at_once_print_the_same_and_a_later_one_loads_no_parser(cache):
    code = "import sys; from api.cli.start import main; main(); print('lark' in sys.modules, file=sys.stderr)"
    call = ["eval", EXAMPLES / "luggage", "settlement", EXAMPLES / "luggage-settlement.json"]

    def run(_=None):
        return subprocess.run([sys.executable, "-c", code, *call], capture_output=True, text=True, check=True)

    with ThreadPoolExecutor() as threads:
        at_once = list(threads.map(run, range(3)))
    later = run()
    assert {done.stdout for done in at_once} == {later.stdout}
    assert (later.stderr, len(list(cache.iterdir()))) == ("False\n", 1)
