import pytest

from engine import Rulebook, Source, check_source
from engine.analyse import Deadline

CONTRACT = """
format: 1
id: glass
title: Glass
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {Art. 1: Payment}
things: {claim: {label: Claim}}
facts: {claim: {insured: {type: money, label: Sum insured}, loss: {type: percent, label: Loss}}}
values: {claim: {paid: {type: money, label: Paid}, excess: {type: percent, label: Excess}}}
tables:
  scale:
    title: Scale
    by: [{label: Loss, type: percent, whole: true, outside: nearest}]
    gives: {label: Excess, type: percent}
    rows: {0-30: 30, 31-50: 20, 51-70: 15, 71-100: 10}
clauses:
  - {id: excess, article: Art. 1, title: Excess, text: "{{ scale }}", for: claim, set: {excess: scale(loss)}}
  - {id: payment, article: Art. 1, title: Payment, text: T, for: claim, set: {paid: "insured * max(loss - excess, 0)"}}
questions: {pay: {label: Pay, about: claim, takes: claim, result: {paid: paid}}}
guarantees:
  bounded: {title: Bounded, text: T, in: pay, for: claim, holds: paid >= 0 and paid <= insured * loss}
  rising: {title: Rising, text: T, in: pay, for: claim, raising: loss, never_lowers: paid}
"""
WAIVER = "waivers: {step: {guarantee: rising, clause: excess, when: loss > 50% and loss <= 51%, reason: So printed.}}\n"
APPENDIX = 'format: 1\nid: appendix\ntitle: A\nversion: "1"\nextends: glass\n'


def source(text):
    return Source({"rulebook.yaml": text})


def verdicts(report):
    return {found.name: found.verdict for found in report.guarantees}


def coded(report, code):
    return [found for found in report.as_json()["diagnostics"] if found["code"] == code]


def checked_appendix(more):
    return check_source(source(APPENDIX + more), {"glass": source(CONTRACT)}.get)


def test_guarantees_that_hold_are_proved():
    assert verdicts(check_source(source(CONTRACT))) == {"bounded": "proved", "rising": "proved"}


@pytest.mark.parametrize(
    ("old", "new"), [("max(loss", "min(loss"), ("loss - excess", "loss + excess"), ("71-100: 10", "71-100: -10")]
)
def test_a_broken_guarantee_comes_with_a_request_that_breaks_it(old, new):
    edited = source(CONTRACT.replace(old, new))
    found = next(one for one in coded(check_source(edited), "guarantee_broken") if "'bounded'" in one["message"])
    claim = found["example"]["request"]["claim"]
    paid = float(Rulebook.from_source(edited).answer("pay", {"claim": claim})["result"]["paid"])
    assert not 0 <= paid <= float(claim["insured"]) * float(claim["loss"]) / 100
    assert found["article"] == "Art. 1"


def test_a_breach_that_needs_a_very_small_rate_is_found():
    edited = CONTRACT.replace("{claim: {insured:", "{claim: {rates: {type: percent, by: peril, label: R}, insured:")
    edited = edited.replace("paid >= 0 and paid <= insured * loss", "'rates[hail] == 0 or rates[hail] > 0.5%'")
    edited += "choices: {peril: {label: Peril, options: {hail: Hail}}}"
    assert verdicts(check_source(source(edited)))["bounded"] == "broken"


def test_a_broken_comparison_comes_with_both_requests():
    edited = source(CONTRACT.replace("51-70: 15", "51-70: 25"))
    (found,) = coded(check_source(edited), "guarantee_broken")
    requests = found["example"]["compared_with"], found["example"]["request"]
    first, second = (float(Rulebook.from_source(edited).answer("pay", one)["result"]["paid"]) for one in requests)
    assert second < first and float(requests[0]["claim"]["loss"]) < float(requests[1]["claim"]["loss"])
    assert found["clause"] == "excess"


def test_a_waiver_covers_its_place_alone():
    waived = CONTRACT.replace("51-70: 15", "51-70: 25") + WAIVER
    assert verdicts(check_source(source(waived)))["rising"] == "undecided"
    assert verdicts(check_source(source(waived.replace("71-100: 10", "71-100: 29"))))["rising"] == "broken"
    assert verdicts(check_source(source(waived.replace("clause: excess", "clause: none"))))["rising"] == "broken"


@pytest.mark.parametrize(("when", "verdict"), [("age >= 0", "proved"), ("age > 0 and age < 2", "broken")])
def test_a_waiver_is_judged_with_its_facts_even_where_the_answer_needs_none_of_them(when, verdict):
    edited = CONTRACT.replace("{claim: {insured:", "{claim: {age: {type: integer, label: Age}, insured:")
    edited = edited.replace("paid <= insured * loss", "paid == 0")
    edited += f"waivers: {{old: {{guarantee: bounded, clause: payment, when: {when}, reason: So printed.}}}}"
    report = check_source(source(edited))
    assert verdicts(report)["bounded"] == verdict
    assert all("age" in found["example"]["request"]["claim"] for found in coded(report, "guarantee_broken"))


def test_an_appendix_inherits_guarantees_and_is_shown_its_own_line():
    (found,) = coded(checked_appendix("amends: {payment: {set: {paid: insured}}}"), "guarantee_broken")
    assert (found["line"], found["clause"]) == (6, "payment")


@pytest.mark.parametrize("change", ["null", "{holds: true}"])
def test_an_appendix_cannot_drop_or_weaken_a_guarantee(change):
    assert coded(checked_appendix(f"guarantees: {{bounded: {change}}}"), "guarantee_changed")


def test_a_rulebook_that_removed_what_a_guarantee_names_still_loads():
    more = "removes: [payment]\nvalues: {claim: {paid: null}}\nquestions: {pay: {result: {paid: null, excess: excess}}}"
    rulebook = Rulebook.from_source(source(APPENDIX + more), {"glass": source(CONTRACT)}.get)
    assert rulebook.answer("pay", {"claim": {"loss": 40}})["result"] == {"excess": "20.00"}
    assert [found["severity"] for found in coded(checked_appendix(more), "guarantee_not_checked")] == ["warning"] * 2


def test_a_cell_out_of_line_is_reported_until_its_figure_is_waived():
    odd = CONTRACT.replace("31-50: 20,", "31: 29, 32: 28, 33: 2, 34: 26, 35-50: 25,")
    assert ["'33'" in found["message"] for found in coded(check_source(source(odd)), "cell_out_of_line")] == [True]
    for figure, findings in ((2, 0), (3, 1)):
        waived = odd + f'waivers: {{odd: {{table: scale, cells: {{"33": {figure}}}, reason: So printed.}}}}'
        assert len(coded(check_source(source(waived)), "cell_out_of_line")) == findings


@pytest.mark.parametrize("deadline", [{"seconds": 0}, {"is_abandoned": lambda: True}])
def test_a_check_that_is_stopped_fails_and_says_what_it_did_not_reach(deadline):
    report = check_source(source(CONTRACT), deadline=Deadline(**deadline))
    assert not report.passed and coded(report, "check_incomplete")
    assert "guarantees" in report.not_reached and report.proofs == {}
