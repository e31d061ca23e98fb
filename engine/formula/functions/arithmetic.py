"""Functions of single numbers, which also work on each element of a column."""

import math
from collections.abc import Callable
from functools import reduce

import numpy as np
from numpy import ndarray

from ...values import FLOAT
from .registry import Numbers, function, numbers, stacked

# A product such as 2.675 * 100 falls a hair short of the half that it stands for.
_NUDGE = 1 + 4e-15


def _both(scalar: Callable[[float], float], array: Callable[[ndarray], ndarray]) -> Callable[[Numbers], Numbers]:
    return lambda x: array(numbers(x)) if isinstance(x, ndarray) else float(scalar(+x))


for _name, _scalar, _array in (
    ("exp", math.exp, np.exp),
    ("ln", math.log, np.log),
    ("log10", math.log10, np.log10),
    ("sin", math.sin, np.sin),
    ("cos", math.cos, np.cos),
    ("tan", math.tan, np.tan),
    ("asin", math.asin, np.arcsin),
    ("acos", math.acos, np.arccos),
    ("atan", math.atan, np.arctan),
    ("gamma", math.gamma, np.vectorize(math.gamma, otypes=[float])),
):
    function(f"{_name}(x)", pure="x", elementwise=True)(_both(_scalar, _array))

function("abs(x)", unit="x", elementwise=True)(_both(abs, np.abs))
function("floor(x)", unit="x", elementwise=True)(_both(math.floor, np.floor))
function("ceil(x)", unit="x", elementwise=True)(_both(math.ceil, np.ceil))
function("sqrt(x)", derive=lambda u: u["x"] and u["x"] ** 0.5, elementwise=True)(_both(math.sqrt, np.sqrt))
function("radians(x)", elementwise=True)(_both(math.radians, np.radians))
function("degrees(x)", unit="deg", pure="x", elementwise=True)(_both(math.degrees, np.degrees))


def _half_up(x: Numbers) -> Numbers:
    if type(x) is float:
        return math.copysign(math.floor(abs(x) * _NUDGE + 0.5), x) + 0.0
    return np.sign(x) * np.floor(np.abs(x) * _NUDGE + 0.5) + 0.0


def _plain(x: Numbers) -> Numbers:
    if type(x) is ndarray:
        return x if x.dtype is FLOAT else numbers(x)
    return +x


@function("round(x, digits?)", unit="x", elementwise=True)
def round_half_up(x: Numbers, digits: Numbers = 0.0) -> Numbers:
    scale = 10.0 ** _plain(digits)
    return _half_up(_plain(x) * scale) / scale


@function("round_to(x, step)", unit="x", agree=["x step"], elementwise=True)
def round_to(x: Numbers, step: Numbers) -> Numbers:
    return np.round(_half_up(_plain(x) / _plain(step)) * step, 12)


@function("mod(x, y)", unit="x", agree=["x y"], elementwise=True)
def mod(x: Numbers, y: Numbers) -> Numbers:
    return _plain(x) % _plain(y)


def _extreme(
    scalar: Callable[..., Numbers], array: np.ufunc, find: Callable[[ndarray], np.intp]
) -> Callable[..., Numbers]:
    def extreme(*values: Numbers) -> Numbers:
        if len(values) == 1:
            cells = stacked(values[0], 1)
            return array.reduce(cells) if cells.ndim > 1 else cells.item(find(cells))
        for value in values:
            if type(value) is not float:
                return reduce(array, map(_plain, values))
        return scalar(values)

    return extreme


least = function("min(x...)", unit="x", elementwise=True)(_extreme(min, np.minimum, ndarray.argmin))
greatest = function("max(x...)", unit="x", elementwise=True)(_extreme(max, np.maximum, ndarray.argmax))


@function("clamp(x, low, high)", unit="x", agree=["x low high"], elementwise=True)
def clamp(x: Numbers, low: Numbers, high: Numbers) -> Numbers:
    return least(greatest(x, low), high)
