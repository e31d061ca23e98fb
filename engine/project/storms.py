"""The `storms` of a project, and their cells as formulas see them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from .. import limits
from ..errors import StormsheetError
from ..files.headings import quantity_in
from ..files.raw import Map, Raw, listed, place_of, written
from ..files.store import InputFiles
from ..names import spoken
from ..sheets.reading.row_files import listed_rows, names_a_file
from ..units import convert
from ..values import Absent, Term, as_column


@dataclass(frozen=True, eq=False)
class Storm:
    """A storm's name and its raw cells, the name among them."""

    name: str
    cells: Map


def read_storms(raw: Raw, files: InputFiles) -> list[Storm]:
    """Storms from a list of rows, a file of rows, or a mapping of lists that stands for all their combinations."""
    if raw is None:
        return []
    if isinstance(raw, dict) and not names_a_file(raw):
        _count(math.prod(len(listed(values)) for values in raw.values()))
        places = getattr(raw, "places", None)
        rows: Sequence[Raw] = [
            Map(zip(raw, cells, strict=True), place_of(raw), places) for cells in product(*map(listed, raw.values()))
        ]
    else:
        rows = listed_rows("storms", raw, files, {"name": "name"}, closed=False)
    _count(len(rows))
    storms: dict[str, Storm] = {}
    for index, row in enumerate(rows):
        if not isinstance(row, dict):
            raise StormsheetError(
                f"A storm is {written(row)}.", "Write it like {name: 10-yr, rainfall: 5.5 in}.", place_of(rows, index)
            )
        keys = {key: "_".join(key.lower().replace("-", " ").split()) for key in row}
        if len(set(keys.values())) < len(keys):
            raise StormsheetError("A storm gives one column twice, in two spellings.", "Remove one.", place_of(row))
        cells = Map({keys[key]: row[key] for key in row}, place_of(row), {keys[key]: place_of(row, key) for key in row})
        words = [
            f"{value}-yr" if key == "return_period" and isinstance(value, float) else str(value)
            for key, value in cells.items()
            if not isinstance(value, dict | list)
        ]
        name = cells["name"] = (
            str(cells["name"]) if cells.get("name") is not None else " ".join(words) or str(index + 1)
        )
        if name in storms:
            raise StormsheetError(f"Two storms are called '{name}'.", "Give each its own name.", cells.place)
        storms[name] = Storm(name, cells)
    return list(storms.values())


def _count(count: int) -> None:
    if not 0 < count <= limits.STORMS:
        raise StormsheetError(
            f"There are {count:,} storms.", f"Give from 1 to {limits.STORMS:,}, or leave 'storms' out."
        )


def storm_columns(storms: Sequence[Storm]) -> tuple[dict[str, Term], dict[str, np.ndarray]]:
    """The storms' cells as columns: numbers in the unit of the first where all are of one kind, otherwise text."""
    terms, columns = {}, {}
    for key in dict.fromkeys(key for storm in storms for key in storm.cells):
        raws = [storm.cells.get(key) for storm in storms]
        try:
            unit, cells = _numbers(raws, key)
            terms[key] = Term(key, spoken(key), unit=unit)
        except StormsheetError:
            cells = [
                raw if isinstance(raw, bool) else str(raw) if isinstance(raw, str | float) else Absent(f"storm.{key}")
                for raw in raws
            ]
            terms[key] = Term(key, spoken(key), type="text")
        columns[key] = as_column(cells)
    return terms, columns


def _numbers(raws: Sequence[Raw], key: str) -> tuple[str | None, list[Any]]:
    typed = []
    for raw in raws:
        quantity = None if raw is None or key == "name" else quantity_in(str(raw).strip())
        if raw is not None and quantity is None:
            raise StormsheetError("The column is not of numbers.")
        typed.append(quantity)
    units = [quantity.unit for quantity in typed if quantity]
    if ":" in units or (None in units and any(units)) or any(q and q.datum for q in typed):
        raise StormsheetError("The column is not of one kind.")
    unit = "" if "%" in units else next(iter(units), None)
    return unit, [convert(q.value, q.unit or "", unit or "") if q else Absent(f"storm.{key}") for q in typed]
