"""Reading what a user or another sheet gives to a rule's inputs, each as its type declares."""

import os
from dataclasses import replace

import numpy as np

from ...errors import Place, StormsheetError
from ...files import readers
from ...files.raw import Map, Raw, Seq, written
from ...files.store import InputFiles
from ...names import listing
from ...values import Row, Rows, Value
from ..expressions import Computed, is_formula
from ..model import Input, Rule
from .context import Setting
from .items import read_items
from .lists import read_cell
from .matching import Form, name_for, read_named
from .rows import from_list, from_rows, handed_on, read_curves, read_rows
from .scalars import SINGLE, read_scalar


def read_once(spec: Input, raw: Raw, setting: Setting, place: Place | None) -> Value:
    """One raw value, which is not read again if another storm gave the same."""
    if type(raw) is Computed and isinstance(raw.value, Rows) and spec.type in ("rows", "curve") and not spec.many:
        return handed_on(spec, raw, setting.datum)
    if setting.known is None or type(raw) is Computed:
        return read(spec, raw, setting, place)
    last = setting.known.inputs.get(spec)
    if last is None or last[0] is not raw:
        last = setting.known.inputs[spec] = raw, read(spec, raw, setting, place)
    return last[1]


def check_typed(rule: Rule, given: Map, setting: Setting) -> None:
    """Raise the faults of a sheet that cannot be run: its unknown keys, and its values that hold no formula."""
    names = {key: name_for(key, rule.inputs, given[key]) for key in given if key != "override"}
    typed = {key: given[key] for key, name in names.items() if name is None or not holds_formula(given[key])}
    specs = {name: spec for name, spec in rule.inputs.items() if name in map(names.get, typed)}
    optional = {name: replace(spec, optional=True, default=None) for name, spec in rule.inputs.items()}
    read_named(Form(optional | specs), Map(typed, given.place, given.places), read, setting, rule.id)


def holds_formula(raw: Raw) -> bool:
    if isinstance(raw, dict | list | tuple):
        return any(map(holds_formula, raw.values() if isinstance(raw, dict) else raw))
    return is_formula(raw)


def read(spec: Input, raw: Raw, setting: Setting, place: Place | None) -> Value:
    """One raw value as its input declares."""
    if spec.type in SINGLE:
        return read_scalar(spec, raw, setting.datum)
    if isinstance(raw, Computed):
        raw = raw.value if isinstance(raw.value, str) else raw
    elif isinstance(raw, os.PathLike):
        raw = os.fspath(raw)
    if spec.type == "numbers":
        return read_cell(spec, raw, setting.datum)
    if spec.type == "items":
        return read_items(spec, raw, setting.files, place)
    if spec.type == "file":
        return _file(spec, raw, setting)
    if spec.type == "record":
        return _record(spec, raw, setting, place)
    return read_curves(spec, raw, setting) if spec.many else read_rows(spec, raw, setting)


def _file(spec: Input, raw: Raw, setting: Setting) -> Rows:
    if isinstance(raw, Computed) and isinstance(raw.value, Rows):
        return handed_on(spec, raw, setting.datum)
    if not isinstance(raw, str):
        raise StormsheetError(f"'{spec.name}' is {written(raw)}.", "Give the path of a file.")
    return read_file(spec, raw, setting.files)


def read_file(spec: Input, path: str, files: InputFiles) -> Rows:
    """What an input's reader makes of a file."""

    def parsed() -> Rows:
        rows = readers.read(spec.reader, *files.read(path))
        return Rows(rows.columns, {"file": path, **rows.facts}, rows.places)

    return files.once(("reader", spec.reader, path), parsed)


def _record(spec: Input, raw: Raw, setting: Setting, place: Place | None) -> Row:
    if isinstance(raw, Computed) and isinstance(raw.value, Row):
        one = raw.value.rows.take(np.array([raw.value.index]))
        return Row(from_rows(spec, one, raw.reference.term, setting.datum))
    if not isinstance(raw, dict):
        raise StormsheetError(f"'{spec.name}' is {written(raw)}.", f"Give a mapping of {listing(spec.columns)}.")
    return Row(from_list(spec, Seq([raw], place), setting.datum))
