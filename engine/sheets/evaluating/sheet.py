"""Evaluating a rule."""

from collections.abc import Callable, Hashable, Iterable
from contextlib import nullcontext
from dataclasses import replace
from functools import lru_cache, partial
from itertools import islice, takewhile
from typing import Any, TypeVar

import numpy as np

from ... import limits
from ...display import quantity
from ...errors import Faults, Problem, StormsheetError
from ...files.raw import Map, Raw, place_of
from ...formula.columns import FAILURES
from ...formula.functions.series import union
from ...formula.runtime import truth
from ...names import listing
from ...values import Absent, Row, Rows, Value, as_column, is_scalar, uniform
from ..expressions import Arguments, Reference, Scope, Written
from ..model import Calculation, Call, Chart, Check, Conserve, Grid, Input, Lookup, Rule, Solve, Step, Tabulated, Text
from ..reading.context import Items, Setting
from ..reading.inputs import read_once
from ..reading.matching import form_of, is_blank, name_for, read_named
from ..reading.overrides import Overrides, read_overrides
from ..reading.scalars import out_of_bounds
from ..record import Doubt, Entry, Figure, Override, Sheet, Verdict
from ..script import Script, script_of
from . import charts, checks, grids, lookups
from .arguments import failed, for_item, resolve
from .carried import received
from .failures import explained
from .item_faults import item_faults
from .known import Known
from .roots import root
from .working import Working

S = TypeVar("S", bound=Step)
T = TypeVar("T")
_NO_OVERRIDES: Overrides = {}


def evaluate(rule: Rule, given: Map, setting: Setting) -> Sheet:
    """Evaluate a rule as a user asks. `given` holds raw values, with any formulas computed, and perhaps `override`."""
    with np.errstate(all="raise", under="ignore"):
        try:
            return _sheet(rule, given, setting, typed=True)
        except StormsheetError as error:
            said = {(problem.cause, problem.place) for problem in error.problems}
            more = [p for p in faults_in_items(rule, given, setting) if (p.cause, p.place) not in said]
            raise (StormsheetError([*error.problems, *more]) if more else error) from None


def faults_in_items(rule: Rule, given: Map, setting: Setting) -> list[Problem]:
    """The faults that a sheet's items show by themselves."""
    with np.errstate(all="raise", under="ignore"):
        run = partial(_sheet, setting=setting, quiet=True)
        return list(islice(item_faults(_serving(rule, given), given, setting, run), limits.FAULTS))


def _serving(rule: Rule, given: Map) -> Rule:
    """The rule itself, or the one that runs instead of it for these inputs."""
    for key, raw in given.items() if rule.instead else ():
        if (name := name_for(key, rule.inputs, raw) or "") in rule.instead and not is_blank(raw):
            return rule.instead[name]
    return rule


def _sheet(
    rule: Rule,
    given: Map,
    setting: Setting,
    overrides: Overrides = _NO_OVERRIDES,
    quiet: bool = False,
    typed: bool = False,
    name: str = "",
) -> Sheet:
    """Unless its inputs were `typed` by the user, another rule wrote them, and what that left out is no doubt."""
    if rule.instead:
        rule = _serving(rule, given)
    size = len(rule.named)
    limits.spend(limits.SHEET_COST + limits.STEP_COST * size, 200 + 30 * size)
    if "override" in given:
        overrides = read_overrides(rule, given["override"], setting.datum, place_of(given, "override"))
        given = Map({key: raw for key, raw in given.items() if key != "override"}, given.place, given.places)
    if rule.receives:
        given = received(rule, given)
    values, raws, given = read_named(form_of(rule), given, read_once, setting, rule.id)
    if rule.one_of:
        _choose(rule, values, raws, given)
    v = _Overridden(values) if overrides else Evaluation(values)
    v.rule, v.setting, v.overrides = rule, setting, overrides
    v.given, v.raws, v.typed = given, raws, typed
    v.cases, v.made, v.inner = {}, {}, {}
    v.quiet, v.verdicts = quiet, {}
    v.cautions, v.doubts = [], []
    if typed and setting.known and not (name or overrides):
        v.run_again(setting.known)
    else:
        v.run(rule.scripts.get("") or _script(rule, "", rule.order, rule.judged))
    for key in () if quiet else rule.always_cited:
        v[key]
    return Sheet(rule, v, v.verdicts, v.cautions, v.doubts, name)


