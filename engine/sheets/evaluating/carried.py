"""Facts that go with a value from sheet to sheet, such as the duration that a depth is for."""

from collections.abc import Container, Iterable, Mapping
from itertools import chain
from typing import TYPE_CHECKING

from ...files.raw import Map, Raw
from ...formula.compile import Formula
from ...formula.parse import Path
from ...names import match
from ...values import Rows, is_scalar
from ..expressions import Computed, found_in
from ..model import Rule
from ..reading.matching import is_blank, name_for
from ..record import Sheet

if TYPE_CHECKING:
    from .working import Working

# Each fact by name, written as a user would type it. Over several storms it is one such text for each.
Facts = tuple[tuple[str, str | tuple[str, ...]], ...]
# What marks the name of a fact that goes with all of a sheet's results, and with all that is made from its curves.
_LASTING = "*"


class Fact(str):
    """A fact's text, which knows the value of the sheet that it came from, so that a workbook can follow it."""

    __slots__ = ("name", "sheet")
    sheet: Sheet
    name: str


def carried(formula: Formula, values: "Working", hidden: Container[str]) -> Facts:
    """The facts of an argument: those on which the values that it reads do not differ."""
    if passed := formula.passes:
        return () if passed[0] in hidden else facts_of(values, passed)
    return _agreed([facts_of(values, path) for path in formula.paths if path[0] not in hidden])


def in_project(formula: Formula, values: Mapping[str, object]) -> Facts:
    """The same for a formula of the project, whose names are sheets."""
    paths = [formula.passes] if formula.passes else formula.paths
    return _agreed([_in_project(values[path[0]], path[1:]) for path in paths])


def _agreed(several: Iterable[Facts]) -> Facts:
    if len(found := dict.fromkeys(chain.from_iterable(several))) < 2:
        return tuple(found)
    names = [name for name, _ in found]
    return tuple(fact for fact in found if names.count(fact[0]) == 1)


def _in_project(value: object, path: Path) -> Facts:
    if isinstance(value, Sheet) and path:
        return (*_of_sheet(value, path), *_lasting(value))
    if not (isinstance(value, Rows) and path[1:] and path[0] in value.columns):
        return ()
    storms = [dict(_in_project(sheet, path[1:])) for sheet in value.columns[path[0]]]
    return tuple(
        (name, tuple(_as_text(one.get(name, "0")) for one in storms)) for name in dict.fromkeys(chain(*storms))
    )


def _as_text(fact: str | tuple[str, ...]) -> str:
    return fact if isinstance(fact, str) else str(fact)


def _lasting(sheet: Sheet) -> Facts:
    if "all" in sheet.rule.carries:
        return _declared(sheet, "all", _LASTING)
    if sheet.lasting is None:
        given = found_in(list(sheet.values.raws.values()), Computed)
        facts = _agreed([found.facts for found in given if not is_scalar(found.value)])
        sheet.lasting = tuple(fact for fact in facts if fact[0].startswith(_LASTING))
    return sheet.lasting


def _of_sheet(sheet: Sheet, path: Path) -> Facts:
    if path[1:] or path[0] not in sheet.rule.carries:
        return facts_of(sheet.values, path)
    return _declared(sheet, path[0])


def _declared(sheet: Sheet, name: str, mark: str = "") -> Facts:
    found = []
    for fact, source in sheet.rule.carries[name].items():
        whole, _, part = source.partition(".")
        value = sheet.values[whole]
        value = value.facts.get(part) if part and isinstance(value, Rows) else value
        if is_scalar(value):
            text = Fact(f"{value} {sheet.rule.named[whole].term.unit or ''}".strip())
            text.sheet, text.name = sheet, whole
            found.append((mark + fact, str(text) if part else text))
    return tuple(found)


def facts_of(values: "Working", path: Path) -> Facts:
    """The facts of one of a sheet's values."""
    name = path[0]
    if len(path) > 1:
        return _of_sheet(sheet, path[1:]) if type(sheet := values.get(name)) is Sheet else ()
    if name in values.raws:
        return raw.facts if type(raw := values.raws[name]) is Computed else ()
    if name not in values.rule.traced or (case := values.case(name)) is None:
        return ()
    # A step keeps the facts of a value that it only passes on or chooses.
    if case.alias:
        return facts_of(values, case.alias)
    for read in case.formula.picks:
        if (owner := values.owner(read)) is not None and owner[read[-1]] is values[name]:
            return facts_of(values, read)
    return ()


def received(rule: Rule, given: Map) -> Map:
    """What a rule is given, with each input that it `receives` from a fact of another, unless that was stated."""
    named: Mapping[str, Raw] = given
    if not given.keys() <= rule.inputs.keys():
        named = {name_for(key, rule.inputs) or "": raw for key, raw in given.items() if not is_blank(raw)}
    facts: dict[str, Raw] = {}
    for name, (holder, path) in rule.receives.items():
        raw = named.get(holder)
        if raw is None or (type(raw) is Computed and not raw.facts) or not is_blank(named.get(name)):
            continue
        column, _, wanted = path.rpartition(".")
        if column:
            raw = raw.get(match(column, raw)) if isinstance(raw, dict) else None
        for fact, text in raw.facts if type(raw) is Computed else _agreed(f.facts for f in found_in(raw, Computed)):
            if fact.removeprefix(_LASTING) == wanted and isinstance(text, tuple) == bool(column):
                facts[name] = list(text) if column else text
    return Map(given | facts, given.place, given.places) if facts else given
