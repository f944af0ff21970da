from typer.testing import CliRunner

from api.cli.main import app
from tests.engine.analyse.test_baseline import BOOK


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments)])


def test_check_reports_a_change_until_it_is_accepted(tmp_path):
    (tmp_path / "rulebook.yaml").write_text(BOOK)
    assert run("baseline", tmp_path).stdout == "1 file changed.\n"
    (tmp_path / "rulebook.yaml").write_text(BOOK.replace("figure - least", "figure"))
    assert "[only_logic_changed]" in run("check", tmp_path).stdout
    run("baseline", tmp_path / "rulebook.yaml")
    assert "[only_logic_changed]" not in run("check", tmp_path).stdout


def test_a_single_file_and_a_bundled_rulebook_are_refused(tmp_path):
    (tmp_path / "book.yaml").write_text(BOOK)
    result = run("baseline", tmp_path / "book.yaml")
    assert result.exit_code == 1 and "Move it into a folder" in result.output
    assert [file.read_text() for file in tmp_path.iterdir()] == [BOOK]
    assert run("baseline", "allianz-2013").exit_code == 2


def test_nothing_is_written_that_would_keep_the_rulebook_from_loading(tmp_path):
    (tmp_path / "rulebook.yaml").write_text(BOOK)
    run("baseline", tmp_path)
    (tmp_path / "baseline.yaml").rename(tmp_path / "moved.yaml")
    result = run("baseline", tmp_path)
    assert result.exit_code == 1 and "given twice" in result.output and not (tmp_path / "baseline.yaml").exists()
