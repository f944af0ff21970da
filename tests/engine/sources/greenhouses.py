"""A made-up contract: its text as an insurer might print it, and a rulebook that restates it."""

import io
import json
import re
from functools import cache

from engine import Rulebook, Source
from engine.sources import Original, compare_with_original, pinned_files

TEXT = """\
POLIZZA SERRA SERENA

Questo fascicolo è un esempio inventato, che nessuna compagnia ha mai offerto al pubblico.

GLOSSARIO

Serra: il riparo di vetro o di telo sotto cui l'azienda coltiva fiori e ortaggi per la vendita.

CONDIZIONI GENERALI

Art. 1 - Oggetto - La compagnia rifonde le lastre e i teli che la grandine infrange, purché la serra fosse chiusa \
e in buono stato quando il temporale è cominciato.

Restano fuori i guasti dovuti a:

- a) ruggine, marciume o trascuratezza di chi conduce il fondo;
- b) lavori di officina eseguiti sulla struttura senza la firma di un tecnico.

Art. 2 - Quota a carico - Un quinto di ogni perdita rimane a chi è assicurato, e la compagnia non versa mai più di \
euro 5.000,00 per ciascun temporale, qualunque sia il numero delle serre colpite.

Art. 3 - Avviso - Chi subisce un guasto lo fa sapere all'ufficio entro il quindicesimo giorno, come vuole \
l'art. 1913 del codice civile, e conserva i cocci finché il tecnico non li abbia veduti.

Art. 4 - Vecchiaia dei teli - Il telo perde valore con le stagioni trascorse dalla posa, secondo il prospetto seguente.

Stagioni\tCalo
1\t15
2\t35
3\t60

CONDIZIONI SPECIALI

Art. 1 - Serre riscaldate - Dove c'è una caldaia la copertura finisce a mezzogiorno del 30 aprile, anche se la \
fioritura è in ritardo e il bruciatore rimane acceso.

INFORMATIVA SUI DATI

I recapiti del cliente sono custoditi negli archivi della compagnia per dieci anni dopo la fine del rapporto.

Il cliente può chiedere in ogni tempo di vederli, di correggerli oppure di farli cancellare.
"""
RULEBOOK = """\
format: 1
id: serre
title: Serra serena
version: "1"
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}
glossary: {Serra: Una copertura per le colture.}
things:
  sinistro: {label: Sinistro}
facts:
  sinistro:
    perdita: {type: money, label: Perdita}
values:
  sinistro:
    indennizzo: {type: money, label: Indennizzo}
articles: {Art. 1: Oggetto, Art. 2: Quota, Art. 3: Avviso, Art. 4: Teli, Art. 1 CS: Caldaie, Controlli: Dati}
tables:
  calo:
    title: Calo dei teli
    article: Art. 4
    informative: true
    by: [{label: Stagioni, type: integer, outside: nearest}]
    gives: {label: Calo, type: percent}
    rows: {1: 15, 2: 35, 3: 60}
clauses:
  - {id: oggetto, article: Art. 1, title: Oggetto, left_to: il tecnico, text: Si paga ciò che la grandine rompe.}
  - id: quota
    article: Art. 2
    title: Quota a carico
    text: Il {{ quota }} della perdita resta all'assicurato; non si paga oltre {{ massimo }}.
    parameters: {quota: 20%, massimo: 5000 EUR}
    for: sinistro
    set: {indennizzo: "round(min(perdita - perdita * quota, massimo))"}
  - id: avviso
    article: Art. 3
    title: Avviso del guasto
    text: Il guasto si comunica all'ufficio in {{ termine }}, tenendo i cocci per il tecnico.
    parameters: {termine: 15 days}
    left_to: l'assicurato
  - {id: teli, article: Art. 4, title: Teli, kind: definition, text: "I teli calano come dice {{ calo }}."}
  - id: caldaie
    article: Art. 1 CS
    title: Serre riscaldate
    text: Con una caldaia si è coperti fino al {{ fine }}.
    parameters: {fine: 30 April}
    left_to: il tecnico
  - {id: prescrizione, article: Art. 3, title: Prescrizione, kind: definition, text: Vale la prescrizione di legge.}
  - id: perdita_nulla
    article: Controlli
    title: Perdita nulla
    request_check: true
    dip: limits
    text: Una denuncia senza perdita è un errore di battitura.
    for: sinistro
    when: perdita == 0
    finding: {in: liquidazione, severity: warning, message: Manca la perdita.}
questions:
  liquidazione:
    label: Liquidazione
    about: sinistro
    takes: sinistro
    result: {indennizzo: indennizzo, rilievi: {findings: true}}
"""
LABELS = """\
sources:
  glossary: {Serra: Glossario}
  clauses:
    oggetto: Art. 1  # with its list
    quota: "Art. 2 §1"
    avviso: Art. 3 §1
    teli: [Art. 4 §1]
    caldaie: Art. 1 (2) §1
    prescrizione: {law: art. 2952 del codice civile}
  tables:
    calo: Art. 4 §2
  passages:
    - {at: Polizza serra serena, why: Frontespizio.}
    - {at: Informativa sui dati §1-2, why: Non è un patto del contratto.}
"""
EXAMPLES = """\
examples:
  - {name: Mille euro, question: liquidazione, request: {sinistro: {perdita: 1000}}, expect: {indennizzo: 800}}
  - {name: Nulla, question: liquidazione, request: {sinistro: {perdita: 0}}, expect: {indennizzo: 0}}
"""
ORIGINAL = Original(TEXT, "serre.txt")


