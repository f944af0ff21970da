"""Signing in and out, the first administrator, one's own password and language."""

import json
import secrets
from urllib.parse import quote, unquote

from fastapi import Request
from starlette.responses import RedirectResponse, Response

from api.asgi.requests import client_address
from api.errors import Forbidden, NotFound, NotSignedIn
from api.services.access import Permission
from api.services.openid import OpenIdProvider
from api.services.sessions import SignedIn
from api.web.forms import CSRF_FIELD, GENERAL
from api.web.page_context import (
    GET_AND_POST,
    LANGUAGE_COOKIE,
    SESSION_COOKIE,
    PageContext,
    PageContextDep,
    PublicPageContextDep,
    SignInRequired,
    local_url,
    pages,
)
from api.web.words import LANGUAGES
from engine.model import Message

router = pages()

_FLOW_COOKIE, _FLOW_SECONDS = "clausola_oidc", 600
_YEAR = 365 * 24 * 60 * 60
_FIRST_PAGES = {
    Permission.WRITE_RULEBOOKS: "/contracts",
    Permission.REVIEW: "/reviews",
    Permission.READ_CERTIFICATES: "/certificates",
    Permission.MANAGE_ACCESS: "/admin/users",
}


@router.get("/")
def first_page(context: PageContextDep) -> Response:
    return context.redirect(next((url for needed, url in _FIRST_PAGES.items() if context.can(needed)), "/contracts"))


def ask_to_sign_in(_request: Request, error: SignInRequired) -> Response:
    """A form that was sent after its session ended travels inside the sign-in form, and is offered again."""
    sent, context = error.context, PageContext(error.context.request)
    if "hx-request" in context.request.headers:
        return Response(status_code=401)
    context.form["next"] = sent.here
    if sent.posted and sent.here != "/sign-out":
        held = [(name, value) for name, value in sent.form.pairs() if name != CSRF_FIELD and "password" not in name]
        context.form["held"] = json.dumps(held)
    elif sent.posted:
        return context.redirect("/sign-in")
    return _sign_in_page(context, 401)


@router.api_route("/sign-in", methods=GET_AND_POST)
def sign_in(context: PublicPageContextDep) -> Response:
    form = context.form
    if context.posted:
        with context.faults():
            address = client_address(context.request)
            signed_in = context.services.sessions.sign_in(form["username"], form.raw("password"), address)
            if not (held := _held(form["held"])):
                return with_session(context, context.redirect(form["next"]), signed_in)
            context.person = signed_in.actor
            resume = context.page("access/resume.html", action=local_url(form["next"]), held=held)
            return with_session(context, resume, signed_in)
    return _sign_in_page(context)


@router.get("/sign-in/oidc")
def go_to_the_provider(context: PublicPageContextDep) -> Response:
    secret = secrets.token_urlsafe(32)
    response = RedirectResponse(_provider(context).sign_in_url(secret), 303)
    context.set_cookie(
        response, _FLOW_COOKIE, f"{secret}.{quote(context.query('next')[:1000], safe='')}", _FLOW_SECONDS
    )
    return response


@router.get("/sign-in/oidc/callback")
def come_back_from_the_provider(context: PublicPageContextDep) -> Response:
    secret, _, wanted = context.request.cookies.get(_FLOW_COOKIE, "").partition(".")
    context.form["next"] = unquote(wanted)
    try:
        signed_in = context.services.sessions.sign_in_external(
            _provider(context).user(secret, context.request.query_params)
        )
        response = with_session(context, context.redirect(context.form["next"]), signed_in)
    except NotSignedIn as error:
        context.form.errors[GENERAL] = context.t.fault(error)
        response = _sign_in_page(context, 401)
    response.delete_cookie(_FLOW_COOKIE)
    return response


def _provider(context: PageContext) -> OpenIdProvider:
    if not context.services.settings.oidc_issuer:
        raise NotFound(Message("http.no_route"))
    return OpenIdProvider(context.services.settings, str(context.request.url_for("come_back_from_the_provider")))


@router.post("/sign-out")
def sign_out(context: PageContextDep) -> Response:
    context.services.sessions.sign_out(context.actor, context.request.cookies[SESSION_COOKIE])
    response = context.redirect("/sign-in", "signed_out")
    response.delete_cookie(SESSION_COOKIE)
    return response


@router.api_route("/setup", methods=GET_AND_POST)
def create_first_administrator(context: PublicPageContextDep) -> Response:
    form, users = context.form, context.services.users
    if not users.needs_setup():
        return context.redirect("/sign-in")
    if context.posted:
        with context.faults():
            try:
                users.finish_setup(form["token"], form["username"], form.raw("password"), form["display_name"])
            except Forbidden as error:
                form.errors["token"] = context.t.fault(error)
            else:
                return context.redirect("/sign-in", "administrator_created")
    return context.page("access/setup.html")


@router.api_route("/account", methods=GET_AND_POST)
def account(context: PageContextDep) -> Response:
    if context.posted:
        with context.faults():
            passwords = context.form.raw("current_password"), context.form.raw("password")
            signed_in = context.services.sessions.change_password(
                context.actor, *passwords, client_address(context.request)
            )
            return with_session(context, context.redirect("/account", "password_changed"), signed_in)
    return context.page("access/account.html", has_password=context.services.sessions.has_password(context.actor))


@router.post("/language")
def choose_language(context: PublicPageContextDep) -> Response:
    response = context.redirect(context.form["next"])
    if context.form["language"] in LANGUAGES:
        context.set_cookie(response, LANGUAGE_COOKIE, context.form["language"], _YEAR)
    return response


def with_session(context: PageContext, response: Response, signed_in: SignedIn) -> Response:
    context.set_cookie(response, SESSION_COOKIE, signed_in.token)
    return response


def _sign_in_page(context: PageContext, status: int | None = None) -> Response:
    services = context.services
    return context.page(
        "access/sign_in.html", status, needs_setup=services.users.needs_setup(), settings=services.settings
    )


def _held(text: str) -> list[tuple[str, str]]:
    try:
        return [(str(name), str(value)) for name, value in json.loads(text)]
    except (ValueError, TypeError, RecursionError):
        return []
