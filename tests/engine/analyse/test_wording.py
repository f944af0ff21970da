import pytest

from engine import Rulebook, Source, bundled_sources, load_rulebook
from engine.analyse.context import AnalysisContext
from engine.analyse.drift import drift
from engine.analyse.wording.mismatches import wording_mismatches
from engine.diff import compare
from engine.model.messages import in_language

BOOK = """
format: 1
id: book
title: Book
version: "1"
locale: {language: LANGUAGE, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {Art. 1: Generale, Art. 2: Speciale}
choices:
  peril:
    label: Peril
    options:
      {grandine: {label: Grandine, aliases: [hailstone]}, vento_forte: Vento forte, gelo_brina: Gelo/brina, neve: Neve,
       siccita: Siccità, alluvione: Alluvione, fulmine: Fulmine, uragano: Uragano, flood: Flood, frost: Frost}
groups:
  catastrofali: {of: peril, label: Catastrofali, members: [gelo_brina, siccita, alluvione]}
  di_vento: {of: peril, label: Venti, members: [vento_forte, uragano]}
things: {claim: {label: Claim}}
facts:
  claim:
    peril: {type: choice, of: peril, label: Peril}
    danno: {type: percent, label: Danno}
    soglia: {type: percent, label: Soglia}
    pioggia: {type: quantity, unit: mm, label: Pioggia}
    irrigato: {type: boolean, label: Irrigato}
    data: {type: date, label: Data}
    data_semina: {type: date, label: Semina}
    data_fioritura: {type: date, label: Fioritura}
values: {claim: {quota: {type: percent, label: Quota}, nevoso: {type: boolean, label: Evento di neve}}}
questions: {q: {label: Q, about: claim, takes: claim, result: {quota: quota}}}
clauses:
  - {id: base, article: Art. 1, title: Base, text: Nulla., for: claim, set: {quota: 0}}
  - id: tried
    article: Art. 2
    title: Prova
    for: claim
    parameters: {minimo: 30%, tetto: 80%, bagnato: 50 mm, giorno: 2025-06-30}
"""


def book(text, when, language="it", more="set: {quota: danno}\n    overrides: base"):
    written = BOOK.replace("LANGUAGE", language) + f'    text: "{text}"\n    when: {when}\n    {more}\n'
    return Rulebook.from_source(Source({"rulebook.yaml": written}, "book"))


def found(rulebook):
    return list(wording_mismatches(AnalysisContext(rulebook)))


def codes(rulebook):
    return {diagnostic.code for diagnostic in found(rulebook)}


