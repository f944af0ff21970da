"""Generated calls to every operation in the OpenAPI document: no 5xx, and no response off its schema.

SCHEMATHESIS_EXAMPLES=200 makes a longer search.
"""

import os

import pytest
import schemathesis
from fastapi.testclient import TestClient
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from pwdlib import PasswordHash
from pwdlib.hashers.argon2 import Argon2Hasher
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from api.app import create_app
from api.services import passwords
from api.services.access import OPERATOR, Role
from tests.api.http.route_permissions import PATH_VALUES
from tests.api.office import claim

CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]
EXAMPLES = int(os.environ.get("SCHEMATHESIS_EXAMPLES", "6"))


@pytest.fixture
def quick_passwords(monkeypatch):
    monkeypatch.setattr(passwords, "_argon2", PasswordHash([Argon2Hasher(time_cost=1, memory_cost=64)]))


def test_generated_calls_conform_to_the_openapi_document(office, quick_passwords):
    services = office.services
    office.hire("everyone", *Role)
    services.certificates.issue(office.underwriter, "prova", claim(number="2"))
    services.reviews.comment(office.reviewer, "prova", office.draft(25).number, "A comment.")
    # Made-up names find nothing, so half of the calls go to things that exist.
    existing = PATH_VALUES | {
        "number": 2,
        "comment_id": 1,
        "username": "underwriter",
        "decision_id": office.ask(claim()).decision_id,
        "key_id": services.keys.create(OPERATOR, "test")[0].key_id,
    }
    app = create_app(services)
    schema = schemathesis.openapi.from_dict(TestClient(app).get("/openapi.json").json())
    schema.app = app
    operations, succeeded = [result.ok() for result in schema.get_all_operations()], set()

    for operation in sorted(operations, key=lambda operation: operation.method == "delete"):
        headers = {"Authorization": f"Bearer {services.sessions.open_for(OPERATOR, 'everyone').token}"}
        cases = st.one_of([operation.as_strategy(generation_mode=mode) for mode in GenerationMode])

        @settings(
            max_examples=EXAMPLES,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(case=cases, aimed=st.sampled_from([True, False]))
        def call(headers, case, aimed):
            if aimed:
                case.path_parameters = {name: existing.get(name, value) for name, value in case.path_parameters.items()}
            response = case.call_and_validate(headers=headers, checks=CHECKS)
            if response.status_code < 300:
                succeeded.add(case.operation.label)

        call(headers)

    assert len(succeeded) > len(operations) / 2, "most calls were refused, so little was tested"
