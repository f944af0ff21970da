import re
from contextlib import closing

import pytest
import schemathesis
from fastapi.testclient import TestClient
from jsonschema import Draft202012Validator

from api.app import create_app
from api.services import Services
from api.services.access import OPERATOR
from api.settings import Settings
from engine import bundled_sources, load_rulebook
from tests.api.office import SOURCES, claim


def typed_operations(document):
    return {
        path: item["post"] for path, item in document["paths"].items() if re.fullmatch("/api/v1/rulebooks/[^{]+", path)
    }


def require_valid(document, content, value):
    Draft202012Validator({**content["application/json"]["schema"], "components": document["components"]}).validate(
        value
    )


def require_working_examples(client, document):
    for path, operation in typed_operations(document).items():
        request = operation["requestBody"]["content"]
        assert "example" in request["application/json"], f"{path} needs an example in its rulebook"
        example = request["application/json"]["example"]
        require_valid(document, request, example)
        query = {
            parameter["name"]: parameter["example"] for parameter in operation["parameters"] if "example" in parameter
        }
        response = client.post(path, json=example, params=query)
        assert response.status_code == 200, (path, response.text)
        assert "errors" not in response.json().get("results", [{}])[0]
        promised = operation["responses"]["200"]["content"]
        shown, given = promised["application/json"]["example"], response.json()
        require_valid(document, promised, shown)
        require_valid(document, promised, given)
        assert shown.get("results", [shown])[0]["result"] == given.get("results", [given])[0]["result"]


@pytest.fixture(scope="module")
def bundled(tmp_path_factory):
    url = f"sqlite:///{tmp_path_factory.mktemp('bundled')}/clausola.db"
    with closing(Services.open(Settings(database_url=url))) as services:
        key = services.keys.create(OPERATOR, "test")[1]
        yield TestClient(create_app(services), headers={"Authorization": f"Bearer {key}"})


def test_every_bundled_question_has_its_own_types_and_an_example_that_works(bundled):
    document = TestClient(bundled.app).get("/openapi.json").json()
    schemathesis.openapi.from_dict(document).validate()
    contracts = [load_rulebook(name) for name, source in bundled_sources().items() if not source.abstract]
    singly = {
        f"/api/v1/rulebooks/{rulebook.id}/{question}" for rulebook in contracts for question in rulebook.questions
    }
    assert typed_operations(document).keys() == singly | {f"{path}/batch" for path in singly}
    names = [operation["operationId"] for item in document["paths"].values() for operation in item.values()]
    assert len(names) == len(set(names))
    titles = [schema["title"] for schema in document["components"]["schemas"].values()]
    assert len(titles) == len(set(titles)), "a client generator names its classes by these"
    require_working_examples(bundled, document)


def test_a_publication_appears_in_openapi_at_once_but_only_with_a_key(office, client):
    assert len(typed_operations(client.get("/openapi.json").json())) == 4
    office.publish(office.services.drafts.extend(office.manager, "riservata", "prova", "Riservata"), "2024-01-01")
    document = client.get("/openapi.json").json()
    assert len(typed_operations(document)) == 8
    require_working_examples(client, document)
    metrics_key = office.services.keys.create(OPERATOR, "test", ["metrics:read"])[1]
    for headers in ({}, {"Authorization": f"Bearer {metrics_key}"}):
        public = TestClient(client.app).get("/openapi.json", headers=headers).text
        assert "/prova/liquidazione" in public
        assert "riservata" not in public.lower()


def test_a_route_has_the_shapes_of_all_its_versions(office, client):
    files = dict(SOURCES["prova"].files)
    files["rulebook.yaml"] = files["rulebook.yaml"].replace(
        "{indennizzo: indennizzo}", "{indennizzo: indennizzo, scoperto: scoperto}"
    )
    office.publish(office.services.drafts.create(office.manager, files), "2021-01-01")
    document, path = client.get("/openapi.json").json(), "/api/v1/rulebooks/prova/liquidazione"
    for day, names in (("2020-01-01", {"indennizzo"}), ("2021-01-01", {"indennizzo", "scoperto"})):
        response = client.post(path, json=claim(day)).json()
        assert response["result"].keys() == names
        require_valid(document, document["paths"][path]["post"]["responses"]["200"]["content"], response)


def test_the_docs_page_loads_nothing_from_elsewhere(bundled):
    page = bundled.get("/docs")
    assert "default-src 'self'" in page.headers["content-security-policy"]
    assets = re.findall(r'(?:src|href)="(?!data:)([^"]+)"', page.text)
    assert len(assets) == 3
    assert all(asset.startswith("/docs/") and bundled.get(asset).status_code == 200 for asset in assets)
    assert bundled.get("/docs/index.html").status_code == 404
