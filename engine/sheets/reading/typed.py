"""Finding what the user typed for each input of a sheet, apart from whatever rules hand to each other."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

import numpy as np

from ... import limits
from ...errors import Place, StormsheetError
from ...files.raw import Joined, Map, Raw, Seq, columns_of, mapping, place_of, respelt
from ...files.store import InputFiles
from ..expressions import is_formula
from ..model import Input, Rule
from .items import read_items
from .matching import name_for
from .overrides import overridden
from .row_files import names_a_file
from .rows import each_curve, raw_rows

Cell = tuple[Raw, Place | None]
# Raw values, and the place of each. They are kept apart so that a long curve is walked a column at a time.
_Cells = tuple[Sequence[Any], Sequence[Place | None]]


@dataclass(slots=True)
class Typed:
    """The cells of one input or column. `name` is dotted; `within` is the list or file of rows that holds a column."""

    rule: Rule
    name: str
    spec: Input
    raws: Sequence[Raw] | np.ndarray
    places: Sequence[Place | None]
    within: Raw = None

    @property
    def cells(self) -> Iterator[Cell]:
        return zip(self.raws, self.places, strict=True)


@dataclass(frozen=True)
class Survey:
    """Walks a sheet's raw inputs. `shared` has the cells that a formula such as `=storm.duration` stands for."""

    files: InputFiles
    shared: Mapping[str, Sequence[Cell]] = field(default_factory=dict)

    def sheet(self, rule: Rule, given: Map, within: Raw = None) -> Iterator[Typed]:
        """What cannot be read is passed over, since evaluating the sheet will say why."""
        for key, raw in given.items():
            with suppress(StormsheetError):
                cells = self.filled([raw], [place_of(given, key)])
                if name := name_for(key, rule.inputs, cells[0][0]):
                    yield from self.input(rule, name, rule.inputs[name], cells, within)
                elif key == "override":
                    for step, change in mapping(raw, "").items():
                        value = respelt(mapping(change, ""), ["value"]).get("value")
                        yield Typed(rule, step, overridden(rule, step), [value], [place_of(raw, step)])

    def input(self, rule: Rule, name: str, spec: Input, cells: _Cells, within: Raw = None) -> Iterator[Typed]:
        if spec.type == "numbers" or (isinstance(within, dict) and not names_a_file(within)):
            cells = self.filled(*_apart([one for cell in _paired(cells) for one in _paired(_each(*cell))]))
        limits.spend(len(cells[0]) * limits.LOOP_COST)
        yield Typed(rule, name, spec, *cells, within)
        for raw, place in _paired(cells) if spec.type in ("items", "record", "rows", "curve") else ():
            raw = os.fspath(raw) if isinstance(raw, os.PathLike) else raw
            if is_formula(raw) or (isinstance(raw, str) and not names_a_file(raw)):
                continue
            if spec.type == "items":
                yield from self.items(spec, raw, place)
            else:
                for rows in each_curve(raw) if spec.many else [raw]:
                    yield from self.rows(rule, name, spec, rows, place)

    def filled(self, raws: Sequence[Raw], places: Sequence[Place | None]) -> _Cells:
        def stands_for(raw: Raw) -> Sequence[Cell] | None:
            return self.shared.get("".join(raw.split())) if isinstance(raw, str) else None

        if not self.shared:
            return raws, places
        return _apart([cell for raw, at in _paired((raws, places)) for cell in stands_for(raw) or [(raw, at)]])

    def items(self, spec: Input, raw: Raw, place: Place | None) -> Iterator[Typed]:
        if isinstance(raw, list | tuple):
            raw = [one for one in self.filled(*_each(raw, place))[0] if isinstance(one, dict)]
        for item in read_items(spec, raw, self.files, place).items:
            yield from self.sheet(spec.kinds[item["kind"]], item, raw if names_a_file(raw) else None)

    def rows(self, rule: Rule, name: str, spec: Input, raw: Raw, place: Place | None) -> Iterator[Typed]:
        if isinstance(raw, str) and not names_a_file(raw):
            return
        if numbers := columns_of(raw):
            for (key, own), array in zip(spec.columns.items(), numbers, strict=False):
                yield Typed(rule, f"{name}.{key}", own, array, [place] * len(array), raw)
            return
        rows = [raw] if isinstance(raw, dict) and not names_a_file(raw) else raw_rows(spec, raw, self.files)
        lists, places = placed = _each(rows, place)
        others: dict[str, list[Cell]] = {}
        if not set(map(type, lists)) <= {list, tuple, Seq}:
            lists, places = _apart([cell for cell in _paired(placed) if isinstance(cell[0], (list, tuple))])
            for row, at in _paired(placed):
                for key, cell in row.items() if isinstance(row, dict) else ():
                    others.setdefault(key, []).append((cell, place_of(row, key) or at))
        columns: dict[str, _Cells] = {
            key: (cells, places) for key, cells in zip(spec.columns, zip_longest(*lists), strict=False)
        }
        for key, more in others.items():
            columns[key] = _apart([*_paired(columns.get(key, ((), ()))), *more])
        for key, cells in columns.items():
            if Joined in set(map(type, cells[0])):
                cells = _apart([one for one in _paired(cells) if not (type(one[0]) is Joined and is_formula(one[0]))])
            if cells[0] and (column := name_for(key, spec.columns)):
                yield from self.input(rule, f"{name}.{column}", spec.columns[column], self.filled(*cells), raw)


def _paired(cells: _Cells) -> Iterator[Cell]:
    return zip(*cells, strict=True)


def _apart(cells: Sequence[Cell]) -> _Cells:
    return [raw for raw, _ in cells], [place for _, place in cells]


def _each(raw: Any, place: Place | None) -> _Cells:
    if not (isinstance(raw, list | tuple | np.ndarray) or hasattr(raw, "iloc")):
        return [raw], [place]
    places, place = (raw.places, raw.place or place) if isinstance(raw, Seq) else ({}, place)
    raws = list(raw)
    return raws, [places.get(index) or place for index in range(len(raws))] if places else [place] * len(raws)
