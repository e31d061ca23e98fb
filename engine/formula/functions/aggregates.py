"""Functions that take one value from a column, or one for each group of its rows."""

from collections.abc import Callable

import numpy as np
from numpy import ndarray

from ... import limits
from ...errors import StormsheetError
from ...names import fold, suggest
from ...values import FLAG, Absent, Rows, Scalar, Value, true_count
from .registry import Numbers, aligned, column, function, numbers, stacked, whole_number


def _plain(value: Numbers) -> Numbers:
    return value if isinstance(value, ndarray) else float(value)


@function("sum(X)", unit="X")
def total(cells: ndarray) -> Numbers:
    if len(column(cells)) == 1 and type(only := cells.item(0)) in (float, ndarray):
        return only if type(only) is float else numbers(only)
    return float(true_count(cells)) if cells.dtype.kind == "b" else _plain(np.add.reduce(stacked(cells)))


def _held(cells: ndarray) -> int:
    return true_count(cells if column(cells).dtype is FLAG else numbers(cells) != 0)


function("mean(X)", unit="X")(lambda x: _plain(stacked(x, 1).mean(axis=0)))
function("median(X)", unit="X")(lambda x: float(np.median(numbers(x, 1))))
function("stdev(X)", unit="X")(lambda x: float(numbers(x, 2).std(ddof=1)))
function("first(X)", unit="X")(lambda x: (x if type(x) is ndarray and len(x) else column(x, 1)).item(0))
function("last(X)", unit="X")(lambda x: (x if type(x) is ndarray and len(x) else column(x, 1)).item(-1))
function("any(X)", unit="none")(lambda x: x if isinstance(x, bool) else _held(x) > 0)
function("all(X)", unit="none")(lambda x: x if isinstance(x, bool) else _held(x) == len(x))
function("count(X)")(lambda x: float(len(x if isinstance(x, Rows) else column(x))))


@function("at(X, position)", unit="X", elementwise=True)
def at(cells: ndarray, position: Numbers) -> Value:
    count = len(column(cells))
    if type(position) is float and position.is_integer() and 1 <= position <= count:
        return cells.item(int(position) - 1)
    wanted = numbers(position) if isinstance(position, ndarray) else np.array([+position])
    index = np.rint(wanted)
    for wrong in wanted[(index < 1) | (index > count) | (abs(wanted - index) > 1e-6)][:1]:
        raise StormsheetError(f"There is no position {whole_number(wrong)} in a column of {count} rows.")
    found = cells[index.astype(int) - 1]
    return found if isinstance(position, ndarray) else found.item(0)


def _at_extreme(find: Callable[[ndarray], np.intp]) -> Callable[[ndarray, ndarray], Value]:
    def at_extreme(cells: ndarray, by: ndarray) -> Value:
        if len(column(cells, 1)) != len(column(by)):
            aligned(cells, by)
        return cells.item(find(numbers(by)))

    return at_extreme


function("at_max(X, BY)", unit="X")(_at_extreme(ndarray.argmax))
function("at_min(X, BY)", unit="X")(_at_extreme(ndarray.argmin))


def _key(cell: Scalar | Absent) -> Scalar | None:
    return None if isinstance(cell, Absent) else fold(cell) if isinstance(cell, str) else round(+cell, 9)


@function("pick(key, KEYS, X)", unit="X", agree=["key KEYS"])
def pick(key: Scalar | Absent, keys: ndarray, cells: ndarray) -> Value:
    aligned(column(keys), column(cells))
    if isinstance(key, Absent):
        return key
    limits.spend(len(keys) * limits.LOOP_COST)
    wanted = _key(key)
    near = (abs(keys - key) < 1e-8).nonzero()[0].tolist() if keys.dtype == float and type(key) is float else None
    found = [index for index in (range(len(keys)) if near is None else near) if _key(keys.item(index)) == wanted]
    if len(found) > 1:
        raise StormsheetError(f"'{key}' stands in {len(found)} rows.", "Give each row its own name.")
    return cells.item(found[0]) if found else Absent(str(key))


def _grouped(combine: np.ufunc, start: float) -> Callable[[ndarray, ndarray], ndarray]:
    def grouped(cells: ndarray, groups: ndarray) -> ndarray:
        aligned(column(cells), column(groups))
        keys = np.array([repr(_key(group)) for group in groups]) if groups.dtype == object else groups
        distinct, group = np.unique(keys, return_inverse=True)
        totals = np.full(len(distinct), start)
        combine.at(totals, group, numbers(cells))
        return totals[group]

    return grouped


group_sum = function("group_sum(X, GROUPS)", unit="X")(_grouped(np.add, 0.0))
function("group_max(X, GROUPS)", unit="X")(_grouped(np.maximum, -np.inf))
function("group_min(X, GROUPS)", unit="X")(_grouped(np.minimum, np.inf))
function("group_mean(X, GROUPS)", unit="X")(lambda x, groups: group_sum(x, groups) / group_sum(np.ones(len(x)), groups))


@function("chain_sum(X, NAMES, NEXT)", unit="X")
def chain_sum(cells: ndarray, names: ndarray, links: ndarray) -> ndarray:
    aligned(column(cells), column(names), column(links))
    rows = {_key(name): index for index, name in enumerate(names)}
    if len(rows) < len(names):
        raise StormsheetError("Two rows have the same name.", "Give each row its own.")
    totals = np.zeros(len(names))
    for start in range(len(names)):
        row, passed = start, {start}
        while not isinstance(links[row], Absent):
            limits.spend(limits.LOOP_COST * 4)
            if _key(links[row]) not in rows:
                known = suggest(str(links[row]), map(str, names))
                raise StormsheetError(f"'{names[row]}' leads to '{links[row]}', which is not a row.", known)
            row = rows[_key(links[row])]
            if row in passed:
                raise StormsheetError(f"The links from '{names[start]}' run in a circle through '{names[row]}'.")
            passed.add(row)
            totals[start] += cells[row]
    return totals


@function("join(X, separator)", unit="none")
def join(cells: ndarray, separator: str) -> str:
    texts = [
        f"{cell:g}" if isinstance(cell, float) else cell
        for cell in column(cells).tolist()
        if not isinstance(cell, Absent)
    ]
    if sum(map(len, texts)) + len(separator) * len(texts) > limits.TEXT_CHARACTERS:
        raise StormsheetError(f"A text is longer than the limit of {limits.TEXT_CHARACTERS:,} characters.")
    return separator.join(texts)
