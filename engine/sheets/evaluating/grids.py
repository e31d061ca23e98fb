"""Evaluating a grid."""

import numpy as np

from ... import limits
from ...catalog.contents import Citation
from ...catalog.editions import Catalog
from ...errors import StormsheetError
from ...formula.columns import FAILURES, Program, RowError
from ...formula.compile import Formula, Values
from ...formula.functions.registry import column
from ...formula.resolve import Role
from ...formula.runtime import flags, truth
from ...values import Absent, Row, Rows, Value, as_column, uniform
from ..expressions import Scope
from ..model import Grid, Lookup, Step, Text
from ..record import Entry
from .failures import explained
from .lookups import look_up


def fill(step: Grid, values: Values, catalog: Catalog) -> Rows | Entry:
    """A grid's rows, or its whole entry if there is more to keep than those."""
    if step.rows:
        source = _source(step.rows, values)
        columns, count = dict(source.columns), len(source)
        worked = Rows(columns, source.facts, source.places, defaulted=source.defaulted)
    else:
        name, first = step.opening
        cells = column(first.code.run(values))
        count, columns = len(cells), {name: cells}
        limits.spend(count, 0 if first.path else count)
        worked = Rows(columns)
    # A choice among sets of rows may give one that lacks a column of the others.
    for name in step.carried:
        if name not in columns:
            columns[name] = uniform(Absent(name), count)
    scope = Scope(columns, values)
    scope.setdefault(step.name, worked)
    cited: dict[str, list[Citation | None]] = {}
    warnings: list[str] = []
    try:
        for task in step.schedule:
            if isinstance(task, Program):
                made = task.cells(scope, count)
            else:
                made = {task.name: _by_row(task, worked, scope, catalog, cited, warnings)}
            columns |= made
            scope |= made
        kept = flags(step.where.cells(scope, count)["where"]).nonzero()[0] if step.where else None
    except RowError as failure:
        row = Row(worked, max(failure.row, 0))
        title = row.part("name") if count else None
        where = "" if failure.row < 0 else f" in row {failure.row + 1}{f' ({title})' * isinstance(title, str)}"
        label = step.cells[failure.column].label if failure.column in step.cells else step.term.label
        raise explained(failure.__cause__, f"{label}{where}").located(row.place if where else None) from None
    if step.sort:
        kept = np.arange(count) if kept is None else kept
        keys = columns[step.sort][kept]
        kept = kept[np.argsort(keys, kind="stable")]
    rows = worked
    if tuple(columns) != step.kept:
        kept_columns = {name: columns[name] for name in step.kept}
        rows = Rows(kept_columns, worked.facts, worked.places, defaulted=worked.defaulted)
    elif kept is None and not (cited or step.spread):
        return rows
    entry = Entry(
        step, rows if kept is None else rows.take(kept), warnings=warnings, worked=worked, kept=kept, by_column=cited
    )
    if cited:
        distinct = {(c.contents, tuple(c.rows), c.columns): c for found in cited.values() for c in found if c}
        entry.citations = tuple(distinct.values())
    if step.spread:
        entry.across = {
            name: _headings(step, name, across.formula(scope), columns[name]) for name, across in step.spread.items()
        }
    return entry


def _headings(step: Grid, name: str, across: Value, cells: np.ndarray) -> np.ndarray:
    if any(np.shape(cell) != column(across).shape for cell in cells):
        raise StormsheetError(f"Each cell of '{name}' must be a list as long as its 'across'.", place=step.place)
    return column(across)


def _source(formula: Formula, values: Values) -> Rows:
    rows = formula.code.run(values)
    if isinstance(rows, Rows):
        return rows
    if isinstance(rows, Absent):
        rows.refuse()
    if isinstance(rows, Row):
        return rows.rows.take(np.array([rows.index]))
    raise StormsheetError(f"'{formula.text}' does not give rows.")


def _by_row(
    step: Step,
    rows: Rows,
    outer: Values,
    catalog: Catalog,
    cited: dict[str, list[Citation | None]],
    warnings: list[str],
) -> np.ndarray:
    """A column of look-ups or texts."""
    limits.spend(len(rows) * limits.SHEET_COST / 5, cells=len(rows) * 10)
    cells, read = [], [name.column for name in step.uses if name.role is Role.CELL]
    for row in rows:
        scope = Scope({name: row.part(name) for name in read}, outer)
        cell, citation = Absent(step.name), None
        try:
            if step.when and not truth(step.when(scope)):
                pass
            elif isinstance(step, Text):
                cell = step.template(scope)  # type: ignore[assignment]
            elif isinstance(step, Lookup):
                entry = look_up(step, scope, catalog)
                cell, citation = entry.value, next(iter(entry.citations), None)
                warnings += entry.warnings
        except FAILURES as error:
            raise RowError(step.name, row.index) from error
        cells.append(cell)
        if isinstance(step, Lookup):
            cited.setdefault(step.name, []).append(citation)
    return as_column(cells)
