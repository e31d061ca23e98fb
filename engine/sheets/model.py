"""A rule, as loaded: its inputs, steps, checks and charts."""

import ast
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..errors import Place
from ..files.raw import Raw
from ..formula.columns import Program
from ..formula.compile import Formula, converted
from ..formula.parse import Path, path_of
from ..formula.resolve import Name, sheet_paths
from ..values import Absent, Term
from .expressions import Reference, Template


@dataclass(frozen=True)
class Source:
    """A place in a publication."""

    document: str
    at: str = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class Step:
    """Anything that has a name in a sheet or grid. `uses` are the names in all its formulas.

    A step that is `on_demand` waits until an output or another step asks for it.
    """

    name: str
    term: Term
    place: Place | None = None
    source: Source | None = None
    note: str = ""
    show: bool | str = True
    private: bool = False
    on_demand: bool = False
    when: Formula | None = None
    uses: tuple[Name, ...] = ()

    @cached_property
    def reads(self) -> tuple[Path, ...]:
        """The sheet's values that it depends on."""
        return sheet_paths(self.uses)

    @cached_property
    def absent(self) -> Absent:
        return Absent(self.name)

    @cached_property
    def needs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(path[0] for path in self.reads))


@dataclass(frozen=True)
class Case:
    """One branch of a calculation."""

    when: Formula | None
    formula: Formula
    source: Source | None = None
    empirical: bool = False

    @cached_property
    def alias(self) -> Path | None:
        """The name that this branch passes on, if it does no more than that and convert its unit."""
        return path_of(converted(self.formula.tree) or self.formula.tree)


@dataclass(frozen=True, kw_only=True, eq=False)
class Calculation(Step):
    """A formula. `cases` are the same formula, split at its outermost choices. `first` and `across` serve columns."""

    formula: Formula
    cases: tuple[Case, ...]
    definition: bool = False
    first: Formula | None = None
    across: Reference | None = None

    @property
    def alias(self) -> Path | None:
        return self.cases[0].alias if len(self.cases) == 1 and self.cases[0].when is None else None


@dataclass(frozen=True, kw_only=True, eq=False)
class Input(Step):
    """What a user gives. `default` is a raw value, and `computed` a default that is a formula.

    `aliases` are other names for the input, and `synonyms` other words for its choices. `bare` says whether a number
    may go without its unit, where the unit alone does not tell. `instead` has the remedy for each key that
    people give in its place.
    """

    type: str = "number"
    optional: bool = False
    default: Raw = None
    computed: Calculation | None = None
    bounds: Mapping[str, float] = field(default_factory=dict)
    whole: bool = False
    bare: bool | None = None
    choices: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    synonyms: Mapping[str, str] = field(default_factory=dict)
    instead: Mapping[str, str] = field(default_factory=dict)
    keys: str = ""
    columns: Mapping[str, "Input"] = field(default_factory=dict)
    order: str = ""
    unique: bool = False
    family: str = ""
    many: bool = False
    kinds: Mapping[str, "Rule"] = field(default_factory=dict)
    default_kind: str = ""
    reader: str = ""
    # The input that takes its value instead, if that is a curve.
    curve: str = ""

    @cached_property
    def required(self) -> bool:
        return not self.optional and self.default is None and self.computed is None

    @cached_property
    def may_be_absent(self) -> bool:
        return self.default is None and not self.required

    @cached_property
    def is_bounded(self) -> bool:
        """Whether it could refuse a number that another sheet computed."""
        return bool(self.bounds or self.whole or self.type == "fraction")

    @cached_property
    def shape(self) -> Hashable:
        """The same for any two inputs that read rows alike."""
        return self.type, self.required, *self.columns.values()


@dataclass(frozen=True, kw_only=True, eq=False)
class Constant(Step):
    """The row called `key` of a constants table."""

    table: str
    key: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Text(Step):
    """Words with values set into them."""

    template: Template


@dataclass(frozen=True, kw_only=True, eq=False)
class Lookup(Step):
    """A cell, row or rows of a table. `method` is how `at` is found in the columns `along`, if it is given.

    `below` and `above` say, by column, what is done with a value outside the table.
    """

    table: str
    where: Mapping[str, Reference | float | str | bool | None]
    take: str = ""
    method: str = ""
    at: tuple[Reference, ...] = ()
    along: tuple[str, ...] = ()
    upper_closed: bool = False
    below: Mapping[str, str]
    above: Mapping[str, str]
    many: bool = False
    optional: bool = False
    skip_absent: bool = False
    message: Template | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Tabulated(Step):
    """A step that gives rows, with how a report prints them."""

    print: tuple[str, ...] = ()
    totals: tuple[str, ...] = ()
    peaks: tuple[str, ...] | None = None
    print_at: Formula | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Grid(Tabulated):
    """Columns of formulas. `cells` describes every column, those of `rows` too; `term` only those kept."""

    rows: Formula | None
    columns: Mapping[str, Step]
    cells: Mapping[str, Term]
    schedule: Sequence[Program | Step]
    where: Program | None = None
    sort: str = ""

    @cached_property
    def carried(self) -> tuple[str, ...]:
        """The columns that come from `rows` as they are."""
        return tuple(name for name in self.cells if name not in self.columns)

    @cached_property
    def opening(self) -> tuple[str, Formula]:
        """The first column, which sets the length of a grid that has no `rows`."""
        first = next(iter(self.columns.values()))
        assert isinstance(first, Calculation)
        return first.name, first.formula

    @cached_property
    def kept(self) -> tuple[str, ...]:
        return tuple(self.term.columns)

    @cached_property
    def spread(self) -> dict[str, Reference]:
        """The `across` of each column that has one."""
        return {name: c.across for name, c in self.columns.items() if isinstance(c, Calculation) and c.across}


