"""The few helpers that compiled formulas call. They are all that compiled code can reach."""

import math
from collections.abc import Callable, Iterable
from functools import reduce
from importlib import import_module
from types import ModuleType
from typing import NoReturn

import numpy as np
from numpy import ndarray

from .. import limits
from ..errors import StormsheetError
from ..values import (
    FLAG,
    FLOAT,
    OBJECT,
    Absent,
    AbsentError,
    Rows,
    Value,
    as_column,
    is_uniform,
    part,
    true_count,
    uniform,
)
from .functions import FUNCTIONS
from .functions.arithmetic import greatest, least
from .functions.registry import Numbers, column

# Some rows of a grid; None is all of them.
Index = slice | ndarray | None
Branch = Callable[[Index], Value]


class Failed(Absent):
    """A value computed ahead of need, in vain. The error is raised if the value is ever used."""

    __slots__ = ("error",)

    def __init__(self, error: Exception) -> None:
        super().__init__()
        self.error = error

    def refuse(self, *_: object) -> NoReturn:
        raise self.error

    # It may stand for a prepared curve.
    piece = __call__ = refuse


class ManyFlagsError(StormsheetError):
    """A condition that must be one flag is a column."""


_PLAIN = frozenset({bool, str, Absent, Rows})
_ASSIGNED = frozenset({ndarray, float, bool, str})
_KINDS = dict.fromkeys((float, int, np.float64), FLOAT) | dict.fromkeys((bool, np.bool_), FLAG)


def truth(value: Value) -> bool:
    """A condition's value, which must be one flag."""
    if value is True or value is False:
        return value
    if isinstance(value, np.bool_):
        return bool(value)
    if isinstance(value, Absent):
        value.refuse()
    error = ManyFlagsError if type(value) is ndarray else StormsheetError
    raise error("A condition must be one true or false value.", "Compare, or use any() or all().")


def _has(value: Value) -> bool:
    """`given(value)` as one flag, for a value that is not plainly absent."""
    return type(value) not in (ndarray, Failed) or truth(_given(value))


def _clear(left: float, right: float, side: float, closed: bool) -> bool:
    """Whether one number is on a side of another, or if `closed` equal to it, with no allowance for round-off."""
    margin = (left - right) * side
    return type(margin) is float and 0 <= margin < math.inf and (closed or margin > 1e-8 * abs(left))


def flags(value: ndarray) -> ndarray:
    """A column of conditions, each of which must be a flag."""
    return value if value.dtype is FLAG else np.array([truth(cell) for cell in value], dtype=bool)


def _flag(value: Value) -> Value:
    return flags(value) if type(value) is ndarray else truth(value)


def _choose(test: Value, yes: Callable[[], Value], no: Callable[[], Value]) -> Value:
    if type(test) is not ndarray:
        return yes() if test is True or (test is not False and truth(test)) else no()
    count = len(test)
    return _choose_rows(test, None, count, lambda m: _take(yes(), m, count), lambda m: _take(no(), m, count), True)


def _choose_rows(test: Value, rows: Index, count: int, yes: Branch, no: Branch, filled: bool = False) -> Value:
    """Compute each branch only for the rows that take it."""
    if type(test) is not ndarray:
        return yes(rows) if test is True or (test is not False and truth(test)) else no(rows)
    test, size = flags(test), len(test)
    taken = true_count(test)
    if taken in (0, size):
        cells = (yes if taken else no)(rows) if size else np.empty(0)
        return uniform(cells, size) if filled and type(cells) is not ndarray else cells
    # Most conditions change once down a column, and then each branch has a slice of the rows, which needs no copy.
    opens = test.item(0)
    edge = taken if opens else size - taken
    if not isinstance(rows, ndarray) and edge == (test.argmin() if opens else test.argmax()):
        start = 0 if rows is None else rows.start or 0
        before = slice(edge), slice(start, start + edge)
        after = slice(edge, size), slice(start + edge, start + size)
        (into, chosen), (among, others) = (before, after) if opens else (after, before)
        return _merged(size, into, yes(chosen), among, no(others))
    held, failed = test.nonzero()[0], (~test).nonzero()[0]
    if rows is None:
        return _merged(size, held, yes(held), failed, no(failed))
    indexes = np.arange(count)[rows]
    return _merged(size, held, yes(indexes[held]), failed, no(indexes[failed]))


def _first_and_rest(count: int, first: Branch, rest: Branch) -> ndarray:
    cell = first(slice(1))
    return _merged(count, slice(1), cell, slice(1, None), rest(slice(1, None)) if count > 1 else cell)


