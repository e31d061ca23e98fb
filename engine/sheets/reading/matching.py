"""Matching the keys that are given to the inputs of a rule, or to the columns of a row."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import lru_cache
from os import PathLike
from typing import TypeAlias, TypeVar

from numpy import ndarray

from ... import limits
from ...errors import Faults, Place, StormsheetError
from ...files.raw import Map, Raw
from ...names import fold, listing, suggest
from ...values import FLOAT, Absent, Rows, Scalar, Value
from ..expressions import Computed
from ..model import Input, Rule
from .row_files import names_a_file
from .scalars import SINGLE, read_scalar, ready_span

T = TypeVar("T")
# Every input's value; the raw value of each that counts as given; and all that was given, under the inputs' names.
Found: TypeAlias = "tuple[dict[str, Value], dict[str, Raw], Map]"
Reader: TypeAlias = "Callable[[Input, Raw, T, Place | None], Value]"


def is_blank(raw: Raw) -> bool:
    """Whether a raw value counts as not given."""
    return raw is None or (type(raw) is Computed and isinstance(raw.value, Absent))


def name_for(key: str, specs: Mapping[str, Input], raw: Raw = None) -> str | None:
    """The input that a key spells, by its name or an alias; or the one to which that hands a curve such as `raw`."""
    name: str | None = key
    if key not in specs:
        name = _spellings(*specs.values()).get(fold(str(key)))
    if name and specs[name].curve:
        value = raw.value if type(raw) is Computed else raw
        is_table = isinstance(value, list | tuple | dict | Rows | ndarray | PathLike) or hasattr(value, "columns")
        if is_table or names_a_file(value):
            return specs[name].curve
    return name


@lru_cache(maxsize=1024)
def _spellings(*specs: Input) -> dict[str, str]:
    aliases = {alias: spec.name for spec in specs for alias in spec.aliases}
    spellings = [*((spec.name, spec.name) for spec in specs), *aliases.items()]
    return {fold(spelling): name for spelling, name in reversed(spellings)}


class Form:
    """Some inputs, or the columns of a row, made ready to be filled many times.

    `blank` has the value of each that is left out, but for those `pending`: an error, or a default that must be read.
    `ready` has the unit and bounds in which another sheet's number is taken as it is; `lists` take its column so.
    """

    def __init__(self, specs: Mapping[str, Input]) -> None:
        self.specs = specs
        self.plain = {name for name, spec in specs.items() if not spec.curve}
        self.optional = {name for name, spec in specs.items() if spec.may_be_absent}
        free = (spec for spec in specs.values() if not (spec.is_bounded or spec.order or spec.unique))
        self.lists = {spec.name for spec in free if spec.type == "numbers"}
        self.blank: dict[str, Value] = {name: spec.absent for name, spec in specs.items()}
        self.pending = set(specs) - self.optional
        self.ready = {name: ready_span(spec) for name, spec in specs.items()}
        for name, spec in specs.items():
            if spec.default is not None and spec.type in SINGLE:
                with suppress(StormsheetError):
                    self.blank[name] = _single_default(spec)
                    self.pending.remove(name)

    def named(self, given: Map, what: str, faults: Faults) -> Map:
        """What is given, under the inputs' own names."""
        specs, named = self.specs, Map((), given.place)
        for key, raw in given.items():
            name = key if key in self.plain else name_for(key, specs, raw)
            if name is not None and name not in named:
                named[name], named.places[name] = raw, given.places.get(key)
            elif name is not None:
                faults.add(f"'{name}' is given twice.", "Remove one.", place_given(given, key))
            elif len(faults.problems) < limits.FAULTS:
                known = (spec.instead[key] for spec in specs.values() if key in spec.instead)
                faults.add(
                    f"{what} has no input '{key}'.",
                    next(known, "") or suggest(str(key), specs),
                    place_given(given, key),
                )
        return named


@lru_cache(maxsize=1024)
def form_of(owner: Rule | Input) -> Form:
    return Form(owner.columns if isinstance(owner, Input) else owner.inputs)


