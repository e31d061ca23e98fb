"""Building each kind of step from its keys in a rule file."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...errors import Place, StormsheetError
from ...files.raw import Map, Raw, keyed, listed, mapping, place_of
from ...formula.columns import ColumnFormula, Program
from ...formula.compile import NOTHING, Formula
from ...formula.parse import called, gated
from ...formula.resolve import Role, RowScope
from ...names import suggest
from ...values import Scalar, Term
from ..expressions import Names, Reference, harmonised, is_formula
from ..model import Calculation, Call, Case, Conserve, Grid, Lookup, Solve, Source, Step, Text
from .conserving import members
from .declarations import flag, sentence, shown, word, words
from .order import column_schedule
from .step_terms import CALL_KEYS, Terms, branches, step_keys
from .wiring import passed

# The keyword arguments of a kind of step.
Fields = dict[str, Any]
_HOLDS = ("hold", "hold_quietly")


@dataclass(frozen=True)
class Builder:
    """Builds the steps of one rule. `origins` names the rule from which each inherited input came."""

    terms: Terms
    source: Callable[[Map], Source | None]
    origins: Mapping[str, str]

    def step(self, name: str, raw: Raw, term: Term, names: Names, place: Place | None) -> Step:
        kind, given = step_keys(name, raw)
        make, details = {
            "formula": (Calculation, self.calculation),
            "cases": (Calculation, self.calculation),
            "text": (Text, lambda given, _, names: {"template": names.template(given["text"])}),
            "lookup": (Lookup, self.lookup),
            "columns": (Grid, self.grid),
            "use": (Call, self.call),
            "each": (Call, self.call),
            "solve": (Solve, self.solve),
            "conserve": (Conserve, self.conserve),
        }[kind]
        made = details(given, term, names)
        # Any other key of a call is an input of the sheet that it runs.
        made["on_demand"] = kind not in ("use", "each") and flag(given, "on_demand")
        return make(name=name, term=term, place=place, **made, **self.common(given, names))

    def common(self, given: Map, names: Names) -> Fields:
        """The keys that any step may have. Ask last, when all that it reads has been noted."""
        return {
            "source": self.source(given),
            "note": sentence(given, "note"),
            **shown(given, (True, False, "brief", *["results"] * ("use" in given and "each" not in given))),
            "when": names.optional(given.get("when")),
            "uses": tuple(names.uses),
        }

    def calculation(self, given: Map, term: Term, names: Names) -> Fields:
        cases: list[Case] = []
        whole: ast.expr = NOTHING
        for case in reversed(branches(given)):
            empirical = flag(case, "empirical") or flag(given, "empirical")
            when = names.optional(case.get("when"))
            tree = harmonised(names.formula(case["formula"]).tree, term, names.term, lenient=empirical)
            whole = ast.IfExp(when.tree, tree, whole) if when else tree
            pieces = [(when, Formula(tree))] if when else _split(tree)
            cases[:0] = [Case(test, formula, self.source(case), empirical) for test, formula in pieces]
        first = names.optional(given.get("first"))
        return {
            "formula": Formula(whole),
            "cases": tuple(cases),
            "definition": flag(given, "definition"),
            "first": first and Formula(harmonised(first.tree, term, names.term, lenient=True)),
            "across": names.behind(replace(names.row, computed=False)).reference(given["across"])
            if "across" in given
            else None,
        }

    def lookup(self, given: Map, term: Term, names: Names) -> Fields:
        table = self.terms.library.table(str(given["lookup"]))
        fields = {name: field for edition in table.editions for name, field in edition.schema.fields.items()}
        where = keyed(given.get("where"), "'where'", fields, given.place)
        methods = [key for key in ("interpolate", "nearest", "range") if key in given]
        along: Fields = {}
        if len(methods) > 1 or (methods and given.get("many") and methods != ["range"] and methods != ["nearest"]):
            raise StormsheetError("A look-up takes one of 'interpolate', 'nearest' and 'range'.")
        if methods == ["range"]:
            span = keyed(
                given["range"], "'range'", ("at", "from", "to", "closed"), given.place, needs=("at", "from", "to")
            )
            closed = word(span if "closed" in span else given, "closed", ("upper", "lower"))
            along = {
                "at": (names.reference(span["at"]),),
                "along": words(span, "from", fields) + words(span, "to", fields),
                "upper_closed": closed == "upper",
            }
        elif methods:
            key = keyed(given[methods[0]], f"'{methods[0]}'", fields, given.place)
            if len(key) != 1 and not (key and methods == ["interpolate"] and "take" in given):
                raise StormsheetError(f"'{methods[0]}' takes one column.", "Only 'interpolate' with 'take' takes more.")
            along = {"at": tuple(map(names.reference, key.values())), "along": tuple(key)}
        if not all(fields[name].numeric for name in along.get("along", ())):
            raise StormsheetError(f"'{methods[0]}' needs columns of numbers.")
        return {
            "table": table.id,
            "where": {key: _key(value, names, fields[key].numeric) for key, value in where.items()},
            "take": sentence(given, "take"),
            "method": "".join(methods),
            **{side: _holds(given, side, along.get("along", ())) for side in ("below", "above")},
            "message": names.template(given["message"]) if "message" in given else None,
            **{key: flag(given, key) for key in ("many", "optional", "skip_absent")},
            **along,
        }

    def grid(self, given: Map, term: Term, names: Names) -> Fields:
        cells, raws = self.terms.cells[term.name], mapping(given.get("columns"), "'columns'")
        columns: dict[str, Step] = {}
        for key, raw in raws.items():
            try:
                kind, row = step_keys(key, raw)[0], self.terms.row_scope(term.name, given, cells, key)
                inside = Names(self.terms, replace(row, computed=bool(row.cells) and kind in ("formula", "cases")))
                column = columns[key] = self.step(key, raw, cells[key], inside, place_of(raws, key))
                if column.on_demand:
                    raise StormsheetError(f"The column '{key}' cannot wait by itself.", "Give 'on_demand' to its grid.")
                if not isinstance(column, Calculation | Text) and not (isinstance(column, Lookup) and column.take):
                    raise StormsheetError(f"The column '{key}' must be a formula, a text, or a look-up with 'take'.")
            except StormsheetError as error:
                raise error.located(place_of(raws, key)) from None
            names.uses += [name for name in inside.uses if name.role is Role.SHEET]
        if "rows" not in given and not isinstance(next(iter(columns.values()), None), Calculation):
            raise StormsheetError("A grid needs 'rows', or a first column whose formula gives a whole column.")
        rows = names.optional(given.get("rows"))
        where = names.behind(RowScope(cells, term.name, computed=True)).optional(given.get("where"))
        return {
            "rows": rows and Formula(harmonised(rows.tree, self.terms.rows(given["rows"], names), names.term)),
            "columns": columns,
            "cells": cells,
            "schedule": column_schedule(dict(list(columns.items())[rows is None :])),
            "where": where and Program((ColumnFormula.of("where", where),)),
            "sort": "".join(words(given, "sort", cells)[:1]),
            **_printing(given, cells, Names(self.terms, RowScope(cells, term.name))),
        }

    def call(self, given: Map, term: Term, names: Names) -> Fields:
        rule = self.terms.rule(str(given["use"])) if "use" in given else None
        kinds = {} if rule else self.terms.kinds(given)
        each = names.optional(given.get("each"))
        inner = names.within(self.terms.rows(given["each"], names).columns) if each else names
        arguments = {key: value for key, value in given.items() if key not in CALL_KEYS}
        rules = [rule] if rule else list(kinds.values())
        accepted = [name for other in rules for name in other.inputs]
        implied = {name: f"={name}" for name, id in self.origins.items() if any(id == other.id for other in rules)}
        for entry in words(given, "pass"):
            found = passed(entry, accepted, self.terms.inputs, lambda path: inner.term(tuple(path.split("."))))
            if (name := entry.split()[0].rpartition(".")[2]) not in found:
                implied |= found
            elif name in arguments:
                raise StormsheetError(f"'{name}' is both passed and given.")
            else:
                arguments |= found
        arguments |= {name: formula for name, formula in implied.items() if name not in arguments}
        for key in arguments:
            if key not in accepted:
                cause = f"{rule.id if rule else 'No kind'} has {'no' if rule else 'an'} input '{key}'."
                raise StormsheetError(cause, suggest(key, accepted), place_of(given, key))
        # Places are dropped, so that a fault in a value is reported in the user's file rather than in the rule's.
        prepared = {key: _placeless(inner.prepare(value, place_of(given, key))) for key, value in arguments.items()}
        return {
            "rule": rule,
            "kinds": kinds,
            "each": each,
            "arguments": prepared,
            "quiet": flag(given, "quiet"),
            "forgets": given.get("show") == "results",
            **_printing(given, term.parts, names),
        }

    def conserve(self, given: Map, term: Term, names: Names) -> Fields:
        message = names.template(given["message"]) if "message" in given else None
        return {"members": tuple(members(given, names, self.terms.rows)), "message": message}

    def solve(self, given: Map, term: Term, names: Names) -> Fields:
        equation, bounds = names.formula(given["solve"]).tree, listed(given.get("between"))
        if (
            not (isinstance(equation, ast.Compare) and [type(op) for op in equation.ops] == [ast.Eq])
            or len(bounds) != 2
        ):
            raise StormsheetError("A solve needs an equation, 'left == right', and 'between: [low, high]'.")
        low, high = (Formula(harmonised(names.formula(bound).tree, term, names.term)) for bound in bounds)
        tolerance = given.get("tolerance", 1e-10)
        if not isinstance(tolerance, float) or not 0 < tolerance < 1:
            raise StormsheetError("'tolerance' must be a number between 0 and 1.")
        return {
            "left": Formula(equation.left),
            "right": Formula(equation.comparators[0]),
            "low": low,
            "high": high,
            "tolerance": float(tolerance),
            "empirical": flag(given, "empirical"),
            "definition": flag(given, "definition"),
            "message": names.template(given["message"]) if "message" in given else None,
        }


def _split(tree: ast.expr) -> list[tuple[Formula | None, Formula]]:
    """A formula's outermost choices, as conditions and branches."""
    if isinstance(tree, ast.IfExp):
        return [(Formula(tree.test), Formula(tree.body)), *([] if gated(tree) else _split(tree.orelse))]
    if isinstance(tree, ast.Call) and called(tree) == "either":
        tests = [Formula(ast.Call(ast.Name("given"), [option], [])) for option in tree.args[:-1]]
        return [*zip(tests, map(Formula, tree.args), strict=False), *_split(tree.args[-1])]
    return [(None, Formula(tree))]


