"""Evaluating a rule."""

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any, TypeVar

import numpy as np

from ... import limits
from ...display import quantity
from ...errors import Faults, Problem, StormsheetError
from ...files.raw import Map, Raw, place_of
from ...formula.columns import FAILURES
from ...formula.functions.series import union
from ...formula.runtime import truth
from ...values import EMPTY, Absent, Row, Rows, Value, as_column
from ..expressions import Arguments, Reference, Scope, Written
from ..loading.order import in_order
from ..model import Calculation, Call, Chart, Check, Conserve, Grid, Input, Lookup, Rule, Solve, Step, Tabulated, Text
from ..reading.context import Items, Setting
from ..reading.inputs import read_once
from ..reading.matching import choose, form_of, is_blank, name_for, read_named
from ..reading.overrides import Overrides, read_overrides
from ..reading.scalars import out_of_bounds
from ..record import Entry, Figure, Sheet
from ..script import Script, informing, script_of, whole_script
from . import charts, grids, lookups
from .arguments import failed, for_item, resolve
from .carried import received
from .failures import explained
from .gathered import gathered
from .item_faults import item_faults
from .judging import Judging, RefusalError
from .overriding import overridden
from .roots import root

S = TypeVar("S", bound=Step)
T = TypeVar("T")


def evaluate(rule: Rule, given: Map, setting: Setting) -> Sheet:
    """Evaluate a rule as a user asks. `given` holds raw values, with any formulas computed, and perhaps `override`."""
    with np.errstate(all="raise", under="ignore"):
        try:
            sheet = _begun(rule, given, setting, typed=True)
            return setting.known.finished(sheet) if setting.known and not sheet.overrides else sheet.finished()
        except StormsheetError as error:
            said = {(problem.cause, problem.place) for problem in error.problems}
            more = [p for p in faults_in_items(rule, given, setting) if (p.cause, p.place) not in said]
            raise (StormsheetError([*error.problems, *more]) if more else error) from None


def faults_in_items(rule: Rule, given: Map, setting: Setting) -> list[Problem]:
    """The faults that a sheet's items show by themselves."""

    def run(kind: Rule, own: Map) -> Sheet:
        return _begun(kind, own, setting, quiet=True).finished()

    with np.errstate(all="raise", under="ignore"):
        return list(islice(item_faults(_serving(rule, given), given, setting, run), limits.FAULTS))


def _serving(rule: Rule, given: Map) -> Rule:
    """The rule itself, or the one that runs instead of it for these inputs."""
    for key, raw in given.items() if rule.instead else ():
        if (name := name_for(key, rule.inputs, raw) or "") in rule.instead and not is_blank(raw):
            return rule.instead[name]
    return rule


def _begun(
    rule: Rule, given: Map, setting: Setting, overrides: Overrides = EMPTY, quiet: bool = False, typed: bool = False
) -> "Evaluation":
    """A sheet whose inputs have been read."""
    if rule.instead:
        rule = _serving(rule, given)
    size = len(rule.named)
    limits.spend(limits.SHEET_COST + limits.STEP_COST * size, 200 + 30 * size)
    if "override" in given:
        overrides = read_overrides(rule, given["override"], setting.datum, place_of(given, "override"))
        given = Map({key: raw for key, raw in given.items() if key != "override"}, given.place, given.places)
    if rule.receives:
        given = received(rule, given)
    found = read_named(form_of(rule), given, read_once, setting, rule.id)
    if rule.one_of:
        choose(rule, *found)
    return (_Overridden if overrides else Evaluation)(rule, found, setting, overrides, quiet, typed)


