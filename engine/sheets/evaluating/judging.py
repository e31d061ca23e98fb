"""What a sheet does with the verdicts of its checks."""

from functools import partial
from itertools import takewhile

from ...errors import Faults, StormsheetError
from ...formula.columns import FAILURES
from ...values import Row
from ..model import Check
from ..record import Doubt
from . import checks
from .working import Working


class RefusalError(StormsheetError):
    """What checks said in refusing the inputs, which needs no label."""


class Judging(Working):
    __slots__ = ()

    def judge(self, check: Check) -> None:
        """Make a check that is a criterion, a warning or a doubt."""
        found = checks.make(check, self, partial(self.settled, check) if check.unless_given else None)
        failed = [verdict for verdict in found if verdict.passed is False]
        if check.otherwise == "fail" and found:
            self.verdicts[check.name] = checks.worst(found)
        elif check.otherwise == "warn":
            self.cautions += [verdict.message for verdict in failed]
        elif failed:
            name = check.input or ".".join(next(iter(check.unless_given), ()))
            place = self.place(name.partition(".")[0]) or (self.given.place if self.typed else None)
            self.doubts += [Doubt(verdict.message, verdict.place or place, name) for verdict in failed]

    def settled(self, check: Check, row: Row | None = None) -> bool:
        """Whether the user has given an input that puts a doubt to rest."""
        return not all(self.unstated(path, row) for path in check.unless_given)

    def refuse(self, check: Check) -> None:
        """Make a check that refuses the inputs. If it does, those that stand with it are made too."""
        if all(verdict.passed is not False for verdict in checks.make(check, self)):
            return
        faults, order = Faults(), self.rule.order
        for other in takewhile(lambda step: isinstance(step, Check), order[order.index(check) :]):
            assert isinstance(other, Check)
            try:
                failed = [verdict for verdict in checks.make(other, self) if verdict.passed is False]
            except FAILURES:
                if other is check:
                    raise
                continue  # This check could not be made because of what an earlier one refused.
            places = [self.place(name) for name in (other.input, *other.require.names) if name in self.rule.inputs]
            for verdict in failed:
                faults.add(verdict.message, place=verdict.place or next(filter(None, places), None))
        raise RefusalError(faults.problems)
