"""The term of each step of a rule, worked out from its declaration before any formula is checked."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache

from ...catalog.library import Library
from ...errors import StormsheetError
from ...files.raw import Map, Raw, keyed, listed, mapping
from ...formula.dimensions import term_of
from ...formula.resolve import RowScope
from ...names import spoken, suggest
from ...units import parse_unit
from ...values import Term
from ..expressions import Names, as_formula
from ..model import Input, Rule
from .conserving import LISTS, conserved_term
from .declarations import TERM_KEYS, declared_term, valid_name, words

_COMMON = (*TERM_KEYS, "when")
_PRINTING = ("print", "print_at", "totals", "peaks")
_FORMULA = (*_COMMON, "empirical", "definition", "first", "across", "on_demand")
CALL_KEYS = ("use", "each", "pass", "label", "note", "show", "source", "when", "quiet", *_PRINTING)
KEYS: Mapping[str, tuple[str, ...] | None] = {
    "use": None,
    "each": None,
    "lookup": (
        *_COMMON, "lookup", "where", "take", "interpolate", "nearest", "range", "closed", "below", "above", "many",
        "optional", "skip_absent", "message", *_PRINTING,
    ),
    "solve": (*_COMMON, "solve", "between", "tolerance", "message", "empirical", "definition"),
    "conserve": (*_COMMON, "conserve", "message", *LISTS),
    "formula": (*_FORMULA, "formula"),
    "cases": (*_FORMULA, "cases"),
    "text": (*_COMMON, "text", "on_demand"),
    "columns": (*_COMMON, *_PRINTING, "rows", "columns", "where", "sort", "keep", "on_demand"),
}  # fmt: skip


def step_keys(name: str, raw: Raw) -> tuple[str, Map]:
    """A step's kind and its keys. A bare formula is short for `{formula: ...}`."""
    given = mapping(raw, "") if isinstance(raw, dict) else Map({"formula": raw})
    kind = next((key for key in KEYS if key in given), "columns" if "rows" in given else None)
    if kind is None:
        raise StormsheetError(f"'{name}' does not say how it is computed.", f"Give it one of: {', '.join(KEYS)}.")
    known = KEYS[kind]
    return kind, given if known is None else keyed(given, f"'{name}'", known)


def branches(given: Map) -> list[Map]:
    """The cases of a calculation; a plain formula is one case."""
    if "cases" not in given:
        return [Map({"formula": given["formula"]}, given.place)]
    known = ("when", "formula", "source", "empirical")
    cases = [keyed(case, "A case", known, given.place, needs=["formula"]) for case in listed(given["cases"])]
    if not 0 < len(cases) <= 30 or any("when" not in case for case in cases[:-1]):
        raise StormsheetError("'cases' needs 1 to 30 cases, and a 'when' in each but the last.", place=given.place)
    return cases


