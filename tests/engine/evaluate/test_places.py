import pytest

from engine import Refusal, Rulebook, Source, bundled_sources, check_source

BOOK = """\
format: 1
id: luoghi
title: Luoghi
version: "1"
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {"1": Generale}
things: {campo: {label: Campo}}
choices:
  coltura: {label: Coltura, options: {mele: Mele, pere: Pere}}
  rischio: {label: Rischio, options: {grandine: Grandine, gelo: Gelo}}
facts:
  campo:
    comune: {type: text, places: comuni, label: Comune}
    sede: {type: text, label: Sede}
    coltura: {type: choice, of: coltura, label: Coltura, default: mele}
    rischio: {type: choice, of: rischio, label: Rischio, default: grandine}
tables:
  codice:
    title: Codice
    by: &comune [{label: Comune, type: text, places: comuni, outside: refuse}]
    gives: {label: Codice, type: text}
    reads: code
    rows: {}
  regione: {title: Regione, by: *comune, gives: {label: Regione, type: text}, reads: regione, rows: {}}
  tassi:
    title: Tassi
    by:
      - {label: Comune, type: text, places: comuni, outside: refuse}
      - {label: Coltura, type: choice, of: coltura, outside: refuse}
      - {label: Rischio, type: choice, of: rischio, outside: refuse}
    gives: {label: Tasso, type: number}
    columns: [grandine, gelo]
    rows:
      Paternò: {mele: [1, 1]}
      Reggio nell'Emilia: {mele: [2, 2]}
      Reggio Emilia: {mele: [3, 3]}
      Cles: {mele: [4, ~]}
      Vigo di Fassa: {mele: [5, 5]}
      Verona (VR): {mele: [10, 10]}
      Treviso/TV: {mele: [11, 11]}
      Samone: {mele: [6, 6]}
      altri comuni (TN): {mele: [7, 7], pere: [8, 8]}
      Tutti gli altri comuni della regione Trentino-Alto Adige: {mele: [9, 9]}
"""
COMUNI = bundled_sources()["base-comuni"]
PLACES = COMUNI.files["rulebook.yaml"].partition("\nplaces:")[2].partition("\nfacts:")[0]


def source(formula, **files):
    question = f"questions: {{ask: {{label: Ask, about: campo, takes: [campo], result: {{answer: '{formula}'}}}}}}"
    texts = {"rulebook.yaml": BOOK, "own.yaml": f"{question}\nplaces:{PLACES}"}
    return Source({**texts, "comuni.csv": COMUNI.files["comuni.csv"], **files})


def answer(formula, comune, **facts):
    book, request = Rulebook.from_source(source(formula)), {"campo": {"comune": comune, **facts}}
    result = book.answer("ask", request, trace=True)["result"]
    assert book.answer("ask", request)["result"] == result
    return result["answer"]


PLACES_OF_ITALY = Rulebook.from_source(source("comune")).contract.places["comuni"]


@pytest.mark.parametrize(
    ("code", "spellings"),
    {
        "040012": ["040012", "40012", "Forlì", "FORLI'", "forli", "Forlì (FC)", "Forlì FC", "040012 - Forlì"],
        "035033": ["Reggio Emilia", "Reggio nell’Emilia", "Comune di Reggio Emilia"],
        "037053": ["S. Giovanni in Persiceto", "S.GIOVANNI IN PERSICETO", "San Giovanni Persiceto"],
        "021008": ["Bolzano", "Bozen", "Bolzano/Bozen", "Bozen - Bolzano"],
        "076100": ["Paterno", "PATERNO", "Paterno (PZ)"],
        "087033": ["Paternò", "PATERNO'", "Paternó", "Paterno (CT)"],
        "022106": ["Livo (TN)", "Livo (Trento)", "Livo, TN", "Livo (provincia di Trento)"],
        "090047": ["Olbia", "104017"],  # its code in the province of Olbia-Tempio
    }.items(),
)
def test_a_comune_is_known_by_code_or_name(code, spellings):
    assert {text: [one.code for one in PLACES_OF_ITALY.find(text)] for text in spellings} == {
        text: [code] for text in spellings
    }


@pytest.mark.parametrize("text", ["Vigo di Fassa", "Forlì (RA)", "040012 Verona", "999999", "Reggio", "di", "", "0"])
def test_no_comune_is_guessed(text):
    assert PLACES_OF_ITALY.find(text) == ()


def test_every_comune_is_found_by_its_description_alone():
    comuni = [one for one in PLACES_OF_ITALY.locations if not one.kind]
    assert len(comuni) == 7896
    assert [one for one in comuni if PLACES_OF_ITALY.find(PLACES_OF_ITALY.described(one)) != (one,)] == []


