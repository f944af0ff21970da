"""Slips in whole contracts, which only a closely worded rulebook, a name or a usual range gives away."""

import pytest

from engine import Rulebook, Source, bundled_sources
from engine.analyse.context import AnalysisContext
from engine.analyse.table_shapes import cells_out_of_line
from engine.analyse.unused import unused_names
from engine.analyse.wording.mismatches import wording_mismatches
from engine.analyse.wording.passages import Passage, language_of
from engine.checking import check_source
from engine.model.messages import in_language

REALE, GENERALI, LAKES = "reale-mutua-2021", "generali-strutture", "great-lakes-2016"
ALLIANZ, VH = "allianz-2013", "vh-italia-2025"

# In each rulebook, slips that do not touch each other: the text, what is typed for it, and the message.
SLIPS = {
    REALE: [
        ("data_notifica > termine_notifica", "data_notifica >= termine_notifica", "bound_left_out"),
        ("danno_grandine == 0, danno_altre > 0]", "danno_grandine == 0, danno_altre >= 0]", "always_so"),
        ("franchigia_grandine == alta]", "franchigia_vento == alta]", "other_source"),
        ("(100% - sconto))", "(100% + sconto))", "added_by_name"),
        ("for danni where avversita == grandine)", "for danni)", "unfiltered"),
        ("not (given(superficie) and given(varieta))", "given(superficie) and given(varieta)", "nothing_denied"),
        ("{quota: 20%}", "{quota: 2%}", "unusual_figure"),
        ("Per le specie arboree resta", "Per le specie erbacee resta", "option_only_in_logic"),
        (
            "importo_massimo: limite * valore_risarcibile",
            "importo_massimo: limite * importo_netto",
            "field_only_in_logic",
        ),
    ],
    GENERALI: [
        ("minimo: 1000 EUR, massimo: 7000 EUR", "minimo: 7000 EUR, massimo: 1000 EUR", "out_of_order"),
        ("max(anno - eta, 0)", "min(anno - eta, 0)", "floor_turned"),
        ("when: given(convalida_negata) and convalida_negata", "when: given(convalida_negata)", "given_only"),
        (
            "max(danno_indennizzabile - indennita_base, 0)",
            "max(danno_indennizzabile + indennita_base, 0)",
            "sum_above_zero",
        ),
        ("valore_reale < quota * valore_a_nuovo", "valore_a_nuovo < quota * valore_reale", "other_source"),
        ("serra_s3_1, serra_s3_2]", "serra_s3_1]", "missing_member"),
    ],
    LAKES: [
        ("triticale, segale, avena]", "triticale, segale]", "row_left_out"),
        ("avena, segale: 150", "avena, segale: 15", "unusual_cell"),
        ("== grandine and esito == coperto", "== grandine or esito == coperto", "unbracketed"),
    ],
    ALLIANZ: [
        ("min(superficie_asportata * fattore, massimo)", "superficie_asportata * fattore * massimo", "nothing_capped"),
        ('varieta == "Hoanez"', 'varieta == "Honaez"', "text_misspelt"),
        ("tripla: 3", "tripla: 2", "unlike_key"),
        ("premio + imposta > massimo", "premio > massimo", "field_only_in_text"),
        ("data >= decorrenza_qualita_uva", "data <= decorrenza_qualita_uva", "counted_from"),
        ("[prodotto == vivai_vite, given(classi)]", "[given(classi)]", "unlike_article"),
        ("ceil((scadenza_cambiale", "floor((scadenza_cambiale", "no_word_for"),
        ("[cetrioli, zucche, zucchine]", "[cetrioli, zucche]", "missing_member"),
    ],
    VH: [
        ("if con_vento then vento else sola_grandine", "if con_vento then sola_grandine else vento", "crossed"),
        ("prodotto == actinidia, avversita == grandine]", "prodotto == actinidia]", "option_only_in_text"),
        ("bonus_malus(sp_certificato, sp_storico)", "bonus_malus(sp_storico, sp_storico)", "repeated_operand"),
        ("[drupacee, pomacee, cachi]", "[drupacee, pomacee, cachi, fichi]", "unlisted_member"),
        ("36 working hours", "36 hours", "bound_differs"),
        ("{altre: 30%, catastrofi: 40%}", "{altre: 30%, catastrofi: 45%}", "odd_figure"),
        (
            "[given(classi), prodotto == mele, avversita in avversita_qualita_frutta]",
            "[prodotto == mele, avversita in avversita_qualita_frutta]",
            "unlike_twin",
        ),
        ("{dal: 1 January, al: 21 June}", "{dal: 21 June, al: 1 January}", "exchanged"),
    ],
}


