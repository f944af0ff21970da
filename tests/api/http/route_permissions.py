"""Who may call each route under /api/v1. A route that is missing here fails `test_roles.py`.

Each entry is the roles that may, the scopes that a key needs (None: no key may), and the arguments of a call that is
well-formed enough to reach the check.
"""

from tests.api.office import PASSWORD, claim

MANAGER, REVIEWER, UNDERWRITER, ADMINISTRATOR = "product-manager", "compliance-reviewer", "underwriter", "administrator"
EVERY_ROLE = {MANAGER, REVIEWER, UNDERWRITER, ADMINISTRATOR}

OPEN = {"GET /health", "GET /ready", "POST /sessions", "POST /setup"}

PATH_VALUES = {"rulebook_id": "prova", "question": "liquidazione", "claim_id": "S1", "username": "nobody"}

EVALUATE = EVERY_ROLE, {"evaluate"}
READ = EVERY_ROLE, {"rulebooks:read"}
PORTFOLIOS = EVERY_ROLE, {"evaluate", "rulebooks:read"}
WRITE = {MANAGER}, {"rulebooks:write"}
COMMENT = {MANAGER, REVIEWER}, {"rulebooks:comment"}
REVIEW = {REVIEWER}, None
PUBLISH = {MANAGER, REVIEWER}, {"rulebooks:publish"}
READ_CERTIFICATES = {UNDERWRITER, REVIEWER}, {"certificates:read"}
WRITE_CERTIFICATES = {UNDERWRITER}, {"certificates:write"}
IMPORT = {UNDERWRITER}, {"evaluate", "rulebooks:read", "certificates:read", "certificates:write"}
DECISIONS = {UNDERWRITER, REVIEWER}, {"decisions:read"}
ACCESS = {ADMINISTRATOR}, None

VERSION = "/rulebooks/{rulebook_id}/versions/{number}"
REVISION = {"params": {"revision": 1}}