@pytest.mark.parametrize(
    ("comune", "facts", "rate"),
    [
        ("087033", {}, "1"),
        ("Reggio nell'Emilia", {}, "2"),  # a table with a row for each spelling answers as it did
        ("reggio emilia", {}, "3"),
        ("022062", {}, "4"),
        ("VIGO DI FASSA", {}, "5"),
        ("Samone", {}, "6"),
        ("Verona/VR", {}, "10"),  # texts that differ only in punctuation match, whatever the list says
        ("Treviso (TV)", {}, "11"),
        ("Trento", {}, "7"),
        ("Cles", {"coltura": "pere"}, "8"),
        ("Merano", {}, "9"),
    ],
)
def test_a_comune_takes_its_own_row_or_its_narrowest_area_s(comune, facts, rate):
    assert answer("tassi(comune, coltura, rischio)", comune, **facts) == rate


@pytest.mark.parametrize(
    ("comune", "facts"),
    [("Paterno", {}), ("Cles", {"rischio": "gelo"}), ("Samone (TN)", {}), ("Pozza di Fassa (TN)", {}), ("Peglio", {})],
)
def test_no_other_row_stands_in(comune, facts):
    assert answer("listed(tassi(comune, coltura, rischio))", comune, **facts) is False


@pytest.mark.parametrize("formula", ["regione(comune)", "listed(tassi(comune, mele, gelo))", 'comune == "022106"'])
def test_an_ambiguous_name_is_refused_with_its_candidates(formula):
    with pytest.raises(Refusal) as refused:
        answer(formula, "Livo")
    (problem,) = refused.value.problems
    assert (problem.code, problem.path) == ("missing_fact", "/campo/comune")
    assert "Livo (CO) 013130 or Livo (TN) 022106" in problem.message


def test_an_ambiguous_name_is_answered_where_it_makes_no_difference():
    assert answer('listed(codice(comune)) and comune != "Trento"', "Livo") is True


def test_a_comparison_is_between_comuni():
    assert answer('comune == "Forlì"', "40012") is True
    assert answer('comune == "Paternò"', "Paterno") is False
    assert answer('comune == "Vigo di Fassa"', "VIGO DI FASSA") is True


@pytest.mark.parametrize("formula", ["comune == sede", "not (sede != comune)"])
def test_two_facts_are_compared_as_comuni(formula):
    same = [("040012", "Forlì"), ("Bozen", "Bolzano"), ("Livo", "LIVO"), ("Vigo di Fassa", "VIGO DI FASSA")]
    different = [("Paterno", "Paternò"), ("Livo (TN)", "Livo (CO)"), ("Cles", "Livo"), ("Cles", "Vigo di Fassa")]
    assert [pair for pair in same + different if answer(formula, pair[0], sede=pair[1])] == same


@pytest.mark.parametrize(("comune", "sede", "path"), [("Livo", "Livo (TN)", "comune"), ("022106", "Livo", "sede")])
def test_of_two_facts_the_ambiguous_one_is_refused(comune, sede, path):
    with pytest.raises(Refusal) as refused:
        answer("comune == sede", comune, sede=sede)
    assert [(found.code, found.path) for found in refused.value.problems] == [("missing_fact", f"/campo/{path}")]


def plots_in(formula, comuni, declared=""):
    lists = f"""
things:
  lotto: {{label: Lotto, in: campo, list: lotti, {declared}}}
  zona: {{label: Zona, in: campo, list: zone, gathers: {{lotto: {{nome: luogo}}}}}}
facts:
  lotto: {{luogo: {{type: text, places: comuni, label: Luogo}}}}
  zona: {{nome: {{type: text, label: Nome}}}}
"""
    book = Rulebook.from_source(source(formula, **{"lists.yaml": lists}))
    return book.answer("ask", {"campo": {"lotti": [{"luogo": one} for one in comuni]}})["result"]["answer"]


def test_things_are_gathered_by_comune():
    assert plots_in("count(zone)", ["040012", "Forlì", "Forlì (FC)"]) == "1"
    assert plots_in("count(zone)", ["Paterno", "Paternò"]) == "2"


def test_a_comune_in_two_spellings_is_given_twice():
    assert plots_in("count(lotti)", ["Paterno", "Paternò"], "distinct_by: luogo") == "2"
    with pytest.raises(Refusal, match="must be unique"):
        plots_in("count(lotti)", ["040012", "Forlì"], "distinct_by: luogo")


def test_the_list_is_in_the_digest_and_is_read_only_when_needed():
    broken = source("coltura", **{"comuni.csv": "codice;nome\n"})
    book = Rulebook.from_source(broken)
    assert book.digest != Rulebook.from_source(source("coltura")).digest
    assert book.answer("ask", {"campo": {"comune": "Cles"}})["result"] == {"answer": "mele"}
    assert [found.code for found in check_source(broken).diagnostics] == ["bad_file"]


def test_check_finds_the_rows_that_name_no_single_comune():
    found = check_source(source("tassi(comune, coltura, rischio)")).diagnostics
    rows = {(d.code, d.place.source_line.split(":")[0].strip()) for d in found if d.code.endswith(("place", "overlap"))}
    assert rows == {
        ("unknown_place", "Vigo di Fassa"),
        ("unknown_place", "Treviso/TV"),
        ("ambiguous_place", "Samone"),
        ("table_overlap", "Reggio Emilia"),
    }
