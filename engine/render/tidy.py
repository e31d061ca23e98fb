"""A formula less the parts that did nothing here. Each cut is an identity, or is shown to give the very same values."""

import ast
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import replace
from typing import TypeGuard

import numpy as np

from .. import limits
from ..formula.columns import FAILURES, ColumnFormula, Program, RowError
from ..formula.compile import Formula, size_of
from ..formula.parse import called, children, gated
from ..formula.resolve import Name, Role, names_in
from ..sheets.expressions import Scope
from ..sheets.model import Grid
from .glossary import Glossary, is_unstated

# So many cuts are tried in one formula.
TRIALS = 16
_OPPOSITES = {ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.LtE: ast.Gt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}


def tidied(tree: ast.expr, glossary: Glossary, first: Formula | None = None) -> ast.expr:
    """A formula without branches never taken, floors never reached, sums with 0 and products with 1."""
    tried: dict[int, ast.expr] = {}
    before = _value(tree, glossary, first) if any(_cuts(tree)) else None
    while _is_numbers(before) and (cut := next((c for c in _cuts(tree) if id(c[1]) not in tried), None)):
        tried[id(cut[1])] = cut[1]  # It must outlive its id.
        if len(tried) <= TRIALS and _same(_value(shorter := _replaced(tree, *cut), glossary, first), before):
            tree = shorter
    return _plain(tree, glossary)


def agree(one: ast.expr, other: ast.expr, glossary: Glossary, first: Formula | None = None) -> bool:
    """Whether two formulas give the very same numbers here."""
    return _same(_value(one, glossary, first), _value(other, glossary, first))


def _is_numbers(value: object) -> TypeGuard[float | np.ndarray]:
    return isinstance(value, float) or (isinstance(value, np.ndarray) and value.dtype == float and value.size > 0)


def _same(one: object, other: object) -> bool:
    return _is_numbers(one) and _is_numbers(other) and np.array_equal(one, other)


def deciding(test: ast.expr, held: bool, glossary: Glossary) -> Iterator[ast.expr]:
    """The true statements that made a condition hold or fail. None repeats a choice or a flag that was given."""
    if isinstance(test, ast.UnaryOp):
        yield from deciding(test.operand, not held, glossary)
    elif isinstance(test, ast.BoolOp):
        parts = test.values
        if isinstance(test.op, ast.Or) == held:
            parts = [part for part in parts if _value(part, glossary) is held][:1]
        for part in parts:
            yield from deciding(part, held, glossary)
    elif isinstance(test, ast.Compare) and all(type(op) in _OPPOSITES for op in test.ops):
        if isinstance(_value(test.left, glossary), float) and (held or len(test.ops) == 1):
            left, *rest = (tidied(side, glossary) for side in (test.left, *test.comparators))
            yield ast.Compare(left, test.ops if held else [_OPPOSITES[type(test.ops[0])]()], rest)
    elif isinstance(test, Name) and held and (entry := glossary.look(test)[0]) and entry.origin == "computed":
        yield test


def _value(tree: ast.expr, glossary: Glossary, first: Formula | None = None) -> object:
    """What a formula gives with the values in the record; None if it cannot be worked from them."""
    values, grid = {name: entry.value for name, entry in glossary.entries.items()}, glossary.grid
    try:
        with np.errstate(all="raise", under="ignore"), limits.metered():
            if grid is None:
                found = Formula(tree)(values)
                return bool(found) if isinstance(found, np.bool_) else found
            if grid.worked is None or any(name.old for name in names_in(tree)):
                return None
            # A column's formula may read the sheet's value of its own name.
            outer = {name.path[0] for name in names_in(tree) if name.role is Role.SHEET}
            columns = {name: cells for name, cells in grid.worked.columns.items() if name not in outer}
            scope = Scope({grid.name: grid.worked, **columns}, values)
            return Program((ColumnFormula("?", Formula(tree), first, False),)).cells(scope, len(grid.worked))["?"]
    except (*FAILURES, KeyError, RowError):
        return None


