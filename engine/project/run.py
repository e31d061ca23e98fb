"""Running a project: its sheets in the order of their references, and once a storm where they depend on it."""

import re
from collections import Counter
from collections.abc import Collection, Container, Mapping
from dataclasses import dataclass, replace
from keyword import iskeyword
from unicodedata import normalize

from .. import limits, progress
from ..catalog.editions import Catalog
from ..catalog.library import shipped
from ..errors import Faults, Place, Problem, StormsheetError
from ..files.raw import Map, Raw, mapping, place_of, respelt
from ..formula.parse import WORDS
from ..names import suggest
from ..sheets.evaluating.arguments import resolve
from ..sheets.evaluating.known import Known
from ..sheets.evaluating.sheet import evaluate, faults_in_items
from ..sheets.expressions import Names, Reference, Scope, as_formula, found_in, is_formula, rebuilt
from ..sheets.loading.order import CircleError, in_order
from ..sheets.loading.rules import load_rule, loaded_rules
from ..sheets.model import Rule
from ..sheets.reading.context import Setting
from ..sheets.reading.inputs import check_typed
from ..sheets.record import Sheet
from ..values import Row, Rows, Term, Value, as_column
from .details import plain_text
from .doubts import edition_doubts, empty_formulas, typed_doubts
from .load import Project
from .result import Result, Run
from .storms import Storm, storm_columns

_OWN_KEYS = ("use", "label", "note")
_STORM_NAMES = ("storm", "storms")
# A sheet's arguments, and those of them that hold a formula.
_Arguments = tuple[Map, Map]


@dataclass(frozen=True, eq=False)
class _Declared:
    name: str
    rule: Rule
    given: Map
    label: str
    note: str


def run_project(project: Project, share: bool = True, done: list[Run] | None = None) -> Result:
    """Evaluate every sheet. The faults of all sheets that can be tried are raised together.

    With `share`, an inner sheet whose inputs are the same under several storms is evaluated once, and is one record.
    `done` gathers the runs as they are made, for a caller that wants them even if other sheets have faults. Any that it
    holds already are used again, so they must be of sheets that are unchanged, as is all that those read.
    """
    if project.library is shipped():
        return _run(project, share, done)
    from .replaced import OUTDATED, mark, suited

    library = suited(project.library, project.sheets.values())
    if done and any(run.sheet.rule is not loaded_rules(library).get(run.sheet.rule.id) for run in done):
        done.clear()  # They were computed with another release's rules.
    try:
        return mark(_run(replace(project, library=library), share, done))
    except StormsheetError as error:
        why = library.text(OUTDATED)
        raise StormsheetError([*error.problems, Problem(why)]) if why else error from None


def _run(project: Project, share: bool, done: list[Run] | None) -> Result:
    faults, result = Faults(), None
    with limits.metered(), faults.caught():
        result = _Runner(project, share).run([] if done is None else done)
    progress.tell()
    with limits.metered():
        doubts = typed_doubts(project, faults) if result or project.format > 1 else []
    if result:
        for name, doubt in (*doubts, *edition_doubts(result)):
            result.doubt(name, doubt)
        doubts = result.doubts
    for name, doubt in doubts[: limits.FAULTS] if project.format > 1 else ():
        faults.problems.append(Problem(doubt.message, "", doubt.place, (name,)))
    faults.raise_any()
    assert result
    return result


def _misread(sheets: Collection[str], columns: Container[str]) -> re.Pattern[str] | None:
    """What finds `post-dev.peak` or `in.peak` in a formula, or `storms.rain.depth` where a column is `rain` too."""
    odd = [n for n in sheets if not n.isidentifier() or iskeyword(n) or n in WORDS or normalize("NFKC", n) != n]
    names = [*map(re.escape, filter(None, odd)), *(rf"(?<=storms\.){re.escape(n)}" for n in sheets if n in columns)]
    return re.compile(rf"(?<![\w.])(?:storms\.)?({'|'.join(names)})\.(?![\d\W]|e\d)") if names else None


def _storm_cell(raw: Raw) -> str | None:
    """The x of `=storm.x`."""
    path = as_formula(raw).path if is_formula(raw) else None
    return path[1] if path and len(path) == 2 and path[0] == "storm" else None


def _formulas(same: Mapping[str, Raw], own: Mapping[str, Raw]) -> dict[str, Raw]:
    """The arguments that hold a formula: one storm's `own`, and the rest of those that are the `same` for all."""
    return {key: raw for key, raw in {**same, **own}.items() if key not in own or found_in(raw, Reference)}


