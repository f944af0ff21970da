from dataclasses import field, replace

from engine.model.records import record


@record
class Cell:
    figure: int
    note: str = field(default="", compare=False)
    text: str = field(default="", repr=False)


@record
class Twin(Cell):
    def __hash__(self):
        return 7


def test_a_record_is_compared_and_written_as_a_frozen_dataclass_is():
    assert {Cell(1, "a"), Cell(1, "b"), Cell(2)} == {Cell(1), replace(Cell(1), figure=2)}
    assert Cell(1) not in (Cell(1, text="a"), Twin(1), (1, ""))
    assert repr(Cell(1, "a", "b")) == "Cell(figure=1, note='a')"


def test_a_method_of_its_own_is_kept():
    assert hash(Twin(1)) == 7
