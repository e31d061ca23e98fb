"""Numbers as they are printed: sensible digits, rounded half up."""

import math
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

import numpy as np

from .values import Absent, Row, Rows, Term, Value

_PERCENT = ("fraction", "slope")
# A millionth of one of these is round-off.
_MEASURED = ("cfs", "ft", "in", "ft3")
_RAISED = str.maketrans("0123456789./", "⁰¹²³⁴⁵⁶⁷⁸⁹˙⁄", "^()")
_POWER = re.compile(r"(?<=[a-z])(?:\^\(\d/\d\)|\^\d\.\d+|\^?[23](?![\d.]))")
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


@dataclass(frozen=True, kw_only=True)
class Converted(Term):
    """A term that is printed in another unit than it is computed in."""

    scale: float
    computed_in: str


def fixed(value: float, decimals: int) -> str:
    """A number to so many decimals, with thousands separated."""
    rounded = Decimal(f"{value:.14g}").quantize(Decimal(1).scaleb(-decimals), context=_WIDE)
    return f"{rounded if rounded else abs(rounded):,f}"


@lru_cache(maxsize=4096)
def number(value: float, figures: int = 4) -> str:
    """A number to at least `figures` significant figures, without zeros that only pad an exact value."""
    if value == 0:
        return "0"
    if not 1e-6 <= abs(value) < 1e12:
        return f"{value:.{min(figures, 6) - 1}e}"
    text = fixed(value, max(0, figures - 1 - math.floor(math.log10(abs(value)))))
    exact = math.isclose(float(text.replace(",", "")), value, rel_tol=1e-11)
    return text.rstrip("0").rstrip(".") if exact and "." in text else text


def scaled(value: float, term: Term) -> float:
    """The number as its printed unit has it: a fraction or slope in percent."""
    if isinstance(term, Converted):
        return value * term.scale
    return value * 100 if term.type in _PERCENT and term.unit in ("", "ft/ft") else value


def unit_text(term: Term) -> str:
    """The unit as printed."""
    if term.type in _PERCENT and term.unit in ("", "ft/ft"):
        return "%"
    return _typeset(term.unit or "")


@lru_cache(maxsize=256)
def _typeset(unit: str) -> str:
    return _POWER.sub(lambda power: power[0].translate(_RAISED), unit).replace("*", "·")


def decimals_of(term: Term) -> int | None:
    """The decimals that a term asks for, if it asks."""
    return term.digits if term.digits is not None else 2 if term.type == "elevation" else None


def figure(value: "Value | None", term: Term, exact: bool = False) -> str:
    """A value without its unit. `exact` keeps the digits of a number that a person or a table gave."""
    if isinstance(value, Absent):
        return "–"
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if isinstance(value, np.ndarray):
        return ", ".join(figure(cell, term, exact) for cell in value[:24].tolist()) + (", …" if len(value) > 24 else "")
    if isinstance(value, Row):
        return ", ".join(f"{t.label} {quantity(value.part(name), t, exact)}" for name, t in term.parts.items())
    if isinstance(value, Rows):
        curves = any(
            cells.dtype == object and len(cells) and isinstance(cells[0], np.ndarray)
            for cells in value.columns.values()
        )
        return str(value.facts.get("title", f"{len(value):,} {'curve' if curves else 'row'}{'s' * (len(value) != 1)}"))
    if not isinstance(value, float | int):
        return term.label
    value, decimals = scaled(value, term), decimals_of(term)
    if term.unit in _MEASURED and abs(value) < 1e-6 and decimals is None and not exact:
        return "0"
    usual = number(value) if decimals is None else fixed(value, decimals)
    if exact and not math.isclose(float(usual.replace(",", "")), value, rel_tol=1e-11):
        short = float(f"{value:.8g}")
        # Minutes as hours, or square feet as acres, run on for ever.
        endless = 4 if term.unit in ("hr", "ac", "ac-ft") else 6
        return number(value, 8 if math.isclose(short, value, rel_tol=1e-12) else endless)
    return usual


def quantity(value: "Value | None", term: Term, exact: bool = False) -> str:
    """A value with its unit."""
    text, unit = figure(value, term, exact), unit_text(term)
    if isinstance(value, bool) or not isinstance(value, float | int | np.ndarray):
        return text
    if term.type == "ratio":
        return f"{text}:1"
    return f"{text}{'' if unit in ('', '%') else ' '}{unit}"
