from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest

from api.errors import Conflict, Forbidden, Invalid, NotFound
from api.services import reviews
from api.services.access import OPERATOR
from api.services.bundled import install_bundled
from engine import Source
from engine.analyse import baseline_of
from tests.api.office import SOURCES, claim, with_share

LOWER_CAP = {"rulebook.yaml": SOURCES["prova-base"].files["rulebook.yaml"].replace("5000 EUR", "900 EUR")}


def test_every_life_cycle_step_is_in_the_audit_log(office, services):
    draft = services.drafts.start(office.manager, "prova")
    services.drafts.save(office.manager, "prova", draft.number, 1, with_share(25))
    services.reviews.submit(office.manager, "prova", 2)
    assert [version.number for version in services.reviews.queue(office.reviewer)] == [2]
    services.reviews.send_back(office.reviewer, "prova", 2, "Why 25?")
    office.publish(draft, "2021-01-01")
    services.publishing.retire(office.reviewer, "prova", 2)
    entries = services.audit.search(office.reviewer, action="version", subject="rulebook:prova").items[::-1]
    assert [(entry.action.removeprefix("version."), entry.actor.removeprefix("user:")) for entry in entries] == [
        ("publish", "system"),
        ("create", "product-manager"),
        ("save", "product-manager"),
        ("submit", "product-manager"),
        ("return", "compliance-reviewer"),
        ("submit", "product-manager"),
        ("approve", "compliance-reviewer"),
        ("publish", "product-manager"),
        ("retire", "compliance-reviewer"),
    ]


def test_each_step_needs_its_state(office, services):
    manager, reviewer = office.manager, office.reviewer
    steps = {
        "save": lambda: services.drafts.save(manager, "prova", 2, 1, {"other.yaml": ""}),
        "discard": lambda: services.drafts.discard(manager, "prova", 2),
        "submit": lambda: services.reviews.submit(manager, "prova", 2),
        "withdraw": lambda: services.reviews.withdraw(manager, "prova", 2),
        "return": lambda: services.reviews.send_back(reviewer, "prova", 2, "No."),
        "approve": lambda: services.reviews.approve(reviewer, "prova", 2),
        "publish": lambda: services.publishing.publish(manager, "prova", 2, date(2021, 1, 1)),
        "retire": lambda: services.publishing.retire(manager, "prova", 2),
    }
    office.draft(25)
    allowed_in_turn = (
        ["submit", "save", "discard"],
        ["approve", "withdraw", "return"],
        ["publish", "withdraw", "return"],
    )
    for allowed in (*allowed_in_turn, ["retire"], []):
        for name in steps.keys() - set(allowed):
            with pytest.raises(Conflict, match="needs the state"):
                steps[name]()
        if allowed:
            steps[allowed[0]]()
    assert services.registry.version(manager, "prova", 2).files == with_share(25)


def test_an_invalid_draft_is_kept_but_cannot_enter_review(office, services):
    draft = office.draft(25)
    draft = services.drafts.save(office.manager, "prova", 2, 1, {"rulebook.yaml": "id: [unclosed"})
    assert (draft.files["rulebook.yaml"], draft.title) == ("id: [unclosed", "Polizza di prova")
    assert not services.registry.check(office.manager, draft).passed
    assert services.registry.check(office.manager, draft, with_share(30)).passed
    assert services.registry.baseline(office.manager, draft).number == 1
    with pytest.raises(Invalid) as refusal:
        services.reviews.submit(office.manager, "prova", 2)
    assert (refusal.value.code, refusal.value.errors[0]["file"]) == ("check_failed", "prova/rulebook.yaml")


def test_a_failing_example_or_another_id_keeps_a_draft_out_of_review(office, services):
    files = SOURCES["prova"].files
    for text in (with_share(25)["rulebook.yaml"], files["rulebook.yaml"].replace("id: prova\n", "id: altra\n")):
        draft = services.drafts.create(office.manager, {**files, "rulebook.yaml": text}, "prova")
        with pytest.raises(Invalid) as refusal:
            services.reviews.submit(office.manager, "prova", draft.number)
        assert refusal.value.code == "check_failed"


def test_file_names_stay_inside_the_folder(office, services):
    office.draft(25)
    for name in ("../up.yaml", "/root.yaml", "script.py"):
        with pytest.raises(Invalid):
            services.drafts.save(office.manager, "prova", 2, 1, {name: ""})


def test_of_several_saves_of_one_revision_exactly_one_wins(office, services):
    office.draft(25)

    def save(share):
        try:
            return services.drafts.save(office.manager, "prova", 2, 1, with_share(share)).files
        except Conflict as conflict:
            return conflict.code

    with ThreadPoolExecutor(4) as pool:
        outcomes = list(pool.map(save, range(30, 34)))
    assert outcomes.count("edit_conflict") == 3
    assert services.registry.version(office.manager, "prova", 2).files in outcomes


