"""The lists of a request as a grid: a row for each item that others refer to, a column for each event that does."""

from dataclasses import dataclass, field

from api.web.forms import Form
from api.web.trying.fact_form import COUNT, MOST_ITEMS, FactForm, Input, Part
from engine.model import Fact, Question, Thing

ROW = "/@row"  # under a cell's pointer: the row that it was drawn in, whatever that row is called meanwhile
NEW = "new:"  # an empty cell, as new:COLUMN:ROW:FACT
Listed = tuple[Thing, str, list[Part]]


@dataclass(frozen=True)
class Crossing:
    """A list inside each column, whose items link to a row."""

    link: Fact
    rows: str  # the pointers of the two lists
    columns: str

    def cells_in(self, column: int) -> str:
        return f"{self.columns}/{column}/{self.link.thing.key}"


@dataclass
class Grid:
    thing: Thing
    pointer: str
    rows: list[Part]
    crossing: Crossing | None = None
    columns: list[Part] = field(default_factory=list)
    cells: dict[tuple[int, int], list[Part]] = field(default_factory=dict)  # by row and column
    lead: Input | None = None  # what an empty cell asks for
    beneath: list[tuple[str, Listed]] = field(default_factory=list)  # the lists inside its parts, with their place

    @property
    def cells_have_lists(self) -> bool:
        """Then a cell may need to be an item without having a figure."""
        return self.crossing is not None and any(child.many for child in self.crossing.link.thing.children)


def crossing_of(question: Question) -> Crossing | None:
    lists = _outer_lists(question)
    for column, pointer in lists.items():
        for fact in (
            fact for cell in column.children if cell.many and not cell.derived for fact in cell.facts.values()
        ):
            if fact.link and fact.link is not column and fact.link in lists:
                return Crossing(fact, lists[fact.link], pointer)
    return None


def read_cells(form: Form, facts: FactForm, crossing: Crossing) -> None:
    """A figure typed in an empty cell makes an item; an emptied cell, or one of a removed row, loses its own."""
    link, row_count = crossing.link, form.integer(COUNT + crossing.rows)
    key = link.link.identifier.name if link.link and link.link.identifier else ""
    column_count = min(form.integer(COUNT + crossing.columns), MOST_ITEMS)
    for name in [name for name in form if name.startswith(NEW) and form[name]][:MOST_ITEMS]:
        column, row, fact = [*name.removeprefix(NEW).split(":"), "", ""][:3]
        if _is_below(column, column_count) and _is_below(row, row_count) and fact in link.thing.facts:
            cells = crossing.cells_in(int(column))
            count = form.integer(COUNT + cells)
            form[COUNT + cells] = str(count + 1)
            form[f"{cells}/{count}/{fact}"], form[f"{cells}/{count}{ROW}"] = form.raw(name), row
    for cells in map(crossing.cells_in, range(column_count)):
        for index in reversed(range(min(form.integer(COUNT + cells), MOST_ITEMS))):
            cell = f"{cells}/{index}"
            if row := form[cell + ROW]:
                form[f"{cell}/{link.name}"] = form[f"{crossing.rows}/{row}/{key}"]
            is_of_removed_row = form.action == f"remove:{crossing.rows}/{row}"
            # The last one stays, so that an event with nothing filled in asks for a figure instead of paying nothing.
            is_spare = row and form.integer(COUNT + cells) > 1 and not any(c.many for c in link.thing.children)
            if is_of_removed_row or (is_spare and _is_empty(form, cell, link)):
                facts.remove(cell)
            elif form.action.startswith(f"remove:{crossing.rows}/"):
                del form[cell + ROW]


