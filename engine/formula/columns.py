"""Computing a grid's columns: numpy for a plain column, one tight loop for columns that feed each other."""

from collections import ChainMap
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat

import numpy as np
from numpy import ndarray

from .. import limits
from ..errors import StormsheetError
from ..values import AbsentError, Value, as_column, floats, uniform
from .compile import Code, Formula, Values
from .parse import called
from .resolve import Role, take_rows
from .rows import ArrayWriter, LoopWriter, NeedsLoopError
from .runtime import Failed, finish

FAILURES = (StormsheetError, AbsentError, ArithmeticError, ValueError, TypeError, IndexError, AttributeError)


class RowError(Exception):
    """A failure, its cause, in one row of one column."""

    def __init__(self, column: str, row: int) -> None:
        self.column, self.row = column, row


@dataclass(frozen=True)
class ColumnFormula:
    """How one column is computed. `first` replaces `formula` in the first row; with `lists`, each cell is one."""

    name: str
    formula: Formula
    first: Formula | None
    lists: bool

    @classmethod
    def of(cls, name: str, formula: Formula, first: Formula | None = None, across: bool = False) -> "ColumnFormula":
        """A column of formulas that were resolved for it alone."""
        return cls(name, formula, first, take_rows([each.tree for each in (formula, first) if each], across))


@dataclass(frozen=True, eq=False)
class Program:
    """Columns that are computed together."""

    columns: tuple[ColumnFormula, ...]
    recurrent: bool = False

    def cells(self, values: Values, count: int) -> dict[str, ndarray]:
        """The columns' cells, given the sheet's values and the grid's other columns."""
        if self._copied and type(cells := self._copied.code.run(values)) is ndarray and len(cells) == count:
            return {self._name: cells}
        limits.spend(count * self._cost, count * len(self.columns))
        if count and self._as_array:
            try:
                cells = finish(self._as_array.run(values, None, count))
                if type(cells) is not ndarray:
                    limits.spend(0, 0 if type(cells) in (float, bool) else -count)
                    return {self._name: uniform(cells, count)}
                if cells.shape == (count,):
                    return {self._name: cells}
            except FAILURES:
                pass  # The loop means the same, but copes with lists, and can name the row that fails.
        return self._run_loop(values, count)

    @cached_property
    def _name(self) -> str:
        return self.columns[0].name

    @cached_property
    def _cost(self) -> int:
        return sum(2 + column.formula.size for column in self.columns)

    @cached_property
    def _copied(self) -> Formula | None:
        """The formula of a column that only names another, whose cells it can share."""
        column = self.columns[0]
        return column.formula if column.formula.path and not (self.recurrent or column.first) else None

    @cached_property
    def _as_array(self) -> Code | None:
        writer, column = ArrayWriter(), self.columns[0]
        if self.recurrent or column.lists:
            return None
        try:
            source = writer.write(column.formula.tree)
            if column.first:
                source = f"_first_and_rest(n, lambda m: {writer.write(column.first.tree)}, lambda m: {source})"
        except NeedsLoopError:
            return None
        return Code(f"def run(v, m, n): return {source}")

    @cached_property
    def _as_loop(self) -> tuple[Code, int]:
        return self._loop(len(self.columns))

    @cached_property
    def _as_lean_loop(self) -> "tuple[tuple[Code, int], Program] | None":
        """A recurrence whose last column only reads a curve keeps none of its cells: they are quicker read after."""
        *others, last = self.columns
        before = any(name.role is Role.BEFORE for name in last.formula.uses)
        if before or last.first or not others or called(last.formula.tree) != "interp":
            return None
        return self._loop(len(others)), Program((last,))

    def _loop(self, kept: int) -> tuple[Code, int]:
        writer = LoopWriter([column.name for column in self.columns], self.recurrent)
        loops = []
        for start in (True, False):
            body, writer.by_row = [], {}
            for number, column in enumerate(self.columns):
                body += writer.statements(number, (column.first if start and column.first else column.formula).tree)
                body += [f"out{number}.append(c{number})"] * (number < kept)
                loops.append(f"c{number}_low = c{number}_high = 0.0")
            body[:0] = [] if start else [f"p{number} = c{number}" for number in sorted(writer.remembered)]
            used = list(writer.by_row.values())
            numbered = writer.numbered or not used
            targets = ", ".join(["m"] * numbered + used)
            loops.append(f"for {targets} in rows(n, {start}, {numbered}, [{', '.join(used)}]):")
            loops += [f"    {line}" for line in body]
        lines = [f"o{index} = ahead(lambda: {source})" for index, source in enumerate(writer.operands)]
        lines += [f"out{number} = out[{number}]" for number in range(kept)]
        return Code("\n    ".join(["def run(v, n, out, ahead, rows):", *lines, *loops])), len(writer.operands)

    def _run_loop(self, values: Values, count: int) -> dict[str, ndarray]:
        if self._as_lean_loop:
            loop, last = self._as_lean_loop
            with suppress(RowError):  # Only the whole loop knows which column failed.
                made = self._looped(*loop, self.columns[:-1], values, count)
                return made | last.cells(ChainMap(made, values), count)  # type: ignore[arg-type]
        return self._looped(*self._as_loop, self.columns, values, count)

    def _looped(
        self, code: Code, operands: int, kept: Sequence[ColumnFormula], values: Values, count: int
    ) -> dict[str, ndarray]:
        limits.spend(count * (self._cost - len(self.columns) + operands) * limits.LOOP_COST / 3)
        out: list[list[Value]] = [[] for _ in kept]
        try:
            code.run(values, count, out, _ahead, _rows)
        except FAILURES as error:
            row = len(out[-1])
            failing = next(column for column, cells in zip(kept, out, strict=True) if len(cells) == row)
            raise RowError(failing.name, row) from error
        made = {}
        for column, cells in zip(kept, out, strict=True):
            try:
                made[column.name] = np.asarray(finish(floats(cells) if self.recurrent else as_column(cells)))
            except FAILURES as error:
                raise RowError(column.name, -1) from error
        return made


def _ahead(compute: Callable[[], Value]) -> Value:
    """An operand, computed before the loop. If that fails, the error waits for a row that uses it."""
    try:
        return finish(compute())
    except FAILURES as error:
        return Failed(error)


def _rows(count: int, first: bool, numbered: bool, operands: list[Value]) -> Iterable[object]:
    """Each row's operands, after its number if that is wanted: for the first row alone, or for all the others."""
    rows = range(count)[:1] if first else range(1, count)

    def by_row(value: Value) -> Iterable[Value]:
        if not isinstance(value, ndarray):
            return repeat(value, len(rows))
        if len(value) != count:
            fault = StormsheetError(f"A column of {len(value)} rows is used beside {count} rows.")
            return repeat(Failed(fault), len(rows))
        cells = value[rows.start : rows.stop]
        return cells.data if cells.dtype == float else cells.tolist()

    columns = [*[rows] * numbered, *map(by_row, operands)]
    return zip(*columns, strict=True) if columns[1:] else columns[0]
