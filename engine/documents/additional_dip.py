"""A draft of the DIP aggiuntivo for non-life products, which IVASS Regulation 41/2018 adds to the DIP."""

from engine import Rulebook
from engine.documents.dip import MARKED, leaflet
from engine.documents.dip_items import section_items
from engine.documents.letterhead import Letterhead
from engine.documents.model import Block, Bullets, Document, Heading, Line, Panel, Paragraph, Span, line, paragraph
from engine.documents.words import words_in


def additional_dip_document(rulebook: Rulebook, letterhead: Letterhead) -> Document:
    """What only the insurer knows, such as its accounts and its costs, is left for it to complete."""
    contract = rulebook.contract
    common, words = (words_in(contract.language)[key] for key in ("dip", "additional_dip"))
    headings, blank = common["sections"] | words["sections"], common["to_complete"]

    def items(section: str) -> tuple[Line, ...]:
        return tuple(item.spans for item in section_items(rulebook, "additional_dip", section)) or (line(blank),)

    def labelled(label: str, text: str) -> Line:
        return line(Span(f"{label} ", "strong"), text)

    def topic(section: str) -> Panel:
        is_marked = section in MARKED
        body = Bullets(items(section), section if is_marked else "")
        return Panel(section if is_marked else "rule", headings[section], (body,))

    company = (labelled(label, blank) for label in words["company_facts"])
    remedies = [
        labelled(words["to_the_insurer"], f"{letterhead.complaints or blank} {words['reply']}"),
        *(labelled(label, text or blank) for label, text in words["remedies"]),
        *(labelled(words["other_remedies"], "") + item for item in items("disputes")),
    ]
    blocks: list[Block] = [
        Heading(1, headings["purpose"]),
        paragraph(words["purpose"]),
        Paragraph(line(Span(words["read_the_conditions"], "strong"))),
        Heading(1, headings["company"]),
        Bullets((line(letterhead.name or contract.issuer or blank), *company)),
        Heading(1, headings["product"]),
        *map(topic, ("insured", "not_insured", "limits", "customers", "costs")),
        Heading(1, headings["complaints"]),
        Bullets(tuple(remedies)),
        Heading(1, headings["tax"]),
        Bullets(items("tax")),
    ]
    return leaflet(rulebook, letterhead, words["kind"], (words["date"], blank), words["notice"], blocks)
