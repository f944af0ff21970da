"""Word. The templates write the body, styles and footer; python-docx holds the package and its pictures."""

from datetime import UTC, datetime
from functools import cache, partial
from io import BytesIO
from itertools import count
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.parser import parse_xml
from docx.parts.document import DocumentPart
from jinja2 import Environment

from engine.documents.model import Document
from engine.documents.templates import environment
from engine.documents.text import one_line
from engine.documents.writers.context import context_of, icon
from engine.documents.writers.pdf import png_of, png_of_logo

_EMU_IN_A_TWIP = 635
_LONGEST_PROPERTY = 255
_NO_DATE = datetime(1980, 1, 1, tzinfo=UTC)  # the same rulebook gives the same bytes
_LEFTOVERS = ("/thumbnail", "/stylesWithEffects", "/customXml")  # of python-docx's blank document


@cache
def _templates() -> Environment:
    made = environment(one_line, autoescape=True)
    made.globals["icon"] = icon
    made.filters["twips"] = lambda shares, room: [int(share * room) for share in shares]
    return made


def write_word(document: Document) -> bytes:
    package = docx.Document()
    part = package.part
    for relationships in (part.rels, part.package.rels):
        for key in [key for key, found in relationships.items() if found.reltype.endswith(_LEFTOVERS)]:
            del relationships[key]
    footer, footer_id = part.add_footer_part()  # type: ignore[no-untyped-call]
    context = {**context_of(document), "ids": count(1), "footer_id": footer_id, "picture": partial(_picture, part)}
    for name, element in {
        "document": package.element,
        "styles": package.styles.element,
        "settings": package.settings.element,
        "numbering": part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element,  # type: ignore[attr-defined]
        "footer": footer.element,
    }.items():
        element[:] = parse_xml(_templates().get_template(f"word/{name}.xml.j2").render(context))
    about = package.core_properties
    about.title, about.subject = (one_line(text)[:_LONGEST_PROPERTY] for text in (document.title, document.kind))
    about.author, about.comments, about.language = "Clausola", "", document.language
    about.created = about.modified = _NO_DATE
    saved = BytesIO()
    package.save(saved)
    return _undated(saved)


def _picture(part: DocumentPart, drawn: str | bytes, twips: int) -> dict[str, Any]:
    relationship, image = part.get_or_add_image(
        BytesIO(png_of(drawn) if isinstance(drawn, str) else png_of_logo(drawn))
    )
    width = twips * _EMU_IN_A_TWIP
    return {"id": relationship, "width": width, "height": width * image.px_height // image.px_width}


def _undated(saved: BytesIO) -> bytes:
    copy = BytesIO()
    with ZipFile(saved) as source, ZipFile(copy, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name), source.read(name), ZIP_DEFLATED)
    return copy.getvalue()
