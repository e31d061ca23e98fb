"""Putting the engineer's value in place of a computed one."""

from dataclasses import replace

from ...errors import StormsheetError
from ...values import is_scalar
from ..model import Calculation
from ..record import Entry, Override


def overridden(entry: Entry, override: Override, typed: bool) -> Entry:
    """An entry with its override. `typed` says whether its sheet's inputs are the user's own."""
    if _has_taken(entry, override):
        return entry
    if (entry.origin == "given" and (typed or not override.followed)) or not is_scalar(entry.value):
        cause = "is an input" if entry.origin == "given" else "is not one computed value here"
        raise StormsheetError(
            f"'{entry.name}' {cause}, so it cannot be overridden.", "Remove the override.", override.place
        )
    if isinstance(entry.value, float) != isinstance(override.value, float):
        raise StormsheetError(f"'{entry.name}' is not the kind of value that the override gives.", place=override.place)
    return replace(entry, value=override.value, override=replace(override, computed=entry.value))


def _has_taken(entry: Entry, override: Override) -> bool:
    """Whether a choice took its first option, which the override has replaced already."""
    if not (override.either and isinstance(entry.step, Calculation) and entry.case is entry.step.cases[0]):
        return False
    while entry.same_as and not entry.override:
        entry = entry.same_as
    return entry.override is not None
