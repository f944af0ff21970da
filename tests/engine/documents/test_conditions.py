import pytest

from engine import Refusal, bundled_sources, load_rulebook
from engine.diff import compare
from engine.documents import FORMATS, clause_behaviour, clause_wording, render_conditions
from engine.documents.model import Bullets, Paragraph
from tests.engine.documents.reading import page_of, pages_of, says, text_of, word_of
from tests.orchard import frost_claim, orchard

BUNDLED = [name for name, source in bundled_sources().items() if not source.abstract]


@pytest.mark.parametrize("format", FORMATS)
def test_one_parameter_changes_the_answer_the_wording_the_worked_example_and_the_diff(format):
    # Half of 10,000 euro less 20 points is 3,000. A fifth off leaves 2,400; a quarter off leaves 2,250.
    before, after = orchard(), orchard(("{quota: 20%}", "{quota: 25%}"))
    for rulebook, share, amount, shown in (
        (before, "20%", "2400.00", "2.400,00"),
        (after, "25%", "2250.00", "2.250,00"),
    ):
        assert rulebook.answer("liquidazione", frost_claim())["result"]["indennizzo"] == amount
        text = text_of(render_conditions(rulebook, format), format)
        assert says(text, f"Per il gelo su mele e pere il {share} resta a carico dell'assicurato.")
        assert says(text, f"Indennizzo totale: {shown} euro")
    assert not says(text, "2.400")  # although the example still expects it
    assert not says(text, "un quinto")  # and still says why

    found = compare(before, after)
    [clause], [example] = found.clauses, found.examples
    assert [(d.aspect, d.name, d.old, d.new) for d in clause.details] == [("parameter", "quota", "20%", "25%")]
    assert [(s.status, s.text) for s in clause.redline if s.status != "same"] == [("removed", "20%"), ("added", "25%")]
    assert (example.answers[0].old, example.answers[0].new) == ("2.400,00 euro", "2.250,00 euro")


@pytest.mark.parametrize("format", FORMATS)
def test_the_conditions_have_every_part_and_are_the_same_each_time(format):
    rulebook = orchard()
    content = render_conditions(rulebook, format)
    text = text_of(content, format)
    for words in (
        "Polizza di prova sul frutteto",
        "non è il testo dell'assicuratore",
        rulebook.digest[:19],
        "Indice",
        "Franchigia. I punti di danno che non si pagano. Scoperto.",
        "Art. 2 – Scoperti",
        "da 33% a 100% 20%",
        "sotto i valori indicati si applica 30%",
        "art. 166",
        "Esempio 1 – Gelo sulle mele",
    ):
        assert says(text, words), words
    assert not says(text, "Grandine sull'uva")  # an example that is not shown
    assert not says(text, "Totale all'euro")  # a clause under the reading not taken
    assert content == render_conditions(orchard(), format)


@pytest.mark.parametrize("name", BUNDLED)
def test_a_bundled_rulebook_prints_every_clause_and_table_and_every_link_lands(name):
    rulebook = load_rulebook(name)
    content = render_conditions(rulebook, "html", "reviewer")
    page, text = page_of(content, "html"), "".join(text_of(content, "html").split())
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link.removeprefix("#") for link in page.xpath("//@href")} <= set(ids)
    tables = rulebook.contract.tables.values()
    assert {table.title for table in tables if not table.reads} <= set(page.xpath("//caption/text()"))
    assert all("".join(table.title.split()) in text for table in tables if table.reads)  # a sentence, with no rows
    for clause in rulebook.contract.clauses.values():
        for line in rulebook.program.display.wording(clause.text).splitlines():
            assert "".join(line.strip().removeprefix("- ").split()) in text, clause.id
    assert "nonpermettonodiarrivare" not in text  # no shown example is refused
    assert len(pages_of(render_conditions(rulebook, "pdf"))) > 10


def test_highlighted_clause_kinds_are_also_labelled_in_words():
    page = page_of(render_conditions(orchard(), "html"), "html")
    marked = {s.findtext(".//h4"): s.findtext(".//span[@class='kind']") for s in page.xpath("//section[@id]")}
    assert marked["Scoperto per il gelo"] == "Limitazione"
    assert marked["Avversità non assicurate"] == "Esclusione"
    assert marked["Avviso di vendemmia"] == "Decadenza"
    assert marked["Denuncia"] == "Obbligo"
    assert marked["Calcolo"] is None


@pytest.mark.parametrize("format", ["html", "md"])
def test_a_cross_reference_leads_to_its_article(format):
    page = page_of(render_conditions(orchard(), format), format)
    [link] = page.xpath("//a[text()='art. 4']/@href")
    assert page.xpath("string(//*[@id=$id]/ancestor-or-self::h3)", id=link[1:]) == "Art. 4 – Uva"