@pytest.mark.parametrize(
    ("text", "right", "wrong", "code"),
    [
        ("Si paga la grandinata.", "peril == grandine", "peril == gelo_brina", "wording_not_in_logic"),
        ("Si paga la brina.", "peril == gelo_brina", "peril in [gelo_brina, neve]", "logic_not_in_wording"),
        ("Si pagano neve e fulmini.", "peril in [neve, fulmine]", "peril == neve", "wording_not_in_logic"),
        ("Si pagano {{ catastrofali }}.", "peril in catastrofali", "peril == siccita", "wording_not_in_logic"),
        ("Si pagano vento forte e uragano.", "peril in di_vento", "peril in catastrofali", "logic_not_in_wording"),
        ("Se il danno è più del {{ minimo }}.", "danno > minimo", "danno >= minimo", "comparison_differs"),
        ("Se il danno è almeno il {{ minimo }}.", "minimo <= danno", "danno <= minimo", "comparison_differs"),
        ("Se il danno non supera il {{ minimo }}.", "danno <= minimo", "danno < minimo", "comparison_differs"),
        ("Se cadono {{ bagnato }} o più.", "pioggia >= bagnato", "pioggia > bagnato", "comparison_differs"),
        ("Da {{ bagnato }} caduti in su.", "pioggia >= bagnato", "pioggia > bagnato", "comparison_differs"),
        ("Per gli eventi fino al {{ giorno }}.", "data <= giorno", "data < giorno", "comparison_differs"),
        ("Per gli eventi dal {{ giorno }}.", "not (data < giorno)", "data > giorno", "comparison_differs"),
        ("Se l'evento precede la semina.", "data < data_semina", "data > data_semina", "comparison_differs"),
        ("Se il danno supera la soglia.", "danno > soglia", "danno >= soglia", "comparison_differs"),
        ("Per gli eventi dopo la semina.", "data > data_semina", "data > data_fioritura", "source_differs"),
        ("Per tutto tranne la neve.", "peril != neve", "peril == neve", "denial_differs"),
        ("Se il campo è irrigato.", "irrigato", "not irrigato", "denial_differs"),
        ("Se il campo non è irrigato.", "not irrigato", "irrigato", "denial_differs"),
        ("Se piove.", "given(pioggia) and pioggia > 0", "given(pioggia) or pioggia > 0", "denial_differs"),
        (
            "Se il danno supera il {{ minimo }} o cadono almeno {{ bagnato }}.",
            "danno > minimo or pioggia >= bagnato",
            "danno > minimo and pioggia >= bagnato",
            "connective_differs",
        ),
        (
            "Per la neve sui campi irrigati.",
            "peril == neve and irrigato",
            "peril == neve or irrigato",
            "connective_differs",
        ),
        (
            "Con un danno del {{ minimo }}, e una soglia del {{ tetto }}.",
            "danno == minimo and soglia == tetto",
            "danno == tetto and soglia == minimo",
            "parameter_misplaced",
        ),
    ],
)
def test_italian_wording_is_set_against_its_logic(text, right, wrong, code):
    assert codes(book(text, right)) == set()
    assert code in codes(book(text, wrong))


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        ("Floods are paid.", "peril == flood", "peril == frost"),
        ("Hailstones are paid.", "peril == grandine", "peril == frost"),
        ("Where the loss exceeds {{ minimo }}.", "danno > minimo", "danno >= minimo"),
        ("Where the loss is no more than {{ minimo }}.", "danno <= minimo", "danno < minimo"),
        ("For events on or after {{ giorno }}.", "data >= giorno", "data > giorno"),
        ("For events before {{ giorno }}.", "data < giorno", "data <= giorno"),
        ("For anything except frost.", "peril != frost", "peril == frost"),
    ],
)
def test_so_is_english(text, right, wrong):
    assert not found(book(text, right, "en"))
    assert found(book(text, wrong, "en"))


def test_a_finding_says_what_must_be_and_tests_what_is_wrong():
    text, finding = "Il danno deve essere almeno il {{ minimo }}.", "finding: {in: q, severity: warning, message: No.}"
    signs = ("<", "<=", ">", ">=")
    assert [sign for sign in signs if not found(book(text, f"danno {sign} minimo", more=finding))] == ["<"]


def test_a_cap_is_no_floor():
    text, setting = "Si paga al massimo il {{ tetto }}.", "set: {{quota: '{}(danno, tetto)'}}\n    overrides: base"
    assert not found(book(text, "danno > 0", more=setting.format("min")))
    assert codes(book(text, "danno > 0", more=setting.format("max"))) == {"comparison_differs"}


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        ("Si paga il danno meno la soglia.", "danno - soglia", "danno + soglia"),
        ("Tolta la soglia, si paga il danno.", "danno - soglia", "soglia - danno"),
        ("Il danno è aumentato del {{ minimo }}.", "danno * (100% + minimo)", "danno * (100% - minimo)"),
    ],
)
def test_what_the_text_takes_away_is_not_added(text, right, wrong):
    setting = "set: {{quota: {}}}\n    overrides: base"
    assert not found(book(text, "danno > 0", more=setting.format(right)))
    assert codes(book(text, "danno > 0", more=setting.format(wrong))) == {"sign_differs"}


def test_a_value_labelled_for_one_peril_does_not_come_from_another():
    text, setting = "Contano neve e grandine.", "set: {{nevoso: peril == {}}}"
    assert "source_differs" not in codes(book(text, "danno > 0", more=setting.format("neve")))
    assert "source_differs" in codes(book(text, "danno > 0", more=setting.format("grandine")))