def place_given(given: Map, key: str) -> Place | None:
    """Where the user gave an input, even if it has since been handed from sheet to sheet."""
    if key not in given:
        return given.place
    raw = given[key]
    return (raw.place if type(raw) is Computed else None) or given.places.get(key) or given.place


def read_named(form: Form, given: Map, read: "Reader[T]", setting: T, what: str) -> Found:
    """Each input, from `given` or else from its default. All faults are raised together."""
    faults = None if given.keys() <= form.plain else Faults()
    named = given if faults is None else form.named(given, what, faults)
    values, ready = form.blank.copy(), form.ready
    raws: dict[str, Raw] = {}
    errors: dict[str, StormsheetError] = {}
    for name, raw in named.items():
        if type(raw) is Computed:
            value = raw.value
            if type(value) is float:
                unit, low, high = ready[name]
                if raw.reference.unit is unit and low <= value <= high:
                    values[name], raws[name] = value, raw
                    continue
            elif type(value) is ndarray:
                if value.dtype is FLOAT and name in form.lists and raw.reference.unit is ready[name][0]:
                    values[name], raws[name] = value, raw
                    continue
            elif type(value) is Absent:
                if name in form.optional:
                    values[name] = value
                continue
        elif raw is None:
            errors |= _unfilled(form.specs[name], given, place_given(named, name))
            continue
        raws[name] = raw
        try:
            values[name] = read(form.specs[name], raw, setting, named.places.get(name) or named.place)
        except StormsheetError as error:
            errors[name] = error.located(place_given(named, name))
    if errors or not raws.keys() >= form.pending or (faults and faults.problems):
        faults = faults or Faults()
        for name, spec in form.specs.items():
            if name in errors:
                faults.keep(errors[name])
            elif name not in form.pending or name in raws:
                continue
            elif spec.default is not None:
                with faults.caught(place_given(named, name)):
                    values[name] = default_of(spec, read, setting)
            elif not (
                spec.instead.keys() & given.keys()
                or any(problem.remedy.startswith(f"Did you mean {name!r}") for problem in faults.problems)
            ):
                lacking = (named[name].value.name if named.get(name) else "") or name
                faults.add(f"{what} needs '{lacking}' ({spec.term.label}).", "Add it.", place_given(named, name))
        faults.raise_any()
    return values, raws, named


def _unfilled(spec: Input, given: Map, place: Place | None) -> dict[str, StormsheetError]:
    """The fault of a line of a file that was never filled in. From Python, None means not given."""
    if place is None or not any(given.places.values()):
        return {}
    remedy = "Give it one." if spec.required else "Give it one, or take it out."
    return {spec.name: StormsheetError(f"'{spec.name}' ({spec.term.label}) has no value.", remedy, place)}


def choose(rule: Rule, values: dict[str, Value], raws: dict[str, Raw], given: Map) -> None:
    """Of each group of inputs that exclude each other, leave only the one that counts."""
    for group in rule.one_of:
        chosen = [name for name in group if name in raws]
        if len(chosen) > 1:
            chosen = [name for name in chosen if not getattr(raws[name], "defaulted", False)] or chosen
        if len(chosen) > 1 or not (chosen or any(rule.inputs[name].default is not None for name in group)):
            names = listing([f"'{name}'" for name in chosen or group], "and" if chosen else "or")
            cause = f"{names} exclude each other." if chosen else f"{rule.id} needs {names}."
            raise StormsheetError(cause, "Give one of them.", place_given(given, chosen[-1]) if chosen else given.place)
        for name in group if chosen else ():
            if name != chosen[0]:
                values[name] = rule.inputs[name].absent
                raws.pop(name, None)


def default_of(spec: Input, read: "Reader[T]", setting: T) -> Value:
    """The value of a default that is not a formula."""
    return _single_default(spec) if spec.type in SINGLE else read(spec, spec.default, setting, None)


@lru_cache(maxsize=4096)
def _single_default(spec: Input) -> Scalar:
    return read_scalar(spec, spec.default)