def rulebook_of(text=RULEBOOK, sources=LABELS):
    return Rulebook.from_source(
        Source({"rulebook.yaml": text, "sources.yaml": sources, "examples.yaml": EXAMPLES}, "serre")
    )


@cache
def pinned(labels=LABELS):
    files, faults = pinned_files(rulebook_of(sources=labels), ORIGINAL)
    assert not faults
    return files["sources.yaml"]


def recorded(text=RULEBOOK, labels=LABELS, original=ORIGINAL):
    """The rulebook's files as pinning leaves them."""
    rulebook = rulebook_of(text, labels)
    files, faults = pinned_files(rulebook, original)
    assert not faults
    return {**rulebook.source.files, **files}


def report_of(rulebook=RULEBOOK, labels=LABELS, text=TEXT):
    return compare_with_original(rulebook_of(rulebook, pinned(labels)), Original(text, "serre.txt"))


def as_word(text=TEXT):
    import docx

    document = docx.Document()
    for block in text.split("\n\n"):
        rows = [line.split("\t") for line in block.splitlines()]
        if "\t" in block:
            table = document.add_table(len(rows), len(rows[0]))
            for row, cells in zip(table.rows, rows, strict=True):
                for cell, written in zip(row.cells, cells, strict=True):
                    cell.text = written
        else:
            for (line,) in rows:
                style = "Heading 1" if line.isupper() else "List Number" if line.startswith("- ") else None
                document.add_paragraph(line[5:] if line.startswith("- ") else line, style)
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def as_pdf(text=TEXT):
    """Small pages, hyphenated, with a running header and page numbers."""
    import typst

    def block_of(written):
        cells = ", ".join(json.dumps(cell, ensure_ascii=False) for cell in re.split("[\t\n]", written.strip()))
        return f"#table(columns: 2, {cells})" if "\t" in written else f'#({cells},).join("\\n")'

    blocks = map(block_of, text.split("\n\n"))
    page = '#set page(width: 11cm, height: 9cm, margin: 1.5cm, header: [Fascicolo di prova], numbering: "1 / 1")'
    setting = '#set text(lang: "it", hyphenate: true)\n#set par(justify: true)'
    return typst.compile("\n\n".join([page, setting, *blocks]).encode(), ignore_system_fonts=True)