def take_grid(root: Part, form: Form, facts: FactForm, crossing: Crossing | None) -> Grid | None:
    """Takes its lists out of `root`. Without a crossing, the first list is its rows."""
    holders = [root, *(part for thing, _, parts in root.lists if not thing.many for part in parts)]
    outer = {listed[1]: (holder, listed) for holder in holders for listed in holder.lists if listed[0].many}

    def take(pointer: str) -> Listed:
        holder, listed = outer[pointer]
        holder.lists = [other for other in holder.lists if other is not listed]
        return listed

    if crossing and crossing.rows in outer:
        grid = Grid(*take(crossing.rows))
        if crossing.columns in outer:
            grid.crossing, grid.columns = crossing, take(crossing.columns)[2]
            _place_cells(grid, form, facts, crossing)
    elif outer:
        grid = Grid(*take(next(iter(outer))))
    else:
        return None
    _align(grid.rows, facts)
    rows, columns = ([(f"{p.thing.label} {n}", p) for n, p in enumerate(ps, 1)] for ps in (grid.rows, grid.columns))
    cells = [(f"{rows[r][0]}, {columns[c][0]}", cell) for (r, c), same in grid.cells.items() for cell in same]
    grid.beneath += [(where, listed) for where, part in (*rows, *columns, *cells) for listed in part.lists]
    return grid


def _outer_lists(question: Question) -> dict[Thing, str]:
    found = {thing: f"/{thing.key}" for thing in question.takes if thing.many}
    singles = (thing for thing in question.takes if not thing.many)
    return found | {c: f"/{t.key}/{c.key}" for t in singles for c in t.children if c.many and not c.derived}


def _is_below(written: str, count: int) -> bool:
    return written.isdecimal() and len(written) < 5 and int(written) < count


def _is_empty(form: Form, cell: str, link: Fact) -> bool:
    own = (name for name in form if name.removeprefix(COUNT).startswith(cell + "/"))
    return not any(form[name] for name in own if name not in (cell + ROW, f"{cell}/{link.name}"))


def _place_cells(grid: Grid, form: Form, facts: FactForm, crossing: Crossing) -> None:
    link, identifier = crossing.link, grid.thing.identifier
    names = [form[f"{row.pointer}/{identifier.name}"] for row in grid.rows] if identifier else []
    for at, column in enumerate(grid.columns):
        cells = [cell for thing, _, parts in column.lists if thing is link.thing for cell in parts]
        column.lists = [listed for listed in column.lists if listed[0] is not link.thing]
        for cell in cells:
            drawn, linked = form[cell.pointer + ROW], form[f"{cell.pointer}/{link.name}"]
            row = int(drawn) if _is_below(drawn, len(names)) else names.index(linked) if linked in names else None
            if row is None:  # it links to no row, so its link is shown to be mended
                grid.beneath.append((f"{column.thing.label} {at + 1}", (link.thing, "", [cell])))
            else:
                cell.inputs = [one for one in cell.inputs if one.fact is not link]
                grid.cells.setdefault((row, at), []).append(cell)
    figures = [fact for fact in link.thing.facts.values() if fact.type.is_numeric]
    used = [one.fact for cells in grid.cells.values() for cell in cells for one in cell.inputs if one.fact in figures]
    if lead := next(iter(used if grid.cells_have_lists else used or figures), None):
        grid.lead = facts.input_for(lead, "")
        for cell in (cell for cells in grid.cells.values() for cell in cells):
            _bring_forward(cell, [lead], facts)


def _align(rows: list[Part], facts: FactForm) -> None:
    """What one row needs is a column of them all. They keep the order of the declarations, so that none moves."""
    needed = {one.fact for row in rows for one in row.inputs}
    first = (one.fact for one in facts.inputs if one.fact in needed)
    columns = sorted(dict.fromkeys(first), key=lambda fact: fact is not fact.thing.identifier)
    for row in rows:
        _bring_forward(row, columns, facts)


def _bring_forward(part: Part, wanted: list[Fact], facts: FactForm) -> None:
    own = {one.fact: one for one in facts.inputs if one.pointer.startswith(part.pointer + "/")}
    part.inputs = [own[fact] for fact in wanted] + [one for one in part.inputs if one.fact not in wanted]
    part.aside = [one for one in part.aside if one.fact not in wanted]
