"""Reading one number, text or flag that a user or another sheet gives to an input."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from ... import limits
from ...display import quantity
from ...errors import StormsheetError
from ...files.quantities import Quantity, parse_quantity
from ...files.raw import DoubtfulPercent, NotedDatum, Raw, written
from ...names import fold, match, suggest
from ...units import Unit, convert, parse_unit
from ...values import Scalar, floats
from ..expressions import Computed
from ..model import Input

NUMERIC = ("number", "fraction", "slope", "ratio", "elevation")
SINGLE = frozenset((*NUMERIC, "text", "choice", "flag"))
BOUNDS = ("above", "at_least", "below", "at_most")
_FLAGS = dict.fromkeys(("true", "yes", "y"), True) | dict.fromkeys(("false", "no", "n"), False)


@dataclass(frozen=True)
class Datum:
    """A project's vertical datum, and the feet to add to an elevation in each other one."""

    name: str = ""
    offsets: Mapping[str, float] = field(default_factory=dict)

    def offset(self, other: str) -> float:
        if fold(other) == fold(self.name):
            return 0.0
        if known := match(other, self.offsets):
            return self.offsets[known]
        if not self.name:
            raise StormsheetError(
                f"An elevation is in {other}, but the project has no datum.", f"Add 'datum: {other}' under 'project'."
            )
        remedy = f"Convert it, or under 'project' give 'datum_offsets: {{{other}: ... ft}}', the amount to add."
        raise StormsheetError(f"An elevation is in {other}, but the project's datum is {self.name}.", remedy)


NO_DATUM = Datum()


def read_scalar(spec: Input, raw: Raw, datum: Datum = NO_DATUM) -> Scalar:
    """A raw value as the number, text or flag that `spec` declares."""
    if spec.type not in ("text", "choice", "flag"):
        return read_number(spec, raw, datum)
    raw = raw.value if isinstance(raw, Computed) else raw
    if (type(raw) is bool and spec.type == "flag") or (type(raw) is str and raw in spec.choices):
        return raw
    raw = raw.item() if isinstance(raw, np.generic) else raw
    if not isinstance(raw, str | float | int) or (type(raw) is int and abs(raw) > limits.LARGEST_NUMBER):
        remedy = "Put text in quotes if it holds a colon or starts with a bracket."
        raise StormsheetError(f"'{spec.name}' is {written(raw)}, where one value is needed.", remedy)
    text = str(raw).lower() if isinstance(raw, bool) else f"{raw:.12g}" if type(raw) is float else str(raw).strip()
    if spec.type == "flag":
        if text.lower() not in _FLAGS:
            raise StormsheetError(f"'{spec.name}' is {written(raw)}.", "Write true or false.")
        return _FLAGS[text.lower()]
    if spec.type == "choice":
        found = match(text, (*spec.choices, *spec.synonyms))
        if found is None:
            raise StormsheetError(f"'{spec.name}' cannot be {written(raw)}.", suggest(text, spec.choices, most=30))
        return found if found in spec.choices else spec.synonyms[found]
    if len(text) > limits.TEXT_CHARACTERS:
        raise StormsheetError(f"'{spec.name}' is longer than the limit of {limits.TEXT_CHARACTERS:,} characters.")
    return text


def ready_span(spec: Input) -> tuple[Unit, float, float]:
    """The unit in which another sheet's number can be taken as it is, and the least and greatest that can."""
    return parse_unit(spec.term.unit or ""), *(_span(spec) if spec.type in NUMERIC and not spec.whole else (1.0, 0.0))


