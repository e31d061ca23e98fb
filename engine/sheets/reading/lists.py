"""Reading a list of values, or a column of rows, and making sure of its order."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ... import limits
from ...display import quantity
from ...errors import Faults, Place, StormsheetError
from ...files.raw import Raw, place_of
from ...names import fold
from ...values import Absent, Scalar, as_column, true_count
from ..expressions import Computed
from ..model import Input
from .scalars import NUMERIC, SINGLE, Datum, all_in_bounds, from_reference, in_bounds, out_of_bounds, read_scalar

_ORDERS: Mapping[str, tuple[np.ufunc, str]] = {
    "increasing": (np.greater, "above"),
    "never_falls": (np.greater_equal, "no less than"),
    "decreasing": (np.less, "below"),
    "never_rises": (np.less_equal, "no more than"),
}


def read_cell(spec: Input, raw: Raw, datum: Datum) -> "Scalar | np.ndarray":
    """One value, or one list of numbers."""
    if spec.type in SINGLE:
        return read_scalar(spec, raw, datum)
    if spec.type != "numbers":
        raise StormsheetError(f"The column '{spec.name}' is of type {spec.type}.", "Make it an input of its own.")
    if isinstance(raw, Computed) and isinstance(raw.value, str):
        raw = raw.value
    return in_order(spec, read_cells(_one_of(spec), raw, datum), ())


@lru_cache(maxsize=1024)
def _one_of(numbers: Input) -> Input:
    return replace(numbers, type="number")


def read_cells(spec: Input, raw: Any, datum: Datum) -> np.ndarray:
    """A column, from a list or from a formula."""
    if isinstance(raw, Computed) and isinstance(raw.value, np.ndarray):
        if raw.value.dtype == float and spec.type in NUMERIC:
            return bounded(spec, from_reference(spec, raw))
        limits.spend(len(raw.value) * limits.CELL_COST)
        return as_column(
            cell if isinstance(cell, Absent) else read_cell(spec, Computed(cell, raw.reference), datum)
            for cell in raw.value.tolist()
        )
    cells = raw if isinstance(raw, list | tuple | np.ndarray) else raw.tolist() if hasattr(raw, "iloc") else [raw]
    limits.spend(len(cells) * limits.CELL_COST)
    faults, found = Faults(), []
    for index, cell in enumerate(cells):
        try:
            found.append(read_cell(spec, cell, datum))
        except StormsheetError as error:
            faults.keep(error, place_of(raw, index))
            if len(faults.problems) >= limits.FAULTS:
                break
    faults.raise_any()
    return as_column(found)


def bounded(spec: Input, cells: np.ndarray) -> np.ndarray:
    """A column of numbers, if all are acceptable."""
    if not all_in_bounds(spec, cells):
        raise out_of_bounds(spec, cells.item(np.argmin(in_bounds(spec, cells)))) or AssertionError
    return cells


def in_order(spec: Input, cells: np.ndarray, places: Sequence[Place | None], of: str = "") -> np.ndarray:
    """A column, if it has the order and the distinct cells that its input asks for."""
    if spec.order and cells.dtype == float:
        holds, words = _ORDERS[spec.order]
        after, before = cells[1:], cells[:-1]
        good = holds(after, before)
        if true_count(good) < len(good) and spec.order.startswith("never"):
            good |= abs(after - before) <= 1e-12 * abs(before)
        if true_count(good) < len(good):
            row = int(np.argmin(good))
            remedy = f"It must be {words} the {quantity(cells.item(row), spec.term, True)} of the row before."
            raise _fault(spec, cells, row + 1, remedy, places, of)
    if spec.unique:
        seen = set()
        for row, cell in enumerate(cells.tolist()):
            if not isinstance(cell, Absent):
                if (key := fold(str(cell))) in seen:
                    raise _fault(spec, cells, row, "An earlier row has the same; each must differ.", places, of)
                seen.add(key)
    return cells


def _fault(
    spec: Input, cells: np.ndarray, row: int, remedy: str, places: Sequence[Place | None], of: str
) -> StormsheetError:
    cause = f"In row {row + 1}{of and f' of {of!r}'}, '{spec.name}' is {quantity(cells.item(row), spec.term, True)}."
    return StormsheetError(cause, remedy, places[row] if places else None)
