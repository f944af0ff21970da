import io
import zipfile

import pytest
import typst

from engine import Invalid
from engine.sources import FILE_BYTES, Original, compare_with_original, extraction
from tests.engine.sources.greenhouses import ORIGINAL, TEXT, as_pdf, as_word, pinned, rulebook_of


def refusal(content):
    with pytest.raises(Invalid) as refused:
        Original.from_bytes(content, "polizza")
    assert "polizza" in refused.value.message
    return refused.value


def test_passages_are_labelled_by_article_and_paragraph():
    assert [passage.label for passage in ORIGINAL.passages] == [
        *("Polizza serra serena §1", "Glossario §1", "Art. 1 §1", "Art. 1 §2", "Art. 1 §3", "Art. 1 §4", "Art. 2 §1"),
        *("Art. 3 §1", "Art. 4 §1", "Art. 4 §2", "Art. 1 (2) §1", "Informativa sui dati §1", "Informativa sui dati §2"),
    ]


@pytest.mark.parametrize("line", ["Franchigia 30%", "Scoperto: nessuno", "Art. 5 - Danni - L'assicurato deve:"])
def test_a_short_line_that_states_a_term_is_no_heading(line):
    assert line in [passage.text for passage in Original(f"{TEXT}\n{line}\n").passages]


@pytest.mark.parametrize(
    "content", [as_pdf, as_word, lambda: TEXT.encode("utf-16"), lambda: TEXT.replace("\n", "\r\n").encode("cp1252")]
)
def test_pointers_from_the_text_hold_in_each_format(content):
    report = compare_with_original(rulebook_of(sources=pinned()), Original.from_bytes(content(), "serre"))
    assert report.unexplained == []
    assert report.items["clause:quota"].passages[0].text == ORIGINAL.passages[6].text


def test_a_scan_is_refused_although_its_pages_are_stamped():
    scan = typst.compile(b"#for n in range(3) [Copia conforme #rect(width: 9cm, height: 9cm) #pagebreak(weak: true)]")
    assert "is a scan" in refusal(scan).message
    assert "is a scan" in refusal(b"\x89PNG\r\n\x1a\n").message


def test_a_page_without_text_is_noted():
    report = compare_with_original(rulebook_of(sources=pinned()), Original(f"{TEXT}\f\f{TEXT[:200]}"))
    assert report.notes[0].message.endswith("was not compared: 2.")


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "no_text"),
        (b" \n 12 \n", "no_text"),
        (b"%PDF-1.7 and no more", "bad_file"),
        (b"PK\x03\x04 and no more", "bad_file"),
        (b"\xd0\xcf\x11\xe0", "bad_file"),
        (bytes(range(1, 128)) * 9, "bad_file"),
    ],
)
def test_what_is_no_original_is_refused(content, code):
    assert refusal(content).code == code


def test_each_limit_is_stated(monkeypatch):
    assert "20 MiB" in refusal(b"a" * (FILE_BYTES + 1)).message
    assert "1,000,000 characters" in refusal(b"a" * 1_000_001).message
    monkeypatch.setattr(extraction, "PAGES", 1)
    assert "1 pages" in refusal(as_pdf()).message
    monkeypatch.setattr(extraction, "UNPACKED_BYTES", 1000)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", " " * 2000)
    assert "unpacks" in refusal(packed.getvalue()).message
