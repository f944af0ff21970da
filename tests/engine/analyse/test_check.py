import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from engine import Refusal, Rulebook, Source, bundled_sources, check_source
from engine.analyse import examples
from engine.analyse.proofs import verdicts
from tests.engine.analyse.books import HERE, checked, findings, headlines, part, source_of

GOOD, BAD = ([f"{kind}/{d.name}" for d in sorted((HERE / kind).iterdir()) if d.is_dir()] for kind in ("good", "bad"))


def expected(path):
    file = HERE / path / "expected.txt"
    return file.read_text(encoding="utf-8").splitlines() if file.exists() else []


@pytest.mark.parametrize("path", GOOD)
def test_a_good_rulebook_has_no_error_or_warning(path):
    report = checked(path)
    assert headlines(report) == expected(path)
    assert {diagnostic.severity for diagnostic in report.diagnostics} <= {"note"}
    assert report.passed


@pytest.mark.parametrize("path", BAD)
def test_a_bad_rulebook_gets_its_messages(path):
    report = checked(path)
    assert headlines(report) == expected(path) != []
    assert report.passed == all(": error: " not in line for line in expected(path))
    assert report.rulebook == path.removeprefix("bad/")


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if not source.abstract])
def test_a_bundled_rulebook_is_clean_and_its_values_and_tables_are_proved(name):
    report = check_source(bundled_sources()[name])
    assert [str(found) for found in report.diagnostics if found.severity != "note"] == []
    assert all(report.proofs[about].proved == report.proofs[about].total > 0 for about in ("values", "tables"))


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if source.abstract])
def test_a_shared_part_needs_no_examples(name):
    report = check_source(bundled_sources()[name])
    assert (headlines(report), report.coverage, report.proofs) == ([], None, {})


@pytest.mark.parametrize(
    ("path", "code"),
    [
        ("bad/conflict", "conflicting_clauses"),
        ("bad/conflict-over-two-events", "conflicting_clauses"),
        ("bad/no-clause-at-the-edge", "no_clause"),
        ("bad/hole-under-another-reading", "no_clause"),
        ("bad/missing-row", "invalid_fact"),
    ],
)
def test_the_request_in_a_report_shows_the_fault(path, code):
    (diagnostic,) = json.loads(json.dumps([found.as_json() for found in findings(checked(path))]))
    example = diagnostic["example"]
    rulebook = Rulebook.from_source(source_of(path), part, example["readings"])
    with pytest.raises(Refusal) as refusal:
        rulebook.answer(example["question"], example["request"])
    assert [problem.code for problem in refusal.value.problems] == [code]


def test_the_report_holds_outcomes_coverage_and_proofs():
    report = checked("bad/examples")
    assert report.outcomes[0].answer == {"indennizzo": "300.00"}
    written = report.as_json()
    assert [(outcome["name"], outcome["passed"]) for outcome in written["outcomes"]] == [("Grandine", False)]
    assert written["coverage"] == {"clauses": 3, "reached": 2, "unreached": ["franchigia_uva"]}
    assert written["proofs"]["values"] == {"proved": 3, "failed": 0, "undecided": 0}


def test_an_appendix_answers_only_for_what_it_changes():
    assert checked("good/appendix").coverage.examples_of == {"franchigia_ordinaria": ["Grandine"]}


def test_an_unreadable_rulebook_is_named_by_its_origin():
    report = check_source(Source({"rulebook.yaml": "id: [unclosed"}, "drafts/broken"))
    assert (report.rulebook, report.passed) == ("drafts/broken", False)


def test_checks_in_several_threads_agree():
    paths = ["bad/conflict", "bad/no-clause-at-the-edge", "good/guarded-by-callers"] * 3
    with ThreadPoolExecutor(4) as pool:
        reports = list(pool.map(lambda path: checked(path).as_json(), paths))
    assert reports == [checked(path).as_json() for path in paths[:3]] * 3


def test_when_the_work_runs_out_nothing_more_is_claimed(monkeypatch):
    monkeypatch.setattr(verdicts, "STEPS", 20)
    report = checked("bad/conflict")
    (note,) = findings(report)
    assert (note.code, note.severity) == ("not_decided", "note")
    assert "the proofs stop here" in note.message
    assert report.proofs["values"].undecided >= 1


def test_too_many_examples_are_refused(monkeypatch):
    monkeypatch.setattr(examples, "MOST_EXAMPLES", 1)
    assert [diagnostic.code for diagnostic in findings(checked("good/guarded-by-callers"))] == ["limit_exceeded"]


def test_importing_the_engine_does_not_load_the_solver():
    subprocess.run([sys.executable, "-c", "import sys, engine; sys.exit('z3' in sys.modules)"], check=True)
