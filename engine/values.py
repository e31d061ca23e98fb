"""What formulas compute with, beyond numbers, text and arrays: absent values, rows, and their descriptions."""

import struct
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import repeat
from typing import Any, NoReturn, Protocol, TypeAlias, TypeGuard

import numpy as np
from numpy import ndarray

from .errors import Place, StormsheetError

# What a formula can give. `Whole` is anything else with named parts, such as a sheet.
Scalar: TypeAlias = float | bool | str
Value: TypeAlias = "Scalar | Absent | ndarray | Rows | Row | Whole"

FLOAT, FLAG, OBJECT = np.dtype(float), np.dtype(bool), np.dtype(object)
_NUMBERS, _FLAGS = frozenset({float, int, np.float64}), frozenset({bool, np.bool_})
_AS_THEY_ARE = frozenset({float, str, np.float64})


@dataclass(frozen=True)
class Term:
    """What is known of a value before it is computed. Rows, records and sheets have `parts`.

    A `unit` of None is a bare number, which takes the unit of whatever receives it. A `fact` is a part of some rows
    that describes them all, rather than a column.
    """

    name: str
    label: str = ""
    symbol: str = ""
    unit: str | None = ""
    type: str = "number"
    digits: int | None = None
    reading: str = ""
    fact: bool = False
    parts: Mapping[str, "Term"] = field(default_factory=dict)

    @property
    def columns(self) -> dict[str, "Term"]:
        return {name: term for name, term in self.parts.items() if not term.fact}


class Whole(Protocol):
    """What `whole.name` can be asked of."""

    def part(self, name: str) -> Value: ...


class AbsentError(Exception):
    """A formula computed with a value that is not there."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


class Absent:
    """An input left out, a step skipped or an empty cell. It can be passed along; any use of it raises."""

    __slots__ = ("name",)
    __array_ufunc__ = None

    def __init__(self, name: str = "") -> None:
        self.name = name

    def refuse(self, *_: object) -> NoReturn:
        raise AbsentError(self.name)

    def part(self, name: str) -> "Absent":
        return self

    def _use(self, *_: object) -> NoReturn:
        self.refuse()

    def __repr__(self) -> str:
        return f"Absent({self.name!r})"

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _use
    __neg__ = __pos__ = __abs__ = __bool__ = __float__ = __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = _use
    __hash__ = object.__hash__


def as_column(cells: Iterable[object]) -> ndarray:
    """An array of numbers or flags where the cells allow, and otherwise of objects."""
    cells = list(cells)
    kinds = set(map(type, cells))
    return np.fromiter(cells, FLOAT if kinds <= _NUMBERS else FLAG if kinds <= _FLAGS else OBJECT, len(cells))


def floats(cells: Sequence[Any]) -> ndarray:
    """An array of cells that must all be numbers."""
    try:  # For a long list, three times as fast as numpy's own way.
        return np.frombuffer(bytearray(struct.pack(f"{len(cells)}d", *cells)))
    except struct.error:
        return np.fromiter(cells, float, len(cells))


def uniform(cell: Value, count: int) -> ndarray:
    """A column of one value. One of text or of absent cells holds it once, so that nothing need walk its rows."""
    if type(cell) is Absent:
        return _endless_gap(cell.name)[:count]
    one = np.array([cell]) if type(cell) in (float, bool) else as_column([cell])
    return np.broadcast_to(one, count) if one.dtype == object else one.repeat(count)


@lru_cache(maxsize=1024)
def _endless_gap(name: str) -> ndarray:
    return np.broadcast_to(as_column([Absent(name)]), 2**27)


def true_count(flags: ndarray) -> int:
    """How many of a column of flags are true. For a short one, numpy's own way takes several times as long."""
    return len(flags) - flags.tobytes().count(0) if len(flags) < 1000 else int(np.count_nonzero(flags))


def is_uniform(cells: ndarray) -> bool:
    """Whether a column of objects was made by `uniform`."""
    return cells.strides == (0,) and len(cells) > 0


class _Empty(dict[Any, Any]):
    """An empty mapping that is shared, and so cannot be changed. Its hash lets it be a dataclass's default."""

    __hash__ = object.__hash__  # type: ignore[assignment]
    __setitem__ = __ior__ = update = setdefault = None  # type: ignore[assignment]


EMPTY = _Empty()