def read_number(spec: Input, raw: Raw, datum: Datum = NO_DATUM) -> float:
    """A raw value as a number in the declared unit, within its bounds."""
    value = raw.value if type(raw) is Computed else raw
    if isinstance(value, bool) or not isinstance(value, str | float | int | np.number):
        shown = (
            f"'={raw.reference.formula.text}', which is not one number" if isinstance(raw, Computed) else written(raw)
        )
        raise StormsheetError(f"'{spec.name}' is {shown}.", f"Give {_example(spec)}.")
    if isinstance(raw, Computed) and raw.reference.unit and not isinstance(value, str):
        number = from_reference(spec, raw)
    else:
        try:
            typed = parse_quantity(value) if isinstance(value, str) else Quantity(float(value))
        except OverflowError:
            typed = Quantity(np.inf)
        except StormsheetError as error:
            raise StormsheetError(f"'{spec.name}': {error}") from None
        _refuse_ambiguous(spec, value)
        if type(value) is NotedDatum and not (datum.name and spec.type == "elevation"):
            typed = Quantity(typed.value, typed.unit)
        number = _from_quantity(spec, typed, str(value), datum)
    if (fault := out_of_bounds(spec, number)) is not None:
        raise fault
    return float(round(number)) if spec.whole else number


def _refuse_ambiguous(spec: Input, value: object) -> None:
    if type(value) is DoubtfulPercent and spec.type != "slope" and not spec.term.unit and parse_quantity(value).value:
        share = parse_quantity(value).value
        raise StormsheetError(
            f"'{spec.name}' is {share:g} in a column that is headed % but never passes 1.",
            f"Write {share * 100:g}% or {share:g}% in the cell, or take the % out of the heading.",
        )
    if spec.type == "ratio" and isinstance(value, str) and re.fullmatch(r" *\d+ */ *\d+ *", value):
        raise StormsheetError(
            f"'{spec.name}' is {written(value)}, which does not say which number is the horizontal one.",
            "Write it like 3:1, 3H:1V or 1V:3H.",
        )


def read_alike(spec: Input, raws: Sequence[Any] | np.ndarray, datum: Datum) -> np.ndarray | None:
    """A column of bare numbers, or of quantities in one unit, before its bounds are tested; None for any other."""
    if isinstance(raws, np.ndarray):
        return raws
    kinds = set(map(type, raws))
    try:
        if all(issubclass(kind, float) or kind is int for kind in kinds):
            return floats(raws)
        if kinds & {DoubtfulPercent, NotedDatum} or not all(issubclass(kind, str) for kind in kinds):
            return None
        typed = list(map(parse_quantity, raws))
        if len({(one.unit, one.datum) for one in typed}) > 1 or typed[0].unit == ":":
            return None
        values: Any = np.array([one.value for one in typed])
        with np.errstate(all="ignore"):
            return np.asarray(_from_quantity(spec, Quantity(values, typed[0].unit, typed[0].datum), "", datum))
    except (OverflowError, StormsheetError):
        return None


def from_reference(spec: Input, given: Computed) -> Any:
    """A computed number or column in the declared unit."""
    reference, target = given.reference, parse_unit(spec.term.unit or "")
    unit, text = reference.unit, reference.formula
    if unit is None or unit == target:
        return given.value
    if not unit.converts_to(target):
        raise StormsheetError(f"'{spec.name}' needs {_example(spec)}, but '={text.text}' is in {unit}.")
    if reference.if_converting and reference.if_converting.same_as(target) and not unit.same_as(target):
        raise StormsheetError(
            f"'={text.text}' seems to convert {unit} to {target}, which is done for you.",
            "Remove the factor. If it is meant, write it as a product of two other numbers.",
        )
    return convert(given.value, unit, target)


