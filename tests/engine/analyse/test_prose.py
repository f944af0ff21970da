import pytest

from engine.analyse.prose import prose_of


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("entro 3 giorni, il 20% e 2.900,00 euro", ["3 giorni", "20%", "2.900,00 euro"]),
        ("dalle 12:00 del 1° giugno", ["12:00", "1° giugno"]),
        ("Entro Ventiquattro\nore o trent'anni", ["Ventiquattro ore", "trent'anni"]),
        (
            "il venti per cento, centottanta giorni, duemila euro",
            ["venti per cento", "centottanta giorni", "duemila euro"],
        ),
        ("alle ore dodici del primo giugno", ["ore dodici", "primo giugno"]),
        ("un terzo del danno, o due terzi, entro un anno", ["un terzo", "due terzi", "entro un anno"]),
        ("la tabella 3 dà 15", ["15"]),
        ("art. 4, 30 giorni", ["30 giorni"]),
        ("per legge 3 giorni", ["3 giorni"]),
        ("la franchigia SILVER 30%, detta «del 10%»", ["30%", "10%"]),
        ("500 EUR, 80mm e 40 °C", ["500 EUR", "80mm", "40 °C"]),
        ("un danno, una partita, uno scoperto, un terzo perito, i venti forti, in un anno", []),
        ("la polizza M6 o S3.1, la tabella 9-SF, lo stadio BBCH 71, la «Linea 2»", []),
        ("artt. 1892, 1893 e 1894 c.c.; art. 2, comma 5-bis, del D.Lgs. 29 marzo 2004, n. 102", []),
        ("Regolamento (UE) 2017/1469 e legge n. 244 del 2007", []),
        ("IVASS, via del Quirinale 21, 00187 Roma, fax 06.42133206, tel. +39 06 421331", []),
        ("in Piazza Duca degli Abruzzi, n. 2/A - 34132 Trieste o in via 4 Novembre 12", []),
        ("chiama l'800 486 661 o lo 0461/123456, o scrivi a sinistri24@esempio.it; partita IVA 01234567897", []),
        ("per via telematica entro 3 giorni, o via PEC 5 giorni prima", ["3 giorni", "5 giorni"]),
        ("per telefono 48 ore prima; 15000 Euro, 800.000.000 euro", ["48 ore", "15000 Euro", "800.000.000 euro"]),
        ("nel corso del 2017, dal 01/03/2017", ["2017", "01/03/2017"]),
        ("Vale per:\n1) le mele;\n2) le pere.", []),
        ('il {{ quota_2 }} e l\'{{ article("Art. 15") }}', []),
    ],
)
def test_figures(text, figures):
    assert [figure for _, figure in prose_of("it").figures(text)] == figures


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("vedi l'art. 99 e gli artt. 2, 4.3 e 7-bis", ["99", "2", "4.3", "7-bis"]),
        ("l'articolo 15 e l'art. 166 del Codice delle assicurazioni", ["15"]),
        ("art. 12, secondo comma, del codice civile; artt. 1892 e 1893 c.c.", []),
        ("art. 2, comma 5-bis, del D.Lgs. 102/2004; D.Lgs. 209/2005, art. 166", []),
        ("art. 3 del contratto", ["3"]),
    ],
)
def test_articles_cited_without_a_law(text, numbers):
    found = list(prose_of("it").own_articles(text))
    assert [number for _, number in found] == numbers
    assert all(text.startswith(number, offset) for offset, number in found)


def test_english():
    prose, text = prose_of("en"), "Within twenty-one days, under article 7 and article 13 of the Insurance Act."
    assert [figure for _, figure in prose.figures(text)] == ["twenty-one days"]
    assert [number for _, number in prose.own_articles(text)] == ["7"]
