"""The published tables in the workbook, and look-ups that follow their keys through them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from ..catalog.contents import Citation, Contents
from ..catalog.editions import Catalog
from ..catalog.query import Between, Condition, Equal, matching
from ..names import spoken
from ..sheets.evaluating import lookups
from ..sheets.expressions import Reference
from ..sheets.model import Constant, Lookup
from ..units import convert
from ..values import Absent, Row, Rows, Term, Value, as_column, part
from . import excel as xl
from .book import Book, spare
from .excel import TOP, UNKNOWN, Scalar
from .frozen import settled, watch
from .functions.curves import interp, nearest
from .functions.series import taken
from .pages import WARNING, Page
from .symbols import Parts, Symbol, Vector, has_gaps, is_fixed, known, value_of, valued
from .translate import Translator, rescaled

TABLE_RANK = 8
# Of a longer table, only the rows that share the look-up's words are written.
_WHOLE_TABLE = 1_500


@dataclass(frozen=True)
class _Block:
    """Rows of an edition, on a worksheet of their own."""

    page: Page
    rows: tuple[int, ...]
    columns: dict[str, Vector]

    @property
    def numbers(self) -> Scalar:
        return Scalar(f"{self.page.prefix}$A${TOP}:$A${TOP + len(self.rows) - 1}")


class Tables:
    """The table editions that a project uses."""

    def __init__(self, book: Book, catalog: Catalog) -> None:
        self.book, self.catalog = book, catalog

    def cite(self, citation: Citation) -> str:
        """A citation in words."""
        edition = citation.edition
        return f"{self.catalog.library.cite(citation)} ({edition.table}, edition {edition.name})"

    def constant(self, step: Constant) -> Symbol:
        """A constant's one cell."""

        def write() -> Symbol:
            value, (citation,), warnings = lookups.constant(step, self.catalog.contents(step.table))
            with self.book.at(page=self.book.page("Constants", "Constants", TABLE_RANK - 1), level=0):
                source = self.cite(citation)
                for warning in warnings:
                    self.book.warn(warning)
                return self.book.line(step.term, value, style="table", name=step.key, source=source)

        return self.book.once((step.table, step.key), write)

    def published(self, citation: Citation) -> dict[str, Vector]:
        """The columns of a table that is used whole."""
        return self._block(citation.contents, tuple(range(len(citation.contents)))).columns

    def _block(self, contents: Contents, rows: tuple[int, ...]) -> _Block:
        def write() -> _Block:
            edition, key = contents.edition, f"T {contents.edition.table.rpartition('/')[2]}"
            while key in self.book.pages:
                key += " "
            page = self.book.page(key, edition.title, TABLE_RANK)
            page.about = self.cite(Citation(contents, (), ()))
            page.about += f"; {len(rows):,} of its {len(contents):,} rows" * (len(rows) < len(contents))
            fields, columns = edition.schema.fields, {}
            for name, cells in contents.rows.take(np.array(rows, dtype=int)).columns.items():
                term = fields[name].term if name in fields else Term(name, spoken(name), type="text")
                strip = page.strip(term, edition.table.rpartition("/")[2], "table")
                columns[name] = self.book.values(strip, as_column(cells.tolist()))
            return _Block(page, rows, columns)

        return self.book.once((contents, rows), write)

    def look_up(self, step: Lookup, scope: Translator, value: Any, citation: Citation | None) -> Symbol:
        """A look-up's cell, row or rows."""
        book, contents = self.book, self.catalog.contents(step.table)
        fields = contents.edition.schema.fields
        keys = {}
        for name, raw in step.where.items():
            if isinstance(raw, Reference):
                key = scope.reference(raw, fields[name].unit if fields[name].numeric else None)
                key = settled(book, key, known(value_of(key)))
            else:
                key = Absent(name) if raw is None else xl.literal(raw)
            if not (isinstance(key, Absent) and step.skip_absent):
                keys[name] = key
        equal = {name: Equal(name, None if isinstance(key, Absent) else key.value) for name, key in keys.items()}
        words = [name for name in keys if not fields[name].numeric]
        point = [scope.reference(key, fields[name].unit) for name, key in zip(step.along, step.at, strict=False)]
        at, *others = [book.cell(xl.single(key), "key") for key in point] or [xl.literal(0)]
        if others and citation:
            watch(book, list(keys.values()), f"{book.spot.label}: its key has changed.")
            return self._among(step, [at, *others], citation, value)
        conditions: list[Condition] = [*equal.values()]
        if step.method == "range":
            conditions.append(Between(step.along[0], step.along[1], known(at.value), step.upper_closed))
        rows = matching(contents, tuple(conditions))
        held = words if len(contents) > _WHOLE_TABLE or not rows else []
        watch(book, [keys[name] for name in held], f"{book.spot.label}: its key has changed.")
        if not (shown := matching(contents, tuple(equal[name] for name in held))):
            return value
        block = self._block(contents, shown)
        block.page.marked.update(np.searchsorted(shown, citation.rows if citation else []).tolist())
        search = _Search(book, block, np.searchsorted(shown, rows))
        for name in (name for name in keys if name not in held):
            search.equal(name, keys[name])
        if step.method == "range":
            search.between(step, at)
        if not rows:
            book.require(search.count.equals(0), "the table has a row for it now.")
            return value
        if step.method == "nearest":
            along = search.column(step.along[0])
            chosen = float(contents.rows[step.along[0]][rows[0]])
            key = book.cell(valued(nearest(book, UNKNOWN, at, along), chosen), "nearest key")
            search = _Search(book, block, search.rows[along.value == chosen], search.tests, search.keys)
            search.equal(step.along[0], key)
        return self._found(step, search, at, value, contents)

    def _among(self, step: Lookup, point: Sequence[Scalar], citation: Citation, value: Value) -> Symbol:
        """Interpolation in several keys. Only the cells around the point are written, so it must stay among them."""
        book, contents, edition = self.book, citation.contents, citation.edition
        field = edition.schema.fields[step.take]

        def write(row: int) -> Symbol:
            page = book.page(f"T {edition.table.rpartition('/')[2]}\0", edition.title, TABLE_RANK)
            page.about = f"{self.cite(citation)}; only the cells used"
            with book.at(page=page, level=0):
                term = replace(field.term, label=contents.key(row))
                return book.line(term, contents.rows[step.take].item(row), style="table", name=step.take)

        def blend(rows: np.ndarray, depth: int) -> Scalar:
            if depth == len(point):
                return xl.single(book.once((contents, step.take, int(rows[0])), lambda: write(int(rows[0]))))
            at, xs = point[depth], contents.rows[step.along[depth]][rows]
            low, high = float(xs.min()), float(xs.max())
            first = blend(rows[xs == low], depth + 1)
            if low == high:
                watch(book, [at], moved)
                return first
            inside = xl.AND(at >= low, at <= high)
            book.once((at.text, low, high), lambda: is_fixed(at) or book.sign(inside, moved))
            rise = blend(rows[xs == high], depth + 1) - first
            return first + rise * ((at - low) / (high - low))

        moved = f"{book.spot.label}: its keys have left the cells of '{edition.title}' that are written here."
        if isinstance(value, Absent):
            return value
        scale = convert(1.0, field.unit, step.term.unit or "")
        return valued(xl.single(rescaled(book, blend(np.array(citation.rows), 0), scale)), value)

    def _found(self, step: Lookup, search: "_Search", at: Scalar, value: Value, contents: Contents) -> Symbol:
        book, spot, fields = self.book, self.book.spot, contents.edition.schema.fields

        def find(name: str, term: Term, value: Value) -> Symbol:
            if name not in search.block.columns:
                return xl.literal(value)
            if step.many:
                found: Symbol = search.column(name)
            elif step.method == "interpolate":
                found = _interpolated(book, step, search, name, at, value)
            else:
                found = search.cell(name)
            declared = name in fields and fields[name].numeric and term.unit is not None
            return rescaled(book, found, convert(1.0, fields[name].unit, term.unit or "")) if declared else found

        if "doubt" in search.block.columns and len(search.rows) == 1 and not step.many and not step.method:
            doubt = search.cell("doubt")
            if isinstance(doubt, Scalar) and isinstance(doubt.value, Absent):
                what = f"the row now used is in doubt. See '{search.block.page.name}'."
                book.require(doubt.equals(xl.GAP), what, WARNING)
        if step.take:
            return find(step.take, step.term, value)

        def one(name: str) -> Symbol:
            term, cell = step.term.parts.get(name) or Term(name, spoken(name)), part(value, name)
            found = find(name, term, cell)
            if not isinstance(found, Scalar) or found.fixed:
                return found
            return book.line(term, cell, settled(book, found, cell), name=f"{spot.path}.{name}")

        if isinstance(value, Row):
            # A cell that is empty now is taken as absent by the steps that follow.
            for name in () if search.fixed else fields:
                if isinstance(value.part(name), Absent) and step.method != "interpolate":
                    settled(book, search.cell(name), value.part(name))
        extent = search.column(next(iter(fields))).extent if isinstance(value, Rows) else None
        return Parts(value, book.here(one), extent)


