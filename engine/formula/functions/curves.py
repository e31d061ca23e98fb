"""Functions of a curve given as two columns."""

import math
from bisect import bisect_left
from collections.abc import Mapping

import numpy as np
from numpy import ndarray

from ...errors import StormsheetError
from ...units import ONE, Unit
from ...values import Absent, true_count
from .registry import Numbers, aligned, function, numbers, whole_number

# What a curve gives past an end: "hold", "extend" or a number. None is an error.
End = str | float | None


def _curve(xs: ndarray, ys: ndarray, least: int = 1) -> tuple[ndarray, ndarray]:
    xs, ys = numbers(xs, least), numbers(ys)
    if len(xs) != len(ys):
        aligned(xs, ys)
    return xs, ys


def _runs(xs: ndarray) -> tuple[ndarray, float]:
    """The length of each piece of a curve, and the least."""
    runs = xs[1:] - xs[:-1]
    if (least := runs.item(runs.argmin()) if len(runs) else 1.0) < 0:
        fall = xs[np.argmax(runs < 0)]
        raise StormsheetError(f"A curve cannot be read, since its first column falls after {fall:.6g}.")
    return runs, least


def _beyond(x: ndarray, found: ndarray, xs: ndarray, ys: ndarray, end: int, how: End) -> None:
    """Set what is `found` past one end of a curve. Within round-off of that end, its value holds."""
    word, edge = how if isinstance(how, str) else "", xs.item(end)
    if word == "hold":
        return
    slack = 0.0 if word == "extend" else 1e-9 * max(abs(xs.item(0)), abs(xs.item(-1)))
    past = x > edge + slack if end else x < edge - slack
    if word == "extend":
        inner = -2 if end else 1
        found[past] = ys[end] + (x[past] - edge) * (ys[end] - ys[inner]) / (edge - xs[inner])
    elif how is not None:
        found[past] = +how  # type: ignore[operator]
    elif past.any():
        worst = x.max() if end else x.min()
        raise StormsheetError(f"{worst:.6g} is outside a curve that runs from {xs[0]:.6g} to {xs[-1]:.6g}.")


class Curve:
    """A curve made ready to be read many times, one number at a time."""

    def __init__(self, xs: ndarray, ys: ndarray, **ends: End) -> None:
        self.xs, self.ys = _curve(xs, ys)
        self.across, self.up, self.ends = self.xs.tolist(), self.ys.tolist(), ends
        runs, highs = _runs(self.xs)[0], self.across[1:]
        with np.errstate(all="ignore"):  # No number falls on a piece that has no length.
            slopes = ((self.ys[1:] - self.ys[:-1]) / runs).tolist()
        self.pieces = [None, *zip(self.across, highs, highs, self.up[1:], slopes, strict=False), None]

    def piece(self, x: float) -> tuple[float, float, float, float, float]:
        """The straight piece at x: the bounds `low < x <= high` within which it holds, a point of it, and its slope."""
        return self.pieces[bisect_left(self.across, x)] or self._outer_piece(x)

    def _outer_piece(self, x: float) -> tuple[float, float, float, float, float]:
        across, up = self.across, self.up
        index = bisect_left(across, x)
        end, how = (-1, self.ends.get("above")) if index else (0, self.ends.get("below"))
        held = isinstance(how := self.ends.get("outside") if how is None else how, str) and how == "hold"
        if held:
            return (across[-1], math.inf, x, up[-1], 0.0) if index else (-math.inf, across[0], x, up[0], 0.0)
        y = up[0] if x == across[end] else float(interp(x, self.xs, self.ys, **self.ends))
        return math.nextafter(x, -math.inf), x, x, y, 0.0

    def __call__(self, x: float) -> float:
        _, _, at, y, slope = self.piece(x)
        return y + (x - at) * slope


