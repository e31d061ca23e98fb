"""Compiling a tree to a Python function of the sheet's values."""

import ast
import marshal
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from operator import itemgetter
from types import CodeType, FunctionType
from typing import Any

from .. import limits
from ..errors import StormsheetError
from ..values import Value
from .parse import WORDS, Comprehension, Listing, Path, called, children, gated, loop_of, parse, path_of, wholes_in
from .resolve import Name, Role, RowScope, is_taken, names_in, resolved
from .runtime import NAMESPACE

SIGNS: Mapping[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.USub: "-", ast.UAdd: "+",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip

Values = Mapping[str, Value]

# The branch that has no value.
NOTHING = ast.Constant(None)
# The key, among the values for one row of a grid, of that row's index and the number of rows.
THIS_ROW = "#"


def conversion(node: ast.expr, factor: float) -> ast.expr:
    """A tree for `node` in another unit."""
    operator, number = (ast.Mult(), factor) if factor > 1 else (ast.Div(), 1 / factor)
    return ast.BinOp(node, operator, ast.Constant(float(f"{number:.15g}"), kind="conversion"))


def converted(node: ast.AST) -> ast.expr | None:
    """What a `conversion` node converts; None for any other node."""
    if isinstance(node, ast.BinOp) and getattr(node.right, "kind", None) == "conversion":
        return node.left
    return None


def size_of(node: ast.AST) -> int:
    """About how many operations a tree takes, for the meter of work."""
    own = 4 if isinstance(node, ast.Call) else len(node.ops) if isinstance(node, ast.Compare) else 0
    if isinstance(node, ast.BinOp):
        own = 4 if isinstance(node.op, ast.Pow) else 1
    return own + sum(map(size_of, children(node)))


def is_number(node: ast.expr) -> bool:
    """Whether a tree can give nothing but numbers: not text, and not flags, which numpy would add as 'or'."""
    if isinstance(node, ast.BinOp) and not converted(node):
        return not isinstance(node.op, ast.Add | ast.Mult) or is_number(node.left) or is_number(node.right)
    return isinstance(node, ast.Constant) and type(node.value) is float


def _picks(node: ast.expr) -> Iterator[Path]:
    if isinstance(node, Name) and node.outside is node:
        yield node.path
    elif isinstance(node, ast.IfExp) or called(node) in ("either", "min", "max", "clamp", "present"):
        options = children(node)[isinstance(node, ast.IfExp) :]
        for option in options if options[1:] or called(node) not in ("min", "max") else ():
            yield from _picks(option)


class Writer:
    """Writes a tree as Python source. Names from the formula appear in it only inside quotes."""

    row_cost = str(limits.LOOP_COST)

    def __init__(self, bound: Mapping[str, str] = {}) -> None:
        self.bound = bound

    def write(self, node: ast.expr) -> str:
        return self.element(self.untaken(node)) if is_taken(node) else self.untaken(node)

    def element(self, source: str) -> str:
        """Source for this row's element of a value."""
        return f"_take({source}, *v[{THIS_ROW!r}])"

    def key(self, name: Name) -> str:
        return name.key

    def parts(self, source: str, name: Name) -> str:
        """Source for a name, given that for its first word."""
        return "_part(" * len(name.path[1:]) + source + "".join(f", {word!r})" for word in name.path[1:])

    def untaken(self, node: ast.expr) -> str:
        if isinstance(node, Name):
            return self.parts(self.bound.get(node.key) or f"v[{self.key(node)!r}]", node)
        if isinstance(node, ast.Name):
            return repr(WORDS[node.id])
        if isinstance(node, ast.Constant):
            return "_absent" if node.value is None else repr(node.value)
        if isinstance(node, ast.BinOp):
            return self.arithmetic(node)
        if isinstance(node, ast.UnaryOp):
            return f"({SIGNS.get(type(node.op), '_negate')}({self.write(node.operand)}))"
        if isinstance(node, ast.IfExp):
            return self.choice(self.write(node.test), self.write(node.body), self.write(node.orelse))
        if isinstance(node, ast.BoolOp):
            return self.logic(isinstance(node.op, ast.And), [self.write(value) for value in node.values])
        if isinstance(node, ast.Compare):
            pairs = zip(pairwise([node.left, *node.comparators]), node.ops, strict=True)
            tests = [self.comparison(left, op, right) for (left, right), op in pairs]
            return tests[0] if len(tests) == 1 else self.logic(True, tests)
        if isinstance(node, Listing):
            return f"_collect({self.terms(node)})"
        assert isinstance(node, ast.Call)
        return self.call(node, called(node) or "")

    def whole(self, node: ast.expr) -> str:
        """Source for an argument that is wanted as a whole column."""
        source = self.write(node)
        return f"_worked({source}, {size_of(node)})" if self.bound else source

    def arithmetic(self, node: ast.BinOp) -> str:
        left, right = self.write(node.left), self.write(node.right)
        if converted(node):
            return f"_scale({left}, lambda x: x {SIGNS[type(node.op)]} {right})"
        if isinstance(node.op, ast.Pow) or (isinstance(node.op, ast.Add) and not is_number(node)):
            return f"{'_add' if isinstance(node.op, ast.Add) else '_power'}({left}, {right})"
        return f"({left} {SIGNS[type(node.op)]} {right})"

    def comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> str:
        if isinstance(operator, ast.In | ast.NotIn):
            test = f"_within({self.write(left)}, {self.whole(right)})"
            return test if isinstance(operator, ast.In) else f"_negate({test})"
        return f"({self.write(left)} {SIGNS[type(operator)]} {self.write(right)})"

    def choice(self, test: str, yes: str, no: str) -> str:
        return f"_choose({test}, lambda: {yes}, lambda: {no})"

    def logic(self, all_needed: bool, tests: list[str]) -> str:
        source = f"_flag({tests[-1]})"
        for test in reversed(tests[:-1]):
            source = self.choice(test, source, "False") if all_needed else self.choice(test, "True", source)
        return source

    def terms(self, node: Listing) -> str:
        if not isinstance(node, Comprehension):
            return f"[{', '.join(map(self.write, node.elts))}]"
        name, rows, conditions = loop_of(node)
        over, outer = self.whole(rows), self.bound
        cost = f"({self.row_cost}) * {size_of(node.elt) + sum(map(size_of, conditions)) + 2}"
        self.bound = {**outer, name: outer.get(name, f"u{len(outer)}")}
        tests = "".join(f" if _truth({self.write(condition)})" for condition in conditions)
        source = f"({self.write(node.elt)} for {self.bound[name]} in _each({over}, {cost}){tests})"
        self.bound = outer
        return source

    def call(self, node: ast.Call, name: str) -> str:
        if name == "prev":
            if getattr(node.args[0], "role", None) is not Role.BEFORE:
                raise StormsheetError("prev() belongs in the formula of a grid's column.")
            return self.write(node.args[0])
        if name == "either":
            return f"_either({', '.join(f'lambda: {self.write(option)}' for option in node.args)})"
        return f"{'_given' if name == 'given' else f'f_{name}'}({self.arguments(node)})"

    def arguments(self, node: ast.Call, start: int = 0) -> str:
        wholes = wholes_in(node)
        given = [(self.whole if arg in wholes else self.write)(arg) for arg in node.args[start:]]
        return ", ".join(given + [f"{word.arg}={self.write(word.value)}" for word in node.keywords])


class Code:
    """Generated source that defines a function, `run`. It can be pickled, as bytecode."""

    def __init__(self, source: str | bytes) -> None:
        try:
            module = compile(source, "<formula>", "exec") if isinstance(source, str) else None
        except (SyntaxError, RecursionError, MemoryError):
            raise StormsheetError("A formula is too deeply nested.", "Split it into steps.") from None
        code = next(c for c in module.co_consts if isinstance(c, CodeType)) if module else marshal.loads(source)  # type: ignore[arg-type]
        self.run: Callable[..., Any] = FunctionType(code, NAMESPACE)

    def __reduce__(self) -> tuple[type, tuple[bytes]]:
        return Code, (marshal.dumps(self.run.__code__),)


@dataclass(slots=True)
class _Fetch:
    run: Callable[[Values], Any]


@dataclass(frozen=True, eq=False)
class Formula:
    """A parsed formula. Call it with a mapping of names to values."""

    tree: ast.expr

    @cached_property
    def text(self) -> str:
        return ast.unparse(self.tree).removesuffix(" else None")

    @cached_property
    def path(self) -> Path | None:
        """The name that the formula is, if it is no more than a name."""
        return path_of(self.tree)

    @cached_property
    def passes(self) -> Path | None:
        """The name that the formula hands on, always or under a condition."""
        return path_of(gated(self.tree) or self.tree)

    @cached_property
    def size(self) -> int:
        return size_of(self.tree)

    @cached_property
    def uses(self) -> tuple[Name, ...]:
        """The outside values that it reads, each with its meaning."""
        return tuple(names_in(self.tree))

    @cached_property
    def paths(self) -> tuple[Path, ...]:
        return tuple(dict.fromkeys(name.path for name in self.uses))

    @cached_property
    def picks(self) -> tuple[Path, ...]:
        """The names whose value it may give as it is. Arithmetic makes a new one."""
        return tuple(_picks(self.tree))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(path[0] for path in self.paths))

    @cached_property
    def code(self) -> Code | _Fetch:
        """Its `run` is the formula as a function."""
        if isinstance(self.tree, Name) and len(self.tree.path) == 1:
            return _Fetch(itemgetter(self.tree.key))
        source = Writer().untaken(self.tree)
        plain = self.path or called(self.tree) == "given"
        return Code(f"def run(v): return {source if plain else f'_finish({source})'}")

    def __call__(self, values: Values) -> Any:
        return self.code.run(values)


@lru_cache(maxsize=8192)
def formula(text: str) -> Formula:
    """Parse a formula of a sheet; the same text gives the same object."""
    return Formula(resolved(parse(text), RowScope()))
