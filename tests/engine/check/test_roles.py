from pathlib import Path

import pytest

from engine import Rulebook, RulebookError, Source
from engine.diff import compare

TEXT = (Path(__file__).parents[3] / "examples" / "luggage" / "rulebook.yaml").read_text(encoding="utf-8")


def luggage(old="", new=""):
    assert old in TEXT
    return Rulebook.from_source(Source({"rulebook.yaml": TEXT.replace(old, new)}))


def test_a_rulebook_without_roles_has_the_default_names():
    roles = luggage(TEXT[TEXT.index("roles:") :], "").contract.roles
    assert (roles.date_path, roles.claims, roles.question) == ("/certificato/data_notifica", "sinistri", "liquidazione")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("number: reference", "number: referense", "Did you mean 'reference'?"),
        ("date: flown_on", "date: passenger", "'date' must name a date fact"),
        ("amount: total", "amount: bags", "'amount' must name a sum of money"),
        ("amount: total", "payable: total", "'payable' must name a yes or no"),
        ("[bag.age]", "[age]", "each as thing.fact"),
        ("/claim/bags/0/value", "/claim/bags/1/value", "'varied' must point"),
        ("/claim/bags/0/value", "/claim/bags/0/age", "'varied' must point"),
    ],
)
def test_a_declared_name_must_fit_its_role(old, new, said):
    with pytest.raises(RulebookError) as refused:
        luggage(old, new)
    assert said in str(refused.value)


def test_a_changed_role_is_shown_to_the_reviewer():
    (change,) = compare(luggage(), luggage("holder: passenger", "holder: reference")).about
    assert [(detail.name, detail.old, detail.new) for detail in change.details] == [
        ("holder", "passenger", "reference")
    ]