# Never changed, but not frozen, which would make it slow to build.
@dataclass(eq=False)
class Rows:
    """Named columns of one length. `facts` describe the whole; `places` are the rows' lines in the user's file.

    `defaulted` marks, in some columns, the cells that the user left to their default.
    """

    columns: Mapping[str, ndarray]
    facts: Mapping[str, Any] = EMPTY
    places: Sequence[Place | None] = ()
    defaulted: Mapping[str, ndarray] = field(default=EMPTY, kw_only=True)
    # What these rows became when an input of some shape read them; None if they are the result of that.
    readings: "Mapping[Hashable, Rows | None]" = field(default=EMPTY, init=False, repr=False)

    def __len__(self) -> int:
        for cells in self.columns.values():
            return len(cells)
        return 0

    def __iter__(self) -> Iterator["Row"]:
        return map(Row, repeat(self), range(len(self)))

    def __getitem__(self, name: str) -> ndarray:
        return self.columns[name]

    def part(self, name: str) -> Any:
        return self.columns[name] if name in self.columns else self.facts[name] if name in self.facts else Absent(name)

    @cached_property
    def fingerprint(self) -> Hashable:
        return fingerprint([self.columns, self.facts, self.defaulted, getattr(self, "items", ())])

    def any_left_out(self, name: str) -> bool:
        """Whether any cell of a column is absent, or holds its default."""
        cells, marks = self.part(name), self.defaulted.get(name)
        if type(cells) is not ndarray:
            return isinstance(cells, Absent) and len(self) > 0
        gaps = cells.dtype == object and any(isinstance(cell, Absent) for cell in cells)
        return gaps or (marks is not None and bool(marks.any()))

    def take(self, indexes: ndarray) -> "Rows":
        """These rows, in this order."""
        places = list(map(self.places.__getitem__, indexes.tolist())) if self.places else ()
        defaulted = self.defaulted and {name: marks[indexes] for name, marks in self.defaulted.items()}
        return Rows({n: cells[indexes] for n, cells in self.columns.items()}, self.facts, places, defaulted=defaulted)


@dataclass(eq=False, slots=True)
class Row:
    """One row of `rows`."""

    rows: Rows
    index: int = 0

    def part(self, name: str) -> Any:
        cells = self.rows.columns.get(name)
        return self.rows.part(name) if cells is None else cells.item(self.index)

    __getitem__ = part

    def left_out(self, name: str) -> bool:
        """Whether a cell is absent, or holds its default."""
        marks = self.rows.defaulted.get(name)
        return isinstance(self.part(name), Absent) or (marks is not None and bool(marks[self.index]))

    @property
    def cells(self) -> dict[str, Any]:
        index = self.index
        return {name: cells.item(index) for name, cells in self.rows.columns.items()}

    @property
    def place(self) -> Place | None:
        return self.rows.places[self.index] if self.rows.places else None


def part(whole: Any, name: str) -> Any:
    """What `whole.name` means in a formula. It never reaches a Python attribute."""
    try:
        if type(whole) is Row and name in (columns := whole.rows.columns):
            return columns[name].item(whole.index)
        return whole.part(name)
    except AttributeError:
        if type(whole) is ndarray and (whole.dtype == object or not len(whole)):
            return as_column([part(cell, name) for cell in whole])
        raise StormsheetError(f"A single value has no part called '{name}'.") from None


def is_scalar(value: object) -> TypeGuard[Scalar]:
    """Whether this is one number, text or flag."""
    return isinstance(value, float | int | str)


def fingerprint(value: object) -> Hashable:
    """Something to compare values by: equal only for two that every rule would read alike."""
    if type(value) in _AS_THEY_ARE:
        return value
    if type(value) is Absent:
        return None
    if type(value) is bool:
        return bool, value
    if reference := getattr(value, "reference", None):  # A formula's value among raw ones, which has its unit apart.
        raw: Any = value
        return fingerprint(raw.value), reference.unit, raw.defaulted, raw.facts, raw.unstated
    if isinstance(value, Rows):
        return value.fingerprint
    if isinstance(value, ndarray):
        return tuple(map(fingerprint, value)) if value.dtype == object else (value.shape, value.tobytes())
    if isinstance(value, (float, str, int)):  # 1.10 may be the name of something.
        return id(type(value)), str(value)
    if isinstance(value, Row):
        return fingerprint([value.cells, value.rows.facts, list(map(value.left_out, value.rows.defaulted))])
    if isinstance(value, list | tuple):
        return tuple(map(fingerprint, value))
    if isinstance(value, Mapping):
        return Mapping, tuple(value), tuple(map(fingerprint, value.values()))
    return value
