"""Choices and their groups: adding, renaming and removing them and their options."""

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting.removal import removed
from api.web.drafting.settings import (
    WAS,
    Setting,
    apply_settings,
    effects_beside_fields,
    known_contract,
    one_line,
    required,
)
from api.web.opened_version import OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine.editing import (
    Dependents,
    add_choice,
    add_option,
    clauses_naming,
    groups_of,
    labels_of,
    listed,
    new_name,
    require_new_label,
    set_members,
)
from engine.model import Message

router = version_pages()

_MOST_OPTIONS = 1000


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
    dependents = Dependents(copy, contract).of_choice(choice)
    if done := removed(opened, dependents, lambda copy: copy.put(("choices", choice), None), "lists"):
        return done
    title = Setting("title", ("choices", choice, "label"), one_line(copy.get("choices", choice, "label")))
    apply_settings(opened, copy, [title])
    if form["label"] or (form.action == "save" and not copy.changes):
        with context.faults("label"):
            add_option(copy, choice, required(one_line(form["label"])), like, contract)
    return opened.save(copy.changes, f"{opened.url}/lists") or opened.page(
        "drafting/option.html",
        title=one_line(copy.get("choices", choice, "label")),
        choice=choice,
        dependents=dependents,
        labels=sorted(labels.items(), key=lambda option: option[1]),
        naming={n: copy.get("clauses", n, "title") for n in clauses_naming(copy, choice, like, contract)}
        if like
        else {},
        effects=opened.preview(copy.files),
    )


@router.api_route("/new-list", methods=GET_AND_POST)
def new_list(opened: OpenedVersionDep) -> Response:
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/lists")
    context, form, copy, contract = opened.context, opened.context.form, opened.workcopy(), known_contract(opened)
    options = [one_line(line) for line in form["options"].split("\n")[: _MOST_OPTIONS + 1] if line.strip()]
    if len(options) > _MOST_OPTIONS:
        form.errors["options"] = context.t("faults.too_many_options", count=_MOST_OPTIONS)
    elif (form["label"] and options) or form.action == "save":
        with context.faults("label"):
            label = require_new_label(one_line(form["label"]), (one.label for one in contract.choices.values()))
            with context.faults("options"):
                add_choice(copy, contract, label, options)
    done = opened.save(copy.changes, f"{opened.url}/lists")
    return done or opened.page("drafting/list.html", effects=opened.preview(copy.files))


@router.api_route("/lists/{choice}/{name}", methods=GET_AND_POST)
def edit_option(opened: OpenedVersionDep, choice: str, name: str) -> Response:
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/lists")
    copy, path = opened.workcopy(), ("choices", choice, "options", name)
    if name not in (labels := labels_of(copy, choice)):
        raise NotFound(Message("pages.no_choice", name=repr(name)))
    dependents = Dependents(copy, known_contract(opened)).of_option(choice, name)
    if done := removed(opened, dependents, lambda copy: copy.put(path, None), "lists"):
        return done
    others, form = [label for other, label in labels.items() if other != name], opened.context.form
    if isinstance(copy.get(*path), str) and form["aliases"]:
        copy.put(path, {"label": labels[name]})
    label_path = path if isinstance(copy.get(*path), str) else (*path, "label")
    aliases = "\n".join(map(one_line, listed(copy.get(*path, "aliases"))))
    settings = [
        Setting("label", label_path, labels[name], lambda text: require_new_label(text, iter(others))),
        Setting(
            "aliases",
            (*path, "aliases"),
            aliases,
            lambda text: [*filter(None, map(one_line, text.split("\n")))] or None,
        ),
    ]
    apply_settings(opened, copy, settings)
    return opened.save(copy.changes) or opened.page(
        "drafting/one_option.html",
        title=one_line(copy.get("choices", choice, "label")),
        dependents=dependents,
        effects=effects_beside_fields(opened, copy, settings),
    )


@router.api_route("/new-group", methods=GET_AND_POST)
def new_group(opened: OpenedVersionDep) -> Response:
    """Of the choice `?list=`."""
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/lists")
    context, form, copy, contract = opened.context, opened.context.form, opened.workcopy(), known_contract(opened)
    if not (labels := labels_of(copy, choice := context.query("list"))):
        raise NotFound(Message("pages.no_choice", name=repr(choice)))
    if form["label"] or form.action == "save":
        with context.faults("label"):
            label = require_new_label(one_line(form["label"]), (group.label for group in contract.groups.values()))
            members = [member for member in form.all("members") if member in labels]
            copy.put(("groups", new_name(label, contract)), {"of": choice, "label": label, "members": members})
    return opened.save(copy.changes, f"{opened.url}/lists") or opened.page(
        "drafting/group.html",
        title=context.t("declaring.new_group"),
        groups=[],
        labels=sorted(labels.items(), key=lambda option: option[1]),
        excepted=[],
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
    dependents = Dependents(copy, known_contract(opened)).of_group(name)
    if done := removed(opened, dependents, lambda copy: copy.put(("groups", name), None), "lists"):
        return done
    apply_settings(opened, copy, [Setting("label", ("groups", name, "label"), one_line(group.get("label")))])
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
        dependents=dependents,
        labels=sorted(labels.items(), key=lambda option: option[1]),
        excepted=[(labels | others).get(str(member), member) for member in listed(group.get("except"))],
        effects=effects_beside_fields(opened, copy, [Setting("members", ("groups", name, "members"), "")]),
    )
