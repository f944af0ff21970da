import pytest

from tests.api.office import claim

SETTLE = "/api/v1/rulebooks/prova/liquidazione"
ITALIAN = {"Accept-Language": "it-IT,it;q=0.9,en;q=0.8"}
INCOMPLETE = claim() | {"sinistri": [{"id": "S1"}]}


def test_the_most_preferred_known_language_words_a_refusal(client):
    italian = {
        "it": True,
        "en;q=0.5, IT-ch": True,
        "de, it;q=0.1": True,
        "en, it": False,
        "it;q=0": False,
        "it;q=x": False,
        "*": False,
        "": False,
    }
    for header, is_italian in italian.items():
        (error,) = client.post(SETTLE, json=INCOMPLETE, headers={"Accept-Language": header}).json()["errors"]
        assert (error["code"], error["path"]) == ("missing_fact", "/sinistri/0/importo")
        assert ("serve «Importo del danno»" if is_italian else "needs 'importo'") in error["message"], header


def test_service_and_validation_errors_follow_accept_language(client):
    for path, english, italian in [
        ("/certificates/9", "There is no certificate '9'.", "Non c'è un certificato '9'."),
        ("/certificates?limit=0", "limit: Input should be greater than or equal to 1", "limit: Il minimo è 1"),
        ("/keys", "This needs a person with the role administrator.", "Serve una persona con il ruolo administrator."),
    ]:
        assert [client.get(f"/api/v1{path}", headers=h).json()["detail"] for h in ({}, ITALIAN)] == [english, italian]


@pytest.mark.parametrize("first", [{}, ITALIAN])
def test_a_retried_list_is_worded_for_the_retry(client, first):
    def said(headers):
        sent = client.post(
            f"{SETTLE}/batch", json={"requests": [INCOMPLETE]}, headers=headers | {"Idempotency-Key": "k"}
        )
        return sent.json()["results"][0]["errors"][0]["message"]

    said(first)
    assert (said({})[:16], said(ITALIAN)[:14]) == ("The answer needs", "Per rispondere")
