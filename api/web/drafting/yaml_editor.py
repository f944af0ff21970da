"""The files of a version, for whatever has no form."""

from difflib import unified_diff
from urllib.parse import quote

from starlette.responses import Response

from api.asgi.limits import RULEBOOK_BODY_BYTES, body_limit
from api.errors import NotFound
from api.services.versions import make_source
from api.web.drafting.settings import WAS
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine.editing import merged
from engine.load import MAIN_FILE, is_attachment
from engine.model import Message

router = version_pages()


@router.api_route("/yaml", methods=GET_AND_POST)
@body_limit(2 * RULEBOOK_BODY_BYTES)  # the form holds the text twice: as it was, and as it is
def open_file(opened: OpenedVersionDep) -> Response:
    """`file` is ID/NAME. A file of a rulebook that this one extends is only read; a name that is new is created."""
    context, form, version = opened.context, opened.context.form, opened.version
    sources = context.services.registry.sources(context.actor, version)
    wanted = f"{version.rulebook_id}/{context.query('new')}" if context.query("new") else context.query("file")
    owner, _, name = (wanted or f"{version.rulebook_id}/{MAIN_FILE}").partition("/")
    is_editable = owner == version.rulebook_id and opened.shows_form
    if owner not in sources or not (is_editable or name in sources[owner].files) or is_attachment(name):
        raise NotFound(Message("pages.no_file"))
    make_source({name: ""})  # refuses a name that is not that of a YAML file
    saved, theirs, effects = sources[owner].files.get(name, ""), "", None
    form.fill({"text": saved, WAS + "text": saved})
    if is_editable:
        text, theirs = _joined(opened, saved)
        is_gone = not text.strip() and name != MAIN_FILE
        then = f"{opened.url}/yaml" + ("" if is_gone else f"?file={owner}/{quote(name)}")
        if done := opened.save({name: None if is_gone else text}, then):
            return done
        # The marks must fall on the lines that the editor shows, so this is without a colleague's changes.
        is_absent = not form["text"] and name not in version.files
        effects = opened.preview(version.files if is_absent else {**version.files, name: form.raw("text")})
    return opened.page("drafting/yaml.html", sources=sources, owner=owner, name=name, theirs=theirs, effects=effects)


def _joined(opened: OpenedVersion, saved: str) -> tuple[str, str]:
    """The edit with what colleagues have saved since or, where the two meet, the edit and their changes."""
    context, form = opened.context, opened.context.form
    was, text = form.raw(WAS + "text"), form.raw("text")
    if form.action != "save" or saved == was:
        return text, ""
    if (joined := merged(was, text, saved)) is not None:
        return joined, ""
    form.errors[GENERAL] = context.t("faults.file_changed_meanwhile", who=context.t.who(opened.version.updated_by))
    form[WAS + "text"] = saved
    return text, "\n".join(list(unified_diff(was.splitlines(), saved.splitlines(), n=1, lineterm=""))[2:])