@dataclass(frozen=True, kw_only=True, eq=False)
class Call(Tabulated):
    """Another sheet: `rule` once, or once for `each` row; without `rule`, the rule of each item's kind.

    `arguments` are raw values in which each formula has become a Reference. A `quiet` call only informs this sheet:
    its warnings, criteria and charts are not the project's.
    """

    rule: "Rule | None"
    kinds: Mapping[str, "Rule"]
    each: Formula | None
    arguments: Mapping[str, Any]
    quiet: bool = False
    # Whether the inner sheet is thrown away, all but its summary and the cells that it cited.
    forgets: bool = False

    @property
    def rules(self) -> list["Rule"]:
        return [self.rule] if self.rule else list(self.kinds.values())


@dataclass(frozen=True, kw_only=True, eq=False)
class Solve(Step):
    """The value between two bounds that makes `left` equal `right`. `body` is evaluated again for each trial."""

    left: Formula
    right: Formula
    low: Formula
    high: Formula
    tolerance: float = 1e-10
    empirical: bool = False
    definition: bool = False
    message: Template | None = None
    body: tuple[str, ...] = ()

    @property
    def equation(self) -> ast.expr:
        return ast.Compare(self.left.tree, [ast.Eq()], [self.right.tree])


@dataclass(frozen=True)
class Members:
    """Nodes or edges of one `kind`: one for each row of `each`, loop within loop. A field has its wanted unit."""

    kind: str
    each: tuple[Formula, ...]
    when: Formula | None
    fields: Mapping[str, tuple[Reference, str | None]]


@dataclass(frozen=True, kw_only=True, eq=False)
class Conserve(Step):
    """An amount followed through time on a graph of stores, fixed levels, tabulated edges and switches."""

    members: tuple[Members, ...]
    message: Template | None = None


@dataclass(frozen=True)
class Comparison:
    """`left sign right`, where sign is one of < <= > >=."""

    left: Formula
    sign: str
    right: Formula


@dataclass(frozen=True, kw_only=True, eq=False)
class Check(Step):
    """A condition, and what it means if it does not hold: `otherwise` is error, doubt, warn or fail.

    `tests` are the parts of `require` that must all hold. `term` describes the two sides of a single comparison.
    `watch` is told the values each time that it is tried.
    """

    require: Formula
    tests: tuple[Comparison | Formula, ...]
    otherwise: str
    message: Template | None = None
    wants: tuple[Reference, ...] = ()
    applies: Formula | None = None
    each: Formula | None = None
    when_by_row: bool = False
    input: str = ""
    unless_given: tuple[Path, ...] = ()
    empirical: bool = False
    definition: bool = False
    watch: Callable[[Mapping[str, Any]], None] | None = None

    @cached_property
    def words(self) -> frozenset[str]:
        """The first word of each name that it reads, of a row or of the sheet."""
        return frozenset(name.path[0] for name in self.uses)


@dataclass(frozen=True)
class Axis:
    """An axis of a chart. Lines are cut off past the x axis's `to`."""

    term: Term
    log: bool = False
    to: Reference | None = None
    show: bool = True


@dataclass(frozen=True)
class Line:
    """A line of a chart, or without `x` a level across it."""

    label: Template
    x: Reference | None
    y: Reference
    axis: str = "y"
    style: str = "line"
    each: Formula | None = None
    when: Formula | None = None
    overlay: bool = False
    colour: str = ""


@dataclass(frozen=True)
class Mark:
    """A node of a chart, whose `texts` are its name and label; or a link, whose texts are its two ends and label."""

    texts: tuple[Template, ...]
    dashed: bool = False
    each: Formula | None = None
    when: Formula | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Chart(Step):
    """A chart of lines, whose `axes` are x, y and perhaps y2, or of nodes and links. `once` is for all storms."""

    title: Template
    axes: Mapping[str, Axis] = field(default_factory=dict)
    lines: tuple[Line, ...] = ()
    nodes: tuple[Mark, ...] = ()
    links: tuple[Mark, ...] = ()
    equal: bool = False
    callouts: bool = False
    once: bool = False


