"""Formulas whose units are known: those that hand a value to an input, and those set into a text."""

import ast
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, TypeVar, cast

from .. import limits
from ..display import quantity
from ..errors import Place, StormsheetError
from ..files.raw import Map, Raw, Seq, place_of, written
from ..formula.compile import Formula, Values, conversion, formula
from ..formula.dimensions import DimensionError, Lookup, descend, term_of, unit_of
from ..formula.parse import Path, called, path_of
from ..formula.resolve import Name, RowScope, resolved, sheet_paths
from ..units import NAMED, Unit, convert, parse_unit
from ..values import EMPTY, Absent, Term

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Reference:
    """A formula and the unit of its value, which is None for a bare number.

    `if_converting` is the unit that it would have if its 12 or 60 were meant to convert one unit into another.
    """

    formula: Formula
    term: Term
    unit: Unit | None
    if_converting: Unit | None = None

    @classmethod
    def to(cls, name: str, term: Term, unit: Unit | None) -> "Reference":
        """A stand-in for a value that no formula fetched; `name` is what messages call it."""
        return cls(Formula(Name(name)), term, unit)

    def __call__(self, values: Values, unit: str | None) -> Any:
        """The value, in `unit` if it is a number that has one."""
        value = self.formula(values)
        return (
            value
            if self.unit is None or unit is None or isinstance(value, str | Absent)
            else convert(value, self.unit, unit)
        )


@dataclass(eq=False, slots=True)
class Computed:
    """The value of a Reference, standing among raw values. `place` is where the user gave it, if they did.

    It is `defaulted` if it passes on an input that the user left out, and `unstated` if they could have stated it.
    """

    value: Any
    reference: Reference
    place: Place | None = None
    defaulted: bool = False
    unstated: bool = False
    facts: tuple[tuple[str, str | tuple[str, ...]], ...] = ()


@dataclass(frozen=True)
class Template:
    """Text with `{formula}` in it."""

    text: str
    pieces: tuple[str | Reference, ...]

    def __call__(self, values: Values) -> str:
        text = "".join(p if isinstance(p, str) else quantity(p.formula(values), p.term) for p in self.pieces)
        if len(text) > limits.TEXT_CHARACTERS:
            raise StormsheetError(f"A text is longer than the limit of {limits.TEXT_CHARACTERS:,} characters.")
        return text


class Written(Map):
    """A mapping that a rule wrote, and no user."""


class Arguments(Map):
    """What one sheet gives to another, which stands in no file."""

    place, places = None, EMPTY
    __init__ = dict.__init__


class Scope(dict[str, Any]):
    """Names that hide those of an outer scope."""

    __slots__ = ("outer",)

    def __init__(self, names: Mapping[str, Any], outer: Mapping[str, Any]) -> None:
        self.update(names)
        self.outer = outer

    def __missing__(self, name: str) -> Any:
        return self.outer[name]


class Names:
    """The names that a formula may use: those of a `row`, then the sheet's. It notes in `uses` each that one does."""

    def __init__(self, outer: Callable[[str], Term], row: RowScope | None = None) -> None:
        self.outer, self.row = outer, row or RowScope()
        self.uses: list[Name] = []

    @property
    def reads(self) -> tuple[Path, ...]:
        return sheet_paths(self.uses)

    def behind(self, row: RowScope) -> "Names":
        """The same names, behind those of a row."""
        names = Names(self.outer, row)
        names.uses = self.uses
        return names

    def within(self, cells: Mapping[str, Term]) -> "Names":
        return self.behind(RowScope(cells))

    def term(self, path: Path) -> Term:
        return descend(self.row.term(path[0]) or self.outer(path[0]), path[1:])

    def formula(self, raw: Raw) -> Formula:
        """Parse a formula, with or without its `=`, and resolve its names."""
        parsed = as_formula(raw)
        parsed = Formula(resolved(parsed.tree, self.row)) if self.row.cells else parsed
        for name in parsed.uses:
            descend(name.term or self.outer(name.path[0]), name.path[1:])
        self.uses += parsed.uses
        return parsed

    def optional(self, raw: Raw) -> Formula | None:
        return None if raw is None else self.formula(raw)

    def reference(self, raw: Raw, strict: bool = True) -> Reference:
        """A formula with its unit. Unless `strict`, one whose units do not fit together is taken as a bare number."""
        parsed = self.formula(raw)
        if parsed.path:
            term = self.term(parsed.path)
            return Reference(parsed, term, unit_of(parsed.tree, self.term))
        picked = term_of(parsed.tree, self.term)
        try:
            parsed = Formula(harmonised(parsed.tree, picked, self.term)) if picked else parsed
            unit = unit_of(parsed.tree, self.term)
        except DimensionError:
            if strict:
                raise
            picked, unit = None, None
        try:
            if_converting = unit_of(parsed.tree, self.term, conversions=True)
        except DimensionError:
            if_converting = None
        return Reference(parsed, picked or self._described(parsed, unit), unit, if_converting)

    def _described(self, parsed: Formula, unit: Unit | None) -> Term:
        """A term for a worked formula, which prints like the first of its names that has its unit."""
        for term in map(self.term, parsed.paths):
            if unit and term.unit is not None and not term.parts and parse_unit(term.unit).same_as(unit):
                # A product of fractions is seldom a percentage, nor a ratio of lengths a slope.
                alike = (
                    term.unit != ""
                    or not isinstance(parsed.tree, ast.BinOp)
                    or isinstance(parsed.tree.op, ast.Add | ast.Sub)
                )
                return replace(term, name="", label="", symbol="", reading="") if alike else Term("")
        named = str(unit) if unit else ""
        return Term("", unit=named if named in NAMED or re.fullmatch(r"[a-z][\w/-]*", named) else "")

    def template(self, raw: Raw) -> Template:
        text = " ".join(str(raw).split())
        pieces = re.split(r"\{([^{}]+)\}", text)
        return Template(text, tuple(self.reference(p, strict=False) if i % 2 else p for i, p in enumerate(pieces)))

    def prepare(self, raw: Any, place: Place | None = None) -> Any:
        """Raw values with each `=formula` among them made a Reference."""

        def prepared(value: Raw, at: Place | None) -> object:
            try:
                return self.reference(value) if is_formula(value) else value
            except StormsheetError as error:
                raise error.located(at) from None

        return rebuilt(raw, prepared, place)