class _Runner:
    def __init__(self, project: Project, share: bool) -> None:
        self.project, self.share, self.faults = project, share, Faults()
        self.faults.problems += project.faults
        self.reserved = _STORM_NAMES if project.storms else ()  # With no storms, they are names like any other.
        self.declared: dict[str, _Declared] = {}
        for name, raw in project.sheets.items():
            if len(self.faults.problems) >= limits.FAULTS:
                self.faults.raise_any()
            with self.faults.caught(place_of(project.sheets, name), name):
                self.declared[name] = self.declare(name, raw, place_of(project.sheets, name))
        self.storm_terms, columns = storm_columns(project.storms)
        self.storm_rows = Rows(columns)
        self.misread = _misread(self.declared, self.storm_terms)
        self.once: dict[str, Sheet] = {}
        self.by_storm: dict[str, list[Sheet]] = {}

    def declare(self, name: str, raw: Raw, place: Place | None) -> _Declared:
        if name in self.reserved:
            raise StormsheetError(f"'{name}' stands for the project's storms.", "Rename the sheet.")
        given = respelt(mapping(raw, "The sheet"), (*_OWN_KEYS, "override"))
        own = {key: plain_text(raw, key) for key, raw in given.items() if key in _OWN_KEYS}
        if not own.get("use"):
            raise StormsheetError(
                "The sheet does not say which method it uses.", "Add 'use:'; 'stormsheet sheets' lists them."
            )
        try:
            rule = load_rule(self.project.library, own["use"])
        except StormsheetError as error:
            # A fault inside a rule file is stated once, however many sheets use the rule.
            in_rule = [problem for problem in error.problems if problem.place]
            self.faults.problems += [problem for problem in in_rule if problem not in self.faults.problems]
            raise StormsheetError(p for p in error.problems if not p.place).located(place_of(given, "use")) from None
        inputs = Map({key: raw for key, raw in given.items() if key not in own}, place, given.places)
        return _Declared(name, rule, inputs, own.get("label", ""), own.get("note", ""))

    def term(self, name: str) -> Term:
        if name in self.declared:
            return Term(name, type="sheet", parts=self.declared[name].rule.term.parts)
        if name in self.reserved:
            sheets = {other: self.term(other) for other in self.declared} if name == "storms" else {}
            return Term(name, "Storms", type="rows", parts=sheets | self.storm_terms)
        if name in self.project.sheets:
            raise StormsheetError([])  # Its own fault has been noted.
        remedy = "Add 'storms' to the project." if name in _STORM_NAMES else suggest(name, self.declared)
        raise StormsheetError(f"There is no sheet called '{name}'.", remedy)

    def prepare(self, sheet: _Declared) -> tuple[list[_Arguments], list[tuple[str, ...]]]:
        """A sheet's arguments, for each storm if they take its cells, and the paths that they read."""
        names, storms = Names(self.term), self.project.storms
        typed = rebuilt(sheet.given, self.vetted) if self.misread else sheet.given
        first = self.under(storms[0] if storms else None, typed, names)
        arguments = [first]
        if any(path[0] == "storm" for path in names.reads):
            taking = {key: raw for key, raw in typed.items() if any(map(_storm_cell, found_in(raw, str)))}
            arguments += [self.under(storm, Map(taking, typed.place, typed.places), names) for storm in storms[1:]]
        same = {key: raw for key, raw in first.items() if found_in(raw, Reference)}
        return [
            (Map(first | own, first.place, first.places), Map(_formulas(same, own), first.place, first.places))
            for own in [{}, *arguments[1:]]
        ], list(names.reads)

    def under(self, storm: Storm | None, typed: Map, names: Names) -> Map:
        """Arguments made ready, with a storm's cells put in as they were typed."""

        def filled(raw: Raw, place: Place | None) -> Raw:
            try:
                limits.spend(limits.STEP_COST * 2, cells=10)
                if storm and (key := _storm_cell(raw)):
                    if storm is self.project.storms[0]:
                        names.formula(raw)
                    if storm.cells.get(key) is None:
                        raise StormsheetError(f"The storm '{storm.name}' has no '{key}'.", "Add it.", storm.cells.place)
                    return rebuilt(storm.cells[key], self.vetted) if self.misread else storm.cells[key]
            except StormsheetError as error:
                raise error.located(place) from None
            return raw

        return names.prepare(rebuilt(typed, filled) if storm else typed)

    def vetted(self, raw: Raw, place: Place | None) -> Raw:
        """A raw value, unless it is a formula that would take a sheet's name for something else."""
        if self.misread and is_formula(raw) and (found := self.misread.search(str(raw))):
            remedy = (
                "Rename it with only letters, digits and _, and unlike a column of the storms or a word such as 'in'."
            )
            raise StormsheetError(f"A formula cannot name the sheet '{found[1]}' here.", remedy, place)
        return raw

    def run(self, runs: list[Run]) -> Result:
        project, earlier = self.project, runs.copy()
        runs.clear()
        with self.faults.caught():
            setting = Setting(Catalog(project.library, project.editions), project.files, project.details.datum)
            arguments, reads = {}, {}
            for name, sheet in self.declared.items():
                with self.faults.caught(sheet.given.place, name):
                    limits.begin_sheet()
                    arguments[name], reads[name] = self.prepare(sheet)
                if len(self.faults.problems) >= limits.FAULTS or limits.is_spent():
                    raise StormsheetError([])
            needs = {name: self.sheets_in(paths) for name, paths in reads.items()}
            untried = dict(self.declared)
            for name in self.ordered(needs):
                if len(self.faults.problems) >= limits.FAULTS or limits.is_spent():
                    raise StormsheetError([])
                if name in needs and all(other in self.once or other in self.by_storm for other in needs[name]):
                    sheet, made = untried.pop(name), [run for run in earlier if run.name == name]
                    progress.tell(f"Computing {name}")
                    runs += self.kept(made or self.evaluate(sheet, arguments[name], reads[name], needs[name], setting))
            for name, sheet in list(untried.items())[: limits.FAULTS]:
                with self.faults.caught(sheet.given.place, name):
                    check_typed(sheet.rule, sheet.given, setting)
                self.faults.keep(
                    StormsheetError(faults_in_items(sheet.rule, sheet.given, setting)), sheet.given.place, name
                )
        self.faults.raise_any()
        return Result(project, self.whole(runs))

    def whole(self, runs: list[Run]) -> list[Run]:
        """The runs, if every sheet has its results and none would hide another's."""
        for key, count in Counter(run.key for run in runs).items():
            if count > 1:
                place = place_of(self.project.sheets, key)
                raise StormsheetError(f"Two results would be called '{key}'.", "Rename a sheet or a storm.", place)
        counts = Counter(run.name for run in runs)
        for name in self.project.sheets:
            if counts[name] != (len(self.project.storms) if name in self.by_storm else 1) or not counts[name]:
                raise RuntimeError(f"The sheet '{name}' has no result.")
        return runs

    def sheets_in(self, paths: list[tuple[str, ...]]) -> tuple[str, ...]:
        """The sheets that some paths read. After `storms.`, a column of the storms hides a sheet of its name."""
        names = [
            path[1] if path[0] in self.reserved and path[1:] and path[1] not in self.storm_terms else path[0]
            for path in paths
        ]
        return tuple(dict.fromkeys(name for name in names if name in self.declared))

    def ordered(self, needs: Mapping[str, tuple[str, ...]]) -> list[str]:
        try:
            return in_order(needs, lambda name: needs.get(name, ()))
        except CircleError as circle:
            cause = f"These sheets depend on each other: {' > '.join(circle.names)}."
            raise StormsheetError(
                cause, "Give one of them its own value.", self.declared[circle.names[0]].given.place
            ) from None

    def evaluate(
        self,
        sheet: _Declared,
        arguments: list[_Arguments],
        reads: list[tuple[str, ...]],
        needs: tuple[str, ...],
        setting: Setting,
    ) -> list[Run]:
        count, runs = len(self.project.storms), []
        varies = count > 0 and any(path[0] == "storm" or path[0] in self.by_storm for path in reads)
        setting = replace(setting, known=Known()) if varies and self.share else setting
        gathered = {name: as_column(self.by_storm.get(name) or [self.once[name]] * count) for name in needs}
        shared = Scope({"storms": Rows({**gathered, **self.storm_rows.columns})} if count else {}, self.once)
        for index, storm in enumerate(self.project.storms if varies else [None]):
            values: Mapping[str, Value] = shared
            if storm:
                values = Scope(
                    {"storm": Row(self.storm_rows, index)}
                    | {n: self.by_storm[n][index] for n in needs if n in self.by_storm},
                    shared,
                )
            try:
                limits.begin_sheet()
                given, formulas = arguments[min(index, len(arguments) - 1)]
                computed = resolve(formulas, values) if formulas else formulas
                record = evaluate(sheet.rule, Map(given | computed, given.place, given.places), setting)
                record.own_doubts += empty_formulas(computed)
                runs.append(Run(sheet.name, record, storm.name if storm else None, sheet.label, sheet.note, needs))
            except StormsheetError as error:
                self.faults.keep(error, sheet.given.place, f"{sheet.name}[{storm.name}]" if storm else sheet.name)
                return []
        if setting.known:
            setting.known.clear()
        return runs

    def kept(self, runs: list[Run]) -> list[Run]:
        """The runs of one sheet, if it has any, made known to the sheets that read it."""
        if runs and runs[0].storm is None:
            self.once[runs[0].name] = runs[0].sheet
        elif runs:
            self.by_storm[runs[0].name] = [run.sheet for run in runs]
        return runs
