"""Scanned lots and tidy assembly give what reading row by row gives, or give up."""

import json
import random
import re

import pytest

from engine.model.production import holder_key, holder_keys
from engine.portfolio.layout import Layout
from engine.portfolio.reading import scanning
from engine.portfolio.reading.assembly import Assembly
from engine.portfolio.reading.cases import Cases
from engine.portfolio.reading.kin import Kin
from engine.portfolio.reading.portfolio import Input, Portfolio
from engine.portfolio.reading.scanning import Scanner
from engine.portfolio.reading.spill import RowSpool
from engine.portfolio.reading.stored_rows import sound_cells, unpacked
from engine.portfolio.reading.tidy_assembly import TidyAssembler
from engine.portfolio.running import local
from engine.sheets import delimited
from tests.engine.portfolio.files import GREAT_LAKES, HEADER, NO_LOSS, as_csv, bundled, row
from tests.engine.portfolio.typists import on_one_sheet, typed

CONTRACTS = [GREAT_LAKES, "vh-italia-2025", "allianz-2013", "reale-mutua-2021", "generali-strutture"]
SLIPS = ["", " ", "-", "0", "01", "2", "S2", "n.d.", "#N/A", "1.234", "12.5", "0,5", "Totale", "idem", "Rossì", "a\tb"]
BROKEN = ['"', '"a\nb"', '"a;b"', "a;b"]