def edited(name, *edits):
    files = {file: text for file, text in bundled_sources()[name].files.items() if not file.startswith("examples")}
    del files["baseline.yaml"]  # as if the slips had been there from the first
    for right, wrong, *_ in edits:
        file = next(file for file, text in sorted(files.items()) if right in text)
        files[file] = files[file].replace(right, wrong, 1)
    return Source(files, "copy")


def warnings(source):
    return list(wording_mismatches(AnalysisContext(Rulebook.from_source(source))))


@pytest.mark.parametrize("name", SLIPS)
def test_each_slip_is_reported(name):
    found = warnings(edited(name, *SLIPS[name]))
    assert {f"wording.{code}" for *_, code in SLIPS[name]} <= {warning.message.code for warning in found}
    assert {warning.severity for warning in found} == {"warning"}
    assert all(in_language(warning.message, "it") != warning.message for warning in found)


def test_half_of_a_pair_that_is_also_a_groups_label_is_reported():
    (found,) = warnings(edited(VH, ("Per la grandine caduta a qualità", "Per la grandine e il vento forte, a qualità")))
    assert found.code == "wording_not_in_logic" and "'vento_forte'" in found.message


def test_the_one_option_that_no_group_holds_is_reported():
    source = edited(LAKES, ("irrigazione, fitopatia, fisiologica", "irrigazione, fisiologica"))
    (found,) = unused_names(AnalysisContext(Rulebook.from_source(source)))
    assert found.code == "unused_option" and "'fitopatia'" in found.message


HEAD = """
format: 1
id: book
title: Book
version: "1"
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {Art. 1: Generale}
things: {claim: {label: Claim}}
facts:
  claim:
    costo: {type: money, label: Costo}
    spese: {type: money, label: Spese}
    irrigato: {type: boolean, label: Irrigato, default: DEFAULT, assumption: Si assume che non sia irrigato.}
questions: {q: {label: Q, about: claim, takes: claim, result: {costo: costo}}}
"""


def book(more, default="false"):
    return Source({"rulebook.yaml": HEAD.replace("DEFAULT", default) + more}, "book")


def clauses(count, loose):
    values = ", ".join(f"v{at}: {{type: money, label: Voce}}" for at in range(count))
    formulas = ["costo + spese" if at < loose else "costo" for at in range(count)]
    return f"values: {{claim: {{{values}}}}}\nclauses:\n" + "".join(
        f"  - {{id: c{at}, article: Art. 1, title: T, text: Vale il costo., for: claim, set: {{v{at}: {formula}}}}}\n"
        for at, formula in enumerate(formulas)
    )


@pytest.mark.parametrize(("count", "loose", "reported"), [(20, 2, 2), (20, 3, 0), (19, 1, 0)])
def test_what_a_text_leaves_unsaid_counts_only_where_the_others_say_all(count, loose, reported):
    assert len({warning.place.line for warning in warnings(book(clauses(count, loose)))}) == reported


def test_a_default_is_set_against_its_assumption():
    assert not warnings(book(clauses(1, 0), default="false"))
    assert [warning.code for warning in warnings(book(clauses(1, 0), default="true"))] == ["denial_differs"]


@pytest.mark.parametrize(
    ("usual", "figure", "codes"),
    [
        ("[12 hours, 15 days]", "3 working days", []),
        ("[12 hours, 15 days]", "0 days", []),
        ("[12 hours, 15 days]", "3 months", ["figure_out_of_scale"]),
        ("[15 days, 12 hours]", "3 days", ["bad_figure"]),
        ("[5%, 15 days]", "3 days", ["bad_figure"]),
        ("[1 May, 2 May]", "3 days", ["bad_figure"]),
        ("[few, many]", "3 days", ["bad_figure"]),
    ],
)
def test_a_figure_is_set_against_the_usual_range(usual, figure, codes):
    more = f"""values: {{claim: {{termine: {{type: date, label: Termine, usual: {usual}}}}}}}
clauses:
  - id: c
    article: Art. 1
    title: Termine
    text: Si denuncia entro {{{{ attesa }}}} dal {{{{ giorno }}}}.
    parameters: {{attesa: {figure}, giorno: 2025-05-01}}
    for: claim
    set: {{termine: giorno + attesa}}
"""
    assert [warning.code for warning in warnings(book(more))] == codes


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ([29, 28, 27, 26, 25, 24, 23], [92, 28, 27, 26, 25, 24, 23]),
        ([0, 40, 80, 100], [0, 4, 80, 100]),
        ([20, 50, 80, 100], [20, 80, 50, 100]),
        ([20, 50, 80, 100], [20, 50, 80, 10]),
    ],
)
def test_a_slip_in_a_short_line_or_at_its_end_is_found(right, wrong):
    def odd(figures):
        axis = "{label: Anno, type: integer, outside: nearest}"
        table = f"{{title: T, by: [{axis}], gives: {{label: Quota, type: percent}}, rows: {dict(enumerate(figures))}}}"
        rulebook = Rulebook.from_source(book(f"tables: {{t: {table}}}\n" + clauses(1, 0)))
        return list(cells_out_of_line(AnalysisContext(rulebook), []))

    assert not odd(right)
    assert len(odd(wrong)) == 1