def _cuts(node: ast.expr) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each guard in a tree, with the part of it that might stand alone."""
    if isinstance(node, ast.IfExp):
        branches = [node.body] if gated(node) else sorted((node.body, node.orelse), key=size_of, reverse=True)
        yield from ((node, branch) for branch in branches)
    elif isinstance(node, ast.Call) and called(node) in ("max", "min") and len(node.args) == 2:
        for floor, kept in (node.args, node.args[::-1]):
            if _is(floor, 0) or called(floor) == "either":
                yield node, kept
    elif isinstance(node, ast.Call) and called(node) in ("clamp", "abs"):
        yield node, node.args[0]
    elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Sub) and "max(" in ast.unparse(node.right):
        yield node, node.left
    for child in children(node):
        yield from _cuts(child)


def _is(node: ast.expr, number: float) -> bool:
    return isinstance(node, ast.Constant) and type(node.value) is float and node.value == number


def _mapped(node: ast.expr, change: Callable[[ast.expr], ast.expr]) -> ast.expr:
    """A node with each of its parts changed; the same node if none is."""
    found = node
    for field, old in ast.iter_fields(node) if children(node) else ():
        parts = old if isinstance(old, list) else [old]
        new = [change(part) if isinstance(part, ast.expr) and field != "func" else part for part in parts]
        if any(a is not b for a, b in zip(new, parts, strict=True)):
            found = copy(found)
            setattr(found, field, new if isinstance(old, list) else new[0])
    return found


def _replaced(node: ast.expr, old: ast.expr, new: ast.expr) -> ast.expr:
    return new if node is old else _mapped(node, lambda part: _replaced(part, old, new))


def _plain(node: ast.expr, glossary: Glossary) -> ast.expr:
    """A tree without its identities. A 0, or a pure 1, that nobody stated and that is not printed counts as such."""

    def number(side: ast.expr, value: float) -> bool:
        if not (isinstance(side, Name) and side.outside and side.role is not Role.LOOP):
            return _is(side, value)
        entry, term, found = glossary.look(side)
        if not (entry and _is_numbers(found) and np.all(found == value)) or (value and term.unit):
            return False
        step, name = entry.step, side.path[-1]
        hidden = not step.show or (isinstance(step, Grid) and bool(step.print) and name not in step.print)
        hidden = hidden or not getattr(step, "columns", {}).get(name, step).show
        return not entry.override and (is_unstated(entry) or (hidden and entry.origin == "computed"))

    node = _mapped(node, lambda part: _plain(part, glossary))
    if isinstance(node, ast.Call) and called(node) == "either":
        options = [a for a in node.args[:-1] if not (isinstance(a, Name) and glossary.present(a) is False)]
        sure = options and isinstance(options[0], Name) and glossary.present(options[0])
        return options[0] if sure else node if options else node.args[-1]
    if isinstance(node, ast.Call) and called(node) == "interp" and node.keywords:
        at, known = _value(node.args[0], glossary), _value(node.args[1], replace(glossary, grid=None))
        if _is_numbers(at) and _is_numbers(known) and np.min(known) <= np.min(at) and np.max(at) <= np.max(known):
            return ast.Call(node.func, node.args, [])
    if isinstance(node, ast.Call) and called(node) == "round" and len(node.args) == 2:
        # Only round-off is trimmed at so many decimals, far past any that are printed.
        decimals = _value(node.args[1], replace(glossary, grid=None))
        return node.args[0] if isinstance(decimals, float) and decimals >= 9 else node
    if not isinstance(node, ast.BinOp):
        return node
    left, right, sums = node.left, node.right, isinstance(node.op, ast.Add | ast.Sub)
    if number(right, 0 if sums else 1):
        return left
    if isinstance(node.op, ast.Add | ast.Mult) and number(left, 0 if sums else 1):
        return right
    if isinstance(node.op, ast.Mult | ast.Div) and (number(left, 0) or number(right, 0)):
        return ast.Constant(0.0)
    if isinstance(node.op, ast.Mult) and isinstance(right, ast.BinOp) and isinstance(right.op, ast.Div):
        return ast.BinOp(left, ast.Div(), right.right) if _is(right.left, 1) else node
    return node
