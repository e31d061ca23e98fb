"""What the storms of a project have in common, which is worked out only once."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from numpy import ndarray

from ...files.raw import Map, Raw
from ...values import FLOAT, Absent, Rows, Value, fingerprint
from ..expressions import Computed
from ..model import Call, Check, Input, Rule, Solve, Step
from ..record import Sheet
from ..script import Script, script_of

if TYPE_CHECKING:
    from .sheet import Evaluation

_Key = tuple[Call, tuple[Hashable, ...]]


@dataclass(frozen=True)
class _Steady:
    """What a sheet's steps give if they rest on none of the `changed` inputs, and the script of the `rest`."""

    changed: frozenset[str]
    parts: list[dict[str, Any]]
    rest: Script


class Known:
    """What one sheet of a project has read and evaluated under the storms so far."""

    # A call that has met nothing again in so many tries depends on the storm, and is no longer compared.
    TRIES = 12

    def __init__(self) -> None:
        self.inputs: dict[Input, tuple[Raw, Value]] = {}
        self.sheets: dict[_Key, Sheet] = {}
        self.tries: dict[Call, float] = {}
        self.first: dict[Rule, Map] = {}
        self.steady: dict[Rule, _Steady] = {}

    def clear(self) -> None:
        """Its sheets refer back to it, and a result with no such cycle is freed as soon as it is dropped."""
        self.sheets, self.steady = {}, {}

    def finished(self, sheet: "Evaluation") -> Sheet:
        """The project's sheet under one more storm. Steps that no storm has changed are not worked again."""
        rule, given = sheet.rule, sheet.given
        if (first := self.first.setdefault(rule, given)) is given:
            return sheet.finished()
        changed = frozenset([name for name in {*given, *first} if given.get(name) is not first.get(name)])
        if (steady := self.steady.get(rule)) is None or not changed <= steady.changed:
            steady = self.steady[rule] = _steady(sheet, changed | steady.changed if steady else changed)
        values, cases, inner, made = steady.parts
        sheet.update(values)
        sheet.cases |= cases
        sheet.inner |= inner
        # The audit tells one sheet's entry from another's by its identity.
        sheet.made |= {name: replace(entry) for name, entry in made.items()}
        record = sheet.finished(script=steady.rest)
        sheet.inner = {name: sheet.inner[name] for name in rule.calls if name in sheet.inner}
        return record

    def key(self, call: Call, quiet: bool, given: Map) -> _Key | None:
        """What an inner sheet is known by. It is one record for all the storms that give it the same."""
        if self.tries.get(call, 0) >= self.TRIES:
            return None
        marks: list[Hashable] = [quiet]
        for raw in given.values():
            if type(raw) is Computed:
                kind = type(value := raw.value)
                mark = None if kind is Absent else value if kind is float else _Alike(value)
                marks += (mark, raw.defaulted, raw.unstated, raw.facts)
            else:
                marks.append(fingerprint(raw))
        return call, tuple(marks)

    def found(self, key: _Key) -> Sheet | None:
        sheet = self.sheets.get(key)
        self.tries[key[0]] = -math.inf if sheet else self.tries.get(key[0], 0) + 1
        return sheet

    def kept(self, key: _Key, sheet: Sheet) -> Sheet:
        return self.sheets.setdefault(key, sheet)


def _steady(sheet: "Evaluation", changed: frozenset[str]) -> _Steady:
    rule = sheet.rule
    steps = _resting_on_none(rule, changed)
    sheet.run(script_of(rule, ("steady", changed), steps))
    names = {step.name for step in steps if not isinstance(step, Check)} | rule.constants.keys()
    parts: list[dict[str, Any]] = [sheet, sheet.cases, sheet.inner, sheet.made]
    rest = script_of(rule, ("rest", changed), (step for step in rule.order if step not in steps), rule.judged)
    return _Steady(changed, [{name: part[name] for name in part.keys() & names} for part in parts], rest)


def _resting_on_none(rule: Rule, changed: frozenset[str]) -> list[Step]:
    """The steps, defaults and refusing checks of a rule that some inputs cannot affect."""
    # Of inputs that exclude each other, one can silence another, or read a third before its default is worked.
    unsettled = changed.union(
        *(group for group in rule.one_of if not changed.isdisjoint(group)),
        *((name for name in group if rule.inputs[name].computed) for group in rule.one_of if len(group) > 2),
    )
    settled = {*rule.constants, *(name for name, spec in rule.inputs.items() if not spec.computed)} - unsettled
    steps = []
    for step in rule.order:
        if settled.issuperset(step.needs) and not (isinstance(step, Solve) or step.name in unsettled):
            steps.append(step)
            if not isinstance(step, Check):
                settled.add(step.name)
    return steps


class _Alike:
    """A value that is hashed by a few of its cells, and compared in full only if those agree."""

    __slots__ = ("value",)

    def __init__(self, value: object) -> None:
        self.value = value

    def __hash__(self) -> int:
        cells = self.value
        if isinstance(cells, Rows):
            cells = [None, *cells.columns.values()][-1]
        if type(cells) is not ndarray:
            return hash(fingerprint(cells))
        return hash(cells[:: len(cells) // 16 + 1].tobytes()) if cells.dtype is FLOAT else len(cells)

    def __eq__(self, other: object) -> bool:
        return type(other) is _Alike and (
            self.value is other.value or fingerprint(self.value) == fingerprint(other.value)
        )