def test_a_save_during_the_check_is_not_sent_to_review_unchecked(office, services, monkeypatch):
    office.draft(25)
    check = reviews.full_check

    def check_while_a_colleague_saves(*arguments, **limits):
        services.drafts.save(office.manager, "prova", 2, 1, {"examples.yaml": "broken: ["})
        return check(*arguments, **limits)

    monkeypatch.setattr(reviews, "full_check", check_while_a_colleague_saves)
    with pytest.raises(Conflict):
        services.reviews.submit(office.manager, "prova", 2)


def test_a_draft_takes_its_baseline_from_approved_work_alone(office, services):
    files, edited = with_share(20), with_share(25)
    stale, fresh = baseline_of(Source(files)), baseline_of(Source(edited))
    draft = services.drafts.create(office.manager, edited | stale)
    assert stale.items() <= services.drafts.start(office.manager, "prova", draft.number).files.items()
    office.approve(draft)
    assert fresh.items() <= services.drafts.start(office.manager, "prova", draft.number).files.items()
    assert "baseline.yaml" not in services.drafts.start(office.manager, "prova", 1).files


def test_nobody_approves_their_own_work(office, services):
    both = office.hire("both", "product-manager", "compliance-reviewer", "administrator")
    own_key = services.authenticate(services.keys.create(both, "pipeline", ["rulebooks:write"])[1])
    edited = services.drafts.save(both, "prova", office.draft(25).number, 1, with_share(26))
    for draft in (
        services.drafts.create(both, with_share(25)),
        services.drafts.create(own_key, with_share(25)),
        edited,
        services.drafts.start(office.manager, "prova", from_version=edited.number),
    ):
        services.reviews.submit(office.manager, "prova", draft.number)
        with pytest.raises(Forbidden, match="somebody else"):
            services.reviews.approve(both, "prova", draft.number)
    assert services.reviews.approve(office.reviewer, "prova", edited.number).approved_by == "user:compliance-reviewer"


def test_approval_is_refused_if_the_version_changed_after_it_was_read(office, services):
    office.draft(25)
    read = services.reviews.submit(office.manager, "prova", 2).digest
    services.reviews.withdraw(office.manager, "prova", 2)
    services.drafts.save(office.manager, "prova", 2, 1, with_share(50))
    assert services.reviews.submit(office.manager, "prova", 2).digest != read
    with pytest.raises(Conflict, match="changed since you read it"):
        services.reviews.approve(office.reviewer, "prova", 2, read)


def test_comments_survive_return_and_resubmission(office, services):
    office.approve(office.draft(25))
    on_clause = services.reviews.comment(office.reviewer, "prova", 2, "Too high.", "quota_a_carico")
    with pytest.raises(Invalid):
        services.reviews.send_back(office.reviewer, "prova", 2, "  ")
    returned = services.reviews.send_back(office.reviewer, "prova", 2, "See the comment.")
    assert (returned.state, returned.digest, returned.approved_by) == ("draft", None, None)
    services.reviews.resolve_comment(office.manager, "prova", 2, on_clause.id)
    comments = services.reviews.comments(office.manager, "prova", 2)
    assert [(c.clause_id, c.resolved_by) for c in comments] == [
        ("quota_a_carico", "user:product-manager"),
        (None, None),
    ]
    with pytest.raises(NotFound):
        services.reviews.resolve_comment(office.manager, "prova", 1, on_clause.id)


def test_publishing_over_a_newer_publication_needs_supersede(office, services):
    slower = office.approve(office.draft(25))
    office.publish(office.draft(30), "2021-01-01")
    with pytest.raises(Conflict, match="Version 3 was published after"):
        services.publishing.publish(office.manager, "prova", slower.number, date(2022, 1, 1))
    services.publishing.publish(office.manager, "prova", slower.number, date(2022, 1, 1), supersede=True)
    assert office.paid(claim("2022-01-01")) == "750.00"


def test_a_version_keeps_the_ancestors_that_it_pinned(office, services):
    in_review = services.reviews.submit(office.manager, "prova", office.draft(25).number)
    office.publish(services.drafts.create(office.manager, LOWER_CAP), "2000-01-01")
    services.reviews.approve(office.reviewer, "prova", in_review.number)
    services.publishing.publish(office.manager, "prova", in_review.number, date(2021, 1, 1))
    later = office.publish(services.drafts.start(office.manager, "prova"), "2022-01-01")
    assert [office.paid(claim(f"{year}-06-01", loss=2000)) for year in (2020, 2021, 2022)] == [
        "1600.00",
        "1500.00",
        "900.00",
    ]
    assert later.files == in_review.files
    assert later.digest != in_review.digest
    assert [(pin["rulebook_id"], pin["version"]) for pin in in_review.pins + later.pins] == [
        ("prova-base", 1),
        ("prova-base", 2),
    ]