class Evaluation(Judging):
    """A sheet as it runs. Its rule's script works the formulas, and calls these methods for all else."""

    __slots__ = ()

    def __missing__(self, name: str) -> Any:
        """A constant, or a step that waits, when it is first asked for."""
        if constant := self.rule.constants.get(name):
            self[name] = lookups.constant(constant, self.setting.catalog.contents(constant.table))[0]
            return self[name]
        steps = self.rule.steps
        meter = nullcontext() if limits.running() else limits.metered(self.setting.meter)
        with np.errstate(all="raise", under="ignore"), meter:
            for key in in_order([name], lambda key: (n for n in steps[key].needs if n in steps and n not in self)):
                self.run(script_of(self.rule, key, [steps[key]]))
        return self[name]

    def finished(self, name: str = "", script: Script | None = None) -> Sheet:
        """The record of a run of the whole rule, or of what a `script` has left to do."""
        self.run(script or whole_script(self.rule))
        for key in () if self.quiet else self.rule.always_cited:
            self[key]
        return Sheet(self.rule, self, self.verdicts, self.cautions, self.doubts, name)

    def run(self, script: Script) -> None:
        try:
            script.code.run(self, self.raws, self.cases, script.subjects)
        except FAILURES as error:
            assert error.__traceback__ and error.__traceback__.tb_next
            raise self.placed(script.subjects[error.__traceback__.tb_next.tb_lineno], error) from None

    def placed(self, subject: object, error: Exception) -> StormsheetError:
        """A step's own error, under its label; a look-up's at the line of the input that it was keyed by."""
        if isinstance(subject, Reference):
            return failed(subject, error)
        if isinstance(error, RefusalError):
            return StormsheetError(error.problems)
        if isinstance(error, StormsheetError) and isinstance(subject, Lookup):
            return error.located(next(filter(None, map(self.place, subject.needs)), None))
        if isinstance(error, StormsheetError) and not isinstance(subject, Calculation | Input | Text | Check):
            return error
        return explained(error, subject.term.label if isinstance(subject, Step) else self.rule.title)

    def figures(self) -> list[Figure]:
        drawn = () if self.quiet else self.rule.charts.values()
        return [figure for chart in drawn for figure in self.later(chart, self.drawn)]

    def drawn(self, chart: Chart | Call) -> list[Figure]:
        if chart.when and not truth(chart.when(self)):
            return []
        if isinstance(chart, Chart):
            return charts.draw(chart, self)
        if chart.each:
            sheets = self.each_sheet(chart)[1]
        else:
            sheets = [self.sheet(chart, Arguments({key: self.nested(raw) for key, raw in chart.arguments.items()}))]
        return [figure for sheet in sheets for figure in sheet.figures]

    def print_at(self, entry: Entry) -> np.ndarray | None:
        if isinstance(entry.step, Tabulated) and entry.step.print_at and not (entry.absent or self.quiet):
            return self.later(entry.step, self.rows_to_print)
        return None

    def later(self, step: S, evaluate: Callable[[S], T]) -> T:
        """Compute something that only a report needs, after the run has ended."""
        with np.errstate(all="raise", under="ignore"), limits.metered():
            try:
                return evaluate(step)
            except FAILURES as error:
                raise explained(error, step.term.label) from None

    def rows_to_print(self, step: Tabulated) -> np.ndarray | None:
        assert step.print_at
        rows = self.entry(step.name).worked or self[step.name]
        at = step.print_at(Scope({step.name: rows, **rows.columns}, self))
        return None if isinstance(at, Absent) else union(at)

    def default(self, spec: Input, value: Value) -> None:
        if type(value) is float and (fault := out_of_bounds(spec, value)) is not None:
            raise fault
        if isinstance(value, Absent):
            value = spec.absent
            self.cases.pop(spec.name, None)
        self[spec.name] = value

    def say(self, step: Text) -> None:
        self[step.name] = step.template(self)

    def fill(self, step: Grid) -> None:
        made = grids.fill(step, self, self.setting.catalog)
        if isinstance(made, Entry):
            self.made[step.name], made = made, made.value
        self[step.name] = made

    def look_up(self, step: Lookup) -> None:
        read = [path[1:2] for path in self.rule.reads if path[0] == step.name] if not step.take else []
        self.keep(lookups.look_up(step, self, self.setting.catalog, [p[0] for p in read] if all(read) else []))

    def conserve(self, step: Conserve) -> None:
        from .conserving import conserve

        self.keep(conserve(step, self))

    def nested(self, raw: Raw) -> Raw:
        return resolve(raw, self, self.handed)

    def call(self, step: Call, arguments: dict[str, Raw]) -> None:
        if step.forgets:
            self.keep(self.results(step, Arguments(arguments)))
        else:
            self[step.name] = sheet = self.sheet(step, Arguments(arguments))
            self.inner[step.name] = (sheet,)

    def sheet(self, step: Call, given: Map) -> Sheet:
        assert step.rule
        overrides = self.overrides and {path[1:]: o for path, o in self.overrides.items() if path[0] == step.name}
        known, quiet = self.setting.known, self.quiet or step.quiet
        key = None if known is None or overrides else known.key(step, quiet, given)
        if known is None or key is None:
            return _begun(step.rule, given, self.setting, overrides, quiet).finished()
        return known.found(key) or known.kept(key, _begun(step.rule, given, self.setting, quiet=quiet).finished())

    def results(self, step: Call, given: Map) -> Entry:
        rule = step.rule
        assert rule
        with limits.scratch():
            sheet = _begun(rule, given, replace(self.setting, known=None), quiet=True).finished()
        cells = {name: sheet.part(name) for name in rule.summary}
        limits.spend(0, cells=sum(cell.size for cell in cells.values() if isinstance(cell, np.ndarray)))
        cited = [c for _, inner in sheet.walk() for entry in inner.entries.values() for c in entry.citations]
        distinct = {(c.contents, tuple(c.rows), c.columns): c for c in cited}
        row = Row(Rows({name: as_column([cell]) for name, cell in cells.items()}))
        return Entry(step, row, citations=tuple(distinct.values()), remark=f"By {rule.id}, whose working is not kept.")

    def each_sheet(self, step: Call) -> tuple[Rows, list[Sheet]]:
        assert step.each
        rows = step.each(self)
        if isinstance(rows, Absent):
            rows.refuse()
        faults, sheets = Faults(), []
        shared: dict[str, Raw] = {}  # The arguments that no row changes.
        for row in rows:
            cells = row.cells
            name = cells["name"] if isinstance(cells.get("name"), str) else ""
            with faults.caught(row.place, name):
                scope, handed = Scope(cells, self), partial(self.handed, row=row)
                given: Map = Arguments()
                for key, raw in step.arguments.items():
                    given[key] = shared[key] if key in shared else resolve(raw, scope, handed)
                    if type(raw) is Reference and cells.keys().isdisjoint(raw.formula.names):
                        shared[key] = given[key]
                rule = step.rule or step.kinds[cells["kind"]]
                typed = False
                if isinstance(rows, Items) and not step.rule:
                    typed = type(rows.items[row.index]) is not Written
                    given = for_item(rule, rows.items[row.index], given)
                sheet = _begun(rule, given, self.setting, EMPTY, self.quiet or step.quiet, typed)
                script = informing(sheet.rule, self.rule.parts_read.get(step.name, frozenset())) if step.quiet else None
                sheets.append(sheet.finished(name, script))
        faults.raise_any()
        return rows, sheets

    def call_each(self, step: Call) -> None:
        rows, sheets = self.each_sheet(step)
        self.inner[step.name] = sheets
        self[step.name] = gathered(step, rows, sheets)

    def solve(self, step: Solve) -> None:
        sizes, body = [], script_of(self.rule, step.name, map(self.rule.named.__getitem__, step.body))

        def miss(trial: float) -> float:
            self.forget(step)
            dict.__setitem__(self, step.name, trial)
            limits.spend(limits.STEP_COST * (2 + len(step.body)))
            with limits.scratch():
                self.run(body)
            left, right = float(step.left(self)), float(step.right(self))
            sizes.append(abs(left - right))
            return left - right

        low, high = float(step.low(self)), float(step.high(self))
        found = root(miss, low, high, step.tolerance)
        # A jump across zero also ends the search, but there the two sides are still far apart.
        if found is None or min(sizes) > max(1e-4, 100 * step.tolerance) * max(sizes[:2]):
            span = f"{quantity(low, step.term)} and {quantity(high, step.term)}"
            raise StormsheetError(
                f"{step.term.label} has no solution between {span}.", step.message(self) if step.message else ""
            )
        self.forget(step)
        self[step.name] = found

    def forget(self, step: Solve) -> None:
        """Put a solve and the steps within it back as they were before its last trial."""
        for name in (step.name, *step.body):
            if name not in self.raws:
                for found in (self, self.cases, self.made, self.inner):
                    found.pop(name, None)
                if name in self.rule.inputs:
                    dict.__setitem__(self, name, self.rule.inputs[name].absent)


class _Overridden(Evaluation):
    """A sheet in which the engineer's values replace some of those computed."""

    __slots__ = ()

    def finished(self, name: str = "", script: Script | None = None) -> Sheet:
        for key, spec in self.rule.inputs.items():
            if key in self.raws or not spec.computed:
                self[key] = self[key]
        sheet = super().finished(name, script)
        for path, override in self.overrides.items():
            if isinstance(self[path[0]], Absent) and not override.either:
                cause = f"'{'.'.join(path)}' is not computed for these inputs."
                raise StormsheetError(cause, "Remove the override.", override.place)
        return sheet

    def __setitem__(self, name: str, value: Any) -> None:
        super().__setitem__(name, value)
        if override := self.overrides.get((name,)):
            entry = self.made[name] = overridden(self.entry(name), override, self.typed)
            super().__setitem__(name, entry.value)
