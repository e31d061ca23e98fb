"""A sheet's values, and the little more from which its entries are made when an output asks for them."""

from collections.abc import Sequence
from typing import Any

from ...errors import Place
from ...formula.parse import Path
from ...values import Absent, Row, Rows, Value, part
from ..expressions import Computed, Reference
from ..model import Calculation, Call, Case, Check, Constant, Grid, Input, Rule
from ..reading.context import Published, Setting
from ..reading.matching import Found, place_given
from ..reading.overrides import Overrides
from ..record import Doubt, Entry, Sheet, Verdict
from . import lookups
from .carried import carried, facts_of


class Working(dict[str, Any]):
    """A sheet's values by name.

    `given` is all that it was given, under the inputs' names, and `raws` what of that counts. Unless it was `typed` by
    the user, another rule wrote it, and what that left out is no doubt of the user's. `cases` has the number of the
    case that applied, for a step that is not `sure`. `made` are the entries so far, and `inner` the sheets that it ran.
    """

    __slots__ = (
        "cases", "cautions", "doubts", "given", "inner", "made", "overrides", "quiet", "raws", "rule", "setting",
        "typed", "verdicts",
    )  # fmt: skip

    def __init__(
        self, rule: Rule, found: Found, setting: Setting, overrides: Overrides, quiet: bool, typed: bool
    ) -> None:
        values, self.raws, self.given = found
        self.update(values)
        self.rule, self.setting, self.overrides = rule, setting, overrides
        self.quiet, self.typed = quiet, typed
        self.cases: dict[str, int] = {}
        self.made: dict[str, Entry] = {}
        self.inner: dict[str, Sequence[Sheet]] = {}
        self.verdicts: dict[str, Verdict] = {}
        self.cautions: list[str] = []
        self.doubts: list[Doubt] = []

    def names(self) -> list[str]:
        """The inputs, the constants that were used, and the steps in their turn."""
        rule = self.rule
        steps = [step.name for step in rule.order if not (isinstance(step, Check) or step.name in self.raws)]
        for name in steps:
            self[name]  # One that has waited may use a constant.
        inputs = rule.inputs.keys() - steps
        return [*filter(inputs.__contains__, rule.inputs), *filter(self.__contains__, rule.constants), *steps]

    def keep(self, entry: Entry) -> None:
        self.made[entry.step.name] = entry
        self[entry.step.name] = entry.value

    def entry(self, name: str) -> Entry:
        step, value = self.rule.named[name], self[name]
        if name in self.made:
            return self.made[name]
        entry = self.made[name] = Entry(step, value, place=self.place(name), case=self.case(name))
        if entry.case:
            entry.same_as = self.entry_at(entry.case.formula.path) if entry.case.formula.path else None
        elif isinstance(step, Constant):
            _, entry.citations, entry.warnings = lookups.constant(step, self.setting.catalog.contents(step.table))
        elif isinstance(step, Input) and (name in self.raws or not step.computed or entry.absent):
            entry.given, entry.origin = self.raws.get(name), "given" if name in self.raws else "default"
            if type(value) is Published and value.citation:
                entry.citations, entry.warnings = (value.citation,), value.citation.warnings
        elif isinstance(step, Call):
            entry.sheets = self.inner.get(name, ())
        elif isinstance(step, Grid) and not entry.absent:
            entry.worked, entry.by_column = value, {}
        return entry

    def owner(self, path: Path) -> "Working | None":
        """The sheet, this or an inner one, that has the value that a path names; None for a part of a value."""
        owner = self
        for name in path[:-1]:
            if type(sheet := owner.get(name)) is not Sheet:
                return None
            owner = sheet.values
        return owner if path[-1] in owner else None

    def entry_at(self, path: Path) -> Entry | None:
        owner = self.owner(path)
        return None if owner is None else owner.entry(path[-1])

    def case(self, name: str) -> Case | None:
        if name not in self.cases:
            return self.rule.sure.get(name)
        step = self.rule.named[name]
        calculation = step.computed if isinstance(step, Input) else step
        assert isinstance(calculation, Calculation)
        return calculation.cases[self.cases[name]]

    def place(self, name: str) -> Place | None:
        """Where the user gave a value, or the one that it only passes on."""
        while name not in self.raws:
            if not ((case := self.case(name)) and case.alias):
                return None
            name = case.alias[0]
        return place_given(self.given, name)

    def unstated(self, path: Path, row: Row | None = None) -> bool:
        """Whether the user could have given an input, a field of one or a cell of `row`, and did not."""
        name = path[0]
        if row is not None and name in row.rows.columns:
            value, path = row, ("", *path)
        elif name not in self.rule.inputs:
            value = self[name]
        elif (raw := self.raws.get(name)) is None:
            raw = self.given.get(name)
            return (name,) not in self.overrides and (raw.unstated if type(raw) is Computed else self.typed)
        elif type(raw) is Computed and raw.unstated:
            return True
        else:
            value = self[name]
        if len(path) == 1:
            return isinstance(value, Absent)
        for field in path[1:-1]:
            value = part(value, field)
        if isinstance(value, (Row, Rows)):
            return value.left_out(path[-1]) if isinstance(value, Row) else value.any_left_out(path[-1])
        return isinstance(part(value, path[-1]), Absent)

    def handed(self, value: Value, reference: Reference, row: Row | None = None) -> Computed:
        """An argument for another sheet. One that passes on a value of this sheet, not the `row`, keeps its place."""
        path, hidden = reference.formula.passes, () if row is None else row.rows.columns
        facts = () if type(value) is Absent else carried(reference.formula, self, hidden)
        if path is None or path[0] in hidden:
            unstated = self.unstated(path, row) if path else isinstance(value, Absent)
            return Computed(value, reference, None, False, unstated, facts)
        name = path[0]
        left_out = name in self.rule.inputs and (name not in self.raws or getattr(self.raws[name], "defaulted", False))
        overridden = name in self.made and self.made[name].override
        return Computed(
            value, reference, self.place(name), left_out and not overridden, self.unstated(path, row), facts
        )

    def passed(self, name: str, reference: Reference) -> Computed:
        """The same, more quickly, for an argument that is an input."""
        raw = self.raws.get(name)
        if type(raw) is Computed and not self.overrides:
            place = raw.place or self.given.places.get(name) or self.given.place
            return Computed(self[name], reference, place, raw.defaulted, raw.unstated, raw.facts)
        if self.overrides:
            return self.handed(self[name], reference)
        if raw is not None:
            return Computed(self[name], reference, self.given.places.get(name) or self.given.place)
        raw = self.given.get(name)
        unstated = raw.unstated if type(raw) is Computed else self.typed
        if name in self.cases:
            return Computed(self[name], reference, self.place(name), True, unstated, facts_of(self, (name,)))
        return Computed(self[name], reference, None, True, unstated)

    @staticmethod
    def plain(value: Value, reference: Reference) -> Computed:
        """The same for one that the rule knows to be plain."""
        return Computed(value, reference, None, False, type(value) is Absent)
