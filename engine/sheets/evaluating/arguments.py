"""What one sheet hands to another."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

from ...errors import Place, StormsheetError
from ...files.raw import Map, Raw, place_of
from ...formula.columns import FAILURES
from ...names import match
from ...values import Absent, Value, fingerprint
from ..expressions import Computed, Reference, Written, rebuilt
from ..model import Input, Rule
from ..record import Sheet
from .carried import in_project
from .failures import explained


def resolve(raw: Any, values: Mapping[str, Value], handed: Callable[[Value, Reference], Computed] | None = None) -> Any:
    """Prepared raw values with each Reference computed: a project's, or a rule's, whose sheet says how each is `handed`."""

    def computed(raw: Any, place: Place | None) -> Any:
        if type(raw) is not Reference:
            return raw
        try:
            value = raw.formula.code.run(values)
        except FAILURES as error:
            raise failed(raw, error).located(place) from None
        if handed:
            return handed(value, raw)
        if type(value) is Absent:
            return Computed(value, raw, unstated=not raw.formula.passes)
        return Computed(value, raw, facts=in_project(raw.formula, values))

    return rebuilt(raw, computed, place_of(raw), Written if handed else Map)


def failed(reference: Reference, error: Exception) -> StormsheetError:
    return explained(error, f"'={reference.formula.text}'")


def for_item(rule: Rule, item: Map, shared: Map) -> Map:
    """What an item's rule is given: the item's own keys, and those of the step that the rule takes."""
    own = {key: raw for key, raw in item.items() if key not in ("name", "kind") or key in rule.inputs}
    taken = {key: raw for key, raw in shared.items() if key in rule.inputs and not match(key, own)}
    return Map(taken | own, item.place, item.places)


class Known:
    """Inputs already read and inner sheets already evaluated, so that storms which give the same can share them."""

    # A call that has met nothing again in so many tries depends on the storm, and is no longer compared.
    TRIES = 12

    def __init__(self) -> None:
        self.sheets: dict[Hashable, dict[Hashable, Sheet]] = {}
        self.repeats: set[Hashable] = set()
        self.inputs: dict[Input, tuple[Raw, Value]] = {}

    def sheet(self, call: Hashable, given: Map, evaluate: Callable[[], Sheet]) -> Sheet:
        sheets = self.sheets.setdefault(call, {})
        if len(sheets) >= self.TRIES and call not in self.repeats:
            return evaluate()
        key = tuple(
            [
                (None if type(raw.value) is Absent else fingerprint(raw.value), raw.defaulted, raw.unstated, raw.facts)
                if type(raw) is Computed
                else fingerprint(raw)
                for raw in given.values()
            ]
        )
        if (sheet := sheets.get(key)) is None:
            return sheets.setdefault(key, evaluate())
        self.repeats.add(call)
        return sheet
