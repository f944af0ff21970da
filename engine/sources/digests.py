"""What a reviewer saw of each clause, table and term: its wording, its behaviour and its passages, as one digest."""

from engine.diff.outline import Outline
from engine.load.source import digest_of
from engine.rulebook import Rulebook
from engine.sources.report import SourceReport


def review_digests(rulebook: Rulebook, report: SourceReport) -> dict[str, str]:
    """By the item's key. As in a diff, comments, the order of files and the spelling of a figure change nothing."""
    sections, digests = Outline(rulebook).sections(), {}
    for key, sourced in report.items.items():
        item, citation = sourced.item, sourced.item.citation
        said = sorted(
            f"{aspect} {name} {meaning if isinstance(meaning, str) else shown}"
            for (aspect, name), (meaning, shown) in sections[item.section][item.name].said.items()
        )
        passages = [" ".join(passage.text.split()) for passage in sourced.passages]
        origin = [citation.law, citation.reading, citation.why, *citation.figures]
        digests[key] = digest_of([item.wording, *said, "", *origin, "", *passages])
    return digests