@pytest.fixture(autouse=True)
def small_lots(monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK", 1_000)
    monkeypatch.setattr(scanning, "_BLOCKS_IN_A_LOT", 2)


def portfolio(certificates=200):
    """Long enough for most of it to lie below the rows that are looked at with the header."""
    return [
        cells
        for number in map("{:04}".format, range(1, certificates + 1))
        for cells in (
            row(number, persa="80"),
            row(number, sinistro="S2", avversita="EP", data="20/06/2017 10:00", persa="5"),
            row(number, partita="2", **NO_LOSS),
        )
    ]


def as_text(rows):
    return "".join(";".join(cells) + "\r\n" for cells in (HEADER, *rows)).encode("cp1252")


def with_slips(rows, chance, count, slips):
    for at in chance.sample(range(len(rows)), count):
        cells, column = rows[at], chance.choice([0, *range(len(rows[at]))])
        match chance.randrange(8):
            case 0:
                rows.insert(at, list(chance.choice([cells, HEADER[: len(cells)], [""] * len(cells)])))
            case 1:
                cells[:column] = [""] * column
            case 2:
                cells[column] += " "
            case _:
                cells[column] = chance.choice(slips)
    return rows


def scans(monkeypatch):
    found, scan = [], Scanner.__call__
    monkeypatch.setattr(Scanner, "__call__", lambda *given: found.append(scan(*given)) or found[-1])
    return found


@pytest.mark.parametrize("seed", range(6))
def test_scanned_lots_give_the_results_of_single_rows(batch, monkeypatch, seed):
    chance, rows = random.Random(seed), portfolio()
    if seed % 2:
        chance.shuffle(rows)
    content, found = as_text(with_slips(rows, chance, 30, SLIPS + BROKEN)), scans(monkeypatch)
    quick = batch(content)
    assert any(found)
    assert not all(found)
    monkeypatch.setattr(Scanner, "__call__", lambda *_: None)
    monkeypatch.setattr(TidyAssembler, "of", lambda *_: None)
    slow = batch(content)
    assert (quick.output, quick.summary) == (slow.output, slow.summary)


@pytest.mark.parametrize("workers", [1, 2])
def test_what_a_scan_finds_in_a_column_counts_for_the_whole_file(batch, monkeypatch, workers):
    """Only one row, far down, shows that the point marks decimals and that the losses are no fractions."""
    monkeypatch.setattr(local, "_LOTS_WORTH_A_FORK", 2)
    rows = [row(f"{number:04}", persa="1") for number in range(600)]
    rows[0][9] = "1.826"
    assert batch(as_text(rows), workers=workers).summary["answered"] == 0
    for at in (450, 451):  # one of them is not at the edge of a lot
        changed = [*rows[:at], row(f"{at:04}", quantita="12.5"), *rows[at + 1 :]]
        assert batch(as_text(changed), workers=workers).summary["refused"] == 0


def test_a_refusal_names_its_row_below_a_cell_of_several_lines(batch):
    rows = portfolio()
    rows[400][1] = '"Azienda' + "\n" * 40 + '0134"'
    rows[500][10] = "venti"
    fault = batch(as_text(rows)).fault
    assert (fault["key"], fault["row"], fault["column"]) == ("0167", 502, "K")


def test_a_key_that_counts_the_rows_is_followed_to_the_end(batch):
    rows = [row(str(number), assicurato="Rossi" if number < 3 else f"Azienda {number}") for number in range(1, 600)]
    rows[450] = row("450", partita="2")
    assert batch(as_text(rows).replace(HEADER[0].encode(), b"N.")).summary["requests"] == 598


def test_rows_are_found_again_where_the_system_has_no_pread(monkeypatch):
    monkeypatch.delattr("os.pread")
    spool, rows = RowSpool([]), [(0, number, [key], "") for number, key in enumerate("aba")]
    spool.add([(one[2][0], [one]) for one in rows], None)
    assert spool.rows(0) == rows[::2]
    spool.close()


@pytest.mark.parametrize("contract", CONTRACTS)
def test_tidy_assembly_gives_the_same_request_or_none(tmp_path, monkeypatch, contract):
    monkeypatch.setattr(Kin, "relate", lambda _: [])
    layout = Layout(bundled(contract), "liquidazione")
    examples = (one.request for one in layout.rulebook.examples if one.question == "liquidazione")
    header, *rows = on_one_sheet(layout, {f"{at}": request for at, request in enumerate(examples, 1)})
    rows = [[*map(typed, cells)] for cells in rows]
    again = [[f"X{copy}Y{cells[0]}", *cells[1:]] for copy in range(3) for cells in rows]
    chance = random.Random(1)
    for cells in chance.sample(again, len(again) // 3):
        cells[chance.choice([at for at, cell in enumerate(cells) if cell and at] or [1])] = chance.choice(SLIPS)
    (tmp_path / "a.csv").write_bytes(as_csv([header, *rows, *again, *chance.sample(again, 20)]))
    counts = {True: 0, False: 0}
    with Portfolio([Input(tmp_path / "a.csv", "a.csv")], [layout], lambda *_: None) as read:
        read.read()
        assembler, headers = Cases(layout, read.tables).assembler, read.tables.headers
        tidy = TidyAssembler.of(assembler, assembler.forms[0])
        for packed in (one for parcel, _ in read.parcels(10_000) for one in parcel.requests):
            found = (sound := sound_cells(packed, headers)) and tidy.assembled(sound[1])
            counts[bool(found)] += 1
            if found:
                reference = Assembly(assembler, unpacked(packed, headers))
                assert (json.dumps(found), []) == (json.dumps([reference.key, reference.request]), reference.faults)
    assert min(counts.values()) > 20
    # Nothing that the file or the rulebook wrote is in the source.
    assert not {"'", '"'} & {*tidy.source}
    assert {*re.findall(r"[^\W\d]+", tidy.source)} <= {
        *("def", "request_of", "rows", "request", "for", "cells", "in", "return", "if", "else", "not", "and", "or"),
        *("is", "None", "True", "False", "raise", "Untidy", "adds_nothing", "name", "texts", "last_texts", "id"),
        *("loose", "setdefault", "append", "c", "thing", "known", "object"),
    }


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("Azienda Rossi Mario", ("aziendamariorossi", "mariorossi")),
        ("ROSSI S R L", ("rossisrl", "rossi")),
        ("Rossì, S.r.l.", ("rossisrl", "rossi")),
        ("Azienda", ("azienda", "azienda")),
        ("00123 45", ("12345", "12345")),
        (" ", ("", "")),
    ],
)
def test_a_holders_keys_with_and_without_idle_words(name, keys):
    assert holder_keys(name, frozenset({"azienda", "srl"})) == keys
    assert holder_key(name) == keys[0]