def references_in(raw: Raw) -> Iterator[Reference]:
    """The formulas among raw values, whether or not they have been computed."""
    found = found_in(raw, Reference, Computed)
    return (one.reference if isinstance(one, Computed) else cast(Reference, one) for one in found)


def found_in(raw: object, *kinds: type[T]) -> list[T]:
    """The single values of some kinds, wherever they stand among raw ones."""
    if isinstance(raw, kinds):
        return [raw]
    if not isinstance(raw, dict) and (not isinstance(raw, (list, tuple)) or (len(raw) > 9 and _only_numbers(raw))):
        return []
    found: list[T] = []
    for part in raw.values() if isinstance(raw, dict) else raw:
        if isinstance(part, kinds):
            found.append(part)
        elif isinstance(part, (dict, list, tuple)):
            found += found_in(part, *kinds)
    return found


def is_formula(raw: object) -> bool:
    return isinstance(raw, str) and raw.startswith("=")


def as_formula(raw: Raw) -> Formula:
    """Parse a raw value as a formula, with or without its `=`."""
    if raw is None or isinstance(raw, dict):
        raise StormsheetError(
            f"A formula is needed, not {written(raw)}.", "Inside {...}, quote a formula that has a comma."
        )
    if isinstance(raw, list):
        return formula(f"[{', '.join(ast.unparse(as_formula(item).tree) for item in raw)}]")
    return formula(str(raw).lower() if isinstance(raw, bool) else str(raw).removeprefix("="))


def rebuilt(
    raw: Any, change: Callable[[Any, Place | None], Any], place: Place | None = None, kind: type[Map] = Map
) -> Any:
    """A copy of raw values in which `change` has been applied to each single value."""
    if isinstance(raw, dict):
        items = {key: rebuilt(item, change, place_of(raw, key) or place, kind) for key, item in raw.items()}
        return kind(items, place_of(raw), getattr(raw, "places", None))
    if isinstance(raw, list | tuple):
        if _only_numbers(raw):
            return raw
        cells = [rebuilt(item, change, place_of(raw, index) or place, kind) for index, item in enumerate(raw)]
        return Seq(cells, place_of(raw), getattr(raw, "places", None))
    return change(raw, place)


def _only_numbers(items: Sequence[Any]) -> bool:
    """Whether a list holds numbers, or lists of them, and nothing else. A long curve is passed over this way."""
    kinds = set(map(type, items))
    if kinds <= {list, tuple, Seq}:
        kinds = set(map(type, chain.from_iterable(items)))
    return all(issubclass(kind, float | int) for kind in kinds)


def harmonised(node: ast.expr, wanted: Term, lookup: Lookup, lenient: bool = False) -> ast.expr:
    """A tree in which each branch that is a bare name is converted to the unit of `wanted`."""

    def branch(child: ast.expr) -> ast.expr:
        return harmonised(child, wanted, lookup, lenient)

    if isinstance(node, ast.IfExp):
        return ast.IfExp(node.test, branch(node.body), branch(node.orelse))
    if isinstance(node, ast.Call) and called(node) == "either":
        return ast.Call(node.func, list(map(branch, node.args)), [])
    if not (path := path_of(node)):
        return node
    term = lookup(path)
    for name in sorted(term.parts.keys() & wanted.parts.keys()):
        if not parse_unit(term.parts[name].unit or "").same_as(parse_unit(wanted.parts[name].unit or "")):
            raise DimensionError(f"The column '{name}' of '{term.name}' has another unit than in '{wanted.name}'.")
    if term.parts or term.unit is None or wanted.unit is None or term.type in ("text", "flag"):
        return node
    old, new = parse_unit(term.unit), parse_unit(wanted.unit)
    if old.converts_to(new):
        return node if old.same_as(new) else conversion(node, old.size / new.size)
    if lenient:
        return node
    raise DimensionError(f"'{'.'.join(path)}' is in {old}, which cannot be converted to {new}.")
