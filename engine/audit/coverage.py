"""Which of a rule's checks its examples leave unguarded."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from .. import progress
from ..catalog.library import Library
from ..errors import Problem
from ..files.raw import Map, listed, mapping, respelt
from ..formula.columns import FAILURES
from ..formula.compile import Formula
from ..sheets.evaluating import checks
from ..sheets.examples import Outcome, run_example
from ..sheets.model import Check, Comparison, Rule
from ..sheets.record import Verdict

_SHARE, _FEET = "10%", "0.25 ft"
Values = Mapping[str, object]


def run_examples(library: Library, rule: Rule) -> tuple[list[Outcome], list[Problem]]:
    """How a rule's examples come out, and each check that could be broken without failing one of them."""
    progress.tell(f"Running the examples of {rule.id}")
    outcomes, shown, tried = [], set[tuple[str, int, bool]](), list[tuple[Check, Values]]()

    def watched(check: Check) -> Check:
        bare = replace(check, wants=(), when=None, each=None)
        return replace(check, watch=lambda values: tried.append((bare, values)))

    order = tuple(watched(step) if isinstance(step, Check) else step for step in rule.order)
    copy = replace(rule, order=order, checks={name: watched(check) for name, check in rule.checks.items()})
    for raw in rule.examples:
        tried.clear()
        outcomes.append(run_example(library, copy, raw))
        example = respelt(raw, ("checks", "warns", "refuses"))
        shown |= {case for check, values in tried for case in _shown(rule, example, check, values)}
    return outcomes, [gap for check in rule.checks.values() for gap in _gaps(rule, check, shown)]


def _shown(rule: Rule, example: Map, check: Check, values: Values) -> Iterator[tuple[str, int, bool]]:
    """Each part of a check, with its result, that an example both brings about and expects."""
    stated = mapping(example.get("checks"), "'checks'").get(check.name)
    quoted = [str(text).lower() for text in (*listed(example.get("warns")), *listed(example.get("refuses")))]
    for index, test in enumerate(check.tests):
        with suppress(*FAILURES):  # An earlier part may be there to keep this one from being computed.
            for verdict in checks.make(replace(check, tests=(test,)), values):
                if check.otherwise != "fail":
                    if any(text in verdict.message.lower() for text in quoted):
                        yield check.name, 0, False
                elif stated == ("pass" if verdict.passed else "fail") and _near(verdict, _reach(rule, check, test)):
                    yield check.name, index, bool(verdict.passed)


def _reach(rule: Rule, check: Check, test: Comparison | Formula) -> str:
    """How near its limit is measured. An elevation, or a limit written as 0, has no size to take a share of."""
    if not isinstance(test, Comparison):
        return ""
    sides = (test.left, test.right)
    terms = [check.term, *(rule.named[side.text].term for side in sides if side.text in rule.named)]
    if any(not side.names and side({}) == 0 for side in sides):
        return _FEET if any(term.unit == "ft" for term in terms) else ""
    return _FEET if any(term.type == "elevation" for term in terms) else _SHARE


def _near(verdict: Verdict, reach: str) -> bool:
    most = {"": math.inf, _FEET: 0.25, _SHARE: 0.1 * abs(verdict.required or 0)}[reach]
    return most > 0 and abs(verdict.margin or 0) <= most * (1 + 1e-9)


def _gaps(rule: Rule, check: Check, shown: set[tuple[str, int, bool]]) -> Iterator[Problem]:
    if check.otherwise != "fail":
        if (check.name, 0, False) not in shown:
            key = "refuses" if check.otherwise == "error" else "warns"
            remedy = f"Add one that quotes its message under '{key}'."
            yield Problem(f"No example trips the check '{check.name}'.", remedy, check.place)
        return
    for index, test in enumerate(check.tests):
        text = f"{test.left.text} {test.sign} {test.right.text}" if isinstance(test, Comparison) else test.text
        what = f"'{text}' of '{check.name}'" if check.tests[1:] else f"'{check.name}'"
        reach = _reach(rule, check, test)
        near = reach and f" within {reach} of its limit"
        for passed, word in ((True, "pass"), (False, "fail")):
            if (check.name, index, passed) not in shown:
                remedy = f"Add one with 'checks: {{{check.name}: {word}}}'."
                yield Problem(f"No example makes {what} {word}{near}.", remedy, check.place)
