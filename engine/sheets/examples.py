"""Running the worked examples that a rule carries."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .. import limits
from ..catalog.editions import Catalog
from ..catalog.library import Library
from ..display import number
from ..errors import Place, Problem, StormsheetError
from ..files.quantities import parse_quantity
from ..files.raw import Map, Raw, keyed, listed, mapping
from ..files.store import InputFiles, Memory
from ..formula.columns import FAILURES
from ..formula.dimensions import descend
from ..names import fold
from ..units import convert
from ..values import Absent, Term
from .evaluating.arguments import resolve
from .evaluating.failures import explained
from .evaluating.sheet import evaluate
from .expressions import Names
from .model import Rule
from .reading.context import Setting
from .reading.doubts import doubts_in
from .reading.typed import Survey
from .record import Sheet

_KEYS = ("source", "note", "format", "inputs", "editions", "files", "expect", "checks", "warns", "refuses")
_VERDICTS = {True: "pass", False: "fail", None: "not checked"}


@dataclass(frozen=True)
class Finding:
    """One expectation beside what was computed."""

    what: str
    expected: str
    got: str
    holds: bool
    note: str = ""


@dataclass(frozen=True)
class Outcome:
    """How an example came out."""

    rule: Rule
    source: str
    place: Place | None
    findings: tuple[Finding, ...]

    @property
    def failures(self) -> list[str]:
        return [f"{self.place}: {f.what}: expected {f.expected}, got {f.got}" for f in self.findings if not f.holds]


def run_example(library: Library, rule: Rule, raw: Raw) -> Outcome:
    """Evaluate one example of a rule, and compare."""
    example = keyed(raw, "An example", _KEYS, rule.place, needs=["source"])
    files = {name: str(text).encode() for name, text in mapping(example.get("files"), "'files'").items()}
    refusal = example.get("refuses")
    try:
        setting = Setting(Catalog(library, mapping(example.get("editions"), "'editions'")), InputFiles(Memory(files)))
        with limits.metered():
            given = resolve(Names(_nothing).prepare(mapping(example.get("inputs"), "'inputs'")), {})
            sheet = evaluate(rule, given, setting)
        survey = Survey(setting.files)
        for typed in survey.sheet(rule, mapping(example.get("inputs"), "")) if "format" in example else ():
            sheet.own_doubts.extend(doubts_in(typed, survey, example["format"] == 2))
        if example.get("format") == 2 and sheet.doubts:
            raise StormsheetError(Problem(doubt.message, "", doubt.place) for doubt in sheet.doubts)
        for _, inner in sheet.walk():
            _ = inner.figures, list(map(inner.print_at, inner.entries.values()))
        findings = [Finding("refusal", str(refusal), "a result", False)] if refusal else list(_compare(example, sheet))
    except StormsheetError as error:
        holds = bool(refusal) and (refusal is True or str(refusal).lower() in str(error).lower())
        findings = [Finding("refusal" if refusal else "evaluation", str(refusal or "a result"), str(error), holds)]
    findings = findings or [Finding("example", "something to compare", "nothing", False)]
    source = example["source"]
    return Outcome(
        rule,
        ", ".join(map(str, source.values())) if isinstance(source, dict) else str(source),
        example.place,
        tuple(findings),
    )


def _nothing(name: str) -> Term:
    raise StormsheetError(f"An example's input cannot refer to '{name}'.")


def _compare(example: Map, sheet: Sheet) -> Iterator[Finding]:
    for text, expected in mapping(example.get("expect"), "'expect'").items():
        yield _value(sheet, text, expected)
    for name, expected in mapping(example.get("checks"), "'checks'").items():
        got = _VERDICTS[sheet.criteria[name].passed] if name in sheet.criteria else "absent"
        yield Finding(f"check {name}", str(expected), got, got == expected)
    warned = " ".join(sheet.warnings)
    for expected in listed(example.get("warns")):
        holds = bool(warned) == expected if isinstance(expected, bool) else str(expected).lower() in warned.lower()
        yield Finding("warning", {True: "some", False: "none"}.get(expected, str(expected)), warned or "none", holds)


def _value(sheet: Sheet, text: str, raw: Raw) -> Finding:
    wanted = keyed(raw if isinstance(raw, dict) else {"value": raw}, f"'{text}'", ("value", "within", "note"))
    known = Term("the rule", parts={name: step.term for name, step in sheet.rule.named.items()})
    reference = Names(lambda name: descend(known, [name])).reference(text, strict=False)
    try:
        got = reference.formula({name: sheet.part(name) for name in reference.formula.names})
    except FAILURES as error:
        raise explained(error, f"'{text}'") from None
    label = reference.term.label if reference.formula.path else text
    expected, note = wanted.get("value"), str(wanted.get("note") or "")
    if isinstance(got, Absent) or expected is None:
        return Finding(
            label,
            str(expected),
            "absent" if isinstance(got, Absent) else str(got),
            isinstance(got, Absent) and expected in (None, "absent"),
            note,
        )
    if not isinstance(got, float) or isinstance(expected, bool | list):
        return Finding(label, str(expected), str(got), fold(str(got)) == fold(str(expected)), note)
    typed = parse_quantity(str(expected))
    unit = reference.term.unit or "" if typed.unit in (None, ":") else typed.unit
    if typed.unit not in (None, ":"):
        got = convert(got, reference.unit or "", unit or "")
    decimals = re.search(r"\.(\d*)", str(expected))
    within = (
        0.5 / 10 ** (len(decimals[1]) if decimals else 0)
        if "e" not in str(expected).split()[0]
        else 1e-3 * abs(typed.value)
    )
    if "within" in wanted:
        slack = parse_quantity(str(wanted["within"]))
        within = (
            slack.value / 100 * abs(typed.value)
            if slack.unit == "%"
            else convert(slack.value, slack.unit or unit or "", unit or "")
        )
    holds = abs(got - typed.value) <= within + 1e-9 * max(abs(typed.value), 1e-3)
    return Finding(label, f"{number(typed.value, 8)} {unit}".strip(), f"{number(got, 6)} {unit}".strip(), holds, note)
