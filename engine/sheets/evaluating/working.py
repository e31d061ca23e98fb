"""A sheet's values, and the little more from which its entries are made when an output asks for them."""

from collections.abc import Iterable, Sequence
from typing import Any

from ...errors import Place
from ...files.raw import Map, Raw
from ...formula.parse import Path
from ...values import Absent, Row, Rows, Value, part
from ..expressions import Computed, Reference
from ..model import Calculation, Call, Case, Check, Constant, Grid, Input, Rule, Step
from ..reading.context import Published, Setting
from ..reading.overrides import Overrides
from ..record import Entry, Sheet
from . import lookups
from .carried import carried, facts_of


class Working(dict[str, Any]):
    """Values by name, in the order of evaluation. A constant is fetched when a formula first asks for it.

    `given` is all that the sheet was given, by the inputs' names, and `raws` what of that counts. `cases` has the number
    of the case that applied, for a step that is not `sure`. `made` are the entries so far, and `inner` the sheets run.
    """

    __slots__ = ("cases", "given", "inner", "made", "overrides", "raws", "rule", "setting", "typed")
    rule: Rule
    setting: Setting
    overrides: Overrides
    typed: bool
    given: Map
    raws: dict[str, Raw]
    cases: dict[str, int]
    made: dict[str, Entry]
    inner: dict[str, Sequence[Sheet]]

    def __missing__(self, name: str) -> Any:
        if (step := self.rule.constants.get(name)) is None:
            self.demand(self.rule.waiting[name])
            return self[name]
        value = self[name] = lookups.constant(step, self.setting.catalog.contents(step.table))[0]
        return self[name] if self.overrides else value

    def demand(self, step: Step) -> None:
        raise NotImplementedError

    def names(self) -> Iterable[str]:
        """The inputs, the constants that were used, and the steps in their turn."""
        rule = self.rule
        steps = [step.name for step in rule.order if not (isinstance(step, Check) or step.name in self.raws)]
        inputs = rule.inputs.keys() - steps
        return [*filter(inputs.__contains__, rule.inputs), *filter(self.__contains__, rule.constants), *steps]

    def keep(self, entry: Entry) -> None:
        self.made[entry.step.name] = entry
        self[entry.step.name] = entry.value

    def entry(self, name: str) -> Entry:
        if name not in self and name not in self.rule.waiting:
            raise KeyError(name)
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
        """The sheet, this or an inner one, whose value the last word of a path names; None if it names a part of one."""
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
        raw = self.raws[name]
        return (raw.place if type(raw) is Computed else None) or self.given.places.get(name) or self.given.place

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
        """An argument for another sheet. One that passes on a value of this sheet, not of the `row`, keeps its place."""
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
