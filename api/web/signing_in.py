"""Signing in and out, the first administrator, one's own password and language."""

import json

from fastapi import Request
from starlette.responses import Response

from api.asgi.requests import client_address
from api.errors import Forbidden
from api.services.access import Permission
from api.services.sessions import SignedIn
from api.web.forms import CSRF_FIELD
from api.web.visit import (
    GET_AND_POST,
    LANGUAGE_COOKIE,
    SESSION_COOKIE,
    Anyone,
    SignInFirst,
    Visit,
    Visiting,
    local_url,
    pages,
)
from api.web.words import LANGUAGES

router = pages()

_YEAR = 365 * 24 * 60 * 60
_FIRST_PAGES = {
    Permission.WRITE_RULEBOOKS: "/contracts",
    Permission.REVIEW: "/reviews",
    Permission.READ_CERTIFICATES: "/certificates",
    Permission.MANAGE_ACCESS: "/admin/users",
}


@router.get("/")
def first_page(visit: Visiting) -> Response:
    return visit.redirect(next((url for needed, url in _FIRST_PAGES.items() if visit.can(needed)), "/contracts"))


def ask_to_sign_in(_request: Request, error: SignInFirst) -> Response:
    """A form that was sent after its session ended travels inside the sign-in form, and is offered again."""
    sent, visit = error.visit, Visit(error.visit.request)
    if "hx-request" in visit.request.headers:
        return Response(status_code=401)
    visit.form["next"] = sent.here
    if sent.posted and sent.here != "/sign-out":
        held = [(name, value) for name, value in sent.form.pairs() if name != CSRF_FIELD and "password" not in name]
        visit.form["held"] = json.dumps(held)
    elif sent.posted:
        return visit.redirect("/sign-in")
    return _sign_in_page(visit, 401)


@router.api_route("/sign-in", methods=GET_AND_POST)
def sign_in(visit: Anyone) -> Response:
    form = visit.form
    if visit.posted:
        with visit.faults():
            address = client_address(visit.request)
            signed_in = visit.services.sessions.sign_in(form["username"], form.raw("password"), address)
            if not (held := _held(form["held"])):
                return with_session(visit, visit.redirect(form["next"]), signed_in)
            visit.person = signed_in.actor
            resume = visit.page("access/resume.html", action=local_url(form["next"]), held=held)
            return with_session(visit, resume, signed_in)
    return _sign_in_page(visit)


@router.post("/sign-out")
def sign_out(visit: Visiting) -> Response:
    visit.services.sessions.sign_out(visit.actor, visit.request.cookies[SESSION_COOKIE])
    response = visit.redirect("/sign-in", "signed_out")
    response.delete_cookie(SESSION_COOKIE)
    return response


@router.api_route("/setup", methods=GET_AND_POST)
def create_first_administrator(visit: Anyone) -> Response:
    form, users = visit.form, visit.services.users
    if not users.needs_setup():
        return visit.redirect("/sign-in")
    if visit.posted:
        with visit.faults():
            try:
                users.finish_setup(form["token"], form["username"], form.raw("password"), form["display_name"])
            except Forbidden as error:
                form.errors["token"] = visit.t.fault(error)
            else:
                return visit.redirect("/sign-in", "administrator_created")
    return visit.page("access/setup.html")


@router.api_route("/account", methods=GET_AND_POST)
def account(visit: Visiting) -> Response:
    if visit.posted:
        with visit.faults():
            passwords = visit.form.raw("current_password"), visit.form.raw("password")
            signed_in = visit.services.sessions.change_password(visit.actor, *passwords, client_address(visit.request))
            return with_session(visit, visit.redirect("/account", "password_changed"), signed_in)
    return visit.page("access/account.html")


@router.post("/language")
def choose_language(visit: Anyone) -> Response:
    response = visit.redirect(visit.form["next"])
    if visit.form["language"] in LANGUAGES:
        visit.set_cookie(response, LANGUAGE_COOKIE, visit.form["language"], _YEAR)
    return response


def with_session(visit: Visit, response: Response, signed_in: SignedIn) -> Response:
    visit.set_cookie(response, SESSION_COOKIE, signed_in.token)
    return response


def _sign_in_page(visit: Visit, status: int | None = None) -> Response:
    return visit.page("access/sign_in.html", status, needs_setup=visit.services.users.needs_setup())


def _held(text: str) -> list[tuple[str, str]]:
    try:
        return [(str(name), str(value)) for name, value in json.loads(text)]
    except (ValueError, TypeError, RecursionError):
        return []
