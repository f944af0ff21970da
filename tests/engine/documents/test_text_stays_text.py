import json
from base64 import b64encode
from hashlib import sha256
from io import BytesIO
from zipfile import ZipFile

import pytest

from engine import RulebookError
from engine.diff import compare
from engine.documents import (
    EDITIONS,
    FORMATS,
    content_security_policy,
    html_fragment,
    render_conditions,
    render_diff,
    render_statement,
    table_blocks,
    table_charts,
)
from engine.documents.templates import words_in
from tests.engine.documents.reading import page_of, pages_of, says, text_of
from tests.orchard import frost_claim, orchard

MARKUP = [
    '<script>x()</script><img src="foto.png"> &amp; ]]></w:t> {0} {x} %s',
    '"); read("note.txt"); (" #image("a.png") $x$ \\u{41} \\',
    "![a](b.png) [c](d) *e* _f_ `g` | ~~h~~ www.example.org {% include 'palette.yaml' %}",
]
PLACES = (
    "Polizza di prova sul frutteto",
    "Compagnia di prova",
    "I punti di danno che non si pagano.",
    "Franchigia ordinaria",
    "Nulla è dovuto per un'avversità non assicurata.",
    "Franchigia scalare",
    "Scoperti",
    "Gelo sulle mele",
)


def written_everywhere(text):
    return orchard(*((place, json.dumps(f"{text} {number}")) for number, place in enumerate(PLACES)))


def holds_nothing_active(content, format):
    if format == "docx":
        package = ZipFile(BytesIO(content))
        return not any(b"External" in package.read(name) for name in package.namelist() if name.endswith(".rels"))
    if format == "pdf":
        links = [note.get_object() for page in pages_of(content) for note in page.get("/Annots", ())]
        return not any("/URI" in link.get("/A", {}) for link in links)
    page = page_of(content, format)
    outward = "//@href[not(starts-with(., '#'))] | //@src[not(starts-with(., 'data:image/svg+xml;base64,'))]"
    return not page.xpath(f"//script | //code | //s | {outward}")


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("markup", MARKUP, ids=["xml", "typst", "markdown"])
def test_a_rulebooks_text_and_a_requests_are_printed_as_typed(markup, format):
    rulebook = written_everywhere(markup)
    content = render_conditions(rulebook, format, "reviewer")
    text = text_of(content, format)
    assert [place for number, place in enumerate(PLACES) if not says(text, f"{markup} {number}")] == []
    assert holds_nothing_active(content, format)
    for content in (
        render_statement(orchard(), format, "liquidazione", frost_claim(assicurato=markup)),
        render_conditions(rulebook, format, "dip"),
        render_diff(compare(orchard(), rulebook), rulebook, format),
    ):
        assert says(text_of(content, format), markup)
        assert holds_nothing_active(content, format)


@pytest.mark.parametrize(
    "start", ["# Titolo", "1. Primo", "20250) Primo", "+ voce", "> citato", "---", "===", "      rientro"]
)
def test_paragraph_text_is_escaped_against_markdown_block_syntax(start):
    page = page_of(render_conditions(orchard(("Di regola non c'è scoperto.", json.dumps(start))), "md"), "md")
    assert start.strip() in page.xpath("//p/text()")


@pytest.mark.parametrize("format", FORMATS)
def test_characters_that_no_format_can_hold_do_not_break_it(format):
    content = render_statement(orchard(), format, "liquidazione", frost_claim(assicurato="a\uffffb\u202ec 漢 🍎"))
    assert says(text_of(content, format), "2.400,00 euro")
    assert "\u202e" not in text_of(content, format)


def test_a_placeholder_reaches_only_parameters():
    with pytest.raises(RulebookError, match="name of a parameter"):
        orchard(("{{ termine }}", "{{ termine.__class__ }}"))


@pytest.mark.parametrize("edition", EDITIONS)
def test_html_suits_a_strict_content_security_policy(edition):
    [style] = page_of(render_conditions(orchard(), "html", edition), "html").xpath("//style/text()")
    assert b64encode(sha256(style.encode()).digest()).decode() in content_security_policy()
    linked = page_of(render_conditions(orchard(), "html", edition, stylesheet_url="/documents.css"), "html")
    assert linked.xpath("//link/@href") == ["/documents.css"]
    assert not linked.xpath("//style | //@style | //script")


def test_a_fragment_escapes_its_text_too():
    rulebook = written_everywhere(MARKUP[0])
    table = rulebook.contract.tables["scalare"]
    page = page_of(html_fragment([*table_blocks(rulebook, table), *table_charts(rulebook, table)]).encode(), "html")
    assert page.xpath("//table") and page.xpath("//svg") and not page.xpath("//script | //img | //@style")


def test_both_languages_have_the_same_words():
    def keys(words):
        return {key: keys(value) for key, value in words.items() if key != "aspects"} if isinstance(words, dict) else 0

    assert keys(words_in("it")) == keys(words_in("en"))
