"""Users, keys and the audit log."""

from starlette.responses import Response

from api.services.access import DEFAULT_KEY_SCOPES, KEY_SCOPES, Permission, Role
from api.store.tables import now
from api.web.visit import GET_AND_POST, Visiting, pages

router = pages("/admin")

_AUDITED = ("version", "comment", "certificate", "portfolio", "user", "key", "session")


@router.api_route("/users", methods=GET_AND_POST)
def list_users(visit: Visiting) -> Response:
    form, users = visit.form, visit.services.users
    if visit.posted:
        with visit.faults():
            users.create(visit.actor, form["username"], form.all("roles"), form.raw("password"), form["display_name"])
            return visit.redirect("/admin/users", "user_created")
    return visit.page("admin/users.html", users=users.search(visit.actor, visit.paging), roles=list(Role))


@router.api_route("/users/{username}", methods=GET_AND_POST)
def edit_user(visit: Visiting, username: str) -> Response:
    form, users = visit.form, visit.services.users
    user = users.get(visit.actor, username)
    if visit.posted:
        with visit.faults():
            users.update(
                visit.actor,
                username,
                roles=form.all("roles"),
                display_name=form["display_name"],
                active="active" in form,
                password=form.raw("password") or None,
            )
            return visit.redirect("/admin/users", "user_saved")
    else:
        form.fill({"display_name": user.display_name, "roles": user.roles, "active": ["yes"] if user.active else []})
    return visit.page("admin/user.html", user=user, roles=list(Role))


@router.api_route("/keys", methods=GET_AND_POST)
def list_keys(visit: Visiting) -> Response:
    visit.actor.require(Permission.MANAGE_ACCESS)
    form, keys, secret = visit.form, visit.services.keys, None
    if "revoke" in form:
        keys.revoke(visit.actor, form["revoke"])
        return visit.redirect("/admin/keys", "key_revoked")
    if visit.posted:
        with visit.faults():
            days = form.integer("days") if form["days"] else None
            _, secret = keys.create(visit.actor, form["name"], form.all("scopes"), days)
            del form["name"]
    else:
        form["scopes"] = list(DEFAULT_KEY_SCOPES)
    listed = keys.search(visit.actor, visit.paging)
    return visit.page("admin/keys.html", keys=listed, scopes=KEY_SCOPES, secret=secret, now=now())


@router.get("/audit")
def read_audit_log(visit: Visiting) -> Response:
    visit.form.fill({name: visit.query(name) for name in ("by", "action", "subject")})
    by, subject = visit.form["by"], visit.form["subject"]
    entries = visit.services.audit.search(
        visit.actor,
        by=f"user:{by.lower()}" if by and ":" not in by else by,
        action=visit.form["action"],
        subject=f"rulebook:{subject}" if subject and ":" not in subject else subject,
        paging=visit.paging,
    )
    return visit.page("admin/audit.html", entries=entries, families=_AUDITED)
