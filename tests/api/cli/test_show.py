import re

from typer.testing import CliRunner

from api.cli.main import app
from engine import Source


def show(*words):
    return CliRunner().invoke(app, ["show", *map(str, words)])


def test_a_value_is_shown_with_its_exceptions_and_all_that_it_reads():
    assert re.sub(r":\d+\)", ":N)", show("examples/luggage", "bag.paid").output).splitlines()[:9] == [
        "bag.paid: Paid (an amount in EUR)",
        "  payment: Excess and limit (Art. 1, examples/luggage/rulebook.yaml:N)",
        "    = round(min(max(loss - excess, 0), limit))",
        "      excess = 50 EUR",
        "      limit = 800 EUR",
        "  unattended: Unattended bags (Art. 2, examples/luggage/rulebook.yaml:N)",
        "    instead of payment",
        "    when unattended",
        "    = 0",
    ]
    assert "Facts read: bag.age, bag.unattended, bag.value" in show("examples/luggage", "total").output
    assert "bag.loss:" not in show("examples/luggage", "total", "--depth", "1").output


def test_an_amended_figure_says_where_it_was_amended(tmp_path):
    text = 'format: 1\nid: own\ntitle: T\nversion: "1"\nextends: great-lakes-2016\n'
    Source({"rulebook.yaml": text + "amends: {scoperto_catastrofali: {parameters: {quota: 15%}}}"}).write(tmp_path)
    assert f"quota = 15%  (amended at {tmp_path}/rulebook.yaml:6)" in show(tmp_path, "indennizzo").output


def test_a_part_lists_its_values_and_those_left_to_a_contract():
    (line,) = (line for line in show("base-colture").output.splitlines() if line.startswith("  franchigia "))
    assert line.endswith("Franchigia (a percentage)  [left for a contract to set]")


def test_a_misspelt_value_gets_the_nearest_name():
    refused = show("examples/luggage", "totl", "--language", "it")
    assert (refused.exit_code, refused.output) == (
        2,
        "Il contratto non ha un valore «totl». Forse intendevi «total»?\n",
    )
