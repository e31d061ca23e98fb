"""What the storms of a project have in common, which is worked out only once."""

from collections.abc import Callable, Hashable

from typing import Any

from numpy import ndarray

from ...files.raw import Map, Raw
from ...values import FLOAT, Absent, Rows, Value, fingerprint
from ..expressions import Computed
from ..model import Input
from ..record import Sheet


class Known:
    """Inputs already read, and inner sheets already evaluated, for storms that give the same."""

    # A call that has met nothing again in so many tries depends on the storm, and is no longer compared.
    TRIES = 12

    def __init__(self) -> None:
        self.inputs: dict[Input, tuple[Raw, Value]] = {}
        self.sheets: dict[Hashable, dict[Hashable, Sheet]] = {}
        self.repeats: set[Hashable] = set()
        self.first: Any = None
        self.steady: dict[frozenset[str], Any] = {}

    def clear(self) -> None:
        """Its sheets refer back to it, and a result with no such cycle is freed as soon as it is dropped."""
        self.first, self.sheets, self.steady = None, {}, {}

    def sheet(self, call: Hashable, given: Map, evaluate: Callable[[], Sheet]) -> Sheet:
        """An inner sheet, which is one record for all the storms that give it the same."""
        sheets = self.sheets.setdefault(call, {})
        if len(sheets) >= self.TRIES and call not in self.repeats:
            return evaluate()
        marks: list[Hashable] = []
        for raw in given.values():
            if type(raw) is Computed:
                kind = type(value := raw.value)
                mark = None if kind is Absent else value if kind is float else _Alike(value)
                marks += (mark, raw.defaulted, raw.unstated, raw.facts)
            else:
                marks.append(fingerprint(raw))
        if (sheet := sheets.get(key := tuple(marks))) is None:
            return sheets.setdefault(key, evaluate())
        self.repeats.add(call)
        return sheet


class _Alike:
    """A value that is hashed by a few of its cells, and compared in full only if those agree."""

    __slots__ = ("value",)

    def __init__(self, value: object) -> None:
        self.value = value

    def __hash__(self) -> int:
        cells = self.value
        if isinstance(cells, Rows):
            cells = [*cells.columns.values(), None][-2:][0]
        if type(cells) is not ndarray:
            return hash(fingerprint(cells))
        return hash(cells[:: len(cells) // 16 + 1].tobytes()) if cells.dtype is FLOAT else len(cells)

    def __eq__(self, other: object) -> bool:
        return type(other) is _Alike and (
            self.value is other.value or fingerprint(self.value) == fingerprint(other.value)
        )
