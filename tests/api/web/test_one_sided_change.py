from tests.api.office import with_share


def test_the_reviewer_is_told_where_only_the_logic_changes(office, visitor):
    files = with_share(20)
    files["rulebook.yaml"] = files["rulebook.yaml"].replace("{scoperto: quota}", "{scoperto: quota * quota}")
    office.services.drafts.create(office.manager, files)
    page = visitor("compliance-reviewer").open("/contracts/prova/2/review")
    assert "The logic changes, and the text does not." in page.text("//article")