def _holds(given: Map, side: str, along: tuple[str, ...]) -> dict[str, str]:
    """What is done beyond one end of each column: one word for all, or a word by column."""
    if not isinstance(given.get(side), dict):
        return dict.fromkeys(along, word(given, side, _HOLDS))
    return {name: word(keyed(given[side], f"'{side}'", along, given.place), name, _HOLDS) for name in along}


def _key(raw: Raw, names: Names, numeric: bool) -> Reference | Scalar | None:
    if is_formula(raw):
        return names.reference(raw)
    if isinstance(raw, dict | list):
        raise StormsheetError("A look-up's key is one value or a formula.")
    return (
        raw if raw is None or isinstance(raw, bool) else float(raw) if numeric and isinstance(raw, float) else str(raw)
    )


def _printing(given: Map, columns: Mapping[str, Term], names: Names) -> Fields:
    return {
        "print": words(given, "print", columns),
        "totals": words(given, "totals", columns),
        "peaks": words(given, "peaks", columns) if "peaks" in given else None,
        # Computed after all the steps, so it is no dependency of this one.
        "print_at": Names(names.outer, names.row).optional(given.get("print_at")),
    }


def _placeless(raw: object) -> object:
    if isinstance(raw, dict):
        return {key: _placeless(value) for key, value in raw.items()}
    return [_placeless(item) for item in raw] if isinstance(raw, list) else raw
