"""Values as a file holds them, before anything knows what they should be. Each remembers its line."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from operator import countOf, iadd
from typing import Any, Protocol, TypeAlias

import numpy as np

from .. import limits
from ..errors import Faults, Place, StormsheetError
from ..names import match, suggest
from ..values import EMPTY, FLOAT, Scalar, Value, floats

# What a file, the Python API or another sheet may give for an input. Only Python gives an array or a frame.
Raw: TypeAlias = "Scalar | Mapping[str, Raw] | Sequence[Raw] | np.ndarray | Frame | Handed | None"

NUMBER = re.compile(r"[-+]?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?", re.ASCII)


class Handed(Protocol):
    """A value that a formula worked out, standing among raw ones."""

    value: Value
    place: Place | None


class Frame(Protocol):
    """Rows as pandas holds them."""

    def to_dict(self, orient: str) -> list[dict[str, Raw]]: ...


class Number(float):
    """A number that remembers how it was written."""

    __slots__ = ("text",)
    text: str

    def __new__(cls, text: str) -> "Number":
        number = super().__new__(cls, text)
        number.text = text
        return number

    def __str__(self) -> str:
        return self.text

    def __reduce__(self) -> tuple[type["Number"], tuple[str]]:
        return Number, (self.text,)


class DoubtfulPercent(str):
    """A number of a column that is headed % but never passes 1, so that it may be a fraction."""

    __slots__ = ()


class NotedDatum(str):
    """An elevation with the datum of its table's title or notes, which matters only to a project that has one."""

    __slots__ = ()


class Joined(str):
    """A number or a formula that takes its unit from its heading."""

    __slots__ = ()


class Map(dict[str, Any]):
    """A mapping, with its own place and that of each key. Each value is Raw until its reader has checked it."""

    def __init__(
        self,
        items: Mapping[str, object] | Iterable[tuple[str, object]] = (),
        place: Place | None = None,
        places: dict[str, Place | None] | None = None,
    ) -> None:
        super().__init__(items)
        self.place, self.places = place, places or {}


class Seq(list[Any]):
    """A list, with its own place and that of each index."""

    def __init__(
        self, items: Iterable[object] = (), place: Place | None = None, places: dict[int, Place | None] | None = None
    ) -> None:
        super().__init__(items)
        self.place, self.places = place, places or {}


def place_of(container: object, key: str | int | None = None) -> Place | None:
    """Where a value of a mapping or list stands, or the container itself."""
    return getattr(container, "places", EMPTY).get(key) or getattr(container, "place", None)


def written(value: object) -> str:
    """A raw value as a message quotes it."""
    if isinstance(value, dict | list):
        return "a mapping" if isinstance(value, dict) else "a list"
    if type(value) is int and abs(value) > 10**99:
        return "a huge number"
    text = "nothing" if value is None else str(value).lower() if isinstance(value, bool) else f"'{value}'"
    return text if len(text) < 100 else f"{text[:90]}…'"


def mapping(value: Raw, what: str, place: Place | None = None) -> Map:
    """A value that must be a mapping; nothing counts as an empty one."""
    if value is not None and not isinstance(value, dict):
        raise StormsheetError(f"{what} is {written(value)}.", "Write it as 'name: value' lines.", place)
    return value if isinstance(value, Map) else Map(value or (), place)


def listed(value: Raw) -> Seq:
    """A value that may be a list, one item or nothing, as a list."""
    return (
        value if isinstance(value, Seq) else Seq(value if isinstance(value, list) else [] if value is None else [value])
    )


def packed(raw: Any) -> Raw:
    """A long list of equally long lists of numbers as one array, which need not be walked; anything else as it is."""
    if type(raw) is not list or len(raw) < 50 or type(raw[0]) not in (list, tuple):
        return raw
    if countOf(map(type, raw), type(raw[0])) < len(raw) or countOf(map(len, raw), len(raw[0])) < len(raw):
        return raw
    cells = reduce(iadd, raw, list[object]())
    if not 0 < len(cells) == countOf(map(type, cells), float):
        return raw
    return floats(cells).reshape(len(raw), -1)


def columns_of(raw: Raw) -> list[np.ndarray] | None:
    """The columns of a raw value that is an array of rows of numbers."""
    return list(raw.T.copy()) if type(raw) is np.ndarray and raw.ndim == 2 and raw.dtype is FLOAT else None


def leaves(raw: Raw, path: str = "") -> Iterator[tuple[str, Raw]]:
    """Each single value within a raw one, under a path such as `outlets[2].crest`."""
    if isinstance(raw, dict):
        for key, item in raw.items():
            yield from leaves(item, f"{path}.{key}")
    elif isinstance(raw, list | tuple):
        for number, item in enumerate(raw, 1):
            yield from leaves(item, f"{path}[{number}]")
    else:
        yield path, raw


def respelt(given: Mapping[str, Raw], known: Collection[str], place: Place | None = None) -> Map:
    """A copy of a mapping in which the keys that are among `known` are spelt as they are there."""
    found, places = Map((), place or place_of(given)), getattr(given, "places", EMPTY)
    for key, item in given.items():
        name = key if key in known else match(str(key), known) or key
        if name in found:
            raise StormsheetError(f"'{name}' is given twice.", "Remove one.", place_of(given, key) or place)
        found[name], found.places[name] = item, places.get(key)
    return found


def keyed(value: Raw, what: str, known: Collection[str], place: Place | None = None, needs: Iterable[str] = ()) -> Map:
    """A mapping whose keys must be among `known`, with each respelt as it is there."""
    given = mapping(value, what, place)
    faults, found = Faults(), Map((), given.place or place)
    for key, item in given.items():
        name = key if key in known else match(str(key), known)
        if len(faults.problems) >= limits.FAULTS:
            break
        if name is None:
            faults.add(f"{what} has no key '{key}'.", suggest(str(key), known), place_of(given, key) or place)
        elif name in found:
            faults.add(f"{what} gives '{name}' twice.", "Remove one.", place_of(given, key) or place)
        else:
            found[name], found.places[name] = item, place_of(given, key)
    for name in needs:
        if found.get(name) is None:
            faults.add(f"{what} lacks '{name}'.", "Add it.", found.place)
    faults.raise_any()
    return found
