"""Reading rows and curves: from a list, a file, a mapping of columns, a table, or another sheet."""

from collections.abc import Mapping, Sequence
from functools import lru_cache, partial
from itertools import chain
from typing import Any

import numpy as np

from ... import limits
from ...catalog.contents import Citation, Contents
from ...errors import Faults, Place, StormsheetError
from ...files.raw import Map, Raw, Seq, columns_of, keyed, place_of, written
from ...files.store import InputFiles
from ...names import listing
from ...units import parse_unit
from ...values import FLOAT, Absent, Rows, Term, Value, as_column, is_uniform, uniform
from ..expressions import Computed, Reference, Written
from ..model import Input
from . import families
from .context import Published, Setting
from .lists import bounded, in_order, read_cell, read_cells
from .matching import default_of, form_of, is_blank, name_for, read_named
from .row_files import listed_rows, names_a_file, spellings, under_headings
from .scalars import NO_DATUM, NUMERIC, Datum, all_in_bounds, read_alike


def read_rows(spec: Input, raw: Raw, setting: Setting) -> Rows:
    """The rows or the curve that a raw value stands for."""
    datum = setting.datum
    if isinstance(raw, Computed) and isinstance(raw.value, Rows):
        return handed_on(spec, raw, datum)
    if isinstance(raw, str) and spec.family and not names_a_file(raw):
        id = setting.files.once(
            (spec.family, raw), lambda: families.member(setting.catalog, spec.family, raw, spec.name)
        )
        return _published(spec, setting.catalog.contents(id))
    if names_a_file(raw):
        return setting.files.once((spec, str(raw), datum.name), lambda: _from_file(spec, raw, setting))
    if isinstance(raw, dict):
        return _checked(spec, _from_columns(spec, keyed(raw, f"'{spec.name}'", spec.columns), datum))
    if (cells := columns_of(raw)) and len(cells) == len(spec.columns) and (rows := _acceptable(spec, cells, datum)):
        return _checked(spec, rows)
    return _checked(spec, from_list(spec, raw_rows(spec, raw, setting.files), datum))


def raw_rows(spec: Input, raw: Raw, files: InputFiles) -> Sequence[Raw]:
    """The rows of a list or a file, with the units of any headings joined to their cells."""
    known, unheaded = _spellings(spec), list(spec.columns) if spec.type == "curve" else []
    if names_a_file(raw):
        read = partial(listed_rows, spec.name, raw, files, known, True, unheaded, spec.columns.values())
        return files.once(("raw", spec, str(raw)), read)
    return under_headings(listed_rows(spec.name, _from_python(raw), files, {}), known)


@lru_cache(maxsize=1024)
def _spellings(spec: Input) -> Mapping[str, str]:
    return spellings(spec.columns.values())


def _from_python(raw: Any) -> Raw:
    """Rows, an array or a data frame as a list."""
    if isinstance(raw, Rows):
        return [{key: cell for key, cell in row.cells.items() if not isinstance(cell, Absent)} for row in raw]
    if hasattr(raw, "to_dict") and hasattr(raw, "columns"):
        return raw.astype(object).where(raw.notna(), None).to_dict("records")
    return raw.tolist() if isinstance(raw, np.ndarray) else raw


def _from_file(spec: Input, raw: Raw, setting: Setting) -> Rows:
    rows = raw_rows(spec, raw, setting.files)
    headed = {key for row in rows if isinstance(row, dict) for key in row}
    lacking = [column for name, column in spec.columns.items() if column.required and name not in headed]
    if rows and lacking:
        cause = f"The file has nothing under {listing(f'{c.name!r} ({c.term.label})' for c in lacking)}."
        raise StormsheetError(cause, f"'{spec.name}' needs that column.", place_of(rows))
    if not rows:
        raise StormsheetError("The file has no rows under its headings.", "Add them.", place_of(rows))
    return _checked(spec, from_list(spec, rows, setting.datum))


@lru_cache(maxsize=512)
def _published(spec: Input, contents: Contents) -> Rows:
    term = Term(
        contents.edition.table, parts={name: field.term for name, field in contents.edition.schema.fields.items()}
    )
    rows = _checked(spec, from_rows(spec, contents.rows, term, NO_DATUM))
    cited = tuple(name for name in spec.columns if name in term.parts) or tuple(term.parts)
    return Published(rows.columns, rows.facts, (), Citation(contents, range(len(contents)), cited))


def _checked(spec: Input, rows: Rows) -> Rows:
    least, count = 2 if spec.type == "curve" else 1 if spec.required else 0, len(rows)
    if count < least:
        raise StormsheetError(f"'{spec.name}' has {count} row{'s' * (count != 1)}.", f"Give at least {least}.")
    for name, column in spec.columns.items():
        if column.order or column.unique:
            in_order(column, rows[name], rows.places, spec.name)
    return rows