def test_an_appendix_starts_valid_and_is_compared_with_its_parent(office, services):
    draft = services.drafts.extend(office.manager, "appendice", "prova", 'Consorzio: "no" #1')
    assert draft.title == 'Consorzio: "no" #1'
    assert services.registry.baseline(office.manager, draft).rulebook_id == "prova"
    assert services.registry.check(office.manager, draft).passed
    changes = {**with_share(10), "changes.yaml": "amends: {quota_a_carico: {parameters: {quota: 10%}}}"}
    del changes["rulebook.yaml"]
    office.publish(services.drafts.save(office.manager, "appendice", 1, 1, changes), "2020-01-01")
    assert (office.paid(claim(), "appendice"), office.paid(claim())) == ("900.00", "800.00")
    with pytest.raises(Conflict):
        services.drafts.extend(office.manager, "appendice", "prova", "Again")


def test_a_discarded_draft_is_hidden_and_can_be_brought_back(office, services):
    services.drafts.discard(office.manager, "prova", office.draft(25).number)
    assert [version.number for version in services.registry.listing(office.manager, "prova").versions] == [1]
    again = services.drafts.start(office.manager, "prova", from_version=2)
    assert (again.number, again.files) == (3, with_share(25))


def test_an_upgrade_changes_no_answer_and_no_edit(office, services):
    assert install_bundled(services.database, SOURCES) == []
    assert office.ask(claim()).digest == services.registry.version(OPERATOR, "prova").digest
    office.publish(office.draft(25), "2021-01-01")
    office.draft(30)
    upgraded = {**SOURCES, "prova": Source(with_share(40), "prova"), "prova-base": Source(LOWER_CAP, "prova-base")}
    added = install_bundled(services.database, upgraded)
    assert [(v.rulebook_id, v.number, v.state) for v in added] == [
        ("prova-base", 2, "in_review"),
        ("prova", 4, "in_review"),
    ]
    assert (office.paid(claim("2020-01-01")), office.paid(claim("2021-01-01"))) == ("800.00", "750.00")
    assert services.registry.version(OPERATOR, "prova", 3).files == with_share(30)
    services.reviews.send_back(office.reviewer, "prova", 4, "We keep ours.")
    services.drafts.discard(office.manager, "prova", 4)
    assert install_bundled(services.database, upgraded) == []


def test_an_upgrade_needs_its_ancestors_published_and_supersede_to_replace_edits(office, services):
    office.publish(office.draft(25), "2021-01-01")
    base, contract = install_bundled(services.database, {**SOURCES, "prova-base": Source(LOWER_CAP, "prova-base")})

    def publish(version, **how):
        services.publishing.publish(office.manager, version.rulebook_id, version.number, date(2022, 1, 1), **how)

    for version in (base, contract):
        services.reviews.approve(office.reviewer, version.rulebook_id, version.number)
    with pytest.raises(Conflict, match="First publish what this version extends: version 2 of prova-base"):
        publish(contract, supersede=True)
    publish(base)
    with pytest.raises(Conflict, match="may lack the edits in version 2"):
        publish(contract)
    publish(contract, supersede=True)
    assert office.paid(claim("2022-01-01", loss=2000)) == "900.00"


def test_an_upgrade_asks_no_review_of_a_shared_part_whose_own_files_are_the_same(services):
    header = "format: 1\nid: mezzo\ntitle: Mezzo\nversion: '1'\nabstract: true\nextends: [prova-base]"
    shipped = {**SOURCES, "mezzo": Source({"rulebook.yaml": header}, "mezzo")}
    assert [version.rulebook_id for version in install_bundled(services.database, shipped)] == ["mezzo"]
    added = install_bundled(services.database, {**shipped, "prova-base": Source(LOWER_CAP, "prova-base")})
    assert [version.rulebook_id for version in added] == ["prova-base", "prova"]


def test_a_broken_bundled_rulebook_is_named_and_stops_no_other(services, caplog):
    broken = Source({"rulebook.yaml": "id: rotta"}, "rotta")
    added = install_bundled(services.database, {**SOURCES, "rotta": broken, "prova": Source(with_share(40), "prova")})
    assert [version.rulebook_id for version in added] == ["prova"]
    assert "rotta/rulebook.yaml:1" in caplog.text
