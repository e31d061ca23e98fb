"""Evaluating constants and look-ups. Each gives its value with the cells that it rests on."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...catalog.contents import Citation, Contents
from ...catalog.editions import Catalog
from ...catalog.query import Between, Condition, Equal, matching, no_row
from ...display import quantity
from ...errors import StormsheetError
from ...formula.compile import Values
from ...formula.functions.curves import nearest
from ...formula.functions.registry import numbers
from ...units import convert
from ...values import Absent, Row, Rows, as_column
from ..expressions import Reference
from ..model import Constant, Input, Lookup
from ..reading.scalars import read_number
from ..record import Entry


@lru_cache(maxsize=4096)
def constant(step: Constant, contents: Contents) -> tuple[float, tuple[Citation], list[str]]:
    """A constant's value in an edition, with its citation and warnings."""
    key = (Equal("name", step.key),)
    rows = matching(contents, key)
    if len(rows) != 1:
        raise no_row(contents, key)
    citation = Citation(contents, rows, ("value",))
    value = convert(contents.rows["value"].item(rows[0]), contents.unit("value", rows[0]), step.term.unit or "")
    return value, (citation,), citation.warnings


def look_up(step: Lookup, values: Values, catalog: Catalog, read: Collection[str] = ()) -> Entry:
    """A look-up. `read` are the columns that the rule goes on to read; none means all."""
    contents = catalog.contents(step.table)
    fields = contents.edition.schema.fields
    for name in (*step.where, *step.along):
        if name not in fields:
            raise StormsheetError(f"Edition {contents.edition.name} of {step.table} has no column '{name}'.")
    conditions = _conditions(step, values, contents)
    at = [float(key(values, fields[name].unit)) for name, key in zip(step.along, step.at, strict=False)]
    if step.method == "range":
        conditions.append(Between(step.along[0], step.along[1], at[0], step.upper_closed))
    rows = matching(contents, tuple(conditions))
    if not rows:
        if step.optional:
            return Entry(step, Absent(step.name))
        problem = no_row(contents, conditions).problems[0]
        raise StormsheetError(problem.cause, f"{problem.remedy} {step.message(values) if step.message else ''}".strip())
    names = [step.take] if step.take else list(fields)
    remarks: dict[str, bool] = {}
    if step.method in ("interpolate", "nearest"):
        weights = _around(step, contents, np.array(rows), at, values, remarks)
        rows = tuple(weights)
    if len(rows) > 1 and not step.many and step.method != "interpolate":
        keys = "; ".join(contents.key(row) for row in rows[:8])
        raise StormsheetError(
            f"{len(rows)} rows of the table '{contents.edition.title}' fit: {keys}.",
            step.message(values) if step.message else "Say which one.",
        )
    found = contents.rows.take(np.array(rows))
    if len(rows) > 1 and step.method == "interpolate":
        shares = list(weights.values())
        found = Rows({name: _between(shares, name, cells) for name, cells in found.columns.items()}, found.facts)
    found = replace(
        found, columns={name: _declared(step, contents, name, cells) for name, cells in found.columns.items()}
    )
    whole = found if step.many else Row(found)
    cited = [
        name for name in names if name in fields and (step.take or not read or name in read) and name not in step.where
    ]
    citation = Citation(contents, rows, tuple(cited or [name for name in names if name in fields]))
    value = whole.part(step.take) if step.take else whole
    warnings = [remark for remark, warns in remarks.items() if warns] + citation.warnings
    return Entry(step, value, citations=(citation,), warnings=warnings, remark=" ".join(remarks))


def _conditions(step: Lookup, values: Values, contents: Contents) -> list[Condition]:
    conditions: list[Condition] = []
    for name, key in step.where.items():
        field = contents.edition.schema.fields[name]
        value = key(values, field.unit if field.numeric else None) if isinstance(key, Reference) else key
        if not isinstance(value, Absent | float | str | bool | None):
            raise StormsheetError(f"The key '{name}' of a look-up must be one value.")
        if field.numeric and isinstance(value, str):
            value = read_number(Input(name=name, term=field.term), value)
        if not (isinstance(value, Absent) and step.skip_absent):
            conditions.append(Equal(name, None if isinstance(value, Absent) else value))
    return conditions


def _around(
    step: Lookup, contents: Contents, rows: np.ndarray, at: Sequence[float], values: Values, remarks: dict[str, bool]
) -> dict[int, float]:
    """The rows at or around a point, with the weight of each. `at` is its place in the last columns of `along`.

    `remarks` gains what was held at an end of the table, and whether that is a warning.
    """
    name = step.along[-len(at)]
    term, title = contents.edition.schema.fields[name].term, contents.edition.title
    xs, x = numbers(contents.rows[name][rows]), at[0]
    low, high, slack = xs.min(), xs.max(), 1e-9 * np.abs(xs).max()
    if step.method == "nearest":
        return dict.fromkeys(rows[xs == nearest(x, xs)].tolist(), 1.0)
    if not low - slack <= x <= high + slack:
        how, end = (step.below[name], low) if x < low else (step.above[name], high)
        span = f"{quantity(float(low), term)} to {quantity(float(high), term)}"
        outside = f"{term.label} {quantity(x, term)} is outside the table '{title}', which runs from {span}"
        if not how:
            raise StormsheetError(f"{outside}.", step.message(values) if step.message else "")
        remarks[f"{outside}; the value at {quantity(float(end), term)} is held."], x = how == "hold", end
    shares = {float(xs[np.abs(xs - x).argmin()]): 1.0}
    if abs(min(shares) - x) > slack:
        before, after = float(xs[xs < x].max()), float(xs[xs > x].min())
        shares = {before: (after - x) / (after - before), after: (x - before) / (after - before)}
    weights: dict[int, float] = {}
    for point, share in shares.items():
        there = rows[xs == point]
        if len(at) == 1 and len(there) > 1:
            cause = f"The table '{title}' has more than one row at {quantity(point, term)}."
            raise StormsheetError(cause, "Narrow the look-up with 'where'.")
        inner = _around(step, contents, there, at[1:], values, remarks) if at[1:] else {int(there[0]): 1.0}
        weights |= {row: share * weight for row, weight in inner.items()}
    return weights


def _between(weights: Sequence[float], name: str, cells: np.ndarray) -> np.ndarray:
    """The cell between rows: a number interpolated, or a text that all share."""
    cells = as_column(cells.tolist())
    if cells.dtype == float:
        return as_column([float(cells[0] + np.dot(weights, cells - cells[0]))])
    return as_column([cells.item(0) if len(set(map(repr, cells))) == 1 else Absent(name)])


def _declared(step: Lookup, contents: Contents, name: str, cells: np.ndarray) -> np.ndarray:
    """A column in the unit that the rule was written for."""
    cells = as_column(cells.tolist()) if cells.dtype == object else cells
    field, term = (
        contents.edition.schema.fields.get(name),
        step.term if name == step.take else step.term.parts.get(name),
    )
    if field is None or term is None or not field.numeric or term.unit is None or field.unit == term.unit:
        return cells
    return as_column(
        cell if isinstance(cell, Absent) else convert(cell, field.unit, term.unit) for cell in cells.tolist()
    )