@dataclass(frozen=True, kw_only=True, eq=False)
class Rule:
    """A computation sheet. `order` is what runs, in order: computed defaults, steps, and the checks that refuse."""

    id: str
    title: str
    place: Place
    about: str = ""
    limits: str = ""
    part: bool = False
    source: Source | None = None
    inputs: Mapping[str, Input]
    constants: Mapping[str, Constant]
    steps: Mapping[str, Step]
    checks: Mapping[str, Check]
    charts: Mapping[str, Chart | Call]
    order: tuple[Step, ...]
    one_of: tuple[tuple[str, ...], ...] = ()
    summary: tuple[str, ...] = ()
    # Names that are private but for the programs that were written against them.
    kept: tuple[str, ...] = ()
    # For a result, the name that holds each fact that goes with it; for an input, the input and fact that fill it.
    carries: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    receives: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    # For an input, the step that others reach by its name.
    answers: Mapping[str, str] = field(default_factory=dict)
    # For an input, the rule that runs in this one's place if it is given.
    instead: Mapping[str, "Rule"] = field(default_factory=dict)
    examples: Sequence[Any] = ()
    # The other rules that this one names directly, by a call, a kind or `from`.
    uses: tuple["Rule", ...] = ()

    def __repr__(self) -> str:
        # Written out, the rules that it uses are repeated along every path to them, and fill the memory.
        return f"<Rule {self.id}>"

    @cached_property
    def named(self) -> dict[str, Step]:
        """Inputs, constants and steps."""
        return {**self.inputs, **self.constants, **self.steps}

    @cached_property
    def public(self) -> frozenset[str]:
        """The inputs and steps that the JSON and the Python interface list."""
        return frozenset(name for name, step in {**self.inputs, **self.steps}.items() if not step.private) | {
            *self.kept
        }

    @cached_property
    def term(self) -> Term:
        """The sheet as another sees it."""
        parts = {name: step.term for name, step in {**self.inputs, **self.steps}.items()}
        parts |= {name: parts[step] for name, step in self.answers.items()}
        return Term(self.id, self.title, type="sheet", parts=parts)

    @cached_property
    def sure(self) -> dict[str, Case]:
        """The one case of each step that has no condition."""
        steps = [step for step in self.steps.values() if isinstance(step, Calculation) and not step.when]
        return {step.name: step.cases[0] for step in steps if step.cases[0].when is None}

    @cached_property
    def scripts(self) -> dict[Hashable, Any]:
        """The functions that have been written for it or for parts of it; see `script.py`."""
        return {}

    @cached_property
    def calls(self) -> tuple[str, ...]:
        """The steps that run other sheets, in order."""
        return tuple(step.name for step in self.order if isinstance(step, Call))

    @cached_property
    def judged(self) -> list[Check]:
        """The checks that are made after all the steps."""
        return [check for check in self.checks.values() if check.otherwise != "error"]

    @cached_property
    def traced(self) -> set[str]:
        """The names whose value may have a place in the user's file, or facts: inputs, and steps that hand one on."""
        found = set(self.inputs)
        for step in self.order:
            cases = step.cases if isinstance(step, Calculation) else ()
            paths = [path for case in cases for path in (case.alias, *case.formula.picks) if path]
            if any(self._is_traced(path, found) for path in paths):
                found.add(step.name)
        return found

    def _is_traced(self, path: Path, traced: set[str]) -> bool:
        step = self.named.get(path[0])
        if not (path[1:] and isinstance(step, Call) and step.rule):
            return path[0] in traced or (bool(path[1:]) and isinstance(step, Calculation))
        rules = (step.rule, *step.rule.instead.values())
        return any(path[1] in rule.carries or rule._is_traced(path[1:], rule.traced) for rule in rules)

    def is_plain(self, formula: Formula) -> bool:
        """Whether all there is to say of a formula's value is that it is absent or not."""
        if path := formula.passes:
            step = self.named.get(path[0])
            of_sheet = isinstance(step, Call) and not (step.each or step.forgets)
            if not formula.path or len(path) > 1 + of_sheet:
                return False
        return not any(self._is_traced(path, self.traced) for path in formula.paths)

    @cached_property
    def always_cited(self) -> tuple[str, ...]:
        """The constants that its summary, charts or choice of printed rows use, whether or not a step uses them."""
        shown = (*self.summary, *(name for chart in self.charts.values() for name in chart.needs))
        shown += tuple(
            name for step in self.steps.values() if (at := getattr(step, "print_at", None)) for name in at.names
        )
        return tuple(name for name in shown if name in self.constants)

    @cached_property
    def reads(self) -> frozenset[Path]:
        """Every path that any of its formulas reads."""
        everything = (*self.named.values(), *self.checks.values(), *self.charts.values())
        return frozenset(path for step in everything for path in step.reads)

    @cached_property
    def parts_read(self) -> dict[str, frozenset[str]]:
        """For each of its steps that runs another sheet, the parts that its formulas name."""
        return {name: frozenset(path[1] for path in self.reads if path[0] == name and path[1:]) for name in self.calls}
