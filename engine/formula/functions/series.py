"""Functions that make a column, or rearrange one."""

import math
from collections.abc import Iterable

import numpy as np
from numpy import ndarray

from ... import limits
from ...errors import StormsheetError
from ...units import ONE
from ...values import Absent, Rows, Value, as_column
from .registry import aligned, column, function, numbers, whole_number

function("cumsum(X)", unit="X")(lambda x: numbers(x).cumsum())
function("cummax(X)", unit="X")(lambda x: np.maximum.accumulate(numbers(x)))
function("sort(X)", unit="X")(lambda x: np.sort(numbers(x)))
function("reverse(X)", unit="X")(lambda x: column(x)[::-1])
function("positions(X)")(lambda x: np.arange(1.0, len(x if isinstance(x, Rows) else column(x)) + 1))


@function("sequence(start, stop, step)", unit="start", agree=["start stop step"])
def sequence(start: float, stop: float, step: float) -> ndarray:
    if step <= 0:
        raise StormsheetError(f"A step of {step:g} never reaches the end.", "Use a step above 0.")
    counted = np.arange(limits.row_count(max(0, math.floor((stop - start) / step + 1e-9) + 1)), dtype=float)
    return counted if start == 0 and step == 1 else start + step * counted


@function("spaced(start, stop, count)", unit="start", agree=["start stop"])
def spaced(start: float, stop: float, count: float) -> ndarray:
    if (size := limits.row_count(whole_number(count))) < 2:
        return np.linspace(+start, +stop, size)
    cells = np.arange(size, dtype=float) * ((stop - start) / (size - 1)) + start
    cells[-1] = stop
    return cells


def _pieces(values: Iterable[Value]) -> list[ndarray]:
    pieces: list[ndarray] = []
    for value in values:
        if type(value) is ndarray:
            pieces += _pieces(value.tolist()) if value.dtype.hasobject else (value,)
        elif type(value) is float:
            pieces.append(np.array((value,)))
        elif not isinstance(value, Absent):
            pieces.append(as_column([value]))
    return pieces


@function("concat(A...)", unit="A")
def concat(*values: Value) -> ndarray:
    pieces = _pieces(values)
    if len(pieces) < 2:
        return pieces[0].copy() if pieces else np.empty(0)
    limits.row_count(sum(map(len, pieces)))
    return np.concatenate(pieces)


@function("union(A...)", unit="A")
def union(*values: Value) -> ndarray:
    cells = numbers(concat(*values))
    cells.sort(kind="stable")
    # Points that differ only by round-off are one point.
    gaps = cells[1:] - cells[:-1]
    if not len(gaps) or gaps.item(gaps.argmin()) > 1e-12 * max(1.0, -cells.item(0), cells.item(-1)):
        return cells
    keep = np.empty(len(cells), dtype=bool)
    keep[0] = True
    np.greater(gaps, 1e-12 * np.maximum(1.0, np.abs(cells[1:])), keep[1:])
    return cells[keep]


@function("present(X)", unit="X")
def present(cells: ndarray) -> ndarray:
    return as_column(cell for cell in cells if not isinstance(cell, Absent)) if column(cells).dtype == object else cells


@function("select(X, KEEP)", unit="X")
def select(cells: ndarray, keep: ndarray | bool) -> ndarray:
    count = len(column(cells))
    flags = np.full(count, keep) if isinstance(keep, bool) else column(keep)
    if len(flags) != count:
        aligned(cells, flags)
    return cells[flags if flags.dtype.kind == "b" else numbers(flags).astype(bool)]


@function("sort_by(X, BY)", unit="X")
def sort_by(cells: ndarray, by: ndarray) -> ndarray:
    aligned(column(cells), column(by))
    return cells[np.argsort(numbers(by), kind="stable")]


@function("shift(X, rows, fill)", unit="X", agree=["X fill"])
def shift(cells: ndarray, rows: float, fill: float) -> ndarray:
    """Each cell moved so many rows later, or earlier if negative."""
    cells = numbers(cells)
    by, shifted = 1 if rows == 1 else whole_number(rows), np.empty(len(cells))
    if by > 0:
        shifted[:by], shifted[by:] = +fill, cells[:-by]
    else:
        kept = max(len(cells) + by, 0)
        shifted[:kept], shifted[kept:] = cells[-by:], +fill
    return shifted


@function("resize(X, count, fill)", unit="X", agree=["X fill"])
def resize(cells: ndarray, count: float, fill: float) -> ndarray:
    resized = np.full(limits.row_count(whole_number(count)), +fill)
    kept = numbers(cells)[: len(resized)]
    resized[: len(kept)] = kept
    return resized


@function("rank(X)")
def rank(cells: ndarray) -> ndarray:
    _, group, sizes = np.unique(-np.round(numbers(cells), 9), return_inverse=True, return_counts=True)
    return (np.cumsum(sizes) - (sizes - 1) / 2)[group]


@function("convolve(A, B)", derive=lambda u: (u["A"] or ONE) * (u["B"] or ONE))
def convolve(first: ndarray, second: ndarray) -> ndarray:
    first, second = numbers(first, 1), numbers(second, 1)
    limits.row_count(len(first) + len(second) - 1)
    limits.spend(len(first) * len(second) / 20)
    return np.convolve(first, second)
