"""Reading a list of items, each of which names the kind of rule that will read the rest of it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import compress

import numpy as np

from ... import limits
from ...errors import Faults, Place, StormsheetError
from ...files.raw import Map, Raw, Seq, place_of, respelt, written
from ...files.store import InputFiles
from ...names import suggest
from ...values import Rows, Term
from ..expressions import Computed, Names, Written
from ..model import Input
from .context import Items
from .matching import is_blank
from .row_files import listed_rows, names_a_file, spellings
from .scalars import read_scalar

_OWN = ("name", "kind")
_NAME = Input(name="name", term=Term("name"), type="text")


def read_items(spec: Input, raw: Raw, files: InputFiles, place: Place | None) -> Items:
    """Items from a list, a file, one mapping, or another sheet."""
    if isinstance(raw, Computed) and isinstance(raw.value, Items) and _fit(raw.value, spec):
        return raw.value
    if isinstance(raw, Computed) and isinstance(raw.value, Rows):
        rows: Sequence[Raw] = _entries(spec, raw)
    elif names_a_file(raw):
        inputs = [own for rule in spec.kinds.values() for own in rule.inputs.values()]
        # The kinds may give one word different meanings, so each heading stays as the name or alias that it spells.
        known = spellings(inputs) | {alias: alias for own in inputs for alias in own.aliases}
        known = {name: name for name in _OWN} | known
        rows = files.once((spec, str(raw)), lambda: listed_rows(spec.name, raw, files, known, specs=inputs))
    else:
        rows = Seq([raw], place) if isinstance(raw, dict) else _spliced(spec, listed_rows(spec.name, raw, files, {}))
    if not rows and spec.required:
        raise StormsheetError(f"'{spec.name}' is empty.", "Give at least one.")
    limits.spend(len(rows) * limits.CELL_COST * 4)
    faults, items, kinds = Faults(), [], _kinds(spec)
    for index, row in enumerate(rows):
        at = place_of(row) or place_of(rows, index)
        try:
            items.append(_item(spec, kinds, row, index, at))
        except StormsheetError as error:
            faults.keep(error, at)
            if len(faults.problems) >= limits.FAULTS:
                break
    faults.raise_any()
    columns = {key: np.array([item[key] for item in items], dtype=object) for key in _OWN}
    return Items(columns, {}, [item.place for item in items], items)


def _fit(items: Items, spec: Input) -> bool:
    """Whether another sheet's items need no second reading."""
    return bool(items.items) and all(item["kind"] in spec.kinds for item in items.items)


@lru_cache(maxsize=256)
def _kinds(spec: Input) -> Input:
    return Input(name="kind", term=Term("kind"), type="choice", choices=tuple(spec.kinds), synonyms=spec.synonyms)


def _entries(spec: Input, raw: Raw) -> Sequence[Raw]:
    """The items that one entry of a list stands for. Of rows, the cells that some kind takes are kept."""
    if type(raw) is Written and "when" in raw:
        own = Written({key: cell for key, cell in raw.items() if key != "when"})
        found = _entries(spec, own.get("each", own))
        return list(compress(found, np.broadcast_to(raw["when"].value, len(found))))
    if not (isinstance(raw, Computed) and isinstance(raw.value, Rows)):
        return [raw]
    if isinstance(raw.value, Items):
        return raw.value.items
    # An input of one kind has no use for the rows' own.
    taken = {*_OWN[: len(spec.kinds)], *(name for rule in spec.kinds.values() for name in rule.inputs)}
    names = Names(raw.reference.term.parts.__getitem__)
    cells = {
        name: names.reference(name) for name in raw.reference.term.parts if name in taken and name in raw.value.columns
    }
    return [Written({name: Computed(row.part(name), to) for name, to in cells.items()}, row.place) for row in raw.value]


def _spliced(spec: Input, rows: Sequence[Raw]) -> Sequence[Raw]:
    """A list in which each formula for items is replaced by those items."""
    if not any(isinstance(row, Computed | Written) for row in rows):
        return rows
    pieces = [_entries(spec, row) for row in rows if not is_blank(row)]
    limits.spend(limits.row_count(sum(map(len, pieces))) * limits.CELL_COST)
    return [item for piece in pieces for item in piece]


def _item(spec: Input, kinds: Input, row: Raw, index: int, place: Place | None) -> Map:
    """An item with its `kind` spelt as the rule has it, and a `name`."""
    what = f"Row {index + 1} of '{spec.name}'"
    if not isinstance(row, dict):
        raise StormsheetError(f"{what} is {written(row)}.", "Give a mapping with a 'kind'.")
    item = respelt(row, _OWN, place)
    if is_blank(item.get("kind")) and not spec.default_kind:
        raise StormsheetError(f"{what} has no 'kind'.", suggest("", spec.kinds, most=30))
    item["kind"] = spec.default_kind if is_blank(item.get("kind")) else read_scalar(kinds, item["kind"])
    numbered = f"{item['kind'].replace('_', ' ').capitalize()} {index + 1}"
    item["name"] = numbered if is_blank(item.get("name")) else read_scalar(_NAME, item["name"])
    return Written(item, item.place, item.places) if type(row) is Written else item
