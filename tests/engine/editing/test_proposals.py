import pytest

from engine import Rulebook, Source, check_source
from engine.editing import FIGURE, ClauseDraft, Precedence, add_clause, proposed, spec_from
from tests.engine.editing.orchards import ORCHARD, workcopy

CONTRACT = Rulebook.from_source(ORCHARD).contract


def codes(source):
    return sorted(found.code for found in check_source(source).diagnostics if found.code != "clause_not_covered")


@pytest.mark.parametrize(
    ("when", "formula", "text"),
    [
        ("prodotto != uva", "min(franchigia, {})", "Se il prodotto non è uva, la franchigia non può superare il"),
        (
            "danno > a",
            "max(franchigia, {})",
            "Se il danno supera il {{ a }}, la franchigia non può essere inferiore al",
        ),
        ("danno <= a\nprodotto in pomacee", "franchigia * (100% - {})", "e il prodotto è tra {{ pomacee }}, la"),
        ("danno < a or prodotto == pere", "franchigia * (100% + {})", "è minore del {{ a }} oppure il prodotto è pere"),
        ("prodotto not in [mele, uva]", "max(franchigia - {}, 0)", "non è tra mele e uva, la franchigia si ottiene"),
        ("danno >= a", "franchigia + {}", "Se il danno è almeno il {{ a }}, la franchigia si ottiene aggiungendo il"),
        ("prodotto == mele", "scalare(danno) + {}", "è il valore della tabella {{ scalare }} per il danno più il"),
    ],
)
def test_proposed_wording_says_what_the_clause_does_and_passes_the_check(when, formula, text):
    fields = {"article": "Art. 1", "for": "certificato", "when": when, "set:franchigia": formula.format("b")}
    draft = ClauseDraft(fields | {FIGURE + "b": "5%"} | ({FIGURE + "a": "60%"} if " a" in when else {}), CONTRACT)
    draft.fields |= proposed(draft)
    assert text in draft.fields["text"]
    copy = workcopy()
    clause_id, ranking = add_clause(copy, spec_from(draft)), Precedence(copy, CONTRACT, "", draft.targets.values())
    ranking.as_adjustment(clause_id) if draft.adjusts else ranking.as_exception(clause_id, ())
    assert [code for code in codes(Source(copy.files)) if code != "example_fails"] == codes(ORCHARD)
