"""One request for a page: who asks, in which language, with which form; and the ways to answer it."""

import hmac
import secrets
from collections.abc import AsyncIterator
from contextlib import suppress
from types import TracebackType
from typing import Annotated, Any
from urllib.parse import quote, unquote, urlsplit

from fastapi import APIRouter, Depends, Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from api.asgi.requests import asked_language
from api.errors import ClausolaError, Conflict, Forbidden, Invalid, NotSignedIn, Throttled
from api.services import Services
from api.services.access import Actor, Permission
from api.services.sessions import csrf_token
from api.store.paging import Paging
from api.web.forms import CSRF_FIELD, GENERAL, Form
from api.web.templates import environment
from api.web.words import LANGUAGES, Words
from engine.editing import Unreadable

SESSION_COOKIE = "clausola_session"
LANGUAGE_COOKIE = "clausola_language"
# Apart from the session, so that a form is still good after signing in again, and the sign-in form is covered too.
_FORM_COOKIE = "clausola_form"
_NOTICE_COOKIE = "clausola_notice"

_MOST_FIELDS = 25_000
_LONGEST_FIELD = 32 * 1024 * 1024  # the limit on the whole body comes first
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
GET_AND_POST = ["GET", "POST"]


def pages(prefix: str = "") -> APIRouter:
    return APIRouter(prefix=prefix, include_in_schema=False)


class SignInRequired(Exception):
    def __init__(self, context: "PageContext") -> None:
        self.context = context


class PageContext:
    def __init__(self, request: Request, form: Form | None = None) -> None:
        self.request = request
        self.services: Services = request.app.state.services
        self.form = form or Form()
        self.posted = request.method == "POST"
        self.t = Words(_language(request), self.services.settings.time_zone)
        self.person: Actor | None = None
        self._browser = request.cookies.get(_FORM_COOKIE) or secrets.token_urlsafe(32)

    @property
    def actor(self) -> Actor:
        if self.person is None:
            raise SignInRequired(self)
        return self.person

    @property
    def here(self) -> str:
        path = quote(self.request.scope["path"])
        return f"{path}?{self.request.url.query}" if self.request.url.query else path

    @property
    def paging(self) -> Paging:
        return Paging(cursor=self.query("cursor") or None)

    def query(self, name: str) -> str:
        return self.request.query_params.get(name, "").strip()

    def can(self, permission: Permission) -> bool:
        return self.person is not None and self.person.can(permission)

    def identify(self) -> None:
        with suppress(NotSignedIn):
            if token := self.request.cookies.get(SESSION_COOKIE):
                self.request.state.actor = self.services.sessions.authenticate(token)
                # Several contracts may have a certificate of one number: its address says whose is meant.
                self.person = self.request.state.actor.within(self.query("of"))

    def require_own_form(self) -> None:
        headers = self.request.headers
        if "sec-fetch-site" in headers:
            is_own_site = headers["sec-fetch-site"] in ("same-origin", "none")
        else:
            is_own_site = "origin" not in headers or headers["origin"].partition("//")[2] == headers.get("host")
        sent = self.form[CSRF_FIELD].encode(errors="replace")
        if not (is_own_site and hmac.compare_digest(sent, csrf_token(self._browser).encode())):
            raise Forbidden(self.t("faults.foreign_form"), code="foreign_form")

    def page(self, template: str, status: int | None = None, /, **values: Any) -> Response:
        notice, _, saved = unquote(self.request.cookies.get(_NOTICE_COOKIE, "")).partition(" ")
        html = (
            environment()
            .get_template(template)
            .render(
                context=self,
                t=self.t,
                form=self.form,
                csrf=csrf_token(self._browser),
                notice=self.t.get(f"notices.{notice}", ""),
                saved=saved,
                **values,
            )
        )
        is_refused = self.form.errors and self.posted and "hx-request" not in self.request.headers
        response = HTMLResponse(html.encode(errors="replace"), status or (422 if is_refused else 200), _HEADERS)
        if notice:
            response.delete_cookie(_NOTICE_COOKIE)
        if self._browser != self.request.cookies.get(_FORM_COOKIE):
            self.set_cookie(response, _FORM_COOKIE, self._browser)
        return response

    def redirect(self, url: str, notice: str = "") -> Response:
        """With a `notice`, the next page says it, and forgets the edits that it kept for this form."""
        response = RedirectResponse(local_url(url), 303)
        if notice:
            self.set_cookie(response, _NOTICE_COOKIE, quote(f"{notice} {self.here[:1000]}", safe=""))
        return response

    def set_cookie(self, response: Response, name: str, value: str, max_age: int | None = None) -> None:
        is_secure = self.request.url.scheme == "https"
        response.set_cookie(name, value, max_age, httponly=True, samesite="lax", secure=is_secure)

    def faults(self, field: str | None = None) -> "_Faults":
        """Within it, a refusal that the user can mend goes beside its field instead of replacing the page."""
        return _Faults(self, field)


class _Faults:
    def __init__(self, context: PageContext, field: str | None) -> None:
        self._context, self._field = context, field

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> bool:
        if not isinstance(error, Unreadable | Invalid | Conflict | Throttled | NotSignedIn):
            return False
        form, field = self._context.form, self._field
        if field is None and isinstance(error, ClausolaError) and error.errors:
            field = str(error.errors[0].get("path", "")).strip("/")
        form.errors[field or GENERAL] = self._context.t.fault(error)
        return True


def local_url(url: str) -> str:
    """An address that came with a request never leads off this site."""
    is_local = url.startswith("/") and url.isprintable() and "\\" not in url and not url.startswith("//")
    return url if is_local and not urlsplit(url).netloc else "/"


def _language(request: Request) -> str:
    chosen = request.cookies.get(LANGUAGE_COOKIE, "")
    return chosen if chosen in LANGUAGES else asked_language(request) or LANGUAGES[0]


def _identified(request: Request) -> PageContext:
    context = PageContext(request)
    context.identify()
    return context


def signed_in_before_the_body(request: Request) -> None:
    """For a route that takes a large body, which is not read for a stranger."""
    context = PageContext(request)
    context.identify()
    if context.person is None:
        raise SignInRequired(context)


async def _anyone(
    request: Request, context: Annotated[PageContext, Depends(_identified)]
) -> AsyncIterator[PageContext]:
    if not context.posted:
        yield context
        return
    # Only somebody who has signed in may make the server store an upload.
    files = 10 if context.person else 0
    async with request.form(max_files=files, max_fields=_MOST_FIELDS, max_part_size=_LONGEST_FIELD) as sent:
        context.form = Form(sent.multi_items())
        context.require_own_form()
        yield context


PublicPageContextDep = Annotated[PageContext, Depends(_anyone)]


async def _signed_in(context: PublicPageContextDep) -> PageContext:
    if context.person is None:
        raise SignInRequired(context)
    return context


PageContextDep = Annotated[PageContext, Depends(_signed_in)]
