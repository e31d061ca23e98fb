"""Writing a column's formula as source over a grid's rows: for all rows at once, or for one row of a loop.

Whatever does not change from row to row is an operand, whose source is that of an ordinary formula.
"""

import ast
from collections.abc import Sequence

from .compile import Writer, converted, is_number
from .functions import FUNCTIONS
from .parse import Listing, called, children, wholes_in
from .resolve import Name, Role, free_names, is_taken, varies


class NeedsLoopError(Exception):
    """A formula cannot be computed for all rows at once."""


class _OperandWriter(Writer):
    """Source over a grid's scope, which holds each whole column under its bare name."""

    def key(self, name: Name) -> str:
        return name.path[0]


def _is_steady(node: ast.expr) -> bool:
    """Whether a tree is the same in every row, before any element is taken of its value."""
    if isinstance(node, Name):
        return not node.varies
    return all(not is_taken(child) and _is_steady(child) for child in children(node))


def _in_loop(node: ast.expr) -> bool:
    return any(name.role is Role.LOOP for name in free_names(node))


class _RowWriter(_OperandWriter):
    """What the two ways of computing rows share: finding the operands."""

    def operand(self, source: str, by_row: bool) -> str:
        """Source for an operand: whole, or this row's element of it."""
        return self.element(source) if by_row else source

    def write(self, node: ast.expr) -> str:
        if isinstance(node, Name) and node.role is not Role.LOOP:
            source = self.untaken(node)
            return self.operand(
                f"_earlier({source})" if node.role is Role.BEFORE else source, node.varies or is_taken(node)
            )
        if isinstance(node, ast.Constant) or not _is_steady(node):
            return super().write(node)
        source = _OperandWriter(self.bound).untaken(node)
        if isinstance(node, Listing) and is_taken(node):
            source = f"_fitted({source}, n)"
        return (
            _RowWriter.operand(self, source, is_taken(node)) if _in_loop(node) else self.operand(source, is_taken(node))
        )


class ArrayWriter(_RowWriter):
    """Source over the rows `m` of `n`, all at once.

    Operands are computed where they are used, so that a branch that no row takes fetches and cites nothing.
    """

    row_cost = "n + 500"

    def element(self, source: str) -> str:
        return f"_take_flat({source}, m, n)"

    def choice(self, test: str, yes: str, no: str) -> str:
        return f"_choose_rows({test}, m, n, lambda m: {yes}, lambda m: {no})"

    def whole(self, node: ast.expr) -> str:
        if not _is_steady(node):
            raise NeedsLoopError
        return super().whole(node)

    def call(self, node: ast.Call, name: str) -> str:
        if name in ("sum", "min", "max") and len(node.args) == 1 and isinstance(node.args[0], Listing):
            return f"_fold({name!r}, {self.terms(node.args[0])})"
        if not (FUNCTIONS[name].elementwise or name == "prev"):
            raise NeedsLoopError
        return super().call(node, name)


class LoopWriter(_RowWriter):
    """Source for row `m` of `n`. The columns of `group` are local variables.

    One is c0. It still holds the row before until it is computed; for later columns, that value is `remembered` as p0.
    """

    def __init__(self, group: Sequence[str], recurrent: bool) -> None:
        super().__init__()
        self.group, self.recurrent = group, recurrent
        self.current, self.as_whole, self.numbered = 0, False, False
        self.operands: list[str] = []
        self.by_row: dict[str, str] = {}
        self.wholes: dict[str, str] = {}
        self.remembered: set[int] = set()

    def element(self, source: str) -> str:
        self.numbered = True
        return f"_take({source}, m, n)"

    def operand(self, source: str, by_row: bool) -> str:
        if by_row and source in self.by_row:
            return self.by_row[source]
        if by_row or source not in self.wholes:
            self.operands.append(source)
        name = f"o{len(self.operands) - 1}"
        return self.by_row.setdefault(source, name) if by_row else self.wholes.setdefault(source, name)

    def statements(self, number: int, node: ast.expr) -> list[str]:
        """Lines that compute one cell of a column of the group."""
        self.current, cell = number, f"c{number}"
        if isinstance(node, ast.Call) and (curve := self.prepared(node)):
            # Most rows fall on the same straight piece of a curve as the row before, so the piece is kept.
            low, high, x, y, slope = piece = [f"{cell}_{part}" for part in ("low", "high", "x", "y", "slope")]
            source = self.write(node.args[0])
            at, lines = (source, []) if source.isidentifier() else ("t", [f"t = {source}"])
            seek = f"if not ({at} <= {high} and {at} > {low}): {', '.join(piece)} = {curve}.piece({at})"
            return [*lines, seek, f"{cell} = {y} + ({at} - {x}) * {slope}"]
        # Unary plus refuses text, which a recurrence could double at every row.
        return [f"{cell} = {'+' * (self.recurrent and not is_number(node))}{self.write(node)}"]

    def prepared(self, node: ast.Call) -> str | None:
        """The operand that is this call's function with all but its first argument fixed, if they are."""
        name = called(node) or ""
        if FUNCTIONS[name].prepare is None or self.as_whole or not varies(node):
            return None
        if any(is_taken(fixed) or not _is_steady(fixed) or _in_loop(fixed) for fixed in children(node)[1:]):
            return None
        return self.operand(f"prepare_{name}({_OperandWriter().arguments(node, 1)})", by_row=False)

    def write(self, node: ast.expr) -> str:
        if not (isinstance(node, Name) and node.column in self.group and not node.old):
            return super().write(node)
        number = self.group.index(node.column)
        if node.role is Role.BEFORE and number < self.current:
            self.remembered.add(number)
            return f"p{number}"
        return f"c{number}"

    def whole(self, node: ast.expr) -> str:
        outer, self.as_whole = self.as_whole, True
        source, self.as_whole = self.write(node), outer
        return source if source.isidentifier() else f"_spent({source})"

    def call(self, node: ast.Call, name: str) -> str:
        if curve := self.prepared(node):
            return f"{curve}({self.write(node.args[0])})"
        if FUNCTIONS[name].elementwise or name == "prev":
            return super().call(node, name)
        read = [self.write(whole) for whole in wholes_in(node) if _is_steady(whole) and not _in_loop(whole)]
        return f"_spent({', '.join([super().call(node, name), *read])})"

    def arithmetic(self, node: ast.BinOp) -> str:
        if self.recurrent and isinstance(node.op, ast.Add) and not self.as_whole and not converted(node):
            return f"({self.write(node.left)} + {self.write(node.right)})"
        return super().arithmetic(node)

    def choice(self, test: str, yes: str, no: str) -> str:
        return super().choice(test, yes, no) if self.as_whole else f"({yes} if _truth({test}) else {no})"