class Terms:
    """Finds terms on demand, since one step may take its unit from another that is declared later."""

    def __init__(self, library: Library, rule: Callable[[str], Rule], inputs: Mapping[str, Input], steps: Map) -> None:
        self.library, self.rule, self.inputs, self.steps = library, rule, inputs, steps
        self.known: dict[str, Term] = {name: spec.term for name, spec in inputs.items()}
        self.cells: dict[str, dict[str, Term]] = {}
        self._open: list[str] = []

    def __call__(self, name: str) -> Term:
        if name not in self.known:
            if name not in self.steps:
                raise StormsheetError(
                    f"'{name}' is not an input, constant or step.", suggest(name, [*self.known, *self.steps])
                )
            try:
                self.known[name] = self._once(name, lambda: self.of(name, self.steps[name], Names(self)))
            except StormsheetError as error:
                raise error.located(self.steps.places.get(name)) from None
        return self.known[name]

    def _once(self, name: str, find: Callable[[], Term]) -> Term:
        if name in self._open or len(self._open) > 50:
            raise StormsheetError(
                f"These steps depend on each other: {' > '.join([*self._open, name])}.", "Break the circle."
            )
        self._open.append(name)
        try:
            return find()
        finally:
            self._open.pop()

    def of(self, name: str, raw: Raw, names: Names) -> Term:
        """The term of a step or a column."""
        kind, given = step_keys(name, raw)
        if kind in ("use", "each"):
            return self._call(name, given, names)
        if kind == "lookup":
            return declared_term(name, given, self._looked_up(given))
        if kind == "columns":
            return self._grid(name, given, names)
        if kind == "text":
            return declared_term(name, given, Term(name, type="text"))
        if kind == "conserve":
            return declared_term(name, given, conserved_term(given))
        if kind == "solve":
            return declared_term(name, given)
        trees = [as_formula(case["formula"]) for case in branches(given)]
        if "unit" in given and "label" in given and not (len(trees) == 1 and trees[0].path):
            return declared_term(name, given)
        return declared_term(name, given, next(filter(None, (term_of(f.tree, names.term) for f in trees)), None))

    def rows(self, raw: Raw, names: Names) -> Term:
        """The term of a formula that must give rows."""
        term = term_of(as_formula(raw).tree, names.term)
        if term is None or not term.parts or term.type == "sheet":
            raise StormsheetError(f"'{raw}' does not give rows.", "Name a grid, or an input or step that has rows.")
        return term

    def kinds(self, given: Map) -> Mapping[str, Rule]:
        """The rules that `each` without `use` chooses among."""
        path = as_formula(given["each"]).path or ("",)
        spec = self.inputs.get(path[0])
        if len(path) > 1 or spec is None or not spec.kinds:
            raise StormsheetError("'each' without 'use' needs an input of type items.")
        return spec.kinds

    def _call(self, name: str, given: Map, names: Names) -> Term:
        label = Map({key: given[key] for key in ("label",) if key in given})
        if "each" not in given:
            rule = self.rule(str(given["use"]))
            results = replace(rule.term, type="record", parts={key: rule.term.parts[key] for key in rule.summary})
            return declared_term(name, label, results if given.get("show") == "results" else rule.term)
        rows = self.rows(given["each"], names)
        parts: dict[str, Term] = {}
        clashes = set()
        for rule in [self.rule(str(given["use"]))] if "use" in given else self.kinds(given).values():
            for key, term in rule.term.parts.items():
                if not alike(parts.setdefault(key, term), term):
                    clashes.add(key)
        parts = {key: term for key, term in parts.items() if key not in clashes}
        merged = {**rows.columns, **parts} if "use" in given else {**rows.columns, **parts, **rows.columns}
        return declared_term(name, label, Term(name, rows.label, type="rows", parts=merged))

    def _looked_up(self, given: Map) -> Term:
        edition = self.library.table(str(given["lookup"])).editions[0]
        # Columns that a later edition adds may be read too; they are absent from the editions that lack them.
        fields = {
            n: f for e in reversed(self.library.table(edition.table).editions) for n, f in e.schema.fields.items()
        }
        parts = {name: field.term for name, field in fields.items()}
        if "take" in given:
            return parts[words(given, "take", parts)[0]]
        for name, value in {"title": "", **edition.facts}.items():
            parts.setdefault(
                name, Term(name, spoken(name), "", None, "text" if isinstance(value, str) else "number", fact=True)
            )
        for name in ("at", "basis", "doubt", "printed", "reason"):
            parts.setdefault(name, Term(name, spoken(name), type="text", fact=True))
        return Term("", edition.title, type="rows" if given.get("many") else "record", parts=parts)

    def row_scope(self, grid: str, given: Map, cells: Mapping[str, Term], column: str) -> RowScope:
        """The names that a column sees before the sheet's. One that sets the grid's length sees none."""
        if "rows" in given:
            return RowScope(cells, grid, column, self.rows(given["rows"], Names(self)).columns)
        return RowScope() if column == next(iter(cells)) else RowScope(cells, grid, column)

    def _grid(self, name: str, given: Map, names: Names) -> Term:
        source = self.rows(given["rows"], names) if "rows" in given else Term("")
        columns = mapping(given.get("columns"), "'columns'")

        @cache
        def cell(key: str) -> Term:
            if key not in columns:
                return source.columns[key]
            inside = Names(self, self.row_scope(name, given, lazy, key))
            return self._once(f"{name}.{key}", lambda: self.of(valid_name(key), columns[key], inside))

        lazy = _Lazily(cell, list({**source.columns, **columns}))
        cells = self.cells[name] = dict(lazy)
        kept = {key: cells[key] for key in words(given, "keep", cells) or cells}
        facts = {key: term for key, term in source.parts.items() if term.fact and key not in kept}
        return declared_term(name, given, replace(source, type="rows", symbol="", parts=kept | facts))


class _Lazily(Mapping[str, Term]):
    def __init__(self, find: Callable[[str], Term], names: list[str]) -> None:
        self.find, self.names = find, names

    def __getitem__(self, name: str) -> Term:
        if name not in self.names:
            raise KeyError(name)
        return self.find(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)


def alike(one: Term, other: Term) -> bool:
    """Whether two kinds' values of one name can stand in one column."""
    shared = () if one.parts is other.parts else one.parts.keys() & other.parts.keys()
    same_unit = parse_unit(one.unit or "").same_as(parse_unit(other.unit or ""))
    return same_unit and all(alike(one.parts[name], other.parts[name]) for name in shared)