def _script(rule: Rule, key: Hashable, steps: Iterable[Step], judged: Iterable[Check] = ()) -> Script:
    """Some of a rule as a function, which is written only once."""
    if key not in rule.scripts:
        rule.scripts[key] = script_of(rule, steps, judged)
    script: Script = rule.scripts[key]
    return script


def _choose(rule: Rule, values: dict[str, Value], raws: dict[str, Raw], given: Map) -> None:
    """Of each group of inputs that exclude each other, leave only the one that counts."""
    for group in rule.one_of:
        chosen = [name for name in group if name in raws]
        if len(chosen) > 1:
            chosen = [name for name in chosen if not getattr(raws[name], "defaulted", False)] or chosen
        if len(chosen) > 1 or not (chosen or any(rule.inputs[name].default is not None for name in group)):
            names = listing([f"'{name}'" for name in chosen or group], "and" if chosen else "or")
            cause = f"{names} exclude each other." if chosen else f"{rule.id} needs {names}."
            place = chosen and (getattr(raws[chosen[-1]], "place", None) or given.places.get(chosen[-1]))
            raise StormsheetError(cause, "Give one of them.", place or given.place)
        for name in group if chosen else ():
            if name != chosen[0]:
                values[name] = rule.inputs[name].absent
                raws.pop(name, None)


@lru_cache(maxsize=256)
def _gaps(step: Call, count: int) -> dict[str, np.ndarray]:
    return {key: uniform(Absent(key), count) if count else as_column([]) for key in step.term.parts}