@pytest.mark.parametrize(
    ("words", "figure", "expected"),
    [
        ("scende al", "60%", set()),
        ("scende al", "90%", {"comparison_differs"}),
        ("sale al", "90%", set()),
        ("sale al", "80%", {"comparison_differs"}),
        ("è il", "8%", set()),
        ("è il", "0.6%", {"figure_out_of_scale"}),
    ],
)
def test_an_exception_s_figure_is_set_against_its_rule_s(words, figure, expected):
    more = f"""set: {{quota: tetto}}
    overrides: base
  - id: exception
    article: Art. 2
    title: Eccezione
    text: La quota {words} {{{{ ridotta }}}}.
    parameters: {{ridotta: {figure}}}
    for: claim
    when: danno > 0
    set: {{quota: ridotta}}
    overrides: tried"""
    warnings = found(book("Vale il {{ tetto }}.", "soglia > 0", more=more))
    assert {warning.code for warning in warnings} == expected
    assert all(figure in in_language(w.message, "it") and "80%" in w.message for w in warnings)


@pytest.mark.parametrize(
    ("right", "wrong", "code"),
    [
        ("[prodotto in specie_arboree, vento_prima", "[vento_prima", "wording_not_in_logic"),
        ("{quota: 50%}", "{quota: 0.5%}", "figure_out_of_scale"),
    ],
)
def test_a_slip_in_a_whole_contract_is_named(right, wrong, code):
    files = dict(bundled_sources()["reale-mutua-2021"].files)
    files["scoperti.yaml"] = files["scoperti.yaml"].replace(right, wrong)
    assert code in codes(Rulebook.from_source(Source(files, "copy")))


def test_a_finding_names_the_clause_and_its_article_in_both_languages():
    (warning,) = found(book("Se il danno è più del {{ minimo }}.", "danno >= minimo"))
    assert (warning.severity, warning.place.source_line.strip()) == ("warning", "when: danno >= minimo")
    assert warning.message == "the text of 'tried' (Art. 2) says 'più del' of 'minimo', but its logic compares with >=."
    assert in_language(warning.message, "it").startswith("il testo di «Prova» (Art. 2) dice «più del»")


def test_an_exemption_covers_one_term_and_must_be_needed():
    more = "set: {quota: danno}\n    overrides: base\n    exempt: {neve: It is said in the next article.}"
    assert codes(book("Si paga la brina.", "peril in [gelo_brina, neve]", more=more)) == set()
    assert codes(book("Si paga la brina.", "peril in [gelo_brina, neve, fulmine]", more=more)) == {
        "logic_not_in_wording"
    }
    assert codes(book("Si paga la brina.", "peril == gelo_brina", more=more)) == {"idle_exemption"}


@pytest.mark.parametrize(
    ("amendment", "side"),
    [
        ("set: {quota: soglia}", "logic"),
        ("text: 'Si paga tutto oltre il {{ minimo }}.'", "text"),
        ("parameters: {minimo: 20%}", ""),
        ("set: {quota: soglia}, text: 'Si paga la soglia oltre il {{ minimo }}.'", ""),
    ],
)
def test_a_change_to_one_side_is_told_by_check_and_diff(amendment, side):
    old = book("Si paga oltre il {{ minimo }}.", "danno > minimo")

    def appendix(changes):
        written = (
            f"{{format: 1, id: appendix, title: A, version: '1', extends: book, amends: {{tried: {{{changes}}}}}}}"
        )
        return Rulebook.from_source(Source({"rulebook.yaml": written}, "appendix"), old.sources.get)

    new = appendix(amendment)
    assert codes(new) == ({f"only_{side}_changed"} if side else set())
    assert [change.one_sided for change in compare(old, new).clauses] == [side]
    assert not side or not found(appendix(f"{amendment}, exempt: {{{side}: This is meant.}}"))


@pytest.mark.parametrize("words", ["la metà", "il doppio del danno", "ridotto a metà", "raddoppiato"])
def test_halves_and_doubles_are_figures(words):
    assert "figure_in_wording" in {fault.code for fault in drift(AnalysisContext(book(f"Vale {words}.", "irrigato")))}


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if not source.abstract])
def test_the_bundled_rulebooks_say_what_they_do(name):
    assert [str(diagnostic) for diagnostic in found(load_rulebook(name))] == []
