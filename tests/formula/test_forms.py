"""A grid's column has one meaning, whether it is computed as an array, in a loop, or within a recurrence."""

import random
import statistics

import numpy as np
import pytest

from stormsheet.formula.columns import FAILURES, ColumnFormula, Program
from stormsheet.formula.compile import Formula, formula
from stormsheet.formula.resolve import RowScope, resolved
from stormsheet.values import Rows, Term, as_column

CELLS = {name: Term(name) for name in ("x", "y", "z")}
# As many curves as rows, so that taking one for the other cannot fail by its length.
COUNT = 3


class Formulas:
    """Random formulas as (our text, Python's text). Python's spells out the row, `i`, wherever one is meant."""

    def __init__(self, seed):
        self.rng = random.Random(seed)

    def leaf(self, loops):
        leaves = [("x", "x[i]"), ("y", "y[i]"), ("grid.y", "y[i]"), ("side", "side[i]"), ("k", "k"), ("2", "2")]
        leaves += [("sum(y)", "sum(y)"), ("cumsum(x)", "sum(x[:i + 1])"), ("[4, 5, 7]", "[4, 5, 7][i]")]
        leaves += [("sum(x * side)", "(x[i] * sum(side))"), ("(x in (1, y))", "(x[i] in (1, y[i]))")]
        for c in loops:
            leaves += [(f"{c}.q", f"{c}['q'][i]"), (f"{c}.w", f"{c}['w']"), (f"max({c}.q)", f"max({c}['q'])")] * 2
            leaves += [(f"cumsum({c}.q)", f"sum({c}['q'][:i + 1])"), (f"sum({c}.q * x)", f"(sum({c}['q']) * x[i])")]
        return self.rng.choice(leaves)

    def number(self, depth, loops=()):
        form = self.rng.choice(["leaf", "join", "join", "if", "list", "over", "over", "count"]) if depth else "leaf"
        if form == "leaf":
            return self.leaf(loops)
        loop, reduce = self.rng.choice("cd"), self.rng.choice(["sum", "sum", "min", "max", "mean"])
        inner = (*loops, loop) if form in ("over", "count") else loops
        patterns = {
            "join": ["({0} + {1})", "({0} - 2 * {1})", "({0} * {1})", "max({0}, {1})", "abs({0})"],
            "if": ["({0} if {1} > 3 else {2})", "(({0} > 2) + ({1} > 3))"],
            "list": [f"{reduce}([{{0}}, {{1}}])", f"{reduce}([{{0}}, {{1}}, {{2}}])"],
            "over": [f"{reduce}({{0}} for {loop} in curves)", f"{reduce}([{{0}} for {loop} in curves])"],
            "count": [f"sum({{0}} for {loop} in curves if {{1}} > x0)"],
        }
        pattern, parts = self.rng.choice(patterns[form]), [self.number(depth - 1, inner) for _ in range(3)]
        ours, python = zip(*parts, strict=True)
        return pattern.replace("x0", "x").format(*ours), pattern.replace("x0", "x[i]").format(*python)

    def values(self):
        def column():
            return [float(self.rng.randint(1, 6)) for _ in range(COUNT)]

        curves = [{"q": column(), "w": weight} for weight in column()]
        return {"x": column(), "y": column(), "side": column(), "k": 1.5, "curves": curves}


def ours(values):
    scope = {name: np.array(cells) if name in ("x", "y", "side") else cells for name, cells in values.items()}
    curves = {
        "q": as_column(np.array(c["q"]) for c in values["curves"]),
        "w": as_column(c["w"] for c in values["curves"]),
    }
    return scope | {"curves": Rows(curves), "grid": Rows({"x": scope["x"], "y": scope["y"]})}


def program(text, recurrent=False):
    tree = resolved(formula(text).tree, RowScope(CELLS, "grid", "z", computed=True))
    return Program((ColumnFormula.of("z", Formula(tree)),), recurrent)


def as_array(text, scope):
    """The array form alone; None where it leaves the column to the loop."""
    code = program(text)._as_array
    try:
        return code and np.broadcast_to(code.run(scope, None, COUNT) * 1.0, COUNT).tolist()
    except FAILURES:
        return None


@pytest.mark.parametrize("seed", range(8))
def test_nested_sums_and_lists_agree_with_python_in_every_form(seed):
    made, arrays = Formulas(seed), 0
    for _ in range(60):
        (text, python), values = made.number(3), made.values()
        expected = pytest.approx(
            [1.0 * eval(python, {**values, "i": i, "mean": statistics.fmean}) for i in range(COUNT)]
        )
        scope = ours(values)
        for recurrent in (False, True):
            assert program(text, recurrent)._run_loop(scope, COUNT)["z"] * 1.0 == expected, text
        if (cells := as_array(text, scope)) is not None:
            assert cells == expected, text
            arrays += 1
    assert arrays > 15


SCOPE = ours(
    {"x": [1.0, 2.0, 3.0], "y": [5.0, 5.0, 5.0], "side": [7.0, 8.0, 9.0], "k": 2.0}
    | {"curves": [{"q": [1.0, 10.0, 100.0], "w": 1.0}, {"q": [2.0, 20.0, 200.0], "w": 2.0}]}
)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sum(c.q * x for c in curves)", [3, 60, 900]),
        ("sum(c.q * x for c in curves) + 0 * max([x, 1])", [3, 60, 900]),
        ("sum(x * curves.q)", [3, 60, 900]),
        ("any(c.q > 9 * x for c in curves)", [False, True, True]),
        ("max(sum(c.q * x for c in curves))", [300, 600, 900]),
        ("(k > 1) + (x > 1)", [1, 2, 2]),
        ("1e200 * x", [1e200, 2e200, 3e200]),
        ("[x * c.w for c in curves]", [[1, 2], [2, 4], [3, 6]]),
        ("[0, 0, 0] if x < 2 else [x, side, 1]", [[0, 0, 0], [2, 8, 1], [3, 9, 1]]),
    ],
)
def test_a_column_gives_this_rows_element_where_a_number_belongs(text, expected, either_form):
    with np.errstate(all="raise"):
        cells = program(text).cells(SCOPE, COUNT)["z"]
    assert np.array(cells.tolist()) == pytest.approx(np.array(expected))


def test_a_cell_that_is_a_list_is_never_taken_for_a_column(either_form):
    scope = SCOPE | {"y": as_column([np.array([1.0]), np.array([2.0]), np.array([3.0])])}
    assert [cell.tolist() for cell in program("y > x - 1").cells(scope, COUNT)["z"]] == [[True]] * 3
