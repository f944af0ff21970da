"""What a reader gets from each format, found with parsers that share nothing with the writers."""

from io import BytesIO

import docx
from lxml import html
from markdown_it import MarkdownIt
from pypdf import PdfReader


def page_of(content, format):
    text = content.decode()
    return html.document_fromstring(MarkdownIt("js-default", {"html": True}).render(text) if format == "md" else text)


def pages_of(pdf):
    return PdfReader(BytesIO(pdf)).pages


def word_of(content):
    return docx.Document(BytesIO(content))


def text_of(content, format):
    if format == "pdf":
        text = " ".join(page.extract_text() for page in pages_of(content)).replace("\xad\n", "")
    elif format == "docx":
        text = " ".join("".join(p.xpath(".//w:t/text()")) for p in word_of(content).element.xpath("//w:p"))
    else:
        page = page_of(content, format)
        for element in page.xpath("//td | //th | //br | //dt"):
            element.tail = " " + (element.tail or "")
        text = page.xpath("string(//body)")
    return " ".join(text.split())


def says(text, words):
    """Whatever the spaces, which a PDF does not keep."""
    return "".join(words.split()) in "".join(text.split())
