"""How a function is declared, and the checks that functions make of their arguments."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NoReturn, TypeVar

import numpy as np
from numpy import ndarray

from ...errors import StormsheetError
from ...units import Unit
from ...values import FLOAT, Absent, Value

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Value])
# What arithmetic takes. Given anything else it raises, as an absent value does.
Numbers = float | ndarray


@dataclass(frozen=True)
class Function:
    """A function of the language.

    `signature` is like `interp(x, XS, YS, below=)`: capitals are whole columns, `?` marks an optional argument,
    `...` a repeated one and `=` a keyword. `unit` is the argument whose unit the result has, or a unit, or "none"
    for text and flags; `derive` works it out instead. Each group in `agree` must share a unit, and those in `pure`
    have none. An `elementwise` function also takes arrays for its lower-case arguments. `prepare` takes all arguments
    but the first and returns a fast function of the first, for loops; it is linear within each `piece(x)`.
    """

    signature: str
    call: Callable[..., Value]
    unit: str = ""
    derive: Callable[[Mapping[str, Unit | None]], Unit | None] | None = None
    agree: Sequence[str] = ()
    pure: str = ""
    elementwise: bool = False
    prepare: Callable[..., Callable[[float], float]] | None = None

    @property
    def name(self) -> str:
        return self.signature.partition("(")[0]

    @cached_property
    def _words(self) -> list[str]:
        return self.signature.partition("(")[2].rstrip(")").split(", ")

    @cached_property
    def _positional(self) -> list[str]:
        return [word for word in self._words if not word.endswith("=")]

    def accepts(self, count: int, keywords: Sequence[str | None]) -> bool:
        least = sum(not word.endswith("?") for word in self._positional)
        enough = least <= count and (count <= len(self._positional) or self._positional[-1].endswith("..."))
        return enough and len(set(keywords)) == len(keywords) and all(f"{word}=" in self._words for word in keywords)

    def _parameter(self, index: int) -> str:
        return self._positional[min(index, len(self._positional) - 1)].rstrip("?.")

    def named(self, arguments: Sequence[T]) -> dict[str, list[T]]:
        """A call's arguments by parameter."""
        found: dict[str, list[T]] = {}
        for index, argument in enumerate(arguments):
            found.setdefault(self._parameter(index), []).append(argument)
        return found

    def wholes(self, count: int) -> list[bool]:
        """For each of so many arguments, whether it is a whole column."""
        lone_extreme = count == 1 and self.name in ("min", "max")
        return [lone_extreme or self._parameter(index).isupper() for index in range(count)]


FUNCTIONS: dict[str, Function] = {}


def function(signature: str, **details: Any) -> Callable[[F], F]:
    """Register the decorated function; see `Function` for the details."""

    def register(call: F) -> F:
        made = Function(signature, call, **details)
        FUNCTIONS[made.name] = made
        return call

    return register


def column(value: Value, least: int = 0) -> ndarray:
    """An argument that must be a column, of at least so many rows."""
    if not isinstance(value, ndarray):
        if isinstance(value, Absent):
            value.refuse()
        raise StormsheetError(
            "A function that needs a column was given something else.",
            "Inside a grid, write grid.column for a whole column.",
        )
    if len(value) < least:
        raise StormsheetError(f"A column has {len(value)} rows, where at least {least} are needed.")
    return value


def numbers(value: Value, least: int = 0) -> ndarray:
    """An argument that must be a column of numbers."""
    if type(value) is ndarray and value.dtype is FLOAT and len(value) >= least:
        return value
    cells = column(value, least)
    if cells.dtype != object:
        return np.asarray(cells, dtype=float)
    if any(isinstance(cell, ndarray) for cell in cells):
        raise StormsheetError("A column of columns is used where one of numbers is needed.", "Join them with concat().")
    return np.array([+cell for cell in cells], dtype=float)


def stacked(value: Value, least: int = 0) -> ndarray:
    """A column of numbers, or of equally long columns that are to be combined element by element."""
    if type(value) is ndarray and value.dtype is FLOAT and len(value) >= least:
        return value
    cells = column(value, least)
    inner = [cell for cell in cells if isinstance(cell, ndarray)] if cells.dtype == object else []
    if not inner:
        return numbers(cells)
    aligned(*inner)
    return np.array([numbers(c) if isinstance(c, ndarray) else np.full(len(inner[0]), +c) for c in cells])


def aligned(*columns: ndarray) -> None:
    """Refuse columns of different lengths."""
    for cells in columns:
        if len(cells) != len(columns[0]):
            lengths = ", ".join(str(len(cells)) for cells in columns)
            raise StormsheetError(f"Columns of different lengths ({lengths}) are paired.")


def whole_number(value: float) -> int:
    """An argument that must be a count or a position."""
    if abs(value - round(+value)) > 1e-6:
        raise StormsheetError(f"{value:g} is used where a whole number is needed.")
    return round(value)


def _special(*_: Value) -> NoReturn:
    raise AssertionError("The compiler writes this function itself.")


function("prev(x)", unit="x")(_special)
function("given(x...)", unit="none", elementwise=True)(_special)
function("either(x...)", unit="x", elementwise=True)(_special)
