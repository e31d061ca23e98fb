"""Doubts about how a value was typed: a number without its unit, or a date that can be read two ways."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...catalog.bare_numbers import in_doubt, readings
from ...errors import Place, StormsheetError
from ...files.headings import Share, quantity_in
from ...files.raw import Number, Raw
from ...files.store import InputFiles
from ...formula.moments import DAY_TAKEN_FIRST, date_doubt
from ...units import parse_unit
from ...values import floats
from ..expressions import as_formula, is_formula
from ..record import Doubt
from .inputs import read_file
from .row_files import names_a_file
from .typed import Survey, Typed

_TWO_WAYS = [parse_unit(unit) for unit in ("s", "ft", "ft2", "ft3")]


@dataclass(frozen=True)
class Bare:
    """The numbers of an input or column that were typed without a unit, and are taken to be in `unit`.

    Format 2 refuses them if the input `needs_unit`. `doubted` is the index of one whose `other` reading is plausible.
    """

    typed: Typed
    values: np.ndarray
    unit: str
    other: str
    needs_unit: bool
    doubted: int | None

    @property
    def numbers(self) -> list[tuple[float, Raw, Place | None]]:
        """Each with its cell. Among the `values`, a cell that is not bare is 0."""
        return [(value, *cell) for value, cell in zip(self.values.tolist(), self.typed.cells, strict=True) if value]

    def doubt(self, strict: bool) -> Doubt:
        """Both readings, and what to write."""
        value, raw, place = self.numbers[self.doubted or 0]
        name, within, column = self.typed.name, self.typed.within, self.typed.name.rpartition(".")[2]
        if is_formula(raw):
            remedy = (
                "the storms' cells their units" if as_formula(raw).paths else f"its value with one, such as {self.unit}"
            )
            return Doubt(f"'{name}' is '{raw}', which has no unit. Give {remedy}.", place, name)
        percent = self.other == "%"
        taken = f"{value * 100:.10g}%" if percent else f"{value:.10g} {self.unit}"
        other = f"{value:.10g}{' ' * (not percent)}{self.other}"
        if not self.other or (percent and value > 1):
            reading = f"Write {other if percent else taken}, or the unit that you mean."
        elif strict:
            reading = f"It could mean {taken} or {other}: write the one that you mean."
        else:
            reading = f"It is taken as {taken}, but may mean {other}: write the one that you mean."
        heading = " or ".join(f"'{column} ({u})'" for u in ("fraction" if percent else self.unit, self.other) if u)
        if names_a_file(within):
            reading += f" A heading such as {heading} serves the whole column."
        elif isinstance(within, list) and isinstance(within[0], list):
            reading += f" A first row of headings, with {heading}, serves the whole column."
        return Doubt(f"'{name}' is {value:.10g}, with no unit. {reading}", place, name)


def doubts_in(typed: Typed, survey: Survey, strict: bool) -> Iterator[Doubt]:
    """The doubts about one input. If `strict`, as in format 2, any number that lacks a needed unit is one."""
    for raw, place in typed.cells if typed.spec.type in ("text", "file") else ():
        if typed.spec.type == "text" and isinstance(raw, str) and (doubt := date_doubt([raw])):
            yield Doubt(f"'{typed.name}': {doubt} {DAY_TAKEN_FIRST}", place, typed.name)
        elif typed.spec.type == "file" and isinstance(raw, str) and not is_formula(raw):
            yield from _of_record(typed, raw, place, survey.files, strict)
    for raw in typed.raws if survey.files.doubts else ():
        for file in filter(names_a_file, raw if isinstance(raw, list) else [raw]):
            for problem in survey.files.doubts.get(str(file), ()):
                yield Doubt(f"{problem.cause} {problem.remedy}", problem.place, typed.name)
    if (bare := bare_in(typed, survey)) and (bare.doubted is not None or (strict and bare.needs_unit)):
        yield bare.doubt(strict)


def _of_record(typed: Typed, path: str, place: Place | None, files: InputFiles, strict: bool) -> Iterator[Doubt]:
    rows = read_file(typed.spec, path, files)
    if "doubt" in rows.facts:
        yield Doubt(f"{path}: {rows.facts['doubt']}", place, typed.name)
    if (column := str(rows.facts.get("bare"))) in typed.spec.columns:
        name, spec = f"{typed.name}.{column}", typed.spec.columns[column]
        times = Typed(typed.rule, name, spec, rows[column].tolist(), [place] * len(rows), {"file": path})
        yield from doubts_in(times, Survey(files), strict)


def bare_in(typed: Typed, survey: Survey) -> Bare | None:
    """The bare numbers among an input's cells, if their unit can matter. Zero is the same in any unit."""
    spec = typed.spec
    unit = "share" if spec.type == "fraction" else spec.term.unit or ""
    if spec.bare or not unit or spec.type not in ("number", "numbers", "fraction", "slope"):
        return None
    rows = readings(unit, typed.rule.id, typed.name)
    by_kind = rows[0]["needs_unit"] if rows else any(map(parse_unit(unit).converts_to, _TWO_WAYS))
    if not (rows or by_kind or spec.bare is False):
        return None
    values = typed.raws
    if not isinstance(values, np.ndarray):
        plain = set(map(type, values)) <= {Number, float}
        numbers = values if plain else [_number(raw, survey) or 0.0 for raw in values]
        if not any(numbers):
            return None
        values = floats(numbers)
    if not (count := np.count_nonzero(values)):
        return None
    other = rows[0]["other"] if rows and not rows[0].left_out("other") else ""
    bare = Bare(typed, values, unit, other, by_kind or spec.bare is False, None)
    values = np.abs(values[values != 0] if count < len(values) else values)
    for row in rows:
        if not row.left_out("of") and (index := in_doubt(row, values)) is not None:
            return replace(bare, other=row["other"], doubted=index)
    return bare


def _number(raw: Raw, survey: Survey) -> float | None:
    """The value of a bare number; NaN for a formula that has nothing but those."""
    if isinstance(raw, str) and is_formula(raw):
        named = [survey.shared.get(f"={'.'.join(path)}") for path in as_formula(raw).paths]
        bare = all(
            cells and not is_formula(cells[0][0]) and _number(cells[0][0], survey) is not None for cells in named
        )
        return np.nan if bare else None
    if isinstance(raw, str):
        typed = quantity_in(raw.strip())
        return typed.value if typed and not (typed.unit or typed.datum) else None
    if isinstance(raw, float | int | np.number) and not isinstance(raw, bool | Share) and abs(raw) < 1e99:
        return float(raw)
    return None


def refuse_private(typed: Typed) -> None:
    """An input that is only for other rules to give."""
    if typed.spec.private and typed.name not in typed.rule.kept:
        cause = f"'{typed.name}' is set by other sheets, and is not for a project to give."
        raise StormsheetError(cause, "Take it out.", next(iter(typed.places), None))