def _merged(count: int, some: Index, first: Value, others: Index, second: Value) -> ndarray:
    """One column from two values, each for some of its rows."""
    kind = first.dtype if type(first) is ndarray else _KINDS.get(type(first), OBJECT)
    other = second.dtype if type(second) is ndarray else _KINDS.get(type(second), OBJECT)
    merged = np.empty(count, kind if kind == other else OBJECT)
    for rows, cells in ((some, first), (others, second)):
        merged[rows] = cells if type(cells) in _ASSIGNED else as_column([cells])
    return merged


def _take(value: Value, rows: Index | int, count: int) -> Value:
    if type(value) is not ndarray:
        return value
    if len(value) != count:
        raise StormsheetError(f"A column of {len(value)} rows is used beside {count} rows.")
    return value if rows is None else value.item(rows) if type(rows) is int else value[rows]


def _fitted(listed: ndarray, count: int) -> ndarray:
    """A written list as a grid's column. Rules of 0.1.0 rely on one of another length being whole in each row."""
    return listed if len(listed) == count else uniform(listed, count)


def _take_flat(value: Value, rows: Index, count: int) -> Value:
    """Some rows of a column of single values. Only the loop can tell a cell that is a list from a column."""
    if type(value) is not ndarray or (rows is None and value.dtype is FLOAT and len(value) == count):
        return value
    if value.dtype.hasobject and len(value) == count:
        first = value[0]
        if is_uniform(value) and type(first) is not ndarray:
            return first
        if type(first) is not str and ndarray in set(map(type, value.tolist())):
            raise TypeError
    return _take(value, rows, count)


def _earlier(cells: ndarray) -> ndarray:
    return np.concatenate([cells[:1], cells[:-1]])


def _spent(value: Value, *read: Value) -> Value:
    """Count the work of whole columns handled inside a loop."""
    limits.spend(sum(len(column) + 500 for column in (value, *read) if isinstance(column, ndarray)))
    return value


def _worked(value: Value, size: int) -> Value:
    """Count the work of a whole column that a sum over rows computes for each of them."""
    if type(value) is ndarray:
        limits.spend((len(value) + 500) * (1 + size))
    return value


def _negate(value: Value) -> Value:
    return ~flags(value) if isinstance(value, ndarray) else not truth(value)


def _power(base: Numbers, exponent: Numbers) -> Numbers:
    if type(base) is ndarray and base.dtype is FLOAT and type(exponent) is float:
        return base**exponent
    if isinstance(base, ndarray) or isinstance(exponent, ndarray):
        return np.power(np.asarray(base, dtype=float), np.asarray(exponent, dtype=float))
    return math.pow(base, exponent)


def _add(left: Numbers, right: Numbers) -> Numbers:
    if type(left) is float or (type(left) is ndarray and left.dtype is FLOAT):
        return left + right
    # Flags count as 0 and 1, where numpy would take their sum for 'or'.
    total = (left * 1.0 if type(left) is bool or getattr(left, "dtype", None) == np.bool_ else left) + right
    if type(total) is str and len(total) > limits.TEXT_CHARACTERS:
        raise StormsheetError(f"A text is longer than the limit of {limits.TEXT_CHARACTERS:,} characters.")
    if isinstance(total, ndarray) and total.dtype == object and any(isinstance(cell, str) for cell in total):
        raise StormsheetError("Columns of text cannot be added.", "Use 'text' in a grid.")
    return total


def _within(value: Value, options: Value) -> Value:
    if isinstance(value, ndarray):
        return as_column(_within(cell, options) for cell in value.tolist()).astype(bool)
    for side in (value, options):
        if isinstance(side, Absent):
            side.refuse()
    limits.spend(len(column(options)) * limits.LOOP_COST)
    return any(not isinstance(option, Absent) and value == option for option in column(options).tolist())


def _is_absent(value: Value) -> bool:
    if isinstance(value, Failed):
        value.refuse()
    return isinstance(value, Absent)


def _gaps(value: Value) -> ndarray | None:
    if not (type(value) is ndarray and value.dtype.hasobject):
        return None
    if is_uniform(value):
        return np.ones(len(value), dtype=bool) if _is_absent(value[0]) else None
    gaps = np.array([_is_absent(cell) for cell in value], dtype=bool)
    return gaps if gaps.any() else None


