"""A season through the client that openapi-python-client generates. `.ci/clients` runs it.

Frost on 10,000 euro pays the damage less 20 points, less 20%: 2,400 for a half, and 3,200 for 60%.
"""

import io
import json
import os
import time
from datetime import date
from pathlib import Path

from clausola_client import AuthenticatedClient, models
from clausola_client.api.certificates import (
    add_claim,
    amend_claim,
    answer_for_certificate,
    get_balance,
    get_certificate_letter,
    issue_certificate,
    list_deadlines,
    record_payment,
)
from clausola_client.api.changes import list_changes
from clausola_client.api.great_lakes_2016 import great_lakes_2016_assunzione
from clausola_client.api.portfolios import get_portfolio, get_portfolio_result, get_template, upload_portfolio
from clausola_client.api.wording_and_differences import get_wording
from clausola_client.types import File

RULEBOOK, NUMBER = "great-lakes-2016", "PY/1"
client = AuthenticatedClient(os.environ["URL"], token=os.environ["KEY"], timeout=120)


def call(operation, *arguments, **options):
    response = operation.sync_detailed(*arguments, client=client, **options)
    assert response.status_code < 300, response.content
    return response.parsed


def frost(lost):
    losses = [{"partita": "1", "quantita_persa": lost}]
    return {"id": "S1", "avversita": "gelo_brina", "data": "2017-04-19", "danni": losses}


def settle_and_pay(payment):
    call(answer_for_certificate, NUMBER, "liquidazione")
    body = models.NewPayment(id=payment, amount=call(get_balance, NUMBER).balance, date=date(2017, 7, 1))
    return call(record_payment, NUMBER, body=body).amount


sample = Path("great-lakes-liquidazione.json").read_text()
certificate = json.loads(sample)["certificato"] | {"numero": NUMBER}
request = {"certificato": certificate | {"tassi": dict.fromkeys(certificate["avversita"], "0.5") | {"grandine": "2.5"}}}
start = call(list_changes, limit=200).next_cursor

quote = call(great_lakes_2016_assunzione, body=models.GreatLakes2016AssunzioneRequest.from_dict(request))
assert quote.result.premio == "500.00"
for _ in range(2):
    body = models.IssueCertificateBody.from_dict(request)
    issued = call(issue_certificate, body=body, rulebook_id=RULEBOOK, idempotency_key="issue PY/1")
    assert issued.facts["certificato"] == request["certificato"]
call(add_claim, NUMBER, body=models.AddClaimBody.from_dict(frost(50)))
assert call(list_deadlines, certificate_number=NUMBER, due_from=date(2017, 1, 1)).items[0].due == "2017-04-22"
assert settle_and_pay("P1") == "2400.00"
call(amend_claim, NUMBER, "S1", body=models.AmendClaimBody.from_dict(frost(60)), revision=2)
assert settle_and_pay("P2") == "800.00"
assert [change.kind for change in call(list_changes, cursor=start).items].count("payment") == 2

assert call(get_certificate_letter, NUMBER).payload.read(4) == b"%PDF"
assert b"<html" in call(get_wording, RULEBOOK, 1).payload.read()
assert call(get_template, RULEBOOK, "liquidazione").payload.read(2) == b"PK"
run = call(upload_portfolio, RULEBOOK, "liquidazione", body=File(io.BytesIO(json.dumps(json.loads(sample)).encode())))
while call(get_portfolio, run.id).state == "running":
    time.sleep(0.5)
assert json.load(call(get_portfolio_result, run.id).payload)["result"]["indennizzo"] == "2900.00"
print("The Python client took a season from quote to final payment.")
