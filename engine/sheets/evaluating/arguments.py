"""What one sheet hands to another."""

from collections.abc import Callable, Mapping
from typing import Any

from ...errors import Place, StormsheetError
from ...files.raw import Map, place_of
from ...formula.columns import FAILURES
from ...names import fold
from ...values import Absent, Value
from ..expressions import Computed, Reference, Written, rebuilt
from ..model import Rule
from .carried import in_project
from .failures import explained


def resolve(raw: Any, values: Mapping[str, Value], handed: Callable[[Value, Reference], Computed] | None = None) -> Any:
    """Prepared raw values with each Reference computed: a project's, or those that a sheet has `handed` on."""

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
    spelt = set(map(fold, own))
    taken = {key: raw for key, raw in shared.items() if key in rule.inputs and fold(key) not in spelt}
    return Map(taken | own, item.place, item.places)