def test_a_clause_that_waits_for_supplied_rows_is_not_dead():
    more = """values: {claim: {tasso: {type: percent, label: Tasso}}}
tables:
  tariffa: {title: T, by: [{label: Costo, type: money, outside: refuse}], gives: {label: Tasso, type: percent},
            supplied: true, rows: {}}
clauses:
  - {id: base, article: Art. 1, title: Base, text: Nulla., for: claim, set: {tasso: 0}}
  - {id: c, article: Art. 1, title: T, text: Vale la tariffa., for: claim, when: listed(tariffa(costo)),
     set: {tasso: tariffa(costo)}, overrides: base}
"""
    source = Source(
        {"rulebook.yaml": book(more).files["rulebook.yaml"].replace("costo: costo", "tasso: tasso")}, "book"
    )
    assert "never_applies" not in {found.code for found in check_source(source).diagnostics}
    unsupplied = source.files["rulebook.yaml"].replace("listed(tariffa(costo))", "costo < 0")
    assert "never_applies" in {f.code for f in check_source(Source({"rulebook.yaml": unsupplied}, "book")).diagnostics}


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("it", "più, meno, prima, dopo, al massimo, almeno, diviso, tutti, per difetto, per eccesso"),
        ("en", "plus, less, before, after, at most, at least, per, all, down, up"),
    ],
)
def test_each_operation_has_its_words_in_each_language(language, words):
    cues = language_of(language).phrases.cues.values()
    for cue, word in zip(cues, words.split(", "), strict=True):
        assert Passage(word, language_of(language)).find(cue)
        assert not Passage("xyz", language_of(language)).find(cue)


@pytest.mark.parametrize(
    ("name", "right", "wrong", "said"),
    [
        (REALE, "tutti_gli_agrumi: [15, 20]", "tutti_gli_agrumi: [20, 15]", "tutti_gli_agrumi"),
        (GENERALI, "[0, 25, 50, 75, 90, 95, ~]", "[0, 25, 50, 57, 90, 95, ~]", "57%"),
    ],
)
def test_exchanged_cells_and_digits_are_reported(name, right, wrong, said):
    found = cells_out_of_line(AnalysisContext(Rulebook.from_source(edited(name, (right, wrong)))), [])
    assert any(said in warning.message for warning in found)


STABLE = """
choices: {causa: {label: Causa, options: {fulmine: Fulmine, incendio: Incendio, malattia: Malattia}}}
values: {claim: {dovuto: {type: money, label: Dovuto}}}
clauses:
  - {id: base, article: Art. 1, title: T, text: Vale il costo., for: claim, set: {dovuto: costo}}
  - {id: own, article: Art. 1, title: T, for: claim, set: {dovuto: 0}, overrides: base, %s}
"""


@pytest.mark.parametrize(
    ("clause", "is_sound"),
    [
        ("text: Si pagano soltanto i danni da fulmine o incendio., when: causa == malattia", True),
        ("text: Nulla è dovuto per i danni da fulmine o incendio., when: causa == malattia", False),
        ("text: Nulla è dovuto per i capi fuori dal recinto., when: not recinto", True),
        ("text: Nulla è dovuto per i capi nel recinto., when: not recinto", False),
    ],
)
def test_a_text_may_say_it_from_the_other_side(clause, is_sound):
    facts = "facts: {claim: {causa: {type: choice, of: causa, label: Causa}, recinto: {type: boolean, label: Recinto}}}"
    source = Source({"rulebook.yaml": HEAD.replace("DEFAULT", "false"), "own.yaml": facts + STABLE % clause}, "book")
    assert (not warnings(source)) == is_sound


def test_a_conflict_points_to_the_exception_that_overrides_nothing():
    clauses = "".join(
        f"  - {{id: {name}, article: Art. 1, title: T, text: Nulla., for: claim, set: {{dovuto: 0}}{more}}}\n"
        for name, more in [("base", ""), ("loose", ", when: irrigato"), ("top", ", when: spese > 0, overrides: loose")]
    )
    question = "questions: {r: {label: R, about: claim, takes: claim, result: {dovuto: dovuto}}}"
    text = f"{question}\nvalues: {{claim: {{dovuto: {{type: money, label: Dovuto}}}}}}\nclauses:\n{clauses}"
    source = Source({"rulebook.yaml": HEAD.replace("DEFAULT", "false"), "own.yaml": text}, "book")
    said = [found.message for found in check_source(source).diagnostics if found.code == "conflicting_clauses"]
    assert any("'top' overrides 'loose'" in message for message in said)
