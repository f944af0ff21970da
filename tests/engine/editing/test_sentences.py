import re
from pathlib import Path

import pytest

from engine import bundled_sources, load_rulebook
from engine.check.syntax import parse
from engine.editing import TEXTS, ClauseDraft, Texts, Workcopy, fields_from, proposed
from engine.editing.sentences.pieces import Menu
from engine.editing.sentences.trees import written

CONTRACTS = [name for name, source in bundled_sources().items() if not source.abstract]
EXAMPLES = [str(Path(__file__).parents[3] / "examples" / name) for name in ("aggregate", "weather-index", "pro-rata")]


@pytest.mark.parametrize("name", CONTRACTS + EXAMPLES)
def test_every_clause_opens_as_sentences_and_comes_back_unchanged(name):
    rulebook = load_rulebook(name)
    contract, texts = rulebook.contract, Texts(rulebook.contract)
    for clause_id, spec in Workcopy(rulebook.source, rulebook.sources.get).section("clauses").items():
        draft = ClauseDraft(fields_from(spec), contract, clause_id)
        sentences = draft.sentences("it")
        rows = [row for rows in sentences.values() for row in rows]
        controls = [control for row in rows for control in row.controls]
        assert all(parse(written(row.tree)) == row.tree for row in rows), clause_id
        assert len({control.name for control in controls}) == len(controls), clause_id
        assert not [c.label for c in controls if isinstance(c, Menu) and re.search(r"[_.]\w", c.label)], clause_id
        assert draft.edit(sentences, {control.name: control.current for control in controls}, "it") == {}
        assert draft.fields == fields_from(spec)
        assert draft.adjusts == bool(spec.get("adjusts"))
        for text in filter(None, map(draft.fields.get, TEXTS)):
            shown = texts.shown(text, draft.figures)
            again, figures = texts.absorbed(shown + " ", text, draft.figures, draft.name_for)
            assert "{" not in shown
            assert (re.findall("{{.*?}}", again), figures) == (re.findall("{{.*?}}", text), draft.figures), clause_id


def test_whatever_a_menu_offers_is_a_formula_that_opens_again():
    rulebook = load_rulebook("great-lakes-2016")
    clauses, tried = Workcopy(rulebook.source, rulebook.sources.get).section("clauses"), 0
    for clause_id in ("danno_coperto", "avversita_non_offerta", "periodo_della_coltura", "perdite_oltre_il_totale"):
        fields = fields_from(clauses[clause_id])
        sentences = ClauseDraft(fields, rulebook.contract, clause_id).sentences("it")
        for menu in (c for rows in sentences.values() for row in rows for c in row.controls if isinstance(c, Menu)):
            for formula in (offers[n][0] for _, offers in menu.offers for n in {0, -1}):
                draft = ClauseDraft(dict(fields), rulebook.contract, clause_id)
                assert draft.edit(sentences, {menu.name: formula}, "it") == {}
                assert proposed(draft)["text"]
                tried += 1
    assert tried > 100
