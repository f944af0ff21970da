"""Articles: adding one, giving it another title or number, and removing it."""

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting.removal import removed
from api.web.drafting.settings import Setting, apply_settings, known_contract, one_line, required
from api.web.opened_version import OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine.editing import Dependents, add_article, renumber_article, require_new_label
from engine.model import Message

router = version_pages()


@router.get("/articles")
def list_articles(opened: OpenedVersionDep) -> Response:
    return opened.page("drafting/articles.html", articles=opened.rulebook.contract.articles.values())


@router.api_route("/article", methods=GET_AND_POST)
def edit_article(opened: OpenedVersionDep) -> Response:
    """`?name=` says which, since a name may hold any character; without it, a new one."""
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/articles")
    context, form, copy, contract = opened.context, opened.context.form, opened.workcopy(), known_contract(opened)
    name, path = context.query("name"), ("articles", context.query("name"))
    if name and name not in contract.articles:
        raise NotFound(Message("unknown.article"))
    own = [
        one
        for data in copy.own_files().values()
        for one in data.get("articles") or ()
        if not copy.inherits("articles", one)
    ]
    dependents = Dependents(copy, contract).of_article(name) if name else []
    if done := removed(opened, dependents, lambda copy: copy.put(path, None), "articles"):
        return done
    form.fill({"number": name})
    number = one_line(form["number"]).replace('"', "")[:60]
    if name:
        article = contract.articles[name]
        if isinstance(copy.get(*path), str) and form["section"] != form["was:section"]:
            copy.put(path, {"title": article.title})
        is_short = isinstance(copy.get(*path), str)
        title = Setting("title", path if is_short else (*path, "title"), article.title)
        section = Setting(
            "section", (*path, "section"), one_line(copy.get(*path, "section")), lambda text: text or None
        )
        apply_settings(opened, copy, [title, section])
    if number != name or form.action == "save":
        with context.faults("number"):
            require_new_label(number, (other for other in contract.articles if other != name))
            if name in own and number != name:
                renumber_article(copy, name, number)
        if not name:
            with context.faults("title"):
                spec = {"section": one_line(form["section"]), "title": required(one_line(form["title"]))}
                if not form.errors:
                    add_article(copy, number, {key: text for key, text in spec.items() if text}, form["before"])
    if form.action != "save":
        form.errors = {key: error for key, error in form.errors.items() if form[key]}
    return opened.save(copy.changes, f"{opened.url}/articles") or opened.page(
        "drafting/article.html",
        name=name,
        own=own,
        contract=contract,
        dependents=dependents,
        effects=opened.preview(copy.files),
    )
