"""Making a check, which gives verdicts."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from math import isclose
from typing import Any

from ...display import quantity
from ...errors import Place, StormsheetError
from ...formula.runtime import truth
from ...names import listing
from ...values import Absent, AbsentError, Row
from ..expressions import Scope
from ..model import Check, Comparison
from ..record import Verdict


def make(check: Check, values: Mapping[str, Any], settled: Callable[[Row], bool] | None = None) -> list[Verdict]:
    """A check's verdicts, one for each row that it applies to. Only a criterion has one where it holds."""
    by_row = check.when_by_row
    if check.wants and (wanting := [want for want in check.wants if isinstance(want.formula(values), Absent)]):
        reason = f"Needs {listing([(want.term.label[:1].lower() + want.term.label[1:]) for want in wanting])}."
        applies = check.applies is None or truth(check.applies(values))
        unchecked = Verdict(check, None, message=reason if applies else "Does not apply.", applies=applies)
        return [] if _ruled_out(check, values, by_row) else [unchecked]
    if check.when and not by_row and not truth(check.when.code.run(values)):
        return []
    if check.each is None:
        return _verdict(check, values, None)
    rows = check.each(values)
    if isinstance(rows, Absent):
        return []
    read, verdicts = rows.columns.keys() & check.words, []
    for row in rows:
        if not (settled and settled(row)):
            scope = Scope({name: row.part(name) for name in read}, values)
            if not (check.when and by_row) or truth(check.when.code.run(scope)):
                verdicts += _verdict(check, scope, row.place)
    return verdicts


def _ruled_out(check: Check, values: Mapping[str, Any], by_row: bool) -> bool:
    """Whether a check that lacks its inputs is known not to apply anyway."""
    try:
        return check.when is not None and not by_row and not truth(check.when(values))
    except AbsentError:
        return False


def _verdict(check: Check, values: Mapping[str, Any], place: Place | None) -> list[Verdict]:
    if check.watch:
        check.watch(values)
    passed, left, right, margin = True, 0.0, 0.0, None
    for test in check.tests:
        if isinstance(test, Comparison):
            left, right = test.left.code.run(values), test.right.code.run(values)
            margin = left - right if test.sign[0] == ">" else right - left
            if not isinstance(margin, float):
                raise StormsheetError("A check compares single numbers.", "Use min(), max(), all() or 'each'.")
            margin = 0.0 if isclose(left, right, rel_tol=1e-9) else margin
            passed = margin >= 0 if test.sign[-1] == "=" else margin > 0
        else:
            passed = truth(test(values))
        if not passed:
            break
    if passed and check.otherwise != "fail":
        return []
    verdict = Verdict(check, passed, place=place)
    if len(check.tests) == 1 and isinstance(test, Comparison):
        verdict = Verdict(check, passed, left, test.sign, right, margin, place=place)
    if not passed:
        verdict.message = check.message(values) if check.message else _plain_message(verdict)
    return [verdict]


def _plain_message(verdict: Verdict) -> str:
    term = verdict.check.term
    if verdict.margin is None:
        return f"{term.label}: not met."
    return f"{term.label}: {quantity(verdict.provided, term)} against {quantity(verdict.required, term)}."


def worst(verdicts: list[Verdict]) -> Verdict:
    """One verdict for a criterion that was tested on several rows."""
    if len(verdicts) == 1:
        return verdicts[0]
    chosen = min(verdicts, key=lambda verdict: (verdict.passed is not False, verdict.margin or 0.0))
    return replace(chosen, message=" ".join(dict.fromkeys(verdict.message for verdict in verdicts if verdict.message)))