@function("interp(x, XS, YS, below=, above=, outside=)", unit="YS", agree=["x XS"], elementwise=True, prepare=Curve)
def interp(x: Numbers, xs: ndarray, ys: ndarray, below: End = None, above: End = None, outside: End = None) -> Numbers:
    xs, ys = _curve(xs, ys)
    if type(x) is float and xs.item(0) <= x <= xs.item(-1) and not true_count(xs[1:] < xs[:-1]):
        if not (after := int(xs.searchsorted(x))):
            return ys.item(0)
        x1, y1 = xs.item(after), ys.item(after)
        return y1 + (x - x1) * (y1 - ys.item(after - 1)) / (x1 - xs.item(after - 1))
    least_run = _runs(xs)[1]
    points = numbers(x) if isinstance(x, ndarray) else np.array([+x], dtype=float)
    if least_run > 0 and len(points) == len(xs) and points[-1] == xs[-1] and not true_count(points != xs):
        return ys if isinstance(x, ndarray) else ys.item(0)
    found = np.interp(points, xs, ys)
    if least_run == 0:
        index = np.minimum(np.searchsorted(xs, points), len(xs) - 1)
        found = np.where(xs[index] == points, ys[index], found)
    if len(points) and not (type(outside) is str and outside == "hold" and below is None and above is None):
        if points.item(points.argmin()) < xs.item(0):
            _beyond(points, found, xs, ys, 0, outside if below is None else below)
        if points.item(points.argmax()) > xs.item(-1):
            _beyond(points, found, xs, ys, -1, outside if above is None else above)
    return found if isinstance(x, ndarray) else found.item(0)


@function("nearest(x, XS)", unit="XS", agree=["x XS"], elementwise=True)
def nearest(x: Numbers, xs: ndarray) -> Numbers:
    xs = np.sort(numbers(xs, 1))
    middles = (xs[1:] + xs[:-1]) / 2
    return xs[np.searchsorted(middles - 1e-9 * np.abs(middles), numbers(x) if isinstance(x, ndarray) else +x, "right")]


def _area_unit(units: Mapping[str, Unit | None]) -> Unit:
    return (units["YS"] or ONE) * (units["XS"] or ONE)


@function("cumintegral(YS, XS)", derive=_area_unit)
def cumintegral(ys: ndarray, xs: ndarray) -> ndarray:
    xs, ys = _curve(xs, ys)
    return np.concatenate([(0.0,), ((xs[1:] - xs[:-1]) * (ys[1:] + ys[:-1]) / 2).cumsum()])


@function("integral(YS, XS)", derive=_area_unit)
def integral(ys: ndarray, xs: ndarray) -> float:
    xs, ys = _curve(xs, ys)
    return float(np.add.reduce((xs[1:] - xs[:-1]) * (ys[1:] + ys[:-1]))) / 2


@function("first_crossing(XS, YS, level)", unit="XS", agree=["YS level"])
def first_crossing(xs: ndarray, ys: ndarray, level: float) -> float | Absent:
    xs, ys = _curve(xs, ys)
    if (gap := ys.item(0) - level) == 0:
        return xs.item(0)
    after = int((ys <= level if gap > 0 else ys >= level).argmax())
    if after == 0:
        return Absent("crossing")
    x, y = xs.item(after - 1), ys.item(after - 1)
    return x + (level - y) * (xs.item(after) - x) / (ys.item(after) - y)


@function("last_crossing(XS, YS, level)", unit="XS", agree=["YS level"])
def last_crossing(xs: ndarray, ys: ndarray, level: float) -> float | Absent:
    xs, ys = _curve(xs, ys)
    return first_crossing(xs[::-1], ys[::-1], level)


@function("polyfit(XS, YS, degree)", unit="none")
def polyfit(xs: ndarray, ys: ndarray, degree: float) -> ndarray:
    xs, ys = _curve(xs, ys)
    if not 0 <= whole_number(degree) < min(21, len(np.unique(xs))):
        raise StormsheetError(
            f"A polynomial of degree {degree:g} cannot be fitted to these points.", "Lower the degree."
        )
    coefficients, (_, rank, *_) = np.polynomial.polynomial.polyfit(xs, ys, whole_number(degree), full=True)
    if rank != len(coefficients):
        raise StormsheetError(f"These points do not determine a polynomial of degree {degree:g}.", "Lower the degree.")
    return coefficients


@function("polyval(COEFFICIENTS, x)", unit="none", elementwise=True)
def polyval(coefficients: ndarray, x: Numbers) -> Numbers:
    if len(numbers(coefficients, 1)) > 21:
        raise StormsheetError("A polynomial has more than 21 coefficients.")
    return np.polynomial.polynomial.polyval(numbers(x) if isinstance(x, ndarray) else +x, numbers(coefficients))