def _cell(spec: Input, raw: Raw, datum: Datum, _: Place | None) -> Value:
    return read_cell(spec, raw, datum)


def from_list(spec: Input, rows: Sequence[Raw], datum: Datum) -> Rows:
    """Rows from mappings, or from lists of cells in the order of the columns."""
    limits.spend(limits.row_count(len(rows)) * len(spec.columns) * limits.LOOP_COST)
    if (plain := _all_numbers(spec, rows, datum)) is not None:
        return plain
    limits.spend(len(rows) * len(spec.columns) * limits.CELL_COST)
    faults, form, found, stated, places = Faults(), form_of(spec), [], [], []
    for index, row in enumerate(rows):
        place = place_of(rows, index)
        what = f"'{spec.name}'" if spec.type == "record" else f"Row {index + 1} of '{spec.name}'"
        try:
            cells, raws, _ = read_named(form, _as_mapping(spec, row, what, place), _cell, datum, what)
        except StormsheetError as error:
            faults.keep(error, place)
            if len(faults.problems) >= limits.FAULTS:
                break
        else:
            found.append(cells)
            stated.append(raws)
            places.append(place)
    faults.raise_any()
    columns = {name: as_column(row[name] for row in found) for name in spec.columns}
    # A column that is named like another's alias also stands in for that one.
    for name, alias in ((n, a) for n, column in spec.columns.items() for a in column.aliases if a in columns):
        columns[name] = as_column(row[name if name in raws else alias] for row, raws in zip(found, stated, strict=True))
    with_default = [name for name, column in spec.columns.items() if column.default is not None]
    typed = np.array([type(row) is not Written for row in rows], dtype=bool)
    defaulted = {name: typed & np.array([name not in raws for raws in stated], dtype=bool) for name in with_default}
    return Rows(columns, {}, places, defaulted=defaulted)


def _as_mapping(spec: Input, row: Raw, what: str, place: Place | None) -> Map:
    if isinstance(row, dict):
        return row if isinstance(row, Map) else Map(row)
    remedy = f"Give {listing(spec.columns)}."
    if not isinstance(row, list | tuple):
        raise StormsheetError(f"{what} is {written(row)}.", f"{remedy} Each row has its own [...] or {{...}}.")
    if not sum(column.required for column in spec.columns.values()) <= len(row) <= len(spec.columns):
        commas = " Write numbers without commas." * (len(row) > len(spec.columns))
        raise StormsheetError(f"{what} is a list of {len(row)}.", remedy + commas)
    return Map(zip(spec.columns, row, strict=False), place)


def _all_numbers(spec: Input, rows: Sequence[Any], datum: Datum) -> Rows | None:
    """Full rows of numbers that are all acceptable, read a column at a time; None for anything else."""
    names, kinds = spec.columns.keys(), set(map(type, rows))
    if len(rows) < 3 or not kinds <= {list, tuple, Seq, dict, Map} or set(map(len, rows)) != {len(names)}:
        return None
    if kinds <= {dict, Map} and set(chain.from_iterable(rows)) == names:
        cells = [[row[name] for row in rows] for name in names]
    elif kinds <= {list, tuple, Seq}:
        cells = list(zip(*rows, strict=True))  # type: ignore[arg-type]
    else:
        return None
    places = list(rows.places.values()) if isinstance(rows, Seq) else []
    return _acceptable(spec, cells, datum, places if len(places) == len(rows) else ())


def _acceptable(spec: Input, cells: Sequence[Any], datum: Datum, places: Sequence[Place | None] = ()) -> Rows | None:
    columns = {}
    for (name, column), raws in zip(spec.columns.items(), cells, strict=True):
        numbers = read_alike(column, raws, datum) if column.type in ("number", "elevation") else None
        if numbers is None or not all_in_bounds(column, numbers):
            return None
        columns[name] = numbers
    limits.row_count(len(cells[0]))
    return Rows(columns, {}, places)


def _from_columns(spec: Input, given: Mapping[str, Raw], datum: Datum, source: Rows | None = None) -> Rows:
    columns = {name: read_cells(spec.columns[name], raw, datum) for name, raw in given.items() if not is_blank(raw)}
    lengths = set(map(len, columns.values()))
    if len(lengths) > 1:
        raise StormsheetError(f"The columns of '{spec.name}' differ in length.", "Give each as many values.")
    count, defaulted = max(lengths, default=0), dict(source.defaulted if source else {})
    for name, column in spec.columns.items():
        cells = columns.get(name)
        if cells is None or (cells.dtype == object and any(isinstance(cell, Absent) for cell in cells)):
            if column.required and (cells is None or count):
                raise StormsheetError(f"'{spec.name}' needs '{name}' ({column.term.label}) in every row.", "Add it.")
            fill = Absent(name) if column.default is None else default_of(column, _cell, datum)
            had = [Absent(name)] * count if cells is None else cells
            columns[name] = as_column(fill if isinstance(cell, Absent) else cell for cell in had)
            if column.default is not None:
                defaulted[name] = np.array([isinstance(cell, Absent) for cell in had])
    columns = {name: columns[name] for name in spec.columns}
    return Rows(columns, *(() if source is None else (source.facts, source.places)), defaulted=defaulted)


