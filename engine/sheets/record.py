"""The record of what was computed. Every output is made from it, and computes nothing more."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..catalog.contents import Citation
from ..errors import Place
from ..values import Absent, Rows, Scalar, Term
from .model import Case, Chart, Check, Line, Rule, Step

if TYPE_CHECKING:
    from .evaluating.sheet import Evaluation


@dataclass(frozen=True)
class Override:
    """The engineer's value in place of a computed one. It is `followed` if it was asked of a step that passes it on.

    One asked of an old name for `either` of some inner results stands in the first and, failing that, at the step.
    """

    value: Scalar
    reason: str
    place: Place | None = None
    computed: Scalar = ""
    followed: bool = False
    either: bool = False


@dataclass(frozen=True)
class Doubt:
    """An input that was left out or typed bare, where another reading is plausible: the message gives both."""

    message: str
    place: Place | None = None
    input: str = ""


# Not frozen only because a frozen record takes five times as long to make, and a run makes thousands.
@dataclass(eq=False, slots=True)
class Entry:
    """One input, constant or step, as it was evaluated.

    `origin` is given, default or computed. `given` is the raw value of an input, in which each formula has become a
    Computed. `case` is the branch that applied, and `same_as` the entry that it only gives another name.
    `sheets` are those that a call ran.

    A grid's `worked` holds every row and column before `where`, `sort` and `keep`, and `kept` the indexes that those
    left. `across` is the value of that key. `by_column` has, for each column of look-ups, the citation of each row.
    """

    step: Step
    value: Any
    origin: str = "computed"
    given: Any = None
    place: Place | None = None
    case: Case | None = None
    same_as: "Entry | None" = None
    citations: Sequence[Citation] = ()
    warnings: Sequence[str] = ()
    remark: str = ""
    sheets: Sequence["Sheet"] = ()
    override: Override | None = None
    worked: Rows | None = None
    kept: np.ndarray | None = None
    across: Mapping[str, np.ndarray] | None = None
    by_column: Mapping[str, Sequence[Citation | None]] | None = None

    @property
    def name(self) -> str:
        return self.step.name

    @property
    def term(self) -> Term:
        return self.step.term

    @property
    def absent(self) -> bool:
        return isinstance(self.value, Absent)


@dataclass(slots=True)
class Verdict:
    """How a check came out; `passed` is None if it was not checked. A margin is positive on the safe side."""

    check: Check
    passed: bool | None
    provided: float | None = None
    sign: str = ""
    required: float | None = None
    margin: float | None = None
    message: str = ""
    place: Place | None = None
    applies: bool = True


@dataclass(frozen=True, eq=False)
class Trace:
    """The numbers of a chart's line; a level has no `x`. `end` is the `to` of its axis."""

    line: Line
    label: str
    x: np.ndarray | None
    y: np.ndarray
    end: float | None = None


@dataclass(frozen=True)
class Node:
    """A box of a chart."""

    name: str
    title: str
    label: str = ""


@dataclass(frozen=True)
class Link:
    """An arrow from one node to another."""

    start: str
    end: str
    label: str = ""
    dashed: bool = False


@dataclass(frozen=True, eq=False)
class Figure:
    """The numbers of a chart, or its nodes and links."""

    chart: Chart
    title: str
    traces: tuple[Trace, ...] = ()
    nodes: tuple[Node, ...] = ()
    links: tuple[Link, ...] = ()


@dataclass(eq=False)
class Sheet:
    """An evaluated rule. `name` is its row's, if it ran once a row.

    A run keeps only the `values`. The entries, the charts and the rows to print wait until an output asks for them.
    """

    rule: Rule
    values: "Evaluation"
    verdicts: Mapping[str, Verdict]
    cautions: Sequence[str]
    own_doubts: list[Doubt]
    name: str = ""
    # The facts that its curves came with, once another sheet has asked for them.
    lasting: Any = None

    @cached_property
    def entries(self) -> Mapping[str, Entry]:
        """Its inputs, the constants that it used, and its steps in their turn."""
        return {name: self.values.entry(name) for name in self.values.names()}

    @cached_property
    def figures(self) -> Sequence[Figure]:
        return self.values.figures()

    def print_at(self, entry: Entry) -> np.ndarray | None:
        """Where to print an entry's rows, if its rule says."""
        return self.values.print_at(entry)

    def part(self, name: str) -> Any:
        value = self.values.get(own := self.rule.answers.get(name, name))
        if value is None:
            return self.values[own] if own in self.rule.steps else Absent(name)
        return value

    def entry(self, name: str) -> Entry | None:
        """What a name means to another sheet."""
        return self.entries.get(self.rule.answers.get(name, name))

    def __getitem__(self, name: str) -> Any:
        if name not in self.values and name not in self.rule.steps:
            raise KeyError(name)
        return self.values[name]

    def walk(self, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], "Sheet"]]:
        """This sheet and all that it ran, each with the steps that lead to it: ('outlets[2]', 'rating')."""
        yield path, self
        for name, sheets in self.values.inner.items():
            for number, sheet in enumerate(sheets, 1):
                yield from sheet.walk((*path, name if sheet is self.values[name] else f"{name}[{number}]"))

    @property
    def criteria(self) -> dict[str, Verdict]:
        """Its criteria, then those of the sheets that it ran, under dotted names."""
        return {".".join([*path, name]): v for path, sheet in self.walk() for name, v in sheet.verdicts.items()}

    @property
    def passed(self) -> bool:
        return all(verdict.passed is not False for verdict in self.criteria.values())

    @property
    def warnings(self) -> list[str]:
        """Its doubts and other warnings, and those of the sheets that it ran, each once."""
        return list(dict.fromkeys([*(doubt.message for doubt in self.doubts), *self._warnings]))

    @property
    def doubts(self) -> list[Doubt]:
        """Its doubts and those of the sheets that it ran."""
        found = list(self.own_doubts)
        for name, sheets in self.values.inner.items():
            for index, sheet in enumerate(sheets):
                for doubt in sheet.doubts if sheet.own_doubts or sheet.values.inner else ():
                    places = getattr(self.values[name], "places", ())
                    place = doubt.place or (places[index] if places else None)
                    found.append(replace(doubt, message=sheet.named(doubt.message), place=place))
        return list(dict.fromkeys(found))

    def named(self, message: str) -> str:
        """A message of this sheet's, made to say which row it is about."""
        return message if not self.name or self.name in message else f"{self.name}: {message}"

    @property
    def _warnings(self) -> list[str]:
        found: list[str] = []
        for entry in self.entries.values():
            found += entry.warnings
            for sheet in () if getattr(entry.step, "quiet", False) else entry.sheets:
                found += map(sheet.named, sheet._warnings)
        return list(dict.fromkeys([*found, *self.cautions]))

    @property
    def overrides(self) -> dict[str, Entry]:
        """The overridden steps, here and in the sheets that it ran, under dotted names."""
        return {".".join([*path, n]): e for path, sheet in self.walk() for n, e in sheet.entries.items() if e.override}


def entry_at(entries: Mapping[str, Entry], path: Sequence[str]) -> Entry | None:
    """The entry that a path names, through inner sheets; None if it names a part of an entry."""
    entry = entries.get(path[0])
    for name in path[1:]:
        entry = entry.value.entries.get(name) if entry and type(entry.value) is Sheet else None
    return entry
