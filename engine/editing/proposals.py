"""A title and wording for a clause, made from its conditions and formulas."""

from engine.editing.clause_draft import ClauseDraft
from engine.editing.sentences.pieces import Menu
from engine.editing.sentences.sentence import Sentence
from engine.editing.sentences.words import sentence_words, smoothed, with_article
from engine.word.display import in_sentence

_IN_A_TITLE = 2


def proposed(draft: ClauseDraft) -> dict[str, str]:
    """Nothing for a clause that computes nothing. The text is a template that may still hold figures."""
    language = draft.contract.language
    words, sentences = sentence_words(language), draft.sentences(language)
    setting = [(row.value, row) for rows in sentences.values() for row in rows if row.value]
    effects = [f"{with_article(value.label, language)} {row.said}" for value, row in setting]
    if severity := draft.fields.get("finding:severity"):
        effects.append(words["wording"]["finding"].get(severity, ""))
    if not effects:
        return {}
    rows = sentences["when"]
    tests = words["wording"]["and"].join(_apart(row) if rows[1:] else row.said for row in rows)
    text = words["wording"]["conditional" if tests else "always"].format(*filter(None, (tests, "; ".join(effects))))
    found = {"text": _capitalised(smoothed(text, language))}
    if severity:
        found["finding:message"] = _capitalised(smoothed(f"{tests}.", language)) if tests else found["text"]
    for value, row in setting[:1]:
        title = words["effects"][row.effect][3].format(
            value.label, in_sentence(value.label), with_article(value.label, language)
        )
        if cases := [case for row in rows for case in _cases(row)][:_IN_A_TITLE]:
            title = words["wording"]["title"].format(title, ", ".join(cases))
        elif row.effect == "is" and row.tree and (table := draft.contract.tables.get(str(row.tree.children[0]))):
            title = table.title if row.tree.data == "call" and not any(map(str.isdigit, table.title)) else title
        found["title"] = _capitalised(smoothed(title, language))
    return found


def _apart(row: Sentence) -> str:
    return f"({row.said})" if row.tree and row.tree.data == "disjunction" else row.said


def _cases(row: Sentence) -> list[str]:
    """What a plain condition picks out: the option of "is", or the name of something that holds."""
    menus = [control for control in row.controls if isinstance(control, Menu) and control.look == "name"]
    if not (row.tree and menus) or any(letter.isdigit() for letter in menus[-1].label):
        return []
    if row.tree.data == "comparison" and row.tree.children[1] == "==" and len(menus) == 2:
        return [menus[1].said or menus[1].label]
    return [in_sentence(menus[0].label)] if row.tree.data == "path" else []


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