def test_the_pdf_is_a4_with_page_numbers_links_and_a_chart():
    pages = pages_of(render_conditions(orchard(), "pdf"))
    assert (round(pages[0].mediabox.width), round(pages[0].mediabox.height)) == (595, 842)
    assert all(says(page.extract_text(), f"Pagina {n} di {len(pages)}") for n, page in enumerate(pages[1:], 2))
    [article] = [page for page in pages if says(page.extract_text(), "salvo l'art. 4")]
    assert len(article["/Annots"]) >= 2
    assert any(says(page.extract_text(), "Grafico: Franchigia scalare") for page in pages)


def test_the_word_file_has_headings_contents_page_numbers_bookmarks_and_the_chart():
    word = word_of(render_conditions(orchard(), "docx"))
    styles = {paragraph.text: paragraph.style.name for paragraph in word.paragraphs}
    assert (styles["Condizioni generali"], styles["Art. 1 – Franchigie"]) == ("Heading 1", "Heading 2")
    body = word.element
    assert any(code.strip().startswith("TOC") for code in body.xpath("//w:instrText/text()"))
    assert len(body.xpath("//w:fldChar[@w:fldCharType='begin']")) == len(
        body.xpath("//w:fldChar[@w:fldCharType='end']")
    )
    assert word.sections[0].footer._element.xpath("//w:instrText/text()") == [" PAGE ", " NUMPAGES "]
    bookmarks = body.xpath("//w:bookmarkStart/@w:name")
    assert set(body.xpath("//w:hyperlink/@w:anchor")) <= set(bookmarks)
    assert max(map(len, bookmarks)) <= 40
    assert set(body.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val")) <= {style.style_id for style in word.styles}
    assert len(word.inline_shapes) == 1


def test_wording_keeps_its_paragraphs_and_lists():
    rulebook = orchard()
    opening, items, closing = clause_wording(rulebook, rulebook.contract.clauses["denuncia"])
    assert (type(opening), type(items), type(closing)) == (Paragraph, Bullets, Paragraph)
    assert [(span.text, span.style) for span in items.items[0]] == [
        ("denunciare il sinistro entro ", ""),
        ("3 giorni", "figure"),
        (";", ""),
    ]


def test_reviewer_edition_describes_behaviour_from_formulas():
    rulebook = orchard(("set: {franchigia: quota}", "set: {franchigia: quota + 5%}"))
    [sentence] = clause_behaviour(rulebook, rulebook.contract.clauses["franchigia_uva"])
    assert sentence == "Per ogni sinistro, se Prodotto è Uva, «Franchigia» vale: 10% + 5%."


@pytest.mark.parametrize("format", FORMATS)
def test_the_reviewers_edition_has_overrides_readings_and_what_is_left_to_people(format):
    text = text_of(render_conditions(orchard(), format, "reviewer"), format)
    for words in (
        "Deroga a: «Scoperto per il gelo» (art. 2), «Nessuno scoperto» (art. 2).",
        "È derogata da: «Franchigia dell'uva» (art. 4).",
        "Lettura aperta: Arrotondamento: al centesimo.",
        "Lettura alternativa: all'euro.",
        "Il totale si arrotonda all'euro.",
        "Non calcola nulla. Applicazione rimessa a: perito.",
        "rifiuta la richiesta con il messaggio «Il valore è troppo alto»",
    ):
        assert says(text, words), words


@pytest.mark.parametrize("format", FORMATS)
def test_one_certificate_gets_only_its_clauses(format):
    apples = text_of(render_conditions(orchard(), format, certificate=frost_claim()), format)
    assert says(apples, "Scoperto per il gelo") and says(apples, "Gelo sulle mele")
    assert says(apples, "salvo l'art. 4") and not says(apples, "Condizioni per l'uva")
    grapes = text_of(render_conditions(orchard(), format, certificate={"certificato": {"prodotto": "uva"}}), format)
    assert says(grapes, "Avviso di vendemmia") and says(grapes, "Prodotto: Uva")
    assert not any(says(grapes, words) for words in ("Scoperto per il gelo", "Franchigia scalare", "Gelo sulle mele"))


def test_an_english_rulebook_gets_english_documents():
    rulebook = orchard(("language: it", "language: en"))
    assert says(text_of(render_conditions(rulebook, "pdf", "reviewer"), "pdf"), "Left to: perito.")
    assert "What is not insured?" in text_of(render_conditions(rulebook, "md", "dip"), "md")


def test_an_unknown_format_or_edition_lists_the_valid_ones():
    with pytest.raises(ValueError, match="html, pdf, docx, md"):
        render_conditions(orchard(), "odt")
    with pytest.raises(ValueError, match="conditions, reviewer, dip"):
        render_conditions(orchard(), "pdf", "short")


def test_a_document_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("engine.documents.rendering.MOST_CELLS", 5)
    with pytest.raises(Refusal, match="limit_exceeded"):
        render_conditions(orchard(), "pdf")