def _from_quantity(spec: Input, typed: Quantity, raw: Raw, datum: Datum) -> float:
    target, value = spec.term.unit or "", typed.value
    if typed.datum and spec.type != "elevation":
        raise StormsheetError(f"'{spec.name}' is {written(raw)}, but it is not an elevation.", "Remove the datum.")
    offset = datum.offset(typed.datum) if typed.datum else 0.0
    if typed.unit is None:
        too_large = (spec.type == "slope" and value >= 1) or (
            spec.type == "fraction" and value > spec.bounds.get("at_most", 1)
        )
        if too_large:
            raise StormsheetError(
                f"'{spec.name}' is {written(raw)}, which would be {value * 100:,.10g}%.",
                f"If you mean percent, write {value:g}%.",
            )
        return value + offset
    if typed.unit == ":":
        if spec.type == "ratio" or (spec.type == "slope" and value):
            return value if spec.type == "ratio" else 1 / value
    elif spec.type != "ratio" and _same_kind(typed.unit, target) and not _percent_misplaced(spec, typed.unit):
        return convert(value, typed.unit, target) + offset
    cause = f"'{spec.name}' is {written(raw)}, which is the wrong kind of quantity."
    raise StormsheetError(cause, f"Give {_example(spec)}.")


def _percent_misplaced(spec: Input, unit: str) -> bool:
    """80% is 0.8, which is not what it means for a count or for a number on a scale up to 100."""
    scale = spec.bounds.get("at_most", spec.bounds.get("below", 0))
    return unit == "%" and spec.type == "number" and not spec.term.unit and (spec.whole or scale > 2)


def _same_kind(unit: str, target: str) -> bool:
    """An angle has no dimension, but it is not a slope or a share."""
    return (unit in ("deg", "rad")) == (target in ("deg", "rad")) and parse_unit(unit).converts_to(parse_unit(target))


def _example(spec: Input) -> str:
    kinds = {"fraction": "a share such as 40%", "slope": "a slope such as 2%", "ratio": "a side slope such as 3:1"}
    unit = spec.term.unit
    return kinds.get(spec.type) or (
        f"a number in {unit}, or in a unit that converts to it" if unit else "a plain number"
    )


def in_bounds(spec: Input, value: Any) -> Any:
    """Whether a number, or each of a column, is acceptable."""
    low, high = _span(spec)
    good = (low <= value) & (value <= high)
    return good & (abs(value - np.rint(value)) < 1e-9) if spec.whole else good


def all_in_bounds(spec: Input, cells: np.ndarray) -> bool:
    """Whether a whole column of numbers is acceptable."""
    low, high = _span(spec)
    if len(cells) and not low <= cells.item(cells.argmin()) <= cells.item(cells.argmax()) <= high:
        return False
    return not spec.whole or bool(in_bounds(spec, cells).all())


@lru_cache(maxsize=4096)
def _span(spec: Input) -> tuple[float, float]:
    """The least and the greatest acceptable number. A closed bound allows for round-off."""
    low, high = -limits.LARGEST_NUMBER, limits.LARGEST_NUMBER
    for key, bound in _bounds(spec).items():
        slack = 1e-9 * max(abs(bound), 1e-3)
        if key in ("above", "at_least"):
            low = max(low, math.nextafter(bound, math.inf) if key == "above" else bound - slack)
        else:
            high = min(high, math.nextafter(bound, -math.inf) if key == "below" else bound + slack)
    return low, high


def _bounds(spec: Input) -> Mapping[str, float]:
    if spec.type != "fraction":
        return spec.bounds
    low = {} if "above" in spec.bounds else {"at_least": 0.0}
    return low | ({} if "below" in spec.bounds else {"at_most": 1.0}) | dict(spec.bounds)


def out_of_bounds(spec: Input, value: float) -> StormsheetError | None:
    """The error for a number that is not acceptable."""
    if not abs(value) <= limits.LARGEST_NUMBER:
        return StormsheetError(f"'{spec.name}' is too large, or not a number.", "Check the value and its unit.")
    if in_bounds(spec, value):
        return None
    wanted = [f"{key.replace('_', ' ')} {quantity(bound, spec.term, True)}" for key, bound in _bounds(spec).items()]
    must = " and ".join(["a whole number"] * spec.whole + wanted)
    return StormsheetError(f"'{spec.name}' is {quantity(value, spec.term, True)}.", f"It must be {must}.")
