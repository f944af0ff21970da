"""`prova` pays the losses less 20%."""

import time

from api.services.portfolios import folder, service
from tests.api.office import with_share
from tests.api.web.visitors import Page
from tests.engine.portfolio.files import sheets_of

CLAIMS = b"Numero;Assicurato;Sinistro;Importo del danno;<i>Note\n01;<b>A;S1;1000\n02;B;S1;1.234\n"


def send(page, content=CLAIMS, **changes):
    files = {"file": ("sinistri.csv", content)} if content else None
    return Page(page.client, page.client.post(page.path, data=page.fields("upload") | changes, files=files))


def ended(visitor, page):
    if page.html.xpath("//button[@value='confirm']"):
        page = page.press("confirm")
    while "HX-Refresh" not in visitor.client.get(f"{page.path}/progress").headers:
        time.sleep(0.1)
    return visitor.open(page.path)


def test_an_upload_shows_totals_and_refused_rows_and_gives_the_workbook(visitor):
    underwriter = visitor("underwriter")
    (link,) = underwriter.open("/portfolios").html.xpath("//a[contains(@href, '/prova/')]/@href")
    form = underwriter.open(link)
    for template in form.html.xpath("//a[contains(@href, '/templates/')]/@href"):
        assert "attachment" in underwriter.client.get(template).headers["Content-Disposition"]
    assert send(form, None).error("file") == "Choose a file."
    run = ended(underwriter, send(form))
    assert run.text("//*[@class='big']") == "800.00 EUR 1 1"
    assert "02 sinistri.csv 3 DImporto del danno '1.234' is ambiguous" in run.text("//*[@id='refused']")
    assert run.text("//*[@id='requests']//tbody") == "01 <b>A Answered 800.00 02 B Refused"
    assert sheets_of(underwriter.client.get(f"{run.path}/result").content)["Risultati"][1][3] == 800
    assert visitor("product-manager").open(run.path).status == 404
    assert "sinistri.csv" not in run.press("delete").text()


def test_what_is_wrong_with_a_file_is_said_in_italian(visitor):
    underwriter = visitor("underwriter", "it")
    form = underwriter.open("/contracts/prova/1/portfolio")
    run = ended(underwriter, send(form, CLAIMS + b"03;C;S1;l'intero\n01;D;S2;5\n"))
    for said in ("'1.234' è ambiguo", "'l'intero' non è un numero.", "'D' contraddice la riga 2, dove c'è '<b>A'."):
        assert said in run.text("//*[@id='refused']")
    assert "nelle prime 50 righe non c'è un'intestazione" in ended(underwriter, send(form, b"1;2\n3;4\n")).text()


OWN = b"Rif;Ditta;Sinistro;Euro;<i>Note\n01;A;S1;1000;x\n"


def test_unknown_columns_wait_for_their_owner_and_are_kept_for_next_time(visitor):
    underwriter = visitor("underwriter")
    form = underwriter.open("/contracts/prova/1/portfolio")
    columns = send(form, OWN)
    assert "<i>Note" in columns.text("//table")
    assert "Columns to confirm" in underwriter.open("/portfolios").text()
    assert "there is no column" in columns.press("confirm").text("//*[@id='faults']")
    meanings = {one.text: one.get("value") for one in columns.html.xpath("//*[@name='meaning-0']//option")}
    chosen = {
        "meaning-0": meanings["Numero"],
        "meaning-3": next(v for n, v in meanings.items() if n.startswith("Importo del danno")),
    }
    assert ended(underwriter, columns.press("confirm", chosen)).text("//*[@class='big']") == "800.00 EUR 1 0"
    again = send(form, OWN.replace(b"1000", b"500"))
    assert not again.html.xpath("//button[@value='confirm']")
    assert ended(underwriter, again).text("//*[@class='big']") == "400.00 EUR 1 0"
    assert send(visitor("product-manager").open(form.path), OWN).html.xpath("//button[@value='confirm']")


def test_a_runs_requests_are_searched_and_opened_by_its_owner_alone(visitor):
    underwriter = visitor("underwriter")
    run = ended(underwriter, send(underwriter.open("/contracts/prova/1/portfolio")))
    for query in ({"q": "<B>a"}, {"only": "answered"}):
        assert underwriter.open(run.path, **query).text("//*[@id='requests']//tbody//th") == "01"
    assert "800,00" in underwriter.open(f"{run.path}/requests/1").text()
    assert "'1.234' is ambiguous" in underwriter.open(f"{run.path}/requests/2").text()
    letters = [underwriter.client.get(f"{run.path}/requests/{at}/letter.docx").status_code for at in (1, 2, 3)]
    assert letters == [200, 404, 404]
    assert visitor("product-manager").open(f"{run.path}/requests/1").status == 404


def test_the_reviewer_sees_the_impact_beside_the_redline_until_the_draft_changes(office, manager, visitor):
    draft, reviewer = office.draft(25), visitor("compliance-reviewer")

    def panel():
        return reviewer.open("/contracts/prova/2/review").text("//*[@id='impact']")

    assert "There is no measure" in panel()
    run = ended(manager, send(manager.open("/contracts/prova/2/impact"), decimal="comma"))
    # Five points of 1,000 and of 1,234 euro.
    assert run.text("//*[@class='big']") == "−111.70 EUR 1,787.20 EUR 1,675.50 EUR 2"
    assert "Lower 2;" in run.html.xpath("//main//svg/@aria-label")[0]
    assert "01 <b>A 800.00 750.00 −50.00 Art. 1, Quota a carico" in run.text("//*[@id='largest']//tr/*")
    assert "−111.70 EUR" in panel()
    assert "Art. 1, Quota a carico: changes 2 certificates" in panel()
    assert "no longer hold" not in panel()
    examples = {"examples.yaml": draft.files["examples.yaml"] + "# Rivisti.\n"}
    draft = office.services.drafts.save(office.manager, "prova", 2, draft.revision, examples)
    assert "no longer hold" not in panel()
    office.services.drafts.save(office.manager, "prova", 2, draft.revision, with_share(30))
    assert "no longer hold" in panel()


def test_a_run_shows_progress_and_a_busy_server_says_so(visitor, monkeypatch):
    monkeypatch.setattr(service, "_launch", lambda *_: None)
    monkeypatch.setattr(folder, "_is_abandoned", lambda _: False)
    form = visitor("underwriter", "it").open("/contracts/prova/1/portfolio")
    first, _, third = (send(form, CLAIMS.replace(b";<i>Note", b"")) for _ in range(3))
    assert first.text("//*[@id='progress']") == "Lettura del file 0%"
    assert "sta già calcolando altri portafogli" in third.text()


def test_a_first_version_has_nothing_to_compare_and_a_stranger_signs_in_first(manager, visitor):
    assert "Nothing to compare" in manager.open("/contracts/prova/1/impact").text()
    assert visitor().open("/contracts/prova/1/portfolio").html.xpath("//input[@type='password']")