WHO_MAY = {
    "POST /rulebooks/{rulebook_id}/{question}": (*EVALUATE, {"json": claim()}),
    "POST /rulebooks/{rulebook_id}/{question}/batch": (*EVALUATE, {"json": {"requests": []}}),
    "GET /rulebooks": (*READ, {}),
    "GET /rulebooks/{rulebook_id}": (*READ, {}),
    "GET /versions": (*READ, {}),
    "GET /reviews": (*READ, {}),
    f"GET {VERSION}": (*READ, {}),
    f"GET {VERSION}/questions": (*READ, {}),
    f"GET {VERSION}/comments": (*READ, {}),
    f"GET {VERSION}/wording": (*READ, {}),
    f"GET {VERSION}/diff": (*READ, {}),
    f"GET {VERSION}/redline": (*READ, {}),
    f"GET {VERSION}/original": (*READ, {}),
    f"GET {VERSION}/sources": (*READ, {}),
    f"PUT {VERSION}/original": ({MANAGER, REVIEWER}, {"rulebooks:read", "rulebooks:write"}, {}),
    f"DELETE {VERSION}/original": ({MANAGER, REVIEWER}, {"rulebooks:read", "rulebooks:write"}, {}),
    f"PUT {VERSION}/ticks/{{item}}": (*REVIEW, {"json": {"digest": "sha256:0"}}),
    f"DELETE {VERSION}/ticks/{{item}}": (*REVIEW, {}),
    f"POST {VERSION}/check": (*READ, {}),
    "POST /drafts": (*WRITE, {"json": {"rulebook_id": "prova"}}),
    f"PATCH {VERSION}": (*WRITE, {"json": {"revision": 1}}),
    f"DELETE {VERSION}": (*WRITE, {}),
    f"POST {VERSION}/submit": (*WRITE, {}),
    f"POST {VERSION}/withdraw": (*WRITE, {}),
    f"POST {VERSION}/comments": (*COMMENT, {"json": {"text": "A comment."}}),
    f"POST {VERSION}/comments/{{comment_id}}/resolve": (*COMMENT, {}),
    f"POST {VERSION}/approve": (*REVIEW, {}),
    f"POST {VERSION}/return": (*REVIEW, {"json": {"comment": "No."}}),
    f"POST {VERSION}/publish": (*PUBLISH, {"json": {"effective_from": "2021-01-01"}}),
    f"POST {VERSION}/retire": (*PUBLISH, {}),
    "POST /rulebooks/{rulebook_id}/{question}/portfolio": (EVERY_ROLE, {"evaluate", "rulebooks:read"}, {}),
    "POST /rulebooks/{rulebook_id}/{question}/mapping": (EVERY_ROLE, {"evaluate", "rulebooks:read"}, {}),
    f"POST {VERSION}/impact": ({MANAGER, REVIEWER}, {"evaluate", "rulebooks:read", "rulebooks:comment"}, {}),
    "GET /rulebooks/{rulebook_id}/{question}/template": (*PORTFOLIOS, {}),
    "GET /portfolios": (*PORTFOLIOS, {}),
    "GET /portfolios/{run_id}": (*PORTFOLIOS, {}),
    "GET /portfolios/{run_id}/result": (*PORTFOLIOS, {}),
    "DELETE /portfolios/{run_id}": (*PORTFOLIOS, {}),
    "GET /certificates": (*READ_CERTIFICATES, {}),
    "GET /certificates/{number}": (*READ_CERTIFICATES, {}),
    "GET /certificates/{number}/history": (*READ_CERTIFICATES, {}),
    "GET /certificates/{number}/claims": (*READ_CERTIFICATES, {}),
    "GET /certificates/{number}/claims/{claim_id}": (*READ_CERTIFICATES, {}),
    "POST /certificates/{number}/answers/{question}": ({UNDERWRITER, REVIEWER}, {"evaluate", "certificates:read"}, {}),
    "POST /certificates": (*WRITE_CERTIFICATES, {"json": claim(), "params": {"rulebook_id": "prova"}}),
    "PUT /certificates/{number}": (*WRITE_CERTIFICATES, {"json": {"certificato": {}}, **REVISION}),
    "POST /certificates/{number}/claims": (*WRITE_CERTIFICATES, {"json": {}}),
    "PUT /certificates/{number}/claims/{claim_id}": (*WRITE_CERTIFICATES, {"json": {}, **REVISION}),
    "DELETE /certificates/{number}/claims/{claim_id}": (*WRITE_CERTIFICATES, REVISION),
    "POST /certificates/{number}/payments": (*WRITE_CERTIFICATES, {"json": {}}),
    "GET /certificates/{number}/payments": (*READ_CERTIFICATES, {}),
    "GET /certificates/{number}/balance": (*READ_CERTIFICATES, {}),
    "GET /certificates/{number}/letter": (
        {UNDERWRITER, REVIEWER},
        {"evaluate", "certificates:read"},
        {"params": {"format": "md"}},
    ),
    "POST /imports": (*IMPORT, {"params": {"rulebook_id": "prova"}}),
    "POST /imports/{run_id}/confirm": (*IMPORT, {}),
    f"POST {VERSION}/impact/stored": (
        {REVIEWER},
        {"evaluate", "rulebooks:read", "rulebooks:comment", "certificates:read"},
        {},
    ),
    "GET /balances": (*READ_CERTIFICATES, {}),
    "GET /deadlines": (*READ_CERTIFICATES, {}),
    "GET /changes": ({UNDERWRITER, REVIEWER}, {"certificates:read", "decisions:read"}, {}),
    "GET /decisions/{decision_id}/letter": (*DECISIONS, {}),
    "GET /decisions": (*DECISIONS, {}),
    "GET /decisions/{decision_id}": (*DECISIONS, {}),
    "POST /decisions/{decision_id}/replay": (*DECISIONS, {}),
    "GET /users": (*ACCESS, {}),
    "POST /users": (*ACCESS, {"json": {"username": "new", "password": PASSWORD, "roles": [UNDERWRITER]}}),
    "GET /users/{username}": (*ACCESS, {}),
    "PATCH /users/{username}": (*ACCESS, {"json": {}}),
    "GET /keys": (*ACCESS, {}),
    "POST /keys": (*ACCESS, {"json": {"name": "new"}}),
    "DELETE /keys/{key_id}": (*ACCESS, {}),
    "POST /holders/export": (*ACCESS, {"json": {"holder": "Nobody"}}),
    "POST /holders/erase": (*ACCESS, {"json": {"holder": "Nobody", "dry_run": True}}),
    "GET /audit": ({ADMINISTRATOR, REVIEWER}, {"audit:read"}, {}),
    "GET /metrics": ({ADMINISTRATOR}, {"metrics:read"}, {}),
    "GET /me": (EVERY_ROLE, set(), {}),
    "PUT /me/password": (EVERY_ROLE, None, {"json": {"current_password": "", "password": "short"}}),
    "DELETE /sessions/current": (EVERY_ROLE, None, {}),
}
