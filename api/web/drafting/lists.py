"""Choices and their groups: adding a crop or any other option, and changing who is in a group."""

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting.settings import WAS, Setting, effects_beside_fields, known_contract, one_line, required
from api.web.opened_version import OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine.editing import add_option, clauses_naming, groups_of, labels_of, listed, set_members
from engine.model import Message

router = version_pages()


@router.get("/lists")
def list_choices(opened: OpenedVersionDep) -> Response:
    contract = opened.rulebook.contract
    choices = sorted(contract.choices.values(), key=lambda choice: -len(choice.options))
    groups = {choice.name: [g for g in contract.groups.values() if g.choice == choice.name] for choice in choices}
    return opened.page("version/lists.html", choices=choices, groups=groups)


@router.api_route("/lists/{choice}", methods=GET_AND_POST)
def new_option(opened: OpenedVersionDep, choice: str) -> Response:
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/lists")
    context, form, copy = opened.context, opened.context.form, opened.workcopy()
    if not (labels := labels_of(copy, choice)):
        raise NotFound(Message("pages.no_choice", name=repr(choice)))
    like, contract = form["like"] if form["like"] in labels else "", known_contract(opened)
    if form["label"] or form.action == "save":
        with context.faults("label"):
            add_option(copy, choice, required(one_line(form["label"])), like, contract)
    return opened.save(copy.changes, f"{opened.url}/lists") or opened.page(
        "drafting/option.html",
        title=one_line(copy.get("choices", choice, "label")),
        labels=sorted(labels.items(), key=lambda option: option[1]),
        naming={n: copy.get("clauses", n, "title") for n in clauses_naming(copy, choice, like, contract)}
        if like
        else {},
        effects=opened.preview(copy.files),
    )


@router.api_route("/groups/{name}", methods=GET_AND_POST)
def edit_group(opened: OpenedVersionDep, name: str) -> Response:
    """Only the boxes that were ticked or cleared are applied, so a colleague's changes to the others stay."""
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/lists")
    form, copy = opened.context.form, opened.workcopy()
    if not (group := copy.section("groups", name)):
        raise NotFound(Message("pages.no_group", name=repr(name)))
    members = [str(member) for member in listed(group.get("members"))]
    if WAS + "members" not in form:
        form.fill({"members": members, WAS + "members": " ".join(members)})
    was, ticked = form[WAS + "members"].split(), form.all("members")
    with opened.context.faults("members"):
        set_members(copy, name, [m for m in ticked if m not in was], [m for m in was if m not in ticked])
    if done := opened.save(copy.changes):
        return done
    choice = one_line(group.get("of"))
    others = {n: one_line(spec.get("label")) for n, spec in groups_of(copy, choice).items() if n != name}
    labels = labels_of(copy, choice)
    labels |= {member: member for member in was if member not in labels | others}
    return opened.page(
        "drafting/group.html",
        title=one_line(group.get("label")),
        groups=list(others.items()),
        labels=sorted(labels.items(), key=lambda option: option[1]),
        excepted=[(labels | others).get(str(member), member) for member in listed(group.get("except"))],
        effects=effects_beside_fields(opened, copy, [Setting("members", ("groups", name, "members"), "")]),
    )