class Evaluation(Working):
    """A sheet as it runs. Its rule's script works the formulas, and calls these methods for all else."""

    __slots__ = ("cautions", "doubts", "quiet", "verdicts")
    quiet: bool
    verdicts: dict[str, Verdict]
    cautions: list[str]
    doubts: list[Doubt]

    def run(self, script: Script) -> None:
        try:
            script.code.run(self, self.raws, self.cases, script.subjects)
        except FAILURES as error:
            assert error.__traceback__ and error.__traceback__.tb_next
            raise self.placed(script.subjects[error.__traceback__.tb_next.tb_lineno], error) from None

    def run_again(self, known: Known) -> None:
        """Run a project's sheet under one of several storms. What no storm has changed is worked only once more."""
        rule, first = self.rule, known.first
        if first is None or first.rule is not rule:
            known.first = self
            return self.run(_script(rule, "", rule.order, rule.judged))
        given, before = self.given, first.given
        changed = frozenset([name for name in {*given, *before} if given.get(name) is not before.get(name)])
        if changed not in known.steady:
            steady = rule.steady(changed)
            self.run(_script(rule, ("steady", changed), steady))
            names = {step.name for step in steady if not isinstance(step, Check)} | rule.constants.keys()
            kept = [{name: part[name] for name in part if name in names} for part in (self, self.cases, self.inner, self.made)]
            rest = _script(rule, ("rest", changed), (step for step in rule.order if step not in steady), rule.judged)
            known.steady[changed] = kept, rest
        (values, cases, inner, made), rest = known.steady[changed]
        self.update(values)
        self.cases |= cases
        self.inner |= inner
        self.made |= {name: replace(entry) for name, entry in made.items()}
        self.run(rest)
        self.inner = {name: self.inner[name] for name in rule.calls if name in self.inner}
        return None

    def placed(self, subject: object, error: Exception) -> StormsheetError:
        """A step's own error, under its label; a look-up's at the line of the input that it was keyed by."""
        if isinstance(subject, Reference):
            return failed(subject, error)
        if isinstance(error, StormsheetError) and isinstance(subject, Lookup):
            return error.located(next(filter(None, map(self.place, subject.needs)), None))
        if isinstance(error, _Refusal):
            return StormsheetError(error.problems)
        if isinstance(error, StormsheetError) and not isinstance(subject, Calculation | Input | Text | Check):
            return error
        return explained(error, subject.term.label if isinstance(subject, Step) else self.rule.title)

    def judge(self, check: Check) -> None:
        """Make a check that is a criterion, a warning or a doubt."""
        if check.otherwise == "doubt":
            self.doubt(check)
        elif found := checks.make(check, self):
            if check.otherwise == "fail":
                self.verdicts[check.name] = checks.worst(found)
            else:
                self.cautions += [verdict.message for verdict in found if verdict.passed is False]

    def settled(self, check: Check, row: Row | None = None) -> bool:
        """Whether the user has given an input that puts a doubt to rest."""
        return not all(self.unstated(path, row) for path in check.unless_given)

    def doubt(self, check: Check) -> None:
        if not (found := checks.make(check, self, partial(self.settled, check) if check.unless_given else None)):
            return
        name = check.input or ".".join(next(iter(check.unless_given), ()))
        place = self.place(name.partition(".")[0]) or (self.given.place if self.typed else None)
        self.doubts += [Doubt(v.message, v.place or place, name) for v in found if v.passed is False]

    def refuse(self, check: Check) -> None:
        """Make a check that refuses the inputs. If it does, those that stand with it are made too."""
        if not (found := checks.make(check, self)) or all(verdict.passed is not False for verdict in found):
            return
        faults, order = Faults(), self.rule.order
        for other in takewhile(lambda step: isinstance(step, Check), order[order.index(check) :]):
            assert isinstance(other, Check)
            try:
                found = found if other is check else checks.make(other, self)
            except FAILURES:
                continue  # This check could not be made because of what an earlier one refused.
            places = [self.place(name) for name in (other.input, *other.require.names) if name in self.rule.inputs]
            for verdict in found:
                if verdict.passed is False:
                    faults.add(verdict.message, place=verdict.place or next(filter(None, places), None))
        raise _Refusal(faults.problems)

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

    def demand(self, step: Step) -> None:
        script = _script(self.rule, step.name, [replace(step, on_demand=False)])
        with (
            np.errstate(all="raise", under="ignore"),
            nullcontext() if limits.running() else limits.metered(self.setting.meter),
        ):
            Evaluation.run(self, script)

    def default(self, spec: Input, value: Value) -> None:
        if type(value) is float and (fault := out_of_bounds(spec, value)) is not None:
            raise fault
        if isinstance(value, Absent):
            value = spec.absent
            self.cases.pop(spec.name, None)
        del self[spec.name]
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
            assert step.rule
            return self.keep(self.results(step, step.rule, Arguments(arguments)))
        self.inner[step.name] = (sheet := self.sheet(step, Arguments(arguments)),)
        self[step.name] = sheet
        return None

    def sheet(self, step: Call, given: Map) -> Sheet:
        assert step.rule
        overrides = self.overrides and {path[1:]: o for path, o in self.overrides.items() if path[0] == step.name}
        known, quiet = self.setting.known, self.quiet or step.quiet
        if known is None or overrides:
            return _sheet(step.rule, given, self.setting, overrides, quiet)
        return known.sheet((step, quiet), given, partial(_sheet, step.rule, given, self.setting, overrides, quiet))

    def results(self, step: Call, rule: Rule, given: Map) -> Entry:
        with limits.scratch():
            sheet = _sheet(rule, given, replace(self.setting, known=None), quiet=True)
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
                sheets.append(_sheet(rule, given, self.setting, _NO_OVERRIDES, self.quiet or step.quiet, typed, name))
        faults.raise_any()
        return rows, sheets

    def call_each(self, step: Call) -> None:
        rows, sheets = self.each_sheet(step)
        columns = dict(_gaps(step, len(sheets)))  # What only other kinds have is absent.
        for key in columns.keys() & set[str]().union(*{sheet.rule: sheet.rule.term.parts for sheet in sheets}.values()):
            columns[key] = as_column([sheet.part(key) for sheet in sheets])
        for key in rows.columns.keys() & columns.keys():
            if not (step.rule and key in step.rule.named):
                columns[key] = rows[key]
        self.inner[step.name] = sheets
        self[step.name] = Rows(columns, {}, rows.places)

    def solve(self, step: Solve) -> None:
        sizes, body = [], _script(self.rule, step.name, map(self.rule.named.__getitem__, step.body))

        def miss(trial: float) -> float:
            dict.__setitem__(self, step.name, trial)
            limits.spend(limits.STEP_COST * (2 + len(step.body)))
            with limits.scratch():
                Evaluation.run(self, body)
            left, right = float(step.left(self)), float(step.right(self))
            sizes.append(abs(left - right))
            self.forget([step.name, *step.body])
            return left - right

        low, high = float(step.low(self)), float(step.high(self))
        found = root(miss, low, high, step.tolerance)
        # A jump across zero also ends the search, but there the two sides are still far apart.
        if found is None or min(sizes) > max(1e-4, 100 * step.tolerance) * max(sizes[:2]):
            span = f"{quantity(low, step.term)} and {quantity(high, step.term)}"
            raise StormsheetError(
                f"{step.term.label} has no solution between {span}.", step.message(self) if step.message else ""
            )
        self[step.name] = found

    def forget(self, names: list[str]) -> None:
        """Put these steps back as they were before they ran."""
        for name in names:
            if name not in self.raws:
                for found in (self, self.cases, self.made, self.inner):
                    found.pop(name, None)
                if name in self.rule.inputs:
                    dict.__setitem__(self, name, self.rule.inputs[name].absent)


