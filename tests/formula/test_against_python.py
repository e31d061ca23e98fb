"""Seeded random formulas: each way of compiling one must agree with Python's own arithmetic."""

import math
import random

import numpy as np
import pytest

from stormsheet.formula.columns import FAILURES, ColumnFormula, Program, RowError
from stormsheet.formula.compile import Formula, formula
from stormsheet.formula.resolve import RowScope, resolved
from stormsheet.values import Term

PYTHON = {"sqrt": math.sqrt, "ln": math.log, "sin": math.sin, "floor": math.floor, "pi": math.pi, "power": math.pow}


def column(name, cells, *texts):
    row = RowScope({cell: Term(cell) for cell in cells}, "grid", name, computed=True)
    return ColumnFormula.of(name, *(Formula(resolved(formula(text).tree, row)) for text in texts))


def number(rng, depth):
    """A random formula, as (our text, Python's text)."""
    if depth == 0 or rng.random() < 0.15:
        leaf = rng.choice(["a", "b", "c", "a", "b", "pi", "0", "2", str(round(rng.uniform(0, 9), 2))])
        return leaf, leaf
    (x, px), (y, py) = number(rng, depth - 1), number(rng, depth - 1)
    form = rng.choice(["+", "-", "*", "/", "+", "-", "*", "chain", "neg", "pow", "one", "two", "if"])
    if form == "pow":
        exponent = rng.choice(["2", "0.5", "-1", "(2/3)"])
        return f"({x})**{exponent}", f"power({px}, {exponent})"
    if form == "if":
        test, python_test = condition(rng, depth - 1)
        return f"({x} if {test} else {y})", f"({px} if {python_test} else {py})"
    pattern = {
        "chain": "{0} - {1} * a / 4",
        "neg": "-({0})",
        "one": rng.choice(["sqrt", "ln", "sin", "abs", "floor"]) + "({0})",
        "two": rng.choice(["min", "max"]) + "({0}, {1})",
    }.get(form, f"({{0}} {form} {{1}})")
    return pattern.format(x, y), pattern.format(px, py)


def condition(rng, depth):
    sides = [number(rng, depth) for _ in range(3)]
    pattern = rng.choice(
        ["{0} < {1}", "{0} >= {1}", "{0} < {1} <= {2}", "{0} < {1} and {2} > 1", "not ({0} > {1} or {2} < 0)"]
    )
    return tuple(pattern.format(*texts) for texts in zip(*sides, strict=True))


def by_python(text, row):
    try:
        return eval(text, PYTHON | row)
    except (ArithmeticError, ValueError):
        return None


def attempt(compute):
    try:
        with np.errstate(all="raise", under="ignore"):
            return compute()
    except (*FAILURES, RowError):
        return None


@pytest.mark.parametrize("seed", range(10))
def test_scalars_arrays_and_loops_agree_with_python(seed):
    rng, compared = random.Random(seed), 0
    for _ in range(150):
        ours, python = number(rng, 4)
        rows = [{"a": rng.uniform(0.1, 9), "b": rng.uniform(-5, 5), "c": rng.choice([0.0, 1.0, 2.5])} for _ in range(6)]
        expected = [by_python(python, row) for row in rows]
        for row, value in zip(rows, expected, strict=True):
            got = attempt(lambda row=row, ours=ours: formula(ours)(row))
            assert got == (None if value is None else pytest.approx(value, rel=1e-12)), ours
        columns = {name: np.array([row[name] for row in rows]) for name in "abc"}
        for as_loop in (False, True):
            program = Program((column("x", "abcx", ours),), as_loop)
            got = attempt(lambda program=program, columns=columns: program.cells(columns, 6)["x"].tolist())
            assert got == (None if None in expected else pytest.approx(expected, rel=1e-9, abs=1e-12)), ours
        compared += None not in expected
    assert compared > 50


@pytest.mark.parametrize("seed", range(5))
def test_a_recurrence_agrees_with_a_plain_loop(seed):
    rng = np.random.default_rng(seed)
    supply, xs = rng.uniform(0, 5, 200), np.linspace(0, 1000, 30)
    ys = np.cumsum(rng.uniform(0, 1, 30))
    cells = ("supply", "level", "out")
    level = column("level", cells, "prev(level) + prev(supply) + supply - prev(out)", "500")
    out = column("out", cells, "interp(level, xs, ys, outside='hold')")
    got = Program((level, out), True).cells({"supply": supply, "xs": xs, "ys": ys}, 200)
    levels = [500.0]
    for row in range(1, 200):
        levels.append(levels[-1] + supply[row - 1] + supply[row] - np.interp(levels[-1], xs, ys))
    assert got["level"] == pytest.approx(levels)
