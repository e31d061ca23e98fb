"""Writing a rule's steps and checks as one Python function, which a run of its sheet calls once.

The function works the formulas, and hands every other kind of step to the sheet. It reaches the sheet's values as `v`,
the raw inputs as `g`, the number of the case that each choice took as `c`, and the subject of each line as `s`.
"""

import ast
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from ..formula.compile import Code, Formula, Writer
from ..formula.parse import called
from ..formula.resolve import Name
from .expressions import Reference
from .loading.order import reachable
from .model import Calculation, Call, Case, Check, Comparison, Conserve, Grid, Input, Lookup, Rule, Solve, Step, Text

# The method of the sheet that runs each kind of step.
_METHODS = {Grid: "fill", Lookup: "look_up", Text: "say", Solve: "solve", Conserve: "conserve", Call: "call_each"}


@dataclass(frozen=True)
class Script:
    """A function, and what each of its lines works on, by number: a step, a check or an argument."""

    code: Code
    subjects: Sequence[object]


def script_of(rule: Rule, key: Hashable, steps: Iterable[Step], checks: Iterable[Check] = ()) -> Script:
    """The function that runs some steps and then, unless the sheet is quiet, some checks.

    The rule keeps it by `key`. A step that waits is left out, unless the key is its name.
    """
    if key not in rule.scripts:
        writer = _ScriptWriter(rule)
        for step in steps:
            if not step.on_demand or step.name == key:
                writer.step(step)
        writer.add(None, "if v.quiet: return")
        for check in checks:
            writer.check(check, "judge")
        rule.scripts[key] = Script(Code("\n".join(writer.lines)), tuple(writer.subjects))
    script: Script = rule.scripts[key]
    return script


def whole_script(rule: Rule) -> Script:
    return rule.scripts.get("") or script_of(rule, "", rule.order, rule.judged)


def informing(rule: Rule, wanted: frozenset[str]) -> Script:
    """The script of a quiet sheet of which only some values are read. The formulas that those do not need wait."""

    def steps() -> Iterator[Step]:
        sure = [step for step in rule.order if not isinstance(step, Calculation | Grid | Text) or step.name in wanted]
        needed = reachable(sure, lambda step: [rule.steps[name] for name in step.needs if name in rule.steps])
        yield from (step for step in rule.order if step in needed)

    return script_of(rule, wanted, steps())