class _Refusal(StormsheetError):
    """What checks said in refusing the inputs, which needs no label."""


class _Overridden(Evaluation):
    """A sheet in which the engineer's values replace some of those computed."""

    __slots__ = ()

    def run(self, script: Script) -> None:
        for name, spec in self.rule.inputs.items():
            if name in self.raws or not spec.computed:
                self[name] = self[name]
        super().run(script)
        for path, override in self.overrides.items():
            if isinstance(self[path[0]], Absent) and not override.either:
                cause = f"'{'.'.join(path)}' is not computed for these inputs."
                raise StormsheetError(cause, "Remove the override.", override.place)

    def __setitem__(self, name: str, value: Any) -> None:
        super().__setitem__(name, value)
        if not (override := self.overrides.get((name,))) or _has_taken(entry := self.entry(name), override):
            return
        if (entry.origin == "given" and (self.typed or not override.followed)) or not is_scalar(value):
            cause = "is an input" if entry.origin == "given" else "is not one computed value here"
            raise StormsheetError(
                f"'{name}' {cause}, so it cannot be overridden.", "Remove the override.", override.place
            )
        if isinstance(value, float) != isinstance(override.value, float):
            raise StormsheetError(f"'{name}' is not the kind of value that the override gives.", place=override.place)
        self.made[name] = replace(entry, value=override.value, override=replace(override, computed=value))
        super().__setitem__(name, override.value)


def _has_taken(entry: Entry, override: Override) -> bool:
    """Whether a choice took its first option, which the override has replaced already."""
    if not (override.either and isinstance(entry.step, Calculation) and entry.case is entry.step.cases[0]):
        return False
    while entry.same_as and not entry.override:
        entry = entry.same_as
    return entry.override is not None