def _given(*values: Value) -> Value:
    """Whether all are present; cell by cell for a column that has gaps."""
    gaps = []
    for value in values:
        if type(value) is Absent or (type(value) is Failed and _is_absent(value)):
            return False
        if type(value) is ndarray and (gap := _gaps(value)) is not None:
            gaps.append(gap)
    return ~np.logical_or.reduce(gaps) if gaps else True


def _either(option: Callable[[], Value], *others: Callable[[], Value]) -> Value:
    value = option()
    if not others or type(value) is float:
        return value
    if type(value) is not ndarray:
        return _either(*others) if _is_absent(value) else value
    if value.dtype.hasobject and is_uniform(value) and _is_absent(value[0]):
        other = _either(*others)
        return _take(other, None, len(value)) if type(other) is ndarray else uniform(other, len(value))
    if (gaps := _gaps(value)) is None:
        return value
    filled = column(_choose(gaps, lambda: _either(*others), lambda: value))
    return filled if filled.dtype != object or is_uniform(filled) else as_column(filled.tolist())


def _each(rows: Value, cost: int) -> Iterable[Value]:
    if not isinstance(rows, (Rows, ndarray)):
        if isinstance(rows, Absent):
            rows.refuse()
        raise StormsheetError("'for' needs rows or a column.")
    limits.spend(len(rows) * cost + limits.STEP_COST)
    return rows if isinstance(rows, Rows) else rows.tolist()


def _collect(cells: Iterable[Value]) -> ndarray:
    found = []
    for cell in cells:
        if type(cell) is ndarray:
            limits.spend(len(cell), len(cell))
        found.append(cell)
    return as_column(found)


def _fold(name: str, terms: Iterable[Numbers]) -> Value:
    """A sum, least or greatest over rows, for all the rows of a grid at once."""
    return sum(terms, 0.0) if name == "sum" else +reduce(least if name == "min" else greatest, terms)


def _scale(value: Value, operate: Callable[[Value], Value]) -> Value:
    """Convert a value's unit, leaving what is absent absent."""
    if _gaps(value) is not None:
        return as_column(_scale(cell, operate) for cell in column(value))
    return value if isinstance(value, Absent) else operate(value)


def finish(value: Value) -> Value:
    """A computed value in its plain form. Infinity and NaN stop here."""
    if type(value) is not ndarray:
        if type(value) in _PLAIN:
            return value
        if type(value) is not float:
            if type(value) is Failed:
                value.refuse()
            return (
                float(value) if type(value) is int else finish(value.item()) if isinstance(value, np.generic) else value
            )
        if value - value == 0:
            return value
    elif value.dtype is FLOAT or value.dtype.kind not in "bO":
        # The sum of squares is the quickest test, for a column too short for numpy to share among threads.
        try:
            if value.ndim == 1 and len(value) < 10_000 and value.dot(value) < math.inf:
                return value
        except FloatingPointError:
            pass
        if np.isfinite(value).all():
            return value
    elif value.dtype.kind == "b" or (not is_uniform(value) and set(map(type, value.tolist())) == {str}):
        return value
    else:
        return uniform(finish(value[0]), len(value)) if is_uniform(value) else as_column(map(finish, value))
    raise OverflowError


def _kept(value: Value, cost: int) -> Value:
    """A step's value, finished and counted."""
    if type(value) is float and value - value == 0:
        return value
    if type(value := finish(value)) is ndarray:
        limits.spend(len(value) * cost, len(value))
    return value


def _numpy_import(name: str, *_: object) -> ModuleType:
    """numpy's compiled code loads some of its own modules late, through the builtins of the frame that called it."""
    if name.partition(".")[0] != "numpy":
        raise ImportError(name)
    return import_module(name)


_HELPERS = (
    _add, _choose, _choose_rows, _clear, _collect, _each, _earlier, _either, _first_and_rest, _fitted, _flag, _fold,
    _given, _has, _kept, _negate, _power, _scale, _spent, _take, _take_flat, _within, _worked,
)  # fmt: skip
NAMESPACE: dict[str, object] = {
    "__builtins__": {"__import__": _numpy_import},
    "_absent": Absent(),
    "_finish": finish,
    "_part": part,
    "_truth": truth,
    "_type": type,
    **{f"_{kind.__name__}": kind for kind in (Absent, AbsentError, ManyFlagsError)},
    **{helper.__name__: helper for helper in _HELPERS},
    **{f"f_{name}": function.call for name, function in FUNCTIONS.items()},
    **{f"prepare_{name}": function.prepare for name, function in FUNCTIONS.items() if function.prepare},
}