def _interpolated(book: Book, step: Lookup, search: "_Search", name: str, at: Scalar, value: Value) -> Symbol:
    xs, ys = search.column(step.along[0]), search.column(name)
    if ys.value.dtype != float:
        watch(book, [at, *search.keys])
        return value if isinstance(value, Absent) else xl.literal(value)
    if (np.diff(xs.value) <= 0).any():
        watch(book, search.keys)
        xs, ys = (taken(cells, np.argsort(search.column(step.along[0]).value)) for cells in (xs, ys))
    below, above = step.below[step.along[0]], step.above[step.along[0]]
    for how, sign, end, word in ((below, ">=", "MIN", "below"), (above, "<=", "MAX", "above")):
        if how == "hold":
            inside = bool(at.value >= xs.value.min() if sign == ">=" else at.value <= xs.value.max())
            what = f"{word} the range of the table, whose end value is held."
            book.require(xl.operate(sign, at, xl.call(end, book.range(xs))), what, WARNING, inside)
    held = {side: xl.literal("hold") for side, how in (("below", below), ("above", above)) if how}
    return interp(book, value, at, xs, ys, **held)


class _Search:
    """The rows of a block that meet some tests. `rows` are those that meet them now, counted from 0."""

    def __init__(
        self, book: Book, block: _Block, rows: np.ndarray, tests: Sequence[Scalar] = (), keys: Sequence[Symbol] = ()
    ) -> None:
        self.book, self.block, self.rows, self.tests, self.keys = book, block, rows, list(tests), list(keys)
        self._columns: dict[str, Vector] = {}

    @property
    def fixed(self) -> bool:
        return all(map(is_fixed, self.keys))

    def equal(self, name: str, key: Symbol) -> None:
        column = self.block.columns[name]
        cells, spelt = self.book.range(column), column.value.item(self.rows[0]) if len(self.rows) else None
        self.keys.append(key)
        if isinstance(key, Absent):
            self.tests.append(cells.equals(xl.GAP))
        elif isinstance((key := xl.single(key)).value, float) and not isinstance(spelt, str):
            key = self.book.cell(key, "key")
            slack = 1e-9 * xl.ABS(key)
            self.tests += [cells >= key - slack, cells <= key + slack]
        elif isinstance(key.value, bool) or str(key.value).lower() == str(spelt).lower():
            self.tests.append(cells.equals(key))
        else:
            # The engine also accepts other spellings; Excel is told of the one in use.
            self.tests.append(cells.equals(xl.choose(key.equals(key.value), spelt, key & "")))

    def between(self, step: Lookup, at: Scalar) -> None:
        nudged = xl.operate("-" if step.upper_closed else "+", at, 1e-9 * xl.ABS(at))
        self.keys.append(at)
        for name, sign in zip(step.along, ("<", ">=") if step.upper_closed else ("<=", ">"), strict=True):
            cells = self.book.range(self.block.columns[name])
            self.tests.append(cells.equals(xl.GAP) + xl.operate(sign, cells, nudged) > 0)

    def _sum(self, weight: Scalar | float) -> Scalar:
        return reduce(lambda product, test: product * test, sorted(self.tests, key=str), xl.single(weight))

    @property
    def count(self) -> Scalar:
        if self.fixed:
            return xl.literal(len(self.rows))
        return self.book.cell(valued(xl.call("SUMPRODUCT", self._sum(1)), float(len(self.rows))), "rows that fit")

    def _last(self) -> Scalar:
        found = xl.call("SUMPRODUCT", xl.MAX(self._sum(self.block.numbers)))
        return self.book.cell(valued(found, float(self.rows[-1] + 1)), f"row of '{self.block.page.name}'")

    def cell(self, name: str) -> Symbol:
        """The cell of the one row."""
        cells = self.block.columns[name]
        if self.fixed:
            return cells.item(int(self.rows[0]))
        what = f"no one row of '{self.block.page.name}' fits. Spell keys as they are there."
        self.book.require(self.count.equals(1), what)
        found = self.book.one(cells, xl.choose(self.count.equals(1), self._last(), xl.ERROR).text)
        return valued(replace(found, gaps=has_gaps(cells.value)), cells.value.item(self.rows[0]))

    def column(self, name: str) -> Vector:
        """The cells of all the rows."""
        if name not in self._columns:
            self._columns[name] = self._column(self.block.columns[name])
        return self._columns[name]

    def _column(self, cells: Vector) -> Vector:
        book, now = self.book, len(self.rows)
        value = as_column(cells.value[self.rows].tolist())
        if self.fixed or self.rows[-1] - self.rows[0] >= now:
            watch(book, self.keys, f"{book.spot.label}: its key has changed.")
            return cells if now == len(self.block.rows) else taken(cells, self.rows)
        count, last = self.count, self._last()
        # Rows that stand together have numbers that add up as an arithmetic series.
        series = Scalar(f"{count}*(2*{last}-{count}+1)/2")
        together = xl.call("SUMPRODUCT", self._sum(self.block.numbers)).equals(series)
        room = min(len(self.block.rows), spare(now))
        what = f"{book.spot.label}: the rows of '{self.block.page.name}' that fit cannot be followed."
        book.sign(xl.AND(count > 0, count <= room, together), what)
        before = last - count
        extent = book.extent(count, now, room)
        return Vector(extent, lambda index: book.row(cells, (before + xl.position(index)).text), value=value)