class _ScriptWriter(Writer):
    def __init__(self, rule: Rule) -> None:
        super().__init__()
        self.rule, self.depth = rule, 1
        self.lines = ["def run(v, g, c, s):"]
        self.subjects: list[object] = [None, None]

    def add(self, subject: object, line: str) -> None:
        self.lines.append(" " * self.depth + line)
        self.subjects.append(subject)

    @contextmanager
    def block(self, subject: object, line: str) -> Iterator[None]:
        self.add(subject, line)
        self.depth += 1
        yield
        self.depth -= 1

    @property
    def subject(self) -> str:
        """Source for the subject of the line that is about to be added."""
        return f"s[{len(self.subjects)}]"

    def step(self, step: Step) -> None:
        if isinstance(step, Check):
            self.check(step, "refuse")
        elif step.when:
            self.add(step, f"if not {self.test(step.when.tree)}: v[{step.name!r}] = {self.subject}.absent")
            with self.block(step, "else:"):
                self.work(step)
        else:
            self.work(step)

    def work(self, step: Step) -> None:
        if isinstance(step, Calculation):
            self.add(step, f"v[{step.name!r}] = {self.calculation(step, step)}")
        elif isinstance(step, Input) and step.computed:
            with self.block(step, f"if {step.name!r} not in g:"):
                with self.block(step, "try:"):
                    self.add(step, f"x = {self.calculation(step, step.computed)}")
                self.add(step, "except _AbsentError: x = _absent")
                self.add(step, f"v.default({self.subject}, x)")
        elif isinstance(step, Call) and not step.each:
            self.add(step, f"v.call({self.subject}, {{")
            for key, raw in step.arguments.items():
                self.add(raw, f"{key!r}: {self.argument(raw)},")
            self.add(step, "})")
        else:
            self.add(step, f"v.{_METHODS[type(step)]}({self.subject})")

    def calculation(self, step: Step, calculation: Calculation) -> str:
        """Source for a calculation's value, after any lines that choose its case."""
        if calculation.cases[0].when is None:
            if step.name not in self.rule.sure:
                self.add(step, f"c[{step.name!r}] = 0")
            return self.case(calculation.cases[0])
        with self.block(step, "try:"):
            for number, case in enumerate(calculation.cases):
                opening = f"{'elif' if number else 'if'} {self.test(case.when.tree)}" if case.when else "else"
                self.add(step, f"{opening}: x = {self.case(case)}; c[{step.name!r}] = {number}")
                if case.when is None:
                    break
            else:
                self.add(step, f"else: x = {self.subject}.absent")
        # A condition that is a whole column chooses element by element, and no one case applies.
        whole = self.subject if step is calculation else f"{self.subject}.computed"
        self.add(step, f"except _ManyFlagsError: x = {whole}.formula(v)")
        return "x"

    def case(self, case: Case) -> str:
        formula = case.formula
        return self.value(formula) if case.alias else f"_kept({self.untaken(formula.tree)}, {2 + formula.size})"

    def argument(self, raw: object) -> str:
        if not isinstance(raw, Reference):
            return f"v.nested({self.subject})" if isinstance(raw, dict | list) else self.subject
        formula = raw.formula
        if formula.path and not formula.path[1:] and formula.path[0] in self.rule.inputs:
            return f"v.passed({formula.path[0]!r}, {self.subject})"
        how = "plain" if self.rule.is_plain(formula) else "handed"
        return f"v.{how}({self.value(formula)}, {self.subject})"

    def check(self, check: Check, method: str) -> None:
        """The sheet makes a check only if it applies, and is a criterion or does not clearly hold."""
        tests = [f"not v.settled({self.subject})"] if check.unless_given and check.each is None else []
        if not check.wants:
            tests += [self.test(check.when.tree)] if check.when and not check.when_by_row else []
            if check.otherwise != "fail" and not (check.each or check.watch):
                tests.append(f"not ({' and '.join(self.clear(check))})")
        self.add(check, f"if {' and '.join(tests) or True}: v.{method}({self.subject})")

    def clear(self, check: Check) -> Iterator[str]:
        for test in check.tests:
            if isinstance(test, Comparison):
                left, right = self.untaken(test.left.tree), self.untaken(test.right.tree)
                yield f"_clear({left}, {right}, {1.0 if test.sign[0] == '>' else -1.0}, {test.sign[-1] == '='})"
            else:
                yield self.test(test.tree)

    def value(self, formula: Formula) -> str:
        source = self.untaken(formula.tree)
        return source if formula.path else f"_finish({source})"

    def test(self, node: ast.expr) -> str:
        """Source for a condition that must be one flag."""
        if isinstance(node, ast.BoolOp):
            return f"({(' and ' if isinstance(node.op, ast.And) else ' or ').join(map(self.test, node.values))})"
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
            return f"(not {self.test(node.operand)})"
        if isinstance(node, ast.Call) and called(node) == "given" and len(node.args) == 1:
            return f"(_type(x := {self.write(node.args[0])}) is not _Absent and _has(x))"
        return f"_truth({self.write(node)})"

    def parts(self, source: str, name: Name) -> str:
        """Where the rule says what a whole is, its part is fetched with no call, or with one."""
        rule, word, rest = self.rule, name.path[0], name.path[1:]
        while rest and not (name.key in self.bound or isinstance(step := rule.named.get(word), Calculation | None)):
            inner = step.rule if isinstance(step, Call) and not (step.each or step.forgets) else None
            if inner and not (step.when or inner.instead):
                rule, word = inner, inner.answers.get(rest[0], rest[0])
                source, rest = f"{source}.values[{word!r}]", rest[1:]
                continue
            whole = isinstance(step, Grid) or (isinstance(step, Input) and step.type in ("rows", "curve"))
            if whole and not step.when and getattr(step, "required", True) and rest[0] in step.term.columns:
                source, rest = f"{source}.columns[{rest[0]!r}]", rest[1:]
            elif isinstance(step, Grid | Call) or (whole and not getattr(step, "computed", None)):
                source, rest = f"{source}.part({rest[0]!r})", rest[1:]
            break
        return super().parts(source, Name(path=("", *rest)))
