"""Users, keys and the audit log."""

from starlette.responses import Response

from api.services.access import DEFAULT_KEY_SCOPES, KEY_SCOPES, Permission, Role
from api.services.confinement import ALL
from api.store.tables import now
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages

router = pages("/admin")

_AUDITED = ("version", "comment", "original", "tick", "certificate", "portfolio", "holder", "user", "key", "session")


@router.api_route("/users", methods=GET_AND_POST)
def list_users(context: PageContextDep) -> Response:
    form, users = context.form, context.services.users
    if context.posted:
        with context.faults():
            given = form["username"], form.all("roles"), form.raw("password"), form["display_name"]
            users.create(context.actor, *given, form.all("contracts") or ALL)
            return context.redirect("/admin/users", "user_created")
    return context.page(
        "admin/users.html",
        users=users.search(context.actor, context.paging),
        roles=list(Role),
        contracts=_contracts(context),
    )


@router.api_route("/users/{username}", methods=GET_AND_POST)
def edit_user(context: PageContextDep, username: str) -> Response:
    form, users = context.form, context.services.users
    user = users.get(context.actor, username)
    if context.posted:
        with context.faults():
            users.update(
                context.actor,
                username,
                roles=form.all("roles"),
                display_name=form["display_name"],
                active="active" in form,
                password=form.raw("password") or None,
                contracts=form.all("contracts") or ALL,
            )
            return context.redirect("/admin/users", "user_saved")
    else:
        form.fill({"display_name": user.display_name, "roles": user.roles, "active": ["yes"] if user.active else []})
        form["contracts"] = user.contracts or []
    return context.page("admin/user.html", user=user, roles=list(Role), contracts=_contracts(context, user.contracts))


@router.api_route("/keys", methods=GET_AND_POST)
def list_keys(context: PageContextDep) -> Response:
    context.actor.require(Permission.MANAGE_ACCESS)
    form, keys, secret = context.form, context.services.keys, None
    if "revoke" in form:
        keys.revoke(context.actor, form["revoke"])
        return context.redirect("/admin/keys", "key_revoked")
    if context.posted:
        with context.faults():
            days = form.integer("days") if form["days"] else None
            _, secret = keys.create(context.actor, form["name"], form.all("scopes"), days, form.all("contracts") or ALL)
            del form["name"]
    else:
        form["scopes"] = list(DEFAULT_KEY_SCOPES)
    listed = keys.search(context.actor, context.paging)
    return context.page(
        "admin/keys.html", keys=listed, scopes=KEY_SCOPES, contracts=_contracts(context), secret=secret, now=now()
    )


@router.get("/audit")
def read_audit_log(context: PageContextDep) -> Response:
    context.form.fill({name: context.query(name) for name in ("by", "action", "subject")})
    by, subject = context.form["by"], context.form["subject"]
    entries = context.services.audit.search(
        context.actor,
        by=f"user:{by.lower()}" if by and ":" not in by else by,
        action=context.form["action"],
        subject=f"rulebook:{subject}" if subject and ":" not in subject else subject,
        paging=context.paging,
    )
    return context.page("admin/audit.html", entries=entries, families=_AUDITED)


def _contracts(context: PageContext, held: list[str] | None = None) -> list[tuple[str, str, str]]:
    """With those that are `held` already, so that saving the form never widens a confinement unseen."""
    listings = context.services.registry.rulebooks(context.actor)
    titles = {listing.id: listing.title for listing in listings if not listing.abstract}
    return [(name, titles.get(name, name), name) for name in sorted({*titles, *(held or ())})]