def handed_on(spec: Input, raw: Computed, datum: Datum) -> Rows:
    """Another sheet's rows, read and checked: once for each shape, however many sheets and storms take them."""
    readings = raw.value.readings
    if spec.shape not in readings:
        rows = _checked(spec, from_rows(spec, raw.value, raw.reference.term, datum))
        rows.readings = {spec.shape: None}
        readings = raw.value.readings = {**readings, spec.shape: rows}
    found: Rows | None = readings[spec.shape]
    return raw.value if found is None else found


def from_rows(spec: Input, rows: Rows, term: Term, datum: Datum) -> Rows:
    """Another sheet's rows, matched by name; a curve of two columns may be matched by position."""
    if (columns := _as_declared(spec, rows, term)) is not None:
        return Rows(columns, rows.facts, rows.places, defaulted=rows.defaulted)
    origins = {name_for(name, spec.columns): name for name in rows.columns if name in term.parts}
    if len(spec.columns) == len(rows.columns) == 2 and not all(name in origins for name in spec.columns):
        origins = dict(zip(spec.columns, rows.columns, strict=True))
    given = {}
    for name in spec.columns:
        if (origin := origins.get(name)) is not None:
            part = term.parts[origin]
            unit = None if part.unit is None or part.parts or part.type in ("text", "flag") else parse_unit(part.unit)
            given[name] = Computed(rows[origin], Reference.to(f"{term.name}.{origin}", part, unit))
    return _from_columns(spec, given, datum, rows)


def _as_declared(spec: Input, rows: Rows, term: Term) -> dict[str, np.ndarray] | None:
    """The input's columns, if the rows already have every one, as numbers in its unit."""
    columns = {}
    for name, column in spec.columns.items():
        cells, part = rows.columns.get(name), term.parts.get(name)
        if cells is not None and column.may_be_absent and is_uniform(cells) and type(cells[0]) is Absent:
            columns[name] = uniform(Absent(name), len(cells))
            continue
        if cells is None or part is None or cells.dtype is not FLOAT:
            return None
        if column.type not in NUMERIC or part.unit != column.term.unit:
            return None
        columns[name] = bounded(column, cells) if column.is_bounded else cells
    return columns


def read_curves(spec: Input, raw: Raw, setting: Setting) -> Rows:
    """One curve or a list of them, as rows whose cells are whole columns."""
    if (
        type(raw) is Computed
        and type(raw.value) is Rows
        and spec.shape in raw.value.readings
        and _are_curves(raw.value)
    ):
        return raw.value
    curves = []
    for piece in chain.from_iterable(map(_pieces, each_curve(raw))):
        if is_blank(piece):
            raise StormsheetError(f"'{spec.name}' lists a curve that was not computed.", "Remove it from the list.")
        curves.append(read_rows(spec, piece, setting))
    rows = Rows({name: np.fromiter((curve[name] for curve in curves), dtype=object) for name in spec.columns})
    rows.readings = {spec.shape: None}
    return rows


def each_curve(raw: Raw) -> Sequence[Raw]:
    """The curves of a value that is one, or a list of them."""
    return raw if isinstance(raw, list | tuple) and all(map(_is_curve, raw)) else [raw]


def _is_curve(item: Raw) -> bool:
    """Whether an item of a list is a whole curve, rather than one point."""
    if isinstance(item, list | tuple):
        return bool(item) and isinstance(item[0], list | tuple | dict)
    if not isinstance(item, dict) or names_a_file(item):
        return True
    return all(
        isinstance(v, list | Computed) and not isinstance(getattr(v, "value", None), float) for v in item.values()
    )


def _are_curves(rows: Rows) -> bool:
    return all(c.dtype == object and isinstance(c[0], np.ndarray) for c in rows.columns.values() if len(c))


def _pieces(item: Raw) -> list[Raw]:
    """The curves in a value that may be a formula for several."""
    if not isinstance(item, Computed):
        return [item]
    value = item.value
    if isinstance(value, Rows) and _are_curves(value):
        return [Computed(Rows(row.cells), item.reference) for row in value]
    if isinstance(value, np.ndarray) and value.dtype == object:
        return [Computed(cell, item.reference) for cell in value]
    return [item]
